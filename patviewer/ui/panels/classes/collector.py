"""Puts classes into the case's basket, and keeps the query in step with it."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject

from patviewer.casework.basket import Basket, BasketClass
from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.ui.panels.classes.context import ClassesContext


class ClassCollector(QObject):
    def __init__(self, context: ClassesContext, parent: QObject) -> None:
        super().__init__(parent)
        self._context = context
        self._case, self._written = context.case.id, self.basket.query
        self._listed = ""
        self._waiting: list[tuple[Scheme, ClassSymbol, bool, bool]] = []
        context.case.details_changed.connect(self._follow)
        context.events.basket_wanted.connect(partial(self.add, with_below=False))

    @property
    def basket(self) -> Basket:
        return self._context.case.details.basket

    def add(self, scheme: Scheme, symbol: ClassSymbol, *, with_below: bool, as_new_group: bool = False) -> None:
        """One at a time, so that they arrive in the order of the keys."""
        self._waiting.append((scheme, symbol, with_below, as_new_group))
        if len(self._waiting) == 1:
            self._read_next()

    def change(self, title: str, basket: Basket) -> None:
        case = self._context.case
        case.change(title, replace(case.details, basket=basket))

    def write(self) -> None:
        """Also where the query has lost the basket's clause, or never had it."""
        search, listed, self._listed = self._context.results.search, self._listed, ""
        if listed and search and search.text == listed:  # joined with `and`, it would leave no hits
            self._context.events.clause_replaced.emit(listed, "")
        old, self._written = self._written, self.basket.query
        self._context.events.clause_replaced.emit(old, self._written)

    def list_documents(self, term: str) -> None:
        """A look at one class. Its term gives way to the basket's clause."""
        self._listed = term
        self._context.events.search_wanted.emit(term)

    def search(self) -> None:
        self.write()
        self._context.events.query_submitted.emit()

    def _follow(self) -> None:
        if self._case != self._context.case.id:  # another case has its own query
            self._case, self._written = self._context.case.id, self.basket.query
        elif self._written != self.basket.query:
            self.write()

    def _read_next(self) -> None:
        from patviewer.services.collecting import basket_class

        def finish(answer: BasketClass | PatviewerError) -> None:
            if isinstance(answer, PatviewerError):
                context.tasks.failed.emit(str(answer))
            else:
                self._take(answer, as_new_group)
            del self._waiting[0]
            if self._waiting:
                self._read_next()

        context, (scheme, symbol, with_below, as_new_group) = self._context, self._waiting[0]
        read = partial(basket_class, context.schemes, scheme, symbol, with_below)
        context.tasks.run(lambda _: read(), finish, finish, lane=context.lane)

    def _take(self, new: BasketClass, as_new_group: bool) -> None:
        basket = self.basket.moving(new, len(self.basket.groups)) if as_new_group else self.basket.adding(new)
        self.change(tr("Add to the basket"), basket)
        self.write()
        self._context.events.notice.emit(
            tr(
                "{symbol} is in the basket. Classes there: {count}",
                symbol=new.symbol.printed,
                count=len(basket.classes),
            )
        )
