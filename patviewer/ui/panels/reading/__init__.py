"""Text, highlights, find and copy."""
