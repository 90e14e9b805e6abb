"""The query languages that can be typed."""

from enum import StrEnum


class Syntax(StrEnum):
    EQL = "eql"
    ESPACENET = "espacenet"  # and the CQL of OPS
    IKOFAX = "ikofax"  # and the expert mode
    USPTO = "uspto"  # Patent Public Search, and the older TTL/ form

    @property
    def label(self) -> str:
        return {Syntax.ESPACENET: "Espacenet", Syntax.IKOFAX: "DEPATISnet"}.get(self, self.name)
