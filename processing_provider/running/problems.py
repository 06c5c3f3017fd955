"""Unusable rows: counted by cause, and reported once at the end."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import Protocol

from ...geodesy_plugin.calc import InputError
from ...geodesy_plugin.calc.support import Bools, Ints
from ...geodesy_plugin.translation import tr

_IDS_SHOWN = 5


class Rejecting(Protocol):
    """Rows that can be made unusable, such as a batch."""

    def reject(self, rows: Bools | Ints, cause: str) -> None: ...


@dataclass
class _Cases:
    count: int = 0
    ids: list[str] = field(default_factory=list)


class ProblemCounts:
    """The problems of one set of rows, such as a layer. Remarks are about rows that were still used.

    A subject that `is_single`, such as a typed place, has no rows to count or to name.
    """

    def __init__(self, subject: str, *, is_single: bool = False) -> None:
        self.subject, self._is_single = subject, is_single
        self.any_usable = False
        self._problems: dict[str, _Cases] = {}
        self._remarks: dict[str, _Cases] = {}

    @property
    def total(self) -> int:
        return sum(cases.count for cases in self._problems.values())

    def add(self, cause: str, count: int, ids: Iterable[object], *, still_used: bool = False) -> None:
        if count:
            cases = (self._remarks if still_used else self._problems).setdefault(cause, _Cases())
            cases.count += count
            cases.ids = list(dict.fromkeys([*cases.ids, *map(str, islice(ids, _IDS_SHOWN))]))[:_IDS_SHOWN]

    def add_pairs(self, cause: str, ids: Collection[object], other_ids: Collection[object]) -> None:
        self.add(cause, len(ids), (f"{one} & {other}" for one, other in zip(ids, other_ids)))

    def require_usable(self) -> None:
        if self.total and not self.any_usable:
            causes = " ".join(self._sentences(self._problems))
            if self._is_single:
                raise InputError("{parameter}: {reason}", parameter=self.subject, reason=causes)
            raise InputError("{subject}: no row can be used. {causes}", subject=self.subject, causes=causes)

    def warnings(self) -> Iterator[str]:
        for sentence in self._sentences(self._problems):
            yield tr("{subject}: unusable rows. {cause}", subject=self.subject, cause=sentence)
        for sentence in self._sentences(self._remarks):
            yield f"{self.subject}: {sentence}"

    def _sentences(self, causes: dict[str, _Cases]) -> Iterator[str]:
        for cause, cases in causes.items():
            if self._is_single:
                yield f"{cause}."
            elif cases.count == 1:
                yield tr("1 row: {cause} (id: {ids}).", cause=cause, ids=", ".join(cases.ids))
            else:
                ids = ", ".join(cases.ids)
                yield tr("{count} rows: {cause} (first ids: {ids}).", count=cases.count, cause=cause, ids=ids)
