"""The offices' full-text XML: one module a layout."""
