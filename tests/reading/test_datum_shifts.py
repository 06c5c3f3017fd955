"""Every way from one CRS into another ends where QGIS's Reproject layer does."""

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDatumTransform,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsUnitTypes,
)

from support.terrain import raster
from support.tools import points, run, transformed

CENTIMETRE = 0.01
WGS84 = "EPSG:4326"
TEXAS, IN_TEXAS = "EPSG:32040", (2_200_000, 700_000)
# A CRS, and a place in it as longitude and latitude
NATIONAL = {
    "NAD27 Texas": (TEXAS, -98.4, 29.7),
    "NAD27 UTM 17": ("EPSG:26717", -81, 43.5),
    "NAD27 Alaska": ("EPSG:2964", -150, 62),
    "NAD27": ("EPSG:4267", -100, 40),
    "NAD83 Tennessee": ("EPSG:2274", -84.2, 36.5),
    "NAD83 California": ("EPSG:2227", -121.5, 37.5),
    "NAD83 Albers": ("EPSG:5070", -90, 35),
    "NAD83 Hawaii": ("EPSG:26963", -157.9, 21.4),
    "OSGB36": ("EPSG:27700", -1.5, 53),
    "DHDN": ("EPSG:31467", 9, 50),
    "ED50": ("EPSG:23030", -3.7, 40.4),
    "NTF Paris": ("EPSG:27572", 2.5, 47),
    "NTF Paris in grads": ("EPSG:4807", 2.5, 47),
    "CH1903": ("EPSG:21781", 8, 47),
    "Amersfoort": ("EPSG:28992", 5, 52),
    "S-JTSK": ("EPSG:5514", 15, 50),
    "MGI Ferro": ("EPSG:31282", 13.3, 47.5),
    "Monte Mario": ("EPSG:3003", 9, 40),
    "Pulkovo 1942": ("EPSG:28405", 27, 54),
    "Tokyo": ("EPSG:30169", 139.8, 36),
    "AGD66": ("EPSG:20255", 147, -37),
    "NZGD49": ("EPSG:27200", 175, -40),
    "SAD69": ("EPSG:29193", -45, -20),
    "Cape, which runs west and south": ("EPSG:22287", 27, -26),
    "ETRS89, equal-area": ("EPSG:3035", 20, 60),
}
PAIRS = {
    **{name: (crs, WGS84, *place) for name, (crs, *place) in NATIONAL.items()},
    "NAD27 and NAD83": (TEXAS, "EPSG:32140", -98.4, 29.7),
    "NAD27 and web Mercator": (TEXAS, "EPSG:3857", -98.4, 29.7),
    "NAD27 and Equal Earth": (TEXAS, "EPSG:8857", -98.4, 29.7),
    "DHDN and ETRS89": ("EPSG:31467", "EPSG:25832", 9, 50),
    "OSGB36 and ED50": ("EPSG:27700", "EPSG:23031", 1, 52),
    "a shift in the CRS": ("PROJ:+proj=utm +zone=32 +ellps=intl +towgs84=-87,-98,-121", "EPSG:32632", 9, 50),
}
both_ways = pytest.mark.parametrize("way", [1, -1], ids=["there", "back"])
every_pair = pytest.mark.parametrize("pair", PAIRS)


def layer_and_copy(pair, way):
    """Some points, and what Reproject layer makes of them."""
    *crss, lon, lat = PAIRS[pair]
    source, target = crss[::way]
    places = [(lon + east, lat + north) for east, north in [(0, 0), (0.3, -0.2), (-0.4, 0.1)]]
    layer = points(transformed(places, WGS84, source), source)
    return layer, reprojected(layer, target)


def reprojected(layer, crs, context=None):
    return run("native:reprojectlayer", context=context, INPUT=layer, TARGET_CRS=QgsCoordinateReferenceSystem(crs))


def metres_apart(xy, copy):
    crs = copy.layer.crs()
    metres = QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)
    return np.hypot(*(xy - copy.xy).T).max() * metres


def shifts_named(result):
    return [line for line in result.log.infos if line.startswith("Datum shift")]


@every_pair
@both_ways
def test_a_second_layer(pair, way):
    layer, copy = layer_and_copy(pair, way)
    assert run("nearest", INPUT=copy.layer, INPUT_2=layer).numbers("distance").max() < CENTIMETRE


@every_pair
@both_ways
def test_an_output_crs(pair, way):
    layer, copy = layer_and_copy(pair, way)
    assert metres_apart(run("centroids", INPUT=layer, OUTPUT_CRS=copy.layer.crs()).xy, copy) < CENTIMETRE


