import json

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
)
from qgis.PyQt.QtCore import QDate

from geodesy_toolbox.geodesy_plugin.calc import InputError
from geodesy_toolbox.processing_provider.crs import Frame
from geodesy_toolbox.processing_provider.expressions.distance import distance_between
from support.examples import DEGREE
from support.geometry import assert_no_streak, parts, segment_lengths
from support.reference import GEOD, degrees_between, metres_between, reference, reference_rows
from support.tools import layer, lines, points, polygon, read, run, saved, transformed

OWN_FIELDS = ["near_id", "rank", "distance", "azimuth", "near_lon", "near_lat", "along", "side"]
NAUTICAL_MILES, CUSTOM = 3, 7
FIRST_DEGREE_NORTH = 110574.388558  # GeodSolve
SQUARE = [(-2, -2), (2, -2), (2, 2), (-2, 2)]
GLOBE = polygon([(-180, -90), (180, -90), (180, 90), (-180, 90)])


def nearest(origins, targets, **options):
    return run("nearest", INPUT=layer(origins), INPUT_2=layer(targets), **options)


def to_line(point, *vertices, **options):
    return run("nearest", INPUT=points([point]), INPUT_2=lines([vertices]), **options)


def test_the_published_feet_of_baselga_to_a_micrometre():
    for row in reference_rows("nearest_baselga.csv"):
        p, a, b = ((row[f"{name}_lon"], row[f"{name}_lat"]) for name in "pab")
        result = to_line(p, a, b, GEOMETRY=1)
        assert result["distance"] == pytest.approx([row["distance_m"]], abs=1e-6, rel=0)
        for found in (result.xy[0], (result["near_lon"], result["near_lat"])):
            assert metres_between(*found, row["foot_lon"], row["foot_lat"]) < 1e-6


def test_the_faas_perpendiculars_to_their_rounding():
    for row in reference_rows("nearest_faa_perpendicular.csv"):
        ends = (GEOD.fwd(row["start_lon"], row["start_lat"], row["azimuth"], metres)[:2] for metres in (-5e5, 5e5))
        result = to_line((row["p_lon"], row["p_lat"]), *ends, UNITS=NAUTICAL_MILES)
        assert result["distance"] == pytest.approx([row["distance_nm"]], abs=5e-6)
        assert degrees_between(result["azimuth"], row["azimuth_to_foot"]) <= 5e-6
        assert metres_between(result["near_lon"], result["near_lat"], row["foot_lon"], row["foot_lat"]) < 3e-4


def test_the_aviation_formularys_cross_track_error():
    given = {row["quantity"]: row["value"] for row in reference_rows("aviation_formulary.csv")}
    sphere = {"EARTH_MODEL": CUSTOM, "SEMI_MAJOR": given["sphere_radius"], "INVERSE_FLATTENING": 0}
    result = to_line(*((given[f"{name}_lon"], given[f"{name}_lat"]) for name in "pab"), UNITS=NAUTICAL_MILES, **sphere)
    assert result["distance"] == pytest.approx([given["cross_track_right_unrounded_veness"]], abs=5e-5)
    assert result["along"] == pytest.approx([given["along_track"]], abs=5e-4)
    assert result["side"] == ["right"]


@pytest.mark.parametrize("miles", [12, 24])
def test_polands_limits_lie_at_their_distance_from_its_baseline(miles):
    baseline = [(row["lon"], row["lat"]) for row in reference_rows("poland_baseline.csv")]
    limit = [(row["lon"], row["lat"]) for row in reference_rows(f"poland_{miles}nm.csv") if row["on_limit"]]
    result = run("nearest", INPUT=points(limit), INPUT_2=lines([baseline]))
    assert np.abs(result.numbers("distance") - miles * 1852).max() < 0.18


