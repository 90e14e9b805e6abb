"""An invented dictionary, a stand-in for the model that knows a few topics, and a small library."""

import gzip
import hashlib
import zlib
from dataclasses import replace
from datetime import date

import numpy as np

from patviewer.language import embedding, origins
from patviewer.language.words import ENGLISH, stem, subject_words
from tests.support.queries import reading

DING = """# Version :: test 1
Spaten {m} [agr.] | Spaten {pl} :: spade; digging iron | spades
Leiter {f} | Leitern {pl} | Die Leiter steht dort drüben. :: ladder | ladders | The ladder is over there.
Leiter {m} [ugs.] :: boss
Sprosse {f}; Tritt {m} (einer Leiter (selten)) | Sprossen {pl} :: rung; step | rungs
Gelenk {n} [techn.]; Scharnier {n} | Gelenke {pl} :: hinge; joint | hinges
etw. klappen; sich falten {vt} | klappend | geklappt :: to fold sth. | folding | folded
Feder {f} [techn.] :: spring
Feder {f} :: feather
Rad {n} | Räder {pl} :: wheel | wheels
Zahn {m} | Zähne {pl} :: tooth | teeth
Sicherheit {f} :: safety
Gift {n} :: poison
Geschenk {n} :: gift; present
Deckel {m} :: lid
"""
MODEL = {"model_quantized.onnx": b"weights" * 100, "vocab.txt": b"pieces"}
_ALIKE = {"shovel": "spade", "stairway": "ladder", "cover": "lid"}


class TopicEmbedder:
    """Each word is a direction, and a few words share theirs."""

    texts = []  # noqa: RUF012 - what all of them have read

    def __init__(self, *files):
        pass

    def embed(self, text):
        self.texts.append(text)
        vector = np.full(embedding.DIMENSIONS, 1e-4)
        for word in subject_words(text, ENGLISH):
            root = stem(word, ENGLISH)
            vector += np.random.default_rng(zlib.crc32(_ALIKE.get(root, root).encode())).normal(size=len(vector))
        return (vector / np.linalg.norm(vector)).astype(np.float32)


def published_files(monkeypatch):
    """By their paths at the publishers. From now on the stand-in's files pass for the model."""
    files = [replace(each, sha256=hashlib.sha256(MODEL[each.name]).hexdigest()) for each in origins.MODEL_FILES]
    monkeypatch.setattr(origins, "MODEL_FILES", tuple(files))
    monkeypatch.setattr(embedding, "Embedder", TopicEmbedder)
    monkeypatch.setattr(TopicEmbedder, "texts", [])
    return {each.path: MODEL[each.name] for each in files} | {
        origins.DICTIONARY_FILE.path: gzip.compress(DING.encode())
    }


def install(home, monkeypatch, *, model=True):
    from patviewer.language import ding
    from patviewer.language.data import PREPARED_DICTIONARY
    from patviewer.model.progress import Progress

    published_files(monkeypatch)
    (folder := home.data / "language").mkdir(parents=True)
    for name, content in MODEL.items() if model else ():
        (folder / name).write_bytes(content)
    (source := folder / "de-en").write_text(DING, encoding="utf-8")
    ding.build(source, folder / PREPARED_DICTIONARY, Progress())
    return folder


PARAGRAPHS = (
    "Ladders are used in houses and in gardens.",
    "The rails are of wood. Each rung is joined to the rail by a hinge, so that it can be folded.",
    "A spring holds the lid of the tool box shut.",
    "The feet have wheels.",
    "The paint is green.",
    "It is sold in a carton.",
)


def documents():
    return [
        reading(
            "EP1000001A1",
            "Folding ladder",
            abstract="A ladder with rungs that fold on a hinge.",
            description=PARAGRAPHS,
            published=date(2001, 1, 1),
            cpc="A01B7/00",
        ),
        reading("EP1000002A1", "Spade", abstract="A spade with a spring in the shaft.", published=date(2002, 1, 1)),
        reading(
            "DE1000003A1",
            "Klappleiter",
            abstract="Die Leiter hat eine Sicherheitssprosse mit einem Gelenk und ein Zahnrad für den Gradienten.",
            published=date(2003, 1, 1),
        ),
        reading("EP1000004A1", claims=["A ladder of rope."]),
        reading("EP1000005A1", published=date(2005, 1, 1)),
    ]
