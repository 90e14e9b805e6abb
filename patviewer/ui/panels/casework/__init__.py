"""Cases, sets, tags, notes and citations."""