def test_fields_come_in_order_with_a_prefix():
    towns, airports = points([(0, 0)], name=["Łódź"]), points([(9, 0), (1, 0)], name=["far", "near"], runways=[1, 2])
    result = run("nearest", INPUT=towns, INPUT_2=airports, PREFIX="ap_")
    assert result.names == ["name", "ap_name", "ap_runways", *OWN_FIELDS]
    assert result.features[0].attributes()[:9] == ["Łódź", "near", 2, 2, 1, pytest.approx(DEGREE), 90, 1, 0]
    assert (result["along"], result["side"], result.xy.tolist()) == ([None], [None], [[0, 0]])
    assert run("nearest", INPUT=towns, INPUT_2=airports, FIELDS_TO_COPY=["name"]).names == [
        "name",
        "name_2",
        *OWN_FIELDS,
    ]
    with pytest.raises(QgsProcessingException, match="nope"):
        run("nearest", INPUT=towns, INPUT_2=airports, FIELDS_TO_COPY=["nope"])


@pytest.mark.parametrize("geometry", range(3))
def test_a_feature_without_a_neighbour_stays_unless_discarded(geometry):
    layers = {"INPUT": points([(50, 0), (0, 0), (60, 0)]), "INPUT_2": points([(1, 0)], name=["a"])}
    options = {**layers, "MAX_DISTANCE": 200, "UNITS": 1, "GEOMETRY": geometry}
    result = run("nearest", **options)
    assert (result["name"], result["rank"], result.problems) == ([None, "a", None], [None, 1, None], 0)
    assert [each.isNull() for each in result.geometries] == [geometry > 0, False, geometry > 0]
    assert "Features without a neighbour: 2." in result.log.infos
    assert run("nearest", **options, DISCARD_NONMATCHING=True)["distance"] == pytest.approx([DEGREE / 1000])
    assert len(run("nearest", **{**options, "MAX_DISTANCE": 0}, DISCARD_NONMATCHING=True)) == 0


def test_empty_and_unusable_rows():
    result = nearest(["Point (0 0)", None, "Point (0 95)"], [None, "Point (0 95)", "Point (1 0)"])
    assert (result["near_id"], result.problems) == ([3, None, None], 4)
    result = run("nearest", INPUT=points([(0, 0)]), INPUT_2=points([], name=[]))
    assert result["near_id"] == [None]
    assert "has no features" in result.warnings
    with pytest.raises(QgsProcessingException, match="NEIGHBORS"):
        nearest(["Point (0 0)"], ["Point (1 0)"], NEIGHBORS=0)


def test_ties_go_to_the_earlier_target():
    border = [(10.3, 20.7), (31.9, 44.1)]
    for pair in ([border, border[::-1]], [border[::-1], border]):
        result = run("nearest", INPUT=points([(x, 33.3) for x in np.linspace(5, 35, 40)]), INPUT_2=lines(pair))
        assert set(result["near_id"]) == {1}
    ring = [f"Point ({x} {y})" for x, y in (GEOD.fwd(5, 50, azimuth, 1e5)[:2] for azimuth in range(0, 360, 10))]
    assert nearest(["Point (5 50)"], ring, NEIGHBORS=4)["near_id"] == [1, 2, 3, 4]
    touching = [polygon([(0, 0), (1, 0), (1, 1)]), polygon(SQUARE)]
    assert nearest(["Point (0 0)"], touching)["near_id"] == nearest(["Point (0 0)"], touching[::-1])["near_id"] == [1]


