"""The positions of some rows, and why a row has none, or a doubtful one."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..calc import translatable
from ..calc.support import Bools, Floats
from ..notation.remarks import Remark, warning

EMPTY = translatable("'{name}' is empty")
NO_NUMBER = translatable("'{name}' cannot be read as a number, such as 512345.6")
NO_ANGLE = translatable("'{name}' cannot be read as an angle of this kind, such as {examples}")
LONE_O = translatable(
    "'{name}' has an O, which is east in German but west in Spanish, French, Portuguese and Italian; write E or W"
)
NO_HEMISPHERE = translatable("the hemisphere of '{name}' is missing, or at odds with its sign")
LOST_ZEROS = translatable("'{name}' is not packed like the other coordinate, as in 0030N 00130W; zeros may be lost")

COMMA_AS_DECIMAL = translatable("'{name}' has a value like 1,500, and its comma was read as the decimal mark")
SIGN_KEPT = translatable("the sign of '{name}' is at odds with its hemisphere, and the sign was kept")

DOUBLY_SIGNED = translatable("'{name}' has cells with both a minus and S or W, which were read as south or west.")


class Finding(NamedTuple):
    """A cause that applies to some rows of a batch."""

    rows: list[int]
    cause: Remark
    still_used: bool = False


class Positions(NamedTuple):
    """The rows' coordinates, NaN where a finding says why."""

    x: Floats
    y: Floats
    findings: list[Finding]
    # If given, the rows that are in degrees from Greenwich, whatever the CRS.
    is_lon_lat: Bools = np.zeros(0, dtype=bool)


def group_findings(causes: Iterable[str], name: str, examples: str = "") -> list[Finding]:
    """Group rows by their cause, which is empty if all is well."""
    rows: dict[str, list[int]] = {}
    for row, cause in enumerate(causes):
        if cause:
            rows.setdefault(cause, []).append(row)
    return [
        Finding(some, warning(cause, name=name, examples=examples), still_used=cause in (COMMA_AS_DECIMAL, SIGN_KEPT))
        for cause, some in rows.items()
    ]
