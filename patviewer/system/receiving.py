"""Takes a large answer from another process without keeping the interpreter from the window."""

import io
import pickle
import socket
import sys
from multiprocessing.connection import Connection

_ALL_OF_IT = 1 << 30


class _InFrames(io.BytesIO):
    """Unpickling holds the interpreter throughout, unless it has to call Python for each frame of 64 KB."""

    def read(self, size: int | None = -1, /) -> bytes:
        return super().read(size)


def receive(pipe: Connection) -> object:
    return pickle.load(_InFrames(_message(pipe)))


def _message(pipe: Connection) -> bytes:
    """On Linux in one read. A page would otherwise come in a dozen, and each has to wait for the interpreter."""
    if sys.platform != "linux":
        return pipe.recv_bytes()
    with socket.fromfd(pipe.fileno(), socket.AF_UNIX, socket.SOCK_STREAM) as same:
        same.setsockopt(socket.SOL_SOCKET, socket.SO_RCVLOWAT, _ALL_OF_IT)
        try:
            return pipe.recv_bytes()
        finally:
            same.setsockopt(socket.SOL_SOCKET, socket.SO_RCVLOWAT, 1)  # or a poll might wait for as much
