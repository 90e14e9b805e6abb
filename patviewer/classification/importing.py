"""From scheme files to the index. An import may bring any mix of schemes, editions, languages and figures."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePath

from patviewer.classification.annex_building import update_annex
from patviewer.classification.annexes import AnnexKind
from patviewer.classification.drafts import Annotation, EditionDraft, edition_name
from patviewer.classification.entries import lacking_notice
from patviewer.classification.import_results import verdict
from patviewer.classification.index import ClassIndex
from patviewer.classification.readers import cpc, figures, ipc, title_list, uspc
from patviewer.classification.readers.batches import blaming
from patviewer.classification.storage import sole_writer
from patviewer.classification.tree_building import update_tree
from patviewer.model.errors import CancelledError, InputError, PatviewerError
from patviewer.model.language import tr, tr_noop
from patviewer.model.outcomes import Outcome, Result
from patviewer.model.progress import Progress
from patviewer.model.symbols import Scheme
from patviewer.system.collector import collector_paused
from patviewer.system.files import File


@dataclass(frozen=True)
class _Format:
    recognises: Callable[[File], bool]
    batch: Callable[[File], object]  # files of one folder for which this is equal are read as one
    read: Callable[[Sequence[File], Progress], list[EditionDraft]]


@dataclass(frozen=True)
class _AnnexFormat:
    recognises: Callable[[File], bool]
    read: Callable[[File], Iterator[Annotation]]
    kind: AnnexKind
    scheme: Scheme
    title: str


_FORMATS = (
    _Format(cpc.is_scheme, cpc.published, cpc.read_scheme),
    _Format(ipc.is_scheme, lambda file: file.path, ipc.read_scheme),
    _Format(uspc.is_class, lambda _: None, uspc.read_scheme),
    _Format(title_list.is_title_list, title_list.edition_of, title_list.read_scheme),
)
_DEFINITIONS = AnnexKind.DEFINITIONS
_ANNEX_FORMATS = (
    _AnnexFormat(cpc.is_definitions, cpc.read_definitions, _DEFINITIONS, Scheme.CPC, tr_noop("CPC definitions")),
    _AnnexFormat(ipc.is_definitions, ipc.read_definitions, _DEFINITIONS, Scheme.IPC, tr_noop("IPC definitions")),
    _AnnexFormat(ipc.is_catchwords, ipc.read_catchwords, AnnexKind.CATCHWORDS, Scheme.IPC, tr_noop("IPC catchwords")),
)


def is_scheme_file(file: File) -> bool:
    return figures.has_official_name(file) or _is_text(file)


def _is_text(file: File) -> bool:
    formats: Sequence[_Format | _AnnexFormat] = (*_FORMATS, *_ANNEX_FORMATS)
    return ipc.is_illustrations(file) or any(each.recognises(file) for each in formats)


def scheme_files(folder: Sequence[File]) -> list[File]:
    """Those of the files lying side by side that belong to a scheme, figures included. Unreadable ones do not."""
    ours: list[File] = []
    others: list[File] = []
    for file in folder:
        try:
            (ours if is_scheme_file(file) else others).append(file)
        except (InputError, OSError):
            continue
    return ours + figures.figures_among(others, beside_scheme=bool(ours))


def import_schemes(
    index: ClassIndex, files: Sequence[File], progress: Progress, unreadable: Iterable[PurePath] = ()
) -> list[Outcome]:
    """Takes every scheme file of one import together. What fails leaves its part of the index as it was.

    An archive with an unreadable member is left out whole, since the rest would make half an edition.
    """
    folders = {file.path.parent for file in files}
    spoilt = {
        path.parent: path.name for path in unreadable if path.parent in folders and not Path(path.parent).is_dir()
    }
    outcomes = [
        Outcome(str(archive), Result.FAILED, tr("Its scheme was not imported, since {file} is damaged.", file=name))
        for archive, name in spoilt.items()
    ]
    files = [file for file in files if file.path.parent not in spoilt]
    index.adopt_bundle()
    with sole_writer(index.folder, progress), collector_paused():
        outcomes += _import_trees(index, files, progress)
        index.renew_nesting()
        for form in _ANNEX_FORMATS:
            for batch in _batches(files, form.recognises, _annex_batch):
                outcomes.append(_attempt(batch, partial(_import_annex, index, form, batch, progress)))
        for file in filter(ipc.is_illustrations, files):
            outcomes.append(_attempt([file], partial(_import_illustrations, index, file)))
        for batch in _batches(files, lambda file: not _is_text(file), lambda _: None):
            outcomes.append(_attempt(batch, partial(_import_figures, index, batch, progress)))
    return outcomes


def _batches(files: Sequence[File], wanted: Callable[[File], bool], key: Callable[[File], object]) -> list[list[File]]:
    batches: dict[tuple[PurePath, object], list[File]] = defaultdict(list)
    for file in filter(wanted, files):
        batches[file.path.parent, key(file)].append(file)
    return list(batches.values())


def _origin(batch: Sequence[File]) -> str:
    return str(batch[0].path if len(batch) == 1 else batch[0].path.parent)


def _attempt(batch: Sequence[File], work: Callable[[], tuple[Result, str]]) -> Outcome:
    try:
        return Outcome(_origin(batch), *work())
    except CancelledError:
        raise
    except PatviewerError as error:
        return _failure(batch, error)


def _failure(batch: Sequence[File], error: PatviewerError) -> Outcome:
    cause = str(error).removeprefix(f"{batch[0].path.name}: " if len(batch) == 1 else "")
    return Outcome(_origin(batch), Result.FAILED, cause, file_at_fault=isinstance(error, InputError))


def _import_trees(index: ClassIndex, files: Sequence[File], progress: Progress) -> Iterator[Outcome]:
    trees: dict[tuple[Scheme, str], list[tuple[Sequence[File], EditionDraft]]] = defaultdict(list)
    for form in _FORMATS:
        for batch in _batches(files, form.recognises, form.batch):
            try:
                deliveries = [delivery for delivery in form.read(batch, progress) if delivery.drafts]
                if not deliveries:
                    raise InputError(tr("The file holds no classes."))
            except InputError as error:
                yield _failure(batch, error)
                continue
            for delivery in deliveries:
                trees[delivery.edition.scheme, delivery.edition.language].append((batch, delivery))
    for (scheme, language), brought in trees.items():
        try:
            sources = update_tree(index.tree_path(scheme, language), [each for _, each in brought], progress)
        except CancelledError:
            raise
        except PatviewerError as error:
            yield from (_failure(each, error) for each, _ in brought)
            continue
        with ClassIndex(index.folder, language).tree(scheme) as tree:
            gaps = [lacking_notice(lacking)] if (lacking := tree.lacking()) else []
        for (each, delivery), source in zip(brought, sources, strict=False):
            result, detail = verdict(source, sources)
            yield Outcome(_origin(each), result, " ".join((detail, *delivery.remarks, *gaps)))


def _annex_language(file: File) -> str:
    return ipc.language_code(ipc.root_attribute(file, "lang"))


def _annex_batch(file: File) -> object:
    return _annex_language(file), ipc.root_attribute(file, "edition")


def _import_annex(
    index: ClassIndex, form: _AnnexFormat, files: Sequence[File], progress: Progress
) -> tuple[Result, str]:
    def annotations() -> Iterator[Annotation]:
        for done, file in enumerate(files):
            progress.report(done, len(files), file.path.name)
            with blaming(file):
                found = list(form.read(file))
            if not found and len(files) == 1:
                raise InputError(tr("The file holds no classes."))
            yield from found

    language = _annex_language(files[0])
    path = index.annex_path(form.kind, form.scheme, language)
    count, edition = update_annex(path, language, annotations(), progress)
    return _taken(f"{tr(form.title)} {edition}".strip(), count)


def _import_illustrations(index: ClassIndex, file: File) -> tuple[Result, str]:
    with blaming(file):
        illustrations = list(ipc.read_illustrations(file))
    if not illustrations:
        raise InputError(tr("The file holds no classes."))
    edition = edition_name(ipc.root_attribute(file, "edition"))
    listed = index.pictures.list_illustrations(edition, illustrations)
    return _taken(f"{tr('IPC illustrations')} {edition}".strip(), len(illustrations) if listed else 0)


def _taken(label: str, count: int) -> tuple[Result, str]:
    if count:
        return Result.IMPORTED, tr("{edition}, entries: {count}.", edition=label, count=count)
    return Result.SKIPPED, tr("{edition}: passed over, since a newer edition is there.", edition=label)


def _import_figures(index: ClassIndex, files: Sequence[File], progress: Progress) -> tuple[Result, str]:
    def contents() -> Iterator[tuple[str, bytes]]:
        for done, file in enumerate(files):
            progress.report(done, len(files), file.path.name)
            with blaming(file):
                content = file.read()
            yield file.path.name, content

    index.pictures.add(contents())
    return Result.IMPORTED, tr("Figures of a scheme: {count}.", count=len(files))
