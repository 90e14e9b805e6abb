"""Reads what stands before a number's digits: the office, words, an early kind code and a series."""

import re
from dataclasses import dataclass
from enum import IntEnum

from patviewer.model import number_phrases as phrases
from patviewer.model.number_rules import (
    OFFICES,
    SERIES,
)

LETTER = "A-Za-zÀ-ÖØ-öø-ɏ"
_START = rf"(?:(?<![{LETTER}0-9])|(?<=\d{{5}}|\d{{4}}[A-Z]|\d{{3}}[A-Z]\d)(?=[A-Z]{{2}}\d{{6}}))"
WORD_END = rf"(?![{LETTER}0-9])"
US_GRANT = r"\d{1,2}(?: ?, ?\d{3}){2}"
HEAD = re.compile(
    # Serials with letters inside: DE000P0001770BAZ, of the 1950s; IN9148DEN2014A; Derwent's IT2008PN0059A1.
    rf"{_START}(?:(?:DE ?0*(?P<old_de>[A-Z]{{1,2}}\d{{1,9}}[A-Z]) ?AZ"
    r"|IN[ -]?0*(?P<indian>[1-9]\d{0,5}[A-Z]{2,3}\d{4})(?:[ -]?(?P<indian_kind>[A-Z]\d?))?"
    rf"|(?P<regional>IT|MX)(?P<year>(?:19|20)\d\d)(?P<region>[A-Z]{{2}})(?P<count>\d{{4,6}})(?P<regional_kind>A\d?)){WORD_END}"
    # Applications that no office's code and digits could be taken for.
    r"|(?P<filing>(?:(?:WO|US) ?)?PCT[ /_-]{0,2}[A-Z]{2}[ /_-]?\d{2,4}[ /_-]{0,2}\d{4,6}"
    r"|(?:WO|IT) ?\d{2,4}[A-Z]{2}\d{4,7}(?: ?[A-Z]\d?\b)?|ZL ?\d[\d ]{6,14}(?:\.[\dX])?"
    r"|(?:PI|MU|PP|C\d) ?\d{7}-\d(?! ?[A-Z]\d?\b)|Ser(?:ial|\.) Nos?\.? ?\d\d/\d{3},?\d{3})"
    # The US series, which letters cite without the country.
    r"|(?P<series>(?:Re\. ?|RE\.? ?|PP ?)(?=\d\d?,\d{3}(?!,?\d))|(?:Re\. ?|RE|PP)(?=\d{4,6}(?!\d))"
    r"|(?:Des\. ?|D\.? ?)(?=(?:1,)?\d{3},\d{3}(?!,?\d))|(?:Des\. ?|D)(?=\d{6,7}(?!\d)))"
    rf"|(?P<unnamed>(?:Pat\.|[Pp]atents?) (?:Nos?\.? ?)?(?={US_GRANT})|Pub(?:\.|lication) Nos?\.? ?(?=20\d\d/0\d{{6}}))"
    rf"|(?P<german>(?:Offenlegungs|Auslege)schrift (?:Nr\. ?)?(?=\d)))"
    rf"|(?<![国州湾ツスダア])(?P<japanese>{'|'.join(phrases.JAPANESE)})(?:(?<=表)特許)?(?:公報)? ?第? ?"
    r"(?P<era>[平昭]?)[成和]? ?(?:WO ?)?(?=\d)"
    rf"|(?:{_START}|(?![ -ɏ]))(?i:(?:{phrases.OFFICE_NAME}|(?P<code>[A-Z]{{2}})(?:[ -](?P=code))?)"
    rf"(?P<words>(?:(?:[ .,:()-]{{1,3}}(?:{phrases.WORD})(?![A-Z]))| ?(?:{phrases.CJK_WORD})){{0,10}})"
    # EP-A1 123 456 is EP-A 1 123 456.
    r"(?:(?P<kind_gap>[ -]\(?|(?<=JP)(?=.[_-]))(?P<kind>[ABCEUTY](?:\d(?! \d{3} \d{3}(?! ?\d)))??)\)?"
    r"(?:(?=[ _-])|(?<=-[AB])(?=\d{5}|\d \d{3} \d{3}))(?: Nos?\.?| Nr\.)?)?"
    r"(?P<gap>[ .,:/_#()-]{0,4}?)(?:0{0,11}(?P<letters>R E|[A-Z]{1,3}|[平昭])(?P<letter_gap>[ .-]{0,2}))?(?=\d))",
    re.ASCII,
)
_CAPITALS_BEFORE = re.compile(r"[A-Z]{3} $")
_NAME_BEFORE = re.compile(r"(?<![A-Za-z])(?!See|In|The|Also|And|From|Both)[A-Z][A-Za-z]*\.? (?:[a-z]+ )?$")
_KATAKANA_BEFORE = re.compile("[ァ-ヺ]-?(?:登録|公開)?$")  # as a rule the name of another country
_WITH_KIND = re.compile(r"\d{4,12}[ -]?[A-Z]\d?\b")
_US_SERIES_MARK = re.compile(r"\d{1,3},\d{3}|\d+ ?S")


class Evidence(IntEnum):
    """The least that must be known of the text's origin for these characters to be a number."""

    FIELD = 0  # an office states it as a number
    ASKED = 1  # the user gives it as a number
    ALONE = 2  # it fills a line or a cell
    NAME = 3  # it stands in a file's name
    PROSE = 4  # it is one wherever it stands


