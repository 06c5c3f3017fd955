"""Which rows belong together: those with one value in GROUP_FIELD, or of GROUP_EXPRESSION."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsExpression, QgsGeometry, QgsInterval

from ...geodesy_plugin.calc.support import Ints
from ...geodesy_plugin.translation import tr
from ..declaring.columns import Column
from ..running.job import Job
from ..support.compat import TEXT, as_text, is_null
from .batches import Batch
from .row_expression import RowExpression
from .source import Source


class Groups:
    """The groups of a source's rows. Without a field or an expression, all rows are group 0, whose id is None."""

    def __init__(self, job: Job, source: Source) -> None:
        given = job.arguments
        self._source = source
        self._numbers: dict[str, int] = {}
        self._expression: RowExpression | None = None
        text = given.text("GROUP_EXPRESSION").strip()
        self._field = _lone_field(source, text) if text else source.field_index("GROUP_FIELD")
        if text and self._field is None:
            self._expression = RowExpression(job, source, "GROUP_EXPRESSION", text)
        if text and given.is_set("GROUP_FIELD"):
            job.log.inform(given.overrides("GROUP_EXPRESSION", "GROUP_FIELD"))

    @property
    def is_set(self) -> bool:
        return self._field is not None or self._expression is not None

    def column(self, column: Column) -> Column:
        """A column for the groups' ids: of their field's type, or text, since an expression has no fixed type."""
        if self._field is None:
            return replace(column, type=TEXT)
        return replace(column, like=self._source.fields.at(self._field))

    def of(self, batch: Batch) -> tuple[Any, Ints]:
        """Each row's group id, as an object, and its number. Rows without a group are rejected.

        Numbers count from 0 as groups first appear among the usable rows, so reject rows for other causes first.
        """
        group = np.zeros(len(batch), dtype=np.int64)
        if self._field is not None:
            group_id = batch.column(self._field)
        elif self._expression is not None:
            group_id = batch.by_row(list(map(_as_id, self._expression.results(batch))))
        else:
            return np.full(len(batch), None), group
        batch.reject(np.array([value is None for value in group_id]), tr("there is no group"))
        numbers = self._numbers
        group[batch.usable] = [numbers.setdefault(key, len(numbers)) for key in map(repr, group_id[batch.usable])]
        return group_id, group


def _lone_field(source: Source, text: str) -> int | None:
    """The field, if the expression is no more than one. A dialog gives a field's name bare, even one with spaces."""
    if (index := source.fields.indexOf(text)) >= 0:
        return int(index)
    expression = QgsExpression(text)
    return source.index_of(*expression.referencedColumns()) if expression.isField() else None


def _as_id(value: Any) -> str | None:
    """An expression's result as text, which is the same for equal values."""
    if is_null(value):
        return None
    if isinstance(value, list):
        return "[" + ", ".join(repr(each) if isinstance(each, str) else _as_id(each) or "NULL" for each in value) + "]"
    if isinstance(value, QgsGeometry):
        return str(value.asWkt()) or None
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, QgsInterval):
        return _as_id(value.seconds())
    return as_text(value)
