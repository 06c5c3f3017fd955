"""Where an output goes, and whether that is one of the inputs."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsProviderRegistry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...geodesy_plugin.calc.errors import InputError
from ..running.job import Job
from .formats import BY_DRIVER, POSTGRES, SHAPEFILE, TEMPORARY, Format


@dataclass(frozen=True)
class Address:
    """A temporary layer, a file, a table in a file, or a table in a database."""

    text: str
    provider: str
    path: Path | None = None
    table: str = ""
    uri: str = ""  # of a database table

    @classmethod
    def of_output(cls, job: Job, *, has_geometry: bool) -> Address:
        text = job.arguments.location("OUTPUT")
        if text in ("", "TEMPORARY_OUTPUT") or text.startswith("memory:"):
            return cls(text if text.startswith("memory:") else "memory:", "memory")
        if prefixed := re.fullmatch(r"(\w{3,}):(?://)?(.*)", text, re.DOTALL):
            provider, uri = prefixed[1].replace("postgis", "postgres"), prefixed[2]
            if provider != "ogr":
                return cls(text, provider, table=QgsDataSourceUri(uri).table(), uri=uri)
            name, table = QgsDataSourceUri(uri).database() or uri, QgsDataSourceUri(uri).table()
        else:
            name, _, table = text.partition("|layername=")
        if not QgsVectorFileWriter.driverForExtension(Path(name).suffix):
            name += ".gpkg"
        path = Path(name).absolute()
        if path.suffix.lower() in (".shp", ".dbf"):  # A shapefile without shapes is its .dbf alone.
            path = path.with_suffix(".shp" if has_geometry else ".dbf")
        if table and path.suffix.lower() not in (".gpkg", ".sqlite"):
            raise InputError("A named table can be written only into a GeoPackage, a SQLite file or a database.")
        return cls(text, "ogr", path, table)

    @classmethod
    def of_layer(cls, layer: QgsVectorLayer) -> Address:
        provider, source = layer.providerType(), layer.source()
        parts = QgsProviderRegistry.instance().decodeUri(provider, source)
        if not parts.get("path"):
            return cls(source, provider, table=QgsDataSourceUri(source).table(), uri=source)
        return cls(source, provider, Path(parts["path"]), parts.get("layerName") or _layer_name(parts))

    @property
    def driver(self) -> str:
        return str(QgsVectorFileWriter.driverForExtension(self.path.suffix)) if self.path else ""

    @property
    def format(self) -> Format:
        by_provider = {"memory": TEMPORARY, "postgres": POSTGRES}
        return by_provider.get(self.provider) or BY_DRIVER.get(self.driver) or Format(self.driver or self.provider)

    @property
    def is_table_in_file(self) -> bool:
        return bool(self.table) and self.driver in ("GPKG", "SQLite")

    @property
    def files(self) -> list[Path]:
        if self.path is None:
            return []
        return [self.path, *(self.path.with_suffix(end.format(self.path.suffix)) for end in self.format.sidecars)]

    def with_new_key(self, field_names: list[str]) -> Address:
        """For PostGIS, which would take any field called id for the key. A key that the user named stays."""
        if self.format is not POSTGRES or QgsDataSourceUri(self.uri).keyColumn():
            return self
        key = POSTGRES.unique_names([*field_names, "id"])[-1]
        return replace(self, text=f"postgres://key='{key}' {self.uri}")

    def overwrites(self, other: Address) -> bool:
        if self.path is None or other.path is None:
            return bool(self.uri and other.uri) and _table_key(self.uri) == _table_key(other.uri)
        theirs = other.files
        if other.path.is_dir():  # a folder of shapefiles, opened as one source
            theirs += [other.path / f"{other.table}{end}" for end in SHAPEFILE.sidecars]
        shared = any(own.exists() and their.exists() and own.samefile(their) for own in self.files for their in theirs)
        return shared and (not self.is_table_in_file or self.table.casefold() == other.table.casefold())


def refuse_to_overwrite_inputs(job: Job, output: Address) -> None:
    for name, address in _inputs(job):
        if output.overwrites(address):
            raise InputError(
                "The output would overwrite the input {parameter}. Choose another file, or a new table in it.",
                parameter=job.arguments.label(name),
            )


def _inputs(job: Job) -> Iterator[tuple[str, Address]]:
    for definition in job.arguments.tool.parameterDefinitions():
        name = definition.name()
        if definition.type() == "file":
            yield name, Address(job.arguments.text(name), "ogr", Path(job.arguments.text(name)))
        elif definition.type() == "source" and (layer := job.arguments.vector_layer(name)) is not None:
            yield name, Address.of_layer(layer)


def _layer_name(parts: dict[str, str]) -> str:
    """The table that QGIS opens when a source names none."""
    if Path(parts["path"]).suffix.lower() not in (".gpkg", ".sqlite", ".gdb", ""):
        return ""
    dataset = gdal.OpenEx(parts["path"], gdal.OF_VECTOR)
    return str(dataset.GetLayer(int(parts.get("layerId") or 0)).GetName()) if dataset else ""


def _table_key(text: str) -> tuple[str, ...]:
    """One server can go by many names, so the host is left out: a false alarm costs less than a lost table."""
    uri = QgsDataSourceUri(text)
    return uri.database() or uri.service(), uri.schema() or "public", uri.table()
