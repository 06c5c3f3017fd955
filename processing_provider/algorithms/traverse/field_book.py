"""The legs of a traverse, from text or from a table. One that cannot be read stops the run, and is named."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from ....geodesy_plugin.calc import InputError, may_be_thousands
from ....geodesy_plugin.calc.algorithms.traverse import Calls
from ....geodesy_plugin.calc.support import wrap_azimuth
from ....geodesy_plugin.notation.legs import Description, Leg, LegError, Measures, read_leg, read_legs
from ....geodesy_plugin.translation import explain
from ...declaring import tr
from ...running import Job
from ...running.amounts import azimuth_text, length_text
from ...running.compass import Compass
from ...running.units import FOOT, MIL, SURVEY_FOOT
from .table import LegTable

_MOST_LISTED = 100
_MOST_REMARKS = 5
_FROM_TRUE_NORTH = re.compile(r"(.*[\d°'\"]) ?(?:T|true)", re.IGNORECASE)


class FieldBook:
    """The legs in their order, and the `table` that they come from, if any."""

    def __init__(self, job: Job, compass: Compass) -> None:
        given = job.arguments
        self._job = job
        self._compass = compass
        self.table: LegTable | None = None
        self._description = Description([], [])
        foot = SURVEY_FOOT if given.unit is SURVEY_FOOT else FOOT
        measures = Measures(self._degrees, given.unit.metres, foot.metres)
        if given.text("LEGS").strip():
            if given.is_set("INPUT"):
                job.log.warn(given.overrides("LEGS", "INPUT"))
            self._legs = self._read_text(measures)
        elif given.is_set("INPUT"):
            self.table = LegTable(job)
            self._legs = [self._read_row(self.table, row, measures) for row in range(len(self.table.cells))]
        else:
            raise given.neither("LEGS", "INPUT")
        azimuth, distance, turn = np.reshape([leg[:3] for leg in self._legs], (-1, 3)).T
        if not distance.any():
            raise InputError(
                "{parameter} has no leg with a length.", parameter=given.label("INPUT" if self.table else "LEGS")
            )
        compass.degrees(azimuth / given.units.azimuth.degrees)  # for its warning of more than a circle
        self.calls = Calls(wrap_azimuth(azimuth), distance, turn)
        self.lacks_last_leg = self._description.lacks_last_leg
        self._report(measures)

    @property
    def as_given(self) -> dict[str, Any]:
        """The legs' own words, as columns."""
        columns = zip(*((leg.given_bearing, leg.given_distance, leg.remark or None) for leg in self._legs))
        return {name: np.array(each, dtype=object) for name, each in zip(("given_az", "given_dist", "remark"), columns)}

    def error(self, leg: int, reason: str) -> InputError:
        if self.table:
            name = tr("Leg {number} (feature id {id})", number=leg + 1, id=self.table.features[leg].id())
        else:
            number, words = self._description.names[leg]
            name = tr(self._description.naming, number=number, text=words)
        return InputError("{parameter}: {reason}", parameter=name, reason=reason)

    def _read_text(self, measures: Measures) -> list[Leg]:
        try:
            self._description = read_legs(self._job.arguments.text("LEGS"), measures)
        except LegError as error:
            raise InputError("{parameter}: {reason}", parameter=explain(error), reason=explain(error.reason)) from None
        return self._description.legs

    def _read_row(self, table: LegTable, row: int, measures: Measures) -> Leg:
        self._job.stop_if_cancelled()
        try:
            return read_leg(table.cells[row], measures, table.labels[row])
        except InputError as error:
            raise self.error(row, explain(error)) from None

    def _degrees(self, text: str) -> float:
        given = self._job.arguments
        if true := _FROM_TRUE_NORTH.fullmatch(text):
            if not self._compass.is_true:
                raise InputError(
                    "'{text}' counts from true north. Check {parameter}.", text=text, parameter=given.label("NORTH")
                )
            text = true[1]
        if given.units.azimuth is MIL and may_be_thousands(text):
            raise InputError("In mils, '{text}' can be read in two ways. Write it without a comma.", text=text)
        return self._compass.parse(text) * given.units.azimuth.degrees

    def _report(self, measures: Measures) -> None:
        given, log = self._job.arguments, self._job.log
        if measures.names_feet and given.unit not in (FOOT, SURVEY_FOOT):
            feet = tr(
                "A foot is taken as 0.3048 m, in chains and rods too. For US survey feet, choose them in {parameter}.",
                parameter=given.label("UNITS"),
            )
            log.inform(feet)
        if ties := self._description.ties:
            doubt = tr(
                "{parameter} is taken as the point of beginning. The tie that leads there is not drawn: '{text}'",
                parameter=given.label("START"),
                text="; ".join(ties[:_MOST_REMARKS]) + "; …" * (len(ties) > _MOST_REMARKS),
            )
            log.warn(doubt)
        if self._description.is_in_words:
            for number, leg in enumerate(self._legs[:_MOST_LISTED], 1):
                log.inform(self._as_read(number, leg))
            if len(self._legs) > _MOST_LISTED:
                log.inform(tr("The result has the other legs, with the words that they were read from."))
        if self._description.returns and not given.flag("CLOSED"):
            closes = tr(
                "The deed returns to its beginning. For its misclosure and area, turn on {parameter}.",
                parameter=given.label("CLOSED"),
            )
            log.inform(closes)
        for remark in measures.remarks[:_MOST_REMARKS]:
            log.remark(remark)

    def _as_read(self, number: int, leg: Leg) -> str:
        units = self._job.arguments.units
        values = {
            "number": number,
            "text": f"{leg.given_bearing} {leg.given_distance}".strip(),
            "azimuth": azimuth_text(leg.azimuth, units),
            "distance": length_text(leg.distance, units),
        }
        if leg.turn:
            return tr("Leg {number}: {text} is a curve with a chord of {distance} towards {azimuth}.", **values)
        return tr("Leg {number}: {text} is {distance} towards {azimuth}.", **values)
