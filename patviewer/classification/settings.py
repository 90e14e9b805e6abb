"""The settings of the classification, which the window and the command line share."""

from patviewer.model.codecs import TEXT
from patviewer.model.symbols import Scheme
from patviewer.system.settings import Setting

PUBLISHERS = {Scheme.CPC: "https://www.cooperativepatentclassification.org", Scheme.IPC: "https://www.wipo.int"}

LANGUAGE = Setting("classes.language", TEXT, "")
MIRROR = Setting("classes.mirror", TEXT, "")  # an address to download from in place of the publishers'
# The address of another patviewer, or its name among the sources, whose index is used in place of this one.
SOURCE = Setting("classes.source", TEXT, "")
