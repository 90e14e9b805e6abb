"""Opening and importing files."""
