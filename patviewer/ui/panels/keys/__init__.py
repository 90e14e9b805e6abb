"""The table of commands as the user meets it: the palette, the key sheet and the page that changes keys."""
