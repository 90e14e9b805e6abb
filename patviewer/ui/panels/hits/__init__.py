"""The hit list."""
