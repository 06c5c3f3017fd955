"""A place that was clicked on the map or typed, for the tools that need no input layer."""

from __future__ import annotations

import re
from contextlib import suppress

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsProperty

from ...geodesy_plugin.calc import InputError
from ...geodesy_plugin.calc.geometry import decode, encode_points
from ...geodesy_plugin.calc.support import Floats
from ...geodesy_plugin.notation.places import parse_place
from ...geodesy_plugin.notation.references import sound_reference
from ...geodesy_plugin.notation.utm import Utm
from ...geodesy_plugin.notation.utm_projection import GridPoint
from ...geodesy_plugin.translation import explain, tr
from ..crs import DatumShift
from ..crs.frame import Frame, no_way_to_the_datum
from ..crs.place_text import REAL, map_point, place_text
from ..running.amounts import number_text
from ..running.job import Job
from .batches import PointBatch

_BARE_X_Y = re.compile(rf"{REAL},{REAL}")


def lon_lat_frame() -> Frame:
    return Frame(QgsCoordinateReferenceSystem("EPSG:4326"))


def frame_for_places(job: Job) -> Frame:
    """The frame of degrees for a run's places: WGS 84, unless one was clicked on the map of another body."""
    for definition in job.arguments.tool.parameterDefinitions():
        with suppress(InputError):  # Reading the place reports it, with its parameter.
            if definition.type() == "point" and not (own := place_frame(job, definition.name())).ellipsoid.is_earth:
                return Frame(own.datum.lon_lat)
    return lon_lat_frame()


def typed_place(job: Job, parameter: str, frame: Frame | None = None) -> PointBatch:
    """A place as one row in a frame of degrees, or in `lon_lat_frame`. The log repeats it, so that a slip is seen."""
    label = job.arguments.tool.parameterDefinition(parameter).description()
    frame = frame or lon_lat_frame()
    if not (text := _text(job, parameter)):
        raise job.arguments.missing(parameter)
    try:
        point = map_point(text)
        own = place_frame(job, parameter) if point else frame
        lon, lat = _located(job, (point.x, point.y) if point else _degrees(job, text), own, frame)
    except InputError as error:
        raise InputError(
            "{parameter}: {reason}", parameter=job.arguments.label(parameter), reason=explain(error)
        ) from None
    job.log.inform(f"{label}: {with_hemispheres(lon, lat)}")
    if own.crs != frame.crs:
        crs = own.crs.userFriendlyIdentifier() if own.crs.authid() else own.crs.toProj()
        job.log.inform(tr("{place} was read as x and y in {crs}.", place=label, crs=crs))
    problems = job.problems_of(label, is_single=True)
    return PointBatch([QgsFeature(1)], problems, None, decode(encode_points(np.array([[lon, lat]]))), frame)


def place_on_layer(job: Job, parameter: str, frame: Frame) -> tuple[Floats, Floats]:
    """A place in a layer's frame, where QGIS draws it on that layer's map."""
    own = frame_for_places(job) if frame.ellipsoid.is_earth else Frame(frame.datum.lon_lat)
    place = typed_place(job, parameter, own).vertices
    lon, lat = place.lon, place.lat
    if point := map_point(_text(job, parameter)):
        own = place_frame(job, parameter)
        lon, lat = own.to_lonlat(np.array([point.x]), np.array([point.y]))
    lon, lat = job.shift(own, frame)(lon, lat)
    if np.isnan(lon[0]):
        raise InputError(
            "{parameter}: {reason}", parameter=job.arguments.label(parameter), reason=no_way_to_the_datum()
        )
    return lon, lat


def require_place(batch: PointBatch) -> None:
    """End the run if a place was rejected, since there is no other row to go on with."""
    batch.problems.any_usable = bool(batch.usable.all())
    batch.problems.require_usable()


def place_frame(job: Job, parameter: str) -> Frame:
    """The CRS that a place was given in, which for UTM or MGRS is its zone."""
    text = _text(job, parameter)
    point = map_point(text)
    if point is None:
        reference = sound_reference(text)
        grid_point = reference.point() if isinstance(reference, Utm) else reference
        return (
            Frame(QgsCoordinateReferenceSystem(f"EPSG:{grid_point.epsg}"))
            if isinstance(grid_point, GridPoint)
            else lon_lat_frame()
        )
    crs = QgsCoordinateReferenceSystem(point.crs)
    if not crs.isValid():
        raise InputError("{parameter} is not a known CRS.", parameter=f"'{point.crs}'")
    return Frame(crs)


