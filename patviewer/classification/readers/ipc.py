"""WIPO's master files: the scheme in today's layout and that of 2013, definitions, catchwords and illustrations."""

import html
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from patviewer.classification.drafts import (
    Annotation,
    Draft,
    EditionDraft,
    GuidanceHeading,
    branch_of,
    edition_in_path,
    edition_name,
    level_above,
)
from patviewer.classification.entries import Edition, EntryFlag, Illustration
from patviewer.classification.readers.batches import blaming, head_text
from patviewer.classification.rendering import plain_title
from patviewer.classification.snippets import snippet
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.system.files import File
from patviewer.system.markup import Element, root_name, stream_xml, text_of

_DOTS = {kind: dots for dots, kind in enumerate("123456789ABCDEF", 1)}
_HEADINGS = ("t", "g")
_NOTES = ("n", "i")
_IGNORED = ("l", "d")  # a rule under a heading, a deleted entry
_REPORT_EVERY = 2000


def is_scheme(file: File) -> bool:
    return root_name(file.head) in ("IPCScheme", "revisionPeriods", "staticIpc")


def is_catchwords(file: File) -> bool:
    return root_name(file.head) == "IPCCatchwordIndex"


def is_definitions(file: File) -> bool:
    return root_name(file.head) in ("IPCDefinitions", "IPC-DEFINITIONS")


def is_illustrations(file: File) -> bool:
    return root_name(file.head) == "IPCIllustrations"


def root_attribute(file: File, name: str) -> str:
    match = re.search(rf"""<(?:\w+:)?IPC[\w-]+[^>]*?\s{name}\s*=\s*["']([^"']*)""", head_text(file))
    return match[1] if match else ""


@dataclass
class _Volume:
    """One language of one edition, while it is read. Headings and notes come before or after their entries."""

    delivery: EditionDraft
    headings: dict[str, tuple[GuidanceHeading, str]] = field(default_factory=dict)  # by first symbol, with the last
    notes: dict[str, str] = field(default_factory=dict)

    def read(self, body: Element, item: Element) -> None:
        kind = item.get("kind", "")
        if kind in _IGNORED or item.get("isDead") == "Y":
            return
        symbol = _symbol(item)
        title = body.find("{*}title")
        if kind in _NOTES or title is None:
            self.notes[symbol] = self.notes.get(symbol, "") + snippet(body)
        elif kind in _HEADINGS:
            last = ClassSymbol.try_parse(item.get("endSymbol", ""))
            self.headings[symbol] = GuidanceHeading(plain_title(title, Scheme.IPC), snippet(title)), str(last or symbol)
        else:
            draft = self.delivery.drafts[symbol]
            draft.title, draft.title_xml = plain_title(title, Scheme.IPC), snippet(title)

    def open(self, item: Element, parent: str) -> str:
        """Returns the parent of the entries inside this one."""
        kind = item.get("kind", "")
        if kind in (*_HEADINGS, *_NOTES, *_IGNORED) or item.get("isDead") == "Y":
            return parent
        symbol = _symbol(item)
        traits = EntryFlag.INDEXING if item.get("entryType") == "I" else EntryFlag.NONE
        above = parent if parent and parent != symbol else level_above(symbol)
        self.delivery.add(Draft(symbol, above, "", _DOTS.get(kind, 0), traits=traits))
        return symbol

    def finish(self) -> EditionDraft:
        in_force: dict[str, tuple[GuidanceHeading, str]] = {}  # by the parent of the entries that it covers
        for symbol, draft in self.delivery.drafts.items():
            draft.notes_xml = self.notes.get(symbol, "")
            if covering := self.headings.get(symbol) or in_force.get(draft.parent):
                in_force[draft.parent] = covering
                if ClassSymbol(symbol).padded <= ClassSymbol(covering[1]).padded:
                    draft.heading = covering[0]
        return self.delivery


def _symbol(item: Element) -> str:
    return ClassSymbol.parse(item.get("symbol", "")).text


