"""Exact buffers in each feature's conformal plane, whose points are complex numbers here.

The disc round a vertex is a disc there too, and the zone along a short segment is the *capsule* that joins two. So the
offset curve is made of straight sides and circular arcs, whose crossings have closed forms. A crossing that lies in no
capsule is a *corner* of the outline. There one piece of the curve goes under cover and the other comes out, so
following the curve from corner to corner gives the rings.

That holds if the pieces are in general position. Wherever rounding could decide, the feature is *in doubt*, and is left
to the way that suits any feature. GEOS's own buffer is not used: it simplifies its input by up to 1% of the distance,
and can lose holes and whole parts without a sign.
"""

from .features import planar_buffers

__all__ = ["planar_buffers"]
