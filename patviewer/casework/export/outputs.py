"""The kinds of output that are made from a case."""

from enum import StrEnum

from patviewer.model.language import tr, tr_noop


class Output(StrEnum):
    """The values are what `case --as` takes."""

    REPORT = "report"
    CHART = "chart"
    DRAFT = "draft"

    @property
    def label(self) -> str:
        return tr(_LABELS[self])

    @property
    def suffixes(self) -> tuple[str, ...]:
        return (".docx", ".pdf", ".xlsx") if self is Output.CHART else (".docx", ".pdf")


_LABELS = {
    Output.REPORT: tr_noop("Search report"),
    Output.CHART: tr_noop("Feature chart"),
    Output.DRAFT: tr_noop("Draft for the action"),
}
