"""The store of the user's own documents, and its search index."""
