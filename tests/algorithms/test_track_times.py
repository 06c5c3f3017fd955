"""The times of a track, from every kind of field."""

import json
import re
import time

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtCore import QDateTime

from geodesy_toolbox.processing_provider.reading.batches import Batch
from geodesy_toolbox.processing_provider.support import compat
from support.examples import DEGREE
from support.tools import points, run

DAY = 86_400


def track(times, **options):
    return run(
        "track", INPUT=points([(0.001 * row, 0) for row in range(len(times))], t=times), TIME_FIELD="t", **options
    )


def geojson(path, times):
    shapes = [{"type": "Point", "coordinates": [0.001 * row, 0]} for row in range(len(times))]
    rows = [{"type": "Feature", "geometry": shape, "properties": {"t": each}} for shape, each in zip(shapes, times)]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": rows}))
    return str(path)


@pytest.fixture
def in_berlin(monkeypatch):
    """Where the clocks went from 02:00 to 03:00 on 2026-03-29."""
    monkeypatch.setenv("TZ", "CET-1CEST,M3.5.0,M10.5.0/3")
    time.tzset()
    yield
    monkeypatch.undo()
    time.tzset()


@pytest.mark.parametrize(
    "times, seconds",
    [
        ([1_782_909_000.1, 1_782_909_000.2], 0.1),
        (["1782909000", " 1782909060,5 "], 60.5),
        (["2026-07-01T12:30:00Z", "1782909060"], 60),
        ([20260701235959.0, 20260702000001.0], 2),
        (["12:00", "13:00:30"], 3630),
        (["2026-03-29T01:30:00+01:00", "2026-03-29T03:30:00+02:00"], 3600),
        (["4/4/2026 10:00", "4/4/2026 1:00 PM"], 3 * 3600),
    ],
)
def test_times_that_leave_no_doubt(times, seconds):
    result = track(times)
    assert (result["seconds"], result.warnings) == ([None, seconds], "")


@pytest.mark.parametrize(
    "times, seconds, warning",
    [
        ([1_782_909_000_000.0, 1_782_909_001_500.0], 1.5, "was read as milliseconds"),
        (["00:10", "23:50"], DAY - 1200, "may run past midnight"),
        (["2026-07-01T12:00:00Z", "2026-07-01 13:00"], 3600, "times with a zone and times without one: 1."),
    ],
)
def test_times_that_get_a_warning(times, seconds, warning):
    result = track(times)
    assert result["seconds"][1] == seconds
    assert len(result.log.warnings) == 1
    assert warning in result.warnings


def test_one_track_with_zones_and_another_without_is_no_mixture():
    fixes = points(
        [(0, 0)] * 4, g=[1, 1, 2, 2], t=["2026-07-01T12:00Z", "2026-07-01T13:00Z", "2026-07-01", "2026-07-02"]
    )
    assert not run("track", INPUT=fixes, TIME_FIELD="t", GROUP_FIELD="g").warnings


def test_a_leg_spans_the_rows_whose_time_cannot_be_read():
    result = track(["2026-07-01 12:00", "soon", None, " ", "2026-07-01 12:01"])
    assert (result["step"], result["seconds"][-1], result.problems) == ([1, None, None, None, 2], 60, 3)
    assert result["distance"][-1] == pytest.approx(0.004 * DEGREE)
    assert "'t' cannot be read as a time, such as 2026-07-01T12:30:00Z (id: 2)" in result.warnings
    assert result.xy[1].tolist() == [0.001, 0]
    with pytest.raises(QgsProcessingException, match="no row can be used"):
        track(["soon", "later"])


def test_day_and_month_are_never_guessed():
    dates = ["3/4/2026", "3/5/2026"]
    with pytest.raises(QgsProcessingException, match=r"'3/4/2026' could have the day or the month first.*DAY_FIRST"):
        track(dates)
    assert [track(dates, DAY_FIRST=order)["seconds"][1] for order in (1, 2)] == [30 * DAY, DAY]


