"""Plain tables, written several times as fast as a feature sink can.

The sink makes the empty table, so that its layout is QGIS's own. Only the rows are added here.
"""

from __future__ import annotations

import sqlite3
from itertools import chain
from pathlib import Path
from typing import Any

from qgis.core import QgsFields

from ...storage.sql import quoted
from ...support.compat import INTEGER, LONG, REAL, TEXT, has_type
from .csv_text import csv_lines

_VALUES_IN_A_STATEMENT = 999  # the limit of SQLite before 3.32


def is_plain(fields: QgsFields) -> bool:
    """Whether the sink would write every value as it is, neither rounded nor cut to a width."""
    return all(
        has_type(field, INTEGER, LONG, TEXT) or (has_type(field, REAL) and field.length() <= 0) for field in fields
    )


class CsvRows:
    def __init__(self, path: Path) -> None:
        self._file = path.open("ab")

    def write(self, columns: list[Any]) -> None:
        self._file.writelines(csv_lines(columns))

    def close(self, *, keep: bool) -> None:
        self._file.close()


class GeoPackageRows:
    """Adds rows to a GeoPackage without a journal: nothing else has it open, and it is deleted if the run fails."""

    def __init__(self, path: Path, fields: QgsFields) -> None:
        self._database = sqlite3.connect(path, isolation_level=None)
        self._database.executescript("PRAGMA journal_mode = OFF; BEGIN")
        (self._table,) = self._database.execute("SELECT table_name FROM gpkg_contents").fetchone()
        # GDAL counts rows with a trigger, which would double the time.
        query = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?"
        self._triggers = self._database.execute(query, [self._table]).fetchall()
        for name, _ in self._triggers:
            self._database.execute(f"DROP TRIGGER {quoted(name)}")
        self._insert = " ".join(
            ["INSERT INTO", quoted(self._table), f"({', '.join(map(quoted, fields.names()))}) VALUES"]
        )
        self._rows = 0

    def write(self, columns: list[Any]) -> None:
        # SQLite stores NaN as NULL. One statement for many rows saves most of its overhead.
        values = list(chain.from_iterable(zip(*(column.tolist() for column in columns))))
        width = len(columns)
        step = max(1, _VALUES_IN_A_STATEMENT // width) * width
        whole = len(values) - len(values) % step
        self._database.executemany(
            self._statement(width, step), (values[at : at + step] for at in range(0, whole, step))
        )
        self._database.executemany(self._statement(width, width), zip(*[iter(values[whole:])] * width))
        self._rows += len(columns[0])

    def close(self, *, keep: bool) -> None:
        try:
            if keep:
                for _, definition in self._triggers:
                    self._database.execute(definition)
                self._database.execute("UPDATE gpkg_ogr_contents SET feature_count = ?", [self._rows])
                self._database.execute("COMMIT")
        finally:
            self._database.close()

    def _statement(self, width: int, values: int) -> str:
        return self._insert + ", ".join([f"({', '.join('?' * width)})"] * (values // width))
