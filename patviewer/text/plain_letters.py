"""Folds case and accents away without changing a text’s length, so that positions in it still hold."""

import unicodedata


def plain_letters(text: str) -> str:
    """Drops case and accents letter for letter, so that positions stay as they are."""
    return text.translate(_PLAIN)


class _PlainLetters(dict[int, str]):
    def __missing__(self, code: int) -> str:
        parts = unicodedata.normalize("NFKD", chr(code).lower())
        self[code] = parts.lower()[0] if all(map(unicodedata.combining, parts[1:])) else chr(code)
        return self[code]


_PLAIN = _PlainLetters({ord(odd): plain for odds, plain in (("‐‑–—−", "-"), ("‘’", "'"), ("“”„", '"')) for odd in odds})
