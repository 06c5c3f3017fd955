"""geodesy:traverse against a textbook's traverses, GeographicLib, and figures whose answers are plain."""

import zipfile

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from geodesy_toolbox.geodesy_plugin.calc import parse_angle
from support.geometry import assert_no_streak, geodesic_area
from support.reference import GEOD, degrees_between, geographiclib, metres_between, reference_rows
from support.tools import Result, lines, points, read, run, saved, table, transformed

FOOT = 0.3048
DEED = {"MERIDIAN": 1, "UNITS": 4}
OUTLINE = {"OUTLINE": "TEMPORARY_OUTPUT"}
FIELDS = {"AZIMUTH_FIELD": "a", "DISTANCE_FIELD": "d"}
SQUARE = "N 100\nE 100\nS 100\nW 100"
at_two_latitudes = pytest.mark.parametrize("lat", [0, 60])


def traverse(legs, lon=7, lat=47, **options):
    text = legs if isinstance(legs, str) else "\n".join(f"{azimuth!r}\t{length!r}" for azimuth, length in legs)
    return run("traverse", START=f"{lon},{lat} [EPSG:4326]", LEGS=text, **options)


def from_table(source, **options):
    return run("traverse", START="0N 0E", INPUT=source, **{**FIELDS, **options})


def outline_of(result):
    return Result(result.outputs["OUTLINE"], 0, result.log)


def vertices(geometry):
    return np.array([(each.x(), each.y()) for each in geometry.vertices()])


def on_the_plan(result, lon, lat):
    """Each leg's end in feet east and north of the start."""
    azimuth, _, distance = GEOD.inv([lon] * len(result), [lat] * len(result), result["end_lon"], result["end_lat"])
    return np.array(distance) / FOOT * [np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))]


def misclosure(result):
    azimuth = np.radians(result.outputs["MISCLOSURE_AZIMUTH"])
    return result.outputs["MISCLOSURE"] * np.array([np.sin(azimuth), np.cos(azimuth)])


def as_text(rows):
    return "\n".join(f"{row['direction']} {row['length_ft']}" for row in rows)


@at_two_latitudes
@pytest.mark.parametrize("name", ["mahun_bearings", "mahun_crossing"])
def test_the_textbooks_loops(name, lat):
    legs = [row for row in reference_rows("traverse_legs.csv") if row["traverse"] == name]
    (closure,) = (row for row in reference_rows("traverse_closure.csv") if row["traverse"] == name)
    result = traverse(as_text(legs), 10, lat, CLOSED=True, ADJUST=1, **DEED)
    numbers = result.outputs
    assert numbers["LENGTH"] == pytest.approx(closure["perimeter_ft"], abs=0.005)
    assert misclosure(result) == pytest.approx([closure["mis_east_ft"], closure["mis_north_ft"]], abs=0.001)
    east, north = np.diff(on_the_plan(result, 10, lat), prepend=0)
    for found, column in ((east, "adj_east_ft"), (north, "adj_north_ft"), (result["distance"], "adj_length_ft")):
        assert found == pytest.approx([row[column] for row in legs], abs=0.001)
    directions = [parse_angle(row["adj_direction"]) for row in legs]
    assert degrees_between(result["azimuth"], directions).max() < 0.5 / 3600
    if closure["area_sqft"]:
        # The book multiplies coordinates that it has rounded to 0.001 ft, all round a perimeter of 1,348 ft.
        assert (numbers["AREA"], result.warnings) == (pytest.approx(closure["area_sqft"], abs=0.05), "")
    else:
        # The book works on from its rounded 0.107 and -0.115, so its precision too is only as good as 0.001 in 0.157.
        assert numbers["MISCLOSURE"] == pytest.approx(closure["misclosure_ft"], abs=0.001)
        assert numbers["PRECISION"] == pytest.approx(closure["precision"], rel=0.001 / 0.157)
        assert "crosses itself" in result.warnings


