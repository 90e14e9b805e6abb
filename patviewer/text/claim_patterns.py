"""How claims are numbered, announced and ended, as offices print them and as OCR misreads them."""

import re

NUMBER = re.compile(
    r"(?:(?<![\w,/(-])(?<!\d\.)(?P<first>\d{1,3}|(?<=\s)[lI](?=\. ))(?:\s?\.?\s?[-–]\s?(?P<last>\d{1,3}))?"
    r"(?:\s?[.．、](?:\)|\s?-(?=\s))?|\)|(?=\s\(\s?[Cc]ancel))"
    r"|(?:[【\[]|(?<!\S)(?=Claim\s\d+[.:]))(?:請求項|청구항|Claim|Anspruch|Revendication)\s?(?P<named>\d{1,3})[】\].:])"
    r"\s*(?=(?:\d\d?\s+)*(?:[^\W\d_a-zà-ÿ]|[(\[\"“]\s?[^\W\d])|(?:\d[\d,]*|[a-z]{1,4})-[^\W\d])"
)
# At the start of a line more can be allowed: OCR loses the full stop, or makes a comma of it.
LINE_NUMBER = re.compile(
    r"^(?:[^\w\n(\[【]|_){0,3}(?:(?:Claims? )?(?P<first>\d{1,3}|[lI](?=[.,] [A-Z]))"
    r"(?: ?\.? ?(?:[-–—]|to) ?(?P<last>\d{1,3}))?"
    r"(?:[ '’]?[.．、,:;]{1,2}[_'‘’]?(?:\)| ?-(?=\s))?|\)|-(?= (?:The|An?) )"
    r"|(?= \( ?[Cc]ancel| (?:The|An?|In an?) [a-z]))"
    r"|[【\[]?(?:請求項|청구항|Claim|CLAIM|Anspruch|Revendication) ?(?P<named>\d{1,3})(?:[】\].:]|$))"
    r"\s*(?=[^\W\d_a-zà-ÿа-я]|[(\[\"“‘'.] ?[^\W\d]|(?:\d[\d,]*|[a-z]{1,4})-[^\W\d])",
    re.MULTILINE,
)
# Typed claims may be numbered in brackets, or start with a small letter.
ANY_NUMBER = re.compile(
    r"^ *(?:(?i:claim|anspruch) )?[\[(]?(?P<first>\d{1,3})(?P<last>)(?P<named>) ?[.):\]](?!\d)\s*", re.MULTILINE
)
MISREAD = re.compile(
    r"(?:(?<=\.)|(?<=ed\)))[ .'‘’_-]*?\s+"
    r"(?P<number>(?:\S{1,3} ?[.,] ?(?=[A-Z][a-z ]|\([Cc]ancel)|(?:\S{1,3} )?(?=(?:The|An?|In an?)\s[a-z])))"
)
MISREAD_LINE = re.compile(r"^(?P<number>(?:\W{1,2} ?)?\S{1,3}[ .,]*)(?=(?:The|An?|In an?) ?[a-z]{3})", re.MULTILINE)
# OCR often passes over numbers that hang in the margin, and then only a new sentence shows where a claim starts.
NEW_SENTENCE = re.compile(r"(?<=[a-zäöüéß\d)]\.)(?<!Fig\.)(?<!bzw\.)\n(?P<number>)(?=[A-ZÄÖÜÉ][a-zäöüé' -])")
SET_HEADING = re.compile(r"^(?:Claims|Patentansprüche|Revendications)\n(?=[A-ZÄÖÜÉ][a-zäöüé' -])", re.MULTILINE)
MENTION = re.compile(
    r"(?:\b(?:claims?|revendications?|figs?\.?|figures?|no[.:]?|table|example|formula|step|to|or|and|bis|oder|und|à|ou)"
    r"|anspr\w+)\s*$",
    re.IGNORECASE,
)
_HEADING = (
    r"(?:what\s+(?:is|we|i)\s+claim(?:ed)?(?:\s+as\s+new)?[^.:]{0,120}|the\s+invention\s+claimed\s+is|(?:we|i)\s+claim"
    r"|it\s+is\s+claimed|(?:amended\s+|patent\s+)?claims?|(?:patent|schutz)?anspr(?:üche|uch)|revendications?"
    r"|特許請求の範囲|权\s*利\s*要\s*求\s*书|申請專利範圍|청\s*구\s*의?\s*범\s*위|формула\s+изобретения"
    r"|claims\s+for\s+the\s+following[^.]{0,100}|patentansprüche\s+für[^.]{0,100}|revendications\s+pour[^.]{0,100}"
    r"|(?:we|i)\s+(?:do\s+|hereby\s+)?claim(?:\s+as|\s+and|,)[^.:]{0,120}|claims?\s+(?:are|is)(?:\s+as\s+follows)?"
    r"|(?:is|are)\s+claimed(?:\s+(?:are|is))?|letters\s+patent[^.:]{0,50})"
)
SOLE_HEADING = re.compile(
    r"(?:\b(?:We|I) claim|[Cc]laimed is|[Ww]hat\s(?:we|I)\sclaim[^.:]{0,120}?\bis|Letters\sPatent[^.:]{0,40}?\bis"
    r"|^(?:\(57\) )?(?:CLAIMS?|Claims?|(?:Patent|Schutz)anspr(?:uch|üche)|Формула изобретения))"
    r"[^\nA-Za-z]{0,12}[A-Za-z]?\n",
    re.MULTILINE,
)
# Page furniture, such as line numbers, may stand between a heading and the first claim.
HEADING_BEFORE = re.compile(r"(?:【|\(57\)\s*)?" + _HEADING + r"[\s:：;.,\-—】\d]*$", re.IGNORECASE)
BARE_HEADING = re.compile(r"(?:Claims|CLAIMS?|(?:[Ww]e|I) claim|[Aa]nsprüche|ANSPRÜCHE|R(?i:evendications))\s*$")
SENTENCE_END = re.compile(r"(?<!\bFig)(?<!\bFIG)(?<!\bN[Oo])(?<!\bwt)(?<!\bGew)(?<!\b[^\W\d])\.(?=\s+[^\sa-z(%])|。")
REFERS = re.compile(
    r"(?:claims?|(?:an)?spruch|revendications?|(?:revendica-\n|revendi-\nca|reven-\ndica)tion"
    r"|权利要求|請求項|청구항|제|по п\.)\s*\d"
    r"|(?:preceding|foregoing|previous)\s+claim|(?:vorher|vorange|vorst)\w+\s+anspr|revendications\s+pr",
    re.IGNORECASE,
)
LAST_LINE = re.compile(
    r"(?<!\bFig)(?<!\bFIG)(?<!\bN[Oo])(?<!\bwt)(?<!\bGew)(?<!\bbzw)(?<!\.[^\W\d])\.(?=[ *k]*\n[^a-z(%])|。(?=\n)"
    r"|(?=\n(?:In (?:testimony|witness)|Witnesses))"
)
CANCELLED = re.compile(r"\(? ?[Cc]ancel+ed ?\)?\.?")
REMAINS = re.compile(r"\S{1,2} ?[.,]? (?=[A-Z])")
