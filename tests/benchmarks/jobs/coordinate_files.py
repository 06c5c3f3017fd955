import numpy as np

from support.reference import random_places

from . import Job

ROWS = 200_000


def jobs(folder):
    def file(rows):
        path = folder / f"sites_{rows}.csv"
        if not path.exists():
            places = enumerate(zip(*random_places(np.random.default_rng(3), rows)))
            with path.open("w", encoding="utf-8") as text:
                text.write("id,name,lon,lat,height\n")
                text.writelines(
                    f"{row},Site {row},{lon:.6f},{lat:.6f},{row % 9000 / 10}\n" for row, (lon, lat) in places
                )
        return path

    return [
        Job(
            "Import 200,000 rows of CSV",
            "importcoordinates",
            lambda times: {"FILE": file(ROWS * times)},
            "native:createpointslayerfromtable",
            2,
            baseline_parameters=lambda: {
                "INPUT": file(ROWS),
                "XFIELD": "lon",
                "YFIELD": "lat",
                "TARGET_CRS": "EPSG:4326",
            },
        )
    ]
