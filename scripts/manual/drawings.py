"""Drawings of the ideas that words carry badly. Their shapes and numbers come from the tools."""

from __future__ import annotations

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Arc, Circle, Ellipse
from qgis.core import QgsVectorLayer

from .commands import run
from .gallery import AIRPORTS, DEGREES, LINE, TINT
from .maps import BLUE, GREY, ORANGE, WIDTH, Layer, Map

_GROUND = "#d3c4a5"


def geodesic_and_rhumb_line(picture: Path) -> None:
    route = "geodesy:route -- 'START=51.47N 0.46W' 'END=33.94N 118.41W' UNITS=1"
    length = "format_number(distance, 0) || ' km'"
    layers = [
        AIRPORTS,
        Layer("geodesic.gpkg", LINE, f"'Geodesic: ' || {length} || ', the shortest way'"),
        Layer(
            "rhumb.gpkg",
            LINE | {"color": BLUE},
            f"'Rhumb line: ' || {length} || ', always at ' || round(azimuth) || '°'",
        ),
    ]
    commands = (f"{route} OUTPUT=geodesic.gpkg", f"{route} METHOD=1 OUTPUT=rhumb.gpkg")
    Map(DEGREES, (-60, 46), 140, layers, commands=commands).draw(picture)


def edges(picture: Path) -> None:
    corners = [[-120, 32], [-20, 32], [-20, 52], [-120, 52]]
    Path("box.geojson").write_text(json.dumps({"type": "Polygon", "coordinates": [[*corners, corners[0]]]}))
    Path("corners.geojson").write_text(json.dumps({"type": "MultiPoint", "coordinates": corners}))
    top = "geodesy:densify -- INPUT=top.geojson"
    Path("top.geojson").write_text(json.dumps({"type": "LineString", "coordinates": corners[2:]}))
    box = "geodesy:densify -- INPUT=box.geojson"
    layers = [
        Layer("corners.geojson", {"color": "#333333", "size": "2.4"}),
        Layer("true_top.gpkg", LINE, "'The true path'"),
        Layer("top.geojson", LINE | {"color": BLUE}, "'Straight on the layer''s map'"),
        Layer("true.gpkg", TINT | {"color": "217,84,30,40", "outline_color": ORANGE}),
        Layer("straight.gpkg", TINT | {"color": "28,95,168,40"}),
    ]
    commands = (f"{top} OUTPUT=true_top.gpkg", f"{box} OUTPUT=true.gpkg", f"{box} EDGES=1 OUTPUT=straight.gpkg")
    Map(DEGREES, (-70, 48), 125, layers, commands=commands).draw(picture)


def three_norths(picture: Path) -> None:
    """A leg at Reykjavík, given on Iceland's national grid."""
    route = "geodesy:route -- 'START=357000,408000 [EPSG:3057]' 'END=365000,411000 [EPSG:3057]' DATE=2026-07-01"
    azimuths = [_first(f"{route} NORTH={north} OUTPUT=north{north}.gpkg")["azimuth"] for north in range(3)]
    figure, (axes,) = _figure(1, 360, (-1.3, 2.1), (-0.12, 1.25))
    names = ("True north", "Grid north", "Magnetic north")
    looks = zip(names, azimuths, ("black", BLUE, ORANGE), (1.12, 1, 0.9), (0.3, 0.5, 0.7))
    for row, (name, azimuth, colour, length, radius) in enumerate(looks):
        north = azimuths[0] - azimuth
        _arrow(axes, north, length, colour)
        axes.text(*_towards(north, length + 0.03), f"{name} ", color=colour, ha="right" if row else "center")
        _arc(axes, north, azimuths[0], radius, colour)
        axes.text(1.05, 1 - 0.13 * row, f"{azimuth:.1f}° from {name.lower()}", color=colour)
    _arrow(axes, azimuths[0], 1.1, GREY)
    axes.text(*_towards(azimuths[0], 1.13), "One direction", color=GREY)
    axes.text(-1.25, -0.05, "At Reykjavík in July 2026", color=GREY)
    figure.savefig(picture)


