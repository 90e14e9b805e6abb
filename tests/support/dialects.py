"""Writes a tree in each dialect, by that dialect's own description and with none of the product's compilers."""

from datetime import timedelta

from patviewer.eql.tree import (
    And,
    Class,
    Dates,
    Near,
    Not,
    Number,
    Or,
    Scope,
    TextUnit,
    Together,
    Words,
)
from tests.support.queries import FIRST_DAY, NUMBERS, SYMBOLS

_WORDS = ["bolt", "Bolzen", "nut", "Müller", "Straße", "toe", "Tür", "bol*", "to?", "M#ller", "*bolzen"]
_SCOPES = (Scope.TITLE, Scope.ABSTRACT, Scope.CLAIMS, Scope.DESCRIPTION, Scope.APPLICANT)
_FIELDS = (*_SCOPES, Scope.PUBLICATION_NUMBER, Scope.PUBLICATION_DATE, Scope.IPC)


def random_tree(chance, writer, depth=2):
    if depth and chance.random() < 0.7:
        one, other = (random_tree(chance, writer, depth - 1) for _ in range(2))
        return chance.choice([And((one, other)), Or((one, other)), And((one, Not(other)))])
    scope, (one, other) = chance.choice(_SCOPES[:4]), chance.sample(_WORDS, 2)
    first = FIRST_DAY + timedelta(chance.randrange(400))
    terms = [
        Words(chance.choice(_SCOPES), (one,)),
        Words(scope, (one, other)),
        Number(Scope.PUBLICATION_NUMBER, str(chance.choice(NUMBERS).without_kind())),
        Dates(Scope.PUBLICATION_DATE, first, first + timedelta(chance.randrange(300))),
        Class(Scope.IPC, chance.choice(SYMBOLS)),
    ]
    if writer.units:
        terms += [Near(scope, (one,), (other,), chance.randrange(3), ordered) for ordered in (False, True)]
        terms += [Together(scope, unit, (Words(scope, (one,)), Words(scope, (other,)))) for unit, _ in writer.units]
    return chance.choice(terms)


class Writer:
    joins = ("AND", "OR", "NOT")
    units = ()
    wildcards = ("*", "?", "#")

    def write(self, node):
        match node:
            case And((one, Not(other))):
                return f"({self.write(one)} {self.joins[2]} {self.write(other)})"
            case And((one, other)) | Or((one, other)):
                return f"({self.write(one)} {self.joins[isinstance(node, Or)]} {self.write(other)})"
        field = self.fields.split()[_FIELDS.index(node.scope)]
        match node:
            case Words(_, words):
                value = self.word(words[0]) if len(words) == 1 else self.phrase(*map(self.word, words))
            case Near(_, (one,), (other,), distance, ordered):
                value = f"({self.word(one)} {self.near(distance, ordered)} {self.word(other)})"
            case Together(_, unit, (one, other)):
                value = f"({self.word(*one.words)} {dict(self.units)[unit]} {self.word(*other.words)})"
            case Dates(_, first, last):
                return self.period(field, first, last)
            case Number(_, text) | Class(_, text):
                value = str(text)
        return self.term.format(field=field, value=value)

    def word(self, word):
        return word.translate(str.maketrans(dict(zip("*?#", self.wildcards, strict=True))))

    def phrase(self, one, other):
        return f'"{one} {other}"'


class Espacenet(Writer):
    syntax, fields, term = "espacenet", "ti ab claims desc pa pn pd ipc", "{field} all {value}"
    units = tuple((unit, f"prox/unit={unit}") for unit in TextUnit)

    def phrase(self, one, other):
        return f"({one} prox/ordered {other})"

    def word(self, word):
        return f'"{word}"'

    def near(self, distance, ordered):
        return f"prox/distance<{distance + 1}" + "/ordered" * ordered

    def period(self, field, first, last):
        return f'{field} within "{first:%Y%m%d} {last:%Y-%m-%d}"'


class Ikofax(Writer):
    syntax, fields, term = "ikofax", "TI AB CL DE PA PN PUB IC", "{value}/{field}"
    joins = ("UND", "ODER", "NICHT")
    units = ((TextUnit.PARAGRAPH, "(P)"),)
    wildcards = ("?", "#", "!")

    def phrase(self, one, other):
        return f"{one}(W){other}"

    def near(self, distance, ordered):
        return f"({distance or ''}{'W' if ordered else 'A'})"

    def period(self, field, first, last):
        return f"({field}>={first:%d.%m.%Y} UND {field}<={last:%d.%m.%Y})"


class ExpertMode(Ikofax):
    term = "{field}={value}"


class PublicSearch(Writer):
    syntax, fields, term = "uspto", "ti ab clm spec as pn pd ipc", "{value}.{field}."
    units = ((TextUnit.SENTENCE, "with"), (TextUnit.PARAGRAPH, "SAME"))
    wildcards = ("$", "$1", "?")

    def near(self, distance, ordered):
        return f"{'adj' if ordered else 'near'}{distance + 1}"

    def period(self, field, first, last):
        return f"@{field}>={first:%Y%m%d}<={last:%Y%m%d}"


class OldUsptoForm(PublicSearch):
    fields, term = "TTL ABST ACLM SPEC AN PN ISD ICL", "{field}/{value}"
    joins = ("AND", "OR", "ANDNOT")
    units = ()

    def period(self, field, first, last):
        return f"{field}/{first.month}/{first.day}/{first.year}->{last:%m/%d/%Y}"


WRITERS = [Espacenet(), Ikofax(), ExpertMode(), PublicSearch(), OldUsptoForm()]
