"""Similar documents, the language data, and the indexing behind both."""
