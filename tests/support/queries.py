"""A small world of documents, and random queries that often find some of them."""

import random
from datetime import date, timedelta

from hypothesis import strategies as st

from patviewer.eql.proximity import near, together
from patviewer.eql.tree import (
    DATE_SCOPES,
    TEXT_SCOPES,
    Class,
    ClassReach,
    Dates,
    Near,
    Number,
    Scope,
    TextUnit,
    Words,
    all_of,
    any_of,
    negation,
)
from patviewer.formats.parsed_document import ParsedDocument
from patviewer.model.bibliography import Bibliography, IpcKind, Priority, Wording
from patviewer.model.documents import Claim, FullText, Paragraph
from patviewer.model.numbers import PublicationNumber
from patviewer.model.symbols import ClassSymbol

WORDS = [
    "bolt",
    "Bolzen",
    "Schraubbolzen",
    "nut",
    "Müller",
    "Mueller",
    "Muller",
    "Straße",
    "strasse",
    "café",
    "toe",
    "to",
    "and",
    "NICHT",
    "W",
    "3A",
    "near",
    "Tür",
    "Ω",
]
SYMBOLS = [ClassSymbol(text) for text in ["F16B35/00", "F16B35/04", "F16B35/041", "F16B3/04", "F16C1/02", "A63B49/02"]]
US_SYMBOLS = [ClassSymbol(text) for text in ["106/287.1", "106/287", "10/2", "D8/387"]]
NUMBERS = [
    PublicationNumber(country, str(serial), kind)
    for country in ("EP", "US", "GB")
    for serial in range(2_000_001, 2_000_008)
    for kind in ("A1", "B1")
]
FILINGS = [(country, number) for country in ("DE", "FR") for number in ("19961501", "19961502", "7001")]
FIRST_DAY = date(2006, 11, 1)


def reading(number, title="", *, claims=(), description=(), abstract="", **front):
    """Symbols and citations may be given as text."""
    for name, value in front.items():
        if isinstance(value, str) and name in ("ipc", "cpc", "uspc", "citations"):
            front[name] = tuple(map(PublicationNumber.parse if name == "citations" else ClassSymbol, value.split()))
    titles = (title,) if isinstance(title, str) else title
    bibliography = Bibliography(tuple(map(Wording, titles)), (Wording(abstract),), **front)
    text = FullText(tuple(map(Paragraph, description)), tuple(Claim(n, each) for n, each in enumerate(claims, 1)))
    return ParsedDocument(str(number), PublicationNumber.parse(str(number)), bibliography, text)


def world():
    chance = random.Random(4)

    def sentence():
        return chance.choice((" ", ", ", "-", "\u00a0")).join(chance.choices(WORDS, k=chance.randint(1, 6)))

    def texts(most, sentences=1):
        counts = (chance.randint(1, sentences) for _ in range(chance.randint(1, most)))
        return tuple("! Bolt ".join(sentence() for _ in range(count)) for count in counts)

    def day():
        return chance.choice([None, *(FIRST_DAY + timedelta(days) for days in range(0, 600, 30))])

    for number in NUMBERS:
        ipc = tuple(chance.sample(SYMBOLS, 2))
        country, filing = chance.choice(FILINGS)
        yield reading(
            number,
            texts(2),
            abstract=texts(1, 3)[0],
            claims=texts(3),
            description=texts(3, 3),
            inventors=texts(2),
            applicants=texts(2),
            published=day(),
            filed=day(),
            application_country=country,
            application_number=filing,
            priorities=tuple(Priority(*each, day()) for each in chance.sample(FILINGS, 2)),
            ipc=ipc,
            ipc_kinds=tuple((symbol, chance.choice(list(IpcKind))) for symbol in ipc),
            cpc=tuple(chance.sample(SYMBOLS, 1)),
            uspc=tuple(chance.sample(US_SYMBOLS, 1)),
            citations=tuple(chance.sample(NUMBERS, 3)),
        )


