"""The tool's parameters, and its way from stations to observations."""

from __future__ import annotations

import numpy as np

from ....geodesy_plugin.calc import Geodesic, InputError
from ....geodesy_plugin.calc.algorithms.fixes import ESTIMATORS, ObservationModel, Observations, best_fixes
from ....geodesy_plugin.calc.support import slices_within
from ...declaring import CROSSINGS, About, Tool, declare, tr, translatable
from ...reading import Source, values
from ...reading.groups import Groups
from ...reading.stations import read_stations
from ...running import Job
from ...running.compass import Compass
from ...writing import Output
from .observations import ObservationRows
from .report import Report
from .rows import COLUMNS, FixRows

_STATIONS_AT_ONCE = 4000
_LEAST_ERROR = 1e-15  # so that squared weights neither overflow nor vanish


class BestFix(Tool):
    about = About(
        "bestfix",
        translatable("Position from bearings and ranges"),
        CROSSINGS,
        translatable(
            "bearing, range, fix, triangulation, trilateration, direction finding, telemetry, error ellipse, "
            "least squares, Lenth, resection, landmark, navigation, compass, declination"
        ),
        translatable(
            "Finds the place that best fits each group's bearings and ranges, with its confidence ellipse. "
            "Bearings may be taken at the stations, or from the unknown place towards landmarks. "
            "Two equally good places, as from two ranges, give two rows. "
            "A group that fixes no place gets a row without one, and the log says why."
        ),
        translatable(
            "five bearings on one transmitter give its position, and the ellipse that holds it 19 times in 20."
        ),
        COLUMNS,
    )

    def parameters(self) -> list[declare.Parameter]:
        error_hint = tr(
            "The standard deviation of one observation. Without it, each group's residuals give it. "
            "Needed where a group mixes bearings and ranges."
        )
        return [
            declare.input_points(tr("Stations")),
            declare.field(
                "AZIMUTH_FIELD",
                tr("Azimuth field"),
                tr("Clockwise from north. Numbers, or text such as N 45°30' E."),
                suggest=declare.AZIMUTH_NAMES,
            ),
            declare.added(
                declare.choice(
                    "BEARINGS_FROM",
                    tr("Bearings were taken from"),
                    tr("A direction finder takes them towards the target, and a navigator towards the stations."),
                    [tr("Each station"), tr("The unknown place (resection)")],
                )
            ),
            declare.field(
                "RANGE_FIELD",
                tr("Range field"),
                tr("Along the surface, in the distance units. With both fields, a row may leave one empty."),
            ),
            *declare.groups(tr("Stations with the same value observe one target. Without it, they all do.")),
            declare.azimuth("AZIMUTH_ERROR", tr("Azimuth error"), error_hint),
            declare.advanced(declare.distance("RANGE_ERROR", tr("Range error"), error_hint)),
            declare.units(),
            declare.advanced(
                declare.choice(
                    "ESTIMATOR",
                    tr("Estimator"),
                    tr("Huber gives less weight to observations that are far off, such as echoes. Andrews drops them."),
                    [tr("Maximum likelihood"), tr("Huber"), tr("Andrews")],
                )
            ),
            declare.advanced(
                declare.number(
                    "CONFIDENCE", tr("Confidence (%)"), tr("How often the ellipse holds the true place."), 95
                )
            ),
            declare.advanced(
                declare.flag("DRAW_ELLIPSES", tr("Ellipses instead of points"), tr("Gives the positions as polygons."))
            ),
            declare.advanced(declare.max_length()),
            declare.output_crs(),
            *declare.compass(is_input=True),
            *declare.earth_model(),
            declare.output(tr("Positions"), declare.ANY_GEOMETRY),
            declare.optional_output(
                "ELLIPSES",
                tr("Confidence ellipses"),
                tr("A polygon for each position that has an ellipse, with the same fields."),
                declare.POLYGONS,
                by_default=True,
            ),
            declare.optional_output(
                "OBSERVATIONS",
                tr("Observations"),
                tr(
                    "Each bearing as a line and each range as an arc. It has the station's fields, then group_id, "
                    "residual (observed minus fitted), weight, kind and outlier."
                ),
                declare.LINES,
                by_default=True,
            ),
        ]

    def execute(self, job: Job) -> None:
        given = job.arguments
        source = Source(job, "INPUT")
        if not (given.is_set("AZIMUTH_FIELD") or given.is_set("RANGE_FIELD")):
            raise given.neither("AZIMUTH_FIELD", "RANGE_FIELD")
        geodesic = Geodesic(given.ellipsoid(source.frame.ellipsoid))
        compass = Compass(job, source.frame)
        estimator = ESTIMATORS[given.option("ESTIMATOR")]
        confidence = _confidence(job)
        azimuth_error = _error(job, "AZIMUTH_ERROR", "AZIMUTH_FIELD", compass.parse) * given.units.azimuth.degrees
        range_error = _error(job, "RANGE_ERROR", "RANGE_FIELD", values.NUMBER) * given.unit.metres
        north = compass.north_anywhere if compass.fixed_north is None else compass.fixed_north
        model = ObservationModel(geodesic, given.option("BEARINGS_FROM") == 1, north)
        _tell_assumptions(job, source, model)
        groups = Groups(job, source)
        report = Report(job, source, model, estimator, compass, grouped=groups.is_set)
        rows = FixRows(job, source, groups, geodesic, compass, report.problems)
        lines = ObservationRows(job, source, groups, model) if Output.is_wanted(job, "OBSERVATIONS") else None

        job.stage(0, 0.15)
        stations = read_stations(
            job,
            source,
            groups,
            compass,
            geodesic.ellipsoid,
            are_landmarks=model.is_resection,
            kept=lines.features if lines else None,
        )
        job.stage(0.15, 1)
        for part in slices_within(np.bincount(stations.group), _STATIONS_AT_ONCE):
            start, stop = np.searchsorted(stations.group, [part.start, part.stop])
            some = stations[start:stop]
            observed, errors = np.column_stack([some.azimuth, some.range]), np.array([azimuth_error, range_error])
            observations, station = Observations.from_stations(
                some.group, some.lon, some.lat, observed, errors, some.reading
            )
            if observations.is_mixed.any() and np.isnan(azimuth_error + range_error):
                raise InputError(
                    "To weigh bearings against ranges in one group, give both {one} and {other}.",
                    one=given.label("AZIMUTH_ERROR"),
                    other=given.label("RANGE_ERROR"),
                )
            fixes = best_fixes(model, observations, estimator, confidence)
            observers = some[station]
            report.add(fixes, observations, observers)
            rows.write(fixes, observations, observers)
            if lines:
                lines.write(fixes, observations, observers)
            job.advance(stop / len(stations))
        report.conclude()


