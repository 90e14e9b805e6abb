"""Finds what is written like a patent's number: where it starts and ends, its parts, and how much speaks for it.

Where the digits end is decided by their layout alone. Whether the office has such a number is for `number_rules`,
so that an impossible number is refused whole, and never cut down to a possible one.
"""

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, replace

from patviewer.model import number_phrases as phrases
from patviewer.model.number_heads import HEAD, LETTER, US_GRANT, Evidence, Head, head_of
from patviewer.model.number_layouts import AFTER_WHOLE, CHECK_DIGIT, DATE, end_of_digits, kind_at
from patviewer.model.number_rules import (
    SERIES,
    ImpossibleNumberError,
    NotPublishedError,
    NumberParts,
)

_LAST_US_A = 6_167_569
_DIGITS = re.compile(r"[0-9]{3,}|(?<=[A-Za-z])[0-9]")
_LONGEST_HEAD = 100
_LONGEST_NUMBER = 200  # characters, with the words before it
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_PLAIN_SIGNS = _FULL_WIDTH | str.maketrans(
    dict.fromkeys("‐‑‒–—―−ー", ord("-")) | dict.fromkeys("\xa0\u2002\u2003\u2007\u2009\u200a\u202f\u3000", ord(" "))
)
_PLAIN_SIGNS |= {ord("’"): ord("'"), ord("⁄"): ord("/"), ord("º"): ord("°")}
_UNSEEN = re.compile("[\xad\u200b-\u200f\u2060\ufeff]+|(?<= ) +")
_JAPANESE_END = re.compile("(?:号(?:公報|明細書)?)?")
_GLUED_WORD = re.compile(rf"[{LETTER}](?![A-Z]\d{{5}})")
_UUID = re.compile(r"(?i)(?<![0-9a-f])[0-9a-f]{8}(?:-[0-9a-f]{4,8}){1,2}(?:-[0-9a-f]{4}){2}-[0-9a-f]{12}")
# "U.S. Pat. Nos. 1,234,567 to Smith, 2,345,678 (Jones) and 3,456,789" names the office once.
_FURTHER = re.compile(
    r"(?: \([^()]{1,60}\)|,? (?:issued )?(?:to|of|by) [A-Z][A-Za-z .'-]{1,40}?)?"
    r"(?: ?[,;、] ?(?:(?:and|or) )?| (?:and|or|und|oder|sowie|et|&|and/or) )(?:Nos?\. ?|Nr\. ?)?(?=\d)"
)
_US_CITED = re.compile(rf"{US_GRANT}|20\d\d/\d{{7}}")
_BEFORE_WHOLE = re.compile(r"""[\s(\["'“„‘]*""")


@dataclass(frozen=True)
class WrittenNumber:
    start: int
    end: int
    parts: NumberParts
    evidence: Evidence
    fault: ImpossibleNumberError | None = None  # what is wrong, whatever the office's rules say
    serial: str = ""  # where it has letters inside, and those rules do not apply


def whole_number(text: str, known: Evidence) -> WrittenNumber | None:
    """The number that fills the text, but for brackets, quotation marks and a date after it."""
    if len(text) > _LONGEST_NUMBER:
        return None
    plain = " ".join(_plain(unicodedata.normalize("NFKC", text))[0].split())
    for written in _scan(plain, known):
        if _BEFORE_WHOLE.fullmatch(plain, 0, written.start) and AFTER_WHOLE.fullmatch(plain, written.end):
            return written
    return None


def scan(text: str, known: Evidence) -> Iterator[WrittenNumber]:
    """In their order, in time that grows with the text's length."""
    plain, cuts, shifts = _plain(text)
    for written in _scan(_UUID.sub(lambda match: "~" * len(match[0]), plain), known):
        if cuts:
            start, last = (at + shifts[bisect_right(cuts, at)] for at in (written.start, written.end - 1))
            yield replace(written, start=start, end=last + 1)
        else:
            yield written


