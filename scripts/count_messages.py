"""Runs the tools on the samples, on real layers and on their own results, and counts what their logs say.

Usage: python -m scripts.count_messages REFERENCE_FOLDER [TOOL …]
"""

from __future__ import annotations

import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from osgeo import gdal, ogr

from .manual import DOCS
from .manual.commands import commands_in, qgis_with_the_tools, run, working_in

_MOST_FEATURES = 200
_REAL = {
    "places": ("ne_110m_populated_places.geojson", None),
    "countries": ("ne_110m_admin_0_countries.geojson", None),
    "roads": ("real_layers.gpkg", "country_roads"),
    "buildings": ("real_layers.gpkg", "helsinki_buildings"),
    "shops": ("real_layers.gpkg", "helsinki_points"),
}
_OWN = ("zones.gpkg", "flights.gpkg", "rings.gpkg", "waypoints.gpkg")  # as the manual's examples name them

_FOR_ALL = ("buffer -- DISTANCE=500", "centroids --", "nearest -- INPUT_2=samples/routes.geojson")
_FOR_POINTS = (
    "destination -- AZIMUTH=45 DISTANCE=1000",
    "distancematrix -- NEAREST_POINTS=1",
    "lookangles -- SATELLITE_LON=19.2E",
    "meancenter --",
    "meridianarc --",
    "rangerings -- RADIUS=1000",
    "dbscan -- EPS=100000",
    "countwithindistance -- REFERENCE=countries.gpkg DISTANCE=1000",
    "extractwithindistance -- REFERENCE=samples/routes.geojson DISTANCE=500000",
)
_FOR_POLYGONS = ("densify --", "measure --", "pointsalong -- PARTS=2")
_FOR_LINES = (*_FOR_POLYGONS, "intersections --", "splitlines -- PARTS=2")
_BY_DIMENSION = {"Point": _FOR_POINTS, "Line": _FOR_LINES, "Polygon": _FOR_POLYGONS}


def _commands(reference: Path) -> Iterator[str]:
    """The manual's examples come first, since the later commands read their results."""
    for page in sorted((DOCS / "tools").glob("*.md")):
        yield from commands_in(page.read_text(encoding="utf-8"))[:1]
    for name, (file, table) in _REAL.items():
        options = f"-limit {_MOST_FEATURES} -unsetFid {table or ''}"
        gdal.VectorTranslate(f"{name}.gpkg", str(reference / file), options=options)
    for file in (*(f"{name}.gpkg" for name in _REAL), *_OWN):
        dataset = ogr.Open(file)
        feature = dataset.GetLayer().GetNextFeature()  # GDAL crashes if a geometry outlives its feature.
        kind = feature.geometry().GetGeometryName()
        tools = next(tools for word, tools in _BY_DIMENSION.items() if word.upper() in kind)
        for tool in (*_FOR_ALL, *tools):
            yield f"qgis_process run geodesy:{tool} INPUT={file} OUTPUT=memory:"


def main(reference: Path, chosen: set[str]) -> None:
    messages: Counter[str] = Counter()
    runs = 0
    with tempfile.TemporaryDirectory() as folder, qgis_with_the_tools(), working_in(Path(folder)):
        for command in _commands(reference):
            tool = command.split()[2].removeprefix("geodesy:")
            if not chosen or tool in chosen:
                runs += 1
                messages.update(run(command).log)
    for message, count in messages.most_common():
        print(f"{count:4} {message}")
    words = sum(len(message.split()) for message in messages.elements())
    print(f"{runs} runs gave {sum(messages.values())} messages, with {words} words.")


if __name__ == "__main__":
    main(Path(sys.argv[1]).absolute(), set(sys.argv[2:]))
