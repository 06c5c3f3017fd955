"""A table in a GeoPackage or SQLite file, which may hold others, the input among them.

The rows go to a file of their own. Once the reading is over, they are copied across in one transaction.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsVectorLayer

from ....geodesy_plugin.calc.errors import InputError
from ...running.job import Job
from ...storage.data_source import DataSource
from ...storage.datasets import opened, quietly, require, selected
from ...storage.draft import Draft, refuse_unwritable
from ..formats.verify import require_all_rows
from .stages import FileStage, Stage
from .style_file import StoredStyle, StyleFile, warn_of_other_units
from .style_table import STYLE_TABLE, default_style, remove_own_style

_UPDATE = gdal.OF_VECTOR | gdal.OF_UPDATE


class TableStage(FileStage):
    def __init__(self, job: Job, data_source: DataSource) -> None:
        super().__init__(job, data_source)
        if data_source.provider == "spatialite":  # Its file may have any suffix, but QGIS chooses the format by that.
            self.destination = str(self.file.with_suffix(".sqlite"))

    def prepare(self) -> None:
        Stage.prepare(self)
        if self._data_source.table.lower() == STYLE_TABLE:
            raise InputError("QGIS keeps its styles in the table '{table}'. Choose another name.", table=STYLE_TABLE)
        refuse_unwritable([self._path], in_place=True)
        try:
            if self._path.exists():
                with opened(self._path, _UPDATE) as dataset:
                    selected(dataset, "BEGIN IMMEDIATE")
                    selected(dataset, "END")
        except OSError as error:
            if not _is_lock(error):
                raise
            raise InputError(
                "'{file}' is locked by a program that is writing to it. Save or close it there.", file=self._path
            ) from error

    def publish(self, style: StoredStyle) -> str:
        style_file = StyleFile(self._job.log, self._path, style, self._data_source.table)
        if self._path.exists():
            self._copy_into_existing_file()
            with opened(self._path) as dataset:
                warn_of_other_units(self._job.log, default_style(dataset, self._data_source.table), self._path, style)
                names = {dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())}
            style_file.publish_for_table(has_other_tables=len(names - {STYLE_TABLE}) > 1)
        else:
            self._copy_into_new_file(style_file)
        self.discard()
        self.loaded.reopen()
        data_source = self._data_source
        return (
            data_source.text
            if data_source.provider == "spatialite"
            else _name_that_opens(self._path, data_source.table)
        )

    def _copy_into_existing_file(self) -> None:
        try:
            self._copy_into(self._path)
        except OSError as error:
            if _is_lock(error):
                raise self._draft.kept_aside(self._path.name, str(error)) from error
            raise

    def _copy_into_new_file(self, style_file: StyleFile) -> None:
        draft = Draft(self._path)
        data_source = self._data_source
        options = ["SPATIALITE=YES"] if data_source.provider == "spatialite" else []
        try:
            self._copy_into(draft.file, options)
            style_file.publish_with(draft, data_source.files)
        finally:
            draft.discard()

    def _copy_into(self, target: Path, creation_options: list[str] | None = None) -> None:
        data_source = self._data_source
        if creation_options is not None:
            with quietly():
                driver = gdal.GetDriverByName(data_source.driver)
                require(driver.Create(str(target), 0, 0, 0, gdal.GDT_Unknown, creation_options) is not None)
        with opened(self.file) as source, opened(target, _UPDATE) as dataset:
            rows = source.GetLayer(0).GetFeatureCount()
            try:
                self._replace_table(source, dataset)
            except (OSError, RuntimeError):
                self._job.stop_if_cancelled()
                raise
            remove_own_style(dataset, data_source.table)
        require_all_rows(target, data_source.table, data_source.driver, rows)

    def _replace_table(self, source: Any, target: Any) -> None:
        data_source, options = self._data_source, []
        if data_source.driver == "SQLite":
            options += ["LAUNDER=NO"]
        if column := data_source.provider == "spatialite" and QgsDataSourceUri(data_source.uri).geometryColumn():
            options += [f"GEOMETRY_NAME={column}"]
        # Once one result is in place, the others must follow.
        destinations = self._job.arguments.tool.destinationParameterDefinitions()
        may_stop = not any(each.name() in self._job.results for each in destinations)
        require(
            gdal.VectorTranslate(
                target.dataset,
                source.dataset,
                options=["-preserve_fid", "-overwrite", "-ds_transaction", "-gt", "unlimited"],
                layers=[source.GetLayer(0).GetName()],
                layerName=data_source.table,
                layerCreationOptions=options,
                callback=lambda *_: not (may_stop and self._job.feedback.isCanceled()),
            )
        )


def _is_lock(error: OSError) -> bool:
    return "is locked" in str(error)  # SQLite's own words, which nothing translates


def _name_that_opens(path: Path, table: str) -> str:
    """A spelling of the table that opens. QGIS 3.22 keeps a stale handle of the file for each spelling of its path."""
    names = [f"{path.parent}/{'./' * detour}{path.name}|layername={table}" for detour in range(1, 5)]
    plain = f"{path}|layername={table}"
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    return next((name for name in (plain, *names) if QgsVectorLayer(name, "", "ogr", options).isValid()), plain)