def test_a_feature_is_not_its_own_neighbour_however_the_layer_is_named(tmp_path):
    places = [(0, 0), (0, 0), (1, 0)]
    both = points(places)
    assert run("nearest", INPUT=both, INPUT_2=both)["near_id"] == [2, 1, 1]
    assert run("nearest", INPUT=both, INPUT_2=points(places))["near_id"] == [1, 1, 3]
    path = saved(both, tmp_path / "places.gpkg", "one")
    saved(both, tmp_path / "places.gpkg", "two")
    assert run("nearest", INPUT=path, INPUT_2=f"{path}|layername=one")["near_id"] == [2, 1, 1]
    assert run("nearest", INPUT=path, INPUT_2=f"{path}|layername=two")["near_id"] == [1, 1, 3]

    project, context = QgsProject(), QgsProcessingContext()
    project.addMapLayer(both)
    context.setProject(project)
    both.selectByIds([3])
    selected = QgsProcessingFeatureSourceDefinition(both.id(), True)
    assert run("nearest", context=context, INPUT=selected, INPUT_2=both)["near_id"] == [1]
    assert run("nearest", context=context, INPUT=both, INPUT_2=selected)["near_id"] == [3, 3, None]


@pytest.mark.parametrize(
    ("point", "along", "side"),
    [
        ((0.5, 1), 0.5, "left"),
        ((0.5, -1), 0.5, "right"),
        ((0.5, 0), 0.5, None),
        ((-1, -0.1), 0, "right"),
        ((-1, 0), 0, None),
        ((5.5, 1), 1.5, "left"),
    ],
)
def test_along_leaves_out_gaps_and_side_follows_the_direction(point, along, side):
    result = nearest(["Point ({} {})".format(*point)], ["MultiLineString ((0 0, 1 0), (5 0, 6 0))"])
    assert (result["along"], result["side"]) == (pytest.approx([along * DEGREE], abs=1e-6), [side])


@pytest.mark.parametrize("point", [(2, 0.5), (2, 0), (2, -0.5), (1.2, 1)])
def test_beyond_a_sharp_left_turn_is_on_the_right(point):
    result = to_line(point, (0, 0), (1, 0), (0, 0.1))
    assert (result["side"], result["near_lon"], result["near_lat"]) == (["right"], [1], [0])


def test_lines_that_cross_twice_meet_at_the_targets_first_crossing():
    result = nearest(["LineString (3 1, 3 -1, 1 -1, 1 1)"], ["LineString (0 0, 2 0, 4 0)"])
    assert (result["distance"], result["azimuth"], result["side"]) == ([0], [None], [None])
    assert result["along"] == pytest.approx([DEGREE], abs=1e-6)


def test_inside_in_a_hole_and_to_the_boundary():
    frame = [polygon([(-3, -9), (3, -9), (3, 9), (-3, 9)], [(-1, -5), (1, -5), (1, 5), (-1, 5)])]
    result = nearest(["Point (2.5 0)", "Point (0.5 0)"], frame)
    assert result["distance"] == pytest.approx([0, DEGREE / 2], abs=1e-6)
    assert (result["near_lon"], result["along"], result["side"]) == (pytest.approx([2.5, 1]), [None] * 2, [None] * 2)
    assert nearest(["Point (2.5 0)"], frame, TO_BOUNDARY=True)["distance"] == pytest.approx([DEGREE / 2], abs=1e-6)
    assert nearest(frame, ["Point (0.5 0)", "Point (2.5 0)"])["near_id"] == [2]


def test_a_cut_at_the_date_line_or_a_pole_is_no_boundary():
    cut = "MultiPolygon (((178 -9, 180 -9, 180 9, 178 9, 178 -9)), ((-180 -9, -170 -9, -170 9, -180 9, -180 -9)))"
    assert nearest(["Point (180 0)"], [cut])["distance"] == [0]
    assert nearest(["Point (180 0)"], [cut], TO_BOUNDARY=True)["distance"] == pytest.approx([2 * DEGREE], abs=1e-6)
    cap = polygon([(-180, -90), (180, -90), (180, -80), (90, -80), (0, -80), (-90, -80), (-180, -80)])
    middle_of_an_edge = GEOD.npts(0, -80, 90, -80, 1)[0]
    result = nearest(["Point (0 -90)"], [cap], TO_BOUNDARY=True)
    assert result["distance"] == pytest.approx(metres_between(0, -90, *middle_of_an_edge), abs=1e-6)


