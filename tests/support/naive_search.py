"""What a query means, said as plainly as possible and with none of the product's matching code."""

import functools
import re
import unicodedata

from patviewer.eql.tree import NAME_SCOPES, And, Class, ClassReach, Dates, Near, Not, Number, Or, Scope, Words

UMLAUTS = {"a": "ä", "o": "ö", "u": "ü"}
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
        case Words(scope, words):
            return bool(places(words, scope, reading))
        case Near(scope, left, right, distance):
            pairs = [(a, b) for a in places(left, scope, reading) for b in places(right, scope, reading)]
            return any(max(a[0], b[0]) - min(a[1], b[1]) <= distance for a, b in pairs)
        case Dates(_, first, last):
            return bool(front.published) and first <= front.published <= last
        case Class(scope, symbol, reach):
            symbols = {Scope.CPC: front.cpc, Scope.USPC: front.uspc}.get(scope, front.all_ipc)
            if reach is ClassReach.TRUNCATED:
                return any(each.text.startswith(symbol.text) for each in symbols)
            return any(symbol in each.levels() for each in symbols)
        case Number(scope, text):
            return any(fits(text, form, loose=False) for form in number_forms(scope, reading))


def number_forms(scope, reading):
    front = reading.bibliography
    if scope is Scope.COUNTRY:
        return [reading.number.country]
    if scope is Scope.APPLICATION_NUMBER:
        return [front.application_number, front.application_country + front.application_number]
    if scope is Scope.PRIORITY_NUMBER:
        return [form for each in front.priorities for form in (each.number, each.country + each.number)]
    numbers = front.citations if scope is Scope.CITATION else [reading.number]
    return [start + each.serial + end for each in numbers for start in ("", each.country) for end in ("", each.kind)]


def places(phrase, scope, reading):
    front = reading.bibliography
    entries = {
        Scope.TITLE: [each.text for each in front.titles],
        Scope.ABSTRACT: [each.text for each in front.abstracts],
        Scope.CLAIMS: [each.text for each in reading.text.claims],
        Scope.DESCRIPTION: [each.text for each in reading.text.description],
        Scope.INVENTOR: front.inventors,
        Scope.APPLICANT: front.applicants,
    }[scope]
    words = [word for entry in entries for word in [*re.findall(r"\w+", plain(entry)), *GAP]]
    wanted = [(spelled_out(word), scope in NAME_SCOPES or word.isalnum()) for word in phrase]
    return [
        (start, start + len(phrase))
        for start in range(len(words) - len(phrase))
        if all(word and fits(one, word, loose) for (one, loose), word in zip(wanted, words[start:], strict=False))
    ]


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
