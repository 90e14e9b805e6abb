"""Every word that may stand before a colon."""

import difflib

from patviewer.eql.tree import IPC_PARTS, NAME_SCOPES, PROSE_SCOPES, Scope

SET = "set"
FULL_TEXT = "fullText"
SOURCE_KEYWORDS = ("database", "dataSourceName")
LOCALE_KEYWORDS = ("userLocale", "systemLocale", "dataSourceLocale")
OPERATORS = ("and", "or", "not")

_SPELLINGS: dict[str, tuple[Scope, ...]] = {
    **{scope.value: (scope,) for scope in Scope},
    # The specification's grammar writes icai where its list of keywords writes ipcai.
    **{scope.replace("ipc", "ic"): (scope,) for scope in (Scope.IPC, *IPC_PARTS) if scope.islower()},
    "ecla": (Scope.CPC,),
    "eclai": (Scope.CPC,),
    "ti": (Scope.TITLE,),
    "ab": (Scope.ABSTRACT,),
    "ta": (Scope.TITLE, Scope.ABSTRACT),
    FULL_TEXT: PROSE_SCOPES,
    "in": (Scope.INVENTOR,),
    "pa": (Scope.APPLICANT,),
    "ia": NAME_SCOPES,
    "pn": (Scope.PUBLICATION_NUMBER,),
    "ap": (Scope.APPLICATION_NUMBER,),
    "pr": (Scope.PRIORITY_NUMBER,),
    "pd": (Scope.PUBLICATION_DATE,),
    "ad": (Scope.FILING_DATE,),
    "applicationDate": (Scope.FILING_DATE,),
    "prd": (Scope.PRIORITY_DATE,),
    "ct": (Scope.CITATION,),
}
SCOPES = {name.lower(): scopes for name, scopes in _SPELLINGS.items()}
PREAMBLE = {name.lower(): name for name in (*SOURCE_KEYWORDS, *LOCALE_KEYWORDS)}

_KEYWORDS = {name.lower(): name for name in (*_SPELLINGS, *PREAMBLE.values(), SET)}
# What people who know another search tool, or think in German, type instead.
_MISTAKEN: dict[str, str] = {
    "assignee": Scope.APPLICANT,
    "anmelder": Scope.APPLICANT,
    "erfinder": Scope.INVENTOR,
    "author": Scope.INVENTOR,
    "date": Scope.PUBLICATION_DATE,
    "year": Scope.PUBLICATION_DATE,
    "py": Scope.PUBLICATION_DATE,
    "pub": Scope.PUBLICATION_DATE,
    "filed": Scope.FILING_DATE,
    "volltext": FULL_TEXT,
    "text": FULL_TEXT,
    "bi": FULL_TEXT,
    "pc": Scope.COUNTRY,
    "number": Scope.PUBLICATION_NUMBER,
    "num": Scope.PUBLICATION_NUMBER,
    "class": Scope.IPC,
    "desc": Scope.DESCRIPTION,
}


def is_keyword(name: str) -> bool:
    return name.lower() in _KEYWORDS


def likely_keyword(name: str) -> str | None:
    known = _KEYWORDS | _MISTAKEN
    close = difflib.get_close_matches(name.lower()[:40], known, n=1, cutoff=0.7)
    return known[close[0]] if close else None
