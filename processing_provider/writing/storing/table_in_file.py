"""A table in a GeoPackage or SQLite file, which may hold others, the input among them.

The rows go to a file of their own. Once the reading is over, they are copied across in one transaction.
"""

from __future__ import annotations

import re
import uuid
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsVectorLayer
from qgis.PyQt.QtCore import QLockFile

from ....geodesy_plugin.calc import InputError
from ....geodesy_plugin.calc.support import Cancelled
from ...running.job import Job
from ...storage import disk
from ...storage.data_source import DataSource
from ...storage.datasets import opened, quietly, require, selected
from ...storage.draft import Draft, refuse_unwritable
from ...storage.formats import ODD_TABLE_NAME
from ...storage.sql import literal, quoted
from ..formats.verify import require_all_rows
from .stages import FileStage, Stage
from .style_file import StoredStyle, StyleFile, warn_of_other_units

_JOURNAL_BYTES = 256_000  # for the pages that list tables
_PAGES_FREED_BY_ONE = 500  # SQLite lists free pages in others, which it has to journal
_IMPOSSIBLE_NAME = re.compile(r"(?i)^(gpkg|rtree|sqlite)_|\|")  # QGIS ends the name at a bar.
_STYLE_TABLE = "layer_styles"  # where QGIS keeps styles inside a GeoPackage
_OWN_STYLE = "Geodesy Toolbox"


class TableStage(FileStage):
    def __init__(self, job: Job, data_source: DataSource) -> None:
        super().__init__(job, data_source)
        if data_source.provider == "spatialite":  # Its file may have any suffix, but QGIS chooses the format by that.
            self.destination = str(self.file.with_suffix(".sqlite"))

    def prepare(self) -> None:
        Stage.prepare(self)
        table = self._data_source.table
        if table.lower() == _STYLE_TABLE:
            raise InputError("QGIS keeps its styles in the table '{table}'. Choose another name.", table=_STYLE_TABLE)
        if _IMPOSSIBLE_NAME.search(table):
            raise InputError(
                "A table cannot be called '{table}'. Choose a name without |, that does not begin with gpkg_, rtree_ "
                "or sqlite_.",
                table=table,
            )
        refuse_unwritable([self._path], in_place=True)
        try:
            if self._path.exists():
                with self._turn(), _opened_for_update(self._path) as dataset:
                    selected(dataset, "BEGIN IMMEDIATE")
                    selected(dataset, "END")
        except OSError as error:
            if not _is_lock(error):
                raise
            raise InputError(
                "'{file}' is locked by a program that is writing to it. Save or close it there.", file=self._path
            ) from error

    def spare_neighbours(self, *, finished: bool) -> None:
        pass  # The draft's files stay where they are.

    def publish(self, style: StoredStyle) -> str:
        data_source = self._data_source
        style_file = StyleFile(self._job.log, self._path, style, data_source.table)
        with self._turn():
            if self._path.exists() or not self._copy_into_new_file(style_file):
                self._copy_into_existing_file()
                with opened(self._path) as dataset:
                    warn_of_other_units(self._job.log, _default_style(dataset, data_source.table), self._path, style)
                    names = {dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())}
                style_file.publish_for_table(has_other_tables=len(names - {_STYLE_TABLE}) > 1)
            is_spatialite = data_source.provider == "spatialite"
            name = data_source.text if is_spatialite else _name_that_opens(self._path, data_source.table)
        self.discard()
        self.loaded.reopen()
        return name

    @contextmanager
    def _turn(self) -> Iterator[None]:
        """Keep other runs away from the file, in any process. Qt clears the lock of one that was killed."""
        path = self._path.resolve()
        lock = QLockFile(str(path.with_name(f".unfinished-{zlib.crc32(path.name.casefold().encode()):08x}.lock")))
        while not lock.tryLock(200) and lock.error() == QLockFile.LockError.LockFailedError:
            if self._is_cancelled():
                raise Cancelled
        try:
            yield
        finally:
            lock.unlock()

    def _is_cancelled(self) -> bool:
        """Whether to stop. Once one result is in place, the others must follow."""
        destinations = self._job.arguments.tool.destinationParameterDefinitions()
        return self._job.feedback.isCanceled() and not any(each.name() in self._job.results for each in destinations)

    def _copy_into_existing_file(self) -> None:
        # On a full disk SQLite ends the transaction, and GDAL goes on removing the old table outside it.
        for_removing = _JOURNAL_BYTES + self._path.stat().st_size // _PAGES_FREED_BY_ONE
        disk.require_free(self.file.parent, for_removing + 2 * self.file.stat().st_size)
        disk.require_room(self.file.parent, for_removing)  # A quota does not show in the free space.
        try:
            self._copy_into(self._path)
        except OSError as error:
            if _is_lock(error):
                raise self._draft.kept_aside(self._path.name, str(error)) from error
            raise

    def _copy_into_new_file(self, style_file: StyleFile) -> bool:
        """Make the file, unless another program has made it in the meantime."""
        draft = Draft(self._path)
        data_source = self._data_source
        options = ["SPATIALITE=YES"] if data_source.provider == "spatialite" else []
        try:
            self._copy_into(draft.file, options)
            if is_new := not self._path.exists():
                style_file.publish_with(draft, data_source.files)
            return is_new
        finally:
            draft.discard()

    def _copy_into(self, target: Path, creation_options: list[str] | None = None) -> None:
        data_source = self._data_source
        if creation_options is not None:
            with quietly():
                driver = gdal.GetDriverByName(data_source.driver)
                require(driver.Create(str(target), 0, 0, 0, gdal.GDT_Unknown, creation_options) is not None)
        with opened(self.file) as source, _opened_for_update(target) as dataset:
            rows = source.GetLayer(0).GetFeatureCount()
            selected(dataset, "PRAGMA secure_delete = OFF")  # Or all of the old table would go through the journal.
            try:
                self._replace_table(source, dataset)
            except (OSError, RuntimeError):
                self._job.stop_if_cancelled()
                raise
            _remove_own_style(dataset, data_source.table)
        require_all_rows(target, data_source.table, data_source.driver, rows)

    def _replace_table(self, source: Any, target: Any) -> None:
        data_source, options = self._data_source, []
        if data_source.driver == "SQLite":
            options += ["LAUNDER=NO"]
        if column := data_source.provider == "spatialite" and QgsDataSourceUri(data_source.uri).geometryColumn():
            options += [f"GEOMETRY_NAME={column}"]

        def copy(name: str, *transaction: str) -> None:
            copied = gdal.VectorTranslate(
                target.dataset,
                source.dataset,
                options=["-preserve_fid", "-overwrite", *transaction],
                layers=[source.GetLayer(0).GetName()],
                layerName=name,
                layerCreationOptions=options,
                callback=lambda *_: not self._is_cancelled(),
            )
            require(copied)

        if not (data_source.driver == "GPKG" and ODD_TABLE_NAME.match(data_source.table)):
            copy(data_source.table, "-ds_transaction", "-gt", "unlimited")
            return
        require(not target.StartTransaction())  # Closing the file undoes it, if anything fails.
        copy(unfinished := f"unfinished_{uuid.uuid4().hex[:8]}", "-gt", "0")
        for index in reversed(range(target.GetLayerCount())):
            if target.GetLayer(index).GetName().encode().lower() == data_source.table.encode().lower():  # as in SQLite
                require(not target.DeleteLayer(index))
        selected(target, f"ALTER TABLE {unfinished} RENAME TO {quoted(data_source.table)}")
        require(not target.CommitTransaction())