@st.composite
def _wild(draw, words):
    word = draw(words)
    start = draw(st.integers(0, len(word)))
    end = draw(st.integers(start, len(word) - (start == 0)))
    return word[:start] + draw(st.sampled_from(["*", "?", "#", "??", "##", "#?", "#*"])) + word[end:]


_word = st.sampled_from(WORDS) | _wild(st.sampled_from(WORDS))
_phrase = st.tuples(_word) | st.lists(_word, min_size=1, max_size=2).map(tuple)
_text_scope = st.sampled_from(TEXT_SCOPES)
_number = st.sampled_from([form for each in NUMBERS for form in (str(each), str(each.without_kind()), each.serial)])
_filing = st.sampled_from([form for country, number in FILINGS for form in (number, country + number)])
_day = st.dates(FIRST_DAY, FIRST_DAY + timedelta(600)) | st.sampled_from([date(2007, 1, 1), date(2007, 12, 31)])
_period = st.tuples(_day, _day).map(sorted) | st.tuples(st.just(date.min), _day) | st.tuples(_day, st.just(date.max))


def _classes(scopes, symbols):
    levels = st.sampled_from(sorted({level for symbol in symbols for level in symbol.levels()}))
    truncated = st.builds(Class, st.sampled_from(scopes), st.sampled_from(symbols), st.just(ClassReach.TRUNCATED))
    return st.builds(Class, st.sampled_from(scopes), levels) | truncated


def _wild_number(numbers):
    return _wild(numbers).filter(lambda text: len(text.strip("*?#")) > 2 and (text[0].isdigit() or text[:2].isalpha()))


@st.composite
def _proximities(draw, units, negates):
    scope = draw(_text_scope)

    def side():
        return any_of(Words(scope, draw(st.tuples(_word) | _phrase)) for _ in range(draw(st.integers(1, 2))))

    def link(left):
        return near(left, side(), draw(st.integers(0, 4)), ordered=draw(st.booleans()))

    term = link(side())
    term = draw(st.sampled_from([side, lambda: term, lambda: link(term)]))()
    if draw(st.booleans()):
        other = negation(side()) if negates and draw(st.booleans()) else side()
        return together([term, other], draw(st.sampled_from(units)))
    return term


DEPATIS_TERMS = st.one_of(
    _proximities([TextUnit.PARAGRAPH], negates=False),
    st.builds(Number, st.just(Scope.KIND), st.sampled_from(["A1", "B?", "A"])),
    st.builds(Words, _text_scope, _phrase),
    st.builds(Words, _text_scope, st.tuples(_word)),
    st.builds(Near, _text_scope, _phrase, st.tuples(_word), st.integers(0, 4)),
    st.builds(Number, st.sampled_from([Scope.PUBLICATION_NUMBER, Scope.CITATION]), _number | _wild_number(_number)),
    st.builds(Number, st.sampled_from([Scope.APPLICATION_NUMBER, Scope.PRIORITY_NUMBER]), _filing),
    st.builds(Number, st.just(Scope.COUNTRY), st.sampled_from(["EP", "US", "OR"])),
    st.builds(lambda scope, days: Dates(scope, *days), st.sampled_from(DATE_SCOPES), _period),
    _classes([Scope.IPC, Scope.CPC, Scope.IPC_MAIN, Scope.IPC_SECONDARY], SYMBOLS),
)
_IPC_KINDS = [Scope.IPC_ADVANCED_INVENTION, Scope.IPC_ADVANCED_ADDITIONAL, Scope.IPC_CORE, Scope.IPC_BEFORE_REFORM]
TERMS = st.one_of(
    DEPATIS_TERMS,
    _proximities(list(TextUnit), negates=True),
    _classes([Scope.USPC], US_SYMBOLS),
    _classes(_IPC_KINDS, SYMBOLS),
)


def trees(terms=TERMS):
    def grown(parts):
        several = st.lists(parts, min_size=2, max_size=3)
        return several.map(all_of) | several.map(any_of) | parts.map(negation)

    return st.recursive(terms, grown, max_leaves=6)
