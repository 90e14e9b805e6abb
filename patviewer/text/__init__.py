"""From words with boxes to columns, lines, paragraphs, claims, front-page fields and places."""
