"""What the glyphs of symbol fonts mean, whose text layer gives the Latin letter that shares their code."""

import re
from functools import lru_cache


def _table(codes: str, meanings: str) -> dict[int, int]:
    return str.maketrans(codes, meanings)


_LATIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
# Read off the font as EP publications embed it.
_MATHEMATICAL_PI_1 = _table(
    _LATIN + "0123456789!\"#$%&'()*+,-.:;<=>?@[]^_`{}~Ç",
    "αβψδεφγηιξκλμνοπϑρστθωφχυζΑΒΨΔΕΦΓΗΙΞΚΛΜΝΟΠΘΡΣΤΘΩϐΧΥΖ″+−×÷=±∓°′≪ℏ≤≥≦≲∃≲≳≳≶<‴>ℵ∀≤∇≥·≫∅−≧≷∞−—∝μ",
)
_MATHEMATICAL_PI_6 = _table("sh", "○□")
_ADOBE = _table(
    _LATIN + "£¥®°±³´¸¹»×Ö@-",
    "αβχδεφγηιϕκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ≤∞→°±≥×÷≠≈⋅√≅−",
)
# Word processors move the Symbol font's codes into the private area.
PRIVATE_SYMBOLS = {0xF000 + code: _ADOBE.get(code, code) for code in (*range(32, 127), *_ADOBE)} | {0xF0B7: ord("•")}
# A layer that names its Greek letters rightly has none of these, so mapping them does no harm there.
_SYMBOL = {code: meaning for code, meaning in _ADOBE.items() if chr(code) in _LATIN + "£¥³´¹"} | _table("Ç", "μ")
_FONTS = (
    (re.compile(r"Math(?:ematical)?-?Pi.{0,4}(?:1|One)|GreekwithMathPi", re.IGNORECASE), _MATHEMATICAL_PI_1),
    (re.compile(r"Math(?:ematical)?-?Pi.{0,4}(?:6|Six)", re.IGNORECASE), _MATHEMATICAL_PI_6),
    (re.compile(r"(?:^|\+)Symbol(?:MT|PS|Std)?(?:$|[-,])"), _SYMBOL),
)


@lru_cache(maxsize=256)
def meanings_in(font: str) -> dict[int, int] | None:
    """A table for `str.translate`; None for a font of ordinary letters."""
    return next((table for name, table in _FONTS if name.search(font)), None)
