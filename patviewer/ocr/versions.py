"""The versions of the code that reads pages. What an earlier one has stored is made again."""

import functools

OCR_VERSION = 1  # raise it when the same pixels give other words
_LAYERS_VERSION = 1  # and this, when a layer is judged otherwise


@functools.cache
def reading_version() -> int:
    """It grows with that of any step from pages to text and front page."""
    from patviewer.text import full_text
    from patviewer.text.front import reader

    return OCR_VERSION + _LAYERS_VERSION + full_text.VERSION + reader.VERSION
