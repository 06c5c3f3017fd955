"""Runs the Python functions where QGIS cannot be imported. Usage: as_in_python.py FILE, which has pickled arguments."""

import pickle
import sys
from pathlib import Path


def answers(wkb, crs, metres, places):
    import shapely

    import geodesy_toolbox as gt

    near = gt.Index(wkb, crs=crs).nearest(shapely.points(places))
    return {
        "length": gt.length(wkb, crs=crs).tolist(),
        "area": gt.area(wkb, crs=crs).tolist(),
        "centroid": shapely.get_coordinates(gt.centroid(wkb, crs=crs)).tolist(),
        "vertices": shapely.get_num_coordinates(gt.densify(wkb, metres, crs=crs)).tolist(),
        "zone": shapely.area(gt.buffer(wkb, metres, crs=crs)).tolist(),
        "distance": near.distance.tolist(),
    }


if __name__ == "__main__":
    sys.modules.update(qgis=None, PyQt5=None, osgeo=None)
    file = Path(sys.argv[1])
    file.write_bytes(pickle.dumps(answers(*pickle.loads(file.read_bytes()))))
