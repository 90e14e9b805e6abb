"""Gathers what helps to find classes from plain words: the dictionary, the model, and the library's own documents."""

from contextlib import suppress
from dataclasses import replace

from patviewer.classification.index import ClassIndex
from patviewer.classification.lexicon import Lexicon
from patviewer.classification.search.evidence import ClassEvidence, ClassifiedDocument
from patviewer.classification.search.finding import find, is_plain
from patviewer.classification.search.request import ClassHits, ClassRequest
from patviewer.language.data import LanguageAids
from patviewer.language.texts import OTHER
from patviewer.language.words import ENGLISH, GERMAN, all_words
from patviewer.library.nearness.neighbours import nearest
from patviewer.model.documents import Document
from patviewer.model.errors import CancelledError, PatviewerError
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.services.finding.patience import Patience
from patviewer.services.finding.preparing import aids_of, catch_up, nearness_index, title_vectors
from patviewer.services.finding.similar import still_reading
from patviewer.services.stores import Stores

_NEIGHBOURS = 30
_MOST_BLOCKS = {Patience.WINDOW: 1, Patience.COMMAND: 20}


def find_classes(
    stores: Stores, classes: ClassIndex, request: ClassRequest, patience: Patience, progress: Progress
) -> ClassHits:
    if not is_plain(classes, request):
        return find(classes, request)
    aids, notes, vectors = stores.language.aids(), [], None
    with classes.tree(request.scheme) as tree:
        is_foreign = not all(map(Lexicon(tree.db, tree.language).knows, filter(str.isalpha, all_words(request.text))))
        if is_foreign or aids.model_files:
            with suppress(PatviewerError):
                aids = aids_of(stores, patience, progress)
        language = aids.reader.language(request.text)
        if tree.language == ENGLISH and language != OTHER and aids.embedder:
            if patience is Patience.COMMAND:
                with suppress(PatviewerError):
                    title_vectors(stores).build(tree, aids.embedder, progress)
            if (vectors := title_vectors(stores).of(tree)) is None:
                notes.append(tr("Only words were compared, since the model has yet to read this scheme."))
        is_english = tree.language == ENGLISH
        is_own_language = language == tree.language or (language == OTHER and tree.language not in (ENGLISH, GERMAN))
    documents, waiting = _neighbours(stores, aids, request, patience, progress)
    found = find(classes, request, ClassEvidence(aids, vectors, documents))
    if is_english or not is_own_language:
        notes += aids.notes(language, crosses_languages=is_foreign or not is_own_language, needs_model=is_english)
    return replace(found, advice=" ".join([*notes, *waiting]))


def _neighbours(
    stores: Stores, aids: LanguageAids, request: ClassRequest, patience: Patience, progress: Progress
) -> tuple[tuple[ClassifiedDocument, ...], list[str]]:
    """A library that cannot be used leaves the scheme's own evidence."""
    try:
        if not (stores.library.database.path.exists() and stores.library.count()):
            return (), []
        index = nearness_index(stores, aids)
        if not catch_up(index, patience, progress, _MOST_BLOCKS[patience]):
            return (), [tr("The library’s classes were left out, since it has yet to be indexed.")]
        neighbours = nearest(index, request.text, _NEIGHBOURS, classified=True)
        documents = stores.library.documents(each.key for each in neighbours.found)
    except CancelledError:
        raise
    except PatviewerError as error:
        return (), [str(error)]
    found = (
        ClassifiedDocument(str(each.key), symbols, each.merit, each.closeness)
        for each in neighbours.found
        if each.key in documents and (symbols := _symbols(documents[each.key], request.scheme))
    )
    return tuple(found), [still_reading(neighbours.waiting)] if neighbours.waiting and aids.embedder else []


def _symbols(document: Document, scheme: Scheme) -> tuple[ClassSymbol, ...]:
    """The CPC and the IPC mostly agree down to the main group, so each stands in for the other."""
    ipc, cpc = document.bibliography.ipc, document.bibliography.cpc
    return {Scheme.CPC: cpc or ipc, Scheme.IPC: ipc or cpc, Scheme.USPC: document.bibliography.uspc}[scheme]
