"""Geodesy on arrays, with numpy and pyproj.Geod and without QGIS.

Terms used throughout:

- Angles are degrees, longitude before latitude. Lengths are metres.
- A *figure* is the sphere or ellipsoid that is measured on.
- An *azimuth* runs clockwise from true north, in [0, 360), and is measured at the start towards the end.
  A *back azimuth* is measured at the end towards the start.
- The *inverse* problem finds the distance and azimuths between two points. The *direct* problem finds the point
  at a distance and azimuth from another.
- NaN stands for "no such value", such as the azimuth between coincident points.
"""
