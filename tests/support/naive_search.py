"""What a query means, said as plainly as possible and with none of the product's matching code."""

import functools
import re
import unicodedata

from patviewer.eql.tree import (
    NAME_SCOPES,
    And,
    Class,
    ClassReach,
    Dates,
    Near,
    NestedNear,
    Not,
    Number,
    Or,
    Scope,
    TextUnit,
    Together,
    Words,
)

UMLAUTS = {"a": "ä", "o": "ö", "u": "ü"}
IPC_KINDS = {
    Scope.IPC_ADVANCED_INVENTION: ["ai"],
    Scope.IPC_ADVANCED_ADDITIONAL: ["an"],
    Scope.IPC_CORE: ["ci", "cn"],
    Scope.IPC_BEFORE_REFORM: ["pre"],
}
GAP = [None] * 3  # between two names, titles, claims or paragraphs


def holds(node, reading):
    front = reading.bibliography
    match node:
        case And(parts):
            return all(holds(part, reading) for part in parts)
        case Or(parts):
            return any(holds(part, reading) for part in parts)
        case Not(part):
            return not holds(part, reading)
        case Words(scope, words) if scope not in NAME_SCOPES:
            return bool(places(words, scope, entries(scope, reading)))
        case Near(scope, ordered=False):
            return bool(stretches(node, entries(scope, reading)))
        case Words(scope) | Near(scope) | NestedNear(scope) | Together(scope):
            return any(holds_in(node, entry) for entry in entries(scope, reading))
        case Dates(scope, first, last):
            days = {Scope.FILING_DATE: [front.filed], Scope.PRIORITY_DATE: [each.filed for each in front.priorities]}
            return any(day and first <= day <= last for day in days.get(scope, [front.published]))
        case Class(scope, symbol, reach):
            symbols = classes(scope, front)
            if reach is ClassReach.TRUNCATED:
                return any(each.text.startswith(symbol.text) for each in symbols)
            return any(symbol in each.levels() for each in symbols)
        case Number(scope, text):
            return any(fits(text, form, loose=False) for form in number_forms(scope, reading))


def holds_in(node, entry):
    """In one name, title, claim or paragraph. The world's sentences end in an exclamation mark."""
    match node:
        case Together(scope, TextUnit.SENTENCE, parts) if scope not in NAME_SCOPES:
            return any(holds_in(And(parts), sentence) for sentence in entry.split("!"))
        case And(parts) | Together(_, _, parts):
            return all(holds_in(part, entry) for part in parts)
        case Or(parts):
            return any(holds_in(part, entry) for part in parts)
        case Not(part):
            return not holds_in(part, entry)
        case Words(scope, words) if scope in NAME_SCOPES:
            return all(len(places([word], scope, [entry])) >= words.count(word) for word in words)
        case _:
            return bool(stretches(node, [entry]))


def stretches(node, texts):
    match node:
        case Words(scope, words):
            return places(words, scope, texts)
        case Or(parts):
            return [each for part in parts for each in stretches(part, texts)]
        case Near(scope, left, right):
            lefts, rights = places(left, scope, texts), places(right, scope, texts)
        case NestedNear(_, left, right):
            lefts, rights = stretches(left, texts), stretches(right, texts)
    pairs = [(a, b) for a in lefts for b in rights if not node.ordered or a[1] <= b[0]]
    near = [(a, b) for a, b in pairs if max(a[0], b[0]) - min(a[1], b[1]) <= node.distance]
    return [(min(a[0], b[0]), max(a[1], b[1])) for a, b in near]


def classes(scope, front):
    if kinds := IPC_KINDS.get(scope):
        return [symbol for symbol, kind in front.ipc_kinds if kind in kinds]
    return {
        Scope.CPC: front.cpc,
        Scope.USPC: front.uspc,
        Scope.IPC: front.all_ipc,
        Scope.IPC_MAIN: front.ipc[:1],
        Scope.IPC_SECONDARY: front.ipc[1:],
    }[scope]


def number_forms(scope, reading):
    front = reading.bibliography
    if scope is Scope.COUNTRY:
        return [reading.number.country]
    if scope is Scope.KIND:
        return [reading.number.kind]
    if scope is Scope.APPLICATION_NUMBER:
        return [front.application_number, front.application_country + front.application_number]
    if scope is Scope.PRIORITY_NUMBER:
        return [form for each in front.priorities for form in (each.number, each.country + each.number)]
    numbers = front.citations if scope is Scope.CITATION else [reading.number]
    return [start + each.serial + end for each in numbers for start in ("", each.country) for end in ("", each.kind)]


def entries(scope, reading):
    front = reading.bibliography
    return {
        Scope.TITLE: [each.text for each in front.titles],
        Scope.ABSTRACT: [each.text for each in front.abstracts],
        Scope.CLAIMS: [each.text for each in reading.text.claims],
        Scope.DESCRIPTION: [each.text for each in reading.text.description],
        Scope.INVENTOR: front.inventors,
        Scope.APPLICANT: front.applicants,
    }[scope]


def places(phrase, scope, texts):
    words = [word for entry in texts for word in [*words_of(entry), *GAP]]
    wanted = [(spelled_out(word), scope in NAME_SCOPES or word.isalnum()) for word in phrase]
    return [
        (start, start + len(phrase))
        for start in range(len(words) - len(phrase))
        if all(word and fits(one, word, loose) for (one, loose), word in zip(wanted, words[start:], strict=False))
    ]


@functools.cache
def words_of(text):
    return re.findall(r"\w+", plain(text))


def plain(text):
    return "".join(each if each in "äöüß" else unicodedata.normalize("NFD", each)[0] for each in text.lower())


def spelled_out(word):
    return plain(word).replace("ä", "ae").replace("ö", "oe").replace("ü", "ue").replace("ß", "ss")


@functools.cache
def fits(pattern, word, loose):
    if not pattern:
        return not word
    first, rest = pattern[0], pattern[1:]
    if first in "*?#":
        lengths = {"*": range(len(word) + 1), "?": (0, 1), "#": (1,)}[first]
        return any(length <= len(word) and fits(rest, word[length:], loose) for length in lengths)
    options = [(first, rest)]
    if first in UMLAUTS:
        piece = first + "e" if rest.startswith("e") else first
        rest = pattern[len(piece) :]
        options = [(each, rest) for each in (UMLAUTS[first], *((first, first + "e") if loose and rest else (piece,)))]
    if pattern.startswith("ss"):
        options.append(("ß", pattern[2:]))
    return any(word.startswith(start) and fits(after, word[len(start) :], loose) for start, after in options)
