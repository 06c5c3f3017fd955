"""What the user is told about how input was read. Like an `InputError`, it is translated where it is shown."""

from __future__ import annotations

from typing import NamedTuple


class Remark(NamedTuple):
    template: str
    values: dict[str, object]
    is_warning: bool


def note(template: str, **values: object) -> Remark:
    return Remark(template, values, False)


def warning(template: str, **values: object) -> Remark:
    return Remark(template, values, True)
