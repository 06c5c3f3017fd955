"""Files as they were published. The right values are cut from them here, each by its own known layout."""

import csv

import numpy as np
import pytest

from support.coordinate_files import imported_file
from support.reference import reference


def lines_of(name, encoding="utf-8"):
    return reference(f"tables/{name}").read_text(encoding=encoding).splitlines()


def imported(name, **options):
    return imported_file(reference(f"tables/{name}"), **options)


@pytest.mark.parametrize(
    "name, separator, skipped, x, y, by_number",
    [
        ("ibtracs.csv", ",", 2, 10, 9, False),
        ("geonames_cities.txt", "\t", 0, 6, 5, True),
        ("openflights_airports.dat", ",", 0, 8, 7, True),
    ],
)
def test_delimited_files(name, separator, skipped, x, y, by_number):
    rows = list(csv.reader(lines_of(name)[skipped:], delimiter=separator))
    result = imported(name, **({"X_FIELD": str(x), "Y_FIELD": str(y)} if by_number else {}))
    assert result.xy.tolist() == [[float(row[x - 1]), float(row[y - 1])] for row in rows]
    assert (len(result.names), result.warnings) == (len(rows[0]), "")


@pytest.mark.needs_qgis
def test_noaa_stations():
    rows, result = lines_of("noaa_isd_history.txt")[22:], imported("noaa_isd_history.txt")
    assert result.names == [
        "USAF",
        "WBAN",
        "STATION NAME",
        "CTRY",
        "ST",
        "CALL",
        "LAT",
        "LON",
        "ELEV(M)",
        "BEGIN",
        "END",
    ]
    assert result["STATION NAME"] == [row[13:42].strip() or None for row in rows]
    assert [None if each.isNull() else tuple(each.asPoint()) for each in result.geometries] == [
        (float(row[65:73]), float(row[57:64])) if row[57:64].strip() else None for row in rows
    ]


def test_dwd_stations():
    rows, result = lines_of("dwd_stations.txt", "cp1252")[2:], imported("dwd_stations.txt")
    assert result.xy.tolist() == [[float(row[51:60]), float(row[40:50])] for row in rows]
    assert result["Stationsname"] == [row[61:102].strip() for row in rows]
    assert result["Bundesland"] == [row[102:].strip() for row in rows]


def test_paris_trees():
    pairs = [row.split(";")[-1].split(", ") for row in lines_of("paris_trees.csv")[1:]]
    assert imported("paris_trees.csv").xy.tolist() == [[float(lon), float(lat)] for lat, lon in pairs]


@pytest.mark.parametrize("options", [{}, {"X_FIELD": "2"}, {"X_FIELD": "coordinates"}])
def test_time_zones(options):
    def degrees(text, digits):
        return int(text[0] + "1") * (
            int(text[1:digits]) + int(text[digits:][:2]) / 60 + int(text[digits + 2 :] or 0) / 3600
        )

    pairs = [row.split("\t")[1] for row in lines_of("zone1970.tab") if not row.startswith("#")]
    result = imported("zone1970.tab", **options)
    expected = [(degrees(pair[len(pair) // 2 :], 4), degrees(pair[: len(pair) // 2], 3)) for pair in pairs]
    np.testing.assert_allclose(result.xy, expected, rtol=0, atol=1e-12)
    assert (len(result), result["TZ"][0], result.warnings) == (312, "Europe/Andorra", "")
