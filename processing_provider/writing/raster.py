"""A raster that a run writes."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsRasterFileWriter

from ...geodesy_plugin.calc.errors import InputError
from ..running.job import Job
from ..storage import disk
from ..storage.data_source import DataSource
from .failures import WRITING_ERRORS, failing_clearly
from .raster_file import Band, GeoTiff, RasterGrid, copy_as, format_holds
from .raster_styles import RasterStyle
from .storing import refuse_to_overwrite_inputs
from .storing.draft import Draft, refuse_unwritable

__all__ = ["RasterGrid", "RasterOutput"]

# Statistics, overviews and a mask, which would pass for those of the new result.
_SIDECARS = (".aux.xml", ".ovr", ".msk")


class RasterOutput:
    """A raster of one band, which is published when the job ends well. Cells that are never written are no-data."""

    def __init__(
        self,
        job: Job,
        parameter: str,
        grid: RasterGrid,
        dtype: Any,
        no_data: float,
        unit: str = "",
        style: RasterStyle | None = None,
    ) -> None:
        self._job = job
        self._parameter = parameter
        self._style = style
        self._tiff: GeoTiff | None = None
        self._path = path = _path_of(job, parameter)
        self._driver = _driver_for(path)
        self._files = [path, *(path.with_name(path.name + ending) for ending in _SIDECARS)]
        band = Band(np.dtype(dtype), no_data, unit, job.arguments.tool.parameterDefinition(parameter).description())
        with failing_clearly(path):
            refuse_to_overwrite_inputs(job, DataSource(str(path), "gdal", str(path)))
            if path.is_dir():
                raise InputError("'{file}' is a folder. Choose another name.", file=path)
            self._draft = Draft(path)
            job.at_end.push(self._end)
            refuse_unwritable(self._files)
            self._tiff = GeoTiff(self._draft.file if self._driver == "GTiff" else self._scratch(grid, band), grid, band)

    @staticmethod
    def is_wanted(job: Job, parameter: str) -> bool:
        """Whether an optional raster was asked for."""
        return bool(job.arguments.location(parameter))

    def write(self, column: int, row: int, array: Any) -> None:
        """Store a window, given by its first cell and indexed by row and column. NaN becomes no-data."""
        self._job.stop_if_cancelled()
        with failing_clearly(self._path):
            if self._tiff:
                self._tiff.write(column, row, array)

    def _scratch(self, grid: RasterGrid, band: Band) -> Path:
        """A place for the GeoTIFF that another format is copied from, once that format has proved fit."""
        folder = disk.new_folder(self._draft.file.parent, "scratch-")
        if not format_holds(self._driver, folder / self._path.name, grid, band):
            raise InputError(
                "{format} cannot hold this raster's values and grid. Write to a GeoTIFF (.tif) instead.",
                format=self._driver,
            )
        return folder / "original.tif"

    def _end(self, failure: type[BaseException] | None, *_: object) -> None:
        try:
            if failure is None and self._tiff:
                with failing_clearly(self._path):
                    self._tiff.finish()
                    if self._tiff.file != self._draft.file:
                        copy_as(self._driver, self._tiff.file, self._draft.file)
                        disk.remove_folder(self._tiff.file.parent)
                    self._draft.publish(self._files)
                self._job.results[self._parameter] = str(self._path)
        finally:
            with suppress(*WRITING_ERRORS):  # The first failure is the one to report.
                if self._tiff:
                    self._tiff.close()
            self._draft.discard()


def _path_of(job: Job, parameter: str) -> Path:
    given = job.arguments
    path = Path(given.tool.parameterAsOutputLayer(given.parameters, parameter, job.context)).absolute()
    return path if path.suffix else path.with_suffix(".tif")


def _driver_for(path: Path) -> str:
    driver = (
        "GTiff" if path.suffix.lower() in (".tif", ".tiff") else QgsRasterFileWriter.driverForExtension(path.suffix)
    )
    if not driver:
        raise InputError("'{file}' names no raster format. End the name with .tif for a GeoTIFF.", file=path)
    return str(driver)
