"""Other search tools' query languages, read into the one syntax tree."""
