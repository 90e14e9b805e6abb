"""How much building of indexes an answer may wait for."""

from enum import Enum, auto


class Patience(Enum):
    WINDOW = auto()  # hardly any: the background does it
    COMMAND = auto()  # a few minutes, since nothing else would do it