@contextmanager
def _opened_for_update(path: Path) -> Iterator[Any]:
    with opened(path, gdal.OF_VECTOR | gdal.OF_UPDATE) as dataset:
        # GDAL 3.12 reports an error when it first loads a table such as Łódź, which would fail the next statement.
        for index in range(dataset.GetLayerCount() if dataset.GetDriver().ShortName == "SQLite" else 0):
            with suppress(RuntimeError):
                dataset.GetLayer(index).GetLayerDefn()
        yield dataset


def _is_lock(error: OSError) -> bool:
    return "is locked" in str(error)  # SQLite's own words, which nothing translates


def _name_that_opens(path: Path, table: str) -> str:
    """A spelling of the table that opens. QGIS 3.22 keeps a stale handle of the file for each spelling of its path."""
    names = [f"{path.parent}/{'./' * detour}{path.name}|layername={table}" for detour in range(1, 5)]
    plain = f"{path}|layername={table}"
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    return next((name for name in (plain, *names) if QgsVectorLayer(name, "", "ogr", options).isValid()), plain)


def _remove_own_style(dataset: Any, table: str) -> None:
    """Remove the style that version 1.1.0 stored, which QGIS would prefer to a file, and then an empty style table."""
    if not (_has_style_table(dataset) and _styles(dataset, table, "styleName = " + literal(_OWN_STYLE))):
        return
    selected(dataset, " ".join(["DELETE FROM layer_styles", _of(table), "AND styleName =", literal(_OWN_STYLE)]))
    if not selected(dataset, "SELECT styleName FROM layer_styles LIMIT 1"):
        selected(dataset, f"DELLAYER:{_STYLE_TABLE}")


def _default_style(dataset: Any, table: str) -> str:
    """The QML that QGIS opens a table with, if the file holds any."""
    return "".join(_styles(dataset, table, "useAsDefault")[:1]) if _has_style_table(dataset) else ""


def _has_style_table(dataset: Any) -> bool:
    """Whether the file has QGIS's table of styles. Its name may belong to one of the user's tables."""
    styles = dataset.GetLayerByName(_STYLE_TABLE)
    needed = ("f_table_name", "styleName", "styleQML", "useAsDefault")
    return styles is not None and all(styles.GetLayerDefn().GetFieldIndex(name) >= 0 for name in needed)


def _styles(dataset: Any, table: str, condition: str) -> list[str]:
    query = " ".join(["SELECT styleQML FROM layer_styles", _of(table), "AND", condition])
    return [qml or "" for (qml,) in selected(dataset, query)]


def _of(table: str) -> str:
    return f"WHERE lower(f_table_name) = lower({literal(table)})"
