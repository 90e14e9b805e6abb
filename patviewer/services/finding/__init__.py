"""Finding from running text: classes, documents, passages and further terms."""
