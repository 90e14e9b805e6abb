"""Joins printed lines into running text, and keeps both readings of a word that a line's end has broken."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise

HYPHENS = "-\u00ad\u2010\u2011¬"
_PUNCTUATION = ".,;:()[]\"'“”‘’!?"
_HEAD = re.compile(r"[^\W\d_]+$")
_TAIL = re.compile(r"[^\W\d_]+")
_UNSPACED = re.compile("[\u3000-\u30ff\u3400-\u9fff\uff00-\uffef]")
_CONJUNCTIONS = frozenset(("und", "oder", "and", "or", "bzw", "sowie", "et", "ou", "bis", "to"))
_SMALL_WORDS = frozenset(
    "a the of and to is are was were that which with by from this these those said each such than then when has have "  # noqa: SIM905
    "had not its their may can will would should been also into one two if so we but only both all any in be as at "
    "for or an on it".split()
)
_ALSO_SYLLABLES = frozenset(("in", "be", "as", "at", "for", "or", "an", "on", "it", "with", "can"))
_KEEP_HYPHEN = frozenset(("non", "self", "well", "half", "cross", "so"))
_ENDS_COMPOUND = frozenset(("based", "shaped", "type", "free", "containing", "resistant", "related", "specific"))
_PREFIXES = frozenset(
    "ab ac ad ap com con cor de dis em en ex im inter ob per pre pro re sub sup sur trans un".split()  # noqa: SIM905
)
_SUFFIX = re.compile(
    r"(?:[^aeiou]{0,2}(?:ings?|ed|ly|ers?|ors?|ions?|ional|ity|ities|ives?|ively|ous|ously|ents?|ants?|ences?|ances?|ic"
    r"|ics|ical|ically|ally|ial|ially|ures?|ized?|izing|ations?|ating|ated|ately|ary|ory)|ments?|ness|[bcp]les?|bly"
    r"|ties|ty|cy|ry|tal|nal|cal|lar|tus|ous|ful|ally)"
)
_WHOLE = re.compile(r".{3}(?:ly|ed|ing|ions?|ments?|ous|ive|ble|ness|ity|[^aeiousn]s|[^aeiou]es|ght|[^aeiou]y)$")
_CONTEXT = 60  # letters on either side of a second reading, so that a phrase is found through it


class Vocabulary:
    """The words that a document prints whole. Its own usage decides how a broken one is read."""

    def __init__(self, lines: Sequence[str]) -> None:
        self._inner = "\n".join([line[line.find(" ") + 1 : max(line.rfind(" "), 0)] for line in lines]).lower()
        self.words = {
            word.strip(_PUNCTUATION) for word in {*self._inner.split(), *"".join(lines[:1]).lower().split()[:-1]}
        }
        self.words.update(
            [part for word in self.words if "-" in word or "/" in word for part in re.split("[-/]", word)]
        )
        self._german = {"und", "der"} <= self.words and "the" not in self.words
        # Some layers leave out the hyphen at a line's end.
        pairs = pairwise(lines[:1500])
        ends = [(one[one.rfind(" ") + 1 :], other.partition(" ")[0].rstrip(".,")) for one, other in pairs]
        lost = sum(head + tail in self.words and head not in self.words and head.isalpha() for head, tail in ends)
        self._loses_hyphens = lost >= 2 + len(ends) // 150

    def joint(self, line: str, following: str) -> tuple[int, str, bool]:
        """How many letters to take off the line's end, what to put there, and whether it could be read otherwise."""
        last = line[-1]
        if last in HYPHENS and len(line) > 1 and line[-2] != " ":
            return self._hyphenated(line, following)
        if last > "\u2fff" or following[0] > "\u2fff":
            return self._asian(line, following)
        if not last.islower():
            return 0, " ", False
        head, tail = line[line.rfind(" ") + 1 :].lower(), following.partition(" ")[0].rstrip(_PUNCTUATION)
        words = self.words
        if head + tail not in words and (not self._loses_hyphens or (head in words and tail in words)):
            return 0, " ", False
        return self._unmarked(head, tail)

    def _hyphenated(self, line: str, following: str) -> tuple[int, str, bool]:
        found, rest = _HEAD.search(line, max(line.rfind(" "), 0), len(line) - 1), _TAIL.match(following)
        soft = line[-1] in "\u00ad¬"
        if not found or not rest:
            return 1, "-", False
        head, tail = found[0].lower(), rest[0].lower()
        whole = head + tail in self.words
        if tail in _CONJUNCTIONS and not whole and following[len(tail) : len(tail) + 1] in " ./" and not soft:
            return 1, "- ", False
        if following[0].isupper() and not (found[0].isupper() and len(head) > 1 and rest[0].isupper()) and not whole:
            return 1, "-", True
        apart = len(head) > 2 and len(tail) > 2 and head in self.words and tail in self.words
        compound = f"{head}-{tail}" in self.words
        if whole:
            known = head in self.words or tail in self.words
            return (
                1,
                "",
                compound or apart or (known and len(head) > 3 and len(tail) > 3 and not _SUFFIX.fullmatch(tail)),
            )
        likely = apart or len(head) == 1 or head in _KEEP_HYPHEN or tail in _ENDS_COMPOUND
        if compound or (likely and not self._german and not self._starts_a_word(head, tail)):
            return 1, "-", True
        return 1, "", not _SUFFIX.fullmatch(tail) or head in self.words

    def _asian(self, line: str, following: str) -> tuple[int, str, bool]:
        """Korean has blanks between words, but ends a line wherever it is full."""
        if "가" <= line[-1] <= "힣" and "가" <= following[0] <= "힣":
            head, tail = line[line.rfind(" ") + 1 :], following.partition(" ")[0].rstrip(_PUNCTUATION)
            whole = head + tail in self.words or not (head in self.words or tail in self.words)
            return 0, "" if whole else " ", True
        return 0, "" if _UNSPACED.match(line[-1]) or _UNSPACED.match(following[0]) else " ", False

    def _unmarked(self, word: str, following: str) -> tuple[int, str, bool]:
        found, rest = _HEAD.search(word), _TAIL.match(following)
        if not found or not rest or len(found[0]) < 2 or len(rest[0]) < 2 or not rest[0][1:].islower():
            return 0, " ", False
        head, tail = found[0], rest[0].lower()
        has_head, has_tail = head in self.words or head in _SMALL_WORDS, tail in self.words or tail in _SMALL_WORDS
        if head + tail in self.words:
            if not (has_head and has_tail):
                return 0, "" if self._loses_hyphens or not (has_head or has_tail) else " ", has_head or has_tail
            whole = self._loses_hyphens and f" {head} {tail} " not in self._inner
            return 0, "" if whole else " ", self._loses_hyphens
        if tail in _SMALL_WORDS or (head in _SMALL_WORDS and head not in _ALSO_SYLLABLES) or (has_head and has_tail):
            return 0, " ", False
        if self._starts_a_word(head, tail):
            return 0, "", has_head or has_tail
        if _WHOLE.search(head) and not (_SUFFIX.fullmatch(tail) and len(tail) < 5 and not has_tail):
            return 0, " ", False
        if (head in _PREFIXES and not has_head) or (_SUFFIX.fullmatch(tail) and not has_tail):
            return 0, "", True
        unknown = not (has_head or has_tail or rest[0][0].isupper() or self._has_stem(tail) or self._has_stem(head))
        return 0, "" if unknown and min(len(head), len(tail)) < 6 else " ", not has_tail or not has_head

    def _starts_a_word(self, head: str, tail: str) -> bool:
        """Another form of the whole word is printed."""
        return len(head) + min(len(tail), 4) >= 6 and self._has_prefix(head + tail[: max(3, len(tail) - 4)])

    def _has_stem(self, word: str) -> bool:
        return len(word) > 5 and self._has_prefix(word[: max(5, len(word) - 3)])

    def _has_prefix(self, prefix: str) -> bool:
        index = bisect_left(self._sorted, prefix)
        return index < len(self._sorted) and self._sorted[index].startswith(prefix)

    @cached_property
    def _sorted(self) -> list[str]:
        return sorted(self.words)


