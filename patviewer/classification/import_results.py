"""What the import says became of a source."""

from collections.abc import Sequence

from patviewer.classification.merging import EditionSource, rank
from patviewer.model.language import tr, tr_noop
from patviewer.model.outcomes import Result

_NAMED_BRANCHES = 6


def verdict(source: EditionSource, sources: Sequence[EditionSource]) -> tuple[Result, str]:
    """Of one of the sources of a finished merge."""
    label = source.edition.label
    winner = max((each for each in sources if rank(each) > rank(source)), key=lambda each: each.taken, default=None)
    if winner and not source.taken:
        return Result.SKIPPED, f"{tr('{edition} was passed over.', edition=label)} {_reason(source, winner)}"
    if winner and source.taken < source.size:
        named = sorted(source.branches) or [tr("upper levels")]
        branches = ", ".join(named if len(named) <= _NAMED_BRANCHES else [*named[:_NAMED_BRANCHES], "…"])
        template = tr_noop("{edition} only fills gaps, entries: {count} ({branches}). The rest was passed over.")
        gaps = tr(template, edition=label, count=source.taken, branches=branches)
        return Result.IMPORTED, f"{gaps} {_reason(source, winner)}"
    sentences = [tr("{edition}, entries: {count}.", edition=label, count=source.taken)]
    for former in sources:
        has_lost = not former.is_new and former.taken < former.size
        if has_lost and former.edition != source.edition and rank(former) < rank(source):
            template = tr_noop("It replaces {former} in part.") if former.taken else tr_noop("It replaces {former}.")
            sentences.append(tr(template, former=former.edition.label))
    return Result.IMPORTED, " ".join(sentences)


def _reason(loser: EditionSource, winner: EditionSource) -> str:
    if winner.edition.grade > loser.edition.grade:
        return tr("{better} is richer.", better=winner.edition.label)
    if winner.edition.name == loser.edition.name:
        return tr("Another file has the same edition.")
    if loser.edition.name:
        return tr("{better} is newer.", better=winner.edition.label)
    return tr("{better} has a date.", better=winner.edition.label)
