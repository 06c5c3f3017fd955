<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <!-- Machine-translated. -->
  <context>
    <name>Geodesy</name>
    <message>
      <source>'cross', 'touch' at the end of a path, or 'overlap' at either end of a shared stretch.</source>
      <translation>'cross' (Kreuzung), 'touch' (Berührung) am Ende eines Pfads oder 'overlap' (Überlappung) an beiden Enden eines gemeinsamen Abschnitts.</translation>
    </message>
    <message>
      <source>'{cell}' looks like a reference in {system}, which this tool does not read. Convert it to latitude and longitude, or to a column each for the full easting and northing.</source>
      <translation>'{cell}' sieht aus wie eine Angabe in {system}, die dieses Werkzeug nicht liest. Wandeln Sie sie in Breite und Länge um oder in je eine Spalte für den vollen Rechts- und Hochwert.</translation>
    </message>
    <message>
      <source>'{column}' gives EPSG:{code} in line {line}, but the chosen CRS was used.</source>
      <translation>'{column}' nennt in Zeile {line} EPSG:{code}, verwendet wurde aber das gewählte KBS.</translation>
    </message>
    <message>
      <source>'{column}' gives EPSG:{code} in line {line}, which is not the chosen CRS. Choose that CRS, and read each CRS from a file of its own. To ignore the column, name the x and y columns.</source>
      <translation>'{column}' nennt in Zeile {line} EPSG:{code}, also nicht das gewählte KBS. Wählen Sie dieses KBS, und lesen Sie jedes KBS aus einer eigenen Datei. Um die Spalte zu übergehen, geben Sie die x- und die y-Spalte an.</translation>
    </message>
    <message>
      <source>'{column}' gives the zone {zone} in line {line}, which is not that of the CRS. Choose that zone's CRS, and read each zone from a file of its own. If the column means something else, rename it.</source>
      <translation>'{column}' nennt in Zeile {line} die Zone {zone}, die nicht die des KBS ist. Wählen Sie das KBS dieser Zone und lesen Sie jede Zone aus einer eigenen Datei. Bedeutet die Spalte etwas anderes, benennen Sie sie um.</translation>
    </message>
    <message>
      <source>'{column}' has {zone} in line {line}. If that is a zone, it is not that of the CRS.</source>
      <translation>'{column}' enthält in Zeile {line} {zone}. Falls das eine Zone ist, ist es nicht die des KBS.</translation>
    </message>
    <message>
      <source>'{column}' looks like a part of '{coordinate}', but was not read as one. Check the points.</source>
      <translation>'{column}' sieht aus wie ein Teil von '{coordinate}', wurde aber nicht so gelesen. Prüfen Sie die Punkte.</translation>
    </message>
    <message>
      <source>'{column}' names grid squares, as in MGRS or the British National Grid, and the coordinates count from their corners. Convert them to full eastings and northings.</source>
      <translation>'{column}' nennt Gitterquadrate, wie in MGRS oder im British National Grid, und die Koordinaten zählen von deren Ecken. Wandeln Sie sie in volle Rechts- und Hochwerte um.</translation>
    </message>
    <message>
      <source>'{encoding}' is not a known encoding.</source>
      <translation>'{encoding}' ist keine bekannte Kodierung.</translation>
    </message>
    <message>
      <source>'{file}' belongs to a shapefile, so the result's CRS is not recorded. Assign it after loading, or choose another name.</source>
      <translation>'{file}' gehört zu einem Shapefile, daher wird das KBS des Ergebnisses nicht gespeichert. Weisen Sie es nach dem Laden zu, oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <source>'{file}' cannot be opened as an XLSX or ODS workbook, or is empty.</source>
      <translation>'{file}' kann nicht als XLSX- oder ODS-Arbeitsmappe geöffnet werden oder ist leer.</translation>
    </message>
    <message>
      <source>'{file}' could be neither replaced nor put back. The missing files, old and new, are in '{folder}'.</source>
      <translation>'{file}' konnte weder ersetzt noch wiederhergestellt werden. Die fehlenden Dateien, alte und neue, liegen in '{folder}'.</translation>
    </message>
    <message>
      <source>'{file}' could not be replaced: {reason}. Close it in the program that has it open. The new result was saved as '{kept}'.</source>
      <translation>'{file}' konnte nicht ersetzt werden: {reason}. Schließen Sie die Datei in dem Programm, das sie geöffnet hat. Das neue Ergebnis wurde als '{kept}' gespeichert.</translation>
    </message>
    <message>
      <source>'{file}' has no coordinates in these columns, counted from 1: {names}.</source>
      <translation>'{file}' hat in diesen Spalten, ab 1 gezählt, keine Koordinaten: {names}.</translation>
    </message>
    <message>
      <source>'{file}' has no header row that names two coordinate columns, such as lon and lat, or x and y. Name the x and y columns, or give their numbers, counted from 1.</source>
      <translation>'{file}' hat keine Kopfzeile, die zwei Koordinatenspalten nennt, etwa lon und lat oder x und y. Geben Sie die x- und die y-Spalte mit Namen oder Nummer an, ab 1 gezählt.</translation>
    </message>
    <message>
      <source>'{file}' has no header row with both coordinates: {names}.</source>
      <translation>'{file}' hat keine Kopfzeile mit beiden Koordinaten: {names}.</translation>
    </message>
    <message>
      <source>'{file}' is a folder. Choose another name.</source>
      <translation>'{file}' ist ein Ordner. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <source>'{file}' is locked by a program that is writing to it. Save or close it there.</source>
      <translation>'{file}' ist von einem Programm gesperrt, das in die Datei schreibt. Speichern oder schließen Sie sie dort.</translation>
    </message>
    <message>
      <source>'{file}' is open in a program, so it cannot be replaced. Close it there, or choose another name.</source>
      <translation>'{file}' ist in einem Programm geöffnet und kann daher nicht ersetzt werden. Schließen Sie die Datei dort oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <source>'{file}' is read-only. Choose another name, or allow writing to it.</source>
      <translation>'{file}' ist schreibgeschützt. Wählen Sie einen anderen Namen oder heben Sie den Schreibschutz auf.</translation>
    </message>
    <message>
      <source>'{layer}' declares {count} features, but only {read} could be read. It may be damaged.</source>
      <translation>'{layer}' meldet {count} Objekte, aber nur {read} konnten gelesen werden. Möglicherweise ist der Layer beschädigt.</translation>
    </message>
    <message>
      <source>'{layer}' has no CRS. Assign the one that its coordinates are in.</source>
      <translation>'{layer}' hat kein KBS. Weisen Sie das KBS zu, in dem die Koordinaten vorliegen.</translation>
    </message>
    <message>
      <source>'{layer}' has no CRS. Assign the one that its coordinates are in: EPSG:4326 for GPS degrees.</source>
      <translation>'{layer}' hat kein KBS. Weisen Sie das KBS zu, in dem die Koordinaten vorliegen: EPSG:4326 für GPS-Koordinaten in Grad.</translation>
    </message>
    <message>
      <source>'{layer}' has no features, so nothing has a neighbour.</source>
      <translation>'{layer}' hat keine Objekte, daher hat nichts einen Nachbarn.</translation>
    </message>
    <message>
      <source>'{layer}' has no field '{field}'. Its fields are: {fields}.</source>
      <translation>'{layer}' hat kein Feld '{field}'. Vorhanden sind: {fields}.</translation>
    </message>
    <message>
      <source>'{layer}' has no points to start from. Choose the start's columns in {x} and {y}.</source>
      <translation>'{layer}' hat keine Startpunkte. Wählen Sie die Spalten des Starts in {x} und {y}.</translation>
    </message>
    <message>
      <source>'{layer}' has several bands, as a picture has. The first was taken for heights.</source>
      <translation>'{layer}' hat mehrere Kanäle, wie ein Bild. Der erste wurde als Höhen gelesen.</translation>
    </message>
    <message>
      <source>'{layer}' is a table without geometry. Make points from it first, with the tool 'Points from a coordinate file' (geodesy:importcoordinates).</source>
      <translation>'{layer}' ist eine Tabelle ohne Geometrie. Erzeugen Sie daraus zuerst Punkte mit dem Werkzeug 'Punkte aus Koordinatendatei' (geodesy:importcoordinates).</translation>
    </message>
    <message>
      <source>'{layer}' is not a raster file. Export its heights as a GeoTIFF first.</source>
      <translation>'{layer}' ist keine Rasterdatei. Exportieren Sie die Höhen zuerst als GeoTIFF.</translation>
    </message>
    <message>
      <source>'{layer}' is not a regular grid on its map. Warp it first.</source>
      <translation>'{layer}' ist kein regelmäßiges Gitter auf seiner Karte. Transformieren Sie es zuerst.</translation>
    </message>
    <message>
      <source>'{layer}' says that its heights are in '{unit}'. Check {parameter}.</source>
      <translation>'{layer}' gibt seine Höhen in '{unit}' an. Prüfen Sie {parameter}.</translation>
    </message>
    <message>
      <source>'{layer}' was read with true paths, which differ much from what is drawn: {cases}. If its edges are meant as drawn, change {parameter}.</source>
      <translation>'{layer}' wurde mit wahren Wegen gelesen, die stark von der Zeichnung abweichen: {cases}. Falls die Kanten wie gezeichnet gemeint sind, ändern Sie {parameter}.</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as a number, such as 1234.5</source>
      <translation>'{name}' ist nicht als Zahl wie 1234.5 lesbar</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as a number, such as 512345.6</source>
      <translation>'{name}' kann nicht als Zahl wie 512345.6 gelesen werden</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as an angle of this kind, such as 45.5 or 45°30'</source>
      <translation>'{name}' ist nicht als Winkel dieser Art wie 45.5 oder 45°30' lesbar</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as an angle of this kind, such as {examples}</source>
      <translation>'{name}' kann nicht als Winkel dieser Art gelesen werden, etwa {examples}</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as two coordinates, such as {examples}</source>
      <translation>'{name}' kann nicht als zwei Koordinaten gelesen werden, etwa {examples}</translation>
    </message>
    <message>
      <source>'{name}' has a value like 1,500, and its comma was read as the decimal mark</source>
      <translation>'{name}' hat einen Wert wie 1,500, dessen Komma als Dezimaltrennzeichen gelesen wurde</translation>
    </message>
    <message>
      <source>'{name}' has an O, which is east in German but west in Spanish, French, Portuguese and Italian; write E or W</source>
      <translation>'{name}' enthält ein O, das im Deutschen Ost, im Spanischen, Französischen, Portugiesischen und Italienischen aber West ist; schreiben Sie E oder W</translation>
    </message>
    <message>
      <source>'{name}' is empty</source>
      <translation>'{name}' ist leer</translation>
    </message>
    <message>
      <source>'{name}' is in degrees, but the CRS is not</source>
      <translation>'{name}' ist in Grad, das KBS aber nicht</translation>
    </message>
    <message>
      <source>'{name}' is negative</source>
      <translation>'{name}' ist negativ</translation>
    </message>
    <message>
      <source>'{name}' is not packed like the other coordinate, as in 0030N 00130W; zeros may be lost</source>
      <translation>'{name}' ist nicht wie die andere Koordinate zusammengeschrieben, wie in 0030N 00130W; vielleicht fehlen Nullen</translation>
    </message>
    <message>
      <source>'{name}' says that its points are in EPSG:{code}. Choose that CRS.</source>
      <translation>Laut '{name}' liegen die Punkte in EPSG:{code}. Wählen Sie dieses KBS.</translation>
    </message>
    <message>
      <source>'{name}' was read as decimal degrees, though its title says '{unit}'.</source>
      <translation>'{name}' wurde als Dezimalgrad gelesen, obwohl der Titel '{unit}' sagt.</translation>
    </message>
    <message>
      <source>'{name}' was read with the latitude first, as is the custom. If that is wrong, set the order.</source>
      <translation>'{name}' wurde wie üblich mit der Breite zuerst gelesen. Falls das falsch ist, legen Sie die Reihenfolge fest.</translation>
    </message>
    <message>
      <source>'{name}' was read with x first, as is the custom. If that is wrong, set the order.</source>
      <translation>'{name}' wurde wie üblich mit x zuerst gelesen. Falls das falsch ist, legen Sie die Reihenfolge fest.</translation>
    </message>
    <message>
      <source>'{text}' cannot be read as a latitude and a longitude. Write it like 51.47N 0.46W, or like 51.47, -0.46.</source>
      <translation>'{text}' kann nicht als Breite und Länge gelesen werden. Schreiben Sie es wie 51.47N 0.46W oder wie 51.47, -0.46.</translation>
    </message>
    <message>
      <source>'{text}' cannot be read as an angle of this kind. Write it like one of these: {examples}</source>
      <translation>'{text}' kann nicht als Winkel dieser Art gelesen werden. Schreiben Sie ihn wie eines dieser Beispiele: {examples}</translation>
    </message>
    <message>
      <source>'{text}' cannot be read: O is east in German, but west in Spanish, French, Portuguese and Italian. Write E or W, or the whole word.</source>
      <translation>'{text}' kann nicht gelesen werden: O ist im Deutschen Ost, im Spanischen, Französischen, Portugiesischen und Italienischen aber West. Schreiben Sie E oder W oder das ganze Wort.</translation>
    </message>
    <message>
      <source>'{text}' could be in degrees or in gons. Write ° or gon.</source>
      <translation>'{text}' könnte Grad oder Gon bedeuten. Schreiben Sie ° oder gon.</translation>
    </message>
    <message>
      <source>'{text}' does not say which number is the latitude, and was read as {place}. Add N or S and E or W to be sure.</source>
      <translation>'{text}' sagt nicht, welche Zahl die Breite ist, und wurde als {place} gelesen. Ergänzen Sie N oder S und E oder W, um sicherzugehen.</translation>
    </message>
    <message>
      <source>'{text}' is not a number. Write it like 1234.5, without a unit.</source>
      <translation>'{text}' ist keine Zahl. Schreiben Sie sie wie 1234.5, ohne Einheit.</translation>
    </message>
    <message>
      <source>'{text}' was taken to be at {position}. If that is only its name, add its longitude: Astra 2E 28.2E.</source>
      <translation>Für '{text}' wurde {position} angenommen. Falls das nur der Name ist, ergänzen Sie die Länge: Astra 2E 28.2E.</translation>
    </message>
    <message>
      <source>'{x}' and '{y}' look like degrees, but the CRS is projected. Check the CRS.</source>
      <translation>'{x}' und '{y}' sehen nach Grad aus, aber das KBS ist projiziert. Prüfen Sie das KBS.</translation>
    </message>
    <message>
      <source>'{x}' and '{y}' say '{unit}', but were read in the unit of the CRS. Check the CRS.</source>
      <translation>'{x}' und '{y}' nennen '{unit}', wurden aber in der Einheit des KBS gelesen. Prüfen Sie das KBS.</translation>
    </message>
    <message>
      <source>'{x}' sounds like degrees, but the CRS is projected. Check the CRS.</source>
      <translation>'{x}' deutet auf Grad hin, das KBS ist jedoch projiziert. Prüfen Sie das KBS.</translation>
    </message>
    <message>
      <source>(-60 50, 60 50) crosses the Greenwich meridian at latitude 67.266734, not at 50.</source>
      <translation>(-60 50, 60 50) schneidet den Meridian von Greenwich bei der Breite 67.266734, nicht bei 50.</translation>
    </message>
    <message>
      <source>(0 0, 1 0) with a point every 50 km gives four, at 0, 50, 100 and 111.319 km.</source>
      <translation>(0 0, 1 0) ergibt mit einem Punkt alle 50 km vier, bei 0, 50, 100 und 111.319 km.</translation>
    </message>
    <message>
      <source>(5.5 52) is 23767.724 m from the line (5 52, 6 51.4), on its left.</source>
      <translation>(5.5 52) liegt 23767.724 m links der Linie (5 52, 6 51.4).</translation>
    </message>
    <message>
      <source>({x}, {y}) is not a place in {crs}.</source>
      <translation>({x}, {y}) ist kein Ort in {crs}.</translation>
    </message>
    <message>
      <source>1 for the nearest target, if only the nearest are kept.</source>
      <translation>1 für das nächstgelegene Ziel, wenn nur die nächstgelegenen behalten werden.</translation>
    </message>
    <message>
      <source>1 for the nearest target.</source>
      <translation>1 für das nächste Ziel.</translation>
    </message>
    <message>
      <source>1 km when not set.</source>
      <translation>Ohne Angabe 1 km.</translation>
    </message>
    <message>
      <source>1, and counting on where a group has several equally good places.</source>
      <translation>1, und fortlaufend, wo eine Gruppe mehrere gleich gute Orte hat.</translation>
    </message>
    <message>
      <source>1/f of the custom Earth model, or 0 for a sphere.</source>
      <translation>1/f des benutzerdefinierten Erdmodells oder 0 für eine Kugel.</translation>
    </message>
    <message>
      <source>1000 km from (-117 33) at azimuth 90, the geodesic ends at (-106.335956 32.543517).</source>
      <translation>Von (-117 33) aus endet die Geodäte mit dem Azimut 90 nach 1000 km bei (-106.335956 32.543517).</translation>
    </message>
    <message>
      <source>200 nautical miles around Iceland are one polygon, with its outline true to 370 m.</source>
      <translation>200 Seemeilen um Island ergeben ein Polygon, dessen Umriss auf 370 m genau ist.</translation>
    </message>
    <message>
      <source>A file, a database table or a temporary layer. It may not be one of the inputs.</source>
      <translation>Eine Datei, eine Datenbanktabelle oder ein temporärer Layer. Darf keine der Eingaben sein.</translation>
    </message>
    <message>
      <source>A geodesic is the shortest path: the great circle on a sphere. A rhumb line keeps one azimuth.</source>
      <translation>Eine Geodäte ist der kürzeste Pfad: auf einer Kugel der Großkreis. Eine Loxodrome behält ihr Azimut bei.</translation>
    </message>
    <message>
      <source>A named table can be written only into a GeoPackage, a SQLite file or a database.</source>
      <translation>Eine benannte Tabelle kann nur in ein GeoPackage, eine SQLite-Datei oder eine Datenbank geschrieben werden.</translation>
    </message>
    <message>
      <source>A negative one goes backwards.</source>
      <translation>Eine negative führt rückwärts.</translation>
    </message>
    <message>
      <source>A page with a chart of ground, ray and Fresnel zone for the first 100 links.</source>
      <translation>Eine Seite mit einem Diagramm von Boden, Strahl und Fresnelzone für die ersten 100 Strecken.</translation>
    </message>
    <message>
      <source>A raster of heights in any CRS, in the height units. A surface model adds trees and buildings.</source>
      <translation>Ein Höhenraster in beliebigem KBS, in der Höheneinheit. Ein Oberflächenmodell enthält auch Bäume und Gebäude.</translation>
    </message>
    <message>
      <source>A single point is needed. For other geometries, use their centroid or start point.</source>
      <translation>Ein einzelner Punkt wird benötigt. Verwenden Sie bei anderen Geometrien deren Zentroid oder Startpunkt.</translation>
    </message>
    <message>
      <source>A table or point layer of satellites, used instead of the single longitude.</source>
      <translation>Eine Tabelle oder ein Punktlayer mit Satelliten, anstelle des einzelnen Längengrads.</translation>
    </message>
    <message>
      <source>Above the ellipsoid, in the height units. Otherwise Z, otherwise 0.</source>
      <translation>Über dem Ellipsoid, in der Höheneinheit. Sonst Z, sonst 0.</translation>
    </message>
    <message>
      <source>Above the ellipsoid. It is not used with a terrain.</source>
      <translation>Über dem Ellipsoid. Mit einem Gelände wird sie nicht verwendet.</translation>
    </message>
    <message>
      <source>Adds a point at the end, unless one is there.</source>
      <translation>Fügt am Ende einen Punkt hinzu, sofern dort keiner liegt.</translation>
    </message>
    <message>
      <source>Adds only the vertices needed to keep the line, drawn straight in the output's CRS, within this distance of the true path. If a segment length is set too, both hold.</source>
      <translation>Fügt nur die Stützpunkte hinzu, die nötig sind, damit die im KBS der Ausgabe gerade gezeichnete Linie höchstens so weit vom wahren Weg abweicht. Ist auch eine Segmentlänge gesetzt, gilt beides.</translation>
    </message>
    <message>
      <source>Adds the distance along the meridian from a latitude, by default the equator, to each point.</source>
      <translation>Fügt die Entfernung entlang des Meridians von einer Breite, standardmäßig dem Äquator, bis zu jedem Punkt hinzu.</translation>
    </message>
    <message>
      <source>Adds the length and azimuths of lines, and the perimeter and area of polygons.</source>
      <translation>Fügt Länge und Azimute von Linien sowie Umfang und Fläche von Polygonen hinzu.</translation>
    </message>
    <message>
      <source>Adds vertices so that lines and polygon edges follow their true paths, and cuts them at the edge of the map. The original vertices are kept, Z and M are interpolated by distance, and a ring encloses its smaller side.</source>
      <translation>Fügt Stützpunkte hinzu, sodass Linien und Polygonkanten ihren wahren Pfaden folgen, und trennt sie am Kartenrand. Die ursprünglichen Stützpunkte bleiben erhalten, Z und M werden nach der Entfernung interpoliert, und ein Ring umschließt die kleinere seiner beiden Seiten.</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Alle Dateien</translation>
    </message>
    <message>
      <source>Along the input's path from its start; negative before the start.</source>
      <translation>Entlang des Pfads der Eingabe ab dessen Start; entgegen der Pfadrichtung negativ.</translation>
    </message>
    <message>
      <source>Along the surface, in the distance units. With both fields, a row may leave one empty.</source>
      <translation>Entlang der Oberfläche, in den Entfernungseinheiten. Mit beiden Feldern darf eine Zeile eines leer lassen.</translation>
    </message>
    <message>
      <source>Along the surface. A negative distance shrinks polygons.</source>
      <translation>Entlang der Oberfläche. Eine negative Entfernung verkleinert Polygone.</translation>
    </message>
    <message>
      <source>An orbit radius of {radius:.0f} m is not outside the body, whose radius is {body:.0f} m. Give the distance from the body's centre, in metres.</source>
      <translation>Ein Bahnradius von {radius:.0f} m liegt nicht außerhalb des Himmelskörpers, dessen Radius {body:.0f} m beträgt. Geben Sie die Entfernung von seinem Mittelpunkt in Metern an.</translation>
    </message>
    <message>
      <source>Andoyer-Lambert approximation</source>
      <translation>Näherung nach Andoyer-Lambert</translation>
    </message>
    <message>
      <source>Andrews</source>
      <translation>Andrews</translation>
    </message>
    <message>
      <source>Apparent elevation</source>
      <translation>Scheinbare Elevation</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Fläche</translation>
    </message>
    <message>
      <source>At the fix, from 0 to below half a circle.</source>
      <translation>An der Position, von 0 bis unter einen Halbkreis.</translation>
    </message>
    <message>
      <source>At the start towards the end, clockwise from north. NULL if they coincide.</source>
      <translation>Am Anfang zum Ende hin, im Uhrzeigersinn ab Nord. NULL, wenn beide zusammenfallen.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatisch</translation>
    </message>
    <message>
      <source>Az</source>
      <translation>Az</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>Azimut</translation>
    </message>
    <message>
      <source>Azimuth error</source>
      <translation>Azimutfehler</translation>
    </message>
    <message>
      <source>Azimuth field</source>
      <translation>Azimutfeld</translation>
    </message>
    <message>
      <source>Azimuth of the major axis</source>
      <translation>Azimut der großen Achse</translation>
    </message>
    <message>
      <source>Azimuth units</source>
      <translation>Azimuteinheit</translation>
    </message>
    <message>
      <source>Azimuth units: {unit}. North: {north}.</source>
      <translation>Azimuteinheit: {unit}. Nordrichtung: {north}.</translation>
    </message>
    <message>
      <source>Azimuth: {azimuth:.1f}° from true north.</source>
      <translation>Azimut: {azimuth:.1f}° ab geografisch Nord.</translation>
    </message>
    <message>
      <source>Azimuths are NULL where {cause}, as at {place}.</source>
      <translation>Azimute sind NULL, etwa bei {place}: {cause}.</translation>
    </message>
    <message>
      <source>Back azimuth</source>
      <translation>Gegenazimut</translation>
    </message>
    <message>
      <source>Back horizon</source>
      <translation>Gegenhorizont</translation>
    </message>
    <message>
      <source>Back tilt</source>
      <translation>Gegenneigung</translation>
    </message>
    <message>
      <source>Bearing intersections</source>
      <translation>Schnittpunkte von Peilungen</translation>
    </message>
    <message>
      <source>Below the horizon</source>
      <translation>Unter dem Horizont</translation>
    </message>
    <message>
      <source>Between the two paths, from 0 to 90 degrees.</source>
      <translation>Zwischen den beiden Pfaden, von 0 bis 90 Grad.</translation>
    </message>
    <message>
      <source>Blocked</source>
      <translation>Verdeckt</translation>
    </message>
    <message>
      <source>Both layers are the same, so a feature is not its own neighbour.</source>
      <translation>Beide Layer sind derselbe, daher ist ein Objekt nicht sein eigener Nachbar.</translation>
    </message>
    <message>
      <source>Buffered</source>
      <translation>Gepuffert</translation>
    </message>
    <message>
      <source>By the World Magnetic Model. NULL outside its five years and near the magnetic poles.</source>
      <translation>Nach dem World Magnetic Model. NULL außerhalb seiner fünfjährigen Gültigkeit und nahe den Magnetpolen.</translation>
    </message>
    <message>
      <source>CRS of the coordinates</source>
      <translation>KBS der Koordinaten</translation>
    </message>
    <message>
      <source>Cancelled. No result was kept.</source>
      <translation>Abgebrochen. Es wurde kein Ergebnis behalten.</translation>
    </message>
    <message>
      <source>Cell value</source>
      <translation>Zellenwert</translation>
    </message>
    <message>
      <source>Centres</source>
      <translation>Mittelpunkte</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Frei</translation>
    </message>
    <message>
      <source>Clearance</source>
      <translation>Freiraum</translation>
    </message>
    <message>
      <source>Click it on the map, or type it: 51.47N 0.46W, or x,y [CRS] such as -0.46,51.47 [EPSG:4326].</source>
      <translation>In der Karte anklicken oder eingeben: 51.47N 0.46W oder x,y [KBS] wie -0.46,51.47 [EPSG:4326].</translation>
    </message>
    <message>
      <source>Clockwise from north.</source>
      <translation>Im Uhrzeigersinn ab Nord.</translation>
    </message>
    <message>
      <source>Clockwise from north. Numbers, or text such as N 45°30' E.</source>
      <translation>Im Uhrzeigersinn ab Nord. Zahlen oder Text wie N 45°30' E.</translation>
    </message>
    <message>
      <source>Compass azimuth</source>
      <translation>Kompassazimut</translation>
    </message>
    <message>
      <source>Confidence (%)</source>
      <translation>Konfidenz (%)</translation>
    </message>
    <message>
      <source>Coordinate file</source>
      <translation>Koordinatendatei</translation>
    </message>
    <message>
      <source>Coordinate files</source>
      <translation>Koordinatendateien</translation>
    </message>
    <message>
      <source>Coordinates cannot run on past the edge of this projection, so lines are cut there.</source>
      <translation>Koordinaten können nicht über den Rand dieser Projektion hinauslaufen, daher werden Linien dort getrennt.</translation>
    </message>
    <message>
      <source>Coordinates like 1.500 were read with a decimal point, but it may separate thousands in this file.</source>
      <translation>Koordinaten wie 1.500 wurden mit Dezimalpunkt gelesen, in dieser Datei könnte der Punkt aber Tausender trennen.</translation>
    </message>
    <message>
      <source>Coordinates like 1{mark}500 were read as 1500: the mark may separate thousands, as it does in the other coordinate.</source>
      <translation>Koordinaten wie 1{mark}500 wurden als 1500 gelesen: Das Zeichen kann Tausender trennen, wie in der anderen Koordinate.</translation>
    </message>
    <message>
      <source>Coordinates such as 4038N were read as packed degrees and minutes: 40°38'N.</source>
      <translation>Koordinaten wie 4038N wurden als zusammengeschriebene Grad und Minuten gelesen: 40°38'N.</translation>
    </message>
    <message>
      <source>Could not read '{file}': {reason}</source>
      <translation>'{file}' konnte nicht gelesen werden: {reason}</translation>
    </message>
    <message>
      <source>Could not read '{layer}': {reason}</source>
      <translation>'{layer}' konnte nicht gelesen werden: {reason}</translation>
    </message>
    <message>
      <source>Could not write '{output}': {reason}</source>
      <translation>'{output}' konnte nicht geschrieben werden: {reason}</translation>
    </message>
    <message>
      <source>Course</source>
      <translation>Kurs</translation>
    </message>
    <message>
      <source>Coverage</source>
      <translation>Abdeckung</translation>
    </message>
    <message>
      <source>Crossing angle</source>
      <translation>Schnittwinkel</translation>
    </message>
    <message>
      <source>Custom</source>
      <translation>Benutzerdefiniert</translation>
    </message>
    <message>
      <source>Custom inverse flattening</source>
      <translation>Benutzerdefinierte inverse Abplattung</translation>
    </message>
    <message>
      <source>Custom semi-major axis (m)</source>
      <translation>Benutzerdefinierte große Halbachse (m)</translation>
    </message>
    <message>
      <source>Cut at the map edge</source>
      <translation>Am Kartenrand trennen</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Datum</translation>
    </message>
    <message>
      <source>Degrees</source>
      <translation>Grad</translation>
    </message>
    <message>
      <source>Degrees clockwise from true north. NULL with the satellite straight overhead.</source>
      <translation>Grad im Uhrzeigersinn ab geografisch Nord. NULL, wenn der Satellit im Zenit steht.</translation>
    </message>
    <message>
      <source>Degrees east of Greenwich.</source>
      <translation>Grad östlich von Greenwich.</translation>
    </message>
    <message>
      <source>Degrees from text: decimal, with minutes and seconds, with a hemisphere, or a quadrant bearing.</source>
      <translation>Grad aus Text: dezimal, mit Minuten und Sekunden, mit Himmelsrichtung oder als Quadrantenpeilung.</translation>
    </message>
    <message>
      <source>Degrees north of the equator.</source>
      <translation>Grad nördlich des Äquators.</translation>
    </message>
    <message>
      <source>Degrees, separated by semicolons.</source>
      <translation>Grad, durch Semikolons getrennt.</translation>
    </message>
    <message>
      <source>Delay</source>
      <translation>Laufzeit</translation>
    </message>
    <message>
      <source>Densified</source>
      <translation>Verdichtet</translation>
    </message>
    <message>
      <source>Densify along geodesics</source>
      <translation>Entlang von Geodäten verdichten</translation>
    </message>
    <message>
      <source>Destination latitude</source>
      <translation>Breitengrad des Zielpunkts</translation>
    </message>
    <message>
      <source>Destination longitude</source>
      <translation>Längengrad des Zielpunkts</translation>
    </message>
    <message>
      <source>Destination points</source>
      <translation>Zielpunkte berechnen</translation>
    </message>
    <message>
      <source>Destinations</source>
      <translation>Zielpunkte</translation>
    </message>
    <message>
      <source>Dish</source>
      <translation>Antenne</translation>
    </message>
    <message>
      <source>Dish offset (°)</source>
      <translation>Offsetwinkel der Antenne (°)</translation>
    </message>
    <message>
      <source>Dish tilt</source>
      <translation>Antennenneigung</translation>
    </message>
    <message>
      <source>Dissolve</source>
      <translation>Auflösen</translation>
    </message>
    <message>
      <source>Distance</source>
      <translation>Entfernung</translation>
    </message>
    <message>
      <source>Distance along</source>
      <translation>Entfernung entlang der Linie</translation>
    </message>
    <message>
      <source>Distance along input</source>
      <translation>Entfernung entlang der Eingabe</translation>
    </message>
    <message>
      <source>Distance along other</source>
      <translation>Entfernung entlang des anderen Pfads</translation>
    </message>
    <message>
      <source>Distance and azimuth matrix</source>
      <translation>Entfernungs- und Azimutmatrix</translation>
    </message>
    <message>
      <source>Distance and direction</source>
      <translation>Entfernung und Richtung</translation>
    </message>
    <message>
      <source>Distance field</source>
      <translation>Entfernungsfeld</translation>
    </message>
    <message>
      <source>Distance matrix</source>
      <translation>Entfernungsmatrix</translation>
    </message>
    <message>
      <source>Distance to go</source>
      <translation>Restentfernung</translation>
    </message>
    <message>
      <source>Distance units</source>
      <translation>Entfernungseinheit</translation>
    </message>
    <message>
      <source>Draw lines</source>
      <translation>Linien zeichnen</translation>
    </message>
    <message>
      <source>Draw the ellipses</source>
      <translation>Ellipsen zeichnen</translation>
    </message>
    <message>
      <source>Draws lines instead of polygons.</source>
      <translation>Zeichnet Linien statt Polygone.</translation>
    </message>
    <message>
      <source>Draws the area within a true distance of each point, as a circle or a sector. Rings may cross the antimeridian and hold one pole or both.</source>
      <translation>Zeichnet das Gebiet innerhalb einer wahren Entfernung um jeden Punkt, als Kreis oder Sektor. Ringe können die Datumsgrenze überschreiten und einen oder beide Pole enthalten.</translation>
    </message>
    <message>
      <source>Draws the area within a true distance of points, lines or polygons, in any CRS. A negative distance shrinks polygons. Buffers may cross the antimeridian and the poles.</source>
      <translation>Zeichnet das Gebiet innerhalb einer wahren Entfernung um Punkte, Linien oder Polygone, in jedem KBS. Eine negative Entfernung verkleinert Polygone. Puffer können die Datumsgrenze und die Pole überschreiten.</translation>
    </message>
    <message>
      <source>Draws the areas from which a geostationary satellite stands above given elevations. It measures on WGS 84 and draws in EPSG:4326, unless you choose otherwise.</source>
      <translation>Zeichnet die Gebiete, in denen ein geostationärer Satellit über gegebenen Elevationen steht. Gemessen wird auf WGS 84 und gezeichnet in EPSG:4326, sofern Sie nichts anderes wählen.</translation>
    </message>
    <message>
      <source>Draws the true path between the two places that each row of a table names. The places are looked up in a point layer, and the lines are in that layer's CRS.</source>
      <translation>Zeichnet den wahren Weg zwischen den beiden Orten, die jede Zeile einer Tabelle nennt. Die Orte werden in einem Punktlayer nachgeschlagen, und die Linien haben dessen KBS.</translation>
    </message>
    <message>
      <source>Draws the true path between the two positions in each row of a table. The start is in two fields, or else is the row's point.</source>
      <translation>Zeichnet den wahren Pfad zwischen den beiden Positionen in jeder Zeile einer Tabelle. Der Start steht in zwei Feldern oder ist andernfalls der Punkt der Zeile.</translation>
    </message>
    <message>
      <source>Each feature stands for the geodesic through its first and last vertex. A pair gives two points.</source>
      <translation>Jedes Objekt steht für die Geodäte durch seinen ersten und letzten Stützpunkt. Ein Paar ergibt zwei Punkte.</translation>
    </message>
    <message>
      <source>Each line runs from its first vertex to its last.</source>
      <translation>Jede Linie führt von ihrem ersten Stützpunkt zum letzten.</translation>
    </message>
    <message>
      <source>Each site's highest</source>
      <translation>Höchster Satellit je Standort</translation>
    </message>
    <message>
      <source>Earth model</source>
      <translation>Erdmodell</translation>
    </message>
    <message>
      <source>Edges</source>
      <translation>Kanten</translation>
    </message>
    <message>
      <source>El</source>
      <translation>El</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Elevation</translation>
    </message>
    <message>
      <source>Elevation: {elevation:.1f}°.</source>
      <translation>Elevation: {elevation:.1f}°.</translation>
    </message>
    <message>
      <source>Elevations (°)</source>
      <translation>Elevationen (°)</translation>
    </message>
    <message>
      <source>Ellipsoid: {name} (a = {a:.12g} m, 1/f = {inverse_flattening:.12g})</source>
      <translation>Ellipsoid: {name} (a = {a:.12g} m, 1/f = {inverse_flattening:.12g})</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Kodierung</translation>
    </message>
    <message>
      <source>Encoding: {encoding}. Separator: {separator}.</source>
      <translation>Kodierung: {encoding}. Trennzeichen: {separator}.</translation>
    </message>
    <message>
      <source>End</source>
      <translation>Ziel</translation>
    </message>
    <message>
      <source>End height</source>
      <translation>Höhe am Ende</translation>
    </message>
    <message>
      <source>End height field</source>
      <translation>Feld für die Höhe am Ende</translation>
    </message>
    <message>
      <source>End name field</source>
      <translation>Feld mit dem Zielnamen</translation>
    </message>
    <message>
      <source>End x field</source>
      <translation>x-Feld des Endpunkts</translation>
    </message>
    <message>
      <source>End y field</source>
      <translation>y-Feld des Endpunkts</translation>
    </message>
    <message>
      <source>Equal parts</source>
      <translation>Gleiche Teile</translation>
    </message>
    <message>
      <source>Estimator</source>
      <translation>Schätzer</translation>
    </message>
    <message>
      <source>Every pair</source>
      <translation>Alle Paare</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>Beispiel</translation>
    </message>
    <message>
      <source>Example models</source>
      <translation>Beispielmodelle</translation>
    </message>
    <message>
      <source>Example: {example}</source>
      <translation>Beispiel: {example}</translation>
    </message>
    <message>
      <source>Extend to whole geodesics</source>
      <translation>Zu ganzen Geodäten verlängern</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Fuß</translation>
    </message>
    <message>
      <source>Fields to copy</source>
      <translation>Zu kopierende Felder</translation>
    </message>
    <message>
      <source>Finds the distance and azimuths from each point to each target, or to the truly nearest ones. The distance limit and the sector apply before the nearest are chosen, and ties go to the earlier target.</source>
      <translation>Ermittelt Entfernung und Azimute von jedem Punkt zu jedem Ziel oder zu den tatsächlich nächstgelegenen Zielen. Die maximale Entfernung und der Sektor werden vor der Auswahl der nächstgelegenen angewendet; bei Gleichstand hat das frühere Ziel Vorrang.</translation>
    </message>
    <message>
      <source>Finds the nearest points, lines or polygons to each feature, along the surface, and copies their fields. The distance is 0 where two features touch or one is inside the other, and ties go to the earlier target.</source>
      <translation>Findet zu jedem Objekt die entlang der Oberfläche nächsten Punkte, Linien oder Polygone und kopiert deren Felder. Die Entfernung ist 0, wenn sich zwei Objekte berühren oder eines im anderen liegt, und bei Gleichstand gilt das frühere Ziel.</translation>
    </message>
    <message>
      <source>Finds the place that best fits each group's bearings and ranges, with its confidence ellipse. Two equally good places, as from two ranges, give two rows. A group that fixes no place gets a row without one, and the log says why.</source>
      <translation>Ermittelt den Ort, der am besten zu den Peilungen und Entfernungen jeder Gruppe passt, mit seiner Konfidenzellipse. Zwei gleich gute Orte, etwa aus zwei Entfernungen, ergeben zwei Zeilen. Eine Gruppe, die keinen Ort bestimmt, erhält eine Zeile ohne Ort, und das Protokoll nennt den Grund.</translation>
    </message>
    <message>
      <source>Finds where lines meet on the ellipsoid, taking each segment as a geodesic. A meeting at a vertex is reported once, and a shared stretch gives its two ends.</source>
      <translation>Ermittelt, wo sich Linien auf dem Ellipsoid treffen, wobei jedes Segment als Geodäte gilt. Ein Schnittpunkt in einem Stützpunkt wird einmal ausgegeben, ein gemeinsamer Abschnitt ergibt seine beiden Enden.</translation>
    </message>
    <message>
      <source>Finds where the bearings from two stations meet, for each pair in a group. It gives the first meeting ahead of both, within half a circuit of the globe.</source>
      <translation>Ermittelt für jedes Paar einer Gruppe, wo sich die Peilungen zweier Stationen treffen. Ausgegeben wird der erste Schnittpunkt, der vor beiden liegt, innerhalb eines halben Erdumfangs.</translation>
    </message>
    <message>
      <source>Finds where to point a dish at each site to see geostationary satellites. With a terrain, it also finds whether the ground is in the way. Compass azimuth and refraction are given on the Earth only.</source>
      <translation>Ermittelt für jeden Standort, wie eine Antenne auf geostationäre Satelliten auszurichten ist. Mit einem Gelände wird auch geprüft, ob der Boden im Weg ist. Kompassazimut und Refraktion gibt es nur auf der Erde.</translation>
    </message>
    <message>
      <source>Finds where you end up from each point, after a distance along an azimuth. Z and M are kept.</source>
      <translation>Ermittelt, wohin Sie von jedem Punkt aus gelangen, wenn Sie eine Entfernung unter einem Azimut zurücklegen. Z und M bleiben erhalten.</translation>
    </message>
    <message>
      <source>Finds whether the ray between two antennas clears the ground, and by how much. It allows for the Earth's curvature, for refraction and for the Fresnel zone.</source>
      <translation>Ermittelt, ob und wie weit der Strahl zwischen zwei Antennen über dem Boden bleibt. Erdkrümmung, Refraktion und Fresnelzone werden berücksichtigt.</translation>
    </message>
    <message>
      <source>First Fresnel zone</source>
      <translation>Erste Fresnelzone</translation>
    </message>
    <message>
      <source>Fix latitude</source>
      <translation>Breitengrad der Position</translation>
    </message>
    <message>
      <source>Fix longitude</source>
      <translation>Längengrad der Position</translation>
    </message>
    <message>
      <source>For Z and every other height that is given or written.</source>
      <translation>Für Z und jede andere ein- oder ausgegebene Höhe.</translation>
    </message>
    <message>
      <source>For a target line: 'left' or 'right' of its direction. NULL on it.</source>
      <translation>Bei einer Ziellinie: 'left' (links) oder 'right' (rechts) ihrer Richtung. NULL auf ihr.</translation>
    </message>
    <message>
      <source>For a target line: from its start to the nearest point.</source>
      <translation>Bei einer Ziellinie: von ihrem Anfang bis zum nächsten Punkt.</translation>
    </message>
    <message>
      <source>For a workbook. Otherwise the first one with coordinates is read.</source>
      <translation>Für Arbeitsmappen. Ohne Angabe wird das erste Blatt mit Koordinaten gelesen.</translation>
    </message>
    <message>
      <source>For every azimuth that is given or written. Text such as 42 gon or 45° is read in its own unit.</source>
      <translation>Für jedes ein- oder ausgegebene Azimut. Text wie 42 gon oder 45° wird in seiner eigenen Einheit gelesen.</translation>
    </message>
    <message>
      <source>For every distance that is given or written, and squared for areas. Heights have units of their own.</source>
      <translation>Für jede ein- oder ausgegebene Entfernung, im Quadrat für Flächen. Höhen haben eine eigene Einheit.</translation>
    </message>
    <message>
      <source>For lines and segments: at the end of the last leg, looking back.</source>
      <translation>Für Linien und Segmente: am Ende der letzten Teilstrecke, mit Blick zurück.</translation>
    </message>
    <message>
      <source>For lines and segments: at the start of the first leg.</source>
      <translation>Für Linien und Segmente: am Start der ersten Teilstrecke.</translation>
    </message>
    <message>
      <source>For magnetic north, such as 2026-07-01. Today when not set.</source>
      <translation>Für magnetisch Nord, etwa 2026-07-01. Ohne Angabe heute.</translation>
    </message>
    <message>
      <source>For polygons, in square distance units: within geodesic edges whatever the method, or as EDGES says.</source>
      <translation>Für Polygone, in Entfernungseinheiten zum Quadrat: innerhalb geodätischer Kanten, unabhängig von der Methode, oder gemäß EDGES.</translation>
    </message>
    <message>
      <source>For text that is neither Unicode nor Windows-1252, such as cp1251.</source>
      <translation>Für Text, der weder Unicode noch Windows-1252 ist, etwa cp1251.</translation>
    </message>
    <message>
      <source>For the Fresnel zone. Without it, only the ray itself is checked.</source>
      <translation>Für die Fresnelzone. Ohne sie wird nur der Strahl selbst geprüft.</translation>
    </message>
    <message>
      <source>For two bare numbers, such as 40.64, -73.78.</source>
      <translation>Für zwei bloße Zahlen wie 40.64, -73.78.</translation>
    </message>
    <message>
      <source>Frequency (MHz)</source>
      <translation>Frequenz (MHz)</translation>
    </message>
    <message>
      <source>Frequency field</source>
      <translation>Frequenzfeld</translation>
    </message>
    <message>
      <source>Fresnel clearance</source>
      <translation>Fresnel-Freiraum</translation>
    </message>
    <message>
      <source>Fresnel clearance {radii:.2f} radii, at {frequency:g} MHz.</source>
      <translation>Fresnel-Freiraum {radii:.2f} Radien, bei {frequency:g} MHz.</translation>
    </message>
    <message>
      <source>From -90 to 90; positive is clockwise, seen from behind the dish.</source>
      <translation>Von -90 bis 90; positiv im Uhrzeigersinn, von der Rückseite der Antenne aus gesehen.</translation>
    </message>
    <message>
      <source>From Greenwich, with or without a name: -101.2, 101.2 W or Astra 28.2E.</source>
      <translation>Ab Greenwich, mit oder ohne Namen: -101.2, 101.2 W oder Astra 28.2E.</translation>
    </message>
    <message>
      <source>From inside too, as for the distance to a coast or a border.</source>
      <translation>Auch von innen, etwa für die Entfernung zu einer Küste oder Grenze.</translation>
    </message>
    <message>
      <source>From one point to the next.</source>
      <translation>Von einem Punkt zum nächsten.</translation>
    </message>
    <message>
      <source>From the centre of the body, not from its surface. The default is the Earth's geostationary orbit.</source>
      <translation>Vom Mittelpunkt des Himmelskörpers, nicht von seiner Oberfläche. Voreingestellt ist die geostationäre Bahn der Erde.</translation>
    </message>
    <message>
      <source>From the start of the feature.</source>
      <translation>Vom Anfang des Objekts.</translation>
    </message>
    <message>
      <source>From the start to that place, in the distance units.</source>
      <translation>Vom Anfang bis zu dieser Stelle, in der Entfernungseinheit.</translation>
    </message>
    <message>
      <source>From the start to the end, in the distance units.</source>
      <translation>Vom Start bis zum Ende, in der Entfernungseinheit.</translation>
    </message>
    <message>
      <source>From the starting latitude to the point's, north positive, in the distance units.</source>
      <translation>Von der Ausgangsbreite bis zur Breite des Punkts, nach Norden positiv, in der Entfernungseinheit.</translation>
    </message>
    <message>
      <source>From the station towards the target, clockwise from north. Numbers, or text such as N 45°30' E.</source>
      <translation>Von der Station zum Ziel, im Uhrzeigersinn ab Nord. Zahlen oder Text wie N 45°30' E.</translation>
    </message>
    <message>
      <source>From the targets. All of them when none is chosen.</source>
      <translation>Aus den Zielen. Alle, wenn keines gewählt ist.</translation>
    </message>
    <message>
      <source>GeoJSON cannot record this CRS. Assign it after loading, or write to a GeoPackage.</source>
      <translation>GeoJSON kann dieses KBS nicht speichern. Weisen Sie es nach dem Laden zu oder schreiben Sie in ein GeoPackage.</translation>
    </message>
    <message>
      <source>Geodesic</source>
      <translation>Geodäte</translation>
    </message>
    <message>
      <source>Geodesic buffer</source>
      <translation>Geodätischer Puffer</translation>
    </message>
    <message>
      <source>Geodesic path intersections</source>
      <translation>Schnittpunkte geodätischer Pfade</translation>
    </message>
    <message>
      <source>Geodesy Toolbox needs the Python package {package}. Install python3-{package} on Linux or with the OSGeo4W installer, then restart QGIS.</source>
      <translation>Geodesy Toolbox benötigt das Python-Paket {package}. Installieren Sie python3-{package} unter Linux oder mit dem OSGeo4W-Installationsprogramm und starten Sie QGIS dann neu.</translation>
    </message>
    <message>
      <source>Geometric, above the plane tangent to the ellipsoid; negative below the horizon.</source>
      <translation>Geometrisch, über der Tangentialebene des Ellipsoids; unter dem Horizont negativ.</translation>
    </message>
    <message>
      <source>Geometries are in the layer's CRS, unless the argument crs names one, such as 'EPSG:4326'.</source>
      <translation>Geometrien sind im KBS des Layers, sofern das Argument crs keines nennt, etwa 'EPSG:4326'.</translation>
    </message>
    <message>
      <source>Geometry of the result</source>
      <translation>Geometrie des Ergebnisses</translation>
    </message>
    <message>
      <source>Give either {one} or {other}.</source>
      <translation>Geben Sie entweder {one} oder {other} an.</translation>
    </message>
    <message>
      <source>Gives each row its path instead of its end point.</source>
      <translation>Gibt für jede Zeile den Pfad statt des Endpunkts aus.</translation>
    </message>
    <message>
      <source>Gives polygons instead of points.</source>
      <translation>Gibt Polygone statt Punkte aus.</translation>
    </message>
    <message>
      <source>Gives the distance, the azimuths and the true path between two places that are clicked or typed. It measures on WGS 84 and draws in EPSG:4326, unless you choose otherwise.</source>
      <translation>Liefert Entfernung, Azimute und den wahren Weg zwischen zwei angeklickten oder eingegebenen Orten. Gemessen wird auf WGS 84 und gezeichnet in EPSG:4326, sofern Sie nichts anderes wählen.</translation>
    </message>
    <message>
      <source>Gons (400 to the circle)</source>
      <translation>Gon (400 im Vollkreis)</translation>
    </message>
    <message>
      <source>Grazing</source>
      <translation>Streifend</translation>
    </message>
    <message>
      <source>Greatest distance</source>
      <translation>Größte Entfernung</translation>
    </message>
    <message>
      <source>Grid north</source>
      <translation>Gitternord</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Boden</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Gruppe</translation>
    </message>
    <message>
      <source>Group field</source>
      <translation>Gruppenfeld</translation>
    </message>
    <message>
      <source>Groups</source>
      <translation>Gruppen</translation>
    </message>
    <message>
      <source>HTML files (*.html)</source>
      <translation>HTML-Dateien (*.html)</translation>
    </message>
    <message>
      <source>Half its width.</source>
      <translation>Ihre halbe Breite.</translation>
    </message>
    <message>
      <source>Half the length of the confidence ellipse. NULL where the error cannot be known.</source>
      <translation>Die halbe Länge der Konfidenzellipse. NULL, wo sich der Fehler nicht bestimmen lässt.</translation>
    </message>
    <message>
      <source>Header in line {line}. x from '{x}', y from '{y}'.</source>
      <translation>Kopfzeile in Zeile {line}. x aus '{x}', y aus '{y}'.</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <source>Height field</source>
      <translation>Höhenfeld</translation>
    </message>
    <message>
      <source>Height units</source>
      <translation>Höheneinheit</translation>
    </message>
    <message>
      <source>Heights of '{layer}': {unit}.</source>
      <translation>Höhen von '{layer}': {unit}.</translation>
    </message>
    <message>
      <source>Horizon</source>
      <translation>Horizont</translation>
    </message>
    <message>
      <source>How far from the site the terrain is searched. 50 km when not set.</source>
      <translation>Wie weit vom Standort das Gelände untersucht wird. Ohne Angabe 50 km.</translation>
    </message>
    <message>
      <source>How far the dish stands above the terrain.</source>
      <translation>Wie hoch die Antenne über dem Gelände steht.</translation>
    </message>
    <message>
      <source>How many bearings and ranges the group has.</source>
      <translation>Wie viele Peilungen und Entfernungen die Gruppe hat.</translation>
    </message>
    <message>
      <source>How many degrees an offset dish looks above the way it faces.</source>
      <translation>Um wie viel Grad eine Offsetantenne höher blickt, als ihr Spiegel zeigt.</translation>
    </message>
    <message>
      <source>How many of the nearest targets get a row each.</source>
      <translation>Wie viele der nächsten Ziele je eine Zeile erhalten.</translation>
    </message>
    <message>
      <source>How many to keep for each point; 0 keeps all.</source>
      <translation>Wie viele pro Punkt behalten werden; 0 behält alle.</translation>
    </message>
    <message>
      <source>How often the ellipse holds the true place.</source>
      <translation>Wie oft die Ellipse den wahren Ort enthält.</translation>
    </message>
    <message>
      <source>Huber</source>
      <translation>Huber</translation>
    </message>
    <message>
      <source>Huber gives less weight to observations that are far off, such as echoes. Andrews drops them.</source>
      <translation>Huber gewichtet stark abweichende Beobachtungen, etwa Echos, geringer. Andrews verwirft sie.</translation>
    </message>
    <message>
      <source>If extended: 1 for the crossing nearest to the midpoints, 2 for the one on the far side.</source>
      <translation>Bei Verlängerung: 1 für den Schnittpunkt, der den Mittelpunkten am nächsten liegt, 2 für den auf der Gegenseite.</translation>
    </message>
    <message>
      <source>If this is the input layer, a feature is not its own neighbour.</source>
      <translation>Ist dies der Eingabelayer, ist ein Objekt nicht sein eigener Nachbar.</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Import</translation>
    </message>
    <message>
      <source>In '{name}', O was read as {letter}.</source>
      <translation>In '{name}' wurde O als {letter} gelesen.</translation>
    </message>
    <message>
      <source>In '{name}', numbers like 1{mark}500 were read as 1500.</source>
      <translation>In '{name}' wurden Zahlen wie 1{mark}500 als 1500 gelesen.</translation>
    </message>
    <message>
      <source>In '{name}', the latitude or y comes first.</source>
      <translation>In '{name}' steht die Breite oder y zuerst.</translation>
    </message>
    <message>
      <source>In '{name}', the longitude or x comes first.</source>
      <translation>In '{name}' steht die Länge oder x zuerst.</translation>
    </message>
    <message>
      <source>In any CRS. A multipart feature counts as one.</source>
      <translation>In beliebigem KBS. Ein mehrteiliges Objekt zählt als eines.</translation>
    </message>
    <message>
      <source>In any CRS. Curves are segmentised first.</source>
      <translation>In beliebigem KBS. Kurven werden zuerst segmentiert.</translation>
    </message>
    <message>
      <source>In degrees east of Greenwich.</source>
      <translation>In Grad östlich von Greenwich.</translation>
    </message>
    <message>
      <source>In degrees from Greenwich, on the layer's datum.</source>
      <translation>In Grad ab Greenwich, im geodätischen Datum des Layers.</translation>
    </message>
    <message>
      <source>In degrees, on the layer's datum.</source>
      <translation>In Grad, im geodätischen Datum des Layers.</translation>
    </message>
    <message>
      <source>In mils such as {text}, the comma was read as the decimal mark.</source>
      <translation>Bei Strich wie {text} wurde das Komma als Dezimalzeichen gelesen.</translation>
    </message>
    <message>
      <source>In the summary: the greatest distance.</source>
      <translation>In der Zusammenfassung: die größte Entfernung.</translation>
    </message>
    <message>
      <source>In the summary: the least distance.</source>
      <translation>In der Zusammenfassung: die kleinste Entfernung.</translation>
    </message>
    <message>
      <source>In the summary: the mean distance.</source>
      <translation>In der Zusammenfassung: die mittlere Entfernung.</translation>
    </message>
    <message>
      <source>In the summary: the number of targets.</source>
      <translation>In der Zusammenfassung: die Anzahl der Ziele.</translation>
    </message>
    <message>
      <source>In the summary: the population standard deviation of the distances.</source>
      <translation>In der Zusammenfassung: die Standardabweichung der Entfernungen (Grundgesamtheit).</translation>
    </message>
    <message>
      <source>Include the end</source>
      <translation>Das Ende einschließen</translation>
    </message>
    <message>
      <source>Input features</source>
      <translation>Eingabeobjekte</translation>
    </message>
    <message>
      <source>Input id</source>
      <translation>Eingabe-ID</translation>
    </message>
    <message>
      <source>Input id field</source>
      <translation>ID-Feld der Eingabe</translation>
    </message>
    <message>
      <source>Input layer</source>
      <translation>Eingabelayer</translation>
    </message>
    <message>
      <source>Input lines</source>
      <translation>Eingabelinien</translation>
    </message>
    <message>
      <source>Input points</source>
      <translation>Eingabepunkte</translation>
    </message>
    <message>
      <source>Intersections</source>
      <translation>Schnittpunkte</translation>
    </message>
    <message>
      <source>Its number within the feature, from 1.</source>
      <translation>Seine Nummer im Objekt, ab 1.</translation>
    </message>
    <message>
      <source>Its title, or its number from 1. Otherwise it is found by its cells and its usual names, such as lon and lat, x and y, or easting and northing. The x column alone can name a column that holds both coordinates.</source>
      <translation>Ihr Titel oder ihre Nummer ab 1. Sonst wird sie an ihren Zellen und üblichen Namen erkannt, etwa lon und lat, x und y oder Rechtswert und Hochwert. Die x-Spalte allein kann eine Spalte mit beiden Koordinaten nennen.</translation>
    </message>
    <message>
      <source>Join by true nearest</source>
      <translation>Mit dem wahren Nächsten verknüpfen</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>Behalten</translation>
    </message>
    <message>
      <source>Kilometres</source>
      <translation>Kilometer</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <source>LNB skew</source>
      <translation>LNB-Skew</translation>
    </message>
    <message>
      <source>LNB skew: {skew:.1f}° clockwise, seen from behind the dish.</source>
      <translation>LNB-Skew: {skew:.1f}° im Uhrzeigersinn, von der Rückseite der Antenne aus gesehen.</translation>
    </message>
    <message>
      <source>LNB skew: {skew:.1f}° counter-clockwise, seen from behind the dish.</source>
      <translation>LNB-Skew: {skew:.1f}° gegen den Uhrzeigersinn, von der Rückseite der Antenne aus gesehen.</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Breitengrad</translation>
    </message>
    <message>
      <source>Latitude or y first</source>
      <translation>Breite oder y zuerst</translation>
    </message>
    <message>
      <source>Layout</source>
      <translation>Tabellenaufbau</translation>
    </message>
    <message>
      <source>Least clearance</source>
      <translation>Geringster Freiraum</translation>
    </message>
    <message>
      <source>Least distance</source>
      <translation>Kleinste Entfernung</translation>
    </message>
    <message>
      <source>Least mast height</source>
      <translation>Geringste Masthöhe</translation>
    </message>
    <message>
      <source>Leave out features without a neighbour</source>
      <translation>Objekte ohne Nachbarn weglassen</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Länge</translation>
    </message>
    <message>
      <source>Length {length}. Least clearance {clearance}, at {distance}.</source>
      <translation>Länge {length}. Geringster Freiraum {clearance}, bei {distance}.</translation>
    </message>
    <message>
      <source>Line length</source>
      <translation>Linienlänge</translation>
    </message>
    <message>
      <source>Line of sight</source>
      <translation>Sichtverbindung</translation>
    </message>
    <message>
      <source>Line {line} has a quotation mark that is not closed properly.</source>
      <translation>Zeile {line} enthält ein Anführungszeichen, das nicht richtig geschlossen wird.</translation>
    </message>
    <message>
      <source>Line {line} has more cells than the header's {width}. A value may hold the separator, as a decimal comma does in a comma-separated file: put such values in quotes.</source>
      <translation>Zeile {line} hat mehr Zellen als die {width} der Kopfzeile. Möglicherweise enthält ein Wert das Trennzeichen, etwa ein Dezimalkomma in einer kommagetrennten Datei: Setzen Sie solche Werte in Anführungszeichen.</translation>
    </message>
    <message>
      <source>Line {line} holds units, and was skipped.</source>
      <translation>Zeile {line} enthält Einheiten und wurde übersprungen.</translation>
    </message>
    <message>
      <source>Lines</source>
      <translation>Linien</translation>
    </message>
    <message>
      <source>Lines and polygons</source>
      <translation>Linien und Polygone</translation>
    </message>
    <message>
      <source>Lines are drawn only with one row per pair.</source>
      <translation>Linien werden nur bei einer Zeile pro Paar gezeichnet.</translation>
    </message>
    <message>
      <source>Lines between places</source>
      <translation>Linien zwischen Orten</translation>
    </message>
    <message>
      <source>Lines from coordinates</source>
      <translation>Linien aus Koordinaten</translation>
    </message>
    <message>
      <source>Lines of comment skipped: {count}.</source>
      <translation>Übersprungene Kommentarzeilen: {count}.</translation>
    </message>
    <message>
      <source>Lines or polygons</source>
      <translation>Linien oder Polygone</translation>
    </message>
    <message>
      <source>Link profiles: {layer}</source>
      <translation>Streckenprofile: {layer}</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Strecken</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>Längengrad</translation>
    </message>
    <message>
      <source>Longitude or x first</source>
      <translation>Länge oder x zuerst</translation>
    </message>
    <message>
      <source>Look angles</source>
      <translation>Ausrichtwinkel</translation>
    </message>
    <message>
      <source>Magnetic north</source>
      <translation>Magnetisch Nord</translation>
    </message>
    <message>
      <source>Magnetic north is known only on the Earth. Choose true or grid north.</source>
      <translation>Magnetisch Nord ist nur auf der Erde bekannt. Wählen Sie geografisch Nord oder Gitternord.</translation>
    </message>
    <message>
      <source>Makes one point for each row of a text file or workbook, and keeps every column. It finds the encoding, separator, header and coordinate columns, and names them in the log. Ids such as 007 stay text, and unusable rows are named by their line.</source>
      <translation>Erzeugt für jede Zeile einer Textdatei oder Arbeitsmappe einen Punkt und behält alle Spalten. Kodierung, Trennzeichen, Kopfzeile und Koordinatenspalten werden erkannt und im Protokoll genannt. IDs wie 007 bleiben Text, und unbrauchbare Zeilen werden mit ihrer Zeilennummer genannt.</translation>
    </message>
    <message>
      <source>Mast height</source>
      <translation>Masthöhe</translation>
    </message>
    <message>
      <source>Mast height field</source>
      <translation>Feld für die Masthöhe</translation>
    </message>
    <message>
      <source>Maximum deviation</source>
      <translation>Maximale Abweichung</translation>
    </message>
    <message>
      <source>Maximum distance</source>
      <translation>Maximale Entfernung</translation>
    </message>
    <message>
      <source>Maximum likelihood</source>
      <translation>Maximum-Likelihood</translation>
    </message>
    <message>
      <source>Maximum segment length</source>
      <translation>Maximale Segmentlänge</translation>
    </message>
    <message>
      <source>Mean distance</source>
      <translation>Mittlere Entfernung</translation>
    </message>
    <message>
      <source>Measure lines and polygons</source>
      <translation>Linien und Polygone messen</translation>
    </message>
    <message>
      <source>Measure to the outlines of target polygons</source>
      <translation>Zu den Umrissen der Zielpolygone messen</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>Gemessen</translation>
    </message>
    <message>
      <source>Measures each segment and draws its true path.</source>
      <translation>Misst jedes Segment und zeichnet seinen wahren Pfad.</translation>
    </message>
    <message>
      <source>Meridian arc</source>
      <translation>Meridianbogen</translation>
    </message>
    <message>
      <source>Meridian arc length</source>
      <translation>Meridianbogenlänge</translation>
    </message>
    <message>
      <source>Meridian arcs</source>
      <translation>Meridianbögen</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Methode</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>Meter</translation>
    </message>
    <message>
      <source>Mils (6400 to the circle)</source>
      <translation>Strich (6400 im Vollkreis)</translation>
    </message>
    <message>
      <source>Minimum elevation (°)</source>
      <translation>Mindestelevation (°)</translation>
    </message>
    <message>
      <source>Name field</source>
      <translation>Namensfeld</translation>
    </message>
    <message>
      <source>Names each feature in the result. Without it, the feature id is used.</source>
      <translation>Bezeichnet jedes Objekt im Ergebnis. Ohne Angabe wird die Objekt-ID verwendet.</translation>
    </message>
    <message>
      <source>Names each link in the profile. Without it, the layer's display field is used.</source>
      <translation>Benennt jede Strecke im Profil. Sonst wird das Anzeigefeld des Layers verwendet.</translation>
    </message>
    <message>
      <source>Names match as text, without the spaces around them. Capitals matter.</source>
      <translation>Namen werden als Text verglichen, ohne umgebende Leerzeichen. Groß- und Kleinschreibung zählt.</translation>
    </message>
    <message>
      <source>Nautical miles</source>
      <translation>Seemeilen</translation>
    </message>
    <message>
      <source>Nearest</source>
      <translation>Nächste</translation>
    </message>
    <message>
      <source>Nearest latitude</source>
      <translation>Breitengrad des nächsten Punkts</translation>
    </message>
    <message>
      <source>Nearest longitude</source>
      <translation>Längengrad des nächsten Punkts</translation>
    </message>
    <message>
      <source>Needed for a table. For points, their own longitude is used otherwise.</source>
      <translation>Für eine Tabelle erforderlich. Bei Punkten wird ohne Angabe deren eigener Längengrad verwendet.</translation>
    </message>
    <message>
      <source>Neighbours</source>
      <translation>Nachbarn</translation>
    </message>
    <message>
      <source>No header. Rows from line {line}. x from '{x}', y from '{y}'.</source>
      <translation>Keine Kopfzeile. Daten ab Zeile {line}. x aus '{x}', y aus '{y}'.</translation>
    </message>
    <message>
      <source>No terrain</source>
      <translation>Kein Gelände</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Nordrichtung</translation>
    </message>
    <message>
      <source>North is positive.</source>
      <translation>Nord ist positiv.</translation>
    </message>
    <message>
      <source>Number of rings</source>
      <translation>Anzahl der Ringe</translation>
    </message>
    <message>
      <source>Numbers, or degrees as text such as 45 30 15 N.</source>
      <translation>Zahlen oder Grad als Text wie 45 30 15 N.</translation>
    </message>
    <message>
      <source>Numbers, or degrees as text such as 45 30 15 N. With neither start field, the point is used.</source>
      <translation>Zahlen oder Grad als Text wie 45 30 15 N. Fehlen beide Startfelder, wird der Punkt verwendet.</translation>
    </message>
    <message>
      <source>Observations</source>
      <translation>Beobachtungen</translation>
    </message>
    <message>
      <source>Obstacle distance</source>
      <translation>Entfernung zum Hindernis</translation>
    </message>
    <message>
      <source>Of all parts, or of all rings, in the distance units.</source>
      <translation>Aller Teile oder aller Ringe, in der Entfernungseinheit.</translation>
    </message>
    <message>
      <source>Of that geodesic, where it leaves the input feature. NULL at distance 0.</source>
      <translation>Das dieser Geodäte, wo sie das Eingabeobjekt verlässt. NULL bei Entfernung 0.</translation>
    </message>
    <message>
      <source>Of the antenna, above the ground.</source>
      <translation>Der Antenne, über dem Boden.</translation>
    </message>
    <message>
      <source>Of the first ring.</source>
      <translation>Des ersten Rings.</translation>
    </message>
    <message>
      <source>Of the nearest point on the target, in degrees from Greenwich, on the input's datum.</source>
      <translation>Des nächsten Punkts auf dem Ziel, in Grad ab Greenwich, im Datum der Eingabe.</translation>
    </message>
    <message>
      <source>Of the same point.</source>
      <translation>Desselben Punkts.</translation>
    </message>
    <message>
      <source>On a compass: {azimuth:.1f}°.</source>
      <translation>Am Kompass: {azimuth:.1f}°.</translation>
    </message>
    <message>
      <source>On both paths</source>
      <translation>Auf beiden Pfaden</translation>
    </message>
    <message>
      <source>One column per target</source>
      <translation>Eine Spalte pro Ziel</translation>
    </message>
    <message>
      <source>One feature would get {count:,.0f} vertices, and the limit is {limit:,}. Allow longer segments or a larger deviation, and check the distance units.</source>
      <translation>Ein Objekt würde {count:.0f} Stützpunkte erhalten, die Grenze liegt bei {limit}. Erlauben Sie längere Segmente oder eine größere Abweichung und prüfen Sie die Entfernungseinheit.</translation>
    </message>
    <message>
      <source>One row for each line.</source>
      <translation>Eine Zeile für jede Linie.</translation>
    </message>
    <message>
      <source>One row per pair</source>
      <translation>Eine Zeile pro Paar</translation>
    </message>
    <message>
      <source>One row per segment</source>
      <translation>Eine Zeile pro Segment</translation>
    </message>
    <message>
      <source>One way, in milliseconds.</source>
      <translation>Für die einfache Strecke, in Millisekunden.</translation>
    </message>
    <message>
      <source>Only a geodesic can be extended, so EDGES has no effect with EXTEND.</source>
      <translation>Nur eine Geodäte lässt sich verlängern, daher hat EDGES mit EXTEND keine Wirkung.</translation>
    </message>
    <message>
      <source>Only points within this distance of both stations.</source>
      <translation>Nur Punkte, die von beiden Stationen höchstens so weit entfernt sind.</translation>
    </message>
    <message>
      <source>Only stations with the same value are paired.</source>
      <translation>Nur Stationen mit demselben Wert bilden Paare.</translation>
    </message>
    <message>
      <source>Only targets within this distance. 0 keeps only those at the same place.</source>
      <translation>Nur Ziele innerhalb dieser Entfernung. 0 behält nur die am selben Ort.</translation>
    </message>
    <message>
      <source>Only targets within this distance. 0 keeps those that touch.</source>
      <translation>Nur Ziele innerhalb dieser Entfernung. 0 behält die berührenden.</translation>
    </message>
    <message>
      <source>Only the nearest targets</source>
      <translation>Nur die nächstgelegenen Ziele</translation>
    </message>
    <message>
      <source>Orbit radius (m)</source>
      <translation>Bahnradius (m)</translation>
    </message>
    <message>
      <source>Order within one cell</source>
      <translation>Reihenfolge in einer Zelle</translation>
    </message>
    <message>
      <source>Other id</source>
      <translation>Andere ID</translation>
    </message>
    <message>
      <source>Other id field</source>
      <translation>ID-Feld der anderen Linien</translation>
    </message>
    <message>
      <source>Other lines</source>
      <translation>Andere Linien</translation>
    </message>
    <message>
      <source>Otherwise longitudes run on without a jump, as in 170, 180, 190.</source>
      <translation>Andernfalls laufen die Längengrade ohne Sprung weiter, etwa 170, 180, 190.</translation>
    </message>
    <message>
      <source>Otherwise such a feature keeps one row, with NULLs.</source>
      <translation>Sonst behält ein solches Objekt eine Zeile, mit NULL-Werten.</translation>
    </message>
    <message>
      <source>Outlines only</source>
      <translation>Nur Umrisse</translation>
    </message>
    <message>
      <source>Output CRS</source>
      <translation>Ausgabe-KBS</translation>
    </message>
    <message>
      <source>Output fields:</source>
      <translation>Ausgabefelder:</translation>
    </message>
    <message>
      <source>Pairs</source>
      <translation>Paare</translation>
    </message>
    <message>
      <source>Place name field</source>
      <translation>Feld mit dem Ortsnamen</translation>
    </message>
    <message>
      <source>Places</source>
      <translation>Orte</translation>
    </message>
    <message>
      <source>Places points at even distances along the true paths of lines and polygon outlines, with the course at each. The count runs on from one part of a feature to the next, and Z and M are interpolated.</source>
      <translation>Setzt Punkte in gleichen Abständen entlang der wahren Wege von Linien und Polygonumrissen, jeweils mit dem Kurs. Die Zählung läuft von einem Teil eines Objekts zum nächsten weiter, und Z und M werden interpoliert.</translation>
    </message>
    <message>
      <source>Places such as {place} are in the caution zone around a magnetic pole, where a compass is poor.</source>
      <translation>Orte wie {place} liegen in der Vorsichtszone um einen Magnetpol, wo ein Kompass ungenau ist.</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Punkt</translation>
    </message>
    <message>
      <source>Point a dish</source>
      <translation>Antenne ausrichten</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Punkte</translation>
    </message>
    <message>
      <source>Points along lines</source>
      <translation>Punkte entlang von Linien</translation>
    </message>
    <message>
      <source>Points from a coordinate file</source>
      <translation>Punkte aus Koordinatendatei</translation>
    </message>
    <message>
      <source>Points in any CRS, each with its own name.</source>
      <translation>Punkte in beliebigem KBS, jeder mit eigenem Namen.</translation>
    </message>
    <message>
      <source>Points in any CRS. Each member of a multipoint counts as a point.</source>
      <translation>Punkte in beliebigem KBS. Jeder Teil eines Multipunkts zählt als ein Punkt.</translation>
    </message>
    <message>
      <source>Points, lines or polygons, in any CRS.</source>
      <translation>Punkte, Linien oder Polygone, in jedem KBS.</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Position</translation>
    </message>
    <message>
      <source>Position from bearings and ranges</source>
      <translation>Position aus Peilungen und Entfernungen</translation>
    </message>
    <message>
      <source>Positions</source>
      <translation>Positionen</translation>
    </message>
    <message>
      <source>Prefix for copied fields</source>
      <translation>Präfix für kopierte Felder</translation>
    </message>
    <message>
      <source>Profiles</source>
      <translation>Profile</translation>
    </message>
    <message>
      <source>QGIS keeps its styles in the table '{table}'. Choose another name.</source>
      <translation>In der Tabelle '{table}' speichert QGIS seine Stile. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <source>Radio link over terrain</source>
      <translation>Funkstrecke über Gelände</translation>
    </message>
    <message>
      <source>Radio links</source>
      <translation>Funkstrecken</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Radius</translation>
    </message>
    <message>
      <source>Radius field</source>
      <translation>Radiusfeld</translation>
    </message>
    <message>
      <source>Range error</source>
      <translation>Entfernungsfehler</translation>
    </message>
    <message>
      <source>Range field</source>
      <translation>Entfernungsfeld</translation>
    </message>
    <message>
      <source>Range rings</source>
      <translation>Entfernungsringe</translation>
    </message>
    <message>
      <source>Range rings and sectors</source>
      <translation>Entfernungsringe und Sektoren</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>Rang</translation>
    </message>
    <message>
      <source>Ray</source>
      <translation>Strahl</translation>
    </message>
    <message>
      <source>Refraction, as a factor on the Earth's radius: 4/3 in standard air, and 1 for none.</source>
      <translation>Die Refraktion als Faktor für den Erdradius: 4/3 in der Standardatmosphäre, 1 ohne Refraktion.</translation>
    </message>
    <message>
      <source>Rhumb line</source>
      <translation>Loxodrome</translation>
    </message>
    <message>
      <source>Ring</source>
      <translation>Ring</translation>
    </message>
    <message>
      <source>Ring n has n times the radius.</source>
      <translation>Ring n hat den n-fachen Radius.</translation>
    </message>
    <message>
      <source>Route</source>
      <translation>Route</translation>
    </message>
    <message>
      <source>Route between two points</source>
      <translation>Route zwischen zwei Punkten</translation>
    </message>
    <message>
      <source>Satellite</source>
      <translation>Satellit</translation>
    </message>
    <message>
      <source>Satellite coverage</source>
      <translation>Satellitenabdeckung</translation>
    </message>
    <message>
      <source>Satellite longitude</source>
      <translation>Längengrad des Satelliten</translation>
    </message>
    <message>
      <source>Satellite longitude field</source>
      <translation>Längengradfeld der Satelliten</translation>
    </message>
    <message>
      <source>Satellite longitude, such as Astra 28.2E</source>
      <translation>Länge des Satelliten, etwa Astra 28.2E</translation>
    </message>
    <message>
      <source>Satellite look angles</source>
      <translation>Ausrichtwinkel zu Satelliten</translation>
    </message>
    <message>
      <source>Satellite name field</source>
      <translation>Namensfeld der Satelliten</translation>
    </message>
    <message>
      <source>Satellite: '{text}' at {position}.</source>
      <translation>Satellit: '{text}' auf {position}.</translation>
    </message>
    <message>
      <source>Satellites</source>
      <translation>Satelliten</translation>
    </message>
    <message>
      <source>Says how to set a dish for a geostationary satellite, at a place that is clicked or typed. A short line in EPSG:4326 shows the direction on the map.</source>
      <translation>Nennt die Einstellung einer Antenne für einen geostationären Satelliten, an einem angeklickten oder eingegebenen Ort. Eine kurze Linie in EPSG:4326 zeigt die Richtung auf der Karte.</translation>
    </message>
    <message>
      <source>Sector from azimuth</source>
      <translation>Startazimut des Sektors</translation>
    </message>
    <message>
      <source>Sector to azimuth</source>
      <translation>Endazimut des Sektors</translation>
    </message>
    <message>
      <source>Segment</source>
      <translation>Segment</translation>
    </message>
    <message>
      <source>Semi-major axis</source>
      <translation>Große Halbachse</translation>
    </message>
    <message>
      <source>Semi-minor axis</source>
      <translation>Kleine Halbachse</translation>
    </message>
    <message>
      <source>Several columns could hold the same coordinate: {columns}. Name the x and y columns.</source>
      <translation>Mehrere Spalten kommen für dieselbe Koordinate infrage: {columns}. Geben Sie die x- und die y-Spalte an.</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Tabellenblatt</translation>
    </message>
    <message>
      <source>Sheet: {sheet}.</source>
      <translation>Tabellenblatt: {sheet}.</translation>
    </message>
    <message>
      <source>Side</source>
      <translation>Seite</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Standort</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>Standorte</translation>
    </message>
    <message>
      <source>Slant distance</source>
      <translation>Schrägentfernung</translation>
    </message>
    <message>
      <source>Solution</source>
      <translation>Lösung</translation>
    </message>
    <message>
      <source>Some of the terrain is missing.</source>
      <translation>Ein Teil des Geländes fehlt.</translation>
    </message>
    <message>
      <source>Spacing</source>
      <translation>Abstand</translation>
    </message>
    <message>
      <source>Spacing field</source>
      <translation>Abstandsfeld</translation>
    </message>
    <message>
      <source>Sphere of radius 6371 km</source>
      <translation>Kugel mit 6371 km Radius</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Standardabweichung</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Start</translation>
    </message>
    <message>
      <source>Start height</source>
      <translation>Höhe am Anfang</translation>
    </message>
    <message>
      <source>Start height field</source>
      <translation>Feld für die Höhe am Anfang</translation>
    </message>
    <message>
      <source>Start name field</source>
      <translation>Feld mit dem Startnamen</translation>
    </message>
    <message>
      <source>Start offset</source>
      <translation>Startversatz</translation>
    </message>
    <message>
      <source>Start points</source>
      <translation>Startpunkte</translation>
    </message>
    <message>
      <source>Start x field</source>
      <translation>x-Feld des Startpunkts</translation>
    </message>
    <message>
      <source>Start y field</source>
      <translation>y-Feld des Startpunkts</translation>
    </message>
    <message>
      <source>Starting latitude field</source>
      <translation>Feld der Ausgangsbreite</translation>
    </message>
    <message>
      <source>Starting latitude, in degrees</source>
      <translation>Ausgangsbreite, in Grad</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Stationen</translation>
    </message>
    <message>
      <source>Stations with the same value observe one target. Without it, they all do.</source>
      <translation>Stationen mit demselben Wert beobachten ein Ziel. Ohne dieses Feld gilt das für alle.</translation>
    </message>
    <message>
      <source>Statute miles</source>
      <translation>Landmeilen</translation>
    </message>
    <message>
      <source>Straight line through space</source>
      <translation>Gerade durch den Raum</translation>
    </message>
    <message>
      <source>Straight on the layer's map</source>
      <translation>Gerade auf der Karte des Layers</translation>
    </message>
    <message>
      <source>Summary for each input point</source>
      <translation>Zusammenfassung für jeden Eingabepunkt</translation>
    </message>
    <message>
      <source>Table of connections</source>
      <translation>Tabelle der Verbindungen</translation>
    </message>
    <message>
      <source>Table or points</source>
      <translation>Tabelle oder Punkte</translation>
    </message>
    <message>
      <source>Target id</source>
      <translation>Ziel-ID</translation>
    </message>
    <message>
      <source>Target id field</source>
      <translation>ID-Feld der Ziele</translation>
    </message>
    <message>
      <source>Target points</source>
      <translation>Zielpunkte</translation>
    </message>
    <message>
      <source>Targets</source>
      <translation>Ziele</translation>
    </message>
    <message>
      <source>Tells them from the input's own fields.</source>
      <translation>Unterscheidet sie von den eigenen Feldern der Eingabe.</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>Gelände</translation>
    </message>
    <message>
      <source>Terrain range</source>
      <translation>Reichweite im Gelände</translation>
    </message>
    <message>
      <source>Text with separators or fixed widths, XLSX or ODS.</source>
      <translation>Text mit Trennzeichen oder festen Breiten, XLSX oder ODS.</translation>
    </message>
    <message>
      <source>The CRS '{crs}' is neither geographic nor projected. Reproject the layer, or assign its true CRS.</source>
      <translation>Das KBS '{crs}' ist weder geografisch noch projiziert. Reprojizieren Sie den Layer oder weisen Sie ihm sein tatsächliches KBS zu.</translation>
    </message>
    <message>
      <source>The CRS is geographic, so its grid north is true north.</source>
      <translation>Das KBS ist geografisch, daher ist sein Gitternord geografisch Nord.</translation>
    </message>
    <message>
      <source>The CRS of '{layer}' is in feet, but its heights were read as metres. Check {parameter}.</source>
      <translation>Das KBS von '{layer}' ist in Fuß, die Höhen wurden aber als Meter gelesen. Prüfen Sie {parameter}.</translation>
    </message>
    <message>
      <source>The LNB needs no skew.</source>
      <translation>Der LNB braucht keinen Skew.</translation>
    </message>
    <message>
      <source>The antennas stand above the terrain. The lines' Z is not used.</source>
      <translation>Die Antennen stehen über dem Gelände. Das Z der Linien wird nicht verwendet.</translation>
    </message>
    <message>
      <source>The azimuth at the end towards the start.</source>
      <translation>Das Azimut am Ende in Richtung Start.</translation>
    </message>
    <message>
      <source>The azimuth in degrees at point a towards point b. NULL if they coincide.</source>
      <translation>Das Azimut in Grad im Punkt a in Richtung Punkt b. NULL, wenn beide zusammenfallen.</translation>
    </message>
    <message>
      <source>The azimuth {value:g} is more than a full circle of {circle:g}. Check AZIMUTH_UNITS.</source>
      <translation>Das Azimut {value:g} ist größer als ein Vollkreis von {circle:g}. Prüfen Sie AZIMUTH_UNITS.</translation>
    </message>
    <message>
      <source>The column '{column}' suggests that a coordinate's sign or minutes stand outside its cell, but its cells do not fit. Correct them, or name the x and y columns to read these as they are.</source>
      <translation>Die Spalte '{column}' deutet darauf hin, dass Vorzeichen oder Minuten einer Koordinate außerhalb ihrer Zelle stehen, aber ihre Zellen passen nicht dazu. Korrigieren Sie sie oder geben Sie die x- und die y-Spalte an, um diese unverändert zu lesen.</translation>
    </message>
    <message>
      <source>The columns below line {line} cannot be told apart: the rows neither have one cell for each title nor stand one below the other. Separate the cells with tabs, semicolons or commas. If that line is no header, give the numbers of the x and y columns.</source>
      <translation>Die Spalten unter Zeile {line} lassen sich nicht trennen: Die Zeilen haben weder eine Zelle je Titel, noch stehen sie untereinander. Trennen Sie die Zellen mit Tabulatoren, Semikolons oder Kommas. Ist diese Zeile keine Kopfzeile, geben Sie die Nummern der x- und der y-Spalte an.</translation>
    </message>
    <message>
      <source>The commas in '{name}' were read as decimal marks, though the file has points too.</source>
      <translation>Die Kommas in '{name}' wurden als Dezimalzeichen gelesen, obwohl die Datei auch Punkte hat.</translation>
    </message>
    <message>
      <source>The connecting line</source>
      <translation>Die Verbindungslinie</translation>
    </message>
    <message>
      <source>The connecting line is the shortest geodesic between the two features.</source>
      <translation>Die Verbindungslinie ist die kürzeste Geodäte zwischen den beiden Objekten.</translation>
    </message>
    <message>
      <source>The coordinates could be in {first}, or in {second}. Name the x and y columns.</source>
      <translation>Die Koordinaten könnten in {first} oder in {second} stehen. Geben Sie die x- und die y-Spalte an.</translation>
    </message>
    <message>
      <source>The course from the point on; at the end, the course on arrival.</source>
      <translation>Der Kurs ab dem Punkt; am Ende der Kurs bei der Ankunft.</translation>
    </message>
    <message>
      <source>The date '{text}' cannot be read. Write it like 2026-07-01.</source>
      <translation>Das Datum '{text}' kann nicht gelesen werden. Schreiben Sie es in der Form 2026-07-01.</translation>
    </message>
    <message>
      <source>The distance is {distance}.</source>
      <translation>Die Entfernung beträgt {distance}.</translation>
    </message>
    <message>
      <source>The distance is {distance}. The route sets out at {azimuth}, and the way back at {back_azimuth}.</source>
      <translation>Die Entfernung beträgt {distance}. Die Route beginnt mit {azimuth}, der Rückweg mit {back_azimuth}.</translation>
    </message>
    <message>
      <source>The eccentricity must be at least 0 and below 1, not {value}.</source>
      <translation>Die Exzentrizität muss mindestens 0 und kleiner als 1 sein, nicht {value}.</translation>
    </message>
    <message>
      <source>The elevation in degrees, seen from a point, of the geostationary satellite at a longitude.</source>
      <translation>Die Elevation in Grad des geostationären Satelliten auf einem Längengrad, von einem Punkt aus gesehen.</translation>
    </message>
    <message>
      <source>The elevation less the dish offset.</source>
      <translation>Die Elevation abzüglich des Offsetwinkels der Antenne.</translation>
    </message>
    <message>
      <source>The elevation of the end's antenna, from the start's.</source>
      <translation>Die Elevation der Antenne am Ende, von der am Anfang aus.</translation>
    </message>
    <message>
      <source>The elevations '{text}' must be numbers from {lowest} to below 90, separated by semicolons.</source>
      <translation>Die Elevationen '{text}' müssen durch Semikolons getrennte Zahlen von {lowest} bis unter 90 sein.</translation>
    </message>
    <message>
      <source>The ellipsoid is not the Earth's, but the orbit radius is that of the Earth's geostationary orbit.</source>
      <translation>Der Bezugskörper ist nicht die Erde, der Bahnradius ist jedoch der der geostationären Bahn der Erde.</translation>
    </message>
    <message>
      <source>The ellipsoid is not the Earth's, so mag_az and app_elev are NULL.</source>
      <translation>Der Bezugskörper ist nicht die Erde, daher sind mag_az und app_elev NULL.</translation>
    </message>
    <message>
      <source>The ellipsoid to measure on. It never shifts the datum, and the project's ellipsoid has no effect.</source>
      <translation>Der Bezugskörper, auf dem gemessen wird. Das geodätische Datum wird dabei nie geändert, und das Ellipsoid des Projekts hat keinen Einfluss.</translation>
    </message>
    <message>
      <source>The equatorial radius of the custom Earth model.</source>
      <translation>Der Äquatorradius des benutzerdefinierten Erdmodells.</translation>
    </message>
    <message>
      <source>The expression for {parameter} cannot be evaluated: {reason}</source>
      <translation>Der Ausdruck für {parameter} kann nicht ausgewertet werden: {reason}</translation>
    </message>
    <message>
      <source>The face of the offset dish tilts by {dish_tilt:.1f}°.</source>
      <translation>Der Spiegel der Offsetantenne ist um {dish_tilt:.1f}° geneigt.</translation>
    </message>
    <message>
      <source>The field '{field}' is used, and {parameter} is not.</source>
      <translation>Das Feld '{field}' wird verwendet, {parameter} nicht.</translation>
    </message>
    <message>
      <source>The file holds shapes ({kind}) rather than points. Add it to QGIS as a delimited text layer with WKT.</source>
      <translation>Die Datei enthält Formen ({kind}) statt Punkte. Fügen Sie sie in QGIS als Textdatei-Layer mit WKT hinzu.</translation>
    </message>
    <message>
      <source>The file is UTF-8, but line {line} is not. Correct it, or name an encoding.</source>
      <translation>Die Datei ist in UTF-8 kodiert, Zeile {line} jedoch nicht. Korrigieren Sie die Zeile oder geben Sie eine Kodierung an.</translation>
    </message>
    <message>
      <source>The file is not Unicode, so Windows-1252 was assumed. If letters look wrong, name its encoding.</source>
      <translation>Die Datei ist nicht in Unicode kodiert, daher wurde Windows-1252 angenommen. Falls Buchstaben falsch aussehen, geben Sie die Kodierung an.</translation>
    </message>
    <message>
      <source>The file is not text in {encoding}. Name its encoding, or save it as CSV in UTF-8 or as XLSX.</source>
      <translation>Die Datei ist kein Text in {encoding}. Geben Sie ihre Kodierung an oder speichern Sie sie als CSV in UTF-8 oder als XLSX.</translation>
    </message>
    <message>
      <source>The file is written in UTF-8, not in {encoding}.</source>
      <translation>Die Datei wird in UTF-8 geschrieben, nicht in {encoding}.</translation>
    </message>
    <message>
      <source>The ground hides the satellite: it rises to {horizon:.1f}°. A mast of {mast} would clear it.</source>
      <translation>Das Gelände verdeckt den Satelliten: Es reicht bis {horizon:.1f}°. Ein Mast von {mast} hätte freie Sicht.</translation>
    </message>
    <message>
      <source>The ground is raised by the Earth's bulge for k = {k:.4g}, so that the ray is straight.</source>
      <translation>Der Boden ist um die Erdwölbung für k = {k:.4g} angehoben, damit der Strahl gerade verläuft.</translation>
    </message>
    <message>
      <source>The group of both stations, or NULL.</source>
      <translation>Die Gruppe beider Stationen oder NULL.</translation>
    </message>
    <message>
      <source>The highest elevation of the ground between the ends, from the start's antenna.</source>
      <translation>Die größte Elevation des Geländes zwischen den Enden, von der Antenne am Anfang aus.</translation>
    </message>
    <message>
      <source>The id of the feature that it meets.</source>
      <translation>Die ID des Objekts, auf das es trifft.</translation>
    </message>
    <message>
      <source>The id of the input feature.</source>
      <translation>Die ID des Eingabeobjekts.</translation>
    </message>
    <message>
      <source>The id of the target.</source>
      <translation>Die ID des Ziels.</translation>
    </message>
    <message>
      <source>The input's</source>
      <translation>Die der Eingabe</translation>
    </message>
    <message>
      <source>The inverse flattening 1/f must be 0 for a sphere, or at least {least}, not {value}. The Earth's is about 298.257.</source>
      <translation>Die inverse Abplattung 1/f muss 0 (Kugel) oder mindestens {least} sein, nicht {value}. Die der Erde beträgt etwa 298,257.</translation>
    </message>
    <message>
      <source>The layer's CRS is not on the Earth. Use the look angles tool, which takes an orbit radius.</source>
      <translation>Das KBS des Layers gehört nicht zur Erde. Verwenden Sie das Werkzeug 'Ausrichtwinkel zu Satelliten', in dem Sie einen Bahnradius angeben können.</translation>
    </message>
    <message>
      <source>The layer's own ellipsoid</source>
      <translation>Ellipsoid des Layers</translation>
    </message>
    <message>
      <source>The layers of this aggregate have different CRSs. Transform to one, and give it as crs.</source>
      <translation>Die Layer dieses Aggregats haben verschiedene KBS. Transformieren Sie in eines, und geben Sie es als crs an.</translation>
    </message>
    <message>
      <source>The least clearance in radii of the first Fresnel zone. Under 0.6, the link is grazing.</source>
      <translation>Der geringste Freiraum in Radien der ersten Fresnelzone. Unter 0,6 ist die Strecke streifend.</translation>
    </message>
    <message>
      <source>The longest segment of a line that is drawn. 50 km when not set.</source>
      <translation>Das längste Segment einer gezeichneten Linie. Ohne Angabe 50 km.</translation>
    </message>
    <message>
      <source>The lowest that counts as visible, in degrees.</source>
      <translation>Die niedrigste Elevation, die als sichtbar gilt, in Grad.</translation>
    </message>
    <message>
      <source>The magnetic model {model} covers {first:.0f} to {last:.0f}, so it has no north for {date}.</source>
      <translation>Das Magnetfeldmodell {model} gilt von {first:.0f} bis {last:.0f} und hat daher kein Nord für den {date}.</translation>
    </message>
    <message>
      <source>The magnetic model {model} covers {first:.0f} to {last:.0f}, so mag_az is NULL on {date}.</source>
      <translation>Das Magnetfeldmodell {model} gilt von {first:.0f} bis {last:.0f}, daher ist mag_az am {date} NULL.</translation>
    </message>
    <message>
      <source>The nearest point on the target</source>
      <translation>Der nächste Punkt auf dem Ziel</translation>
    </message>
    <message>
      <source>The number of parts is ignored, because a spacing is given.</source>
      <translation>Die Zahl der Teile wird ignoriert, weil ein Abstand angegeben ist.</translation>
    </message>
    <message>
      <source>The outline could not be put together: {reason}</source>
      <translation>Der Umriss konnte nicht zusammengesetzt werden: {reason}</translation>
    </message>
    <message>
      <source>The outline, as drawn straight in the output's CRS, is nowhere further than this from the true one. A thousandth of the distance when not set.</source>
      <translation>Der im KBS der Ausgabe gerade gezeichnete Umriss weicht nirgends weiter als dies vom wahren ab. Ohne Angabe ein Tausendstel der Entfernung.</translation>
    </message>
    <message>
      <source>The output would overwrite the input {parameter}. Choose another file, or a new table in it.</source>
      <translation>Die Ausgabe würde die Eingabe {parameter} überschreiben. Wählen Sie eine andere Datei oder eine neue Tabelle in dieser Datei.</translation>
    </message>
    <message>
      <source>The output would replace the layer '{layer}', which is being edited. Stop editing it first.</source>
      <translation>Die Ausgabe würde den Layer '{layer}' ersetzen, der gerade bearbeitet wird. Beenden Sie zuerst die Bearbeitung.</translation>
    </message>
    <message>
      <source>The point at an azimuth in degrees and a distance in metres from another.</source>
      <translation>Der Punkt in einem Azimut in Grad und einer Entfernung in Metern von einem anderen.</translation>
    </message>
    <message>
      <source>The profile shows only the first {count} links.</source>
      <translation>Das Profil zeigt nur die ersten {count} Strecken.</translation>
    </message>
    <message>
      <source>The ray's least height above the ground, in the height units; negative if it is blocked.</source>
      <translation>Die geringste Höhe des Strahls über dem Boden, in der Höheneinheit; negativ, wenn er verdeckt ist.</translation>
    </message>
    <message>
      <source>The result is written in this CRS, and cut at this map's edge. Measuring stays on the input's datum.</source>
      <translation>Das Ergebnis wird in diesem KBS geschrieben und am Rand dieser Karte geschnitten. Gemessen wird weiter im Datum der Eingabe.</translation>
    </message>
    <message>
      <source>The result would have {columns:,} columns, and {format} holds {limit:,}. Write to CSV, or choose one row per pair.</source>
      <translation>Das Ergebnis hätte {columns} Spalten, {format} fasst jedoch nur {limit}. Schreiben Sie in eine CSV-Datei oder wählen Sie 'Eine Zeile pro Paar'.</translation>
    </message>
    <message>
      <source>The result would have {rows:,} rows, and the limit for a temporary layer is {limit:,}. Write to a GeoPackage or CSV file instead.</source>
      <translation>Das Ergebnis hätte {rows} Zeilen, die Grenze für einen temporären Layer liegt bei {limit}. Schreiben Sie stattdessen in ein GeoPackage oder eine CSV-Datei.</translation>
    </message>
    <message>
      <source>The result would have {rows:,} rows, and the limit is {limit:,}. Use fewer features, or ask for fewer results for each.</source>
      <translation>Das Ergebnis hätte {rows} Zeilen, die Grenze liegt bei {limit}. Verwenden Sie weniger Objekte oder fordern Sie weniger Ergebnisse pro Objekt an.</translation>
    </message>
    <message>
      <source>The ring's number, from 1.</source>
      <translation>Die Nummer des Rings, ab 1.</translation>
    </message>
    <message>
      <source>The ring's radius, in the distance units.</source>
      <translation>Der Radius des Rings, in der Entfernungseinheit.</translation>
    </message>
    <message>
      <source>The same along the other path.</source>
      <translation>Dasselbe entlang des anderen Pfads.</translation>
    </message>
    <message>
      <source>The same from the end.</source>
      <translation>Dasselbe vom Ende aus.</translation>
    </message>
    <message>
      <source>The satellite '{text}' cannot be read. Give its longitude, like -101.2, 101.2 W or Astra 28.2E.</source>
      <translation>Der Satellit '{text}' ist nicht lesbar. Geben Sie seine Länge an, etwa -101.2, 101.2 W oder Astra 28.2E.</translation>
    </message>
    <message>
      <source>The satellite stands {clearance:.1f}° above the terrain.</source>
      <translation>Der Satellit steht {clearance:.1f}° über dem Gelände.</translation>
    </message>
    <message>
      <source>The satellite's name, or else its longitude.</source>
      <translation>Der Name des Satelliten oder ersatzweise sein Längengrad.</translation>
    </message>
    <message>
      <source>The sector runs clockwise from its first azimuth to its last. Give both or neither.</source>
      <translation>Der Sektor läuft im Uhrzeigersinn vom ersten zum letzten Azimut. Beide oder keines angeben.</translation>
    </message>
    <message>
      <source>The semi-major axis must be a positive number of metres, not {value}.</source>
      <translation>Die große Halbachse muss eine positive Zahl in Metern sein, nicht {value}.</translation>
    </message>
    <message>
      <source>The shortest distance in metres between two geometries of any kind, on the ellipsoid of their CRS.</source>
      <translation>Die kürzeste Entfernung in Metern zwischen zwei beliebigen Geometrien, auf dem Ellipsoid ihres KBS.</translation>
    </message>
    <message>
      <source>The shortest geodesic between the two features, in the distance units.</source>
      <translation>Die kürzeste Geodäte zwischen den beiden Objekten, in den Entfernungseinheiten.</translation>
    </message>
    <message>
      <source>The standard deviation of one observation. Without it, each group's residuals give it. Needed where a group mixes bearings and ranges.</source>
      <translation>Die Standardabweichung einer Beobachtung. Ohne Angabe ergibt sie sich aus den Residuen jeder Gruppe. Nötig, wo eine Gruppe Peilungen und Entfernungen mischt.</translation>
    </message>
    <message>
      <source>The start offset is ignored with equal parts.</source>
      <translation>Der Startversatz wird bei gleichen Teilen ignoriert.</translation>
    </message>
    <message>
      <source>The stations' group, or NULL.</source>
      <translation>Die Gruppe der Stationen oder NULL.</translation>
    </message>
    <message>
      <source>The straight line uses Z as the height. The last two report the geodesic's azimuths.</source>
      <translation>Die Gerade verwendet Z als Höhe. Die letzten beiden geben die Azimute der Geodäte aus.</translation>
    </message>
    <message>
      <source>The table '{table}' could not be replaced: {reason} The new result was saved as '{kept}'.</source>
      <translation>Die Tabelle '{table}' konnte nicht ersetzt werden: {reason} Das neue Ergebnis wurde als '{kept}' gespeichert.</translation>
    </message>
    <message>
      <source>The target's feature id.</source>
      <translation>Die Objekt-ID des Ziels.</translation>
    </message>
    <message>
      <source>The title of '{name}' puts its coordinates in the hemisphere {letter}.</source>
      <translation>Der Titel von '{name}' legt die Koordinaten auf die Halbkugel {letter}.</translation>
    </message>
    <message>
      <source>The title of '{name}' says {letter}, but its cells have both signs. Name the x and y columns to read them as they are, with minus for south and west.</source>
      <translation>Der Titel von '{name}' sagt {letter}, aber die Zellen haben beide Vorzeichen. Geben Sie die x- und die y-Spalte an, um sie unverändert zu lesen, mit Minus für Süd und West.</translation>
    </message>
    <message>
      <source>The title of '{name}' says {letter}, but its cells have signs. Minus was read as {letter}.</source>
      <translation>Der Titel von '{name}' sagt {letter}, aber die Zellen haben Vorzeichen. Minus wurde als {letter} gelesen.</translation>
    </message>
    <message>
      <source>The true azimuth in degrees from a point to the geostationary satellite at a longitude.</source>
      <translation>Das rechtweisende Azimut in Grad von einem Punkt zum geostationären Satelliten auf einem Längengrad.</translation>
    </message>
    <message>
      <source>The true path</source>
      <translation>Der wahre Weg</translation>
    </message>
    <message>
      <source>The true path between two points, cut at the edge of the map. It suits a geometry generator.</source>
      <translation>Der wahre Weg zwischen zwei Punkten, am Kartenrand geschnitten. Er eignet sich für einen Geometriegenerator.</translation>
    </message>
    <message>
      <source>There is no sheet '{sheet}'. The sheets are: {names}.</source>
      <translation>Es gibt kein Tabellenblatt '{sheet}'. Vorhanden sind: {names}.</translation>
    </message>
    <message>
      <source>There is no transformation from '{source}' to '{target}'. Are both on the same planet?</source>
      <translation>Es gibt keine Transformation von '{source}' nach '{target}'. Gehören beide zum selben Planeten?</translation>
    </message>
    <message>
      <source>There would be at least {count:,.0f} points, and the limit is {limit:,}. Choose a wider spacing or fewer parts, and check the distance units.</source>
      <translation>Es entstünden mindestens {count:,.0f} Punkte, und die Grenze ist {limit:,}. Wählen Sie einen größeren Abstand oder weniger Teile, und prüfen Sie die Entfernungseinheiten.</translation>
    </message>
    <message>
      <source>These cell formats are not applied: {formats}. Such cells may lose their leading zeros or time of day, or be read as days. To keep them as they are shown, save the sheet as CSV.</source>
      <translation>Diese Zellformate werden nicht angewendet: {formats}. Solche Zellen können führende Nullen oder die Uhrzeit verlieren oder als Tage gelesen werden. Um sie wie angezeigt zu erhalten, speichern Sie das Blatt als CSV.</translation>
    </message>
    <message>
      <source>These sheets have coordinates too, and were not read: {sheets}.</source>
      <translation>Diese Tabellenblätter enthalten ebenfalls Koordinaten und wurden nicht gelesen: {sheets}.</translation>
    </message>
    <message>
      <source>This function needs a layer with a CRS, or the argument crs, such as 'EPSG:4326'.</source>
      <translation>Diese Funktion braucht einen Layer mit KBS oder das Argument crs, etwa 'EPSG:4326'.</translation>
    </message>
    <message>
      <source>Tilt</source>
      <translation>Neigung</translation>
    </message>
    <message>
      <source>To the end of the feature.</source>
      <translation>Bis zum Ende des Objekts.</translation>
    </message>
    <message>
      <source>To the satellite, in the distance units.</source>
      <translation>Zum Satelliten, in der Entfernungseinheit.</translation>
    </message>
    <message>
      <source>To weigh bearings against ranges in one group, give both {one} and {other}.</source>
      <translation>Um Peilungen und Entfernungen einer Gruppe gegeneinander zu gewichten, geben Sie {one} und {other} an.</translation>
    </message>
    <message>
      <source>True azimuth</source>
      <translation>Rechtweisendes Azimut</translation>
    </message>
    <message>
      <source>True north</source>
      <translation>Geografisch Nord</translation>
    </message>
    <message>
      <source>Two geometries are needed, such as $geometry and make_point(1, 0).</source>
      <translation>Es werden zwei Geometrien gebraucht, etwa $geometry und make_point(1, 0).</translation>
    </message>
    <message>
      <source>US survey feet</source>
      <translation>US-Vermessungsfuß</translation>
    </message>
    <message>
      <source>Unites all buffers in one row, with the first one's fields.</source>
      <translation>Vereinigt alle Puffer in einer Zeile, mit den Feldern des ersten.</translation>
    </message>
    <message>
      <source>Unknown</source>
      <translation>Unbekannt</translation>
    </message>
    <message>
      <source>Unusable rows</source>
      <translation>Unbrauchbare Zeilen</translation>
    </message>
    <message>
      <source>Used instead of the azimuth. Numbers, or text such as N 45°30' E.</source>
      <translation>Wird anstelle des Azimuts verwendet. Zahlen oder Text wie N 45°30' E.</translation>
    </message>
    <message>
      <source>Used instead of the distance.</source>
      <translation>Wird anstelle der Entfernung verwendet.</translation>
    </message>
    <message>
      <source>Used instead of the latitude. Numbers, or text such as 45 30 15 N.</source>
      <translation>Wird anstelle der Ausgangsbreite verwendet. Zahlen oder Text wie 45 30 15 N.</translation>
    </message>
    <message>
      <source>Used instead of the number.</source>
      <translation>Wird statt der Zahl verwendet.</translation>
    </message>
    <message>
      <source>Used instead of the radius.</source>
      <translation>Wird anstelle des Radius verwendet.</translation>
    </message>
    <message>
      <source>Used instead of the spacing.</source>
      <translation>Wird anstelle des Abstands verwendet.</translation>
    </message>
    <message>
      <source>Visible</source>
      <translation>Sichtbar</translation>
    </message>
    <message>
      <source>Visible ones</source>
      <translation>Nur sichtbare</translation>
    </message>
    <message>
      <source>What azimuths count from, at the place where each is measured. The grid is that of the input's CRS.</source>
      <translation>Wovon Azimute am Ort ihrer Messung zählen. Das Gitter ist das des KBS der Eingabe.</translation>
    </message>
    <message>
      <source>What lies between two vertices. Borders along parallels, tiles and bounding boxes mean the straight line on the layer's own map, as QGIS draws it.</source>
      <translation>Was zwischen zwei Stützpunkten liegt. Grenzen entlang von Breitenkreisen, Kacheln und Begrenzungsrahmen meinen die Gerade auf der Karte des Layers, wie QGIS sie zeichnet.</translation>
    </message>
    <message>
      <source>What the cells hold, with one column per target.</source>
      <translation>Was die Zellen bei einer Spalte pro Ziel enthalten.</translation>
    </message>
    <message>
      <source>Where the spacing begins.</source>
      <translation>Wo der erste Punkt liegt.</translation>
    </message>
    <message>
      <source>Whether the elevation reaches the minimum and clears any terrain. NULL if a gap leaves that open.</source>
      <translation>Ob die Elevation das Minimum erreicht und über einem etwaigen Gelände liegt. NULL, wenn eine Lücke das offenlässt.</translation>
    </message>
    <message>
      <source>Whether the point lies between the ends of both.</source>
      <translation>Ob der Punkt bei beiden Pfaden zwischen den Enden liegt.</translation>
    </message>
    <message>
      <source>Whether the ray stays above the ground. NULL if a gap in the terrain leaves that open.</source>
      <translation>Ob der Strahl über dem Boden bleibt. NULL, wenn eine Lücke im Gelände das offenlässt.</translation>
    </message>
    <message>
      <source>Which pairs of a site and a satellite to write. A site's highest may be below the horizon.</source>
      <translation>Welche Paare aus Standort und Satellit ausgegeben werden. Der höchste Satellit eines Standorts kann unter dem Horizont stehen.</translation>
    </message>
    <message>
      <source>With a terrain, a dish stands on its mast. The site's own height is not used.</source>
      <translation>Mit einem Gelände steht die Antenne auf ihrem Mast. Die eigene Höhe des Standorts wird nicht verwendet.</translation>
    </message>
    <message>
      <source>With a terrain: the elevation less the horizon; negative behind the ground.</source>
      <translation>Mit einem Gelände: die Elevation abzüglich des Horizonts; negativ hinter dem Gelände.</translation>
    </message>
    <message>
      <source>With a terrain: the highest geometric elevation of the ground along the azimuth.</source>
      <translation>Mit einem Gelände: die größte geometrische Elevation des Bodens entlang des Azimuts.</translation>
    </message>
    <message>
      <source>With a terrain: the least mast that clears the ground, in the height units; 0 if none is needed.</source>
      <translation>Mit einem Gelände: der niedrigste Mast mit freier Sicht, in der Höheneinheit; 0, wenn keiner nötig ist.</translation>
    </message>
    <message>
      <source>With a terrain: to the ground that makes the horizon, in the distance units.</source>
      <translation>Mit einem Gelände: bis zum Boden, der den Horizont bildet, in der Entfernungseinheit.</translation>
    </message>
    <message>
      <source>With atmospheric refraction, by ITU-R P.834. NULL below -1°.</source>
      <translation>Mit atmosphärischer Refraktion nach ITU-R P.834. NULL unter -1°.</translation>
    </message>
    <message>
      <source>With one column per target, the cell of a pair that is left out is NULL.</source>
      <translation>Bei einer Spalte pro Ziel ist die Zelle eines ausgelassenen Paars NULL.</translation>
    </message>
    <message>
      <source>With one row per pair, gives each pair its path.</source>
      <translation>Gibt bei einer Zeile pro Paar für jedes Paar den Pfad aus.</translation>
    </message>
    <message>
      <source>With one row per segment: its number within the feature, from 1.</source>
      <translation>Bei einer Zeile pro Segment: seine Nummer innerhalb des Objekts, ab 1.</translation>
    </message>
    <message>
      <source>Within the polygon, the satellite stands at least this high.</source>
      <translation>Innerhalb des Polygons steht der Satellit mindestens so hoch.</translation>
    </message>
    <message>
      <source>Without a spacing, divides each feature evenly.</source>
      <translation>Teilt ohne Abstand jedes Objekt gleichmäßig.</translation>
    </message>
    <message>
      <source>Without it, satellites are named by their longitude.</source>
      <translation>Ohne Angabe werden Satelliten nach ihrem Längengrad benannt.</translation>
    </message>
    <message>
      <source>Without targets, each input point is paired with all the others.</source>
      <translation>Ohne Ziele bildet jeder Eingabepunkt mit jedem anderen ein Paar.</translation>
    </message>
    <message>
      <source>Without them, each pair of different input features is taken once.</source>
      <translation>Ohne sie wird jedes Paar verschiedener Eingabeobjekte einmal betrachtet.</translation>
    </message>
    <message>
      <source>Yards</source>
      <translation>Yards</translation>
    </message>
    <message>
      <source>a file with the header Name;Lat;Long and the row Paris;48°51'N;2,35 needs no settings.</source>
      <translation>Eine Datei mit der Kopfzeile Name;Lat;Long und der Zeile Paris;48°51'N;2,35 braucht keine Einstellungen.</translation>
    </message>
    <message>
      <source>a magnetic pole is too near for a compass</source>
      <translation>ein Magnetpol ist für einen Kompass zu nah</translation>
    </message>
    <message>
      <source>a magnetic pole is too near for a compass, so mag_az is NULL</source>
      <translation>ein Magnetpol liegt für einen Kompass zu nah, daher ist mag_az NULL</translation>
    </message>
    <message>
      <source>a radius of 500 km and 3 rings give discs of 500, 1000 and 1500 km around each airport.</source>
      <translation>Ein Radius von 500 km und 3 Ringe ergeben Kreisflächen von 500, 1000 und 1500 km um jeden Flughafen.</translation>
    </message>
    <message>
      <source>a ring encloses its smaller side, which is drawn as its outside</source>
      <translation>ein Ring umschließt seine kleinere Seite, die als sein Äußeres gezeichnet wird</translation>
    </message>
    <message>
      <source>a row was rejected</source>
      <translation>eine Zeile wurde abgelehnt</translation>
    </message>
    <message>
      <source>a second place, which has no row, fits almost as well</source>
      <translation>ein zweiter Ort, der keine Zeile hat, passt fast ebenso gut</translation>
    </message>
    <message>
      <source>a table with LHR and JFK in a row, and a layer of airports, become a map of flight routes.</source>
      <translation>aus einer Tabelle mit LHR und JFK in einer Zeile und einem Layer mit Flughäfen wird eine Karte der Flugrouten.</translation>
    </message>
    <message>
      <source>a table with the fields from_lon, from_lat, to_lon and to_lat becomes a map of flight routes.</source>
      <translation>Eine Tabelle mit den Feldern from_lon, from_lat, to_lon und to_lat wird zu einer Karte von Flugrouten.</translation>
    </message>
    <message>
      <source>an edge bows far from its straight line</source>
      <translation>eine Kante wölbt sich weit von ihrer Geraden weg</translation>
    </message>
    <message>
      <source>an edge goes the short way, over the antimeridian or the map's edge</source>
      <translation>eine Kante nimmt den kurzen Weg über die Datumsgrenze oder den Kartenrand</translation>
    </message>
    <message>
      <source>an edge, as it is drawn, leaves the map of its CRS</source>
      <translation>eine Kante verlässt, wie sie gezeichnet ist, die Karte ihres KBS</translation>
    </message>
    <message>
      <source>an end is outside the terrain, or on no-data</source>
      <translation>ein Ende liegt außerhalb des Geländes oder auf einem Leerwert</translation>
    </message>
    <message>
      <source>at 51.5N 0.12W, Astra 28.2E stands at azimuth 145.4 and elevation 25.4.</source>
      <translation>Bei 51.5N 0.12W steht Astra 28.2E bei Azimut 145,4 und Elevation 25,4.</translation>
    </message>
    <message>
      <source>bearing, azimuth, course, heading, direct, project, offset, dead reckoning, waypoint, great circle, rhumb, loxodrome, nautical, magnetic</source>
      <translation>Peilung, Azimut, Kurs, erste Hauptaufgabe, Versatz, Koppelnavigation, Wegpunkt, Großkreis, Loxodrome, nautisch, magnetisch</translation>
    </message>
    <message>
      <source>bearing, fix, triangulation, direction finding, radial, cross bearing, telemetry</source>
      <translation>peilung, standortbestimmung, triangulation, funkpeilung, radial, kreuzpeilung, telemetrie, vorwärtsschnitt</translation>
    </message>
    <message>
      <source>bearing, range, fix, triangulation, trilateration, direction finding, telemetry, error ellipse, least squares, Lenth</source>
      <translation>peilung, entfernung, standortbestimmung, triangulation, trilateration, funkpeilung, telemetrie, fehlerellipse, ausgleichung, bogenschnitt, Lenth</translation>
    </message>
    <message>
      <source>both lie on one geodesic, so there is no single crossing</source>
      <translation>beide liegen auf derselben Geodäte, daher gibt es keinen eindeutigen Schnittpunkt</translation>
    </message>
    <message>
      <source>buffer, circle, radius, range, sector, wedge, pie, antenna, date line, pole</source>
      <translation>puffer, kreis, radius, reichweite, sektor, keil, kreisausschnitt, antenne, datumsgrenze, pol</translation>
    </message>
    <message>
      <source>buffer, zone, corridor, grow, shrink, offset, territorial sea, EEZ, dissolve, date line, pole</source>
      <translation>puffer, zone, korridor, vergrößern, verkleinern, versatz, küstenmeer, AWZ, auflösen, datumsgrenze, pol</translation>
    </message>
    <message>
      <source>comma</source>
      <translation>Komma</translation>
    </message>
    <message>
      <source>crossing, intersect, great circle, route, cable, conflict, overlap, date line</source>
      <translation>kreuzung, schnittpunkt, großkreis, route, kabel, konflikt, überlappung, datumsgrenze</translation>
    </message>
    <message>
      <source>csv, excel, xlsx, ods, spreadsheet, text, xy, latitude, longitude, dms, import</source>
      <translation>csv, excel, xlsx, ods, tabellenkalkulation, text, xy, breitengrad, längengrad, gms, dms, import</translation>
    </message>
    <message>
      <source>dish, antenna, pointing, geostationary, azimuth, elevation, skew, LNB, compass, VSAT, terrain, DEM</source>
      <translation>satellitenschüssel, antenne, ausrichtung, geostationär, azimut, elevation, skew, LNB, kompass, VSAT, gelände, DGM</translation>
    </message>
    <message>
      <source>distance, bearing, azimuth, great circle, haversine, vincenty, nearest, closest, neighbour, neighbor, hub, rhumb, OD matrix, nautical, Luftlinie</source>
      <translation>Entfernung, Distanz, Peilung, Azimut, Großkreis, nächster, Nachbar, Loxodrome, Quelle-Ziel-Matrix, nautisch, Luftlinie</translation>
    </message>
    <message>
      <source>distance, bearing, course, heading, great circle, rhumb, nautical, magnetic, as the crow flies, Luftlinie</source>
      <translation>Entfernung, Peilung, Kurs, Großkreis, Loxodrome, nautisch, magnetisch, Luftlinie</translation>
    </message>
    <message>
      <source>five bearings on one transmitter give its position, and the ellipse that holds it 19 times in 20.</source>
      <translation>Fünf Peilungen auf einen Sender ergeben seine Position und die Ellipse, die ihn in 19 von 20 Fällen enthält.</translation>
    </message>
    <message>
      <source>fixed widths</source>
      <translation>feste Breiten</translation>
    </message>
    <message>
      <source>footprint, visibility, contour, geostationary, elevation, dish, horizon</source>
      <translation>ausleuchtzone, footprint, sichtbarkeit, isolinie, geostationär, elevation, satellitenschüssel, horizont</translation>
    </message>
    <message>
      <source>from (0 0) to (1 0) on WGS 84 it is 111319.491 m, at azimuth 90 and back azimuth 270.</source>
      <translation>Auf WGS 84 beträgt die Entfernung von (0 0) nach (1 0) 111319,491 m, bei Azimut 90 und Gegenazimut 270.</translation>
    </message>
    <message>
      <source>from 51.47N 0.46W to 40.64N 73.78W it is 5554.7 km, setting out at azimuth 287.98.</source>
      <translation>von 51.47N 0.46W nach 40.64N 73.78W sind es 5554.7 km, mit dem Anfangsazimut 287.98.</translation>
    </message>
    <message>
      <source>from London (-0.12 51.5), the satellite at 28.2 E stands at azimuth 145.43 and elevation 25.40.</source>
      <translation>Von London (-0.12 51.5) aus steht der Satellit auf 28.2 E bei Azimut 145.43 und Elevation 25.40.</translation>
    </message>
    <message>
      <source>from the equator to the pole it is 10001965.729 m on WGS 84.</source>
      <translation>Vom Äquator bis zum Pol sind es 10001965,729 m auf WGS 84.</translation>
    </message>
    <message>
      <source>great circle, geodesic, rhumb, antimeridian, date line, split, pole, flight path, segmentize</source>
      <translation>großkreis, orthodrome, geodäte, loxodrome, antimeridian, datumsgrenze, teilen, pol, flugroute, segmentieren</translation>
    </message>
    <message>
      <source>k-factor</source>
      <translation>k-Faktor</translation>
    </message>
    <message>
      <source>length, area, perimeter, bearing, azimuth, ellipsoidal, great circle, segments, legs</source>
      <translation>länge, fläche, umfang, peilung, azimut, ellipsoidisch, großkreis, segmente, teilstrecken</translation>
    </message>
    <message>
      <source>line of sight, Fresnel zone, microwave, antenna, mast, path profile, intervisibility, DEM, WLAN</source>
      <translation>sichtverbindung, sichtlinie, Fresnelzone, richtfunk, antenne, mast, geländeschnitt, DGM, WLAN</translation>
    </message>
    <message>
      <source>meridian, latitude, equator, northing, meridional distance</source>
      <translation>meridian, breitengrad, äquator, hochwert, nordwert, meridianbogen</translation>
    </message>
    <message>
      <source>more than one place fits equally well, and each has a row</source>
      <translation>mehrere Orte passen gleich gut, und jeder hat eine Zeile</translation>
    </message>
    <message>
      <source>nearest, closest, neighbour, join, distance to coast, cross track, shortest line, snap, chainage</source>
      <translation>nächster, Nachbar, verknüpfen, Entfernung zur Küste, Querablage, kürzeste Linie, Lotfußpunkt, Stationierung</translation>
    </message>
    <message>
      <source>not all rows arrived, and the disk may be full</source>
      <translation>nicht alle Zeilen wurden gespeichert, und möglicherweise ist der Datenträger voll</translation>
    </message>
    <message>
      <source>not all rows arrived, though the disk has room; check its quota, or try another format</source>
      <translation>nicht alle Zeilen wurden gespeichert, obwohl der Datenträger Platz hat; prüfen Sie sein Kontingent oder versuchen Sie ein anderes Format</translation>
    </message>
    <message>
      <source>nothing is left at this distance, so there is no geometry</source>
      <translation>bei dieser Entfernung bleibt nichts übrig, daher fehlt die Geometrie</translation>
    </message>
    <message>
      <source>origin, destination, OD matrix, flow, desire lines, hub lines, airport codes, flight routes</source>
      <translation>Quelle, Ziel, Quelle-Ziel-Matrix, Ströme, Wunschlinien, Flughafencodes, Flugrouten</translation>
    </message>
    <message>
      <source>over level ground, two masts of 10 m see each other up to 26 km apart.</source>
      <translation>Über ebenem Boden sehen sich zwei Masten von 10 m bis zu 26 km weit.</translation>
    </message>
    <message>
      <source>semicolon</source>
      <translation>Semikolon</translation>
    </message>
    <message>
      <source>space</source>
      <translation>Leerzeichen</translation>
    </message>
    <message>
      <source>tab</source>
      <translation>Tabulator</translation>
    </message>
    <message>
      <source>text in '{field}' is longer than the format's {limit} bytes</source>
      <translation>Text in '{field}' ist länger als die {limit} Bytes, die das Format zulässt</translation>
    </message>
    <message>
      <source>the bearings are parallel</source>
      <translation>die Peilungen sind parallel</translation>
    </message>
    <message>
      <source>the bearings fit best on one of the stations, which suggests a wrong one</source>
      <translation>die Peilungen passen am besten auf einer der Stationen, was auf eine falsche Peilung hindeutet</translation>
    </message>
    <message>
      <source>the bearings meet only behind their stations</source>
      <translation>die Peilungen treffen sich nur hinter ihren Stationen</translation>
    </message>
    <message>
      <source>the coordinates are not finite numbers</source>
      <translation>die Koordinaten sind keine endlichen Zahlen</translation>
    </message>
    <message>
      <source>the coordinates cannot be degrees; they may be metres, so check the CRS</source>
      <translation>die Koordinaten können keine Gradangaben sein; möglicherweise sind es Meter, prüfen Sie daher das KBS</translation>
    </message>
    <message>
      <source>the coordinates cannot be transformed to the first layer's datum</source>
      <translation>die Koordinaten können nicht in das geodätische Datum des ersten Layers transformiert werden</translation>
    </message>
    <message>
      <source>the coordinates lie outside the map of their CRS; check the CRS</source>
      <translation>die Koordinaten liegen außerhalb der Karte ihres KBS; prüfen Sie das KBS</translation>
    </message>
    <message>
      <source>the distance is too large</source>
      <translation>die Entfernung ist zu groß</translation>
    </message>
    <message>
      <source>the ellipse is large for its distance from the stations, so it is only a rough guide</source>
      <translation>die Ellipse ist groß für ihren Abstand von den Stationen und daher nur ein grober Anhalt</translation>
    </message>
    <message>
      <source>the ellipse would reach round the globe, so there is none</source>
      <translation>die Ellipse würde um den Globus reichen, daher gibt es keine</translation>
    </message>
    <message>
      <source>the encoding {encoding} has no '{letter}', which is in '{field}'; choose {other}</source>
      <translation>die Kodierung {encoding} kennt kein '{letter}', das in '{field}' vorkommt; wählen Sie {other}</translation>
    </message>
    <message>
      <source>the expression for '{name}' fails</source>
      <translation>der Ausdruck für '{name}' schlägt fehl</translation>
    </message>
    <message>
      <source>the frequency is not above zero</source>
      <translation>die Frequenz ist nicht größer als null</translation>
    </message>
    <message>
      <source>the frequency was read as MHz, but looks like GHz</source>
      <translation>die Frequenz wurde als MHz gelesen, sieht aber nach GHz aus</translation>
    </message>
    <message>
      <source>the geometry holds a point where lines are needed</source>
      <translation>die Geometrie enthält einen Punkt, wo Linien benötigt werden</translation>
    </message>
    <message>
      <source>the geometry is not a point</source>
      <translation>die Geometrie ist kein Punkt</translation>
    </message>
    <message>
      <source>the geometry is not of the layer's type</source>
      <translation>die Geometrie entspricht nicht dem Typ des Layers</translation>
    </message>
    <message>
      <source>the geometry mixes lines and polygons</source>
      <translation>die Geometrie enthält sowohl Linien als auch Polygone</translation>
    </message>
    <message>
      <source>the height is empty, so Z or else 0 was used</source>
      <translation>die Höhe ist leer, daher wurde Z oder ersatzweise 0 verwendet</translation>
    </message>
    <message>
      <source>the hemisphere of '{name}' is missing, or at odds with its sign</source>
      <translation>die Halbkugel von '{name}' fehlt oder widerspricht dem Vorzeichen</translation>
    </message>
    <message>
      <source>the latitude is beyond 90°, so x and y may be swapped</source>
      <translation>der Breitengrad liegt jenseits von 90°, möglicherweise sind x und y vertauscht</translation>
    </message>
    <message>
      <source>the line (170 10, -170 10) becomes two parts that meet the antimeridian at latitude 10.152081.</source>
      <translation>Die Linie (170 10, -170 10) wird zu zwei Teilen, die bei der Breite 10.152081 auf die Datumsgrenze treffen.</translation>
    </message>
    <message>
      <source>the line ends before the start offset</source>
      <translation>die Linie endet vor dem Startversatz</translation>
    </message>
    <message>
      <source>the line ends where it starts</source>
      <translation>die Linie endet an ihrem Startpunkt</translation>
    </message>
    <message>
      <source>the line has no length</source>
      <translation>die Linie hat keine Länge</translation>
    </message>
    <message>
      <source>the link ends where it starts</source>
      <translation>die Strecke endet, wo sie beginnt</translation>
    </message>
    <message>
      <source>the longitude is beyond 360°</source>
      <translation>der Längengrad liegt jenseits von 360°</translation>
    </message>
    <message>
      <source>the name in '{field}' is not among the places</source>
      <translation>der Name in '{field}' kommt unter den Orten nicht vor</translation>
    </message>
    <message>
      <source>the name in '{field}' stands for more than one place</source>
      <translation>der Name in '{field}' steht für mehr als einen Ort</translation>
    </message>
    <message>
      <source>the observation is far off, and was given less than half its weight</source>
      <translation>die Beobachtung weicht stark ab und erhielt weniger als ihr halbes Gewicht</translation>
    </message>
    <message>
      <source>the observations do not meet</source>
      <translation>die Beobachtungen schneiden sich nicht</translation>
    </message>
    <message>
      <source>the output CRS is not exact enough for this deviation, which was raised</source>
      <translation>das KBS der Ausgabe ist für diese Abweichung nicht genau genug, daher wurde sie erhöht</translation>
    </message>
    <message>
      <source>the place is off the map, and so has no grid north</source>
      <translation>der Ort liegt außerhalb der Karte und hat daher kein Gitternord</translation>
    </message>
    <message>
      <source>the polygon (170 -10, -170 -10, -170 10, 170 10) lies across the antimeridian and has 4948480 km².</source>
      <translation>Das Polygon (170 -10, -170 -10, -170 10, 170 10) reicht über die Datumsgrenze und hat 4948480 km².</translation>
    </message>
    <message>
      <source>the polygon covers the whole globe, and has no outline</source>
      <translation>das Polygon bedeckt den ganzen Globus und hat keinen Umriss</translation>
    </message>
    <message>
      <source>the polygon crossed or touched itself and was made valid</source>
      <translation>das Polygon schnitt oder berührte sich selbst und wurde repariert</translation>
    </message>
    <message>
      <source>the polygon crosses or overlaps itself, and what it covers is counted once</source>
      <translation>das Polygon kreuzt oder überlappt sich selbst, und was es bedeckt, zählt einmal</translation>
    </message>
    <message>
      <source>the polygon's edges enclose nothing once they follow the true paths</source>
      <translation>die Kanten des Polygons umschließen nichts, sobald sie den wahren Pfaden folgen</translation>
    </message>
    <message>
      <source>the polygon's true edges enclose nothing, so it was read as drawn, as with EDGES 1</source>
      <translation>die wahren Kanten des Polygons umschließen nichts, daher wurde es wie gezeichnet gelesen, wie mit EDGES 1</translation>
    </message>
    <message>
      <source>the radius is not greater than zero</source>
      <translation>der Radius ist nicht größer als null</translation>
    </message>
    <message>
      <source>the radius reaches the far side of the globe</source>
      <translation>der Radius reicht bis zur Gegenseite des Globus</translation>
    </message>
    <message>
      <source>the range is more than half way round the globe</source>
      <translation>die Entfernung ist größer als der halbe Umfang des Globus</translation>
    </message>
    <message>
      <source>the range is not greater than zero</source>
      <translation>die Entfernung ist nicht größer als null</translation>
    </message>
    <message>
      <source>the ray leaves the terrain while mountains could still reach it, so the horizon may be higher; use a larger raster or a shorter TERRAIN_RANGE</source>
      <translation>der Strahl verlässt das Gelände, solange Berge ihn noch erreichen könnten, daher kann der Horizont höher sein; verwenden Sie ein größeres Raster oder eine kürzere TERRAIN_RANGE</translation>
    </message>
    <message>
      <source>the residuals are too large for the given error, so the ellipse is too small</source>
      <translation>die Residuen sind zu groß für den angegebenen Fehler, daher ist die Ellipse zu klein</translation>
    </message>
    <message>
      <source>the result leaves the area where the output CRS works</source>
      <translation>das Ergebnis verlässt den Bereich, in dem das Ausgabe-KBS verwendbar ist</translation>
    </message>
    <message>
      <source>the rhumb line reaches a pole, where it ends</source>
      <translation>die Loxodrome erreicht einen Pol und endet dort</translation>
    </message>
    <message>
      <source>the satellite at 101.2 W and the elevations 5; 10; 20; 30 give four polygons, one within another.</source>
      <translation>Der Satellit auf 101.2 W und die Elevationen 5; 10; 20; 30 ergeben vier ineinanderliegende Polygone.</translation>
    </message>
    <message>
      <source>the search for the crossing did not converge</source>
      <translation>die Suche nach dem Schnittpunkt ist nicht konvergiert</translation>
    </message>
    <message>
      <source>the search for the position did not converge</source>
      <translation>die Suche nach der Position ist nicht konvergiert</translation>
    </message>
    <message>
      <source>the sector has no width</source>
      <translation>der Sektor hat keinen Öffnungswinkel</translation>
    </message>
    <message>
      <source>the sector has only one of its two azimuths</source>
      <translation>der Sektor hat nur eines seiner beiden Azimute</translation>
    </message>
    <message>
      <source>the sign of '{name}' is at odds with its hemisphere, and the sign was kept</source>
      <translation>das Vorzeichen von '{name}' widerspricht der Halbkugel und wurde beibehalten</translation>
    </message>
    <message>
      <source>the site is in the caution zone around a magnetic pole, where a compass is poor</source>
      <translation>der Standort liegt in der Vorsichtszone um einen Magnetpol, wo ein Kompass ungenau ist</translation>
    </message>
    <message>
      <source>the site is outside the terrain, or on no-data</source>
      <translation>der Standort liegt außerhalb des Geländes oder auf einem Leerwert</translation>
    </message>
    <message>
      <source>the spacing is not greater than zero</source>
      <translation>der Abstand ist nicht größer als null</translation>
    </message>
    <message>
      <source>the start offset is negative</source>
      <translation>der Startversatz ist negativ</translation>
    </message>
    <message>
      <source>the starting latitude is beyond 90°</source>
      <translation>die Ausgangsbreite liegt jenseits von 90°</translation>
    </message>
    <message>
      <source>the terrain has a gap on the way, so the clearance may be less</source>
      <translation>das Gelände hat unterwegs eine Lücke, daher kann der Freiraum geringer sein</translation>
    </message>
    <message>
      <source>the terrain has a gap on the way, so the horizon may be higher</source>
      <translation>das Gelände hat unterwegs eine Lücke, daher kann der Horizont höher sein</translation>
    </message>
    <message>
      <source>there is neither an azimuth nor a range</source>
      <translation>es gibt weder ein Azimut noch eine Entfernung</translation>
    </message>
    <message>
      <source>there is no geometry</source>
      <translation>die Geometrie fehlt</translation>
    </message>
    <message>
      <source>there is no group</source>
      <translation>die Gruppe fehlt</translation>
    </message>
    <message>
      <source>there is only a single station</source>
      <translation>es gibt nur eine einzige Station</translation>
    </message>
    <message>
      <source>three direction finders that hear one transmitter give three points close together.</source>
      <translation>Drei Peiler, die denselben Sender empfangen, ergeben drei nahe beieinanderliegende Punkte.</translation>
    </message>
    <message>
      <source>two observations show no error, so there is no ellipse unless the error is given</source>
      <translation>zwei Beobachtungen zeigen keinen Fehler, daher gibt es ohne Angabe des Fehlers keine Ellipse</translation>
    </message>
    <message>
      <source>waypoints, chainage, kilometre post, milepost, stationing, interpolate, course, great circle, rhumb</source>
      <translation>Wegpunkte, Kilometrierung, Kilometerstein, Stationierung, interpolieren, Kurs, Großkreis, Loxodrome</translation>
    </message>
    <message>
      <source>what was read as the longitude may be only a name, as in Astra 2E</source>
      <translation>was als Länge gelesen wurde, ist vielleicht nur ein Name, wie bei Astra 2E</translation>
    </message>
    <message>
      <source>x column</source>
      <translation>x-Spalte</translation>
    </message>
    <message>
      <source>x is the longitude or easting, and y the latitude or northing.</source>
      <translation>x ist der Längengrad oder Rechtswert, y der Breitengrad oder Hochwert.</translation>
    </message>
    <message>
      <source>xy to line, route, flight path, origin, destination, great circle, rhumb, date line, dateline, table</source>
      <translation>XY zu Linie, Route, Flugweg, Start, Ziel, Großkreis, Loxodrome, Datumsgrenze, Tabelle</translation>
    </message>
    <message>
      <source>y column</source>
      <translation>y-Spalte</translation>
    </message>
    <message>
      <source>{count} feature(s) have no neighbour.</source>
      <translation>{count} Objekt(e) ohne Nachbarn.</translation>
    </message>
    <message>
      <source>{count} row(s) without geometry were left out, because {format} cannot hold them. A GeoPackage keeps them.</source>
      <translation>{count} Zeile(n) ohne Geometrie wurden ausgelassen, weil {format} sie nicht aufnehmen kann. Ein GeoPackage behält sie.</translation>
    </message>
    <message>
      <source>{count} row(s): {cause} (first ids: {ids}).</source>
      <translation>{count} Zeile(n): {cause} (erste IDs: {ids}).</translation>
    </message>
    <message>
      <source>{count} text cell(s) begin with a sign such as = or @, and a spreadsheet would run them as formulas. They are written as they are. For a spreadsheet, write to XLSX or ODS.</source>
      <translation>{count} Textzelle(n) beginnen mit einem Zeichen wie = oder @, und eine Tabellenkalkulation würde sie als Formeln ausführen. Sie werden unverändert geschrieben. Schreiben Sie für eine Tabellenkalkulation in XLSX oder ODS.</translation>
    </message>
    <message>
      <source>{count} text cell(s) begin with of:=. They are stored as text, but QGIS calculates them when it reads an ODS file. XLSX shows them as they are.</source>
      <translation>{count} Textzelle(n) beginnen mit of:=. Sie werden als Text gespeichert, aber QGIS berechnet sie beim Lesen einer ODS-Datei. XLSX zeigt sie unverändert.</translation>
    </message>
    <message>
      <source>{doubt} (first id: {id})</source>
      <translation>{doubt} (erste ID: {id})</translation>
    </message>
    <message>
      <source>{format} cannot hold a row without geometry.</source>
      <translation>{format} kann keine Zeile ohne Geometrie aufnehmen.</translation>
    </message>
    <message>
      <source>{format} cannot hold a table without geometry. Write to a GeoPackage or CSV file.</source>
      <translation>{format} kann keine Tabelle ohne Geometrie aufnehmen. Schreiben Sie in ein GeoPackage oder eine CSV-Datei.</translation>
    </message>
    <message>
      <source>{format} cannot hold mixed geometries. Write to a GeoPackage instead.</source>
      <translation>{format} kann keine gemischten Geometrien aufnehmen. Schreiben Sie stattdessen in ein GeoPackage.</translation>
    </message>
    <message>
      <source>{format} cannot hold polygons. Write to a GeoPackage instead.</source>
      <translation>{format} kann keine Polygone aufnehmen. Schreiben Sie stattdessen in ein GeoPackage.</translation>
    </message>
    <message>
      <source>{format} files follow a fixed data model, which cannot hold this result. Write to a GeoPackage instead.</source>
      <translation>{format}-Dateien folgen einem festen Datenmodell, das dieses Ergebnis nicht aufnehmen kann. Schreiben Sie stattdessen in ein GeoPackage.</translation>
    </message>
    <message>
      <source>{format} has no NULL, so a missing number is read back as 0.</source>
      <translation>{format} kennt kein NULL, daher wird eine fehlende Zahl als 0 gelesen.</translation>
    </message>
    <message>
      <source>{format} holds no fields, so only the geometries are written.</source>
      <translation>{format} speichert keine Felder, daher werden nur die Geometrien geschrieben.</translation>
    </message>
    <message>
      <source>{format} holds no geometry, and the result has no fields.</source>
      <translation>{format} speichert keine Geometrie, und das Ergebnis hat keine Felder.</translation>
    </message>
    <message>
      <source>{format} holds no geometry, so only the fields are written.</source>
      <translation>{format} speichert keine Geometrie, daher werden nur die Felder geschrieben.</translation>
    </message>
    <message>
      <source>{label} (degrees by default)</source>
      <translation>{label} (Vorgabe: Grad)</translation>
    </message>
    <message>
      <source>{label} (metres by default)</source>
      <translation>{label} (Vorgabe: Meter)</translation>
    </message>
    <message>
      <source>{label}, in the distance units</source>
      <translation>{label}, in der Entfernungseinheit</translation>
    </message>
    <message>
      <source>{one} and {other} name the same file.</source>
      <translation>{one} und {other} nennen dieselbe Datei.</translation>
    </message>
    <message>
      <source>{parameter} cannot be opened as a raster.</source>
      <translation>{parameter} lässt sich nicht als Raster öffnen.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because the Earth model is not Custom.</source>
      <translation>{parameter} wird ignoriert, weil das Erdmodell nicht Benutzerdefiniert ist.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because {other} is not set.</source>
      <translation>{parameter} wird ignoriert, weil {other} nicht gesetzt ist.</translation>
    </message>
    <message>
      <source>{parameter} is not a known CRS.</source>
      <translation>{parameter} ist kein bekanntes KBS.</translation>
    </message>
    <message>
      <source>{parameter} is too small or too large to calculate with.</source>
      <translation>{parameter} ist zu klein oder zu groß für die Berechnung.</translation>
    </message>
    <message>
      <source>{parameter} must be a finite number.</source>
      <translation>{parameter} muss eine endliche Zahl sein.</translation>
    </message>
    <message>
      <source>{parameter} must be a percentage from 1 to below 100, such as 95.</source>
      <translation>{parameter} muss ein Prozentwert von 1 bis unter 100 sein, etwa 95.</translation>
    </message>
    <message>
      <source>{parameter} must be a whole number of at least {least}.</source>
      <translation>{parameter} muss eine ganze Zahl von mindestens {least} sein.</translation>
    </message>
    <message>
      <source>{parameter} must be at least a micrometre.</source>
      <translation>{parameter} muss mindestens ein Mikrometer sein.</translation>
    </message>
    <message>
      <source>{parameter} must be finite and not below {least:g}.</source>
      <translation>{parameter} muss endlich sein und darf nicht unter {least:g} liegen.</translation>
    </message>
    <message>
      <source>{parameter} must be greater than zero.</source>
      <translation>{parameter} muss größer als null sein.</translation>
    </message>
    <message>
      <source>{parameter} needs a value.</source>
      <translation>{parameter} benötigt einen Wert.</translation>
    </message>
    <message>
      <source>{parameter}: {reason}</source>
      <translation>{parameter}: {reason}</translation>
    </message>
    <message>
      <source>{remark}; if its edges are meant as drawn, change EDGES</source>
      <translation>{remark}; falls seine Kanten wie gezeichnet gemeint sind, ändern Sie EDGES</translation>
    </message>
    <message>
      <source>{satellite} cannot be received: its elevation is {elevation:.1f}°, below the horizon.</source>
      <translation>{satellite} ist nicht zu empfangen: Die Elevation beträgt {elevation:.1f}°, unter dem Horizont.</translation>
    </message>
    <message>
      <source>{share:g} of its radius</source>
      <translation>{share:g} ihres Radius</translation>
    </message>
    <message>
      <source>{subject}: no row can be used. {causes}</source>
      <translation>{subject}: Keine Zeile ist brauchbar. {causes}</translation>
    </message>
    <message>
      <source>{subject}: unusable rows. {cause}</source>
      <translation>{subject}: unbrauchbare Zeilen. {cause}</translation>
    </message>
    <message>
      <source>{used} is used, and {unused} is not.</source>
      <translation>{used} wird verwendet, {unused} nicht.</translation>
    </message>
  </context>
</TS>
