"""Everything within a distance of points, lines and polygons, along the surface.

Walk round a feature, and keep the distance at right angles to it: that traces its *rim*. The buffer's outline is part
of the rim, whatever the distance. So the rim divides the globe into faces that are each wholly in or out, and the
distance of one point settles which. Nothing depends on the way a ring runs, or on how the rim loops.

Most of a coast's rim lies deep inside the buffer. It is dropped early, since finding its crossings is what takes time.
"""

from .offset_curves import check_rims, discs, exposed_rims, gives_a_disc
from .stereographic import Planes
from .tolerances import Margins
from .zones import Zones

__all__ = ["Margins", "Planes", "Zones", "check_rims", "discs", "exposed_rims", "gives_a_disc"]