@at_two_latitudes
def test_the_textbooks_link(lat):
    start, *legs = reference_rows("traverse_link.csv")
    origin = np.array([[start["raw_east_ft"]], [start["raw_north_ft"]]])
    east, north = np.array([legs[-1]["known_east_ft"], legs[-1]["known_north_ft"]]) - origin[:, 0]
    end = GEOD.fwd(10, lat, np.degrees(np.arctan2(east, north)), np.hypot(east, north) * FOOT)[:2]
    how = {"END": f"{end[0]:.13f},{end[1]:.13f} [EPSG:4326]", **DEED}
    raw = traverse(as_text(legs), 10, lat, **how)
    printed = [[row[column] for row in legs] for column in ("raw_east_ft", "raw_north_ft")]
    assert origin + on_the_plan(raw, 10, lat) == pytest.approx(np.array(printed), abs=0.001)
    assert (misclosure(raw), raw.outputs["AREA"]) == (pytest.approx([-0.070, 0.055], abs=0.001), None)
    adjusted = traverse(as_text(legs), 10, lat, ADJUST=1, **how)
    assert metres_between(adjusted["end_lon"][-1], adjusted["end_lat"][-1], *end) < 1e-6


@at_two_latitudes
def test_the_deeds_curve(lat):
    (curve,) = reference_rows("traverse_curve.csv")
    result = traverse(f"N 10 E {curve['chord_ft']} R={curve['radius_ft']}", 10, lat, **DEED)
    arc = curve["radius_ft"] * np.radians(parse_angle(curve["delta"]))  # 314.483, which the deed prints as 314.48
    assert result["arc"] == [pytest.approx(arc, abs=0.004)] == [result.outputs["LENGTH"]]
    # The centre is a radius to the right of the first tangent, which is half the delta left of the chord.
    centre = GEOD.fwd(10, lat, 10 - parse_angle(curve["delta"]) / 2 + 90, curve["radius_ft"] * FOOT)[:2]
    assert metres_between(*vertices(result.geometries[0]).T, *centre) / FOOT == pytest.approx(970, abs=0.004)


@pytest.mark.parametrize("meridian", [0, 1])
@pytest.mark.parametrize(
    "legs, area",
    [
        (SQUARE, 10_000),
        ("N 100 R=50\nE 100\nS 100\nW 100", 10_000 + 1250 * np.pi),
        ("N 100 R=-50\nE 100\nS 100\nW 100", 10_000 - 1250 * np.pi),
        ("E 100\nN 100 R=-50\nW 100\nS 100", 10_000 + 1250 * np.pi),
        ("N 100 R=50\nS 100 R=50", 2500 * np.pi),
    ],
)
def test_areas_follow_true_arcs(legs, area, meridian):
    result = traverse(legs, 179.9995, 0, CLOSED=True, MERIDIAN=meridian, **OUTLINE)
    outline = outline_of(result)
    assert (outline["area"], result.warnings) == ([pytest.approx(area, abs=0.001)], "")
    assert outline.geometries[0].isGeosValid()
    assert geodesic_area(outline.geometries[0]) == pytest.approx(area, rel=1e-4)
    assert result.outputs["PRECISION"] is None
    assert "It closes exactly." in result.log.infos[-2]


@pytest.mark.parametrize(
    "method, start, legs",
    [
        (0, (178, -20), [(80, 9e5), (300, 2e6), (10, 3e6), (95.5, 2.5e7)]),
        (0, (10, 88), [(0, 5e5), (3, 4e5), (200, 1e3), (359.99, 9e5)]),
        (0, (10, -90), [(30, 1e5), (180, 3e5)]),
        (1, (178, -20), [(80, 9e5), (270, 2e6), (10, 3e6)]),
        (1, (10, 89), [(85, 8e5), (270, 1e6), (170, 4e5)]),
    ],
)
def test_dead_reckoning_is_geographiclibs(method, start, legs):
    result = traverse(legs, *start, METHOD=method, **OUTLINE)
    lon, lat = start
    for leg, end in zip(legs, zip(result["end_lon"], result["end_lat"])):
        lat, lon = geographiclib(["GeodSolve", "RhumbSolve"][method], [(lat, lon, *leg)])[:2, 0]
        assert metres_between(*end, lon, lat) < 1e-3
    assert list(zip(result["azimuth"], result["distance"])) == legs
    assert (result.problems, result.warnings, result.outputs["MISCLOSURE"]) == (0, "", None)
    for geometry in (*result.geometries, *outline_of(result).geometries):
        for part in geometry.asMultiPolyline():
            assert_no_streak(np.array(list(map(tuple, part))))


