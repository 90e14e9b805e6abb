"""Scheme files of our own making, in each publisher's layout."""

import io
import zipfile

from PIL import Image


def item(level, symbol, title="", *below, notes="", attributes=""):
    """A CPC entry. A title that begins with < is the XML inside its title part."""
    part = title if title.startswith("<") else f"<text>{title}</text>"
    title = f"<class-title><title-part>{part}</title-part></class-title>" if title else ""
    notes = f"<notes-and-warnings>{notes}</notes-and-warnings>" if notes else ""
    return (
        f'<classification-item level="{level}" {attributes}><classification-symbol>{symbol}</classification-symbol>'
        f"{title}{notes}{''.join(below)}</classification-item>"
    )


def cpc_xml(date, *items):
    return f'<?xml version="1.0"?>\n<class-scheme publication-date="{date}">{"".join(items)}</class-scheme>'


def note(text, kind="note"):
    return f'<note type="{kind}"><note-paragraph>{text}</note-paragraph></note>'


def cpc_files(date="2030-02-01", spades="Spades"):
    """The section lists A01C, whose file is missing, as it happens in real archives."""
    warning = note(
        'Moved: <table><row><entry><class-ref scheme="ipc">A01B1/06</class-ref></entry><entry>covered by</entry>'
        '<entry><class-ref scheme="cpc">A01B1/04</class-ref></entry></row></table>',
        "warning",
    )
    subclasses = (
        item(5, "A01B", "DIGGING", notes=note("Attention to &lt;b&gt;stones&lt;/b&gt;.")),
        item(5, "A01C", "SOWING"),
    )
    section = item(2, "A", "LIVING", item(3, "A01", "THE LAND", item(4, "A01", "FARMING", *subclasses)))
    tools = item(
        7,
        "A01B1/00",
        "<text>Hand tools </text><reference><text>for lawns "
        '<class-ref scheme="cpc">A01C</class-ref></text></reference>',
        item(
            8,
            "A01B1/02",
            spades,
            item(9, "A01B1/022", "<CPC-specific-text><text>folding</text></CPC-specific-text>"),
            item(9, "A01B1/04", "with teeth", attributes='ipc-concordant="A01B1/04"'),
        ),
        item(8, "A01B1/06", 'Hoes of TiO<sub>2</sub> <media file-name="cpc-sch-A01B-0001.gif"/>'),
        item(8, "A01B2001/08", "Rakes with teeth", attributes='additional-only="true" ipc-concordant="CPCONLY"'),
    )
    ploughs = item(7, "A01B3/00", "Fixed shares"), item(7, "A01B5/00", "Rolling discs for cutting turf")
    groups = (
        item(6, "A01B1/00", "", tools),
        item(6, "A01B3/00", "Ploughs", *ploughs, notes=note("Oxen count as engines.")),
        item(6, "A01B7/00", "", item(7, "A01B7/00", "Tool sheds built by hand")),
    )
    return {
        "cpc-scheme.xml": cpc_xml(date, item(2, "A", "LIVING", notes=note("Of all sections the first."))),
        "cpc-scheme-A.xml": cpc_xml(date, section),
        "cpc-scheme-A01B.xml": cpc_xml(date, item(5, "A01B", "DIGGING", *groups, notes=warning)),
    }


CPC_TITLES = (
    "A\t\tLIVING\r\nA01\t\tFARMING\r\nA01B\t\tDIGGING\r\nA01B1/00\t0\tListed tools (for lawns A01C)\r\n"
    "A01B1/02\t1\tSpades; Größe “XL”\r\nA01B1/04\t2\twith teeth[IMAGE cpc-sch-A01B-0001.gif]\r\nA01B1/06\t1\tHoes\r\n"
    "A01C\t\tSOWING\r\nA01C1/00\t0\tSeeds\r\nA01P\t\tPOISONS\r\nA01P1/00\t0\tFor snails\r\n"
)
IPC_TITLES = (
    "A\tSECTION A LIVING\nA01\tFARMING\nA01B\tDIGGING\nA01B0001000000\tHand tools (for lawns A01G0003060000)\n"
    "A01B0001020000\tSpades\nA01B0001040000\twith teeth\nA01B0001060000\tHoes\n"
    "A01B0003000000\tPloughs\nA01B0003000000\tFixed shares\n"
)


def definitions(date="2030-02-01", statement="Blades for lifting peat."):
    return f"""<definitions publication-date="{date}"><definition-item>
    <classification-symbol scheme="cpc">A01B1/02</classification-symbol><definition-title>Spades</definition-title>
    <definition-statement><section-title>Definition statement</section-title><section-body>
    <paragraph-text>{statement}</paragraph-text></section-body></definition-statement>
    <references><section-title>References</section-title><table><table-row>
    <table-column><paragraph-text>Dibbers</paragraph-text></table-column>
    <table-column><paragraph-text><class-ref scheme="cpc">A01C</class-ref></paragraph-text></table-column>
    </table-row></table></references></definition-item></definitions>"""


