"""Azimuths as the user gives and wants them: in which unit, and from which north. Calculations use true degrees."""

from __future__ import annotations

import re
from functools import partial

import numpy as np

from ...geodesy_plugin.calc import (
    Course,
    InputError,
    MagneticField,
    MagneticModel,
    Points,
    decimal_year,
    magnetic_model,
    magnetic_years,
    may_be_thousands,
    parse_angle,
    parse_number,
)
from ...geodesy_plugin.calc.support import Bools, Floats, wrap_azimuth
from ...geodesy_plugin.calc.text.numbers import tidy
from ...geodesy_plugin.translation import tr
from ..crs import DatumShift
from ..crs.frame import Frame
from ..crs.grid_north import grid_north
from .amounts import number_text
from .job import Job
from .problems import Rejecting
from .units import AZIMUTH_UNITS, NORTH_NAMES, AzimuthUnit, North

_CAUTION_NANOTESLA = 6000  # The magnetic model's authors advise caution below this horizontal field.
_DEGREES, _GONS, _MILS = AZIMUTH_UNITS
_MARK_OF_DEGREES = re.compile(r"[°'d]|^[ns]", re.IGNORECASE)
# A grad is a gon in English, and a degree in German.
_NAMED_UNIT = re.compile(
    r"(.*\d)\s*(?:(?P<gons>gons?|gradians?|grads|g|ᵍ)|(?P<grad>grad)|(?P<mils>mils?)|degrees?)\.?", re.IGNORECASE
)


def in_caution_zone(field: MagneticField) -> Bools:
    """Where a compass still works, but poorly."""
    return (field.horizontal < _CAUTION_NANOTESLA) & ~np.isnan(field.usable_declination)


