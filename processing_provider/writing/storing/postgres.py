"""A PostGIS table, which is filled under another name and replaces the old one in one transaction."""

from __future__ import annotations

import uuid
from contextlib import suppress
from typing import Any

from qgis.core import QgsDataSourceUri, QgsProviderConnectionException, QgsProviderRegistry

from ....geodesy_plugin.calc import InputError
from ...running.job import Job
from ...storage.data_source import DataSource
from ...storage.sql import literal, quoted
from .stages import Stage
from .style_file import StoredStyle


class PostgresStage(Stage):
    def __init__(self, job: Job, data_source: DataSource) -> None:
        super().__init__(job, data_source)
        uri = QgsDataSourceUri(data_source.uri)
        self._schema = uri.schema()
        self._draft = f"unfinished_{uuid.uuid4().hex[:8]}"
        uri.setDataSource(self._schema, self._draft, uri.geometryColumn(), "", uri.keyColumn())
        self.destination = f"postgres://{uri.uri(False)}"
        self._drop_old = f"SET LOCAL lock_timeout = '5s'; DROP TABLE IF EXISTS {self._in_schema(data_source.table)};"
        self._must_stay = False

    def prepare(self) -> None:
        """Try the replacement and roll it back, to find the views, locks and missing rights that would stop it."""
        super().prepare()
        trial = f"BEGIN {self._drop_old} RAISE SQLSTATE 'TRIAL'; EXCEPTION WHEN SQLSTATE 'TRIAL' THEN END"
        self._run(f"DO ${self._draft}$ {trial} ${self._draft}$")

    def publish(self, style: StoredStyle) -> str:
        table = self._data_source.table
        try:
            self._run(f"{self._drop_old} ALTER TABLE {self._in_schema(self._draft)} RENAME TO {quoted(table)}")
        except QgsProviderConnectionException as error:
            self._must_stay = True
            raise InputError(
                "The table '{table}' could not be replaced: {reason} The new result was saved as '{kept}'.",
                table=table,
                reason=str(error).strip(),
                kept=self._draft,
            ) from error
        self._rename_key_and_indexes()
        self.loaded.reopen()
        return self._data_source.text

    def discard(self) -> None:
        if not self._must_stay:
            with suppress(QgsProviderConnectionException):  # The first failure is the one to report.
                self._run(f"DROP TABLE IF EXISTS {self._in_schema(self._draft)}")

    def _rename_key_and_indexes(self) -> None:
        """Name the key and indexes after the table. It is for tidiness alone, so a name that is taken does no harm."""
        with suppress(QgsProviderConnectionException):
            query = ["SELECT relname::text FROM pg_class WHERE relname ~", literal(self._draft)]
            for (name,) in self._run(" ".join(query)):
                tidy = name.replace(self._draft, self._data_source.table)
                self._run(f"ALTER TABLE {self._in_schema(name)} RENAME TO {quoted(tidy)}")

    def _in_schema(self, name: str) -> str:
        return ".".join(map(quoted, filter(None, [self._schema, name])))

    def _run(self, sql: str) -> Any:
        provider = QgsProviderRegistry.instance().providerMetadata("postgres")
        return provider.createConnection(self._data_source.uri, {}).executeSql(sql)
