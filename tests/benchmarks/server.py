"""Twenty clients turn pages on `patviewer serve`, beside Python's own file server handing out the same pages."""

import argparse
import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil

from patviewer.demo.archive import sample_documents
from patviewer.model.errors import CancelledError, PatviewerError
from patviewer.model.progress import Progress
from patviewer.pages.rasters import ImageFormat
from patviewer.services.imports import import_paths
from patviewer.services.stores import Stores
from patviewer.system.home import Home
from patviewer.system.web import Web
from tests.support import services
from tests.support.servers import depatis_client

CLIENTS = 20
DPI = 100


@contextmanager
def running(*arguments, **environment):
    command = [sys.executable, "-u", "-m", *arguments]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True, env=os.environ | environment
    ) as process:
        try:
            yield process, next(word for word in process.stdout.readline().split() if "http://" in word).strip("()")
        finally:
            process.terminate()


def megabytes(pid):
    process = psutil.Process(pid)
    return sum(each.memory_info().rss for each in (process, *process.children(recursive=True))) >> 20


def load(name, process, seconds, make_client):
    """Each client asks for the next page as soon as it has the last."""
    waits, errors, memory, end = [], [], [], time.monotonic() + seconds

    def turn(seed):
        fetch, dice = make_client(seed), random.Random(seed)
        while (started := time.monotonic()) < end:
            try:
                fetch(dice)
                waits.append(time.monotonic() - started)
            except PatviewerError as error:
                errors.append(str(error))

    with ThreadPoolExecutor(CLIENTS) as pool:
        turning = pool.map(turn, range(CLIENTS))
        for _ in range(6):
            time.sleep(seconds / 6)
            memory.append(megabytes(process.pid))
        list(turning)
    cuts = statistics.quantiles(waits, n=20)
    print(
        f"{name:18}{len(waits) / seconds:6.0f} pages/s, median {cuts[9] * 1000:.0f} ms, 95% {cuts[18] * 1000:.0f} ms, "
        f"errors {len(errors)} {json.dumps(errors[:1])}, MB over time {memory}"
    )


def cancel_milliseconds(misbehave):
    progress, at = Progress(), []
    threading.Timer(random.uniform(0.1, 0.2), lambda: (at.append(time.monotonic()), progress.cancel())).start()
    with services.standing_in(services.always(misbehave=misbehave)) as server:
        with suppress(CancelledError):
            Web("It").get(server.url, progress)
        return (time.monotonic() - at[0]) * 1000


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("documents", nargs="*", type=Path, help="to serve instead of the samples")
    parser.add_argument("--seconds", type=float, default=30)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        with Stores(home := Home.under(Path(folder))) as stores:
            if arguments.documents:
                import_paths(home, arguments.documents, Progress())
            else:
                stores.library.add_all(sample_documents())
            documents = stores.library.documents(stores.library.keys()).values()
        pages = [(each.key, n) for each in documents for n in range(1, min(each.page_count, 6) + 1)]
        print(f"{CLIENTS} clients, {len(pages)} pages at {DPI} dpi as PDF, TIFF and GIF in turn")

        def client_for(seed):
            return depatis_client("It", url, image_format=list(ImageFormat)[seed % len(ImageFormat)])

        def turner(seed):
            client = client_for(seed)
            return lambda dice: client.page(*dice.choice(pages), DPI, Progress())

        def reader(seed):
            web = Web("It")
            return lambda dice: web.get(f"{url}{dice.randrange(len(pages))}", Progress())

        with running("patviewer", "serve", "--port", "0", PATVIEWER_HOME=folder) as (process, url):
            for n, page in enumerate(pages):
                Path(folder, str(n)).write_bytes(client_for(n).page(*page, DPI, Progress()).content)
            load("patviewer serve", process, arguments.seconds, turner)
        with running("http.server", "0", "--bind", "127.0.0.1", "-d", folder, "-p", "HTTP/1.1") as (process, url):
            load("finished files", process, arguments.seconds / 5, reader)
    for fault in (services.stall, services.drip):
        slowest = max(cancel_milliseconds(fault) for _ in range(10))
        print(f"cancel during a {fault.__name__}: slowest of 10, {slowest:.0f} ms")


if __name__ == "__main__":
    main()
