"""What every panel builds on: commands, background tasks, labels and the theme."""
