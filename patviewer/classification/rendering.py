"""Scheme XML as a small, fixed set of HTML. Every character of the scheme's own text is escaped on the way.

A link's target is `scheme:symbol`, and an image's source is the name of its file.
"""

import html
import re
from collections.abc import Callable

from patviewer.classification.snippets import character_named, parse_snippets
from patviewer.classification.titles import FIGURE, SYMBOL
from patviewer.model.language import tr, tr_noop
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.system.markup import Element

Rule = Callable[[Element, Scheme], str]

_IMAGE = re.compile(r'<img src="([^"]*)">')
_BLOCK = re.compile(r"</?(?:p|li|tr|h4|h5|br|pre|div)\b[^>]*>")
_CELL = re.compile("<td>.*?</td>", re.DOTALL)
_TAG = re.compile(r"<[^>]*>")
_LIST_TYPES = {"number": "1", "alpha": "a", "Alpha": "A", "roman": "i", "Roman": "I"}
_TABLE = '<table width="100%" cellspacing="0" cellpadding="3">'


def html_of(xml: str, scheme: Scheme) -> str:
    return _inside(parse_snippets(xml), scheme) if xml else ""


def title_html(title: str, xml: str, scheme: Scheme) -> str:
    """From the title's XML, or for a title list from the symbols and figures that its text names."""
    if xml:
        return "; ".join(_render(part, scheme) for part in parse_snippets(xml))
    pieces = FIGURE.split(title)
    pieces[1::2] = map(_image, pieces[1::2])
    pieces[::2] = (linked(piece, scheme) for piece in pieces[::2])
    return "".join(pieces)


def linked(text: str, scheme: Scheme) -> str:
    """Plain text, with the symbols in it as links."""
    return SYMBOL.sub(lambda match: link(scheme, match[0]), _escape(text))


def plain_title(element: Element, scheme: Scheme) -> str:
    return " ".join(_strip(_render(element, scheme)).split())


def plain_text(markup: str) -> str:
    """Of HTML from this module: a line for each paragraph and each row of a table."""
    text = _strip(_BLOCK.sub("\0", _CELL.sub(lambda cell: _BLOCK.sub(" ", cell[0]) + " ", markup)))
    return "\n".join(filter(None, (" ".join(line.split()) for line in text.split("\0"))))


def figures_in(markup: str) -> list[str]:
    return list(dict.fromkeys(html.unescape(name) for name in _IMAGE.findall(markup)))


def replace_figures(markup: str, replacement: Callable[[str], str]) -> str:
    return _IMAGE.sub(lambda match: replacement(html.unescape(match[1])), markup)


def link(scheme: Scheme, written: str, label: str = "") -> str:
    symbol = ClassSymbol.try_parse(written)
    if symbol is None:
        return _escape(label or written)
    return f'<a href="{scheme}:{symbol}">{_escape(label) or symbol}</a>'


def _strip(markup: str) -> str:
    return html.unescape(_TAG.sub("", _IMAGE.sub(r"[IMAGE \1]", markup)) if "<" in markup else markup)


def _escape(text: str | None) -> str:
    return html.escape(text, quote=False) if text else ""


def _image(name: str) -> str:
    return f'<img src="{html.escape(name)}">'


def _name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def _render(element: Element, scheme: Scheme) -> str:
    tag = element.tag
    if not isinstance(tag, str):  # an entity that no DTD defined, or a processing instruction
        return _escape(character_named(element.name)) if hasattr(element, "name") else ""
    return _RULES[scheme].get(tag.rpartition("}")[2], _inside)(element, scheme)


def _inside(element: Element, scheme: Scheme) -> str:
    text = _escape(element.text)
    for child in element:
        text += _render(child, scheme) + _escape(child.tail)
    return text


def _between(before: str, after: str = "") -> Rule:
    return lambda element, scheme: before + _inside(element, scheme) + after


def _bracketed(before: str, after: str) -> Rule:
    return lambda element, scheme: before + _inside(element, scheme).strip() + after


def _headed(heading: str, before: str = "", after: str = "") -> Rule:
    return lambda element, scheme: f"<h4>{_escape(tr(heading))}</h4>{before}{_inside(element, scheme)}{after}"


def _parts(element: Element, scheme: Scheme) -> str:
    return "; ".join(filter(None, (_render(part, scheme).strip() for part in element)))


