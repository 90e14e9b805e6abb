"""The library's documents that come nearest to a text, as a hit list."""

from patviewer.casework.sets import SimilarQuery
from patviewer.language.data import LanguageAids
from patviewer.language.texts import OTHER
from patviewer.language.words import subject_words
from patviewer.library.nearness.blocks import DamagedIndexError
from patviewer.library.nearness.neighbours import Neighbours, nearest
from patviewer.model.errors import InputError
from patviewer.model.hits import HitList
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.model.unsearched import Aspect, Lack, Unsearched
from patviewer.services.finding.patience import Patience
from patviewer.services.finding.preparing import aids_of, catch_up, nearness_index
from patviewer.services.stores import Stores


def require_subject(text: str, aids: LanguageAids) -> str:
    """The text's language."""
    language = aids.reader.language(text)
    if not subject_words(text, language):
        raise InputError(tr("Give some words that tell the subject."))
    return language


def similar_hits(stores: Stores, query: SimilarQuery, patience: Patience, progress: Progress) -> HitList:
    require_subject(query.text, stores.language.aids())
    if not (stores.library.database.path.exists() and stores.library.count()):
        return HitList(warnings=(tr("The library is empty."),))
    aids = aids_of(stores, patience, progress)
    index, language = nearness_index(stores, aids), aids.reader.language(query.text)

    def rank() -> Neighbours:
        catch_up(index, patience, progress)
        return nearest(index, query.text, query.limit, before=query.before, without=query.without)

    try:
        neighbours = rank()
    except DamagedIndexError:
        neighbours = rank()
    keys = tuple(each.key for each in neighbours.found)
    undated = (Unsearched(Aspect.DATE, neighbours.undated, Lack.PUBLISHED),) if query.before else ()
    return HitList(keys, len(keys), warnings=tuple(_warnings(neighbours, aids, language)), unsearched=undated)


def still_reading(waiting: int) -> str:
    message = tr(
        "Only words were compared, since the model has yet to read documents: {count}. "
        "The window does that meanwhile, and so does “patviewer language-data --index”."
    )
    return message.format(count=waiting)


def _warnings(neighbours: Neighbours, aids: LanguageAids, language: str) -> list[str]:
    warnings = aids.notes(language, crosses_languages=neighbours.has_german)
    if language != OTHER and aids.embedder:
        if neighbours.waiting:
            warnings.append(still_reading(neighbours.waiting))
        elif count := neighbours.uncovered:
            warnings.append(tr("Documents compared by words alone, because of their language: {count}.", count=count))
    if count := neighbours.wordless:
        warnings.append(tr("Documents not compared, as they have no title and no text: {count}.", count=count))
    return warnings
