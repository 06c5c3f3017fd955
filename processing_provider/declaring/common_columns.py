"""The output fields that more than one tool writes."""

from __future__ import annotations

from ...geodesy_plugin.calc import Course, translatable
from ...geodesy_plugin.calc.support import Floats
from .columns import Column, Quantity

INPUT_ID = Column("input_id", translatable("Input id"), translatable("The id of the input feature."))
OTHER_ID = Column("other_id", translatable("Other id"), translatable("The id of the feature that it meets."))
DISTANCE = Column(
    "distance",
    translatable("Distance"),
    translatable("From the start to the end, in the distance units."),
    Quantity.LENGTH,
)
AZIMUTH = Column(
    "azimuth",
    translatable("Azimuth"),
    translatable("At the start towards the end, clockwise from north. NULL if they coincide."),
    Quantity.AZIMUTH,
)
BACK_AZIMUTH = Column(
    "back_az", translatable("Back azimuth"), translatable("The azimuth at the end towards the start."), Quantity.AZIMUTH
)
COURSE = (DISTANCE, AZIMUTH, BACK_AZIMUTH)
INPUT_DISTANCE = Column(
    "input_dist",
    translatable("Distance along input"),
    translatable("Along the input's path from its start; negative before the start."),
    Quantity.LENGTH,
)
OTHER_DISTANCE = Column(
    "other_dist", translatable("Distance along other"), translatable("The same along the other path."), Quantity.LENGTH
)
ANGLE = Column(
    "angle",
    translatable("Crossing angle"),
    translatable("Between the two paths, from 0 to 90 degrees."),
    Quantity.ANGLE,
)


def course_values(course: Course) -> dict[str, Floats]:
    """The values of the columns in COURSE."""
    return {"distance": course.distance, "azimuth": course.azimuth, "back_az": course.back_azimuth}
