import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsRenderContext

from geodesy_toolbox.geodesy_plugin.calc.algorithms import track as tracks
from geodesy_toolbox.processing_provider.reading import source as reading
from support.examples import DEGREE
from support.geometry import assert_no_streak, parts
from support.reference import degrees_between, geographiclib, reference_rows
from support.showing import labels, loaded
from support.tools import layer, points, run, saved, transformed

POINTS, LEGS, TRACKS = range(3)
KNOTS = 2
NORTHWARDS = 110574.3885578  # from the equator to 1° N, by GeodSolve
CORNER = [(0, 0), (1, 0), (1, 1)]


@pytest.fixture(scope="module")
def reports():
    return reference_rows("track_ais.csv")


def as_layer(reports):
    columns = {name: [row[key] for row in reports] for name, key in (("ship", "track"), ("time", "time"))}
    return points([(row["lon"], row["lat"]) for row in reports], **columns)


@pytest.mark.parametrize("shuffled", [False, True])
def test_real_ships(reports, shuffled):
    rows = list(np.random.default_rng(26).permutation(reports)) if shuffled else reports
    result = run("track", INPUT=as_layer(rows), TIME_FIELD="time", GROUP_FIELD="ship", SPEED_UNITS=KNOTS)
    printed = {
        "distance": ("leg_m", 5e-4),
        "seconds": ("leg_s", 0),
        "speed": ("speed_kn", 5e-5),
        "azimuth": ("course", 5e-5),
    }
    for field, (column, half_a_digit) in printed.items():
        wanted = np.array([row[f"calc_{column}"] for row in rows], dtype=float)
        assert result.numbers(field) == pytest.approx(wanted, abs=half_a_digit, rel=0, nan_ok=True)
    assert (result.problems, result.warnings) == (0, "")


def test_the_ships_own_reports_agree(reports):
    result = run("track", INPUT=as_layer(reports), TIME_FIELD="time", GROUP_FIELD="ship", SPEED_UNITS=KNOTS)
    speed, course = (np.array([row[name] for row in reports]) for name in ("sog_kn", "cog"))
    short = np.flatnonzero(result.numbers("seconds") <= 120)
    assert round(np.median(np.abs(result.numbers("speed")[short] - (speed[short] + speed[short - 1]) / 2)), 2) == 0.11
    fast = short[result.numbers("speed")[short] > 3]
    mean_course = np.angle(np.exp(1j * np.radians([course[fast], course[fast - 1]])).sum(axis=0), deg=True)
    assert round(np.median(degrees_between(result.numbers("azimuth")[fast], mean_course)), 1) == 0.6


def test_the_points_keep_their_order_and_get_the_leg_that_ends_there():
    result = run("track", INPUT=points(CORNER[::-1], t=[5400, 3600, 0]), TIME_FIELD="t", SPEED_UNITS=1, UNITS=1)
    assert result.names == ["t", "track", "step", "distance", "seconds", "speed", "azimuth", "turn", "along"]
    north, east = NORTHWARDS / 1000, DEGREE / 1000
    assert result.features[0].attributes() == pytest.approx([5400, 1, 3, north, 1800, 2 * north, 0, -90, east + north])
    assert [result[name][2] for name in result.names] == [0, 1, 1, None, None, None, None, None, 0]
    assert result.layer.fields().field("speed").alias() == "Speed (km/h)"
    assert next(line for line in result.log.infos if "in all" in line) == (
        "Points: 3. Tracks: 1, 221.894 km long in all. The mean speed is 147.93 km/h, and the top speed 221.15 km/h."
    )


@pytest.mark.parametrize("units, metres", enumerate([3600, 1000, 1852, 1609.344]))
def test_speed_units(units, metres):
    result = run("track", INPUT=points(CORNER[:2], t=[0, 3600]), TIME_FIELD="t", SPEED_UNITS=units)
    assert result["speed"][1] == pytest.approx(DEGREE / metres)


