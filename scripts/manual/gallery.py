"""The map on each tool's page, by the page's name. It shows the files that the page's example writes."""

from __future__ import annotations

from .maps import BLUE, GREY, ORANGE, PACIFIC, Chart, Contours, Layer, Map

DEGREES, MERCATOR = "EPSG:4326", "EPSG:3857"

DOT = {"color": "#333333", "size": "1.8", "outline_color": "white"}
MARK = {"color": "#ffd92f", "size": "3", "outline_color": "#333333"}
LINE = {"color": ORANGE, "width": "0.5"}
THIN = {"color": BLUE, "width": "0.3"}
DASHED = {"color": GREY, "width": "0.3", "line_style": "dash"}
TINT = {"color": "28,95,168,50", "outline_color": BLUE, "outline_width": "0.4"}

AIRPORTS = Layer("samples/airports.geojson", DOT, "iata")
_HARBOURS = Layer("samples/harbours.geojson", DOT, "name")
_STATIONS = Layer("samples/bearings.geojson", DOT, "station")
_HILLS = Contours("samples/hills.tif")
_TRUE_ROUTES = "geodesy:densify -- INPUT=samples/routes.geojson OUTPUT=true_routes.gpkg"
_FOUR_ROUTES = "route IN ('LHR-LAX', 'JFK-NRT', 'AKL-SCL', 'JNB-SYD')"


def _world(*layers: Layer) -> Map:
    return Map(DEGREES, (0, 0), 360, list(layers))


def _hills(*layers: Layer, commands: tuple[str, ...] = ()) -> Map:
    return Map("EPSG:32632", (10, 50), 20_000, [*layers, _HILLS], has_land=False, commands=commands)