def test_the_whole_globe_holds_everything_and_has_no_outline():
    assert nearest(["Point (5 5)"], [GLOBE])["distance"] == nearest([GLOBE], ["Point (5 5)"])["distance"] == [0]
    assert nearest([GLOBE], [GLOBE])["distance"] == [0]
    assert nearest(["Point (5 5)"], [GLOBE], TO_BOUNDARY=True)["distance"] == [None]


def test_a_line_without_length_is_a_point():
    assert to_line((0, 0), (1, 0), (1, 0))["distance"] == pytest.approx([DEGREE])


def test_from_a_pole_every_place_on_the_equator_is_equally_far():
    assert to_line((0, 90), (10, 0), (20, 0))["distance"] == pytest.approx([10001965.729313], abs=1e-6)


def test_edges_may_follow_a_parallel():
    result = to_line((0, 0), (-30, 1), (30, 1), EDGES=1)
    assert result["distance"] == pytest.approx([FIRST_DEGREE_NORTH], abs=0.01)
    assert to_line((0, 0), (-30, 1), (30, 1))["distance"][0] > 127e3


def test_the_connecting_line_is_cut_at_the_date_line():
    result = nearest(["LineString (170 10, 160 20)"], ["Point (-170 10)"], GEOMETRY=2)
    west, east = parts(result.geometries[0])
    assert [west[0].tolist(), east[-1].tolist()] == [[170, 10], [-170, 10]]
    assert sum(segment_lengths(west)) + sum(segment_lengths(east)) == pytest.approx(result["distance"][0], abs=1e-3)
    assert_no_streak(west)


def test_two_crss_and_the_azimuths_unit_and_north():
    town = points(transformed([(12, 50)], "EPSG:4326", "EPSG:32632"), "EPSG:32632")
    result = run("nearest", INPUT=town, INPUT_2=points([(12, 51)]), GEOMETRY=1, AZIMUTH_UNITS=1, NORTH=1)
    assert (result["near_lon"], result["near_lat"]) == (pytest.approx([12]), pytest.approx([51]))
    assert result.xy == pytest.approx(transformed([(12, 51)], "EPSG:4326", "EPSG:32632"), abs=1e-6)
    convergence = np.degrees(np.arctan(np.tan(np.radians(3)) * np.sin(np.radians(50))))
    assert result["azimuth"] == pytest.approx([400 - convergence / 0.9], abs=1e-4)


def test_cities_lie_in_their_countries_and_out_of_the_ocean():
    cities, countries, ocean = (
        str(reference(f"ne_110m_{name}.geojson")) for name in ("populated_places", "admin_0_countries", "ocean")
    )
    on_land, at_sea = (run("nearest", INPUT=cities, INPUT_2=each).numbers("distance") for each in (countries, ocean))
    assert np.all((on_land == 0) != (at_sea == 0))
    assert 200 < np.sum(on_land == 0) < 243


def test_the_distance_between_two_geometries():
    frame = Frame(QgsCoordinateReferenceSystem("EPSG:4326"))

    def distance(*wkts):
        return distance_between(frame, *(QgsGeometry.fromWkt(wkt).asWkb().data() for wkt in wkts))

    mixed = "GeometryCollection (Point (9 9), LineString (3 -1, 3 1))"
    assert distance(mixed, "Point (4 0)") == pytest.approx(DEGREE, abs=1e-6)
    assert distance("LineString (5 52, 6 51.4)", "Point (5.5 52)") == pytest.approx(23767.7241838, abs=1e-6)
    assert (
        distance("Point (1 1)", polygon(SQUARE))
        == distance(polygon(SQUARE), "MultiPoint (1 1, 8 8, 9 9, 7 7, 6 6)")
        == 0
    )
    assert np.isnan(distance("Point (1 1)", "LineString EMPTY"))
    with pytest.raises(InputError, match="not a place"):
        distance("Point (1 1)", "LineString (0 0, 0 99)")


