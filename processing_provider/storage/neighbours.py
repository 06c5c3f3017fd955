"""Datasets that share a sidecar with a result, as ports.shp and ports.asc share ports.prj.

GDAL is asked which files each one has, but only where a result's sidecars have a neighbour of the same stem.
"""

from __future__ import annotations

import filecmp
from collections.abc import Collection, Mapping
from contextlib import suppress
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy_plugin.calc import InputError
from . import disk
from .datasets import opened, quietly

_HEADERS = (".hdr", ".aux")  # With one of these, GDAL opens any file of the same stem as a raster.
# These share no sidecar, and some are slow to open. The sources of a VRT are datasets of their own.
_APART = ("GeoJSON", "GeoJSONSeq", "GPKG", "GPX", "KML", "LIBKML", "ODS", "OSM", "XLSX", "VRT", "OGR_VRT")


def files_of(path: Path) -> list[Path]:
    """The files of the dataset at a path. There are none if GDAL cannot open it."""
    with suppress(OSError), quietly():
        if (driver := gdal.IdentifyDriver(str(path))) and driver.ShortName in _APART:
            return [path]
    for kind in (gdal.OF_VECTOR, gdal.OF_RASTER):
        with suppress(OSError), opened(path, kind) as dataset:
            files = list(map(Path, dataset.GetFileList() or ()))
            # GDAL does not list a CSV file's .prj. Beside a shapefile, it is the shapefile's.
            is_csv = dataset.GetDriver().ShortName == "CSV"
            if is_csv and not path.with_suffix(".shp").exists() and dataset.GetLayer(0).GetSpatialRef():
                files.append(path.with_suffix(".prj"))
            return files
    return []


def shared_files(path: Path, new: Mapping[Path, Path], old: Collection[Path]) -> list[Path]:
    """The sidecars of a result that another dataset has too, and that must stay. An error if they do not serve both.

    `new` has the draft's sidecars by where they go, and `old` those that a previous result at `path` may have.
    """
    owners = owners_of(path, [file for file in {*new, *old} - {path} if file.exists()])
    for file in sorted(owners.keys() & new.keys()):
        if not are_alike(new[file], file):
            raise InputError(
                "The output would overwrite '{file}', which belongs to '{dataset}'. Choose another name.",
                file=file,
                dataset=owners[file].name,
            )
    return list(owners)


def are_alike(one: Path, other: Path) -> bool:
    """Whether two sidecars say the same. Programs spell one CRS in many ways."""
    if filecmp.cmp(one, other, shallow=False):
        return True
    if one.suffix.lower() != ".prj":
        return False
    texts = (file.read_text(encoding="utf-8", errors="replace") for file in (one, other))
    crs, other_crs = map(QgsCoordinateReferenceSystem.fromWkt, texts)
    return bool(crs.isValid() and crs == other_crs)


def owners_of(path: Path, files: list[Path]) -> dict[Path, Path]:
    """The other dataset that each of some files belongs to, if there is one."""
    stem = f"{path.stem}.".casefold()
    namesakes = [file for file in path.parent.iterdir() if f"{file.name}.".casefold().startswith(stem)] if files else []
    others = [file for file in namesakes if file.suffix != ".qml" and not disk.is_among(file, [path, *files])]
    previous = files_of(path) if others and path.exists() else []
    headers = [file for file in previous if file.suffix.lower() in _HEADERS]
    owners = {}
    for other in sorted(others, key=lambda file: file.suffix.lower() == ".shp"):  # It opens by .dbf and .shx too.
        theirs = [] if disk.is_among(other, previous) else files_of(other)
        if not any(disk.is_among(header, theirs) for header in headers) or other.stat().st_size == path.stat().st_size:
            owners.update({file: other for file in files if disk.is_among(file, theirs)})
    return owners