@pytest.mark.parametrize("how", [{}, {"METHOD": 1}, {"NORTH": 2, "DATE": "1950-06-01", "AZIMUTH_UNITS": 1, "UNITS": 3}])
def test_a_line_that_was_measured_by_segments_comes_back(how):
    line = np.array([(170, 50), (-175, 55), (-175, 55), (-150, 20), (178, -30), (178.001, -30)])
    segments = run("measure", INPUT=lines([line]), PER_SEGMENT=True, **how)
    result = run(
        "traverse", START="50N 170E", INPUT=segments.layer, AZIMUTH_FIELD="azimuth", DISTANCE_FIELD="length", **how
    )
    assert metres_between(result["end_lon"], result["end_lat"], *line[1:].T).max() < 1e-6


def test_grid_bearings_from_the_start_follow_its_grid():
    how = {"NORTH": 1, "MERIDIAN": 1, "OUTPUT_CRS": "EPSG:32632"}
    result = run("traverse", START="680000,6600000 [EPSG:32632]", LEGS="N 100\nE 100", **how)
    # There the grid's scale is 1 within 3 parts in a million.
    assert vertices(result.geometries[1])[-1] == pytest.approx([680100, 6600100], abs=1e-3)


@pytest.mark.parametrize("start", ["680000,6600000 [EPSG:32632]", "32V 680000 6600000"])
def test_the_ends_are_given_in_the_grid_of_the_start(start):
    result = run("traverse", START=start, LEGS="N 100\nE 100", NORTH=1, MERIDIAN=1)
    assert [*result["end_x"], *result["end_y"]] == pytest.approx([680000, 680100, 6600100, 6600100], abs=1e-3)


@pytest.mark.parametrize("output_crs", ["EPSG:2278", "EPSG:26914", "EPSG:26915", "EPSG:3857"])
def test_the_ends_return_to_the_start_whatever_the_datum_of_the_result(output_crs):
    """The way from NAD27 to NAD83 and on to WGS 84 need not end where the direct one does."""
    result = run("traverse", START="2200000,700000 [EPSG:32040]", LEGS=SQUARE, MERIDIAN=1, OUTPUT_CRS=output_crs)
    assert (result["end_x"][-1], result["end_y"][-1]) == pytest.approx((2200000, 700000), abs=0.03)


@pytest.mark.parametrize("meridian", [0, 1])
def test_distances_are_reduced_from_the_height_of_the_ground(meridian):
    result = traverse(SQUARE, 0, 0, HEIGHT=10_000, HEIGHT_UNITS=1, CLOSED=True, ADJUST=1, MERIDIAN=meridian)
    # Two plumb lines on the equator part as the height grows, with the semi-major axis as their radius.
    assert metres_between(*vertices(result.geometries[3])[[0, -1]].ravel()) == pytest.approx(
        100 * 6378137 / (6378137 + 3048), abs=2e-4
    )
    assert [*result["distance"], result.outputs["AREA"]] == pytest.approx([100] * 4 + [10_000], abs=1e-3)


