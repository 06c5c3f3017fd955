"""Everything within a distance of points, lines and polygons, along the surface.

Walk round a feature, and keep the distance at right angles to it: that traces its *offset curve*. The buffer's outline
is part of the offset curve, whatever the distance. So the offset curve divides the globe into faces that are each
wholly in or out, and the distance of one point settles which. Nothing depends on the way a ring runs, or on how the
offset curve loops.

Most of a coast's offset curve lies deep inside the buffer. It is dropped early, since finding its crossings is what
takes time.
"""

from .offset_curves import check_offset_curves, discs, gives_a_disc, offset_curves
from .stereographic import StereographicPlanes
from .tolerances import Tolerances
from .zones import Zones

__all__ = [
    "StereographicPlanes",
    "Tolerances",
    "Zones",
    "check_offset_curves",
    "discs",
    "gives_a_disc",
    "offset_curves",
]