@pytest.mark.parametrize("method, solver", enumerate(["GeodSolve", "RhumbSolve"]))
def test_shuffled_tracks_all_over_the_globe(method, solver, monkeypatch):
    """They are read and measured in small blocks, so that every track spans several."""
    monkeypatch.setattr(tracks, "_FIXES_AT_ONCE", 7)
    monkeypatch.setattr(reading, "_FEATURES_AT_ONCE", 13)
    rng = np.random.default_rng(3)
    places = rng.uniform([-180, -89.9], [180, 89.9], (3, 20, 2))
    order = rng.permutation(60)
    fixes = points(places.reshape(-1, 2)[order], g=order // 20, t=10_000 * (order % 20))
    result = run("track", INPUT=fixes, TIME_FIELD="t", GROUP_FIELD="g", METHOD=method)
    found = {name: result.numbers(name)[np.argsort(order)].reshape(3, 20) for name in result.names}
    legs = np.concatenate([places[:, :-1, ::-1], places[:, 1:, ::-1]], axis=2).reshape(-1, 4)
    solved = geographiclib(solver, legs, "-i").reshape(3, 3, 19)
    start, end, distance = solved[[0, 0, 1]] if method else solved
    assert found["distance"][:, 1:] == pytest.approx(distance, abs=1e-3, rel=0)
    assert found["along"][:, 1:] == pytest.approx(distance.cumsum(axis=1), abs=1e-3, rel=0)
    assert degrees_between(found["azimuth"][:, 1:], start).max() < 1e-8
    assert found["turn"][:, 2:] == pytest.approx((start[:, 1:] - end[:, :-1] + 180) % 360 - 180, abs=1e-8)
    assert np.isnan(found["turn"][:, :2]).all()
    assert (found["step"] == np.arange(1, 21)).all()
    whole = run("track", INPUT=fixes, TIME_FIELD="t", GROUP_FIELD="g", METHOD=method, GEOMETRY=TRACKS, MAX_LENGTH=2e6)
    assert whole["max_speed"] == pytest.approx(distance.max(axis=1)[whole["group_id"]] / 10_000)


def test_going_straight_over_a_pole_is_no_turn():
    result = run("track", INPUT=points([(10, 89), (10, 89.5), (-170, 89.5), (-170, 89)]))
    assert (result["azimuth"][1:], result["turn"][2:]) == (pytest.approx([0, 0, 180]), pytest.approx([0, 0]))


def test_a_turn_counts_from_the_last_leg_that_moved():
    result = run("track", INPUT=points([(0, 0), (1, 0), (1, 0), (1, -1), (1, 0)], t=range(0, 500, 100)), TIME_FIELD="t")
    assert (result["speed"][2], result["azimuth"][2], result["turn"]) == (0, None, [None, None, None, 90, 180])


def test_without_times_the_points_are_the_stops_of_a_route(project):
    stops = points(transformed(CORNER, "EPSG:4326", "EPSG:3857"), "EPSG:3857")
    result = run("track", INPUT=stops)
    assert result["along"] == pytest.approx([0, DEGREE, DEGREE + NORTHWARDS])
    assert (result["seconds"], result["speed"], result.warnings) == ([None] * 3, [None] * 3, "")
    assert labels(loaded(project, "track", INPUT=stops)) == [1, 2, 3]
    with pytest.raises(QgsProcessingException, match=r"MAX_GAP\) needs .*TIME_FIELD"):
        run("track", INPUT=stops, MAX_GAP=60)


def test_legs_are_true_lines_with_the_fields_of_their_ends():
    fixes = points([(-170, 60), (170, 60), (5, 5), (160, 60)], name=list("bcxd"), t=["1000", "2000", "?", "3000"])
    result = run("track", INPUT=fixes, TIME_FIELD="t", GEOMETRY=LEGS)
    assert (result["name"], result["step"], result.problems) == (["c", "d"], [2, 3], 1)
    over_the_edge = parts(result.geometries[0])
    assert (len(over_the_edge), over_the_edge[0][0].tolist()) == (2, [-170, 60])
    assert over_the_edge[0][-1] == pytest.approx([-180, 60.3789], abs=1e-3)  # tan 60° / cos 10°, by Clairaut
    for part in over_the_edge:
        assert_no_streak(part)


def test_whole_tracks_end_at_a_long_pause():
    places = [*CORNER, (5, 0), (6, 0), (9, 9)]
    fixes = points(places, name=list("aaaaab"), t=[0, 1000, 1500, 2501, 2601, 0])
    result = run("track", INPUT=fixes, TIME_FIELD="t", GROUP_EXPRESSION="upper(name)", MAX_GAP=1000, GEOMETRY=TRACKS)
    assert result.names == ["group_id", "track", "count", "length", "seconds", "speed", "max_speed"]
    length = DEGREE + NORTHWARDS
    assert [[result[name][row] for name in result.names] for row in range(3)] == [
        pytest.approx(["A", 1, 3, length, 1500, length / 1500, NORTHWARDS / 500]),
        pytest.approx(["A", 2, 2, DEGREE, 100, DEGREE / 100, DEGREE / 100]),
        ["B", 3, 1, 0, 0, None, None],
    ]
    assert [geometry.length() for geometry in result.geometries[:2]] == pytest.approx([2, 1])
    assert result.geometries[2].isNull()
    assert "no other point" in result.warnings


@pytest.mark.parametrize("geometry, rows", [(POINTS, 1), (LEGS, 0), (TRACKS, 1)])
def test_one_fix_and_none(geometry, rows):
    fix = points([(0, 0)], t=[0])
    assert len(run("track", INPUT=fix, TIME_FIELD="t", GEOMETRY=geometry)) == rows
    fix.dataProvider().truncate()
    assert len(run("track", INPUT=fix, TIME_FIELD="t", GEOMETRY=geometry)) == 0


def test_two_fixes_at_one_time_have_no_speed():
    result = run("track", INPUT=points(CORNER, t=[0, 100, 100]), TIME_FIELD="t")
    assert (result["seconds"], result["speed"][2], result.problems) == ([None, 100, 0], None, 0)
    assert "so the leg has no speed (id: 3)" in result.warnings


def test_times_that_are_coarser_than_the_fixes_are_warned_of():
    fixes = points([(1 + step / 1e4, 0) for step in range(6)], t=[0, 0, 0, 1, 1, 1])
    assert "finer times" in run("track", INPUT=fixes, TIME_FIELD="t").warnings


def test_days_that_pass_for_seconds_are_warned_of():
    assert "faster than any" in run("track", INPUT=points(CORNER[:2], t=[46204.5, 46204.6]), TIME_FIELD="t").warnings


@pytest.mark.parametrize(
    "places, crs, ids",
    [
        ([(7, 45), (0, 0), (7, 45.01)], "EPSG:4326", "id: 2"),
        ([(0, 0), (0, 0), (7, 45)], "EPSG:4326", "first ids: 1, 2"),
        ([(500_000, 5e6), (0, 0), (500_100, 5e6)], "EPSG:32632", "id: 2"),
    ],
)
def test_failed_fixes_are_warned_of(places, crs, ids):
    result = run("track", INPUT=points(places, crs, t=[0, 7200, 14_400]), TIME_FIELD="t")
    assert f"looks like a failed fix; filter it out ({ids})" in result.warnings


def test_a_ship_may_pass_through_0_0():
    assert not run("track", INPUT=points([(-1, 0), (0, 0), (9, 0)])).warnings


@pytest.mark.parametrize("name", ["track", "MMSI", "id", "individual-local-identifier"])
def test_two_ships_are_not_joined_in_silence(name):
    fixes = points([(1, 0), (1, 5), (2, 0), (2, 5)], **{name: [7, 8, 7, 8]})
    assert f"(GROUP_FIELD) to '{name}'" in run("track", INPUT=fixes).warnings


@pytest.mark.parametrize(
    "fields", [{"id": [1, 2, 3, 4]}, {"track": [9.5, 9.5, 8.5, 8.5]}, {"icao24": ["a"] * 4, "track": [9, 9, 8, 8]}]
)
def test_row_numbers_and_courses_are_no_groups(fields):
    assert "GROUP_FIELD" not in run("track", INPUT=points([(1, 0), (2, 0), (3, 0), (4, 0)], **fields)).warnings


def test_members_of_a_multipoint_are_fixes_and_keep_their_z(tmp_path):
    fixes = saved(layer(["MultiPointZ ((0 0 5), (1 0 6))", "MultiPointZ ((1 1 7))"]), tmp_path / "in.gpkg")
    result = run("track", INPUT=fixes, OUTPUT_CRS="EPSG:3857", OUTPUT=str(tmp_path / "out.gpkg"))
    assert result["along"] == pytest.approx([0, DEGREE, DEGREE + NORTHWARDS])
    second = result.geometries[1].vertexAt(0)
    assert (second.x(), second.z()) == pytest.approx((DEGREE, 6))


def on_second_reading(monkeypatch, change):
    read, readings = reading.Source._read, []

    def changed(source):
        readings.append(source)
        return (rows.part(change) if len(readings) > 1 else rows for rows in read(source))

    monkeypatch.setattr(reading.Source, "_read", changed)


def test_a_source_may_give_its_rows_in_another_order_each_time(monkeypatch):
    on_second_reading(monkeypatch, slice(None, None, -1))
    result = run("track", INPUT=layer(["MultiPoint ((0 0), (1 0))", None, "MultiPoint ((1 1))"]))
    assert result["step"] == [3, None, 1, 2]


def test_a_source_that_changes_meanwhile_stops_the_run(monkeypatch):
    on_second_reading(monkeypatch, slice(1, None))
    with pytest.raises(QgsProcessingException, match="changed while it was read"):
        run("track", INPUT=points(CORNER))


@pytest.mark.parametrize("geometry", [POINTS, LEGS])
def test_every_row_is_drawn_in_the_colour_of_its_speed(geometry, project):
    times = np.cumsum([0, *(DEGREE / np.array([2, 9, 16, 29])), 0])
    fixes = points([(lon, 0) for lon in range(6)], t=times, speed=["fast"] * 6)
    shown = loaded(project, "track", INPUT=fixes, TIME_FIELD="t", GEOMETRY=geometry)
    renderer, context = shown.renderer().clone(), QgsRenderContext()
    context.expressionContext().setFields(shown.fields())
    legend = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    renderer.startRender(context, shown.fields())
    titles = []
    for feature in shown.getFeatures():
        context.expressionContext().setFeature(feature)
        titles += [legend[key] for key in renderer.legendKeysForFeature(feature, context)]
    renderer.stopRender(context)
    wanted = ["No speed", "0 \u2013 5 m/s", "5 \u2013 10 m/s", "15 \u2013 20 m/s", "> 25 m/s", "No speed"]
    assert titles == wanted[geometry:]
