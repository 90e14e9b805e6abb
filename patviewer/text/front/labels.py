"""The INID code (WIPO ST.9) that a row starts, told from its digits, from its label, or from both."""

import functools
import re
from dataclasses import dataclass
from difflib import get_close_matches

from patviewer.text.plain_letters import plain_letters

OTHER = 0  # a label that only ends the field before it
ILLEGIBLE = 1  # a code that could not be read, with no label: before 1995 the EPO and DPMA printed it in a circle

# A label counts after a code, before a colon, or alone in its row. With "!" it counts wherever it starts a row, with
# "#" only after a code. With "?" several fields share it, so that a legible code overrules it.
_LABELS = {
    "en": {
        10: "?patent no|?patent number|?pub no|?publication number|!?international publication number",
        21: "!?appl no|?application number|?application no|!?international application number",
        22: "?filed|pct filed|?date of filing|!?international filing date",
        30: "priority|priority data|!foreign application priority data",
        43: "?pub date|?date of publication|?publication date|!?international publication date|"
        "!date of publication of application",
        45: "date of patent|#patented|!date of publication and mention|!date of publication of patent specification|"
        "!?date of reissued patent|!?mention of the grant",
        51: "!int cl|!international patent classification",
        52: "!us cl|!cooperative patent classification",
        54: "title",
        56: "!references cited|documents cited|us patent documents",
        57: "abstract|abstract of the disclosure",
        58: "!field of search|!field of classification search",
        60: "!related us application data",
        65: "!prior publication data",
        71: "applicant|applicants|!applicant for all|!applicants for all",
        72: "inventor|inventors|!inventor applicant|!inventors applicants",
        73: "assignee|assignees|proprietor|proprietors",
        74: "representative|representatives|agent|agents|!attorney agent or firm|common representative",
        81: "!designated states",
        84: "#designated contracting states",
        86: "pct no",
        87: "!pct pub no|!pct pub date",
        OTHER: "!primary examiner|!assistant examiner|notice|!correspondence address|publication classification|"
        "!cited by examiner|note|remarks|published|!declarations under rule|!printed by|filing language|"
        "publication language",
    },
    "de": {
        10: "?veröffentlichungsnummer|!?internationale veröffentlichungsnummer",
        21: "?aktenzeichen|?anmeldenummer|deutsches aktenzeichen|?internationales aktenzeichen",
        22: "?anmeldetag|?internationales anmeldedatum",
        30: "priorität|unionspriorität|prioritätsdaten|angaben zur priorität",
        43: "offenlegungstag|?veröffentlichungstag|!veröffentlichungstag der anmeldung|"
        "!?internationales veröffentlichungsdatum|!?bekanntmachung im patentblatt",
        45: "!veröffentlichungstag der patent|!veröffentlichungstag und bekanntmachung|!bekanntmachung des hinweises|"
        "?bekanntmachungstag|?ausgabetag",
        47: "eintragungstag",
        51: "!internationale patentklassifikation",
        54: "bezeichnung",
        56: "entgegenhaltungen|!ermittelter stand der technik|!für die beurteilung der patentfähigkeit|"
        "!recherchenergebnisse",
        57: "zusammenfassung|hauptanspruch",
        66: "innere priorität",
        71: "anmelder",
        72: "erfinder|!erfinder anmelder",
        73: "patentinhaber|inhaber|!name und wohnsitz des inhabers",
        74: "vertreter|anwalt|anwälte|!name und wohnsitz des vertreters",
        81: "!bestimmungsstaaten",
        84: "#benannte vertragsstaaten",
        OTHER: "anmerkung|bemerkungen|veröffentlicht|!prüfungsantrag gem|!rechercheantrag gem|!die folgenden angaben|"
        "!der inhalt dieser schrift|!bundesdruckerei|!mit einverständnis des anmelders",
    },
    "fr": {
        10: "?numéro de publication|!?numéro de publication internationale|?n de publication",
        21: "?numéro de dépôt|?numéro de la demande internationale|n denregistrement national",
        22: "?date de dépôt|?date de dépôt international",
        30: "priorité|données relatives à la priorité",
        43: "?date de publication|!date de publication de la demande|!?date de la publication internationale|"
        "!date de mise à la disposition",
        45: "!date de publication et mention|!date de publication du fascicule|!?mention de la délivrance",
        51: "!classification internationale des brevets",
        54: "titre",
        56: "documents cités",
        57: "abrégé",
        71: "demandeur|demandeurs|déposant|déposants|!déposant pour tous|!déposants pour tous",
        72: "inventeur|inventeurs|!inventeur déposant|!inventeurs déposants",
        73: "titulaire|titulaires",
        74: "mandataire|mandataires",
        81: "!états désignés",
        84: "#états contractants désignés",
        OTHER: "!il est rappelé|remarques|publiée",
    },
    "zh": {
        10: "#?申请公布号|#?授权公告号|#?公开号|#?證書號數",
        21: "#?申请号|#申請案號",
        22: "#?申请日|#申請日",
        51: "#国际专利分类号",
        54: "#发明名称|#实用新型名称|#名稱",
        57: "#摘要",
        71: "#申请人|#申請人",
        72: "#发明人|#設計人|#發明人",
        73: "#专利权人",
        OTHER: "!权利要求书|!审查员|!審查人員",
    },
    "ja": {
        21: "#?出願番号",
        54: "#発明の名称|#考案の名称",
        57: "#要約",
        71: "#出願人",
        72: "#発明者|#考案者",
        73: "#特許権者",
        OTHER: "!選択図|!最終頁に続く|!審査請求",
    },
    "ko": {
        21: "#?출원번호",
        54: "#발명의 명칭|#고안의 명칭",
        57: "#요약",
        71: "#출원인",
        72: "#발명자|#고안자",
        73: "#특허권자",
        OTHER: "!대표도|!전체 청구항|!심사청구일자|!심사관",
    },
    "ru": {
        21: "#заявка",
        57: "#реферат",
        71: "#заявитель",
        72: "#автор",
        73: "#патентообладатель",
        OTHER: "!адрес для переписки",
    },
}
_CODES = frozenset((10, 11, 12, 13, 15, 19, *range(21, 27), *range(30, 34), *range(40, 49), *range(51, 59)))
_CODES |= {*range(60, 69), *range(71, 77), *range(81, 89), 96, 97}
_CODE = re.compile(r"(?:[(\[【{1l] ?(\d\d) ?[)\]】}j]|(\d\d)[)\]]|[(\[](\d\d)(?= [A-Z]))(?:, ?)?\s*")
_REMAINS = re.compile(r"(?:(?:[^\W\d_]{1,2}|(?=\S{0,4}[\W\d_])\S{1,5}) ){1,2}?(?=\S{3})")  # of a code
_CIRCLED = re.compile(r"(?:[@©®§&%€]\S{0,2}|\((?!\d\)|[a-zA-Z]\)|[A-Z]{2}\))\S{1,2}\)|[56]\d) (?=[A-ZÄÖÜÉ])")
_ENDING = re.compile(r"\(\*+\)|\d+ ?Claims?[,.]? ?(?:\d|No\b|$)")
_AFTER_LABEL = re.compile(r"(?:\(\w{1,2}\))?[\s.】]*(:)?\s*")
_ALIKE = str.maketrans("l1!|0", "iiiio")