def _ipc_entry(kind, symbol, title, *below, more="", body=""):
    body = body or f"<title><titlePart><text>{title}</text>{more}</titlePart></title>"
    first, _, last = symbol.partition("-")
    end = f' endSymbol="{last}"' if last else ""
    return f'<ipcEntry kind="{kind}" symbol="{first}"{end}><textBody>{body}</textBody>{"".join(below)}</ipcEntry>'


def ipc_entries(spades="Spades", alpha="α"):
    entry = _ipc_entry
    references = (
        '<entryReference>for lawns <sref ref="A01G0003060000"/></entryReference>'
        '<entryReference> ploughs <mref ref="A01B0003000000" endRef="A01B0005000000"/></entryReference>'
    )
    remark = '<note type="alpha"><noteParagraph><text>Shovels are <u>covered</u>.</text></noteParagraph></note>'
    index = (
        "<index><indexEntry><text>TOOLS</text>"
        '<references><sref ref="A01B0001000000"/></references></indexEntry></index>'
    )
    groups = (
        entry("i", "A01B", "", body=index),
        entry(
            "m",
            "A01B0001000000",
            "Hand tools",
            entry("n", "A01B0001020000", "", body=remark),
            entry("1", "A01B0001020000", spades, entry("2", "A01B0001040000", "with teeth")),
            entry("1", "A01B0001060000", f'Hoes of {alpha}-iron <img src="fig1.gif"/>'),
            more=references,
        ),
        entry("g", "A01B0003000000-A01B0005000000", "Ploughs"),
        entry("m", "A01B0003000000", "Fixed shares"),
        entry("m", "A01B0005000000", "Discs"),
        entry("m", "A01B0007000000", "Sheds"),
    )
    farming = entry("c", "A01", "FARMING", entry("u", "A01B", "DIGGING", *groups))
    return entry("s", "A", "LIVING", entry("t", "A01-A01", "THE LAND"), farming)


_WIPO = 'xmlns="http://www.wipo.int/classifications/ipc/masterfiles"'


def ipc_xml(language="EN", spades="Spades", edition="20300101"):
    return f'<IPCScheme {_WIPO} edition="{edition}" lang="{language}">{ipc_entries(spades)}</IPCScheme>'


def ipc_2013_xml():
    def static(spades):
        return f'<staticIpc edition="20130101">{ipc_entries(spades, "<alpha/>")}</staticIpc>'

    return (
        '<!DOCTYPE revisionPeriods SYSTEM "ipcr_scheme_1-02.dtd"><revisionPeriods><revisionPeriod>'
        f'<ipcEdition edition="20130101" ipcLevel="a"><en>{static("Spades")}</en><fr>{static("Bêches")}</fr>'
        f'<translation lang="DE">{static("Spaten")}</translation></ipcEdition></revisionPeriod></revisionPeriods>'
    )


CATCHWORDS = f"""<IPCCatchwordIndex {_WIPO} lang="EN" edition="20300101"><CWEntry><CWIndication>MATTOCKS</CWIndication>
<CWEntry><CWIndication>light ones</CWIndication><CWReferences><sref ref="A01B0001060000"/></CWReferences></CWEntry>
</CWEntry></IPCCatchwordIndex>"""


def ipc_definitions(edition="20300101", language="EN", statement="Tines for stony soil"):
    return f"""<IPCDefinitions {_WIPO} xmlns:xhtml="http://www.w3.org/1999/xhtml" edition="{edition}" lang="{language}">
<IPCDefinitionsSection symbol="A"><IPC-DEFINITION IPC="A01B0001040000"><DEFINITION-STATEMENT><xhtml:div>
<xhtml:p>{statement} &lt;b&gt;<xhtml:img src="A01B0001040000_10.gif"/><xhtml:a href="command:file.import">here</xhtml:a>
</xhtml:p></xhtml:div></DEFINITION-STATEMENT><REFERENCES><LIMITINGREFERENCES><xhtml:table><xhtml:tr>
<xhtml:td>Mattocks</xhtml:td><xhtml:td><xhtml:a href="A01B0001060000" rel="symbol"/></xhtml:td></xhtml:tr></xhtml:table>
</LIMITINGREFERENCES></REFERENCES></IPC-DEFINITION></IPCDefinitionsSection></IPCDefinitions>"""


def picture(kind="GIF", size=(60, 30), colour="red"):
    Image.new("RGB", size, colour).save(content := io.BytesIO(), kind)
    return content.getvalue()