def _tell_assumptions(job: Job, source: Source, model: ObservationModel) -> None:
    """Say what the data cannot show: that bearings were taken at the unknown place, and that ranges are not slanted."""
    if job.arguments.is_set("AZIMUTH_FIELD") and model.is_resection:
        job.log.inform(tr("Bearings: from the unknown place towards each station."))
    if job.arguments.is_set("RANGE_FIELD") and source.dimensions.z:
        job.log.inform(tr("Z is not used: ranges count along the surface, so slant ranges must be reduced first."))


def _confidence(job: Job) -> float:
    percent = job.arguments.number("CONFIDENCE")
    if not 1 <= percent < 100:  # Below 1, a share such as 0.95 was meant.
        raise InputError(
            "{parameter} must be a percentage from 1 to below 100, such as 95.",
            parameter=job.arguments.label("CONFIDENCE"),
        )
    return percent / 100


def _error(job: Job, name: str, field: str, parse: values.Parser) -> float:
    """The error that a parameter gives, in the run's units, or NaN."""
    given = job.arguments
    if not given.is_set(name):
        return np.nan
    error = given.require_within(name, given.positive_number(name, parse), _LEAST_ERROR, 1 / _LEAST_ERROR)
    if not given.is_set(field):
        job.log.warn(
            tr(
                "{parameter} is ignored, because {other} is not set.",
                parameter=given.label(name),
                other=given.label(field),
            )
        )
    return error
