"""Loopback servers that answer as a test tells them."""

import socket
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from patviewer.sources.configuration import Endpoint
from patviewer.sources.source import ClientSetup


@contextmanager
def canned(body, status=200):
    """Yields the address, and the list of bodies received."""
    received = []

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            received.append(self.rfile.read(int(self.headers["Content-Length"])))
            self.send_response(status)
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/", received
        server.shutdown()


@contextmanager
def refusing():
    """An address of ours on which nothing listens."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield f"http://127.0.0.1:{held.getsockname()[1]}/"


def depatis_client(name, url, **options):
    """A client without a login or a cache. The options go by their stored names."""
    endpoint = Endpoint(name, url)
    for option in endpoint.kind.options:
        endpoint = endpoint.with_option(option, options.pop(option.name, option.default))
    assert not options
    return endpoint.kind.connect(ClientSetup(endpoint, None, None, None))