@pytest.mark.parametrize(
    "last, days, said", [("3/15/2026", [1, 10], "month, day"), ("15/5/2026", [30, 12], "day, month")]
)
def test_one_date_shows_the_order_of_all(last, days, said, monkeypatch):
    monkeypatch.setattr("geodesy_toolbox.processing_provider.reading.source._FEATURES_AT_ONCE", 2)
    result = track(["3/4/2026", "3/5/2026", last])
    assert result["seconds"][1:] == [DAY * each for each in days]
    assert f"Dates such as '{last}' are read as {said} and year." in result.log.infos


def test_dates_of_both_orders():
    dates = ["13/4/2026", "4/14/2026", "1/5/2026"]
    with pytest.raises(QgsProcessingException, match="day first in '13/4/2026', but the month first in '4/14/2026'"):
        track(dates)
    result = track(dates, DAY_FIRST=1)
    assert result["seconds"] == [None, None, 18 * DAY]
    assert "does not fit" in result.warnings


@pytest.mark.parametrize("suffix", ["geojson", "gpkg"])
@pytest.mark.parametrize(
    "times, seconds, is_mixed",
    [
        (["2026-03-29T01:30:00Z", "2026-03-29T03:30:00.250Z"], 7200.25, False),
        (["2026-03-29T01:30:00", "2026-03-29T03:30:00"], 7200, False),
        (["2026-03-29T01:30:00Z", "2026-03-29T02:30:00Z"], 3600, False),
        (["2026-03-29T01:30:00+01:00", "2026-03-29T03:30:00+02:00"], 3600, False),
        (["2026-03-29T01:30:00+01:00", "2026-03-29T03:30:00"], 10_800, True),
        (["2026-03-28", "2026-03-30"], 2 * DAY, False),
        (["01:30:00", "03:30:00"], 7200, False),
    ],
)
def test_fields_of_dates_and_times_in_any_zone(times, seconds, is_mixed, suffix, tmp_path, in_berlin):
    source = geojson(tmp_path / "in.geojson", [*times, None])
    assert QgsVectorLayer(source).fields().field("t").isDateOrTime()
    if suffix == "gpkg":
        gdal.VectorTranslate(source := str(tmp_path / "in.gpkg"), str(tmp_path / "in.geojson"))
    result = run("track", INPUT=source, TIME_FIELD="t")
    assert result["seconds"] == [None, seconds, None]
    assert ("with a zone" in result.warnings) == is_mixed


@pytest.mark.parametrize("suffix", ["geojson", "gpkg"])
@pytest.mark.parametrize("zone", ["", "Z", "-05:00"])
def test_a_stored_time_stays_in_the_hour_that_qt_6_skips(zone, suffix, tmp_path, in_berlin, monkeypatch):
    def column_on_qt_6(batch, field):
        values = column(batch, field)
        for value in values:
            if isinstance(value, QDateTime) and value.time().hour() == 2:
                value.setTime(value.time().addSecs(3600))
        return values

    column = Batch.column
    monkeypatch.setattr(Batch, "column", column_on_qt_6)
    monkeypatch.setattr(compat, "MOVES_SKIPPED_TIMES", True)
    source = geojson(tmp_path / "in.geojson", [f"2026-03-29T{clock}:00{zone}" for clock in ("01:50", "02:30", "03:10")])
    if suffix == "gpkg":
        gdal.VectorTranslate(source := str(tmp_path / "in.gpkg"), str(tmp_path / "in.geojson"))
    assert run("track", INPUT=source, TIME_FIELD="t")["seconds"] == [None, 2400, 2400]


def gpx(path, *segments):
    """Each segment is a list of steps, which are 0.001° and 10 s apart."""
    fix = '<trkpt lat="0" lon="{}"><ele>12.5</ele><time>2026-07-01T12:00:{:02}Z</time></trkpt>'
    parts = ("".join(fix.format(0.001 * step, 10 * step) for step in steps) for steps in segments)
    path.write_text(
        '<?xml version="1.0"?><gpx version="1.1" creator="test" xmlns="http://www.topografix.com/GPX/1/1">'
        f"<trk><name>Ride</name><trkseg>{'</trkseg><trkseg>'.join(parts)}</trkseg></trk></gpx>"
    )
    return f"{path}|layername=track_points"


