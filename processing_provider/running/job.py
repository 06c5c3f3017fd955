"""One run of a tool: its progress, its problems, and its end."""

from __future__ import annotations

import math
from contextlib import ExitStack
from typing import Any, Callable

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)

from ...geodesy_plugin.calc import InputError
from ...geodesy_plugin.calc.support import Cancelled, watched
from ...geodesy_plugin.translation import explain, tr
from ..crs.frame import Frame
from ..crs.shift import DatumShift
from ..support.compat import in_qgis_process
from .arguments import Arguments
from .log import Log
from .problems import ProblemCounts


class Job:
    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> None:
        self.context = context
        self.feedback = feedback or QgsProcessingFeedback()
        self.log = Log(self.feedback)
        self.arguments = Arguments(tool, parameters, context, self.log)
        self.results: dict[str, Any] = {}
        self.outputs: list[Any] = []  # what is being written, to be published or discarded at the end
        self.at_end = ExitStack()
        self._problems: list[ProblemCounts] = []
        self._shifts: list[DatumShift] = []
        self._stage = (0.0, 1.0)

    def run(self, work: Callable[[Job], None]) -> dict[str, Any]:
        if failure := self._failure_of(work):
            # QGIS never frees an exception that reaches it, so this one leaves behind the frames that read inputs.
            raise QgsProcessingException(failure)
        for problems in self._problems:
            for warning in problems.warnings():
                self.log.warn(warning)
        self.log.give_answers()
        return {**self.results, "PROBLEMS": sum(problems.total for problems in self._problems)}

    def _failure_of(self, work: Callable[[Job], None]) -> str | None:
        try:
            with self.at_end, watched(self.stop_if_cancelled, self.advance):
                work(self)
                self.stage(1, 1)
                for description in dict.fromkeys(filter(None, map(DatumShift.description, self._shifts))):
                    self.log.inform(description)
        except InputError as error:
            return explain(error)
        except Cancelled:
            return tr("Cancelled. No result was kept.")
        return None

    def silent(self) -> Job:
        """A job for reading an input a second time. Its log, progress and problems are shown nowhere."""
        return Job(self.arguments.tool, self.arguments.parameters, self.context, None)

    def shift(self, source: Frame, target: Frame) -> DatumShift:
        """The way from one frame into another. If it moves any place, the log names its operation."""
        shift = DatumShift(source, target, self.context.transformContext())
        self._shifts.append(shift)
        if shift.is_unknown:
            one, other = sorted(frame.crs.userFriendlyIdentifier() for frame in (source, target))
            doubt = tr(
                "QGIS knows no shift between the datums of '{one}' and '{other}', or lacks its grid, so none was made. "
                "Places may be off by tens or hundreds of metres.",
                one=one,
                other=other,
            )
            self.log.warn_once(doubt, doubt)
        return shift

    def problems_of(self, subject: str, *, is_single: bool = False) -> ProblemCounts:
        self._problems.append(ProblemCounts(subject, is_single=is_single))
        return self._problems[-1]

    def give_number(self, name: str, value: float) -> None:
        """Return a number beside the layer. NaN becomes NULL."""
        self.results[name] = None if math.isnan(value) else value

    def stage(self, start: float, end: float) -> None:
        """Give the work that follows its stretch of the progress bar."""
        self._stage = start, end
        self.advance(0)

    def stop_if_cancelled(self) -> None:
        if self.feedback.isCanceled():
            raise Cancelled

    def advance(self, share: float) -> None:
        """Report that a share of the stage is done."""
        if in_qgis_process():  # It notices Ctrl+C only when it prints, which can be seconds apart.
            QgsApplication.processEvents()
        self.stop_if_cancelled()
        start, end = self._stage
        self.feedback.setProgress(max(self.feedback.progress(), 100 * (start + share * (end - start))))
