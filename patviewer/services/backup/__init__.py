"""Backups, daily copies, and the check and repair of every store."""
