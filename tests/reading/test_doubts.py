"""What the manual warns of, and a run can tell, is in the run's log."""

import re
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsVectorLayer

from support.reference import metres_between, reference
from support.tools import layer, lines, points, polygon, run, transformed

BESSEL = "PROJ:+proj=tmerc +lon_0=9.5 +ellps=bessel"
SHIFTED = (
    'WKT:GEOGCS["local",DATUM["local",SPHEROID["Bessel 1841",6377397.155,299.1528128],TOWGS84[590,70,420,0,0,0,0]],'
    'PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]'
)


def box(west, south, east, north):
    return [(west, south), (east, south), (east, north), (west, north)]


def notices(result):
    return "\n".join(result.log.infos)


@pytest.mark.parametrize(("end", "warns"), [((180, -30), True), ((179.8, -30.1), True), ((178, -30), False)])
def test_an_edge_between_antipodes_has_no_sure_path(end, warns):
    line = lines([[(0, 30), end]])
    assert ("nearly antipodal" in run("densify", INPUT=line).warnings) == warns
    assert not run("densify", INPUT=line, EDGES=1).warnings


@pytest.mark.parametrize(
    ("start", "end", "warns"),
    [
        ((10, 30), (-170, 50), True),
        ((180, 0), (0, 0), True),
        ((10, 30), (-171, 50), False),
        ((10, 90), (-170, 0), False),
    ],
)
def test_a_rhumb_line_between_opposite_meridians_could_go_either_way(start, end, warns):
    edge = run("densify", INPUT=lines([[start, end]]), METHOD=1)
    route = run("route", START="{},{} [EPSG:4326]".format(*start), END="{},{} [EPSG:4326]".format(*end), METHOD=1)
    assert ["180° of longitude" in each.warnings for each in (edge, route)] == [warns, warns]


def test_a_meridian_from_pole_to_pole_has_one():
    assert not run("densify", INPUT=lines([[(10, -90), (10, 90)]])).warnings


def test_a_perimeter_that_includes_a_cut_is_named():
    cut = "MultiPolygon (((179 0, 180 0, 180 1, 179 1, 179 0)), ((-180 0, -179 0, -179 1, -180 1, -180 0)))"
    others = [
        polygon(each).replace("Polygon (", "MultiPolygon ((") + ")" for each in (box(179, 0, 180, 1), box(0, 80, 9, 90))
    ]
    result = run("measure", INPUT=layer([cut, *others]))
    assert "1 row: the length includes both sides of a cut" in result.warnings
    assert "(id: 1)" in result.warnings


def test_the_countries_that_were_cut_are_fiji_russia_and_antarctica():
    assert (
        "3 rows: the length includes"
        in run("measure", INPUT=str(reference("ne_110m_admin_0_countries.geojson"))).warnings
    )


def test_a_border_between_targets_is_named_if_it_is_the_nearest_outline():
    countries = layer([polygon(box(0, 0, 1, 1)), polygon(box(1, 0, 2, 1))])
    inland, coastal = (
        notices(run("nearest", INPUT=points([(x, 0.5)]), INPUT_2=countries, TO_BOUNDARY=True)) for x in (0.9, 0.1)
    )
    assert "outline is a border between two targets: 1." in inland
    assert "border" not in coastal


def test_the_end_of_the_world_map_is_no_coast():
    world = str(Path(QgsApplication.pkgDataPath()) / "resources/data/world_map.gpkg") + "|layername=countries"
    polar = QgsVectorLayer(world + "|subset=NAME IN ('Antarctica', 'Fiji')")
    places = points([(170, -88), (0, -89), (0, -72), (178, -17.8)])
    result = run("nearest", INPUT=places, INPUT_2=polar, TO_BOUNDARY=True)
    assert "2 rows: the nearest outline runs along the edge of the map" in result.warnings


def test_positions_beyond_the_ends_of_a_course_are_counted():
    result = run("nearest", INPUT=points([(-1, 1), (0.5, 1), (2, 1), (1, 0)]), INPUT_2=lines([[(0, 0), (1, 0)]]))
    assert "nearest point is an end of the line: 2." in notices(result)


def test_the_log_says_how_far_the_nearest_point_on_a_drawn_edge_may_be_off():
    """The true foot on a parallel lies on the place's own meridian."""
    parallel, lon = lines([[(0, 60), (10, 60)]]), np.linspace(4, 6, 200)
    result = run("nearest", INPUT=points([(x, 62) for x in lon]), INPUT_2=parallel, EDGES=1)
    slide = metres_between(result["near_lon"], 60, lon, 60).max()
    (said,) = re.findall(r"may lie about ([\d.]+) m further along", notices(result))
    assert float(said) == pytest.approx(slide, rel=0.1)


@pytest.mark.parametrize(
    ("place", "line", "edges"),
    [
        ((5, 60.01), [(0, 60), (10, 60)], 1),
        ((5, 62), [(0, 60), (10, 60)], 0),
        ((5, 62), [(0, 50), (0, 70)], 1),
        ((5, 62), [(4.999, 60), (5, 60.00001), (5.001, 60)], 1),
    ],
    ids=["near", "true path", "meridian", "corner"],
)
def test_and_is_silent_where_that_point_is_sure(place, line, edges):
    assert "further along" not in notices(run("nearest", INPUT=points([place]), INPUT_2=lines([line]), EDGES=edges))


def test_a_hole_outside_its_shell_is_named():
    assert "crosses or overlaps" in run("measure", INPUT=layer([polygon(box(0, 0, 1, 1), box(2, 0, 3, 1))])).warnings


def test_the_log_says_that_z_is_not_used():
    assert "Z is not used" in notices(run("nearest", INPUT=layer(["PointZ (0 0 500)"]), INPUT_2=points([(1, 0)])))


@pytest.mark.parametrize(
    ("crs", "warns"),
    [(BESSEL, True), (SHIFTED, False), ("EPSG:31467", False), ("EPSG:25832", False)],
    ids=["unknown", "bound", "DHDN", "ETRS89"],
)
def test_a_second_layer_is_shifted_as_qgis_draws_it_or_the_log_says_that_it_cannot_be(crs, warns):
    here = points([(9, 50)])
    there = points(transformed([(9, 50)], "EPSG:4326", crs), crs)
    for result in (
        run("nearest", INPUT=here, INPUT_2=there),
        run("nearest", INPUT=there, INPUT_2=here),
        run("distancematrix", INPUT=here, TARGET=there),
    ):
        assert result["distance"] == [pytest.approx(0, abs=0.02)]
        assert ("knows no shift" in result.warnings) == warns


@pytest.mark.parametrize(("crs", "count"), [(BESSEL, 1), ("EPSG:31467", 0)], ids=["unknown", "DHDN"])
def test_the_log_says_that_a_result_or_a_typed_place_cannot_be_shifted(crs, count):
    ((x, y),) = transformed([(9, 50)], "EPSG:4326", crs)
    for result in (
        run("centroids", INPUT=points([(9, 50)]), OUTPUT_CRS=crs),
        run("route", START=f"{x},{y} [{crs}]", END="50N 10E"),
    ):
        assert result.warnings.count("knows no shift") == count