def illustration_files():
    """Listed out of order. Number 0 has every version, 1 a GIF that is broken, 10 illustrates the definition."""

    def illustration(number, kind):
        name = f"A01B0001040000_{number}"
        versions = "".join(
            f'<illustrationversion format="{f}" src="{name}.{f}"/>' for f in ("bmp", "gif", "cdx", "skc")
        )
        return f'<illustration type="{kind}" label="{name}" src="{name}.gif">{versions}</illustration>'

    listed = illustration(10, "definition") + illustration(1, "scheme") + illustration(0, "scheme")
    xml = (
        '<IPCIllustrations edition="20300101"><IPCIllustrationsSection symbol="A">'
        f'<IPCIllustrationsGroup symbol="A01B0001040000"><illustrations>{listed}</illustrations>'
        "</IPCIllustrationsGroup></IPCIllustrationsSection></IPCIllustrations>"
    )
    images = {
        "0.gif": picture(),
        "0.bmp": picture("BMP", colour="black"),
        "0.cdx": b"VjCD0100 molecule",
        "0.skc": b"sketch",
        "1.gif": b"GIF89a",
        "1.bmp": picture("BMP", colour="blue"),
        "10.bmp": picture("BMP", colour="green"),
    }
    return {"list.xml": xml} | {f"images/A01B0001040000_{name}": content for name, content in images.items()}


def subclass(number, key, title, parent=None, description="", more=""):
    link = '<parent ref="{}" doc="Class014.sgm">{}</parent>'.format(*parent) if parent else ""
    return (
        f'<subclass subnum = "{number}" id = "{key}">\n<sctitle>{title}:</sctitle>{link}'
        f"<scdesc>{description}</scdesc>{more}</subclass>\n"
    )


def uspc_files():
    """With every defect that the USPTO's files are known to have."""
    top, first = ("C014S000000", "the class definition"), ("C014S001000", "subclass 1")
    figure = (
        '<notes><note1 notenum="(1)"><para>Note.</para><figure><graphic filename="C014S1-1A.TIF">\n</figure></note1>'
    )
    cited = '<classnum ref="C560S000000">560</classnum><subref><clstitle>Organic Compounds</clstitle></subref>'
    records = (
        subclass(1, "C014S001000", "&ldquo;Spans&rdquo; &agr; &plus; &odd; R&D", top, more=figure + "</notes>"),
        subclass(1.05, "C014S001050", "Short", first),
        subclass(1.1, "C014S001100", "Shorter", ("C014S00150", "subclass 1.05")),
        subclass(1.5, "C014S001500", "Long", first, more=f"<srchout><crecord>{cited}</crecord></srchout>"),
        subclass(2, "C014S002000", "Anchors", None, "Devices under subclasses 1.5 with anchors."),
        subclass(3, "C014S003000", "Orphans", None, "Devices with no hint."),
        subclass(-2, "C014S004000", "Recovered", first),
        subclass(-2, "C014S028&ast;&ast;2", "Lost", first),
        subclass(-2, "C014S021000", "Useless", first),
        subclass(21, "C014S021000", "Piers", top),
        subclass(22, "C014S021000", "Decks", top),
        subclass(23, "C014S023000", "Planks", ("C014S021000", "subclass 22")),
        subclass(23, "C014S023000", "Planks", ("C014S021000", "subclass 22")),
        subclass(30, "C014S030000", "Hen", ("C014S031000", "subclass 31")),
        subclass(31, "C014S031000", "Egg", ("C014S030000", "subclass 30")),
    )
    bridges = (
        '<?xml version="1.0"?>\n<!DOCTYPE class PUBLIC "-//USPTO//DTD Classification Definitions//EN" "xclassdef.dtd">'
        '<class classnum = "14" id = "C014S000000"><title>BRIDGES</title><sections><para>Ways over.</para></sections>'
        f'<sclasses>{"".join(records)}</sclasses><forncols><fornart fornnum = "100" id = "C014SFOR100">'
        "<fortitle>Old bridges:</fortitle></fornart></forncols></class>"
    )
    esters = f"<sclasses>{subclass(1, 'C560S001000', 'Esters', ('C560S000000', 'the class definition'))}</sclasses>\n"
    design = (
        f'<class classnum="D09" id="CD09S000000"><title>PACKAGES</title>{subclass(716, "CD09S716000", "Lids")}</class>'
    )
    return {
        "classdefs201308/class_14.xml": bridges,
        "classdefs201308/class_560.xml": f">\n{esters}{esters}</class>",
        "classdefs201308/class_D09.xml": design,
        "classdefs201308/c014s1-1a.tif": picture("TIFF"),
    }


def zipped(files):
    with zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return content.getvalue()


def write(folder, files):
    """Returns the folder."""
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data.encode() if isinstance(data, str) else data)
    return folder
