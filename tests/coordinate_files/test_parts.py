"""Coordinates that are spread over columns."""

import pytest

from support.coordinate_files import Refusal, assert_points, imported, whole_log


@pytest.mark.parametrize(
    "text",
    [
        "INDEX,LATITUDE,N/S,LONGITUDE,E/W\n1,33.5,S,70.6,W",
        "INDEX,LATITUDE,NS,LONGITUDE,EW\n1,33.5,S,70.6,W",
        "INDEX,LATITUDE,Hemisphere,LONGITUDE,Hemisphere\n1,33.5,S,70.6,W",
        "INDEX,LATITUDE,N/S,LONGITUDE,E/W\n1,-33.5,S,-70.6,W",
        "lat,lon,name,E/W,N/S\n33.5,70.6,A,West,South",
        "lat,lat_dir,lon,lon_dir\n33.5,S,70.6,W",
        "GPSLatitudeRef,GPSLatitude,GPSLongitudeRef,GPSLongitude\nS,33.5,W,70.6",
        "lat,a,lon,b\n33.5,s,70.6,w",
        "lat,lon,a,b\n33.5,70.6,S,W",
        "a,lat,b,lon\nS,33.5,W,70.6",
        "lat,lon,hemisphere\n33.5,70.6,SW",
        "lat,lon,lat_sign,lon_sign\n33.5,70.6,-1,-1",
        "lat,ns,lon,ew\n3330.0000,S,07036.0000,W",
        "lat,ns,lon,ew\n33°30',Sur,70°36',Oeste",
        "Latitud Sur;Longitud Oeste\n33,5;70,6",
        "Latitud (S);Longitud (O)\n33,5;70,6",
        "Lat (°S),Lon (°W)\n33°30',70°36'",
        "Latitud Sur;Longitud Oeste\n-33,5;-70,6",
        "Южная широта;Западная долгота\n33,5;70,6",
        "南纬,西经\n33.5,70.6",
        "lat,ns,lon,ew\n3.35E+01,S,7.06e1,W",
        "lat,lon\n(S),(W)\n33.5,70.6",
        "lat,lon\ndegrees_south,degrees_west\n33.5,70.6",
    ],
)
def test_a_hemisphere_outside_the_cell(text):
    assert_points(imported(text), (-70.6, -33.5))


def test_named_columns_keep_their_hemispheres():
    text = "B,N/S,L,E/W\n33.5,S,70.6,W\n1,N,2,E"
    assert_points(imported(text, X_FIELD="L", Y_FIELD="B"), (-70.6, -33.5), (2, 1))
    assert_points(imported("$GPGLL,4038.4,N,07346.8,W,A", X_FIELD="4", Y_FIELD="2"), (-73.78, 40.64))


@pytest.mark.parametrize(
    "text",
    [
        "name,lat,lat_min,lon,lon_min\nA,40,38.4,-73,46.8",
        "lat_deg,lon_deg,lat_min,lon_min\n40,-73,38.4,-46.8",
        "Station,Latitude,,,,Longitude,,,\nA,40,38,24,N,73,46,48,W",
        "Station,Latitude,,,,Longitude,,,\n,deg,min,sec,,deg,min,sec,\nA,40,38,24,N,73,46,48,W",
        '"LatD", "LatM", "LatS", "NS", "LonD", "LonM", "LonS", "EW"\n 40, 38, 24, "N", 73, 46, 48, "W"',
        "LATDEG,LATMIN,LATSEC,LONGDEG,LONGMIN,LONGSEC\n40,38,24,-73,46,48",
        "Lat;Min;Lon;Min\n40°;38,4' N;73°;46,8' W",
        "lat,a,b,lon,c,d\n40,38.4,N,73,46.8,W",
        "lat,lon\n403824N,0734648W",
        "lat,lon\n4038.4000N,07346.8000W",
    ],
)
def test_minutes_and_seconds(text):
    result = imported(text)
    assert_points(result, (-73.78, 40.64))
    assert not result.warnings


