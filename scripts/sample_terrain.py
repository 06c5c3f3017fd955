"""A made-up hill and two radio links beside it, since the samples hold no real terrain."""

from __future__ import annotations

import json
from pathlib import Path

import numpy as np
from osgeo import gdal, osr

_CELLS, _CELL_SIZE = 201, 0.001  # degrees


def write_terrain(raster: Path, links: Path) -> None:
    """The hill stands 120 m high at (10 50). One link runs over it, and one passes to its north."""
    from_top = np.hypot(*np.indices((_CELLS, _CELLS)) - _CELLS // 2)
    dataset = gdal.GetDriverByName("GTiff").Create(str(raster), _CELLS, _CELLS, 1, gdal.GDT_Float32)
    half = _CELLS * _CELL_SIZE / 2
    dataset.SetGeoTransform((10 - half, _CELL_SIZE, 0, 50 + half, 0, -_CELL_SIZE))
    dataset.SetProjection(osr.SRS_WKT_WGS84_LAT_LONG)
    dataset.GetRasterBand(1).WriteArray(120 * np.exp(-((from_top / 20) ** 2)))
    del dataset  # Closing it is what writes it.
    features = [
        {
            "type": "Feature",
            "properties": {"name": name},
            "geometry": {"type": "LineString", "coordinates": [[9.93, lat], [10.07, lat]]},
        }
        for name, lat in (("over", 50), ("past", 50.06))
    ]
    links.write_text(json.dumps({"type": "FeatureCollection", "features": features}), encoding="utf-8")
