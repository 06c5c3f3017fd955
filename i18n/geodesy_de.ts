<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <!-- Machine-translated. -->
  <context>
    <name>Geodesy</name>
    <message>
      <source>'cross', 'touch' at the end of a path, or 'overlap' at either end of a shared stretch.</source>
      <translation>'cross' (Kreuzung), 'touch' (Berührung) am Ende einer Linie oder 'overlap' (Überlappung) an beiden Enden eines gemeinsamen Abschnitts.</translation>
    </message>
    <message>
      <source>'{cell}' looks like a reference in MGRS, UTM or Maidenhead. If it is one, name its column as the x column (X_FIELD), and leave the y column empty.</source>
      <translation>'{cell}' sieht aus wie eine Koordinate in MGRS, UTM oder Maidenhead. Geben Sie in diesem Fall ihre Spalte als x-Spalte (X_FIELD) an und lassen Sie die y-Spalte leer.</translation>
    </message>
    <message>
      <source>'{cell}' looks like a reference in {system}, which this tool does not read. Convert it to latitude and longitude, or to a column each for the full easting and northing.</source>
      <translation>'{cell}' sieht aus wie eine Koordinate in {system}, die dieses Werkzeug nicht liest. Wandeln Sie sie in Breite und Länge um oder in je eine Spalte für den vollen Rechts- und Hochwert.</translation>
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
      <source>'{column}' gives the zone {zone} in line {line}, which is not that of the CRS. Choose that zone's CRS, or EPSG:4326 to read each row in its own UTM zone. If the column means something else, rename it.</source>
      <translation>'{column}' nennt in Zeile {line} die Zone {zone}, also nicht die des KBS. Wählen Sie das KBS dieser Zone, oder EPSG:4326, um jede Zeile in ihrer eigenen UTM-Zone zu lesen. Bedeutet die Spalte etwas anderes, benennen Sie sie um.</translation>
    </message>
    <message>
      <source>'{column}' gives zones without a band or a hemisphere. Add these, as in 32U or 32 north, or in a column 'hemisphere'. If all rows lie in one zone, choose its CRS instead.</source>
      <translation>'{column}' nennt Zonen ohne Breitenband oder Halbkugel. Ergänzen Sie diese, wie in 32U oder 32 Nord, oder in einer Spalte 'hemisphere'. Liegen alle Zeilen in einer Zone, wählen Sie stattdessen deren KBS.</translation>
    </message>
    <message>
      <source>'{column}' has {zone} in line {line}. If that is a zone, it is not that of the CRS.</source>
      <translation>'{column}' enthält in Zeile {line} den Wert {zone}. Falls das eine Zone ist, ist es nicht die des KBS.</translation>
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
      <source>'{column}' names the datum {datum} in line {line}, but that of the chosen CRS was used. Such points may be hundreds of metres off.</source>
      <translation>'{column}' nennt in Zeile {line} das geodätische Datum {datum}, verwendet wurde aber das des gewählten KBS. Solche Punkte können um Hunderte Meter falsch liegen.</translation>
    </message>
    <message>
      <source>'{dataset}' had no CRS, and now takes the result's from '{file}'. If its CRS is another, rename it.</source>
      <translation>'{dataset}' hatte kein KBS und übernimmt nun das des Ergebnisses aus '{file}'. Wenn der Datensatz ein anderes KBS hat, benennen Sie ihn um.</translation>
    </message>
    <message>
      <source>'{default}' is your own style, and stays. The result's is in '{file}'.</source>
      <translation>'{default}' ist Ihr eigener Stil und bleibt erhalten. Der Stil des Ergebnisses steht in '{file}'.</translation>
    </message>
    <message>
      <source>'{encoding}' is not a known encoding.</source>
      <translation>'{encoding}' ist keine bekannte Kodierung.</translation>
    </message>
    <message>
      <source>'{field}' is empty in the feature with id {id}.</source>
      <translation>'{field}' ist im Objekt mit der ID {id} leer.</translation>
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
      <source>'{file}' has no header row that names two coordinate columns, such as lon and lat, or x and y. Name the x and y columns, or give their numbers, counted from 1. If one column holds both coordinates, as in 52.23, 21.01, the x column (X_FIELD) alone will do.</source>
      <translation>'{file}' hat keine Kopfzeile, die zwei Koordinatenspalten wie lon und lat oder x und y nennt. Geben Sie die x- und die y-Spalte mit Namen oder Nummer an, ab 1 gezählt. Stehen beide Koordinaten in einer Spalte, wie in 52,23 21,01, genügt die x-Spalte (X_FIELD).</translation>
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
      <source>'{file}' names no raster format. End the name with .tif for a GeoTIFF.</source>
      <translation>'{file}' lässt kein Rasterformat erkennen. Verwenden Sie die Endung .tif für ein GeoTIFF.</translation>
    </message>
    <message>
      <source>'{layer}' changed while it was read. Run the tool on a copy of it.</source>
      <translation>'{layer}' hat sich während des Lesens geändert. Wenden Sie das Werkzeug auf eine Kopie an.</translation>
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
      <source>'{layer}' has no features to work on.</source>
      <translation>'{layer}' hat keine Objekte, die sich verarbeiten lassen.</translation>
    </message>
    <message>
      <source>'{layer}' has no features, so nothing has a neighbour.</source>
      <translation>'{layer}' hat keine Objekte, daher gibt es keine Nachbarn.</translation>
    </message>
    <message>
      <source>'{layer}' has no field '{field}'. Its fields are: {fields}.</source>
      <translation>'{layer}' hat kein Feld '{field}'. Vorhanden sind: {fields}.</translation>
    </message>
    <message>
      <source>'{layer}' has no place on its map. Georeference it first.</source>
      <translation>'{layer}' hat keinen Raumbezug. Georeferenzieren Sie den Layer zuerst.</translation>
    </message>
    <message>
      <source>'{layer}' has no points to start from. Choose the start's columns in {x} and {y}.</source>
      <translation>'{layer}' hat keine Startpunkte. Wählen Sie deren Spalten in {x} und {y}.</translation>
    </message>
    <message>
      <source>'{layer}' has several bands, as a picture has. The first was taken for heights.</source>
      <translation>'{layer}' hat mehrere Kanäle, wie ein Bild. Der erste wurde als Höhen gelesen.</translation>
    </message>
    <message>
      <source>'{layer}' holds points, but {parameter} needs lines or polygons. To join points, use the tool 'Points to path' first.</source>
      <translation>'{layer}' enthält Punkte, aber {parameter} braucht Linien oder Polygone. Verbinden Sie die Punkte zuerst mit dem Werkzeug 'Punkte zu Weg'.</translation>
    </message>
    <message>
      <source>'{layer}' holds several rasters. Load the one with the heights.</source>
      <translation>'{layer}' enthält mehrere Raster. Laden Sie das mit den Höhen.</translation>
    </message>
    <message>
      <source>'{layer}' is a result of this toolbox, such as a viewshed, and holds no heights of the ground. Choose the elevation model as {parameter}.</source>
      <translation>'{layer}' ist ein Ergebnis dieser Werkzeuge, etwa einer Sichtbarkeitsanalyse, und enthält keine Geländehöhen. Wählen Sie das Höhenmodell als {parameter}.</translation>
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
      <source>'{layer}' rises to {height}, which is above Mount Everest. Check {parameter} and the band's scale.</source>
      <translation>'{layer}' reicht bis {height}, also höher als der Mount Everest. Prüfen Sie {parameter} und die Skalierung des Kanals.</translation>
    </message>
    <message>
      <source>'{layer}' says that its heights are in '{unit}'. Check {parameter}.</source>
      <translation>'{layer}' gibt seine Höhen in '{unit}' an. Prüfen Sie {parameter}.</translation>
    </message>
    <message>
      <source>'{layer}' was removed during the run.</source>
      <translation>'{layer}' wurde während des Laufs entfernt.</translation>
    </message>
    <message>
      <source>'{name}' and the coordinates beside it are no UTM reference</source>
      <translation>'{name}' und die Werte daneben ergeben keine UTM-Koordinate</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as a date, such as 2026-07-01</source>
      <translation>'{name}' lässt sich nicht als Datum lesen, wie etwa 2026-07-01</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as a number, such as 1234.5</source>
      <translation>'{name}' kann nicht als Zahl wie 1234,5 gelesen werden</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as a number, such as 512345.6</source>
      <translation>'{name}' kann nicht als Zahl wie 512345,6 gelesen werden</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as a time, such as 2026-07-01T12:30:00Z</source>
      <translation>'{name}' kann nicht als Zeit wie 2026-07-01T12:30:00Z gelesen werden</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as an angle of this kind, such as 45.5 or 45°30'</source>
      <translation>'{name}' kann nicht als Winkel dieser Art gelesen werden, etwa 45,5 oder 45°30'</translation>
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
      <source>'{name}' has a number that does not fit {parameter}</source>
      <translation>'{name}' enthält eine Zahl, die nicht zu {parameter} passt</translation>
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
      <source>'{name}' has cells with both a minus and S or W, which were read as south or west.</source>
      <translation>'{name}' hat Zellen mit einem Minus und zugleich S oder W. Sie wurden als Süd bzw. West gelesen.</translation>
    </message>
    <message>
      <source>'{name}' has decimal commas, so '{text}' can be read in two ways. Write {thousands} or {decimals}.</source>
      <translation>'{name}' hat Dezimalkommas, daher lässt sich '{text}' auf zwei Arten lesen. Schreiben Sie {thousands} oder {decimals}.</translation>
    </message>
    <message>
      <source>'{name}' has no dates, and '{other}' has several days. To keep the days apart, set {parameter} to '{other}'.</source>
      <translation>'{name}' enthält kein Datum, und '{other}' enthält mehrere Tage. Um die Tage zu trennen, setzen Sie {parameter} auf '{other}'.</translation>
    </message>
    <message>
      <source>'{name}' has the day first in '{one}', but the month first in '{other}'. Correct the dates, or set {parameter} to leave out those that do not fit.</source>
      <translation>In '{name}' steht bei '{one}' der Tag zuerst, bei '{other}' aber der Monat. Korrigieren Sie die Datumsangaben oder setzen Sie {parameter}, um die unpassenden auszulassen.</translation>
    </message>
    <message>
      <source>'{name}' has {count} different values, but all points were joined into one track. If they are separate tracks, set {parameter} to '{name}'.</source>
      <translation>'{name}' hat {count} verschiedene Werte, aber alle Punkte wurden zu einem Track verbunden. Wenn es getrennte Tracks sind, setzen Sie {parameter} auf '{name}'.</translation>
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
      <source>'{name}' is not above zero</source>
      <translation>'{name}' ist nicht größer als null</translation>
    </message>
    <message>
      <source>'{name}' is not packed like the other coordinate, as in 0030N 00130W; zeros may be lost</source>
      <translation>'{name}' ist nicht wie die andere Koordinate zusammengeschrieben, wie in 0030N 00130W; vielleicht fehlen Nullen</translation>
    </message>
    <message>
      <source>'{name}' is too large for seconds since 1970, and was read as milliseconds</source>
      <translation>'{name}' ist zu groß für Sekunden seit 1970 und wurde als Millisekunden gelesen</translation>
    </message>
    <message>
      <source>'{name}' is too small or too large to calculate with</source>
      <translation>'{name}' ist zu klein oder zu groß für die Berechnung</translation>
    </message>
    <message>
      <source>'{name}' says '{unit}', but its numbers were read in another unit. Check {parameter}.</source>
      <translation>'{name}' nennt '{unit}', aber die Zahlen wurden in einer anderen Einheit gelesen. Prüfen Sie {parameter}.</translation>
    </message>
    <message>
      <source>'{name}' says that its points are in EPSG:{code}. Choose that CRS.</source>
      <translation>Laut '{name}' liegen die Punkte in EPSG:{code}. Wählen Sie dieses KBS.</translation>
    </message>
    <message>
      <source>'{name}' stays text because of '{cell}' in line {line}.</source>
      <translation>'{name}' bleibt wegen '{cell}' in Zeile {line} Text.</translation>
    </message>
    <message>
      <source>'{name}' stays text because of '{cell}' in line {line}. If that stands for an empty cell, list it under Words for an empty cell (NULL_VALUES).</source>
      <translation>'{name}' bleibt wegen '{cell}' in Zeile {line} Text. Steht das für eine leere Zelle, tragen Sie es unter 'Platzhalter für leere Zellen' (NULL_VALUES) ein.</translation>
    </message>
    <message>
      <source>'{name}' stays text, since numbers like 1{mark}500 could be 1.5 or 1500.</source>
      <translation>'{name}' bleibt Text, da Zahlen wie 1{mark}500 sowohl 1,5 als auch 1500 bedeuten können.</translation>
    </message>
    <message>
      <source>'{name}' was read as decimal degrees, though its title says '{unit}'.</source>
      <translation>'{name}' wurde als Dezimalgrad gelesen, obwohl die Überschrift '{unit}' nennt.</translation>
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
      <source>'{output}' already holds the new result.</source>
      <translation>'{output}' enthält bereits das neue Ergebnis.</translation>
    </message>
    <message>
      <source>'{text}' can be read in two ways. Write {thousands} or {decimals}.</source>
      <translation>'{text}' ist mehrdeutig. Schreiben Sie {thousands} oder {decimals}.</translation>
    </message>
    <message>
      <source>'{text}' cannot be read as a bearing or a distance.</source>
      <translation>'{text}' lässt sich weder als Richtung noch als Entfernung lesen.</translation>
    </message>
    <message>
      <source>'{text}' cannot be read as a distance, such as 120.5 or 120.5 ft.</source>
      <translation>'{text}' kann nicht als Entfernung wie 120,5 oder 120,5 m gelesen werden.</translation>
    </message>
    <message>
      <source>'{text}' cannot be read as a latitude and a longitude. Write it like 51.47N 0.46W, or like 51.47, -0.46.</source>
      <translation>'{text}' kann nicht als Breite und Länge gelesen werden. Schreiben Sie etwa 51,47N 0,46W oder 51,47; -0,46.</translation>
    </message>
    <message>
      <source>'{text}' cannot be read as an angle of this kind. Write it like one of these: {examples}</source>
      <translation>'{text}' kann nicht als Winkel dieser Art gelesen werden. Mögliche Schreibweisen: {examples}</translation>
    </message>
    <message>
      <source>'{text}' cannot be read: O is east in German, but west in Spanish, French, Portuguese and Italian. Write E or W, or the whole word.</source>
      <translation>'{text}' kann nicht gelesen werden: O ist im Deutschen Ost, im Spanischen, Französischen, Portugiesischen und Italienischen aber West. Schreiben Sie E oder W oder das ganze Wort.</translation>
    </message>
    <message>
      <source>'{text}' contradicts the direction that its figures give.</source>
      <translation>'{text}' widerspricht der Richtung, die sich aus den Zahlen ergibt.</translation>
    </message>
    <message>
      <source>'{text}' could be in degrees or in gons. Write ° or gon.</source>
      <translation>'{text}' könnte Grad oder Gon bedeuten. Schreiben Sie ° oder gon.</translation>
    </message>
    <message>
      <source>'{text}' counts from true north. Check {parameter}.</source>
      <translation>'{text}' bezieht sich auf geografisch Nord. Prüfen Sie {parameter}.</translation>
    </message>
    <message>
      <source>'{text}' does not say which number is the latitude, and was read as {place}. Add N or S and E or W to be sure.</source>
      <translation>'{text}' lässt offen, welche Zahl die Breite ist, und wurde als {place} gelesen. Ergänzen Sie N oder S und E oder W, um sicherzugehen.</translation>
    </message>
    <message>
      <source>'{text}' has both a minus and S or W, which was read as south or west.</source>
      <translation>'{text}' enthält sowohl ein Minus als auch S oder W und wurde als Süd bzw. West gelesen.</translation>
    </message>
    <message>
      <source>'{text}' has the zone {zone}, but zones run from 1 to 60.</source>
      <translation>'{text}' hat die Zone {zone}, es gibt aber nur die Zonen 1 bis 60.</translation>
    </message>
    <message>
      <source>'{text}' is a Maidenhead square of about {width} m by {height} m. Its centre was used.</source>
      <translation>'{text}' ist ein Maidenhead-Feld von etwa {width} m × {height} m. Verwendet wurde sein Mittelpunkt.</translation>
    </message>
    <message>
      <source>'{text}' is an MGRS square of {side} m by {side} m on WGS 84. Its centre was used.</source>
      <translation>'{text}' ist ein MGRS-Gitterquadrat von {side} m × {side} m auf WGS 84. Verwendet wurde sein Mittelpunkt.</translation>
    </message>
    <message>
      <source>'{text}' is no MGRS reference: its easting and northing need the same number of digits, usually five.</source>
      <translation>'{text}' ist keine MGRS-Koordinate: Rechts- und Hochwert brauchen gleich viele Ziffern, meist fünf.</translation>
    </message>
    <message>
      <source>'{text}' is no MGRS reference: the band after a zone is a letter from C to X, without I and O.</source>
      <translation>'{text}' ist keine MGRS-Koordinate: Auf die Zone folgt als Breitenband ein Buchstabe von C bis X, ohne I und O.</translation>
    </message>
    <message>
      <source>'{text}' is no MGRS reference: the letters of a square in this zone are one of {columns}, then one of {rows}.</source>
      <translation>'{text}' ist keine MGRS-Koordinate: In dieser Zone hat ein Gitterquadrat erst einen Buchstaben aus {columns}, dann einen aus {rows}.</translation>
    </message>
    <message>
      <source>'{text}' is no MGRS reference: the square {square} does not lie in the band {band}.</source>
      <translation>'{text}' ist keine MGRS-Koordinate: Das Gitterquadrat {square} liegt nicht im Breitenband {band}.</translation>
    </message>
    <message>
      <source>'{text}' is no Maidenhead locator: it needs from two to six whole pairs.</source>
      <translation>'{text}' ist kein Maidenhead-Locator: Nötig sind zwei bis sechs vollständige Zeichenpaare.</translation>
    </message>
    <message>
      <source>'{text}' is no Maidenhead locator: the letters of the pair {pair} must be from A to {last}.</source>
      <translation>'{text}' ist kein Maidenhead-Locator: Die Buchstaben des Paars {pair} müssen zwischen A und {last} liegen.</translation>
    </message>
    <message>
      <source>'{text}' is no UTM reference: its northing does not lie in the band {band}.</source>
      <translation>'{text}' ist keine UTM-Koordinate: Der Hochwert liegt nicht im Breitenband {band}.</translation>
    </message>
    <message>
      <source>'{text}' is no UTM reference: its northing lies beyond the grid.</source>
      <translation>'{text}' ist keine UTM-Koordinate: Der Hochwert liegt außerhalb des Gitters.</translation>
    </message>
    <message>
      <source>'{text}' is no UTM reference: its zone needs a band from C to X without I and O, as in 32U, or a hemisphere, as in 32 north.</source>
      <translation>'{text}' ist keine UTM-Koordinate: Zur Zone gehört ein Breitenband von C bis X ohne I und O, wie in 32U, oder eine Halbkugel, wie in 32 Nord.</translation>
    </message>
    <message>
      <source>'{text}' is no UTM reference: the easting comes first, and has six digits.</source>
      <translation>'{text}' ist keine UTM-Koordinate: Der Rechtswert steht zuerst und hat sechs Ziffern.</translation>
    </message>
    <message>
      <source>'{text}' is no exact bearing. Write one such as S 45°30' E.</source>
      <translation>'{text}' ist keine genaue Richtung. Schreiben Sie eine wie S 45°30' E.</translation>
    </message>
    <message>
      <source>'{text}' is not a number. Write it like 1234.5, without a unit.</source>
      <translation>'{text}' ist keine Zahl. Schreiben Sie etwa 1234,5, ohne Einheit.</translation>
    </message>
    <message>
      <source>'{text}' may belong to a leg of its own, or only describe a place. Put 'thence' before a leg, and anything else in parentheses.</source>
      <translation>'{text}' kann zu einer eigenen Polygonseite gehören oder nur einen Ort beschreiben. Setzen Sie 'thence' vor eine Polygonseite und alles andere in Klammern.</translation>
    </message>
    <message>
      <source>'{text}' was read as UTM on WGS 84, in the northern hemisphere.</source>
      <translation>'{text}' wurde als UTM auf WGS 84 gelesen, auf der Nordhalbkugel.</translation>
    </message>
    <message>
      <source>'{text}' was read as UTM on WGS 84, in the southern hemisphere.</source>
      <translation>'{text}' wurde als UTM auf WGS 84 gelesen, auf der Südhalbkugel.</translation>
    </message>
    <message>
      <source>'{text}' was taken to be at {position}. If that is only its name, add its longitude: Astra 2E 28.2E.</source>
      <translation>Für '{text}' wurde {position} angenommen. Falls das nur der Name ist, ergänzen Sie den Längengrad: Astra 2E 28,2E.</translation>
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
      <source>'{x}' and '{y}' were read as packed degrees. If they are seconds of arc, end their titles in 'sec'.</source>
      <translation>'{x}' und '{y}' wurden als zusammengeschriebene Gradangaben gelesen. Falls es Bogensekunden sind, lassen Sie die Überschriften auf 'sec' enden.</translation>
    </message>
    <message>
      <source>'{x}' and '{y}' were read as seconds of arc.</source>
      <translation>'{x}' und '{y}' wurden als Bogensekunden gelesen.</translation>
    </message>
    <message>
      <source>'{x}' sounds like degrees, but the CRS is projected. Check the CRS.</source>
      <translation>'{x}' deutet auf Grad hin, das KBS ist jedoch projiziert. Prüfen Sie das KBS.</translation>
    </message>
    <message>
      <source>(-60 50, 60 50) crosses the Greenwich meridian at latitude 67.266734, not at 50.</source>
      <translation>(-60 50, 60 50) schneidet den Meridian von Greenwich bei der Breite 67,266734, nicht bei 50.</translation>
    </message>
    <message>
      <source>(0 0, 1 0) in pieces of 50 km gives three, of 50, 50 and 11.319 km.</source>
      <translation>(0 0, 1 0) in Stücken von 50 km ergibt drei, von 50, 50 und 11,319 km.</translation>
    </message>
    <message>
      <source>(0 0, 1 0) with a point every 50 km gives four, at 0, 50, 100 and 111.319 km.</source>
      <translation>(0 0, 1 0) ergibt bei einem Abstand von 50 km vier Punkte: bei 0, 50, 100 und 111,319 km.</translation>
    </message>
    <message>
      <source>(179.5 0) is within 112 km of (-179.5 0), across the antimeridian.</source>
      <translation>(179.5 0) liegt höchstens 112 km von (-179.5 0) entfernt, über den Antimeridian hinweg.</translation>
    </message>
    <message>
      <source>(5.5 52) is 23767.724 m from the line (5 52, 6 51.4), on its left.</source>
      <translation>(5.5 52) liegt 23767,724 m links der Linie (5 52, 6 51.4).</translation>
    </message>
    <message>
      <source>(the given declination of {angle}, and no model)</source>
      <translation>(angegebene Missweisung von {angle}, ohne Magnetfeldmodell)</translation>
    </message>
    <message>
      <source>({x}, {y}) is not a place in {crs}.</source>
      <translation>({x}, {y}) ist kein Ort in {crs}.</translation>
    </message>
    <message>
      <source>({x}, {y}) is not a place in {crs}. If it is in another CRS, give that one as the argument crs.</source>
      <translation>({x}, {y}) ist kein Ort in {crs}. Liegt er in einem anderen KBS, geben Sie dieses als Argument crs an.</translation>
    </message>
    <message>
      <source>1 for the nearest target, if only the nearest are kept.</source>
      <translation>1 für das nächstgelegene Ziel, wenn nur die nächstgelegenen behalten werden.</translation>
    </message>
    <message>
      <source>1 for the nearest target.</source>
      <translation>1 für das nächstgelegene Ziel.</translation>
    </message>
    <message>
      <source>1 km when not set.</source>
      <translation>Ohne Angabe 1 km.</translation>
    </message>
    <message>
      <source>1 row: {cause} (id: {ids}).</source>
      <translation>1 Zeile: {cause} (ID: {ids}).</translation>
    </message>
    <message>
      <source>1, and counting on where a group has several equally good places.</source>
      <translation>1, oder fortlaufend nummeriert, wenn für eine Gruppe mehrere Orte gleich gut passen.</translation>
    </message>
    <message>
      <source>1/f of the custom Earth model, or 0 for a sphere.</source>
      <translation>1/f des benutzerdefinierten Erdmodells oder 0 für eine Kugel.</translation>
    </message>
    <message>
      <source>1000 km from (-117 33) at azimuth 90, the geodesic ends at (-106.335956 32.543517).</source>
      <translation>Von (-117 33) aus endet die geodätische Linie mit dem Azimut 90 nach 1000 km bei (-106.335956 32.543517).</translation>
    </message>
    <message>
      <source>200 nautical miles around Iceland are one polygon, with its outline true to 370 m.</source>
      <translation>200 Seemeilen um Island ergeben ein Polygon, dessen Umriss auf 370 m genau ist.</translation>
    </message>
    <message>
      <source>A border, as drawn straight in the output's CRS, is nowhere further than this from the true one. A thousandth of the distance to the site when not set.</source>
      <translation>Eine Grenze, im KBS der Ausgabe gerade gezeichnet, weicht nirgends um mehr als diesen Wert von der wahren ab. Ohne Angabe ein Tausendstel der Entfernung zum Standort.</translation>
    </message>
    <message>
      <source>A centroid for each part</source>
      <translation>Ein Zentroid pro Teil</translation>
    </message>
    <message>
      <source>A curve has no call of its own. Put 'thence' before that curve.</source>
      <translation>Ein Bogen hat keine eigene Angabe. Setzen Sie 'thence' vor diesen Bogen.</translation>
    </message>
    <message>
      <source>A curve needs two of radius, arc length, central angle and chord, within one circle.</source>
      <translation>Ein Bogen braucht zwei der Angaben Radius, Bogenlänge, Zentriwinkel und Sehne und muss kürzer als ein Vollkreis sein.</translation>
    </message>
    <message>
      <source>A direction finder takes them towards the target, and a navigator towards the stations.</source>
      <translation>Ein Peiler peilt das Ziel an, ein Navigator die Stationen.</translation>
    </message>
    <message>
      <source>A file, a database table or a temporary layer. It may not be one of the inputs.</source>
      <translation>Eine Datei, eine Datenbanktabelle oder ein temporärer Layer. Darf keine der Eingaben sein.</translation>
    </message>
    <message>
      <source>A foot is taken as 0.3048 m, in chains and rods too. For US survey feet, choose them in {parameter}.</source>
      <translation>Ein Fuß wird zu 0,3048 m gerechnet, auch in chains und rods. Für US-Vermessungsfuß wählen Sie diesen in {parameter}.</translation>
    </message>
    <message>
      <source>A geodesic is the shortest path: the great circle on a sphere. A rhumb line keeps one azimuth.</source>
      <translation>Die geodätische Linie ist die kürzeste Verbindung, auf einer Kugel der Großkreis. Eine Loxodrome behält ihr Azimut bei.</translation>
    </message>
    <message>
      <source>A geometry is needed, such as $geometry.</source>
      <translation>Eine Geometrie wird benötigt, etwa $geometry.</translation>
    </message>
    <message>
      <source>A line for each leg</source>
      <translation>Eine Linie pro Teilstrecke</translation>
    </message>
    <message>
      <source>A line for each pair of neighbours.</source>
      <translation>Eine Linie für jedes Paar von Nachbarn.</translation>
    </message>
    <message>
      <source>A line for each track</source>
      <translation>Eine Linie pro Track</translation>
    </message>
    <message>
      <source>A line or a polygon is needed, such as $geometry in a layer of lines.</source>
      <translation>Eine Linie oder ein Polygon wird benötigt, etwa $geometry in einem Linienlayer.</translation>
    </message>
    <message>
      <source>A link for each segment</source>
      <translation>Eine Funkstrecke pro Segment</translation>
    </message>
    <message>
      <source>A longer one starts a new track.</source>
      <translation>Nach einer längeren beginnt ein neuer Track.</translation>
    </message>
    <message>
      <source>A named table can be written only into a GeoPackage, a SQLite file or a database.</source>
      <translation>Eine benannte Tabelle kann nur in ein GeoPackage, eine SQLite-Datei oder eine Datenbank geschrieben werden.</translation>
    </message>
    <message>
      <source>A nearest point may lie about {length} further along or back on its edge, which is followed as drawn. The distance is not affected.</source>
      <translation>Ein nächstgelegener Punkt kann um etwa {length} entlang seiner Kante verschoben sein, die wie gezeichnet gilt. Die Entfernung ist davon nicht betroffen.</translation>
    </message>
    <message>
      <source>A negative one goes backwards.</source>
      <translation>Eine negative Entfernung führt in die Gegenrichtung.</translation>
    </message>
    <message>
      <source>A number of the reference features, which is summed.</source>
      <translation>Eine Zahl der Referenzobjekte, die summiert wird.</translation>
    </message>
    <message>
      <source>A page with a chart of ground, ray and Fresnel zone for the first 100 links.</source>
      <translation>Eine Seite mit einem Diagramm von Gelände, Strahl und Fresnelzone für die ersten 100 Funkstrecken.</translation>
    </message>
    <message>
      <source>A page with a chart of ground, ray and Fresnel zone.</source>
      <translation>Eine Seite mit einem Diagramm von Gelände, Strahl und Fresnelzone.</translation>
    </message>
    <message>
      <source>A polygon for each position that has an ellipse, with the same fields.</source>
      <translation>Ein Polygon für jede Position, die eine Ellipse hat, mit denselben Feldern.</translation>
    </message>
    <message>
      <source>A raster of heights in any CRS, in the height units. A surface model adds trees and buildings.</source>
      <translation>Ein Höhenraster in beliebigem KBS, in der Höheneinheit. Ein Oberflächenmodell enthält auch Bäume und Gebäude.</translation>
    </message>
    <message>
      <source>A raster whose CRS and cells are used, instead of the next three settings.</source>
      <translation>Ein Raster, dessen KBS und Zellen anstelle der nächsten drei Einstellungen verwendet werden.</translation>
    </message>
    <message>
      <source>A single point is needed. For other geometries, use their centroid or start point.</source>
      <translation>Ein einzelner Punkt wird benötigt. Verwenden Sie bei anderen Geometrien deren Zentroid oder Startpunkt.</translation>
    </message>
    <message>
      <source>A table cannot be called '{table}'. Choose a name without |, that does not begin with gpkg_, rtree_ or sqlite_.</source>
      <translation>Eine Tabelle kann nicht '{table}' heißen. Wählen Sie einen Namen ohne |, der nicht mit gpkg_, rtree_ oder sqlite_ beginnt.</translation>
    </message>
    <message>
      <source>A table or point layer of satellites, used instead of the single longitude.</source>
      <translation>Eine Tabelle oder ein Punktlayer mit Satelliten, anstelle des einzelnen Längengrads.</translation>
    </message>
    <message>
      <source>A target {height} above the ground is seen on {area}.</source>
      <translation>Ein Ziel {height} über Grund ist auf einer Fläche von {area} sichtbar.</translation>
    </message>
    <message>
      <source>Above the ellipsoid, in the height units. Otherwise Z, otherwise 0.</source>
      <translation>Über dem Ellipsoid, in der Höheneinheit. Sonst Z, sonst 0.</translation>
    </message>
    <message>
      <source>Above the ellipsoid, to which distances are reduced from there.</source>
      <translation>Über dem Ellipsoid. Aus dieser Höhe werden die Entfernungen auf das Ellipsoid reduziert.</translation>
    </message>
    <message>
      <source>Above the ellipsoid. It is not used with a terrain.</source>
      <translation>Über dem Ellipsoid. Mit einem Geländemodell wird sie nicht verwendet.</translation>
    </message>
    <message>
      <source>Above the ground.</source>
      <translation>Über Grund.</translation>
    </message>
    <message>
      <source>Add to the current selection</source>
      <translation>Zur aktuellen Auswahl hinzufügen</translation>
    </message>
    <message>
      <source>Adds a point at the end, unless one is there.</source>
      <translation>Fügt am Ende einen Punkt hinzu, sofern dort keiner liegt.</translation>
    </message>
    <message>
      <source>Adds only the vertices needed to keep the line, drawn straight in the output's CRS, within this distance of the true path. If a segment length is set too, both hold.</source>
      <translation>Fügt nur so viele Stützpunkte hinzu, dass die im Ausgabe-KBS geradlinig gezeichnete Linie höchstens so weit vom wahren Verlauf abweicht. Ist auch eine Segmentlänge gesetzt, gilt beides.</translation>
    </message>
    <message>
      <source>Adds sites along lines and outlines, at most this far apart.</source>
      <translation>Fügt entlang von Linien und Umrissen Standorte hinzu, höchstens in diesem Abstand.</translation>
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
      <translation>Fügt Stützpunkte hinzu, sodass Linien und Polygonkanten ihrem wahren Verlauf folgen, und trennt sie am Kartenrand. Die ursprünglichen Stützpunkte bleiben erhalten, Z und M werden nach der Entfernung interpoliert, und ein Ring umschließt die kleinere seiner beiden Seiten.</translation>
    </message>
    <message>
      <source>Adjustment</source>
      <translation>Ausgleichung</translation>
    </message>
    <message>
      <source>Airports</source>
      <translation>Flughäfen</translation>
    </message>
    <message>
      <source>All azimuths count from north at the start.</source>
      <translation>Alle Azimute beziehen sich auf Nord am Startpunkt.</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Alle Dateien</translation>
    </message>
    <message>
      <source>All legs as one line, or as a polygon if closed, with length, misclosure, precision and area.</source>
      <translation>Alle Polygonseiten als eine Linie, bei geschlossenem Zug als Polygon, mit Länge, Abschlussfehler, Genauigkeit und Fläche.</translation>
    </message>
    <message>
      <source>All weights are 0, so there is no centre.</source>
      <translation>Alle Gewichte sind 0, daher gibt es keinen Mittelpunkt.</translation>
    </message>
    <message>
      <source>Allocation</source>
      <translation>Zuordnung</translation>
    </message>
    <message>
      <source>Along the input's path from its start; negative before the start.</source>
      <translation>Entlang der Eingabelinie ab ihrem Startpunkt; davor negativ.</translation>
    </message>
    <message>
      <source>Along the surface, in the distance units. With both fields, a row may leave one empty.</source>
      <translation>Entlang der Oberfläche, in der Entfernungseinheit. Sind beide Felder gewählt, darf in einer Zeile eines leer sein.</translation>
    </message>
    <message>
      <source>Along the surface. A negative distance shrinks polygons.</source>
      <translation>Entlang der Oberfläche. Eine negative Entfernung verkleinert Polygone.</translation>
    </message>
    <message>
      <source>An antenna on the ground has no free Fresnel zone, however high the other one is.</source>
      <translation>Eine Antenne direkt am Boden hat keine freie Fresnelzone, wie hoch die andere auch steht.</translation>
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
      <source>Arc</source>
      <translation>Bogenlänge</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Fläche</translation>
    </message>
    <message>
      <source>As adjusted, from the same north and meridian as those given.</source>
      <translation>Nach der Ausgleichung, mit derselben Nordrichtung und demselben Meridian wie die gegebenen Richtungen.</translation>
    </message>
    <message>
      <source>As it was written, with any radius.</source>
      <translation>Wie eingegeben, gegebenenfalls mit Radius.</translation>
    </message>
    <message>
      <source>As it was written.</source>
      <translation>Wie eingegeben.</translation>
    </message>
    <message>
      <source>As last time, in the advanced parameters: {units}.</source>
      <translation>Wie beim letzten Mal, unter 'Fortgeschrittene Parameter': {units}.</translation>
    </message>
    <message>
      <source>At the fix, from 0 to below half a circle.</source>
      <translation>An der Position, von 0 bis unter einen halben Vollkreis.</translation>
    </message>
    <message>
      <source>At the known end, towards the computed one.</source>
      <translation>Am bekannten Endpunkt, in Richtung des berechneten.</translation>
    </message>
    <message>
      <source>At the start of the leg.</source>
      <translation>Am Anfang der Teilstrecke.</translation>
    </message>
    <message>
      <source>At the start towards the end, clockwise from north. NULL if they coincide.</source>
      <translation>Am Startpunkt in Richtung Endpunkt, im Uhrzeigersinn ab Nord. NULL, wenn beide zusammenfallen.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatisch</translation>
    </message>
    <message>
      <source>Automatic takes them for seconds, or beside a date field for a time of day such as 1230.</source>
      <translation>Automatisch liest sie als Sekunden, oder neben einem Datumsfeld als Uhrzeit wie 1230.</translation>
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
      <translation>Standardabweichung der Azimute</translation>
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
      <source>Azimuth of the misclosure</source>
      <translation>Azimut des Abschlussfehlers</translation>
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
      <source>Azimuth: {angle} from true north.</source>
      <translation>Azimut: {angle} ab geografisch Nord.</translation>
    </message>
    <message>
      <source>Azimuths are NULL where {cause}, as at {place}.</source>
      <translation>Manche Azimute sind NULL, etwa bei {place}, denn {cause}.</translation>
    </message>
    <message>
      <source>Azimuths count from</source>
      <translation>Azimute beziehen sich auf</translation>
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
      <source>Beam azimuth</source>
      <translation>Azimut der Hauptstrahlrichtung</translation>
    </message>
    <message>
      <source>Beam width</source>
      <translation>Öffnungswinkel</translation>
    </message>
    <message>
      <source>Bearing intersections</source>
      <translation>Schnittpunkte von Peilungen</translation>
    </message>
    <message>
      <source>Bearings</source>
      <translation>Peilungen</translation>
    </message>
    <message>
      <source>Bearings were taken from</source>
      <translation>Gepeilt wurde</translation>
    </message>
    <message>
      <source>Bearings: from the unknown place towards each station.</source>
      <translation>Peilungen: vom gesuchten Ort zu jeder Station.</translation>
    </message>
    <message>
      <source>Below the horizon</source>
      <translation>Unter dem Horizont</translation>
    </message>
    <message>
      <source>Between neighbours. The limit is included.</source>
      <translation>Zwischen Nachbarn. Die Grenze zählt mit.</translation>
    </message>
    <message>
      <source>Between the two paths, from 0 to 90 degrees.</source>
      <translation>Zwischen den beiden Linien, von 0 bis 90 Grad.</translation>
    </message>
    <message>
      <source>Blocked</source>
      <translation>Verdeckt</translation>
    </message>
    <message>
      <source>Blocked: the ground rises {height} above the line of {length}, at {distance} from the start.</source>
      <translation>Verdeckt: Das Gelände überragt die Sichtlinie um {height}. Die Stelle liegt {distance} vom Startpunkt entfernt, die Linie ist {length} lang.</translation>
    </message>
    <message>
      <source>Both layers are the same, so a feature is not its own neighbour.</source>
      <translation>Beide Layer sind identisch, daher ist ein Objekt nicht sein eigener Nachbar.</translation>
    </message>
    <message>
      <source>Both layers are the same, so lines also meet themselves, and pairs are found twice. To avoid that, leave {parameter} empty.</source>
      <translation>Beide Layer sind identisch, daher treffen Linien auch sich selbst, und Paare werden doppelt gefunden. Um das zu vermeiden, lassen Sie {parameter} leer.</translation>
    </message>
    <message>
      <source>Buffered</source>
      <translation>Gepuffert</translation>
    </message>
    <message>
      <source>Buffers lie on the surface, so the input's Z and M are dropped.</source>
      <translation>Puffer liegen auf der Oberfläche, daher entfallen Z und M der Eingabe.</translation>
    </message>
    <message>
      <source>By a magnetic model. NULL for a date that none covers, and near the magnetic poles.</source>
      <translation>Nach einem Magnetfeldmodell. NULL für ein Datum, das kein Modell abdeckt, und nahe den Magnetpolen.</translation>
    </message>
    <message>
      <source>CRS of the coordinates</source>
      <translation>KBS der Koordinaten</translation>
    </message>
    <message>
      <source>Call {number} of the deed, '{text}'</source>
      <translation>Angabe {number} der Grenzbeschreibung, '{text}'</translation>
    </message>
    <message>
      <source>Cancelled. No result was kept.</source>
      <translation>Abgebrochen. Es wurde kein Ergebnis behalten.</translation>
    </message>
    <message>
      <source>Cell size, in the units of the raster's CRS</source>
      <translation>Zellengröße, in Einheiten des Raster-KBS</translation>
    </message>
    <message>
      <source>Cell value</source>
      <translation>Zellenwert</translation>
    </message>
    <message>
      <source>Cells that are further away are no-data.</source>
      <translation>Weiter entfernte Zellen erhalten den Leerwert.</translation>
    </message>
    <message>
      <source>Cells without a value are water at the water level, or else at 0.</source>
      <translation>Zellen ohne Wert gelten als Wasser auf Höhe des Wasserspiegels, ersatzweise auf 0.</translation>
    </message>
    <message>
      <source>Cells without a value are water at {level}.</source>
      <translation>Zellen ohne Wert gelten als Wasser auf {level}.</translation>
    </message>
    <message>
      <source>Cells: {cells}.</source>
      <translation>Zellen: {cells}.</translation>
    </message>
    <message>
      <source>Cells: {cells}. Median lines: {lines}.</source>
      <translation>Zellen: {cells}. Mittellinien: {lines}.</translation>
    </message>
    <message>
      <source>Centre</source>
      <translation>Mittelpunkt</translation>
    </message>
    <message>
      <source>Centre latitude</source>
      <translation>Breitengrad des Mittelpunkts</translation>
    </message>
    <message>
      <source>Centre longitude</source>
      <translation>Längengrad des Mittelpunkts</translation>
    </message>
    <message>
      <source>Centres</source>
      <translation>Mittelpunkte</translation>
    </message>
    <message>
      <source>Centres found: {count}.</source>
      <translation>Ermittelte Mittelpunkte: {count}.</translation>
    </message>
    <message>
      <source>Centroids</source>
      <translation>Zentroide</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Frei</translation>
    </message>
    <message>
      <source>Clear all</source>
      <translation>Leeren</translation>
    </message>
    <message>
      <source>Clear: the line of {length} stays at least {height} above the ground.</source>
      <translation>Frei: Die {length} lange Sichtlinie bleibt mindestens {height} über dem Gelände.</translation>
    </message>
    <message>
      <source>Clearance</source>
      <translation>Hindernisfreiheit</translation>
    </message>
    <message>
      <source>Click it on the map, or type it: 51.47N 0.46W, or x,y [CRS] such as -0.46,51.47 [EPSG:4326].</source>
      <translation>In der Karte anklicken oder eingeben: 51,47N 0,46W oder x,y [KBS] wie -0.46,51.47 [EPSG:4326].</translation>
    </message>
    <message>
      <source>Click on the map. Backspace takes a point back, Esc clears, and a right click ends.</source>
      <translation>Klicken Sie in die Karte. Die Rücktaste nimmt einen Punkt zurück, Esc löscht alles, und ein Rechtsklick beendet.</translation>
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
      <source>Cluster</source>
      <translation>Cluster</translation>
    </message>
    <message>
      <source>Cluster size</source>
      <translation>Clustergröße</translation>
    </message>
    <message>
      <source>Clusters</source>
      <translation>Cluster</translation>
    </message>
    <message>
      <source>Clusters by true distance</source>
      <translation>Cluster nach wahrer Entfernung</translation>
    </message>
    <message>
      <source>Clusters then hold only core points.</source>
      <translation>Cluster enthalten dann nur Kernpunkte.</translation>
    </message>
    <message>
      <source>Clusters: {clusters}. Points in them: {members} of {total}.</source>
      <translation>Cluster: {clusters}. Punkte darin: {members} von {total}.</translation>
    </message>
    <message>
      <source>Compass (Bowditch) rule</source>
      <translation>Streckenproportional (Bowditch)</translation>
    </message>
    <message>
      <source>Compass azimuth</source>
      <translation>Kompassazimut</translation>
    </message>
    <message>
      <source>Confidence (%)</source>
      <translation>Konfidenzniveau (%)</translation>
    </message>
    <message>
      <source>Confidence ellipses</source>
      <translation>Konfidenzellipsen</translation>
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
      <source>Copies the features that lie within a true distance of another layer, or of one place. The distance runs along the surface, between the nearest points of two features.</source>
      <translation>Kopiert die Objekte, die innerhalb einer wahren Entfernung von einem anderen Layer oder einem Ort liegen. Die Entfernung verläuft entlang der Oberfläche, zwischen den nächsten Punkten zweier Objekte.</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Kopieren</translation>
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
      <source>Count</source>
      <translation>Anzahl</translation>
    </message>
    <message>
      <source>Count within true distance</source>
      <translation>Innerhalb wahrer Entfernung zählen</translation>
    </message>
    <message>
      <source>Counted</source>
      <translation>Mit Anzahl</translation>
    </message>
    <message>
      <source>Counts the features of another layer within a true distance of each feature, and can sum one of their fields. The distance runs along the surface, between the nearest points of two features.</source>
      <translation>Zählt die Objekte eines anderen Layers innerhalb einer wahren Entfernung von jedem Objekt und kann eines ihrer Felder summieren. Die Entfernung verläuft entlang der Oberfläche, zwischen den nächsten Punkten zweier Objekte.</translation>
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
      <source>Create a new selection</source>
      <translation>Neue Auswahl erstellen</translation>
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
      <source>Cut lines by true distance</source>
      <translation>Linien nach wahrer Entfernung teilen</translation>
    </message>
    <message>
      <source>Cuts lines into pieces of a true length or into equal parts, or takes the stretch between two distances. The count runs on from one part of a feature to the next, and Z and M are interpolated.</source>
      <translation>Teilt Linien in Stücke einer wahren Länge oder in gleiche Teile, oder nimmt den Abschnitt zwischen zwei Entfernungen. Die Zählung läuft von einem Teil eines Objekts zum nächsten weiter, und Z und M werden interpoliert.</translation>
    </message>
    <message>
      <source>DBSCAN, cluster, clustering, group, density, hotspot, noise, outlier, proximity, kilometer</source>
      <translation>DBSCAN, Cluster, Clusterbildung, Gruppe, Dichte, Hotspot, Rauschen, Ausreißer, Nähe, Kilometer</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Datum</translation>
    </message>
    <message>
      <source>Date field</source>
      <translation>Datumsfeld</translation>
    </message>
    <message>
      <source>Date-times, text such as 2026-07-01T12:30:00Z or 1/7/2026 12:30, or seconds since 1970. Without it, the points keep their order.</source>
      <translation>Datum mit Uhrzeit, Text wie 2026-07-01T12:30:00Z oder 1.7.2026 12:30, oder Sekunden seit 1970. Ohne Angabe behalten die Punkte ihre Reihenfolge.</translation>
    </message>
    <message>
      <source>Dates such as '{example}' are read as day, month and year.</source>
      <translation>Datumsangaben wie '{example}' werden als Tag, Monat und Jahr gelesen.</translation>
    </message>
    <message>
      <source>Dates such as '{example}' are read as month, day and year.</source>
      <translation>Datumsangaben wie '{example}' werden als Monat, Tag und Jahr gelesen.</translation>
    </message>
    <message>
      <source>Datum shift from {source} to {target}, as the project chose: {operation}.</source>
      <translation>Datumstransformation von {source} nach {target}, wie im Projekt gewählt: {operation}.</translation>
    </message>
    <message>
      <source>Datum shift from {source} to {target}: {operation}.</source>
      <translation>Datumstransformation von {source} nach {target}: {operation}.</translation>
    </message>
    <message>
      <source>Day first</source>
      <translation>Tag zuerst</translation>
    </message>
    <message>
      <source>Days, as in a spreadsheet</source>
      <translation>Tage, wie in einer Tabellenkalkulation</translation>
    </message>
    <message>
      <source>Declination (degrees east)</source>
      <translation>Missweisung (Grad Ost)</translation>
    </message>
    <message>
      <source>Deed</source>
      <translation>Grenzbeschreibung</translation>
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
      <source>Degrees in a geographic CRS. When not set, the longer side has 1,000 cells.</source>
      <translation>In einem geografischen KBS in Grad. Ohne Angabe hat die längere Seite 1000 Zellen.</translation>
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
      <translation>Geodätisch verdichten</translation>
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
      <translation>Zielpunkte aus Azimut und Entfernung</translation>
    </message>
    <message>
      <source>Destinations</source>
      <translation>Zielpunkte</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Richtung</translation>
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
      <translation>Ergebnis auflösen</translation>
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
      <translation>Entfernung entlang der Eingabelinie</translation>
    </message>
    <message>
      <source>Distance along other</source>
      <translation>Entfernung entlang der anderen Linie</translation>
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
      <source>Distance raster</source>
      <translation>Entfernungsraster</translation>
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
      <source>Distances are on the ground at {height}, and are multiplied by {factor} to lie on the ellipsoid.</source>
      <translation>Die Entfernungen gelten in der Geländehöhe {height} und werden mit dem Faktor {factor} auf das Ellipsoid reduziert.</translation>
    </message>
    <message>
      <source>Draw lines</source>
      <translation>Linien zeichnen</translation>
    </message>
    <message>
      <source>Draws lines instead of polygons.</source>
      <translation>Zeichnet Linien statt Polygone.</translation>
    </message>
    <message>
      <source>Draws the area within a true distance of each point, as a circle or a sector. Rings may cross the antimeridian and hold one pole or both.</source>
      <translation>Zeichnet das Gebiet innerhalb einer wahren Entfernung um jeden Punkt, als Kreis oder Sektor. Ringe dürfen über den Antimeridian reichen und einen oder beide Pole enthalten.</translation>
    </message>
    <message>
      <source>Draws the area within a true distance of points, lines or polygons, in any CRS. A negative distance shrinks polygons. Buffers may cross the antimeridian and the poles.</source>
      <translation>Zeichnet das Gebiet innerhalb einer wahren Entfernung um Punkte, Linien oder Polygone, in beliebigem KBS. Eine negative Entfernung verkleinert Polygone. Puffer dürfen über den Antimeridian und die Pole reichen.</translation>
    </message>
    <message>
      <source>Draws the areas from which a geostationary satellite stands above given elevations. It measures on WGS 84 and draws in EPSG:4326, unless you choose otherwise.</source>
      <translation>Zeichnet die Gebiete, in denen ein geostationärer Satellit über gegebenen Elevationen steht. Gemessen wird auf WGS 84 und gezeichnet in EPSG:4326, sofern Sie nichts anderes wählen.</translation>
    </message>
    <message>
      <source>Draws the true path between the two places that each row of a table names. The places are looked up in a point layer, and the lines are in that layer's CRS.</source>
      <translation>Zeichnet für jede Zeile einer Tabelle den wahren Verlauf zwischen den beiden dort genannten Orten. Die Orte werden in einem Punktlayer nachgeschlagen, und die Linien haben dessen KBS.</translation>
    </message>
    <message>
      <source>Draws the true path between the two positions in each row of a table. The start is in two fields, or else is the row's point.</source>
      <translation>Zeichnet für jede Zeile einer Tabelle den wahren Verlauf zwischen ihren beiden Positionen. Der Startpunkt steht in zwei Feldern oder ist die Punktgeometrie der Zeile.</translation>
    </message>
    <message>
      <source>Duration</source>
      <translation>Dauer</translation>
    </message>
    <message>
      <source>Each bearing as a line and each range as an arc. It has the station's fields, then group_id, residual (observed minus fitted), weight, kind and outlier.</source>
      <translation>Jede Peilung als Linie und jede Entfernung als Bogen. Enthält die Felder der Station, dann group_id, residual (beobachtet minus ausgeglichen), weight, kind und outlier.</translation>
    </message>
    <message>
      <source>Each feature stands for the geodesic through its first and last vertex. A pair gives two points.</source>
      <translation>Jedes Objekt steht für die geodätische Linie durch seinen ersten und letzten Stützpunkt. Ein Paar ergibt zwei Punkte.</translation>
    </message>
    <message>
      <source>Each line runs from its first vertex to its last.</source>
      <translation>Jede Linie führt von ihrem ersten Stützpunkt zum letzten.</translation>
    </message>
    <message>
      <source>Each member of a multipoint counts as a point. A line or a polygon counts by its centroid.</source>
      <translation>Jeder Teil eines Multipunkts zählt als ein Punkt. Bei Linien und Polygonen zählt das Zentroid.</translation>
    </message>
    <message>
      <source>Each of its values gets a centre. Without it, all features are one group.</source>
      <translation>Jeder seiner Werte erhält einen Mittelpunkt. Ohne Angabe bilden alle Objekte eine Gruppe.</translation>
    </message>
    <message>
      <source>Each polygon was shrunk before all were dissolved, so gaps open between neighbours. To shrink only their common outline, dissolve the layer first.</source>
      <translation>Jedes Polygon wurde vor dem Auflösen einzeln verkleinert, daher entstehen Lücken zwischen Nachbarn. Um nur den gemeinsamen Umriss zu verkleinern, lösen Sie den Layer zuerst auf.</translation>
    </message>
    <message>
      <source>Each segment is a link of its own. Inner vertices carry masts of the end height.</source>
      <translation>Jedes Segment ist eine eigene Funkstrecke. Für Masten auf inneren Stützpunkten gilt die Höhe am Endpunkt.</translation>
    </message>
    <message>
      <source>Each site's highest</source>
      <translation>Höchster Satellit je Standort</translation>
    </message>
    <message>
      <source>Each station</source>
      <translation>An den Stationen</translation>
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
      <source>Either bearing or range.</source>
      <translation>'bearing' (Peilung) oder 'range' (Entfernung).</translation>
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
      <source>Elevation: {angle}.</source>
      <translation>Elevation: {angle}.</translation>
    </message>
    <message>
      <source>Elevations (°)</source>
      <translation>Elevationen (°)</translation>
    </message>
    <message>
      <source>Ellipses instead of points</source>
      <translation>Ellipsen statt Punkte</translation>
    </message>
    <message>
      <source>Ellipsoid: {name} (a = {a:.12g} m, 1/f = {inverse_flattening:.12g})</source>
      <translation>Ellipsoid: {name} (a = {a:.12g} m, 1/f = {inverse_flattening:.12g})</translation>
    </message>
    <message>
      <source>Ellipsoid: {name}.</source>
      <translation>Ellipsoid: {name}.</translation>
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
      <translation>Endpunkt</translation>
    </message>
    <message>
      <source>End distance</source>
      <translation>Endentfernung</translation>
    </message>
    <message>
      <source>End height</source>
      <translation>Höhe am Endpunkt</translation>
    </message>
    <message>
      <source>End height field</source>
      <translation>Höhenfeld des Endpunkts</translation>
    </message>
    <message>
      <source>End latitude</source>
      <translation>Breitengrad des Endpunkts</translation>
    </message>
    <message>
      <source>End longitude</source>
      <translation>Längengrad des Endpunkts</translation>
    </message>
    <message>
      <source>End name field</source>
      <translation>Namensfeld des Endpunkts</translation>
    </message>
    <message>
      <source>End x</source>
      <translation>x des Endpunkts</translation>
    </message>
    <message>
      <source>End x field</source>
      <translation>x-Feld des Endpunkts</translation>
    </message>
    <message>
      <source>End y</source>
      <translation>y des Endpunkts</translation>
    </message>
    <message>
      <source>End y field</source>
      <translation>y-Feld des Endpunkts</translation>
    </message>
    <message>
      <source>Equal parts</source>
      <translation>Anzahl gleicher Teile</translation>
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
      <translation>Zu ganzen geodätischen Linien verlängern</translation>
    </message>
    <message>
      <source>Extent</source>
      <translation>Ausdehnung</translation>
    </message>
    <message>
      <source>Extract within true distance</source>
      <translation>Innerhalb wahrer Entfernung extrahieren</translation>
    </message>
    <message>
      <source>Features whose nearest outline is a border between two targets: {count}. For the distance to their outer edge, such as a coast, dissolve the targets first.</source>
      <translation>Objekte, deren nächstgelegener Umriss eine Grenze zwischen zwei Zielen ist: {count}. Für die Entfernung zum äußeren Rand, etwa einer Küste, lösen Sie die Ziele zuerst auf.</translation>
    </message>
    <message>
      <source>Features whose nearest point is an end of the line: {count}. For their cross-track distance, extend the line first.</source>
      <translation>Objekte, deren nächstgelegener Punkt ein Ende der Linie ist: {count}. Um ihren Querabstand zu erhalten, verlängern Sie die Linie zuerst.</translation>
    </message>
    <message>
      <source>Features with any within the distance: {near} of {total}. The highest count is {most}.</source>
      <translation>Objekte mit mindestens einem innerhalb der Entfernung: {near} von {total}. Die höchste Anzahl ist {most}.</translation>
    </message>
    <message>
      <source>Features with the same value share one cell. Without it, each has its own.</source>
      <translation>Objekte mit demselben Wert teilen sich eine Zelle. Ohne Angabe hat jedes seine eigene.</translation>
    </message>
    <message>
      <source>Features within the distance: {near} of {total}.</source>
      <translation>Objekte innerhalb der Entfernung: {near} von {total}.</translation>
    </message>
    <message>
      <source>Features without a neighbour: {count}.</source>
      <translation>Objekte ohne Nachbarn: {count}.</translation>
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
      <source>Finds each feature's centre of mass as it lies on the ellipsoid, and brings that up to the surface. It is that of the area, or else of the lines, or else of the points, and may lie outside the feature.</source>
      <translation>Ermittelt den Schwerpunkt jedes Objekts, wie es auf dem Ellipsoid liegt, und projiziert ihn auf die Oberfläche. Maßgeblich ist die Fläche, ersatzweise die Linien oder die Punkte. Das Zentroid kann außerhalb des Objekts liegen.</translation>
    </message>
    <message>
      <source>Finds from where a place can be seen, and counts the observers that see each cell of a terrain. It works in any CRS, degrees too, and allows for the Earth's curvature and for refraction.</source>
      <translation>Ermittelt, von wo aus ein Ort zu sehen ist, und zählt für jede Zelle eines Geländemodells die Beobachter, die sie sehen. Das geht in jedem KBS, auch in Grad. Erdkrümmung und Refraktion werden berücksichtigt.</translation>
    </message>
    <message>
      <source>Finds the centre of each group of points, by true distances. The mean has the least weighted sum of squared distances, and the median the least sum of distances, so that outliers move it less.</source>
      <translation>Ermittelt den Mittelpunkt jeder Gruppe von Punkten nach wahren Entfernungen. Der Mittelwert minimiert die gewichtete Summe der Entfernungsquadrate, der Median die Summe der Entfernungen, sodass Ausreißer ihn weniger verschieben.</translation>
    </message>
    <message>
      <source>Finds the distance and azimuths from each point to each target, or to the truly nearest ones. The distance limit and the sector apply before the nearest are chosen, and ties go to the earlier target.</source>
      <translation>Ermittelt Entfernung und Azimute von jedem Punkt zu jedem Ziel oder zu den tatsächlich nächstgelegenen Zielen. Die maximale Entfernung und der Sektor werden vor der Auswahl der nächstgelegenen angewendet; bei Gleichstand hat das frühere Ziel Vorrang.</translation>
    </message>
    <message>
      <source>Finds the nearest points, lines or polygons to each feature, along the surface, and copies their fields. The distance is 0 where two features touch or one is inside the other, and ties go to the earlier target.</source>
      <translation>Findet zu jedem Objekt die entlang der Oberfläche nächstgelegenen Punkte, Linien oder Polygone und kopiert deren Felder. Die Entfernung ist 0, wenn sich zwei Objekte berühren oder eines im anderen liegt. Bei Gleichstand hat das frühere Ziel Vorrang.</translation>
    </message>
    <message>
      <source>Finds the place that best fits each group's bearings and ranges, with its confidence ellipse. Bearings may be taken at the stations, or from the unknown place towards landmarks. Two equally good places, as from two ranges, give two rows. A group that fixes no place gets a row without one, and the log says why.</source>
      <translation>Ermittelt für jede Gruppe den Ort, der am besten zu ihren Peilungen und Entfernungen passt, samt Konfidenzellipse. Gepeilt wird an den Stationen oder vom gesuchten Ort aus zu Landmarken. Zwei gleich gute Orte, etwa aus zwei Entfernungen, ergeben zwei Zeilen. Legt eine Gruppe keinen Ort fest, erhält sie eine Zeile ohne Position, und das Protokoll nennt den Grund.</translation>
    </message>
    <message>
      <source>Finds where lines meet on the ellipsoid, taking each segment as a geodesic. A meeting at a vertex is reported once, and a shared stretch gives its two ends.</source>
      <translation>Ermittelt, wo sich Linien auf dem Ellipsoid treffen, wobei jedes Segment als geodätische Linie gilt. Ein Schnittpunkt in einem Stützpunkt wird einmal ausgegeben, ein gemeinsamer Abschnitt ergibt seine beiden Enden.</translation>
    </message>
    <message>
      <source>Finds where the bearings from two stations meet, for each pair in a group. It gives the first meeting ahead of both, within half a circuit of the globe.</source>
      <translation>Ermittelt für jedes Paar von Stationen einer Gruppe, wo sich ihre Peilungen schneiden. Ausgegeben wird der erste Schnittpunkt, der vor beiden liegt, innerhalb eines halben Erdumfangs.</translation>
    </message>
    <message>
      <source>Finds where to point a dish at each site to see geostationary satellites. With a terrain, it also finds whether the ground is in the way. Compass azimuth and refraction are given on the Earth only.</source>
      <translation>Ermittelt für jeden Standort, wie eine Antenne auf geostationäre Satelliten auszurichten ist. Mit einem Geländemodell wird auch geprüft, ob das Gelände im Weg ist. Kompassazimut und Refraktion gibt es nur auf der Erde.</translation>
    </message>
    <message>
      <source>Finds where you end up from each point, after a distance along an azimuth. Z and M are kept.</source>
      <translation>Berechnet zu jedem Punkt den Ort, der von ihm aus in einem Azimut und einer Entfernung liegt. Z und M bleiben erhalten.</translation>
    </message>
    <message>
      <source>Finds whether the ray between two antennas clears the ground, and by how much. It allows for the Earth's curvature, for refraction and for the Fresnel zone.</source>
      <translation>Ermittelt, ob und wie weit der Strahl zwischen zwei Antennen über dem Gelände bleibt. Erdkrümmung, Refraktion und Fresnelzone werden berücksichtigt.</translation>
    </message>
    <message>
      <source>Finds whether two places that are clicked or typed see each other over the terrain, and which masts would do. It allows for the Earth's curvature, for refraction and for the Fresnel zone.</source>
      <translation>Ermittelt, ob zwischen zwei angeklickten oder eingegebenen Orten über das Gelände hinweg Sichtverbindung besteht und welche Masthöhen dafür genügen. Erdkrümmung, Refraktion und Fresnelzone werden berücksichtigt.</translation>
    </message>
    <message>
      <source>First Fresnel zone</source>
      <translation>Erste Fresnelzone</translation>
    </message>
    <message>
      <source>First lesson</source>
      <translation>Erste Lektion</translation>
    </message>
    <message>
      <source>Fits</source>
      <translation>Passend</translation>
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
      <source>Fixes</source>
      <translation>Trackpunkte</translation>
    </message>
    <message>
      <source>Flights</source>
      <translation>Flüge</translation>
    </message>
    <message>
      <source>For Z, the terrain and every other height that is given or written.</source>
      <translation>Für Z, das Geländemodell und jede andere ein- oder ausgegebene Höhe.</translation>
    </message>
    <message>
      <source>For a median line: the earlier feature or group.</source>
      <translation>Bei einer Mittellinie: das frühere Objekt oder die frühere Gruppe.</translation>
    </message>
    <message>
      <source>For a median line: the later feature or group.</source>
      <translation>Bei einer Mittellinie: das spätere Objekt oder die spätere Gruppe.</translation>
    </message>
    <message>
      <source>For a target line: 'left' or 'right' of its direction. NULL on it.</source>
      <translation>Bei einer Ziellinie: 'left' (links) oder 'right' (rechts) in Linienrichtung. NULL auf der Linie.</translation>
    </message>
    <message>
      <source>For a target line: from its start to the nearest point.</source>
      <translation>Bei einer Ziellinie: von ihrem Anfang bis zum nächstgelegenen Punkt.</translation>
    </message>
    <message>
      <source>For a workbook. Otherwise the first one with coordinates is read.</source>
      <translation>Für Arbeitsmappen. Ohne Angabe wird das erste Blatt mit Koordinaten gelesen.</translation>
    </message>
    <message>
      <source>For curves, which are the shorter arc. A positive radius turns right. Empty or 0 is straight.</source>
      <translation>Für Bögen, wobei der kürzere Kreisbogen gilt. Ein positiver Radius ergibt einen Rechtsbogen, leer oder 0 eine Gerade.</translation>
    </message>
    <message>
      <source>For dates such as 3/4/2026, unless others in the field show it.</source>
      <translation>Für Datumsangaben wie 3/4/2026, sofern sie nicht aus anderen Werten des Felds hervorgeht.</translation>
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
      <source>For every speed.</source>
      <translation>Für jede Geschwindigkeit.</translation>
    </message>
    <message>
      <source>For example 51.47N 0.46W</source>
      <translation>Zum Beispiel 51,47N 0,46W</translation>
    </message>
    <message>
      <source>For lines and segments: at the end of the last leg, looking back.</source>
      <translation>Für Linien und Segmente: am Ende der letzten Teilstrecke, mit Blick zurück.</translation>
    </message>
    <message>
      <source>For lines and segments: at the start of the first leg.</source>
      <translation>Für Linien und Segmente: am Anfang der ersten Teilstrecke.</translation>
    </message>
    <message>
      <source>For magnetic north, such as 2026-07-01. Today when not set.</source>
      <translation>Für magnetisch Nord, etwa 2026-07-01. Ohne Angabe heute.</translation>
    </message>
    <message>
      <source>For polygons, in square distance units: within geodesic edges whatever the method, or as EDGES says.</source>
      <translation>Für Polygone, in der Entfernungseinheit zum Quadrat: innerhalb geodätischer Kanten, unabhängig von der Methode, oder gemäß 'Kanten' (EDGES).</translation>
    </message>
    <message>
      <source>For roofs in a surface model: a mast stands on the value of its own cell. Otherwise it stands on the ground that is interpolated between cells, which slopes at a roof's edge.</source>
      <translation>Für Dächer in einem Oberflächenmodell: Ein Mast steht auf dem Wert seiner eigenen Zelle. Sonst steht er auf dem zwischen den Zellen interpolierten Gelände, das an einer Dachkante abfällt.</translation>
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
      <translation>Für zwei Zahlen ohne Himmelsrichtung, etwa 40,64; -73,78.</translation>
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
      <translation>Fresnelzonenfreiheit</translation>
    </message>
    <message>
      <source>Fresnel clearance {radii} radii, at {frequency} MHz.</source>
      <translation>Fresnelzonenfreiheit {radii} Radien, bei {frequency} MHz.</translation>
    </message>
    <message>
      <source>From -90 to 90; positive is clockwise, seen from behind the dish.</source>
      <translation>Von -90 bis 90; positiv im Uhrzeigersinn, von der Rückseite der Antenne aus gesehen.</translation>
    </message>
    <message>
      <source>From 1, in the order of the clusters' first rows. NULL for noise.</source>
      <translation>Ab 1, in der Reihenfolge der ersten Zeilen der Cluster. NULL für Rauschen.</translation>
    </message>
    <message>
      <source>From 1.</source>
      <translation>Ab 1.</translation>
    </message>
    <message>
      <source>From Greenwich, with or without a name: -101.2, 101.2 W or Astra 28.2E.</source>
      <translation>Ab Greenwich, mit oder ohne Namen: -101,2 oder 101,2 W oder Astra 28,2E.</translation>
    </message>
    <message>
      <source>From distance</source>
      <translation>Ab Entfernung</translation>
    </message>
    <message>
      <source>From each cell's centre, in the distance units.</source>
      <translation>Von jeder Zellenmitte aus, in der Entfernungseinheit.</translation>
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
      <source>From the known end to the computed one, before any adjustment.</source>
      <translation>Vom bekannten zum berechneten Endpunkt, vor einer Ausgleichung.</translation>
    </message>
    <message>
      <source>From the start of the feature to that of the piece.</source>
      <translation>Vom Anfang des Objekts bis zu dem des Stücks.</translation>
    </message>
    <message>
      <source>From the start of the feature to the end of the piece.</source>
      <translation>Vom Anfang des Objekts bis zum Ende des Stücks.</translation>
    </message>
    <message>
      <source>From the start of the feature.</source>
      <translation>Vom Anfang des Objekts.</translation>
    </message>
    <message>
      <source>From the start of the track.</source>
      <translation>Vom Anfang des Tracks.</translation>
    </message>
    <message>
      <source>From the start to that place, in the distance units.</source>
      <translation>Vom Startpunkt bis zu dieser Stelle, in der Entfernungseinheit.</translation>
    </message>
    <message>
      <source>From the start to the end, in the distance units.</source>
      <translation>Vom Start- zum Endpunkt, in der Entfernungseinheit.</translation>
    </message>
    <message>
      <source>From the starting latitude to the point's, north positive, in the distance units.</source>
      <translation>Von der Ausgangsbreite bis zur Breite des Punkts, nach Norden positiv, in der Entfernungseinheit.</translation>
    </message>
    <message>
      <source>From the targets. All of them when none is chosen.</source>
      <translation>Aus den Zielen. Alle, wenn keines gewählt ist.</translation>
    </message>
    <message>
      <source>GDAL gives no reason. Export its heights as a GeoTIFF.</source>
      <translation>GDAL nennt keinen Grund. Exportieren Sie die Höhen als GeoTIFF.</translation>
    </message>
    <message>
      <source>GPS, GPX, AIS, trajectory, movement, velocity, heading, knots, consecutive points, points to path</source>
      <translation>GPS, GPX, AIS, trajektorie, spur, bewegung, geschwindigkeit, fahrt über grund, kurs, knoten, aufeinanderfolgende punkte, punkte zu weg</translation>
    </message>
    <message>
      <source>GeoJSON cannot record this CRS. Assign it after loading, or write to a GeoPackage.</source>
      <translation>GeoJSON kann dieses KBS nicht speichern. Weisen Sie es nach dem Laden zu oder schreiben Sie in ein GeoPackage.</translation>
    </message>
    <message>
      <source>Geodesic</source>
      <translation>Geodätische Linie</translation>
    </message>
    <message>
      <source>Geodesic buffer</source>
      <translation>Geodätischer Puffer</translation>
    </message>
    <message>
      <source>Geodesic centroids</source>
      <translation>Geodätische Zentroide</translation>
    </message>
    <message>
      <source>Geodesic path intersections</source>
      <translation>Geodätische Linienschnittpunkte</translation>
    </message>
    <message>
      <source>Geodesic ruler</source>
      <translation>Geodätisches Lineal</translation>
    </message>
    <message>
      <source>Geodesy Toolbox needs the Python package {package}. Install python3-{package} on Linux or with the OSGeo4W installer, then restart QGIS.</source>
      <translation>Geodesy Toolbox benötigt das Python-Paket {package}. Installieren Sie python3-{package} unter Linux oder mit dem OSGeo4W-Installationsprogramm und starten Sie QGIS dann neu.</translation>
    </message>
    <message>
      <source>Geodesy samples</source>
      <translation>Geodäsie-Beispieldaten</translation>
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
      <source>Give either {one} or {other}, but not both.</source>
      <translation>Geben Sie entweder {one} oder {other} an, aber nicht beides.</translation>
    </message>
    <message>
      <source>Give either {one} or {other}.</source>
      <translation>Geben Sie entweder {one} oder {other} an.</translation>
    </message>
    <message>
      <source>Given bearing</source>
      <translation>Gegebene Richtung</translation>
    </message>
    <message>
      <source>Given distance</source>
      <translation>Gegebene Entfernung</translation>
    </message>
    <message>
      <source>Gives each feature or group the area that is nearer to it than to any other, by true distances, and draws the median lines between them. The sites are the points, or the vertices of lines and polygons. The result is geometry, and no legal boundary.</source>
      <translation>Gibt jedem Objekt oder jeder Gruppe die Fläche, die ihm nach wahren Entfernungen näher liegt als jedem anderen, und zeichnet die Mittellinien dazwischen. Standorte sind die Punkte oder die Stützpunkte von Linien und Polygonen. Das Ergebnis ist Geometrie und keine rechtliche Grenze.</translation>
    </message>
    <message>
      <source>Gives each row its path instead of its end point.</source>
      <translation>Gibt für jede Zeile den Verlauf statt des Endpunkts aus.</translation>
    </message>
    <message>
      <source>Gives the distance, the azimuths and the true path between two places that are clicked or typed. It measures on WGS 84 and draws in EPSG:4326, unless you choose otherwise.</source>
      <translation>Liefert Entfernung, Azimute und den wahren Verlauf zwischen zwei angeklickten oder eingegebenen Orten. Gemessen wird auf WGS 84 und gezeichnet in EPSG:4326, sofern Sie nichts anderes wählen.</translation>
    </message>
    <message>
      <source>Gives the misclosure and the area.</source>
      <translation>Liefert den Abschlussfehler und die Fläche.</translation>
    </message>
    <message>
      <source>Gives the positions as polygons.</source>
      <translation>Gibt die Positionen als Polygone aus.</translation>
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
      <source>Grazing: the line of {length} clears the ground by {height}, but by only {radii} of the Fresnel radius.</source>
      <translation>Streifend: Die {length} lange Sichtlinie bleibt {height} über dem Gelände, aber nur {radii} Fresnelradien sind frei.</translation>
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
      <source>Grid: {columns} by {rows} cells of {size} {unit}, in {crs}.</source>
      <translation>Gitter: {columns} × {rows} Zellen von {size} {unit}, in {crs}.</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Gelände</translation>
    </message>
    <message>
      <source>Ground below it is water at this level, on which masts stand: 0 for a raster with a sea floor. Without it, all ground is dry.</source>
      <translation>Tieferes Gelände gilt als Wasser mit diesem Spiegel, auf dem auch Masten stehen: 0 für ein Raster mit Meeresboden. Ohne Angabe ist alles Gelände trocken.</translation>
    </message>
    <message>
      <source>Ground below {level} is water at that level.</source>
      <translation>Gelände unter {level} gilt als Wasser auf dieser Höhe.</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Gruppe</translation>
    </message>
    <message>
      <source>Group expression</source>
      <translation>Gruppenausdruck</translation>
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
      <source>Groups points that lie close together, by DBSCAN with true distances. A core point has enough points within the distance. Core points within the distance of each other form a cluster, and any other point joins the nearest core point within the distance, or else is noise.</source>
      <translation>Gruppiert nahe beieinander liegende Punkte, per DBSCAN mit wahren Entfernungen. Ein Kernpunkt hat genug Punkte innerhalb der Entfernung. Kernpunkte, die innerhalb der Entfernung voneinander liegen, bilden einen Cluster, und jeder andere Punkt gehört zum nächsten Kernpunkt innerhalb der Entfernung oder ist Rauschen.</translation>
    </message>
    <message>
      <source>Groups with a position: {count} of {total}.</source>
      <translation>Gruppen mit einer Position: {count} von {total}.</translation>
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
      <translation>Die halbe Länge der Konfidenzellipse. NULL, wenn sich die Standardabweichung nicht bestimmen lässt.</translation>
    </message>
    <message>
      <source>Harbours</source>
      <translation>Häfen</translation>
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
      <source>Hidden</source>
      <translation>Verdeckt</translation>
    </message>
    <message>
      <source>Hills</source>
      <translation>Hügel</translation>
    </message>
    <message>
      <source>Hop</source>
      <translation>Funkfeld</translation>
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
      <translation>Die Antennenhöhe über Grund.</translation>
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
      <source>How many observers see each cell. No-data out of reach, and where missing terrain leaves it open.</source>
      <translation>Wie viele Beobachter jede Zelle sehen. Leerwert außerhalb der Reichweite und wo fehlende Geländedaten es offenlassen.</translation>
    </message>
    <message>
      <source>How many of the nearest targets get a row each.</source>
      <translation>Wie viele der nächstgelegenen Ziele je eine Zeile erhalten.</translation>
    </message>
    <message>
      <source>How many points a core point has within the distance, itself included.</source>
      <translation>Wie viele Punkte ein Kernpunkt innerhalb der Entfernung hat, er selbst eingeschlossen.</translation>
    </message>
    <message>
      <source>How many to keep for each point; 0 keeps all.</source>
      <translation>Wie viele pro Punkt behalten werden; 0 behält alle.</translation>
    </message>
    <message>
      <source>How many usable points the group has.</source>
      <translation>Wie viele brauchbare Punkte die Gruppe hat.</translation>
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
      <source>Id field</source>
      <translation>ID-Feld</translation>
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
      <source>In '{layer}', {doubt} (id: {id}). That is right for routes. For borders or boxes that are meant as you see them, set {parameter} to '{option}' in the advanced parameters.</source>
      <translation>In '{layer}': {doubt} (ID: {id}). Für Routen ist das richtig. Für Grenzen oder Rechtecke, die so gemeint sind, wie Sie sie sehen, setzen Sie {parameter} unter 'Fortgeschrittene Parameter' auf '{option}'.</translation>
    </message>
    <message>
      <source>In '{name}', O was read as {letter}.</source>
      <translation>In '{name}' wurde O als {letter} gelesen.</translation>
    </message>
    <message>
      <source>In '{name}', S was read as the northern band S, to go with the CRS or the other rows.</source>
      <translation>In '{name}' wurde S als das nördliche Breitenband S gelesen, passend zum KBS oder zu den anderen Zeilen.</translation>
    </message>
    <message>
      <source>In '{name}', S was read as the southern hemisphere, to go with the CRS or the other rows.</source>
      <translation>In '{name}' wurde S als Südhalbkugel gelesen, passend zum KBS oder zu den anderen Zeilen.</translation>
    </message>
    <message>
      <source>In '{name}', dates such as '{example}' could have the day or the month first. Set {parameter}.</source>
      <translation>In '{name}' kann bei Datumsangaben wie '{example}' der Tag oder der Monat zuerst stehen. Setzen Sie {parameter}.</translation>
    </message>
    <message>
      <source>In '{name}', dates such as {example} can be read in several ways. If the year comes first, or they are a spreadsheet's days, set {parameter}. If the year comes last, set {other}.</source>
      <translation>In '{name}' lassen sich Datumsangaben wie {example} auf mehrere Arten lesen. Steht das Jahr vorn oder sind es Tage einer Tabellenkalkulation, setzen Sie {parameter}. Steht das Jahr hinten, setzen Sie {other}.</translation>
    </message>
    <message>
      <source>In '{name}', numbers like 1.500 were read as 1.5, and not as 1500.</source>
      <translation>In '{name}' wurden Zahlen wie 1.500 als 1,5 gelesen, nicht als 1500.</translation>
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
      <source>In '{name}', times of day such as {example} can be read in several ways. Set {parameter}, or write them like 12:30:05.</source>
      <translation>In '{name}' lassen sich Uhrzeiten wie {example} auf mehrere Arten lesen. Setzen Sie {parameter}, oder schreiben Sie sie wie 12:30:05.</translation>
    </message>
    <message>
      <source>In '{name}', {number} is read as {time}.</source>
      <translation>In '{name}' wird {number} als {time} gelesen.</translation>
    </message>
    <message>
      <source>In '{text}', S could be the band from 32° to 40° north, or the southern hemisphere. Write '{north}' for the band or '{south}' for the hemisphere, or choose a UTM CRS of the right hemisphere.</source>
      <translation>In '{text}' kann S das Breitenband von 32° bis 40° Nord oder die Südhalbkugel bedeuten. Schreiben Sie '{north}' für das Breitenband oder '{south}' für die Halbkugel, oder wählen Sie ein UTM-KBS der richtigen Halbkugel.</translation>
    </message>
    <message>
      <source>In '{text}', S could be the band from 32° to 40° north, or the southern hemisphere. Write '{north}' for the band, or '{south}' for the hemisphere.</source>
      <translation>In '{text}' kann S das Breitenband von 32° bis 40° Nord oder die Südhalbkugel bedeuten. Schreiben Sie '{north}' für das Breitenband oder '{south}' für die Halbkugel.</translation>
    </message>
    <message>
      <source>In a cluster, each with its own colour</source>
      <translation>In einem Cluster, jeder mit eigener Farbe</translation>
    </message>
    <message>
      <source>In a deed, a bearing needs its letters, as in N 45°30' E.</source>
      <translation>In einer Grenzbeschreibung braucht eine Richtung ihre Buchstaben, wie in N 45°30' E.</translation>
    </message>
    <message>
      <source>In any CRS. A multipart feature counts as one.</source>
      <translation>In beliebigem KBS. Ein mehrteiliges Objekt zählt als eines.</translation>
    </message>
    <message>
      <source>In any CRS. Curves are followed to 1 mm.</source>
      <translation>In beliebigem KBS. Kurven werden auf 1 mm genau angenähert.</translation>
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
      <source>In distances such as '{text}', the comma was read as a mark of thousands.</source>
      <translation>In Entfernungen wie '{text}' wurde das Komma als Tausendertrennzeichen gelesen.</translation>
    </message>
    <message>
      <source>In mils such as {text}, the comma was read as the decimal mark.</source>
      <translation>Bei Angaben in Strich wie {text} wurde das Komma als Dezimaltrennzeichen gelesen.</translation>
    </message>
    <message>
      <source>In mils, '{text}' can be read in two ways. Write it without a comma.</source>
      <translation>In Strich ist '{text}' mehrdeutig. Schreiben Sie den Wert ohne Komma.</translation>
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
      <translation>Endpunkt einschließen</translation>
    </message>
    <message>
      <source>Inner radius</source>
      <translation>Innenradius</translation>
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
      <source>Instead of the text. One row for each leg.</source>
      <translation>Anstelle des Textes. Eine Zeile pro Polygonseite.</translation>
    </message>
    <message>
      <source>Intersections</source>
      <translation>Schnittpunkte</translation>
    </message>
    <message>
      <source>Islands</source>
      <translation>Inseln</translation>
    </message>
    <message>
      <source>It can be read in two ways. Put a semicolon or a tab between the bearing and the distance, and only there.</source>
      <translation>Die Angabe ist mehrdeutig. Setzen Sie ein Semikolon oder einen Tabulator zwischen Richtung und Entfernung, und nur dort.</translation>
    </message>
    <message>
      <source>It cannot start, since {cause}.</source>
      <translation>Die Polygonseite lässt sich nicht ansetzen, denn {cause}.</translation>
    </message>
    <message>
      <source>It closes exactly.</source>
      <translation>Er schließt genau.</translation>
    </message>
    <message>
      <source>It comes after a point of beginning, and may belong to another parcel. Give one parcel at a time, from its point of beginning.</source>
      <translation>Sie folgt auf einen Anfangspunkt und gehört womöglich zu einem anderen Grundstück. Geben Sie jeweils ein Grundstück an, von seinem Anfangspunkt an.</translation>
    </message>
    <message>
      <source>It does not say whether '{text}' is the bearing of the curve's chord. If so, put 'chord' before it.</source>
      <translation>Es bleibt offen, ob '{text}' die Richtung der Sehne des Bogens ist. Falls ja, setzen Sie 'chord' davor.</translation>
    </message>
    <message>
      <source>It does not say whether the curve turns to the left or to the right.</source>
      <translation>Es bleibt offen, ob der Bogen nach links oder nach rechts führt.</translation>
    </message>
    <message>
      <source>It ends at {place}.</source>
      <translation>Er endet bei {place}.</translation>
    </message>
    <message>
      <source>It goes more than half way round the globe or a pole, so it cannot be adjusted. Divide it.</source>
      <translation>Die Polygonseite führt mehr als halb um den Globus oder einen Pol und lässt sich daher nicht ausgleichen. Teilen Sie sie.</translation>
    </message>
    <message>
      <source>It has no bearing.</source>
      <translation>Die Richtung fehlt.</translation>
    </message>
    <message>
      <source>It has no distance, since '{text}' only places something on the way. If it is the leg's own, remove the 'at' before it.</source>
      <translation>Die Entfernung fehlt, denn '{text}' bezeichnet nur eine Stelle unterwegs. Wenn es die der Polygonseite ist, entfernen Sie das 'at' davor.</translation>
    </message>
    <message>
      <source>It has no distance.</source>
      <translation>Die Entfernung fehlt.</translation>
    </message>
    <message>
      <source>It holds both '{one}' and '{other}'. Put the one that is not the leg's in parentheses.</source>
      <translation>Sie enthält sowohl '{one}' als auch '{other}'. Setzen Sie in Klammern, was nicht zur Polygonseite gehört.</translation>
    </message>
    <message>
      <source>It is not a bearing and a distance, such as N 45°30' E 120.5 or 45.5 120.5.</source>
      <translation>Die Angabe besteht nicht aus Richtung und Entfernung wie N 45°30' E 120,5 oder 45,5 120,5.</translation>
    </message>
    <message>
      <source>It should end at its start</source>
      <translation>Geschlossener Zug (endet am Startpunkt)</translation>
    </message>
    <message>
      <source>Its number within the feature, from 1.</source>
      <translation>Seine Nummer im Objekt, ab 1.</translation>
    </message>
    <message>
      <source>Its title, or its number from 1. Otherwise it is found by its cells and its usual names, such as lon and lat, x and y, or easting and northing. The x column alone can name a column that holds both coordinates, or grid references.</source>
      <translation>Ihre Überschrift oder ihre Nummer, ab 1. Ohne Angabe wird sie an ihren Zellen und an üblichen Namen erkannt, etwa lon und lat, x und y oder easting und northing. Stehen beide Koordinaten oder Gitterkoordinaten in einer Spalte, genügt die x-Spalte.</translation>
    </message>
    <message>
      <source>Its {percent}% ellipse has semi-axes of {major} and {minor}.</source>
      <translation>Die Konfidenzellipse für {percent} % hat Halbachsen von {major} und {minor}.</translation>
    </message>
    <message>
      <source>Join by true nearest</source>
      <translation>Nächste Nachbarn geodätisch verknüpfen</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>Auszugebende Paare</translation>
    </message>
    <message>
      <source>Kilometres</source>
      <translation>Kilometer</translation>
    </message>
    <message>
      <source>Kilometres per hour</source>
      <translation>Kilometer pro Stunde</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <source>Knots</source>
      <translation>Knoten</translation>
    </message>
    <message>
      <source>Known end</source>
      <translation>Bekannter Endpunkt</translation>
    </message>
    <message>
      <source>LNB skew</source>
      <translation>LNB-Skew</translation>
    </message>
    <message>
      <source>LNB skew: {angle} clockwise, seen from behind the dish.</source>
      <translation>LNB-Skew: {angle} im Uhrzeigersinn, von der Rückseite der Antenne aus gesehen.</translation>
    </message>
    <message>
      <source>LNB skew: {angle} counter-clockwise, seen from behind the dish.</source>
      <translation>LNB-Skew: {angle} gegen den Uhrzeigersinn, von der Rückseite der Antenne aus gesehen.</translation>
    </message>
    <message>
      <source>Land</source>
      <translation>Land</translation>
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
      <source>Layer with the selection</source>
      <translation>Layer mit der Auswahl</translation>
    </message>
    <message>
      <source>Layout</source>
      <translation>Tabellenaufbau</translation>
    </message>
    <message>
      <source>Least clearance</source>
      <translation>Geringste Hindernisfreiheit</translation>
    </message>
    <message>
      <source>Least distance</source>
      <translation>Kleinste Entfernung</translation>
    </message>
    <message>
      <source>Least end height</source>
      <translation>Mindesthöhe am Endpunkt</translation>
    </message>
    <message>
      <source>Least mast height</source>
      <translation>Mindestmasthöhe</translation>
    </message>
    <message>
      <source>Least start height</source>
      <translation>Mindesthöhe am Startpunkt</translation>
    </message>
    <message>
      <source>Least visible height</source>
      <translation>Mindesthöhe für Sichtbarkeit</translation>
    </message>
    <message>
      <source>Leave out features without a neighbour</source>
      <translation>Objekte ohne Nachbarn weglassen</translation>
    </message>
    <message>
      <source>Leg</source>
      <translation>Polygonseite</translation>
    </message>
    <message>
      <source>Leg number</source>
      <translation>Nummer der Teilstrecke</translation>
    </message>
    <message>
      <source>Leg {number} (feature id {id})</source>
      <translation>Polygonseite {number} (Objekt-ID {id})</translation>
    </message>
    <message>
      <source>Leg {number}: {text} is a curve with a chord of {distance} towards {azimuth}.</source>
      <translation>Polygonseite {number}: {text} ist ein Bogen mit einer Sehne von {distance} in Richtung {azimuth}.</translation>
    </message>
    <message>
      <source>Leg {number}: {text} is {distance} towards {azimuth}.</source>
      <translation>Polygonseite {number}: {text} ergibt {distance} in Richtung {azimuth}.</translation>
    </message>
    <message>
      <source>Legs</source>
      <translation>Polygonseiten</translation>
    </message>
    <message>
      <source>Legs, or the text of a deed</source>
      <translation>Polygonseiten oder Text einer Grenzbeschreibung</translation>
    </message>
    <message>
      <source>Legs: {count}. The traverse is {length} long.</source>
      <translation>Polygonseiten: {count}. Der Zug ist {length} lang.</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Länge</translation>
    </message>
    <message>
      <source>Length {length}. Masts of {start} and {end}. Least clearance {clearance}, at {distance}.</source>
      <translation>Länge {length}. Masten von {start} und {end}. Geringste Hindernisfreiheit {clearance}, bei {distance}.</translation>
    </message>
    <message>
      <source>Level distances, in the distance units. For a curve, its chord.</source>
      <translation>Horizontalentfernungen, in der Entfernungseinheit. Bei einem Bogen die Sehne.</translation>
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
      <source>Line of sight between two points</source>
      <translation>Sichtverbindung zwischen zwei Punkten</translation>
    </message>
    <message>
      <source>Line {line} has a quotation mark that is not closed properly.</source>
      <translation>Zeile {line} enthält ein Anführungszeichen, das nicht richtig geschlossen wird.</translation>
    </message>
    <message>
      <source>Line {line} has a quotation mark that is not closed. The file was read without quoting, since every row then has all its cells.</source>
      <translation>Zeile {line} enthält ein Anführungszeichen, das nicht geschlossen wird. Anführungszeichen wurden daher als gewöhnliche Zeichen gelesen, denn so hat jede Zeile alle ihre Zellen.</translation>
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
      <source>Line {line} looks like a row of totals or means, but was made a point like any other.</source>
      <translation>Zeile {line} sieht nach Summen oder Mittelwerten aus, wurde aber wie jede andere zu einem Punkt.</translation>
    </message>
    <message>
      <source>Line {number} of the legs, '{text}'</source>
      <translation>Zeile {number} der Polygonseiten, '{text}'</translation>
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
      <source>Load the samples</source>
      <translation>Beispieldaten laden</translation>
    </message>
    <message>
      <source>Longest pause, in seconds</source>
      <translation>Längste Pause, in Sekunden</translation>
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
      <source>MGRS in '{name}' was read as the centres of squares with a side of {sides}.</source>
      <translation>Die MGRS-Koordinaten in '{name}' wurden als Mittelpunkte von Gitterquadraten mit {sides} Seitenlänge gelesen.</translation>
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
      <source>Magnetic north is that of today, but the times are of another year. Set {parameter}.</source>
      <translation>Magnetisch Nord gilt für heute, die Zeiten stammen aber aus einem anderen Jahr. Setzen Sie {parameter}.</translation>
    </message>
    <message>
      <source>Magnetic north: {model}, {date}.</source>
      <translation>Magnetisch Nord: {model}, {date}.</translation>
    </message>
    <message>
      <source>Maidenhead locators in '{name}' were read as the centres of squares of about {sizes}.</source>
      <translation>Die Maidenhead-Locatoren in '{name}' wurden als Mittelpunkte von Feldern von etwa {sizes} gelesen.</translation>
    </message>
    <message>
      <source>Makes a raster of the true distance from each cell's centre to the nearest point, line or polygon. It can also give the azimuth to that feature, and its id, which makes a true Voronoi map.</source>
      <translation>Erzeugt ein Raster mit der wahren Entfernung von jeder Zellenmitte zum nächstgelegenen Punkt-, Linien- oder Polygonobjekt. Auf Wunsch liefert es auch das Azimut zu diesem Objekt und dessen ID, was ein geodätisches Voronoi-Diagramm ergibt.</translation>
    </message>
    <message>
      <source>Makes one point for each row of a text file or workbook, and keeps every column. It finds the encoding, separator, header and coordinate columns, and names them in the log. Ids such as 007 stay text, and unusable rows are named by their line. MGRS, UTM and Maidenhead are read too, in any mixture of zones.</source>
      <translation>Erzeugt aus jeder Zeile einer Textdatei oder Arbeitsmappe einen Punkt und übernimmt alle Spalten. Kodierung, Trennzeichen, Kopfzeile und Koordinatenspalten werden erkannt und im Protokoll genannt. IDs wie 007 bleiben Text, und unbrauchbare Zeilen werden mit ihrer Nummer gemeldet. Auch MGRS, UTM und Maidenhead werden gelesen, mit beliebig gemischten Zonen.</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Handbuch</translation>
    </message>
    <message>
      <source>Mast height</source>
      <translation>Masthöhe</translation>
    </message>
    <message>
      <source>Mast height field</source>
      <translation>Masthöhenfeld</translation>
    </message>
    <message>
      <source>Masts stand on their cells</source>
      <translation>Masten stehen auf ihren Zellen</translation>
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
      <source>Maximum distance field</source>
      <translation>Feld der maximalen Entfernung</translation>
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
      <source>Mean</source>
      <translation>Mittelwert</translation>
    </message>
    <message>
      <source>Mean and median centre</source>
      <translation>Mittelpunkt (Mittelwert oder Median)</translation>
    </message>
    <message>
      <source>Mean distance</source>
      <translation>Mittlere Entfernung</translation>
    </message>
    <message>
      <source>Mean height of the ground</source>
      <translation>Mittlere Geländehöhe</translation>
    </message>
    <message>
      <source>Measure lines and polygons</source>
      <translation>Linien und Polygone messen</translation>
    </message>
    <message>
      <source>Measure to the outlines of polygons</source>
      <translation>Zu den Umrissen von Polygonen messen</translation>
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
      <translation>Misst jedes Segment und zeichnet seinen wahren Verlauf.</translation>
    </message>
    <message>
      <source>Median</source>
      <translation>Median</translation>
    </message>
    <message>
      <source>Median lines</source>
      <translation>Mittellinien</translation>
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
      <source>Meridians converge, so the two differ by half a minute of arc for each km east, at latitude 45°.</source>
      <translation>Wegen der Meridiankonvergenz unterscheiden sich beide auf 45° Breite um eine halbe Bogenminute je km nach Osten.</translation>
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
      <source>Metres per second</source>
      <translation>Meter pro Sekunde</translation>
    </message>
    <message>
      <source>Microseconds</source>
      <translation>Mikrosekunden</translation>
    </message>
    <message>
      <source>Miles per hour</source>
      <translation>Meilen pro Stunde</translation>
    </message>
    <message>
      <source>Milliseconds</source>
      <translation>Millisekunden</translation>
    </message>
    <message>
      <source>Mils (6400 to the circle)</source>
      <translation>Strich (6400 im Vollkreis)</translation>
    </message>
    <message>
      <source>Minimum cluster size</source>
      <translation>Minimale Clustergröße</translation>
    </message>
    <message>
      <source>Minimum elevation (°)</source>
      <translation>Mindestelevation (°)</translation>
    </message>
    <message>
      <source>Misclosure</source>
      <translation>Abschlussfehler</translation>
    </message>
    <message>
      <source>Month first</source>
      <translation>Monat zuerst</translation>
    </message>
    <message>
      <source>Most points have the time of the point before, so the other legs may have wrong speeds too. Choose a field with finer times, or check the groups.</source>
      <translation>Die meisten Punkte haben die Zeit des vorigen Punkts, daher können auch die Geschwindigkeiten der übrigen Teilstrecken falsch sein. Wählen Sie ein Feld mit feineren Zeiten, oder prüfen Sie die Gruppen.</translation>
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
      <source>Names each link in the profile. Without it, the layer's display field is used if it holds text.</source>
      <translation>Bezeichnet jede Funkstrecke im Profil. Ohne Angabe wird das Anzeigefeld des Layers verwendet, sofern es Text enthält.</translation>
    </message>
    <message>
      <source>Names match as text, without the spaces around them. Capitals matter.</source>
      <translation>Namen werden als Text verglichen, ohne umgebende Leerzeichen. Groß- und Kleinschreibung zählt.</translation>
    </message>
    <message>
      <source>Names the vehicle, animal or journey. Without it, all points are one track.</source>
      <translation>Bezeichnet das Fahrzeug, das Tier oder die Fahrt. Ohne Angabe bilden alle Punkte einen Track.</translation>
    </message>
    <message>
      <source>Nanoseconds</source>
      <translation>Nanosekunden</translation>
    </message>
    <message>
      <source>Nautical miles</source>
      <translation>Seemeilen</translation>
    </message>
    <message>
      <source>Nearest</source>
      <translation>Nächste Nachbarn</translation>
    </message>
    <message>
      <source>Nearest latitude</source>
      <translation>Breitengrad des nächstgelegenen Punkts</translation>
    </message>
    <message>
      <source>Nearest longitude</source>
      <translation>Längengrad des nächstgelegenen Punkts</translation>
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
      <source>No browser could be started. The page is at {address}</source>
      <translation>Es konnte kein Browser gestartet werden. Die Seite liegt unter {address}</translation>
    </message>
    <message>
      <source>No cell has a feature within reach, so all are no-data.</source>
      <translation>Keine Zelle hat ein Objekt in Reichweite, daher erhalten alle den Leerwert.</translation>
    </message>
    <message>
      <source>No cell is within reach, so all are no-data. Check the distance and its units.</source>
      <translation>Keine Zelle liegt in Reichweite, daher erhalten alle den Leerwert. Prüfen Sie die Entfernung und ihre Einheit.</translation>
    </message>
    <message>
      <source>No cell lies on the map of the raster's CRS. Check the extent, and the CRS that it is in.</source>
      <translation>Keine Zelle liegt auf der Karte des Raster-KBS. Prüfen Sie die Ausdehnung und deren KBS.</translation>
    </message>
    <message>
      <source>No header. Rows from line {line}. x from '{x}', y from '{y}'.</source>
      <translation>Keine Kopfzeile. Daten ab Zeile {line}. x aus '{x}', y aus '{y}'.</translation>
    </message>
    <message>
      <source>No position</source>
      <translation>Keine Position</translation>
    </message>
    <message>
      <source>No speed</source>
      <translation>Keine Geschwindigkeit</translation>
    </message>
    <message>
      <source>No terrain</source>
      <translation>Keine Geländedaten</translation>
    </message>
    <message>
      <source>No-data is water</source>
      <translation>Leerwerte sind Wasser</translation>
    </message>
    <message>
      <source>Noise</source>
      <translation>Rauschen</translation>
    </message>
    <message>
      <source>Noise is not counted.</source>
      <translation>Rauschen wird nicht gezählt.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Keine</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Nordrichtung</translation>
    </message>
    <message>
      <source>North at each station, as on a compass</source>
      <translation>Nord an jedem Standpunkt, wie beim Kompass</translation>
    </message>
    <message>
      <source>North at the start, as on a deed or a plane survey</source>
      <translation>Nord am Startpunkt, wie bei Grenzbeschreibung oder ebener Vermessung</translation>
    </message>
    <message>
      <source>North is positive.</source>
      <translation>Nord ist positiv.</translation>
    </message>
    <message>
      <source>Number of clusters</source>
      <translation>Anzahl der Cluster</translation>
    </message>
    <message>
      <source>Number of rings</source>
      <translation>Anzahl der Ringe</translation>
    </message>
    <message>
      <source>Numbers from 0 up. Without it, all weigh the same.</source>
      <translation>Zahlen ab 0. Ohne Angabe haben alle dasselbe Gewicht.</translation>
    </message>
    <message>
      <source>Numbers in '{name}': {format}.</source>
      <translation>Zahlen in '{name}': {format}.</translation>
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
      <source>Observations that disagree with the rest of their group: {count} (ids: {ids}).</source>
      <translation>Beobachtungen, die den übrigen ihrer Gruppe widersprechen: {count} (IDs: {ids}).</translation>
    </message>
    <message>
      <source>Observed minus fitted, in the azimuth or distance units. NULL if the group has no position.</source>
      <translation>Beobachteter minus ausgeglichener Wert, in der Azimut- oder Entfernungseinheit. NULL, wenn die Gruppe keine Position hat.</translation>
    </message>
    <message>
      <source>Observer height</source>
      <translation>Beobachterhöhe</translation>
    </message>
    <message>
      <source>Observer height field</source>
      <translation>Höhenfeld der Beobachter</translation>
    </message>
    <message>
      <source>Observers</source>
      <translation>Beobachter</translation>
    </message>
    <message>
      <source>Observers stand {height} above the ground.</source>
      <translation>Die Beobachter stehen {height} über Grund.</translation>
    </message>
    <message>
      <source>Obstacle distance</source>
      <translation>Entfernung zum Hindernis</translation>
    </message>
    <message>
      <source>Of a whole track: how many points it has.</source>
      <translation>Für einen ganzen Track: die Anzahl seiner Punkte.</translation>
    </message>
    <message>
      <source>Of a whole track: its group.</source>
      <translation>Für einen ganzen Track: seine Gruppe.</translation>
    </message>
    <message>
      <source>Of a whole track: that of its fastest leg.</source>
      <translation>Für einen ganzen Track: die seiner schnellsten Teilstrecke.</translation>
    </message>
    <message>
      <source>Of a whole track: the sum of its legs.</source>
      <translation>Für einen ganzen Track: die Summe seiner Teilstrecken.</translation>
    </message>
    <message>
      <source>Of all legs as given, round their curves.</source>
      <translation>Die Summe aller gegebenen Polygonseiten, entlang ihrer Bögen.</translation>
    </message>
    <message>
      <source>Of all parts, or of all rings, in the distance units.</source>
      <translation>Die Summe aller Teile oder Ringe, in der Entfernungseinheit.</translation>
    </message>
    <message>
      <source>Of reference features within the distance.</source>
      <translation>Der Referenzobjekte innerhalb der Entfernung.</translation>
    </message>
    <message>
      <source>Of that geodesic, where it leaves the input feature. NULL at distance 0.</source>
      <translation>Das Azimut dieser Linie am Eingabeobjekt. NULL bei Entfernung 0.</translation>
    </message>
    <message>
      <source>Of the antenna, above the ground.</source>
      <translation>Antennenhöhe über Grund.</translation>
    </message>
    <message>
      <source>Of the first ring.</source>
      <translation>Der Radius des ersten Rings.</translation>
    </message>
    <message>
      <source>Of the leg that ends at the point. A track's first point has NULLs for its leg.</source>
      <translation>Für die Teilstrecke, die an diesem Punkt endet. Beim ersten Punkt eines Tracks sind ihre Werte NULL.</translation>
    </message>
    <message>
      <source>Of the leg's end, in the CRS in which the start was given.</source>
      <translation>Für das Ende der Polygonseite, im KBS, in dem der Startpunkt angegeben wurde.</translation>
    </message>
    <message>
      <source>Of the leg's end, on WGS 84.</source>
      <translation>Für das Ende der Polygonseite, auf WGS 84.</translation>
    </message>
    <message>
      <source>Of the leg, or of the whole track, in seconds.</source>
      <translation>Für die Teilstrecke oder den ganzen Track, in Sekunden.</translation>
    </message>
    <message>
      <source>Of the nearest point on the target, in degrees from Greenwich, on the input's datum.</source>
      <translation>Für den nächstgelegenen Punkt auf dem Ziel, in Grad ab Greenwich, im geodätischen Datum der Eingabe.</translation>
    </message>
    <message>
      <source>Of the piece, in the distance units.</source>
      <translation>Die des Stücks, in der Entfernungseinheit.</translation>
    </message>
    <message>
      <source>Of the same point.</source>
      <translation>Für denselben Punkt.</translation>
    </message>
    <message>
      <source>Of their weights. Only with a weight field.</source>
      <translation>Ihrer Gewichte. Nur mit einem Gewichtsfeld.</translation>
    </message>
    <message>
      <source>Of what is to be seen, above the ground.</source>
      <translation>Die Höhe dessen, was zu sehen sein soll, über Grund.</translation>
    </message>
    <message>
      <source>On a compass: {angle}.</source>
      <translation>Am Kompass: {angle}.</translation>
    </message>
    <message>
      <source>On both paths</source>
      <translation>Auf beiden Linien</translation>
    </message>
    <message>
      <source>On the ground and as adjusted. For a curve, its chord.</source>
      <translation>In Geländehöhe, nach der Ausgleichung. Bei einem Bogen die Sehne.</translation>
    </message>
    <message>
      <source>On the left</source>
      <translation>Links</translation>
    </message>
    <message>
      <source>On the leg, or the mean of the whole track, in the speed units. NULL if no time passed.</source>
      <translation>Auf der Teilstrecke oder im Mittel des ganzen Tracks, in der Geschwindigkeitseinheit. NULL, wenn keine Zeit vergangen ist.</translation>
    </message>
    <message>
      <source>On the right</source>
      <translation>Rechts</translation>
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
      <source>One wrong bearing would explain the misclosure, in leg {legs}.</source>
      <translation>Eine einzige falsche Richtung würde den Abschlussfehler erklären, in Polygonseite {legs}.</translation>
    </message>
    <message>
      <source>One wrong distance would explain the misclosure, which lies along leg {legs}.</source>
      <translation>Eine einzige falsche Entfernung würde den Abschlussfehler erklären, der längs der Polygonseite {legs} liegt.</translation>
    </message>
    <message>
      <source>Only a geodesic can be extended, so EDGES has no effect with EXTEND.</source>
      <translation>Nur eine geodätische Linie lässt sich verlängern, daher hat 'Kanten' (EDGES) zusammen mit EXTEND keine Wirkung.</translation>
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
      <translation>Nur Ziele innerhalb dieser Entfernung. 0 behält nur Ziele, die das Objekt berühren.</translation>
    </message>
    <message>
      <source>Only the nearest targets</source>
      <translation>Nur die nächstgelegenen Ziele</translation>
    </message>
    <message>
      <source>Only with groups: whose cell it is.</source>
      <translation>Nur mit Gruppen: wem die Zelle gehört.</translation>
    </message>
    <message>
      <source>Or else it is {place}.</source>
      <translation>Ebenso möglich ist {place}.</translation>
    </message>
    <message>
      <source>Orbit radius (m)</source>
      <translation>Bahnradius (m)</translation>
    </message>
    <message>
      <source>Order field</source>
      <translation>Sortierfeld</translation>
    </message>
    <message>
      <source>Order of day and month</source>
      <translation>Reihenfolge von Tag und Monat</translation>
    </message>
    <message>
      <source>Order within one cell</source>
      <translation>Reihenfolge in einer Zelle</translation>
    </message>
    <message>
      <source>Other features</source>
      <translation>Übrige Objekte</translation>
    </message>
    <message>
      <source>Other id</source>
      <translation>ID des anderen Objekts</translation>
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
      <source>Otherwise a multipart feature has one. Pieces that were cut at the antimeridian are parts too.</source>
      <translation>Sonst erhält ein mehrteiliges Objekt nur eines. Auch am Antimeridian abgetrennte Stücke sind Teile.</translation>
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
      <source>Outlier</source>
      <translation>Ausreißer</translation>
    </message>
    <message>
      <source>Outline</source>
      <translation>Umriss</translation>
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
      <source>Packed digits, such as 2026070112 or 123005</source>
      <translation>Ziffern ohne Trennzeichen, wie 2026070112 oder 123005</translation>
    </message>
    <message>
      <source>Pairs</source>
      <translation>Paare</translation>
    </message>
    <message>
      <source>Paste a legal description in English, or give one leg on each line, such as N 45°30' E 120.5, 134.5 80 or due south 4 chains. A curve has its chord and then its radius, such as R=970, which is negative if it turns left.</source>
      <translation>Fügen Sie eine englische Grenzbeschreibung ein oder geben Sie je Zeile eine Polygonseite an, etwa N 45°30' E 120,5 oder 134,5 80 oder S 80 m. Ein Bogen hat seine Sehne und dann seinen Radius, etwa R=970, der negativ ist, wenn er nach links führt.</translation>
    </message>
    <message>
      <source>Piece</source>
      <translation>Stück</translation>
    </message>
    <message>
      <source>Piece length</source>
      <translation>Stücklänge</translation>
    </message>
    <message>
      <source>Pieces</source>
      <translation>Stücke</translation>
    </message>
    <message>
      <source>Pieces: {count}. Their total length is {length}.</source>
      <translation>Stücke: {count}. Ihre Gesamtlänge ist {length}.</translation>
    </message>
    <message>
      <source>Place name field</source>
      <translation>Namensfeld der Orte</translation>
    </message>
    <message>
      <source>Places</source>
      <translation>Orte</translation>
    </message>
    <message>
      <source>Places points at even distances along the true paths of lines and polygon outlines, with the course at each. The count runs on from one part of a feature to the next, and Z and M are interpolated.</source>
      <translation>Setzt Punkte in gleichen Abständen auf den wahren Verlauf von Linien und Polygonumrissen, jeweils mit dem Kurs. Die Zählung läuft von einem Teil eines Objekts zum nächsten weiter, und Z und M werden interpoliert.</translation>
    </message>
    <message>
      <source>Places such as {place} are in the caution zone around a magnetic pole, where a compass is poor.</source>
      <translation>Orte wie {place} liegen in der Warnzone um einen Magnetpol, wo ein Kompass ungenau ist.</translation>
    </message>
    <message>
      <source>Plots one leg after another from a start, as a deed, a field book or a ship's log gives them. With a known end it gives the misclosure, and can spread it over the legs. A leg that cannot be read stops the run, since all later ones depend on it. For legs in a table, open the advanced parameters.</source>
      <translation>Trägt von einem Startpunkt aus eine Polygonseite nach der anderen ab, wie sie in einer Grenzbeschreibung, einem Feldbuch oder einem Logbuch stehen. Bei bekanntem Endpunkt wird der Abschlussfehler berechnet und auf Wunsch auf die Polygonseiten verteilt. Eine nicht lesbare Polygonseite bricht die Berechnung ab, da alle folgenden von ihr abhängen. Für Polygonseiten in einer Tabelle öffnen Sie 'Fortgeschrittene Parameter'.</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Punkt</translation>
    </message>
    <message>
      <source>Point a dish</source>
      <translation>Satellitenantenne ausrichten</translation>
    </message>
    <message>
      <source>Pointing lines</source>
      <translation>Richtungslinien zum Satelliten</translation>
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
      <source>Points and legs keep the fields of the input, and its order. A leg has those of its end.</source>
      <translation>Punkte und Teilstrecken behalten die Felder und die Reihenfolge der Eingabe. Eine Teilstrecke hat die Felder ihres Endpunkts.</translation>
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
      <source>Points in any CRS. Without them, the site is the only observer.</source>
      <translation>Punkte in beliebigem KBS. Ohne sie ist der Standort der einzige Beobachter.</translation>
    </message>
    <message>
      <source>Points, lines or polygons, in any CRS.</source>
      <translation>Punkte, Linien oder Polygone in beliebigem KBS.</translation>
    </message>
    <message>
      <source>Points, lines or polygons. If this is the input layer, a feature is not near itself.</source>
      <translation>Punkte, Linien oder Polygone. Ist dies der Eingabelayer, liegt ein Objekt nicht nahe bei sich selbst.</translation>
    </message>
    <message>
      <source>Points: {points}. Tracks: {tracks}, {length} long in all.</source>
      <translation>Punkte: {points}. Tracks: {tracks}, mit einer Gesamtlänge von {length}.</translation>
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
      <source>Precision, 1 in</source>
      <translation>Relative Genauigkeit, 1 zu</translation>
    </message>
    <message>
      <source>Prefix for copied fields</source>
      <translation>Präfix für kopierte Felder</translation>
    </message>
    <message>
      <source>Profile</source>
      <translation>Profil</translation>
    </message>
    <message>
      <source>Profiles</source>
      <translation>Profile</translation>
    </message>
    <message>
      <source>Proximity</source>
      <translation>Nähe</translation>
    </message>
    <message>
      <source>Puts points in the order of their times, and measures each leg: its distance, duration, speed, course and turn. Without times, the points keep their order, as the stops of a route.</source>
      <translation>Ordnet Punkte nach ihrer Zeit und misst für jede Teilstrecke Entfernung, Dauer, Geschwindigkeit, Kurs und Kursänderung. Ohne Zeiten behalten die Punkte ihre Reihenfolge, wie die Stationen einer Reise.</translation>
    </message>
    <message>
      <source>QGIS gives no definition for the CRS '{crs}'. Choose the CRS again, or save the project and restart QGIS.</source>
      <translation>QGIS liefert keine Definition für das KBS '{crs}'. Wählen Sie das KBS erneut, oder speichern Sie das Projekt und starten Sie QGIS neu.</translation>
    </message>
    <message>
      <source>QGIS keeps its styles in the table '{table}'. Choose another name.</source>
      <translation>In der Tabelle '{table}' speichert QGIS seine Stile. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <source>QGIS knows no shift between the datums of '{one}' and '{other}', or lacks its grid, so none was made. Places may be off by tens or hundreds of metres.</source>
      <translation>QGIS kennt keine Datumstransformation zwischen '{one}' und '{other}', oder ihm fehlt deren Gitter, daher wurde keine angewendet. Orte können um Dutzende oder Hunderte Meter falsch liegen.</translation>
    </message>
    <message>
      <source>QGIS would apply '{default}' to other layers too, so a style is kept as '{file}'. Load it by hand when you open its layer in another project.</source>
      <translation>QGIS würde '{default}' auch auf andere Layer anwenden, daher wird ein Stil als '{file}' gespeichert. Laden Sie ihn von Hand, wenn Sie den Layer in einem anderen Projekt öffnen.</translation>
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
      <translation>Standardabweichung der Entfernungen</translation>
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
      <source>Reference features</source>
      <translation>Referenzobjekte</translation>
    </message>
    <message>
      <source>Reference place</source>
      <translation>Referenzort</translation>
    </message>
    <message>
      <source>Refraction, as a factor on the Earth's radius: 4/3 in standard air, and 1 for none.</source>
      <translation>Die Refraktion als Faktor für den Erdradius: 4/3 in der Standardatmosphäre, 1 ohne Refraktion.</translation>
    </message>
    <message>
      <source>Refraction, as a factor on the Earth's radius: 7/6 for light, 4/3 for radio, and 1 for none.</source>
      <translation>Die Refraktion als Faktor für den Erdradius: 7/6 für Licht, 4/3 für Funk, 1 ohne Refraktion.</translation>
    </message>
    <message>
      <source>Remark</source>
      <translation>Bemerkung</translation>
    </message>
    <message>
      <source>Remove from the current selection</source>
      <translation>Aus der aktuellen Auswahl entfernen</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>Residuum</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Ergebnis</translation>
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
      <source>Route crossings</source>
      <translation>Kreuzungspunkte von Routen</translation>
    </message>
    <message>
      <source>Routes</source>
      <translation>Routen</translation>
    </message>
    <message>
      <source>Rows with the same value belong together. It is used instead of the group field.</source>
      <translation>Zeilen mit demselben Wert gehören zusammen. Wird anstelle des Gruppenfelds verwendet.</translation>
    </message>
    <message>
      <source>Rows without geometry that were left out, because {format} cannot hold them: {count}. A GeoPackage keeps them.</source>
      <translation>Zeilen ohne Geometrie, die ausgelassen wurden, weil {format} sie nicht aufnehmen kann: {count}. Ein GeoPackage behält sie.</translation>
    </message>
    <message>
      <source>Ruler</source>
      <translation>Lineal</translation>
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
      <translation>Längengrad des Satelliten, etwa Astra 28,2E</translation>
    </message>
    <message>
      <source>Satellite look angles</source>
      <translation>Ausrichtwinkel für Satellitenantennen</translation>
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
      <source>Save as layer</source>
      <translation>Als Layer</translation>
    </message>
    <message>
      <source>Says how to set a dish for a geostationary satellite, at a place that is clicked or typed. A short line in EPSG:4326 shows the direction on the map.</source>
      <translation>Nennt für einen angeklickten oder eingegebenen Ort, wie eine Antenne auf einen geostationären Satelliten einzustellen ist. Eine kurze Linie in EPSG:4326 zeigt die Richtung auf der Karte.</translation>
    </message>
    <message>
      <source>Search areas</source>
      <translation>Suchgebiete</translation>
    </message>
    <message>
      <source>Seconds</source>
      <translation>Sekunden</translation>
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
      <source>Seen</source>
      <translation>Sichtbar</translation>
    </message>
    <message>
      <source>Segment</source>
      <translation>Segment</translation>
    </message>
    <message>
      <source>Select features from</source>
      <translation>Objekte wählen aus</translation>
    </message>
    <message>
      <source>Select within the current selection</source>
      <translation>Innerhalb der aktuellen Auswahl wählen</translation>
    </message>
    <message>
      <source>Select within true distance</source>
      <translation>Innerhalb wahrer Entfernung auswählen</translation>
    </message>
    <message>
      <source>Selected now: {count}.</source>
      <translation>Jetzt ausgewählt: {count}.</translation>
    </message>
    <message>
      <source>Selection</source>
      <translation>Auswahl</translation>
    </message>
    <message>
      <source>Selects the features that lie within a true distance of another layer, or of one place. The distance runs along the surface, between the nearest points of two features.</source>
      <translation>Wählt die Objekte, die innerhalb einer wahren Entfernung von einem anderen Layer oder einem Ort liegen. Die Entfernung verläuft entlang der Oberfläche, zwischen den nächsten Punkten zweier Objekte.</translation>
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
      <source>Separated by commas, such as NA, -9999. They count in every column, in just this spelling.</source>
      <translation>Durch Kommas getrennt, etwa NA, -9999. Sie gelten in jeder Spalte, in genau dieser Schreibweise.</translation>
    </message>
    <message>
      <source>Several columns could hold the same coordinate: {columns}. Name the x and y columns.</source>
      <translation>Mehrere Spalten kommen für dieselbe Koordinate infrage: {columns}. Geben Sie die x- und die y-Spalte an.</translation>
    </message>
    <message>
      <source>Several columns hold grid references: {columns}. Name one of them as the x column.</source>
      <translation>Mehrere Spalten enthalten Gitterkoordinaten: {columns}. Geben Sie eine davon als x-Spalte an.</translation>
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
      <source>Skew</source>
      <translation>Skew</translation>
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
      <source>Some distances of the deed name no unit, and were read in the distance units.</source>
      <translation>Einige Entfernungen der Grenzbeschreibung nennen keine Einheit und wurden in der Entfernungseinheit gelesen.</translation>
    </message>
    <message>
      <source>Some field names were already taken: {answers}.</source>
      <translation>Einige Feldnamen waren schon vergeben: {answers}.</translation>
    </message>
    <message>
      <source>Some of the terrain is missing.</source>
      <translation>Ein Teil des Geländemodells fehlt.</translation>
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
      <source>Spacing of sites</source>
      <translation>Abstand der Standorte</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Geschwindigkeit</translation>
    </message>
    <message>
      <source>Speed and course along tracks</source>
      <translation>Geschwindigkeit und Kurs aus Tracks</translation>
    </message>
    <message>
      <source>Speed units</source>
      <translation>Geschwindigkeitseinheit</translation>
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
      <source>Standard distance</source>
      <translation>Standardentfernung</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Startpunkt</translation>
    </message>
    <message>
      <source>Start distance</source>
      <translation>Startentfernung</translation>
    </message>
    <message>
      <source>Start height</source>
      <translation>Höhe am Startpunkt</translation>
    </message>
    <message>
      <source>Start height field</source>
      <translation>Höhenfeld des Startpunkts</translation>
    </message>
    <message>
      <source>Start name field</source>
      <translation>Namensfeld des Startpunkts</translation>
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
      <translation>Stationen mit demselben Wert beobachten dasselbe Ziel. Ohne Angabe gilt das für alle.</translation>
    </message>
    <message>
      <source>Statute miles</source>
      <translation>Landmeilen</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Punktnummer</translation>
    </message>
    <message>
      <source>Stop and ask</source>
      <translation>Abbrechen und nachfragen</translation>
    </message>
    <message>
      <source>Straight line through space</source>
      <translation>Raumgerade</translation>
    </message>
    <message>
      <source>Straight on the layer's map</source>
      <translation>Geradlinig auf der Karte des Layers</translation>
    </message>
    <message>
      <source>Sum</source>
      <translation>Summe</translation>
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
      <source>Table of legs</source>
      <translation>Tabelle der Polygonseiten</translation>
    </message>
    <message>
      <source>Table or points</source>
      <translation>Tabelle oder Punkte</translation>
    </message>
    <message>
      <source>Take the grid from</source>
      <translation>Gitter übernehmen von</translation>
    </message>
    <message>
      <source>Target height</source>
      <translation>Zielhöhe</translation>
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
      <translation>Geländemodell</translation>
    </message>
    <message>
      <source>Terrain and visibility</source>
      <translation>Gelände und Sicht</translation>
    </message>
    <message>
      <source>Terrain range</source>
      <translation>Suchweite im Gelände</translation>
    </message>
    <message>
      <source>Text cells that begin with 'of:=': {count}. They are stored as text, but QGIS calculates them when it reads an ODS file. XLSX shows them as they are.</source>
      <translation>Textzellen, die mit 'of:=' beginnen: {count}. Sie werden als Text gespeichert, aber QGIS berechnet sie beim Lesen einer ODS-Datei. XLSX zeigt sie unverändert.</translation>
    </message>
    <message>
      <source>Text cells that begin with a sign such as = or @: {count}. A spreadsheet would run them as formulas. They are written as they are. For a spreadsheet, write to XLSX or ODS.</source>
      <translation>Textzellen, die mit einem Zeichen wie = oder @ beginnen: {count}. Eine Tabellenkalkulation würde sie als Formeln ausführen. Sie werden unverändert geschrieben. Schreiben Sie für eine Tabellenkalkulation in XLSX oder ODS.</translation>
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
      <translation>Das KBS ist geografisch, daher fällt Gitternord mit geografisch Nord zusammen.</translation>
    </message>
    <message>
      <source>The CRS of '{layer}' is in feet, but its heights were read as metres. Check {parameter}.</source>
      <translation>Das KBS von '{layer}' ist in Fuß, die Höhen wurden aber als Meter gelesen. Prüfen Sie {parameter}.</translation>
    </message>
    <message>
      <source>The GPX file has {count} recorded segments, which are joined into one track. To keep them apart, set {parameter} to {expression}.</source>
      <translation>Die GPX-Datei hat {count} aufgezeichnete Segmente, die zu einem Track verbunden werden. Um sie getrennt zu halten, setzen Sie {parameter} auf {expression}.</translation>
    </message>
    <message>
      <source>The LNB needs no skew.</source>
      <translation>Der LNB braucht keinen Skew.</translation>
    </message>
    <message>
      <source>The antennas stand above the terrain. The lines' Z is not used.</source>
      <translation>Die Antennenhöhen gelten über Grund. Die Z-Werte der Linien werden nicht verwendet.</translation>
    </message>
    <message>
      <source>The area is {area}.</source>
      <translation>Die Fläche beträgt {area}.</translation>
    </message>
    <message>
      <source>The area to share out. When not set, the input's extent grown by a tenth, or all that is within the maximum distance. Numbers without a CRS are in the input's.</source>
      <translation>Das aufzuteilende Gebiet. Ohne Angabe die um ein Zehntel vergrößerte Ausdehnung der Eingabe oder alles innerhalb der maximalen Entfernung. Zahlen ohne KBS gelten in dem der Eingabe.</translation>
    </message>
    <message>
      <source>The area within a true distance in metres of a geometry. A negative distance shrinks polygons.</source>
      <translation>Das Gebiet innerhalb einer wahren Entfernung in Metern um eine Geometrie. Eine negative Entfernung verkleinert Polygone.</translation>
    </message>
    <message>
      <source>The azimuth at each cell towards the nearest feature. No-data at distance 0.</source>
      <translation>Das Azimut von jeder Zelle zum nächstgelegenen Objekt. Leerwert bei Entfernung 0.</translation>
    </message>
    <message>
      <source>The azimuth at the end towards the start.</source>
      <translation>Das Azimut am Endpunkt in Richtung Startpunkt.</translation>
    </message>
    <message>
      <source>The azimuth in degrees at point a towards point b. NULL if they coincide.</source>
      <translation>Das Azimut in Grad im Punkt a in Richtung Punkt b. NULL, wenn beide zusammenfallen.</translation>
    </message>
    <message>
      <source>The azimuth {value:g} is more than a full circle of {circle:g}. Check AZIMUTH_UNITS.</source>
      <translation>Das Azimut {value:g} ist größer als ein Vollkreis von {circle:g}. Prüfen Sie 'Azimuteinheit' (AZIMUTH_UNITS).</translation>
    </message>
    <message>
      <source>The bearings would fit much better if about {angle}° were added to each, so the positions may be off. Check {parameter} and the compass.</source>
      <translation>Die Peilungen würden viel besser passen, wenn zu jeder etwa {angle}° addiert würden. Die Positionen können daher falsch sein. Prüfen Sie {parameter} und den Kompass.</translation>
    </message>
    <message>
      <source>The borders would get too many vertices. Allow a larger deviation.</source>
      <translation>Die Grenzen bekämen zu viele Stützpunkte. Erlauben Sie eine größere Abweichung.</translation>
    </message>
    <message>
      <source>The box from (170 -10) to (-160 10), across the antimeridian, has its centroid at (-175 0).</source>
      <translation>Das Rechteck von (170 -10) bis (-160 10), über den Antimeridian hinweg, hat sein Zentroid bei (-175 0).</translation>
    </message>
    <message>
      <source>The cell centred on (1 0) is 111319.49 m from the point (0 0), at azimuth 270.</source>
      <translation>Die Zelle mit der Mitte (1 0) ist 111319,49 m vom Punkt (0 0) entfernt, bei Azimut 270.</translation>
    </message>
    <message>
      <source>The cells could not be put together without a gap. Try another output CRS.</source>
      <translation>Die Zellen ließen sich nicht lückenlos zusammensetzen. Versuchen Sie ein anderes Ausgabe-KBS.</translation>
    </message>
    <message>
      <source>The cells would leave the area where {crs} works. Choose a smaller extent or distance, or another output CRS.</source>
      <translation>Die Zellen würden den Bereich verlassen, in dem {crs} funktioniert. Wählen Sie eine kleinere Ausdehnung oder Entfernung oder ein anderes Ausgabe-KBS.</translation>
    </message>
    <message>
      <source>The centre of mass of a geometry as it lies on the ellipsoid, brought up to the surface. NULL if it has none.</source>
      <translation>Der Schwerpunkt einer Geometrie, wie sie auf dem Ellipsoid liegt, auf die Oberfläche projiziert. NULL, wenn sie keinen hat.</translation>
    </message>
    <message>
      <source>The centroid is at {place}.</source>
      <translation>Das Zentroid liegt bei {place}.</translation>
    </message>
    <message>
      <source>The change of course at the start of the leg, in degrees. Right is positive.</source>
      <translation>Am Anfang der Teilstrecke, in Grad. Nach rechts positiv.</translation>
    </message>
    <message>
      <source>The chord is longer than twice the radius {text}.</source>
      <translation>Die Sehne ist länger als das Doppelte des Radius {text}.</translation>
    </message>
    <message>
      <source>The column '{column}' suggests that a coordinate's sign or minutes stand outside its cell, but its cells do not fit. Correct them, or name the x and y columns to read these as they are.</source>
      <translation>Die Spalte '{column}' deutet darauf hin, dass Vorzeichen oder Minuten einer Koordinate außerhalb ihrer Zelle stehen, aber ihre Zellen passen nicht dazu. Korrigieren Sie sie oder geben Sie die x- und die y-Spalte an, um diese unverändert zu lesen.</translation>
    </message>
    <message>
      <source>The columns below line {line} cannot be told apart: the rows neither have one cell for each title nor stand one below the other. Separate the cells with tabs, semicolons or commas. If that line is no header, give the numbers of the x and y columns.</source>
      <translation>Die Spalten unter Zeile {line} lassen sich nicht trennen: Weder gibt es eine Zelle je Überschrift, noch stehen die Zellen bündig untereinander. Trennen Sie sie mit Tabulatoren, Semikolons oder Kommas. Ist diese Zeile keine Kopfzeile, geben Sie die Nummern der x- und der y-Spalte an.</translation>
    </message>
    <message>
      <source>The comma in '{text}' was read as the decimal mark, so {parameter} has one value. Separate several with semicolons.</source>
      <translation>Das Komma in '{text}' wurde als Dezimaltrennzeichen gelesen, daher hat {parameter} nur einen Wert. Trennen Sie mehrere Werte mit Semikolons.</translation>
    </message>
    <message>
      <source>The commas in '{name}' were read as decimal marks, though the file has points too.</source>
      <translation>Die Kommas in '{name}' wurden als Dezimaltrennzeichen gelesen, obwohl die Datei auch Dezimalpunkte enthält.</translation>
    </message>
    <message>
      <source>The compass rule corrects each leg by a share of the misclosure that follows its length.</source>
      <translation>Die streckenproportionale Ausgleichung verteilt den Abschlussfehler im Verhältnis ihrer Längen auf die Polygonseiten.</translation>
    </message>
    <message>
      <source>The compass rule has spread it over the legs.</source>
      <translation>Er wurde streckenproportional auf die Polygonseiten verteilt.</translation>
    </message>
    <message>
      <source>The compass rule needs a known end. Give either {one} or {other}.</source>
      <translation>Die streckenproportionale Ausgleichung braucht einen bekannten Endpunkt. Geben Sie entweder {one} oder {other} an.</translation>
    </message>
    <message>
      <source>The compass rule needs every leg, and the deed's last call has no figures.</source>
      <translation>Die streckenproportionale Verteilung braucht jede Polygonseite, und die letzte Angabe der Grenzbeschreibung hat keine Zahlen.</translation>
    </message>
    <message>
      <source>The connecting line</source>
      <translation>Verbindungslinie</translation>
    </message>
    <message>
      <source>The connecting line is the shortest geodesic between the two features.</source>
      <translation>Die Verbindungslinie ist die kürzeste geodätische Linie zwischen den beiden Objekten.</translation>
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
      <source>The curve needs the bearing of its chord, since it is not tangent to a leg before it.</source>
      <translation>Der Bogen braucht die Richtung seiner Sehne, da er nicht tangential an eine vorige Polygonseite anschließt.</translation>
    </message>
    <message>
      <source>The curve's radius, arc length and central angle disagree, and it has no chord.</source>
      <translation>Radius, Bogenlänge und Zentriwinkel des Bogens widersprechen sich, und er hat keine Sehne.</translation>
    </message>
    <message>
      <source>The date '{text}' cannot be read. Write it like 2026-07-01.</source>
      <translation>Das Datum '{text}' kann nicht gelesen werden. Schreiben Sie es in der Form 2026-07-01.</translation>
    </message>
    <message>
      <source>The dates in '{name}' may begin with the year, but were read as ending with it. If so, write the year with four digits.</source>
      <translation>Die Datumsangaben in '{name}' wurden mit dem Jahr am Ende gelesen, könnten aber mit dem Jahr beginnen. Schreiben Sie das Jahr in diesem Fall vierstellig.</translation>
    </message>
    <message>
      <source>The deed closes only from call {number} on. If the calls before it just lead to the point of beginning, remove them: they were drawn as sides.</source>
      <translation>Die Grenzbeschreibung schließt erst ab Angabe {number}. Wenn die Angaben davor nur zum Anfangspunkt führen, entfernen Sie sie: Sie wurden als Seiten gezeichnet.</translation>
    </message>
    <message>
      <source>The deed returns to its beginning. For its misclosure and area, turn on {parameter}.</source>
      <translation>Die Grenzbeschreibung kehrt zu ihrem Anfang zurück. Schalten Sie für Abschlussfehler und Fläche {parameter} ein.</translation>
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
      <source>The distance {text} is negative or too large.</source>
      <translation>Die Entfernung {text} ist negativ oder zu groß.</translation>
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
      <translation>Die Elevation der Antenne am Endpunkt, von der am Startpunkt aus gesehen.</translation>
    </message>
    <message>
      <source>The elevations '{text}' must be numbers from {lowest} to below 90, separated by semicolons.</source>
      <translation>Die Elevationen '{text}' müssen durch Semikolons getrennte Zahlen von {lowest} bis unter 90 sein.</translation>
    </message>
    <message>
      <source>The ellipsoid is not the Earth's, but the orbit radius is that of the Earth's geostationary orbit.</source>
      <translation>Das Ellipsoid ist nicht das der Erde, der Bahnradius gehört jedoch zu ihrer geostationären Bahn.</translation>
    </message>
    <message>
      <source>The ellipsoid is not the Earth's, so mag_az and app_elev are NULL.</source>
      <translation>Das Ellipsoid ist nicht das der Erde, daher sind mag_az und app_elev NULL.</translation>
    </message>
    <message>
      <source>The ellipsoid to measure on. It never shifts the datum, and the project's ellipsoid has no effect.</source>
      <translation>Das Ellipsoid, auf dem gemessen wird. Das geodätische Datum wird dabei nie geändert, und das Ellipsoid des Projekts hat keinen Einfluss.</translation>
    </message>
    <message>
      <source>The ends of leg {leg} are opposite each other, so another way is about as short.</source>
      <translation>Die Enden der Teilstrecke {leg} liegen einander gegenüber, daher ist ein anderer Weg etwa ebenso kurz.</translation>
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
      <source>The extent has no area.</source>
      <translation>Die Ausdehnung hat keine Fläche.</translation>
    </message>
    <message>
      <source>The extent lies outside the map of its CRS.</source>
      <translation>Die Ausdehnung liegt außerhalb der Karte ihres KBS.</translation>
    </message>
    <message>
      <source>The extent reaches beyond the map of its CRS. Choose a smaller one.</source>
      <translation>Die Ausdehnung reicht über die Karte ihres KBS hinaus. Wählen Sie eine kleinere.</translation>
    </message>
    <message>
      <source>The face of the offset dish tilts by {angle}.</source>
      <translation>Der Spiegel der Offsetantenne ist um {angle} geneigt.</translation>
    </message>
    <message>
      <source>The features have no extent on the raster's map, as a single point has none. Give {one} or {other}.</source>
      <translation>Die Objekte haben auf der Karte des Rasters keine Ausdehnung, wie etwa ein einzelner Punkt. Geben Sie {one} oder {other} an.</translation>
    </message>
    <message>
      <source>The features that are not within the distance, and those that cannot be used.</source>
      <translation>Die Objekte, die nicht innerhalb der Entfernung liegen, und die unbrauchbaren.</translation>
    </message>
    <message>
      <source>The features with ids {one} and {other} both have {value} in '{field}', so their order is in doubt.</source>
      <translation>Die Objekte mit den IDs {one} und {other} haben beide {value} in '{field}', daher ist ihre Reihenfolge unklar.</translation>
    </message>
    <message>
      <source>The field '{field}' is used, and {parameter} is not.</source>
      <translation>Das Feld '{field}' wird verwendet, {parameter} nicht.</translation>
    </message>
    <message>
      <source>The figures of the curve '{text}' disagree, so its chord and radius were used.</source>
      <translation>Die Zahlen des Bogens '{text}' widersprechen sich, daher wurden seine Sehne und sein Radius verwendet.</translation>
    </message>
    <message>
      <source>The file holds shapes ({kind}) rather than points. Add it to QGIS as a delimited text layer with WKT.</source>
      <translation>Die Datei enthält keine Punkte, sondern andere Geometrien ({kind}). Fügen Sie sie in QGIS als Textdatei-Layer mit WKT hinzu.</translation>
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
      <source>The first row holds units, and was skipped.</source>
      <translation>Die erste Zeile enthält Einheiten und wurde übersprungen.</translation>
    </message>
    <message>
      <source>The greatest distance is {distance}, in the cell at {place}.</source>
      <translation>Die größte Entfernung beträgt {distance}, in der Zelle bei {place}.</translation>
    </message>
    <message>
      <source>The ground hides the satellite: it rises to {horizon}. A mast of {mast} would clear it.</source>
      <translation>Das Gelände verdeckt den Satelliten: Es reicht bis {horizon}. Ein Mast von {mast} hätte freie Sicht.</translation>
    </message>
    <message>
      <source>The ground is raised by the Earth's bulge for k = {k}, so that the ray is straight.</source>
      <translation>Das Gelände ist um die Erdüberhöhung für k = {k} angehoben, sodass der Strahl gerade verläuft.</translation>
    </message>
    <message>
      <source>The group of both stations, or NULL.</source>
      <translation>Die Gruppe beider Stationen oder NULL.</translation>
    </message>
    <message>
      <source>The halves of '{text}' are not packed alike, so leading zeros may be lost. Give the latitude two digits for its degrees and the longitude three, as in 334600N 0025500E.</source>
      <translation>Die Hälften von '{text}' sind nicht gleich zusammengeschrieben, vielleicht fehlen führende Nullen. Schreiben Sie die Grad der Breite zweistellig und die der Länge dreistellig, wie in 334600N 0025500E.</translation>
    </message>
    <message>
      <source>The highest elevation of the ground between the ends, from the start's antenna.</source>
      <translation>Die größte Elevation des Geländes zwischen den Enden, von der Antenne am Startpunkt aus gesehen.</translation>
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
      <source>The id of the nearest feature. Ties go to the earlier one.</source>
      <translation>Die ID des nächstgelegenen Objekts. Bei Gleichstand hat das frühere Vorrang.</translation>
    </message>
    <message>
      <source>The id of the target.</source>
      <translation>Die ID des Ziels.</translation>
    </message>
    <message>
      <source>The input's</source>
      <translation>Eingabegeometrie</translation>
    </message>
    <message>
      <source>The input's when not set. Numbers without a CRS are in the raster's.</source>
      <translation>Ohne Angabe die der Eingabe. Zahlen ohne KBS gelten im KBS des Rasters.</translation>
    </message>
    <message>
      <source>The inverse flattening 1/f must be 0 for a sphere, or at least {least}, not {value}. The Earth's is about 298.257.</source>
      <translation>Die inverse Abplattung 1/f muss 0 (Kugel) oder mindestens {least} sein, nicht {value}. Die der Erde beträgt etwa 298,257.</translation>
    </message>
    <message>
      <source>The last call, '{text}', has no bearing and no distance, and was left out.</source>
      <translation>Die letzte Angabe, '{text}', hat weder Richtung noch Entfernung und wurde ausgelassen.</translation>
    </message>
    <message>
      <source>The last piece is what remains.</source>
      <translation>Das letzte Stück ist der Rest.</translation>
    </message>
    <message>
      <source>The last row looks like a row of totals, but was read as a leg like any other.</source>
      <translation>Die letzte Zeile sieht wie eine Summenzeile aus, wurde aber wie jede andere als Polygonseite gelesen.</translation>
    </message>
    <message>
      <source>The layer '{layer}' has lost its data, since the whole of '{output}' was replaced. To add a result to a GeoPackage, name a table in it.</source>
      <translation>Der Layer '{layer}' hat seine Daten verloren, da '{output}' vollständig ersetzt wurde. Um einem GeoPackage ein Ergebnis hinzuzufügen, geben Sie eine Tabelle darin an.</translation>
    </message>
    <message>
      <source>The layer '{layer}' keeps your style, which was made for '{previous}', but it now holds '{heading}'.</source>
      <translation>Der Layer '{layer}' behält Ihren Stil, der für '{previous}' erstellt wurde, enthält jetzt aber '{heading}'.</translation>
    </message>
    <message>
      <source>The layer's CRS is not on the Earth. Use the look angles tool, which takes an orbit radius.</source>
      <translation>Das KBS des Layers gehört nicht zur Erde. Verwenden Sie das Werkzeug 'Ausrichtwinkel für Satellitenantennen', in dem Sie einen Bahnradius angeben können.</translation>
    </message>
    <message>
      <source>The layer's own ellipsoid</source>
      <translation>Ellipsoid des Layers</translation>
    </message>
    <message>
      <source>The layers of this aggregate may have different CRSs. Bring the geometries into one, and name it in the argument crs, such as 'EPSG:4326'.</source>
      <translation>Die Layer dieser Aggregatfunktion können verschiedene KBS haben. Transformieren Sie die Geometrien in ein gemeinsames und nennen Sie es im Argument crs, etwa 'EPSG:4326'.</translation>
    </message>
    <message>
      <source>The least clearance in radii of the first Fresnel zone. Under 0.6, the link is grazing.</source>
      <translation>Die geringste Hindernisfreiheit in Radien der ersten Fresnelzone. Unter 0,6 gilt die Funkstrecke als streifend.</translation>
    </message>
    <message>
      <source>The least height above the ground at which any observer sees a target, in the height units.</source>
      <translation>Die geringste Höhe über Grund, in der mindestens ein Beobachter ein Ziel sieht, in der Höheneinheit.</translation>
    </message>
    <message>
      <source>The least height at the start at which the link is clear, with the end as it is. With a frequency, clear by 0.6 of the Fresnel radius.</source>
      <translation>Die geringste Höhe am Startpunkt, bei der die Funkstrecke frei ist, bei unverändertem Endpunkt. Mit einer Frequenz müssen 0,6 Fresnelradien frei sein.</translation>
    </message>
    <message>
      <source>The least visible height reaches {height}. In deep shadow it is an estimate, which can be off by a tenth behind steep ground. Check a place that matters with Line of sight between two points.</source>
      <translation>Die Mindesthöhe für Sichtbarkeit erreicht {height}. Tief im Sichtschatten ist sie eine Schätzung, die hinter steilem Gelände um ein Zehntel abweichen kann. Prüfen Sie einen wichtigen Ort mit 'Sichtverbindung zwischen zwei Punkten'.</translation>
    </message>
    <message>
      <source>The leg's number, from 1.</source>
      <translation>Die Nummer der Polygonseite, ab 1.</translation>
    </message>
    <message>
      <source>The length divided by the misclosure.</source>
      <translation>Die Länge geteilt durch den Abschlussfehler.</translation>
    </message>
    <message>
      <source>The length of a curve. NULL for a straight leg.</source>
      <translation>Die Länge eines Bogens. NULL bei einer geraden Polygonseite.</translation>
    </message>
    <message>
      <source>The limit is included. 0 finds what touches, as a point does inside a polygon.</source>
      <translation>Die Grenze zählt mit. 0 findet, was sich berührt, wie ein Punkt in einem Polygon.</translation>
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
      <source>The magnetic models cover {first} to {last}, so mag_az is NULL on {date}.</source>
      <translation>Die Magnetfeldmodelle reichen von {first} bis {last}, daher ist mag_az am {date} NULL.</translation>
    </message>
    <message>
      <source>The magnetic models cover {first} to {last}, so they have no north for {date}. If you know the declination, give it in {parameter}.</source>
      <translation>Die Magnetfeldmodelle reichen von {first} bis {last} und liefern daher für {date} keine Nordrichtung. Falls Sie die Missweisung kennen, geben Sie sie in {parameter} an.</translation>
    </message>
    <message>
      <source>The manual could not be opened: {reason}</source>
      <translation>Das Handbuch konnte nicht geöffnet werden: {reason}</translation>
    </message>
    <message>
      <source>The mean centre is at {place}, on average {distance} from the points.</source>
      <translation>Der Mittelpunkt (Mittelwert) liegt bei {place}, durchschnittlich {distance} von den Punkten entfernt.</translation>
    </message>
    <message>
      <source>The mean of (179 0) and (-177 0) is (-179 0).</source>
      <translation>Der Mittelwert von (179 0) und (-177 0) ist (-179 0).</translation>
    </message>
    <message>
      <source>The mean speed is {mean}, and the top speed {top}.</source>
      <translation>Die mittlere Geschwindigkeit beträgt {mean}, die Höchstgeschwindigkeit {top}.</translation>
    </message>
    <message>
      <source>The median centre is at {place}, on average {distance} from the points.</source>
      <translation>Der Mittelpunkt (Median) liegt bei {place}, durchschnittlich {distance} von den Punkten entfernt.</translation>
    </message>
    <message>
      <source>The median is the place from which the total travel is least. It often lies on one of the points.</source>
      <translation>Der Median ist der Ort, von dem aus die Summe aller Wege am kleinsten ist. Oft liegt er auf einem der Punkte.</translation>
    </message>
    <message>
      <source>The middle of a sector that is given by its width.</source>
      <translation>Die Mitte eines Sektors, der durch seinen Öffnungswinkel gegeben ist.</translation>
    </message>
    <message>
      <source>The misclosure is more than 1 in {count} of the length, which suggests a wrong or missing leg.</source>
      <translation>Der Abschlussfehler ist größer als 1/{count} der Länge, was auf eine falsche oder fehlende Polygonseite hindeutet.</translation>
    </message>
    <message>
      <source>The misclosure is {misclosure} towards {azimuth}, or 1 in {precision}.</source>
      <translation>Der Abschlussfehler beträgt {misclosure} in Richtung {azimuth}, also 1 zu {precision}.</translation>
    </message>
    <message>
      <source>The nearest point on the target</source>
      <translation>Nächstgelegener Punkt auf dem Ziel</translation>
    </message>
    <message>
      <source>The number of parts is ignored, because a spacing is given.</source>
      <translation>Die Zahl der Teile wird ignoriert, weil ein Abstand angegeben ist.</translation>
    </message>
    <message>
      <source>The numbers in '{name}' were read as seconds, but '{option}' may fit them better. Set {parameter}.</source>
      <translation>Die Zahlen in '{name}' wurden als Sekunden gelesen, aber '{option}' passt vielleicht besser. Setzen Sie {parameter}.</translation>
    </message>
    <message>
      <source>The observers stand above the terrain. The points' Z is not used.</source>
      <translation>Die Beobachterhöhen gelten über Grund. Die Z-Werte der Punkte werden nicht verwendet.</translation>
    </message>
    <message>
      <source>The outline could not be put together: {reason}</source>
      <translation>Der Umriss konnte nicht zusammengesetzt werden: {reason}</translation>
    </message>
    <message>
      <source>The outline, as drawn straight in the output's CRS, is nowhere further than this from the true one. A thousandth of the distance when not set.</source>
      <translation>Der im Ausgabe-KBS geradlinig gezeichnete Umriss weicht höchstens so weit vom wahren ab. Ohne Angabe ein Tausendstel der Entfernung.</translation>
    </message>
    <message>
      <source>The output would overwrite '{file}', which belongs to '{dataset}'. Choose another name.</source>
      <translation>Die Ausgabe würde '{file}' überschreiben, das zu '{dataset}' gehört. Wählen Sie einen anderen Namen.</translation>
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
      <source>The places were read in opposite orders: '{spaced}' with the latitude first, but '{unspaced}', which has no space, with the longitude first. One of them is probably wrong.</source>
      <translation>Die Orte wurden in entgegengesetzter Reihenfolge gelesen: '{spaced}' mit der Breite zuerst, '{unspaced}' ohne Leerzeichen dagegen mit der Länge zuerst. Einer von beiden ist vermutlich falsch.</translation>
    </message>
    <message>
      <source>The point at a true distance in metres along a line. NULL if the line does not reach it.</source>
      <translation>Der Punkt in einer wahren Entfernung in Metern entlang einer Linie. NULL, wenn die Linie ihn nicht erreicht.</translation>
    </message>
    <message>
      <source>The point at an azimuth in degrees and a distance in metres from another.</source>
      <translation>Der Punkt, der von einem anderen aus in einem Azimut in Grad und einer Entfernung in Metern liegt.</translation>
    </message>
    <message>
      <source>The point's number within its track, from 1.</source>
      <translation>Die Nummer des Punkts in seinem Track, ab 1.</translation>
    </message>
    <message>
      <source>The points</source>
      <translation>Punkte</translation>
    </message>
    <message>
      <source>The points in that cluster.</source>
      <translation>Die Punkte in diesem Cluster.</translation>
    </message>
    <message>
      <source>The points' group, or NULL.</source>
      <translation>Die Gruppe der Punkte oder NULL.</translation>
    </message>
    <message>
      <source>The position is {place}.</source>
      <translation>Die Position ist {place}.</translation>
    </message>
    <message>
      <source>The profile shows only the first {count} links.</source>
      <translation>Das Profil zeigt nur die ersten {count} Funkstrecken.</translation>
    </message>
    <message>
      <source>The project has no CRS. Choose one in its properties.</source>
      <translation>Das Projekt hat kein KBS. Wählen Sie eines in seinen Eigenschaften.</translation>
    </message>
    <message>
      <source>The raster would have {columns:,} by {rows:,} cells, and the limit is {limit:,} in all. Choose larger cells or a smaller area.</source>
      <translation>Das Raster hätte {columns} × {rows} Zellen, die Grenze liegt bei insgesamt {limit}. Wählen Sie größere Zellen oder ein kleineres Gebiet.</translation>
    </message>
    <message>
      <source>The raster's CRS, if not the input's. Measuring stays on the input's datum.</source>
      <translation>Das KBS des Rasters, falls nicht das der Eingabe. Gemessen wird weiter im geodätischen Datum der Eingabe.</translation>
    </message>
    <message>
      <source>The ray's least height above the ground, in the height units; negative if it is blocked.</source>
      <translation>Die geringste Höhe des Strahls über Grund, in der Höheneinheit; negativ, wenn er verdeckt ist.</translation>
    </message>
    <message>
      <source>The reference repeats the input's own features, so these are near themselves. To leave them out, choose the very same layer for both.</source>
      <translation>Die Referenz wiederholt die Objekte der Eingabe, daher liegen diese nahe bei sich selbst. Um sie auszulassen, wählen Sie für beide genau denselben Layer.</translation>
    </message>
    <message>
      <source>The references in '{name}' were read on the datum of the chosen CRS, which is not WGS 84. If they come from a satellite receiver or a recent map, choose EPSG:4326.</source>
      <translation>Die Gitterkoordinaten in '{name}' wurden im geodätischen Datum des gewählten KBS gelesen, also nicht in WGS 84. Stammen sie von einem GNSS-Empfänger oder aus einer neueren Karte, wählen Sie EPSG:4326.</translation>
    </message>
    <message>
      <source>The result crosses the edge of the project's map, and will show streaks there. To cut it at that edge, set {parameter} to the project's CRS, {crs}.</source>
      <translation>Das Ergebnis überquert den Kartenrand des Projekts, was Streifen auf der Karte erzeugt. Um es an diesem Rand zu trennen, setzen Sie {parameter} auf das KBS des Projekts, {crs}.</translation>
    </message>
    <message>
      <source>The result has the other legs, with the words that they were read from.</source>
      <translation>Die übrigen Polygonseiten stehen im Ergebnis, mit den Worten, aus denen sie gelesen wurden.</translation>
    </message>
    <message>
      <source>The result is written in this CRS, and cut at this map's edge. Measuring stays on the input's datum.</source>
      <translation>Das Ergebnis wird in diesem KBS geschrieben und an dessen Kartenrand getrennt. Gemessen wird weiter im geodätischen Datum der Eingabe.</translation>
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
      <source>The rhumb line reaches a pole, where it ends.</source>
      <translation>Die Loxodrome erreicht einen Pol und endet dort.</translation>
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
      <source>The root of the weighted mean of their squares.</source>
      <translation>Die Wurzel aus dem gewichteten Mittel ihrer Quadrate.</translation>
    </message>
    <message>
      <source>The same along the other path.</source>
      <translation>Dasselbe entlang der anderen Linie.</translation>
    </message>
    <message>
      <source>The same at the end.</source>
      <translation>Dasselbe am Endpunkt.</translation>
    </message>
    <message>
      <source>The same from the end.</source>
      <translation>Dasselbe vom Endpunkt aus.</translation>
    </message>
    <message>
      <source>The samples could not be loaded: {reason}</source>
      <translation>Die Beispieldaten konnten nicht geladen werden: {reason}</translation>
    </message>
    <message>
      <source>The satellite '{text}' cannot be read. Give its longitude, like -101.2, 101.2 W or Astra 28.2E.</source>
      <translation>Der Satellit '{text}' kann nicht gelesen werden. Geben Sie seinen Längengrad an, etwa -101,2 oder 101,2 W oder Astra 28,2E.</translation>
    </message>
    <message>
      <source>The satellite stands {angle} above the terrain.</source>
      <translation>Der Satellit steht {angle} über dem Gelände.</translation>
    </message>
    <message>
      <source>The satellite's name, or else its longitude.</source>
      <translation>Der Name des Satelliten oder ersatzweise sein Längengrad.</translation>
    </message>
    <message>
      <source>The sector has no width. For the whole circle, leave both of its azimuths empty.</source>
      <translation>Der Sektor hat keinen Öffnungswinkel. Lassen Sie für den Vollkreis beide Azimute leer.</translation>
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
      <translation>Die kürzeste geodätische Linie zwischen den beiden Objekten, in der Entfernungseinheit.</translation>
    </message>
    <message>
      <source>The standard deviation of one observation. Without it, each group's residuals give it. Needed where a group mixes bearings and ranges.</source>
      <translation>Gilt für eine einzelne Beobachtung. Ohne Angabe ergibt sie sich aus den Residuen jeder Gruppe. Nötig, wenn eine Gruppe sowohl Peilungen als auch Entfernungen enthält.</translation>
    </message>
    <message>
      <source>The start of the deed, '{text}'</source>
      <translation>Der Anfang der Grenzbeschreibung, '{text}'</translation>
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
      <translation>Die Raumgerade verwendet Z als Höhe. Die letzten beiden geben die Azimute der geodätischen Linie aus.</translation>
    </message>
    <message>
      <source>The stretch of a line between two true distances in metres along it. NULL if there is none.</source>
      <translation>Der Abschnitt einer Linie zwischen zwei wahren Entfernungen in Metern entlang der Linie. NULL, wenn es keinen gibt.</translation>
    </message>
    <message>
      <source>The style file '{file}' may be out of date: {reason}</source>
      <translation>Die Stildatei '{file}' ist möglicherweise veraltet: {reason}</translation>
    </message>
    <message>
      <source>The sum of their weights.</source>
      <translation>Die Summe ihrer Gewichte.</translation>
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
      <source>The targets repeat the input's own features, so these find themselves, at distance 0. To leave them out, choose the very same layer for both.</source>
      <translation>Die Ziele enthalten auch die Eingabeobjekte, daher finden diese sich selbst, in der Entfernung 0. Um das auszuschließen, wählen Sie für beide denselben Layer.</translation>
    </message>
    <message>
      <source>The targets repeat the input's own points, so these find themselves, at distance 0. To pair each with the others only, leave {parameter} empty.</source>
      <translation>Die Ziele enthalten auch die Eingabepunkte, daher finden diese sich selbst, in der Entfernung 0. Um jeden nur mit den anderen zu vergleichen, lassen Sie {parameter} leer.</translation>
    </message>
    <message>
      <source>The times have no date, and may run past midnight. If so, their order is wrong.</source>
      <translation>Die Uhrzeiten haben kein Datum und reichen vielleicht über Mitternacht. In diesem Fall stimmt ihre Reihenfolge nicht.</translation>
    </message>
    <message>
      <source>The title of '{name}' puts its coordinates in the hemisphere {letter}.</source>
      <translation>Laut Überschrift liegen die Koordinaten in '{name}' auf der Halbkugel {letter}.</translation>
    </message>
    <message>
      <source>The title of '{name}' says {letter}, but its cells have both signs. Name the x and y columns to read them as they are, with minus for south and west.</source>
      <translation>Die Überschrift von '{name}' nennt {letter}, aber die Zellen haben beide Vorzeichen. Geben Sie die x- und die y-Spalte an, um sie unverändert zu lesen, mit Minus für Süd und West.</translation>
    </message>
    <message>
      <source>The title of '{name}' says {letter}, but its cells have signs. Minus was read as {letter}.</source>
      <translation>Die Überschrift von '{name}' nennt {letter}, aber die Zellen haben Vorzeichen. Minus wurde als {letter} gelesen.</translation>
    </message>
    <message>
      <source>The titles run over two rows, which were joined.</source>
      <translation>Die Überschriften reichen über zwei Zeilen und wurden zusammengefügt.</translation>
    </message>
    <message>
      <source>The track's number, from 1.</source>
      <translation>Die Nummer des Tracks, ab 1.</translation>
    </message>
    <message>
      <source>The traverse crosses itself, so its area is what all its loops cover.</source>
      <translation>Der Polygonzug schneidet sich selbst, daher gilt als Fläche, was alle seine Schleifen bedecken.</translation>
    </message>
    <message>
      <source>The traverse is large for a plane survey: on the ellipsoid, its legs are short by up to 1 in {count}. Check {parameter}.</source>
      <translation>Der Polygonzug ist groß für eine ebene Vermessung: Auf dem Ellipsoid sind seine Seiten um bis zu 1/{count} zu kurz. Prüfen Sie {parameter}.</translation>
    </message>
    <message>
      <source>The true area in square metres of any geometry, such as the intersection of two others.</source>
      <translation>Die wahre Fläche einer beliebigen Geometrie in Quadratmetern, etwa der Schnittmenge zweier anderer.</translation>
    </message>
    <message>
      <source>The true area that any observer sees, in the distance units squared.</source>
      <translation>Die wahre Fläche, die mindestens ein Beobachter sieht, in der Entfernungseinheit zum Quadrat.</translation>
    </message>
    <message>
      <source>The true azimuth in degrees from a point to the geostationary satellite at a longitude.</source>
      <translation>Das geografische Azimut in Grad von einem Punkt zum geostationären Satelliten auf einem Längengrad.</translation>
    </message>
    <message>
      <source>The true distance in metres along a line to its place that is closest to a point.</source>
      <translation>Die wahre Entfernung in Metern entlang einer Linie bis zu der Stelle, die einem Punkt am nächsten liegt.</translation>
    </message>
    <message>
      <source>The true length in metres of lines, or the perimeter of polygons.</source>
      <translation>Die wahre Länge von Linien in Metern, oder der Umfang von Polygonen.</translation>
    </message>
    <message>
      <source>The true path</source>
      <translation>Wahrer Verlauf</translation>
    </message>
    <message>
      <source>The true path between two points, cut at the edge of the map. It suits a geometry generator.</source>
      <translation>Der wahre Verlauf zwischen zwei Punkten, am Kartenrand getrennt. Geeignet für einen Geometriegenerator.</translation>
    </message>
    <message>
      <source>The unknown place (resection)</source>
      <translation>Am gesuchten Ort (Rückwärtsschnitt)</translation>
    </message>
    <message>
      <source>The water is ignored, because there is no {parameter}.</source>
      <translation>Die Angaben zum Wasser werden ignoriert, weil {parameter} fehlt.</translation>
    </message>
    <message>
      <source>The weighted mean of the distances from the centre, in the distance units.</source>
      <translation>Das gewichtete Mittel der Entfernungen vom Mittelpunkt, in der Entfernungseinheit.</translation>
    </message>
    <message>
      <source>The whole angle of the sector, half of it to each side.</source>
      <translation>Der ganze Winkel des Sektors, je zur Hälfte nach beiden Seiten.</translation>
    </message>
    <message>
      <source>The words after a call, such as its monument.</source>
      <translation>Die Worte nach einer Angabe, etwa ihr Grenzzeichen.</translation>
    </message>
    <message>
      <source>There are no features to take an extent from. Give {one} or {other}.</source>
      <translation>Es gibt keine Objekte, aus denen sich eine Ausdehnung ergibt. Geben Sie {one} oder {other} an.</translation>
    </message>
    <message>
      <source>There is no area, since {cause}.</source>
      <translation>Es gibt keine Fläche, denn {cause}.</translation>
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
      <source>There would be at least {count:,.0f} pieces, and the limit is {limit:,}. Choose longer pieces or fewer parts, and check the distance units.</source>
      <translation>Es entstünden mindestens {count:.0f} Stücke, die Grenze liegt bei {limit}. Wählen Sie längere Stücke oder weniger Teile und prüfen Sie die Entfernungseinheit.</translation>
    </message>
    <message>
      <source>There would be at least {count:,.0f} points, and the limit is {limit:,}. Choose a wider spacing or fewer parts, and check the distance units.</source>
      <translation>Es entstünden mindestens {count:.0f} Punkte, die Grenze liegt bei {limit}. Wählen Sie einen größeren Abstand oder weniger Teile und prüfen Sie die Entfernungseinheit.</translation>
    </message>
    <message>
      <source>These cell formats are not applied: {formats}. Such cells may lose their leading zeros or time of day, or be read as days. To keep them as they are shown, save the sheet as CSV.</source>
      <translation>Diese Zellformate werden nicht angewendet: {formats}. Solche Zellen können führende Nullen oder die Uhrzeit verlieren oder als Tage gelesen werden. Um sie wie angezeigt zu erhalten, speichern Sie das Blatt als CSV.</translation>
    </message>
    <message>
      <source>These lines seem to lack a cell, so that their coordinates may come from the wrong columns. The first are: {lines}.</source>
      <translation>In diesen Zeilen scheint eine Zelle zu fehlen, sodass ihre Koordinaten aus den falschen Spalten stammen können. Die ersten sind: {lines}.</translation>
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
      <source>Time field</source>
      <translation>Zeitfeld</translation>
    </message>
    <message>
      <source>Times in '{name}' that lack a date, though others have one: {count}. They count as on 1 January 1970, so their order and their legs are wrong. Give each time its date.</source>
      <translation>Zeiten in '{name}', denen im Gegensatz zu den anderen das Datum fehlt: {count}. Sie werden dem 1. Januar 1970 zugeordnet, daher stimmen ihre Reihenfolge und ihre Teilstrecken nicht. Ergänzen Sie bei jeder Zeit das Datum.</translation>
    </message>
    <message>
      <source>Times that are numbers</source>
      <translation>Zeiten als Zahlen</translation>
    </message>
    <message>
      <source>Times without a date are taken to be on one day.</source>
      <translation>Uhrzeiten ohne Datum werden demselben Tag zugeordnet.</translation>
    </message>
    <message>
      <source>To distance</source>
      <translation>Bis Entfernung</translation>
    </message>
    <message>
      <source>To the end of the feature.</source>
      <translation>Bis zum Ende des Objekts.</translation>
    </message>
    <message>
      <source>To the farthest point whose weight is not 0.</source>
      <translation>Zum entferntesten Punkt, dessen Gewicht nicht 0 ist.</translation>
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
      <source>Top speed</source>
      <translation>Höchstgeschwindigkeit</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>Summe</translation>
    </message>
    <message>
      <source>Total: {distance}</source>
      <translation>Summe: {distance}</translation>
    </message>
    <message>
      <source>Track</source>
      <translation>Track</translation>
    </message>
    <message>
      <source>Tracks</source>
      <translation>Tracks</translation>
    </message>
    <message>
      <source>Tracks that have times with a zone and times without one: {count}. Those without were taken as UTC. If they are local times, the order and the speeds are wrong.</source>
      <translation>Tracks mit Zeiten mit und ohne Zeitzone: {count}. Die ohne wurden als UTC gelesen. Falls es Ortszeiten sind, stimmen Reihenfolge und Geschwindigkeiten nicht.</translation>
    </message>
    <message>
      <source>Traverse from bearings and distances</source>
      <translation>Polygonzug aus Richtungen und Entfernungen</translation>
    </message>
    <message>
      <source>Treat border points as noise (DBSCAN*)</source>
      <translation>Randpunkte als Rauschen behandeln (DBSCAN*)</translation>
    </message>
    <message>
      <source>True azimuth</source>
      <translation>Geografisches Azimut</translation>
    </message>
    <message>
      <source>True north</source>
      <translation>Geografisch Nord</translation>
    </message>
    <message>
      <source>Turn</source>
      <translation>Kursänderung</translation>
    </message>
    <message>
      <source>Two geometries are needed, such as $geometry and make_point(1, 0).</source>
      <translation>Zwei Geometrien werden benötigt, etwa $geometry und make_point(1, 0).</translation>
    </message>
    <message>
      <source>US survey feet</source>
      <translation>US-Vermessungsfuß</translation>
    </message>
    <message>
      <source>UTM in '{name}' was read in each row's own zone.</source>
      <translation>Die UTM-Koordinaten in '{name}' wurden in der Zone der jeweiligen Zeile gelesen.</translation>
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
      <source>Unknown: the line of {length} clears the known ground by {height}, but some is missing.</source>
      <translation>Unbekannt: Die {length} lange Sichtlinie bleibt {height} über dem bekannten Gelände, aber ein Teil des Geländemodells fehlt.</translation>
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
      <translation>Wird anstelle der Zahl verwendet.</translation>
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
      <source>Viewshed</source>
      <translation>Sichtbarkeitsanalyse</translation>
    </message>
    <message>
      <source>Visible</source>
      <translation>Sichtbar</translation>
    </message>
    <message>
      <source>Visible area</source>
      <translation>Sichtbare Fläche</translation>
    </message>
    <message>
      <source>Visible ones</source>
      <translation>Nur sichtbare</translation>
    </message>
    <message>
      <source>Voronoi polygons</source>
      <translation>Voronoi-Polygone</translation>
    </message>
    <message>
      <source>Voronoi polygons and median lines</source>
      <translation>Voronoi-Polygone und Mittellinien</translation>
    </message>
    <message>
      <source>Voyage</source>
      <translation>Seereise</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>Wasser</translation>
    </message>
    <message>
      <source>Water level</source>
      <translation>Wasserspiegel</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Gewicht</translation>
    </message>
    <message>
      <source>Weight field</source>
      <translation>Gewichtsfeld</translation>
    </message>
    <message>
      <source>What azimuths count from, at the place where each is measured. The grid is that of the input's CRS.</source>
      <translation>Die Bezugsrichtung der Azimute am Ort ihrer Messung. Gitternord bezieht sich auf das KBS der Eingabe.</translation>
    </message>
    <message>
      <source>What is further than this from every site belongs to no cell.</source>
      <translation>Was von jedem Standort weiter entfernt ist, gehört zu keiner Zelle.</translation>
    </message>
    <message>
      <source>What lies before it is left out.</source>
      <translation>Was davor liegt, entfällt.</translation>
    </message>
    <message>
      <source>What lies between two vertices. Borders along parallels, tiles and bounding boxes mean the straight line on the layer's own map, as QGIS draws it.</source>
      <translation>Was zwischen zwei Stützpunkten liegt. Bei Grenzen entlang von Breitenkreisen, Kacheln und Begrenzungsrahmen ist die Gerade auf der Karte des Layers gemeint, wie QGIS sie zeichnet.</translation>
    </message>
    <message>
      <source>What lies beyond it is left out.</source>
      <translation>Was dahinter liegt, entfällt.</translation>
    </message>
    <message>
      <source>What lies within it is left out of every ring.</source>
      <translation>Was innerhalb liegt, entfällt in jedem Ring.</translation>
    </message>
    <message>
      <source>What the cells hold, with one column per target.</source>
      <translation>Was die Zellen bei einer Spalte pro Ziel enthalten.</translation>
    </message>
    <message>
      <source>What the directions count from, at each cell. The grid is that of the raster's CRS.</source>
      <translation>Die Bezugsrichtung in jeder Zelle. Gitternord bezieht sich auf das KBS des Rasters.</translation>
    </message>
    <message>
      <source>What the estimator gave it, from 0 to 1.</source>
      <translation>Vom Schätzer vergeben, von 0 bis 1.</translation>
    </message>
    <message>
      <source>What to do with the features that are near.</source>
      <translation>Was mit den nahen Objekten geschieht.</translation>
    </message>
    <message>
      <source>When not set, the whole raster up to 200 km away.</source>
      <translation>Ohne Angabe das ganze Raster bis in 200 km Entfernung.</translation>
    </message>
    <message>
      <source>Where the spacing begins.</source>
      <translation>Wo der erste Punkt liegt.</translation>
    </message>
    <message>
      <source>Where the time field has only the time of day.</source>
      <translation>Wenn das Zeitfeld nur die Uhrzeit enthält.</translation>
    </message>
    <message>
      <source>Whether it disagrees with the rest of its group.</source>
      <translation>Ob die Beobachtung den übrigen ihrer Gruppe widerspricht.</translation>
    </message>
    <message>
      <source>Whether the elevation reaches the minimum and clears any terrain. NULL if a gap leaves that open.</source>
      <translation>Ob die Elevation das Minimum erreicht und gegebenenfalls über dem Gelände liegt. NULL, wenn eine Lücke im Geländemodell das offenlässt.</translation>
    </message>
    <message>
      <source>Whether the point lies between the ends of both.</source>
      <translation>Ob der Punkt bei beiden Linien zwischen den Enden liegt.</translation>
    </message>
    <message>
      <source>Whether the ray stays above the ground. NULL if a gap in the terrain leaves that open.</source>
      <translation>Ob der Strahl über dem Gelände bleibt. NULL, wenn eine Lücke im Geländemodell das offenlässt.</translation>
    </message>
    <message>
      <source>Which pairs of a site and a satellite to write. A site's highest may be below the horizon.</source>
      <translation>Welche Paare aus Standort und Satellit ausgegeben werden. Der höchste Satellit eines Standorts kann unter dem Horizont stehen.</translation>
    </message>
    <message>
      <source>Whole numbers for the allocation. Without it, the feature id is used.</source>
      <translation>Ganze Zahlen für die Zuordnung. Ohne Angabe wird die Objekt-ID verwendet.</translation>
    </message>
    <message>
      <source>With a link for each segment: its number, from 1.</source>
      <translation>Bei einer Funkstrecke pro Segment: dessen Nummer, ab 1.</translation>
    </message>
    <message>
      <source>With a terrain, a dish stands on its mast. The site's own height is not used.</source>
      <translation>Mit einem Geländemodell gilt für die Antenne die Masthöhe. Die eigene Höhe des Standorts wird nicht verwendet.</translation>
    </message>
    <message>
      <source>With a terrain: the elevation less the horizon; negative behind the ground.</source>
      <translation>Mit einem Geländemodell: die Elevation abzüglich des Horizonts; negativ, wenn das Gelände den Satelliten verdeckt.</translation>
    </message>
    <message>
      <source>With a terrain: the highest geometric elevation of the ground along the azimuth.</source>
      <translation>Mit einem Geländemodell: die größte geometrische Elevation des Geländes entlang des Azimuts.</translation>
    </message>
    <message>
      <source>With a terrain: the least mast that clears the ground, in the height units; 0 if none is needed.</source>
      <translation>Mit einem Geländemodell: der niedrigste Mast mit freier Sicht, in der Höheneinheit; 0, wenn keiner nötig ist.</translation>
    </message>
    <message>
      <source>With a terrain: to the ground that makes the horizon, in the distance units.</source>
      <translation>Mit einem Geländemodell: bis zu der Stelle, die den Horizont bildet, in der Entfernungseinheit.</translation>
    </message>
    <message>
      <source>With all azimuths from north at the start, the misclosure would be only {misclosure}. If the legs are from a deed or a plane survey, set {parameter} to 1.</source>
      <translation>Bezögen sich alle Azimute auf Nord am Startpunkt, betrüge der Abschlussfehler nur {misclosure}. Stammen die Polygonseiten aus einer Grenzbeschreibung oder einer ebenen Vermessung, setzen Sie {parameter} auf 1.</translation>
    </message>
    <message>
      <source>With atmospheric refraction, by ITU-R P.834. NULL below -1°.</source>
      <translation>Mit atmosphärischer Refraktion nach ITU-R P.834. NULL unter -1°.</translation>
    </message>
    <message>
      <source>With magnetic north, it is used instead of a model. West is negative.</source>
      <translation>Wird bei magnetisch Nord anstelle eines Magnetfeldmodells verwendet. West ist negativ.</translation>
    </message>
    <message>
      <source>With one column per target, the cell of a pair that is left out is NULL.</source>
      <translation>Bei einer Spalte pro Ziel ist die Zelle eines ausgelassenen Paars NULL.</translation>
    </message>
    <message>
      <source>With one row per pair, gives each pair its path.</source>
      <translation>Gibt bei einer Zeile pro Paar für jedes Paar den Verlauf aus.</translation>
    </message>
    <message>
      <source>With one row per segment: its number within the feature, from 1.</source>
      <translation>Bei einer Zeile pro Segment: seine Nummer innerhalb des Objekts, ab 1.</translation>
    </message>
    <message>
      <source>With the end as it is, the start needs a height of {height}.</source>
      <translation>Bei unverändertem Endpunkt ist am Startpunkt eine Höhe von {height} nötig.</translation>
    </message>
    <message>
      <source>With the start as it is, the end needs a height of {height}.</source>
      <translation>Bei unverändertem Startpunkt ist am Endpunkt eine Höhe von {height} nötig.</translation>
    </message>
    <message>
      <source>Within a closed traverse, on the ground.</source>
      <translation>Innerhalb eines geschlossenen Polygonzugs, in Geländehöhe.</translation>
    </message>
    <message>
      <source>Within the distance</source>
      <translation>Innerhalb der Entfernung</translation>
    </message>
    <message>
      <source>Within the polygon, the satellite stands at least this high.</source>
      <translation>Innerhalb des Polygons steht der Satellit mindestens so hoch.</translation>
    </message>
    <message>
      <source>Without a piece length, divides each line evenly.</source>
      <translation>Teilt jede Linie gleichmäßig, wenn keine Stücklänge angegeben ist.</translation>
    </message>
    <message>
      <source>Without a spacing, divides each feature evenly.</source>
      <translation>Teilt jedes Objekt gleichmäßig, wenn kein Abstand angegeben ist.</translation>
    </message>
    <message>
      <source>Without it, satellites are named by their longitude.</source>
      <translation>Ohne Angabe werden Satelliten nach ihrem Längengrad benannt.</translation>
    </message>
    <message>
      <source>Without it, the legs follow the table's order.</source>
      <translation>Ohne Angabe gilt die Reihenfolge der Tabelle.</translation>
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
      <source>Words for an empty cell</source>
      <translation>Platzhalter für leere Zellen</translation>
    </message>
    <message>
      <source>Words for an empty cell were found in: {names}.</source>
      <translation>Platzhalter für leere Zellen wurden gefunden in: {names}.</translation>
    </message>
    <message>
      <source>Yards</source>
      <translation>Yards</translation>
    </message>
    <message>
      <source>Your style in '{file}' has the heading '{shown}', but the result holds '{heading}'. Correct the style, or it will name the wrong unit.</source>
      <translation>Ihr Stil in '{file}' hat die Überschrift '{shown}', das Ergebnis enthält aber '{heading}'. Korrigieren Sie den Stil, sonst nennt er die falsche Einheit.</translation>
    </message>
    <message>
      <source>Z is not used: distances are along the surface.</source>
      <translation>Z wird nicht verwendet: Entfernungen zählen entlang der Oberfläche.</translation>
    </message>
    <message>
      <source>Z is not used: ranges count along the surface, so slant ranges must be reduced first.</source>
      <translation>Z wird nicht verwendet: Entfernungen zählen entlang der Oberfläche, Schrägentfernungen müssen also zuvor reduziert werden.</translation>
    </message>
    <message>
      <source>a file with the header Name;Lat;Long and the row Paris;48°51'N;2,35 needs no settings.</source>
      <translation>Eine Datei mit der Kopfzeile Name;Lat;Long und der Zeile Paris;48°51'N;2,35 braucht keine Einstellungen.</translation>
    </message>
    <message>
      <source>a height is too great for the method, which is made for masts and aircraft, so the horizon is too far</source>
      <translation>eine Höhe ist zu groß für das Verfahren, das für Masten und Flugzeuge gedacht ist, daher liegt der Horizont zu weit entfernt</translation>
    </message>
    <message>
      <source>a line follows the globe, and bows far from the straight one on the map</source>
      <translation>eine Linie folgt dem Globus und weicht weit von der geraden auf der Karte ab</translation>
    </message>
    <message>
      <source>a line was taken the short way, over the antimeridian or the map's edge</source>
      <translation>eine Linie wurde auf dem kurzen Weg geführt, über den Antimeridian oder den Kartenrand</translation>
    </message>
    <message>
      <source>a magnetic pole is too near for a compass</source>
      <translation>ein Magnetpol liegt für einen Kompass zu nah</translation>
    </message>
    <message>
      <source>a magnetic pole is too near for a compass, so mag_az is NULL</source>
      <translation>ein Magnetpol liegt für einen Kompass zu nah, daher ist mag_az NULL</translation>
    </message>
    <message>
      <source>a mast on its own cell stays below the ground that is interpolated there, as on a slope or beside a wall, and so sees nothing; raise it, or turn ON_CELL off</source>
      <translation>ein Mast auf seiner eigenen Zelle bleibt unter dem dort interpolierten Gelände, etwa am Hang oder neben einer Wand, und sieht daher nichts; erhöhen Sie ihn oder schalten Sie 'Masten stehen auf ihren Zellen' (ON_CELL) aus</translation>
    </message>
    <message>
      <source>a mast stands on a vertex that lies exactly on the way, and may only have been added to draw the line; without PER_SEGMENT the line is one link</source>
      <translation>ein Mast steht auf einem Stützpunkt, der genau auf der Strecke liegt und vielleicht nur zum Zeichnen der Linie eingefügt wurde; ohne 'Eine Funkstrecke pro Segment' (PER_SEGMENT) ist die Linie eine einzige Funkstrecke</translation>
    </message>
    <message>
      <source>a mast stays below the value of its own cell, since it stands on ground that is interpolated; if it is on a roof or the edge of a cliff, set ON_CELL</source>
      <translation>ein Mast bleibt unter dem Wert seiner eigenen Zelle, da er auf interpoliertem Gelände steht; steht er auf einem Dach oder an einer Felskante, wählen Sie 'Masten stehen auf ihren Zellen' (ON_CELL)</translation>
    </message>
    <message>
      <source>a polygon was taken as its smaller side, which the map leaves unfilled</source>
      <translation>ein Polygon wurde als seine kleinere Seite verstanden, die auf der Karte ungefüllt bleibt</translation>
    </message>
    <message>
      <source>a radius of 500 km and 3 rings give discs of 500, 1000 and 1500 km around each airport.</source>
      <translation>Ein Radius von 500 km und 3 Ringe ergeben Kreisflächen von 500, 1000 und 1500 km um jeden Flughafen.</translation>
    </message>
    <message>
      <source>a row was rejected</source>
      <translation>eine Zeile wurde abgelehnt</translation>
    </message>
    <message>
      <source>a second place, which has no row, fits almost as well</source>
      <translation>ein zweiter Ort, der nicht ausgegeben wird, passt fast ebenso gut</translation>
    </message>
    <message>
      <source>a table with LHR and JFK in a row, and a layer of airports, become a map of flight routes.</source>
      <translation>Aus einer Tabelle mit LHR und JFK in einer Zeile und einem Layer mit Flughäfen wird eine Karte der Flugrouten.</translation>
    </message>
    <message>
      <source>a table with the fields from_lon, from_lat, to_lon and to_lat becomes a map of flight routes.</source>
      <translation>Eine Tabelle mit den Feldern from_lon, from_lat, to_lon und to_lat wird zu einer Karte von Flugrouten.</translation>
    </message>
    <message>
      <source>all weights of the group are 0</source>
      <translation>alle Gewichte der Gruppe sind 0</translation>
    </message>
    <message>
      <source>among so few observations, the estimator can single out a wild one only if the error is given</source>
      <translation>bei so wenigen Beobachtungen erkennt der Schätzer einen Ausreißer nur, wenn die Standardabweichung angegeben ist</translation>
    </message>
    <message>
      <source>an edge has nearly antipodal ends, so its path could run anywhere; add a vertex to choose one</source>
      <translation>die Enden einer Kante liegen einander auf dem Globus fast gegenüber, daher ist ihr Verlauf unbestimmt; legen Sie ihn mit einem weiteren Stützpunkt fest</translation>
    </message>
    <message>
      <source>an edge spans 180° of longitude, so its rhumb line could go either way; add a vertex to choose</source>
      <translation>eine Kante überspannt 180 Längengrade, daher kann ihre Loxodrome nach Osten oder Westen laufen; legen Sie das mit einem weiteren Stützpunkt fest</translation>
    </message>
    <message>
      <source>an edge, as it is drawn, leaves the map of its CRS</source>
      <translation>eine Kante verlässt, wie sie gezeichnet ist, die Karte ihres KBS</translation>
    </message>
    <message>
      <source>an end is outside the terrain, or on no-data</source>
      <translation>ein Ende liegt außerhalb des Geländemodells oder auf einem Leerwert</translation>
    </message>
    <message>
      <source>an operation without a name</source>
      <translation>eine Operation ohne Namen</translation>
    </message>
    <message>
      <source>at 51.5N 0.12W, Astra 28.2E stands at azimuth 145.4 and elevation 25.4.</source>
      <translation>In 51,5N 0,12W steht Astra 28,2E bei Azimut 145,4 und Elevation 25,4.</translation>
    </message>
    <message>
      <source>bearing, azimuth, course, heading, direct, project, offset, dead reckoning, waypoint, great circle, rhumb, loxodrome, nautical, magnetic, compass, declination</source>
      <translation>peilung, azimut, kurs, erste hauptaufgabe, polares anhängen, polarpunkt, versatz, koppeln, koppelnavigation, wegpunkt, wegpunktprojektion, großkreis, loxodrome, seemeile, magnetisch, kompass, missweisung, deklination</translation>
    </message>
    <message>
      <source>bearing, fix, triangulation, direction finding, radial, cross bearing, telemetry, compass, declination</source>
      <translation>peilung, kreuzpeilung, standort, triangulation, vorwärtsschnitt, funkpeilung, radial, standlinie, telemetrie, kompass, missweisung, deklination</translation>
    </message>
    <message>
      <source>bearing, range, fix, triangulation, trilateration, direction finding, telemetry, error ellipse, least squares, Lenth, resection, landmark, navigation, compass, declination</source>
      <translation>peilung, kreuzpeilung, standort, ortung, funkpeilung, triangulation, trilateration, vorwärtsschnitt, rückwärtsschnitt, bogenschnitt, telemetrie, fehlerellipse, ausgleichung, kleinste quadrate, landmarke, navigation, kompass, missweisung, deklination</translation>
    </message>
    <message>
      <source>both lie on one geodesic, so there is no single crossing</source>
      <translation>beide liegen auf derselben geodätischen Linie, daher gibt es keinen eindeutigen Schnittpunkt</translation>
    </message>
    <message>
      <source>buffer, circle, radius, range, sector, wedge, pie, antenna, date line, pole, pacific, proximity, kilometer, annulus, cell site, beam width</source>
      <translation>puffer, kreis, umkreis, radius, reichweite, sektor, keil, kreisausschnitt, antenne, datumsgrenze, pol, pazifik, nähe, kilometer, kreisring, funkzelle, öffnungswinkel</translation>
    </message>
    <message>
      <source>buffer, zone, corridor, grow, shrink, offset, territorial sea, EEZ, dissolve, date line, pole, proximity, kilometer, pacific</source>
      <translation>puffer, zone, korridor, vergrößern, verkleinern, versatz, küstenmeer, hoheitsgewässer, AWZ, auflösen, datumsgrenze, pol, umkreis, abstand, kilometer, pazifik</translation>
    </message>
    <message>
      <source>centroid, centre, center, centre of mass, gravity, middle, geographic centre, antimeridian</source>
      <translation>zentroid, schwerpunkt, flächenschwerpunkt, mittelpunkt, zentrum, mitte, geografischer mittelpunkt, antimeridian, datumsgrenze</translation>
    </message>
    <message>
      <source>comma</source>
      <translation>Komma</translation>
    </message>
    <message>
      <source>count, sum, within, near, radius, density, catchment, points in polygon, proximity, kilometer</source>
      <translation>zählen, Summe, innerhalb, nahe, Radius, Umkreis, Dichte, Einzugsgebiet, Punkte in Polygon, Nähe, Kilometer</translation>
    </message>
    <message>
      <source>crossing, intersect, great circle, route, cable, conflict, overlap, date line</source>
      <translation>kreuzung, schnittpunkt, großkreis, route, kabel, konflikt, überlappung, datumsgrenze</translation>
    </message>
    <message>
      <source>csv, excel, xlsx, ods, spreadsheet, text, xy, latitude, longitude, dms, import, mgrs, usng, utm, maidenhead, locator</source>
      <translation>csv, excel, xlsx, ods, tabelle, textdatei, xy, koordinaten, breitengrad, längengrad, grad minuten sekunden, gms, import, importieren, mgrs, utmref, utm, maidenhead, qth-locator</translation>
    </message>
    <message>
      <source>dish, antenna, pointing, geostationary, azimuth, elevation, skew, LNB, compass, VSAT, terrain, DEM</source>
      <translation>satellitenschüssel, antenne, ausrichtung, geostationär, azimut, elevation, skew, LNB, kompass, VSAT, gelände, DGM</translation>
    </message>
    <message>
      <source>distance, bearing, azimuth, great circle, haversine, vincenty, nearest, closest, neighbour, neighbor, hub, rhumb, OD matrix, nautical, Luftlinie, proximity, kilometer</source>
      <translation>entfernung, distanz, distanzmatrix, abstandsmatrix, peilung, azimut, großkreis, nächster nachbar, nächstgelegen, loxodrome, quelle-ziel-matrix, seemeile, luftlinie, nähe, kilometer</translation>
    </message>
    <message>
      <source>distance, bearing, course, heading, great circle, rhumb, nautical, magnetic, as the crow flies, Luftlinie, kilometer, kilometre, mile, compass, declination, pacific</source>
      <translation>entfernung, distanz, peilung, kurs, großkreis, orthodrome, loxodrome, seemeile, magnetisch, luftlinie, kilometer, kompass, missweisung, deklination, zweite hauptaufgabe, pazifik</translation>
    </message>
    <message>
      <source>every site coincides with an earlier one, which gets the cell</source>
      <translation>jeder Standort fällt mit einem früheren zusammen, der die Zelle erhält</translation>
    </message>
    <message>
      <source>extract, filter, within, near, radius, by location, point in polygon, proximity, kilometer</source>
      <translation>extrahieren, filtern, innerhalb, nahe, Radius, Umkreis, nach Position, Punkt in Polygon, Nähe, Kilometer</translation>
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
      <source>from (0 0) at 12:00 to (1 0) at 13:00 is 111.319 km/h, on a course of 90°.</source>
      <translation>Von (0 0) um 12:00 nach (1 0) um 13:00 sind es 111,319 km/h, bei einem Kurs von 90°.</translation>
    </message>
    <message>
      <source>from (0 0) to (1 0) on WGS 84 it is 111319.491 m, at azimuth 90 and back azimuth 270.</source>
      <translation>Auf WGS 84 beträgt die Entfernung von (0 0) nach (1 0) 111319,491 m, bei Azimut 90 und Gegenazimut 270.</translation>
    </message>
    <message>
      <source>from 2 m above the sea, the water is seen up to 5.5 km away.</source>
      <translation>Aus 2 m Höhe über dem Meer ist das Wasser bis in 5,5 km Entfernung zu sehen.</translation>
    </message>
    <message>
      <source>from 51.47N 0.46W to 40.64N 73.78W it is 5554.7 km, setting out at azimuth 287.98.</source>
      <translation>Von 51,47N 0,46W nach 40,64N 73,78W sind es 5554,7 km, mit dem Anfangsazimut 287,98.</translation>
    </message>
    <message>
      <source>from London (-0.12 51.5), the satellite at 28.2 E stands at azimuth 145.43 and elevation 25.40.</source>
      <translation>Von London (-0.12 51.5) aus steht der Satellit auf 28,2 E bei Azimut 145,43 und Elevation 25,40.</translation>
    </message>
    <message>
      <source>from the equator to the pole it is 10001965.729 m on WGS 84.</source>
      <translation>Vom Äquator bis zum Pol sind es 10001965,729 m auf WGS 84.</translation>
    </message>
    <message>
      <source>great circle, geodesic, rhumb, antimeridian, date line, split, pole, flight path, segmentize, pacific</source>
      <translation>großkreis, orthodrome, geodätische linie, loxodrome, antimeridian, datumsgrenze, teilen, pol, flugroute, segmentieren, stützpunkte, pazifik</translation>
    </message>
    <message>
      <source>if its edges are long and meant straight on the map, change 'Edges' (EDGES) in the advanced parameters</source>
      <translation>falls seine Kanten lang und auf der Karte gerade gemeint sind, ändern Sie 'Kanten' (EDGES) unter 'Fortgeschrittene Parameter'</translation>
    </message>
    <message>
      <source>its track has no other point, and so no line</source>
      <translation>der Track hat keinen weiteren Punkt und daher keine Linie</translation>
    </message>
    <message>
      <source>k-factor</source>
      <translation>k-Faktor</translation>
    </message>
    <message>
      <source>k-factor (7/6 for light, 4/3 for radio)</source>
      <translation>k-Faktor (7/6 für Licht, 4/3 für Funk)</translation>
    </message>
    <message>
      <source>length, area, perimeter, bearing, azimuth, ellipsoidal, great circle, segments, legs, kilometer, compass, declination</source>
      <translation>länge, fläche, flächeninhalt, umfang, peilung, azimut, ellipsoidisch, großkreis, segmente, teilstrecken, kilometer, kompass, missweisung, deklination</translation>
    </message>
    <message>
      <source>line of sight, Fresnel zone, microwave, antenna, mast, path profile, intervisibility, DEM, WLAN</source>
      <translation>sichtverbindung, sichtlinie, Fresnelzone, richtfunk, antenne, mast, geländeschnitt, DGM, WLAN</translation>
    </message>
    <message>
      <source>mean center, median center, mean coordinates, average location, centre of population, geometric median, Weber, standard distance, midpoint, meeting place, depot, weighted</source>
      <translation>mittelpunkt, medianzentrum, mittlere koordinaten, schwerpunkt, bevölkerungsschwerpunkt, geometrischer median, Steiner-Weber, standardentfernung, standarddistanz, treffpunkt, standortplanung, depot, gewichtet</translation>
    </message>
    <message>
      <source>meridian, latitude, equator, northing, meridional distance</source>
      <translation>meridian, breitengrad, äquator, hochwert, nordwert, meridianbogen</translation>
    </message>
    <message>
      <source>more than one place fits equally well, and each has a row</source>
      <translation>mehrere Orte passen gleich gut, und jeder erhält eine Zeile</translation>
    </message>
    <message>
      <source>nearest, closest, neighbour, join, distance to coast, cross track, shortest line, snap, chainage, proximity, kilometer</source>
      <translation>nächster nachbar, nächstgelegen, attribute verknüpfen, küstenentfernung, querabstand, querablage, lotfußpunkt, kürzeste linie, einrasten, stationierung, nähe, abstand, kilometer</translation>
    </message>
    <message>
      <source>no place has the stations at these bearings</source>
      <translation>von keinem Ort aus liegen die Stationen in diesen Peilungen</translation>
    </message>
    <message>
      <source>not all cells arrived; check the room on the disk, or write to a GeoTIFF</source>
      <translation>nicht alle Zellen sind angekommen; prüfen Sie den Platz auf dem Datenträger, oder schreiben Sie in ein GeoTIFF</translation>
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
      <source>origin, destination, OD matrix, flow, desire lines, hub lines, airport codes, flight routes, pacific</source>
      <translation>start, ziel, quelle-ziel-matrix, verflechtung, ströme, wunschlinien, verbindungslinien, flughafencodes, flugrouten, pazifik</translation>
    </message>
    <message>
      <source>over level ground, a mast of 10 m sees one 30 km away if that is 17 m high.</source>
      <translation>Über ebenem Gelände hat ein Mast von 10 m Sichtverbindung zu einem 30 km entfernten, wenn dieser 17 m hoch ist.</translation>
    </message>
    <message>
      <source>over level ground, two masts of 10 m see each other up to 26 km apart.</source>
      <translation>Über ebenem Gelände haben zwei Masten von 10 m bis zu einer Entfernung von 26 km Sichtverbindung.</translation>
    </message>
    <message>
      <source>proximity, voronoi, thiessen, euclidean distance, distance to coast, allocation, direction, nearest, raster, grid, remoteness, pole of inaccessibility, median line</source>
      <translation>nähe, distanzraster, abstandsraster, voronoi, thiessen, euklidische entfernung, küstenentfernung, zuordnung, allokation, richtung, nächstgelegen, raster, gitter, abgelegenheit, pol der unzugänglichkeit, mittellinie</translation>
    </message>
    <message>
      <source>select, selection, within, near, radius, by location, point in polygon, proximity, kilometer</source>
      <translation>auswählen, Auswahl, innerhalb, nahe, Radius, Umkreis, nach Position, Punkt in Polygon, Nähe, Kilometer</translation>
    </message>
    <message>
      <source>semicolon</source>
      <translation>Semikolon</translation>
    </message>
    <message>
      <source>sightline, intervisibility, visibility, radio link, Fresnel zone, mast, path profile, DEM, LOS</source>
      <translation>sichtlinie, sichtachse, sichtverbindung, sichtbarkeit, funkstrecke, richtfunk, Fresnelzone, mast, geländeschnitt, höhenprofil, DGM</translation>
    </message>
    <message>
      <source>some sites coincide with earlier ones, which count instead; a shared border goes to the first, so use coastlines for sea zones</source>
      <translation>einige Standorte fallen mit früheren zusammen, die stattdessen zählen; eine gemeinsame Grenze geht an das erste Objekt, verwenden Sie für Meereszonen daher Küstenlinien</translation>
    </message>
    <message>
      <source>space</source>
      <translation>Leerzeichen</translation>
    </message>
    <message>
      <source>split lines by maximum length, line substring, divide, trim, stretch, section, chainage, linear referencing, great circle, rhumb</source>
      <translation>linien nach maximaler länge teilen, teillinie, zerschneiden, kürzen, abschnitt, stationierung, kilometrierung, lineare referenzierung, großkreis, loxodrome</translation>
    </message>
    <message>
      <source>tab</source>
      <translation>Tabulator</translation>
    </message>
    <message>
      <source>terrain below 0 lies in view, and was taken for dry land; set WATER_LEVEL to 0 for the sea, or below the ground for dry land</source>
      <translation>Gelände unter 0 liegt im Blickfeld und wurde als trockenes Land behandelt; setzen Sie 'Wasserspiegel' (WATER_LEVEL) für das Meer auf 0, für trockenes Land unter die Geländehöhe</translation>
    </message>
    <message>
      <source>text in '{field}' is longer than the format's {limit} bytes</source>
      <translation>Text in '{field}' ist länger als die {limit} Bytes, die das Format zulässt</translation>
    </message>
    <message>
      <source>the beam is wider than a full circle</source>
      <translation>der Öffnungswinkel ist größer als ein Vollkreis</translation>
    </message>
    <message>
      <source>the beam lacks its azimuth or its width</source>
      <translation>dem Sektor fehlt die Hauptstrahlrichtung oder der Öffnungswinkel</translation>
    </message>
    <message>
      <source>the bearing is more than 90° off the position, so it or the position is wrong</source>
      <translation>die Peilung weicht um mehr als 90° von der Position ab, also ist sie oder die Position falsch</translation>
    </message>
    <message>
      <source>the bearings are parallel</source>
      <translation>die Peilungen sind parallel</translation>
    </message>
    <message>
      <source>the bearings fit badly</source>
      <translation>die Peilungen passen schlecht zusammen</translation>
    </message>
    <message>
      <source>the bearings fit best on one of the stations, which suggests a wrong one</source>
      <translation>die beste Position fällt auf eine der Stationen, was auf eine falsche Peilung hindeutet</translation>
    </message>
    <message>
      <source>the bearings meet only behind their stations</source>
      <translation>die Peilungen schneiden sich nur hinter ihren Stationen</translation>
    </message>
    <message>
      <source>the buffer failed its own check; try a slightly different distance or deviation</source>
      <translation>der Puffer hat seine eigene Prüfung nicht bestanden; versuchen Sie eine etwas andere Entfernung oder Abweichung</translation>
    </message>
    <message>
      <source>the cell failed the check against the nearest sites, and was left out</source>
      <translation>die Zelle hat die Prüfung gegen die nächsten Standorte nicht bestanden und wurde weggelassen</translation>
    </message>
    <message>
      <source>the cell lies outside the extent</source>
      <translation>die Zelle liegt außerhalb der Ausdehnung</translation>
    </message>
    <message>
      <source>the cells of the three shores nearest to Point Nemo meet 2,688 km from each.</source>
      <translation>Die Zellen der drei Küsten, die Point Nemo am nächsten liegen, treffen sich 2688 km von jeder entfernt.</translation>
    </message>
    <message>
      <source>the chosen north fails at the position, so bearings taken there cannot be trusted</source>
      <translation>die gewählte Nordrichtung ist an der Position nicht bestimmbar, daher sind dort genommene Peilungen unzuverlässig</translation>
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
      <source>the coordinates lie far outside the area of {crs}, and would lie in it with x and y swapped</source>
      <translation>die Koordinaten liegen weit außerhalb des Gültigkeitsbereichs von {crs}, mit vertauschtem x und y aber darin</translation>
    </message>
    <message>
      <source>the coordinates lie outside the map of their CRS; check the CRS</source>
      <translation>die Koordinaten liegen außerhalb der Karte ihres KBS; prüfen Sie das KBS</translation>
    </message>
    <message>
      <source>the coordinates look like degrees, and lie at the very origin of {crs}; check the CRS</source>
      <translation>die Koordinaten sehen nach Grad aus und liegen unmittelbar am Ursprung von {crs}; prüfen Sie das KBS</translation>
    </message>
    <message>
      <source>the coordinates look like degrees, and lie outside the area of {crs}; check the CRS</source>
      <translation>die Koordinaten sehen nach Grad aus und liegen außerhalb des Gültigkeitsbereichs von {crs}; prüfen Sie das KBS</translation>
    </message>
    <message>
      <source>the date does not fit {parameter}</source>
      <translation>das Datum passt nicht zu {parameter}</translation>
    </message>
    <message>
      <source>the distance is below 1 mm and counts as zero; it is in UNITS, never in degrees</source>
      <translation>die Entfernung liegt unter 1 mm und gilt als null; sie wird in der Entfernungseinheit (UNITS) angegeben, nie in Grad</translation>
    </message>
    <message>
      <source>the distance is negative</source>
      <translation>die Entfernung ist negativ</translation>
    </message>
    <message>
      <source>the distance is too large</source>
      <translation>die Entfernung ist zu groß</translation>
    </message>
    <message>
      <source>the distance is too small for how closely curves and drawn edges were followed; set MAX_DEVIATION</source>
      <translation>die Entfernung ist zu klein für die Genauigkeit, mit der Kurven und gezeichnete Kanten angenähert wurden; setzen Sie 'Maximale Abweichung' (MAX_DEVIATION)</translation>
    </message>
    <message>
      <source>the ellipse is large for its distance from the stations, so it is only a rough guide</source>
      <translation>die Ellipse ist groß im Verhältnis zur Entfernung von den Stationen und daher nur ein grober Anhalt</translation>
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
      <source>the end distance is not beyond the start distance</source>
      <translation>die Endentfernung ist nicht größer als die Startentfernung</translation>
    </message>
    <message>
      <source>the ends are 180° of longitude apart, so the rhumb line is as short the other way round</source>
      <translation>die Enden liegen 180 Längengrade auseinander, daher ist die Loxodrome andersherum ebenso kurz</translation>
    </message>
    <message>
      <source>the ends are nearly antipodal, so other paths are about as short</source>
      <translation>die Enden liegen einander auf dem Globus fast gegenüber, daher sind andere Verläufe etwa ebenso kurz</translation>
    </message>
    <message>
      <source>the expression for '{name}' fails</source>
      <translation>der Ausdruck für '{name}' schlägt fehl</translation>
    </message>
    <message>
      <source>the feature is almost balanced round the Earth's centre, so a small change moves its centroid far</source>
      <translation>der Schwerpunkt des Objekts liegt nahe am Erdmittelpunkt, daher verschiebt schon eine kleine Änderung sein Zentroid weit</translation>
    </message>
    <message>
      <source>the feature is balanced round the Earth's centre, and so has no centroid</source>
      <translation>der Schwerpunkt des Objekts liegt im Erdmittelpunkt, daher hat es kein Zentroid</translation>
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
      <source>the halves of '{name}' are not packed alike, as in 0030N 00130W; zeros may be lost</source>
      <translation>die Hälften von '{name}' sind nicht gleich zusammengeschrieben, wie in 0030N 00130W; vielleicht fehlen Nullen</translation>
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
      <source>the id is not a whole number of up to 15 digits</source>
      <translation>die ID ist keine ganze Zahl mit höchstens 15 Stellen</translation>
    </message>
    <message>
      <source>the inner radius is negative</source>
      <translation>der Innenradius ist negativ</translation>
    </message>
    <message>
      <source>the inner radius is not less than the radius</source>
      <translation>der Innenradius ist nicht kleiner als der Radius</translation>
    </message>
    <message>
      <source>the latitude is beyond 90°, so x and y may be swapped</source>
      <translation>der Breitengrad liegt jenseits von 90°, möglicherweise sind x und y vertauscht</translation>
    </message>
    <message>
      <source>the leg is faster than any satellite; check the times, the places and the groups</source>
      <translation>die Geschwindigkeit auf der Teilstrecke übertrifft die jedes Satelliten; prüfen Sie Zeiten, Orte und Gruppen</translation>
    </message>
    <message>
      <source>the legs N 0 E 30, due east 40 and S 53°07'48" W 50.02 are 0.02 too long to close, which is 1 in 6001.</source>
      <translation>Die Polygonseiten N 0 E 30, due east 40 und S 53°07'48" W 50,02 haben einen Abschlussfehler von 0,02, also 1 zu 6001.</translation>
    </message>
    <message>
      <source>the length includes both sides of a cut at the antimeridian or to a pole, which is no real outline</source>
      <translation>die Länge enthält beide Seiten eines Schnitts am Antimeridian oder zu einem Pol, der nicht zum wirklichen Umriss gehört</translation>
    </message>
    <message>
      <source>the line (170 10, -170 10) becomes two parts that meet the antimeridian at latitude 10.152081.</source>
      <translation>Die Linie (170 10, -170 10) wird zu zwei Teilen, die bei der Breite 10,152081 auf den Antimeridian treffen.</translation>
    </message>
    <message>
      <source>the line ends before the start distance</source>
      <translation>die Linie endet vor der Startentfernung</translation>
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
      <source>the line has an arc, which is no segment</source>
      <translation>die Linie enthält einen Bogen, der kein Segment ist</translation>
    </message>
    <message>
      <source>the line has bends or separate parts, which a link from its first vertex to its last does not follow; set PER_SEGMENT to check each segment</source>
      <translation>die Linie hat Knicke oder getrennte Teile, denen eine Funkstrecke vom ersten zum letzten Stützpunkt nicht folgt; setzen Sie 'Eine Funkstrecke pro Segment' (PER_SEGMENT), um jedes Segment zu prüfen</translation>
    </message>
    <message>
      <source>the line has no length</source>
      <translation>die Linie hat keine Länge</translation>
    </message>
    <message>
      <source>the link ends where it starts</source>
      <translation>die Funkstrecke endet an ihrem Startpunkt</translation>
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
      <source>the nearest outline runs along the edge of the map, and may be only where the targets' data ends</source>
      <translation>der nächstgelegene Umriss verläuft am Kartenrand, wo vielleicht nur die Daten der Ziele enden</translation>
    </message>
    <message>
      <source>the number of parts is not a whole number from 1 up</source>
      <translation>die Anzahl der Teile ist keine ganze Zahl ab 1</translation>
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
      <source>the observer is outside the terrain, or on no-data</source>
      <translation>der Beobachter steht außerhalb des Geländemodells oder auf einem Leerwert</translation>
    </message>
    <message>
      <source>the output CRS is not exact enough for this deviation, which was raised</source>
      <translation>das Ausgabe-KBS ist für diese Abweichung nicht genau genug, daher wurde sie erhöht</translation>
    </message>
    <message>
      <source>the piece length is not greater than zero</source>
      <translation>die Stücklänge ist nicht größer als null</translation>
    </message>
    <message>
      <source>the place is off the map, and so has no grid north</source>
      <translation>der Ort liegt außerhalb der Karte und hat daher kein Gitternord</translation>
    </message>
    <message>
      <source>the place is outside the terrain, or on no-data</source>
      <translation>der Ort liegt außerhalb des Geländemodells oder auf einem Leerwert</translation>
    </message>
    <message>
      <source>the point is at 0,0, far from its track, and looks like a failed fix; filter it out</source>
      <translation>der Punkt liegt bei 0,0, weit von seinem Track, und sieht nach einer fehlgeschlagenen Ortung aus; filtern Sie ihn heraus</translation>
    </message>
    <message>
      <source>the points are in line and split evenly, so the median was put midway between the halves</source>
      <translation>die Punkte liegen auf einer Linie und bilden zwei gleich schwere Hälften, daher wurde der Median mitten dazwischen gelegt</translation>
    </message>
    <message>
      <source>the points are spread over more than a hemisphere, so places far apart may do almost as well</source>
      <translation>die Punkte verteilen sich über mehr als eine Halbkugel, daher können weit auseinanderliegende Orte fast gleich gut passen</translation>
    </message>
    <message>
      <source>the polygon (170 -10, -170 -10, -170 10, 170 10) lies across the antimeridian and has 4948480 km².</source>
      <translation>Das Polygon (170 -10, -170 -10, -170 10, 170 10) reicht über den Antimeridian und hat 4948480 km².</translation>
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
      <translation>das Polygon schneidet oder überlappt sich selbst, und die bedeckte Fläche zählt nur einmal</translation>
    </message>
    <message>
      <source>the polygon's edges enclose nothing on the globe; check its vertices</source>
      <translation>die Kanten des Polygons umschließen auf dem Globus nichts; prüfen Sie seine Stützpunkte</translation>
    </message>
    <message>
      <source>the polygon's true edges enclose nothing, so its straight lines on the map were used</source>
      <translation>die wahren Kanten des Polygons umschließen nichts, daher wurden seine geraden Linien auf der Karte verwendet</translation>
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
      <source>the ray leaves the terrain while it is as low as the hills around, so ground beyond the raster may hide the satellite; use a larger raster or a shorter TERRAIN_RANGE</source>
      <translation>der Strahl verlässt das Geländemodell, solange er noch nicht höher ist als die Berge ringsum, daher kann Gelände jenseits des Rasters den Satelliten verdecken; verwenden Sie ein größeres Raster oder eine kleinere 'Suchweite im Gelände' (TERRAIN_RANGE)</translation>
    </message>
    <message>
      <source>the reference lies outside the map of the CRS</source>
      <translation>die Gitterkoordinate liegt außerhalb der Karte des KBS</translation>
    </message>
    <message>
      <source>the residuals are too large for the given error, so the ellipse is too small</source>
      <translation>die Residuen sind zu groß für die angegebene Standardabweichung, daher ist die Ellipse zu klein</translation>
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
      <translation>Der Satellit auf 101,2 W und die Elevationen 5; 10; 20; 30 ergeben vier ineinanderliegende Polygone.</translation>
    </message>
    <message>
      <source>the search did not settle, so the centre is approximate</source>
      <translation>die Suche ist nicht konvergiert, daher ist der Mittelpunkt nur genähert</translation>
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
      <source>the site is above 3 km and a satellite is low, so app_elev, which is that for 3 km, is too high</source>
      <translation>der Standort liegt höher als 3 km und ein Satellit steht tief, daher ist app_elev, das für 3 km gilt, zu groß</translation>
    </message>
    <message>
      <source>the site is in the caution zone around a magnetic pole, where a compass is poor</source>
      <translation>der Standort liegt in der Warnzone um einen Magnetpol, wo ein Kompass ungenau ist</translation>
    </message>
    <message>
      <source>the site is outside the terrain, or on no-data</source>
      <translation>der Standort liegt außerhalb des Geländemodells oder auf einem Leerwert</translation>
    </message>
    <message>
      <source>the spacing is not greater than zero</source>
      <translation>der Abstand ist nicht größer als null</translation>
    </message>
    <message>
      <source>the start distance is negative</source>
      <translation>die Startentfernung ist negativ</translation>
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
      <source>the terrain goes below 0, and some numbers change if that is a sea floor; set WATER_LEVEL to 0 for the sea, or below the ground for dry land</source>
      <translation>das Geländemodell reicht unter 0, und einige Zahlen ändern sich, falls das Meeresboden ist; setzen Sie 'Wasserspiegel' (WATER_LEVEL) für das Meer auf 0, für trockenes Land unter die Geländehöhe</translation>
    </message>
    <message>
      <source>the terrain goes below 0, and what can be seen changes if that is a sea floor; set WATER_LEVEL to 0 for the sea, or below the ground for dry land</source>
      <translation>das Geländemodell reicht unter 0, und die Sichtbarkeit ändert sich, falls das Meeresboden ist; setzen Sie 'Wasserspiegel' (WATER_LEVEL) für das Meer auf 0, für trockenes Land unter die Geländehöhe</translation>
    </message>
    <message>
      <source>the terrain has a gap on the way, so the clearance may be less</source>
      <translation>das Geländemodell hat unterwegs eine Lücke, daher kann die Hindernisfreiheit geringer sein</translation>
    </message>
    <message>
      <source>the terrain has a gap on the way, so the horizon may be higher</source>
      <translation>das Geländemodell hat unterwegs eine Lücke, daher kann der Horizont höher sein</translation>
    </message>
    <message>
      <source>the terrain has a gap, which leaves open what is seen behind it</source>
      <translation>das Geländemodell hat eine Lücke, daher bleibt offen, was dahinter zu sehen ist</translation>
    </message>
    <message>
      <source>the terrain's map is too bent here, as degrees are near a pole, so the view is coarser than its cells; shorten MAX_DISTANCE, or warp the terrain to a map of that region</source>
      <translation>die Karte des Geländemodells ist hier zu stark verzerrt, wie ein Gradnetz in Polnähe, daher ist das Ergebnis gröber als die Zellen; verringern Sie 'Maximale Entfernung' (MAX_DISTANCE) oder reprojizieren Sie das Geländemodell in ein KBS für diese Region</translation>
    </message>
    <message>
      <source>the time is that of the point before, so the leg has no speed</source>
      <translation>die Zeit ist dieselbe wie beim vorigen Punkt, daher hat die Teilstrecke keine Geschwindigkeit</translation>
    </message>
    <message>
      <source>the weight is empty, so the feature is counted but adds nothing to the sum</source>
      <translation>das Gewicht ist leer, daher wird das Objekt gezählt, trägt aber nichts zur Summe bei</translation>
    </message>
    <message>
      <source>the weight is negative</source>
      <translation>das Gewicht ist negativ</translation>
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
      <source>traverse, deed, metes and bounds, parcel, survey, COGO, azimuth, bearing, legs, misclosure, closure, Bowditch, compass, declination, dead reckoning</source>
      <translation>polygonzug, ringpolygon, bussolenzug, grenzbeschreibung, flurstück, grundstück, vermessung, feldbuch, azimut, richtungswinkel, strecke, abschlussfehler, ausgleichung, kompass, missweisung, deklination, koppelnavigation</translation>
    </message>
    <message>
      <source>two observations show no error, so there is no ellipse unless the error is given</source>
      <translation>zwei Beobachtungen sind nicht überbestimmt, daher gibt es ohne Angabe der Standardabweichung keine Ellipse</translation>
    </message>
    <message>
      <source>visibility, visible area, line of sight, coverage, zone of visual influence, ZTV, mast, DEM, SRTM</source>
      <translation>sichtbarkeit, sichtfeld, sichtbereich, sichtraum, einsehbarkeit, sichtverbindung, abdeckung, funkversorgung, mast, DGM, SRTM</translation>
    </message>
    <message>
      <source>voronoi, thiessen, dirichlet, median line, equidistance, bisector, catchment, service area, nearest, allocation, maritime boundary, EEZ, proximity</source>
      <translation>Voronoi, Thiessen, Dirichlet, Mittellinie, Äquidistanz, Mittelsenkrechte, Einzugsgebiet, Versorgungsgebiet, nächster, Zuordnung, Seegrenze, AWZ, Nähe</translation>
    </message>
    <message>
      <source>waypoints, chainage, kilometre post, kilometer post, milepost, stationing, interpolate, course, great circle, rhumb</source>
      <translation>wegpunkte, stationierung, kilometrierung, kilometerstein, interpolieren, kurs, großkreis, orthodrome, loxodrome</translation>
    </message>
    <message>
      <source>what was read as the longitude may be only a name, as in Astra 2E</source>
      <translation>was als Längengrad gelesen wurde, ist vielleicht nur ein Name, wie bei Astra 2E</translation>
    </message>
    <message>
      <source>with 100 km and a size of 5, the world's airports form 210 clusters.</source>
      <translation>mit 100 km und einer Größe von 5 bilden die Flughäfen der Welt 210 Cluster.</translation>
    </message>
    <message>
      <source>with a distance of 50 km and the population as weight, each airport gets the people near it.</source>
      <translation>mit 50 km Entfernung und der Einwohnerzahl als Gewicht erhält jeder Flughafen die Menschen in seiner Nähe.</translation>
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
      <source>xy to line, route, flight path, origin, destination, great circle, rhumb, date line, dateline, table, pacific</source>
      <translation>xy zu linie, route, flugroute, start, ziel, großkreis, orthodrome, loxodrome, datumsgrenze, tabelle, pazifik</translation>
    </message>
    <message>
      <source>y column</source>
      <translation>y-Spalte</translation>
    </message>
    <message>
      <source>{answer} is in '{field}', not '{usual}'</source>
      <translation>{answer} steht in '{field}' statt in '{usual}'</translation>
    </message>
    <message>
      <source>{cause}, but reversed they would fit: if they were taken at the stations, set {parameter} to 0</source>
      <translation>{cause}, als Gegenpeilungen würden sie aber passen: Wurde an den Stationen gepeilt, setzen Sie {parameter} auf 0</translation>
    </message>
    <message>
      <source>{cause}, but reversed they would fit: if they were taken at the unknown place, set {parameter} to 1</source>
      <translation>{cause}, als Gegenpeilungen würden sie aber passen: Wurde am gesuchten Ort gepeilt, setzen Sie {parameter} auf 1</translation>
    </message>
    <message>
      <source>{cause}; if no-data is the sea, set NODATA_IS_WATER</source>
      <translation>{cause}; falls Leerwerte für das Meer stehen, setzen Sie 'Leerwerte sind Wasser' (NODATA_IS_WATER)</translation>
    </message>
    <message>
      <source>{count} centroids were found.</source>
      <translation>{count} Zentroide wurden ermittelt.</translation>
    </message>
    <message>
      <source>{count} rows: {cause} (first ids: {ids}).</source>
      <translation>{count} Zeilen: {cause} (erste IDs: {ids}).</translation>
    </message>
    <message>
      <source>{file} cannot be read. Delete it, and load the samples again.</source>
      <translation>{file} kann nicht gelesen werden. Löschen Sie die Datei und laden Sie die Beispieldaten erneut.</translation>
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
      <source>{format} cannot hold this raster's values and grid. Write to a GeoTIFF (.tif) instead.</source>
      <translation>{format} kann die Werte und das Gitter dieses Rasters nicht aufnehmen. Schreiben Sie stattdessen in ein GeoTIFF (.tif).</translation>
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
      <source>{function} needs the plugin Geodesy Toolbox, which is not enabled.</source>
      <translation>{function} benötigt die Erweiterung Geodesy Toolbox, die nicht aktiviert ist.</translation>
    </message>
    <message>
      <source>{label} (degrees by default)</source>
      <translation>{label} (Vorgabe: Grad)</translation>
    </message>
    <message>
      <source>{label}, in the distance units</source>
      <translation>{label}, in der Entfernungseinheit</translation>
    </message>
    <message>
      <source>{label}, in the height units</source>
      <translation>{label}, in der Höheneinheit</translation>
    </message>
    <message>
      <source>{name}, hop {number}</source>
      <translation>{name}, Funkfeld {number}</translation>
    </message>
    <message>
      <source>{one} and {other} are two ways to give the sector. Leave one of them empty.</source>
      <translation>{one} und {other} sind zwei Arten, den Sektor anzugeben. Lassen Sie eine davon leer.</translation>
    </message>
    <message>
      <source>{one} and {other} name the same file or table.</source>
      <translation>{one} und {other} nennen dieselbe Datei oder Tabelle.</translation>
    </message>
    <message>
      <source>{parameter} cannot be opened as a raster.</source>
      <translation>{parameter} lässt sich nicht als Raster öffnen.</translation>
    </message>
    <message>
      <source>{parameter} has no leg with a length.</source>
      <translation>{parameter} enthält keine Polygonseite mit einer Länge.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because a plane survey's legs are straight.</source>
      <translation>{parameter} wird ignoriert, weil die Polygonseiten einer ebenen Vermessung gerade sind.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because the Earth model is not Custom.</source>
      <translation>{parameter} wird ignoriert, weil das Erdmodell nicht 'Benutzerdefiniert' ist.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because {other} is not made.</source>
      <translation>{parameter} wird ignoriert, weil {other} nicht erzeugt wird.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because {other} is not magnetic north.</source>
      <translation>{parameter} wird ignoriert, weil {other} nicht magnetisch Nord ist.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because {other} is not set.</source>
      <translation>{parameter} wird ignoriert, weil {other} nicht gesetzt ist.</translation>
    </message>
    <message>
      <source>{parameter} is larger than the whole extent, which is {width:g} by {height:g}. It is in the units of the raster's CRS, which may be degrees.</source>
      <translation>{parameter} ist größer als die ganze Ausdehnung von {width:g} × {height:g}. Der Wert gilt in den Einheiten des Raster-KBS, möglicherweise also in Grad.</translation>
    </message>
    <message>
      <source>{parameter} is not a known CRS.</source>
      <translation>{parameter} ist kein bekanntes KBS.</translation>
    </message>
    <message>
      <source>{parameter} is not a raster with a grid of its own.</source>
      <translation>{parameter} ist kein Raster mit eigenem Gitter.</translation>
    </message>
    <message>
      <source>{parameter} is taken as the point of beginning. The tie that leads there is not drawn: '{text}'</source>
      <translation>{parameter} gilt als Anfangspunkt der Grenze. Der Anschluss, der dorthin führt, wird nicht gezeichnet: '{text}'</translation>
    </message>
    <message>
      <source>{parameter} is the same for the whole run, so it cannot come from a field. Give a number.</source>
      <translation>{parameter} gilt für den ganzen Lauf und kann daher nicht aus einem Feld kommen. Geben Sie eine Zahl an.</translation>
    </message>
    <message>
      <source>{parameter} is too far from the ellipsoid to be ground.</source>
      <translation>{parameter} liegt für eine Geländehöhe zu weit vom Ellipsoid entfernt.</translation>
    </message>
    <message>
      <source>{parameter} is too small or too large to calculate with.</source>
      <translation>{parameter} ist zu klein oder zu groß für die Berechnung.</translation>
    </message>
    <message>
      <source>{parameter} is used, and {other} is not.</source>
      <translation>{parameter} wird verwendet, {other} nicht.</translation>
    </message>
    <message>
      <source>{parameter} is {value}, which makes the Earth far more curved than it is. If that is a coefficient of refraction, give k = 1 / (1 - {value}) = {k}.</source>
      <translation>{parameter} ist {value}, was die Erde weit stärker krümmt, als sie es ist. Falls das ein Refraktionskoeffizient ist, geben Sie k = 1 / (1 - {value}) = {k} an.</translation>
    </message>
    <message>
      <source>{parameter} is {value}, which makes the Earth more curved than it is. If that is a coefficient of curvature, as GDAL asks for, give k = 1 / {value} = {k}.</source>
      <translation>{parameter} ist {value}, was die Erde stärker krümmt, als sie es ist. Falls das ein Krümmungskoeffizient ist, wie GDAL ihn verlangt, geben Sie k = 1 / {value} = {k} an.</translation>
    </message>
    <message>
      <source>{parameter} lies outside the raster's map.</source>
      <translation>{parameter} liegt außerhalb der Karte des Rasters.</translation>
    </message>
    <message>
      <source>{parameter} must be a file on a disk, such as result.tif.</source>
      <translation>{parameter} muss eine Datei auf einem Datenträger sein, etwa ergebnis.tif.</translation>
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
      <source>{parameter} must be at least a millimetre.</source>
      <translation>{parameter} muss mindestens ein Millimeter sein.</translation>
    </message>
    <message>
      <source>{parameter} must be finite and not below {least:g}.</source>
      <translation>{parameter} muss endlich sein und darf nicht unter {least:g} liegen.</translation>
    </message>
    <message>
      <source>{parameter} must be from -180 to 180 degrees.</source>
      <translation>{parameter} muss zwischen -180 und 180 Grad liegen.</translation>
    </message>
    <message>
      <source>{parameter} must be greater than zero.</source>
      <translation>{parameter} muss größer als null sein.</translation>
    </message>
    <message>
      <source>{parameter} must be xmin,xmax,ymin,ymax, each least value below its greatest. Across the antimeridian, let longitudes run on, as in 170,190,-20,-10.</source>
      <translation>{parameter} muss die Form xmin,xmax,ymin,ymax haben, jedes Minimum kleiner als sein Maximum. Zählen Sie die Längengrade über den Antimeridian hinaus weiter, wie in 170,190,-20,-10.</translation>
    </message>
    <message>
      <source>{parameter} needs a value.</source>
      <translation>{parameter} benötigt einen Wert.</translation>
    </message>
    <message>
      <source>{parameter} needs {other}.</source>
      <translation>{parameter} erfordert {other}.</translation>
    </message>
    <message>
      <source>{parameter}: {reason}</source>
      <translation>{parameter}: {reason}</translation>
    </message>
    <message>
      <source>{place} was read as x and y in {crs}.</source>
      <translation>{place} wurde als x und y in {crs} gelesen.</translation>
    </message>
    <message>
      <source>{place}: the ground is at {height}.</source>
      <translation>{place}: Das Gelände liegt auf {height}.</translation>
    </message>
    <message>
      <source>{satellite} cannot be received: its elevation is {elevation}, below the horizon.</source>
      <translation>{satellite} ist nicht zu empfangen: Mit einer Elevation von {elevation} steht er unter dem Horizont.</translation>
    </message>
    <message>
      <source>{share} of its radius</source>
      <translation>{share} ihres Radius</translation>
    </message>
    <message>
      <source>{subject}: no row can be used. {causes}</source>
      <translation>{subject}: Keine Zeile ist brauchbar. {causes}</translation>
    </message>
    <message>
      <source>{subject}: unusable rows. {cause}</source>
      <translation>{subject}: unbrauchbare Zeilen. {cause}</translation>
    </message>
  </context>
</TS>
