import subprocess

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

    def references(rows):
        """The same sites, all over the world, in MGRS."""
        path = folder / f"mgrs_{rows}.csv"
        if not path.exists():
            sites = [line.split(",") for line in file(rows).read_text(encoding="utf-8").splitlines()[1:]]
            places = "".join(f"{lat} {lon}\n" for _, _, lon, lat, _ in sites)
            codes = subprocess.check_output(["GeoConvert", "-m"], input=places, text=True).split()
            lines = (f"{row},{name},{code},{height}\n" for (row, name, _, _, height), code in zip(sites, codes))
            path.write_text("id,name,mgrs,height\n" + "".join(lines), encoding="utf-8")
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
        ),
        Job(
            "Import 200,000 rows of MGRS",
            "importcoordinates",
            lambda times: {"FILE": references(ROWS * times)},
            "geodesy:importcoordinates",
            2,
            baseline_parameters=lambda: {"FILE": file(ROWS)},
            grows=False,
        ),
    ]