@every_pair
@both_ways
def test_a_typed_place(pair, way):
    layer, copy = layer_and_copy(pair, way)
    name = PAIRS[pair][:2][::way][0]
    start, end, _ = ("{!r},{!r} [{}]".format(*each.geometry().asPoint(), name) for each in layer.getFeatures())
    (line,) = run("route", START=start, END=end, OUTPUT_CRS=copy.layer.crs()).geometries
    first, *_, last = ((vertex.x(), vertex.y()) for vertex in line.vertices())
    assert metres_apart(np.array([first, last, copy.xy[2]]), copy) < CENTIMETRE


def test_the_matrix():
    layer = points([IN_TEXAS], TEXAS)
    assert run("distancematrix", INPUT=reprojected(layer, WGS84).layer, TARGET=layer)["distance"][0] < CENTIMETRE


def test_a_distance_raster():
    layer = points([IN_TEXAS], TEXAS)
    ((x, y),) = reprojected(layer, "EPSG:32614").xy
    extent = f"{x - 15},{x + 15},{y - 15},{y + 15}"
    result = run("distanceraster", INPUT=layer, OUTPUT_CRS="EPSG:32614", EXTENT=extent, CELL_SIZE=10)
    assert result.at(x, y) < CENTIMETRE


@pytest.mark.parametrize("rise", [(1, 0), (0, 1)], ids=["east", "north"])
def test_terrain(rise, tmp_path):
    """One mast stands on a slope of 45°, and the other 100 m away on a plateau, 30 m higher than its foot."""
    x, y = np.meshgrid(np.arange(-150, 151), np.arange(150, -151, -1))
    heights = np.minimum(rise[0] * x + rise[1] * y, 30) + 200
    middle = np.array([550_000, 3_290_000])
    path = raster(tmp_path / "slope.tif", heights, middle + np.array([-150.5, 150.5]), 1, "EPSG:26714")
    masts = reprojected(points([middle, middle + 100 * np.array(rise)], "EPSG:26714"), WGS84)
    start, end = ("{!r},{!r} [EPSG:4326]".format(*each) for each in masts.xy.tolist())
    result = run("sightline", TERRAIN=path, START=start, END=end, START_HEIGHT=40, END_HEIGHT=10)
    assert np.radians(result["tilt"][0]) * 100 == pytest.approx(0, abs=CENTIMETRE)
    assert len(shifts_named(result)) == 1


def test_the_log_names_the_operation_once():
    result = run("centroids", INPUT=points([(400_000, 300_000)] * 3, "EPSG:27700"), OUTPUT_CRS=WGS84)
    assert shifts_named(result) == ["Datum shift from EPSG:27700 to EPSG:4326: OSGB36 to WGS 84 (6)."]


@pytest.mark.parametrize("crs", ["EPSG:32632", "EPSG:25832", "EPSG:3035"])
def test_the_log_is_silent_where_nothing_moves(crs):
    assert shifts_named(run("centroids", INPUT=points([(9, 50)]), OUTPUT_CRS=crs)) == []


@both_ways
def test_the_projects_choice_holds(way):
    crss = [QgsCoordinateReferenceSystem(each) for each in (TEXAS, WGS84)]
    (chosen,) = (each for each in QgsDatumTransform.operations(*crss) if "NAD27 to WGS 84 (5)" in each.name)
    project, context = QgsProject(), QgsProcessingContext()
    choices = project.transformContext()
    choices.addCoordinateOperation(*crss, chosen.proj)
    project.setTransformContext(choices)
    context.setProject(project)
    layer, usual = layer_and_copy("NAD27 Texas", way)
    copy = reprojected(layer, usual.layer.crs(), context)
    assert metres_apart(usual.xy, copy) > 1

    result = run("nearest", context=context, INPUT=copy.layer, INPUT_2=layer)
    assert result.numbers("distance").max() < CENTIMETRE
    (named,) = shifts_named(result)
    assert named.endswith(f"as the project chose: {'Inverse of ' * (way < 0)}NAD27 to WGS 84 (5).")


def test_a_place_that_the_first_map_cannot_show_is_shifted_all_the_same():
    """From the equator at 9° E, on ED50, to the one at 99° E. The datums lie within 300 m of each other."""
    result = run("nearest", INPUT=points([(500_000, 0)], "EPSG:23032"), INPUT_2=points([(99, 0)]))
    assert result["distance"] == [pytest.approx(6_378_388 * np.pi / 2, abs=300)]


def test_a_crs_whose_definition_is_lost_is_named(monkeypatch):
    monkeypatch.setattr(QgsCoordinateReferenceSystem, "toWkt", lambda *_: "")
    with pytest.raises(QgsProcessingException, match="no definition for the CRS 'EPSG:2274"):
        run("centroids", INPUT=points([(2_480_000, 800_000)], "EPSG:2274"))