def look_angles(picture: Path) -> None:
    dish = _first("geodesy:pointdish -- 'SITE=51.5N 0.12W' SATELLITE_LON=28.2E DATE=2026-07-01 OUTPUT=dish.gpkg")
    azimuth, elevation, skew = dish["azimuth"], dish["elevation"], dish["skew"]
    figure, (above, side, behind) = _figure(3, 360, (-1.25, 1.25), (-1.3, 1.3))

    above.set_title("From above")
    above.add_patch(Circle((0, 0), 1, fill=False, color="#cccccc"))
    _arrow(above, 0, 1, "black", "North")
    _arrow(above, azimuth, 1, ORANGE)
    above.text(*_towards(azimuth, 1.15), "To the satellite", color=ORANGE, ha="center", va="top")
    _arc(above, 0, azimuth, 0.3, BLUE)
    above.text(0.35, 0.1, f"Azimuth\n{azimuth:.1f}°", color=BLUE)

    side.set(title="From the side", xlim=(-0.25, 1.25), ylim=(-0.45, 1.11))
    side.fill_between([-0.2, 1.2], -0.25, -0.35, color=_GROUND)
    side.plot([0, 0], [-0.25, 0], color=GREY, lw=3)
    side.plot([0, 1.15], [0, 0], color="black", ls="--", lw=1)
    side.text(1.15, -0.03, "Level", ha="right", va="top")
    _arrow(side, 90 - elevation, 1.2, ORANGE)
    side.text(1.15, 0.57, "To the satellite", color=ORANGE, ha="right")
    _arc(side, 90 - elevation, 90, 0.6, BLUE)
    side.text(0.66, 0.07, f"Elevation\n{elevation:.1f}°", color=BLUE)

    behind.set_title("From behind the dish")
    behind.add_patch(Circle((0, 0), 1, facecolor="#eeeeee", edgecolor=GREY))
    behind.plot([0, 0], [-1, 1], color="black", ls="--", lw=1)
    behind.text(0.03, 1.07, "Upright")
    behind.plot(*np.transpose([_towards(skew, -0.3), _towards(skew, 0.3)]), color=ORANGE, lw=9)
    _arrow(behind, skew, 1, ORANGE)
    behind.text(0.22, -0.3, "LNB", color=ORANGE)
    _arc(behind, skew, 0, 0.7, BLUE)
    behind.text(0.06, 0.5, f"Skew\n{skew:.1f}°", color=BLUE)
    figure.savefig(picture)


def error_ellipse(picture: Path) -> None:
    """The sample bearings near their best position, in kilometres on a map that is centred there."""
    stations = "INPUT=samples/bearings.geojson AZIMUTH_FIELD=bearing AZIMUTH_ERROR=2 UNITS=1"
    fix = _first(f"geodesy:bestfix -- {stations} OUTPUT=fix.gpkg")
    centred = f"PROJ:+proj=aeqd +lon_0={fix['fix_lon']} +lat_0={fix['fix_lat']} +datum=WGS84 +units=km"
    run(f"qgis_process run geodesy:bestfix -- {stations} 'OUTPUT_CRS={centred}' OUTPUT=f.gpkg OBSERVATIONS=lines.gpkg")
    figure, (axes,) = _figure(1, 400, (-480, 480), (-210, 210))
    for line in QgsVectorLayer("lines.gpkg").getFeatures():
        x, y = np.transpose([(vertex.x(), vertex.y()) for vertex in line.geometry().vertices()])
        axes.plot(x, y, color=BLUE, lw=1)
        seen = np.flatnonzero((np.abs(x) < 400) & (np.abs(y) < 185))[0]
        axes.text(x[seen], y[seen], f"From {line['station']}", color=BLUE, ha="center", bbox={"color": "white"})
    major, minor, azimuth = fix["semi_major"], fix["semi_minor"], fix["major_az"]
    axes.add_patch(Ellipse((0, 0), 2 * major, 2 * minor, angle=90 - azimuth, facecolor="#fbe9d0", edgecolor=ORANGE))
    _arrow(axes, azimuth, major, "black")
    axes.text(*_towards(azimuth, major + 8), f"semi_major: {major:.0f} km")
    _arrow(axes, azimuth + 90, minor, "black")
    axes.text(*_towards(azimuth + 90, minor + 10), f"semi_minor: {minor:.0f} km", va="top")
    _arrow(axes, 0, 170, GREY, "North")
    _arc(axes, 0, azimuth, 65, ORANGE)
    axes.text(55, 62, f"major_az: {azimuth:.0f}°", color=ORANGE)
    axes.plot(0, 0, "o", color="#ffd92f", mec="black", ms=9, zorder=5)
    figure.savefig(picture)


