"""The words with which letters and descriptions lead up to a publication number."""

import re

# How texts name an office, where they do not use its code.
_NAMES = {
    "US": r"U ?\. ?S(?: ?\. ?A(?=\.))?|USP(?!P)(?:N|AP|AT|GPUB|UB)?|USA|United States"
    r"|(?:US-)?amerikanischen?|米国|美国",
    "EP": r"E\. ?P|European|europäische[nrs]?|EPO|欧州|欧洲",
    "WO": r"(?:WO ?)?W0|WIPO|International|internationalen?|PCT(?= [A-Z]{3})|国際|国际",
    "DE": r"German|Ger(?=\.)|deutsche[nrs]?|DT(?=-[OAP]S)|D[OA]S(?= ?\d \d{3} \d{3}| ?\d\d \d\d \d{3})"
    r"|DBP|DRP|独国|ドイツ|德国",
    "GB": r"U\.? ?K|British|Brit(?=\.)|United Kingdom|Great Britain|britischen?|英国",
    "FR": r"French|französischen?|français|仏国|フランス|法国",
    "JP": r"Japanese|Japan|Jpn|japanischen?|日本国?",
    "CN": r"Chinese|China|chinesischen?|中国",
    "KR": r"Korean?|koreanischen?|韓国|韩国",
    "CH": r"Swiss|schweizer(?:ischen?)?",
    "AT": r"Austrian|österreichischen?",
    "AU": r"Australian",
    "BE": r"Belgian",
    "CA": r"Canadian",
    "DD": r"East German",
    "ES": r"Spanish",
    "IT": r"Italian",
    "NL": r"Dutch|Netherlands",
    "RU": r"Russian",
    "SE": r"Swedish",
    "SU": r"Soviet|USSR",
    "TW": r"Taiwan(?:ese)?|台湾",
}
OFFICE_NAME = "|".join(f"(?P<in_{code}>{names})" for code, names in _NAMES.items())

# What may stand between the office and its number.
WORD = (
    r"Pat(?:ents?)?|Letters|Pub(?:lications?|lished|ln?|s)?"
    r"|PG[ -]?Pub(?:lications?|s)?|Pre-?Grant|App(?:lications?|ln?|s)?|Serial|Ser"
    r"|Provisional|Specifications?|Documents?|Doc|Laid[ -]Open|(?:Un-?)?examined|Kokai|Kokoku|Kohyo|Registration"
    r"|Registered|Granted|Issued|Utility|Model|Invention|Design|Reissued?|Plant|Numbers?|Nos?|Nrn?|N[°º]|PCT"
    r"|Patent(?:schrift|anmeldung|dokument|veröffentlichung|e|en|es|s)?|(?:Offenlegungs|Auslege|Druck)schrift"
    r"|Gebrauchsmuster(?:schrift)?|Anmeldung|Veröffentlichung|Nummer|[OAP]S|GM|Gbm"
)
CJK_WORD = "特許|专利|出願|申请|公開|公开|公告|登録|発明|发明|実用新案|实用新型|再発行|意匠|番号|第|号"

# Words that say what the digits are. "No." says nothing, since invoices and samples have numbers too.
PATENT_WORD = re.compile(
    r"(?i)pat|pub|app|spec|schrift|muster|model|kok|laid|anmeld|[OAP]S\b|GM|gbm|特許|专利|公[開开]"
)
APPLICATION_WORD = re.compile(r"(?i)app|ser\b|serial|provisional|anmeldung|出願|申请")
PUBLISHED_WORD = re.compile(r"(?i)pub|laid|examined|kokai|kokoku|kohyo|offenleg|veröffentl|公[開开告]")
UTILITY_MODEL_WORD = re.compile(r"(?i)model|muster|GM|gbm|実用新案|实用新型")
EXAMINED_WORD = re.compile(r"(?i)(?<!un)(?<!un-)examined|kokoku")
US_SERIES_WORDS = (
    ("D", re.compile("(?i)design|意匠")),
    ("RE", re.compile("(?i)reissue|再発行")),
    ("PP", re.compile("(?i)plant")),
)

# Japanese abbreviations, with the letters and the kind that they stand for. None marks an application.
JAPANESE: dict[str, tuple[str, str] | None] = {
    "特許出願公開": ("", "A"),
    "特許出願公表": ("", "A"),
    "特許出願公告": ("", "B"),
    "特許公開": ("", "A"),
    "特許公表": ("", "A"),
    "特許公告": ("", "B"),
    "公開特許": ("", "A"),
    "実用新案出願公開": ("", "U"),
    "実用新案公開": ("", "U"),
    "実用新案公告": ("", "Y"),
    "特開": ("", "A"),
    "特表": ("", "A"),
    "特公": ("", "B"),
    "特許": ("", ""),
    "実開": ("", "U"),
    "実全": ("", "U"),
    "実表": ("", "U"),
    "実公": ("", "Y"),
    "実登": ("", "U"),
    "登録実用新案": ("", "U"),
    "実用新案登録": ("", "U"),
    "再表": ("WO", "A1"),
    "再公表": ("WO", "A1"),
    "特許出願": None,
    "特願": None,
    "実願": None,
    "意願": None,
}
ERAS = {"平": "H", "昭": "S"}

# Codes that are also words, units or the states in a US address.
WORD_LIKE = frozenset(
    re.findall("..", "ADALAMATAZBEBYCODOGAIDINISITLALIMAMDMEMNMOMTMYNANOOMPAPHPYSCSDTNTOXXAGSAMGMLKGGHMWRD")
)
# Offices that are cited often enough for code and digits to be a number, without a kind or a word such as "patent".
OFTEN_CITED = frozenset(re.findall("..", "ATAUBEBRCACHCNCSCZDDDEDKEAEPESFIFRGBHUILITJPKRMXNLNZPLPTRUSESUTWUAUSWOZA"))
# Offices whose numbers of fewer than five digits are still asked for.
OLD_OFFICES = frozenset(("CA", "CH", "DD", "DE", "DK", "FR", "GB", "JP", "NL", "SE", "SU", "US"))
