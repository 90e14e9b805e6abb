"""What the exporters call their columns, and how they fill them."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from enum import Enum

from patviewer.model.bibliography import Bibliography, Wording
from patviewer.text.notation import calendar_date, date_in, distinct, symbols_in


class ListColumn(Enum):
    """The value matches a heading that is cut down to its plain letters. The first that matches counts."""

    OTHER_NUMBERS = (
        r"(?!.*(numberof|count|size|date|year|countries|title))(?!(docdb|simple)?family(number|id)$|familiennummer$)"
        r"(.*(cit(ed|ing|ation|es)|member|familie|famille|family|equivalent|priorit|zitier|entgegenh|related|parent"
        r"|引[文用证]|同族|优先权|優先権|ファミリ).*|cp|cr|references?)(?<!numerodefamille)"
    )
    NUMBER = (
        r"(basic)?(patent)?(or)?(publication|publ?|patent|document|doc|grant)(numbers?|nos?|nr|num|id)"
        r"(withkind(code)?|withoutkind(code)?|dwpi|original|(in)?(espacenet|docdb|epodoc)(format.*)?)?|displaykey|pn"
        r"|(ver(oe?)?ffentlichungs|publikations|dokument(en)?|patent|schriften)(nummer|nr)"
        r"|(numero|no?)d[eia](publi[cb]+a[tczsi]+(on|one|ao)|brevet|patente)|numerpublikacji|номерпубликации"
        r"|(授权)?(公开|公開|公布)?(公告)?(?<!^)(号|號)(码)?|(文献|公開|公表|公告|公報|登録|特許|公開公告|公開公表)番号"
        r"|(공개|공고|등록|문헌)번호"
    )
    WIPO_KEY = r"applicationid"  # PATENTSCOPE's own, which only for WO is a publication number
    APPLICATION = (
        r"(application|appln?|app|filing|serial)(numbers?|nos?|nr|num)|aktenzeichen|anmelde(nummer|nr)|an"
        r"|numerode(depot|demande|solicitud)|(numerodo)?pedido|(专利)?申[请請][号號]|专利号|出願番号|출원번호"
    )
    ID = (
        r"id|number|nummer|numero|patents?|publications?|documents?|dokumente?"
        r"|ver(oe?)?ffentlichung|(druck)?schrift|番号"
    )
    COUNTRY = (
        r"(publication|publn?|patent)?(country|authority|office|jurisdiction|auth)(code)?|cc"
        r"|(ver(oe?)?ffentlichungs)?land"
        r"|l(ae?)?ndercode|pays|pais|(公开)?国[家别](地区)?(代码)?|受理局|発行国"
    )
    KIND = r"(publication|publn?|patent|document)?kind(code)?|kc|ki|schriftart(encode)?|文献种类(代码)?|種別"
    TITLE = (
        r"(dwpi|invention|patent|english|original)?title(dwpi|english|original|en|translated|ofinvention)?|ti|titel|titre"
        r"|titulo|titolo|tytu[lł]|bezeichnung|название|(专利|发明|發明|專利)?(名[称稱]|标题|標題)(中文|英文|翻译)?"
        r"|(発明|考案)+の名称|발명의명칭"
    )
    ABSTRACT = r"(dwpi)?abstract(dwpi|english)?|ab|zusammenfassung|abrege|resumo|resumen|摘要|要約|요약"
    APPLICANTS = (
        r"(standardi[sz]ed|current|original|patent)?((applicant|assignee|demandeur)s?)+(owner|name)?|anmelder(inhaber)?"
        r"|ae|(当前|原始)?申请(专利权)?人|专利权人|出願人(権利者)?|출원인"
    )
    INVENTORS = r"(inventor|inventeur)s?(author|name)?|au|erfinder|发明(设计)?人|発明者|발명자"
    PUBLISHED = (
        r"(publication|publ?n?)date|ver(oe?)?ffentlichungs(datum|tag)|datedepublication"
        r"|(公开|公開|公知|公布)(公告)?日期?|공개일자"
    )
    FILED = (
        r"(application|filing(creation)?)date|dateofapplication|anmelde(datum|tag)|datededepot"
        r"|申请日期?|出願日|출원일자"
    )
    STACKED_DATES = r"出願日公知日(登録日)?"  # J-PlatPat's, one below the other
    IPC = (
        r"ipcr?(classifications?|main.*|hauptklasse|secondary.*|neben.*|current|主?分类号?)?|cib|ip|fi|主?分类号"
        r"|international(e)?[ck]lassifi[ck]ation"
    )
    CPC = r"cpc(classifications?|current|分类号?)?|cooperativepatentclassification|gemeinsamepatentklassifikation"
    FAMILY = r"(docdb|simple)?family(number|id)|familiennummer|numerodefamille"
    LINK = r"resultlink"


_HEADINGS = re.compile("|".join(f"(?P<{column.name}>{column.value})" for column in ListColumn))
_AS_THE_EPO_WRITES = re.compile("(?i)espacenet|docdb|epodoc")
_SLASHED = re.compile(r"(\d\d?)[/-](\d\d?)[/-](\d{4}|\d\d)\b")
_EXCEL_DAY = re.compile(r"\d{4,5}")
_EXCEL_EPOCH = date(1899, 12, 30)
_LANGUAGE = re.compile(r"\[([A-Z]{2})\]")
_NAME_END = re.compile(r"\[[A-Z]{2}\]|[;；|\n]")
_NAME_COMMA = re.compile(r", (?!(?i:inc|ltd|llc|l\.l\.c|l\.?p|s\.?[al]|n\.v|b\.v|co|corp|limited|jr|sr|ii+)\b)")


def columns_of(headings: Sequence[str]) -> dict[ListColumn, list[int]]:
    found: dict[ListColumn, list[int]] = {}
    for index, heading in enumerate(headings):
        letters = "".join(filter(str.isalpha, unicodedata.normalize("NFKD", heading[:80].lower())))
        if match := _HEADINGS.fullmatch(unicodedata.normalize("NFC", letters)):
            column = next(column for column in ListColumn if match[column.name] is not None)
            found.setdefault(column, []).append(index)
    # Derwent's own spelling of a number is one that no source knows.
    found.get(ListColumn.NUMBER, []).sort(key=lambda index: not _AS_THE_EPO_WRITES.search(headings[index]))
    return found


def is_day_first(cells: Iterable[str]) -> bool | None:
    """Excel rewrites dates in its user's order. None if no date of the list gives that away."""
    for match in filter(None, map(_SLASHED.match, cells)):
        if max(int(match[1]), int(match[2])) > 12:
            return int(match[1]) > 12
    return None


