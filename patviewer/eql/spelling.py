"""What a word is, and which spellings count as the same word. The library and the highlighter both go by this."""

import functools
import re
import unicodedata
from collections.abc import Iterable

WILDCARDS = "*?#"

# Umlauts and ß survive folding, since `m#ller` and `Mueller` must both find Müller.
_KEPT = "äöüß"
# Written with a +, it would not let re skip ahead to the first such letter.
_FOREIGN = re.compile(f"[^\\x00-\\x7f{_KEPT}][^\\x00-\\x7f{_KEPT}]*")
_ACCENTS = re.compile("[\u0300-\u036f]")
_UNDECOMPOSED = str.maketrans({"ø": "o", "ł": "l", "đ": "d", "ı": "i", "æ": "ae", "œ": "oe"})
_UNSPACED = re.compile("[\u3040-\u30ff\u3400-\u9fff\U00020000-\U0003ffff]")  # Chinese and Japanese
_HALF_WIDTH_KANA = re.compile("[\uff66-\uff9f]+")  # in which a voiced mark is a character of its own
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_HANGUL = re.compile("[가-힣]")
# Korean writes its particles, and the plural before them, onto the noun.
_PARTICLES = (
    "(?:들)?(?:(?:에게|에서|으?로(?:서|써|부터)?|에|와|과|부터|까지|보다|처럼|마다|만)(?:은|는|도|의|만)?"
    "|은|는|이|가|을|를|의|도|이?나|이?고|이?며|이다|인)?"
)
_DIGRAPHS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "ß": "ss"})
_UMLAUTS = dict(zip("aouAOU", "äöüÄÖÜ", strict=True))
# Not in Mauer, Quelle or blue.
_DIGRAPH = re.compile(r"(?<![aeiouq])([aou])e(?=.)", re.IGNORECASE | re.ASCII)
_AFTER_VOWEL = re.compile(r"(?<=[aou])e+")
_TOKEN = re.compile(r"[0-9a-z*?#\x80-\U0010ffff]+")
_PIECE = re.compile(r"[aou]e?|s{2,4}|[*?#]+|.")


def is_letter(character: str) -> bool:
    """Digits and combining marks count."""
    return character.isalnum() or unicodedata.category(character).startswith("M")


def is_invisible(character: str) -> bool:
    """Such as a soft hyphen, which does not end a word."""
    return unicodedata.category(character) == "Cf" and character != "\u200b"


class _Folds(dict[int, str]):
    def __missing__(self, code: int) -> str:
        character = chr(code)
        if character.lower() in _KEPT:
            folded = character.lower()
        elif is_letter(character):
            bare = _ACCENTS.sub("", unicodedata.normalize("NFKD", character).casefold()).translate(_UNDECOMPOSED)
            folded = "".join(each if is_letter(each) else " " for each in unicodedata.normalize("NFC", bare))
        else:
            folded = "" if is_invisible(character) else " "
        self[code] = _UNSPACED.sub(r" \g<0> ", folded)
        return self[code]


_FOLDS = _Folds()


def fold_foreign(text: str) -> str:
    """Beyond ASCII, drop case and accents and turn punctuation into blanks. A Chinese character is a word."""
    if text.isascii():
        return text
    return _FOREIGN.sub(_folded, unicodedata.normalize("NFC", text))


def _folded(run: re.Match[str]) -> str:
    """An exponent is a word of its own after a digit, so that 10⁵ is not 105; m² is m2."""
    text = run[0]
    if len(text) == 1 and text not in _RAISED and text <= "\uff65":  # as a rule a quotation mark or a dash
        return _FOLDS[ord(text)]
    start = " " if text[0] in _RAISED and run.string[run.start() - 1 : run.start()].isdigit() else ""
    if max(text) > "\uff65":
        text = _HALF_WIDTH_KANA.sub(lambda kana: unicodedata.normalize("NFKC", kana[0]), text)
    return start + text.translate(_FOLDS)


def tokens(words: Iterable[str]) -> tuple[str, ...]:
    """The words of a query, folded and cut as a text's are."""
    return tuple(each for each in _TOKEN.findall(fold_foreign(" ".join(words)).lower()) if each.strip(WILDCARDS))


def has_wildcard(word: str) -> bool:
    return any(wildcard in word for wildcard in WILDCARDS)


def with_digraphs(word: str) -> str:
    return word.translate(_DIGRAPHS)


def with_umlauts(word: str) -> str:
    return _DIGRAPH.sub(lambda found: _UMLAUTS[found[1]], word)


def without_accents(word: str) -> str:
    return unicodedata.normalize("NFC", _ACCENTS.sub("", unicodedata.normalize("NFD", word)))


def skeleton(folded: str) -> str:
    """Equal for all spellings of a word, and for a few other words. That of a word's start is the start of it."""
    return _AFTER_VOWEL.sub("", folded if folded.isascii() else with_digraphs(folded))


@functools.lru_cache(maxsize=4096)
def pattern_of(token: str, in_name: bool = False) -> re.Pattern[str]:
    """Matches, in full, the folded words that a query's token stands for.

    ü is found by ue and by u. These two find each other only inside a whole word or a name: `toe` must not find
    "to", nor `fuel*` "fully".
    """
    loose = in_name or not has_wildcard(token)
    pieces = _PIECE.findall(with_digraphs(token))
    parts = [_piece(piece, loose and place < len(pieces)) for place, piece in enumerate(pieces, 1)]
    return re.compile(_starred("".join(parts)) + (_PARTICLES if takes_particles(token) and not in_name else ""))


def takes_particles(token: str) -> bool:
    return bool(_HANGUL.match(token[-1:]))


def plain_regex(text: str) -> str:
    """For letters, digits and wildcards that stand for themselves, as in a number."""
    return _starred(re.sub(r"[*?#]+", lambda run: _wildcards(run[0]), text))


def _starred(regex: str) -> str:
    """Each stretch between two stars takes its first place for good, or a*a*a*a*b would backtrack for ever."""
    head, *stretches = regex.split("*")
    middle = "".join(f"(?>.*?{stretch})" for stretch in stretches[:-1])
    return head + middle + (f".*{stretches[-1]}" if stretches else "")


def _wildcards(run: str) -> str:
    least, more = run.count("#"), run.count("?")
    return (f".{{{least},{least + more}}}?" if least + more else "") + ("*" if "*" in run else "")


def _piece(piece: str, loose: bool) -> str:
    first = piece[0]
    if first in WILDCARDS:
        return _wildcards(piece)
    if first in _UMLAUTS:
        return f"(?:{_UMLAUTS[first]}|{first}e??)" if loose else f"(?:{_UMLAUTS[first]}|{piece})"
    return _esses(len(piece)) if first == "s" else re.escape(piece)


def _esses(count: int) -> str:
    return "s" * count if count < 2 else f"(?:s{_esses(count - 1)}|ß{_esses(count - 2)})"