MAPS: dict[str, Map | Chart] = {
    "bearingintersections": Map(
        MERCATOR,
        (-42, 25.5),
        7.6e6,
        [Layer("meetings.gpkg", MARK | {"size": "2"}), _STATIONS, Layer("bearings.gpkg", THIN)],
        commands=(
            "geodesy:destination -- INPUT=samples/bearings.geojson AZIMUTH_FIELD=bearing DISTANCE=3400 UNITS=1 "
            "DRAW_LINES=true OUTPUT=bearings.gpkg",
        ),
    ),
    "bestfix": Map(
        MERCATOR, (-42, 25.5), 7.6e6, [Layer("fix.gpkg"), _STATIONS, Layer("observations.gpkg"), Layer("ellipse.gpkg")]
    ),
    "buffer": Map(MERCATOR, (-19, 65.1), 6.4e6, [Layer("zones.gpkg", where="name = 'Iceland'")]),
    "centroids": Map(
        PACIFIC,
        (-170, 7),
        2.6e7,
        [Layer("centroids.gpkg", MARK), Layer("areas.gpkg", TINT)],
        commands=(f"geodesy:densify -- INPUT=samples/search_areas.geojson OUTPUT_CRS={PACIFIC} OUTPUT=areas.gpkg",),
    ),
    "connectplaces": Map(PACIFIC, (165, 18), 3.6e7, [AIRPORTS, Layer("flights.gpkg")]),
    "countwithindistance": Map(MERCATOR, (-8, 61.4), 4.9e6, [Layer("counted.gpkg", label="name || ': ' || \"count\"")]),
    "dbscan": _world(Layer("clusters.gpkg", label="iata")),
    "densify": _world(
        Layer("densified.gpkg", LINE, where=_FOUR_ROUTES), Layer("samples/routes.geojson", DASHED, where=_FOUR_ROUTES)
    ),
    "destination": _world(AIRPORTS, Layer("destinations.gpkg", LINE)),
    "distancematrix": _world(AIRPORTS, Layer("matrix.gpkg", LINE)),
    "distanceraster": Map(
        DEGREES,
        (0, 0),
        360,
        [
            AIRPORTS,
            Layer("samples/land.geojson", {"style": "no", "outline_color": GREY, "outline_width": "0.1"}),
            Layer("distance.tif"),
        ],
    ),
    "extractwithindistance": Map(
        MERCATOR,
        (-8, 61),
        5.6e6,
        [Layer("near.gpkg", MARK), _HARBOURS, Layer("true_routes.gpkg", THIN, "route")],
        commands=(_TRUE_ROUTES,),
    ),
    "importcoordinates": Map(MERCATOR, (-8, 61.4), 4.9e6, [Layer("harbours.gpkg", MARK, "Harbour")]),
    "intersections": Map(
        DEGREES,
        (-35, 58),
        130,
        [Layer("crossings.gpkg", MARK, where="kind = 'cross'"), AIRPORTS, Layer("true_routes.gpkg", LINE)],
        commands=(_TRUE_ROUTES,),
    ),
    "linkclearance": _hills(Layer("links.gpkg")),
    "lookangles": Map(DEGREES, (-65, 17), 230, [Layer("dishes.gpkg")]),
    "meancenter": Map(MERCATOR, (-8, 61.4), 4.9e6, [Layer("centre.gpkg"), _HARBOURS]),
    "measure": Map(PACIFIC, (-170, 7), 2.6e7, [Layer("areas.gpkg", TINT, "format_number(area, 0) || ' km²'")]),
    "meridianarc": _world(Layer("arcs.gpkg", DOT, "format_number(arc, 0) || ' km'")),
    "nearest": Map(
        MERCATOR,
        (-8, 61),
        5.6e6,
        [_HARBOURS, Layer("nearest.gpkg", LINE), Layer("true_routes.gpkg", THIN, "route")],
        commands=(_TRUE_ROUTES,),
    ),
    "pointdish": Map(
        MERCATOR,
        (1.5, 50.8),
        2.4e6,
        [Layer("long.gpkg")],
        commands=(
            "geodesy:pointdish -- 'SITE=51.5N 0.12W' 'SATELLITE_LON=Astra 28.2E' LENGTH=300000 OUTPUT=long.gpkg",
        ),
    ),
    "pointing_lines": Map(PACIFIC, (-130, 20), 3e7, [AIRPORTS, Layer("pointing.gpkg", LINE)]),
    "pointsalong": Map(
        DEGREES,
        (-60, 48),
        140,
        [
            Layer("waypoints.gpkg", where="route = 'LHR-LAX'"),
            Layer("true_routes.gpkg", LINE, where="route = 'LHR-LAX'"),
        ],
        commands=(_TRUE_ROUTES,),
    ),
    "rangerings": _world(Layer("rings.gpkg", where="iata IN ('LYR', 'LAX', 'JNB', 'SYD')")),
    "route": Map(DEGREES, (-37, 44), 100, [AIRPORTS, Layer("route.gpkg")]),
    "route_crossings": _world(Layer("crossings.gpkg", MARK | {"size": "2"}), Layer("routes.gpkg", LINE)),
    "satellitecoverage": _world(Layer("coverage.gpkg")),
    "selectwithindistance": Map(
        PACIFIC,
        (177, -14),
        2.6e7,
        [Layer("near.gpkg", MARK), AIRPORTS, Layer("range.gpkg", TINT, where="iata = 'NAN'")],
        commands=(
            "geodesy:extractwithindistance -- INPUT=samples/airports.geojson 'SITE=17.76S 177.44E' DISTANCE=5000 "
            "UNITS=1 OUTPUT=near.gpkg",
            f"geodesy:buffer -- INPUT=near.gpkg DISTANCE=5000 UNITS=1 OUTPUT_CRS={PACIFIC} OUTPUT=range.gpkg",
        ),
    ),
    "sightline": Chart("profile.html"),
    "splitlines": Map(DEGREES, (-60, 48), 140, [AIRPORTS, Layer("pieces.gpkg", where="route = 'LHR-LAX'")]),
    "track": Map(
        PACIFIC,
        (-179.1, -17.9),
        9e5,
        [Layer("samples/voyage.geojson", DOT), Layer("legs.gpkg", label="round(speed) || ' kn'")],
    ),
    "traverse": Map("EPSG:32614", (-98.349, 39.50044), 360, [Layer("legs.gpkg"), Layer("parcel.gpkg")], has_land=False),
    "voronoi": Map(MERCATOR, (-9, 60.9), 7.4e6, [_HARBOURS, Layer("median_lines.gpkg"), Layer("zones.gpkg")]),
    "viewshed": _hills(
        Layer("tower.gpkg", MARK, "'Tower'"),
        Layer("viewshed.tif"),
        commands=("native:pointtolayer -- 'INPUT=9.902,50.022 [EPSG:4326]' OUTPUT=tower.gpkg",),
    ),
    "xytoline": _world(Layer("routes.gpkg")),
}
