"""The results of a run, published together: all are finished and checked before the first takes its place."""

from __future__ import annotations

from abc import ABC, abstractmethod
from contextlib import AbstractContextManager, ExitStack
from functools import partial
from itertools import combinations
from pathlib import Path

from ...geodesy_plugin.calc import InputError
from ...geodesy_plugin.calc.support import watched
from ...geodesy_plugin.translation import tr
from ..running.job import Job
from ..storage import disk
from ..storage.data_source import DataSource
from ..storage.neighbours import are_alike, owners_of
from .failures import failing_clearly
from .storing import refuse_to_overwrite_inputs


class Result(ABC):
    """What a run writes to one of its destination parameters. It is published or discarded when the job ends."""

    def __init__(self, job: Job, parameter: str, data_source: DataSource) -> None:
        """Refuse a destination that is an input or another result's. Call `enrol` once there is a draft to discard."""
        self._job = job
        self.parameter = parameter
        self.data_source = data_source
        self.sidecars: dict[Path, Path] = {}  # of the finished draft, by where each goes
        with self._failing_clearly():
            refuse_to_overwrite_inputs(job, data_source)
            for other in job.outputs:
                if other.data_source.collides_with(data_source):
                    raise _collision(job, other, self)

    @staticmethod
    def is_wanted(job: Job, parameter: str) -> bool:
        """Whether an optional output was asked for."""
        return bool(job.arguments.location(parameter))

    def enrol(self) -> None:
        if not self._job.outputs:
            self._job.at_end.push(partial(_publish_or_discard, self._job))
        self._job.outputs.append(self)

    def finish(self) -> None:  # noqa: B027
        """Close the draft and check that it is whole. The destination is not touched yet."""

    @abstractmethod
    def publish(self) -> str:
        """Put the draft in its place, and return the result's name."""

    @abstractmethod
    def discard(self) -> None:
        """Remove a draft that was not published, finished or not."""

    def show(self) -> None:  # noqa: B027
        """Report on the result and have it loaded, once all are published."""

    def _failing_clearly(self) -> AbstractContextManager[None]:
        return failing_clearly(self.data_source.name)


def _publish_or_discard(job: Job, failure: type[BaseException] | None, *_: object) -> None:
    results: list[Result] = job.outputs[:]
    job.outputs.clear()  # They refer to the job, and would keep its files open until the next collection of garbage.
    with ExitStack() as cleanup:
        for result in results:
            cleanup.callback(_discard_unless_published, job, result)
        if failure is not None:
            return
        _finish_all(job, results)
        sidecars = {file: result for result in results for file in result.sidecars}
        new_crs_files = [file for file in sidecars if file.suffix == ".prj" and not file.exists()]
        _publish_all(job, results)
    for file in new_crs_files:
        _warn_of_adoption(job, file, sidecars[file], results)
    for result in results:
        result.show()


def _finish_all(job: Job, results: list[Result]) -> None:
    for result in results:
        with failing_clearly(result.data_source.name), watched(job.stop_if_cancelled):
            result.finish()
        job.stop_if_cancelled()
    for one, other in combinations(results, 2):
        shared = one.sidecars.keys() & other.sidecars
        if not all(are_alike(one.sidecars[file], other.sidecars[file]) for file in shared):
            raise _collision(job, one, other)


def _publish_all(job: Job, results: list[Result]) -> None:
    published = []
    try:
        for result in sorted(results, key=_turn):
            with failing_clearly(result.data_source.name):
                job.results[result.parameter] = result.publish()
            published.append(result)
    except InputError:
        for result in published:
            if result.data_source.provider != "memory":
                job.log.warn(tr("'{output}' already holds the new result.", output=result.data_source.name))
        raise


def _warn_of_adoption(job: Job, file: Path, result: Result, results: list[Result]) -> None:
    """Name a neighbour that had no CRS, and now reads a result's new .prj as its own."""
    own = [each for other in results for each in other.data_source.files]
    neighbour = owners_of(result.data_source.files[0], [file]).get(file)
    if neighbour and not disk.is_among(neighbour, own):
        adopted = tr(
            "'{dataset}' had no CRS, and now takes the result's from '{file}'. If its CRS is another, rename it.",
            dataset=neighbour.name,
            file=file,
        )
        job.log.warn(adopted)


def _discard_unless_published(job: Job, result: Result) -> None:
    if result.parameter not in job.results:
        result.discard()


def _collision(job: Job, one: Result, other: Result) -> InputError:
    label = job.arguments.label
    return InputError(
        "{one} and {other} name the same file or table.", one=label(one.parameter), other=label(other.parameter)
    )


def _turn(result: Result) -> tuple[bool, bool]:
    """When to publish a result. One whose file is locked goes first, so that it fails before any other is replaced."""
    return not any(map(disk.is_locked, result.data_source.files)), result.parameter != "OUTPUT"
