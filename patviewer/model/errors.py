"""Every failure that a user should read about. The message is one plain sentence that names the cause."""


class PatviewerError(Exception):
    """It could not be done."""


class InputError(PatviewerError):
    """A query, number, symbol or file is not what it should be."""


class NotFoundError(PatviewerError):
    """The document, page or class is not there."""


class CancelledError(PatviewerError):
    """The user stopped the work."""


class DamagedError(PatviewerError):
    """A store does not hold what was written to it."""

    def __init__(self, message: str, cause: str = "") -> None:
        super().__init__(message)
        self.cause = cause  # what is wrong with it, as part of a sentence
