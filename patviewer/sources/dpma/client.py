"""The client of DPMAconnectPlus: documents as PDF, and the search and the records of DPMAregister."""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import TypeVar
from urllib.parse import quote

from patviewer.eql.dpma_register import to_dpma_register
from patviewer.eql.tree import Query
from patviewer.model.documents import Document, Facsimile
from patviewer.model.errors import InputError, NotFoundError
from patviewer.model.families import Family
from patviewer.model.hits import Cut, HitList, SearchLimits
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey, PublicationNumber
from patviewer.model.progress import Progress
from patviewer.sources.dpma.faults import LoginError, UnclearError, fault_in
from patviewer.sources.dpma.file_numbers import file_number
from patviewer.sources.dpma.replies import RegisterHit, RegisterHits, RegisterRecord, read_hits, read_record
from patviewer.sources.logins import secret_variable
from patviewer.sources.plain_text import without_namespaces
from patviewer.sources.reply_checks import is_web_page, read_xml, unexpected
from patviewer.sources.source import AccessDeniedError, Answers, ClientSetup, OtherKindsError, SourceError, not_found
from patviewer.sources.whole_pdf import PDF_LIMIT, WholePdfClient
from patviewer.system.markup import Element
from patviewer.system.transport import UnreachableError
from patviewer.system.web import Request

T = TypeVar("T")

_GERMAN = ("DE", "DD")
_ALWAYS_LOOKED_UP = 25  # the first hits of a search; a later one only if its number does not follow from its file's
_FILES_OF_A_NUMBER = 3
_FILES_NAMED = 10
_REMEMBERED_HITS = 50_000
_KINDS = ("A1", "A", "U1", "T5", "B3", "C1", "T2", "B4", "C2")  # tried where the register does not tell the kind


