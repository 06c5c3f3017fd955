"""The legs of a traverse, from text or from a table. One that cannot be read stops the run, and is named."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsFeature

from ....geodesy_plugin.calc import InputError, may_be_thousands
from ....geodesy_plugin.calc.algorithms.traverse import Calls
from ....geodesy_plugin.calc.support import wrap_azimuth
from ....geodesy_plugin.calc.text.numbers import LONGEST, read_number
from ....geodesy_plugin.notation.legs import LegText, parse_length, plain_bearing, split_leg
from ....geodesy_plugin.translation import explain
from ...declaring import tr
from ...reading import Source, values
from ...running import Job
from ...running.compass import Compass
from ...running.units import FOOT, MIL, SURVEY_FOOT
from ...support.compat import as_text, is_null

_LONGEST_LEG = 1e9  # metres
_ROUNDING = 1e-9  # the share by which a half circle's chord may exceed its diameter


class _Entry(NamedTuple):
    name: str  # what errors call the leg
    text: LegText
    label: LegText


class FieldBook:
    """The legs in their order. `source` and `features` are the table's, if they come from one."""

    def __init__(self, job: Job, compass: Compass) -> None:
        given = job.arguments
        self._job = job
        self._compass = compass
        self._names_feet = False
        self.source: Source | None = None
        self.features: list[QgsFeature] = []
        if text := given.text("LEGS").strip():
            if given.is_set("INPUT"):
                job.log.warn(given.overrides("LEGS", "INPUT"))
            self._entries = list(self._lines(given.text("LEGS")))
        elif given.is_set("INPUT"):
            self.source = Source(job, "INPUT")
            self._entries = list(self._rows(self.source))
        else:
            raise given.neither("LEGS", "INPUT")
        azimuth, distance, radius = np.reshape(list(map(self._numbers, range(len(self._entries)))), (-1, 3)).T
        if not distance.any():
            raise InputError(
                "{parameter} has no leg with a length.", parameter=given.label("LEGS" if text else "INPUT")
            )
        if self._names_feet and given.unit not in (FOOT, SURVEY_FOOT):
            feet = tr(
                "A foot is taken as 0.3048 m, in chains and rods too. For US survey feet, choose them in {parameter}.",
                parameter=given.label("UNITS"),
            )
            job.log.inform(feet)
        self.calls = Calls.with_radii(wrap_azimuth(compass.degrees(azimuth)), distance, radius)

    @property
    def as_given(self) -> dict[str, Any]:
        """The legs' own words, as the columns that label them."""
        labels = [entry.label for entry in self._entries]
        distances = [
            f"{each.distance} R={each.radius}" if turn else each.distance for each, turn in zip(labels, self.calls.turn)
        ]
        return {
            "given_az": np.array([each.bearing for each in labels], dtype=object),
            "given_dist": np.array(distances, dtype=object),
        }

    def error(self, leg: int, reason: str) -> InputError:
        return _named_error(self._entries[leg].name, reason)

    def _lines(self, text: str) -> Iterator[_Entry]:
        for number, line in enumerate(text.splitlines(), 1):
            self._job.stop_if_cancelled()
            if leg := line.partition("#")[0].strip():
                name = tr("Line {number} of the legs, '{text}'", number=number, text=leg[:LONGEST])
                with _naming(name):
                    parts = split_leg(leg, self._azimuth)
                yield _Entry(name, parts, parts)

    def _rows(self, source: Source) -> Iterator[_Entry]:
        fields = [values.required_field(self._job, source, name) for name in ("AZIMUTH_FIELD", "DISTANCE_FIELD")]
        if (radius := source.field_index("RADIUS_FIELD")) is not None:
            fields.append(radius)
        self.features = _in_order(source, [feature for batch in source.rows() for feature in batch.features])
        for number, feature in enumerate(self.features, 1):
            cells = list(map(feature.attribute, fields))
            name = tr("Leg {number} (feature id {id})", number=number, id=feature.id())
            yield _Entry(name, LegText(*map(_text, cells)), LegText(*map(_label, cells)))

    def _numbers(self, leg: int) -> tuple[float, float, float]:
        """A leg's azimuth in the run's unit, and its distance and radius in metres."""
        self._job.stop_if_cancelled()
        name, text, _ = self._entries[leg]
        with _naming(name):
            if not text.distance:
                raise InputError("It has no distance.")
            distance = self._metres(text.distance)
            if not 0 <= distance <= _LONGEST_LEG:
                raise InputError("The distance {text} is negative or too large.", text=text.distance)
            if distance and not text.bearing:
                raise InputError("It has no bearing.")
            if self._job.arguments.units.azimuth is MIL and may_be_thousands(text.bearing):
                raise InputError(
                    "In mils, '{text}' can be read in two ways. Write it without a comma.", text=text.bearing
                )
            radius = (self._metres(text.radius) if text.radius else 0) or np.inf
            if distance > 2 * abs(radius) * (1 + _ROUNDING):
                raise InputError("The chord is longer than twice the radius {text}.", text=text.radius)
            return self._azimuth(text.bearing or "0"), distance, radius

    def _azimuth(self, text: str) -> float:
        return self._compass.parse(plain_bearing(text))

    def _metres(self, text: str) -> float:
        """A length in the unit that it names, or else in the run's. Feet are US survey feet only if the run's are."""
        length = parse_length(text)
        self._names_feet |= bool(length.feet)
        unit = self._job.arguments.unit
        foot = SURVEY_FOOT if unit is SURVEY_FOOT else FOOT
        return length.value * (length.feet * foot.metres if length.feet else length.metres or unit.metres)


def _in_order(source: Source, features: list[QgsFeature]) -> list[QgsFeature]:
    """The features by ORDER_FIELD: by number, or else by text in which L2 comes before L10."""
    field = source.field_index("ORDER_FIELD")
    if field is None:
        return features
    texts = [_text(feature.attribute(field)) for feature in features]
    name = source.fields.at(field).name()
    if "" in texts:
        raise InputError(
            "'{field}' is empty in the feature with id {id}.", field=name, id=features[texts.index("")].id()
        )
    keys: list[Any] = list(map(read_number, texts))
    if None in keys:
        keys = [[int(part) if odd % 2 else part for odd, part in enumerate(re.split(r"(\d+)", text))] for text in texts]
    order = sorted(range(len(features)), key=keys.__getitem__)
    for _, (first, *same) in groupby(order, keys.__getitem__):
        if same:
            raise InputError(
                "The features with ids {one} and {other} both have {value} in '{field}', so their order is in doubt.",
                one=features[first].id(),
                other=features[same[0]].id(),
                value=texts[first],
                field=name,
            )
    return [features[row] for row in order]


def _text(value: Any) -> str:
    return "" if is_null(value) else as_text(value).strip()


def _label(value: Any) -> str:
    """A cell as text, without the last digits of a number that was calculated."""
    return f"{value:.4f}".rstrip("0").rstrip(".") if isinstance(value, float) else _text(value)


def _named_error(name: str, reason: str) -> InputError:
    return InputError("{parameter}: {reason}", parameter=name, reason=reason)


@contextmanager
def _naming(name: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise _named_error(name, explain(error)) from None
