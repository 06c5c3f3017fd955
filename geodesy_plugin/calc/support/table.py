"""Results that are columns of equal length."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import fields
from functools import cache
from typing import TYPE_CHECKING, Any, ClassVar, TypeVar, cast

import numpy as np

from .arrays import Bools, Ints
from .progress import checkpoint

SomeTable = TypeVar("SomeTable", bound="Table")


class Table:
    """Lets a dataclass of arrays be indexed by row, like one array."""

    if TYPE_CHECKING:
        __dataclass_fields__: ClassVar[dict[str, Any]]

    def __len__(self) -> int:
        return len(self._columns()[0])

    def __getitem__(self: SomeTable, rows: Ints | Bools | slice | tuple[Ints, ...]) -> SomeTable:
        checkpoint()  # Every long calculation comes by here often.
        return type(self)(*(column[rows] for column in self._columns()))

    def take(self: SomeTable, rows: Ints) -> SomeTable:
        """Select rows as indexing does, in a third of the time if a column has several numbers in each."""
        return type(self)(*(column.take(rows, axis=0) for column in self._columns()))

    @classmethod
    def joined(cls: type[SomeTable], tables: Sequence[SomeTable]) -> SomeTable:
        return cls(*(np.concatenate(columns) for columns in zip(*(table._columns() for table in tables))))

    def _columns(self) -> list[Any]:
        return [getattr(self, name) for name in _column_names(cast(type, type(self)))]


@cache
def _column_names(table: type) -> tuple[str, ...]:
    return tuple(field.name for field in fields(table))
