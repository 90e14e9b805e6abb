"""The CPC's and WIPO's download sites, as one loopback server."""

import threading
from contextlib import contextmanager
from datetime import date
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from tests.support import schemes

BULK = "/sites/default/files/cpc/bulk"


def site(year=None, area="/classifications/data/ipc/ITSupport_and_download_area"):
    day = f"{year or date.today().year}0101"
    names = ("CPCSchemeXML202901", "CPCSchemeXML203002", "CPCTitleList203002", "FullCPCDefinitionXML203002")
    languages = {"EN.xml": schemes.ipc_xml(edition=day), "FR.xml": schemes.ipc_xml("FR", "Bêches", day)}
    figures = schemes.illustration_files()
    return {
        "/cpcSchemeAndDefinitions/bulk": "".join(f'<a href="{BULK}/{name}.zip">x</a>' for name in names).encode(),
        f"{BULK}/CPCSchemeXML203002.zip": schemes.zipped(schemes.cpc_files()),
        f"{BULK}/FullCPCDefinitionXML203002.zip": schemes.zipped({"d.xml": schemes.definitions()}),
        f"{area}/{day}/MasterFiles/ipc_scheme_{day}.zip": schemes.zipped(languages),
        f"{area}/{day}/MasterFiles/ipc_scheme_images_{day}.zip": schemes.zipped({"fig1.gif": schemes.picture()}),
        f"{area}/{day}/MasterFiles/ipc_catchwordindex_{day}.zip": schemes.zipped({"c.xml": schemes.CATCHWORDS}),
        f"{area}/{day}/MasterFiles/ipc_definitions_{day}.zip": schemes.zipped({"d.xml": schemes.ipc_definitions(day)}),
        f"{area}/{day}/MasterFiles/ipc_illustrations_{day}.zip": schemes.zipped({"i.xml": figures.pop("list.xml")}),
        f"{area}/{day}/MasterFiles/ipc_definitions_images_{day}.zip": schemes.zipped(figures),
    }


@contextmanager
def publishing(pages):
    """Yields the address and the paths asked for. A page that is None begins, and never ends; a number is a status."""
    asked, closing = [], threading.Event()

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            content = pages.get(self.path, b"")
            status, content = (content, b"") if isinstance(content, int) else (200, content)
            self.send_response(status if self.path in pages else 404)
            self.send_header("Content-Length", str(1000 if content is None else len(content)))
            self.end_headers()
            if content is None:
                closing.wait()
            else:
                self.wfile.write(content)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}", asked
        finally:
            closing.set()
            server.shutdown()
