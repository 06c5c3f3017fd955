"""A raster that a run writes."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsRasterFileWriter, QgsRasterLayer

from ...geodesy_plugin.calc import InputError
from ..running.job import Job
from ..storage import disk
from ..storage.data_source import DataSource
from ..storage.draft import Draft, refuse_unwritable
from ..storage.neighbours import shared_files
from .failures import WRITING_ERRORS
from .publication import Result
from .raster_file import Band, GeoTiff, RasterGrid, copy_as, format_holds, require_all_cells
from .raster_styles import RasterPresentation, RasterStyle
from .showing.loading import load_when_done
from .storing.loaded import LoadedLayers
from .storing.style_file import StoredStyle, StyleFile

__all__ = ["RasterGrid", "RasterOutput"]

# Statistics, overviews and a mask, which would pass for those of the new result.
_SIDECARS = (".aux.xml", ".ovr", ".msk")
_ROOM_FOR_A_TRIAL = 1_000_000  # bytes


class RasterOutput(Result):
    """A raster of one band, which is published when the job ends well. Cells that are never written are no-data.

    The band's description is the `heading`, or else the parameter's label with the unit.
    """

    def __init__(
        self,
        job: Job,
        parameter: str,
        grid: RasterGrid,
        dtype: Any,
        no_data: float,
        unit: str = "",
        style: RasterStyle | None = None,
        heading: str = "",
    ) -> None:
        self._path = path = _path_of(job, parameter)
        super().__init__(job, parameter, DataSource(str(path), "gdal", str(path)))
        self._driver = _driver_for(path)
        self._files = [path, *(path.with_name(path.name + ending) for ending in _SIDECARS)]
        self._loaded = LoadedLayers(job, self.data_source, QgsRasterLayer)
        self._stored_style = StoredStyle()
        label = job.arguments.tool.parameterDefinition(parameter).description()
        self._presentation = RasterPresentation(style, heading or (f"{label} ({unit})" if unit else label), job.log)
        band = Band(np.dtype(dtype), no_data, unit, self._presentation.heading)
        with self._failing_clearly():
            self._refuse_unwritable()
            self._draft = Draft(path)
            try:
                file = self._draft.file if self._driver == "GTiff" else self._scratch(grid, band)
                self._tiff = GeoTiff(file, grid, band)
            except BaseException:
                self._draft.discard()
                raise
        self.enrol()

    def write(self, column: int, row: int, array: Any) -> None:
        """Store a window, given by its first cell and indexed by row and column. NaN becomes no-data."""
        self._job.stop_if_cancelled()
        with self._failing_clearly():
            self._tiff.write(column, row, array)

    def finish(self) -> None:
        self._tiff.finish()
        self._stored_style = self._presentation.stored(self._tiff.file)
        if self._tiff.file != self._draft.file:
            copy_as(self._driver, self._tiff.file, self._draft.file)
            disk.require_room(self._draft.file.parent)
            require_all_cells(self._tiff.file, self._draft.file)
            disk.remove_folder(self._tiff.file.parent)
        for file in shared_files(self._path, self._draft.sidecars, self._files):
            self._draft.spare(file)
        self.sidecars = self._draft.sidecars

    def publish(self) -> str:
        style_file = StyleFile(self._job.log, self._path, self._stored_style)
        self._loaded.change(self._presentation.note_users_changes)
        self._loaded.while_closed(lambda: style_file.publish_with(self._draft, self._files))
        return str(self._path)

    def discard(self) -> None:
        with suppress(*WRITING_ERRORS):  # The first failure is the one to report.
            self._tiff.close()
        self._draft.discard()

    def show(self) -> None:
        if self._loaded:
            self._loaded.change(self._presentation.renew)
        else:
            load_when_done(self._job, self.parameter, self._presentation.show)

    def _refuse_unwritable(self) -> None:
        if self._path.is_dir():
            raise InputError("'{file}' is a folder. Choose another name.", file=self._path)
        self._loaded.refuse_edits()
        try:
            refuse_unwritable(self._files)
        except InputError:  # The lock may be QGIS's own.
            self._loaded.while_closed(lambda: refuse_unwritable(self._files))

    def _scratch(self, grid: RasterGrid, band: Band) -> Path:
        """A place for the GeoTIFF that another format is copied from, once that format has proved fit."""
        folder = disk.new_folder(self._draft.file.parent, "scratch-")
        if not format_holds(self._driver, folder / self._path.name, grid, band):
            (folder / "room").write_bytes(bytes(_ROOM_FOR_A_TRIAL))  # The disk may be to blame, not the format.
            raise InputError(
                "{format} cannot hold this raster's values and grid. Write to a GeoTIFF (.tif) instead.",
                format=self._driver,
            )
        shared_files(self._path, {self._path.with_name(file.name): file for file in folder.iterdir()}, self._files)
        return folder / "original.tif"


def _path_of(job: Job, parameter: str) -> Path:
    given = job.arguments
    text = given.location(parameter)  # Given the whole definition, QGIS would load the result even if it is loaded.
    if not text:
        raise given.missing(parameter)
    if text.startswith(("/vsi", "memory:")) or "|" in text:
        raise InputError("{parameter} must be a file on a disk, such as result.tif.", parameter=given.label(parameter))
    path = Path(given.tool.parameterAsOutputLayer({parameter: text}, parameter, job.context)).absolute()
    return path if path.suffix or path.is_dir() else path.with_suffix(".tif")


def _driver_for(path: Path) -> str:
    if path.suffix.lower() in (".tif", ".tiff"):  # QGIS may name another driver that writes them.
        return "GTiff"
    if not (driver := QgsRasterFileWriter.driverForExtension(path.suffix)):
        raise InputError("'{file}' names no raster format. End the name with .tif for a GeoTIFF.", file=path)
    return str(driver)