def join_lines(
    lines: Sequence[str], vocabulary: Vocabulary, fresh: Sequence[int] = ()
) -> tuple[str, list[int], tuple[int, ...]]:
    """The text, where each line starts in it, and its breaks. A line that is `fresh` stays on a line of its own."""
    parts: list[str] = []
    starts, breaks = [0], []
    length, line = 0, lines[0]
    for index in range(1, len(lines)):
        following = lines[index]
        cut, joint, doubtful = (0, "\n", False) if fresh and fresh[index] else vocabulary.joint(line, following)
        if cut:
            line = line[:-cut]
        if doubtful:
            breaks.append(length + len(line))
        if not joint and line[-1:].islower() and following[1:2].islower() and following[0].isascii():
            following = following[0].lower() + following[1:]
        parts += (line, joint)
        length += len(line) + len(joint)
        starts.append(length)
        line = following
    parts.append(line)
    return "".join(parts), starts, tuple(breaks)


def flowed(text: str) -> str:
    """A few printed lines as running text."""
    lines = [line for line in map(str.strip, text.split("\n")) if line]
    return join_lines(lines, Vocabulary(lines))[0] if lines else ""


def other_readings(text: str, breaks: Sequence[int]) -> Iterator[tuple[int, int, str]]:
    """For each break: where a stretch around it starts, how much longer it is when read the other way, and that."""
    for position in breaks:
        start = text.find(" ", position - _CONTEXT, position) + 1 if position > _CONTEXT else 0
        start = start if start or position <= _CONTEXT else position - _CONTEXT
        end = text.rfind(" ", position + 2, position + _CONTEXT) if position + _CONTEXT < len(text) else len(text)
        end = end if end > 0 else position + _CONTEXT
        if text[position : position + 1] in ("-", " "):
            yield start, -1, text[start:position] + text[position + 1 : end]
        else:
            yield start, 1, f"{text[start:position]} {text[position:end]}"
