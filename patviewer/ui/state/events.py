"""The signals by which one panel asks something of another, without knowing it."""

from PySide6.QtCore import QObject, Signal

from patviewer.model.symbols import ClassSymbol


class Events(QObject):
    """It lives as long as the window, and so is the parent of the panels' objects that are no widgets."""

    notice = Signal(str)  # for the status bar
    class_wanted = Signal(object, ClassSymbol)  # with its Scheme: show it in the tree
    term_offered = Signal(str)  # add this EQL to the query
    basket_wanted = Signal(object, ClassSymbol)  # with its Scheme: put it into the case's basket
    clause_replaced = Signal(str, str)  # in the query, the second EQL takes the place of the first, or is added
    query_submitted = Signal()  # run the query as it stands
    search_wanted = Signal(str)  # run this EQL
    text_changed = Signal(object)  # the key of a document whose text has been recognised
    consent_wanted = Signal(str, object)  # to contact this source, and what to call once it is given
    correction_wanted = Signal(object, object)  # a document's key, and the FrontField to start at
    confirmation_wanted = Signal(object, object)  # a Document, and the FrontField of it that the user has found right
    reading_wanted = Signal(object)  # a `Lack`: recognise the library's documents that have it
    library_read = Signal()  # some of its documents have more text, or another
    closing = Signal()  # the last moment to save
    settings_wanted = Signal(str)  # the title of a page
    page_focus_wanted = Signal()
    stores_changed = Signal()  # the library or the schemes
    documents_moved = Signal(object)  # a sequence of `Move`s; emitted from any thread
