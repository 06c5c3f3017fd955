"""On a disk that fills, a run either fails and leaves the previous result, or gives a whole one.

A limit on the size of files stands in for the disk, just short of the whole result.
`make test-full-disk` fills a real one, at many levels.
"""

import os
import shutil
import tempfile
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterFileWriter, QgsVectorFileWriter

from support.tools import Log, points

resource = pytest.importorskip("resource")

SMALL_DISK = os.environ.get("GEODESY_SMALL_DISK")
LEVELS = int(os.environ.get("GEODESY_DISK_LEVELS", "1"))
PAGE = 4096
STAMPED = (".xlsx", ".ods")  # Their size depends on the time.


def pytest_generate_tests(metafunc):
    if "name" in metafunc.fixturenames:
        vectors = [f"out.{suffix}" for suffix in QgsVectorFileWriter.supportedFormatExtensions()]
        tables = ["out.csv", "out.gpkg", "out.xlsx", "out.dbf", "out.gpkg|layername=t"]
        rasters = [f"out.{suffix}" for suffix in sorted({*QgsRasterFileWriter.supportedFormatExtensions(), "asc"})]
        vectors += ["out.gpkg|layername=t", "out.sqlite|layername=t"]
        kinds = {"points": vectors, "table": tables, "raster": rasters}
        metafunc.parametrize("kind, name", [(kind, name) for kind, names in kinds.items() for name in names])


@pytest.fixture
def folder(tmp_path):
    with tempfile.TemporaryDirectory(dir=SMALL_DISK or tmp_path) as made:
        yield Path(made)


@contextmanager
def room_for(size):
    if SMALL_DISK:
        with tempfile.TemporaryFile(dir=SMALL_DISK) as ballast:
            os.posix_fallocate(ballast.fileno(), 0, shutil.disk_usage(SMALL_DISK).free - size)
            yield
        return
    usual = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, usual[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, usual)


def write(kind, output, seed):
    import processing

    count = {"points": 300, "table": 25, "raster": 3}[kind] + seed
    places = np.random.default_rng(seed).uniform((9, 45), (10, 46), (count, 2))
    tool, options = {
        "points": ("meridianarc", {}),
        "table": ("distancematrix", {}),
        "raster": ("distanceraster", {"EXTENT": "9,10,45,46", "CELL_SIZE": 1 / 121}),
    }[kind]
    source = points(places, name=[f"place {row}" for row in range(len(places))])
    results = processing.run(f"geodesy:{tool}", {"INPUT": source, "OUTPUT": str(output), **options}, feedback=Log())
    return Path(results["OUTPUT"].partition("|")[0]).name


def files_in(folder):
    files = (file for file in folder.rglob("*") if file.is_file() and not file.name.endswith(("-wal", "-shm")))
    return {str(file.relative_to(folder)): file.read_bytes() for file in files}


def as_read(kind, folder, name):
    """All that GDAL finds in a result. Of a format that is not changed in place, the sizes of the files count too."""
    file, _, table = name.partition("|")
    found = [] if table or file.endswith(STAMPED) else [{key: len(each) for key, each in files_in(folder).items()}]
    if file.endswith(".sql"):
        return found
    dataset = gdal.OpenEx(str(folder / file), gdal.OF_RASTER if kind == "raster" else gdal.OF_VECTOR)
    if kind == "raster":
        return [*found, dataset.GetProjection(), dataset.GetGeoTransform(), dataset.ReadRaster()]
    for layer in map(dataset.GetLayer, range(dataset.GetLayerCount())):
        found += [str(layer.GetSpatialRef()), layer.GetFeatureCount()]
        found += [(row.items(), str(row.GetGeometryRef())) for row in layer]
    return found


def test_a_result_is_whole_or_the_previous_one_stays(kind, name, folder):
    try:
        written = write(kind, folder / name, seed=1)
    except QgsProcessingException as refusal:
        assert not files_in(folder)
        pytest.skip(f"The format is refused: {str(refusal).splitlines()[-1]}")
    name = name if "|" in name else written
    whole = as_read(kind, folder, name)
    sizes = [len(content) for content in files_in(folder).values()]
    # A real disk must also hold the drafts, which can be twice as large as the result, and a journal.
    most = 3 * sum(sizes) + (120 if "|" in name else 50) * PAGE if SMALL_DISK else max(sizes) - 30
    levels = np.linspace(0, most, LEVELS + 1, dtype=int)[1:].tolist()
    if SMALL_DISK:
        levels = sorted({*range(0, 8 * PAGE, PAGE), *(level // PAGE * PAGE for level in levels)})
    outcomes, previous = [], None
    for level in levels:
        if previous is None:
            if name.endswith(".zarr"):  # A folder of rasters is never replaced.
                shutil.rmtree(folder / name)
            else:
                write(kind, folder / name, seed=2)
            previous = as_read(kind, folder, name) if "|" in name else files_in(folder)
        try:
            with room_for(level):
                write(kind, folder / name, seed=1)
        except QgsProcessingException as failure:
            now = as_read(kind, folder, name) if "|" in name else files_in(folder)
            is_clear = "Could not write" in str(failure)
            outcomes.append("lost" if now != previous else "failed" if is_clear else str(failure))
        else:
            outcomes.append("whole" if as_read(kind, folder, name) == whole else "damaged")
            previous = None
    assert {level: each for level, each in zip(levels, outcomes) if each not in ("failed", "whole")} == {}
    assert "failed" in outcomes
    assert "whole" in outcomes or not SMALL_DISK