def read_scheme(files: Sequence[File], progress: Progress) -> list[EditionDraft]:
    """A file in the 2013 layout holds several languages, and so gives several deliveries."""
    (file,) = files
    volumes: list[_Volume] = []
    parents = [""]
    with blaming(file), file.open() as stream:
        events = stream_xml(stream, "{*}IPCScheme", "{*}staticIpc", "{*}ipcEntry", "{*}textBody")
        for count, (event, element) in enumerate(events):
            if count % _REPORT_EVERY == 0:
                progress.report(stream.tell(), file.size, file.path.name)
            name, holder = str(element.tag).rpartition("}")[2], element.getparent()
            if name in ("IPCScheme", "staticIpc"):
                volumes += [_Volume(EditionDraft(_edition(element)))] if event == "start" else []
            elif not volumes or holder is None:
                continue
            elif name == "textBody":
                if event == "end":
                    volumes[-1].read(element, holder)
            elif event == "start":
                parents.append(volumes[-1].open(element, parents[-1]))
            else:
                parents.pop()
                element.clear()
    return [volume.finish() for volume in volumes]


def _edition(root: Element) -> Edition:
    language, holder = root.get("lang", "en"), root.getparent()
    if holder is not None:  # <en>, <fr> or <translation lang="DE">
        language = holder.get("lang") or (str(holder.tag) if holder.tag in ("en", "fr") else language)
    return Edition(Scheme.IPC, edition_name(root.get("edition", "")), language=language_code(language))


def language_code(written: str) -> str:
    """Two letters, since the code becomes part of a file's name."""
    match = re.match("[a-z]{2}", written.lower())
    return match[0] if match else "en"


def read_definitions(file: File) -> Iterator[Annotation]:
    edition = edition_name(root_attribute(file, "edition")) or edition_in_path(file.path)
    with file.open() as stream:
        for event, definition in stream_xml(stream, "{*}IPC-DEFINITION"):
            if event == "end":
                symbol = ClassSymbol.parse(definition.get("IPC", "")).text
                yield Annotation(symbol, branch_of(symbol), edition, snippet(definition))
                definition.clear()


def read_catchwords(file: File) -> Iterator[Annotation]:
    """One annotation for each symbol that a catchword names. A range is entered under its first symbol."""
    edition = edition_name(root_attribute(file, "edition"))
    with file.open() as stream:
        for event, entry in stream_xml(stream, "{*}CWEntry"):
            if event == "end":
                words = f"<catchword>{html.escape(_catchword(entry))}</catchword>"
                for reference in entry.iterfind("{*}CWReferences/*"):
                    if symbol := ClassSymbol.try_parse(reference.get("ref", "")):
                        yield Annotation(symbol.text, "", edition, words)
                entry.clear()


def _catchword(entry: Element) -> str:
    """Most entries repeat the catchword that they stand under; the others get it in front."""
    words = text_of(entry.find("{*}CWIndication"))
    for above in entry.iterancestors("{*}CWEntry"):
        lead = text_of(above.find("{*}CWIndication"))
        if not all(word[:5] in words.upper() for word in re.findall(r"\w{3,}", lead.upper())):
            words = f"{lead}: {words}"
    return words


def read_illustrations(file: File) -> Iterator[tuple[str, Illustration]]:
    """Each with its symbol, in the order of the sequence numbers in their labels."""
    with file.open() as stream:
        for event, group in stream_xml(stream, "{*}illustrations"):
            holder = group.getparent()
            if event == "end" and holder is not None:
                found = [_illustration(element) for element in group.iterchildren("{*}illustration")]
                yield from ((_symbol(holder), each) for each in sorted(found, key=_sequence))
                group.clear()


def _illustration(element: Element) -> Illustration:
    names = [name for each in element.iter("{*}*") if (name := each.get("src"))]
    return Illustration(element.get("label", ""), element.get("type") == "definition", tuple(dict.fromkeys(names)))


def _sequence(illustration: Illustration) -> int:
    number = illustration.label.rpartition("_")[2]
    return int(number) if number.isdecimal() else 0
