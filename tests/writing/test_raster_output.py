"""Writing a raster, by a tool that does nothing else."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from geodesy_toolbox.geodesy_plugin.calc.errors import InputError
from geodesy_toolbox.processing_provider.declaring import MEASURING, About, Tool
from geodesy_toolbox.processing_provider.declaring.rasters import raster_output
from geodesy_toolbox.processing_provider.writing.raster import RasterGrid, RasterOutput
from support.tools import Log

PLACE = (500_000.0, 10.0, 0.0, 5_500_000.0, 0.0, -10.0)
VALUES = np.array([[1.5, np.nan, 3], [4, 5, 6]])


def write(path, *, size=(600, 300), fails=False):
    import processing

    class Writer(Tool):
        about = About("writer", "Writer", MEASURING, "", "", "")

        def parameters(self):
            return [raster_output("OUTPUT", "Heights", "")]

        def execute(self, job):
            grid = RasterGrid(QgsCoordinateReferenceSystem("EPSG:25832"), PLACE, *size)
            RasterOutput(job, "OUTPUT", grid, np.float32, -1, "m").write(255, 1, VALUES)
            if fails:
                raise InputError("It went wrong.")

    return processing.run(Writer().create(), {"OUTPUT": str(path)}, feedback=Log())["OUTPUT"]


def cells(path):
    dataset = gdal.Open(str(path))
    stored = dataset.GetRasterBand(1).ReadRaster(buf_type=gdal.GDT_Float64)
    return np.frombuffer(stored).reshape(dataset.RasterYSize, -1)


def test_a_geotiff_is_tiled_compressed_and_describes_itself(tmp_path):
    dataset = gdal.Open(write(tmp_path / "out.tif"))
    band = dataset.GetRasterBand(1)
    assert dataset.GetGeoTransform() == PLACE
    assert dataset.GetSpatialRef().GetAuthorityCode(None) == "25832"
    assert dataset.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE") == "DEFLATE"
    assert (band.GetBlockSize(), band.GetUnitType(), band.GetNoDataValue()) == ([256, 256], "m", -1)
    assert band.GetStatistics(False, False) == pytest.approx([1.5, 6, 3.9, np.nanstd(VALUES)])
    assert band.GetMetadataItem("BLOCK_OFFSET_2_1", "TIFF")  # a tile that got no values


@pytest.mark.parametrize("name", ["out.tif", "out.img", "out.asc", "out.gpkg"])
def test_cells_that_are_not_written_are_no_data(tmp_path, name):
    expected = np.full((300, 600), -1.0)
    expected[1:3, 255:258] = [[1.5, -1, 3], [4, 5, 6]]
    assert np.array_equal(cells(write(tmp_path / name)), expected)
    assert all(file.name.startswith("out.") and file.is_file() for file in tmp_path.iterdir())


@pytest.mark.parametrize("name", ["out.png", "out.jpg", "out.vrt", "out.shp"])
def test_a_format_that_would_lose_values_is_refused(tmp_path, name):
    with pytest.raises(QgsProcessingException, match=r"GeoTIFF|not supported"):
        write(tmp_path / name)
    assert not list(tmp_path.iterdir())


def test_a_failed_run_spares_the_previous_result(tmp_path):
    (tmp_path / "out.tif").write_text("previous")
    with pytest.raises(QgsProcessingException, match="went wrong"):
        write(tmp_path / "out.tif", fails=True)
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("out.tif", "previous")]


def test_the_previous_results_overviews_and_statistics_go(tmp_path):
    for name in ("out.tif", "out.tif.ovr", "out.tif.aux.xml"):
        (tmp_path / name).write_text("previous")
    write(tmp_path / "out.tif")
    assert [file.name for file in tmp_path.iterdir()] == ["out.tif"]


def test_too_many_cells_are_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match="50,000 by 40,001 cells"):
        write(tmp_path / "out.tif", size=(50_000, 40_001))
