"""Where the model and the dictionary come from, and under which licences."""

from dataclasses import dataclass


@dataclass(frozen=True)
class PublishedFile:
    site: str
    path: str
    sha256: str = ""  # empty for a file that its author replaces with each edition

    @property
    def name(self) -> str:
        return self.path.rpartition("/")[2]

    @property
    def host(self) -> str:
        return self.site.partition("://")[2]


MODEL_NAME = "Xenova/all-MiniLM-L6-v2"
MODEL_REVISION = "751bff37182d3f1213fa05d7196b954e230abad9"
MODEL_CREDIT = "all-MiniLM-L6-v2, Sentence Transformers; ONNX: Xenova; Apache-2.0"
DICTIONARY_CREDIT = "Ding, Frank Richter, TU Chemnitz; GPL-2.0-or-later"

_REVISION = f"/{MODEL_NAME}/resolve/{MODEL_REVISION}"
MODEL_FILES = (
    PublishedFile(
        "https://huggingface.co",
        f"{_REVISION}/onnx/model_quantized.onnx",
        "afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1",
    ),
    PublishedFile(
        "https://huggingface.co",
        f"{_REVISION}/vocab.txt",
        "07eced375cec144d27c900241f3e339478dec958f92fddbc551f295c992038a3",
    ),
)
DICTIONARY_FILE = PublishedFile("https://ftp.tu-chemnitz.de", "/pub/Local/urz/ding/de-en/de-en.txt.gz")
INSTALLED_DICTIONARIES = ("/usr/share/trans/de-en", "/usr/share/dict/de-en.txt")