def _plain(text: str) -> tuple[str, list[int], list[int]]:
    """With plain signs and single blanks; where something was left out, and how much up to there."""
    text = text if text.isascii() else text.translate(_PLAIN_SIGNS)
    cuts, shifts = [], [0]
    for match in _UNSEEN.finditer(text):
        cuts.append(match.start() - shifts[-1])
        shifts.append(shifts[-1] + len(match[0]))
    return _UNSEEN.sub("", text) if cuts else text, cuts, shifts


def _scan(text: str, known: Evidence) -> Iterator[WrittenNumber]:
    at = 0
    for start, end in _stretches(text):
        while match := HEAD.search(text, max(at, start), end):
            at = match.start() + 1
            for written in _numbers_after(match, known):
                yield written
                at = written.end


def _stretches(text: str) -> Iterator[tuple[int, int]]:
    """Around the digits that may be a number's. Looking only there makes a description ten times as quick."""
    start = end = 0
    for digits in _DIGITS.finditer(text):
        if digits.start() - _LONGEST_HEAD > end:
            yield start, end
            start = digits.start() - _LONGEST_HEAD
        end = digits.end() + _LONGEST_HEAD
    yield start, max(end, _LONGEST_HEAD)


def _numbers_after(match: re.Match[str], known: Evidence) -> Iterator[WrittenNumber]:
    if written := _irregular(match):
        yield written
    elif head := head_of(match):
        written = _after(head, match.string, match.start(), match.end(), known)
        while written and written.evidence >= known:
            yield written
            written = _further(head, written, match.string)


def _irregular(match: re.Match[str]) -> WrittenNumber | None:
    def written(country: str, serial: str, kind: str, fault: ImpossibleNumberError | None = None) -> WrittenNumber:
        return WrittenNumber(*match.span(), NumberParts(country, "", (), kind), Evidence.PROSE, fault, serial)

    if match["filing"]:
        return written("", "", "", NotPublishedError())
    if match["old_de"]:
        return written("DE", match["old_de"], "AZ")
    if match["indian"]:
        return written("IN", match["indian"], match["indian_kind"] or "")
    if match["regional"] == "IT" and len(match["regional_kind"]) == 1:
        return written("", "", "", NotPublishedError())
    if match["regional"]:
        year = match["year"] if match["regional"] == "IT" else match["year"][2:]
        return written(match["regional"], match["region"] + year + match["count"], match["regional_kind"])
    return None


def _after(head: Head, text: str, start: int, at: int, known: Evidence) -> WrittenNumber:
    """The number whose digits begin at `at`."""
    end, fault = end_of_digits(head.country, text, at)
    written = text[at:end]
    groups = tuple(re.findall("[0-9]+", written))
    is_filing = head.is_filing and not (head.country == "US" and len("".join(groups)) > 9)
    is_filing |= (head.country == "US" and len(groups[0]) == 2 and "/" in written) or (
        head.country == "FR" and tuple(map(len, groups)) == (2, 5)
    )
    if head.country not in ("US", "WO", "JP") and len(written) > 6 and (check := CHECK_DIGIT.match(text, end)):
        end, is_filing = check.end(), True
    kind, after_kind = kind_at(head, text, end, known)
    # The last grant of kind A; after it, an A that stands apart is the article.
    is_article = head.country == "US" and text[end : after_kind + 1] == " A " and int("".join(groups)) > _LAST_US_A
    kind, end = ("", end) if is_article else (kind, after_kind)
    is_filing &= not (head.is_filing and kind)
    parts = NumberParts(head.country, head.letters, groups, max(kind, head.kind, key=len))
    evidence = _evidence(head, parts, written, text[start:at], kind)
    if len(kind) == 2 and len(parts.digits) > 5:
        evidence = max(evidence, Evidence.PROSE if head.most >= Evidence.ALONE else head.most)
    if _GLUED_WORD.match(text, end) and not kind:
        evidence = min(evidence, Evidence.NAME if text[start : start + 2].isupper() else Evidence.FIELD)
    suffix = _JAPANESE_END.match(text, end)
    assert suffix, "it matches the empty text"
    return WrittenNumber(start, suffix.end(), parts, evidence, NotPublishedError() if is_filing else fault)


