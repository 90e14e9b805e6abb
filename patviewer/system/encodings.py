"""Text from files that do not say how they are encoded."""

import codecs
import re

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What Excel writes in western Europe: on Windows, as "CSV (Macintosh)" and as "CSV (MS-DOS)".
_WESTERN = ("cp1252", "mac_roman", "cp850")
_SPACED = ["cp1251", "cp949", "cp1253"]  # scripts with blanks between their words
_UNSPACED = ["gb18030", "cp932", "cp950"]
_LONGEST_WORD = 16  # bytes, on average
_STRAY = re.compile("[\udc80-\udcff]")
_CONTROLS = re.compile(rb"[\0-\x08\x0e-\x19]")
_LIKELY = re.compile(
    r"(?<=[A-Za-z])[äöüßéèêàâçîïôûùáíóúñãõåøæœ]|\b[äöüéàÄÖÜÉÅØ](?=[a-z ])|(?<=[A-Z])[ÄÖÜÉÈÊÇÁÍÓÚÑÅØ](?![a-z])"
    r"|(?<=\w)[’”®™°](?![a-z]{2})|(?<=\w)’|(?<!\w)[“„‘–—µ]"
)
# Polish, Czech and Slovak letters in places where the western code pages' signs for those bytes do not stand.
_CENTRAL = re.compile(
    r"(?<=[A-Za-z])[ąłľ](?=[a-z])|(?<=[a-z]{3})[ął]\b|łą|\b[ŚŁŻ](?=[a-z]{2})|(?<=[a-z])ě(?=[a-z])|ř[íá]"
)
_SAMPLE_BYTES = 200_000


def marked_encoding(head: bytes) -> str:
    """By the byte-order mark, or by the zeros of UTF-16; empty if there is neither."""
    if marked := next((name for mark, name in _MARKS if head.startswith(mark)), ""):
        return marked
    even, odd = head[0:400:2].count(0), head[1:400:2].count(0)
    if max(even, odd) > len(head[:400]) // 4 and min(even, odd) * 10 < max(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return ""


def is_text(head: bytes) -> bool:
    return bool(marked_encoding(head)) or 50 * len(_CONTROLS.findall(head)) <= len(head)


def decoded(content: bytes) -> tuple[str, str]:
    """The text, and the code page if that had to be guessed."""
    if marked := marked_encoding(content):
        return content.decode(marked, "replace"), ""
    text = content.decode("utf-8", "surrogateescape")
    strays = len(_STRAY.findall(text))
    if 2 * strays < len(text) - len(text.encode("ascii", "ignore")) or not strays:
        # UTF-8 that something was pasted into.
        return _STRAY.sub(lambda m: m[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace"), text), ""
    guess = _code_page(content[:_SAMPLE_BYTES])
    return content.decode(guess, "replace"), guess


def _code_page(sample: bytes) -> str:
    """Latin text has its accents one by one; in other scripts such bytes come in runs."""
    runs = re.findall(rb"[\x80-\xff]+", sample)
    if sum(len(run) for run in runs if len(run) > 2) * 2 > sum(map(len, runs)):
        from charset_normalizer import from_bytes

        unspaced = sum(map(len, runs)) > _LONGEST_WORD * len(runs)
        candidates = _UNSPACED if unspaced else _UNSPACED + _SPACED
        if best := from_bytes(b" ".join(re.findall(rb"[\x80-\xff][@-\xff]*", sample)), cp_isolation=candidates).best():
            return best.encoding
        if unspaced:  # rare characters, as in names, look like noise to the detector
            return _UNSPACED[0]
    if 10 * len(_CENTRAL.findall(sample.decode("cp1250", "replace"))) > sum(map(len, runs)):
        return "cp1250"
    likely = {name: len(_LIKELY.findall(sample.decode(name, "replace"))) for name in _WESTERN}
    likely[_WESTERN[0]] *= 2  # by far the most common
    return max(likely, key=likely.__getitem__)
