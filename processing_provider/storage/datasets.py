"""GDAL, made to fail in one way. Whether it raises is a global setting that QGIS and other plugins change."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal


@contextmanager
def quietly() -> Iterator[None]:
    """Keep GDAL from printing, and turn what it raises into an OSError."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    gdal.ErrorReset()
    try:
        yield
    except RuntimeError as error:
        raise OSError(str(error)) from None
    finally:
        gdal.PopErrorHandler()


class _Handle:
    """The only reference to a dataset, since dropping that is the only way to close one before GDAL 3.8."""

    def __init__(self, dataset: gdal.Dataset) -> None:
        self.dataset = dataset

    def __getattr__(self, name: str) -> Any:
        return getattr(self.dataset, name)


@contextmanager
def opened(file: Path | str, flags: int = gdal.OF_VECTOR) -> Iterator[Any]:
    """Open a dataset, and close it even if an error keeps the caller's variables, so that Windows can move it."""
    with quietly():
        handle = _Handle(gdal.OpenEx(str(file), flags | gdal.OF_VERBOSE_ERROR))
        try:
            require(handle.dataset is not None)
            yield handle
        finally:
            handle.dataset = None


def require(succeeded: bool) -> None:
    if not succeeded:
        raise OSError(gdal.GetLastErrorMsg())


def selected(dataset: Any, sql: str) -> list[tuple[Any, ...]]:
    """Run a statement, and give its rows if it has any."""
    gdal.ErrorReset()
    result = dataset.ExecuteSQL(sql)
    if result is None:
        require(gdal.GetLastErrorType() < gdal.CE_Failure)
        return []
    try:
        return [tuple(map(row.GetField, range(row.GetFieldCount()))) for row in result]
    finally:
        dataset.ReleaseResultSet(result)
