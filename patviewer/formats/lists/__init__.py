"""Hit lists that other tools export, and numbers that people paste."""
