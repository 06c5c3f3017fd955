"""Importing a file from its text: through the tool, or in a Python without QGIS through the reader alone."""

import tempfile
from contextlib import closing
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from pyproj import CRS, Transformer

from geodesy_toolbox.geodesy_plugin.calc.errors import InputError
from geodesy_toolbox.geodesy_plugin.coordinate_files import CoordinateFile, ImportOptions, Order, Zone

from . import HAS_QGIS

if HAS_QGIS:
    from qgis.core import QgsProcessingException as Refusal

    from .tools import run, saved, table
else:
    Refusal = InputError


def imported(content, name="sites.csv", **options):
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return imported_file(Path(folder) / name, **options)


def imported_file(path, **options):
    return run("importcoordinates", FILE=str(path), **options) if HAS_QGIS else ReadFile(Path(path), options)


def workbook_of(path, **columns):
    if not HAS_QGIS:
        pytest.skip("needs QGIS")
    return saved(table(**columns), path)


def assert_points(result, *points):
    np.testing.assert_allclose(result.xy, points, rtol=0, atol=1e-9)
    assert result.problems == 0


def whole_log(result):
    return "\n".join(result.log.infos + result.log.warnings)


class ReadFile:
    """What the reader finds with the tool's parameters, in the shape of the tool's result."""

    def __init__(self, path, given):
        crs = CRS(given.get("CRS", "EPSG:4326"))
        how = {"encoding": given.get("ENCODING", ""), "sheet": given.get("SHEET", "")}
        with closing(CoordinateFile(path, _options(given, crs), **how)) as file:
            blocks = list(file.rows())
        self.names = [name for name, _ in file.fields]
        self._values = [[value for rows in blocks for value in rows.values[at]] for at in range(len(self.names))]
        self.xy = np.concatenate([_coordinates(rows.positions, crs) for rows in blocks])
        self.problems = int(np.isnan(self.xy).any(axis=1).sum())
        remarks = [file.summary, *file.remarks]
        causes = [cause for rows in blocks for _, cause, _ in rows.positions.findings]
        self.log = SimpleNamespace(
            infos=[_text(each) for each in remarks if not each.is_warning],
            warnings=[_text(each) for each in remarks if each.is_warning] + list(map(_text, causes)),
        )
        self.warnings = "\n".join(self.log.warnings)
        if self.problems == len(self.xy):
            raise InputError("No row is usable: {causes}", causes=self.warnings)

    def __len__(self):
        return len(self.xy)

    def __getitem__(self, name):
        return self._values[self.names.index(name)]

    def numbers(self, name):
        return np.array(self[name], dtype=float)


def _options(given, crs):
    zone, unit = crs.utm_zone, crs.axis_info[0]
    return ImportOptions(
        str(given.get("X_FIELD", "")),
        str(given.get("Y_FIELD", "")),
        Order(given.get("ORDER", 0)),
        null_values=frozenset(map(str.strip, given.get("NULL_VALUES", "").split(","))) - {""},
        is_geographic=crs.is_geographic,
        in_degrees=unit.unit_name == "degree",
        metres_per_unit=unit.unit_conversion_factor,
        zone=zone and Zone(int(zone[:-1]), is_utm=True, is_south=zone.endswith("S")),
        epsg=crs.to_epsg(),
    )


def _coordinates(positions, crs):
    x, y, findings, is_lon_lat = positions
    xy = np.column_stack([x, y])
    if is_lon_lat.any():
        to_map = Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)
        xy[is_lon_lat] = list(to_map.itransform(xy[is_lon_lat].tolist()))
    for rows, _, still_used in findings:
        if not still_used:
            xy[rows] = np.nan
    return xy


def _text(remark):
    return remark.template.format(**remark.values)
