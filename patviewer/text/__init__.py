"""What can be read out of a document's text: claims, paragraphs, citations, and the words of a page."""
