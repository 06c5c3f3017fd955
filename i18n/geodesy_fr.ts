<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
  <!-- Machine-translated. -->
  <context>
    <name>Geodesy</name>
    <message>
      <source>One feature would get {count:,.0f} vertices, and the limit is {limit:,}. Allow longer segments or a larger deviation, and check the distance units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The semi-major axis must be a positive number of metres, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The inverse flattening 1/f must be 0 for a sphere, or at least {least}, not {value}. The Earth's is about 298.257.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The eccentricity must be at least 0 and below 1, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An orbit radius of {radius:.0f} m is not outside the body, whose radius is {body:.0f} m. Give the distance from the body's centre, in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{text}' is not a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{text}' cannot be read as an angle of this kind.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The shortest distance in metres between two points in the layer's CRS, on its ellipsoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The azimuth in degrees at point a towards point b. NULL if they coincide.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The point, in the layer's CRS, at an azimuth in degrees and a distance in metres from another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The true azimuth in degrees from a point to the geostationary satellite at a longitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The elevation in degrees, seen from a point, of the geostationary satellite at a longitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Degrees from text: decimal, with minutes and seconds, with a hemisphere, or a quadrant bearing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Example</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A single point is needed. For other geometries, use their centroid or start point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The point ({x}, {y}) is not a place in the layer's CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The layer's CRS is not on the Earth. Use the look angles tool, which takes an orbit radius.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Geodesy Toolbox needs the Python package {package}. Install python3-{package} on Linux or with the OSGeo4W installer, then restart QGIS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Could not read '{file}': {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line} has more cells than the header's {width}. A value may hold the separator, as a decimal comma does in a comma-separated file: put such values in quotes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no sheet '{sheet}'. The sheets are: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{file}' has no header row with both coordinates: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{file}' has no header row that names two coordinate columns, such as lon and lat, or x and y. Name the x and y columns, or add a header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file is UTF-8, but line {line} is not. Correct it, or name an encoding.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{encoding}' is not a known encoding.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line} has a quotation mark that is not closed properly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file is not text in {encoding}. Name its encoding, or save it as CSV in UTF-8 or as XLSX.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Several columns could hold the same coordinate: {columns}. Name the x and y columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{file}' cannot be opened as an XLSX or ODS workbook, or is empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Group</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The group of both stations, or NULL.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bearing intersections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bearing, fix, triangulation, direction finding, radial, cross bearing, telemetry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds where the bearings from two stations meet, for each pair in a group. It gives the first meeting ahead of both, within half a circuit of the globe.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>three direction finders that hear one transmitter give three points close together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Azimuth field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Degrees clockwise from true north, or text such as N 45°30' E.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Input id field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Group field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only stations with the same value are paired.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Maximum distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only points within this distance of both stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Intersections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>there is no group</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Input id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The id of the input feature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The id of the feature that it meets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the start to the end, in the distance units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Azimuth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At the start towards the end, in degrees clockwise from true north. NULL if they coincide.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Back azimuth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The azimuth at the end towards the start.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance along input</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along the input's path from its start; negative behind it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance along other</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same along the other path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Crossing angle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Between the two paths, from 0 to 90 degrees.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Densify along geodesics</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>great circle, geodesic, rhumb, antimeridian, date line, split, pole, flight path, segmentize</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adds vertices so that lines and polygon edges follow their true paths, and cuts them at the edge of the map. The original vertices are kept, Z and M are interpolated by distance, and a ring encloses its smaller side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the line (170 10, -170 10) becomes two parts that meet the date line at latitude 10.152081.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Maximum deviation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adds only the vertices needed to keep the line, drawn straight in the layer's CRS, within this distance of the true path. If a segment length is set too, both hold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cut at the map edge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Otherwise longitudes run on without a jump, as in 170, 180, 190.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Densified</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coordinates cannot run on past the edge of this projection, so lines are cut there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the polygon crossed or touched itself and was made valid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Destination longitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In degrees from Greenwich, on the layer's datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Destination latitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In degrees, on the layer's datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Destination points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bearing, azimuth, direct, project, offset, dead reckoning, great circle, rhumb, loxodrome</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds where you end up from each point, after a distance along an azimuth. Z and M are kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1000 km from (-117 33) at azimuth 90, the geodesic ends at (-106.335956 32.543517).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Degrees clockwise from true north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used instead of the azimuth. Numbers, or text such as N 45°30' E.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the distance units. A negative one goes backwards.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used instead of the distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draw lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gives each row its path instead of its end point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Destinations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the distance is too large</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the rhumb line reaches a pole, where it ends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance and azimuth matrix</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>distance, bearing, azimuth, great circle, haversine, vincenty, nearest, neighbour, hub, rhumb</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds the distance and azimuths from each point to each target, or to the truly nearest ones. The distance limit and the sector apply before the nearest are chosen, and ties go to the earlier target.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from (0 0) to (1 0) on WGS 84 it is 111319.491 m, at azimuth 90 and back azimuth 270.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Input points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Target points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without targets, each input point is paired with all the others.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Target id field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layout</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With one column per target, the cell of a pair that is left out is NULL.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One row per pair</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One column per target</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Summary for each input point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only the nearest targets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How many to keep for each point; 0 keeps all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only targets within this distance. 0 keeps only those at the same place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With one row per pair, gives each pair its path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cell value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What the cells hold, with one column per target.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance matrix</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines are drawn only with one row per pair.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points from a coordinate file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>csv, excel, xlsx, ods, spreadsheet, text, xy, latitude, longitude, dms, import</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Makes one point for each row of a text file or workbook, and keeps every column. It finds the encoding, separator, header and coordinate columns, and names them in the log. Ids such as 007 stay text, and unusable rows are named by their line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a file with the header Name;Lat;Long and the row Paris;48°51'N;2,35 needs no settings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coordinate files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Otherwise it is found by its usual names, such as lon and lat, x and y, or easting and northing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coordinate file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CSV, TSV, TXT, XLSX or ODS, with a header row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>x column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>y column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a workbook. Otherwise the first one with coordinates is read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Encoding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For text that is neither Unicode nor Windows-1252, such as cp1251.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>comma</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>semicolon</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tab</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>space</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Encoding: {encoding}. Separator: {separator}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sheet: {sheet}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Header in line {line}. x from '{x}', y from '{y}'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file is not Unicode, so Windows-1252 was assumed. If letters look wrong, name its encoding.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These sheets have coordinates too, and were not read: {sheets}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{x}' sounds like degrees, but the CRS is projected. Check the CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'cross', 'touch' at the end of a path, or 'overlap' at either end of a shared stretch.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On both paths</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whether the point lies between the ends of both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>If extended: 1 for the crossing nearest to the midpoints, 2 for the one on the far side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Geodesic path intersections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>crossing, intersect, great circle, route, cable, conflict, overlap, date line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds where lines meet on the ellipsoid, taking each segment as a geodesic. A meeting at a vertex is reported once, and a shared stretch gives its two ends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>(-60 50, 60 50) crosses the Greenwich meridian at latitude 67.266734, not at 50.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Input lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In any CRS. Curves are segmentised first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without them, each pair of different input features is taken once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other id field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Extend to whole geodesics</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each feature stands for the geodesic through its first and last vertex. A pair gives two points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the line ends where it starts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the line has no length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>True azimuth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Degrees clockwise from true north. NULL with the satellite straight overhead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compass azimuth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By the World Magnetic Model. NULL outside its five years and near the magnetic poles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elevation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Geometric, above the plane tangent to the ellipsoid; negative below the horizon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Apparent elevation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With atmospheric refraction, by ITU-R P.834. NULL below -1°.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dish tilt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The elevation less the dish offset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>LNB skew</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From -90 to 90; positive is clockwise, seen from behind the dish.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slant distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To the satellite, in the distance units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Delay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One way, in milliseconds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Visible</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whether the elevation is at least the minimum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Satellite look angles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>dish, antenna, pointing, geostationary, azimuth, elevation, skew, LNB, compass, VSAT</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds where to point a dish at each site to see geostationary satellites. Compass azimuth and refraction are given on the Earth only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from London (-0.12 51.5), the satellite at 28.2 E stands at azimuth 145.43 and elevation 25.40.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keep</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Which pairs of a site and a satellite to write. A site's highest may be below the horizon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every pair</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Visible ones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each site's highest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minimum elevation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The lowest that counts as visible, in degrees.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dish offset</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How many degrees an offset dish looks above the way it faces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Metres above the ellipsoid. Otherwise Z, otherwise 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For the compass azimuth, such as 2026-07-01. Today when not set.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Look angles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the height is empty, so Z or else 0 was used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The date '{text}' cannot be read. Write it like 2026-07-01.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The figure is not the Earth, so mag_az and app_elev are NULL.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The magnetic model {model} covers {first:.0f} to {last:.0f}, so mag_az is NULL on {date}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a magnetic pole is too near for a compass, so mag_az is NULL</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Target id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The id of the target.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1 for the nearest target, if only the nearest are kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Targets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the summary: the number of targets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the summary: the least distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the summary: the greatest distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the summary: the mean distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the summary: the population standard deviation of the distances.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Segment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With one row per segment: its number within the feature, from 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of all parts, or of all rings, in the distance units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For lines and segments: at the start of the first leg.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For lines and segments: at the end of the last leg, looking back.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For polygons: within geodesic edges whatever the method, in square distance units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measure lines and polygons</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>length, area, perimeter, bearing, azimuth, ellipsoidal, great circle, segments, legs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adds the length and azimuths of lines, and the perimeter and area of polygons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the polygon (170 -10, -170 -10, -170 10, 170 10) lies across the date line and has 4948480 km².</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One row per segment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measures each segment and draws its true path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the search for the crossing did not converge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>both lie on one geodesic, so there is no single crossing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Meridian arc</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the starting latitude to the point's, north positive, in the distance units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Meridian arc length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>meridian, latitude, equator, northing, meridional distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adds the distance along the meridian from a latitude, by default the equator, to each point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from the equator to the pole it is 10001965.729 m on WGS 84.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Starting latitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Degrees, north positive.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Starting latitude field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used instead of the latitude. Numbers, or text such as 45 30 15 N.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Meridian arcs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the starting latitude is beyond 90°</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A file, a database table or a temporary layer. It may not be one of the inputs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points in any CRS. Each member of a multipoint counts as a point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines or polygons</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Names each feature in the result. Without it, the feature id is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CRS of the coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>x is the longitude or easting, and y the latitude or northing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For every distance that is given or written, and squared for areas. Heights are always metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance units</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A geodesic is the shortest path: the great circle on a sphere. A rhumb line keeps one azimuth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Geodesic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rhumb line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The straight line uses Z as the height in metres. The last two report the geodesic's azimuths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Straight line through space</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Andoyer-Lambert approximation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The longest segment of a line that is drawn, in the distance units. 50 km when not set.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Maximum segment length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sector runs clockwise from its first azimuth to its last, in degrees. Give both or neither.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sector from azimuth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sector to azimuth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The layer's own ellipsoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sphere of 6371 km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Custom</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The figure to measure on. It never shifts the datum, and the project's ellipsoid has no effect.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Custom semi-major axis (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The equatorial radius of the custom Earth model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Custom inverse flattening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1/f of the custom Earth model, or 0 for a sphere.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Earth model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ring</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ring's number, from 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ring's radius, in the distance units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Range rings and sectors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>buffer, circle, radius, range, sector, wedge, pie, antenna, date line, pole</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draws the area within a true distance of each point, as a circle or a sector. Rings may cross the date line and hold one pole or both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a radius of 500 km and 3 rings give discs of 500, 1000 and 1500 km around each airport.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Centres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the first ring, in the distance units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Radius field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used instead of the radius.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number of rings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ring n has n times the radius.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outlines only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draws lines instead of polygons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Range rings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the radius reaches the far side of the globe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the radius is not greater than zero</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the sector has only one of its two azimuths</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the sector has no width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Within the polygon, the satellite stands at least this high.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Satellite coverage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>footprint, visibility, contour, geostationary, elevation, dish, horizon</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draws the areas from which a geostationary satellite stands at least so high. The output is in EPSG:4326, and WGS 84 takes the place of the layer's own ellipsoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the satellite at 101.2 W and the elevations 5; 10; 20; 30 give four polygons, one within another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elevations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Degrees, separated by semicolons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coverage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The elevations '{text}' must be numbers from {lowest} to below 90, separated by semicolons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Satellite</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The satellite's name, or else its longitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Satellite longitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In degrees east of Greenwich.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From Greenwich, such as -101.2 or 101.2 W.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Satellites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table or point layer of satellites, used instead of the single longitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Satellite longitude field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Needed for a table. For points, their own longitude is used otherwise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Satellite name field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without it, satellites are named by their longitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Orbit radius (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the centre of the body, not from its surface. The default is the Earth's geostationary orbit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The figure is not the Earth, but the orbit radius is that of the Earth's geostationary orbit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The satellite longitude '{text}' cannot be read. Write it like -101.2 or 101.2 W.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the longitude is beyond 360°</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance and direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines and polygons</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Import</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Example: {example}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Output fields:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unusable rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{parameter} must be finite and not below {least:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines from coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>xy to line, route, flight path, origin, destination, great circle, rhumb, date line, table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draws the true path between the two positions in each row of a table. The start is in two fields, or else is the row's point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a table with the fields from_lon, from_lat, to_lon and to_lat becomes a map of flight routes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Numbers, or degrees as text such as 45 30 15 N. Without both start fields, the point is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Numbers, or degrees as text such as 45 30 15 N.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Table or points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One row for each line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start x field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start y field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End x field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End y field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the coordinates cannot be transformed to the first layer's datum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>there is no geometry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the geometry is not a point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the geometry holds a point where lines are needed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the geometry mixes lines and polygons</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the geometry is not of the layer's type</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the result leaves the area where the output CRS works</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the polygon's edges enclose nothing once they follow the true paths</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The CRS '{crs}' is neither geographic nor projected. Reproject the layer, or assign its true CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the coordinates are not finite numbers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the latitude is beyond 90°, so x and y may be swapped</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the coordinates cannot be degrees; they may be metres, so check the CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the coordinates lie outside the map of their CRS; check the CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no transformation from '{source}' to '{target}'. Are both on the same planet?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This function needs a layer with a CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancelled. No result was kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{parameter} needs a value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give either {one} or {other}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{parameter} is not a known CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{parameter}: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{parameter} must be a finite number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{parameter} must be a whole number of at least {least}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{parameter} must be greater than zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Figure: {name} (a = {a:.12g} m, 1/f = {inverse_flattening:.12g})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A named table can be written only into a GeoPackage, a SQLite file or a database.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The output would overwrite the input {parameter}. Choose another file, or a new table in it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The result would have {rows:,} rows, and the limit for a temporary layer is {limit:,}. Write to a GeoPackage or CSV file instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The result would have {rows:,} rows, and the limit is {limit:,}. Use fewer features, or ask for fewer results for each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The result would have {columns:,} columns, and {format} holds {limit:,}. Write to CSV, or choose one row per pair.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GeoJSON cannot record this CRS. Assign it after loading, or write to a GeoPackage.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a row was rejected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not all rows arrived; the disk may be full, or the format cannot hold them</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Could not write '{output}': {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>text in '{field}' is longer than the format's {limit} bytes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{subject}: no row can be used. {causes}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{subject}: unusable rows. {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} row(s): {cause} (first ids: {ids}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{layer}' is a table without geometry. Make points from it first, with the tool 'Points from a coordinate file' (geodesy:importcoordinates).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{layer}' has no CRS. Assign the one that its coordinates are in: EPSG:4326 for GPS degrees.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{layer}' has no field '{field}'. Its fields are: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{layer}' declares {count} features, but only {read} could be read. It may be damaged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Below the horizon</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Metres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kilometres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Statute miles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nautical miles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>US survey feet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Yards</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The expression for {parameter} cannot be evaluated: {expression}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{name}' has a value like 1,500, and its comma was read as the decimal mark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{name}' is empty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{name}' cannot be read as a number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{name}' cannot be read as an angle of this kind</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
