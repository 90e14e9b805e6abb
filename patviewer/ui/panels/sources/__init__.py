"""Setting up sources, and taking documents offline."""
