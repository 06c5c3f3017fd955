"""Whether two parameters name the same features: never by mistake, and never missed in silence."""

import zipfile

import pytest
from qgis.core import QgsVectorLayer

from support.tools import lines, points, run, saved

TENTH, TEN = 11131.949, 1113194.908  # degrees along the equator, in metres
TOWNS, PORTS = [(0, 0), (10, 0)], [(0.1, 0), (10.1, 0)]


@pytest.fixture
def folder(tmp_path):
    (shapes := tmp_path / "shapes").mkdir()
    saved(points(TOWNS, name=["a", "b"]), shapes / "towns.shp")
    saved(points(PORTS, name=["c", "d"]), shapes / "ports.shp")
    with zipfile.ZipFile(tmp_path / "both.zip", "w") as archive:
        for file in shapes.iterdir():
            archive.write(file, file.name)
    (tmp_path / "trips.csv").write_text("id,x,y,x2\n1,0,0,0.1\n2,10,0,10.1\n3,20,0,20.1\n")
    return tmp_path


def nearest(one, other):
    return run("nearest", INPUT=one, INPUT_2=other)


def text_layer(folder, x="x", more=""):
    url = f"{(folder / 'trips.csv').as_uri()}?type=csv&xField={x}&yField=y&crs=EPSG:4326{more}"
    return QgsVectorLayer(url, "trips", "delimitedtext")


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("/vsizip/{}/both.zip/towns.shp", "/vsizip/{}/both.zip/ports.shp"),
        ("/vsizip/{}/both.zip|layername=towns", "/vsizip/{}/both.zip|layername=ports"),
        ("{}/shapes|layerid=0", "{}/shapes|layerid=1"),
    ],
)
def test_two_layers_in_one_container_are_two(folder, one, other):
    result = nearest(*(QgsVectorLayer(each.format(folder)) for each in (one, other)))
    assert result["distance"] == pytest.approx([TENTH, TENTH], abs=1e-3)
    assert not result.warnings


@pytest.mark.parametrize(
    "other", ["towns.shp|layername=towns", "../shapes/towns.shp|layerid=0", "towns.shp|subset=1=1"]
)
def test_one_layer_in_two_spellings_is_one(folder, other):
    result = nearest(QgsVectorLayer(f"{folder}/shapes/towns.shp"), QgsVectorLayer(f"{folder}/shapes/{other}"))
    assert result["distance"] == pytest.approx([TEN, TEN], abs=1e-3)
    assert not result.warnings


def test_a_text_file_that_is_loaded_twice_is_one_layer_whatever_its_filter(folder):
    filtered = text_layer(folder, more="&spatialIndex=yes")
    assert filtered.setSubsetString("id < 3")
    assert nearest(text_layer(folder), filtered)["distance"] == pytest.approx([TEN] * 3, abs=1e-3)


def test_a_text_file_with_other_coordinate_columns_is_another_layer(folder):
    result = nearest(text_layer(folder), text_layer(folder, "x2"))
    assert result["distance"] == pytest.approx([TENTH] * 3, abs=1e-3)


@pytest.mark.parametrize("part", [slice(None), slice(2)])
def test_a_copy_finds_itself_and_the_log_says_so(part):
    places = [*TOWNS, (20, 0)]
    result = nearest(points(places), points(places[part]))
    assert result["distance"][:2] == [0, 0]
    assert "find themselves" in result.warnings


def test_features_that_only_touch_are_no_copy():
    result = nearest(lines([[(0, 0), (1, 0)], [(1, 0), (2, 0)]]), lines([[(0, 0), (1, 0)], [(1, 0), (1, 1)]]))
    assert result["distance"] == [0, 0]
    assert not result.warnings


@pytest.mark.parametrize("is_copy", [False, True])
def test_the_matrix_says_when_the_nearest_target_is_the_point_itself(is_copy):
    towns = points(TOWNS)
    targets = points(TOWNS) if is_copy else towns
    result = run("distancematrix", INPUT=towns, TARGET=targets, NEAREST_POINTS=1)
    assert result["distance"] == [0, 0]
    assert "(TARGET) empty" in result.warnings
    assert not run("distancematrix", INPUT=towns, TARGET=targets).warnings
    assert not run("distancematrix", INPUT=towns, NEAREST_POINTS=1).warnings