def test_a_gpx_file_needs_no_setting_but_the_time(tmp_path):
    result = run("track", INPUT=gpx(tmp_path / "ride.gpx", [0, 1, 2]), TIME_FIELD="time")
    assert (result["speed"][1:], result["ele"][0]) == (pytest.approx([DEGREE / 10_000] * 2), 12.5)
    assert not result.warnings


def test_segments_of_a_gpx_file_are_not_joined_in_silence(tmp_path):
    given = {"INPUT": gpx(tmp_path / "ride.gpx", [0, 1], [4, 5]), "TIME_FIELD": "time"}
    advice = run("track", **given).warnings.rpartition(" to ")[2].rstrip(".")
    apart = run("track", **given, GROUP_EXPRESSION=advice)
    assert (apart["track"], apart.warnings) == ([1, 1, 2, 2], "")


def test_a_time_without_a_date_among_dated_ones_gets_a_warning():
    assert "lack a date, though others have one: 1." in track(["2026-07-01T12:30:00", "12:31:00"]).warnings


def test_two_tracks_in_one_geopackage_do_not_share_classes_of_speed(tmp_path):
    for name, seconds in (("slow", 1000), ("fast", 1)):
        track([0, seconds], OUTPUT=f"{tmp_path / 'both.gpkg'}|layername={name}")
    assert {file.name for file in tmp_path.glob("*.qml")} == {"both.gpkg.slow.qml", "both.gpkg.fast.qml"}


def test_short_dates_that_may_begin_with_the_year_get_a_warning():
    assert "may begin with the year" in track(["26/07/31 23:00", "26/08/01 01:00"]).warnings
    assert not track(["31/07/26 23:00", "01/08/26 01:00"]).warnings


def test_todays_magnetic_north_for_an_old_track_gets_a_warning():
    times = ["1950-01-01T00:00Z", "1950-01-01T01:00Z"]
    assert "of another year" in track(times, NORTH=2).warnings
    assert not track(times, NORTH=2, DATE="1950-01-01").warnings


def dated(dates, times, **options):
    fixes = points([(0.001 * row, 0) for row in range(len(times))], Date=dates, t=times)
    return run("track", INPUT=fixes, TIME_FIELD="t", **{"DATE_FIELD": "Date", **options})


@pytest.mark.parametrize(
    "dates, times, options",
    [
        (["2024-05-01", "2024-05-02"], ["18:00", "06:00"], {}),
        (["4/30/2024 0:00:00", "5/1/2024 0:00:00"], ["6:00 PM", "6:00 AM"], {}),
        (["30.4.2024", "1.5.2024"], ["18.00.00", "06.00.00"], {}),
        (["2024-05-01", "2024-05-02"], ["20:00+02:00", "06:00Z"], {}),
        (["2024-05-01", "2024-05-02"], ["1899-12-30 18:00", "1899-12-30 06:00"], {}),
        (["2024-05-01", None], ["18:00", "2024-05-02 06:00"], {}),
        ([20240501, 20240502], ["1800", "0600"], {}),
        ([20240501, 20240502], [1800, 600], {}),
        ([20240501, 20240502], [18, 6], {}),
        ([240531, 240601], [180000, 60000], {"TIME_FORMAT": 6}),
        ([310524, 10624], [180000.5, 60000.5], {"DAY_FIRST": 1}),
        ([45415, 45416], [0.75, 0.25], {"TIME_FORMAT": 5}),
        (["2024-05-01", "2024-05-02"], [64_800, 21_600], {"TIME_FORMAT": 1}),
    ],
)
def test_a_date_beside_the_time(dates, times, options, monkeypatch):
    monkeypatch.setattr("geodesy_toolbox.processing_provider.reading.source._FEATURES_AT_ONCE", 1)
    result = dated(dates, times, **options)
    assert result["seconds"] == [None, DAY / 2]
    assert not result.warnings


def test_fields_of_the_types_date_and_time(tmp_path, in_berlin):
    (tmp_path / "in.csv").write_text("WKT,d,t\nPOINT (0 0),2026-03-28,02:30:00\nPOINT (1 0),2026-03-29,02:30:00\n")
    (tmp_path / "in.csvt").write_text("WKT,Date,Time")
    gdal.VectorTranslate(source := str(tmp_path / "in.geojson"), str(tmp_path / "in.csv"))
    assert run("track", INPUT=source, TIME_FIELD="t", DATE_FIELD="d")["seconds"] == [None, DAY]


