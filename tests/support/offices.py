"""Scripts that stand in for the USPTO, DPMAconnectPlus and the DOCDB behind OPS, with invented documents."""

import re
from dataclasses import dataclass

from tests.support.services import Answer, Ops, ops_fault, ops_reply, pdf_of


def uspto(**held):
    """Each PDF under the number as the address spells it, after an `n`."""
    return lambda call: Answer(held[name]) if (name := f"n{call.path[1:]}") in held else Answer(status=404)


def dpma_error(english, german=""):
    return Answer(f'<Error Message_DE="{german}" Message_EN="{english}"/>'.encode())


def dpma_refusal(code, text):
    error = f"<TransactionErrorCode>{code}</TransactionErrorCode><TransactionErrorText>{text}</TransactionErrorText>"
    return Answer(f"<Transaction><Body><TransactionError>{error}</TransactionError></Body></Transaction>".encode())


def register_record(file, published=(), more=""):
    """`published` has a document id and its date for each publication."""
    events = "".join(
        f"""<event-data><type-of-procedure>publikationen</type-of-procedure><procedural-status>R200</procedural-status>
        <date-of-procedural-status>{day}</date-of-procedural-status>
        <published-documents><document>{name}</document></published-documents></event-data>"""
        for name, day in published
    )
    return f"""<dpma-patent-document xmlns="urn:register"><bibliographic-data>{more}
    <application-reference><document-id><country>DE</country><doc-number>{file[:-1]}.{file[-1]}</doc-number>
    <date>1999-01-04</date></document-id></application-reference>
    <invention-title lang="DE">Klappleiter &lt;für&gt; Dächer</invention-title>
    <classifications-ipcr><classification-ipcr><text>E06C0001383000</text></classification-ipcr></classifications-ipcr>
    <parties><applicants><applicant><addressbook><name>Beispiel GmbH</name></addressbook></applicant></applicants>
    </parties></bibliographic-data><events>{events}</events></dpma-patent-document>""".encode()


def register_hits(*files, attributes="", total=None):
    """A file that starts with G is a utility model's."""
    records = "".join(
        f"""<PatentHitListRecord><leading-registered-number>{file.lstrip("G")}</leading-registered-number>
        <type>{"Utility model" if file[0] == "G" else "Patent"}</type><invention-title>Akte {file}</invention-title>
        </PatentHitListRecord>"""
        for file in files
    )
    counter = f"<Counter><DatabaseHits>{total or len(files)}</DatabaseHits></Counter>"
    return f'<PatentHitList HitCount="{len(files)}" {attributes}>{records}{counter}</PatentHitList>'.encode()


class Dpma:
    """The login is ada, sesame. Each route has a table of bodies or answers by its argument; "" answers any other."""

    def __init__(self):
        stages = (("DE000019900001B4", "2004-05-06"), ("DE000019900001A1", "2000-07-13"))
        self.routes = {
            "version": {"": b"1.0"},
            "search": {"": register_hits()},
            "getRegisterInfo": {"199000018": register_record("199000018", stages), "": dpma_error("Number not found")},
            "getPatentpublikation_PDF": {name: pdf_of(name, "Seite 2") for name, _ in stages},
        }

    def __call__(self, call):
        if call.headers.get("Authorization") != "Basic YWRhOnNlc2FtZQ==":
            return dpma_error("Authentification failed")
        route, _, argument = call.path[1:].partition("/")
        found = self.routes[route].get(argument) or self.routes[route].get("")
        return Answer(found) if isinstance(found, bytes) else found or dpma_refusal("Error", "Data not available")


@dataclass
class DocdbEntry:
    number: str  # as DOCDB spells it: EA.012345.B1
    day: str = "20200102"
    family: str = "7"
    images: str = ""  # what the image inquiry lists, if not three pages of its own
    epodoc: bool = True  # whether it is found without its kind
    language: str = ""  # of its full text
    legal: str = ""

    @property
    def reference(self):
        parts = "<country>{}</country><doc-number>{}</doc-number><kind>{}</kind>".format(*self.number.split("."))
        document_id = f'<document-id document-id-type="docdb">{parts}<date>{self.day}</date></document-id>'
        return f"<publication-reference>{document_id}</publication-reference>"

    @property
    def stem(self):
        return "".join(self.number.split(".")[:2])

    def part(self, name):
        country, serial, kind = self.number.split(".")
        if name == "images":
            listed = self.images or image_file(self.number.replace(".", "/"), 3)
            return f"<o:inquiry-result>{self.reference}{listed}</o:inquiry-result>"
        if name == "fulltext":
            return self.language and f'<o:fulltext-instance desc="description" lang="{self.language}"/>'
        if name != "biblio":
            return ""
        return f"""<exchange-document family-id="{self.family}" country="{country}" doc-number="{serial}" kind="{kind}">
        <bibliographic-data>{self.reference}<invention-title lang="de">Leiter</invention-title>
        <invention-title lang="en">Ladder</invention-title></bibliographic-data></exchange-document>"""


def image_file(link, pages, **sections):
    starts = "".join(f'<o:document-section name="{name}" start-page="{page}"/>' for name, page in sections.items())
    return f"""<o:document-instance desc="FullDocument" number-of-pages="{pages}"
    link="published-data/images/{link}/fullimage">{starts}</o:document-instance>"""


class Docdb(Ops):
    """OPS with these publications, which it finds only under their exact spelling. A search lists one a family."""

    def __init__(self, *entries, family_attributes=""):
        super().__init__(0)
        self.entries, self.family_attributes = entries, family_attributes

    def __call__(self, call):
        if "auth" in call.path:
            return super().__call__(call)
        if call.path.endswith(".pdf"):
            return Answer(pdf_of(f"{call.path.partition('images/')[2]} {call.query['Range']}"))
        content = self._search(call) if call.path.endswith("/search") else self._about(call)
        return ops_reply(content) if content else ops_fault("SERVER.EntityNotFound")

    def _search(self, call):
        found = {each.family: each for each in self.entries if each.stem in re.findall(r"pn=(\w+)", call.query["q"])}
        hits = "".join(each.reference for each in found.values())
        return hits and f'<o:biblio-search total-result-count="{len(found)}">{hits}</o:biblio-search>'

    def _about(self, call):
        names = re.split("[/,]", f"{call.path}/{call.body.decode()}")
        named = [each for each in self.entries if each.number in names or (each.epodoc and each.stem in names)]
        if named and "family" in names:
            members = (each for each in self.entries if each.family == named[0].family)
            listed = "".join(f"<o:family-member>{each.reference}</o:family-member>" for each in members)
            return f"<o:patent-family {self.family_attributes}>{listed}</o:patent-family>"
        if "legal" in names:
            return "".join(f"<o:family-member>{each.reference}{each.legal}</o:family-member>" for each in named)
        return "".join(each.part(call.path.rpartition("/")[2]) for each in named)


def legal_event(code, text, day, state=""):
    return f"""<o:legal code="{code:4}" desc="{text}"><o:L007EP>{day}</o:L007EP><o:L500EP>
    <o:L501EP>{state}</o:L501EP><o:L525EP desc="Effective DATE">20240301</o:L525EP></o:L500EP></o:legal>"""
