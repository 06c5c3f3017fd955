"""The results of a run, published together: all are finished and checked before the first takes its place."""

from __future__ import annotations

from abc import ABC, abstractmethod
from contextlib import AbstractContextManager, ExitStack

from ...geodesy_plugin.calc.errors import InputError
from ...geodesy_plugin.calc.support.progress import watched
from ...geodesy_plugin.translation import tr
from ..running.job import Job
from ..storage import disk
from ..storage.data_source import DataSource
from .failures import failing_clearly
from .storing import refuse_to_overwrite_inputs


class Result(ABC):
    """What a run writes to one of its destination parameters. It is published or discarded when the job ends."""

    def __init__(self, job: Job, parameter: str, data_source: DataSource) -> None:
        """Refuse a destination that is an input or another result's. Call `enrol` once there is a draft to discard."""
        self._job = job
        self.parameter = parameter
        self.data_source = data_source
        with self._failing_clearly():
            refuse_to_overwrite_inputs(job, data_source)
            _publication_of(job).refuse_shared_destination(self)

    @staticmethod
    def is_wanted(job: Job, parameter: str) -> bool:
        """Whether an optional output was asked for."""
        return bool(job.arguments.location(parameter))

    def enrol(self) -> None:
        _publication_of(self._job).results.append(self)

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


class _Publication:
    def __init__(self, job: Job) -> None:
        self._job = job
        self.results: list[Result] = []
        job.at_end.push(self._end)

    def refuse_shared_destination(self, new: Result) -> None:
        label = self._job.arguments.label
        for result in self.results:
            if result.data_source.collides_with(new.data_source):
                raise InputError(
                    "{one} and {other} name the same file or table.",
                    one=label(result.parameter),
                    other=label(new.parameter),
                )

    def _end(self, failure: type[BaseException] | None, *_: object) -> None:
        del _publications[self._job]
        with ExitStack() as cleanup:
            for result in self.results:
                cleanup.callback(self._discard_unless_published, result)
            if failure is not None:
                return
            self._publish_all()
        for result in self.results:
            result.show()

    def _publish_all(self) -> None:
        job = self._job
        for result in self.results:
            with failing_clearly(result.data_source.name), watched(job.stop_if_cancelled):
                result.finish()
            job.stop_if_cancelled()
        published = []
        try:
            for result in sorted(self.results, key=_turn):
                with failing_clearly(result.data_source.name):
                    job.results[result.parameter] = result.publish()
                published.append(result)
        except InputError:
            for result in published:
                if result.data_source.provider != "memory":
                    job.log.warn(tr("'{output}' already holds the new result.", output=result.data_source.name))
            raise

    def _discard_unless_published(self, result: Result) -> None:
        if result.parameter not in self._job.results:
            result.discard()


def _turn(result: Result) -> tuple[bool, bool]:
    """When to publish a result. One whose file is locked goes first, so that it fails before any other is replaced."""
    return not any(map(disk.is_locked, result.data_source.files)), result.parameter != "OUTPUT"


_publications: dict[Job, _Publication] = {}  # of the jobs that are running


def _publication_of(job: Job) -> _Publication:
    if job not in _publications:
        _publications[job] = _Publication(job)
    return _publications[job]
