"""The tool round the cells: its fields, maps and messages. tests/calc/test_voronoi.py has the mathematics."""

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
)

from support.reference import metres_between, random_places
from support.tools import Result, layer, points, run

WORLD = "-180,180,-90,90"
SCATTERED = np.column_stack(random_places(np.random.default_rng(1), 25))


def with_borders(**parameters):
    result = run("voronoi", BORDERS="TEMPORARY_OUTPUT", **parameters)
    return result, Result(result.outputs["BORDERS"], 0, result.log)


def cells_at(result, lon, lat):
    crs = QgsCoordinateReferenceSystem("EPSG:4326"), result.layer.crs()
    place = QgsCoordinateTransform(*crs, QgsCoordinateTransformContext()).transform(QgsPointXY(lon, lat))
    return [row for row, cell in enumerate(result.geometries) if cell.contains(place)]


def in_box(west, east, south, north, count, seed):
    return np.random.default_rng(seed).uniform((west, south), (east, north), (count, 2))


@pytest.mark.parametrize(
    "crs, box",
    [
        ("EPSG:4326", (150, 210, -40, 10)),
        ("EPSG:3857", (-180, 180, -90, 90)),
        ("ESRI:54030", (-180, 180, -90, 90)),
        ("ESRI:54009", (-180, 180, -90, 90)),
        ("EPSG:3832", (-180, 180, -80, 80)),
        ("EPSG:3413", (-180, 180, 50, 90)),
        ("EPSG:3031", (-180, 180, -90, -60)),
        ("EPSG:3035", (-10, 30, 35, 70)),
        ("EPSG:32660", (175, 185, 50, 55)),
        ("EPSG:27700", (-4, 1, 51, 55)),
        ("EPSG:2065", (13, 18, 49, 51)),
    ],
)
def test_cells_tile_any_map(crs, box):
    sites = in_box(*box, 15, 1)
    result = run("voronoi", INPUT=points(sites), EXTENT=",".join(map(str, box)), OUTPUT_CRS=crs)
    assert result.problems == 0
    assert all(cell.isGeosValid() for cell in result.geometries)
    whole = QgsGeometry.unaryUnion(result.geometries)
    assert sum(cell.area() for cell in result.geometries) == pytest.approx(whole.area(), rel=1e-9)
    assert {len(part.asPolygon()) for part in whole.asGeometryCollection()} == {1}
    for lon, lat in in_box(*box, 40, 2):
        (cell,) = cells_at(result, (lon + 180) % 360 - 180, lat)
        metres = metres_between(lon, lat, *sites.T)
        assert metres[cell] <= 1.002 * metres.min()


@pytest.mark.parametrize("crs", ["EPSG:3413", "ESRI:54030", "EPSG:3857", "EPSG:3832"])
def test_the_usual_extent_holds_the_sites_of_a_projected_layer(crs):
    sites = SCATTERED[SCATTERED[:, 1] > (20 if crs == "EPSG:3413" else -90)]
    result = run("voronoi", INPUT=run("native:reprojectlayer", INPUT=points(sites), TARGET_CRS=crs).layer)
    assert [cells_at(result, *site) for site in sites] == [[row] for row in range(len(sites))]


def test_an_extent_may_be_in_another_crs():
    result = run("voronoi", INPUT=points([(8.9, 0), (9.1, 0)]), EXTENT="450000,550000,-50000,50000 [EPSG:32632]")
    assert run("measure", INPUT=result.layer)["area"] == pytest.approx([5e9 / 0.9996**2] * 2, rel=1e-4)


def test_features_keep_their_fields_and_name_the_borders():
    source = layer(["Point (0 0)", None, "Point (2 0)", "Point (0 0)"], name=["west", "nowhere", "east", "copy"])
    result, borders = with_borders(INPUT=source, ID_FIELD="name")
    assert result["name"] == ["west", "nowhere", "east", "copy"]
    assert [cell.isNull() for cell in result.geometries] == [False, True, False, True]
    assert (borders["left_id"], borders["right_id"]) == (["west"], ["east"])
    assert "coincides with an earlier one, which gets the cell (id: copy)" in result.warnings
    assert result.problems == 2
    assert "Cells: 2. Median lines: 1." in result.log.infos


@pytest.mark.parametrize("grouping", [{"GROUP_FIELD": "country"}, {"GROUP_EXPRESSION": "lower(country)"}])
def test_coasts_get_zones_of_200_miles_with_a_median_line(grouping):
    coasts = ["LineString (179 -1, 179 1)", "LineString (-177 -1, -177 1)", "LineString (170 0, 170 0.1)"]
    source = layer(coasts, country=["a", "b", "a"])
    result, borders = with_borders(INPUT=source, MAX_DISTANCE=200, SPACING=10, UNITS=3, **grouping)
    assert result["group_id"] == ["a", "b"]
    assert (borders["left_id"], borders["right_id"]) == (["a"], ["b"])
    assert [vertex.x() for vertex in borders.geometries[0].vertices()] == pytest.approx(
        [-179] * borders.geometries[0].constGet().nCoordinates()
    )
    # 200 nautical miles are 3.327° of the equator.
    found = [cells_at(result, lon, 0) for lon in (175.66, 175.69, -179.01, -178.99, -173.69, -173.66, 170)]
    assert found == [[], [0], [0], [1], [1], [], [0]]


@pytest.mark.parametrize("shape", ["Point ({} 0)", "LineString ({0} 0, {0} 0.1)"])
def test_a_row_without_a_group_claims_nothing(shape):
    source = layer([shape.format(lon) for lon in (0, 5, 4)], country=["a", None, "b"])
    result = run("voronoi", INPUT=source, GROUP_FIELD="country", EXTENT="-1,6,-1,1")
    assert (cells_at(result, 5, 0), result.problems) == ([1], 1)


def test_a_map_that_cannot_show_the_extent_is_refused():
    with pytest.raises(QgsProcessingException, match="Choose a smaller extent or distance, or another output CRS"):
        run("voronoi", INPUT=points(SCATTERED), EXTENT=WORLD, OUTPUT_CRS="EPSG:32632")


@pytest.mark.parametrize("name", ["SPACING", "MAX_DISTANCE", "MAX_DEVIATION"])
def test_lengths_below_a_millimetre_are_refused(name):
    with pytest.raises(QgsProcessingException, match="at least a millimetre"):
        run("voronoi", INPUT=points(SCATTERED), **{name: 1e-4})
