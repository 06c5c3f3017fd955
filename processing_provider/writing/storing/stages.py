"""Results are written under another name and take their own only when they are complete.

A run that fails, is cancelled or is killed then leaves nothing that looks finished, and spares the previous result.
"""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsProviderRegistry, QgsVectorLayer

from ....geodesy_plugin.calc import InputError
from ....geodesy_plugin.translation import tr
from ...running.job import Job
from ...storage.data_source import DataSource
from ...storage.datasets import opened, quietly, require
from ...storage.draft import Draft, refuse_unwritable
from ...storage.formats import GEOPACKAGE, ODD_TABLE_NAME, SHAPEFILE
from ...storage.neighbours import are_alike, shared_files
from ...support.compat import in_qgis_process
from ..failures import WRITING_ERRORS
from .loaded import LoadedLayers
from .style_file import StoredStyle, StyleFile


class Stage:
    """A destination that cannot be renamed, such as a temporary layer. It is removed if the run fails."""

    file: Path | None = None  # if the rows go to a file that nothing else has open

    def __init__(self, job: Job, data_source: DataSource) -> None:
        self._job, self._data_source = job, data_source
        self.loaded = LoadedLayers(job, data_source)
        self.destination = data_source.text
        self._written = ""

    def prepare(self) -> None:
        """Find out before the work whether the result can be stored."""
        self.loaded.refuse_edits()

    def opened(self, written: str) -> None:
        """Take QGIS's name for what its sink writes to."""
        self._written = written

    def closed(self) -> None:
        """Take note that the sink has been closed."""

    @property
    def sidecars(self) -> dict[Path, Path]:
        return {}

    def spare_neighbours(self, *, finished: bool) -> None:
        """Refuse to replace a file of another dataset. Some drivers make their sidecars only when they finish."""

    def publish(self, style: StoredStyle) -> str:
        """Put the result in its place, with its style if a file can have one, and return its name."""
        self.loaded.reopen()
        return self._written

    def discard(self) -> None:
        data_source = self._data_source
        if not self._written:
            return
        with suppress(*WRITING_ERRORS), quietly():  # The first failure is the one to report.
            if data_source.provider == "memory":
                self._job.context.temporaryLayerStore().removeMapLayer(self._written)
            elif not data_source.file:
                provider = QgsProviderRegistry.instance().providerMetadata(data_source.provider)
                schema = QgsDataSourceUri(data_source.uri).schema()
                provider.createConnection(data_source.uri, {}).dropVectorTable(schema, data_source.table)
            elif not data_source.table:
                gdal.Unlink(data_source.file)


class AppendStage(Stage):
    """An existing layer that rows are appended to. They cannot be taken back."""

    def prepare(self) -> None:
        pass

    def publish(self, style: StoredStyle) -> str:
        return self._written

    def discard(self) -> None:
        pass


class FileStage(Stage):
    file: Path

    def __init__(self, job: Job, data_source: DataSource) -> None:
        super().__init__(job, data_source)
        self._path = Path(data_source.file)
        self._draft = Draft(self._path)
        if data_source.format is GEOPACKAGE and ODD_TABLE_NAME.match(self._path.stem):  # The table takes its name.
            self._draft.file = self._draft.file.with_name(f"_{self._path.name}")
        self.file = self._draft.file
        self.destination = str(self.file.with_suffix(".shp") if data_source.format is SHAPEFILE else self.file)
        if data_source.driver == "Geoconcept":  # Newer versions of GDAL turn its other suffix, .txt, into this one.
            self.destination = str(self.file.with_suffix(".gxt"))

    def prepare(self) -> None:
        super().prepare()
        if self._path.is_dir() and self._path.suffix.lower() != ".gdb":
            raise InputError("'{file}' is a folder. Choose another name.", file=self._path)
        try:
            refuse_unwritable(self._data_source.files)
        except InputError:  # The lock may be QGIS's own.
            self.loaded.while_closed(lambda: refuse_unwritable(self._data_source.files))

    def opened(self, written: str) -> None:
        if self._data_source.format is not SHAPEFILE:  # QGIS may add a suffix that it likes better.
            self.file = self._draft.file = Path(written)

    @property
    def sidecars(self) -> dict[Path, Path]:
        return self._draft.sidecars

    def spare_neighbours(self, *, finished: bool) -> None:
        if self._data_source.format is not SHAPEFILE and self._path.with_suffix(".shp").exists():
            self._spare_the_shapefiles_crs()
        shared = shared_files(self._path, self.sidecars, self._data_source.files)
        for file in shared if finished else ():
            self._draft.spare(file)

    def publish(self, style: StoredStyle) -> str:
        table = self.file.stem if self._data_source.format is GEOPACKAGE else ""
        style_file = StyleFile(self._job.log, self._path, style, table)
        self.loaded.while_closed(lambda: style_file.publish_with(self._draft, self._data_source.files))
        if self._data_source.driver == "GPX":  # It has a layer for each kind of geometry, and opens the points.
            return f"{self._path}{_filled_layer(self._path)}"
        if self._data_source.format is GEOPACKAGE and not in_qgis_process():
            self._renew_date_in_qgis()
        return str(self._path)

    def _renew_date_in_qgis(self) -> None:
        """Open the table by name, or QGIS can crash loading the style of a file that is newer than it remembers."""
        named = f"{self._path}|layername={self._data_source.with_table().table}"
        QgsVectorLayer(named, "", "ogr", QgsVectorLayer.LayerOptions(loadDefaultStyle=False))

    def discard(self) -> None:
        self._draft.discard()

    def _spare_the_shapefiles_crs(self) -> None:
        """Drop a CSV file's .prj, which a shapefile with the same name would take for its own."""
        own, theirs = self.file.with_suffix(".prj"), self._path.with_suffix(".prj")
        if not own.exists():
            return
        if not theirs.exists() or not are_alike(own, theirs):
            shared = tr(
                "'{file}' belongs to a shapefile, so the result's CRS is not recorded. "
                "Assign it after loading, or choose another name.",
                file=theirs,
            )
            self._job.log.warn(shared)
        own.unlink()


class DxfStage(FileStage):
    """A file that is made in memory, since GDAL's writer of DXF crashes on a full disk."""

    def __init__(self, job: Job, data_source: DataSource) -> None:
        super().__init__(job, data_source)
        self.destination = f"/vsimem/{self.file.parent.name}/{self.file.name}"

    def opened(self, written: str) -> None:
        self.destination = written

    def closed(self) -> None:
        source = gdal.VSIFOpenL(self.destination, "rb")
        require(source is not None)
        try:
            with self.file.open("wb") as file:
                file.writelines(iter(lambda: bytes(gdal.VSIFReadL(1, 1 << 20, source) or b""), b""))
        finally:
            gdal.VSIFCloseL(source)
            gdal.Unlink(self.destination)

    def discard(self) -> None:
        with suppress(OSError), quietly():
            gdal.Unlink(self.destination)
        super().discard()


def _filled_layer(gpx: Path) -> str:
    with opened(gpx) as dataset:
        filled = (name for name in ("routes", "tracks") if dataset.GetLayerByName(name).GetNextFeature() is not None)
        return next((f"|layername={name}" for name in filled), "")
