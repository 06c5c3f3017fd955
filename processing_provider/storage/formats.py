"""What each output format can hold, and how it wants its fields named."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from qgis.core import QgsWkbTypes

from ...geodesy_plugin.calc import InputError, translatable

MAX_ROWS = 1_000_000_000
ODD_TABLE_NAME = re.compile(r"(?a)gpkg|(?=[!-~])\W")  # In a GeoPackage, GDAL creates no table whose name begins so.

_Kind = QgsWkbTypes.GeometryType
_SHAPES = (_Kind.PointGeometry, _Kind.LineGeometry, _Kind.PolygonGeometry, _Kind.UnknownGeometry)
_LACKS = {
    _Kind.NullGeometry: translatable(
        "{format} cannot hold a table without geometry. Write to a GeoPackage or CSV file."
    ),
    _Kind.PolygonGeometry: translatable("{format} cannot hold polygons. Write to a GeoPackage instead."),
    _Kind.UnknownGeometry: translatable("{format} cannot hold mixed geometries. Write to a GeoPackage instead."),
}


@dataclass(frozen=True)
class Format:
    name: str
    max_rows: int = MAX_ROWS
    max_columns: float = math.inf
    name_bytes: int | None = None
    text_bytes: int | None = None
    forbidden_in_names: str = r"[\x00-\x1f]"
    reserved_names: tuple[str, ...] = ()
    dataset_options: tuple[str, ...] = ()
    layer_options: tuple[str, ...] = ()
    sidecars: tuple[str, ...] = ()  # what replaces the suffix of the main file; {} stands for that suffix
    is_file: bool = True
    kinds: tuple[QgsWkbTypes.GeometryType, ...] = (*_SHAPES, _Kind.NullGeometry)  # of layers that it takes
    holds_fields: bool = True
    holds_geometry: bool = True
    holds_null: bool = True
    needs_geometry: bool = False  # in every row of a layer that has any
    has_encodings: bool = False

    def options(self, is_table: bool) -> tuple[list[str], list[str]]:
        """The options for the file and its layer. GDAL overlooks a SQLite table without geometry beside metadata."""
        if not is_table:
            return list(self.dataset_options), list(self.layer_options)
        dataset = ["METADATA=NO"] if self.name in ("SQLite", "SpatiaLite") else list(self.dataset_options)
        return dataset, [each for each in self.layer_options if not each.startswith("GEOMETRY")]

    def check_kind(self, kind: QgsWkbTypes.GeometryType) -> None:
        if not self.kinds:
            raise InputError(
                "{format} files follow a fixed data model, which cannot hold this result. "
                "Write to a GeoPackage instead.",
                format=self.name,
            )
        if kind not in self.kinds:
            raise InputError(_LACKS[kind], format=self.name)

    def check_rows(self, rows: float) -> None:
        if rows <= self.max_rows:
            return
        if self is TEMPORARY and rows <= MAX_ROWS:
            raise InputError(
                "The result would have {rows:,} rows, and the limit for a temporary layer is {limit:,}. "
                "Write to a GeoPackage or CSV file instead.",
                rows=rows,
                limit=self.max_rows,
            )
        raise InputError(
            "The result would have {rows:,} rows, and the limit is {limit:,}. Use fewer features, or ask for "
            "fewer results for each.",
            rows=rows,
            limit=MAX_ROWS if self is TEMPORARY else self.max_rows,
        )

    def check_columns(self, columns: int) -> None:
        if not columns and not self.holds_geometry:
            raise InputError("{format} holds no geometry, and the result has no fields.", format=self.name)
        if columns > self.max_columns:
            raise InputError(
                "The result would have {columns:,} columns, and {format} holds {limit:,}. "
                "Write to CSV, or choose one row per pair.",
                columns=columns,
                format=self.name,
                limit=self.max_columns,
            )

    def unique_names(self, wanted: Iterable[str], *, allowed: str | None = None) -> list[str]:
        """Make names fit and differ: one that is taken, in any case, gets _2, then _3. `allowed` is not reserved."""
        taken = {name.casefold() for name in self.reserved_names if name != allowed}
        last_number: dict[str, int] = {}
        names = []
        for wish in wanted:
            stem = re.sub(self.forbidden_in_names, "_", wish).strip() or "_"
            name = self._shortened(stem, "")
            key = name.casefold()
            while name.casefold() in taken:
                last_number[key] = last_number.get(key, 1) + 1
                name = self._shortened(stem, f"_{last_number[key]}")
            taken.add(name.casefold())
            names.append(name)
        return names

    def _shortened(self, stem: str, suffix: str) -> str:
        if self.name_bytes is None:
            return stem + suffix
        return stem.encode()[: self.name_bytes - len(suffix)].decode(errors="ignore").rstrip() + suffix


_SQLITE_SIDECARS = ("{}-wal", "{}-shm", "{}-journal")

TEMPORARY = Format("memory", max_rows=20_000_000, is_file=False)
# SQLite has 2,000 columns, two of them for the key and the geometry; PostgreSQL has 1,600.
GEOPACKAGE = Format("GeoPackage", max_columns=1998, reserved_names=("fid", "geom"), sidecars=_SQLITE_SIDECARS)
POSTGRES = Format("PostgreSQL", max_columns=1598, name_bytes=63, is_file=False)
SQLITE = Format("SQLite", max_columns=1998, reserved_names=("ogc_fid", "geometry"), sidecars=_SQLITE_SIDECARS)
SHAPEFILE = Format(
    "Shapefile",
    max_columns=255,
    name_bytes=10,
    text_bytes=254,
    forbidden_in_names=r"[\x00-\x1f:]",
    sidecars=(".shp", ".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx"),
    has_encodings=True,
)
# Left to itself, QGIS drops a CSV file's geometry and types, and its quoting changes with the GDAL version.
CSV = Format(
    "CSV",
    reserved_names=("WKT",),
    layer_options=("GEOMETRY=AS_WKT", "CREATE_CSVT=YES", "STRING_QUOTING=IF_NEEDED", "LINEFORMAT=LF"),
    sidecars=(".csvt",),
)
GEOJSON = Format("GeoJSON")
ODS = Format("ODS", max_rows=1_048_575, max_columns=1024, holds_geometry=False)
_GPX = Format(
    "GPX",
    forbidden_in_names=r"\W|^(?=\d)",  # They become XML tags.
    dataset_options=("GPX_USE_EXTENSIONS=YES",),
    needs_geometry=True,
    kinds=(_Kind.PointGeometry, _Kind.LineGeometry),
)
_MAPINFO = Format(
    "MapInfo",
    max_columns=250,
    name_bytes=31,
    text_bytes=254,
    sidecars=(".dat", ".id", ".map", ".ind"),
    holds_null=False,
    needs_geometry=True,
    has_encodings=True,
)
BY_PROVIDER = {
    "memory": TEMPORARY,
    "postgres": POSTGRES,
    "spatialite": replace(SQLITE, name="SpatiaLite", layer_options=("LAUNDER=NO",)),
}
BY_DRIVER = {
    "GPKG": GEOPACKAGE,
    "ESRI Shapefile": SHAPEFILE,
    "CSV": CSV,
    "GeoJSON": GEOJSON,
    "SQLite": SQLITE,
    "XLSX": Format("XLSX", max_rows=1_048_575, max_columns=2000, holds_geometry=False),
    "ODS": ODS,
    "GML": Format("GML", sidecars=(".xsd", ".gfs")),
    "GPX": _GPX,
    "DXF": Format("DXF", needs_geometry=True, kinds=_SHAPES, holds_fields=False),
    "FlatGeobuf": Format("FlatGeobuf", needs_geometry=True, kinds=_SHAPES),
    "Geoconcept": Format("Geoconcept", needs_geometry=True, kinds=_SHAPES[:3]),
    "MapInfo File": _MAPINFO,
    "PDS4": Format("PDS4", holds_null=False),
    **{name: Format(name, kinds=()) for name in ("S57", "DGN", "Interlis 1", "Interlis 2")},
}