def in_crs_of_place(job: Job, parameter: str, frame: Frame, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
    """The x and y of some places in the CRS that a parameter was given in, by the way that its own place came."""
    own, shifts = place_frame(job, parameter), job.context.transformContext()
    if map_point(_text(job, parameter)) and (shown := _map_on_the_way(job, own, frame)):
        frame, (lon, lat) = shown, DatumShift(frame, shown, shifts)(lon, lat)
    return own.from_lonlat(*DatumShift(frame, own, shifts)(lon, lat))


def with_hemispheres(lon: float, lat: float) -> str:
    north, east = (number_text(abs(degrees), 6) for degrees in (lat, lon))
    return f"{north}° {'S' if round(lat, 6) < 0 else 'N'}, {east}° {'W' if round(lon, 6) < 0 else 'E'}"


def _text(job: Job, parameter: str) -> str:
    """A place as text. QGIS's own reading would give 0,0 for whatever it does not understand."""
    value = job.arguments.parameters.get(parameter)
    if isinstance(value, QgsProperty):
        value = value.value(job.context.expressionContext())[0]
    project = job.context.project()
    return place_text(value, project.crs() if project else QgsCoordinateReferenceSystem())


def _located(job: Job, point: tuple[float, float], own: Frame, frame: Frame) -> tuple[float, float]:
    x, y = np.array([point]).T
    lon, lat = own.to_lonlat(x, y)
    if shown := _map_on_the_way(job, own, frame):
        # QGIS goes straight from one CRS to the other, which need not end where the way through WGS 84 does.
        lon, lat = DatumShift(shown, frame, job.context.transformContext())(*job.shift(own, shown)(lon, lat))
    else:
        lon, lat = job.shift(own, frame)(lon, lat)
    if np.isnan(lon[0]):
        raise InputError("({x}, {y}) is not a place in {crs}.", x=x[0], y=y[0], crs=own.crs.userFriendlyIdentifier())
    return frame.to_greenwich(lon).item(), lat.item()


def _map_on_the_way(job: Job, own: Frame, frame: Frame) -> Frame | None:
    """The map on which a place must lie where QGIS draws it: that of the terrain, or else that of the result.

    There is none if the place needs no detour from its `own` CRS to `frame`.
    """
    terrain = getattr(job.arguments.tool, "terrain", None)
    crs = terrain.crs if terrain else job.arguments.output_crs(QgsCoordinateReferenceSystem())
    return Frame(crs) if crs.isValid() and frame.crs not in (own.crs, crs) else None


def _degrees(job: Job, text: str) -> tuple[float, float]:
    """Read a place in degrees. QGIS writes x,y without a space, and web maps latitude, longitude with one."""
    place = parse_place(text)
    lon, lat = place.lon, place.lat
    for remark in place.remarks:
        job.log.remark(remark)
    if place.by_custom:
        if _BARE_X_Y.fullmatch(text):
            lon, lat = lat, lon
        doubt = tr(
            "'{text}' does not say which number is the latitude, and was read as {place}. "
            "Add N or S and E or W to be sure.",
            text=text,
            place=with_hemispheres(lon, lat),
        )
        job.log.warn(doubt)
        _warn_of_opposite_orders(job)
    return lon, lat


def _warn_of_opposite_orders(job: Job) -> None:
    in_doubt = {}  # a text for each order, by whether its longitude comes first
    for definition in job.arguments.tool.parameterDefinitions():
        with suppress(InputError):
            if definition.type() == "point" and parse_place(text := _text(job, definition.name())).by_custom:
                in_doubt[bool(_BARE_X_Y.fullmatch(text))] = text
    if len(in_doubt) == 2:
        warning = tr(
            "The places were read in opposite orders: '{spaced}' with the latitude first, but '{unspaced}', which "
            "has no space, with the longitude first. One of them is probably wrong.",
            spaced=in_doubt[False],
            unspaced=in_doubt[True],
        )
        job.log.warn_once("opposite orders", warning)
