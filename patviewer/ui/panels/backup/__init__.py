"""The commands that back up, restore, check and repair."""
