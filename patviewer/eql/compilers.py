"""The compiler of each target that takes text. The library's works on its database, in `library.search`."""

from collections.abc import Callable

from patviewer.eql.cql import to_cql
from patviewer.eql.dpma_register import to_dpma_register
from patviewer.eql.ikofax import to_ikofax
from patviewer.eql.lucene import to_lucene
from patviewer.eql.targets import Target
from patviewer.eql.tree import Query

COMPILERS: dict[Target, Callable[[Query], str]] = {
    Target.IKOFAX: to_ikofax,
    Target.CQL: to_cql,
    Target.DPMA: to_dpma_register,
    Target.LUCENE: to_lucene,
}
