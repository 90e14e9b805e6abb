"""Searching: from a typed query to a set of the current case."""
