"""The language of a publication, as far as its number tells it."""

from patviewer.model.numbers import PublicationNumber

# Only offices with one language: not EP, WO, BE, CA, CH or LU, nor NL and the Nordic ones, which take English too.
_OFFICES = {
    "bg": "BG",
    "cs": "CZ",
    "de": "AT DD DE",
    "el": "GR",
    "en": "AU GB IE IN NZ PH US ZA",
    "es": "AR CL CO ES MX PE",
    "fr": "FR MC",
    "hu": "HU",
    "it": "IT",
    "ja": "JP",
    "ko": "KR",
    "pl": "PL",
    "pt": "BR PT",
    "ro": "RO",
    "ru": "EA RU SU",
    "sk": "SK",
    "tr": "TR",
    "zh": "CN TW",
}
_LANGUAGES = {office: language for language, offices in _OFFICES.items() for office in offices.split()}


def language_of(number: PublicationNumber) -> str:
    """A lower-case code, or empty where the office publishes in several."""
    return _LANGUAGES.get(number.country, "")