def _paragraphs(element: Element, scheme: Scheme, kind: str) -> str:
    texts = [_inside(paragraph, scheme) for paragraph in element if isinstance(paragraph.tag, str)]
    if kind != "bullet" and kind not in _LIST_TYPES:
        return "".join(f"<p>{text}</p>" for text in texts)
    items = "".join(f"<li>{text}</li>" for text in texts)
    return f"<ul>{items}</ul>" if kind == "bullet" else f'<ol type="{_LIST_TYPES[kind]}">{items}</ol>'


def _note(element: Element, scheme: Scheme) -> str:
    kind = element.get("type", "")
    heading = tr("Warning") if kind == "warning" else tr("Note")
    if kind in ("note", "warning"):  # the CPC numbers paragraphs whenever there are several
        kind = "number" if len(element) > 1 else ""
    return f"<h4>{_escape(heading)}</h4>{_paragraphs(element, scheme, kind)}"


def _subnote(element: Element, scheme: Scheme) -> str:
    return _paragraphs(element, scheme, element.get("type", ""))


def _class_reference(element: Element, scheme: Scheme) -> str:
    written = element.text or ""
    target = {"cpc": Scheme.CPC, "ipc": Scheme.IPC}.get(element.get("scheme", "cpc"))
    return link(target, written) if target else _escape(written)


def _ipc_title_part(element: Element, scheme: Scheme) -> str:
    own = "".join(_render(child, scheme) for child in element if _name(child) != "entryReference").strip()
    references = "; ".join(_inside(each, scheme).strip() for each in element.iterchildren("{*}entryReference"))
    return f'{own} <span class="reference">({references})</span>' if references else own


def _ipc_range(element: Element, scheme: Scheme) -> str:
    return "-".join(link(scheme, written) for name in ("ref", "endRef") if (written := element.get(name)))


def _ipc_index_entry(element: Element, scheme: Scheme) -> str:
    own = "".join(_render(child, scheme) for child in element if _name(child) != "indexEntry")
    below = "".join(_render(child, scheme) for child in element.iterchildren("{*}indexEntry"))
    return f"<li>{own}<ul>{below}</ul></li>" if below else f"<li>{own}</li>"


def _ipc_anchor(element: Element, scheme: Scheme) -> str:
    """In a definition. Only a symbol becomes a link, never an address."""
    label, symbol = _inside(element, scheme), ClassSymbol.try_parse(element.get("href", ""))
    return link(scheme, symbol.text, _strip(label).strip()) if symbol and not symbol.is_uspc else label


def _ipc_section(heading: str) -> Rule:
    return lambda element, scheme: f"<h5>{_escape(tr(heading))}</h5>{_inside(element, scheme)}"


def _uspc_reference(element: Element, scheme: Scheme) -> str:
    label = (element.text or "").strip()
    main = ClassSymbol.try_parse(element.get("ref", "")[:4] + "S000000")
    # The printed number is more often right than the identifier.
    target = "" if main is None else main.text if _name(element) == "classnum" else f"{main}/{label}"
    before = "– " if _name(element) == "endnum" else ""
    after = "+" if element.get("range", "").lower() == "p" else ""
    return f" {before}{link(scheme, target, label)}{after} "


def _uspc_note(element: Element, scheme: Scheme) -> str:
    number, text = _escape(element.get("notenum", "")), _inside(element, scheme).lstrip()
    return f"<p>{number} {text[3:]}" if text.startswith("<p>") else f"<p>{number} {text}</p>"


def _uspc_record(element: Element, scheme: Scheme) -> str:
    return "<li>{}</li>".format(re.sub("</?p>", " ", _inside(element, scheme)))


def _uspc_emphasis(element: Element, scheme: Scheme) -> str:
    tag = {"b": "b", "u": "u"}.get(element.get("emph", ""), "i")
    return f"<{tag}>{_inside(element, scheme)}</{tag}>"


