"""BACON records of our own making, written by offset and with none of the product's code."""

import io

from PIL import Image


def strip(width=80, height=120, bar=10):
    """Group 4, white as zero: a black bar along the top edge of the left half."""
    image = Image.new("1", (width, height), 0)
    image.paste(1, (0, 0, width // 2, bar))
    image.save(file := io.BytesIO(), "TIFF", compression="group4")
    tags = Image.open(file).tag_v2
    return file.getvalue()[tags[273][0] :][: tags[279][0]]


def records(page=1, pages=1, flags="0000000", *, pieces=1, encoding="cp037", lead=b"", image=None, fields=None):
    """One image of DE19900001A1. `fields` has text to put at other offsets."""
    image = image or strip()
    size = -(-len(image) // pieces)
    content = b""
    for piece in (image[at : at + size] for at in range(0, len(image), size)):
        prefix = bytearray(" ".encode(encoding) * 252)
        texts = {0: f"{252 + len(piece):05}", 5: "DEA119900001", 17: f"{page:04}0000", 76: f"{pages:04}"}
        texts |= {101: "20000713", 133: flags, 187: "030020", 193: "01200080", 201: "1"} | (fields or {})
        for offset, text in texts.items():
            prefix[offset : offset + len(text)] = text.encode(encoding)
        prefix[84:86], prefix[250:252] = pieces.to_bytes(2), len(piece).to_bytes(2)
        content += lead + prefix + piece
    return content
