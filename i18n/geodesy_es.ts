<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <!-- Machine-translated. -->
  <context>
    <name>Geodesy</name>
    <message>
      <source>'cross', 'touch' at the end of a path, or 'overlap' at either end of a shared stretch.</source>
      <translation>'cross' en un cruce, 'touch' en el extremo de una trayectoria u 'overlap' en cada extremo de un tramo común.</translation>
    </message>
    <message>
      <source>'{cell}' looks like a reference in MGRS, UTM or Maidenhead. If it is one, name its column as the x column (X_FIELD), and leave the y column empty.</source>
      <translation>'{cell}' parece una referencia MGRS, UTM o Maidenhead. Si lo es, indique su columna como columna x (X_FIELD) y deje vacía la columna y.</translation>
    </message>
    <message>
      <source>'{cell}' looks like a reference in {system}, which this tool does not read. Convert it to latitude and longitude, or to a column each for the full easting and northing.</source>
      <translation>'{cell}' parece una referencia en {system}, que esta herramienta no lee. Conviértala en latitud y longitud, o en coordenadas este y norte completas, cada una en su columna.</translation>
    </message>
    <message>
      <source>'{column}' gives EPSG:{code} in line {line}, but the chosen CRS was used.</source>
      <translation>'{column}' indica EPSG:{code} en la línea {line}, pero se usó el SRC elegido.</translation>
    </message>
    <message>
      <source>'{column}' gives EPSG:{code} in line {line}, which is not the chosen CRS. Choose that CRS, and read each CRS from a file of its own. To ignore the column, name the x and y columns.</source>
      <translation>'{column}' indica EPSG:{code} en la línea {line}, que no es el SRC elegido. Elija ese SRC y lea cada SRC de un archivo propio. Para ignorar la columna, indique las columnas x e y.</translation>
    </message>
    <message>
      <source>'{column}' gives the zone {zone} in line {line}, which is not that of the CRS. Choose that zone's CRS, or EPSG:4326 to read each row in its own UTM zone. If the column means something else, rename it.</source>
      <translation>'{column}' indica el huso {zone} en la línea {line}, que no es el del SRC. Elija el SRC de ese huso, o EPSG:4326 para leer cada fila en su propio huso UTM. Si la columna significa otra cosa, cámbiele el nombre.</translation>
    </message>
    <message>
      <source>'{column}' gives zones without a band or a hemisphere. Add these, as in 32U or 32 north, or in a column 'hemisphere'. If all rows lie in one zone, choose its CRS instead.</source>
      <translation>'{column}' indica husos sin banda ni hemisferio. Añádalos, como en 32U o 32 norte, o en una columna 'hemisferio'. Si todas las filas están en un mismo huso, elija el SRC de ese huso.</translation>
    </message>
    <message>
      <source>'{column}' has {zone} in line {line}. If that is a zone, it is not that of the CRS.</source>
      <translation>'{column}' tiene {zone} en la línea {line}. Si es un huso, no es el del SRC.</translation>
    </message>
    <message>
      <source>'{column}' looks like a part of '{coordinate}', but was not read as one. Check the points.</source>
      <translation>'{column}' parece una parte de '{coordinate}', pero no se leyó como tal. Compruebe los puntos.</translation>
    </message>
    <message>
      <source>'{column}' names grid squares, as in MGRS or the British National Grid, and the coordinates count from their corners. Convert them to full eastings and northings.</source>
      <translation>'{column}' nombra cuadrados de cuadrícula, como en MGRS o la British National Grid, y las coordenadas se cuentan desde sus esquinas. Conviértalas en coordenadas este y norte completas.</translation>
    </message>
    <message>
      <source>'{column}' names the datum {datum} in line {line}, but that of the chosen CRS was used. Such points may be hundreds of metres off.</source>
      <translation>'{column}' indica el datum {datum} en la línea {line}, pero se usó el del SRC elegido. Esos puntos pueden quedar desplazados cientos de metros.</translation>
    </message>
    <message>
      <source>'{dataset}' had no CRS, and now takes the result's from '{file}'. If its CRS is another, rename it.</source>
      <translation>'{dataset}' no tenía SRC y ahora toma el del resultado de '{file}'. Si su SRC es otro, cámbiele el nombre.</translation>
    </message>
    <message>
      <source>'{default}' is your own style, and stays. The result's is in '{file}'.</source>
      <translation>'{default}' es un estilo creado por usted, y se conserva. El del resultado está en '{file}'.</translation>
    </message>
    <message>
      <source>'{encoding}' is not a known encoding.</source>
      <translation>'{encoding}' no es una codificación conocida.</translation>
    </message>
    <message>
      <source>'{field}' is empty in the feature with id {id}.</source>
      <translation>El campo '{field}' está vacío en el objeto con ID {id}.</translation>
    </message>
    <message>
      <source>'{file}' belongs to a shapefile, so the result's CRS is not recorded. Assign it after loading, or choose another name.</source>
      <translation>'{file}' pertenece a un shapefile, así que el SRC del resultado no se guarda. Asígnelo tras cargarlo o elija otro nombre.</translation>
    </message>
    <message>
      <source>'{file}' cannot be opened as an XLSX or ODS workbook, or is empty.</source>
      <translation>'{file}' no se puede abrir como libro XLSX u ODS, o está vacío.</translation>
    </message>
    <message>
      <source>'{file}' could be neither replaced nor put back. The missing files, old and new, are in '{folder}'.</source>
      <translation>No se pudo reemplazar ni restaurar '{file}'. Los archivos que faltan, antiguos y nuevos, están en '{folder}'.</translation>
    </message>
    <message>
      <source>'{file}' could not be replaced: {reason}. Close it in the program that has it open. The new result was saved as '{kept}'.</source>
      <translation>No se pudo reemplazar '{file}': {reason}. Ciérrelo en el programa que lo tiene abierto. El nuevo resultado se guardó como '{kept}'.</translation>
    </message>
    <message>
      <source>'{file}' has no coordinates in these columns, counted from 1: {names}.</source>
      <translation>'{file}' no tiene coordenadas en estas columnas, contadas desde 1: {names}.</translation>
    </message>
    <message>
      <source>'{file}' has no header row that names two coordinate columns, such as lon and lat, or x and y. Name the x and y columns, or give their numbers, counted from 1. If one column holds both coordinates, as in 52.23, 21.01, the x column (X_FIELD) alone will do.</source>
      <translation>'{file}' no tiene una fila de encabezado que nombre dos columnas de coordenadas, como lon y lat, o x e y. Indique las columnas x e y por su título o por su número, contando desde 1. Si una columna contiene ambas coordenadas, como en 52,23 21,01, basta con la columna x (X_FIELD).</translation>
    </message>
    <message>
      <source>'{file}' has no header row with both coordinates: {names}.</source>
      <translation>'{file}' no tiene una fila de encabezado con ambas coordenadas: {names}.</translation>
    </message>
    <message>
      <source>'{file}' is a folder. Choose another name.</source>
      <translation>'{file}' es una carpeta. Elija otro nombre.</translation>
    </message>
    <message>
      <source>'{file}' is locked by a program that is writing to it. Save or close it there.</source>
      <translation>'{file}' está bloqueado por un programa que escribe en él. Guárdelo o ciérrelo allí.</translation>
    </message>
    <message>
      <source>'{file}' is open in a program, so it cannot be replaced. Close it there, or choose another name.</source>
      <translation>'{file}' está abierto en un programa, así que no se puede reemplazar. Ciérrelo allí, o elija otro nombre.</translation>
    </message>
    <message>
      <source>'{file}' is read-only. Choose another name, or allow writing to it.</source>
      <translation>'{file}' es de solo lectura. Elija otro nombre, o permita escribir en él.</translation>
    </message>
    <message>
      <source>'{file}' names no raster format. End the name with .tif for a GeoTIFF.</source>
      <translation>'{file}' no indica ningún formato ráster. Termine el nombre en .tif para obtener un GeoTIFF.</translation>
    </message>
    <message>
      <source>'{layer}' changed while it was read. Run the tool on a copy of it.</source>
      <translation>'{layer}' cambió mientras se leía. Ejecute la herramienta sobre una copia.</translation>
    </message>
    <message>
      <source>'{layer}' declares {count} features, but only {read} could be read. It may be damaged.</source>
      <translation>'{layer}' declara {count} objetos, pero solo se han podido leer {read}. Puede que la capa esté dañada.</translation>
    </message>
    <message>
      <source>'{layer}' has no CRS. Assign the one that its coordinates are in.</source>
      <translation>'{layer}' no tiene SRC. Asígnele aquel en el que están sus coordenadas.</translation>
    </message>
    <message>
      <source>'{layer}' has no CRS. Assign the one that its coordinates are in: EPSG:4326 for GPS degrees.</source>
      <translation>'{layer}' no tiene SRC. Asígnele aquel en el que están sus coordenadas: EPSG:4326 para grados de GPS.</translation>
    </message>
    <message>
      <source>'{layer}' has no features to work on.</source>
      <translation>'{layer}' no tiene objetos que procesar.</translation>
    </message>
    <message>
      <source>'{layer}' has no features, so nothing has a neighbour.</source>
      <translation>'{layer}' no tiene objetos, así que ninguno tiene vecino.</translation>
    </message>
    <message>
      <source>'{layer}' has no field '{field}'. Its fields are: {fields}.</source>
      <translation>'{layer}' no tiene el campo '{field}'. Sus campos son: {fields}.</translation>
    </message>
    <message>
      <source>'{layer}' has no place on its map. Georeference it first.</source>
      <translation>'{layer}' no tiene ubicación en su mapa. Georreferencie antes la capa.</translation>
    </message>
    <message>
      <source>'{layer}' has no points to start from. Choose the start's columns in {x} and {y}.</source>
      <translation>'{layer}' no tiene puntos de partida. Elija las columnas del inicio en {x} y en {y}.</translation>
    </message>
    <message>
      <source>'{layer}' has several bands, as a picture has. The first was taken for heights.</source>
      <translation>'{layer}' tiene varias bandas, como una imagen. Se tomó la primera como alturas.</translation>
    </message>
    <message>
      <source>'{layer}' holds points, but {parameter} needs lines or polygons. To join points, use the tool 'Points to path' first.</source>
      <translation>'{layer}' contiene puntos, pero {parameter} necesita líneas o polígonos. Para unir los puntos, use antes la herramienta 'Puntos a ruta'.</translation>
    </message>
    <message>
      <source>'{layer}' holds several rasters. Load the one with the heights.</source>
      <translation>'{layer}' contiene varios rásteres. Cargue el que tiene las alturas.</translation>
    </message>
    <message>
      <source>'{layer}' is a result of this toolbox, such as a viewshed, and holds no heights of the ground. Choose the elevation model as {parameter}.</source>
      <translation>'{layer}' es un resultado de estas herramientas, como una cuenca visual, y no contiene alturas del suelo. Elija el modelo de elevación como {parameter}.</translation>
    </message>
    <message>
      <source>'{layer}' is a table without geometry. Make points from it first, with the tool 'Points from a coordinate file' (geodesy:importcoordinates).</source>
      <translation>'{layer}' es una tabla sin geometría. Cree primero puntos a partir de ella con la herramienta 'Puntos a partir de un archivo de coordenadas' (geodesy:importcoordinates).</translation>
    </message>
    <message>
      <source>'{layer}' is not a raster file. Export its heights as a GeoTIFF first.</source>
      <translation>'{layer}' no es un archivo ráster. Exporte antes sus alturas como GeoTIFF.</translation>
    </message>
    <message>
      <source>'{layer}' rises to {height}, which is above Mount Everest. Check {parameter} and the band's scale.</source>
      <translation>'{layer}' llega a {height}, más que el Everest. Compruebe {parameter} y la escala de la banda.</translation>
    </message>
    <message>
      <source>'{layer}' says that its heights are in '{unit}'. Check {parameter}.</source>
      <translation>'{layer}' indica que sus alturas están en '{unit}'. Compruebe {parameter}.</translation>
    </message>
    <message>
      <source>'{layer}' was removed during the run.</source>
      <translation>'{layer}' se eliminó durante la ejecución.</translation>
    </message>
    <message>
      <source>'{name}' and the coordinates beside it are no UTM reference</source>
      <translation>'{name}' y las coordenadas contiguas no forman una referencia UTM</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as a date, such as 2026-07-01</source>
      <translation>'{name}' no se puede leer como una fecha, como 2026-07-01</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as a number, such as 1234.5</source>
      <translation>'{name}' no se puede leer como un número, como 1234,5</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as a number, such as 512345.6</source>
      <translation>'{name}' no se puede leer como un número, como 512345,6</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as a time, such as 2026-07-01T12:30:00Z</source>
      <translation>'{name}' no se puede leer como fecha y hora, como 2026-07-01T12:30:00Z</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as an angle of this kind, such as 45.5 or 45°30'</source>
      <translation>'{name}' no se puede leer como un ángulo de este tipo, como 45,5 o 45°30'</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as an angle of this kind, such as {examples}</source>
      <translation>'{name}' no se puede leer como un ángulo de este tipo, como {examples}</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as two coordinates, such as {examples}</source>
      <translation>'{name}' no se puede leer como dos coordenadas, como {examples}</translation>
    </message>
    <message>
      <source>'{name}' has a number that does not fit {parameter}</source>
      <translation>'{name}' tiene un número que no concuerda con {parameter}</translation>
    </message>
    <message>
      <source>'{name}' has a value like 1,500, and its comma was read as the decimal mark</source>
      <translation>'{name}' tiene un valor como 1,500, y su coma se ha leído como separador decimal</translation>
    </message>
    <message>
      <source>'{name}' has an O, which is east in German but west in Spanish, French, Portuguese and Italian; write E or W</source>
      <translation>'{name}' tiene una O, que es este en alemán, pero oeste en español, francés, portugués e italiano; escriba E o W</translation>
    </message>
    <message>
      <source>'{name}' has cells with both a minus and S or W, which were read as south or west.</source>
      <translation>'{name}' tiene celdas con un signo menos y además S o W, que se leyeron como sur u oeste.</translation>
    </message>
    <message>
      <source>'{name}' has decimal commas, so '{text}' can be read in two ways. Write {thousands} or {decimals}.</source>
      <translation>'{name}' usa comas decimales, así que '{text}' puede leerse de dos maneras. Escriba {thousands} o {decimals}.</translation>
    </message>
    <message>
      <source>'{name}' has no dates, and '{other}' has several days. To keep the days apart, set {parameter} to '{other}'.</source>
      <translation>'{name}' no tiene fechas, y '{other}' tiene varios días. Para separar los días, establezca {parameter} en '{other}'.</translation>
    </message>
    <message>
      <source>'{name}' has the day first in '{one}', but the month first in '{other}'. Correct the dates, or set {parameter} to leave out those that do not fit.</source>
      <translation>'{name}' tiene primero el día en '{one}', pero primero el mes en '{other}'. Corrija las fechas, o indique {parameter} para omitir las que no encajen.</translation>
    </message>
    <message>
      <source>'{name}' has {count} different values, but all points were joined into one track. If they are separate tracks, set {parameter} to '{name}'.</source>
      <translation>'{name}' tiene {count} valores distintos, pero todos los puntos se unieron en un solo recorrido. Si son recorridos separados, establezca {parameter} en '{name}'.</translation>
    </message>
    <message>
      <source>'{name}' is empty</source>
      <translation>el valor de '{name}' está vacío</translation>
    </message>
    <message>
      <source>'{name}' is in degrees, but the CRS is not</source>
      <translation>'{name}' está en grados, pero el SRC no</translation>
    </message>
    <message>
      <source>'{name}' is negative</source>
      <translation>'{name}' es negativo</translation>
    </message>
    <message>
      <source>'{name}' is not above zero</source>
      <translation>'{name}' no es mayor que cero</translation>
    </message>
    <message>
      <source>'{name}' is not packed like the other coordinate, as in 0030N 00130W; zeros may be lost</source>
      <translation>'{name}' no tiene el mismo formato compacto que la otra coordenada, como en 0030N 00130W; pueden faltar ceros</translation>
    </message>
    <message>
      <source>'{name}' is too large for seconds since 1970, and was read as milliseconds</source>
      <translation>'{name}' es demasiado grande para ser segundos desde 1970, y se leyó como milisegundos</translation>
    </message>
    <message>
      <source>'{name}' is too small or too large to calculate with</source>
      <translation>'{name}' es demasiado pequeño o demasiado grande para el cálculo</translation>
    </message>
    <message>
      <source>'{name}' says '{unit}', but its numbers were read in another unit. Check {parameter}.</source>
      <translation>'{name}' indica '{unit}', pero sus números se leyeron en otra unidad. Compruebe {parameter}.</translation>
    </message>
    <message>
      <source>'{name}' says that its points are in EPSG:{code}. Choose that CRS.</source>
      <translation>'{name}' indica que sus puntos están en EPSG:{code}. Elija ese SRC.</translation>
    </message>
    <message>
      <source>'{name}' stays text because of '{cell}' in line {line}.</source>
      <translation>'{name}' se mantiene como texto debido a '{cell}' en la línea {line}.</translation>
    </message>
    <message>
      <source>'{name}' stays text because of '{cell}' in line {line}. If that stands for an empty cell, list it under Words for an empty cell (NULL_VALUES).</source>
      <translation>'{name}' se mantiene como texto debido a '{cell}' en la línea {line}. Si eso representa una celda vacía, añádalo a Textos que indican celda vacía (NULL_VALUES).</translation>
    </message>
    <message>
      <source>'{name}' stays text, since numbers like 1{mark}500 could be 1.5 or 1500.</source>
      <translation>'{name}' se mantiene como texto, ya que números como 1{mark}500 pueden ser 1,5 o 1500.</translation>
    </message>
    <message>
      <source>'{name}' was read as decimal degrees, though its title says '{unit}'.</source>
      <translation>'{name}' se leyó como grados decimales, aunque su título dice '{unit}'.</translation>
    </message>
    <message>
      <source>'{name}' was read with the latitude first, as is the custom. If that is wrong, set the order.</source>
      <translation>'{name}' se leyó con la latitud primero, como es costumbre. Si no es así, indique el orden.</translation>
    </message>
    <message>
      <source>'{name}' was read with x first, as is the custom. If that is wrong, set the order.</source>
      <translation>'{name}' se leyó con x primero, como es costumbre. Si no es así, indique el orden.</translation>
    </message>
    <message>
      <source>'{output}' already holds the new result.</source>
      <translation>'{output}' ya contiene el nuevo resultado.</translation>
    </message>
    <message>
      <source>'{text}' can be read in two ways. Write {thousands} or {decimals}.</source>
      <translation>'{text}' se puede leer de dos maneras. Escriba {thousands} o {decimals}.</translation>
    </message>
    <message>
      <source>'{text}' cannot be read as a bearing or a distance.</source>
      <translation>'{text}' no puede leerse como rumbo ni como distancia.</translation>
    </message>
    <message>
      <source>'{text}' cannot be read as a distance, such as 120.5 or 120.5 ft.</source>
      <translation>'{text}' no se puede leer como una distancia, como 120,5 o 120,5 m.</translation>
    </message>
    <message>
      <source>'{text}' cannot be read as a latitude and a longitude. Write it like 51.47N 0.46W, or like 51.47, -0.46.</source>
      <translation>'{text}' no se puede leer como latitud y longitud. Escríbalo como 51,47N 0,46W o como 51,47; -0,46.</translation>
    </message>
    <message>
      <source>'{text}' cannot be read as an angle of this kind. Write it like one of these: {examples}</source>
      <translation>'{text}' no se puede leer como un ángulo de este tipo. Escríbalo como uno de estos: {examples}</translation>
    </message>
    <message>
      <source>'{text}' cannot be read: O is east in German, but west in Spanish, French, Portuguese and Italian. Write E or W, or the whole word.</source>
      <translation>'{text}' no se puede leer: O es este en alemán, pero oeste en español, francés, portugués e italiano. Escriba E o W, o la palabra completa.</translation>
    </message>
    <message>
      <source>'{text}' contradicts the direction that its figures give.</source>
      <translation>'{text}' contradice la dirección que dan sus cifras.</translation>
    </message>
    <message>
      <source>'{text}' could be in degrees or in gons. Write ° or gon.</source>
      <translation>'{text}' podría estar en grados o en gones. Escriba ° o gon.</translation>
    </message>
    <message>
      <source>'{text}' counts from true north. Check {parameter}.</source>
      <translation>'{text}' se mide desde el norte verdadero. Compruebe {parameter}.</translation>
    </message>
    <message>
      <source>'{text}' does not say which number is the latitude, and was read as {place}. Add N or S and E or W to be sure.</source>
      <translation>'{text}' no dice qué número es la latitud, y se leyó como {place}. Añada N o S y E o W para asegurarse.</translation>
    </message>
    <message>
      <source>'{text}' has both a minus and S or W, which was read as south or west.</source>
      <translation>'{text}' tiene a la vez un signo menos y S o W, y se leyó como sur u oeste.</translation>
    </message>
    <message>
      <source>'{text}' has the zone {zone}, but zones run from 1 to 60.</source>
      <translation>'{text}' tiene el huso {zone}, pero los husos van del 1 al 60.</translation>
    </message>
    <message>
      <source>'{text}' is a Maidenhead square of about {width} m by {height} m. Its centre was used.</source>
      <translation>'{text}' es un cuadrado Maidenhead de unos {width} m por {height} m. Se usó su centro.</translation>
    </message>
    <message>
      <source>'{text}' is an MGRS square of {side} m by {side} m on WGS 84. Its centre was used.</source>
      <translation>'{text}' es un cuadrado MGRS de {side} m por {side} m en WGS 84. Se usó su centro.</translation>
    </message>
    <message>
      <source>'{text}' is no MGRS reference: its easting and northing need the same number of digits, usually five.</source>
      <translation>'{text}' no es una referencia MGRS: sus coordenadas este y norte deben tener el mismo número de cifras, normalmente cinco.</translation>
    </message>
    <message>
      <source>'{text}' is no MGRS reference: the band after a zone is a letter from C to X, without I and O.</source>
      <translation>'{text}' no es una referencia MGRS: la banda que sigue al huso es una letra de la C a la X, salvo I y O.</translation>
    </message>
    <message>
      <source>'{text}' is no MGRS reference: the letters of a square in this zone are one of {columns}, then one of {rows}.</source>
      <translation>'{text}' no es una referencia MGRS: en este huso, la primera letra de un cuadrado es una de {columns}, y la segunda, una de {rows}.</translation>
    </message>
    <message>
      <source>'{text}' is no MGRS reference: the square {square} does not lie in the band {band}.</source>
      <translation>'{text}' no es una referencia MGRS: el cuadrado {square} no está en la banda {band}.</translation>
    </message>
    <message>
      <source>'{text}' is no Maidenhead locator: it needs from two to six whole pairs.</source>
      <translation>'{text}' no es un localizador Maidenhead: debe tener de dos a seis pares completos.</translation>
    </message>
    <message>
      <source>'{text}' is no Maidenhead locator: the letters of the pair {pair} must be from A to {last}.</source>
      <translation>'{text}' no es un localizador Maidenhead: las letras del par {pair} deben ir de la A a la {last}.</translation>
    </message>
    <message>
      <source>'{text}' is no UTM reference: its northing does not lie in the band {band}.</source>
      <translation>'{text}' no es una referencia UTM: su coordenada norte no está en la banda {band}.</translation>
    </message>
    <message>
      <source>'{text}' is no UTM reference: its northing lies beyond the grid.</source>
      <translation>'{text}' no es una referencia UTM: su coordenada norte queda fuera de la cuadrícula.</translation>
    </message>
    <message>
      <source>'{text}' is no UTM reference: its zone needs a band from C to X without I and O, as in 32U, or a hemisphere, as in 32 north.</source>
      <translation>'{text}' no es una referencia UTM: el huso necesita una banda de la C a la X, salvo I y O, como en 32U, o un hemisferio, como en 32 norte.</translation>
    </message>
    <message>
      <source>'{text}' is no UTM reference: the easting comes first, and has six digits.</source>
      <translation>'{text}' no es una referencia UTM: la coordenada este va primero y tiene seis cifras.</translation>
    </message>
    <message>
      <source>'{text}' is no exact bearing. Write one such as S 45°30' E.</source>
      <translation>'{text}' no es un rumbo exacto. Escriba uno como S 45°30' E.</translation>
    </message>
    <message>
      <source>'{text}' is not a number. Write it like 1234.5, without a unit.</source>
      <translation>'{text}' no es un número. Escríbalo como 1234,5, sin unidad.</translation>
    </message>
    <message>
      <source>'{text}' may belong to a leg of its own, or only describe a place. Put 'thence' before a leg, and anything else in parentheses.</source>
      <translation>'{text}' puede pertenecer a un tramo propio o solo describir un lugar. Ponga 'thence' delante de un tramo y lo demás entre paréntesis.</translation>
    </message>
    <message>
      <source>'{text}' was read as UTM on WGS 84, in the northern hemisphere.</source>
      <translation>'{text}' se leyó como UTM en WGS 84, en el hemisferio norte.</translation>
    </message>
    <message>
      <source>'{text}' was read as UTM on WGS 84, in the southern hemisphere.</source>
      <translation>'{text}' se leyó como UTM en WGS 84, en el hemisferio sur.</translation>
    </message>
    <message>
      <source>'{text}' was taken to be at {position}. If that is only its name, add its longitude: Astra 2E 28.2E.</source>
      <translation>Se supuso que '{text}' está en {position}. Si eso es solo su nombre, añada su longitud: Astra 2E 28,2E.</translation>
    </message>
    <message>
      <source>'{x}' and '{y}' look like degrees, but the CRS is projected. Check the CRS.</source>
      <translation>'{x}' e '{y}' parecen grados, pero el SRC es proyectado. Compruebe el SRC.</translation>
    </message>
    <message>
      <source>'{x}' and '{y}' say '{unit}', but were read in the unit of the CRS. Check the CRS.</source>
      <translation>'{x}' e '{y}' indican '{unit}', pero se leyeron en la unidad del SRC. Compruebe el SRC.</translation>
    </message>
    <message>
      <source>'{x}' and '{y}' were read as packed degrees. If they are seconds of arc, end their titles in 'sec'.</source>
      <translation>'{x}' e '{y}' se leyeron como grados en formato compacto. Si son segundos de arco, termine sus títulos en 'sec'.</translation>
    </message>
    <message>
      <source>'{x}' and '{y}' were read as seconds of arc.</source>
      <translation>'{x}' e '{y}' se leyeron como segundos de arco.</translation>
    </message>
    <message>
      <source>'{x}' sounds like degrees, but the CRS is projected. Check the CRS.</source>
      <translation>El nombre '{x}' sugiere grados, pero el SRC es proyectado. Compruebe el SRC.</translation>
    </message>
    <message>
      <source>(-60 50, 60 50) crosses the Greenwich meridian at latitude 67.266734, not at 50.</source>
      <translation>(-60 50, 60 50) cruza el meridiano de Greenwich en la latitud 67,266734, no en la 50.</translation>
    </message>
    <message>
      <source>(0 0, 1 0) in pieces of 50 km gives three, of 50, 50 and 11.319 km.</source>
      <translation>(0 0, 1 0) en tramos de 50 km da tres, de 50, 50 y 11,319 km.</translation>
    </message>
    <message>
      <source>(0 0, 1 0) with a point every 50 km gives four, at 0, 50, 100 and 111.319 km.</source>
      <translation>(0 0, 1 0) con un punto cada 50 km da cuatro, a 0, 50, 100 y 111,319 km.</translation>
    </message>
    <message>
      <source>(179.5 0) is within 112 km of (-179.5 0), across the antimeridian.</source>
      <translation>(179.5 0) está a menos de 112 km de (-179.5 0), a través del antimeridiano.</translation>
    </message>
    <message>
      <source>(5.5 52) is 23767.724 m from the line (5 52, 6 51.4), on its left.</source>
      <translation>(5.5 52) está a 23767,724 m de la línea (5 52, 6 51.4), a su izquierda.</translation>
    </message>
    <message>
      <source>(the given declination of {angle}, and no model)</source>
      <translation>(la declinación indicada de {angle}, sin modelo)</translation>
    </message>
    <message>
      <source>({x}, {y}) is not a place in {crs}.</source>
      <translation>({x}, {y}) no es un lugar en {crs}.</translation>
    </message>
    <message>
      <source>({x}, {y}) is not a place in {crs}. If it is in another CRS, give that one as the argument crs.</source>
      <translation>({x}, {y}) no es un lugar en {crs}. Si está en otro SRC, indíquelo en el argumento crs.</translation>
    </message>
    <message>
      <source>1 for the nearest target, if only the nearest are kept.</source>
      <translation>1 para el objetivo más cercano, si solo se conservan los más cercanos.</translation>
    </message>
    <message>
      <source>1 for the nearest target.</source>
      <translation>1 para el objetivo más cercano.</translation>
    </message>
    <message>
      <source>1 km when not set.</source>
      <translation>1 km si no se indica.</translation>
    </message>
    <message>
      <source>1 row: {cause} (id: {ids}).</source>
      <translation>1 fila: {cause} (ID: {ids}).</translation>
    </message>
    <message>
      <source>1, and counting on where a group has several equally good places.</source>
      <translation>1, y los números siguientes si un grupo tiene varios lugares igual de buenos.</translation>
    </message>
    <message>
      <source>1/f of the custom Earth model, or 0 for a sphere.</source>
      <translation>1/f del modelo terrestre personalizado, o 0 para una esfera.</translation>
    </message>
    <message>
      <source>1000 km from (-117 33) at azimuth 90, the geodesic ends at (-106.335956 32.543517).</source>
      <translation>a 1000 km de (-117 33) con azimut 90, la geodésica termina en (-106.335956 32.543517).</translation>
    </message>
    <message>
      <source>200 nautical miles around Iceland are one polygon, with its outline true to 370 m.</source>
      <translation>200 millas náuticas alrededor de Islandia dan un polígono, con un contorno exacto a 370 m.</translation>
    </message>
    <message>
      <source>A border, as drawn straight in the output's CRS, is nowhere further than this from the true one. A thousandth of the distance to the site when not set.</source>
      <translation>Un límite, dibujado recto en el SRC de salida, no se aparta en ningún punto más que esto del verdadero. Si no se indica, una milésima de la distancia al sitio.</translation>
    </message>
    <message>
      <source>A centroid for each part</source>
      <translation>Un centroide por cada parte</translation>
    </message>
    <message>
      <source>A curve has no call of its own. Put 'thence' before that curve.</source>
      <translation>Una curva no tiene un lindero propio. Ponga 'thence' delante de esa curva.</translation>
    </message>
    <message>
      <source>A curve needs two of radius, arc length, central angle and chord, within one circle.</source>
      <translation>Una curva necesita dos datos entre radio, longitud de arco, ángulo central y cuerda, sin superar un círculo.</translation>
    </message>
    <message>
      <source>A direction finder takes them towards the target, and a navigator towards the stations.</source>
      <translation>Un radiogoniómetro las toma hacia el objetivo, y un navegante, hacia las estaciones.</translation>
    </message>
    <message>
      <source>A file, a database table or a temporary layer. It may not be one of the inputs.</source>
      <translation>Un archivo, una tabla de base de datos o una capa temporal. No puede ser una de las entradas.</translation>
    </message>
    <message>
      <source>A foot is taken as 0.3048 m, in chains and rods too. For US survey feet, choose them in {parameter}.</source>
      <translation>Se toma el pie de 0,3048 m, también en cadenas (chains) y pértigas (rods). Para usar pies topográficos de EE. UU., elíjalos en {parameter}.</translation>
    </message>
    <message>
      <source>A geodesic is the shortest path: the great circle on a sphere. A rhumb line keeps one azimuth.</source>
      <translation>Una geodésica es la trayectoria más corta: el círculo máximo en una esfera. Una loxodrómica mantiene un azimut constante.</translation>
    </message>
    <message>
      <source>A geometry is needed, such as $geometry.</source>
      <translation>Se necesita una geometría, como $geometry.</translation>
    </message>
    <message>
      <source>A line for each leg</source>
      <translation>Una línea por tramo</translation>
    </message>
    <message>
      <source>A line for each pair of neighbours.</source>
      <translation>Una línea por cada par de vecinos.</translation>
    </message>
    <message>
      <source>A line for each track</source>
      <translation>Una línea por recorrido</translation>
    </message>
    <message>
      <source>A line or a polygon is needed, such as $geometry in a layer of lines.</source>
      <translation>Se necesita una línea o un polígono, como $geometry en una capa de líneas.</translation>
    </message>
    <message>
      <source>A link for each segment</source>
      <translation>Un enlace por segmento</translation>
    </message>
    <message>
      <source>A longer one starts a new track.</source>
      <translation>Una pausa más larga inicia un nuevo recorrido.</translation>
    </message>
    <message>
      <source>A named table can be written only into a GeoPackage, a SQLite file or a database.</source>
      <translation>Una tabla con nombre solo se puede escribir en un GeoPackage, un archivo SQLite o una base de datos.</translation>
    </message>
    <message>
      <source>A nearest point may lie about {length} further along or back on its edge, which is followed as drawn. The distance is not affected.</source>
      <translation>El punto más cercano puede estar desplazado unos {length} a lo largo de su arista, que se sigue como se dibuja. La distancia no se ve afectada.</translation>
    </message>
    <message>
      <source>A negative one goes backwards.</source>
      <translation>Con una distancia negativa se retrocede.</translation>
    </message>
    <message>
      <source>A number of the reference features, which is summed.</source>
      <translation>Un número de los objetos de referencia, que se suma.</translation>
    </message>
    <message>
      <source>A page with a chart of ground, ray and Fresnel zone for the first 100 links.</source>
      <translation>Una página con un gráfico del suelo, el rayo y la zona de Fresnel para los primeros 100 enlaces.</translation>
    </message>
    <message>
      <source>A page with a chart of ground, ray and Fresnel zone.</source>
      <translation>Una página con un gráfico del suelo, el rayo y la zona de Fresnel.</translation>
    </message>
    <message>
      <source>A polygon for each position that has an ellipse, with the same fields.</source>
      <translation>Un polígono por cada posición que tiene elipse, con los mismos campos.</translation>
    </message>
    <message>
      <source>A raster of heights in any CRS, in the height units. A surface model adds trees and buildings.</source>
      <translation>Un ráster de alturas en cualquier SRC, en las unidades de altura. Un modelo de superficie añade árboles y edificios.</translation>
    </message>
    <message>
      <source>A raster whose CRS and cells are used, instead of the next three settings.</source>
      <translation>Un ráster cuyo SRC y cuyas celdas se usan en lugar de los tres parámetros siguientes.</translation>
    </message>
    <message>
      <source>A single point is needed. For other geometries, use their centroid or start point.</source>
      <translation>Se necesita un único punto. Para otras geometrías, use su centroide o su punto inicial.</translation>
    </message>
    <message>
      <source>A table cannot be called '{table}'. Choose a name without |, that does not begin with gpkg_, rtree_ or sqlite_.</source>
      <translation>Una tabla no puede llamarse '{table}'. Elija un nombre sin |, que no empiece por gpkg_, rtree_ ni sqlite_.</translation>
    </message>
    <message>
      <source>A table or point layer of satellites, used instead of the single longitude.</source>
      <translation>Una tabla o capa de puntos de satélites, que se usa en lugar de la longitud única.</translation>
    </message>
    <message>
      <source>A target {height} above the ground is seen on {area}.</source>
      <translation>Un objetivo a {height} sobre el suelo es visible en un área de {area}.</translation>
    </message>
    <message>
      <source>Above the ellipsoid, in the height units. Otherwise Z, otherwise 0.</source>
      <translation>Sobre el elipsoide, en las unidades de altura. Si no, Z; si no, 0.</translation>
    </message>
    <message>
      <source>Above the ellipsoid, to which distances are reduced from there.</source>
      <translation>Sobre el elipsoide, al que se reducen las distancias desde esa altura.</translation>
    </message>
    <message>
      <source>Above the ellipsoid. It is not used with a terrain.</source>
      <translation>Sobre el elipsoide. No se usa con un terreno.</translation>
    </message>
    <message>
      <source>Above the ground.</source>
      <translation>Sobre el suelo.</translation>
    </message>
    <message>
      <source>Add to the current selection</source>
      <translation>Añadir a la selección actual</translation>
    </message>
    <message>
      <source>Adds a point at the end, unless one is there.</source>
      <translation>Añade un punto al final, salvo que ya haya uno.</translation>
    </message>
    <message>
      <source>Adds only the vertices needed to keep the line, drawn straight in the output's CRS, within this distance of the true path. If a segment length is set too, both hold.</source>
      <translation>Añade solo los vértices necesarios para que la línea, dibujada recta en el SRC de la salida, no se aparte más de esta distancia de la trayectoria real. Si también se indica una longitud de segmento, se cumplen ambas.</translation>
    </message>
    <message>
      <source>Adds sites along lines and outlines, at most this far apart.</source>
      <translation>Añade sitios a lo largo de líneas y contornos, como máximo con esta separación.</translation>
    </message>
    <message>
      <source>Adds the distance along the meridian from a latitude, by default the equator, to each point.</source>
      <translation>Añade la distancia a lo largo del meridiano desde una latitud, de forma predeterminada el ecuador, hasta cada punto.</translation>
    </message>
    <message>
      <source>Adds the length and azimuths of lines, and the perimeter and area of polygons.</source>
      <translation>Añade la longitud y los azimuts de las líneas, y el perímetro y el área de los polígonos.</translation>
    </message>
    <message>
      <source>Adds vertices so that lines and polygon edges follow their true paths, and cuts them at the edge of the map. The original vertices are kept, Z and M are interpolated by distance, and a ring encloses its smaller side.</source>
      <translation>Añade vértices para que las líneas y las aristas de los polígonos sigan sus trayectorias reales, y las corta en el borde del mapa. Los vértices originales se conservan, Z y M se interpolan según la distancia y un anillo encierra la menor de las dos regiones que delimita.</translation>
    </message>
    <message>
      <source>Adjustment</source>
      <translation>Compensación</translation>
    </message>
    <message>
      <source>Airports</source>
      <translation>Aeropuertos</translation>
    </message>
    <message>
      <source>All azimuths count from north at the start.</source>
      <translation>Todos los azimuts se cuentan desde el norte del inicio.</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Todos los archivos</translation>
    </message>
    <message>
      <source>All legs as one line, or as a polygon if closed, with length, misclosure, precision and area.</source>
      <translation>Todos los tramos como una línea, o como un polígono si la poligonal es cerrada, con longitud, error de cierre, precisión y área.</translation>
    </message>
    <message>
      <source>All weights are 0, so there is no centre.</source>
      <translation>Todos los pesos son 0, así que no hay centro.</translation>
    </message>
    <message>
      <source>Allocation</source>
      <translation>Asignación</translation>
    </message>
    <message>
      <source>Along the input's path from its start; negative before the start.</source>
      <translation>A lo largo de la trayectoria de entrada, desde su inicio; negativa por detrás de él.</translation>
    </message>
    <message>
      <source>Along the surface, in the distance units. With both fields, a row may leave one empty.</source>
      <translation>Sobre la superficie, en las unidades de distancia. Con ambos campos, una fila puede dejar uno vacío.</translation>
    </message>
    <message>
      <source>Along the surface. A negative distance shrinks polygons.</source>
      <translation>Sobre la superficie. Una distancia negativa reduce los polígonos.</translation>
    </message>
    <message>
      <source>An antenna on the ground has no free Fresnel zone, however high the other one is.</source>
      <translation>Una antena a ras de suelo no tiene libre la zona de Fresnel, por alta que esté la otra.</translation>
    </message>
    <message>
      <source>An orbit radius of {radius:.0f} m is not outside the body, whose radius is {body:.0f} m. Give the distance from the body's centre, in metres.</source>
      <translation>Una órbita de {radius:.0f} m de radio no queda fuera del cuerpo celeste, cuyo radio es de {body:.0f} m. Indique la distancia desde el centro del cuerpo, en metros.</translation>
    </message>
    <message>
      <source>Andoyer-Lambert approximation</source>
      <translation>Aproximación de Andoyer-Lambert</translation>
    </message>
    <message>
      <source>Andrews</source>
      <translation>Andrews</translation>
    </message>
    <message>
      <source>Apparent elevation</source>
      <translation>Elevación aparente</translation>
    </message>
    <message>
      <source>Arc</source>
      <translation>Arco</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Área</translation>
    </message>
    <message>
      <source>As adjusted, from the same north and meridian as those given.</source>
      <translation>Tras la compensación, desde el mismo norte y el mismo meridiano que los rumbos indicados.</translation>
    </message>
    <message>
      <source>As it was written, with any radius.</source>
      <translation>Tal como se escribió, con el radio si lo hay.</translation>
    </message>
    <message>
      <source>As it was written.</source>
      <translation>Tal como se escribió.</translation>
    </message>
    <message>
      <source>As last time, in the advanced parameters: {units}.</source>
      <translation>Como la última vez, en los parámetros avanzados: {units}.</translation>
    </message>
    <message>
      <source>At the fix, from 0 to below half a circle.</source>
      <translation>En la posición, desde 0 hasta menos de media vuelta.</translation>
    </message>
    <message>
      <source>At the known end, towards the computed one.</source>
      <translation>En el punto final conocido, hacia el calculado.</translation>
    </message>
    <message>
      <source>At the start of the leg.</source>
      <translation>Al inicio del tramo.</translation>
    </message>
    <message>
      <source>At the start towards the end, clockwise from north. NULL if they coincide.</source>
      <translation>En el inicio hacia el final, en sentido horario desde el norte. NULL si coinciden.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <source>Automatic takes them for seconds, or beside a date field for a time of day such as 1230.</source>
      <translation>Automático los toma por segundos o, junto a un campo de fecha, por una hora del día como 1230.</translation>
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
      <translation>Error de azimut</translation>
    </message>
    <message>
      <source>Azimuth field</source>
      <translation>Campo de azimut</translation>
    </message>
    <message>
      <source>Azimuth of the major axis</source>
      <translation>Azimut del eje mayor</translation>
    </message>
    <message>
      <source>Azimuth of the misclosure</source>
      <translation>Azimut del error de cierre</translation>
    </message>
    <message>
      <source>Azimuth units</source>
      <translation>Unidades de azimut</translation>
    </message>
    <message>
      <source>Azimuth units: {unit}. North: {north}.</source>
      <translation>Unidades de azimut: {unit}. Norte: {north}.</translation>
    </message>
    <message>
      <source>Azimuth: {angle} from true north.</source>
      <translation>Azimut: {angle} desde el norte verdadero.</translation>
    </message>
    <message>
      <source>Azimuths are NULL where {cause}, as at {place}.</source>
      <translation>Los azimuts son NULL donde {cause}, como en {place}.</translation>
    </message>
    <message>
      <source>Azimuths count from</source>
      <translation>Origen de los azimuts</translation>
    </message>
    <message>
      <source>Back azimuth</source>
      <translation>Azimut inverso</translation>
    </message>
    <message>
      <source>Back horizon</source>
      <translation>Horizonte inverso</translation>
    </message>
    <message>
      <source>Back tilt</source>
      <translation>Inclinación inversa</translation>
    </message>
    <message>
      <source>Beam azimuth</source>
      <translation>Azimut del haz</translation>
    </message>
    <message>
      <source>Beam width</source>
      <translation>Ancho del haz</translation>
    </message>
    <message>
      <source>Bearing intersections</source>
      <translation>Intersecciones de demoras</translation>
    </message>
    <message>
      <source>Bearings</source>
      <translation>Demoras</translation>
    </message>
    <message>
      <source>Bearings were taken from</source>
      <translation>Demoras tomadas desde</translation>
    </message>
    <message>
      <source>Bearings: from the unknown place towards each station.</source>
      <translation>Demoras: desde el lugar desconocido hacia cada estación.</translation>
    </message>
    <message>
      <source>Below the horizon</source>
      <translation>Bajo el horizonte</translation>
    </message>
    <message>
      <source>Between neighbours. The limit is included.</source>
      <translation>Entre vecinos. El límite está incluido.</translation>
    </message>
    <message>
      <source>Between the two paths, from 0 to 90 degrees.</source>
      <translation>Entre las dos trayectorias, de 0 a 90 grados.</translation>
    </message>
    <message>
      <source>Blocked</source>
      <translation>Obstruido</translation>
    </message>
    <message>
      <source>Blocked: the ground rises {height} above the line of {length}, at {distance} from the start.</source>
      <translation>Obstruido: el suelo se eleva {height} sobre la línea de {length}, a {distance} del inicio.</translation>
    </message>
    <message>
      <source>Both layers are the same, so a feature is not its own neighbour.</source>
      <translation>Las dos capas son la misma, así que un objeto no es su propio vecino.</translation>
    </message>
    <message>
      <source>Both layers are the same, so lines also meet themselves, and pairs are found twice. To avoid that, leave {parameter} empty.</source>
      <translation>Las dos capas son la misma, así que las líneas también se cortan consigo mismas y cada par aparece dos veces. Para evitarlo, deje {parameter} sin indicar.</translation>
    </message>
    <message>
      <source>Buffered</source>
      <translation>Buffers</translation>
    </message>
    <message>
      <source>Buffers lie on the surface, so the input's Z and M are dropped.</source>
      <translation>Los buffers están sobre la superficie, así que se descartan los valores Z y M de la entrada.</translation>
    </message>
    <message>
      <source>By a magnetic model. NULL for a date that none covers, and near the magnetic poles.</source>
      <translation>Según un modelo magnético. NULL para una fecha que ningún modelo abarca y cerca de los polos magnéticos.</translation>
    </message>
    <message>
      <source>CRS of the coordinates</source>
      <translation>SRC de las coordenadas</translation>
    </message>
    <message>
      <source>Call {number} of the deed, '{text}'</source>
      <translation>Lindero {number} de la escritura, '{text}'</translation>
    </message>
    <message>
      <source>Cancelled. No result was kept.</source>
      <translation>Cancelado. No se ha conservado ningún resultado.</translation>
    </message>
    <message>
      <source>Cell size, in the units of the raster's CRS</source>
      <translation>Tamaño de celda, en las unidades del SRC del ráster</translation>
    </message>
    <message>
      <source>Cell value</source>
      <translation>Valor de las celdas</translation>
    </message>
    <message>
      <source>Cells that are further away are no-data.</source>
      <translation>Las celdas más lejanas quedan sin datos.</translation>
    </message>
    <message>
      <source>Cells without a value are water at the water level, or else at 0.</source>
      <translation>Las celdas sin datos son agua al nivel del agua o, en su defecto, a 0.</translation>
    </message>
    <message>
      <source>Cells without a value are water at {level}.</source>
      <translation>Las celdas sin datos son agua a {level}.</translation>
    </message>
    <message>
      <source>Cells: {cells}.</source>
      <translation>Celdas: {cells}.</translation>
    </message>
    <message>
      <source>Cells: {cells}. Median lines: {lines}.</source>
      <translation>Celdas: {cells}. Líneas medias: {lines}.</translation>
    </message>
    <message>
      <source>Centre</source>
      <translation>Centro</translation>
    </message>
    <message>
      <source>Centre latitude</source>
      <translation>Latitud del centro</translation>
    </message>
    <message>
      <source>Centre longitude</source>
      <translation>Longitud del centro</translation>
    </message>
    <message>
      <source>Centres</source>
      <translation>Centros</translation>
    </message>
    <message>
      <source>Centres found: {count}.</source>
      <translation>Centros encontrados: {count}.</translation>
    </message>
    <message>
      <source>Centroids</source>
      <translation>Centroides</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Despejado</translation>
    </message>
    <message>
      <source>Clear all</source>
      <translation>Borrar todo</translation>
    </message>
    <message>
      <source>Clear: the line of {length} stays at least {height} above the ground.</source>
      <translation>Despejado: la línea de {length} se mantiene al menos a {height} sobre el suelo.</translation>
    </message>
    <message>
      <source>Clearance</source>
      <translation>Despeje</translation>
    </message>
    <message>
      <source>Click it on the map, or type it: 51.47N 0.46W, or x,y [CRS] such as -0.46,51.47 [EPSG:4326].</source>
      <translation>Haga clic en el mapa o escríbalo: 51,47N 0,46W, o x,y [SRC] como -0.46,51.47 [EPSG:4326].</translation>
    </message>
    <message>
      <source>Click on the map. Backspace takes a point back, Esc clears, and a right click ends.</source>
      <translation>Haga clic en el mapa. Retroceso quita un punto, Esc lo borra todo y un clic derecho termina.</translation>
    </message>
    <message>
      <source>Clockwise from north.</source>
      <translation>En sentido horario desde el norte.</translation>
    </message>
    <message>
      <source>Clockwise from north. Numbers, or text such as N 45°30' E.</source>
      <translation>En sentido horario desde el norte. Números, o texto como N 45°30' E.</translation>
    </message>
    <message>
      <source>Cluster</source>
      <translation>Clúster</translation>
    </message>
    <message>
      <source>Cluster size</source>
      <translation>Tamaño del clúster</translation>
    </message>
    <message>
      <source>Clusters</source>
      <translation>Clústeres</translation>
    </message>
    <message>
      <source>Clusters by true distance</source>
      <translation>Clústeres por distancia real</translation>
    </message>
    <message>
      <source>Clusters then hold only core points.</source>
      <translation>Los clústeres contienen entonces solo puntos centrales.</translation>
    </message>
    <message>
      <source>Clusters: {clusters}. Points in them: {members} of {total}.</source>
      <translation>Clústeres: {clusters}. Puntos en ellos: {members} de {total}.</translation>
    </message>
    <message>
      <source>Compass (Bowditch) rule</source>
      <translation>Regla de Bowditch (de la brújula)</translation>
    </message>
    <message>
      <source>Compass azimuth</source>
      <translation>Azimut magnético</translation>
    </message>
    <message>
      <source>Confidence (%)</source>
      <translation>Confianza (%)</translation>
    </message>
    <message>
      <source>Confidence ellipses</source>
      <translation>Elipses de confianza</translation>
    </message>
    <message>
      <source>Coordinate file</source>
      <translation>Archivo de coordenadas</translation>
    </message>
    <message>
      <source>Coordinate files</source>
      <translation>Archivos de coordenadas</translation>
    </message>
    <message>
      <source>Coordinates cannot run on past the edge of this projection, so lines are cut there.</source>
      <translation>Las coordenadas no pueden continuar más allá del borde de esta proyección, por lo que las líneas se cortan allí.</translation>
    </message>
    <message>
      <source>Coordinates like 1.500 were read with a decimal point, but it may separate thousands in this file.</source>
      <translation>Las coordenadas como 1.500 se leyeron con punto decimal, pero en este archivo el punto podría separar los miles.</translation>
    </message>
    <message>
      <source>Coordinates like 1{mark}500 were read as 1500: the mark may separate thousands, as it does in the other coordinate.</source>
      <translation>Las coordenadas como 1{mark}500 se leyeron como 1500: el signo puede separar los miles, como en la otra coordenada.</translation>
    </message>
    <message>
      <source>Coordinates such as 4038N were read as packed degrees and minutes: 40°38'N.</source>
      <translation>Las coordenadas como 4038N se leyeron como grados y minutos en formato compacto: 40°38'N.</translation>
    </message>
    <message>
      <source>Copies the features that lie within a true distance of another layer, or of one place. The distance runs along the surface, between the nearest points of two features.</source>
      <translation>Copia los objetos que están dentro de una distancia real de otra capa, o de un lugar. La distancia va por la superficie, entre los puntos más cercanos de dos objetos.</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <source>Could not read '{file}': {reason}</source>
      <translation>No se pudo leer '{file}': {reason}</translation>
    </message>
    <message>
      <source>Could not read '{layer}': {reason}</source>
      <translation>No se pudo leer '{layer}': {reason}</translation>
    </message>
    <message>
      <source>Could not write '{output}': {reason}</source>
      <translation>No se pudo escribir '{output}': {reason}</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Recuento</translation>
    </message>
    <message>
      <source>Count within true distance</source>
      <translation>Contar dentro de una distancia real</translation>
    </message>
    <message>
      <source>Counted</source>
      <translation>Con recuento</translation>
    </message>
    <message>
      <source>Counts the features of another layer within a true distance of each feature, and can sum one of their fields. The distance runs along the surface, between the nearest points of two features.</source>
      <translation>Cuenta los objetos de otra capa dentro de una distancia real de cada objeto, y puede sumar uno de sus campos. La distancia va por la superficie, entre los puntos más cercanos de dos objetos.</translation>
    </message>
    <message>
      <source>Course</source>
      <translation>Rumbo</translation>
    </message>
    <message>
      <source>Coverage</source>
      <translation>Cobertura</translation>
    </message>
    <message>
      <source>Create a new selection</source>
      <translation>Crear una selección nueva</translation>
    </message>
    <message>
      <source>Crossing angle</source>
      <translation>Ángulo de cruce</translation>
    </message>
    <message>
      <source>Custom</source>
      <translation>Personalizado</translation>
    </message>
    <message>
      <source>Custom inverse flattening</source>
      <translation>Inverso del aplanamiento personalizado</translation>
    </message>
    <message>
      <source>Custom semi-major axis (m)</source>
      <translation>Semieje mayor personalizado (m)</translation>
    </message>
    <message>
      <source>Cut at the map edge</source>
      <translation>Cortar en el borde del mapa</translation>
    </message>
    <message>
      <source>Cut lines by true distance</source>
      <translation>Cortar líneas por distancia real</translation>
    </message>
    <message>
      <source>Cuts lines into pieces of a true length or into equal parts, or takes the stretch between two distances. The count runs on from one part of a feature to the next, and Z and M are interpolated.</source>
      <translation>Corta líneas en tramos de una longitud real o en partes iguales, o toma el trecho entre dos distancias. La cuenta sigue de una parte del objeto a la siguiente, y Z y M se interpolan.</translation>
    </message>
    <message>
      <source>DBSCAN, cluster, clustering, group, density, hotspot, noise, outlier, proximity, kilometer</source>
      <translation>DBSCAN, clúster, agrupamiento, grupo, densidad, punto caliente, ruido, atípico, proximidad, kilómetro</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Fecha</translation>
    </message>
    <message>
      <source>Date field</source>
      <translation>Campo de fecha</translation>
    </message>
    <message>
      <source>Date-times, text such as 2026-07-01T12:30:00Z or 1/7/2026 12:30, or seconds since 1970. Without it, the points keep their order.</source>
      <translation>Fechas con hora, texto como 2026-07-01T12:30:00Z o 1/7/2026 12:30, o segundos desde 1970. Si no se indica, los puntos conservan su orden.</translation>
    </message>
    <message>
      <source>Dates such as '{example}' are read as day, month and year.</source>
      <translation>Las fechas como '{example}' se leen como día, mes y año.</translation>
    </message>
    <message>
      <source>Dates such as '{example}' are read as month, day and year.</source>
      <translation>Las fechas como '{example}' se leen como mes, día y año.</translation>
    </message>
    <message>
      <source>Datum shift from {source} to {target}, as the project chose: {operation}.</source>
      <translation>Transformación de datum de {source} a {target}, según lo elegido en el proyecto: {operation}.</translation>
    </message>
    <message>
      <source>Datum shift from {source} to {target}: {operation}.</source>
      <translation>Transformación de datum de {source} a {target}: {operation}.</translation>
    </message>
    <message>
      <source>Day first</source>
      <translation>Primero el día</translation>
    </message>
    <message>
      <source>Days, as in a spreadsheet</source>
      <translation>Días, como en una hoja de cálculo</translation>
    </message>
    <message>
      <source>Declination (degrees east)</source>
      <translation>Declinación (grados al este)</translation>
    </message>
    <message>
      <source>Deed</source>
      <translation>Escritura</translation>
    </message>
    <message>
      <source>Degrees</source>
      <translation>Grados</translation>
    </message>
    <message>
      <source>Degrees clockwise from true north. NULL with the satellite straight overhead.</source>
      <translation>Grados en sentido horario desde el norte verdadero. NULL si el satélite está en el cenit.</translation>
    </message>
    <message>
      <source>Degrees east of Greenwich.</source>
      <translation>Grados al este de Greenwich.</translation>
    </message>
    <message>
      <source>Degrees from text: decimal, with minutes and seconds, with a hemisphere, or a quadrant bearing.</source>
      <translation>Grados a partir de un texto: decimales, con minutos y segundos, con hemisferio o como rumbo cuadrantal.</translation>
    </message>
    <message>
      <source>Degrees in a geographic CRS. When not set, the longer side has 1,000 cells.</source>
      <translation>Grados en un SRC geográfico. Si no se indica, el lado más largo tiene 1000 celdas.</translation>
    </message>
    <message>
      <source>Degrees north of the equator.</source>
      <translation>Grados al norte del ecuador.</translation>
    </message>
    <message>
      <source>Degrees, separated by semicolons.</source>
      <translation>Grados, separados por punto y coma.</translation>
    </message>
    <message>
      <source>Delay</source>
      <translation>Retardo</translation>
    </message>
    <message>
      <source>Densified</source>
      <translation>Densificado</translation>
    </message>
    <message>
      <source>Densify along geodesics</source>
      <translation>Densificar a lo largo de geodésicas</translation>
    </message>
    <message>
      <source>Destination latitude</source>
      <translation>Latitud de destino</translation>
    </message>
    <message>
      <source>Destination longitude</source>
      <translation>Longitud de destino</translation>
    </message>
    <message>
      <source>Destination points</source>
      <translation>Puntos de destino</translation>
    </message>
    <message>
      <source>Destinations</source>
      <translation>Destinos</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Dirección</translation>
    </message>
    <message>
      <source>Dish</source>
      <translation>Antena</translation>
    </message>
    <message>
      <source>Dish offset (°)</source>
      <translation>Offset de la antena (°)</translation>
    </message>
    <message>
      <source>Dish tilt</source>
      <translation>Inclinación de la antena</translation>
    </message>
    <message>
      <source>Dissolve</source>
      <translation>Disolver</translation>
    </message>
    <message>
      <source>Distance</source>
      <translation>Distancia</translation>
    </message>
    <message>
      <source>Distance along</source>
      <translation>Distancia sobre la línea</translation>
    </message>
    <message>
      <source>Distance along input</source>
      <translation>Distancia sobre la trayectoria de entrada</translation>
    </message>
    <message>
      <source>Distance along other</source>
      <translation>Distancia sobre la otra trayectoria</translation>
    </message>
    <message>
      <source>Distance and azimuth matrix</source>
      <translation>Matriz de distancias y azimuts</translation>
    </message>
    <message>
      <source>Distance and direction</source>
      <translation>Distancia y dirección</translation>
    </message>
    <message>
      <source>Distance field</source>
      <translation>Campo de distancia</translation>
    </message>
    <message>
      <source>Distance matrix</source>
      <translation>Matriz de distancias</translation>
    </message>
    <message>
      <source>Distance raster</source>
      <translation>Ráster de distancias</translation>
    </message>
    <message>
      <source>Distance to go</source>
      <translation>Distancia restante</translation>
    </message>
    <message>
      <source>Distance units</source>
      <translation>Unidades de distancia</translation>
    </message>
    <message>
      <source>Distances are on the ground at {height}, and are multiplied by {factor} to lie on the ellipsoid.</source>
      <translation>Las distancias están medidas sobre el terreno, a {height} de altura, y se multiplican por {factor} para reducirlas al elipsoide.</translation>
    </message>
    <message>
      <source>Draw lines</source>
      <translation>Dibujar líneas</translation>
    </message>
    <message>
      <source>Draws lines instead of polygons.</source>
      <translation>Dibuja líneas en lugar de polígonos.</translation>
    </message>
    <message>
      <source>Draws the area within a true distance of each point, as a circle or a sector. Rings may cross the antimeridian and hold one pole or both.</source>
      <translation>Dibuja el área comprendida dentro de una distancia real de cada punto, como círculo o como sector. Los anillos pueden cruzar el antimeridiano y contener un polo o ambos.</translation>
    </message>
    <message>
      <source>Draws the area within a true distance of points, lines or polygons, in any CRS. A negative distance shrinks polygons. Buffers may cross the antimeridian and the poles.</source>
      <translation>Dibuja el área comprendida dentro de una distancia real de puntos, líneas o polígonos, en cualquier SRC. Una distancia negativa reduce los polígonos. Los buffers pueden cruzar el antimeridiano y los polos.</translation>
    </message>
    <message>
      <source>Draws the areas from which a geostationary satellite stands above given elevations. It measures on WGS 84 and draws in EPSG:4326, unless you choose otherwise.</source>
      <translation>Dibuja las zonas desde las que un satélite geoestacionario supera unas elevaciones dadas. Mide sobre WGS 84 y dibuja en EPSG:4326, salvo que elija otra cosa.</translation>
    </message>
    <message>
      <source>Draws the true path between the two places that each row of a table names. The places are looked up in a point layer, and the lines are in that layer's CRS.</source>
      <translation>Dibuja la trayectoria real entre los dos lugares que nombra cada fila de una tabla. Los lugares se buscan en una capa de puntos, y las líneas quedan en el SRC de esa capa.</translation>
    </message>
    <message>
      <source>Draws the true path between the two positions in each row of a table. The start is in two fields, or else is the row's point.</source>
      <translation>Dibuja la trayectoria real entre las dos posiciones de cada fila de una tabla. El inicio se toma de dos campos o, en su defecto, del punto de la fila.</translation>
    </message>
    <message>
      <source>Duration</source>
      <translation>Duración</translation>
    </message>
    <message>
      <source>Each bearing as a line and each range as an arc. It has the station's fields, then group_id, residual (observed minus fitted), weight, kind and outlier.</source>
      <translation>Cada demora como línea y cada distancia como arco. Tiene los campos de la estación, seguidos de group_id, residual (observado menos ajustado), weight, kind y outlier.</translation>
    </message>
    <message>
      <source>Each feature stands for the geodesic through its first and last vertex. A pair gives two points.</source>
      <translation>Cada objeto representa la geodésica que pasa por su primer y su último vértice. Un par da dos puntos.</translation>
    </message>
    <message>
      <source>Each line runs from its first vertex to its last.</source>
      <translation>Cada línea va de su primer vértice al último.</translation>
    </message>
    <message>
      <source>Each member of a multipoint counts as a point. A line or a polygon counts by its centroid.</source>
      <translation>Cada miembro de un multipunto cuenta como un punto. Una línea o un polígono cuenta por su centroide.</translation>
    </message>
    <message>
      <source>Each of its values gets a centre. Without it, all features are one group.</source>
      <translation>Cada uno de sus valores recibe un centro. Si no se indica, todos los objetos forman un grupo.</translation>
    </message>
    <message>
      <source>Each polygon was shrunk before all were dissolved, so gaps open between neighbours. To shrink only their common outline, dissolve the layer first.</source>
      <translation>Cada polígono se redujo antes de disolverlos todos, así que se abren huecos entre vecinos. Para reducir solo su contorno común, disuelva antes la capa.</translation>
    </message>
    <message>
      <source>Each segment is a link of its own. Inner vertices carry masts of the end height.</source>
      <translation>Cada segmento es un enlace independiente. Los vértices intermedios llevan mástiles de la altura final.</translation>
    </message>
    <message>
      <source>Each site's highest</source>
      <translation>El más alto de cada emplazamiento</translation>
    </message>
    <message>
      <source>Each station</source>
      <translation>Cada estación</translation>
    </message>
    <message>
      <source>Earth model</source>
      <translation>Modelo terrestre</translation>
    </message>
    <message>
      <source>Edges</source>
      <translation>Aristas</translation>
    </message>
    <message>
      <source>Either bearing or range.</source>
      <translation>'bearing' (demora) o 'range' (distancia).</translation>
    </message>
    <message>
      <source>El</source>
      <translation>El</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Elevación</translation>
    </message>
    <message>
      <source>Elevation: {angle}.</source>
      <translation>Elevación: {angle}.</translation>
    </message>
    <message>
      <source>Elevations (°)</source>
      <translation>Elevaciones (°)</translation>
    </message>
    <message>
      <source>Ellipses instead of points</source>
      <translation>Elipses en lugar de puntos</translation>
    </message>
    <message>
      <source>Ellipsoid: {name} (a = {a:.12g} m, 1/f = {inverse_flattening:.12g})</source>
      <translation>Elipsoide: {name} (a = {a:.12g} m, 1/f = {inverse_flattening:.12g})</translation>
    </message>
    <message>
      <source>Ellipsoid: {name}.</source>
      <translation>Elipsoide: {name}.</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Codificación</translation>
    </message>
    <message>
      <source>Encoding: {encoding}. Separator: {separator}.</source>
      <translation>Codificación: {encoding}. Separador: {separator}.</translation>
    </message>
    <message>
      <source>End</source>
      <translation>Final</translation>
    </message>
    <message>
      <source>End distance</source>
      <translation>Distancia final</translation>
    </message>
    <message>
      <source>End height</source>
      <translation>Altura final</translation>
    </message>
    <message>
      <source>End height field</source>
      <translation>Campo de altura final</translation>
    </message>
    <message>
      <source>End latitude</source>
      <translation>Latitud del punto final</translation>
    </message>
    <message>
      <source>End longitude</source>
      <translation>Longitud del punto final</translation>
    </message>
    <message>
      <source>End name field</source>
      <translation>Campo del nombre de destino</translation>
    </message>
    <message>
      <source>End x</source>
      <translation>x final</translation>
    </message>
    <message>
      <source>End x field</source>
      <translation>Campo de x final</translation>
    </message>
    <message>
      <source>End y</source>
      <translation>y final</translation>
    </message>
    <message>
      <source>End y field</source>
      <translation>Campo de y final</translation>
    </message>
    <message>
      <source>Equal parts</source>
      <translation>Partes iguales</translation>
    </message>
    <message>
      <source>Estimator</source>
      <translation>Estimador</translation>
    </message>
    <message>
      <source>Every pair</source>
      <translation>Todos los pares</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>Ejemplo</translation>
    </message>
    <message>
      <source>Example models</source>
      <translation>Modelos de ejemplo</translation>
    </message>
    <message>
      <source>Example: {example}</source>
      <translation>Ejemplo: {example}</translation>
    </message>
    <message>
      <source>Extend to whole geodesics</source>
      <translation>Prolongar a geodésicas completas</translation>
    </message>
    <message>
      <source>Extent</source>
      <translation>Extensión</translation>
    </message>
    <message>
      <source>Extract within true distance</source>
      <translation>Extraer dentro de una distancia real</translation>
    </message>
    <message>
      <source>Features whose nearest outline is a border between two targets: {count}. For the distance to their outer edge, such as a coast, dissolve the targets first.</source>
      <translation>Objetos cuyo contorno más cercano es un límite entre dos objetivos: {count}. Para obtener la distancia a su borde exterior, como una costa, disuelva antes los objetivos.</translation>
    </message>
    <message>
      <source>Features whose nearest point is an end of the line: {count}. For their cross-track distance, extend the line first.</source>
      <translation>Objetos cuyo punto más cercano es un extremo de la línea: {count}. Para obtener su desvío lateral, prolongue antes la línea.</translation>
    </message>
    <message>
      <source>Features with any within the distance: {near} of {total}. The highest count is {most}.</source>
      <translation>Objetos con alguno dentro de la distancia: {near} de {total}. El recuento más alto es {most}.</translation>
    </message>
    <message>
      <source>Features with the same value share one cell. Without it, each has its own.</source>
      <translation>Los objetos con el mismo valor comparten una celda. Sin él, cada uno tiene la suya.</translation>
    </message>
    <message>
      <source>Features within the distance: {near} of {total}.</source>
      <translation>Objetos dentro de la distancia: {near} de {total}.</translation>
    </message>
    <message>
      <source>Features without a neighbour: {count}.</source>
      <translation>Objetos sin vecino: {count}.</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Pies</translation>
    </message>
    <message>
      <source>Fields to copy</source>
      <translation>Campos a copiar</translation>
    </message>
    <message>
      <source>Finds each feature's centre of mass as it lies on the ellipsoid, and brings that up to the surface. It is that of the area, or else of the lines, or else of the points, and may lie outside the feature.</source>
      <translation>Halla el centro de masas de cada objeto tal como está sobre el elipsoide y lo lleva a la superficie. Es el del área o, en su defecto, el de las líneas o el de los puntos, y puede quedar fuera del objeto.</translation>
    </message>
    <message>
      <source>Finds from where a place can be seen, and counts the observers that see each cell of a terrain. It works in any CRS, degrees too, and allows for the Earth's curvature and for refraction.</source>
      <translation>Determina desde dónde se ve un lugar y cuenta los observadores que ven cada celda de un terreno. Funciona en cualquier SRC, también en grados, y tiene en cuenta la curvatura de la Tierra y la refracción.</translation>
    </message>
    <message>
      <source>Finds the centre of each group of points, by true distances. The mean has the least weighted sum of squared distances, and the median the least sum of distances, so that outliers move it less.</source>
      <translation>Halla el centro de cada grupo de puntos, con distancias reales. El centro medio minimiza la suma ponderada de los cuadrados de las distancias; el mediano minimiza la suma de las distancias, por lo que los valores atípicos lo desplazan menos.</translation>
    </message>
    <message>
      <source>Finds the distance and azimuths from each point to each target, or to the truly nearest ones. The distance limit and the sector apply before the nearest are chosen, and ties go to the earlier target.</source>
      <translation>Halla la distancia y los azimuts de cada punto a cada objetivo, o a los que realmente están más cercanos. El límite de distancia y el sector se aplican antes de elegir los más cercanos, y en caso de empate se toma el objetivo que aparece primero.</translation>
    </message>
    <message>
      <source>Finds the nearest points, lines or polygons to each feature, along the surface, and copies their fields. The distance is 0 where two features touch or one is inside the other, and ties go to the earlier target.</source>
      <translation>Busca los puntos, líneas o polígonos más cercanos a cada objeto, sobre la superficie, y copia sus campos. La distancia es 0 si dos objetos se tocan o uno está dentro del otro, y en caso de empate se toma el objetivo que aparece primero.</translation>
    </message>
    <message>
      <source>Finds the place that best fits each group's bearings and ranges, with its confidence ellipse. Bearings may be taken at the stations, or from the unknown place towards landmarks. Two equally good places, as from two ranges, give two rows. A group that fixes no place gets a row without one, and the log says why.</source>
      <translation>Halla el lugar que mejor se ajusta a las demoras y distancias de cada grupo, con su elipse de confianza. Las demoras pueden tomarse desde las estaciones, o desde el lugar desconocido hacia puntos de referencia. Dos lugares igual de buenos, como los que resultan de dos distancias, dan dos filas. Un grupo que no determina ningún lugar recibe una fila sin posición, y el registro explica por qué.</translation>
    </message>
    <message>
      <source>Finds where lines meet on the ellipsoid, taking each segment as a geodesic. A meeting at a vertex is reported once, and a shared stretch gives its two ends.</source>
      <translation>Halla dónde se encuentran las líneas sobre el elipsoide, tomando cada segmento como una geodésica. Un encuentro en un vértice se da una sola vez, y un tramo común da sus dos extremos.</translation>
    </message>
    <message>
      <source>Finds where the bearings from two stations meet, for each pair in a group. It gives the first meeting ahead of both, within half a circuit of the globe.</source>
      <translation>Halla dónde se cortan las demoras tomadas desde dos estaciones, para cada par de un grupo. Da el primer corte por delante de ambas, a no más de media vuelta al globo.</translation>
    </message>
    <message>
      <source>Finds where to point a dish at each site to see geostationary satellites. With a terrain, it also finds whether the ground is in the way. Compass azimuth and refraction are given on the Earth only.</source>
      <translation>Determina hacia dónde apuntar una antena en cada emplazamiento para ver satélites geoestacionarios. Con un terreno, determina también si el suelo se interpone. El azimut magnético y la refracción solo se dan en la Tierra.</translation>
    </message>
    <message>
      <source>Finds where you end up from each point, after a distance along an azimuth. Z and M are kept.</source>
      <translation>Halla adónde se llega desde cada punto tras recorrer una distancia con un azimut dado. Z y M se conservan.</translation>
    </message>
    <message>
      <source>Finds whether the ray between two antennas clears the ground, and by how much. It allows for the Earth's curvature, for refraction and for the Fresnel zone.</source>
      <translation>Determina si el rayo entre dos antenas salva el terreno, y por cuánto. Tiene en cuenta la curvatura de la Tierra, la refracción y la zona de Fresnel.</translation>
    </message>
    <message>
      <source>Finds whether two places that are clicked or typed see each other over the terrain, and which masts would do. It allows for the Earth's curvature, for refraction and for the Fresnel zone.</source>
      <translation>Determina si dos lugares señalados o escritos se ven entre sí por encima del terreno, y qué mástiles bastarían. Tiene en cuenta la curvatura de la Tierra, la refracción y la zona de Fresnel.</translation>
    </message>
    <message>
      <source>First Fresnel zone</source>
      <translation>Primera zona de Fresnel</translation>
    </message>
    <message>
      <source>First lesson</source>
      <translation>Primera lección</translation>
    </message>
    <message>
      <source>Fits</source>
      <translation>Concordante</translation>
    </message>
    <message>
      <source>Fix latitude</source>
      <translation>Latitud de la posición</translation>
    </message>
    <message>
      <source>Fix longitude</source>
      <translation>Longitud de la posición</translation>
    </message>
    <message>
      <source>Fixes</source>
      <translation>Posiciones</translation>
    </message>
    <message>
      <source>Flights</source>
      <translation>Vuelos</translation>
    </message>
    <message>
      <source>For Z, the terrain and every other height that is given or written.</source>
      <translation>Para Z, el terreno y cualquier otra altura que se indica o se escribe.</translation>
    </message>
    <message>
      <source>For a median line: the earlier feature or group.</source>
      <translation>En una línea media: el objeto o grupo anterior.</translation>
    </message>
    <message>
      <source>For a median line: the later feature or group.</source>
      <translation>En una línea media: el objeto o grupo posterior.</translation>
    </message>
    <message>
      <source>For a target line: 'left' or 'right' of its direction. NULL on it.</source>
      <translation>Para una línea objetivo: 'left' (izquierda) o 'right' (derecha) según su sentido. NULL sobre ella.</translation>
    </message>
    <message>
      <source>For a target line: from its start to the nearest point.</source>
      <translation>Para una línea objetivo: desde su inicio hasta el punto más cercano.</translation>
    </message>
    <message>
      <source>For a workbook. Otherwise the first one with coordinates is read.</source>
      <translation>Para un libro de hojas de cálculo. Si no se indica, se lee la primera que tenga coordenadas.</translation>
    </message>
    <message>
      <source>For curves, which are the shorter arc. A positive radius turns right. Empty or 0 is straight.</source>
      <translation>Para curvas, que siguen el arco menor. Un radio positivo gira a la derecha. Vacío o 0 es una recta.</translation>
    </message>
    <message>
      <source>For dates such as 3/4/2026, unless others in the field show it.</source>
      <translation>Para fechas como 3/4/2026, salvo que se deduzca de otras del mismo campo.</translation>
    </message>
    <message>
      <source>For every azimuth that is given or written. Text such as 42 gon or 45° is read in its own unit.</source>
      <translation>Para todo azimut que se indica o se escribe. Un texto como 42 gon o 45° se lee en su propia unidad.</translation>
    </message>
    <message>
      <source>For every distance that is given or written, and squared for areas. Heights have units of their own.</source>
      <translation>Para toda distancia que se indica o se escribe, y al cuadrado para las áreas. Las alturas tienen sus propias unidades.</translation>
    </message>
    <message>
      <source>For every speed.</source>
      <translation>Para todas las velocidades.</translation>
    </message>
    <message>
      <source>For example 51.47N 0.46W</source>
      <translation>Por ejemplo, 51,47N 0,46W</translation>
    </message>
    <message>
      <source>For lines and segments: at the end of the last leg, looking back.</source>
      <translation>Para líneas y segmentos: al final del último tramo, mirando hacia atrás.</translation>
    </message>
    <message>
      <source>For lines and segments: at the start of the first leg.</source>
      <translation>Para líneas y segmentos: al inicio del primer tramo.</translation>
    </message>
    <message>
      <source>For magnetic north, such as 2026-07-01. Today when not set.</source>
      <translation>Para el norte magnético, como 2026-07-01. Hoy si no se indica.</translation>
    </message>
    <message>
      <source>For polygons, in square distance units: within geodesic edges whatever the method, or as EDGES says.</source>
      <translation>Para polígonos, en unidades de distancia al cuadrado: dentro de aristas geodésicas sea cual sea el método, o según indique Aristas (EDGES).</translation>
    </message>
    <message>
      <source>For roofs in a surface model: a mast stands on the value of its own cell. Otherwise it stands on the ground that is interpolated between cells, which slopes at a roof's edge.</source>
      <translation>Para tejados en un modelo de superficie: un mástil se apoya en el valor de su propia celda. Si no, se apoya en el suelo interpolado entre celdas, que desciende en el borde de un tejado.</translation>
    </message>
    <message>
      <source>For text that is neither Unicode nor Windows-1252, such as cp1251.</source>
      <translation>Para texto que no sea Unicode ni Windows-1252, como cp1251.</translation>
    </message>
    <message>
      <source>For the Fresnel zone. Without it, only the ray itself is checked.</source>
      <translation>Para la zona de Fresnel. Sin ella, solo se comprueba el propio rayo.</translation>
    </message>
    <message>
      <source>For two bare numbers, such as 40.64, -73.78.</source>
      <translation>Para dos números sin más, como 40,64; -73,78.</translation>
    </message>
    <message>
      <source>Frequency (MHz)</source>
      <translation>Frecuencia (MHz)</translation>
    </message>
    <message>
      <source>Frequency field</source>
      <translation>Campo de frecuencia</translation>
    </message>
    <message>
      <source>Fresnel clearance</source>
      <translation>Despeje de Fresnel</translation>
    </message>
    <message>
      <source>Fresnel clearance {radii} radii, at {frequency} MHz.</source>
      <translation>Despeje de Fresnel: {radii} radios, a {frequency} MHz.</translation>
    </message>
    <message>
      <source>From -90 to 90; positive is clockwise, seen from behind the dish.</source>
      <translation>De -90 a 90; positivo en sentido horario, visto desde detrás de la antena.</translation>
    </message>
    <message>
      <source>From 1, in the order of the clusters' first rows. NULL for noise.</source>
      <translation>Desde 1, en el orden de las primeras filas de los clústeres. NULL para el ruido.</translation>
    </message>
    <message>
      <source>From 1.</source>
      <translation>Desde 1.</translation>
    </message>
    <message>
      <source>From Greenwich, with or without a name: -101.2, 101.2 W or Astra 28.2E.</source>
      <translation>Desde Greenwich, con o sin nombre: -101,2 o 101,2 W o Astra 28,2E.</translation>
    </message>
    <message>
      <source>From distance</source>
      <translation>Desde la distancia</translation>
    </message>
    <message>
      <source>From each cell's centre, in the distance units.</source>
      <translation>Desde el centro de cada celda, en las unidades de distancia.</translation>
    </message>
    <message>
      <source>From inside too, as for the distance to a coast or a border.</source>
      <translation>También desde dentro, como para la distancia a una costa o una frontera.</translation>
    </message>
    <message>
      <source>From one point to the next.</source>
      <translation>De un punto al siguiente.</translation>
    </message>
    <message>
      <source>From the centre of the body, not from its surface. The default is the Earth's geostationary orbit.</source>
      <translation>Desde el centro del cuerpo celeste, no desde su superficie. El valor predeterminado es el de la órbita geoestacionaria de la Tierra.</translation>
    </message>
    <message>
      <source>From the known end to the computed one, before any adjustment.</source>
      <translation>Del punto final conocido al calculado, antes de compensar.</translation>
    </message>
    <message>
      <source>From the start of the feature to that of the piece.</source>
      <translation>Desde el inicio del objeto hasta el del tramo.</translation>
    </message>
    <message>
      <source>From the start of the feature to the end of the piece.</source>
      <translation>Desde el inicio del objeto hasta el final del tramo.</translation>
    </message>
    <message>
      <source>From the start of the feature.</source>
      <translation>Desde el inicio del objeto.</translation>
    </message>
    <message>
      <source>From the start of the track.</source>
      <translation>Desde el inicio del recorrido.</translation>
    </message>
    <message>
      <source>From the start to that place, in the distance units.</source>
      <translation>Desde el inicio hasta ese lugar, en las unidades de distancia.</translation>
    </message>
    <message>
      <source>From the start to the end, in the distance units.</source>
      <translation>Del inicio al final, en las unidades de distancia.</translation>
    </message>
    <message>
      <source>From the starting latitude to the point's, north positive, in the distance units.</source>
      <translation>Desde la latitud inicial hasta la del punto, positivo hacia el norte, en las unidades de distancia.</translation>
    </message>
    <message>
      <source>From the targets. All of them when none is chosen.</source>
      <translation>De los objetivos. Todos si no se elige ninguno.</translation>
    </message>
    <message>
      <source>GDAL gives no reason. Export its heights as a GeoTIFF.</source>
      <translation>GDAL no indica el motivo. Exporte sus alturas como GeoTIFF.</translation>
    </message>
    <message>
      <source>GPS, GPX, AIS, trajectory, movement, velocity, heading, knots, consecutive points, points to path</source>
      <translation>GPS, GPX, AIS, track, traza, trayectoria, derrota, movimiento, velocidad, rumbo, nudos, puntos consecutivos, puntos a ruta</translation>
    </message>
    <message>
      <source>GeoJSON cannot record this CRS. Assign it after loading, or write to a GeoPackage.</source>
      <translation>GeoJSON no puede registrar este SRC. Asígnelo después de cargar la capa, o guarde el resultado en un GeoPackage.</translation>
    </message>
    <message>
      <source>Geodesic</source>
      <translation>Geodésica</translation>
    </message>
    <message>
      <source>Geodesic buffer</source>
      <translation>Buffer geodésico</translation>
    </message>
    <message>
      <source>Geodesic centroids</source>
      <translation>Centroides geodésicos</translation>
    </message>
    <message>
      <source>Geodesic path intersections</source>
      <translation>Intersecciones de trayectorias geodésicas</translation>
    </message>
    <message>
      <source>Geodesic ruler</source>
      <translation>Regla geodésica</translation>
    </message>
    <message>
      <source>Geodesy Toolbox needs the Python package {package}. Install python3-{package} on Linux or with the OSGeo4W installer, then restart QGIS.</source>
      <translation>Geodesy Toolbox necesita el paquete de Python {package}. Instale python3-{package} en Linux o con el instalador OSGeo4W y reinicie QGIS.</translation>
    </message>
    <message>
      <source>Geodesy samples</source>
      <translation>Datos de ejemplo de geodesia</translation>
    </message>
    <message>
      <source>Geometric, above the plane tangent to the ellipsoid; negative below the horizon.</source>
      <translation>Geométrica, sobre el plano tangente al elipsoide; negativa bajo el horizonte.</translation>
    </message>
    <message>
      <source>Geometries are in the layer's CRS, unless the argument crs names one, such as 'EPSG:4326'.</source>
      <translation>Las geometrías están en el SRC de la capa, salvo que el argumento crs indique uno, como 'EPSG:4326'.</translation>
    </message>
    <message>
      <source>Geometry of the result</source>
      <translation>Geometría del resultado</translation>
    </message>
    <message>
      <source>Give either {one} or {other}, but not both.</source>
      <translation>Indique {one} o bien {other}, pero no ambos.</translation>
    </message>
    <message>
      <source>Give either {one} or {other}.</source>
      <translation>Indique {one} o bien {other}.</translation>
    </message>
    <message>
      <source>Given bearing</source>
      <translation>Rumbo indicado</translation>
    </message>
    <message>
      <source>Given distance</source>
      <translation>Distancia indicada</translation>
    </message>
    <message>
      <source>Gives each feature or group the area that is nearer to it than to any other, by true distances, and draws the median lines between them. The sites are the points, or the vertices of lines and polygons. The result is geometry, and no legal boundary.</source>
      <translation>Da a cada objeto o grupo el área que está más cerca de él que de cualquier otro, por distancias reales, y dibuja las líneas medias entre ellos. Los sitios son los puntos, o los vértices de líneas y polígonos. El resultado es geometría, no un límite legal.</translation>
    </message>
    <message>
      <source>Gives each row its path instead of its end point.</source>
      <translation>Da a cada fila su trayectoria en lugar de su punto final.</translation>
    </message>
    <message>
      <source>Gives the distance, the azimuths and the true path between two places that are clicked or typed. It measures on WGS 84 and draws in EPSG:4326, unless you choose otherwise.</source>
      <translation>Da la distancia, los azimuts y la trayectoria real entre dos lugares señalados o escritos. Mide sobre WGS 84 y dibuja en EPSG:4326, salvo que elija otra cosa.</translation>
    </message>
    <message>
      <source>Gives the misclosure and the area.</source>
      <translation>Da el error de cierre y el área.</translation>
    </message>
    <message>
      <source>Gives the positions as polygons.</source>
      <translation>Da las posiciones como polígonos.</translation>
    </message>
    <message>
      <source>Gons (400 to the circle)</source>
      <translation>Gones (grados centesimales, 400 por círculo)</translation>
    </message>
    <message>
      <source>Grazing</source>
      <translation>Rasante</translation>
    </message>
    <message>
      <source>Grazing: the line of {length} clears the ground by {height}, but by only {radii} of the Fresnel radius.</source>
      <translation>Rasante: la línea de {length} pasa a {height} sobre el suelo, pero eso es solo {radii} del radio de Fresnel.</translation>
    </message>
    <message>
      <source>Greatest distance</source>
      <translation>Distancia máxima</translation>
    </message>
    <message>
      <source>Grid north</source>
      <translation>Norte de cuadrícula</translation>
    </message>
    <message>
      <source>Grid: {columns} by {rows} cells of {size} {unit}, in {crs}.</source>
      <translation>Cuadrícula: {columns} por {rows} celdas de {size} {unit}, en {crs}.</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Suelo</translation>
    </message>
    <message>
      <source>Ground below it is water at this level, on which masts stand: 0 for a raster with a sea floor. Without it, all ground is dry.</source>
      <translation>El suelo que queda por debajo es agua a este nivel, sobre la que se levantan los mástiles: 0 para un ráster con fondo marino. Si no se indica, todo el suelo es tierra firme.</translation>
    </message>
    <message>
      <source>Ground below {level} is water at that level.</source>
      <translation>El suelo por debajo de {level} es agua a ese nivel.</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Grupo</translation>
    </message>
    <message>
      <source>Group expression</source>
      <translation>Expresión de grupo</translation>
    </message>
    <message>
      <source>Group field</source>
      <translation>Campo de grupo</translation>
    </message>
    <message>
      <source>Groups</source>
      <translation>Grupos</translation>
    </message>
    <message>
      <source>Groups points that lie close together, by DBSCAN with true distances. A core point has enough points within the distance. Core points within the distance of each other form a cluster, and any other point joins the nearest core point within the distance, or else is noise.</source>
      <translation>Agrupa los puntos cercanos entre sí, por DBSCAN con distancias reales. Un punto central tiene suficientes puntos dentro de la distancia. Los puntos centrales que están dentro de la distancia entre sí forman un clúster, y cualquier otro punto se une al punto central más cercano dentro de la distancia, o bien es ruido.</translation>
    </message>
    <message>
      <source>Groups with a position: {count} of {total}.</source>
      <translation>Grupos con posición: {count} de {total}.</translation>
    </message>
    <message>
      <source>HTML files (*.html)</source>
      <translation>Archivos HTML (*.html)</translation>
    </message>
    <message>
      <source>Half its width.</source>
      <translation>La mitad de su anchura.</translation>
    </message>
    <message>
      <source>Half the length of the confidence ellipse. NULL where the error cannot be known.</source>
      <translation>La mitad de la longitud de la elipse de confianza. NULL si no se puede conocer el error.</translation>
    </message>
    <message>
      <source>Harbours</source>
      <translation>Puertos</translation>
    </message>
    <message>
      <source>Header in line {line}. x from '{x}', y from '{y}'.</source>
      <translation>Encabezado en la línea {line}. x se toma de '{x}'; y, de '{y}'.</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Altura</translation>
    </message>
    <message>
      <source>Height field</source>
      <translation>Campo de altura</translation>
    </message>
    <message>
      <source>Height units</source>
      <translation>Unidades de altura</translation>
    </message>
    <message>
      <source>Heights of '{layer}': {unit}.</source>
      <translation>Alturas de '{layer}': {unit}.</translation>
    </message>
    <message>
      <source>Hidden</source>
      <translation>Oculto</translation>
    </message>
    <message>
      <source>Hills</source>
      <translation>Colinas</translation>
    </message>
    <message>
      <source>Hop</source>
      <translation>Vano</translation>
    </message>
    <message>
      <source>Horizon</source>
      <translation>Horizonte</translation>
    </message>
    <message>
      <source>How far from the site the terrain is searched. 50 km when not set.</source>
      <translation>Hasta qué distancia del emplazamiento se examina el terreno. 50 km si no se indica.</translation>
    </message>
    <message>
      <source>How far the dish stands above the terrain.</source>
      <translation>A qué altura está la antena sobre el terreno.</translation>
    </message>
    <message>
      <source>How many bearings and ranges the group has.</source>
      <translation>Cuántas demoras y distancias tiene el grupo.</translation>
    </message>
    <message>
      <source>How many degrees an offset dish looks above the way it faces.</source>
      <translation>Cuántos grados apunta una antena offset por encima de la dirección hacia la que mira su reflector.</translation>
    </message>
    <message>
      <source>How many observers see each cell. No-data out of reach, and where missing terrain leaves it open.</source>
      <translation>Cuántos observadores ven cada celda. Sin datos fuera de su alcance y donde la falta de terreno impide saberlo.</translation>
    </message>
    <message>
      <source>How many of the nearest targets get a row each.</source>
      <translation>Cuántos de los objetivos más cercanos reciben una fila cada uno.</translation>
    </message>
    <message>
      <source>How many points a core point has within the distance, itself included.</source>
      <translation>Cuántos puntos tiene un punto central dentro de la distancia, incluido él mismo.</translation>
    </message>
    <message>
      <source>How many to keep for each point; 0 keeps all.</source>
      <translation>Cuántos conservar para cada punto; 0 los conserva todos.</translation>
    </message>
    <message>
      <source>How many usable points the group has.</source>
      <translation>Cuántos puntos utilizables tiene el grupo.</translation>
    </message>
    <message>
      <source>How often the ellipse holds the true place.</source>
      <translation>Con qué frecuencia la elipse contiene el lugar verdadero.</translation>
    </message>
    <message>
      <source>Huber</source>
      <translation>Huber</translation>
    </message>
    <message>
      <source>Huber gives less weight to observations that are far off, such as echoes. Andrews drops them.</source>
      <translation>Huber da menos peso a las observaciones muy desviadas, como los ecos. Andrews las descarta.</translation>
    </message>
    <message>
      <source>Id field</source>
      <translation>Campo de ID</translation>
    </message>
    <message>
      <source>If extended: 1 for the crossing nearest to the midpoints, 2 for the one on the far side.</source>
      <translation>Si se prolongan: 1 para el cruce más cercano a los puntos medios, 2 para el del lado opuesto.</translation>
    </message>
    <message>
      <source>If this is the input layer, a feature is not its own neighbour.</source>
      <translation>Si es la capa de entrada, un objeto no es su propio vecino.</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Importar</translation>
    </message>
    <message>
      <source>In '{layer}', {doubt} (id: {id}). That is right for routes. For borders or boxes that are meant as you see them, set {parameter} to '{option}' in the advanced parameters.</source>
      <translation>En '{layer}', {doubt} (ID: {id}). Eso es lo correcto para rutas. Para fronteras o rectángulos que deben ser tal como los ve, elija '{option}' en {parameter}, en los parámetros avanzados.</translation>
    </message>
    <message>
      <source>In '{name}', O was read as {letter}.</source>
      <translation>En '{name}', O se leyó como {letter}.</translation>
    </message>
    <message>
      <source>In '{name}', S was read as the northern band S, to go with the CRS or the other rows.</source>
      <translation>En '{name}', la S se leyó como la banda S del hemisferio norte, de acuerdo con el SRC o con las demás filas.</translation>
    </message>
    <message>
      <source>In '{name}', S was read as the southern hemisphere, to go with the CRS or the other rows.</source>
      <translation>En '{name}', la S se leyó como hemisferio sur, de acuerdo con el SRC o con las demás filas.</translation>
    </message>
    <message>
      <source>In '{name}', dates such as '{example}' could have the day or the month first. Set {parameter}.</source>
      <translation>En '{name}', las fechas como '{example}' pueden tener primero el día o el mes. Indique {parameter}.</translation>
    </message>
    <message>
      <source>In '{name}', dates such as {example} can be read in several ways. If the year comes first, or they are a spreadsheet's days, set {parameter}. If the year comes last, set {other}.</source>
      <translation>En '{name}', las fechas como {example} se pueden leer de varias maneras. Si el año va primero, o son días de una hoja de cálculo, establezca {parameter}. Si el año va al final, establezca {other}.</translation>
    </message>
    <message>
      <source>In '{name}', numbers like 1.500 were read as 1.5, and not as 1500.</source>
      <translation>En '{name}', los números como 1.500 se leyeron como 1,5, y no como 1500.</translation>
    </message>
    <message>
      <source>In '{name}', numbers like 1{mark}500 were read as 1500.</source>
      <translation>En '{name}', los números como 1{mark}500 se leyeron como 1500.</translation>
    </message>
    <message>
      <source>In '{name}', the latitude or y comes first.</source>
      <translation>En '{name}' va primero la latitud (o la y).</translation>
    </message>
    <message>
      <source>In '{name}', the longitude or x comes first.</source>
      <translation>En '{name}' va primero la longitud (o la x).</translation>
    </message>
    <message>
      <source>In '{name}', times of day such as {example} can be read in several ways. Set {parameter}, or write them like 12:30:05.</source>
      <translation>En '{name}', las horas como {example} se pueden leer de varias maneras. Establezca {parameter}, o escríbalas como 12:30:05.</translation>
    </message>
    <message>
      <source>In '{name}', {number} is read as {time}.</source>
      <translation>En '{name}', {number} se lee como {time}.</translation>
    </message>
    <message>
      <source>In '{text}', S could be the band from 32° to 40° north, or the southern hemisphere. Write '{north}' for the band or '{south}' for the hemisphere, or choose a UTM CRS of the right hemisphere.</source>
      <translation>En '{text}', la S puede ser la banda de 32° a 40° norte o el hemisferio sur. Escriba '{north}' para la banda o '{south}' para el hemisferio, o elija un SRC UTM del hemisferio correcto.</translation>
    </message>
    <message>
      <source>In '{text}', S could be the band from 32° to 40° north, or the southern hemisphere. Write '{north}' for the band, or '{south}' for the hemisphere.</source>
      <translation>En '{text}', la S puede ser la banda de 32° a 40° norte o el hemisferio sur. Escriba '{north}' para la banda o '{south}' para el hemisferio.</translation>
    </message>
    <message>
      <source>In a cluster, each with its own colour</source>
      <translation>En un clúster, cada uno con su color</translation>
    </message>
    <message>
      <source>In a deed, a bearing needs its letters, as in N 45°30' E.</source>
      <translation>En una escritura, un rumbo necesita sus letras, como en N 45°30' E.</translation>
    </message>
    <message>
      <source>In any CRS. A multipart feature counts as one.</source>
      <translation>En cualquier SRC. Un objeto multiparte cuenta como uno.</translation>
    </message>
    <message>
      <source>In any CRS. Curves are followed to 1 mm.</source>
      <translation>En cualquier SRC. Las curvas se siguen con una tolerancia de 1 mm.</translation>
    </message>
    <message>
      <source>In any CRS. Curves are segmentised first.</source>
      <translation>En cualquier SRC. Las curvas se segmentan primero.</translation>
    </message>
    <message>
      <source>In degrees east of Greenwich.</source>
      <translation>En grados al este de Greenwich.</translation>
    </message>
    <message>
      <source>In degrees from Greenwich, on the layer's datum.</source>
      <translation>En grados desde Greenwich, en el datum de la capa.</translation>
    </message>
    <message>
      <source>In degrees, on the layer's datum.</source>
      <translation>En grados, en el datum de la capa.</translation>
    </message>
    <message>
      <source>In distances such as '{text}', the comma was read as a mark of thousands.</source>
      <translation>En distancias como '{text}', la coma se leyó como separador de miles.</translation>
    </message>
    <message>
      <source>In mils such as {text}, the comma was read as the decimal mark.</source>
      <translation>En milésimas como {text}, la coma se leyó como separador decimal.</translation>
    </message>
    <message>
      <source>In mils, '{text}' can be read in two ways. Write it without a comma.</source>
      <translation>En milésimas, '{text}' se puede leer de dos maneras. Escríbalo sin coma.</translation>
    </message>
    <message>
      <source>In the summary: the greatest distance.</source>
      <translation>En el resumen: la mayor distancia.</translation>
    </message>
    <message>
      <source>In the summary: the least distance.</source>
      <translation>En el resumen: la menor distancia.</translation>
    </message>
    <message>
      <source>In the summary: the mean distance.</source>
      <translation>En el resumen: la distancia media.</translation>
    </message>
    <message>
      <source>In the summary: the number of targets.</source>
      <translation>En el resumen: el número de objetivos.</translation>
    </message>
    <message>
      <source>In the summary: the population standard deviation of the distances.</source>
      <translation>En el resumen: la desviación estándar poblacional de las distancias.</translation>
    </message>
    <message>
      <source>Include the end</source>
      <translation>Incluir el final</translation>
    </message>
    <message>
      <source>Inner radius</source>
      <translation>Radio interior</translation>
    </message>
    <message>
      <source>Input features</source>
      <translation>Objetos de entrada</translation>
    </message>
    <message>
      <source>Input id</source>
      <translation>ID de entrada</translation>
    </message>
    <message>
      <source>Input id field</source>
      <translation>Campo de ID de entrada</translation>
    </message>
    <message>
      <source>Input layer</source>
      <translation>Capa de entrada</translation>
    </message>
    <message>
      <source>Input lines</source>
      <translation>Líneas de entrada</translation>
    </message>
    <message>
      <source>Input points</source>
      <translation>Puntos de entrada</translation>
    </message>
    <message>
      <source>Instead of the text. One row for each leg.</source>
      <translation>En lugar del texto. Una fila por tramo.</translation>
    </message>
    <message>
      <source>Intersections</source>
      <translation>Intersecciones</translation>
    </message>
    <message>
      <source>Islands</source>
      <translation>Islas</translation>
    </message>
    <message>
      <source>It can be read in two ways. Put a semicolon or a tab between the bearing and the distance, and only there.</source>
      <translation>Se puede leer de dos maneras. Ponga un punto y coma o un tabulador entre el rumbo y la distancia, y solo ahí.</translation>
    </message>
    <message>
      <source>It cannot start, since {cause}.</source>
      <translation>No puede empezar, ya que {cause}.</translation>
    </message>
    <message>
      <source>It closes exactly.</source>
      <translation>Cierra exactamente.</translation>
    </message>
    <message>
      <source>It comes after a point of beginning, and may belong to another parcel. Give one parcel at a time, from its point of beginning.</source>
      <translation>Viene después de un punto de partida y puede pertenecer a otra parcela. Indique una sola parcela cada vez, desde su punto de partida.</translation>
    </message>
    <message>
      <source>It does not say whether '{text}' is the bearing of the curve's chord. If so, put 'chord' before it.</source>
      <translation>No indica si '{text}' es el rumbo de la cuerda de la curva. Si lo es, ponga 'chord' delante.</translation>
    </message>
    <message>
      <source>It does not say whether the curve turns to the left or to the right.</source>
      <translation>No indica si la curva gira a la izquierda o a la derecha.</translation>
    </message>
    <message>
      <source>It ends at {place}.</source>
      <translation>Termina en {place}.</translation>
    </message>
    <message>
      <source>It goes more than half way round the globe or a pole, so it cannot be adjusted. Divide it.</source>
      <translation>Da más de media vuelta al globo o a un polo, así que no se puede compensar. Divídalo.</translation>
    </message>
    <message>
      <source>It has no bearing.</source>
      <translation>No tiene rumbo.</translation>
    </message>
    <message>
      <source>It has no distance, since '{text}' only places something on the way. If it is the leg's own, remove the 'at' before it.</source>
      <translation>Falta la distancia, ya que '{text}' solo sitúa algo por el camino. Si es la del tramo, quite el 'at' que la precede.</translation>
    </message>
    <message>
      <source>It has no distance.</source>
      <translation>No tiene distancia.</translation>
    </message>
    <message>
      <source>It holds both '{one}' and '{other}'. Put the one that is not the leg's in parentheses.</source>
      <translation>Contiene tanto '{one}' como '{other}'. Ponga entre paréntesis lo que no sea del tramo.</translation>
    </message>
    <message>
      <source>It is not a bearing and a distance, such as N 45°30' E 120.5 or 45.5 120.5.</source>
      <translation>No es un rumbo y una distancia, como N 45°30' E 120,5 o 45,5 120,5.</translation>
    </message>
    <message>
      <source>It should end at its start</source>
      <translation>Poligonal cerrada (termina en su inicio)</translation>
    </message>
    <message>
      <source>Its number within the feature, from 1.</source>
      <translation>Su número dentro del objeto, desde 1.</translation>
    </message>
    <message>
      <source>Its title, or its number from 1. Otherwise it is found by its cells and its usual names, such as lon and lat, x and y, or easting and northing. The x column alone can name a column that holds both coordinates, or grid references.</source>
      <translation>Su título, o su número contando desde 1. Si no se indica, se reconoce por sus celdas y sus nombres habituales, como lon y lat, x e y, o easting y northing. Basta con la columna x si una columna contiene ambas coordenadas o referencias de cuadrícula.</translation>
    </message>
    <message>
      <source>Its {percent}% ellipse has semi-axes of {major} and {minor}.</source>
      <translation>Su elipse del {percent} % tiene semiejes de {major} y {minor}.</translation>
    </message>
    <message>
      <source>Join by true nearest</source>
      <translation>Unir por proximidad geodésica</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>Conservar</translation>
    </message>
    <message>
      <source>Kilometres</source>
      <translation>Kilómetros</translation>
    </message>
    <message>
      <source>Kilometres per hour</source>
      <translation>Kilómetros por hora</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>Knots</source>
      <translation>Nudos</translation>
    </message>
    <message>
      <source>Known end</source>
      <translation>Punto final conocido</translation>
    </message>
    <message>
      <source>LNB skew</source>
      <translation>Giro del LNB (skew)</translation>
    </message>
    <message>
      <source>LNB skew: {angle} clockwise, seen from behind the dish.</source>
      <translation>Giro del LNB: {angle} en sentido horario, visto desde detrás de la antena.</translation>
    </message>
    <message>
      <source>LNB skew: {angle} counter-clockwise, seen from behind the dish.</source>
      <translation>Giro del LNB: {angle} en sentido antihorario, visto desde detrás de la antena.</translation>
    </message>
    <message>
      <source>Land</source>
      <translation>Tierra firme</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Latitud</translation>
    </message>
    <message>
      <source>Latitude or y first</source>
      <translation>Primero la latitud (y)</translation>
    </message>
    <message>
      <source>Layer with the selection</source>
      <translation>Capa con la selección</translation>
    </message>
    <message>
      <source>Layout</source>
      <translation>Formato de la matriz</translation>
    </message>
    <message>
      <source>Least clearance</source>
      <translation>Despeje mínimo</translation>
    </message>
    <message>
      <source>Least distance</source>
      <translation>Distancia mínima</translation>
    </message>
    <message>
      <source>Least end height</source>
      <translation>Altura final mínima</translation>
    </message>
    <message>
      <source>Least mast height</source>
      <translation>Altura mínima del mástil</translation>
    </message>
    <message>
      <source>Least start height</source>
      <translation>Altura inicial mínima</translation>
    </message>
    <message>
      <source>Least visible height</source>
      <translation>Altura mínima visible</translation>
    </message>
    <message>
      <source>Leave out features without a neighbour</source>
      <translation>Omitir los objetos sin vecino</translation>
    </message>
    <message>
      <source>Leg</source>
      <translation>Tramo</translation>
    </message>
    <message>
      <source>Leg number</source>
      <translation>Número de tramo</translation>
    </message>
    <message>
      <source>Leg {number} (feature id {id})</source>
      <translation>Tramo {number} (ID de objeto {id})</translation>
    </message>
    <message>
      <source>Leg {number}: {text} is a curve with a chord of {distance} towards {azimuth}.</source>
      <translation>Tramo {number}: {text} es una curva con una cuerda de {distance} hacia {azimuth}.</translation>
    </message>
    <message>
      <source>Leg {number}: {text} is {distance} towards {azimuth}.</source>
      <translation>Tramo {number}: {text} da {distance} hacia {azimuth}.</translation>
    </message>
    <message>
      <source>Legs</source>
      <translation>Tramos</translation>
    </message>
    <message>
      <source>Legs, or the text of a deed</source>
      <translation>Tramos, o el texto de una escritura</translation>
    </message>
    <message>
      <source>Legs: {count}. The traverse is {length} long.</source>
      <translation>Tramos: {count}. La poligonal mide {length}.</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Longitud</translation>
    </message>
    <message>
      <source>Length {length}. Masts of {start} and {end}. Least clearance {clearance}, at {distance}.</source>
      <translation>Longitud: {length}. Mástiles de {start} y {end}. Despeje mínimo: {clearance}, a {distance}.</translation>
    </message>
    <message>
      <source>Level distances, in the distance units. For a curve, its chord.</source>
      <translation>Distancias horizontales, en las unidades de distancia. En una curva, su cuerda.</translation>
    </message>
    <message>
      <source>Line length</source>
      <translation>Longitud de la línea</translation>
    </message>
    <message>
      <source>Line of sight</source>
      <translation>Línea de vista</translation>
    </message>
    <message>
      <source>Line of sight between two points</source>
      <translation>Línea de vista entre dos puntos</translation>
    </message>
    <message>
      <source>Line {line} has a quotation mark that is not closed properly.</source>
      <translation>La línea {line} tiene unas comillas que no están bien cerradas.</translation>
    </message>
    <message>
      <source>Line {line} has a quotation mark that is not closed. The file was read without quoting, since every row then has all its cells.</source>
      <translation>La línea {line} tiene unas comillas sin cerrar. El archivo se leyó sin interpretar las comillas, ya que así todas las filas tienen todas sus celdas.</translation>
    </message>
    <message>
      <source>Line {line} has more cells than the header's {width}. A value may hold the separator, as a decimal comma does in a comma-separated file: put such values in quotes.</source>
      <translation>La línea {line} tiene más celdas que el encabezado, que tiene {width}. Puede que un valor contenga el separador, como ocurre con la coma decimal en un archivo separado por comas: ponga esos valores entre comillas.</translation>
    </message>
    <message>
      <source>Line {line} holds units, and was skipped.</source>
      <translation>La línea {line} contiene unidades y se omitió.</translation>
    </message>
    <message>
      <source>Line {line} looks like a row of totals or means, but was made a point like any other.</source>
      <translation>La línea {line} parece una fila de totales o medias, pero se convirtió en un punto como las demás.</translation>
    </message>
    <message>
      <source>Line {number} of the legs, '{text}'</source>
      <translation>Línea {number} de los tramos, '{text}'</translation>
    </message>
    <message>
      <source>Lines</source>
      <translation>Líneas</translation>
    </message>
    <message>
      <source>Lines and polygons</source>
      <translation>Líneas y polígonos</translation>
    </message>
    <message>
      <source>Lines are drawn only with one row per pair.</source>
      <translation>Las líneas solo se dibujan con una fila por par.</translation>
    </message>
    <message>
      <source>Lines between places</source>
      <translation>Líneas entre lugares</translation>
    </message>
    <message>
      <source>Lines from coordinates</source>
      <translation>Líneas a partir de coordenadas</translation>
    </message>
    <message>
      <source>Lines of comment skipped: {count}.</source>
      <translation>Líneas de comentario omitidas: {count}.</translation>
    </message>
    <message>
      <source>Lines or polygons</source>
      <translation>Líneas o polígonos</translation>
    </message>
    <message>
      <source>Link profiles: {layer}</source>
      <translation>Perfiles de enlaces: {layer}</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Enlaces</translation>
    </message>
    <message>
      <source>Load the samples</source>
      <translation>Cargar los datos de ejemplo</translation>
    </message>
    <message>
      <source>Longest pause, in seconds</source>
      <translation>Pausa máxima, en segundos</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>Longitud</translation>
    </message>
    <message>
      <source>Longitude or x first</source>
      <translation>Primero la longitud (x)</translation>
    </message>
    <message>
      <source>Look angles</source>
      <translation>Ángulos de apuntamiento</translation>
    </message>
    <message>
      <source>MGRS in '{name}' was read as the centres of squares with a side of {sides}.</source>
      <translation>Las referencias MGRS de '{name}' se leyeron como centros de cuadrados de {sides} de lado.</translation>
    </message>
    <message>
      <source>Magnetic north</source>
      <translation>Norte magnético</translation>
    </message>
    <message>
      <source>Magnetic north is known only on the Earth. Choose true or grid north.</source>
      <translation>El norte magnético solo se conoce en la Tierra. Elija el norte verdadero o el de cuadrícula.</translation>
    </message>
    <message>
      <source>Magnetic north is that of today, but the times are of another year. Set {parameter}.</source>
      <translation>El norte magnético es el de hoy, pero las fechas son de otro año. Indique {parameter}.</translation>
    </message>
    <message>
      <source>Magnetic north: {model}, {date}.</source>
      <translation>Norte magnético: {model}, {date}.</translation>
    </message>
    <message>
      <source>Maidenhead locators in '{name}' were read as the centres of squares of about {sizes}.</source>
      <translation>Los localizadores Maidenhead de '{name}' se leyeron como centros de cuadrados de unos {sizes}.</translation>
    </message>
    <message>
      <source>Makes a raster of the true distance from each cell's centre to the nearest point, line or polygon. It can also give the azimuth to that feature, and its id, which makes a true Voronoi map.</source>
      <translation>Crea un ráster con la distancia real del centro de cada celda al punto, línea o polígono más cercano. También puede dar el azimut hacia ese objeto y su ID, con lo que se obtiene un mapa de Voronoi real.</translation>
    </message>
    <message>
      <source>Makes one point for each row of a text file or workbook, and keeps every column. It finds the encoding, separator, header and coordinate columns, and names them in the log. Ids such as 007 stay text, and unusable rows are named by their line. MGRS, UTM and Maidenhead are read too, in any mixture of zones.</source>
      <translation>Crea un punto por cada fila de un archivo de texto o de un libro de hojas de cálculo, y conserva todas las columnas. Detecta la codificación, el separador, el encabezado y las columnas de coordenadas, y los indica en el registro. Los ID como 007 se mantienen como texto, y las filas no utilizables se identifican por su línea. También lee MGRS, UTM y Maidenhead, con cualquier mezcla de husos.</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Manual</translation>
    </message>
    <message>
      <source>Mast height</source>
      <translation>Altura del mástil</translation>
    </message>
    <message>
      <source>Mast height field</source>
      <translation>Campo de altura del mástil</translation>
    </message>
    <message>
      <source>Masts stand on their cells</source>
      <translation>Los mástiles se apoyan en sus celdas</translation>
    </message>
    <message>
      <source>Maximum deviation</source>
      <translation>Desviación máxima</translation>
    </message>
    <message>
      <source>Maximum distance</source>
      <translation>Distancia máxima</translation>
    </message>
    <message>
      <source>Maximum distance field</source>
      <translation>Campo de distancia máxima</translation>
    </message>
    <message>
      <source>Maximum likelihood</source>
      <translation>Máxima verosimilitud</translation>
    </message>
    <message>
      <source>Maximum segment length</source>
      <translation>Longitud máxima de segmento</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Medio</translation>
    </message>
    <message>
      <source>Mean and median centre</source>
      <translation>Centro medio y centro mediano</translation>
    </message>
    <message>
      <source>Mean distance</source>
      <translation>Distancia media</translation>
    </message>
    <message>
      <source>Mean height of the ground</source>
      <translation>Altura media del terreno</translation>
    </message>
    <message>
      <source>Measure lines and polygons</source>
      <translation>Medir líneas y polígonos</translation>
    </message>
    <message>
      <source>Measure to the outlines of polygons</source>
      <translation>Medir hasta el contorno de los polígonos</translation>
    </message>
    <message>
      <source>Measure to the outlines of target polygons</source>
      <translation>Medir hasta el contorno de los polígonos objetivo</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>Objetos medidos</translation>
    </message>
    <message>
      <source>Measures each segment and draws its true path.</source>
      <translation>Mide cada segmento y dibuja su trayectoria real.</translation>
    </message>
    <message>
      <source>Median</source>
      <translation>Mediano</translation>
    </message>
    <message>
      <source>Median lines</source>
      <translation>Líneas medias</translation>
    </message>
    <message>
      <source>Meridian arc</source>
      <translation>Arco de meridiano</translation>
    </message>
    <message>
      <source>Meridian arc length</source>
      <translation>Longitud del arco de meridiano</translation>
    </message>
    <message>
      <source>Meridian arcs</source>
      <translation>Arcos de meridiano</translation>
    </message>
    <message>
      <source>Meridians converge, so the two differ by half a minute of arc for each km east, at latitude 45°.</source>
      <translation>Los meridianos convergen, así que ambos difieren en medio minuto de arco por cada km hacia el este, a 45° de latitud.</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>Metros</translation>
    </message>
    <message>
      <source>Metres per second</source>
      <translation>Metros por segundo</translation>
    </message>
    <message>
      <source>Microseconds</source>
      <translation>Microsegundos</translation>
    </message>
    <message>
      <source>Miles per hour</source>
      <translation>Millas por hora</translation>
    </message>
    <message>
      <source>Milliseconds</source>
      <translation>Milisegundos</translation>
    </message>
    <message>
      <source>Mils (6400 to the circle)</source>
      <translation>Milésimas (6400 por círculo)</translation>
    </message>
    <message>
      <source>Minimum cluster size</source>
      <translation>Tamaño mínimo del clúster</translation>
    </message>
    <message>
      <source>Minimum elevation (°)</source>
      <translation>Elevación mínima (°)</translation>
    </message>
    <message>
      <source>Misclosure</source>
      <translation>Error de cierre</translation>
    </message>
    <message>
      <source>Month first</source>
      <translation>Primero el mes</translation>
    </message>
    <message>
      <source>Most points have the time of the point before, so the other legs may have wrong speeds too. Choose a field with finer times, or check the groups.</source>
      <translation>La mayoría de los puntos tienen la hora del punto anterior, así que los demás tramos también pueden tener velocidades erróneas. Elija un campo con tiempos más precisos, o compruebe los grupos.</translation>
    </message>
    <message>
      <source>Name field</source>
      <translation>Campo de nombre</translation>
    </message>
    <message>
      <source>Names each feature in the result. Without it, the feature id is used.</source>
      <translation>Identifica cada objeto en el resultado. Si no se indica, se usa el ID del objeto.</translation>
    </message>
    <message>
      <source>Names each link in the profile. Without it, the layer's display field is used if it holds text.</source>
      <translation>Identifica cada enlace en el perfil. Si no se indica, se usa el campo de visualización de la capa, si contiene texto.</translation>
    </message>
    <message>
      <source>Names match as text, without the spaces around them. Capitals matter.</source>
      <translation>Los nombres se comparan como texto, sin los espacios que los rodean. Se distinguen las mayúsculas.</translation>
    </message>
    <message>
      <source>Names the vehicle, animal or journey. Without it, all points are one track.</source>
      <translation>Identifica el vehículo, el animal o el viaje. Si no se indica, todos los puntos forman un recorrido.</translation>
    </message>
    <message>
      <source>Nanoseconds</source>
      <translation>Nanosegundos</translation>
    </message>
    <message>
      <source>Nautical miles</source>
      <translation>Millas náuticas</translation>
    </message>
    <message>
      <source>Nearest</source>
      <translation>Más cercanos</translation>
    </message>
    <message>
      <source>Nearest latitude</source>
      <translation>Latitud del punto más cercano</translation>
    </message>
    <message>
      <source>Nearest longitude</source>
      <translation>Longitud del punto más cercano</translation>
    </message>
    <message>
      <source>Needed for a table. For points, their own longitude is used otherwise.</source>
      <translation>Necesario para una tabla. Con puntos, si no se indica, se usa la longitud de cada uno.</translation>
    </message>
    <message>
      <source>Neighbours</source>
      <translation>Vecinos</translation>
    </message>
    <message>
      <source>No browser could be started. The page is at {address}</source>
      <translation>No se pudo iniciar ningún navegador. La página está en {address}</translation>
    </message>
    <message>
      <source>No cell has a feature within reach, so all are no-data.</source>
      <translation>Ninguna celda tiene un objeto a su alcance, así que todas quedan sin datos.</translation>
    </message>
    <message>
      <source>No cell is within reach, so all are no-data. Check the distance and its units.</source>
      <translation>Ninguna celda está al alcance, así que todas quedan sin datos. Compruebe la distancia y sus unidades.</translation>
    </message>
    <message>
      <source>No cell lies on the map of the raster's CRS. Check the extent, and the CRS that it is in.</source>
      <translation>Ninguna celda está en el mapa del SRC del ráster. Compruebe la extensión y el SRC en que se expresa.</translation>
    </message>
    <message>
      <source>No header. Rows from line {line}. x from '{x}', y from '{y}'.</source>
      <translation>Sin encabezado. Filas desde la línea {line}. x se toma de '{x}'; y, de '{y}'.</translation>
    </message>
    <message>
      <source>No position</source>
      <translation>Sin posición</translation>
    </message>
    <message>
      <source>No speed</source>
      <translation>Sin velocidad</translation>
    </message>
    <message>
      <source>No terrain</source>
      <translation>Sin terreno</translation>
    </message>
    <message>
      <source>No-data is water</source>
      <translation>Las celdas sin datos son agua</translation>
    </message>
    <message>
      <source>Noise</source>
      <translation>Ruido</translation>
    </message>
    <message>
      <source>Noise is not counted.</source>
      <translation>El ruido no se cuenta.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Ninguna</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Norte</translation>
    </message>
    <message>
      <source>North at each station, as on a compass</source>
      <translation>El norte de cada estación, como con una brújula</translation>
    </message>
    <message>
      <source>North at the start, as on a deed or a plane survey</source>
      <translation>El norte del inicio, como en una escritura o un levantamiento plano</translation>
    </message>
    <message>
      <source>North is positive.</source>
      <translation>El norte es positivo.</translation>
    </message>
    <message>
      <source>Number of clusters</source>
      <translation>Número de clústeres</translation>
    </message>
    <message>
      <source>Number of rings</source>
      <translation>Número de anillos</translation>
    </message>
    <message>
      <source>Numbers from 0 up. Without it, all weigh the same.</source>
      <translation>Números de 0 en adelante. Si no se indica, todos pesan lo mismo.</translation>
    </message>
    <message>
      <source>Numbers in '{name}': {format}.</source>
      <translation>Números en '{name}': {format}.</translation>
    </message>
    <message>
      <source>Numbers, or degrees as text such as 45 30 15 N.</source>
      <translation>Números, o grados en forma de texto como 45 30 15 N.</translation>
    </message>
    <message>
      <source>Numbers, or degrees as text such as 45 30 15 N. With neither start field, the point is used.</source>
      <translation>Números, o grados en forma de texto como 45 30 15 N. Si no se indica ninguno de los campos iniciales, se usa el punto.</translation>
    </message>
    <message>
      <source>Observations</source>
      <translation>Observaciones</translation>
    </message>
    <message>
      <source>Observations that disagree with the rest of their group: {count} (ids: {ids}).</source>
      <translation>Observaciones que discrepan del resto de su grupo: {count} (ID: {ids}).</translation>
    </message>
    <message>
      <source>Observed minus fitted, in the azimuth or distance units. NULL if the group has no position.</source>
      <translation>Valor observado menos valor ajustado, en las unidades de azimut o de distancia. NULL si el grupo no tiene posición.</translation>
    </message>
    <message>
      <source>Observer height</source>
      <translation>Altura del observador</translation>
    </message>
    <message>
      <source>Observer height field</source>
      <translation>Campo de altura del observador</translation>
    </message>
    <message>
      <source>Observers</source>
      <translation>Observadores</translation>
    </message>
    <message>
      <source>Observers stand {height} above the ground.</source>
      <translation>Los observadores están a {height} sobre el suelo.</translation>
    </message>
    <message>
      <source>Obstacle distance</source>
      <translation>Distancia al obstáculo</translation>
    </message>
    <message>
      <source>Of a whole track: how many points it has.</source>
      <translation>De un recorrido completo: cuántos puntos tiene.</translation>
    </message>
    <message>
      <source>Of a whole track: its group.</source>
      <translation>De un recorrido completo: su grupo.</translation>
    </message>
    <message>
      <source>Of a whole track: that of its fastest leg.</source>
      <translation>De un recorrido completo: la de su tramo más rápido.</translation>
    </message>
    <message>
      <source>Of a whole track: the sum of its legs.</source>
      <translation>De un recorrido completo: la suma de sus tramos.</translation>
    </message>
    <message>
      <source>Of all legs as given, round their curves.</source>
      <translation>De todos los tramos tal como se indicaron, siguiendo sus curvas.</translation>
    </message>
    <message>
      <source>Of all parts, or of all rings, in the distance units.</source>
      <translation>De todas las partes, o de todos los anillos, en las unidades de distancia.</translation>
    </message>
    <message>
      <source>Of reference features within the distance.</source>
      <translation>De los objetos de referencia dentro de la distancia.</translation>
    </message>
    <message>
      <source>Of that geodesic, where it leaves the input feature. NULL at distance 0.</source>
      <translation>El de esa geodésica, donde sale del objeto de entrada. NULL a distancia 0.</translation>
    </message>
    <message>
      <source>Of the antenna, above the ground.</source>
      <translation>De la antena, sobre el suelo.</translation>
    </message>
    <message>
      <source>Of the first ring.</source>
      <translation>Del primer anillo.</translation>
    </message>
    <message>
      <source>Of the leg that ends at the point. A track's first point has NULLs for its leg.</source>
      <translation>Del tramo que termina en el punto. El primer punto de un recorrido tiene NULL en los campos del tramo.</translation>
    </message>
    <message>
      <source>Of the leg's end, in the CRS in which the start was given.</source>
      <translation>Del final del tramo, en el SRC en que se indicó el inicio.</translation>
    </message>
    <message>
      <source>Of the leg's end, on WGS 84.</source>
      <translation>Del final del tramo, en WGS 84.</translation>
    </message>
    <message>
      <source>Of the leg, or of the whole track, in seconds.</source>
      <translation>Del tramo, o de todo el recorrido, en segundos.</translation>
    </message>
    <message>
      <source>Of the nearest point on the target, in degrees from Greenwich, on the input's datum.</source>
      <translation>Del punto más cercano del objetivo, en grados desde Greenwich, en el datum de la entrada.</translation>
    </message>
    <message>
      <source>Of the piece, in the distance units.</source>
      <translation>Del tramo, en las unidades de distancia.</translation>
    </message>
    <message>
      <source>Of the same point.</source>
      <translation>Del mismo punto.</translation>
    </message>
    <message>
      <source>Of their weights. Only with a weight field.</source>
      <translation>De sus pesos. Solo con un campo de peso.</translation>
    </message>
    <message>
      <source>Of what is to be seen, above the ground.</source>
      <translation>De lo que se quiere ver, sobre el suelo.</translation>
    </message>
    <message>
      <source>On a compass: {angle}.</source>
      <translation>Con brújula: {angle}.</translation>
    </message>
    <message>
      <source>On both paths</source>
      <translation>En ambas trayectorias</translation>
    </message>
    <message>
      <source>On the ground and as adjusted. For a curve, its chord.</source>
      <translation>Sobre el terreno y tras la compensación. En una curva, su cuerda.</translation>
    </message>
    <message>
      <source>On the left</source>
      <translation>A la izquierda</translation>
    </message>
    <message>
      <source>On the leg, or the mean of the whole track, in the speed units. NULL if no time passed.</source>
      <translation>En el tramo, o la media de todo el recorrido, en las unidades de velocidad. NULL si no ha transcurrido tiempo.</translation>
    </message>
    <message>
      <source>On the right</source>
      <translation>A la derecha</translation>
    </message>
    <message>
      <source>One column per target</source>
      <translation>Una columna por objetivo</translation>
    </message>
    <message>
      <source>One feature would get {count:,.0f} vertices, and the limit is {limit:,}. Allow longer segments or a larger deviation, and check the distance units.</source>
      <translation>Un objeto tendría {count:.0f} vértices y el límite es {limit}. Permita segmentos más largos o una desviación mayor, y compruebe las unidades de distancia.</translation>
    </message>
    <message>
      <source>One row for each line.</source>
      <translation>Una fila por cada línea.</translation>
    </message>
    <message>
      <source>One row per pair</source>
      <translation>Una fila por par</translation>
    </message>
    <message>
      <source>One row per segment</source>
      <translation>Una fila por segmento</translation>
    </message>
    <message>
      <source>One way, in milliseconds.</source>
      <translation>En un solo sentido, en milisegundos.</translation>
    </message>
    <message>
      <source>One wrong bearing would explain the misclosure, in leg {legs}.</source>
      <translation>Un solo rumbo erróneo explicaría el error de cierre, en el tramo {legs}.</translation>
    </message>
    <message>
      <source>One wrong distance would explain the misclosure, which lies along leg {legs}.</source>
      <translation>Una sola distancia errónea explicaría el error de cierre, que sigue la dirección del tramo {legs}.</translation>
    </message>
    <message>
      <source>Only a geodesic can be extended, so EDGES has no effect with EXTEND.</source>
      <translation>Solo se puede prolongar una geodésica, así que Aristas (EDGES) no tiene efecto con Prolongar a geodésicas completas (EXTEND).</translation>
    </message>
    <message>
      <source>Only points within this distance of both stations.</source>
      <translation>Solo los puntos que no superen esta distancia a ninguna de las dos estaciones.</translation>
    </message>
    <message>
      <source>Only stations with the same value are paired.</source>
      <translation>Solo se emparejan las estaciones que tienen el mismo valor.</translation>
    </message>
    <message>
      <source>Only targets within this distance. 0 keeps only those at the same place.</source>
      <translation>Solo los objetivos que no superen esta distancia. 0 conserva solo los que están en el mismo lugar.</translation>
    </message>
    <message>
      <source>Only targets within this distance. 0 keeps those that touch.</source>
      <translation>Solo los objetivos que no superen esta distancia. 0 conserva los que se tocan.</translation>
    </message>
    <message>
      <source>Only the nearest targets</source>
      <translation>Solo los objetivos más cercanos</translation>
    </message>
    <message>
      <source>Only with groups: whose cell it is.</source>
      <translation>Solo con grupos: de quién es la celda.</translation>
    </message>
    <message>
      <source>Or else it is {place}.</source>
      <translation>O bien es {place}.</translation>
    </message>
    <message>
      <source>Orbit radius (m)</source>
      <translation>Radio orbital (m)</translation>
    </message>
    <message>
      <source>Order field</source>
      <translation>Campo de orden</translation>
    </message>
    <message>
      <source>Order of day and month</source>
      <translation>Orden del día y el mes</translation>
    </message>
    <message>
      <source>Order within one cell</source>
      <translation>Orden dentro de una celda</translation>
    </message>
    <message>
      <source>Other features</source>
      <translation>Otros objetos</translation>
    </message>
    <message>
      <source>Other id</source>
      <translation>ID del otro objeto</translation>
    </message>
    <message>
      <source>Other id field</source>
      <translation>Campo de ID de las otras líneas</translation>
    </message>
    <message>
      <source>Other lines</source>
      <translation>Otras líneas</translation>
    </message>
    <message>
      <source>Otherwise a multipart feature has one. Pieces that were cut at the antimeridian are parts too.</source>
      <translation>Si no, un objeto multiparte tiene uno solo. Los trozos cortados en el antimeridiano también son partes.</translation>
    </message>
    <message>
      <source>Otherwise longitudes run on without a jump, as in 170, 180, 190.</source>
      <translation>De lo contrario, las longitudes continúan sin salto, como en 170, 180, 190.</translation>
    </message>
    <message>
      <source>Otherwise such a feature keeps one row, with NULLs.</source>
      <translation>Si no, ese objeto conserva una fila, con valores NULL.</translation>
    </message>
    <message>
      <source>Outlier</source>
      <translation>Atípica</translation>
    </message>
    <message>
      <source>Outline</source>
      <translation>Contorno</translation>
    </message>
    <message>
      <source>Outlines only</source>
      <translation>Solo contornos</translation>
    </message>
    <message>
      <source>Output CRS</source>
      <translation>SRC de salida</translation>
    </message>
    <message>
      <source>Output fields:</source>
      <translation>Campos de salida:</translation>
    </message>
    <message>
      <source>Packed digits, such as 2026070112 or 123005</source>
      <translation>Dígitos sin separadores, como 2026070112 o 123005</translation>
    </message>
    <message>
      <source>Pairs</source>
      <translation>Pares</translation>
    </message>
    <message>
      <source>Paste a legal description in English, or give one leg on each line, such as N 45°30' E 120.5, 134.5 80 or due south 4 chains. A curve has its chord and then its radius, such as R=970, which is negative if it turns left.</source>
      <translation>Pegue una descripción legal en inglés o escriba un tramo por línea, como N 45°30' E 120,5 o 134,5 80 o S 80 m. Una curva lleva su cuerda y luego su radio, como R=970, que es negativo si gira a la izquierda.</translation>
    </message>
    <message>
      <source>Piece</source>
      <translation>Tramo</translation>
    </message>
    <message>
      <source>Piece length</source>
      <translation>Longitud del tramo</translation>
    </message>
    <message>
      <source>Pieces</source>
      <translation>Tramos</translation>
    </message>
    <message>
      <source>Pieces: {count}. Their total length is {length}.</source>
      <translation>Tramos: {count}. Su longitud total es {length}.</translation>
    </message>
    <message>
      <source>Place name field</source>
      <translation>Campo del nombre del lugar</translation>
    </message>
    <message>
      <source>Places</source>
      <translation>Lugares</translation>
    </message>
    <message>
      <source>Places points at even distances along the true paths of lines and polygon outlines, with the course at each. The count runs on from one part of a feature to the next, and Z and M are interpolated.</source>
      <translation>Coloca puntos a distancias iguales sobre las trayectorias reales de líneas y contornos de polígonos, con el rumbo en cada uno. La cuenta sigue de una parte del objeto a la siguiente, y Z y M se interpolan.</translation>
    </message>
    <message>
      <source>Places such as {place} are in the caution zone around a magnetic pole, where a compass is poor.</source>
      <translation>Lugares como {place} están en la zona de precaución de un polo magnético, donde la brújula es poco fiable.</translation>
    </message>
    <message>
      <source>Plots one leg after another from a start, as a deed, a field book or a ship's log gives them. With a known end it gives the misclosure, and can spread it over the legs. A leg that cannot be read stops the run, since all later ones depend on it. For legs in a table, open the advanced parameters.</source>
      <translation>Traza un tramo tras otro desde un inicio, tal como figuran en una escritura, una libreta de campo o un cuaderno de bitácora. Con un punto final conocido da el error de cierre y puede repartirlo entre los tramos. Un tramo que no se puede leer detiene la ejecución, ya que todos los siguientes dependen de él. Para tramos en una tabla, abra los parámetros avanzados.</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Punto</translation>
    </message>
    <message>
      <source>Point a dish</source>
      <translation>Apuntar una antena</translation>
    </message>
    <message>
      <source>Pointing lines</source>
      <translation>Líneas de apuntamiento</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Puntos</translation>
    </message>
    <message>
      <source>Points along lines</source>
      <translation>Puntos a lo largo de líneas</translation>
    </message>
    <message>
      <source>Points and legs keep the fields of the input, and its order. A leg has those of its end.</source>
      <translation>Los puntos y los tramos conservan los campos y el orden de la entrada. Un tramo lleva los campos de su punto final.</translation>
    </message>
    <message>
      <source>Points from a coordinate file</source>
      <translation>Puntos a partir de un archivo de coordenadas</translation>
    </message>
    <message>
      <source>Points in any CRS, each with its own name.</source>
      <translation>Puntos en cualquier SRC, cada uno con su propio nombre.</translation>
    </message>
    <message>
      <source>Points in any CRS. Each member of a multipoint counts as a point.</source>
      <translation>Puntos en cualquier SRC. Cada miembro de un multipunto cuenta como un punto.</translation>
    </message>
    <message>
      <source>Points in any CRS. Without them, the site is the only observer.</source>
      <translation>Puntos en cualquier SRC. Sin ellos, el emplazamiento es el único observador.</translation>
    </message>
    <message>
      <source>Points, lines or polygons, in any CRS.</source>
      <translation>Puntos, líneas o polígonos, en cualquier SRC.</translation>
    </message>
    <message>
      <source>Points, lines or polygons. If this is the input layer, a feature is not near itself.</source>
      <translation>Puntos, líneas o polígonos. Si es la capa de entrada, un objeto no está cerca de sí mismo.</translation>
    </message>
    <message>
      <source>Points: {points}. Tracks: {tracks}, {length} long in all.</source>
      <translation>Puntos: {points}. Recorridos: {tracks}, con una longitud total de {length}.</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Posición</translation>
    </message>
    <message>
      <source>Position from bearings and ranges</source>
      <translation>Posición por demoras y distancias</translation>
    </message>
    <message>
      <source>Positions</source>
      <translation>Posiciones</translation>
    </message>
    <message>
      <source>Precision, 1 in</source>
      <translation>Precisión, 1 en</translation>
    </message>
    <message>
      <source>Prefix for copied fields</source>
      <translation>Prefijo de los campos copiados</translation>
    </message>
    <message>
      <source>Profile</source>
      <translation>Perfil</translation>
    </message>
    <message>
      <source>Profiles</source>
      <translation>Perfiles</translation>
    </message>
    <message>
      <source>Proximity</source>
      <translation>Proximidad</translation>
    </message>
    <message>
      <source>Puts points in the order of their times, and measures each leg: its distance, duration, speed, course and turn. Without times, the points keep their order, as the stops of a route.</source>
      <translation>Ordena los puntos por fecha y hora y mide cada tramo: su distancia, duración, velocidad, rumbo y giro. Sin horas, los puntos conservan su orden, como las paradas de una ruta.</translation>
    </message>
    <message>
      <source>QGIS gives no definition for the CRS '{crs}'. Choose the CRS again, or save the project and restart QGIS.</source>
      <translation>QGIS no da ninguna definición del SRC '{crs}'. Vuelva a elegir el SRC, o guarde el proyecto y reinicie QGIS.</translation>
    </message>
    <message>
      <source>QGIS keeps its styles in the table '{table}'. Choose another name.</source>
      <translation>QGIS guarda sus estilos en la tabla '{table}'. Elija otro nombre.</translation>
    </message>
    <message>
      <source>QGIS knows no shift between the datums of '{one}' and '{other}', or lacks its grid, so none was made. Places may be off by tens or hundreds of metres.</source>
      <translation>QGIS no conoce ninguna transformación entre los datums de '{one}' y '{other}', o le falta su rejilla, así que no se aplicó ninguna. Las posiciones pueden quedar desplazadas decenas o cientos de metros.</translation>
    </message>
    <message>
      <source>QGIS would apply '{default}' to other layers too, so a style is kept as '{file}'. Load it by hand when you open its layer in another project.</source>
      <translation>QGIS aplicaría '{default}' también a otras capas, así que el estilo se guarda como '{file}'. Cárguelo manualmente cuando abra su capa en otro proyecto.</translation>
    </message>
    <message>
      <source>Radio link over terrain</source>
      <translation>Radioenlace sobre el terreno</translation>
    </message>
    <message>
      <source>Radio links</source>
      <translation>Radioenlaces</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Radio</translation>
    </message>
    <message>
      <source>Radius field</source>
      <translation>Campo de radio</translation>
    </message>
    <message>
      <source>Range error</source>
      <translation>Error de distancia</translation>
    </message>
    <message>
      <source>Range field</source>
      <translation>Campo de distancia</translation>
    </message>
    <message>
      <source>Range rings</source>
      <translation>Anillos de distancia</translation>
    </message>
    <message>
      <source>Range rings and sectors</source>
      <translation>Anillos de distancia y sectores</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>Orden</translation>
    </message>
    <message>
      <source>Ray</source>
      <translation>Rayo</translation>
    </message>
    <message>
      <source>Reference features</source>
      <translation>Objetos de referencia</translation>
    </message>
    <message>
      <source>Reference place</source>
      <translation>Lugar de referencia</translation>
    </message>
    <message>
      <source>Refraction, as a factor on the Earth's radius: 4/3 in standard air, and 1 for none.</source>
      <translation>La refracción, como factor del radio terrestre: 4/3 en la atmósfera estándar y 1 sin refracción.</translation>
    </message>
    <message>
      <source>Refraction, as a factor on the Earth's radius: 7/6 for light, 4/3 for radio, and 1 for none.</source>
      <translation>La refracción, como factor del radio terrestre: 7/6 para la luz, 4/3 para radio y 1 sin refracción.</translation>
    </message>
    <message>
      <source>Remark</source>
      <translation>Observación</translation>
    </message>
    <message>
      <source>Remove from the current selection</source>
      <translation>Quitar de la selección actual</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>Residuo</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <source>Rhumb line</source>
      <translation>Loxodrómica</translation>
    </message>
    <message>
      <source>Ring</source>
      <translation>Anillo</translation>
    </message>
    <message>
      <source>Ring n has n times the radius.</source>
      <translation>El anillo n tiene n veces el radio.</translation>
    </message>
    <message>
      <source>Route</source>
      <translation>Ruta</translation>
    </message>
    <message>
      <source>Route between two points</source>
      <translation>Ruta entre dos puntos</translation>
    </message>
    <message>
      <source>Route crossings</source>
      <translation>Cruces de rutas</translation>
    </message>
    <message>
      <source>Routes</source>
      <translation>Rutas</translation>
    </message>
    <message>
      <source>Rows with the same value belong together. It is used instead of the group field.</source>
      <translation>Las filas con el mismo valor forman un grupo. Se usa en lugar del campo de grupo.</translation>
    </message>
    <message>
      <source>Rows without geometry that were left out, because {format} cannot hold them: {count}. A GeoPackage keeps them.</source>
      <translation>Filas sin geometría omitidas, porque {format} no las admite: {count}. Un GeoPackage las conserva.</translation>
    </message>
    <message>
      <source>Ruler</source>
      <translation>Regla</translation>
    </message>
    <message>
      <source>Satellite</source>
      <translation>Satélite</translation>
    </message>
    <message>
      <source>Satellite coverage</source>
      <translation>Cobertura de satélites</translation>
    </message>
    <message>
      <source>Satellite longitude</source>
      <translation>Longitud del satélite</translation>
    </message>
    <message>
      <source>Satellite longitude field</source>
      <translation>Campo de longitud del satélite</translation>
    </message>
    <message>
      <source>Satellite longitude, such as Astra 28.2E</source>
      <translation>Longitud del satélite, como Astra 28,2E</translation>
    </message>
    <message>
      <source>Satellite look angles</source>
      <translation>Ángulos de apuntamiento a satélites</translation>
    </message>
    <message>
      <source>Satellite name field</source>
      <translation>Campo de nombre del satélite</translation>
    </message>
    <message>
      <source>Satellite: '{text}' at {position}.</source>
      <translation>Satélite: '{text}' en {position}.</translation>
    </message>
    <message>
      <source>Satellites</source>
      <translation>Satélites</translation>
    </message>
    <message>
      <source>Save as layer</source>
      <translation>Guardar capa</translation>
    </message>
    <message>
      <source>Says how to set a dish for a geostationary satellite, at a place that is clicked or typed. A short line in EPSG:4326 shows the direction on the map.</source>
      <translation>Indica cómo ajustar una antena para un satélite geoestacionario, en un lugar señalado o escrito. Una línea corta en EPSG:4326 muestra la dirección en el mapa.</translation>
    </message>
    <message>
      <source>Search areas</source>
      <translation>Zonas de búsqueda</translation>
    </message>
    <message>
      <source>Seconds</source>
      <translation>Segundos</translation>
    </message>
    <message>
      <source>Sector from azimuth</source>
      <translation>Azimut inicial del sector</translation>
    </message>
    <message>
      <source>Sector to azimuth</source>
      <translation>Azimut final del sector</translation>
    </message>
    <message>
      <source>Seen</source>
      <translation>Visible</translation>
    </message>
    <message>
      <source>Segment</source>
      <translation>Segmento</translation>
    </message>
    <message>
      <source>Select features from</source>
      <translation>Seleccionar objetos de</translation>
    </message>
    <message>
      <source>Select within the current selection</source>
      <translation>Seleccionar dentro de la selección actual</translation>
    </message>
    <message>
      <source>Select within true distance</source>
      <translation>Seleccionar dentro de una distancia real</translation>
    </message>
    <message>
      <source>Selected now: {count}.</source>
      <translation>Seleccionados ahora: {count}.</translation>
    </message>
    <message>
      <source>Selection</source>
      <translation>Selección</translation>
    </message>
    <message>
      <source>Selects the features that lie within a true distance of another layer, or of one place. The distance runs along the surface, between the nearest points of two features.</source>
      <translation>Selecciona los objetos que están dentro de una distancia real de otra capa, o de un lugar. La distancia va por la superficie, entre los puntos más cercanos de dos objetos.</translation>
    </message>
    <message>
      <source>Semi-major axis</source>
      <translation>Semieje mayor</translation>
    </message>
    <message>
      <source>Semi-minor axis</source>
      <translation>Semieje menor</translation>
    </message>
    <message>
      <source>Separated by commas, such as NA, -9999. They count in every column, in just this spelling.</source>
      <translation>Separados por comas, como NA, -9999. Valen en todas las columnas, escritos exactamente así.</translation>
    </message>
    <message>
      <source>Several columns could hold the same coordinate: {columns}. Name the x and y columns.</source>
      <translation>Varias columnas podrían contener la misma coordenada: {columns}. Indique las columnas x e y.</translation>
    </message>
    <message>
      <source>Several columns hold grid references: {columns}. Name one of them as the x column.</source>
      <translation>Varias columnas contienen referencias de cuadrícula: {columns}. Indique una de ellas como columna x.</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Hoja</translation>
    </message>
    <message>
      <source>Sheet: {sheet}.</source>
      <translation>Hoja: {sheet}.</translation>
    </message>
    <message>
      <source>Side</source>
      <translation>Lado</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Emplazamiento</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>Emplazamientos</translation>
    </message>
    <message>
      <source>Skew</source>
      <translation>Giro</translation>
    </message>
    <message>
      <source>Slant distance</source>
      <translation>Distancia oblicua</translation>
    </message>
    <message>
      <source>Solution</source>
      <translation>Solución</translation>
    </message>
    <message>
      <source>Some distances of the deed name no unit, and were read in the distance units.</source>
      <translation>Algunas distancias de la escritura no indican unidad y se leyeron en las unidades de distancia.</translation>
    </message>
    <message>
      <source>Some field names were already taken: {answers}.</source>
      <translation>Algunos nombres de campo ya estaban en uso: {answers}.</translation>
    </message>
    <message>
      <source>Some of the terrain is missing.</source>
      <translation>Falta parte del terreno.</translation>
    </message>
    <message>
      <source>Spacing</source>
      <translation>Espaciado</translation>
    </message>
    <message>
      <source>Spacing field</source>
      <translation>Campo de espaciado</translation>
    </message>
    <message>
      <source>Spacing of sites</source>
      <translation>Separación de los sitios</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Velocidad</translation>
    </message>
    <message>
      <source>Speed and course along tracks</source>
      <translation>Velocidad y rumbo de recorridos</translation>
    </message>
    <message>
      <source>Speed units</source>
      <translation>Unidades de velocidad</translation>
    </message>
    <message>
      <source>Sphere of radius 6371 km</source>
      <translation>Esfera de 6371 km de radio</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Desviación estándar</translation>
    </message>
    <message>
      <source>Standard distance</source>
      <translation>Distancia estándar</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Inicio</translation>
    </message>
    <message>
      <source>Start distance</source>
      <translation>Distancia inicial</translation>
    </message>
    <message>
      <source>Start height</source>
      <translation>Altura inicial</translation>
    </message>
    <message>
      <source>Start height field</source>
      <translation>Campo de altura inicial</translation>
    </message>
    <message>
      <source>Start name field</source>
      <translation>Campo del nombre de origen</translation>
    </message>
    <message>
      <source>Start offset</source>
      <translation>Desplazamiento inicial</translation>
    </message>
    <message>
      <source>Start points</source>
      <translation>Puntos iniciales</translation>
    </message>
    <message>
      <source>Start x field</source>
      <translation>Campo de x inicial</translation>
    </message>
    <message>
      <source>Start y field</source>
      <translation>Campo de y inicial</translation>
    </message>
    <message>
      <source>Starting latitude field</source>
      <translation>Campo de latitud inicial</translation>
    </message>
    <message>
      <source>Starting latitude, in degrees</source>
      <translation>Latitud inicial, en grados</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Estaciones</translation>
    </message>
    <message>
      <source>Stations with the same value observe one target. Without it, they all do.</source>
      <translation>Las estaciones con el mismo valor observan un mismo objetivo. Sin este campo, lo hacen todas.</translation>
    </message>
    <message>
      <source>Statute miles</source>
      <translation>Millas terrestres</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Paso</translation>
    </message>
    <message>
      <source>Stop and ask</source>
      <translation>Detenerse y preguntar</translation>
    </message>
    <message>
      <source>Straight line through space</source>
      <translation>Línea recta en el espacio</translation>
    </message>
    <message>
      <source>Straight on the layer's map</source>
      <translation>Rectas en el mapa de la capa</translation>
    </message>
    <message>
      <source>Sum</source>
      <translation>Suma</translation>
    </message>
    <message>
      <source>Summary for each input point</source>
      <translation>Resumen por punto de entrada</translation>
    </message>
    <message>
      <source>Table of connections</source>
      <translation>Tabla de conexiones</translation>
    </message>
    <message>
      <source>Table of legs</source>
      <translation>Tabla de tramos</translation>
    </message>
    <message>
      <source>Table or points</source>
      <translation>Tabla o puntos</translation>
    </message>
    <message>
      <source>Take the grid from</source>
      <translation>Tomar la cuadrícula de</translation>
    </message>
    <message>
      <source>Target height</source>
      <translation>Altura del objetivo</translation>
    </message>
    <message>
      <source>Target id</source>
      <translation>ID del objetivo</translation>
    </message>
    <message>
      <source>Target id field</source>
      <translation>Campo de ID del objetivo</translation>
    </message>
    <message>
      <source>Target points</source>
      <translation>Puntos objetivo</translation>
    </message>
    <message>
      <source>Targets</source>
      <translation>Objetivos</translation>
    </message>
    <message>
      <source>Tells them from the input's own fields.</source>
      <translation>Los distingue de los campos propios de la entrada.</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>Terreno</translation>
    </message>
    <message>
      <source>Terrain and visibility</source>
      <translation>Terreno y visibilidad</translation>
    </message>
    <message>
      <source>Terrain range</source>
      <translation>Radio de búsqueda en el terreno</translation>
    </message>
    <message>
      <source>Text cells that begin with 'of:=': {count}. They are stored as text, but QGIS calculates them when it reads an ODS file. XLSX shows them as they are.</source>
      <translation>Celdas de texto que empiezan por 'of:=': {count}. Se guardan como texto, pero QGIS las calcula al leer un archivo ODS. XLSX las muestra tal cual.</translation>
    </message>
    <message>
      <source>Text cells that begin with a sign such as = or @: {count}. A spreadsheet would run them as formulas. They are written as they are. For a spreadsheet, write to XLSX or ODS.</source>
      <translation>Celdas de texto que empiezan por un signo como = o @: {count}. Una hoja de cálculo las ejecutaría como fórmulas. Se escriben tal cual. Para una hoja de cálculo, guarde en XLSX u ODS.</translation>
    </message>
    <message>
      <source>Text with separators or fixed widths, XLSX or ODS.</source>
      <translation>Texto con separadores o anchos fijos, XLSX u ODS.</translation>
    </message>
    <message>
      <source>The CRS '{crs}' is neither geographic nor projected. Reproject the layer, or assign its true CRS.</source>
      <translation>El SRC '{crs}' no es geográfico ni proyectado. Reproyecte la capa o asígnele su verdadero SRC.</translation>
    </message>
    <message>
      <source>The CRS is geographic, so its grid north is true north.</source>
      <translation>El SRC es geográfico, así que su norte de cuadrícula es el norte verdadero.</translation>
    </message>
    <message>
      <source>The CRS of '{layer}' is in feet, but its heights were read as metres. Check {parameter}.</source>
      <translation>El SRC de '{layer}' está en pies, pero sus alturas se leyeron como metros. Compruebe {parameter}.</translation>
    </message>
    <message>
      <source>The GPX file has {count} recorded segments, which are joined into one track. To keep them apart, set {parameter} to {expression}.</source>
      <translation>El archivo GPX tiene {count} segmentos grabados, que se unen en un solo recorrido. Para mantenerlos separados, indique {expression} en {parameter}.</translation>
    </message>
    <message>
      <source>The LNB needs no skew.</source>
      <translation>El LNB no necesita giro.</translation>
    </message>
    <message>
      <source>The antennas stand above the terrain. The lines' Z is not used.</source>
      <translation>Las antenas se sitúan sobre el terreno. No se usa la Z de las líneas.</translation>
    </message>
    <message>
      <source>The area is {area}.</source>
      <translation>El área es de {area}.</translation>
    </message>
    <message>
      <source>The area to share out. When not set, the input's extent grown by a tenth, or all that is within the maximum distance. Numbers without a CRS are in the input's.</source>
      <translation>El área que se reparte. Si no se indica, la extensión de la entrada ampliada en una décima parte, o todo lo que está dentro de la distancia máxima. Los números sin SRC están en el de la entrada.</translation>
    </message>
    <message>
      <source>The area within a true distance in metres of a geometry. A negative distance shrinks polygons.</source>
      <translation>El área comprendida dentro de una distancia real, en metros, de una geometría. Una distancia negativa reduce los polígonos.</translation>
    </message>
    <message>
      <source>The azimuth at each cell towards the nearest feature. No-data at distance 0.</source>
      <translation>El azimut en cada celda hacia el objeto más cercano. Sin datos a distancia 0.</translation>
    </message>
    <message>
      <source>The azimuth at the end towards the start.</source>
      <translation>El azimut en el final hacia el inicio.</translation>
    </message>
    <message>
      <source>The azimuth in degrees at point a towards point b. NULL if they coincide.</source>
      <translation>El azimut en grados en el punto a hacia el punto b. NULL si coinciden.</translation>
    </message>
    <message>
      <source>The azimuth {value:g} is more than a full circle of {circle:g}. Check AZIMUTH_UNITS.</source>
      <translation>El azimut {value:g} supera un círculo completo de {circle:g}. Compruebe las unidades de azimut (AZIMUTH_UNITS).</translation>
    </message>
    <message>
      <source>The bearings would fit much better if about {angle}° were added to each, so the positions may be off. Check {parameter} and the compass.</source>
      <translation>Las demoras se ajustarían mucho mejor si se sumaran unos {angle}° a cada una, así que las posiciones pueden ser erróneas. Compruebe {parameter} y la brújula.</translation>
    </message>
    <message>
      <source>The borders would get too many vertices. Allow a larger deviation.</source>
      <translation>Los límites tendrían demasiados vértices. Permita una desviación mayor.</translation>
    </message>
    <message>
      <source>The box from (170 -10) to (-160 10), across the antimeridian, has its centroid at (-175 0).</source>
      <translation>el rectángulo de (170 -10) a (-160 10), que cruza el antimeridiano, tiene su centroide en (-175 0).</translation>
    </message>
    <message>
      <source>The cell centred on (1 0) is 111319.49 m from the point (0 0), at azimuth 270.</source>
      <translation>la celda centrada en (1 0) está a 111319,49 m del punto (0 0), con azimut 270.</translation>
    </message>
    <message>
      <source>The cells could not be put together without a gap. Try another output CRS.</source>
      <translation>No se pudieron unir las celdas sin huecos. Pruebe otro SRC de salida.</translation>
    </message>
    <message>
      <source>The cells would leave the area where {crs} works. Choose a smaller extent or distance, or another output CRS.</source>
      <translation>Las celdas saldrían del área en la que funciona {crs}. Elija una extensión o distancia menor, u otro SRC de salida.</translation>
    </message>
    <message>
      <source>The centre of mass of a geometry as it lies on the ellipsoid, brought up to the surface. NULL if it has none.</source>
      <translation>El centro de masas de una geometría tal como está sobre el elipsoide, llevado a la superficie. NULL si no lo tiene.</translation>
    </message>
    <message>
      <source>The centroid is at {place}.</source>
      <translation>El centroide está en {place}.</translation>
    </message>
    <message>
      <source>The change of course at the start of the leg, in degrees. Right is positive.</source>
      <translation>El cambio de rumbo al inicio del tramo, en grados. Positivo hacia la derecha.</translation>
    </message>
    <message>
      <source>The chord is longer than twice the radius {text}.</source>
      <translation>La cuerda es mayor que el doble del radio {text}.</translation>
    </message>
    <message>
      <source>The column '{column}' suggests that a coordinate's sign or minutes stand outside its cell, but its cells do not fit. Correct them, or name the x and y columns to read these as they are.</source>
      <translation>La columna '{column}' sugiere que el signo o los minutos de una coordenada están fuera de su celda, pero sus celdas no encajan. Corríjalas, o indique las columnas x e y para leerlas tal cual.</translation>
    </message>
    <message>
      <source>The columns below line {line} cannot be told apart: the rows neither have one cell for each title nor stand one below the other. Separate the cells with tabs, semicolons or commas. If that line is no header, give the numbers of the x and y columns.</source>
      <translation>No se pueden distinguir las columnas bajo la línea {line}: las filas no tienen una celda por título ni están alineadas. Separe las celdas con tabuladores, puntos y comas o comas. Si esa línea no es un encabezado, indique los números de las columnas x e y.</translation>
    </message>
    <message>
      <source>The comma in '{text}' was read as the decimal mark, so {parameter} has one value. Separate several with semicolons.</source>
      <translation>La coma de '{text}' se leyó como separador decimal, así que {parameter} tiene un solo valor. Para indicar varios, sepárelos con punto y coma.</translation>
    </message>
    <message>
      <source>The commas in '{name}' were read as decimal marks, though the file has points too.</source>
      <translation>Las comas de '{name}' se leyeron como separadores decimales, aunque el archivo también tiene puntos.</translation>
    </message>
    <message>
      <source>The compass rule corrects each leg by a share of the misclosure that follows its length.</source>
      <translation>La regla de Bowditch corrige cada tramo con una parte del error de cierre proporcional a su longitud.</translation>
    </message>
    <message>
      <source>The compass rule has spread it over the legs.</source>
      <translation>Se ha repartido entre los tramos con la regla de Bowditch.</translation>
    </message>
    <message>
      <source>The compass rule needs a known end. Give either {one} or {other}.</source>
      <translation>La regla de Bowditch necesita un punto final conocido. Indique {one} o bien {other}.</translation>
    </message>
    <message>
      <source>The compass rule needs every leg, and the deed's last call has no figures.</source>
      <translation>La regla de Bowditch necesita todos los tramos, y el último lindero de la escritura no tiene cifras.</translation>
    </message>
    <message>
      <source>The connecting line</source>
      <translation>La línea de conexión</translation>
    </message>
    <message>
      <source>The connecting line is the shortest geodesic between the two features.</source>
      <translation>La línea de conexión es la geodésica más corta entre los dos objetos.</translation>
    </message>
    <message>
      <source>The coordinates could be in {first}, or in {second}. Name the x and y columns.</source>
      <translation>Las coordenadas podrían estar en {first} o en {second}. Indique las columnas x e y.</translation>
    </message>
    <message>
      <source>The course from the point on; at the end, the course on arrival.</source>
      <translation>El rumbo a partir del punto; al final, el rumbo de llegada.</translation>
    </message>
    <message>
      <source>The curve needs the bearing of its chord, since it is not tangent to a leg before it.</source>
      <translation>La curva necesita el rumbo de su cuerda, pues no es tangente a un tramo anterior.</translation>
    </message>
    <message>
      <source>The curve's radius, arc length and central angle disagree, and it has no chord.</source>
      <translation>El radio, la longitud de arco y el ángulo central de la curva no concuerdan, y no tiene cuerda.</translation>
    </message>
    <message>
      <source>The date '{text}' cannot be read. Write it like 2026-07-01.</source>
      <translation>No se puede leer la fecha '{text}'. Escríbala como 2026-07-01.</translation>
    </message>
    <message>
      <source>The dates in '{name}' may begin with the year, but were read as ending with it. If so, write the year with four digits.</source>
      <translation>Las fechas de '{name}' podrían empezar por el año, pero se leyeron con el año al final. Si empiezan por él, escríbalo con cuatro cifras.</translation>
    </message>
    <message>
      <source>The deed closes only from call {number} on. If the calls before it just lead to the point of beginning, remove them: they were drawn as sides.</source>
      <translation>La escritura solo cierra a partir del lindero {number}. Si los anteriores solo llevan al punto de partida, quítelos: se dibujaron como lados.</translation>
    </message>
    <message>
      <source>The deed returns to its beginning. For its misclosure and area, turn on {parameter}.</source>
      <translation>La escritura vuelve a su punto de partida. Para obtener el error de cierre y el área, active {parameter}.</translation>
    </message>
    <message>
      <source>The distance is {distance}.</source>
      <translation>La distancia es de {distance}.</translation>
    </message>
    <message>
      <source>The distance is {distance}. The route sets out at {azimuth}, and the way back at {back_azimuth}.</source>
      <translation>La distancia es de {distance}. La ruta parte con {azimuth}, y el regreso con {back_azimuth}.</translation>
    </message>
    <message>
      <source>The distance {text} is negative or too large.</source>
      <translation>La distancia {text} es negativa o demasiado grande.</translation>
    </message>
    <message>
      <source>The eccentricity must be at least 0 and below 1, not {value}.</source>
      <translation>La excentricidad debe ser al menos 0 y menor que 1, no {value}.</translation>
    </message>
    <message>
      <source>The elevation in degrees, seen from a point, of the geostationary satellite at a longitude.</source>
      <translation>La elevación en grados, vista desde un punto, del satélite geoestacionario situado en una longitud dada.</translation>
    </message>
    <message>
      <source>The elevation less the dish offset.</source>
      <translation>La elevación menos el offset de la antena.</translation>
    </message>
    <message>
      <source>The elevation of the end's antenna, from the start's.</source>
      <translation>La elevación de la antena final, desde la inicial.</translation>
    </message>
    <message>
      <source>The elevations '{text}' must be numbers from {lowest} to below 90, separated by semicolons.</source>
      <translation>Las elevaciones '{text}' deben ser números desde {lowest} hasta menos de 90, separados por punto y coma.</translation>
    </message>
    <message>
      <source>The ellipsoid is not the Earth's, but the orbit radius is that of the Earth's geostationary orbit.</source>
      <translation>El elipsoide no es el de la Tierra, pero el radio orbital es el de la órbita geoestacionaria terrestre.</translation>
    </message>
    <message>
      <source>The ellipsoid is not the Earth's, so mag_az and app_elev are NULL.</source>
      <translation>El elipsoide no es el de la Tierra, por lo que mag_az y app_elev son NULL.</translation>
    </message>
    <message>
      <source>The ellipsoid to measure on. It never shifts the datum, and the project's ellipsoid has no effect.</source>
      <translation>El elipsoide sobre el que se mide. Nunca cambia el datum, y el elipsoide del proyecto no influye.</translation>
    </message>
    <message>
      <source>The ends of leg {leg} are opposite each other, so another way is about as short.</source>
      <translation>Los extremos del tramo {leg} son opuestos, por lo que otro camino es casi igual de corto.</translation>
    </message>
    <message>
      <source>The equatorial radius of the custom Earth model.</source>
      <translation>El radio ecuatorial del modelo terrestre personalizado.</translation>
    </message>
    <message>
      <source>The expression for {parameter} cannot be evaluated: {reason}</source>
      <translation>No se puede evaluar la expresión de {parameter}: {reason}</translation>
    </message>
    <message>
      <source>The extent has no area.</source>
      <translation>La extensión no tiene área.</translation>
    </message>
    <message>
      <source>The extent lies outside the map of its CRS.</source>
      <translation>La extensión está fuera del mapa de su SRC.</translation>
    </message>
    <message>
      <source>The extent reaches beyond the map of its CRS. Choose a smaller one.</source>
      <translation>La extensión se sale del mapa de su SRC. Elija una menor.</translation>
    </message>
    <message>
      <source>The face of the offset dish tilts by {angle}.</source>
      <translation>El plato de la antena offset se inclina {angle}.</translation>
    </message>
    <message>
      <source>The features have no extent on the raster's map, as a single point has none. Give {one} or {other}.</source>
      <translation>Los objetos no tienen extensión en el mapa del ráster, como ocurre con un solo punto. Indique {one} o bien {other}.</translation>
    </message>
    <message>
      <source>The features that are not within the distance, and those that cannot be used.</source>
      <translation>Los objetos que no están dentro de la distancia, y los que no se pueden usar.</translation>
    </message>
    <message>
      <source>The features with ids {one} and {other} both have {value} in '{field}', so their order is in doubt.</source>
      <translation>Los objetos con ID {one} y {other} tienen ambos {value} en '{field}', así que su orden es dudoso.</translation>
    </message>
    <message>
      <source>The field '{field}' is used, and {parameter} is not.</source>
      <translation>Se usa el campo '{field}', y no {parameter}.</translation>
    </message>
    <message>
      <source>The figures of the curve '{text}' disagree, so its chord and radius were used.</source>
      <translation>Las cifras de la curva '{text}' no concuerdan, así que se usaron su cuerda y su radio.</translation>
    </message>
    <message>
      <source>The file holds shapes ({kind}) rather than points. Add it to QGIS as a delimited text layer with WKT.</source>
      <translation>El archivo contiene formas ({kind}) en lugar de puntos. Añádalo a QGIS como capa de texto delimitado con WKT.</translation>
    </message>
    <message>
      <source>The file is UTF-8, but line {line} is not. Correct it, or name an encoding.</source>
      <translation>El archivo está en UTF-8, pero la línea {line} no. Corríjala o indique una codificación.</translation>
    </message>
    <message>
      <source>The file is not Unicode, so Windows-1252 was assumed. If letters look wrong, name its encoding.</source>
      <translation>El archivo no es Unicode, por lo que se ha supuesto Windows-1252. Si las letras no se ven bien, indique su codificación.</translation>
    </message>
    <message>
      <source>The file is not text in {encoding}. Name its encoding, or save it as CSV in UTF-8 or as XLSX.</source>
      <translation>El archivo no es texto en {encoding}. Indique su codificación, o guárdelo como CSV en UTF-8 o como XLSX.</translation>
    </message>
    <message>
      <source>The file is written in UTF-8, not in {encoding}.</source>
      <translation>El archivo se escribe en UTF-8, no en {encoding}.</translation>
    </message>
    <message>
      <source>The first row holds units, and was skipped.</source>
      <translation>La primera fila contiene unidades y se omitió.</translation>
    </message>
    <message>
      <source>The greatest distance is {distance}, in the cell at {place}.</source>
      <translation>La mayor distancia es de {distance}, en la celda situada en {place}.</translation>
    </message>
    <message>
      <source>The ground hides the satellite: it rises to {horizon}. A mast of {mast} would clear it.</source>
      <translation>El terreno oculta el satélite: se eleva hasta {horizon}. Un mástil de {mast} lo salvaría.</translation>
    </message>
    <message>
      <source>The ground is raised by the Earth's bulge for k = {k}, so that the ray is straight.</source>
      <translation>El suelo se ha elevado según el abultamiento terrestre para k = {k}, de modo que el rayo sea recto.</translation>
    </message>
    <message>
      <source>The group of both stations, or NULL.</source>
      <translation>El grupo de ambas estaciones, o NULL.</translation>
    </message>
    <message>
      <source>The halves of '{text}' are not packed alike, so leading zeros may be lost. Give the latitude two digits for its degrees and the longitude three, as in 334600N 0025500E.</source>
      <translation>Las dos mitades de '{text}' no tienen el mismo formato compacto, así que pueden faltar ceros iniciales. Escriba los grados con dos cifras en la latitud y con tres en la longitud, como en 334600N 0025500E.</translation>
    </message>
    <message>
      <source>The highest elevation of the ground between the ends, from the start's antenna.</source>
      <translation>La mayor elevación del terreno entre los extremos, desde la antena inicial.</translation>
    </message>
    <message>
      <source>The id of the feature that it meets.</source>
      <translation>El ID del objeto con el que se encuentra.</translation>
    </message>
    <message>
      <source>The id of the input feature.</source>
      <translation>El ID del objeto de entrada.</translation>
    </message>
    <message>
      <source>The id of the nearest feature. Ties go to the earlier one.</source>
      <translation>El ID del objeto más cercano. En caso de empate se toma el que aparece primero.</translation>
    </message>
    <message>
      <source>The id of the target.</source>
      <translation>El ID del objetivo.</translation>
    </message>
    <message>
      <source>The input's</source>
      <translation>La de la entrada</translation>
    </message>
    <message>
      <source>The input's when not set. Numbers without a CRS are in the raster's.</source>
      <translation>Si no se indica, la de la entrada. Los números sin SRC están en el del ráster.</translation>
    </message>
    <message>
      <source>The inverse flattening 1/f must be 0 for a sphere, or at least {least}, not {value}. The Earth's is about 298.257.</source>
      <translation>El inverso del aplanamiento 1/f debe ser 0 para una esfera, o al menos {least}, no {value}. El de la Tierra es de aproximadamente 298,257.</translation>
    </message>
    <message>
      <source>The last call, '{text}', has no bearing and no distance, and was left out.</source>
      <translation>El último lindero, '{text}', no tiene rumbo ni distancia y se omitió.</translation>
    </message>
    <message>
      <source>The last piece is what remains.</source>
      <translation>El último tramo es lo que queda.</translation>
    </message>
    <message>
      <source>The last row looks like a row of totals, but was read as a leg like any other.</source>
      <translation>La última fila parece una fila de totales, pero se leyó como un tramo más.</translation>
    </message>
    <message>
      <source>The layer '{layer}' has lost its data, since the whole of '{output}' was replaced. To add a result to a GeoPackage, name a table in it.</source>
      <translation>La capa '{layer}' ha perdido sus datos, ya que se reemplazó '{output}' por completo. Para añadir un resultado a un GeoPackage, indique el nombre de una tabla dentro de él.</translation>
    </message>
    <message>
      <source>The layer '{layer}' keeps your style, which was made for '{previous}', but it now holds '{heading}'.</source>
      <translation>La capa '{layer}' conserva el estilo que usted creó para '{previous}', pero ahora contiene '{heading}'.</translation>
    </message>
    <message>
      <source>The layer's CRS is not on the Earth. Use the look angles tool, which takes an orbit radius.</source>
      <translation>El SRC de la capa no es terrestre. Use la herramienta 'Ángulos de apuntamiento a satélites', que admite un radio orbital.</translation>
    </message>
    <message>
      <source>The layer's own ellipsoid</source>
      <translation>El elipsoide propio de la capa</translation>
    </message>
    <message>
      <source>The layers of this aggregate may have different CRSs. Bring the geometries into one, and name it in the argument crs, such as 'EPSG:4326'.</source>
      <translation>Las capas de este agregado pueden tener distintos SRC. Transforme las geometrías a uno solo e indíquelo en el argumento crs, como 'EPSG:4326'.</translation>
    </message>
    <message>
      <source>The least clearance in radii of the first Fresnel zone. Under 0.6, the link is grazing.</source>
      <translation>El menor despeje en radios de la primera zona de Fresnel. Por debajo de 0,6, el enlace es rasante.</translation>
    </message>
    <message>
      <source>The least height above the ground at which any observer sees a target, in the height units.</source>
      <translation>La menor altura sobre el suelo a la que algún observador ve un objetivo, en las unidades de altura.</translation>
    </message>
    <message>
      <source>The least height at the start at which the link is clear, with the end as it is. With a frequency, clear by 0.6 of the Fresnel radius.</source>
      <translation>La menor altura en el inicio con la que el enlace queda despejado, sin cambiar el final. Con una frecuencia, despejado en 0,6 del radio de Fresnel.</translation>
    </message>
    <message>
      <source>The least visible height reaches {height}. In deep shadow it is an estimate, which can be off by a tenth behind steep ground. Check a place that matters with Line of sight between two points.</source>
      <translation>La altura mínima visible alcanza {height}. En sombra profunda es una estimación, que puede desviarse una décima parte tras un terreno escarpado. Compruebe un lugar importante con Línea de vista entre dos puntos.</translation>
    </message>
    <message>
      <source>The leg's number, from 1.</source>
      <translation>El número del tramo, a partir de 1.</translation>
    </message>
    <message>
      <source>The length divided by the misclosure.</source>
      <translation>La longitud dividida por el error de cierre.</translation>
    </message>
    <message>
      <source>The length of a curve. NULL for a straight leg.</source>
      <translation>El desarrollo de una curva. NULL en un tramo recto.</translation>
    </message>
    <message>
      <source>The limit is included. 0 finds what touches, as a point does inside a polygon.</source>
      <translation>El límite está incluido. 0 encuentra lo que se toca, como un punto dentro de un polígono.</translation>
    </message>
    <message>
      <source>The longest segment of a line that is drawn. 50 km when not set.</source>
      <translation>El segmento más largo de una línea dibujada. 50 km si no se indica.</translation>
    </message>
    <message>
      <source>The lowest that counts as visible, in degrees.</source>
      <translation>La elevación más baja que cuenta como visible, en grados.</translation>
    </message>
    <message>
      <source>The magnetic models cover {first} to {last}, so mag_az is NULL on {date}.</source>
      <translation>Los modelos magnéticos abarcan de {first} a {last}, así que mag_az es NULL para la fecha {date}.</translation>
    </message>
    <message>
      <source>The magnetic models cover {first} to {last}, so they have no north for {date}. If you know the declination, give it in {parameter}.</source>
      <translation>Los modelos magnéticos abarcan de {first} a {last}, así que no dan el norte para la fecha {date}. Si conoce la declinación, indíquela en {parameter}.</translation>
    </message>
    <message>
      <source>The manual could not be opened: {reason}</source>
      <translation>No se pudo abrir el manual: {reason}</translation>
    </message>
    <message>
      <source>The mean centre is at {place}, on average {distance} from the points.</source>
      <translation>El centro medio está en {place}, a una distancia media de {distance} de los puntos.</translation>
    </message>
    <message>
      <source>The mean of (179 0) and (-177 0) is (-179 0).</source>
      <translation>el centro medio de (179 0) y (-177 0) es (-179 0).</translation>
    </message>
    <message>
      <source>The mean speed is {mean}, and the top speed {top}.</source>
      <translation>La velocidad media es de {mean}, y la máxima, de {top}.</translation>
    </message>
    <message>
      <source>The median centre is at {place}, on average {distance} from the points.</source>
      <translation>El centro mediano está en {place}, a una distancia media de {distance} de los puntos.</translation>
    </message>
    <message>
      <source>The median is the place from which the total travel is least. It often lies on one of the points.</source>
      <translation>El centro mediano es el lugar desde el que la distancia total es mínima. A menudo coincide con uno de los puntos.</translation>
    </message>
    <message>
      <source>The middle of a sector that is given by its width.</source>
      <translation>El centro de un sector que se da por su amplitud.</translation>
    </message>
    <message>
      <source>The misclosure is more than 1 in {count} of the length, which suggests a wrong or missing leg.</source>
      <translation>El error de cierre supera 1/{count} de la longitud, lo que sugiere que un tramo es erróneo o falta.</translation>
    </message>
    <message>
      <source>The misclosure is {misclosure} towards {azimuth}, or 1 in {precision}.</source>
      <translation>El error de cierre es de {misclosure} con azimut {azimuth}, es decir, 1 en {precision}.</translation>
    </message>
    <message>
      <source>The nearest point on the target</source>
      <translation>El punto más cercano del objetivo</translation>
    </message>
    <message>
      <source>The number of parts is ignored, because a spacing is given.</source>
      <translation>El número de partes se ignora porque se ha indicado un espaciado.</translation>
    </message>
    <message>
      <source>The numbers in '{name}' were read as seconds, but '{option}' may fit them better. Set {parameter}.</source>
      <translation>Los números de '{name}' se leyeron como segundos, pero '{option}' puede ser más adecuado. Establezca {parameter}.</translation>
    </message>
    <message>
      <source>The observers stand above the terrain. The points' Z is not used.</source>
      <translation>Los observadores se sitúan sobre el terreno. No se usa la Z de los puntos.</translation>
    </message>
    <message>
      <source>The outline could not be put together: {reason}</source>
      <translation>No se pudo componer el contorno: {reason}</translation>
    </message>
    <message>
      <source>The outline, as drawn straight in the output's CRS, is nowhere further than this from the true one. A thousandth of the distance when not set.</source>
      <translation>El contorno, dibujado recto en el SRC de la salida, no se aparta del real más de esta distancia en ningún lugar. Si no se indica, una milésima de la distancia.</translation>
    </message>
    <message>
      <source>The output would overwrite '{file}', which belongs to '{dataset}'. Choose another name.</source>
      <translation>La salida sobrescribiría '{file}', que pertenece a '{dataset}'. Elija otro nombre.</translation>
    </message>
    <message>
      <source>The output would overwrite the input {parameter}. Choose another file, or a new table in it.</source>
      <translation>La salida sobrescribiría la entrada {parameter}. Elija otro archivo, o una tabla nueva dentro del mismo.</translation>
    </message>
    <message>
      <source>The output would replace the layer '{layer}', which is being edited. Stop editing it first.</source>
      <translation>La salida reemplazaría la capa '{layer}', que se está editando. Termine primero la edición.</translation>
    </message>
    <message>
      <source>The places were read in opposite orders: '{spaced}' with the latitude first, but '{unspaced}', which has no space, with the longitude first. One of them is probably wrong.</source>
      <translation>Los lugares se leyeron en órdenes opuestos: '{spaced}' con la latitud primero, pero '{unspaced}', que no lleva espacio, con la longitud primero. Es probable que uno de los dos sea erróneo.</translation>
    </message>
    <message>
      <source>The point at a true distance in metres along a line. NULL if the line does not reach it.</source>
      <translation>El punto a una distancia real en metros a lo largo de una línea. NULL si la línea no llega hasta él.</translation>
    </message>
    <message>
      <source>The point at an azimuth in degrees and a distance in metres from another.</source>
      <translation>El punto situado a un azimut en grados y una distancia en metros de otro.</translation>
    </message>
    <message>
      <source>The point's number within its track, from 1.</source>
      <translation>El número del punto dentro de su recorrido, a partir de 1.</translation>
    </message>
    <message>
      <source>The points</source>
      <translation>Los puntos</translation>
    </message>
    <message>
      <source>The points in that cluster.</source>
      <translation>Los puntos de ese clúster.</translation>
    </message>
    <message>
      <source>The points' group, or NULL.</source>
      <translation>El grupo de los puntos, o NULL.</translation>
    </message>
    <message>
      <source>The position is {place}.</source>
      <translation>La posición es {place}.</translation>
    </message>
    <message>
      <source>The profile shows only the first {count} links.</source>
      <translation>El perfil solo muestra los primeros {count} enlaces.</translation>
    </message>
    <message>
      <source>The project has no CRS. Choose one in its properties.</source>
      <translation>El proyecto no tiene SRC. Elija uno en sus propiedades.</translation>
    </message>
    <message>
      <source>The raster would have {columns:,} by {rows:,} cells, and the limit is {limit:,} in all. Choose larger cells or a smaller area.</source>
      <translation>El ráster tendría {columns} por {rows} celdas, y el límite es de {limit} en total. Elija celdas más grandes o un área más pequeña.</translation>
    </message>
    <message>
      <source>The raster's CRS, if not the input's. Measuring stays on the input's datum.</source>
      <translation>El SRC del ráster, si no es el de la entrada. Se sigue midiendo en el datum de la entrada.</translation>
    </message>
    <message>
      <source>The ray's least height above the ground, in the height units; negative if it is blocked.</source>
      <translation>La menor altura del rayo sobre el suelo, en las unidades de altura; negativa si está obstruido.</translation>
    </message>
    <message>
      <source>The reference repeats the input's own features, so these are near themselves. To leave them out, choose the very same layer for both.</source>
      <translation>La referencia repite los propios objetos de la entrada, así que estos están cerca de sí mismos. Para omitirlos, elija exactamente la misma capa para ambas.</translation>
    </message>
    <message>
      <source>The references in '{name}' were read on the datum of the chosen CRS, which is not WGS 84. If they come from a satellite receiver or a recent map, choose EPSG:4326.</source>
      <translation>Las referencias de '{name}' se leyeron en el datum del SRC elegido, que no es WGS 84. Si proceden de un receptor GNSS o de un mapa reciente, elija EPSG:4326.</translation>
    </message>
    <message>
      <source>The result crosses the edge of the project's map, and will show streaks there. To cut it at that edge, set {parameter} to the project's CRS, {crs}.</source>
      <translation>El resultado cruza el borde del mapa del proyecto, y allí aparecerán líneas que lo atraviesan. Para cortarlo en ese borde, indique en {parameter} el SRC del proyecto, {crs}.</translation>
    </message>
    <message>
      <source>The result has the other legs, with the words that they were read from.</source>
      <translation>Los demás tramos están en el resultado, con las palabras de las que se leyeron.</translation>
    </message>
    <message>
      <source>The result is written in this CRS, and cut at this map's edge. Measuring stays on the input's datum.</source>
      <translation>El resultado se escribe en este SRC y se corta en el borde de este mapa. Se sigue midiendo en el datum de la entrada.</translation>
    </message>
    <message>
      <source>The result would have {columns:,} columns, and {format} holds {limit:,}. Write to CSV, or choose one row per pair.</source>
      <translation>El resultado tendría {columns} columnas y {format} admite {limit}. Guárdelo en CSV o elija una fila por par.</translation>
    </message>
    <message>
      <source>The result would have {rows:,} rows, and the limit for a temporary layer is {limit:,}. Write to a GeoPackage or CSV file instead.</source>
      <translation>El resultado tendría {rows} filas y el límite para una capa temporal es {limit}. Guárdelo en un archivo GeoPackage o CSV.</translation>
    </message>
    <message>
      <source>The result would have {rows:,} rows, and the limit is {limit:,}. Use fewer features, or ask for fewer results for each.</source>
      <translation>El resultado tendría {rows} filas y el límite es {limit}. Use menos objetos o pida menos resultados para cada uno.</translation>
    </message>
    <message>
      <source>The rhumb line reaches a pole, where it ends.</source>
      <translation>La loxodrómica llega a un polo, donde termina.</translation>
    </message>
    <message>
      <source>The ring's number, from 1.</source>
      <translation>El número del anillo, a partir de 1.</translation>
    </message>
    <message>
      <source>The ring's radius, in the distance units.</source>
      <translation>El radio del anillo, en las unidades de distancia.</translation>
    </message>
    <message>
      <source>The root of the weighted mean of their squares.</source>
      <translation>La raíz de la media ponderada de sus cuadrados.</translation>
    </message>
    <message>
      <source>The same along the other path.</source>
      <translation>Lo mismo a lo largo de la otra trayectoria.</translation>
    </message>
    <message>
      <source>The same at the end.</source>
      <translation>Lo mismo en el final.</translation>
    </message>
    <message>
      <source>The same from the end.</source>
      <translation>Lo mismo desde el final.</translation>
    </message>
    <message>
      <source>The samples could not be loaded: {reason}</source>
      <translation>No se pudieron cargar los datos de ejemplo: {reason}</translation>
    </message>
    <message>
      <source>The satellite '{text}' cannot be read. Give its longitude, like -101.2, 101.2 W or Astra 28.2E.</source>
      <translation>No se puede leer el satélite '{text}'. Indique su longitud, como -101,2 o 101,2 W o Astra 28,2E.</translation>
    </message>
    <message>
      <source>The satellite stands {angle} above the terrain.</source>
      <translation>El satélite queda {angle} por encima del terreno.</translation>
    </message>
    <message>
      <source>The satellite's name, or else its longitude.</source>
      <translation>El nombre del satélite o, en su defecto, su longitud.</translation>
    </message>
    <message>
      <source>The sector has no width. For the whole circle, leave both of its azimuths empty.</source>
      <translation>El sector no tiene amplitud. Para el círculo completo, deje vacíos sus dos azimuts.</translation>
    </message>
    <message>
      <source>The sector runs clockwise from its first azimuth to its last. Give both or neither.</source>
      <translation>El sector va en sentido horario del primer azimut al último. Indique ambos o ninguno.</translation>
    </message>
    <message>
      <source>The semi-major axis must be a positive number of metres, not {value}.</source>
      <translation>El semieje mayor debe ser un número positivo de metros, no {value}.</translation>
    </message>
    <message>
      <source>The shortest distance in metres between two geometries of any kind, on the ellipsoid of their CRS.</source>
      <translation>La distancia más corta en metros entre dos geometrías de cualquier tipo, sobre el elipsoide de su SRC.</translation>
    </message>
    <message>
      <source>The shortest geodesic between the two features, in the distance units.</source>
      <translation>La geodésica más corta entre los dos objetos, en las unidades de distancia.</translation>
    </message>
    <message>
      <source>The standard deviation of one observation. Without it, each group's residuals give it. Needed where a group mixes bearings and ranges.</source>
      <translation>La desviación estándar de una observación. Si falta, la dan los residuos de cada grupo. Es necesaria si un grupo mezcla demoras y distancias.</translation>
    </message>
    <message>
      <source>The start of the deed, '{text}'</source>
      <translation>El comienzo de la escritura, '{text}'</translation>
    </message>
    <message>
      <source>The start offset is ignored with equal parts.</source>
      <translation>El desplazamiento inicial se ignora con partes iguales.</translation>
    </message>
    <message>
      <source>The stations' group, or NULL.</source>
      <translation>El grupo de las estaciones, o NULL.</translation>
    </message>
    <message>
      <source>The straight line uses Z as the height. The last two report the geodesic's azimuths.</source>
      <translation>La línea recta usa Z como altura. Los dos últimos dan los azimuts de la geodésica.</translation>
    </message>
    <message>
      <source>The stretch of a line between two true distances in metres along it. NULL if there is none.</source>
      <translation>El trecho de una línea entre dos distancias reales en metros a lo largo de ella. NULL si no hay ninguno.</translation>
    </message>
    <message>
      <source>The style file '{file}' may be out of date: {reason}</source>
      <translation>El archivo de estilo '{file}' puede estar desactualizado: {reason}</translation>
    </message>
    <message>
      <source>The sum of their weights.</source>
      <translation>La suma de sus pesos.</translation>
    </message>
    <message>
      <source>The table '{table}' could not be replaced: {reason} The new result was saved as '{kept}'.</source>
      <translation>No se pudo reemplazar la tabla '{table}': {reason} El nuevo resultado se guardó como '{kept}'.</translation>
    </message>
    <message>
      <source>The target's feature id.</source>
      <translation>El ID de objeto del objetivo.</translation>
    </message>
    <message>
      <source>The targets repeat the input's own features, so these find themselves, at distance 0. To leave them out, choose the very same layer for both.</source>
      <translation>Los objetivos repiten los objetos de la entrada, así que estos se encuentran a sí mismos, a distancia 0. Para excluirlos, elija exactamente la misma capa como entrada y como objetivos.</translation>
    </message>
    <message>
      <source>The targets repeat the input's own points, so these find themselves, at distance 0. To pair each with the others only, leave {parameter} empty.</source>
      <translation>Los objetivos repiten los puntos de la entrada, así que estos se encuentran a sí mismos, a distancia 0. Para emparejar cada uno solo con los demás, deje {parameter} sin indicar.</translation>
    </message>
    <message>
      <source>The times have no date, and may run past midnight. If so, their order is wrong.</source>
      <translation>Las horas no tienen fecha y pueden pasar de la medianoche. En ese caso, su orden es erróneo.</translation>
    </message>
    <message>
      <source>The title of '{name}' puts its coordinates in the hemisphere {letter}.</source>
      <translation>El título de '{name}' sitúa sus coordenadas en el hemisferio {letter}.</translation>
    </message>
    <message>
      <source>The title of '{name}' says {letter}, but its cells have both signs. Name the x and y columns to read them as they are, with minus for south and west.</source>
      <translation>El título de '{name}' dice {letter}, pero sus celdas tienen ambos signos. Indique las columnas x e y para leerlas tal cual, con el signo menos para el sur y el oeste.</translation>
    </message>
    <message>
      <source>The title of '{name}' says {letter}, but its cells have signs. Minus was read as {letter}.</source>
      <translation>El título de '{name}' dice {letter}, pero sus celdas tienen signo. El signo menos se leyó como {letter}.</translation>
    </message>
    <message>
      <source>The titles run over two rows, which were joined.</source>
      <translation>Los títulos ocupan dos filas, que se han unido.</translation>
    </message>
    <message>
      <source>The track's number, from 1.</source>
      <translation>El número del recorrido, a partir de 1.</translation>
    </message>
    <message>
      <source>The traverse crosses itself, so its area is what all its loops cover.</source>
      <translation>La poligonal se cruza a sí misma, así que su área es la que cubren todos sus bucles.</translation>
    </message>
    <message>
      <source>The traverse is large for a plane survey: on the ellipsoid, its legs are short by up to 1 in {count}. Check {parameter}.</source>
      <translation>La poligonal es grande para un levantamiento plano: sobre el elipsoide, sus tramos se quedan cortos hasta en 1/{count}. Compruebe {parameter}.</translation>
    </message>
    <message>
      <source>The true area in square metres of any geometry, such as the intersection of two others.</source>
      <translation>El área real en metros cuadrados de cualquier geometría, como la intersección de otras dos.</translation>
    </message>
    <message>
      <source>The true area that any observer sees, in the distance units squared.</source>
      <translation>El área real que ve al menos un observador, en las unidades de distancia al cuadrado.</translation>
    </message>
    <message>
      <source>The true azimuth in degrees from a point to the geostationary satellite at a longitude.</source>
      <translation>El azimut verdadero en grados desde un punto hacia el satélite geoestacionario situado en una longitud dada.</translation>
    </message>
    <message>
      <source>The true distance in metres along a line to its place that is closest to a point.</source>
      <translation>La distancia real en metros a lo largo de una línea hasta su lugar más cercano a un punto.</translation>
    </message>
    <message>
      <source>The true length in metres of lines, or the perimeter of polygons.</source>
      <translation>La longitud real en metros de líneas, o el perímetro de polígonos.</translation>
    </message>
    <message>
      <source>The true path</source>
      <translation>La trayectoria real</translation>
    </message>
    <message>
      <source>The true path between two points, cut at the edge of the map. It suits a geometry generator.</source>
      <translation>La trayectoria real entre dos puntos, cortada en el borde del mapa. Sirve para un generador de geometrías.</translation>
    </message>
    <message>
      <source>The unknown place (resection)</source>
      <translation>El lugar desconocido (intersección inversa)</translation>
    </message>
    <message>
      <source>The water is ignored, because there is no {parameter}.</source>
      <translation>Se ignora el agua, porque no se ha indicado {parameter}.</translation>
    </message>
    <message>
      <source>The weighted mean of the distances from the centre, in the distance units.</source>
      <translation>La media ponderada de las distancias al centro, en las unidades de distancia.</translation>
    </message>
    <message>
      <source>The whole angle of the sector, half of it to each side.</source>
      <translation>El ángulo total del sector, la mitad a cada lado.</translation>
    </message>
    <message>
      <source>The words after a call, such as its monument.</source>
      <translation>Las palabras que siguen a un lindero, como su mojón.</translation>
    </message>
    <message>
      <source>There are no features to take an extent from. Give {one} or {other}.</source>
      <translation>No hay objetos de los que tomar una extensión. Indique {one} o bien {other}.</translation>
    </message>
    <message>
      <source>There is no area, since {cause}.</source>
      <translation>No hay área, ya que {cause}.</translation>
    </message>
    <message>
      <source>There is no sheet '{sheet}'. The sheets are: {names}.</source>
      <translation>No existe la hoja '{sheet}'. Las hojas son: {names}.</translation>
    </message>
    <message>
      <source>There is no transformation from '{source}' to '{target}'. Are both on the same planet?</source>
      <translation>No hay ninguna transformación de '{source}' a '{target}'. ¿Están ambos en el mismo planeta?</translation>
    </message>
    <message>
      <source>There would be at least {count:,.0f} pieces, and the limit is {limit:,}. Choose longer pieces or fewer parts, and check the distance units.</source>
      <translation>Habría al menos {count:.0f} tramos, y el límite es {limit}. Elija tramos más largos o menos partes, y compruebe las unidades de distancia.</translation>
    </message>
    <message>
      <source>There would be at least {count:,.0f} points, and the limit is {limit:,}. Choose a wider spacing or fewer parts, and check the distance units.</source>
      <translation>Habría al menos {count:.0f} puntos, y el límite es {limit}. Elija un espaciado mayor o menos partes, y compruebe las unidades de distancia.</translation>
    </message>
    <message>
      <source>These cell formats are not applied: {formats}. Such cells may lose their leading zeros or time of day, or be read as days. To keep them as they are shown, save the sheet as CSV.</source>
      <translation>Estos formatos de celda no se aplican: {formats}. Esas celdas pueden perder los ceros iniciales o la hora, o leerse como días. Para conservarlas tal como se muestran, guarde la hoja como CSV.</translation>
    </message>
    <message>
      <source>These lines seem to lack a cell, so that their coordinates may come from the wrong columns. The first are: {lines}.</source>
      <translation>A estas líneas parece faltarles una celda, por lo que sus coordenadas pueden venir de columnas equivocadas. Las primeras son: {lines}.</translation>
    </message>
    <message>
      <source>These sheets have coordinates too, and were not read: {sheets}.</source>
      <translation>Estas hojas también tienen coordenadas y no se han leído: {sheets}.</translation>
    </message>
    <message>
      <source>This function needs a layer with a CRS, or the argument crs, such as 'EPSG:4326'.</source>
      <translation>Esta función necesita una capa con SRC, o el argumento crs, como 'EPSG:4326'.</translation>
    </message>
    <message>
      <source>Tilt</source>
      <translation>Inclinación</translation>
    </message>
    <message>
      <source>Time field</source>
      <translation>Campo de fecha y hora</translation>
    </message>
    <message>
      <source>Times in '{name}' that lack a date, though others have one: {count}. They count as on 1 January 1970, so their order and their legs are wrong. Give each time its date.</source>
      <translation>Horas de '{name}' sin fecha, aunque otras sí la tienen: {count}. Cuentan como del 1 de enero de 1970, así que su orden y sus tramos son erróneos. Añada a cada hora su fecha.</translation>
    </message>
    <message>
      <source>Times that are numbers</source>
      <translation>Horas dadas como números</translation>
    </message>
    <message>
      <source>Times without a date are taken to be on one day.</source>
      <translation>Se supone que las horas sin fecha son de un mismo día.</translation>
    </message>
    <message>
      <source>To distance</source>
      <translation>Hasta la distancia</translation>
    </message>
    <message>
      <source>To the end of the feature.</source>
      <translation>Hasta el final del objeto.</translation>
    </message>
    <message>
      <source>To the farthest point whose weight is not 0.</source>
      <translation>Hasta el punto más lejano cuyo peso no es 0.</translation>
    </message>
    <message>
      <source>To the satellite, in the distance units.</source>
      <translation>Hasta el satélite, en las unidades de distancia.</translation>
    </message>
    <message>
      <source>To weigh bearings against ranges in one group, give both {one} and {other}.</source>
      <translation>Para ponderar demoras y distancias en un mismo grupo, indique {one} y {other}.</translation>
    </message>
    <message>
      <source>Top speed</source>
      <translation>Velocidad máxima</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <source>Total: {distance}</source>
      <translation>Total: {distance}</translation>
    </message>
    <message>
      <source>Track</source>
      <translation>Recorrido</translation>
    </message>
    <message>
      <source>Tracks</source>
      <translation>Recorridos</translation>
    </message>
    <message>
      <source>Tracks that have times with a zone and times without one: {count}. Those without were taken as UTC. If they are local times, the order and the speeds are wrong.</source>
      <translation>Recorridos que tienen horas con zona horaria y horas sin ella: {count}. Estas últimas se tomaron como UTC. Si son horas locales, el orden y las velocidades son erróneos.</translation>
    </message>
    <message>
      <source>Traverse from bearings and distances</source>
      <translation>Poligonal por rumbos y distancias</translation>
    </message>
    <message>
      <source>Treat border points as noise (DBSCAN*)</source>
      <translation>Tratar los puntos de borde como ruido (DBSCAN*)</translation>
    </message>
    <message>
      <source>True azimuth</source>
      <translation>Azimut verdadero</translation>
    </message>
    <message>
      <source>True north</source>
      <translation>Norte verdadero</translation>
    </message>
    <message>
      <source>Turn</source>
      <translation>Giro</translation>
    </message>
    <message>
      <source>Two geometries are needed, such as $geometry and make_point(1, 0).</source>
      <translation>Se necesitan dos geometrías, como $geometry y make_point(1, 0).</translation>
    </message>
    <message>
      <source>US survey feet</source>
      <translation>Pies topográficos de EE. UU.</translation>
    </message>
    <message>
      <source>UTM in '{name}' was read in each row's own zone.</source>
      <translation>Las coordenadas UTM de '{name}' se leyeron en el huso de cada fila.</translation>
    </message>
    <message>
      <source>Unites all buffers in one row, with the first one's fields.</source>
      <translation>Une todos los buffers en una fila, con los campos del primero.</translation>
    </message>
    <message>
      <source>Unknown</source>
      <translation>Desconocido</translation>
    </message>
    <message>
      <source>Unknown: the line of {length} clears the known ground by {height}, but some is missing.</source>
      <translation>Desconocido: la línea de {length} pasa a {height} sobre el suelo conocido, pero falta parte del terreno.</translation>
    </message>
    <message>
      <source>Unusable rows</source>
      <translation>Filas no utilizables</translation>
    </message>
    <message>
      <source>Used instead of the azimuth. Numbers, or text such as N 45°30' E.</source>
      <translation>Se usa en lugar del azimut. Números, o un texto como N 45°30' E.</translation>
    </message>
    <message>
      <source>Used instead of the distance.</source>
      <translation>Se usa en lugar de la distancia.</translation>
    </message>
    <message>
      <source>Used instead of the latitude. Numbers, or text such as 45 30 15 N.</source>
      <translation>Se usa en lugar de la latitud. Números, o un texto como 45 30 15 N.</translation>
    </message>
    <message>
      <source>Used instead of the number.</source>
      <translation>Se usa en lugar del número.</translation>
    </message>
    <message>
      <source>Used instead of the radius.</source>
      <translation>Se usa en lugar del radio.</translation>
    </message>
    <message>
      <source>Used instead of the spacing.</source>
      <translation>Se usa en lugar del espaciado.</translation>
    </message>
    <message>
      <source>Viewshed</source>
      <translation>Cuenca visual</translation>
    </message>
    <message>
      <source>Visible</source>
      <translation>Visible</translation>
    </message>
    <message>
      <source>Visible area</source>
      <translation>Área visible</translation>
    </message>
    <message>
      <source>Visible ones</source>
      <translation>Los visibles</translation>
    </message>
    <message>
      <source>Voronoi polygons</source>
      <translation>Polígonos de Voronoi</translation>
    </message>
    <message>
      <source>Voronoi polygons and median lines</source>
      <translation>Polígonos de Voronoi y líneas medias</translation>
    </message>
    <message>
      <source>Voyage</source>
      <translation>Travesía</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>Agua</translation>
    </message>
    <message>
      <source>Water level</source>
      <translation>Nivel del agua</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Peso</translation>
    </message>
    <message>
      <source>Weight field</source>
      <translation>Campo de peso</translation>
    </message>
    <message>
      <source>What azimuths count from, at the place where each is measured. The grid is that of the input's CRS.</source>
      <translation>Desde dónde se cuentan los azimuts, en el lugar donde se mide cada uno. La cuadrícula es la del SRC de la entrada.</translation>
    </message>
    <message>
      <source>What is further than this from every site belongs to no cell.</source>
      <translation>Lo que está más lejos que esto de todos los sitios no pertenece a ninguna celda.</translation>
    </message>
    <message>
      <source>What lies before it is left out.</source>
      <translation>Se omite lo que queda antes.</translation>
    </message>
    <message>
      <source>What lies between two vertices. Borders along parallels, tiles and bounding boxes mean the straight line on the layer's own map, as QGIS draws it.</source>
      <translation>Lo que hay entre dos vértices. Las fronteras a lo largo de paralelos, las teselas y los rectángulos envolventes se refieren a la recta en el mapa de la propia capa, tal como la dibuja QGIS.</translation>
    </message>
    <message>
      <source>What lies beyond it is left out.</source>
      <translation>Se omite lo que queda más allá.</translation>
    </message>
    <message>
      <source>What lies within it is left out of every ring.</source>
      <translation>Lo que queda dentro se omite de cada anillo.</translation>
    </message>
    <message>
      <source>What the cells hold, with one column per target.</source>
      <translation>Lo que contienen las celdas, con una columna por objetivo.</translation>
    </message>
    <message>
      <source>What the directions count from, at each cell. The grid is that of the raster's CRS.</source>
      <translation>Desde dónde se cuentan las direcciones, en cada celda. La cuadrícula es la del SRC del ráster.</translation>
    </message>
    <message>
      <source>What the estimator gave it, from 0 to 1.</source>
      <translation>El que le asignó el estimador, de 0 a 1.</translation>
    </message>
    <message>
      <source>What to do with the features that are near.</source>
      <translation>Qué hacer con los objetos cercanos.</translation>
    </message>
    <message>
      <source>When not set, the whole raster up to 200 km away.</source>
      <translation>Si no se indica, todo el ráster hasta 200 km de distancia.</translation>
    </message>
    <message>
      <source>Where the spacing begins.</source>
      <translation>Dónde empieza el espaciado.</translation>
    </message>
    <message>
      <source>Where the time field has only the time of day.</source>
      <translation>Cuando el campo de fecha y hora solo tiene la hora del día.</translation>
    </message>
    <message>
      <source>Whether it disagrees with the rest of its group.</source>
      <translation>Si discrepa del resto de su grupo.</translation>
    </message>
    <message>
      <source>Whether the elevation reaches the minimum and clears any terrain. NULL if a gap leaves that open.</source>
      <translation>Si la elevación alcanza el mínimo y salva el terreno, si lo hay. NULL si un hueco impide saberlo.</translation>
    </message>
    <message>
      <source>Whether the point lies between the ends of both.</source>
      <translation>Indica si el punto está entre los extremos de ambas.</translation>
    </message>
    <message>
      <source>Whether the ray stays above the ground. NULL if a gap in the terrain leaves that open.</source>
      <translation>Si el rayo se mantiene sobre el suelo. NULL si un hueco en el terreno impide saberlo.</translation>
    </message>
    <message>
      <source>Which pairs of a site and a satellite to write. A site's highest may be below the horizon.</source>
      <translation>Qué pares de emplazamiento y satélite se escriben. El satélite más alto de un emplazamiento puede estar bajo el horizonte.</translation>
    </message>
    <message>
      <source>Whole numbers for the allocation. Without it, the feature id is used.</source>
      <translation>Números enteros para la asignación. Si no se indica, se usa el ID del objeto.</translation>
    </message>
    <message>
      <source>With a link for each segment: its number, from 1.</source>
      <translation>Con un enlace por segmento: su número, a partir de 1.</translation>
    </message>
    <message>
      <source>With a terrain, a dish stands on its mast. The site's own height is not used.</source>
      <translation>Con un terreno, la antena se sitúa sobre su mástil. No se usa la altura propia del emplazamiento.</translation>
    </message>
    <message>
      <source>With a terrain: the elevation less the horizon; negative behind the ground.</source>
      <translation>Con un terreno: la elevación menos el horizonte; negativo tras el terreno.</translation>
    </message>
    <message>
      <source>With a terrain: the highest geometric elevation of the ground along the azimuth.</source>
      <translation>Con un terreno: la mayor elevación geométrica del suelo a lo largo del azimut.</translation>
    </message>
    <message>
      <source>With a terrain: the least mast that clears the ground, in the height units; 0 if none is needed.</source>
      <translation>Con un terreno: el menor mástil que salva el suelo, en las unidades de altura; 0 si no hace falta.</translation>
    </message>
    <message>
      <source>With a terrain: to the ground that makes the horizon, in the distance units.</source>
      <translation>Con un terreno: hasta el suelo que forma el horizonte, en las unidades de distancia.</translation>
    </message>
    <message>
      <source>With all azimuths from north at the start, the misclosure would be only {misclosure}. If the legs are from a deed or a plane survey, set {parameter} to 1.</source>
      <translation>Con todos los azimuts contados desde el norte del inicio, el error de cierre sería de solo {misclosure}. Si los tramos proceden de una escritura o de un levantamiento plano, ponga {parameter} en 1 (El norte del inicio).</translation>
    </message>
    <message>
      <source>With atmospheric refraction, by ITU-R P.834. NULL below -1°.</source>
      <translation>Con refracción atmosférica, según UIT-R P.834. NULL por debajo de -1°.</translation>
    </message>
    <message>
      <source>With magnetic north, it is used instead of a model. West is negative.</source>
      <translation>Con el norte magnético, se usa en lugar de un modelo. Negativa hacia el oeste.</translation>
    </message>
    <message>
      <source>With one column per target, the cell of a pair that is left out is NULL.</source>
      <translation>Con una columna por objetivo, la celda de un par excluido es NULL.</translation>
    </message>
    <message>
      <source>With one row per pair, gives each pair its path.</source>
      <translation>Con una fila por par, da a cada par su trayectoria.</translation>
    </message>
    <message>
      <source>With one row per segment: its number within the feature, from 1.</source>
      <translation>Con una fila por segmento: su número dentro del objeto, a partir de 1.</translation>
    </message>
    <message>
      <source>With the end as it is, the start needs a height of {height}.</source>
      <translation>Sin cambiar el final, el inicio necesita una altura de {height}.</translation>
    </message>
    <message>
      <source>With the start as it is, the end needs a height of {height}.</source>
      <translation>Sin cambiar el inicio, el final necesita una altura de {height}.</translation>
    </message>
    <message>
      <source>Within a closed traverse, on the ground.</source>
      <translation>Dentro de una poligonal cerrada, sobre el terreno.</translation>
    </message>
    <message>
      <source>Within the distance</source>
      <translation>Dentro de la distancia</translation>
    </message>
    <message>
      <source>Within the polygon, the satellite stands at least this high.</source>
      <translation>Dentro del polígono, el satélite se ve al menos con esta elevación.</translation>
    </message>
    <message>
      <source>Without a piece length, divides each line evenly.</source>
      <translation>Sin longitud del tramo, divide cada línea por igual.</translation>
    </message>
    <message>
      <source>Without a spacing, divides each feature evenly.</source>
      <translation>Sin espaciado, divide cada objeto por igual.</translation>
    </message>
    <message>
      <source>Without it, satellites are named by their longitude.</source>
      <translation>Si no se indica, los satélites se identifican por su longitud.</translation>
    </message>
    <message>
      <source>Without it, the legs follow the table's order.</source>
      <translation>Si no se indica, los tramos siguen el orden de la tabla.</translation>
    </message>
    <message>
      <source>Without targets, each input point is paired with all the others.</source>
      <translation>Sin objetivos, cada punto de entrada se empareja con todos los demás.</translation>
    </message>
    <message>
      <source>Without them, each pair of different input features is taken once.</source>
      <translation>Sin ellas, cada par de objetos de entrada distintos se toma una vez.</translation>
    </message>
    <message>
      <source>Words for an empty cell</source>
      <translation>Textos que indican celda vacía</translation>
    </message>
    <message>
      <source>Words for an empty cell were found in: {names}.</source>
      <translation>Se encontraron textos que indican celda vacía en: {names}.</translation>
    </message>
    <message>
      <source>Yards</source>
      <translation>Yardas</translation>
    </message>
    <message>
      <source>Your style in '{file}' has the heading '{shown}', but the result holds '{heading}'. Correct the style, or it will name the wrong unit.</source>
      <translation>Su estilo en '{file}' tiene el título '{shown}', pero el resultado contiene '{heading}'. Corrija el estilo, o indicará una unidad equivocada.</translation>
    </message>
    <message>
      <source>Z is not used: distances are along the surface.</source>
      <translation>No se usa Z: las distancias se miden sobre la superficie.</translation>
    </message>
    <message>
      <source>Z is not used: ranges count along the surface, so slant ranges must be reduced first.</source>
      <translation>No se usa Z: las distancias se miden sobre la superficie, así que las oblicuas deben reducirse antes.</translation>
    </message>
    <message>
      <source>a file with the header Name;Lat;Long and the row Paris;48°51'N;2,35 needs no settings.</source>
      <translation>un archivo con el encabezado Name;Lat;Long y la fila Paris;48°51'N;2,35 no necesita ningún ajuste.</translation>
    </message>
    <message>
      <source>a height is too great for the method, which is made for masts and aircraft, so the horizon is too far</source>
      <translation>una altura es demasiado grande para el método, pensado para mástiles y aeronaves, por lo que el horizonte queda demasiado lejos</translation>
    </message>
    <message>
      <source>a line follows the globe, and bows far from the straight one on the map</source>
      <translation>una línea sigue el globo, y se aleja mucho de la recta del mapa</translation>
    </message>
    <message>
      <source>a line was taken the short way, over the antimeridian or the map's edge</source>
      <translation>una línea se llevó por el camino corto, sobre el antimeridiano o el borde del mapa</translation>
    </message>
    <message>
      <source>a magnetic pole is too near for a compass</source>
      <translation>un polo magnético está demasiado cerca para una brújula</translation>
    </message>
    <message>
      <source>a magnetic pole is too near for a compass, so mag_az is NULL</source>
      <translation>hay un polo magnético demasiado cerca para usar la brújula, por lo que mag_az es NULL</translation>
    </message>
    <message>
      <source>a mast on its own cell stays below the ground that is interpolated there, as on a slope or beside a wall, and so sees nothing; raise it, or turn ON_CELL off</source>
      <translation>un mástil sobre su propia celda queda por debajo del suelo interpolado allí, como en una ladera o junto a un muro, y por eso no ve nada; elévelo o desactive Los mástiles se apoyan en sus celdas (ON_CELL)</translation>
    </message>
    <message>
      <source>a mast stands on a vertex that lies exactly on the way, and may only have been added to draw the line; without PER_SEGMENT the line is one link</source>
      <translation>hay un mástil en un vértice que está exactamente en el trayecto y que quizá solo se añadió para dibujar la línea; sin Un enlace por segmento (PER_SEGMENT), la línea es un solo enlace</translation>
    </message>
    <message>
      <source>a mast stays below the value of its own cell, since it stands on ground that is interpolated; if it is on a roof or the edge of a cliff, set ON_CELL</source>
      <translation>un mástil queda por debajo del valor de su propia celda, ya que se apoya en suelo interpolado; si está en un tejado o al borde de un acantilado, active Los mástiles se apoyan en sus celdas (ON_CELL)</translation>
    </message>
    <message>
      <source>a polygon was taken as its smaller side, which the map leaves unfilled</source>
      <translation>un polígono se tomó como su lado menor, que el mapa deja sin rellenar</translation>
    </message>
    <message>
      <source>a radius of 500 km and 3 rings give discs of 500, 1000 and 1500 km around each airport.</source>
      <translation>un radio de 500 km y 3 anillos dan discos de 500, 1000 y 1500 km alrededor de cada aeropuerto.</translation>
    </message>
    <message>
      <source>a row was rejected</source>
      <translation>se ha rechazado una fila</translation>
    </message>
    <message>
      <source>a second place, which has no row, fits almost as well</source>
      <translation>un segundo lugar, que no tiene fila, se ajusta casi igual de bien</translation>
    </message>
    <message>
      <source>a table with LHR and JFK in a row, and a layer of airports, become a map of flight routes.</source>
      <translation>una tabla con LHR y JFK en una fila y una capa de aeropuertos se convierten en un mapa de rutas aéreas.</translation>
    </message>
    <message>
      <source>a table with the fields from_lon, from_lat, to_lon and to_lat becomes a map of flight routes.</source>
      <translation>una tabla con los campos from_lon, from_lat, to_lon y to_lat se convierte en un mapa de rutas aéreas.</translation>
    </message>
    <message>
      <source>all weights of the group are 0</source>
      <translation>todos los pesos del grupo son 0</translation>
    </message>
    <message>
      <source>among so few observations, the estimator can single out a wild one only if the error is given</source>
      <translation>con tan pocas observaciones, el estimador solo puede detectar una atípica si se indica el error</translation>
    </message>
    <message>
      <source>an edge has nearly antipodal ends, so its path could run anywhere; add a vertex to choose one</source>
      <translation>una arista tiene extremos casi antípodas, así que su trayectoria podría pasar por cualquier sitio; añada un vértice para fijarla</translation>
    </message>
    <message>
      <source>an edge spans 180° of longitude, so its rhumb line could go either way; add a vertex to choose</source>
      <translation>una arista abarca 180° de longitud, así que su loxodrómica podría ir hacia el este o el oeste; añada un vértice para fijarla</translation>
    </message>
    <message>
      <source>an edge, as it is drawn, leaves the map of its CRS</source>
      <translation>una arista, tal como se dibuja, sale del mapa de su SRC</translation>
    </message>
    <message>
      <source>an end is outside the terrain, or on no-data</source>
      <translation>un extremo está fuera del terreno o en una celda sin datos</translation>
    </message>
    <message>
      <source>an operation without a name</source>
      <translation>una operación sin nombre</translation>
    </message>
    <message>
      <source>at 51.5N 0.12W, Astra 28.2E stands at azimuth 145.4 and elevation 25.4.</source>
      <translation>en 51,5N 0,12W, Astra 28,2E se ve con azimut 145,4 y elevación 25,4.</translation>
    </message>
    <message>
      <source>bearing, azimuth, course, heading, direct, project, offset, dead reckoning, waypoint, great circle, rhumb, loxodrome, nautical, magnetic, compass, declination</source>
      <translation>demora, azimut, acimut, rumbo, problema directo, radiación, proyectar, desplazamiento, estima, waypoint, círculo máximo, ortodrómica, loxodrómica, náutica, magnético, brújula, declinación</translation>
    </message>
    <message>
      <source>bearing, fix, triangulation, direction finding, radial, cross bearing, telemetry, compass, declination</source>
      <translation>demora, marcación, situación, triangulación, intersección directa, radiogoniometría, radial, demoras cruzadas, telemetría, brújula, declinación</translation>
    </message>
    <message>
      <source>bearing, range, fix, triangulation, trilateration, direction finding, telemetry, error ellipse, least squares, Lenth, resection, landmark, navigation, compass, declination</source>
      <translation>demora, marcación, distancia, situación, posición, triangulación, trilateración, radiogoniometría, telemetría, radioseguimiento, elipse de error, mínimos cuadrados, Lenth, intersección inversa, trisección, Pothenot, navegación, brújula, declinación</translation>
    </message>
    <message>
      <source>both lie on one geodesic, so there is no single crossing</source>
      <translation>ambas trayectorias están sobre una misma geodésica, por lo que no hay un cruce único</translation>
    </message>
    <message>
      <source>buffer, circle, radius, range, sector, wedge, pie, antenna, date line, pole, pacific, proximity, kilometer, annulus, cell site, beam width</source>
      <translation>buffer, círculo, radio, alcance, anillos concéntricos, sector, cuña, antena, antimeridiano, línea de cambio de fecha, polo, Pacífico, proximidad, kilómetro, corona circular, estación base, ancho de haz</translation>
    </message>
    <message>
      <source>buffer, zone, corridor, grow, shrink, offset, territorial sea, EEZ, dissolve, date line, pole, proximity, kilometer, pacific</source>
      <translation>buffer, búfer, zona de influencia, área de influencia, corredor, ampliar, reducir, desfase, mar territorial, ZEE, disolver, antimeridiano, línea de cambio de fecha, polo, proximidad, kilómetro, Pacífico</translation>
    </message>
    <message>
      <source>centroid, centre, center, centre of mass, gravity, middle, geographic centre, antimeridian</source>
      <translation>centroide, centro, centro de masas, centro de gravedad, baricentro, centro geográfico, antimeridiano</translation>
    </message>
    <message>
      <source>comma</source>
      <translation>coma</translation>
    </message>
    <message>
      <source>count, sum, within, near, radius, density, catchment, points in polygon, proximity, kilometer</source>
      <translation>contar, suma, dentro, cerca, radio, densidad, área de influencia, puntos en polígono, proximidad, kilómetro</translation>
    </message>
    <message>
      <source>crossing, intersect, great circle, route, cable, conflict, overlap, date line</source>
      <translation>cruce, intersecar, intersección, círculo máximo, ortodrómica, ruta, cable, conflicto, solape, antimeridiano, línea de cambio de fecha</translation>
    </message>
    <message>
      <source>csv, excel, xlsx, ods, spreadsheet, text, xy, latitude, longitude, dms, import, mgrs, usng, utm, maidenhead, locator</source>
      <translation>csv, excel, xlsx, ods, hoja de cálculo, texto, xy, latitud, longitud, gms, sexagesimal, importar, mgrs, usng, utm, maidenhead, localizador</translation>
    </message>
    <message>
      <source>dish, antenna, pointing, geostationary, azimuth, elevation, skew, LNB, compass, VSAT, terrain, DEM</source>
      <translation>parabólica, antena, apuntamiento, orientar, geoestacionario, azimut, acimut, elevación, skew, LNB, brújula, VSAT, terreno, MDT, MDE</translation>
    </message>
    <message>
      <source>distance, bearing, azimuth, great circle, haversine, vincenty, nearest, closest, neighbour, neighbor, hub, rhumb, OD matrix, nautical, Luftlinie, proximity, kilometer</source>
      <translation>distancia, demora, rumbo, azimut, acimut, problema inverso, círculo máximo, ortodrómica, haversine, vincenty, más cercano, más próximo, vecino, eje, loxodrómica, matriz OD, náutica, en línea recta, proximidad, kilómetro</translation>
    </message>
    <message>
      <source>distance, bearing, course, heading, great circle, rhumb, nautical, magnetic, as the crow flies, Luftlinie, kilometer, kilometre, mile, compass, declination, pacific</source>
      <translation>distancia, demora, rumbo, derrota, círculo máximo, ortodrómica, loxodrómica, náutica, magnético, en línea recta, kilómetro, milla, brújula, declinación, Pacífico</translation>
    </message>
    <message>
      <source>every site coincides with an earlier one, which gets the cell</source>
      <translation>cada sitio coincide con uno anterior, que recibe la celda</translation>
    </message>
    <message>
      <source>extract, filter, within, near, radius, by location, point in polygon, proximity, kilometer</source>
      <translation>extraer, filtrar, dentro, cerca, radio, por ubicación, punto en polígono, proximidad, kilómetro</translation>
    </message>
    <message>
      <source>five bearings on one transmitter give its position, and the ellipse that holds it 19 times in 20.</source>
      <translation>cinco demoras a un transmisor dan su posición y la elipse que lo contiene 19 de cada 20 veces.</translation>
    </message>
    <message>
      <source>fixed widths</source>
      <translation>anchos fijos</translation>
    </message>
    <message>
      <source>footprint, visibility, contour, geostationary, elevation, dish, horizon</source>
      <translation>huella, visibilidad, isolínea, contorno, geoestacionario, elevación, parabólica, horizonte</translation>
    </message>
    <message>
      <source>from (0 0) at 12:00 to (1 0) at 13:00 is 111.319 km/h, on a course of 90°.</source>
      <translation>ir de (0 0) a las 12:00 a (1 0) a las 13:00 supone 111,319 km/h, con rumbo 90°.</translation>
    </message>
    <message>
      <source>from (0 0) to (1 0) on WGS 84 it is 111319.491 m, at azimuth 90 and back azimuth 270.</source>
      <translation>de (0 0) a (1 0) en WGS 84 hay 111319,491 m, con azimut 90 y azimut inverso 270.</translation>
    </message>
    <message>
      <source>from 2 m above the sea, the water is seen up to 5.5 km away.</source>
      <translation>desde 2 m sobre el mar, el agua se ve hasta 5,5 km de distancia.</translation>
    </message>
    <message>
      <source>from 51.47N 0.46W to 40.64N 73.78W it is 5554.7 km, setting out at azimuth 287.98.</source>
      <translation>de 51,47N 0,46W a 40,64N 73,78W hay 5554,7 km, partiendo con azimut 287,98.</translation>
    </message>
    <message>
      <source>from London (-0.12 51.5), the satellite at 28.2 E stands at azimuth 145.43 and elevation 25.40.</source>
      <translation>desde Londres (-0.12 51.5), el satélite situado en 28,2 E se ve con azimut 145,43 y elevación 25,40.</translation>
    </message>
    <message>
      <source>from the equator to the pole it is 10001965.729 m on WGS 84.</source>
      <translation>del ecuador al polo hay 10001965,729 m en WGS 84.</translation>
    </message>
    <message>
      <source>great circle, geodesic, rhumb, antimeridian, date line, split, pole, flight path, segmentize, pacific</source>
      <translation>círculo máximo, ortodrómica, geodésica, loxodrómica, antimeridiano, línea de cambio de fecha, dividir, polo, ruta aérea, segmentar, Pacífico</translation>
    </message>
    <message>
      <source>if its edges are long and meant straight on the map, change 'Edges' (EDGES) in the advanced parameters</source>
      <translation>si sus aristas son largas y deben ser rectas en el mapa, cambie 'Aristas' (EDGES) en los parámetros avanzados</translation>
    </message>
    <message>
      <source>its track has no other point, and so no line</source>
      <translation>su recorrido no tiene ningún otro punto, por lo que no hay línea</translation>
    </message>
    <message>
      <source>k-factor</source>
      <translation>Factor k</translation>
    </message>
    <message>
      <source>k-factor (7/6 for light, 4/3 for radio)</source>
      <translation>Factor k (7/6 para la luz, 4/3 para radio)</translation>
    </message>
    <message>
      <source>length, area, perimeter, bearing, azimuth, ellipsoidal, great circle, segments, legs, kilometer, compass, declination</source>
      <translation>longitud, área, superficie, perímetro, rumbo, azimut, acimut, elipsoidal, círculo máximo, segmentos, tramos, kilómetro, brújula, declinación</translation>
    </message>
    <message>
      <source>line of sight, Fresnel zone, microwave, antenna, mast, path profile, intervisibility, DEM, WLAN</source>
      <translation>línea de vista, línea de visión, zona de Fresnel, microondas, antena, mástil, vano, perfil, intervisibilidad, MDT, MDE, WLAN, wifi</translation>
    </message>
    <message>
      <source>mean center, median center, mean coordinates, average location, centre of population, geometric median, Weber, standard distance, midpoint, meeting place, depot, weighted</source>
      <translation>centro medio, centro mediano, coordenadas medias, ubicación media, centro de población, mediana geométrica, Weber, distancia estándar, distancia típica, punto medio, punto de encuentro, almacén, ponderado</translation>
    </message>
    <message>
      <source>meridian, latitude, equator, northing, meridional distance</source>
      <translation>meridiano, latitud, ecuador, coordenada norte, distancia meridiana</translation>
    </message>
    <message>
      <source>more than one place fits equally well, and each has a row</source>
      <translation>varios lugares se ajustan igual de bien, y cada uno tiene una fila</translation>
    </message>
    <message>
      <source>nearest, closest, neighbour, join, distance to coast, cross track, shortest line, snap, chainage, proximity, kilometer</source>
      <translation>más cercano, más próximo, vecino, unir, unión, distancia a la costa, desvío lateral, línea más corta, ajustar, punto kilométrico, progresiva, proximidad, kilómetro</translation>
    </message>
    <message>
      <source>no place has the stations at these bearings</source>
      <translation>desde ningún lugar se ven las estaciones con estas demoras</translation>
    </message>
    <message>
      <source>not all cells arrived; check the room on the disk, or write to a GeoTIFF</source>
      <translation>no llegaron todas las celdas; compruebe el espacio en el disco, o escriba en un GeoTIFF</translation>
    </message>
    <message>
      <source>not all rows arrived, and the disk may be full</source>
      <translation>no se han guardado todas las filas, y puede que el disco esté lleno</translation>
    </message>
    <message>
      <source>not all rows arrived, though the disk has room; check its quota, or try another format</source>
      <translation>no se han guardado todas las filas, aunque el disco tiene espacio; compruebe su cuota, o pruebe otro formato</translation>
    </message>
    <message>
      <source>nothing is left at this distance, so there is no geometry</source>
      <translation>a esta distancia no queda nada, por lo que no hay geometría</translation>
    </message>
    <message>
      <source>origin, destination, OD matrix, flow, desire lines, hub lines, airport codes, flight routes, pacific</source>
      <translation>origen, destino, matriz OD, flujo, líneas de deseo, líneas de eje, códigos de aeropuerto, rutas aéreas, Pacífico</translation>
    </message>
    <message>
      <source>over level ground, a mast of 10 m sees one 30 km away if that is 17 m high.</source>
      <translation>sobre terreno llano, un mástil de 10 m ve otro situado a 30 km si este mide 17 m.</translation>
    </message>
    <message>
      <source>over level ground, two masts of 10 m see each other up to 26 km apart.</source>
      <translation>sobre terreno llano, dos mástiles de 10 m se ven hasta a 26 km de distancia.</translation>
    </message>
    <message>
      <source>proximity, voronoi, thiessen, euclidean distance, distance to coast, allocation, direction, nearest, raster, grid, remoteness, pole of inaccessibility, median line</source>
      <translation>proximidad, voronoi, thiessen, distancia euclidiana, distancia a la costa, asignación, dirección, más cercano, ráster, cuadrícula, lejanía, polo de inaccesibilidad, línea media, equidistancia</translation>
    </message>
    <message>
      <source>select, selection, within, near, radius, by location, point in polygon, proximity, kilometer</source>
      <translation>seleccionar, selección, dentro, cerca, radio, por ubicación, punto en polígono, proximidad, kilómetro</translation>
    </message>
    <message>
      <source>semicolon</source>
      <translation>punto y coma</translation>
    </message>
    <message>
      <source>sightline, intervisibility, visibility, radio link, Fresnel zone, mast, path profile, DEM, LOS</source>
      <translation>visual, línea de visión, intervisibilidad, visibilidad, radioenlace, zona de Fresnel, mástil, perfil, MDT, MDE, LOS</translation>
    </message>
    <message>
      <source>some sites coincide with earlier ones, which count instead; a shared border goes to the first, so use coastlines for sea zones</source>
      <translation>algunos sitios coinciden con otros anteriores, que cuentan en su lugar; una frontera compartida se asigna al primero, así que use líneas de costa para las zonas marítimas</translation>
    </message>
    <message>
      <source>space</source>
      <translation>espacio</translation>
    </message>
    <message>
      <source>split lines by maximum length, line substring, divide, trim, stretch, section, chainage, linear referencing, great circle, rhumb</source>
      <translation>dividir líneas por longitud máxima, subcadena de línea, recortar, tramo, sección, kilometraje, referencia lineal, círculo máximo, loxodrómica</translation>
    </message>
    <message>
      <source>tab</source>
      <translation>tabulador</translation>
    </message>
    <message>
      <source>terrain below 0 lies in view, and was taken for dry land; set WATER_LEVEL to 0 for the sea, or below the ground for dry land</source>
      <translation>hay terreno por debajo de 0 a la vista, y se tomó por tierra firme; ponga el nivel del agua (WATER_LEVEL) en 0 si es mar, o por debajo del suelo si es tierra firme</translation>
    </message>
    <message>
      <source>text in '{field}' is longer than the format's {limit} bytes</source>
      <translation>el texto de '{field}' supera los {limit} bytes que admite el formato</translation>
    </message>
    <message>
      <source>the beam is wider than a full circle</source>
      <translation>el haz es más ancho que un círculo completo</translation>
    </message>
    <message>
      <source>the beam lacks its azimuth or its width</source>
      <translation>al haz le falta su azimut o su ancho</translation>
    </message>
    <message>
      <source>the bearing is more than 90° off the position, so it or the position is wrong</source>
      <translation>la demora se desvía más de 90° de la posición, así que ella o la posición es errónea</translation>
    </message>
    <message>
      <source>the bearings are parallel</source>
      <translation>las demoras son paralelas</translation>
    </message>
    <message>
      <source>the bearings fit badly</source>
      <translation>las demoras se ajustan mal</translation>
    </message>
    <message>
      <source>the bearings fit best on one of the stations, which suggests a wrong one</source>
      <translation>las demoras se ajustan mejor sobre una de las estaciones, lo que sugiere una demora errónea</translation>
    </message>
    <message>
      <source>the bearings meet only behind their stations</source>
      <translation>las demoras solo se cortan por detrás de sus estaciones</translation>
    </message>
    <message>
      <source>the buffer failed its own check; try a slightly different distance or deviation</source>
      <translation>el buffer no superó su propia comprobación; pruebe con una distancia o desviación algo distinta</translation>
    </message>
    <message>
      <source>the cell failed the check against the nearest sites, and was left out</source>
      <translation>la celda no superó la comprobación con los sitios más cercanos y se omitió</translation>
    </message>
    <message>
      <source>the cell lies outside the extent</source>
      <translation>la celda está fuera de la extensión</translation>
    </message>
    <message>
      <source>the cells of the three shores nearest to Point Nemo meet 2,688 km from each.</source>
      <translation>las celdas de las tres costas más cercanas al Punto Nemo se encuentran a 2688 km de cada una.</translation>
    </message>
    <message>
      <source>the chosen north fails at the position, so bearings taken there cannot be trusted</source>
      <translation>el norte elegido no está definido en la posición, así que las demoras tomadas allí no son fiables</translation>
    </message>
    <message>
      <source>the coordinates are not finite numbers</source>
      <translation>las coordenadas no son números finitos</translation>
    </message>
    <message>
      <source>the coordinates cannot be degrees; they may be metres, so check the CRS</source>
      <translation>las coordenadas no pueden ser grados; quizá sean metros, así que compruebe el SRC</translation>
    </message>
    <message>
      <source>the coordinates cannot be transformed to the first layer's datum</source>
      <translation>las coordenadas no se pueden transformar al datum de la primera capa</translation>
    </message>
    <message>
      <source>the coordinates lie far outside the area of {crs}, and would lie in it with x and y swapped</source>
      <translation>las coordenadas quedan muy lejos del área de {crs}, y quedarían dentro si se intercambiaran x e y</translation>
    </message>
    <message>
      <source>the coordinates lie outside the map of their CRS; check the CRS</source>
      <translation>las coordenadas quedan fuera del mapa de su SRC; compruebe el SRC</translation>
    </message>
    <message>
      <source>the coordinates look like degrees, and lie at the very origin of {crs}; check the CRS</source>
      <translation>las coordenadas parecen grados y quedan justo en el origen de {crs}; compruebe el SRC</translation>
    </message>
    <message>
      <source>the coordinates look like degrees, and lie outside the area of {crs}; check the CRS</source>
      <translation>las coordenadas parecen grados y quedan fuera del área de {crs}; compruebe el SRC</translation>
    </message>
    <message>
      <source>the date does not fit {parameter}</source>
      <translation>la fecha no concuerda con {parameter}</translation>
    </message>
    <message>
      <source>the distance is below 1 mm and counts as zero; it is in UNITS, never in degrees</source>
      <translation>la distancia es menor de 1 mm y cuenta como cero; se expresa en las unidades de distancia (UNITS), nunca en grados</translation>
    </message>
    <message>
      <source>the distance is negative</source>
      <translation>la distancia es negativa</translation>
    </message>
    <message>
      <source>the distance is too large</source>
      <translation>la distancia es demasiado grande</translation>
    </message>
    <message>
      <source>the distance is too small for how closely curves and drawn edges were followed; set MAX_DEVIATION</source>
      <translation>la distancia es demasiado pequeña para la precisión con que se siguieron las curvas y las aristas dibujadas; indique la desviación máxima (MAX_DEVIATION)</translation>
    </message>
    <message>
      <source>the ellipse is large for its distance from the stations, so it is only a rough guide</source>
      <translation>la elipse es grande para su distancia a las estaciones, así que solo es orientativa</translation>
    </message>
    <message>
      <source>the ellipse would reach round the globe, so there is none</source>
      <translation>la elipse daría la vuelta al globo, así que no hay ninguna</translation>
    </message>
    <message>
      <source>the encoding {encoding} has no '{letter}', which is in '{field}'; choose {other}</source>
      <translation>la codificación {encoding} no tiene '{letter}', que aparece en '{field}'; elija {other}</translation>
    </message>
    <message>
      <source>the end distance is not beyond the start distance</source>
      <translation>la distancia final no supera la distancia inicial</translation>
    </message>
    <message>
      <source>the ends are 180° of longitude apart, so the rhumb line is as short the other way round</source>
      <translation>los extremos distan 180° de longitud, así que la loxodrómica es igual de corta por el otro lado</translation>
    </message>
    <message>
      <source>the ends are nearly antipodal, so other paths are about as short</source>
      <translation>los extremos son casi antípodas, así que otras trayectorias son casi igual de cortas</translation>
    </message>
    <message>
      <source>the expression for '{name}' fails</source>
      <translation>la expresión de '{name}' falla</translation>
    </message>
    <message>
      <source>the feature is almost balanced round the Earth's centre, so a small change moves its centroid far</source>
      <translation>el objeto está casi equilibrado en torno al centro de la Tierra, así que un pequeño cambio desplaza mucho su centroide</translation>
    </message>
    <message>
      <source>the feature is balanced round the Earth's centre, and so has no centroid</source>
      <translation>el objeto está equilibrado en torno al centro de la Tierra, por lo que no tiene centroide</translation>
    </message>
    <message>
      <source>the frequency is not above zero</source>
      <translation>la frecuencia no es mayor que cero</translation>
    </message>
    <message>
      <source>the frequency was read as MHz, but looks like GHz</source>
      <translation>la frecuencia se leyó en MHz, pero parece estar en GHz</translation>
    </message>
    <message>
      <source>the geometry holds a point where lines are needed</source>
      <translation>la geometría contiene un punto donde se necesitan líneas</translation>
    </message>
    <message>
      <source>the geometry is not a point</source>
      <translation>la geometría no es un punto</translation>
    </message>
    <message>
      <source>the geometry is not of the layer's type</source>
      <translation>la geometría no es del tipo de la capa</translation>
    </message>
    <message>
      <source>the geometry mixes lines and polygons</source>
      <translation>la geometría mezcla líneas y polígonos</translation>
    </message>
    <message>
      <source>the halves of '{name}' are not packed alike, as in 0030N 00130W; zeros may be lost</source>
      <translation>las dos mitades de '{name}' no tienen el mismo formato compacto, como en 0030N 00130W; pueden faltar ceros</translation>
    </message>
    <message>
      <source>the height is empty, so Z or else 0 was used</source>
      <translation>la altura está vacía, por lo que se ha usado Z o, en su defecto, 0</translation>
    </message>
    <message>
      <source>the hemisphere of '{name}' is missing, or at odds with its sign</source>
      <translation>el hemisferio de '{name}' falta o contradice su signo</translation>
    </message>
    <message>
      <source>the id is not a whole number of up to 15 digits</source>
      <translation>el ID no es un número entero de hasta 15 cifras</translation>
    </message>
    <message>
      <source>the inner radius is negative</source>
      <translation>el radio interior es negativo</translation>
    </message>
    <message>
      <source>the inner radius is not less than the radius</source>
      <translation>el radio interior no es menor que el radio</translation>
    </message>
    <message>
      <source>the latitude is beyond 90°, so x and y may be swapped</source>
      <translation>la latitud supera los 90°, por lo que x e y podrían estar intercambiadas</translation>
    </message>
    <message>
      <source>the leg is faster than any satellite; check the times, the places and the groups</source>
      <translation>el tramo es más rápido que cualquier satélite; compruebe las horas, los lugares y los grupos</translation>
    </message>
    <message>
      <source>the legs N 0 E 30, due east 40 and S 53°07'48" W 50.02 are 0.02 too long to close, which is 1 in 6001.</source>
      <translation>los tramos N 0 E 30, N 90 E 40 y S 53°07'48" W 50,02 se pasan del cierre en 0,02, es decir, 1 en 6001.</translation>
    </message>
    <message>
      <source>the length includes both sides of a cut at the antimeridian or to a pole, which is no real outline</source>
      <translation>la longitud incluye ambos lados de un corte en el antimeridiano o hasta un polo, que no es un contorno real</translation>
    </message>
    <message>
      <source>the line (170 10, -170 10) becomes two parts that meet the antimeridian at latitude 10.152081.</source>
      <translation>la línea (170 10, -170 10) se convierte en dos partes que tocan el antimeridiano en la latitud 10,152081.</translation>
    </message>
    <message>
      <source>the line ends before the start distance</source>
      <translation>la línea termina antes de la distancia inicial</translation>
    </message>
    <message>
      <source>the line ends before the start offset</source>
      <translation>la línea termina antes del desplazamiento inicial</translation>
    </message>
    <message>
      <source>the line ends where it starts</source>
      <translation>la línea termina donde empieza</translation>
    </message>
    <message>
      <source>the line has an arc, which is no segment</source>
      <translation>la línea tiene un arco, que no es un segmento</translation>
    </message>
    <message>
      <source>the line has bends or separate parts, which a link from its first vertex to its last does not follow; set PER_SEGMENT to check each segment</source>
      <translation>la línea tiene quiebros o partes separadas, que un enlace de su primer vértice al último no sigue; active Un enlace por segmento (PER_SEGMENT) para comprobar cada uno</translation>
    </message>
    <message>
      <source>the line has no length</source>
      <translation>la línea tiene longitud cero</translation>
    </message>
    <message>
      <source>the link ends where it starts</source>
      <translation>el enlace termina donde empieza</translation>
    </message>
    <message>
      <source>the longitude is beyond 360°</source>
      <translation>la longitud supera los 360°</translation>
    </message>
    <message>
      <source>the name in '{field}' is not among the places</source>
      <translation>el nombre de '{field}' no está entre los lugares</translation>
    </message>
    <message>
      <source>the name in '{field}' stands for more than one place</source>
      <translation>el nombre de '{field}' corresponde a más de un lugar</translation>
    </message>
    <message>
      <source>the nearest outline runs along the edge of the map, and may be only where the targets' data ends</source>
      <translation>el contorno más cercano sigue el borde del mapa, y puede ser solo el límite de los datos de los objetivos</translation>
    </message>
    <message>
      <source>the number of parts is not a whole number from 1 up</source>
      <translation>el número de partes no es un entero a partir de 1</translation>
    </message>
    <message>
      <source>the observation is far off, and was given less than half its weight</source>
      <translation>la observación se desvía mucho y ha recibido menos de la mitad de su peso</translation>
    </message>
    <message>
      <source>the observations do not meet</source>
      <translation>las observaciones no se cortan</translation>
    </message>
    <message>
      <source>the observer is outside the terrain, or on no-data</source>
      <translation>el observador está fuera del terreno o en una celda sin datos</translation>
    </message>
    <message>
      <source>the output CRS is not exact enough for this deviation, which was raised</source>
      <translation>el SRC de la salida no es lo bastante exacto para esta desviación, que se ha aumentado</translation>
    </message>
    <message>
      <source>the piece length is not greater than zero</source>
      <translation>la longitud del tramo no es mayor que cero</translation>
    </message>
    <message>
      <source>the place is off the map, and so has no grid north</source>
      <translation>el lugar está fuera del mapa y no tiene norte de cuadrícula</translation>
    </message>
    <message>
      <source>the place is outside the terrain, or on no-data</source>
      <translation>el lugar está fuera del terreno o en una celda sin datos</translation>
    </message>
    <message>
      <source>the point is at 0,0, far from its track, and looks like a failed fix; filter it out</source>
      <translation>el punto está en 0,0, lejos de su recorrido, y parece una posición fallida; exclúyalo con un filtro</translation>
    </message>
    <message>
      <source>the points are in line and split evenly, so the median was put midway between the halves</source>
      <translation>los puntos están alineados y repartidos por igual, así que el centro mediano se situó a medio camino entre las dos mitades</translation>
    </message>
    <message>
      <source>the points are spread over more than a hemisphere, so places far apart may do almost as well</source>
      <translation>los puntos se reparten por más de un hemisferio, así que lugares muy distantes entre sí pueden ser casi igual de buenos</translation>
    </message>
    <message>
      <source>the polygon (170 -10, -170 -10, -170 10, 170 10) lies across the antimeridian and has 4948480 km².</source>
      <translation>el polígono (170 -10, -170 -10, -170 10, 170 10) cruza el antimeridiano y tiene 4948480 km².</translation>
    </message>
    <message>
      <source>the polygon covers the whole globe, and has no outline</source>
      <translation>el polígono cubre todo el globo y no tiene contorno</translation>
    </message>
    <message>
      <source>the polygon crossed or touched itself and was made valid</source>
      <translation>el polígono se cruzaba o se tocaba a sí mismo y se ha corregido</translation>
    </message>
    <message>
      <source>the polygon crosses or overlaps itself, and what it covers is counted once</source>
      <translation>el polígono se cruza o se solapa consigo mismo, y lo que cubre se cuenta una vez</translation>
    </message>
    <message>
      <source>the polygon's edges enclose nothing on the globe; check its vertices</source>
      <translation>las aristas del polígono no encierran nada sobre el globo; revise sus vértices</translation>
    </message>
    <message>
      <source>the polygon's true edges enclose nothing, so its straight lines on the map were used</source>
      <translation>las aristas reales del polígono no encierran nada, así que se usaron sus líneas rectas en el mapa</translation>
    </message>
    <message>
      <source>the radius is not greater than zero</source>
      <translation>el radio no es mayor que cero</translation>
    </message>
    <message>
      <source>the radius reaches the far side of the globe</source>
      <translation>el radio llega al lado opuesto del globo</translation>
    </message>
    <message>
      <source>the range is more than half way round the globe</source>
      <translation>la distancia supera media vuelta al globo</translation>
    </message>
    <message>
      <source>the range is not greater than zero</source>
      <translation>la distancia no es mayor que cero</translation>
    </message>
    <message>
      <source>the ray leaves the terrain while it is as low as the hills around, so ground beyond the raster may hide the satellite; use a larger raster or a shorter TERRAIN_RANGE</source>
      <translation>el rayo sale del terreno cuando aún va tan bajo como los montes de alrededor, así que el relieve más allá del ráster puede ocultar el satélite; use un ráster mayor o un radio de búsqueda (TERRAIN_RANGE) menor</translation>
    </message>
    <message>
      <source>the reference lies outside the map of the CRS</source>
      <translation>la referencia queda fuera del mapa del SRC</translation>
    </message>
    <message>
      <source>the residuals are too large for the given error, so the ellipse is too small</source>
      <translation>los residuos son demasiado grandes para el error indicado, así que la elipse es demasiado pequeña</translation>
    </message>
    <message>
      <source>the result leaves the area where the output CRS works</source>
      <translation>el resultado sale del área en la que funciona el SRC de salida</translation>
    </message>
    <message>
      <source>the rhumb line reaches a pole, where it ends</source>
      <translation>la loxodrómica llega a un polo, donde termina</translation>
    </message>
    <message>
      <source>the satellite at 101.2 W and the elevations 5; 10; 20; 30 give four polygons, one within another.</source>
      <translation>el satélite situado en 101,2 W y las elevaciones 5; 10; 20; 30 dan cuatro polígonos, uno dentro de otro.</translation>
    </message>
    <message>
      <source>the search did not settle, so the centre is approximate</source>
      <translation>la búsqueda no ha convergido, así que el centro es aproximado</translation>
    </message>
    <message>
      <source>the search for the crossing did not converge</source>
      <translation>la búsqueda del cruce no ha convergido</translation>
    </message>
    <message>
      <source>the search for the position did not converge</source>
      <translation>la búsqueda de la posición no ha convergido</translation>
    </message>
    <message>
      <source>the sector has no width</source>
      <translation>el sector no tiene amplitud</translation>
    </message>
    <message>
      <source>the sector has only one of its two azimuths</source>
      <translation>el sector solo tiene uno de sus dos azimuts</translation>
    </message>
    <message>
      <source>the sign of '{name}' is at odds with its hemisphere, and the sign was kept</source>
      <translation>el signo de '{name}' contradice su hemisferio, y se conservó el signo</translation>
    </message>
    <message>
      <source>the site is above 3 km and a satellite is low, so app_elev, which is that for 3 km, is too high</source>
      <translation>el emplazamiento está a más de 3 km de altura y un satélite está bajo, así que app_elev, que es la de 3 km, resulta demasiado alta</translation>
    </message>
    <message>
      <source>the site is in the caution zone around a magnetic pole, where a compass is poor</source>
      <translation>el emplazamiento está en la zona de precaución de un polo magnético, donde la brújula es poco fiable</translation>
    </message>
    <message>
      <source>the site is outside the terrain, or on no-data</source>
      <translation>el emplazamiento está fuera del terreno o en una celda sin datos</translation>
    </message>
    <message>
      <source>the spacing is not greater than zero</source>
      <translation>el espaciado no es mayor que cero</translation>
    </message>
    <message>
      <source>the start distance is negative</source>
      <translation>la distancia inicial es negativa</translation>
    </message>
    <message>
      <source>the start offset is negative</source>
      <translation>el desplazamiento inicial es negativo</translation>
    </message>
    <message>
      <source>the starting latitude is beyond 90°</source>
      <translation>la latitud inicial supera los 90°</translation>
    </message>
    <message>
      <source>the terrain goes below 0, and some numbers change if that is a sea floor; set WATER_LEVEL to 0 for the sea, or below the ground for dry land</source>
      <translation>el terreno baja de 0, y algunos valores cambian si se trata de un fondo marino; ponga el nivel del agua (WATER_LEVEL) en 0 si es mar, o por debajo del suelo si es tierra firme</translation>
    </message>
    <message>
      <source>the terrain goes below 0, and what can be seen changes if that is a sea floor; set WATER_LEVEL to 0 for the sea, or below the ground for dry land</source>
      <translation>el terreno baja de 0, y lo que se ve cambia si se trata de un fondo marino; ponga el nivel del agua (WATER_LEVEL) en 0 si es mar, o por debajo del suelo si es tierra firme</translation>
    </message>
    <message>
      <source>the terrain has a gap on the way, so the clearance may be less</source>
      <translation>el terreno tiene un hueco en el trayecto, por lo que el despeje puede ser menor</translation>
    </message>
    <message>
      <source>the terrain has a gap on the way, so the horizon may be higher</source>
      <translation>el terreno tiene un hueco en el trayecto, por lo que el horizonte puede ser más alto</translation>
    </message>
    <message>
      <source>the terrain has a gap, which leaves open what is seen behind it</source>
      <translation>el terreno tiene un hueco, que impide saber qué se ve detrás</translation>
    </message>
    <message>
      <source>the terrain's map is too bent here, as degrees are near a pole, so the view is coarser than its cells; shorten MAX_DISTANCE, or warp the terrain to a map of that region</source>
      <translation>el mapa del terreno está demasiado deformado aquí, como ocurre con los grados cerca de un polo, así que la cuenca visual tiene menos detalle que sus celdas; reduzca la distancia máxima (MAX_DISTANCE) o reproyecte el terreno a un SRC de esa región</translation>
    </message>
    <message>
      <source>the time is that of the point before, so the leg has no speed</source>
      <translation>la hora es la misma que la del punto anterior, así que el tramo no tiene velocidad</translation>
    </message>
    <message>
      <source>the weight is empty, so the feature is counted but adds nothing to the sum</source>
      <translation>el peso está vacío, así que el objeto se cuenta pero no añade nada a la suma</translation>
    </message>
    <message>
      <source>the weight is negative</source>
      <translation>el peso es negativo</translation>
    </message>
    <message>
      <source>there is neither an azimuth nor a range</source>
      <translation>no hay ni azimut ni distancia</translation>
    </message>
    <message>
      <source>there is no geometry</source>
      <translation>no hay geometría</translation>
    </message>
    <message>
      <source>there is no group</source>
      <translation>no hay grupo</translation>
    </message>
    <message>
      <source>there is only a single station</source>
      <translation>solo hay una estación</translation>
    </message>
    <message>
      <source>three direction finders that hear one transmitter give three points close together.</source>
      <translation>tres radiogoniómetros que reciben un mismo transmisor dan tres puntos próximos entre sí.</translation>
    </message>
    <message>
      <source>traverse, deed, metes and bounds, parcel, survey, COGO, azimuth, bearing, legs, misclosure, closure, Bowditch, compass, declination, dead reckoning</source>
      <translation>poligonal, itinerario, escritura, linderos, deslinde, cuadro de construcción, parcela, levantamiento, topografía, COGO, azimut, acimut, rumbo, tramos, error de cierre, compensación, Bowditch, brújula, declinación, estima</translation>
    </message>
    <message>
      <source>two observations show no error, so there is no ellipse unless the error is given</source>
      <translation>con dos observaciones no se puede estimar el error, así que no hay elipse si no se indica</translation>
    </message>
    <message>
      <source>visibility, visible area, line of sight, coverage, zone of visual influence, ZTV, mast, DEM, SRTM</source>
      <translation>visibilidad, área visible, línea de vista, línea de visión, cobertura, impacto visual, zona de influencia visual, mástil, MDT, MDE, SRTM</translation>
    </message>
    <message>
      <source>voronoi, thiessen, dirichlet, median line, equidistance, bisector, catchment, service area, nearest, allocation, maritime boundary, EEZ, proximity</source>
      <translation>voronoi, thiessen, dirichlet, línea media, equidistancia, mediatriz, área de influencia, área de servicio, más cercano, asignación, frontera marítima, ZEE, proximidad</translation>
    </message>
    <message>
      <source>waypoints, chainage, kilometre post, kilometer post, milepost, stationing, interpolate, course, great circle, rhumb</source>
      <translation>waypoints, puntos de ruta, punto kilométrico, PK, kilometraje, progresiva, abscisado, cadenamiento, hito, interpolar, rumbo, círculo máximo, ortodrómica, loxodrómica</translation>
    </message>
    <message>
      <source>what was read as the longitude may be only a name, as in Astra 2E</source>
      <translation>lo que se leyó como longitud puede ser solo un nombre, como en Astra 2E</translation>
    </message>
    <message>
      <source>with 100 km and a size of 5, the world's airports form 210 clusters.</source>
      <translation>con 100 km y un tamaño de 5, los aeropuertos del mundo forman 210 clústeres.</translation>
    </message>
    <message>
      <source>with a distance of 50 km and the population as weight, each airport gets the people near it.</source>
      <translation>con una distancia de 50 km y la población como peso, cada aeropuerto recibe la gente que tiene cerca.</translation>
    </message>
    <message>
      <source>x column</source>
      <translation>Columna x</translation>
    </message>
    <message>
      <source>x is the longitude or easting, and y the latitude or northing.</source>
      <translation>x es la longitud o la coordenada este; y es la latitud o la coordenada norte.</translation>
    </message>
    <message>
      <source>xy to line, route, flight path, origin, destination, great circle, rhumb, date line, dateline, table, pacific</source>
      <translation>xy a línea, ruta, ruta aérea, origen, destino, círculo máximo, ortodrómica, loxodrómica, antimeridiano, línea de cambio de fecha, tabla, Pacífico</translation>
    </message>
    <message>
      <source>y column</source>
      <translation>Columna y</translation>
    </message>
    <message>
      <source>{answer} is in '{field}', not '{usual}'</source>
      <translation>{answer} está en '{field}', no en '{usual}'</translation>
    </message>
    <message>
      <source>{cause}, but reversed they would fit: if they were taken at the stations, set {parameter} to 0</source>
      <translation>{cause}, pero invertidas sí se ajustarían: si se tomaron desde las estaciones, ponga {parameter} en 0 (Cada estación)</translation>
    </message>
    <message>
      <source>{cause}, but reversed they would fit: if they were taken at the unknown place, set {parameter} to 1</source>
      <translation>{cause}, pero invertidas sí se ajustarían: si se tomaron desde el lugar desconocido, ponga {parameter} en 1 (El lugar desconocido)</translation>
    </message>
    <message>
      <source>{cause}; if no-data is the sea, set NODATA_IS_WATER</source>
      <translation>{cause}; si lo que falta es mar, active Las celdas sin datos son agua (NODATA_IS_WATER)</translation>
    </message>
    <message>
      <source>{count} centroids were found.</source>
      <translation>Se han hallado {count} centroides.</translation>
    </message>
    <message>
      <source>{count} rows: {cause} (first ids: {ids}).</source>
      <translation>{count} filas: {cause} (primeros ID: {ids}).</translation>
    </message>
    <message>
      <source>{file} cannot be read. Delete it, and load the samples again.</source>
      <translation>No se puede leer {file}. Elimínelo y vuelva a cargar los datos de ejemplo.</translation>
    </message>
    <message>
      <source>{format} cannot hold a table without geometry. Write to a GeoPackage or CSV file.</source>
      <translation>{format} no admite una tabla sin geometría. Guarde el resultado en un GeoPackage o un archivo CSV.</translation>
    </message>
    <message>
      <source>{format} cannot hold mixed geometries. Write to a GeoPackage instead.</source>
      <translation>{format} no admite geometrías mixtas. Guarde el resultado en un GeoPackage.</translation>
    </message>
    <message>
      <source>{format} cannot hold polygons. Write to a GeoPackage instead.</source>
      <translation>{format} no admite polígonos. Guarde el resultado en un GeoPackage.</translation>
    </message>
    <message>
      <source>{format} cannot hold this raster's values and grid. Write to a GeoTIFF (.tif) instead.</source>
      <translation>{format} no admite los valores y la cuadrícula de este ráster. Guarde el resultado en un GeoTIFF (.tif).</translation>
    </message>
    <message>
      <source>{format} files follow a fixed data model, which cannot hold this result. Write to a GeoPackage instead.</source>
      <translation>Los archivos {format} siguen un modelo de datos fijo, que no admite este resultado. Guárdelo en un GeoPackage.</translation>
    </message>
    <message>
      <source>{format} has no NULL, so a missing number is read back as 0.</source>
      <translation>{format} no tiene NULL, así que un número que falta se lee como 0.</translation>
    </message>
    <message>
      <source>{format} holds no fields, so only the geometries are written.</source>
      <translation>{format} no guarda campos, así que solo se escriben las geometrías.</translation>
    </message>
    <message>
      <source>{format} holds no geometry, and the result has no fields.</source>
      <translation>{format} no guarda geometrías, y el resultado no tiene campos.</translation>
    </message>
    <message>
      <source>{format} holds no geometry, so only the fields are written.</source>
      <translation>{format} no guarda geometrías, así que solo se escriben los campos.</translation>
    </message>
    <message>
      <source>{function} needs the plugin Geodesy Toolbox, which is not enabled.</source>
      <translation>{function} necesita el complemento Geodesy Toolbox, que no está activado.</translation>
    </message>
    <message>
      <source>{label} (degrees by default)</source>
      <translation>{label} (grados por defecto)</translation>
    </message>
    <message>
      <source>{label}, in the distance units</source>
      <translation>{label}, en las unidades de distancia</translation>
    </message>
    <message>
      <source>{label}, in the height units</source>
      <translation>{label}, en las unidades de altura</translation>
    </message>
    <message>
      <source>{name}, hop {number}</source>
      <translation>{name}, vano {number}</translation>
    </message>
    <message>
      <source>{one} and {other} are two ways to give the sector. Leave one of them empty.</source>
      <translation>{one} y {other} son dos formas de dar el sector. Deje vacía una de ellas.</translation>
    </message>
    <message>
      <source>{one} and {other} name the same file or table.</source>
      <translation>{one} y {other} designan el mismo archivo o la misma tabla.</translation>
    </message>
    <message>
      <source>{parameter} cannot be opened as a raster.</source>
      <translation>{parameter} no se puede abrir como ráster.</translation>
    </message>
    <message>
      <source>{parameter} has no leg with a length.</source>
      <translation>En {parameter} no hay ningún tramo con longitud.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because a plane survey's legs are straight.</source>
      <translation>Se ignora {parameter}, porque los tramos de un levantamiento plano son rectos.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because the Earth model is not Custom.</source>
      <translation>Se ignora {parameter}, porque el modelo terrestre no es Personalizado.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because {other} is not made.</source>
      <translation>Se ignora {parameter}, porque no se genera {other}.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because {other} is not magnetic north.</source>
      <translation>Se ignora {parameter}, porque en {other} no se ha elegido el norte magnético.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because {other} is not set.</source>
      <translation>Se ignora {parameter}, porque no se ha indicado {other}.</translation>
    </message>
    <message>
      <source>{parameter} is larger than the whole extent, which is {width:g} by {height:g}. It is in the units of the raster's CRS, which may be degrees.</source>
      <translation>El valor de {parameter} supera toda la extensión, que es de {width:g} por {height:g}. Se expresa en las unidades del SRC del ráster, que pueden ser grados.</translation>
    </message>
    <message>
      <source>{parameter} is not a known CRS.</source>
      <translation>El valor de {parameter} no es un SRC conocido.</translation>
    </message>
    <message>
      <source>{parameter} is not a raster with a grid of its own.</source>
      <translation>{parameter} no es un ráster con cuadrícula propia.</translation>
    </message>
    <message>
      <source>{parameter} is taken as the point of beginning. The tie that leads there is not drawn: '{text}'</source>
      <translation>{parameter} se toma como punto de partida. La línea de enlace que lleva hasta él no se dibuja: '{text}'</translation>
    </message>
    <message>
      <source>{parameter} is the same for the whole run, so it cannot come from a field. Give a number.</source>
      <translation>{parameter} es igual para toda la ejecución, así que no puede venir de un campo. Indique un número.</translation>
    </message>
    <message>
      <source>{parameter} is too far from the ellipsoid to be ground.</source>
      <translation>El valor de {parameter} está demasiado lejos del elipsoide para ser el del terreno.</translation>
    </message>
    <message>
      <source>{parameter} is too small or too large to calculate with.</source>
      <translation>{parameter} es demasiado pequeño o demasiado grande para el cálculo.</translation>
    </message>
    <message>
      <source>{parameter} is used, and {other} is not.</source>
      <translation>Se usa {parameter}, y no {other}.</translation>
    </message>
    <message>
      <source>{parameter} is {value}, which makes the Earth far more curved than it is. If that is a coefficient of refraction, give k = 1 / (1 - {value}) = {k}.</source>
      <translation>{parameter} es {value}, lo que hace la Tierra mucho más curva de lo que es. Si es un coeficiente de refracción, indique k = 1 / (1 - {value}) = {k}.</translation>
    </message>
    <message>
      <source>{parameter} is {value}, which makes the Earth more curved than it is. If that is a coefficient of curvature, as GDAL asks for, give k = 1 / {value} = {k}.</source>
      <translation>{parameter} es {value}, lo que hace la Tierra más curva de lo que es. Si es un coeficiente de curvatura, como el que pide GDAL, indique k = 1 / {value} = {k}.</translation>
    </message>
    <message>
      <source>{parameter} lies outside the raster's map.</source>
      <translation>{parameter} queda fuera del mapa del ráster.</translation>
    </message>
    <message>
      <source>{parameter} must be a file on a disk, such as result.tif.</source>
      <translation>{parameter} debe ser un archivo en disco, como resultado.tif.</translation>
    </message>
    <message>
      <source>{parameter} must be a finite number.</source>
      <translation>El valor de {parameter} debe ser un número finito.</translation>
    </message>
    <message>
      <source>{parameter} must be a percentage from 1 to below 100, such as 95.</source>
      <translation>El valor de {parameter} debe ser un porcentaje de 1 a menos de 100, como 95.</translation>
    </message>
    <message>
      <source>{parameter} must be a whole number of at least {least}.</source>
      <translation>El valor de {parameter} debe ser un número entero mayor o igual que {least}.</translation>
    </message>
    <message>
      <source>{parameter} must be at least a micrometre.</source>
      <translation>{parameter} debe ser de al menos un micrómetro.</translation>
    </message>
    <message>
      <source>{parameter} must be at least a millimetre.</source>
      <translation>{parameter} debe ser de al menos un milímetro.</translation>
    </message>
    <message>
      <source>{parameter} must be finite and not below {least:g}.</source>
      <translation>El valor de {parameter} debe ser finito y no menor que {least:g}.</translation>
    </message>
    <message>
      <source>{parameter} must be from -180 to 180 degrees.</source>
      <translation>El valor de {parameter} debe estar entre -180 y 180 grados.</translation>
    </message>
    <message>
      <source>{parameter} must be greater than zero.</source>
      <translation>El valor de {parameter} debe ser mayor que cero.</translation>
    </message>
    <message>
      <source>{parameter} must be xmin,xmax,ymin,ymax, each least value below its greatest. Across the antimeridian, let longitudes run on, as in 170,190,-20,-10.</source>
      <translation>El valor de {parameter} debe ser xmin,xmax,ymin,ymax, con cada mínimo menor que su máximo. Al cruzar el antimeridiano, continúe las longitudes, como en 170,190,-20,-10.</translation>
    </message>
    <message>
      <source>{parameter} needs a value.</source>
      <translation>Falta un valor para {parameter}.</translation>
    </message>
    <message>
      <source>{parameter} needs {other}.</source>
      <translation>{parameter} requiere {other}.</translation>
    </message>
    <message>
      <source>{parameter}: {reason}</source>
      <translation>{parameter}: {reason}</translation>
    </message>
    <message>
      <source>{place} was read as x and y in {crs}.</source>
      <translation>{place} se leyó como x e y en {crs}.</translation>
    </message>
    <message>
      <source>{place}: the ground is at {height}.</source>
      <translation>{place}: el suelo está a {height}.</translation>
    </message>
    <message>
      <source>{satellite} cannot be received: its elevation is {elevation}, below the horizon.</source>
      <translation>{satellite} no se puede recibir: su elevación es de {elevation}, bajo el horizonte.</translation>
    </message>
    <message>
      <source>{share} of its radius</source>
      <translation>{share} de su radio</translation>
    </message>
    <message>
      <source>{subject}: no row can be used. {causes}</source>
      <translation>{subject}: no se puede usar ninguna fila. {causes}</translation>
    </message>
    <message>
      <source>{subject}: unusable rows. {cause}</source>
      <translation>{subject}: filas no utilizables. {cause}</translation>
    </message>
  </context>
</TS>