@dataclass(frozen=True)
class Head:
    """What stands before the digits."""

    country: str
    letters: str = ""
    kind: str = ""
    words: str = ""
    is_filing: bool = False
    most: Evidence = Evidence.PROSE


def head_of(match: re.Match[str]) -> Head | None:
    before = match.string[max(0, match.start() - 30) : match.start()]
    if series := match["series"]:
        is_bare = series == "D" and not _US_SERIES_MARK.match(match.string, match.end())
        letters = series.strip(". ").upper()
        return Head("US", letters, words="Pat.", most=Evidence.ALONE if is_bare else Evidence.PROSE)
    if match["unnamed"] or match["german"]:
        # After "Czech", or any word that may name another country, the office is not known.
        is_foreign = _NAME_BEFORE.search(before) if match["unnamed"] else re.search(r"ischen? $", before)
        return None if is_foreign else Head("US" if match["unnamed"] else "DE", words=match[0])
    if match["japanese"]:
        letters, kind = phrases.JAPANESE[match["japanese"]] or ("", "")
        if "WO" in match[0] and letters != "WO":  # the international publication itself
            return None
        if re.search("特許|実用新案", match["japanese"]) and _KATAKANA_BEFORE.search(before):
            return None
        era = phrases.ERAS.get(match["era"], "")
        # Numbers with a western year are all of one kind. Those of an era are given out anew for each kind.
        has_year = kind == "A" and not era and re.match(r"\d{4}", match.string[match.end() : match.end() + 4])
        return Head("JP", letters or era, "" if has_year else kind, "特許", not phrases.JAPANESE[match["japanese"]])
    return _named_head(match, before)


def _named_head(match: re.Match[str], before: str) -> Head | None:
    code, words = match["code"], match["words"]
    name = next((group for group, value in match.groupdict().items() if value and group.startswith("in_")), "")
    country = name[3:] or code.upper()
    if country not in OFFICES:
        return None
    letters = phrases.ERAS.get(match["letters"], (match["letters"] or "").replace(" ", "").upper())
    kind = (match["kind"] or "").upper()
    if country == "US" and kind == "T" and not letters:
        letters, kind = kind, ""
    if country == "US" and not letters:
        letters = next((series for series, word in phrases.US_SERIES_WORDS if word.search(words)), "")
    if not kind and phrases.UTILITY_MODEL_WORD.search(words):
        kind = {"DE": "U1", "JP": "Y" if phrases.EXAMINED_WORD.search(words) else "U"}.get(country, "")
    elif not kind and country == "JP" and phrases.EXAMINED_WORD.search(words):
        kind = "B"
    # These offices spell an application exactly like another invention's publication.
    is_filing = country in ("JP", "KR", "US") and not kind and phrases.APPLICATION_WORD.search(words)
    if name and len(match[name]) > 2 and match[name].isupper() and match[name] not in ("USA", "USSR", "WIPO", "EPO"):
        words += " Pat."  # USPN, DOS
    most = _most_for(match, country, letters, before)
    return Head(country, letters, kind, words, bool(is_filing and not phrases.PUBLISHED_WORD.search(words)), most)


def _most_for(match: re.Match[str], country: str, letters: str, before: str) -> Evidence:
    """What the way of naming the office allows, whatever digits follow."""
    code, is_apart = match["code"], bool(match["gap"] or match["kind_gap"] or match["words"])
    if letters and letters not in SERIES.get(country, ()) and (country, letters) != ("DE", "P"):
        is_province = country == "IT" and len(letters) == 2 and letters not in ("EP", "US", "WO")
        is_code = match["letters"].isupper() and not match["letter_gap"] and (is_province or not is_apart)
        if not (is_code and _WITH_KIND.match(match.string, match.end())):
            return Evidence.ASKED if is_code and (is_province or not (code and code.islower())) else Evidence.FIELD
    if match[0] == "USD ":  # dollars
        return Evidence.ALONE
    if phrases.PATENT_WORD.search(match["words"]):
        is_word = code and country in phrases.WORD_LIKE and (not code.isupper() or _CAPITALS_BEFORE.search(before))
        return Evidence.FIELD if is_word else Evidence.PROSE
    if not code:  # a country's name alone is followed by all sorts of figures
        return Evidence.PROSE if re.match(r"W|U ?\.? ?[SK](?!A\b)|E\.|D[OABRT]", match[0]) else Evidence.ASKED
    if country in phrases.WORD_LIKE and is_apart:
        if not code.isupper():
            return Evidence.ASKED if code.islower() and country != "NO" else Evidence.FIELD
        return Evidence.ALONE if _CAPITALS_BEFORE.search(before) or match["gap"].strip(" -_") else Evidence.PROSE
    is_label = code in ("ID", "NO") and not _WITH_KIND.match(match.string, match.end())
    if is_label or (country in phrases.WORD_LIKE and not code.isupper()):  # ID1234567, no1234567
        return Evidence.ALONE
    if not code.isupper() and is_apart and country not in ("EP", "WO"):
        return Evidence.NAME if code.islower() else Evidence.ALONE
    return Evidence.PROSE