class Compass:
    """The run's AZIMUTH_UNITS and NORTH, for places in a frame. The log names them, unless both are the defaults.

    Grid north is that of the frame's own map, unless `grid` is another.
    """

    def __init__(self, job: Job, frame: Frame, grid: Frame | None = None) -> None:
        self._log, self._frame, self._grid = job.log, frame, grid or frame
        self._shifts = job.context.transformContext()
        self._unit, self._north = job.arguments.units.azimuth, job.arguments.units.north
        self.fixed_north = 0.0 if self.is_true else None  # its true azimuth, if that is the same everywhere
        north = tr(NORTH_NAMES[self._north])
        if self._north != North.MAGNETIC:
            _warn_of_unused_settings(job)
        if self._north == North.GRID:
            north += f" ({self._grid.crs.userFriendlyIdentifier()})"
            if self._grid.degrees_per_unit:
                self._log.warn(tr("The CRS is geographic, so its grid north is true north."))
        elif self._north == North.MAGNETIC and job.arguments.is_set("DECLINATION"):
            self.fixed_north = declination = _typed_declination(job)
            angle = f"{number_text(abs(declination), 2)}° {'W' if declination < 0 else 'E'}"
            north += " " + tr("(the given declination of {angle}, and no model)", angle=angle)
        elif self._north == North.MAGNETIC:
            self._model = _model_for(job, frame)
            self._year = decimal_year(job.arguments.date)
            north += f" ({self._model.name}, {job.arguments.date.isoformat()})"
        if not (self.is_true and self._unit is _DEGREES):
            self._log.inform(tr("Azimuth units: {unit}. North: {north}.", unit=tr(self._unit.name), north=north))

    @property
    def is_true(self) -> bool:
        return self._north == North.TRUE

    def parse(self, text: str) -> float:
        """Read an azimuth in the run's unit. A degree sign and quadrant letters mean degrees."""
        if named := _NAMED_UNIT.fullmatch(text.strip()):
            if named["grad"] and self._unit is not _GONS:
                raise InputError("'{text}' could be in degrees or in gons. Write ° or gon.", text=text)
            unit = _GONS if named["gons"] or named["grad"] else _MILS if named["mils"] else _DEGREES
            return self._number(named[1], unit) * unit.degrees / self._unit.degrees
        # Without such a mark, 16-00 is more likely 1600 mils than 16°, and 45 30 could be 45.30 gons.
        if self._unit is _DEGREES or _MARK_OF_DEGREES.search(tidy(text)):
            return parse_angle(text, "azimuth") / self._unit.degrees
        return self._number(text, self._unit)

    def _number(self, text: str, unit: AzimuthUnit) -> float:
        if unit is _MILS and may_be_thousands(text.strip()):
            self._log.warn_once(
                "comma", tr("In mils such as {text}, the comma was read as the decimal mark.", text=text)
            )
        return parse_number(text)

    def degrees(self, given: Floats) -> Floats:
        """Convert azimuths from the run's unit to degrees, still from its north."""
        degrees = given * self._unit.degrees
        if (beyond := np.abs(degrees) > 360 + 1e-9).any():
            doubt = tr(
                "The azimuth {value:g} is more than a full circle of {circle:g}. Check AZIMUTH_UNITS.",
                value=given[beyond][0],
                circle=360 / self._unit.degrees,
            )
            self._log.warn_once("full circle", doubt)
        return degrees

    def to_true(self, batch: Rejecting, given: Floats, lon: Floats, lat: Floats) -> Floats:
        """One azimuth for each row, as true degrees. A row is rejected where there is no such north."""
        north = self.north_at(lon, lat)
        batch.reject(np.isnan(north) & ~np.isnan(given), self.no_north())
        return self.degrees(given) + north

    def from_true(self, azimuth: Floats, lon: Floats, lat: Floats) -> Floats:
        """True degrees as degrees from the run's north. The output converts the unit."""
        return azimuth if self.is_true else wrap_azimuth(azimuth - self.north(lon, lat))

    def course(self, course: Course, start: Points, end: Points) -> Course:
        return course._replace(
            azimuth=self.from_true(course.azimuth, start.lon, start.lat),
            back_azimuth=self.from_true(course.back_azimuth, end.lon, end.lat),
        )

    def north(self, lon: Floats, lat: Floats) -> Floats:
        """The true azimuth of the run's north. NaN, with a warning, where there is none."""
        north = self.north_at(lon, lat)
        if (lost := np.isnan(north) & ~np.isnan(lon + lat)).any():
            place = self._first_place(lon[lost], lat[lost])
            null = tr("Azimuths are NULL where {cause}, as at {place}.", cause=self.no_north(), place=place)
            self._log.warn_once("no north", null)
        return north

    def north_anywhere(self, lon: Floats, lat: Floats) -> Floats:
        """Like `north`, for places that a search merely tries: it never warns, and is never NaN."""
        return np.nan_to_num(self.north_at(lon, lat, is_checked=False))

    def north_at(self, lon: Floats, lat: Floats, *, is_checked: bool = True) -> Floats:
        """Like `north`, for a caller that deals with NaN itself. Unchecked, a magnetic pole is no obstacle."""
        if self.fixed_north is not None:
            return np.full(len(lon), self.fixed_north)
        # Pairs repeat their places many times.
        known = ~np.isnan(lon + lat)
        places, place = np.unique(lon[known] + 1j * lat[known], return_inverse=True)
        north = np.full(len(lon), np.nan)
        if self._north == North.GRID:
            on_grid = DatumShift(self._frame, self._grid, self._shifts)(places.real, places.imag)
            north[known] = grid_north(self._grid, *on_grid)[place]
        else:
            north[known] = self._declination(places.real, places.imag, is_checked)[place]
        return north

    def _declination(self, lon: Floats, lat: Floats, is_checked: bool) -> Floats:
        field = self._model.field(Points.at(self._frame.to_greenwich(lon), lat), self._year)
        if not is_checked:
            return field.declination
        if (weak := in_caution_zone(field)).any():
            caution = tr(
                "Places such as {place} are in the caution zone around a magnetic pole, where a compass is poor.",
                place=self._first_place(lon[weak], lat[weak]),
            )
            self._log.warn_once("caution zone", caution)
        return field.usable_declination

    def no_north(self) -> str:
        """Why a place can lack the run's north."""
        if self._north == North.GRID:
            return tr("the place is off the map, and so has no grid north")
        return tr("a magnetic pole is too near for a compass")

    def _first_place(self, lon: Floats, lat: Floats) -> str:
        return f"({self._frame.to_greenwich(lon)[0]:.4f} {lat[0]:.4f})"


def _typed_declination(job: Job) -> float:
    """DECLINATION in degrees, whatever the azimuth unit. It is written like a longitude, such as 4°30' W."""
    declination = job.arguments.number("DECLINATION", partial(parse_angle, axis="longitude"))
    if abs(declination) > 180:
        raise InputError("{parameter} must be from -180 to 180 degrees.", parameter=job.arguments.label("DECLINATION"))
    return declination


def _model_for(job: Job, frame: Frame) -> MagneticModel:
    date = job.arguments.date
    if not frame.ellipsoid.is_earth:
        raise InputError("Magnetic north is known only on the Earth. Choose true or grid north.")
    model = magnetic_model(decimal_year(date))
    if model is None:
        first, last = magnetic_years()
        raise InputError(
            "The magnetic models cover {first} to {last}, so they have no north for {date}. "
            "If you know the declination, give it in {parameter}.",
            first=first,
            last=last,
            date=date.isoformat(),
            parameter=job.arguments.label("DECLINATION"),
        )
    return model


def _warn_of_unused_settings(job: Job) -> None:
    """Warn of a date or a declination without magnetic north, since the user then most likely meant that north."""
    given = job.arguments
    for name in filter(given.is_set, ("DATE", "DECLINATION")):
        job.log.warn(
            tr(
                "{parameter} is ignored, because {other} is not magnetic north.",
                parameter=given.label(name),
                other=given.label("NORTH"),
            )
        )
