"""A file that a tool writes besides its layer, such as a report."""

from __future__ import annotations

from pathlib import Path

from ...geodesy_plugin.calc import InputError
from ..running.job import Job
from ..storage.data_source import DataSource
from ..storage.draft import Draft, refuse_unwritable
from .publication import Result


class SideFile(Result):
    """A text file that is published with the job's other results."""

    def __init__(self, job: Job, parameter: str, path: Path) -> None:
        super().__init__(job, parameter, DataSource(str(path), "ogr", str(path)))
        with self._failing_clearly():
            if path.is_dir():
                raise InputError("'{file}' is a folder. Choose another name.", file=path)
            self._draft = Draft(path)
            self.enrol()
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
        with self._failing_clearly(), self._draft.file.open("ab") as file:
            file.write(text.encode())

    def publish(self) -> str:
        self._draft.publish()
        return str(self._draft.path)

    def discard(self) -> None:
        self._draft.discard()
