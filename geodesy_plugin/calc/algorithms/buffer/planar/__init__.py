"""The exact buffers of small features, in their tangent planes. Points are complex numbers here.

In a plane the offset curve is made of straight sides and circular arcs, whose crossings have closed forms. A crossing
that is no nearer to the feature than the distance is a *corner* of the outline. There one piece of the curve goes under
cover and the other comes out, so following the curve from corner to corner gives the rings.

That holds if the pieces are in general position. Wherever rounding could decide, the feature is *in doubt*, and is left
to the way that suits any feature. GEOS's own buffer is not used: it simplifies its input by up to 1% of the distance,
and can lose holes and whole parts without a sign.
"""

from .outlines import MOST_VERTICES, Outlines

__all__ = ["MOST_VERTICES", "Outlines"]