def test_dates_and_lists_are_copied(tmp_path):
    cells = {"day": "2026-07-01", "tags": ["a", "b"]}
    features = [{"type": "Feature", "properties": cells, "geometry": {"type": "Point", "coordinates": [1, 0]}}] * 2
    (path := tmp_path / "targets.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    result = run("nearest", INPUT=points([(0, 0), (50, 0)]), INPUT_2=str(path), MAX_DISTANCE=2e5)
    assert (result["day"], result["tags"]) == ([QDate(2026, 7, 1), None], [["a", "b"], None])


@pytest.mark.parametrize("crs", ["EPSG:4230", "EPSG:4807"])
def test_a_seam_is_no_outline_on_another_datum(crs):
    cap = layer([polygon([*((lon, -70) for lon in range(-180, 181)), (180, -90), (-180, -90)])])
    site = points(transformed([(179, -85)], "EPSG:4326", crs), crs)
    result = run("nearest", INPUT=site, INPUT_2=cap, TO_BOUNDARY=True)
    assert result["distance"] == pytest.approx([GEOD.inv(179, -85, 179, -70)[2]], rel=2e-4)  # on another ellipsoid


def test_a_bow_tie_keeps_its_edges_along_meridians():
    bow_tie = layer(["Polygon ((0 0, 4 4, 4 0, 0 4, 0 0))"])
    result = run("nearest", INPUT=points([(-1, 0.000001)]), INPUT_2=layer(["Polygon ((0 -2, 4 2, 4 -2, 0 2, 0 -2))"]))
    assert result["distance"] == pytest.approx([111319.491], abs=1e-3)
    assert run("nearest", INPUT=points([(-0.27, 2)]), INPUT_2=bow_tie)["near_lon"] == pytest.approx([0], abs=1e-9)


def test_parts_that_touch_have_one_outline_in_every_tool():
    west, east = (f"(({x} 0, {x + 100} 0, {x + 100} 100, {x} 100, {x} 0))" for x in (0, 100))
    squares = QgsGeometry.fromWkt(f"MultiPolygon ({west}, {east})")
    squares.translate(353400, 5500000)
    both, crs = layer([squares.asWkt()], "EPSG:25832"), "EPSG:25832"
    middle, edge = transformed([(353500, 5500050), (353500, 5500000)], crs, "EPSG:4326")
    expected = GEOD.inv(*middle, *edge)[2]
    near = run("nearest", INPUT=points([(353500, 5500050)], crs), INPUT_2=both, TO_BOUNDARY=True)
    assert near["distance"] == pytest.approx([expected], abs=1e-3)
    cell = run("distanceraster", INPUT=both, EXTENT="353495,353505,5500045,5500055", CELL_SIZE=10, TO_BOUNDARY=True)
    assert read(cell.outputs["OUTPUT"]).values.item() == pytest.approx(expected, abs=1e-3)
    assert len(run("pointsalong", INPUT=both, DISTANCE=35, INCLUDE_END=False)) == 18  # along 600 m


@pytest.mark.parametrize("origin", ["Point (0.005 0.021)", "MultiPoint ((0.005 0.021))"])
def test_a_spike_along_a_meridian_counts(origin):
    spiked = polygon([(0, 0), (0.01, 0), (0.01, 0.01), (0.005, 0.01), (0.005, 0.02), (0.005, 0.01), (0, 0.01)])
    expected = pytest.approx(FIRST_DEGREE_NORTH / 1000, abs=1e-3)
    assert run("nearest", INPUT=layer([origin]), INPUT_2=layer([spiked]))["distance"] == [expected]
    formula = f"geodesic_distance(geom_from_wkt('{origin}'), geom_from_wkt('{spiked}'), 'EPSG:4326')"
    assert QgsExpression(formula).evaluate() == expected