class DpmaClient(WholePdfClient):
    def __init__(self, setup: ClientSetup) -> None:
        endpoint = setup.endpoint
        if setup.login is None:
            message = tr("{source} needs the login of a contract: enter it under Sources, or set {user} and {secret}.")
            raise SourceError(
                message.format(source=endpoint.name, user=endpoint.user_variable, secret=secret_variable(endpoint))
            )
        super().__init__(setup)
        self._login = setup.login
        self._hits: dict[DocumentKey, Document] = {}

    def check(self, progress: Progress) -> None:
        content = self._get("version", progress)
        if not content.strip() or is_web_page(content):
            raise unexpected(content, self.name)

    def search(self, query: Query, limits: SearchLimits, progress: Progress) -> HitList:
        deadline = time.monotonic() + limits.seconds
        found = self._search(to_dpma_register(query), progress, limits.seconds)
        hits = found.hits[: limits.hits]
        documents, unresolved = self._resolve(hits, deadline, progress)
        self._hits = (self._hits if len(self._hits) < _REMEMBERED_HITS else {}) | {each.key: each for each in documents}
        keys = tuple(dict.fromkeys(each.key for each in documents))
        warnings = [
            tr("{source} searches the German register only, and lists one publication a file.", source=self.name)
        ]
        if unresolved:
            files = ", ".join(unresolved[:_FILES_NAMED]) + (", …" if unresolved[_FILES_NAMED:] else "")
            message = tr(
                "Files that were found and are not listed, since no publication of them is known: {count} ({files})."
            )
            warnings.append(message.format(count=len(unresolved), files=files))
        if found.capped and found.total <= len(found.hits):
            return HitList(keys, found.total, Cut.CEILING, tuple(warnings))
        cut = Cut.HITS if unresolved or found.total > len(hits) else None
        return HitList(keys, found.total if cut else len(keys), cut, tuple(warnings))

    def brief(self, keys: Sequence[DocumentKey], progress: Progress) -> Answers:
        """What its searches have told, since the register takes a request for each file."""
        return super().brief(keys, progress) | {key: self._hits[key] for key in keys if key in self._hits}

    def family(self, number: PublicationNumber, progress: Progress) -> Family:
        if not (record := self._record_of(number, progress)):
            raise not_found(number, self.name)
        warning = tr(
            "{source} knows only the publications of this application, not its family abroad.", source=self.name
        )
        return record.family(number).with_warning(warning)

    def _document(self, number: PublicationNumber, progress: Progress) -> Document:
        """The PDF and the register's record are granted apart, and either is worth having without the other."""
        if number.country not in _GERMAN:  # the register's data is that of the German part
            return self._with_pdf(number, progress)
        try:
            record = self._record_of(number, progress)
        except (UnreachableError, LoginError):
            raise
        except (AccessDeniedError, SourceError) as error:
            remark = tr(
                "The pages of {document} came without the register’s data. {cause}", document=number, cause=error
            )
            return self._with_pdf(number, progress).with_remark(remark, provisional=isinstance(error, SourceError))
        if record is None:
            remark = tr("{source} gave no data from the register for {document}.", source=self.name, document=number)
            return self._with_pdf(number, progress).with_remark(remark, provisional=True)
        if not (member := record.publication(number)):
            return self._with_pdf(number, progress, record)
        registered = record.document(member)
        try:
            return replace(self._with_pdf(member.number, progress), bibliography=registered.bibliography)
        except AccessDeniedError as error:
            return replace(registered, facsimile=Facsimile.NO).with_remark(str(error))
        except NotFoundError:
            return replace(registered, facsimile=Facsimile.NO)

    def _with_pdf(
        self, number: PublicationNumber, progress: Progress, record: RegisterRecord | None = None
    ) -> Document:
        """`record` is that of the number's file, where it lists no such publication."""
        kinds = _KINDS if number.country in _GERMAN else ("A1", "A2")
        own = (number, *number.aliases()) if number.kind else ()
        candidates = dict.fromkeys((*own, *filter(number.covers, (replace(number, kind=kind) for kind in kinds))))
        unclear = None
        for each in candidates:
            try:
                return super()._document(each, progress)
            except AccessDeniedError:
                raise
            except NotFoundError:
                continue
            except UnclearError as error:
                unclear = error
        if record and (others := ", ".join(str(each.number) for each in record.publications)):
            raise OtherKindsError.of(number, self.name, others)
        raise unclear or not_found(number, self.name)

    def _download(self, number: PublicationNumber, progress: Progress) -> bytes:
        return self._get(f"getPatentpublikation_PDF/{number.depatis()}", progress)

    def _resolve(
        self, hits: Sequence[RegisterHit], deadline: float, progress: Progress
    ) -> tuple[list[Document], list[str]]:
        """Each hit's first publication, and the files for which none is known."""
        documents, unresolved = [], []
        for position, hit in enumerate(hits):
            record = None
            if (position < _ALWAYS_LOOKED_UP or not hit.number) and time.monotonic() < deadline:
                progress.report(position, len(hits))
                try:
                    record = self._record(hit.file, progress)
                except (AccessDeniedError, SourceError):
                    deadline = 0  # the others would fail too, and the warning counts what that costs
            if record and record.is_of(hit.file) and record.publications:
                documents.append(record.document(record.publications[0]))
            elif hit.number:
                documents.append(Document(hit.number, hit.bibliography))
            else:
                unresolved.append(hit.file)
        return documents, unresolved

    def _record_of(self, number: PublicationNumber, progress: Progress) -> RegisterRecord | None:
        """Only one that lists the number, since a check digit is worked out and a search may find more."""
        for file in self._files(number, progress):
            record = self._record(file, progress)
            if record and record.publication(number.without_kind()):
                return record
        return None

    def _files(self, number: PublicationNumber, progress: Progress) -> Iterator[str]:
        if likely := file_number(number):
            yield likely
        with suppress(InputError):
            hits = self._search(f"PN={number.without_kind()}", progress).hits
            yield from [hit.file for hit in hits if hit.file != likely][:_FILES_OF_A_NUMBER]

    def _record(self, file: str, progress: Progress) -> RegisterRecord | None:
        try:
            content = self._get(f"getRegisterInfo/{quote(file, safe='')}", progress)
        except AccessDeniedError:
            raise
        except (NotFoundError, UnclearError):
            return None
        return self._read(content, "dpma-patent-document", read_record)

    def _search(self, query: str, progress: Progress, seconds: float = 0) -> RegisterHits:
        try:
            content = self._get(f"search/{quote(query, safe='')}", progress, seconds)
        except AccessDeniedError:
            raise
        except NotFoundError as error:  # no hits are an empty list, so this is a refusal
            raise InputError(str(error)) from error
        found = self._read(content, "PatentHitList", read_hits)
        if found.message and not found.hits:
            raise InputError(tr("{source} rejected the query: {detail}.", source=self.name, detail=found.message))
        return found

    def _read(self, content: bytes, root: str, read: Callable[[Element], T]) -> T:
        return read_xml(content, (root,), lambda element: read(without_namespaces(element)), self.name)

    def _get(self, route: str, progress: Progress, seconds: float = 0) -> bytes:
        request = Request(f"{self._address}/{route}", None, self._login.header, PDF_LIMIT, seconds)
        reply = self._web.fetch(request, progress)
        if fault := fault_in(reply.content, self.name):
            raise fault
        self._web.require_success(reply)
        return reply.content