@pytest.mark.parametrize("lat", [47, 89.999])
@pytest.mark.parametrize("method", [0, 1])
def test_the_compass_rule_moves_each_station_by_its_share(lat, method):
    legs = [(130, 100), (100, 300), (250, 100)]
    raw = traverse(legs, 7, lat, METHOD=method)
    end = GEOD.fwd(raw["end_lon"][-1], raw["end_lat"][-1], 40, 0.5)
    result = traverse(legs, 7, lat, METHOD=method, END=f"{end[0]:.13f},{end[1]:.13f} [EPSG:4326]", ADJUST=1)
    assert [result.outputs[name] for name in ("MISCLOSURE", "MISCLOSURE_AZIMUTH")] == pytest.approx([0.5, end[2] % 360])
    before, after = (
        transformed(
            zip(each["end_lon"], each["end_lat"]), "EPSG:4326", f"PROJ:+proj=aeqd +lon_0=7 +lat_0={lat} +datum=WGS84"
        )
        for each in (raw, result)
    )
    assert after - before == pytest.approx(np.outer([0.2, 0.8, 1], (after - before)[-1]), abs=1e-4)
    again = traverse(list(zip(result["azimuth"], result["distance"])), 7, lat, METHOD=method)
    assert metres_between(again["end_lon"], again["end_lat"], result["end_lon"], result["end_lat"]).max() < 1e-6


def test_a_box_of_rhumb_lines_has_the_area_between_its_parallels():
    north, lower, upper = 1e6, 2e6, 2e6 * np.cos(1e6 / 6371e3)
    result = traverse(
        [(90, lower), (0, north), (270, float(upper)), (180, north)], 0, 0, METHOD=1, CLOSED=True, EARTH_MODEL=6
    )
    assert result.outputs["AREA"] == pytest.approx(6371e3 * lower * np.sin(north / 6371e3), rel=1e-7)


def test_the_log_ends_with_the_answer():
    legs = "N 0 E 30\ndue east 40\nS 53°07'48\" W 50.02"
    answer = (
        "Legs: 3. The traverse is 120.02 m long. The misclosure is 0.020 m towards 232.87°, or 1 in 6,001. "
        "The area is 600.0 m² (0.0600 ha)."
    )
    assert traverse(legs, CLOSED=True, MERIDIAN=1).log.infos[-2].replace(",001", "001") == answer.replace(",001", "001")
    assert "ends at 0.000000° N, 1.000000° E." in traverse("E 111319.4908", 0, 0).log.infos[-2]


def test_a_table_keeps_its_fields_and_follows_its_order():
    source = table(a=["due south", "N 90 E", "0"], d=[3.0, 2.0, 1.25], n=["L10", "L2", "L1"], r=[None, -5.0, 0.0])
    result = from_table(source, ORDER_FIELD="n", RADIUS_FIELD="r")
    assert result.names[:9] == ["a", "d", "n", "r", "leg", "distance", "azimuth", "end_lon", "end_lat"]
    assert (result["n"], result["leg"], result["azimuth"]) == (["L1", "L2", "L10"], [1, 2, 3], [0, 90, 180])
    assert (result["given_az"], result["given_dist"]) == (["0", "N 90 E", "due south"], ["1.25", "2 R=-5", "3"])
    assert from_table(points([(5, 5)] * 2, a=[1, 2], d=[1, 1], n=["1.5", "-2"]), ORDER_FIELD="n")["azimuth"] == [2, 1]


@pytest.mark.parametrize("units, foot", [(0, FOOT), (4, 1), (5, 1)])
def test_a_distance_may_name_its_unit(units, foot):
    result = traverse("N 100'\nN 2 chains\nN 4 rods\nN 50 links\nN 7", UNITS=units)
    assert result["distance"] == pytest.approx([100 * foot, 132 * foot, 66 * foot, 33 * foot, 7], rel=1e-12)
    assert any("A foot is taken as" in each for each in result.log.infos) == (units == 0)


def test_legs_are_labelled_as_they_were_given(tmp_path):
    path = str(tmp_path / "legs.gpkg")
    traverse("# from the oak\n\nNW 79º 41' 27\", 120.50 ft", OUTPUT=path)
    result = read(path)
    assert (result["given_az"], result["given_dist"]) == (["NW 79° 41' 27\""], ["120.50 ft"])
    assert result.layer.labelsEnabled()
    assert result.layer.labeling().settings().getLabelExpression().referencedColumns() == {"given_az", "given_dist"}


