"""The hint shown for a document that has no text."""

from patviewer.model.language import tr
from patviewer.ui.framework.commands import Commands, native


def no_text_hint(commands: Commands) -> str:
    recognise = _named(commands, "recognition.document")
    return tr("This document has no text to look in. {recognise} reads it from the pages.", recognise=recognise)


def no_bibliography_hint(commands: Commands) -> str:
    return tr(
        "No bibliography is known. {recognise} reads it from the front page; {correct} lets you type it.",
        recognise=_named(commands, "recognition.document"),
        correct=_named(commands, "library.correct"),
    )


def _named(commands: Commands, name: str) -> str:
    """With its key in force: `“Recognise text” (Ctrl+R)`."""
    title = next(command.title for command in commands if command.name == name).removesuffix("…")
    return " ".join([tr("“{title}”", title=title), *(f"({native(key)})" for key in commands.keys(name)[:1])])
