"""Results whose name is also that of something else in their file or folder."""

import pytest
from qgis.core import QgsProcessingException

from support.tools import points, read, run, saved, table


def write(output, **options):
    return run("destination", INPUT=points([(9, 47)]), AZIMUTH=0, DISTANCE=0, OUTPUT=str(output), **options)


def test_a_result_cannot_replace_the_styles_of_a_geopackage(tmp_path):
    write(path := tmp_path / "all.gpkg").layer.saveStyleToDatabase("Mine", "", True, "")
    with pytest.raises(QgsProcessingException, match="QGIS keeps its styles"):
        write(f"{path}|layername=Layer_Styles")
    assert read(f"{path}|layername=layer_styles")["f_table_name"] == ["all"]


def test_another_table_with_the_name_of_the_styles_is_left_alone(tmp_path):
    assert write(tmp_path / "layer_styles.gpkg")["dest_lat"] == [47]
    path = saved(table(colour=["red"]), tmp_path / "own.gpkg", "layer_styles")
    assert write(f"{path}|layername=result")["dest_lat"] == [47]
    assert read(f"{path}|layername=layer_styles")["colour"] == ["red"]


def test_a_csv_file_that_would_open_in_the_crs_of_a_shapefile_is_warned_of(tmp_path):
    write(tmp_path / "sites.shp")
    assert not write(tmp_path / "sites.csv").warnings
    assert "belongs to a shapefile" in write(tmp_path / "sites.csv", OUTPUT_CRS="EPSG:3857").warnings
    assert read(tmp_path / "sites.shp").layer.crs().authid() == "EPSG:4326"
