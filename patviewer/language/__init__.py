"""Compares running texts: by their words, across German and English by dictionary, and by a small model."""
