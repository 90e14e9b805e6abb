"""Stand-ins for remote services, on loopback. A script is a function from a `Call` to an `Answer`."""

import json
import re
import socket
import struct
import threading
from collections.abc import Callable
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, unquote, urlsplit

import pymupdf


@dataclass
class Call:
    method: str
    path: str
    query: dict
    headers: dict
    body: bytes
    port: int  # the client's, which tells connections apart


@dataclass
class Answer:
    body: bytes = b""
    status: int = 200
    headers: dict = field(default_factory=dict)
    misbehave: Callable | None = None  # takes over the connection


@dataclass
class StandIn:
    url: str
    script: Callable
    calls: list = field(default_factory=list)
    closing: threading.Event = field(default_factory=threading.Event)


@contextmanager
def standing_in(script, tls=None):
    """The script may be replaced while it runs. `tls` is a server's SSLContext."""

    class Handler(BaseHTTPRequestHandler):
        protocol_version = "HTTP/1.1"
        disable_nagle_algorithm = True

        def do_GET(self):
            address, body = urlsplit(self.path), self.rfile.read(int(self.headers.get("Content-Length", 0)))
            query = {name: values[0] for name, values in parse_qs(address.query).items()}
            call = Call(self.command, unquote(address.path), query, dict(self.headers), body, self.client_address[1])
            stand_in.calls.append(call)
            answer = stand_in.script(call)
            with suppress(OSError):
                if answer.misbehave:
                    self.close_connection = True
                    answer.misbehave(self.connection, stand_in.closing)
                    return
                self.send_response(answer.status)
                for name, value in (answer.headers | {"Content-Length": len(answer.body)}).items():
                    self.send_header(name, value)
                self.end_headers()
                self.wfile.write(answer.body)

        def do_POST(self):
            self.do_GET()

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.handle_error = lambda *_: None  # clients hang up on purpose
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        stand_in = StandIn(f"{'https' if tls else 'http'}://127.0.0.1:{server.server_port}", script)
        threading.Thread(target=server.serve_forever, args=(0.005,), daemon=True).start()
        try:
            yield stand_in
        finally:
            stand_in.closing.set()
            server.shutdown()


def always(*answer, **options):
    return lambda call: Answer(*answer, **options)


def in_turn(*answers):
    """The last one stays."""
    left = list(answers)
    return lambda call: left.pop(0) if len(left) > 1 else left[0]


def forwarding(url):
    """In front of a real server, so that a test sees the requests and can put a fault in between."""
    import requests

    return lambda call: Answer(requests.post(url, call.body, timeout=30).content)


def stall(connection, closing):
    closing.wait(30)


def drip(connection, closing):
    connection.sendall(b"HTTP/1.1 200 OK\r\nContent-Length: 100000\r\n\r\n")
    while not closing.wait(0.02):
        connection.sendall(b"%")


def drip_headers(connection, closing):
    connection.sendall(b"HTTP/1.1 200 OK\r\nX-Slow: ")
    while not closing.wait(0.02):
        connection.sendall(b"a")


def reset(connection, closing):
    connection.sendall(b"HTTP/1.1 200 OK\r\nContent-Length: 100000\r\n\r\n%PDF-1.4 and so on")
    connection.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))


def boast(connection, closing):
    connection.sendall(b"HTTP/1.1 200 OK\r\nContent-Length: 99999999999\r\n\r\n%PDF-")
    closing.wait(30)


def flood(connection, closing):
    connection.sendall(b"HTTP/1.1 200 OK\r\n\r\n%PDF-")
    while not closing.is_set():
        connection.sendall(bytes(1 << 20))


def pdf_of(*texts, bookmarks=()):
    with pymupdf.open() as pdf:
        for text in texts:
            pdf.new_page().insert_text((72, 72), text)
        pdf.set_toc([[1, title, page] for title, page in bookmarks])
        return pdf.tobytes()


def texts_of(content):
    with pymupdf.open("pdf", content) as pdf:
        return [page.get_text().strip() for page in pdf]


EP_XML = """<?xml version="1.0" encoding="UTF-8"?>
<ep-patent-document country="EP" doc-number="{serial}" kind="{kind}" lang="en" date-publ="20300102"><SDOBI><B500><B540>
<B541>en</B541><B542>Folding ladder</B542></B540></B500></SDOBI>
<description lang="en"><p num="0001">A ladder with a hinged rung.</p></description>
<claims lang="en"><claim num="0001"><claim-text>A ladder that folds.</claim-text></claim></claims>
</ep-patent-document>"""


