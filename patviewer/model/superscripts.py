"""Raised text as plain text that keeps its value: 10⁵ is not 105, and 20°C is not 200C."""

import re

DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹"

_PLAIN = "0123456789+-−–=()ni"
_RAISED = str.maketrans(_PLAIN, DIGITS + "⁺⁻⁻⁻⁼⁽⁾ⁿⁱ")
_STANDS_AS_IT_IS = re.compile(r"st|nd|rd|th|TM|er?|ème|[\W_]+")
_SPACED_DEGREE = re.compile(r"(?<=\d)( ?)(?:(?<= )[0O]|[o⁰])( ?)C\b")
_JOINED_DEGREE = re.compile(r"(?<![\w.(])(-?\d{1,4}(?:\.\d)?)0C\b")
_HEAT = re.compile(r"(?i:temp|heat|cool|dried|drying|warm|melt|boil|stor(?:ed|age)|incubat|stirr|anneal|°|\bRH\b|rpm)")


def raised(text: str, before: str = "") -> str:
    """In Unicode's superscripts where it has them all, and else behind a caret if a number comes `before` it."""
    bare = text.strip()
    if not bare or (_STANDS_AS_IT_IS.fullmatch(bare) and not set(bare) <= set(_PLAIN)):
        return text
    if bare in ("o", "O") and before.rstrip()[-1:].isdigit():
        return text.replace(bare, "°")
    if set(bare) <= set(_PLAIN + " "):
        return text.replace(
            bare, bare.replace(" ", "").translate(_RAISED) if " " not in bare else bare.translate(_RAISED)
        )
    if before[-1:].isdigit() or before[-1:] == ")" or bare[0] in "+-−" or re.fullmatch(r"\d+[./]\d+", bare):
        return text.replace(bare, f"^{bare}" if bare.isalnum() else f"^({bare})")
    return text


def with_degrees(text: str) -> str:
    """Where OCR took the ring for a digit. 300C may be a reference sign, so the words near it must speak of heat."""
    if not any(ending in text for ending in ("0C", "0 C", "oC", "o C", "OC", "O C", "⁰")):
        return text

    def degrees(match: re.Match[str]) -> str:
        is_heat = _HEAT.search(match.string, max(0, match.start() - 70), match.end() + 25)
        measured = re.search(
            r"(?:\b(?:at|to|of|about|and|from|between|above|below|than)|[\d±~=<>-]) ?$",
            match.string[max(0, match.start() - 9) : match.start()],
        )
        return f"{match[1]}°C" if is_heat and measured else match[0]

    return _JOINED_DEGREE.sub(degrees, _SPACED_DEGREE.sub(r"\1°\2C", text))