def test_the_sign_of_zero_degrees_is_kept():
    assert_points(imported("lat,lat_min,lon,lon_min\n-0,30,0,-15"), (-0.25, -0.5))


def test_the_log_names_every_part():
    log = whole_log(imported("lat,N/S,lon,E/W\n0030,N,00130,W"))
    assert "x from 'lon', 'E/W', y from 'lat', 'N/S'" in log
    assert "packed degrees and minutes" in log


@pytest.mark.parametrize(
    "text, options",
    [
        ("lat,lon,lat_min,lat_max,lon_min,lon_max\n40,10,39,41,9,11", {}),
        ("lat,lon,depth,count\n40,10,33,5", {}),
        ("lat,lon,active\n40,10,N", {}),
        ("Lat (-S),Lon (West is negative)\n40,10", {}),
        ("s_lat,s_lon\n40,10", {}),
        ("south_lat,north_lat,west_lon,east_lon\n40,41,10,11", {"X_FIELD": "west_lon", "Y_FIELD": "south_lat"}),
    ],
)
def test_neighbours_that_are_no_parts(text, options):
    result = imported(text, **options)
    assert_points(result, (10, 40))
    assert not result.warnings


@pytest.mark.parametrize("text, left", [("lat,lon,wind\n40,10,W", "wind"), ("lat,a,lon,b\n40,5,10,6", "a")])
def test_a_doubtful_neighbour_is_left_with_a_warning(text, left):
    result = imported(text)
    assert_points(result, (10, 40))
    assert f"'{left}' looks like a part" in result.warnings


@pytest.mark.parametrize(
    "text, cause",
    [
        ("lat,ns,lon,ew\n1,S,2,W\n3,,4,W", "hemisphere of 'lat' is missing"),
        ("lat,ns,lon,ew\n1,S,2,W\n3N,S,4,W", "at odds"),
        ("lat,ns,lon,ew\n0100,S,00200,W\n5130.5,N,130.5,W", "zeros may be lost"),
        ("lat,lat_min,lon,lon_min\n-1,0,-2,0\n-1,0,-2,0\n3,61,4,0", "'lat' cannot be read"),
        ("lat,lon\n1S,2W\n95N,4W", "such as 40.64, 40°38'24\"N"),
    ],
)
@pytest.mark.needs_qgis
def test_a_row_whose_parts_do_not_fit_is_unusable(text, cause):
    result = imported(text)
    assert result.geometries[0].asWkt() == "Point (-2 -1)"
    assert result.geometries[-1].isNull()
    assert cause in result.warnings
    assert "CRS" not in result.warnings


@pytest.mark.parametrize(
    "text, message",
    [
        ("lat,lat_dir,lon,lon_dir\n45.5,1st,10.5,2nd", "'lon_dir' suggests"),
        ("lat_deg,lat_min,lon_deg,lon_min\n45,3024,10,3012", "'lon_min' suggests"),
        ("Lat,Longitude (W)\n1,2\n1,-2", "both signs"),
        ("lat;lon\n48 N;11 O", "east in German"),
        ("lat;lon\n48;11 O\n48;11 O\n48;x", "east in German"),
    ],
)
def test_what_cannot_be_put_together_stops_the_run(text, message):
    with pytest.raises(Refusal, match=message):
        imported(text)


def test_a_lone_o_takes_the_side_that_its_column_leaves():
    assert_points(imported("lat;lon\n1;19,2° O\n2;3 W"), (19.2, 1), (-3, 2))
    assert_points(imported("lat;lon\n1;19,2° O\n2;3 Este"), (-19.2, 1), (3, 2))
    assert_points(imported("lat;N/S;lon;E/O\n1;N;19,2;O\n2;N;3;E"), (-19.2, 1), (3, 2))
    assert_points(imported("position\n1 N 19 O\n2 N 3 E"), (-19, 1), (3, 2))


def test_a_title_that_names_another_unit_gives_a_warning():
    assert "its title says 'rad'" in imported("lat_rad,lon_rad\n0.7,0.1").warnings