def publication_server(*held):
    """Holds the documents named as `EP9000001NWB1`."""

    def script(call):
        match = re.fullmatch(r"/patents/(EP(\d{7})..(..))/document\.(pdf|xml)", call.path)
        if not match or match[1] not in held:
            return Answer(status=404)
        if match[4] == "xml":
            return Answer(EP_XML.format(serial=match[2], kind=match[3]).encode())
        marks = (("bibliography", 1), ("description", 2), ("claims", 3))
        return Answer(pdf_of("Front", "Rungs", "What is claimed", bookmarks=marks))

    return script


def ops_fault(code, message="No results found", status=404):
    return Answer(
        f'<fault xmlns="http://ops.epo.org"><code>{code}</code><message>{message}</message></fault>'.encode(), status
    )


class Ops:
    """OPS with `count` invented documents of three pages, EP9000001A1 and up, which every search finds."""

    def __init__(self, count=3):
        self.serials = [str(9000001 + n) for n in range(count)]
        self.tokens = 0
        self.lifetime = "1199"

    def __call__(self, call):
        if call.path == "/auth/accesstoken":
            if call.headers["Authorization"] != "Basic a2V5OnNlY3JldA==":  # key:secret
                return Answer(b"<error><code>401</code><message>Unknown client</message></error>", 401)
            self.tokens += 1
            return Answer(json.dumps({"access_token": f"t{self.tokens}", "expires_in": self.lifetime}).encode())
        if call.headers["Authorization"] != f"Bearer t{self.tokens}":
            return Answer(b"<error><code>400</code><message>invalid_access_token</message></error>", 400)
        named = re.findall(r"EP[./]?(\d{7})(?:[./]A1)?(?![.\w])", f"{call.path} {call.body.decode()}")
        serials = [serial for serial in named if serial in self.serials]
        if call.path.endswith("/search") and self.serials:
            first, last = map(int, call.query["Range"].split("-"))
            hits = "".join(map(_reference, self.serials[first - 1 : last]))
            return ops_reply(f'<o:biblio-search total-result-count="{len(self.serials)}">{hits}</o:biblio-search>')
        if not serials:
            return ops_fault("SERVER.EntityNotFound")
        if call.path.endswith(".pdf"):
            return Answer(pdf_of(f"{serials[0]} page {call.query['Range']}"))
        if "/family/" in call.path:
            return ops_reply("".join(f"<o:family-member>{_reference(each)}</o:family-member>" for each in self.serials))
        part = _PARTS.get(call.path.rpartition("/")[2])
        return ops_reply("".join(map(part.format, serials))) if part else ops_fault("SERVER.EntityNotFound")


def ops_reply(content):
    namespaces = 'xmlns="http://www.epo.org/exchange" xmlns:o="http://ops.epo.org"'
    return Answer(f"<o:world-patent-data {namespaces}>{content}</o:world-patent-data>".encode())


def _reference(serial):
    number = f"<country>EP</country><doc-number>{serial}</doc-number><kind>A1</kind>"
    return (
        f'<publication-reference><document-id document-id-type="docdb">{number}</document-id></publication-reference>'
    )


_PARTS = {
    "biblio": """<exchange-document family-id="77" country="EP" doc-number="{0}" kind="A1"><bibliographic-data>
        <invention-title lang="en">Ladder {0}</invention-title></bibliographic-data></exchange-document>""",
    "images": """<o:inquiry-result><o:document-instance desc="FullDocument" number-of-pages="3"
        link="published-data/images/EP/{0}/A1/fullimage"><o:document-section name="DRAWINGS" start-page="3"/>
        <o:document-section name="DESCRIPTION" start-page="1"/></o:document-instance></o:inquiry-result>""",
    "description": "<description><p>Field</p><p>[0001] Ladders.\n[0002] Rungs of 2.5 cm.</p></description>",
    "claims": """<claims lang="EN"><claim><claim-text>Claims 1. A ladder as in Fig. 7. 2. The ladder of claim 1.
        </claim-text></claim></claims>""",
}


def replaying(folder):
    """OPS as recorded: each successful reply under the address that it came from, dots and number format aside."""

    def place(path, span):
        return re.sub(r"\.|docdb|epodoc", "", path.partition("/rest-services/")[2]), span

    recorded = {}
    for head in folder.glob("200_*.headers.txt"):
        lines = head.read_text().splitlines()
        address = urlsplit(lines[0].split(" ", 1)[1])
        (body,) = (each for each in folder.glob(head.name.replace("headers.txt", "*")) if each != head)
        headers = dict(line.split(": ", 1) for line in lines[1:] if line.startswith(("X-", "Content-Type")))
        recorded[place(address.path, parse_qs(address.query).get("Range", [""])[0])] = Answer(
            body.read_bytes(), 200, headers
        )

    def script(call):
        if call.path == "/auth/accesstoken":
            return Answer((folder / "200_auth_accesstoken.json").read_bytes())
        return recorded.get(place(call.path, call.query.get("Range", ""))) or ops_fault("SERVER.EntityNotFound")

    return script
