"""Results are written under another name and take their own only when they are complete.

A run that fails, is cancelled or is killed then leaves nothing that looks finished, and spares the previous result.
"""

from __future__ import annotations

import shutil
import tempfile
import uuid
from contextlib import suppress
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsProviderConnectionException, QgsProviderRegistry, QgsVectorLayer

from ..running.job import Job
from .address import Address
from .formats import SHAPEFILE
from .sql import quoted
from .verify import holds_all_rows


class Stage:
    """For what cannot be renamed: a temporary layer or a database table. It is removed if the run fails."""

    file: Path | None = None  # if the rows go to a file that nothing else has open

    def __init__(self, job: Job, address: Address) -> None:
        self._job, self._address = job, address
        self.destination = address.text
        self._written = ""

    def opened(self, written: str) -> None:
        """Take QGIS's name for what its sink writes to."""
        self._written = written

    def publish(self) -> str:
        """Return the result's name."""
        return self._written

    def discard(self) -> None:
        address = self._address
        if self._written and address.provider == "memory":
            self._job.context.temporaryLayerStore().removeMapLayer(self._written)
        elif self._written and address.uri:
            provider = QgsProviderRegistry.instance().providerMetadata(address.provider)
            with suppress(QgsProviderConnectionException):  # The first failure is the one to report.
                schema = QgsDataSourceUri(address.uri).schema() or "public"
                provider.createConnection(address.uri, {}).dropVectorTable(schema, address.table)


class AppendStage(Stage):
    """Rows that were appended to an existing layer cannot be taken back."""

    def discard(self) -> None:
        pass


class FileStage(Stage):
    """A hidden folder beside the result, so that moving the files takes no time and no space."""

    file: Path

    def __init__(self, job: Job, address: Address, path: Path) -> None:
        super().__init__(job, address)
        path.parent.mkdir(parents=True, exist_ok=True)
        self._path = path
        self._folder = Path(tempfile.mkdtemp(prefix=".unfinished-", dir=path.parent))
        self.file = self._folder / path.name
        self.destination = str(self.file.with_suffix(".shp") if address.format is SHAPEFILE else self.file)

    def opened(self, written: str) -> None:
        if self._address.format is not SHAPEFILE:  # QGIS may add a suffix that it likes better.
            self.file = Path(written)

    def publish(self) -> str:
        others = {self._path.with_name(file.name): file for file in self._folder.iterdir() if file != self.file}
        # A CSV file's .prj must not replace that of a shapefile with the same name.
        if self._address.format is not SHAPEFILE and self._path.with_suffix(".shp").exists():
            others.pop(self._path.with_suffix(".prj"), None)
        if self.file.is_dir() and self._path.is_dir():
            shutil.rmtree(self._path)
        new = {self._path: self.file, **others}
        for target, file in new.items():
            file.replace(target)
        for stale in set(self._address.files) - set(new):
            stale.unlink(missing_ok=True)
        self.discard()
        return str(self._path)

    def discard(self) -> None:
        shutil.rmtree(self._folder, ignore_errors=True)


class TableStage(FileStage):
    """A table in a file that may hold others, the input among them. It is copied in once the reading is over."""

    def publish(self) -> str:
        table, is_new = self._address.table, not self._path.exists()
        # A new file is built in the hidden folder too.
        target = self._folder / f"new{self._path.name}" if is_new else self._path
        unfinished = f"unfinished_{uuid.uuid4().hex}"
        try:
            self._copy(target, unfinished, is_new)
            dataset = _without_table(target, table)
            dataset.ExecuteSQL(f"ALTER TABLE {quoted(unfinished)} RENAME TO {quoted(table)}")
            if dataset.GetLayerByName(table) is None:
                raise OSError(gdal.GetLastErrorMsg())
            del dataset
        except (OSError, RuntimeError):
            with suppress(OSError, RuntimeError):  # The first failure is the one to report.
                _without_table(target, unfinished)
            self._job.stop_if_cancelled()
            raise
        if is_new:
            target.replace(self._path)
        self.discard()
        return _name_that_opens(self._path, table)

    def _copy(self, target: Path, table: str, is_new: bool) -> None:
        source, driver = gdal.OpenEx(str(self.file), gdal.OF_VECTOR), self._address.driver
        copied = gdal.VectorTranslate(
            str(target),
            source,
            options=["-preserve_fid"],
            format=driver,
            accessMode=None if is_new else "update",
            layerName=table,
            callback=lambda *_: not self._job.feedback.isCanceled(),
        )
        del copied  # Closing it is what writes it.
        if not holds_all_rows(target, table, driver, source.GetLayer(0).GetFeatureCount()):
            raise OSError(gdal.GetLastErrorMsg())


def stage_for(job: Job, address: Address, *, appending: bool) -> Stage:
    if appending:
        return AppendStage(job, address)
    if address.path is None or address.path.as_posix().startswith("/vsi"):
        return Stage(job, address)
    return (TableStage if address.is_table_in_file else FileStage)(job, address, address.path)


def _name_that_opens(path: Path, table: str) -> str:
    """QGIS 3.22 may look for a new table in its stale handle of the file. It keeps handles by the path's spelling."""
    names = [f"{path.parent}/{'./' * detour}{path.name}|layername={table}" for detour in range(1, 5)]
    plain = f"{path}|layername={table}"
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    return next((name for name in (plain, *names) if QgsVectorLayer(name, "", "ogr", options).isValid()), plain)


def _without_table(path: Path, table: str) -> gdal.Dataset:
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
    if dataset is None:
        raise OSError(gdal.GetLastErrorMsg())
    for index in reversed(range(dataset.GetLayerCount())):
        if dataset.GetLayer(index).GetName().casefold() == table.casefold() and dataset.DeleteLayer(index):
            raise OSError(gdal.GetLastErrorMsg())
    return dataset
