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
      <source>'{cell}' looks like a reference in {system}, which this tool does not read. Convert it to latitude and longitude, or to a column each for the full easting and northing.</source>
      <translation>'{cell}' parece una referencia en {system}, que esta herramienta no lee. Conviértala en latitud y longitud, o en una columna para el este y otra para el norte completos.</translation>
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
      <source>'{column}' gives the zone {zone} in line {line}, which is not that of the CRS. Choose that zone's CRS, and read each zone from a file of its own. If the column means something else, rename it.</source>
      <translation>'{column}' da el huso {zone} en la línea {line}, que no es el del SRC. Elija el SRC de ese huso y lea cada huso de un archivo propio. Si la columna significa otra cosa, cámbiele el nombre.</translation>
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
      <source>'{encoding}' is not a known encoding.</source>
      <translation>'{encoding}' no es una codificación conocida.</translation>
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
      <source>'{file}' has no header row that names two coordinate columns, such as lon and lat, or x and y. Name the x and y columns, or give their numbers, counted from 1.</source>
      <translation>'{file}' no tiene una fila de encabezado que nombre dos columnas de coordenadas, como lon y lat, o x e y. Indique las columnas x e y, o sus números, contados desde 1.</translation>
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
      <source>'{layer}' has no features, so nothing has a neighbour.</source>
      <translation>'{layer}' no tiene objetos, así que ninguno tiene vecino.</translation>
    </message>
    <message>
      <source>'{layer}' has no field '{field}'. Its fields are: {fields}.</source>
      <translation>'{layer}' no tiene el campo '{field}'. Sus campos son: {fields}.</translation>
    </message>
    <message>
      <source>'{layer}' has no points to start from. Choose the start's columns in {x} and {y}.</source>
      <translation>'{layer}' no tiene puntos de partida. Elija las columnas del inicio en {x} y {y}.</translation>
    </message>
    <message>
      <source>'{layer}' has several bands, as a picture has. The first was taken for heights.</source>
      <translation>'{layer}' tiene varias bandas, como una imagen. Se tomó la primera como alturas.</translation>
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
      <source>'{layer}' is not a regular grid on its map. Warp it first.</source>
      <translation>'{layer}' no es una malla regular en su mapa. Reproyéctelo antes.</translation>
    </message>
    <message>
      <source>'{layer}' says that its heights are in '{unit}'. Check {parameter}.</source>
      <translation>'{layer}' indica que sus alturas están en '{unit}'. Compruebe {parameter}.</translation>
    </message>
    <message>
      <source>'{layer}' was read with true paths, which differ much from what is drawn: {cases}. If its edges are meant as drawn, change {parameter}.</source>
      <translation>'{layer}' se leyó con trayectorias verdaderas, que difieren mucho de lo dibujado: {cases}. Si sus aristas deben entenderse como se dibujan, cambie {parameter}.</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as a number, such as 1234.5</source>
      <translation>'{name}' no se puede leer como un número, como 1234.5</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as a number, such as 512345.6</source>
      <translation>'{name}' no se puede leer como un número, como 512345.6</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as an angle of this kind, such as 45.5 or 45°30'</source>
      <translation>'{name}' no se puede leer como un ángulo de este tipo, como 45.5 o 45°30'</translation>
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
      <source>'{name}' has a value like 1,500, and its comma was read as the decimal mark</source>
      <translation>'{name}' tiene un valor como 1,500, y su coma se ha leído como separador decimal</translation>
    </message>
    <message>
      <source>'{name}' has an O, which is east in German but west in Spanish, French, Portuguese and Italian; write E or W</source>
      <translation>'{name}' tiene una O, que es este en alemán, pero oeste en español, francés, portugués e italiano; escriba E o W</translation>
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
      <source>'{name}' is not packed like the other coordinate, as in 0030N 00130W; zeros may be lost</source>
      <translation>'{name}' no está compactada como la otra coordenada, como en 0030N 00130W; pueden faltar ceros</translation>
    </message>
    <message>
      <source>'{name}' says that its points are in EPSG:{code}. Choose that CRS.</source>
      <translation>'{name}' indica que sus puntos están en EPSG:{code}. Elija ese SRC.</translation>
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
      <source>'{text}' cannot be read as a latitude and a longitude. Write it like 51.47N 0.46W, or like 51.47, -0.46.</source>
      <translation>'{text}' no se puede leer como latitud y longitud. Escríbalo como 51.47N 0.46W o como 51.47, -0.46.</translation>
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
      <source>'{text}' could be in degrees or in gons. Write ° or gon.</source>
      <translation>'{text}' podría estar en grados o en gones. Escriba ° o gon.</translation>
    </message>
    <message>
      <source>'{text}' does not say which number is the latitude, and was read as {place}. Add N or S and E or W to be sure.</source>
      <translation>'{text}' no dice qué número es la latitud, y se leyó como {place}. Añada N o S y E o W para asegurarse.</translation>
    </message>
    <message>
      <source>'{text}' is not a number. Write it like 1234.5, without a unit.</source>
      <translation>'{text}' no es un número. Escríbalo como 1234.5, sin unidad.</translation>
    </message>
    <message>
      <source>'{text}' was taken to be at {position}. If that is only its name, add its longitude: Astra 2E 28.2E.</source>
      <translation>Se supuso que '{text}' está en {position}. Si eso es solo su nombre, añada su longitud: Astra 2E 28.2E.</translation>
    </message>
    <message>
      <source>'{x}' and '{y}' look like degrees, but the CRS is projected. Check the CRS.</source>
      <translation>'{x}' y '{y}' parecen grados, pero el SRC es proyectado. Compruebe el SRC.</translation>
    </message>
    <message>
      <source>'{x}' and '{y}' say '{unit}', but were read in the unit of the CRS. Check the CRS.</source>
      <translation>'{x}' e '{y}' indican '{unit}', pero se leyeron en la unidad del SRC. Compruebe el SRC.</translation>
    </message>
    <message>
      <source>'{x}' sounds like degrees, but the CRS is projected. Check the CRS.</source>
      <translation>El nombre '{x}' sugiere grados, pero el SRC es proyectado. Compruebe el SRC.</translation>
    </message>
    <message>
      <source>(-60 50, 60 50) crosses the Greenwich meridian at latitude 67.266734, not at 50.</source>
      <translation>(-60 50, 60 50) cruza el meridiano de Greenwich en la latitud 67.266734, no en la 50.</translation>
    </message>
    <message>
      <source>(0 0, 1 0) with a point every 50 km gives four, at 0, 50, 100 and 111.319 km.</source>
      <translation>(0 0, 1 0) con un punto cada 50 km da cuatro, a 0, 50, 100 y 111.319 km.</translation>
    </message>
    <message>
      <source>(5.5 52) is 23767.724 m from the line (5 52, 6 51.4), on its left.</source>
      <translation>(5.5 52) está a 23767.724 m de la línea (5 52, 6 51.4), a su izquierda.</translation>
    </message>
    <message>
      <source>({x}, {y}) is not a place in {crs}.</source>
      <translation>({x}, {y}) no es un lugar en {crs}.</translation>
    </message>
    <message>
      <source>1 for the nearest target, if only the nearest are kept.</source>
      <translation>1 para el objetivo más próximo, si solo se conservan los más próximos.</translation>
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
      <source>1, and counting on where a group has several equally good places.</source>
      <translation>1, y los números siguientes si un grupo tiene varios lugares igual de buenos.</translation>
    </message>
    <message>
      <source>1/f of the custom Earth model, or 0 for a sphere.</source>
      <translation>1/f del modelo terrestre personalizado, o 0 para una esfera.</translation>
    </message>
    <message>
      <source>1000 km from (-117 33) at azimuth 90, the geodesic ends at (-106.335956 32.543517).</source>
      <translation>a 1000 km de (-117 33) con acimut 90, la geodésica termina en (-106.335956 32.543517).</translation>
    </message>
    <message>
      <source>200 nautical miles around Iceland are one polygon, with its outline true to 370 m.</source>
      <translation>200 millas náuticas alrededor de Islandia dan un polígono, con un contorno exacto a 370 m.</translation>
    </message>
    <message>
      <source>A file, a database table or a temporary layer. It may not be one of the inputs.</source>
      <translation>Un archivo, una tabla de base de datos o una capa temporal. No puede ser una de las entradas.</translation>
    </message>
    <message>
      <source>A geodesic is the shortest path: the great circle on a sphere. A rhumb line keeps one azimuth.</source>
      <translation>Una geodésica es la trayectoria más corta: el círculo máximo en una esfera. Una loxodrómica mantiene un acimut constante.</translation>
    </message>
    <message>
      <source>A named table can be written only into a GeoPackage, a SQLite file or a database.</source>
      <translation>Una tabla con nombre solo se puede escribir en un GeoPackage, un archivo SQLite o una base de datos.</translation>
    </message>
    <message>
      <source>A negative one goes backwards.</source>
      <translation>Una negativa va hacia atrás.</translation>
    </message>
    <message>
      <source>A page with a chart of ground, ray and Fresnel zone for the first 100 links.</source>
      <translation>Una página con un gráfico del suelo, el rayo y la zona de Fresnel para los primeros 100 enlaces.</translation>
    </message>
    <message>
      <source>A raster of heights in any CRS, in the height units. A surface model adds trees and buildings.</source>
      <translation>Un ráster de alturas en cualquier SRC, en las unidades de altura. Un modelo de superficie añade árboles y edificios.</translation>
    </message>
    <message>
      <source>A single point is needed. For other geometries, use their centroid or start point.</source>
      <translation>Se necesita un único punto. Para otras geometrías, use su centroide o su punto inicial.</translation>
    </message>
    <message>
      <source>A table or point layer of satellites, used instead of the single longitude.</source>
      <translation>Una tabla o capa de puntos de satélites, que se usa en lugar de la longitud única.</translation>
    </message>
    <message>
      <source>Above the ellipsoid, in the height units. Otherwise Z, otherwise 0.</source>
      <translation>Sobre el elipsoide, en las unidades de altura. Si no, Z; si no, 0.</translation>
    </message>
    <message>
      <source>Above the ellipsoid. It is not used with a terrain.</source>
      <translation>Sobre el elipsoide. No se usa con un terreno.</translation>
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
      <source>Adds the distance along the meridian from a latitude, by default the equator, to each point.</source>
      <translation>Añade la distancia a lo largo del meridiano desde una latitud, de forma predeterminada el ecuador, hasta cada punto.</translation>
    </message>
    <message>
      <source>Adds the length and azimuths of lines, and the perimeter and area of polygons.</source>
      <translation>Añade la longitud y los acimuts de las líneas, y el perímetro y el área de los polígonos.</translation>
    </message>
    <message>
      <source>Adds vertices so that lines and polygon edges follow their true paths, and cuts them at the edge of the map. The original vertices are kept, Z and M are interpolated by distance, and a ring encloses its smaller side.</source>
      <translation>Añade vértices para que las líneas y los bordes de los polígonos sigan sus trayectorias reales, y los corta en el borde del mapa. Los vértices originales se conservan, Z y M se interpolan según la distancia y un anillo encierra la menor de las dos regiones que delimita.</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Todos los archivos</translation>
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
      <source>Area</source>
      <translation>Área</translation>
    </message>
    <message>
      <source>At the fix, from 0 to below half a circle.</source>
      <translation>En la posición, de 0 a menos de medio círculo.</translation>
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
      <source>Az</source>
      <translation>Az</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>Acimut</translation>
    </message>
    <message>
      <source>Azimuth error</source>
      <translation>Error de acimut</translation>
    </message>
    <message>
      <source>Azimuth field</source>
      <translation>Campo de acimut</translation>
    </message>
    <message>
      <source>Azimuth of the major axis</source>
      <translation>Acimut del eje mayor</translation>
    </message>
    <message>
      <source>Azimuth units</source>
      <translation>Unidades de acimut</translation>
    </message>
    <message>
      <source>Azimuth units: {unit}. North: {north}.</source>
      <translation>Unidades de acimut: {unit}. Norte: {north}.</translation>
    </message>
    <message>
      <source>Azimuth: {azimuth:.1f}° from true north.</source>
      <translation>Acimut: {azimuth:.1f}° desde el norte verdadero.</translation>
    </message>
    <message>
      <source>Azimuths are NULL where {cause}, as at {place}.</source>
      <translation>Los acimuts son NULL donde {cause}, como en {place}.</translation>
    </message>
    <message>
      <source>Back azimuth</source>
      <translation>Acimut inverso</translation>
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
      <source>Bearing intersections</source>
      <translation>Intersecciones de demoras</translation>
    </message>
    <message>
      <source>Below the horizon</source>
      <translation>Bajo el horizonte</translation>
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
      <source>Both layers are the same, so a feature is not its own neighbour.</source>
      <translation>Las dos capas son la misma, así que un objeto no es su propio vecino.</translation>
    </message>
    <message>
      <source>Buffered</source>
      <translation>Zonas de influencia</translation>
    </message>
    <message>
      <source>By the World Magnetic Model. NULL outside its five years and near the magnetic poles.</source>
      <translation>Según el Modelo Magnético Mundial. NULL fuera de sus cinco años de validez y cerca de los polos magnéticos.</translation>
    </message>
    <message>
      <source>CRS of the coordinates</source>
      <translation>SRC de las coordenadas</translation>
    </message>
    <message>
      <source>Cancelled. No result was kept.</source>
      <translation>Cancelado. No se ha conservado ningún resultado.</translation>
    </message>
    <message>
      <source>Cell value</source>
      <translation>Valor de las celdas</translation>
    </message>
    <message>
      <source>Centres</source>
      <translation>Centros</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Despejado</translation>
    </message>
    <message>
      <source>Clearance</source>
      <translation>Despeje</translation>
    </message>
    <message>
      <source>Click it on the map, or type it: 51.47N 0.46W, or x,y [CRS] such as -0.46,51.47 [EPSG:4326].</source>
      <translation>Haga clic en el mapa o escríbalo: 51.47N 0.46W, o x,y [SRC] como -0.46,51.47 [EPSG:4326].</translation>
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
      <source>Compass azimuth</source>
      <translation>Acimut magnético</translation>
    </message>
    <message>
      <source>Confidence (%)</source>
      <translation>Confianza (%)</translation>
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
      <translation>Las coordenadas como 4038N se leyeron como grados y minutos compactados: 40°38'N.</translation>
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
      <source>Course</source>
      <translation>Rumbo</translation>
    </message>
    <message>
      <source>Coverage</source>
      <translation>Cobertura</translation>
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
      <source>Date</source>
      <translation>Fecha</translation>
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
      <translation>Matriz de distancias y acimuts</translation>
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
      <source>Distance to go</source>
      <translation>Distancia restante</translation>
    </message>
    <message>
      <source>Distance units</source>
      <translation>Unidades de distancia</translation>
    </message>
    <message>
      <source>Draw lines</source>
      <translation>Dibujar líneas</translation>
    </message>
    <message>
      <source>Draw the ellipses</source>
      <translation>Dibujar las elipses</translation>
    </message>
    <message>
      <source>Draws lines instead of polygons.</source>
      <translation>Dibuja líneas en lugar de polígonos.</translation>
    </message>
    <message>
      <source>Draws the area within a true distance of each point, as a circle or a sector. Rings may cross the antimeridian and hold one pole or both.</source>
      <translation>Dibuja el área comprendida dentro de una distancia real de cada punto, como círculo o como sector. Los anillos pueden cruzar la línea de cambio de fecha y contener un polo o ambos.</translation>
    </message>
    <message>
      <source>Draws the area within a true distance of points, lines or polygons, in any CRS. A negative distance shrinks polygons. Buffers may cross the antimeridian and the poles.</source>
      <translation>Dibuja el área comprendida dentro de una distancia real de puntos, líneas o polígonos, en cualquier SRC. Una distancia negativa reduce los polígonos. Las zonas pueden cruzar la línea de cambio de fecha y los polos.</translation>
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
      <source>Each feature stands for the geodesic through its first and last vertex. A pair gives two points.</source>
      <translation>Cada objeto representa la geodésica que pasa por su primer y su último vértice. Un par da dos puntos.</translation>
    </message>
    <message>
      <source>Each line runs from its first vertex to its last.</source>
      <translation>Cada línea va de su primer vértice al último.</translation>
    </message>
    <message>
      <source>Each site's highest</source>
      <translation>El más alto de cada emplazamiento</translation>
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
      <source>El</source>
      <translation>El</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Elevación</translation>
    </message>
    <message>
      <source>Elevation: {elevation:.1f}°.</source>
      <translation>Elevación: {elevation:.1f}°.</translation>
    </message>
    <message>
      <source>Elevations (°)</source>
      <translation>Elevaciones (°)</translation>
    </message>
    <message>
      <source>Ellipsoid: {name} (a = {a:.12g} m, 1/f = {inverse_flattening:.12g})</source>
      <translation>Elipsoide: {name} (a = {a:.12g} m, 1/f = {inverse_flattening:.12g})</translation>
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
      <source>End height</source>
      <translation>Altura final</translation>
    </message>
    <message>
      <source>End height field</source>
      <translation>Campo de altura final</translation>
    </message>
    <message>
      <source>End name field</source>
      <translation>Campo del nombre del final</translation>
    </message>
    <message>
      <source>End x field</source>
      <translation>Campo de x final</translation>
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
      <source>Feet</source>
      <translation>Pies</translation>
    </message>
    <message>
      <source>Fields to copy</source>
      <translation>Campos que copiar</translation>
    </message>
    <message>
      <source>Finds the distance and azimuths from each point to each target, or to the truly nearest ones. The distance limit and the sector apply before the nearest are chosen, and ties go to the earlier target.</source>
      <translation>Halla la distancia y los acimuts de cada punto a cada objetivo, o a los que realmente están más próximos. El límite de distancia y el sector se aplican antes de elegir los más próximos, y en caso de empate se toma el objetivo que aparece primero.</translation>
    </message>
    <message>
      <source>Finds the nearest points, lines or polygons to each feature, along the surface, and copies their fields. The distance is 0 where two features touch or one is inside the other, and ties go to the earlier target.</source>
      <translation>Busca los puntos, líneas o polígonos más cercanos a cada objeto, sobre la superficie, y copia sus campos. La distancia es 0 si dos objetos se tocan o uno está dentro del otro, y en caso de empate gana el objetivo anterior.</translation>
    </message>
    <message>
      <source>Finds the place that best fits each group's bearings and ranges, with its confidence ellipse. Two equally good places, as from two ranges, give two rows. A group that fixes no place gets a row without one, and the log says why.</source>
      <translation>Halla el lugar que mejor se ajusta a las demoras y distancias de cada grupo, con su elipse de confianza. Dos lugares igual de buenos, como los de dos distancias, dan dos filas. Un grupo que no determina ningún lugar recibe una fila sin él, y el registro dice por qué.</translation>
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
      <translation>Determina hacia dónde apuntar una antena en cada emplazamiento para ver satélites geoestacionarios. Con un terreno, determina también si el suelo se interpone. El acimut magnético y la refracción solo se dan en la Tierra.</translation>
    </message>
    <message>
      <source>Finds where you end up from each point, after a distance along an azimuth. Z and M are kept.</source>
      <translation>Halla adónde se llega desde cada punto tras recorrer una distancia con un acimut dado. Z y M se conservan.</translation>
    </message>
    <message>
      <source>Finds whether the ray between two antennas clears the ground, and by how much. It allows for the Earth's curvature, for refraction and for the Fresnel zone.</source>
      <translation>Determina si el rayo entre dos antenas salva el terreno, y por cuánto. Tiene en cuenta la curvatura de la Tierra, la refracción y la zona de Fresnel.</translation>
    </message>
    <message>
      <source>First Fresnel zone</source>
      <translation>Primera zona de Fresnel</translation>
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
      <source>For Z and every other height that is given or written.</source>
      <translation>Para Z y cualquier otra altura que se indica o se escribe.</translation>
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
      <source>For every azimuth that is given or written. Text such as 42 gon or 45° is read in its own unit.</source>
      <translation>Para todo acimut que se indica o se escribe. Un texto como 42 gon o 45° se lee en su propia unidad.</translation>
    </message>
    <message>
      <source>For every distance that is given or written, and squared for areas. Heights have units of their own.</source>
      <translation>Para toda distancia que se indica o se escribe, y al cuadrado para las áreas. Las alturas tienen sus propias unidades.</translation>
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
      <translation>Para polígonos, en unidades de distancia al cuadrado: dentro de aristas geodésicas sea cual sea el método, o según EDGES.</translation>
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
      <translation>Para dos números sin más, como 40.64, -73.78.</translation>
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
      <source>Fresnel clearance {radii:.2f} radii, at {frequency:g} MHz.</source>
      <translation>Despeje de Fresnel {radii:.2f} radios, a {frequency:g} MHz.</translation>
    </message>
    <message>
      <source>From -90 to 90; positive is clockwise, seen from behind the dish.</source>
      <translation>De -90 a 90; positivo en sentido horario, visto desde detrás de la antena.</translation>
    </message>
    <message>
      <source>From Greenwich, with or without a name: -101.2, 101.2 W or Astra 28.2E.</source>
      <translation>Desde Greenwich, con o sin nombre: -101.2, 101.2 W o Astra 28.2E.</translation>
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
      <source>From the start of the feature.</source>
      <translation>Desde el inicio del objeto.</translation>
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
      <source>From the station towards the target, clockwise from north. Numbers, or text such as N 45°30' E.</source>
      <translation>De la estación hacia el objetivo, en sentido horario desde el norte. Números, o texto como N 45°30' E.</translation>
    </message>
    <message>
      <source>From the targets. All of them when none is chosen.</source>
      <translation>De los objetivos. Todos si no se elige ninguno.</translation>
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
      <translation>Zona de influencia geodésica</translation>
    </message>
    <message>
      <source>Geodesic path intersections</source>
      <translation>Intersecciones de trayectorias geodésicas</translation>
    </message>
    <message>
      <source>Geodesy Toolbox needs the Python package {package}. Install python3-{package} on Linux or with the OSGeo4W installer, then restart QGIS.</source>
      <translation>Geodesy Toolbox necesita el paquete de Python {package}. Instale python3-{package} en Linux o con el instalador OSGeo4W y reinicie QGIS.</translation>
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
      <source>Give either {one} or {other}.</source>
      <translation>Indique {one} o bien {other}.</translation>
    </message>
    <message>
      <source>Gives each row its path instead of its end point.</source>
      <translation>Da a cada fila su trayectoria en lugar de su punto final.</translation>
    </message>
    <message>
      <source>Gives polygons instead of points.</source>
      <translation>Da polígonos en lugar de puntos.</translation>
    </message>
    <message>
      <source>Gives the distance, the azimuths and the true path between two places that are clicked or typed. It measures on WGS 84 and draws in EPSG:4326, unless you choose otherwise.</source>
      <translation>Da la distancia, los acimuts y la trayectoria real entre dos lugares señalados o escritos. Mide sobre WGS 84 y dibuja en EPSG:4326, salvo que elija otra cosa.</translation>
    </message>
    <message>
      <source>Gons (400 to the circle)</source>
      <translation>Gonios (400 por círculo)</translation>
    </message>
    <message>
      <source>Grazing</source>
      <translation>Rasante</translation>
    </message>
    <message>
      <source>Greatest distance</source>
      <translation>Distancia mayor</translation>
    </message>
    <message>
      <source>Grid north</source>
      <translation>Norte de cuadrícula</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Suelo</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Grupo</translation>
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
      <source>How many of the nearest targets get a row each.</source>
      <translation>Cuántos de los objetivos más cercanos reciben una fila cada uno.</translation>
    </message>
    <message>
      <source>How many to keep for each point; 0 keeps all.</source>
      <translation>Cuántos conservar para cada punto; 0 los conserva todos.</translation>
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
      <source>If extended: 1 for the crossing nearest to the midpoints, 2 for the one on the far side.</source>
      <translation>Si se prolongan: 1 para el cruce más próximo a los puntos medios, 2 para el del lado opuesto.</translation>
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
      <source>In '{name}', O was read as {letter}.</source>
      <translation>En '{name}', O se leyó como {letter}.</translation>
    </message>
    <message>
      <source>In '{name}', numbers like 1{mark}500 were read as 1500.</source>
      <translation>En '{name}', los números como 1{mark}500 se leyeron como 1500.</translation>
    </message>
    <message>
      <source>In '{name}', the latitude or y comes first.</source>
      <translation>En '{name}', la latitud o y va primero.</translation>
    </message>
    <message>
      <source>In '{name}', the longitude or x comes first.</source>
      <translation>En '{name}', la longitud o x va primero.</translation>
    </message>
    <message>
      <source>In any CRS. A multipart feature counts as one.</source>
      <translation>En cualquier SRC. Un objeto multiparte cuenta como uno.</translation>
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
      <source>In mils such as {text}, the comma was read as the decimal mark.</source>
      <translation>En milésimas como {text}, la coma se leyó como separador decimal.</translation>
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
      <source>Intersections</source>
      <translation>Intersecciones</translation>
    </message>
    <message>
      <source>Its number within the feature, from 1.</source>
      <translation>Su número dentro del objeto, desde 1.</translation>
    </message>
    <message>
      <source>Its title, or its number from 1. Otherwise it is found by its cells and its usual names, such as lon and lat, x and y, or easting and northing. The x column alone can name a column that holds both coordinates.</source>
      <translation>Su título, o su número desde 1. Si no, se reconoce por sus celdas y sus nombres habituales, como lon y lat, x e y, o easting y northing. La columna x sola puede indicar una columna con ambas coordenadas.</translation>
    </message>
    <message>
      <source>Join by true nearest</source>
      <translation>Unir por proximidad real</translation>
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
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>LNB skew</source>
      <translation>Giro del LNB (skew)</translation>
    </message>
    <message>
      <source>LNB skew: {skew:.1f}° clockwise, seen from behind the dish.</source>
      <translation>Giro del LNB: {skew:.1f}° en sentido horario, visto desde detrás de la antena.</translation>
    </message>
    <message>
      <source>LNB skew: {skew:.1f}° counter-clockwise, seen from behind the dish.</source>
      <translation>Giro del LNB: {skew:.1f}° en sentido antihorario, visto desde detrás de la antena.</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Latitud</translation>
    </message>
    <message>
      <source>Latitude or y first</source>
      <translation>Latitud o y primero</translation>
    </message>
    <message>
      <source>Layout</source>
      <translation>Disposición</translation>
    </message>
    <message>
      <source>Least clearance</source>
      <translation>Despeje mínimo</translation>
    </message>
    <message>
      <source>Least distance</source>
      <translation>Distancia menor</translation>
    </message>
    <message>
      <source>Least mast height</source>
      <translation>Altura mínima del mástil</translation>
    </message>
    <message>
      <source>Leave out features without a neighbour</source>
      <translation>Omitir los objetos sin vecino</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Longitud</translation>
    </message>
    <message>
      <source>Length {length}. Least clearance {clearance}, at {distance}.</source>
      <translation>Longitud {length}. Despeje mínimo {clearance}, a {distance}.</translation>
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
      <source>Line {line} has a quotation mark that is not closed properly.</source>
      <translation>La línea {line} tiene unas comillas que no están bien cerradas.</translation>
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
      <source>Longitude</source>
      <translation>Longitud</translation>
    </message>
    <message>
      <source>Longitude or x first</source>
      <translation>Longitud o x primero</translation>
    </message>
    <message>
      <source>Look angles</source>
      <translation>Ángulos de apuntamiento</translation>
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
      <source>Makes one point for each row of a text file or workbook, and keeps every column. It finds the encoding, separator, header and coordinate columns, and names them in the log. Ids such as 007 stay text, and unusable rows are named by their line.</source>
      <translation>Crea un punto por cada fila de un archivo de texto o un libro de hojas de cálculo, y conserva todas las columnas. Detecta la codificación, el separador, el encabezado y las columnas de coordenadas, y los indica en el registro. Los ID como 007 se mantienen como texto, y las filas no utilizables se identifican por su línea.</translation>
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
      <source>Maximum deviation</source>
      <translation>Desviación máxima</translation>
    </message>
    <message>
      <source>Maximum distance</source>
      <translation>Distancia máxima</translation>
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
      <source>Mean distance</source>
      <translation>Distancia media</translation>
    </message>
    <message>
      <source>Measure lines and polygons</source>
      <translation>Medir líneas y polígonos</translation>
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
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>Metros</translation>
    </message>
    <message>
      <source>Mils (6400 to the circle)</source>
      <translation>Milésimas (6400 por círculo)</translation>
    </message>
    <message>
      <source>Minimum elevation (°)</source>
      <translation>Elevación mínima (°)</translation>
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
      <source>Names each link in the profile. Without it, the layer's display field is used.</source>
      <translation>Nombra cada enlace en el perfil. Sin él, se usa el campo de visualización de la capa.</translation>
    </message>
    <message>
      <source>Names match as text, without the spaces around them. Capitals matter.</source>
      <translation>Los nombres se comparan como texto, sin los espacios que los rodean. Se distinguen las mayúsculas.</translation>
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
      <source>No header. Rows from line {line}. x from '{x}', y from '{y}'.</source>
      <translation>Sin encabezado. Filas desde la línea {line}. x se toma de '{x}'; y, de '{y}'.</translation>
    </message>
    <message>
      <source>No terrain</source>
      <translation>Sin terreno</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Norte</translation>
    </message>
    <message>
      <source>North is positive.</source>
      <translation>El norte es positivo.</translation>
    </message>
    <message>
      <source>Number of rings</source>
      <translation>Número de anillos</translation>
    </message>
    <message>
      <source>Numbers, or degrees as text such as 45 30 15 N.</source>
      <translation>Números, o grados en forma de texto como 45 30 15 N.</translation>
    </message>
    <message>
      <source>Numbers, or degrees as text such as 45 30 15 N. With neither start field, the point is used.</source>
      <translation>Números, o grados en forma de texto como 45 30 15 N. Si no se indican los dos campos iniciales, se usa el punto.</translation>
    </message>
    <message>
      <source>Observations</source>
      <translation>Observaciones</translation>
    </message>
    <message>
      <source>Obstacle distance</source>
      <translation>Distancia al obstáculo</translation>
    </message>
    <message>
      <source>Of all parts, or of all rings, in the distance units.</source>
      <translation>De todas las partes, o de todos los anillos, en las unidades de distancia.</translation>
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
      <source>Of the nearest point on the target, in degrees from Greenwich, on the input's datum.</source>
      <translation>Del punto más cercano del objetivo, en grados desde Greenwich, en el datum de la entrada.</translation>
    </message>
    <message>
      <source>Of the same point.</source>
      <translation>Del mismo punto.</translation>
    </message>
    <message>
      <source>On a compass: {azimuth:.1f}°.</source>
      <translation>En la brújula: {azimuth:.1f}°.</translation>
    </message>
    <message>
      <source>On both paths</source>
      <translation>En ambas trayectorias</translation>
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
      <source>Only a geodesic can be extended, so EDGES has no effect with EXTEND.</source>
      <translation>Solo se puede prolongar una geodésica, así que EDGES no tiene efecto con EXTEND.</translation>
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
      <translation>Solo los objetivos más próximos</translation>
    </message>
    <message>
      <source>Orbit radius (m)</source>
      <translation>Radio orbital (m)</translation>
    </message>
    <message>
      <source>Order within one cell</source>
      <translation>Orden dentro de una celda</translation>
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
      <source>Otherwise longitudes run on without a jump, as in 170, 180, 190.</source>
      <translation>De lo contrario, las longitudes continúan sin salto, como en 170, 180, 190.</translation>
    </message>
    <message>
      <source>Otherwise such a feature keeps one row, with NULLs.</source>
      <translation>Si no, ese objeto conserva una fila, con valores NULL.</translation>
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
      <source>Pairs</source>
      <translation>Pares</translation>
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
      <source>Point</source>
      <translation>Punto</translation>
    </message>
    <message>
      <source>Point a dish</source>
      <translation>Apuntar una antena</translation>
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
      <source>Points, lines or polygons, in any CRS.</source>
      <translation>Puntos, líneas o polígonos, en cualquier SRC.</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Posición</translation>
    </message>
    <message>
      <source>Position from bearings and ranges</source>
      <translation>Posición a partir de demoras y distancias</translation>
    </message>
    <message>
      <source>Positions</source>
      <translation>Posiciones</translation>
    </message>
    <message>
      <source>Prefix for copied fields</source>
      <translation>Prefijo de los campos copiados</translation>
    </message>
    <message>
      <source>Profiles</source>
      <translation>Perfiles</translation>
    </message>
    <message>
      <source>QGIS keeps its styles in the table '{table}'. Choose another name.</source>
      <translation>QGIS guarda sus estilos en la tabla '{table}'. Elija otro nombre.</translation>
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
      <translation>Anillos de alcance</translation>
    </message>
    <message>
      <source>Range rings and sectors</source>
      <translation>Anillos y sectores de alcance</translation>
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
      <source>Refraction, as a factor on the Earth's radius: 4/3 in standard air, and 1 for none.</source>
      <translation>La refracción, como factor del radio terrestre: 4/3 en la atmósfera estándar y 1 sin refracción.</translation>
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
      <translation>Longitud del satélite, como Astra 28.2E</translation>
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
      <source>Says how to set a dish for a geostationary satellite, at a place that is clicked or typed. A short line in EPSG:4326 shows the direction on the map.</source>
      <translation>Indica cómo ajustar una antena para un satélite geoestacionario, en un lugar señalado o escrito. Una línea corta en EPSG:4326 muestra la dirección en el mapa.</translation>
    </message>
    <message>
      <source>Sector from azimuth</source>
      <translation>Acimut inicial del sector</translation>
    </message>
    <message>
      <source>Sector to azimuth</source>
      <translation>Acimut final del sector</translation>
    </message>
    <message>
      <source>Segment</source>
      <translation>Segmento</translation>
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
      <source>Several columns could hold the same coordinate: {columns}. Name the x and y columns.</source>
      <translation>Varias columnas podrían contener la misma coordenada: {columns}. Indique las columnas x e y.</translation>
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
      <source>Slant distance</source>
      <translation>Distancia oblicua</translation>
    </message>
    <message>
      <source>Solution</source>
      <translation>Solución</translation>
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
      <source>Sphere of radius 6371 km</source>
      <translation>Esfera de 6371 km</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Desviación estándar</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Inicio</translation>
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
      <translation>Campo del nombre del inicio</translation>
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
      <source>Straight line through space</source>
      <translation>Línea recta en el espacio</translation>
    </message>
    <message>
      <source>Straight on the layer's map</source>
      <translation>Rectas en el mapa de la capa</translation>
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
      <source>Table or points</source>
      <translation>Tabla o puntos</translation>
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
      <source>Terrain range</source>
      <translation>Alcance en el terreno</translation>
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
      <source>The LNB needs no skew.</source>
      <translation>El LNB no necesita giro.</translation>
    </message>
    <message>
      <source>The antennas stand above the terrain. The lines' Z is not used.</source>
      <translation>Las antenas se sitúan sobre el terreno. No se usa la Z de las líneas.</translation>
    </message>
    <message>
      <source>The azimuth at the end towards the start.</source>
      <translation>El acimut en el final hacia el inicio.</translation>
    </message>
    <message>
      <source>The azimuth in degrees at point a towards point b. NULL if they coincide.</source>
      <translation>El acimut en grados en el punto a hacia el punto b. NULL si coinciden.</translation>
    </message>
    <message>
      <source>The azimuth {value:g} is more than a full circle of {circle:g}. Check AZIMUTH_UNITS.</source>
      <translation>El acimut {value:g} supera un círculo completo de {circle:g}. Compruebe AZIMUTH_UNITS.</translation>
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
      <source>The commas in '{name}' were read as decimal marks, though the file has points too.</source>
      <translation>Las comas de '{name}' se leyeron como separadores decimales, aunque el archivo también tiene puntos.</translation>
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
      <source>The date '{text}' cannot be read. Write it like 2026-07-01.</source>
      <translation>No se puede leer la fecha '{text}'. Escríbala como 2026-07-01.</translation>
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
      <translation>La figura de referencia no es la Tierra, pero el radio orbital es el de la órbita geoestacionaria de la Tierra.</translation>
    </message>
    <message>
      <source>The ellipsoid is not the Earth's, so mag_az and app_elev are NULL.</source>
      <translation>La figura de referencia no es la Tierra, por lo que mag_az y app_elev son NULL.</translation>
    </message>
    <message>
      <source>The ellipsoid to measure on. It never shifts the datum, and the project's ellipsoid has no effect.</source>
      <translation>La figura de referencia sobre la que se mide. Nunca cambia el datum, y el elipsoide del proyecto no influye.</translation>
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
      <source>The face of the offset dish tilts by {dish_tilt:.1f}°.</source>
      <translation>El reflector de la antena offset se inclina {dish_tilt:.1f}°.</translation>
    </message>
    <message>
      <source>The field '{field}' is used, and {parameter} is not.</source>
      <translation>Se usa el campo '{field}', y no {parameter}.</translation>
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
      <source>The ground hides the satellite: it rises to {horizon:.1f}°. A mast of {mast} would clear it.</source>
      <translation>El terreno oculta el satélite: se alza hasta {horizon:.1f}°. Un mástil de {mast} lo salvaría.</translation>
    </message>
    <message>
      <source>The ground is raised by the Earth's bulge for k = {k:.4g}, so that the ray is straight.</source>
      <translation>El suelo se eleva por la curvatura terrestre para k = {k:.4g}, de modo que el rayo es recto.</translation>
    </message>
    <message>
      <source>The group of both stations, or NULL.</source>
      <translation>El grupo de ambas estaciones, o NULL.</translation>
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
      <source>The id of the target.</source>
      <translation>El ID del objetivo.</translation>
    </message>
    <message>
      <source>The input's</source>
      <translation>La de la entrada</translation>
    </message>
    <message>
      <source>The inverse flattening 1/f must be 0 for a sphere, or at least {least}, not {value}. The Earth's is about 298.257.</source>
      <translation>El inverso del aplanamiento 1/f debe ser 0 para una esfera, o al menos {least}, no {value}. El de la Tierra es de aproximadamente 298.257.</translation>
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
      <source>The layers of this aggregate have different CRSs. Transform to one, and give it as crs.</source>
      <translation>Las capas de este agregado tienen SRC distintos. Transforme a uno e indíquelo como crs.</translation>
    </message>
    <message>
      <source>The least clearance in radii of the first Fresnel zone. Under 0.6, the link is grazing.</source>
      <translation>El menor despeje en radios de la primera zona de Fresnel. Por debajo de 0,6, el enlace es rasante.</translation>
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
      <source>The magnetic model {model} covers {first:.0f} to {last:.0f}, so it has no north for {date}.</source>
      <translation>El modelo magnético {model} abarca de {first:.0f} a {last:.0f}, así que no tiene norte para el {date}.</translation>
    </message>
    <message>
      <source>The magnetic model {model} covers {first:.0f} to {last:.0f}, so mag_az is NULL on {date}.</source>
      <translation>El modelo magnético {model} abarca de {first:.0f} a {last:.0f}, por lo que mag_az es NULL en la fecha {date}.</translation>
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
      <source>The outline could not be put together: {reason}</source>
      <translation>No se pudo componer el contorno: {reason}</translation>
    </message>
    <message>
      <source>The outline, as drawn straight in the output's CRS, is nowhere further than this from the true one. A thousandth of the distance when not set.</source>
      <translation>El contorno, dibujado recto en el SRC de la salida, no se aparta del real más de esta distancia en ningún lugar. Si no se indica, una milésima de la distancia.</translation>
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
      <source>The point at an azimuth in degrees and a distance in metres from another.</source>
      <translation>El punto situado a un acimut en grados y una distancia en metros de otro.</translation>
    </message>
    <message>
      <source>The profile shows only the first {count} links.</source>
      <translation>El perfil solo muestra los primeros {count} enlaces.</translation>
    </message>
    <message>
      <source>The ray's least height above the ground, in the height units; negative if it is blocked.</source>
      <translation>La menor altura del rayo sobre el suelo, en las unidades de altura; negativa si está obstruido.</translation>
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
      <source>The ring's number, from 1.</source>
      <translation>El número del anillo, a partir de 1.</translation>
    </message>
    <message>
      <source>The ring's radius, in the distance units.</source>
      <translation>El radio del anillo, en las unidades de distancia.</translation>
    </message>
    <message>
      <source>The same along the other path.</source>
      <translation>Lo mismo a lo largo de la otra trayectoria.</translation>
    </message>
    <message>
      <source>The same from the end.</source>
      <translation>Lo mismo desde el final.</translation>
    </message>
    <message>
      <source>The satellite '{text}' cannot be read. Give its longitude, like -101.2, 101.2 W or Astra 28.2E.</source>
      <translation>No se puede leer el satélite '{text}'. Indique su longitud, como -101.2, 101.2 W o Astra 28.2E.</translation>
    </message>
    <message>
      <source>The satellite stands {clearance:.1f}° above the terrain.</source>
      <translation>El satélite está {clearance:.1f}° por encima del terreno.</translation>
    </message>
    <message>
      <source>The satellite's name, or else its longitude.</source>
      <translation>El nombre del satélite o, en su defecto, su longitud.</translation>
    </message>
    <message>
      <source>The sector runs clockwise from its first azimuth to its last. Give both or neither.</source>
      <translation>El sector va en sentido horario del primer acimut al último. Indique ambos o ninguno.</translation>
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
      <translation>La desviación típica de una observación. Si falta, la dan los residuos de cada grupo. Es necesaria si un grupo mezcla demoras y distancias.</translation>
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
      <translation>La línea recta usa Z como altura. Los dos últimos dan los acimuts de la geodésica.</translation>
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
      <source>The true azimuth in degrees from a point to the geostationary satellite at a longitude.</source>
      <translation>El acimut verdadero en grados desde un punto hacia el satélite geoestacionario situado en una longitud dada.</translation>
    </message>
    <message>
      <source>The true path</source>
      <translation>La trayectoria verdadera</translation>
    </message>
    <message>
      <source>The true path between two points, cut at the edge of the map. It suits a geometry generator.</source>
      <translation>La trayectoria real entre dos puntos, cortada en el borde del mapa. Sirve para un generador de geometrías.</translation>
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
      <source>There would be at least {count:,.0f} points, and the limit is {limit:,}. Choose a wider spacing or fewer parts, and check the distance units.</source>
      <translation>Habría al menos {count:,.0f} puntos, y el límite es {limit:,}. Elija un espaciado mayor o menos partes, y compruebe las unidades de distancia.</translation>
    </message>
    <message>
      <source>These cell formats are not applied: {formats}. Such cells may lose their leading zeros or time of day, or be read as days. To keep them as they are shown, save the sheet as CSV.</source>
      <translation>Estos formatos de celda no se aplican: {formats}. Esas celdas pueden perder los ceros iniciales o la hora, o leerse como días. Para conservarlas tal como se muestran, guarde la hoja como CSV.</translation>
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
      <source>To the end of the feature.</source>
      <translation>Hasta el final del objeto.</translation>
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
      <source>True azimuth</source>
      <translation>Acimut verdadero</translation>
    </message>
    <message>
      <source>True north</source>
      <translation>Norte verdadero</translation>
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
      <source>Unites all buffers in one row, with the first one's fields.</source>
      <translation>Une todas las zonas en una fila, con los campos de la primera.</translation>
    </message>
    <message>
      <source>Unknown</source>
      <translation>Desconocido</translation>
    </message>
    <message>
      <source>Unusable rows</source>
      <translation>Filas no utilizables</translation>
    </message>
    <message>
      <source>Used instead of the azimuth. Numbers, or text such as N 45°30' E.</source>
      <translation>Se usa en lugar del acimut. Números, o un texto como N 45°30' E.</translation>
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
      <source>Visible</source>
      <translation>Visible</translation>
    </message>
    <message>
      <source>Visible ones</source>
      <translation>Los visibles</translation>
    </message>
    <message>
      <source>What azimuths count from, at the place where each is measured. The grid is that of the input's CRS.</source>
      <translation>Desde dónde se cuentan los acimuts, en el lugar donde se mide cada uno. La cuadrícula es la del SRC de la entrada.</translation>
    </message>
    <message>
      <source>What lies between two vertices. Borders along parallels, tiles and bounding boxes mean the straight line on the layer's own map, as QGIS draws it.</source>
      <translation>Lo que hay entre dos vértices. Las fronteras a lo largo de paralelos, las teselas y los rectángulos envolventes se refieren a la recta en el mapa de la propia capa, tal como la dibuja QGIS.</translation>
    </message>
    <message>
      <source>What the cells hold, with one column per target.</source>
      <translation>Lo que contienen las celdas, con una columna por objetivo.</translation>
    </message>
    <message>
      <source>Where the spacing begins.</source>
      <translation>Dónde empieza el espaciado.</translation>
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
      <source>With a terrain, a dish stands on its mast. The site's own height is not used.</source>
      <translation>Con un terreno, la antena se sitúa sobre su mástil. No se usa la altura propia del emplazamiento.</translation>
    </message>
    <message>
      <source>With a terrain: the elevation less the horizon; negative behind the ground.</source>
      <translation>Con un terreno: la elevación menos el horizonte; negativo tras el terreno.</translation>
    </message>
    <message>
      <source>With a terrain: the highest geometric elevation of the ground along the azimuth.</source>
      <translation>Con un terreno: la mayor elevación geométrica del suelo a lo largo del acimut.</translation>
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
      <source>With atmospheric refraction, by ITU-R P.834. NULL below -1°.</source>
      <translation>Con refracción atmosférica, según UIT-R P.834. NULL por debajo de -1°.</translation>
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
      <source>Within the polygon, the satellite stands at least this high.</source>
      <translation>Dentro del polígono, el satélite se ve al menos con esta elevación.</translation>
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
      <source>Without targets, each input point is paired with all the others.</source>
      <translation>Sin objetivos, cada punto de entrada se empareja con todos los demás.</translation>
    </message>
    <message>
      <source>Without them, each pair of different input features is taken once.</source>
      <translation>Sin ellas, cada par de objetos de entrada distintos se toma una vez.</translation>
    </message>
    <message>
      <source>Yards</source>
      <translation>Yardas</translation>
    </message>
    <message>
      <source>a file with the header Name;Lat;Long and the row Paris;48°51'N;2,35 needs no settings.</source>
      <translation>un archivo con el encabezado Name;Lat;Long y la fila Paris;48°51'N;2,35 no necesita ningún ajuste.</translation>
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
      <source>a radius of 500 km and 3 rings give discs of 500, 1000 and 1500 km around each airport.</source>
      <translation>un radio de 500 km y 3 anillos dan discos de 500, 1000 y 1500 km alrededor de cada aeropuerto.</translation>
    </message>
    <message>
      <source>a ring encloses its smaller side, which is drawn as its outside</source>
      <translation>un anillo encierra su lado menor, que se dibuja como su exterior</translation>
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
      <source>an edge bows far from its straight line</source>
      <translation>una arista se curva lejos de su recta</translation>
    </message>
    <message>
      <source>an edge goes the short way, over the antimeridian or the map's edge</source>
      <translation>una arista toma el camino corto, por la línea de cambio de fecha o el borde del mapa</translation>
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
      <source>at 51.5N 0.12W, Astra 28.2E stands at azimuth 145.4 and elevation 25.4.</source>
      <translation>en 51.5N 0.12W, Astra 28.2E está en el acimut 145,4 y la elevación 25,4.</translation>
    </message>
    <message>
      <source>bearing, azimuth, course, heading, direct, project, offset, dead reckoning, waypoint, great circle, rhumb, loxodrome, nautical, magnetic</source>
      <translation>demora, acimut, rumbo, problema directo, desplazamiento, estima, punto de ruta, círculo máximo, loxodrómica, náutica, magnético</translation>
    </message>
    <message>
      <source>bearing, fix, triangulation, direction finding, radial, cross bearing, telemetry</source>
      <translation>demora, marcación, rumbo, acimut, posición, triangulación, radiogoniometría, radial, demoras cruzadas, telemetría</translation>
    </message>
    <message>
      <source>bearing, range, fix, triangulation, trilateration, direction finding, telemetry, error ellipse, least squares, Lenth</source>
      <translation>demora, distancia, posición, triangulación, trilateración, radiogoniometría, telemetría, elipse de error, mínimos cuadrados, Lenth</translation>
    </message>
    <message>
      <source>both lie on one geodesic, so there is no single crossing</source>
      <translation>ambas trayectorias están sobre una misma geodésica, por lo que no hay un cruce único</translation>
    </message>
    <message>
      <source>buffer, circle, radius, range, sector, wedge, pie, antenna, date line, pole</source>
      <translation>buffer, zona de influencia, círculo, radio, alcance, sector, cuña, sector circular, antena, línea de cambio de fecha, polo</translation>
    </message>
    <message>
      <source>buffer, zone, corridor, grow, shrink, offset, territorial sea, EEZ, dissolve, date line, pole</source>
      <translation>buffer, zona de influencia, corredor, ampliar, reducir, desplazamiento, mar territorial, ZEE, disolver, línea de cambio de fecha, polo</translation>
    </message>
    <message>
      <source>comma</source>
      <translation>coma</translation>
    </message>
    <message>
      <source>crossing, intersect, great circle, route, cable, conflict, overlap, date line</source>
      <translation>cruce, intersecar, intersección, círculo máximo, ortodrómica, ruta, cable, conflicto, solape, línea de cambio de fecha</translation>
    </message>
    <message>
      <source>csv, excel, xlsx, ods, spreadsheet, text, xy, latitude, longitude, dms, import</source>
      <translation>csv, excel, xlsx, ods, hoja de cálculo, texto, xy, latitud, longitud, gms, dms, importar</translation>
    </message>
    <message>
      <source>dish, antenna, pointing, geostationary, azimuth, elevation, skew, LNB, compass, VSAT, terrain, DEM</source>
      <translation>parabólica, antena, apuntamiento, geoestacionario, acimut, elevación, skew, LNB, brújula, VSAT, terreno, MDT</translation>
    </message>
    <message>
      <source>distance, bearing, azimuth, great circle, haversine, vincenty, nearest, closest, neighbour, neighbor, hub, rhumb, OD matrix, nautical, Luftlinie</source>
      <translation>distancia, demora, acimut, círculo máximo, más cercano, vecino, loxodrómica, matriz OD, náutica, en línea recta</translation>
    </message>
    <message>
      <source>distance, bearing, course, heading, great circle, rhumb, nautical, magnetic, as the crow flies, Luftlinie</source>
      <translation>distancia, demora, rumbo, círculo máximo, loxodrómica, náutica, magnético, en línea recta</translation>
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
      <source>from (0 0) to (1 0) on WGS 84 it is 111319.491 m, at azimuth 90 and back azimuth 270.</source>
      <translation>de (0 0) a (1 0) en WGS 84 hay 111319.491 m, con acimut 90 y acimut inverso 270.</translation>
    </message>
    <message>
      <source>from 51.47N 0.46W to 40.64N 73.78W it is 5554.7 km, setting out at azimuth 287.98.</source>
      <translation>de 51.47N 0.46W a 40.64N 73.78W hay 5554.7 km, partiendo con acimut 287.98.</translation>
    </message>
    <message>
      <source>from London (-0.12 51.5), the satellite at 28.2 E stands at azimuth 145.43 and elevation 25.40.</source>
      <translation>desde Londres (-0.12 51.5), el satélite situado en 28.2 E se ve con acimut 145.43 y elevación 25.40.</translation>
    </message>
    <message>
      <source>from the equator to the pole it is 10001965.729 m on WGS 84.</source>
      <translation>del ecuador al polo hay 10001965.729 m en WGS 84.</translation>
    </message>
    <message>
      <source>great circle, geodesic, rhumb, antimeridian, date line, split, pole, flight path, segmentize</source>
      <translation>círculo máximo, ortodrómica, geodésica, loxodrómica, antimeridiano, línea de cambio de fecha, dividir, polo, ruta de vuelo, segmentar</translation>
    </message>
    <message>
      <source>k-factor</source>
      <translation>Factor k</translation>
    </message>
    <message>
      <source>length, area, perimeter, bearing, azimuth, ellipsoidal, great circle, segments, legs</source>
      <translation>longitud, área, superficie, perímetro, rumbo, acimut, azimut, elipsoidal, círculo máximo, ortodrómica, segmentos, tramos</translation>
    </message>
    <message>
      <source>line of sight, Fresnel zone, microwave, antenna, mast, path profile, intervisibility, DEM, WLAN</source>
      <translation>línea de vista, zona de Fresnel, microondas, antena, mástil, perfil, intervisibilidad, MDT, WLAN</translation>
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
      <source>nearest, closest, neighbour, join, distance to coast, cross track, shortest line, snap, chainage</source>
      <translation>más cercano, vecino, unir, distancia a la costa, desvío lateral, línea más corta, ajustar, punto kilométrico</translation>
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
      <source>origin, destination, OD matrix, flow, desire lines, hub lines, airport codes, flight routes</source>
      <translation>origen, destino, matriz OD, flujos, líneas de deseo, códigos de aeropuerto, rutas aéreas</translation>
    </message>
    <message>
      <source>over level ground, two masts of 10 m see each other up to 26 km apart.</source>
      <translation>sobre terreno llano, dos mástiles de 10 m se ven hasta a 26 km de distancia.</translation>
    </message>
    <message>
      <source>semicolon</source>
      <translation>punto y coma</translation>
    </message>
    <message>
      <source>space</source>
      <translation>espacio</translation>
    </message>
    <message>
      <source>tab</source>
      <translation>tabulador</translation>
    </message>
    <message>
      <source>text in '{field}' is longer than the format's {limit} bytes</source>
      <translation>el texto de '{field}' supera los {limit} bytes que admite el formato</translation>
    </message>
    <message>
      <source>the bearings are parallel</source>
      <translation>las demoras son paralelas</translation>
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
      <source>the coordinates lie outside the map of their CRS; check the CRS</source>
      <translation>las coordenadas quedan fuera del mapa de su SRC; compruebe el SRC</translation>
    </message>
    <message>
      <source>the distance is too large</source>
      <translation>la distancia es demasiado grande</translation>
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
      <source>the expression for '{name}' fails</source>
      <translation>la expresión de '{name}' falla</translation>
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
      <source>the height is empty, so Z or else 0 was used</source>
      <translation>la altura está vacía, por lo que se ha usado Z o, en su defecto, 0</translation>
    </message>
    <message>
      <source>the hemisphere of '{name}' is missing, or at odds with its sign</source>
      <translation>el hemisferio de '{name}' falta o contradice su signo</translation>
    </message>
    <message>
      <source>the latitude is beyond 90°, so x and y may be swapped</source>
      <translation>la latitud supera los 90°, por lo que x e y podrían estar intercambiadas</translation>
    </message>
    <message>
      <source>the line (170 10, -170 10) becomes two parts that meet the antimeridian at latitude 10.152081.</source>
      <translation>la línea (170 10, -170 10) se convierte en dos partes que tocan la línea de cambio de fecha en la latitud 10.152081.</translation>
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
      <source>the observation is far off, and was given less than half its weight</source>
      <translation>la observación se desvía mucho y ha recibido menos de la mitad de su peso</translation>
    </message>
    <message>
      <source>the observations do not meet</source>
      <translation>las observaciones no se cortan</translation>
    </message>
    <message>
      <source>the output CRS is not exact enough for this deviation, which was raised</source>
      <translation>el SRC de la salida no es lo bastante exacto para esta desviación, que se ha aumentado</translation>
    </message>
    <message>
      <source>the place is off the map, and so has no grid north</source>
      <translation>el lugar está fuera del mapa y no tiene norte de cuadrícula</translation>
    </message>
    <message>
      <source>the polygon (170 -10, -170 -10, -170 10, 170 10) lies across the antimeridian and has 4948480 km².</source>
      <translation>el polígono (170 -10, -170 -10, -170 10, 170 10) cruza la línea de cambio de fecha y tiene 4948480 km².</translation>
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
      <source>the polygon's edges enclose nothing once they follow the true paths</source>
      <translation>los bordes del polígono no encierran nada al seguir las trayectorias reales</translation>
    </message>
    <message>
      <source>the polygon's true edges enclose nothing, so it was read as drawn, as with EDGES 1</source>
      <translation>las aristas verdaderas del polígono no encierran nada, así que se leyó como se dibuja, igual que con EDGES 1</translation>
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
      <source>the ray leaves the terrain while mountains could still reach it, so the horizon may be higher; use a larger raster or a shorter TERRAIN_RANGE</source>
      <translation>el rayo sale del terreno cuando aún podrían alcanzarlo montañas, por lo que el horizonte puede ser más alto; use un ráster mayor o un TERRAIN_RANGE menor</translation>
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
      <translation>el satélite situado en 101.2 W y las elevaciones 5; 10; 20; 30 dan cuatro polígonos, uno dentro de otro.</translation>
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
      <translation>el sector solo tiene uno de sus dos acimuts</translation>
    </message>
    <message>
      <source>the sign of '{name}' is at odds with its hemisphere, and the sign was kept</source>
      <translation>el signo de '{name}' contradice su hemisferio, y se conservó el signo</translation>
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
      <source>the start offset is negative</source>
      <translation>el desplazamiento inicial es negativo</translation>
    </message>
    <message>
      <source>the starting latitude is beyond 90°</source>
      <translation>la latitud inicial supera los 90°</translation>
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
      <source>there is neither an azimuth nor a range</source>
      <translation>no hay ni acimut ni distancia</translation>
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
      <source>two observations show no error, so there is no ellipse unless the error is given</source>
      <translation>dos observaciones no revelan ningún error, así que no hay elipse si no se indica el error</translation>
    </message>
    <message>
      <source>waypoints, chainage, kilometre post, milepost, stationing, interpolate, course, great circle, rhumb</source>
      <translation>puntos de ruta, kilometraje, punto kilométrico, hito, interpolar, rumbo, círculo máximo, loxodrómica</translation>
    </message>
    <message>
      <source>what was read as the longitude may be only a name, as in Astra 2E</source>
      <translation>lo que se leyó como longitud puede ser solo un nombre, como en Astra 2E</translation>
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
      <source>xy to line, route, flight path, origin, destination, great circle, rhumb, date line, dateline, table</source>
      <translation>xy a línea, ruta, trayectoria de vuelo, origen, destino, círculo máximo, loxodrómica, línea de cambio de fecha, tabla</translation>
    </message>
    <message>
      <source>y column</source>
      <translation>Columna y</translation>
    </message>
    <message>
      <source>{count} feature(s) have no neighbour.</source>
      <translation>{count} objeto(s) sin vecino.</translation>
    </message>
    <message>
      <source>{count} row(s) without geometry were left out, because {format} cannot hold them. A GeoPackage keeps them.</source>
      <translation>Se omitieron {count} fila(s) sin geometría, porque {format} no las admite. Un GeoPackage las conserva.</translation>
    </message>
    <message>
      <source>{count} row(s): {cause} (first ids: {ids}).</source>
      <translation>{count} fila(s): {cause} (primeros ID: {ids}).</translation>
    </message>
    <message>
      <source>{count} text cell(s) begin with a sign such as = or @, and a spreadsheet would run them as formulas. They are written as they are. For a spreadsheet, write to XLSX or ODS.</source>
      <translation>{count} celda(s) de texto empiezan por un signo como = o @, y una hoja de cálculo las ejecutaría como fórmulas. Se escriben tal cual. Para una hoja de cálculo, guarde en XLSX u ODS.</translation>
    </message>
    <message>
      <source>{count} text cell(s) begin with of:=. They are stored as text, but QGIS calculates them when it reads an ODS file. XLSX shows them as they are.</source>
      <translation>{count} celda(s) de texto empiezan por of:=. Se guardan como texto, pero QGIS las calcula al leer un archivo ODS. XLSX las muestra tal cual.</translation>
    </message>
    <message>
      <source>{doubt} (first id: {id})</source>
      <translation>{doubt} (primer id: {id})</translation>
    </message>
    <message>
      <source>{format} cannot hold a row without geometry.</source>
      <translation>{format} no admite filas sin geometría.</translation>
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
      <source>{label} (degrees by default)</source>
      <translation>{label} (grados por defecto)</translation>
    </message>
    <message>
      <source>{label} (metres by default)</source>
      <translation>{label} (metros por defecto)</translation>
    </message>
    <message>
      <source>{label}, in the distance units</source>
      <translation>{label}, en las unidades de distancia</translation>
    </message>
    <message>
      <source>{one} and {other} name the same file.</source>
      <translation>{one} y {other} indican el mismo archivo.</translation>
    </message>
    <message>
      <source>{parameter} cannot be opened as a raster.</source>
      <translation>{parameter} no se puede abrir como ráster.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because the Earth model is not Custom.</source>
      <translation>Se ignora {parameter}, porque el modelo terrestre no es Personalizado.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because {other} is not set.</source>
      <translation>Se ignora {parameter}, porque no se ha indicado {other}.</translation>
    </message>
    <message>
      <source>{parameter} is not a known CRS.</source>
      <translation>El valor de {parameter} no es un SRC conocido.</translation>
    </message>
    <message>
      <source>{parameter} is too small or too large to calculate with.</source>
      <translation>{parameter} es demasiado pequeño o demasiado grande para el cálculo.</translation>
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
      <source>{parameter} must be finite and not below {least:g}.</source>
      <translation>El valor de {parameter} debe ser finito y no menor que {least:g}.</translation>
    </message>
    <message>
      <source>{parameter} must be greater than zero.</source>
      <translation>El valor de {parameter} debe ser mayor que cero.</translation>
    </message>
    <message>
      <source>{parameter} needs a value.</source>
      <translation>Falta un valor para {parameter}.</translation>
    </message>
    <message>
      <source>{parameter}: {reason}</source>
      <translation>{parameter}: {reason}</translation>
    </message>
    <message>
      <source>{remark}; if its edges are meant as drawn, change EDGES</source>
      <translation>{remark}; si sus aristas deben entenderse como se dibujan, cambie EDGES</translation>
    </message>
    <message>
      <source>{satellite} cannot be received: its elevation is {elevation:.1f}°, below the horizon.</source>
      <translation>No se puede recibir {satellite}: su elevación es de {elevation:.1f}°, bajo el horizonte.</translation>
    </message>
    <message>
      <source>{share:g} of its radius</source>
      <translation>{share:g} de su radio</translation>
    </message>
    <message>
      <source>{subject}: no row can be used. {causes}</source>
      <translation>{subject}: no se puede usar ninguna fila. {causes}</translation>
    </message>
    <message>
      <source>{subject}: unusable rows. {cause}</source>
      <translation>{subject}: filas no utilizables. {cause}</translation>
    </message>
    <message>
      <source>{used} is used, and {unused} is not.</source>
      <translation>Se usa {used}, y no {unused}.</translation>
    </message>
  </context>
</TS>
