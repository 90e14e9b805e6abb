"""British and American spellings. The CPC mixes them: B60C has tyres, and Y10S has tires."""

import re

# Which side wins matters only for -ise: the stemmer would cut "polymerization" down to "polymer".
_RESPELLINGS = (
    (r"(?<=\w{3})([iy])z(?=e|ing|ation|abl)", r"\1s"),
    (r"(arm|behavi|col|flav|harb|hum|lab|neighb|od|tum|vap)our", r"\1or"),
    (r"(calib|cent|fib|lit|lust|met|mit|theat)re(?=s?$|board|glass|line)", r"\1er"),
    (r"(cent|mit)r(?=ed$|ing$)", r"\1er"),
    (r"(anal|catal|dial)ogue", r"\1og"),
    (r"(an|gyn|h|leuk|orthop|^p)ae(?=sth|col|m|d)", r"\1e"),
    (r"^tyre", "tire"),
    (r"^grey", "gray"),
    (r"^disk(?=s?$)", "disc"),
    (r"aeroplane", "airplane"),
    (r"aluminium", "aluminum"),
    (r"draught", "draft"),
    (r"jewellery", "jewelry"),
    (r"mould", "mold"),
    (r"plough", "plow"),
    (r"programme(?=s?$)", "program"),
    (r"sulph", "sulf"),
)
_ANY = re.compile("|".join(pattern for pattern, _ in _RESPELLINGS))


def respelt(word: str) -> str:
    """One spelling for both, of a word in lower case. Its first letter stays."""
    if _ANY.search(word):
        for pattern, replacement in _RESPELLINGS:
            word = re.sub(pattern, replacement, word)
    return word
