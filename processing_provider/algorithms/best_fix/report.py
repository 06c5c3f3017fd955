"""What the log says about fixes: why a group has none, what is in doubt, and at the end the answer."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ....geodesy_plugin.calc.algorithms.fixes import (
    LIKELIHOOD,
    CompassBias,
    Estimator,
    Failure,
    Fixes,
    ObservationModel,
    Observations,
)
from ....geodesy_plugin.calc.support import Bools, Ints
from ...declaring import tr, translatable
from ...reading import Source
from ...reading.places import with_hemispheres
from ...reading.stations import Stations
from ...running import Job
from ...running.amounts import length_text, number_text
from ...running.compass import Compass
from ...support import as_text

_CAUSES = {
    Failure.ONE_STATION: translatable("there is only a single station"),
    Failure.PARALLEL: translatable("the bearings are parallel"),
    Failure.BEHIND: translatable("the bearings meet only behind their stations"),
    Failure.APART: translatable("the observations do not meet"),
    Failure.ON_A_STATION: translatable("the bearings fit best on one of the stations, which suggests a wrong one"),
    Failure.NO_CONVERGENCE: translatable("the search for the position did not converge"),
}
_NOT_IN_VIEW = translatable("no place has the stations at these bearings")
_NAMED = 5  # positions, and outliers, that the answer names
_ENOUGH_TO_SINGLE_OUT = 7  # observations, among which a wild one no longer hides in the error that it inflates


class Report:
    """Gathers what is to be said, a part of the groups at a time. `problems` are those of the groups."""

    def __init__(
        self,
        job: Job,
        source: Source,
        model: ObservationModel,
        estimator: Estimator,
        compass: Compass,
        *,
        grouped: bool,
    ) -> None:
        self._job = job
        self._source = source
        self._model = model
        self._estimator = estimator
        self._compass = compass
        self._grouped = grouped
        self.problems = job.problems_of(tr("Groups") if grouped else tr("Position"), is_single=not grouped)
        self._bias = CompassBias()
        self._groups = 0
        self._fixed = 0
        self._positions: list[str] = []
        self._outliers: list[Any] = []

    def add(self, fixes: Fixes, observations: Observations, stations: Stations) -> None:
        """Take in some groups' fixes. `stations` has a row for each observation."""
        names = np.array(list(map(as_text, stations.group_id[observations.firsts])), dtype=object)
        for groups, cause in self._causes(fixes):
            self.problems.add(cause, int(groups.sum()), names[groups])
        self.problems.any_usable |= len(fixes.solutions) > 0
        for remarked, remark in (*_remarks(fixes), *self._doubts(fixes, observations)):
            self.problems.add(remark, len(remarked), names[remarked], still_used=True)
        shunned = stations.names[fixes.outliers]
        far_off = tr("the observation is far off, and was given less than half its weight")
        self._source.problems.add(far_off, len(shunned), shunned, still_used=True)
        opposed = stations.names[fixes.opposed]
        points_away = tr("the bearing is more than 90° off the position, so it or the position is wrong")
        self._source.problems.add(points_away, len(opposed), opposed, still_used=True)

        self._bias += fixes.bias
        self._groups += len(names)
        self._fixed += int(np.sum(fixes.failure == Failure.NONE))
        self._outliers += stations.names[fixes.misfits.is_outlier].tolist()
        for row in range(min(len(fixes.solutions), _NAMED + 1 - len(self._positions))):
            self._positions.append(self._position(fixes, row, names))

    def conclude(self) -> None:
        """Fail if no group has a fix, and otherwise give the answer."""
        self.problems.require_usable()
        log = self._job.log
        if (bias := self._bias.degrees) is not None:
            doubt = tr(
                "The bearings would fit much better if about {angle}° were added to each, so the positions may be off. "
                "Check {parameter} and the compass.",
                angle=number_text(-bias, 2 if abs(bias) < 1 else 1),
                parameter=self._job.arguments.label("NORTH"),
            )
            log.warn(doubt)
        if self._outliers:
            log.answer(
                tr(
                    "Observations that disagree with the rest of their group: {count} (ids: {ids}).",
                    count=len(self._outliers),
                    ids=", ".join(map(str, self._outliers[:_NAMED])) + ", …" * (len(self._outliers) > _NAMED),
                )
            )
        if self._grouped:
            log.answer(tr("Groups with a position: {count} of {total}.", count=self._fixed, total=self._groups))
        if len(self._positions) <= _NAMED or not self._grouped:
            for position in self._positions:
                log.answer(position)

    def _causes(self, fixes: Fixes) -> Iterator[tuple[Bools, str]]:
        causes = {**_CAUSES, Failure.BEHIND: _NOT_IN_VIEW} if self._model.is_resection else _CAUSES
        for failure, cause in causes.items():
            failed = fixes.failure == failure
            yield failed & ~fixes.fits_reversed, tr(cause)
            yield failed & fixes.fits_reversed, self._add_advice_to_reverse(tr(cause))

    def _doubts(self, fixes: Fixes, observations: Observations) -> Iterator[tuple[Ints, str]]:
        """The remarks that follow from how the run was set up."""
        is_fixed = fixes.failure == Failure.NONE
        yield np.flatnonzero(is_fixed & fixes.fits_reversed), self._add_advice_to_reverse(tr("the bearings fit badly"))
        if self._estimator is not LIKELIHOOD:
            few = (observations.sizes > 2) & (observations.sizes < _ENOUGH_TO_SINGLE_OUT)
            yield (
                np.flatnonzero(is_fixed & few & ~observations.knows_error),
                tr("among so few observations, the estimator can single out a wild one only if the error is given"),
            )
        if self._model.is_resection:
            lost = fixes.solutions.group[np.isnan(self._compass.north(fixes.ellipses.lon, fixes.ellipses.lat))]
            yield (
                np.intersect1d(lost, observations.group[~observations.is_range]),
                tr("the chosen north fails at the position, so bearings taken there cannot be trusted"),
            )

    def _add_advice_to_reverse(self, cause: str) -> str:
        parameter = self._job.arguments.label("BEARINGS_FROM")
        if self._model.is_resection:
            return tr(
                "{cause}, but reversed they would fit: if they were taken at the stations, set {parameter} to 0",
                cause=cause,
                parameter=parameter,
            )
        return tr(
            "{cause}, but reversed they would fit: if they were taken at the unknown place, set {parameter} to 1",
            cause=cause,
            parameter=parameter,
        )

    def _position(self, fixes: Fixes, row: int, names: Any) -> str:
        given = self._job.arguments
        fix = fixes.ellipses[row : row + 1]
        place = with_hemispheres(self._source.frame.to_greenwich(fix.lon).item(), fix.lat.item())
        if fixes.solutions.number[row] == 1:
            sentences = [tr("The position is {place}.", place=place)]
        else:
            sentences = [tr("Or else it is {place}.", place=place)]
        if not np.isnan(fix.semi_major[0]):
            percent = given.number("CONFIDENCE")
            sentences.append(
                tr(
                    "Its {percent}% ellipse has semi-axes of {major} and {minor}.",
                    percent=number_text(percent, len(f"{percent:g}".partition(".")[2])),
                    major=length_text(fix.semi_major.item(), given.units),
                    minor=length_text(fix.semi_minor.item(), given.units),
                )
            )
        return (f"{names[fixes.solutions.group[row]]}: " if self._grouped else "") + " ".join(sentences)


def _remarks(fixes: Fixes) -> Iterator[tuple[Ints, str]]:
    found = fixes.solutions
    unbounded = np.isnan(fixes.ellipses.semi_major) & ~found.has_no_residual
    for rows, remark in (
        (found.number > 1, tr("more than one place fits equally well, and each has a row")),
        (found.has_no_residual, tr("two observations show no error, so there is no ellipse unless the error is given")),
        (unbounded, tr("the ellipse would reach round the globe, so there is none")),
        (found.is_rough, tr("the ellipse is large for its distance from the stations, so it is only a rough guide")),
        (found.exceeds_error, tr("the residuals are too large for the given error, so the ellipse is too small")),
    ):
        yield np.unique(found.group[rows]), remark
    yield fixes.rivalled, tr("a second place, which has no row, fits almost as well")
