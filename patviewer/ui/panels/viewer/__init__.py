"""The page viewer."""