def is_ambiguous(cell: str) -> bool:
    return bool((match := _SLASHED.match(cell)) and int(match[1]) != int(match[2]))


@dataclass(frozen=True)
class Dialect:
    day_first: bool | None
    names_by_comma: bool  # Google's way

    def bibliography(self, cells: Mapping[ListColumn, str]) -> Bibliography:
        return Bibliography(
            titles=_wordings(cells.get(ListColumn.TITLE, "")),
            abstracts=_wordings(cells.get(ListColumn.ABSTRACT, "")),
            applicants=self._names(cells.get(ListColumn.APPLICANTS, "")),
            inventors=self._names(cells.get(ListColumn.INVENTORS, "")),
            published=self._date(cells.get(ListColumn.PUBLISHED, "")),
            filed=self._date(cells.get(ListColumn.FILED, "")),
            ipc=symbols_in(cells.get(ListColumn.IPC, "")),
            cpc=symbols_in(cells.get(ListColumn.CPC, "")),
            family=cells.get(ListColumn.FAMILY, "").lstrip("0"),
        )

    def _names(self, cell: str) -> tuple[str, ...]:
        names = (_NAME_COMMA if self.names_by_comma else _NAME_END).split(cell)
        return distinct(map(_spaced, names))

    def _date(self, cell: str) -> date | None:
        """Of several, the first, which goes with the first number."""
        if match := _SLASHED.match(cell):
            if self.day_first is None and is_ambiguous(cell):
                return None
            first, second, year = map(int, match.groups())
            return calendar_date(year, *((second, first) if self.day_first else (first, second)))
        if _EXCEL_DAY.fullmatch(cell) and int(cell) > date.today().year:
            return _EXCEL_EPOCH + timedelta(int(cell))
        return date_in(cell[:40]) if cell else None


def _spaced(text: str) -> str:
    return unicodedata.normalize("NFC", " ".join(text.split()))


def _wordings(cell: str) -> tuple[Wording, ...]:
    """DEPATISnet puts each language's text after a mark such as [DE]."""
    text = _spaced(cell)
    if not _LANGUAGE.match(text):
        return (Wording(text),) if text else ()
    parts = _LANGUAGE.split(text)
    return tuple(Wording(words.strip(), code.lower()) for code, words in zip(parts[1::2], parts[2::2], strict=True))
