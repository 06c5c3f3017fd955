"""Where a layer is stored, told in one way for inputs and outputs, however they are spelled."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path, PurePath

from qgis.core import QgsDataSourceUri, QgsMapLayer, QgsProviderRegistry, QgsVectorFileWriter
from qgis.PyQt.QtCore import QUrl

from ...geodesy_plugin.calc import InputError
from ..running.job import Job
from . import disk
from .datasets import opened
from .formats import BY_DRIVER, BY_PROVIDER, POSTGRES, Format

_ARCHIVES = re.compile(r"(/vsi(zip|gzip|tar|7z|rar)/\{?)+")
# As in CSV:file, GPKG:file:table and NETCDF:"file":band. A drive has one letter, and a table has no slash.
_WITH_DRIVER = re.compile(r'\w{3,}:(?!//)"?(?P<file>.+?)"?(:(?P<table>[^:/\\]+))?')


@dataclass(frozen=True)
class DataSource:
    """A temporary layer, a file, a table in a file, or a table in a database."""

    text: str
    provider: str
    file: str = ""  # as GDAL takes it, so perhaps a /vsi path
    table: str = ""
    uri: str = ""  # of a table that is named in the way of databases

    @classmethod
    def of_output(cls, job: Job, parameter: str, *, has_geometry: bool) -> DataSource:
        text = job.arguments.location(parameter)
        if text in ("", "TEMPORARY_OUTPUT") or text.startswith("memory:"):
            return cls(text if text.startswith("memory:") else "memory:", "memory")
        uri = ""
        if prefixed := re.fullmatch(r"(\w{3,}):(?://)?(.*)", text, re.DOTALL):
            provider = prefixed[1].replace("postgis", "postgres")
            uri = prefixed[2]
            if provider != "ogr":
                return replace(cls._of_table(provider, uri), text=text)
            name = QgsDataSourceUri(uri).database() or uri
            table = QgsDataSourceUri(uri).table()
        else:
            name, _, table = text.partition("|layername=")
        data_source = cls(text, "ogr", _full_name(name, has_geometry), table, uri)
        if table and not data_source.is_table_in_file:
            raise InputError("A named table can be written only into a GeoPackage, a SQLite file or a database.")
        return data_source

    @classmethod
    def of_layer(cls, layer: QgsMapLayer) -> DataSource:
        return cls.of_source(layer.providerType(), layer.source()).with_table()

    @classmethod
    def of_source(cls, provider: str, source: str) -> DataSource:
        """The data source behind a provider's text, without opening it."""
        parts = QgsProviderRegistry.instance().decodeUri(provider, source)
        path, table, subset = (str(parts.get(key) or "") for key in ("path", "layerName", "subset"))
        if not path or provider == "spatialite":
            return cls._of_table(provider, source)
        if path.startswith("PG:"):
            uri = QgsDataSourceUri(path[3:])
            (schema, _, name) = table.rpartition(".")
            uri.setDataSource(schema, name, "")
            return cls._of_table("postgres", uri.uri(False))
        if path.startswith("file:"):
            path = QUrl(path).toLocalFile()
        elif named := _WITH_DRIVER.fullmatch(path):
            path, table = named["file"], named["table"] or table
        if subset.lstrip().lower().startswith("select"):
            table = subset
        return cls(source, provider, f"{parts.get('vsiPrefix') or ''}{path}{parts.get('vsiSuffix') or ''}", table)

    @classmethod
    def _of_table(cls, provider: str, uri: str) -> DataSource:
        parts = QgsDataSourceUri(uri)
        file = str(Path(parts.database()).absolute()) if provider == "spatialite" else ""
        return cls(uri, provider, file, parts.table(), uri)

    @property
    def name(self) -> str:
        """What a message calls it."""
        return self.file or self.table or self.text

    @property
    def is_on_disk(self) -> bool:
        """Whether it is a file as the operating system knows them."""
        return bool(self.file) and not self.file.startswith("/vsi")

    @property
    def path(self) -> Path | None:
        """The file on a disk that holds it, which may be an archive."""
        if self.is_on_disk:
            return Path(self.file)
        if not (archives := _ARCHIVES.match(self.file)):
            return None
        inner = Path(self.file[archives.end() :].replace("}", ""))
        return next(filter(Path.is_file, [inner, *inner.parents]), None)

    @property
    def driver(self) -> str:
        if self.provider == "spatialite":
            return "SQLite"
        suffix = PurePath(self.file).suffix
        return str(QgsVectorFileWriter.driverForExtension(suffix)) if suffix else ""

    @property
    def format(self) -> Format:
        return BY_PROVIDER.get(self.provider) or BY_DRIVER.get(self.driver) or Format(self.driver or self.provider)

    @property
    def is_table_in_file(self) -> bool:
        return bool(self.table) and self.driver in ("GPKG", "SQLite")

    @property
    def files(self) -> list[Path]:
        """The main file and every sidecar that it may have."""
        if (path := self.path) is None:
            return []
        endings = self.format.sidecars if self.is_on_disk else ()
        either_case = (each for ending in endings for each in dict.fromkeys([ending, ending.upper()]))
        return [path, *(path.with_name(path.stem + ending.format(path.suffix)) for ending in either_case)]

    def with_table(self) -> DataSource:
        """The same source with the table that QGIS opens when none is named."""
        if self.provider == "ogr" and not self.table and self.driver in ("GPKG", "SQLite"):
            number = QgsProviderRegistry.instance().decodeUri("ogr", self.text).get("layerId")
            with suppress(OSError), opened(self.file) as dataset:
                if (layer := dataset.GetLayer(int(number or 0))) is not None:
                    return replace(self, table=layer.GetName())
        return self

    def with_new_key(self, field_names: list[str]) -> DataSource:
        """Name a key for PostGIS, which would take any field called id for it. A key that the user named stays."""
        if self.format is not POSTGRES or QgsDataSourceUri(self.uri).keyColumn():
            return self
        uri = f"key='{POSTGRES.unique_names([*field_names, 'id'])[-1]}' {self.uri}"
        return replace(self, text=f"postgres://{uri}", uri=uri)

    def overwrites(self, other: DataSource) -> bool:
        """Whether writing here changes what is read there. The other's table may be a query."""
        if not self.file:
            return self.provider == other.provider and bool(self.uri) and self._is_in_database_table(other)
        return self.shares_a_file(other) and (not self.is_table_in_file or self._is_named_in(other.table))

    def collides_with(self, other: DataSource) -> bool:
        """Whether two outputs, which need not exist yet, would replace each other. Two tables can share a file."""
        if not (self.file and other.file):
            return not (self.file or other.file) and self.overwrites(other)
        # Names that differ only in case are one file on Windows and macOS.
        own, theirs = ({str(file.resolve()).casefold() for file in each.files} for each in (self, other))
        if own.isdisjoint(theirs) and not self.shares_a_file(other):
            return False
        return not (self.is_table_in_file and other.is_table_in_file) or self._is_named_in(other.table)

    def shares_a_file(self, other: DataSource) -> bool:
        if self.path is None:
            return bool(self.file) and self.file == other.file
        theirs = other.files
        if self.path.is_dir():  # a file geodatabase, with whatever lies in it
            theirs += other.path.parents if other.path else ()
        return any(disk.same_file(own, their) for own in filter(Path.exists, self.files) for their in theirs)

    def _is_in_database_table(self, other: DataSource) -> bool:
        """Whether both name one table, on any host: a server has many names, and a false alarm costs little."""
        own, theirs = QgsDataSourceUri(self.uri), QgsDataSourceUri(other.uri)
        pairs = (own.database(), theirs.database()), (own.schema(), theirs.schema())
        return all(one == two or not (one and two) for one, two in pairs) and self._is_named_in(other.table)

    def _is_named_in(self, table: str) -> bool:
        if re.search(r"(?is)\bselect\b.*\bfrom\b", table):
            return bool(re.search(rf"(?i)(?<!\w){re.escape(self.table)}(?!\w)", table))
        return self.table.casefold() == table.casefold()


def _full_name(name: str, has_geometry: bool) -> str:
    suffix = PurePath(name).suffix
    if not QgsVectorFileWriter.driverForExtension(suffix):
        name += ".gpkg"
    elif suffix.lower() in (".shp", ".dbf"):  # A shapefile without shapes is its .dbf alone.
        name = name[:-4] + (".shp" if has_geometry else ".dbf")
    return name if name.startswith("/vsi") else str(Path(name).absolute())  # Windows would add a drive to /vsi.