def _evidence(head: Head, parts: NumberParts, written: str, lead: str, kind: str) -> Evidence:
    count, is_word = len(parts.digits), head.country in phrases.WORD_LIKE
    is_glued = lead[-1:].isalnum() and lead.isalnum()
    is_said = head.kind or (phrases.PATENT_WORD.search(head.words) and (count > 4 or _is_numbered(head, written)))
    if is_said and count > 2:
        evidence = Evidence.PROSE
    elif re.fullmatch(r"(?:(?:19|20)\d\d|\d\d?) ?[/-] ?(?:19|20)\d\d|(?:19|20)\d\d ?[/-] ?\d\d?", written) and not kind:
        evidence = Evidence.ASKED if head.country == "JP" else Evidence.FIELD  # years, or a month
    elif head.letters in SERIES.get(head.country, ()):
        evidence = Evidence.PROSE if count > 3 else Evidence.NAME if head.country == "US" else Evidence.ASKED
    elif count > 5:
        is_round = not kind and re.fullmatch(r"\d{1,3}[,.']000[,.']000|\d{3}[,.']000", written)
        is_rare = not kind and head.country not in phrases.OFTEN_CITED
        evidence = Evidence.PROSE if not (is_round or is_rare) else Evidence.NAME if is_glued else Evidence.ALONE
    elif kind and count > 3 and (is_glued or len(kind) == 2 or (count == 5 and not is_word)):
        evidence = Evidence.PROSE if lead.isupper() else Evidence.NAME
    elif count == 5:
        is_usual = head.country == "EP" or (is_glued and lead.isupper() and head.country in ("US", "DE", "GB", "DD"))
        evidence = Evidence.PROSE if is_usual else Evidence.NAME
        evidence = min(evidence, Evidence.ALONE if kind else Evidence.ASKED) if is_word else evidence
    elif kind and lead.isupper():
        evidence = Evidence.ALONE if is_glued or count > 3 else Evidence.ASKED
    elif (
        kind
        or (is_glued and lead.isupper() and count > 2)
        or (head.country in (*phrases.OLD_OFFICES, "EP", "WO") and (is_glued or lead.isupper()))
    ):
        evidence = Evidence.ASKED
    else:
        evidence = Evidence.FIELD
    return min(evidence, head.most)


def _is_numbered(head: Head, written: str) -> bool:
    return bool(re.search("N[or]", head.words)) and not re.fullmatch(r"(?:19|20)\d\d", written)


def _further(head: Head, last: WrittenNumber, text: str) -> WrittenNumber | None:
    """The next of a series that names its office once. It must look like the last."""
    joint = _FURTHER.match(text, last.end)
    if not joint or isinstance(last.fault, NotPublishedError):
        return None
    written = _after(head, text, joint.end(), joint.end(), Evidence.PROSE)
    if head.country == "US" and _US_CITED.match(text, joint.end()):
        written = _after(replace(head, letters="", kind=""), text, joint.end(), joint.end(), Evidence.PROSE)
        is_alike = not written.parts.digits.endswith("000") or "Nos" in head.words
    else:
        shape = re.sub(r"\d", "0", text[written.start : end_of_digits(head.country, text, written.start)[0]])
        is_date = re.fullmatch(DATE, text[written.start : written.end])
        is_same = re.search(rf"(?<!0){re.escape(shape)}(?!0)", re.sub(r"\d", "0", text[last.start : last.end]))
        is_round = written.parts.digits.endswith("0000") and not written.parts.kind
        is_alike = bool(is_same) and len(written.parts.digits) > 5 and not is_date and not is_round
    return written if is_alike else None
