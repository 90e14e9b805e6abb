"""The parts list: the signs that the text names, joined with those on the drawings."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from patviewer.model.documents import Document, FullText
from patviewer.model.geometry import PageText
from patviewer.model.parts import Caption, Mention, NumeralLocation, Part, PartsList
from patviewer.model.recognition import Language
from patviewer.model.structure import Section
from patviewer.text.boxes import around
from patviewer.text.columns import LINE_NUMBERS
from patviewer.text.languages import language_of
from patviewer.text.numeral_locations import captions_on, signs_on
from patviewer.text.reference_signs import NamedSign, SignEvidence, listed_signs, signs_in
from patviewer.text.sign_lists import list_start

_SMALL_NOUNS = (Language.ENGLISH, Language.FRENCH)
_ASIDE = 30  # characters; an entry for a letter, such as "L length", does not end the list
_CONTEXT = 45  # characters on either side


@dataclass(frozen=True)
class _Use:
    named: NamedSign
    mention: Mention
    language: Language | None
    listed: bool
    printed: bool  # taken from a page, line numbers and all


def parts_list(document: Document, text: FullText, sheets: Mapping[int, PageText]) -> PartsList:
    uses: dict[str, list[_Use]] = defaultdict(list)
    for use in _uses(document, text):
        uses[use.named.sign].append(use)
    locations: dict[str, list[NumeralLocation]] = defaultdict(list)
    captions = []
    for page, sheet in sorted(sheets.items()):
        for sign, box in signs_on(sheet.words, uses.keys(), bare=document.drawings_only):
            locations[sign].append(NumeralLocation(page, box))
        for figure, words in captions_on(sheet.words).items():
            captions.append(Caption(figure, NumeralLocation(page, around(word.box for word in words))))
    languages = Counter(
        use.language for each in uses.values() for use in each if use.mention.paragraph < len(text.description)
    )
    language = max(languages, key=languages.__getitem__, default=None)
    parts = [
        Part(sign, _name(uses[sign], language), tuple(use.mention for use in uses[sign]), tuple(locations[sign]))
        for sign in sorted({*uses, *locations}, key=sign_order)
        if locations[sign] or _is_sign(uses[sign])
    ]
    return PartsList(tuple(parts), tuple(captions), has_text=bool(text))


def named_signs(text: FullText, document: Document) -> set[str]:
    """The signs that the description names beyond doubt, whatever the drawings show."""
    uses: dict[str, list[_Use]] = defaultdict(list)
    for use in _uses(document, FullText(text.description)):
        uses[use.named.sign].append(use)
    return {sign for sign, each in uses.items() if _is_sign(each)}


def sign_order(sign: str) -> tuple[str, int, str]:
    letters, number, rest = re.split(r"(\d+)", sign, maxsplit=1)
    return letters, int(number), rest


def _uses(document: Document, text: FullText) -> Iterator[_Use]:
    # A PDF without bookmarks has the words of its front page and its drawings in its description.
    structure = document.structure
    body = {*structure.pages(Section.DESCRIPTION), *structure.pages(Section.CLAIMS)}
    elsewhere = set() if document.drawings_only else {page for _, pages in structure.parts for page in pages} - body
    passages = [(each.text, each.page, each.number, 0) for each in text.description]
    passages += [(each.text, each.page, "", each.number) for each in text.claims]
    language = language_of(word for passage, *_ in passages[:20] for word in passage.split())
    in_list = False
    for index, (passage, page, number, claim) in enumerate(passages):
        if page in elsewhere:
            continue
        language = language_of(passage.split()) or language
        start = list_start(passage)
        in_list = in_list and not (text.description[index].heading and not passage[0].isdigit())
        listed = listed_signs(passage, start or 0) if start is not None or in_list else []
        in_list = index + 1 < len(text.description) and (
            bool(listed) or (start is not None and not passage[start:].strip()) or (in_list and len(passage) < _ASIDE)
        )
        prose = passage[: start or 0] if listed else passage
        for named in [*signs_in(prose, language), *listed]:
            mention = Mention(index, named.start, named.end, _context(passage, named), number, claim)
            yield _Use(named, mention, language, named.start >= len(prose), page > 0)


def _context(passage: str, named: NamedSign) -> str:
    start, end = max(0, named.start - _CONTEXT), named.end + _CONTEXT
    words = passage[start:end].split()
    cut_before, cut_after = start > 0, end < len(passage)
    return "… " * cut_before + " ".join(words[cut_before : len(words) - cut_after]) + " …" * cut_after


def _is_sign(uses: Sequence[_Use]) -> bool:
    if uses and uses[0].named.sign in LINE_NUMBERS and uses[0].printed:
        # A line number lands behind any word; a sign stands behind the same one again and again.
        commonest = Counter(map(_head, uses)).most_common(1)[0][1]
        if commonest < max(2, len(uses) / 2) and not any(use.listed for use in uses):
            return False
    weak = Counter(_head(use) for use in uses if use.named.evidence is SignEvidence.WEAK)
    return any(use.named.evidence is SignEvidence.STRONG for use in uses) or max(weak.values(), default=0) >= 2


def _head(use: _Use) -> str:
    """The noun, without its ending."""
    words = use.named.name.lower().split()
    return re.sub(r"(?<=...)(e?[sn]|e)$", "", words[0 if use.language is Language.FRENCH else -1])


def _name(uses: Sequence[_Use], language: Language | None) -> str:
    """As the printed list has it. Else the commonest noun, with the words before it that most of its uses have."""
    if listed := next((use.named.name for use in uses if use.listed), ""):
        return listed[0].lower() + listed[1:] if language in _SMALL_NOUNS and listed[1:].islower() else listed
    uses = [use for use in uses if use.language is language] or uses
    if not uses:
        return ""
    heads: Counter[str] = Counter()
    for use in uses:
        heads[_head(use)] += _weight(use)
    head = heads.most_common(1)[0][0]
    names: Counter[str] = Counter()
    for use in uses:
        if _head(use) == head:
            names[use.named.name] += _weight(use)
    if language is Language.GERMAN:
        return _german_name(names)

    def support(name: str) -> int:
        return sum(votes for other, votes in names.items() if f" {name} " in f" {other} ")

    fair = [name for name in names if 2 * support(name) > names.total()] or [names.most_common(1)[0][0]]
    return max(fair, key=lambda name: (len(name.split()), names[name]))


def _german_name(names: Counter[str]) -> str:
    """The noun in its shortest form, which is the nominative, and an adjective only if it mostly has that one."""
    noun = min((name.split()[-1] for name in names), key=len)
    stems: Counter[str] = Counter()
    for name, votes in names.items():
        stems[re.sub(r"e[mnrs]?$", "", " ".join(name.split()[:-1]))] += votes
    stem, votes = stems.most_common(1)[0]
    if not stem or 2 * votes <= names.total():
        return noun
    return f"{stem}e {noun}"


def _weight(use: _Use) -> int:
    return (1 + use.named.evidence) * (1 + use.named.alone)
