"""A library served as DEPATISconnect on loopback, with whatever delay or fault a test wants."""

import logging
import threading
from contextlib import contextmanager

import flask
from werkzeug.serving import make_server

from patviewer.server.hosting import create_app
from patviewer.services.application import Services


@contextmanager
def slow_archive(stores, before):
    """Yields the address. `before` is given each request's body: it may wait, or return a reply of its own."""
    logging.getLogger("werkzeug").setLevel(logging.ERROR)
    app = create_app(Services(stores))
    app.before_request(lambda: before(flask.request.get_data()))
    server = make_server("127.0.0.1", 0, app, threaded=True)
    thread = threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True)
    thread.start()
    try:
        yield f"http://127.0.0.1:{server.port}/depatis"
    finally:
        server.shutdown()
        thread.join()
