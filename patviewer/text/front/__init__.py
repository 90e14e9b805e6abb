"""Reads a front page by position, from words with boxes."""