def fresnel_zone(picture: Path) -> None:
    """A link of 10 km at 2.4 GHz between masts of 40 m, over a made-up hill."""
    from geodesy_toolbox.geodesy_plugin.calc import SPEED_OF_LIGHT
    from geodesy_toolbox.geodesy_plugin.calc.algorithms.terrain import fresnel_radius

    km = np.linspace(0, 10, 401)
    radius = fresnel_radius(np.array(SPEED_OF_LIGHT / 2.4e9), np.array(10_000.0), 1000 * km)
    figure, (axes,) = _figure(1, 320, (-0.3, 10.3), (-5, 66))
    axes.set_aspect("auto")
    axes.fill_between(km, 40 - radius, 40 + radius, color="#dce9f7")
    axes.plot(km, 40 - 0.6 * radius, km, 40 + 0.6 * radius, color=BLUE, ls="--", lw=1)
    axes.fill_between(km, -5, 33 * np.exp(-(((km - 6.5) / 1.1) ** 2)), facecolor=_GROUND, edgecolor="#7a6a48")
    axes.plot([0, 0, np.nan, 10, 10], [0, 40, np.nan, 0, 40], color="black", lw=3)
    axes.plot([0, 10], [40, 40], color=BLUE)
    axes.annotate("", (6.5, 33), (6.5, 40), arrowprops={"arrowstyle": "<->", "shrinkA": 0, "shrinkB": 0})
    axes.text(6.62, 35.5, "clearance")
    axes.text(3.5, 41.3, "The ray", color=BLUE, ha="center")
    axes.text(5, 52, "0.6 of the radius", color=BLUE, ha="center")
    axes.text(5, 59.5, "The first Fresnel zone", color=BLUE, ha="center")
    axes.text(6.5, 3, "Below the ray,\nbut too close:\ngrazing", ha="center")
    figure.savefig(picture)


DRAWINGS: dict[str, Callable[[Path], None]] = {
    draw.__name__.replace("_", "-"): draw
    for draw in (geodesic_and_rhumb_line, edges, three_norths, look_angles, error_ellipse, fresnel_zone)
}


def _first(command: str) -> Any:
    """The first row of a command's result."""
    return next(QgsVectorLayer(str(run(f"qgis_process run {command}").files[0])).getFeatures())


def _figure(panels: int, height: int, x: tuple[float, float], y: tuple[float, float]) -> tuple[Figure, Any]:
    figure = Figure(figsize=(WIDTH / 100, height / 100), dpi=100, layout="tight")
    row = figure.subplots(1, panels, squeeze=False)[0]
    for axes in row:
        axes.set(xlim=x, ylim=y, aspect="equal")
        axes.set_axis_off()
    return figure, row


def _towards(azimuth: float, length: float) -> tuple[float, float]:
    return length * np.sin(np.radians(azimuth)), length * np.cos(np.radians(azimuth))


def _arrow(axes: Any, azimuth: float, length: float, colour: str, name: str = "") -> None:
    style = {"arrowstyle": "-|>", "color": colour, "lw": 1.5, "shrinkA": 0, "shrinkB": 0}
    axes.annotate("", _towards(azimuth, length), (0, 0), arrowprops=style)
    axes.text(*_towards(azimuth, 1.05 * length), name, color=colour, ha="center")


def _arc(axes: Any, start: float, end: float, radius: float, colour: str) -> None:
    """An arc that runs clockwise from one azimuth to another."""
    axes.add_patch(Arc((0, 0), 2 * radius, 2 * radius, theta1=90 - end, theta2=90 - start, color=colour, lw=1.5))
