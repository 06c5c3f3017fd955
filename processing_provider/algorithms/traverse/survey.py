"""From the legs and the run's settings to the traverse, with what the log must say about it."""

from __future__ import annotations

import numpy as np

from ....geodesy_plugin.calc import Geodesic, InputError, Ruler
from ....geodesy_plugin.calc.algorithms.traverse import (
    Calls,
    DeadReckoning,
    Misclosure,
    Place,
    PlaneSurvey,
    Traverse,
    height_factor,
    suspects,
)
from ...declaring import tr
from ...reading import frame_for_places, typed_place
from ...running import Job
from ...running.amounts import height_text, length_text, number_text
from ...running.compass import Compass
from .field_book import FieldBook

_HIGHEST_GROUND = 0.01  # radii of the body
_WORST_DISTORTION = 1e-5  # which a plane reaches 49 km from its centre
_WORST_PRECISION = 100
_USUAL_PRECISION = 2000  # A survey that closes better holds no blunder that would stand out.
_MOST_SUSPECTS = 5
# A plane survey that closes so many times better, and by so many metres, was probably meant as one.
_BETTER = 3
_NOTICEABLE = 0.002


class Survey:
    """The start, the known end, and how the legs lead from one to the other. `scale` is the height factor."""

    def __init__(self, job: Job, ruler: Ruler, compass: Compass) -> None:
        self._job = job
        self._path = ruler.path
        self._compass = compass
        self._start = _place(job, "START")
        self._end = self._known_end()
        self._adjusts = job.arguments.option("ADJUST") == 1
        if self._adjusts and self._end is None:
            raise InputError(
                "The compass rule needs a known end. Give either {one} or {other}.",
                one=job.arguments.label("CLOSED"),
                other=job.arguments.label("END"),
            )
        self.scale = self._height_factor()
        north = compass.north_at(*np.reshape(self._start, (2, 1))).item()
        self._plane = PlaneSurvey(Geodesic(self._path.ellipsoid), self._start, north, self.scale)

    def traverse(self, book: FieldBook) -> Traverse:
        if self._adjusts and book.lacks_last_leg:
            raise InputError("The compass rule needs every leg, and the deed's last call has no figures.")
        if np.isnan(self._plane.north):
            raise self._no_north(book, 0)
        is_plane = self._job.arguments.option("MERIDIAN") == 1
        traverse = self._in_the_plane(book) if is_plane else self._reckoned(book)
        is_survey = is_plane or self._end == self._start  # A ship's reckoning may well miss its landfall by more.
        if is_survey and not book.lacks_last_leg:
            self._check_misclosure(book.calls, traverse.misclosure)
        return traverse

    def _check_misclosure(self, calls: Calls, misclosure: Misclosure) -> None:
        log = self._job.log
        precision = misclosure.precision(calls.length.sum())
        if precision < _WORST_PRECISION:
            doubt = tr(
                "The misclosure is more than 1 in {count} of the length, which suggests a wrong or missing leg.",
                count=_WORST_PRECISION,
            )
            log.warn(doubt)
        if precision < _USUAL_PRECISION:
            distances, bearings = (
                " / ".join(map(str, legs[:_MOST_SUSPECTS] + 1)) for legs in suspects(calls, misclosure)
            )
            if distances:
                log.inform(
                    tr("One wrong distance would explain the misclosure, which lies along leg {legs}.", legs=distances)
                )
            if bearings:
                log.inform(tr("One wrong bearing would explain the misclosure, in leg {legs}.", legs=bearings))

    def _known_end(self) -> Place | None:
        given = self._job.arguments
        has_end = given.is_set("END") and bool(str(given.parameters["END"]).strip())
        if has_end and given.flag("CLOSED"):
            raise InputError(
                "Give either {one} or {other}, but not both.", one=given.label("CLOSED"), other=given.label("END")
            )
        return _place(self._job, "END") if has_end else self._start if given.flag("CLOSED") else None

    def _height_factor(self) -> float:
        given = self._job.arguments
        ellipsoid = self._path.ellipsoid
        height = given.number("HEIGHT") * given.units.height.metres
        if abs(height) > _HIGHEST_GROUND * ellipsoid.semi_major:
            raise InputError("{parameter} is too far from the ellipsoid to be ground.", parameter=given.label("HEIGHT"))
        factor = height_factor(ellipsoid, self._start[1], height)
        if height:
            self._job.log.inform(
                tr(
                    "Distances are on the ground at {height}, and are multiplied by {factor} to lie on the ellipsoid.",
                    height=height_text(height, given.units),
                    factor=number_text(factor, 8),
                )
            )
        return factor

    def _in_the_plane(self, book: FieldBook) -> Traverse:
        given = self._job.arguments
        log = self._job.log
        log.inform(tr("All azimuths count from north at the start."))
        if not isinstance(self._path, Geodesic):
            log.warn(
                tr(
                    "{parameter} is ignored, because a plane survey's legs are straight.",
                    parameter=given.label("METHOD"),
                )
            )
        if (distortion := self._plane.distortion(book.calls)) > _WORST_DISTORTION:
            doubt = tr(
                "The traverse is large for a plane survey: on the ellipsoid, its legs are short by up to 1 in {count}. "
                "Check {parameter}.",
                count=number_text(max(1 / distortion, 1), 0),
                parameter=given.label("MERIDIAN"),
            )
            log.warn(doubt)
        return self._plane.traverse(book.calls, self._end, adjust=self._adjusts)

    def _reckoned(self, book: FieldBook) -> Traverse:
        reckoning = DeadReckoning(self._path, self._compass.north_at, self.scale)
        traverse = reckoning.walk(self._start, book.calls)
        if np.isnan(traverse.lat[-1]):
            leg = int(np.argmax(np.isnan(traverse.lat[1:])))
            if np.isnan(traverse.legs.azimuth[leg]):
                raise self._no_north(book, leg)
            raise book.error(leg, tr("The rhumb line reaches a pole, where it ends."))
        if self._end is None:
            return traverse
        traverse = reckoning.with_misclosure(traverse, self._end)
        self._warn_if_plane_fits_better(book, traverse)
        if not self._adjusts:
            return traverse
        if len(roundabout := reckoning.roundabout_legs(traverse)):
            reason = tr("It goes more than half way round the globe or a pole, so it cannot be adjusted. Divide it.")
            raise book.error(int(roundabout[0]), reason)
        return reckoning.adjusted(traverse, self._end)

    def _warn_if_plane_fits_better(self, book: FieldBook, traverse: Traverse) -> None:
        given = self._job.arguments
        in_plane = self._plane.traverse(book.calls, self._end, adjust=False).misclosure.distance
        if traverse.misclosure.distance > _BETTER * in_plane + _NOTICEABLE:
            doubt = tr(
                "With all azimuths from north at the start, the misclosure would be only {misclosure}. "
                "If the legs are from a deed or a plane survey, set {parameter} to 1.",
                misclosure=length_text(in_plane, given.units),
                parameter=given.label("MERIDIAN"),
            )
            self._job.log.warn(doubt)

    def _no_north(self, book: FieldBook, leg: int) -> InputError:
        return book.error(leg, tr("It cannot start, since {cause}.", cause=self._compass.no_north()))


def _place(job: Job, parameter: str) -> Place:
    point = typed_place(job, parameter, frame_for_places(job)).vertices
    return point.lon.item(), point.lat.item()
