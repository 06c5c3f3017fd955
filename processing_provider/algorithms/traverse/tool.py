"""The tool's parameters, and its steps."""

from __future__ import annotations

from ....geodesy_plugin.calc import Method, Ruler
from ...declaring import DRAWING, About, Tool, declare, tr, translatable
from ...reading import frame_for_places, place_frame
from ...running import Job
from ...running.compass import Compass
from .field_book import FieldBook
from .results import COLUMNS, NUMBERS, Results
from .survey import Survey


class TraverseTool(Tool):
    about = About(
        "traverse",
        translatable("Traverse from bearings and distances"),
        DRAWING,
        translatable(
            "traverse, deed, metes and bounds, parcel, survey, COGO, azimuth, bearing, legs, misclosure, closure, "
            "Bowditch, compass, declination, dead reckoning"
        ),
        translatable(
            "Plots one leg after another from a start, as a deed, a field book or a ship's log gives them. "
            "With a known end it gives the misclosure, and can spread it over the legs. "
            "A leg that cannot be read stops the run, since all later ones depend on it. "
            "For legs in a table, open the advanced parameters."
        ),
        translatable(
            "the legs N 0 E 30, due east 40 and S 53°07'48\" W 50.02 are 0.02 too long to close, which is 1 in 6001."
        ),
        COLUMNS,
        NUMBERS,
    )

    def parameters(self) -> list[declare.Parameter]:
        legs = declare.text(
            "LEGS",
            tr("Legs, or the text of a deed"),
            tr(
                "Paste a legal description in English, or give one leg on each line, such as N 45°30' E 120.5, "
                "134.5 80 or due south 4 chains. A curve has its chord and then its radius, such as R=970, which is "
                "negative if it turns left."
            ),
        )
        legs.setMultiLine(True)
        return [
            declare.place("START", tr("Start")),
            legs,
            declare.advanced(
                declare.layer(
                    "INPUT",
                    tr("Table of legs"),
                    tr("Instead of the text. One row for each leg."),
                    declare.TABLE,
                    optional=True,
                )
            ),
            declare.advanced(
                declare.field(
                    "AZIMUTH_FIELD",
                    tr("Azimuth field"),
                    tr("Clockwise from north. Numbers, or text such as N 45°30' E."),
                    suggest=f"{declare.AZIMUTH_NAMES};direction|course",
                )
            ),
            declare.advanced(
                declare.field(
                    "DISTANCE_FIELD",
                    tr("Distance field"),
                    tr("Level distances, in the distance units. For a curve, its chord."),
                    suggest="distance|dist;length",
                )
            ),
            declare.advanced(
                declare.field("ORDER_FIELD", tr("Order field"), tr("Without it, the legs follow the table's order."))
            ),
            declare.advanced(
                declare.field(
                    "RADIUS_FIELD",
                    tr("Radius field"),
                    tr("For curves, which are the shorter arc. A positive radius turns right. Empty or 0 is straight."),
                )
            ),
            declare.units(),
            declare.choice(
                "MERIDIAN",
                tr("Azimuths count from"),
                tr("Meridians converge, so the two differ by half a minute of arc for each km east, at latitude 45°."),
                [
                    tr("North at each station, as on a compass"),
                    tr("North at the start, as on a deed or a plane survey"),
                ],
            ),
            declare.flag("CLOSED", tr("It should end at its start"), tr("Gives the misclosure and the area.")),
            declare.place("END", tr("Known end"), optional=True),
            declare.choice(
                "ADJUST",
                tr("Adjustment"),
                tr("The compass rule corrects each leg by a share of the misclosure that follows its length."),
                [tr("None"), tr("Compass (Bowditch) rule")],
            ),
            declare.advanced(declare.path_method()),
            declare.advanced(
                declare.height(
                    "HEIGHT",
                    tr("Mean height of the ground"),
                    tr("Above the ellipsoid, to which distances are reduced from there."),
                    0,
                )
            ),
            declare.height_units(),
            declare.advanced(declare.max_length()),
            declare.output_crs(),
            *declare.compass(is_input=True),
            *declare.earth_model(),
            declare.output(tr("Legs"), declare.LINES),
            declare.optional_output(
                "OUTLINE",
                tr("Outline"),
                tr("All legs as one line, or as a polygon if closed, with length, misclosure, precision and area."),
                declare.ANY_GEOMETRY,
            ),
        ]

    def execute(self, job: Job) -> None:
        given = job.arguments
        frame = frame_for_places(job)
        ruler = Ruler(given.ellipsoid(frame.ellipsoid), Method(given.option("METHOD")))
        compass = Compass(job, frame, grid=place_frame(job, "START"))
        survey = Survey(job, ruler, compass)
        job.stage(0, 0.2)
        book = FieldBook(job, compass)
        results = Results(job, frame, book)
        job.stage(0.2, 0.7)
        traverse = survey.traverse(book)
        job.stage(0.7, 1)
        results.write(traverse, survey.scale)
