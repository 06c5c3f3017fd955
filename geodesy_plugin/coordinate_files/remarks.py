"""What the user is told about a file and its rows. It is translated where it is shown."""

from __future__ import annotations

from typing import NamedTuple

from ..calc.support.arrays import Floats


class Remark(NamedTuple):
    template: str
    values: dict[str, object]
    is_warning: bool


def note(template: str, **values: object) -> Remark:
    return Remark(template, values, False)


def warning(template: str, **values: object) -> Remark:
    return Remark(template, values, True)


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
