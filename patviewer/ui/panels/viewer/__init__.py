"""The page, as large as possible."""
