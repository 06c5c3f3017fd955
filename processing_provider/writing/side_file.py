"""A file that a tool writes besides its layer, such as a report."""

from __future__ import annotations

from pathlib import Path

from ...geodesy_plugin.calc.errors import InputError
from ..running.job import Job
from ..storage.data_source import DataSource
from .failures import failing_clearly
from .storing import refuse_to_overwrite_inputs
from .storing.draft import Draft, refuse_unwritable


class SideFile:
    """A file that is published when the job ends well. Make it before the Output, so that it waits for the layer."""

    def __init__(self, job: Job, parameter: str, path: Path) -> None:
        self._job, self._parameter = job, parameter
        if path.resolve() in map(Path.resolve, DataSource.of_output(job, has_geometry=True).files):
            labels = job.arguments.label
            raise InputError("{one} and {other} name the same file.", one=labels(parameter), other=labels("OUTPUT"))
        with failing_clearly(path):
            refuse_to_overwrite_inputs(job, DataSource(str(path), "ogr", str(path)))
            if path.is_dir():
                raise InputError("'{file}' is a folder. Choose another name.", file=path)
            self._draft = Draft(path)
            job.at_end.push(self._end)
            refuse_unwritable([path])
            self._draft.file.touch()

    @classmethod
    def of(cls, job: Job, parameter: str) -> SideFile | None:
        """The file that a destination parameter names, if it names one."""
        given = job.arguments
        name = given.tool.parameterAsFileOutput(given.parameters, parameter, job.context)
        return cls(job, parameter, Path(name).absolute()) if name else None

    def write(self, text: str) -> None:
        """Add text, as UTF-8."""
        with failing_clearly(self._draft.path), self._draft.file.open("ab") as file:
            file.write(text.encode())

    def _end(self, failure: type[BaseException] | None, *_: object) -> None:
        try:
            if failure is None:
                with failing_clearly(self._draft.path):
                    self._draft.publish()
                self._job.results[self._parameter] = str(self._draft.path)
        finally:
            self._draft.discard()
