"""The bibliography of the document on screen."""
