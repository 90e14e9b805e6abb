"""The widget that shows a text of any length. Qt's own either lay out all of it or cannot indent a tree."""
