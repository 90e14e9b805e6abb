"""Ranks the library’s documents by their nearness to a text."""