_COMMON: dict[str, Rule] = {
    **{tag: _between(f"<{tag}>", f"</{tag}>") for tag in ("sub", "sup", "u", "b", "i", "pre")},
    "br": _between("<br>"),
    "table": _between(_TABLE, "</table>"),
    **dict.fromkeys(("row", "table-row", "tr"), _between("<tr>", "</tr>")),
    **dict.fromkeys(("entry", "table-column", "td"), _between("<td>", "</td>")),
    "note": _note,
    "subnote": _subnote,
}
_CPC: dict[str, Rule] = {
    "class-title": _parts,
    "CPC-specific-text": _bracketed(" {", "}"),
    "CPC-specific-note": _bracketed("{", "}"),
    "reference": _bracketed(' <span class="reference">(', ")</span>"),
    "class-ref": _class_reference,
    "media": lambda element, _: _image(element.get("file-name", "")),
    **dict.fromkeys(("classification-symbol", "definition-title"), lambda *_: ""),
    "section-title": _between("<h5>", "</h5>"),
    "paragraph-text": _between("<p>", "</p>"),
    "list": _between("<ul>", "</ul>"),
    "list-item": _between("<li>", "</li>"),
}
# The 2013 layout writes special characters as empty elements.
_IPC_CHARACTERS = {
    "nbsp": "\xa0", "llinkt": "&gt;", "rlinkt": "&lt;", "llinkthree": "⚞", "rlinkthree": "⚟", "dbond": "=",
    "tbond": "≡", "larrow": "←", "rarrow": "→", "regist": "®", "ge": "≥", "le": "≤", "gt": "&gt;", "lt": "&lt;",
    "degree": "°", "alpha": "α", "beta": "β", "omega": "ω", "tm": "™", "cr": "<br> ", "oe": "œ", "OE": "Œ",
    "ldash": "—", "emdash": "—", "endash": "–",
}  # fmt: skip
# The parts of a definition, which have no titles in the file. What they hold is XHTML.
_IPC_SECTIONS = {
    "DEFINITION-STATEMENT": tr_noop("Definition statement"),
    "LARGESUBJECTS": tr_noop("Relationships with other places"),
    "LIMITINGREFERENCES": tr_noop("Limiting references"),
    "APPLICATIONORIENTEDREFERENCES": tr_noop("Application-oriented references"),
    "REFERENCESOUTOFARESIDUALPLACE": tr_noop("References out of a residual place"),
    "INFORMATIVEREFERENCES": tr_noop("Informative references"),
    "SPECIALRULES": tr_noop("Special rules of classification"),
    "GLOSSARYOFTERMS": tr_noop("Glossary"),
    "SYNONYMSANDKEYWORDS": tr_noop("Synonyms and keywords"),
}
_IPC: dict[str, Rule] = {
    **{name: _ipc_section(heading) for name, heading in _IPC_SECTIONS.items()},
    **{tag: _between(f"<{tag}>", f"</{tag}>") for tag in ("p", "div", "ul", "ol", "li")},
    "th": _between("<td><b>", "</b></td>"),
    "strong": _between("<b>", "</b>"),
    "em": _between("<i>", "</i>"),
    "a": _ipc_anchor,
    **{name: _between(character) for name, character in _IPC_CHARACTERS.items()},
    "symbol": lambda element, _: _escape(element.get("character")),
    "title": _parts,
    "titlePart": _ipc_title_part,
    "sref": _ipc_range,
    "mref": _ipc_range,
    "img": lambda element, _: _image(element.get("src", "")),
    "references": _between(" ", " "),
    "orphan": _between("<br>"),
    "index": _headed(tr_noop("Index"), "<ul>", "</ul>"),
    "indexEntry": _ipc_index_entry,
}
_USPC: dict[str, Rule] = {
    **dict.fromkeys(("para", "scdesc", "forintro"), _between("<p>", "</p>")),
    **dict.fromkeys(("classnum", "subnum", "endnum"), _uspc_reference),
    **dict.fromkeys(("note1", "note2", "note3"), _uspc_note),
    **dict.fromkeys(("srecord", "crecord"), _uspc_record),
    "subscrpt": _between("<sub>", "</sub>"),
    "supscrpt": _between("<sup>", "</sup>"),
    "emphasis": _uspc_emphasis,
    "graphic": lambda element, _: _image(element.get("filename", "")),
    "figure": _between("<p>", "</p>"),
    "clstitle": _between("<i>", "</i>, "),
    "term": _between("<h5>", "</h5>"),
    "glossary": _headed(tr_noop("Glossary")),
    "linesect": _headed(tr_noop("Lines with other classes")),
    "srchin": _headed(tr_noop("See or search this class"), "<ul>", "</ul>"),
    "srchout": _headed(tr_noop("See or search other classes"), "<ul>", "</ul>"),
}
_RULES = {Scheme.CPC: _COMMON | _CPC, Scheme.IPC: _COMMON | _IPC, Scheme.USPC: _COMMON | _USPC}
