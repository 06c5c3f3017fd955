"""The parameters of the speed and course along tracks, and its answer."""

from __future__ import annotations

import numpy as np

from ....geodesy_plugin.calc import InputError, Method, Ruler
from ...crs import Frame
from ...declaring import MEASURING, About, Tool, declare, tr, translatable
from ...reading import Source
from ...reading.groups import Groups
from ...reading.times import DATE_NAMES
from ...running import Job
from ...running.amounts import length_text, number_text
from ...running.units import SPEED_UNITS, Unit
from .fixes import GROUP_NAMES, TrackPoints
from .rows import COUNT, GROUP_ID, LEG_COLUMNS, LENGTH, MAX_SPEED, TRACKS, TrackRows

_TIME_NAMES = (
    "time|date_?time|time_?stamp;.*(date_?time|time_?stamp).*;zeit|uhrzeit|heure|hora|t;"
    rf"(utc|gmt|gps|iso|local|lcl|acq|fix)\W?_?time|time[\W_]*(utc|gmt|local|s|ms|us|(milli)?seconds?)\W?;{DATE_NAMES}"
)


class Track(Tool):
    about = About(
        "track",
        translatable("Speed and course along tracks"),
        MEASURING,
        translatable(
            "GPS, GPX, AIS, trajectory, movement, velocity, heading, knots, consecutive points, points to path"
        ),
        translatable(
            "Puts points in the order of their times, and measures each leg: its distance, duration, speed, course "
            "and turn. Without times, the points keep their order, as the stops of a route."
        ),
        translatable("from (0 0) at 12:00 to (1 0) at 13:00 is 111.319 km/h, on a course of 90°."),
        (*LEG_COLUMNS, GROUP_ID, COUNT, LENGTH, MAX_SPEED),
    )

    def parameters(self) -> list[declare.Parameter]:
        time_hint = tr(
            "Date-times, text such as 2026-07-01T12:30:00Z or 1/7/2026 12:30, or seconds since 1970. "
            "Without it, the points keep their order."
        )
        date_hint = tr("Where the time field has only the time of day.")
        group_hint = tr("Names the vehicle, animal or journey. Without it, all points are one track.")
        format_hint = tr("Automatic takes them for seconds, or beside a date field for a time of day such as 1230.")
        formats = [
            tr("Automatic"),
            tr("Seconds"),
            tr("Milliseconds"),
            tr("Microseconds"),
            tr("Nanoseconds"),
            tr("Days, as in a spreadsheet"),
            tr("Packed digits, such as 2026070112 or 123005"),
        ]
        return [
            declare.input_points(tr("Fixes")),
            declare.field("TIME_FIELD", tr("Time field"), time_hint, suggest=_TIME_NAMES),
            declare.added(declare.field("DATE_FIELD", tr("Date field"), date_hint, suggest=DATE_NAMES)),
            *declare.groups(group_hint, suggest=GROUP_NAMES),
            declare.choice(
                "GEOMETRY",
                tr("Result"),
                tr("Points and legs keep the fields of the input, and its order. A leg has those of its end."),
                [tr("The points"), tr("A line for each leg"), tr("A line for each track")],
            ),
            declare.choice(
                "SPEED_UNITS", tr("Speed units"), tr("For every speed."), [tr(unit.name) for unit in SPEED_UNITS]
            ),
            declare.units(),
            declare.number("MAX_GAP", tr("Longest pause, in seconds"), tr("A longer one starts a new track."), least=0),
            declare.advanced(
                declare.choice(
                    "DAY_FIRST",
                    tr("Order of day and month"),
                    tr("For dates such as 3/4/2026, unless others in the field show it."),
                    [tr("Stop and ask"), tr("Day first"), tr("Month first")],
                )
            ),
            declare.advanced(
                declare.added(declare.choice("TIME_FORMAT", tr("Times that are numbers"), format_hint, formats))
            ),
            declare.advanced(declare.path_method()),
            declare.advanced(declare.max_length()),
            declare.output_crs(),
            *declare.compass(),
            *declare.earth_model(),
            declare.output(tr("Tracks"), declare.ANY_GEOMETRY),
        ]

    def execute(self, job: Job) -> None:
        given = job.arguments
        source = Source(job, "INPUT")
        ruler = Ruler(given.ellipsoid(source.frame.ellipsoid), Method(given.option("METHOD")))
        groups = Groups(job, source)
        for name in ("DATE_FIELD", "MAX_GAP"):
            if given.is_set(name) and not given.text("TIME_FIELD"):
                raise InputError(
                    "{parameter} needs {other}.", parameter=given.label(name), other=given.label("TIME_FIELD")
                )
        max_gap = given.positive_number("MAX_GAP") if given.is_set("MAX_GAP") else np.inf
        rows = TrackRows(job, source, groups, ruler)

        read = 0.8 if given.option("GEOMETRY") == TRACKS else 0.3
        job.stage(0, read)
        fixes = TrackPoints(job, source, groups, ruler, max_gap)
        _remark_on_doubtful_fixes(job, fixes, source.frame)
        job.stage(read, 1)
        rows.write(fixes)
        if len(fixes.tracks):
            job.log.answer(_in_a_sentence(job, fixes, rows.speed_unit))


def _remark_on_doubtful_fixes(job: Job, fixes: TrackPoints, frame: Frame) -> None:
    tracks = fixes.tracks
    lon, lat = frame.to_lonlat(np.zeros(1), np.zeros(1))
    has_failed = tracks.strays_at(0, 0) | tracks.strays_at(lon[0], lat[0])
    fixes.remark(has_failed, tr("the point is at 0,0, far from its track, and looks like a failed fix; filter it out"))
    fixes.remark(tracks.is_simultaneous, tr("the time is that of the point before, so the leg has no speed"))
    if 2 * np.count_nonzero(tracks.is_simultaneous) > len(tracks.lon):
        doubt = tr(
            "Most points have the time of the point before, so the other legs may have wrong speeds too. "
            "Choose a field with finer times, or check the groups."
        )
        job.log.warn(doubt)
    too_fast = tr("the leg is faster than any satellite; check the times, the places and the groups")
    fixes.remark(tracks.is_too_fast, too_fast)


def _in_a_sentence(job: Job, fixes: TrackPoints, unit: Unit) -> str:
    tracks = fixes.tracks
    metres = float(tracks.length.sum())
    seconds = float(tracks.seconds.sum())
    summary = tr(
        "Points: {points}. Tracks: {tracks}, {length} long in all.",
        points=number_text(len(tracks.lon), 0),
        tracks=number_text(len(tracks), 0),
        length=length_text(metres, job.arguments.units),
    )
    if not seconds > 0:
        return summary
    mean, top = (
        f"{number_text(each / unit.metres, 2)} {unit.symbol}"
        for each in (metres / seconds, float(np.nanmax(tracks.max_speed)))
    )
    return " ".join([summary, tr("The mean speed is {mean}, and the top speed {top}.", mean=mean, top=top)])