@pytest.mark.parametrize(
    "legs, options, message",
    [
        ("N 1\n\n45 30 120", {}, "Line 3 of the legs, '45 30 120': It can be read in two ways"),
        ("N 1\nE 1,500", {}, "Line 2 .* Write 1500 or 1.500"),
        ("1,600 100", {"AZIMUTH_UNITS": 2}, "Line 1 .* in two ways"),
        ("045°T 3", {"NORTH": 1}, "counts from true north"),
        ("thence E 9 ft; thence northerly 9 ft", {}, "Call 2 of the deed, 'thence northerly 9 ft': 'northerly' is no"),
        ("thence E 9 ft; N 9 ft; thence to the beginning", {"CLOSED": True, "ADJUST": 1}, "needs every leg"),
        ("N -5", {}, "Line 1 .* negative"),
        ("N 100 R=49", {}, "longer than twice the radius"),
        ("N 100 R=big", {}, "'big' cannot be read as a distance"),
        ("N 100 R=", {}, "Line 1"),
        ("N 1\n10 9e6", {"METHOD": 1}, "Line 2 .* reaches a pole"),
        ("N 1\nN 5200000\nN 1\nN 1", {"NORTH": 2, "DATE": "2026-01-01"}, "Line 3 .* magnetic pole is too near"),
        ("E 3e7\nW 1", {"CLOSED": True, "ADJUST": 1}, "Line 1 .* cannot be adjusted"),
        ("", {}, "Give either"),
        ("# nothing\nN 0", {}, "no leg with a length"),
        (SQUARE, {"ADJUST": 1}, "needs a known end"),
        (SQUARE, {"CLOSED": True, "END": "1N 1E"}, "not both"),
        (SQUARE, {"HEIGHT": -7e6}, "too far from the ellipsoid"),
    ],
)
def test_bad_input_stops_the_run_and_is_named(legs, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        traverse(legs, **options)


@pytest.mark.parametrize(
    "columns, message",
    [
        ({"a": [1, None]}, r"Leg 2 \(feature id 2\): It has no bearing"),
        ({"d": [None, 1], "n": [2, 1]}, r"Leg 2 \(feature id 1\): It has no distance"),
        ({"a": ["1", "up"]}, "Leg 2 .* 'up' cannot be read"),
        ({"d": ["1.291", "46,95"]}, "'d' has decimal commas, so '1.291' can be read in two ways"),
        ({"n": [1, 1]}, "ids 1 and 2 both have 1 in 'n'"),
        ({"n": [1, None]}, "'n' is empty in the feature with id 2"),
    ],
)
def test_a_bad_row_stops_the_run_and_is_named(columns, message):
    with pytest.raises(QgsProcessingException, match=message):
        from_table(table(**{"a": [1, 2], "d": [1, 1], "n": [1, 2], **columns}), ORDER_FIELD="n")


@pytest.mark.parametrize(
    "legs, options, warning",
    [
        (SQUARE.replace("100", "1000"), {"CLOSED": True}, r"(MERIDIAN) to 1"),
        ("N 100\nE 100\nS 100", {"CLOSED": True}, "wrong or missing leg"),
        ("N 6e4\nE 10", {"MERIDIAN": 1}, "large for a plane survey"),
        (SQUARE, {"MERIDIAN": 1, "METHOD": 1}, "(METHOD) is ignored"),
        ("N 100\nS 100", {"CLOSED": True}, "There is no area"),
        ("N 100", {"CLOSED": True}, "There is no area"),
        ("S 9e6", {"OUTPUT_CRS": "PROJ:+proj=ortho +lat_0=80 +datum=WGS84"}, "leaves the area where the output CRS"),
    ],
)
def test_doubts_are_warned_of(legs, options, warning):
    assert warning in traverse(legs, **options, **OUTLINE).warnings


def test_a_reckoning_may_miss_its_landfall_without_a_warning():
    result = traverse("E 100000", 0, 0, END="0N 1E")
    assert (result.outputs["MISCLOSURE"], result.warnings) == (pytest.approx(11319.491, abs=1e-3), "")


def test_text_comes_before_a_table_and_the_log_says_so():
    result = traverse("N 5", INPUT=table(a=[1], d=[1]), **FIELDS)
    assert result["distance"] == [5]
    assert "(LEGS) is used" in result.warnings


def test_a_deed_is_plotted_from_its_point_of_beginning():
    text = (
        "Commencing at a corner; thence N 5 E 30 feet to the point of beginning; thence due east 660 feet to an oak; "
        "thence N 0°00' E 10 chains; thence west 40 rods; thence south 660 feet to the point of beginning."
    )
    result = traverse(text, CLOSED=True, **DEED)
    assert result.outputs["AREA"] == pytest.approx(10 * 43_560)
    assert result["remark"] == ["to an oak", None, None, "to the point of beginning"]
    assert "Leg 2: N 0°00' E 10 chains is 660.00 ft towards 0.00°." in result.log.infos
    assert "is not drawn: 'thence N 5 E 30 feet to the point of beginning'" in result.warnings


def test_the_log_lists_only_the_first_of_many_legs():
    result = traverse("thence N 1 E 2 feet to a pin; " * 300, **DEED)
    assert (len(result), sum(each.startswith("Leg ") for each in result.log.infos)) == (300, 100)


def test_a_bearing_may_say_that_it_is_true():
    assert traverse("045°T 3")["azimuth"] == [45]


@pytest.mark.parametrize(
    "last, hints",
    [
        ("S 45 W 141.42", []),
        ("S 45 W 150.42", ["One wrong distance would explain the misclosure, which lies along leg 3."]),
        ("S 54 W 141.42", ["One wrong bearing would explain the misclosure, in leg 3."]),
    ],
)
def test_the_log_names_the_leg_with_a_blunder(last, hints):
    result = traverse(f"N 100\nE 100\n{last}", CLOSED=True, **DEED)
    assert [each for each in result.log.infos if each.startswith("One wrong")] == hints


@pytest.mark.parametrize(
    "columns, distances",
    [
        ({"a": ["1", "", "2", None], "d": ["3", " ", "4", None]}, [3, 4]),
        ({"a": ["deg", "1"], "d": ["m", "3"]}, [3]),
        ({"a": ["1", "2"], "d": ["1,500", "1,320.5"]}, [1500, 1320.5]),
        ({"a": ["1", "2", "3"], "d": ["1,500", "46,95", "50,82"]}, [1.5, 46.95, 50.82]),
        ({"a": ["S 7½ W"], "d": ["14 chains 25 links"], "remark": ["an oak"]}, [940.5 * FOOT]),
    ],
)
def test_a_table_is_read_as_people_write_it(columns, distances):
    result = from_table(table(**columns))
    assert (result["distance"], result.warnings) == (pytest.approx(distances), "")


@pytest.mark.parametrize(
    "azimuth, distance, options, warning",
    [
        ("a", "Distance (ft)", {}, "'Distance (ft)' says 'ft'"),
        ("a", "Distance (ft)", {"UNITS": 5}, ""),
        ("az_gon", "d", {}, "'az_gon' says 'gon'"),
        ("az_gon", "d", {"AZIMUTH_UNITS": 1}, ""),
    ],
)
def test_a_unit_in_a_title_is_checked(azimuth, distance, options, warning):
    source = table(**{azimuth: [1], distance: [2]})
    result = from_table(source, AZIMUTH_FIELD=azimuth, DISTANCE_FIELD=distance, **options)
    assert result.warnings.partition(",")[0] == warning


def test_a_row_of_totals_is_warned_of():
    assert "row of totals" in from_table(table(name=["A", "B", "Total"], a=[1, 2, 3], d=[4, 5, 9])).warnings


def test_bearings_in_a_workbooks_format_for_hours_are_warned_of(tmp_path):
    saved(table(a=[1.5], d=[2.0]), tmp_path / "plain.xlsx")
    path = tmp_path / "legs.xlsx"
    with zipfile.ZipFile(tmp_path / "plain.xlsx") as source, zipfile.ZipFile(path, "w") as copy:
        for name in source.namelist():
            copy.writestr(name, source.read(name).replace(b'formatCode="GENERAL"', 'formatCode="[h]°mm"'.encode()))
    assert "These cell formats are not applied: [h]°mm." in from_table(str(path)).warnings
