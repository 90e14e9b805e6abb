"""The one shape in which hit lists are printed."""

import sys
from argparse import Namespace
from collections.abc import Mapping

from patviewer.cli.conventions import emit
from patviewer.model.hits import Cut, HitList
from patviewer.model.numbers import DocumentKey, PublicationNumber
from patviewer.model.unsearched import warnings_of


def emit_hits(arguments: Namespace, hits: HitList, titles: Mapping[DocumentKey, str], **more: object) -> None:
    rows = [
        {
            "number": str(key) if isinstance(key, PublicationNumber) else None,
            "id": str(key),
            "title": titles.get(key, ""),
        }
        for key in hits.keys
    ]
    warnings = (*hits.warnings, *warnings_of(hits.unsearched))
    data = {"total": hits.total, "truncated": hits.cut is not None, "hits": rows, "warnings": warnings, **more}
    summary = f"{len(rows)} of {hits.total} hits; the list was cut by {hits.cut}" if hits.cut else f"{hits.total} hits"
    if hits.cut is Cut.CEILING:
        data["total_is_ceiling"], summary = True, f"{len(rows)} of at least {hits.total} hits"
    emit(arguments, data, [*(f"{row['id']:20}{row['title']}".rstrip() for row in rows), summary])
    for warning in warnings:
        print(warning, file=sys.stderr)