@pytest.mark.parametrize(
    "dates, times, message",
    [
        ([250724, 250725], [173418, 173419], r"dates such as 250724 .*TIME_FORMAT.*DAY_FIRST"),
        (["2024-05-01"] * 2, [0.25, 0.5], r"times of day such as 0.5 .*TIME_FORMAT"),
        (["2024-05-01"] * 2, [43_259, 43_260], r"times of day such as 43260 .*TIME_FORMAT"),
        (["1/5/2024", "2/5/2024"], ["08:00", "09:00"], r"In 'Date', dates such as '1/5/2024'"),
    ],
)
def test_what_is_in_doubt_beside_a_date_stops_the_run(dates, times, message):
    with pytest.raises(QgsProcessingException, match=message):
        dated(dates, times)


def test_a_row_without_a_readable_date_is_unusable():
    result = dated(["2024-05-01", None, "soon", "2024-05-01"], ["08:00", "08:01", "08:02", "08:03"])
    assert result["seconds"] == [None, None, None, 180]
    assert "'Date' is empty (id: 2)" in result.warnings
    assert "'Date' cannot be read as a date, such as 2026-07-01 (id: 3)" in result.warnings


def test_a_date_field_that_is_left_out_gets_a_warning_where_it_matters():
    times = ["16:00", "09:00"]
    assert "(DATE_FIELD) to 'Date'" in dated(["2024-05-01", "2024-05-02"], times, DATE_FIELD=None).warnings
    assert not dated(["2024-05-01"] * 2, times, DATE_FIELD=None).warnings


@pytest.mark.parametrize(
    "times, time_format, seconds, said",
    [
        ([45415.25, 45415.5], 1, 0.25, "Numbers in 't': Seconds."),
        ([0, 1000], 2, 1, "Numbers in 't': Milliseconds."),
        (["1782909000000000", "1782909000250001"], 3, 0.250001, "Numbers in 't': Microseconds."),
        (["1782909000000000000", "1782909001500000000"], 4, 1.5, "Numbers in 't': Nanoseconds."),
        ([45415.25, 45415.5], 5, DAY / 4, "Numbers in 't': Days, as in a spreadsheet."),
        ([2021082612, 2021082618], 6, DAY / 4, "In 't', 2021082612 is read as 2021-08-26 12:00:00."),
        ([115950, 120000], 6, 10, "In 't', 120000 is read as 12:00:00."),
        ([20260701123059.5, 20260701123100.0], 0, 0.5, "In 't', 20260701123059.5 is read as 2026-07-01 12:30:59."),
    ],
)
def test_numbers_in_each_format(times, time_format, seconds, said):
    result = track(times, TIME_FORMAT=time_format)
    assert result["seconds"] == [None, seconds]
    assert said in result.log.infos
    assert not result.warnings


@pytest.mark.parametrize(
    "name, times, likely",
    [
        ("t", [45415.25, 45415.5], "Days"),
        ("t", [2021082612, 2021082618], "Packed"),
        ("t", [20260701, 20260702], "Packed"),
        ("t", [115950, 120000], "Packed"),
        ("time(millisecond)", [0, 1000], "Milliseconds"),
    ],
)
def test_numbers_that_may_be_no_seconds_get_a_warning(name, times, likely):
    result = run("track", INPUT=points([(0, 0), (0.001, 0)], **{name: times}), TIME_FIELD=name)
    assert result["seconds"] == [None, times[1] - times[0]]
    assert re.search(f"read as seconds, but '{likely}.*TIME_FORMAT", result.warnings)


@pytest.mark.parametrize("name, times", [("t", [0, 10, 20, 130]), ("gps_seconds", [45415, 45416, 45417, 45418])])
def test_plain_seconds_get_none(name, times):
    assert not run("track", INPUT=points([(0, 0)] * 4, **{name: times}), TIME_FIELD=name).warnings


def test_numbers_that_are_too_large_name_the_format():
    with pytest.raises(QgsProcessingException, match=r"does not fit .*TIME_FORMAT"):
        track([1.782909e15, 1.782910e15])
