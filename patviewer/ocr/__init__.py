"""Pixels to words with boxes: the OCR engines, and page layout analysis."""
