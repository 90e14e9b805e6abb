"""Decoding and rendering of page images."""
