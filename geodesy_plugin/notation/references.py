"""Grid references of any system that is read: MGRS, UTM and Maidenhead."""

from __future__ import annotations

from contextlib import suppress

from ..calc import InputError
from ..calc.text.numbers import tidy
from .maidenhead import Locator, read_locator
from .mgrs import read_mgrs
from .utm import BandOrHemisphere, Utm, read_utm
from .utm_projection import GridPoint


def read_reference(text: str) -> GridPoint | Utm | Locator | None:
    """The reference in a text, if it has the shape of one. A malformed one raises an error that names its fault.

    MGRS gives a point. UTM is left as it was written, since its S may need other references to be understood.
    """
    text = tidy(text)
    return read_mgrs(text) or read_utm(text) or read_locator(text)


def sound_reference(text: str) -> GridPoint | Utm | Locator | None:
    """The reference in a text, unless it is malformed."""
    try:
        reference = read_reference(text)
        if isinstance(reference, Utm):
            with suppress(BandOrHemisphere):
                reference.point()
    except InputError:
        return None
    return reference


def looks_like_a_reference(text: str) -> bool:
    """Whether a text has the shape of a reference, be it sound or malformed."""
    try:
        return read_reference(text) is not None
    except InputError:
        return True