@dataclass(frozen=True)
class FieldStart:
    code: int
    rest: str  # of the row
    label: str = ""  # as it should read
    language: str = ""
    coded: bool = False  # its digits were legible


@dataclass(frozen=True)
class _Label:
    code: int
    text: str
    language: str
    flags: str


def field_start(text: str) -> FieldStart | None:
    if text.startswith("U.S.C. 1"):  # the law, which looks like "U.S. Cl."
        return None
    if _ENDING.match(text):
        return FieldStart(OTHER, text, "end")
    code, start = None, 0
    while match := _CODE.match(text, start):  # Russia prints (21)(22)
        if code is not None and not text.startswith("(", start):
            break
        code, start = code or int(match[1] or match[2] or match[3]), match.end()
    code = code if code in _CODES else None
    found = _labelled(text[start:], after_code=start > 0)
    if not found and not start and (remains := _REMAINS.match(text)):
        found = _labelled(text[remains.end() :], after_code=bool(re.search(r"[][()@©®§]|^\d\d $", remains[0])))
    if found and code in (54, 57) and found[0].code != code and ":" not in text:
        found = None  # a title may start with any word
    if found:
        label, rest = found
        is_kin = code is not None and ("?" in label.flags or (label.code == 72 and code in (75, 76)))
        return FieldStart(code if code and is_kin else label.code, rest, label.text, label.language, code is not None)
    if code:
        return FieldStart(code, text[start:], coded=True)
    circled = _CIRCLED.match(text)
    return FieldStart(ILLEGIBLE, text[circled.end() :]) if circled else None


def _skeleton(text: str) -> str:
    return re.sub(r"[\W_]", "", plain_letters(text).translate(_ALIKE))


@functools.cache
def _labels() -> dict[str, _Label]:
    """By their skeletons, the longest first."""
    labels = [
        _Label(code, text := entry.lstrip("!?#"), language, entry.removesuffix(text))
        for language, table in _LABELS.items()
        for code, entries in table.items()
        for entry in entries.split("|")
    ]
    return {_skeleton(label.text): label for label in sorted(labels, key=lambda label: -len(label.text))}


@functools.cache
def _skeletons() -> tuple[str, ...]:
    return tuple(_labels())


def _nearest(misread: str) -> str:
    """One end of a label may be misread, but hardly both."""
    start, end = misread[:3], misread[-3:]
    likely = [each for each in _skeletons() if each.startswith(start) or each.endswith(end)]
    return next(iter(get_close_matches(misread, likely, 1, 0.84)), "") if likely else ""


def _labelled(text: str, *, after_code: bool) -> tuple[_Label, str] | None:
    skeleton = _skeleton(text[:70])
    for known in _skeletons() if skeleton.startswith(_skeletons()) else ():
        if skeleton.startswith(known):
            label = _labels()[known]
            end = next(end for end in range(len(known), len(text) + 1) if _skeleton(text[:end]) == known)
            after = _AFTER_LABEL.match(text, end)
            assert after
            in_word = text[end : end + 1].isalpha() and known.isascii()
            is_heading = (
                after.end() == len(text) and not text[0].islower() and (label.code in (56, 57) or not text.isupper())
            )
            is_whole = (after[1] or is_heading) and "#" not in label.flags
            is_bare = after_code and label.code not in (54, OTHER) and not in_word and not text.isupper()
            if "!" in label.flags or is_whole or is_bare or (after_code and not known.isascii()):
                return label, text[after.end() :]
    name, colon, rest = text.partition(":")
    if colon and 6 < len(name) < 50 and (near := _nearest(_skeleton(name))):
        label = _labels()[near]
        return (label, rest.strip()) if after_code or "#" not in label.flags else None
    return None
