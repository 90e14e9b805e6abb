"""Text for scans, and reference numerals."""
