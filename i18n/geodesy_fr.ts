<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
  <!-- Machine-translated. -->
  <context>
    <name>Geodesy</name>
    <message>
      <source>'cross', 'touch' at the end of a path, or 'overlap' at either end of a shared stretch.</source>
      <translation>'cross' pour un croisement, 'touch' à l'extrémité d'un trajet, ou 'overlap' à chaque extrémité d'un tronçon commun.</translation>
    </message>
    <message>
      <source>'{cell}' looks like a reference in MGRS, UTM or Maidenhead. If it is one, name its column as the x column (X_FIELD), and leave the y column empty.</source>
      <translation>« {cell} » ressemble à une référence MGRS, UTM ou Maidenhead. Si c'en est une, indiquez sa colonne comme colonne x (X_FIELD) et laissez la colonne y vide.</translation>
    </message>
    <message>
      <source>'{cell}' looks like a reference in {system}, which this tool does not read. Convert it to latitude and longitude, or to a column each for the full easting and northing.</source>
      <translation>« {cell} » ressemble à une référence en {system}, que cet outil ne lit pas. Convertissez-la en latitude et longitude, ou en deux colonnes pour les coordonnées est et nord complètes.</translation>
    </message>
    <message>
      <source>'{column}' gives EPSG:{code} in line {line}, but the chosen CRS was used.</source>
      <translation>« {column} » indique EPSG:{code} à la ligne {line}, mais le SCR choisi a été utilisé.</translation>
    </message>
    <message>
      <source>'{column}' gives EPSG:{code} in line {line}, which is not the chosen CRS. Choose that CRS, and read each CRS from a file of its own. To ignore the column, name the x and y columns.</source>
      <translation>« {column} » indique EPSG:{code} à la ligne {line}, qui n'est pas le SCR choisi. Choisissez ce SCR, et lisez chaque SCR dans un fichier à part. Pour ignorer la colonne, indiquez les colonnes x et y.</translation>
    </message>
    <message>
      <source>'{column}' gives the zone {zone} in line {line}, which is not that of the CRS. Choose that zone's CRS, or EPSG:4326 to read each row in its own UTM zone. If the column means something else, rename it.</source>
      <translation>« {column} » indique le fuseau {zone} à la ligne {line}, qui n'est pas celui du SCR. Choisissez le SCR de ce fuseau, ou EPSG:4326 pour lire chaque enregistrement dans son propre fuseau UTM. Si la colonne a un autre sens, renommez-la.</translation>
    </message>
    <message>
      <source>'{column}' gives zones without a band or a hemisphere. Add these, as in 32U or 32 north, or in a column 'hemisphere'. If all rows lie in one zone, choose its CRS instead.</source>
      <translation>« {column} » donne des fuseaux sans bande ni hémisphère. Ajoutez-les, comme dans 32U ou 32 north, ou dans une colonne « hemisphere ». Si tous les enregistrements sont dans le même fuseau, choisissez plutôt son SCR.</translation>
    </message>
    <message>
      <source>'{column}' has {zone} in line {line}. If that is a zone, it is not that of the CRS.</source>
      <translation>« {column} » contient {zone} à la ligne {line}. Si c'est un fuseau, ce n'est pas celui du SCR.</translation>
    </message>
    <message>
      <source>'{column}' looks like a part of '{coordinate}', but was not read as one. Check the points.</source>
      <translation>« {column} » ressemble à une partie de « {coordinate} », mais n'a pas été lu ainsi. Vérifiez les points.</translation>
    </message>
    <message>
      <source>'{column}' names grid squares, as in MGRS or the British National Grid, and the coordinates count from their corners. Convert them to full eastings and northings.</source>
      <translation>« {column} » désigne des carrés de quadrillage, comme en MGRS ou dans le British National Grid, et les coordonnées partent de leurs coins. Convertissez-les en coordonnées est et nord complètes.</translation>
    </message>
    <message>
      <source>'{column}' names the datum {datum} in line {line}, but that of the chosen CRS was used. Such points may be hundreds of metres off.</source>
      <translation>« {column} » indique le datum {datum} à la ligne {line}, mais celui du SCR choisi a été utilisé. Ces points peuvent être décalés de plusieurs centaines de mètres.</translation>
    </message>
    <message>
      <source>'{dataset}' had no CRS, and now takes the result's from '{file}'. If its CRS is another, rename it.</source>
      <translation>« {dataset} » n'avait pas de SCR et prend désormais celui du résultat dans « {file} ». Si son SCR est différent, renommez-le.</translation>
    </message>
    <message>
      <source>'{default}' is your own style, and stays. The result's is in '{file}'.</source>
      <translation>« {default} » est votre propre style, et il est conservé. Celui du résultat est dans « {file} ».</translation>
    </message>
    <message>
      <source>'{encoding}' is not a known encoding.</source>
      <translation>« {encoding} » n'est pas un encodage connu.</translation>
    </message>
    <message>
      <source>'{field}' is empty in the feature with id {id}.</source>
      <translation>« {field} » est vide dans l'entité d'identifiant {id}.</translation>
    </message>
    <message>
      <source>'{file}' belongs to a shapefile, so the result's CRS is not recorded. Assign it after loading, or choose another name.</source>
      <translation>« {file} » appartient à un shapefile : le SCR du résultat n'est donc pas enregistré. Assignez-le après le chargement, ou choisissez un autre nom.</translation>
    </message>
    <message>
      <source>'{file}' cannot be opened as an XLSX or ODS workbook, or is empty.</source>
      <translation>« {file} » ne peut pas être ouvert comme classeur XLSX ou ODS, ou est vide.</translation>
    </message>
    <message>
      <source>'{file}' could be neither replaced nor put back. The missing files, old and new, are in '{folder}'.</source>
      <translation>« {file} » n'a pu être ni remplacé ni restauré. Les fichiers manquants, anciens et nouveaux, sont dans « {folder} ».</translation>
    </message>
    <message>
      <source>'{file}' could not be replaced: {reason}. Close it in the program that has it open. The new result was saved as '{kept}'.</source>
      <translation>Impossible de remplacer « {file} » : {reason}. Fermez-le dans le programme qui l'a ouvert. Le nouveau résultat a été enregistré sous « {kept} ».</translation>
    </message>
    <message>
      <source>'{file}' has no coordinates in these columns, counted from 1: {names}.</source>
      <translation>« {file} » n'a pas de coordonnées dans ces colonnes, comptées à partir de 1 : {names}.</translation>
    </message>
    <message>
      <source>'{file}' has no header row that names two coordinate columns, such as lon and lat, or x and y. Name the x and y columns, or give their numbers, counted from 1. If one column holds both coordinates, as in 52.23, 21.01, the x column (X_FIELD) alone will do.</source>
      <translation>« {file} » n'a pas d'en-tête désignant deux colonnes de coordonnées, telles que lon et lat, ou x et y. Indiquez les colonnes x et y par leur nom ou par leur numéro, à partir de 1. Si une seule colonne contient les deux coordonnées, comme dans 52,23 21,01, la colonne x (X_FIELD) suffit.</translation>
    </message>
    <message>
      <source>'{file}' has no header row with both coordinates: {names}.</source>
      <translation>« {file} » n'a pas d'en-tête contenant les deux coordonnées : {names}.</translation>
    </message>
    <message>
      <source>'{file}' is a folder. Choose another name.</source>
      <translation>« {file} » est un dossier. Choisissez un autre nom.</translation>
    </message>
    <message>
      <source>'{file}' is locked by a program that is writing to it. Save or close it there.</source>
      <translation>« {file} » est verrouillé par un programme qui y écrit. Enregistrez-le ou fermez-le dans ce programme.</translation>
    </message>
    <message>
      <source>'{file}' is open in a program, so it cannot be replaced. Close it there, or choose another name.</source>
      <translation>« {file} » est ouvert dans un programme et ne peut donc pas être remplacé. Fermez-le, ou choisissez un autre nom.</translation>
    </message>
    <message>
      <source>'{file}' is read-only. Choose another name, or allow writing to it.</source>
      <translation>« {file} » est en lecture seule. Choisissez un autre nom, ou autorisez l'écriture.</translation>
    </message>
    <message>
      <source>'{file}' names no raster format. End the name with .tif for a GeoTIFF.</source>
      <translation>« {file} » ne désigne aucun format raster. Terminez le nom par .tif pour un GeoTIFF.</translation>
    </message>
    <message>
      <source>'{layer}' changed while it was read. Run the tool on a copy of it.</source>
      <translation>« {layer} » a changé pendant sa lecture. Exécutez l'outil sur une copie.</translation>
    </message>
    <message>
      <source>'{layer}' declares {count} features, but only {read} could be read. It may be damaged.</source>
      <translation>« {layer} » déclare {count} entités, mais la lecture n'en a donné que {read}. La couche est peut-être endommagée.</translation>
    </message>
    <message>
      <source>'{layer}' has no CRS. Assign the one that its coordinates are in.</source>
      <translation>« {layer} » n'a pas de SCR. Assignez-lui celui de ses coordonnées.</translation>
    </message>
    <message>
      <source>'{layer}' has no CRS. Assign the one that its coordinates are in: EPSG:4326 for GPS degrees.</source>
      <translation>« {layer} » n'a pas de SCR. Assignez-lui celui de ses coordonnées : EPSG:4326 pour des degrés GPS.</translation>
    </message>
    <message>
      <source>'{layer}' has no features to work on.</source>
      <translation>« {layer} » n'a aucune entité à traiter.</translation>
    </message>
    <message>
      <source>'{layer}' has no features, so nothing has a neighbour.</source>
      <translation>« {layer} » n'a aucune entité, donc rien n'a de voisin.</translation>
    </message>
    <message>
      <source>'{layer}' has no field '{field}'. Its fields are: {fields}.</source>
      <translation>« {layer} » n'a pas de champ « {field} ». Ses champs sont : {fields}.</translation>
    </message>
    <message>
      <source>'{layer}' has no place on its map. Georeference it first.</source>
      <translation>« {layer} » n'a pas de position sur sa carte. Géoréférencez d'abord ce raster.</translation>
    </message>
    <message>
      <source>'{layer}' has no points to start from. Choose the start's columns in {x} and {y}.</source>
      <translation>« {layer} » n'a pas de points de départ. Choisissez les colonnes du départ dans {x} et {y}.</translation>
    </message>
    <message>
      <source>'{layer}' has several bands, as a picture has. The first was taken for heights.</source>
      <translation>« {layer} » a plusieurs bandes, comme une image. La première a été prise pour les hauteurs.</translation>
    </message>
    <message>
      <source>'{layer}' holds points, but {parameter} needs lines or polygons. To join points, use the tool 'Points to path' first.</source>
      <translation>« {layer} » contient des points, mais {parameter} nécessite des lignes ou des polygones. Pour relier des points, utilisez d'abord l'outil « Points vers lignes ».</translation>
    </message>
    <message>
      <source>'{layer}' holds several rasters. Load the one with the heights.</source>
      <translation>« {layer} » contient plusieurs rasters. Chargez celui des hauteurs.</translation>
    </message>
    <message>
      <source>'{layer}' is a result of this toolbox, such as a viewshed, and holds no heights of the ground. Choose the elevation model as {parameter}.</source>
      <translation>« {layer} » est un résultat de ces outils, tel qu'un champ de vision, et ne contient pas de hauteurs du sol. Choisissez le modèle d'élévation comme {parameter}.</translation>
    </message>
    <message>
      <source>'{layer}' is a table without geometry. Make points from it first, with the tool 'Points from a coordinate file' (geodesy:importcoordinates).</source>
      <translation>« {layer} » est une table sans géométrie. Créez d'abord ses points avec l'outil « Points à partir d'un fichier de coordonnées » (geodesy:importcoordinates).</translation>
    </message>
    <message>
      <source>'{layer}' is not a raster file. Export its heights as a GeoTIFF first.</source>
      <translation>« {layer} » n'est pas un fichier raster. Exportez d'abord ses hauteurs en GeoTIFF.</translation>
    </message>
    <message>
      <source>'{layer}' rises to {height}, which is above Mount Everest. Check {parameter} and the band's scale.</source>
      <translation>« {layer} » culmine à {height}, plus haut que l'Everest. Vérifiez {parameter} et le facteur d'échelle de la bande.</translation>
    </message>
    <message>
      <source>'{layer}' says that its heights are in '{unit}'. Check {parameter}.</source>
      <translation>« {layer} » indique que ses hauteurs sont en « {unit} ». Vérifiez {parameter}.</translation>
    </message>
    <message>
      <source>'{layer}' was removed during the run.</source>
      <translation>« {layer} » a été supprimée pendant l'exécution.</translation>
    </message>
    <message>
      <source>'{name}' and the coordinates beside it are no UTM reference</source>
      <translation>« {name} » et les coordonnées voisines ne forment pas une référence UTM</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as a date, such as 2026-07-01</source>
      <translation>« {name} » ne peut pas être lu comme une date, telle que 2026-07-01</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as a number, such as 1234.5</source>
      <translation>« {name} » ne peut pas être lu comme un nombre, tel que 1234,5</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as a number, such as 512345.6</source>
      <translation>« {name} » ne peut pas être lu comme un nombre, tel que 512345,6</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as a time, such as 2026-07-01T12:30:00Z</source>
      <translation>« {name} » ne peut pas être lu comme un horodatage, tel que 2026-07-01T12:30:00Z</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as an angle of this kind, such as 45.5 or 45°30'</source>
      <translation>« {name} » ne peut pas être lu comme un angle de ce type, tel que 45,5 ou 45°30'</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as an angle of this kind, such as {examples}</source>
      <translation>« {name} » ne peut pas être lu comme un angle de ce type, tel que {examples}</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as two coordinates, such as {examples}</source>
      <translation>« {name} » ne peut pas être lu comme deux coordonnées, telles que {examples}</translation>
    </message>
    <message>
      <source>'{name}' has a number that does not fit {parameter}</source>
      <translation>« {name} » contient un nombre qui ne correspond pas à {parameter}</translation>
    </message>
    <message>
      <source>'{name}' has a value like 1,500, and its comma was read as the decimal mark</source>
      <translation>« {name} » contient une valeur telle que 1,500, dont la virgule a été lue comme séparateur décimal</translation>
    </message>
    <message>
      <source>'{name}' has an O, which is east in German but west in Spanish, French, Portuguese and Italian; write E or W</source>
      <translation>« {name} » contient un O, qui désigne l'est en allemand, mais l'ouest en espagnol, français, portugais et italien ; écrivez E ou W</translation>
    </message>
    <message>
      <source>'{name}' has cells with both a minus and S or W, which were read as south or west.</source>
      <translation>« {name} » a des cellules contenant à la fois un signe moins et S ou W, qui ont été lues comme sud ou ouest.</translation>
    </message>
    <message>
      <source>'{name}' has decimal commas, so '{text}' can be read in two ways. Write {thousands} or {decimals}.</source>
      <translation>« {name} » utilise la virgule décimale : « {text} » peut donc se lire de deux façons. Écrivez {thousands} ou {decimals}.</translation>
    </message>
    <message>
      <source>'{name}' has no dates, and '{other}' has several days. To keep the days apart, set {parameter} to '{other}'.</source>
      <translation>« {name} » n'a pas de dates, et « {other} » contient plusieurs jours. Pour séparer les jours, réglez {parameter} sur « {other} ».</translation>
    </message>
    <message>
      <source>'{name}' has the day first in '{one}', but the month first in '{other}'. Correct the dates, or set {parameter} to leave out those that do not fit.</source>
      <translation>« {name} » a le jour en premier dans « {one} », mais le mois en premier dans « {other} ». Corrigez les dates, ou renseignez {parameter} pour écarter celles qui ne correspondent pas.</translation>
    </message>
    <message>
      <source>'{name}' has {count} different values, but all points were joined into one track. If they are separate tracks, set {parameter} to '{name}'.</source>
      <translation>« {name} » a {count} valeurs différentes, mais tous les points ont été réunis en une seule trace. S'il s'agit de traces distinctes, réglez {parameter} sur « {name} ».</translation>
    </message>
    <message>
      <source>'{name}' is empty</source>
      <translation>« {name} » est vide</translation>
    </message>
    <message>
      <source>'{name}' is in degrees, but the CRS is not</source>
      <translation>« {name} » est en degrés, mais pas le SCR</translation>
    </message>
    <message>
      <source>'{name}' is negative</source>
      <translation>« {name} » est négatif</translation>
    </message>
    <message>
      <source>'{name}' is not above zero</source>
      <translation>« {name} » n'est pas supérieur à zéro</translation>
    </message>
    <message>
      <source>'{name}' is not packed like the other coordinate, as in 0030N 00130W; zeros may be lost</source>
      <translation>« {name} » n'est pas au même format compact que l'autre coordonnée, comme dans 0030N 00130W ; des zéros manquent peut-être</translation>
    </message>
    <message>
      <source>'{name}' is too large for seconds since 1970, and was read as milliseconds</source>
      <translation>« {name} » est trop grand pour des secondes depuis 1970, et a été lu en millisecondes</translation>
    </message>
    <message>
      <source>'{name}' is too small or too large to calculate with</source>
      <translation>« {name} » est trop petit ou trop grand pour le calcul</translation>
    </message>
    <message>
      <source>'{name}' says '{unit}', but its numbers were read in another unit. Check {parameter}.</source>
      <translation>« {name} » indique « {unit} », mais ses nombres ont été lus dans une autre unité. Vérifiez {parameter}.</translation>
    </message>
    <message>
      <source>'{name}' says that its points are in EPSG:{code}. Choose that CRS.</source>
      <translation>« {name} » indique que ses points sont en EPSG:{code}. Choisissez ce SCR.</translation>
    </message>
    <message>
      <source>'{name}' stays text because of '{cell}' in line {line}.</source>
      <translation>« {name} » reste du texte à cause de « {cell} » à la ligne {line}.</translation>
    </message>
    <message>
      <source>'{name}' stays text because of '{cell}' in line {line}. If that stands for an empty cell, list it under Words for an empty cell (NULL_VALUES).</source>
      <translation>« {name} » reste du texte à cause de « {cell} » à la ligne {line}. Si cette valeur représente une cellule vide, ajoutez-la dans « Valeurs lues comme vides » (NULL_VALUES).</translation>
    </message>
    <message>
      <source>'{name}' stays text, since numbers like 1{mark}500 could be 1.5 or 1500.</source>
      <translation>« {name} » reste du texte, car un nombre comme 1{mark}500 peut valoir 1,5 ou 1500.</translation>
    </message>
    <message>
      <source>'{name}' was read as decimal degrees, though its title says '{unit}'.</source>
      <translation>« {name} » a été lu en degrés décimaux, bien que son titre indique « {unit} ».</translation>
    </message>
    <message>
      <source>'{name}' was read with the latitude first, as is the custom. If that is wrong, set the order.</source>
      <translation>« {name} » a été lu avec la latitude en premier, selon l'usage. Si c'est faux, indiquez l'ordre.</translation>
    </message>
    <message>
      <source>'{name}' was read with x first, as is the custom. If that is wrong, set the order.</source>
      <translation>« {name} » a été lu avec x en premier, selon l'usage. Si c'est faux, indiquez l'ordre.</translation>
    </message>
    <message>
      <source>'{output}' already holds the new result.</source>
      <translation>« {output} » contient déjà le nouveau résultat.</translation>
    </message>
    <message>
      <source>'{text}' can be read in two ways. Write {thousands} or {decimals}.</source>
      <translation>« {text} » peut se lire de deux façons. Écrivez {thousands} ou {decimals}.</translation>
    </message>
    <message>
      <source>'{text}' cannot be read as a bearing or a distance.</source>
      <translation>« {text} » ne peut être lu ni comme direction ni comme distance.</translation>
    </message>
    <message>
      <source>'{text}' cannot be read as a distance, such as 120.5 or 120.5 ft.</source>
      <translation>« {text} » ne peut pas être lu comme une distance, telle que 120,5 ou 120,5 m.</translation>
    </message>
    <message>
      <source>'{text}' cannot be read as a latitude and a longitude. Write it like 51.47N 0.46W, or like 51.47, -0.46.</source>
      <translation>« {text} » ne peut pas être lu comme une latitude et une longitude. Écrivez-le comme 51,47N 0,46W ou comme 51,47; -0,46.</translation>
    </message>
    <message>
      <source>'{text}' cannot be read as an angle of this kind. Write it like one of these: {examples}</source>
      <translation>« {text} » ne peut pas être lu comme un angle de ce type. Écrivez-le comme l'un de ceux-ci : {examples}</translation>
    </message>
    <message>
      <source>'{text}' cannot be read: O is east in German, but west in Spanish, French, Portuguese and Italian. Write E or W, or the whole word.</source>
      <translation>« {text} » ne peut pas être lu : O désigne l'est en allemand, mais l'ouest en espagnol, français, portugais et italien. Écrivez E ou W, ou le mot entier.</translation>
    </message>
    <message>
      <source>'{text}' contradicts the direction that its figures give.</source>
      <translation>« {text} » contredit la direction que donnent ses valeurs.</translation>
    </message>
    <message>
      <source>'{text}' could be in degrees or in gons. Write ° or gon.</source>
      <translation>« {text} » pourrait être en degrés ou en grades. Écrivez ° ou gon.</translation>
    </message>
    <message>
      <source>'{text}' counts from true north. Check {parameter}.</source>
      <translation>« {text} » se compte depuis le nord géographique. Vérifiez {parameter}.</translation>
    </message>
    <message>
      <source>'{text}' does not say which number is the latitude, and was read as {place}. Add N or S and E or W to be sure.</source>
      <translation>« {text} » ne dit pas quel nombre est la latitude, et a été lu comme {place}. Ajoutez N ou S et E ou W pour lever le doute.</translation>
    </message>
    <message>
      <source>'{text}' has both a minus and S or W, which was read as south or west.</source>
      <translation>« {text} » contient à la fois un signe moins et S ou W, ce qui a été lu comme sud ou ouest.</translation>
    </message>
    <message>
      <source>'{text}' has the zone {zone}, but zones run from 1 to 60.</source>
      <translation>« {text} » indique le fuseau {zone}, mais les fuseaux vont de 1 à 60.</translation>
    </message>
    <message>
      <source>'{text}' is a Maidenhead square of about {width} m by {height} m. Its centre was used.</source>
      <translation>« {text} » est un carré Maidenhead d'environ {width} m sur {height} m. Son centre a été utilisé.</translation>
    </message>
    <message>
      <source>'{text}' is an MGRS square of {side} m by {side} m on WGS 84. Its centre was used.</source>
      <translation>« {text} » est un carré MGRS de {side} m sur {side} m, sur WGS 84. Son centre a été utilisé.</translation>
    </message>
    <message>
      <source>'{text}' is no MGRS reference: its easting and northing need the same number of digits, usually five.</source>
      <translation>« {text} » n'est pas une référence MGRS : les coordonnées est et nord doivent avoir le même nombre de chiffres, en général cinq.</translation>
    </message>
    <message>
      <source>'{text}' is no MGRS reference: the band after a zone is a letter from C to X, without I and O.</source>
      <translation>« {text} » n'est pas une référence MGRS : la bande qui suit le fuseau est une lettre de C à X, sauf I et O.</translation>
    </message>
    <message>
      <source>'{text}' is no MGRS reference: the letters of a square in this zone are one of {columns}, then one of {rows}.</source>
      <translation>« {text} » n'est pas une référence MGRS : dans ce fuseau, un carré est désigné par une lettre parmi {columns}, puis une parmi {rows}.</translation>
    </message>
    <message>
      <source>'{text}' is no MGRS reference: the square {square} does not lie in the band {band}.</source>
      <translation>« {text} » n'est pas une référence MGRS : le carré {square} n'est pas dans la bande {band}.</translation>
    </message>
    <message>
      <source>'{text}' is no Maidenhead locator: it needs from two to six whole pairs.</source>
      <translation>« {text} » n'est pas un locator Maidenhead : il faut de deux à six paires complètes.</translation>
    </message>
    <message>
      <source>'{text}' is no Maidenhead locator: the letters of the pair {pair} must be from A to {last}.</source>
      <translation>« {text} » n'est pas un locator Maidenhead : les lettres de la paire {pair} doivent aller de A à {last}.</translation>
    </message>
    <message>
      <source>'{text}' is no UTM reference: its northing does not lie in the band {band}.</source>
      <translation>« {text} » n'est pas une référence UTM : sa coordonnée nord n'est pas dans la bande {band}.</translation>
    </message>
    <message>
      <source>'{text}' is no UTM reference: its northing lies beyond the grid.</source>
      <translation>« {text} » n'est pas une référence UTM : sa coordonnée nord sort du quadrillage.</translation>
    </message>
    <message>
      <source>'{text}' is no UTM reference: its zone needs a band from C to X without I and O, as in 32U, or a hemisphere, as in 32 north.</source>
      <translation>« {text} » n'est pas une référence UTM : le fuseau doit être suivi d'une bande de C à X, sauf I et O, comme dans 32U, ou d'un hémisphère, comme dans 32 north.</translation>
    </message>
    <message>
      <source>'{text}' is no UTM reference: the easting comes first, and has six digits.</source>
      <translation>« {text} » n'est pas une référence UTM : la coordonnée est vient en premier et compte six chiffres.</translation>
    </message>
    <message>
      <source>'{text}' is no exact bearing. Write one such as S 45°30' E.</source>
      <translation>« {text} » n'est pas une direction exacte. Écrivez par exemple S 45°30' E.</translation>
    </message>
    <message>
      <source>'{text}' is not a number. Write it like 1234.5, without a unit.</source>
      <translation>« {text} » n'est pas un nombre. Écrivez-le comme 1234,5, sans unité.</translation>
    </message>
    <message>
      <source>'{text}' may belong to a leg of its own, or only describe a place. Put 'thence' before a leg, and anything else in parentheses.</source>
      <translation>« {text} » peut appartenir à un côté distinct ou seulement décrire un lieu. Mettez « thence » devant un côté, et tout le reste entre parenthèses.</translation>
    </message>
    <message>
      <source>'{text}' was read as UTM on WGS 84, in the northern hemisphere.</source>
      <translation>« {text} » a été lu en UTM sur WGS 84, dans l'hémisphère nord.</translation>
    </message>
    <message>
      <source>'{text}' was read as UTM on WGS 84, in the southern hemisphere.</source>
      <translation>« {text} » a été lu en UTM sur WGS 84, dans l'hémisphère sud.</translation>
    </message>
    <message>
      <source>'{text}' was taken to be at {position}. If that is only its name, add its longitude: Astra 2E 28.2E.</source>
      <translation>« {text} » a été placé à {position}. Si ce n'est que son nom, ajoutez sa longitude : Astra 2E 28,2E.</translation>
    </message>
    <message>
      <source>'{x}' and '{y}' look like degrees, but the CRS is projected. Check the CRS.</source>
      <translation>« {x} » et « {y} » ressemblent à des degrés, mais le SCR est projeté. Vérifiez le SCR.</translation>
    </message>
    <message>
      <source>'{x}' and '{y}' say '{unit}', but were read in the unit of the CRS. Check the CRS.</source>
      <translation>« {x} » et « {y} » indiquent « {unit} », mais ont été lus dans l'unité du SCR. Vérifiez le SCR.</translation>
    </message>
    <message>
      <source>'{x}' and '{y}' were read as packed degrees. If they are seconds of arc, end their titles in 'sec'.</source>
      <translation>« {x} » et « {y} » ont été lus comme des degrés au format compact. S'il s'agit de secondes d'arc, terminez leurs titres par « sec ».</translation>
    </message>
    <message>
      <source>'{x}' and '{y}' were read as seconds of arc.</source>
      <translation>« {x} » et « {y} » ont été lus en secondes d'arc.</translation>
    </message>
    <message>
      <source>'{x}' sounds like degrees, but the CRS is projected. Check the CRS.</source>
      <translation>« {x} » évoque des degrés, mais le SCR est projeté. Vérifiez le SCR.</translation>
    </message>
    <message>
      <source>(-60 50, 60 50) crosses the Greenwich meridian at latitude 67.266734, not at 50.</source>
      <translation>(-60 50, 60 50) coupe le méridien de Greenwich à la latitude 67,266734, et non 50.</translation>
    </message>
    <message>
      <source>(0 0, 1 0) in pieces of 50 km gives three, of 50, 50 and 11.319 km.</source>
      <translation>(0 0, 1 0) en tronçons de 50 km en donne trois, de 50, 50 et 11,319 km.</translation>
    </message>
    <message>
      <source>(0 0, 1 0) with a point every 50 km gives four, at 0, 50, 100 and 111.319 km.</source>
      <translation>(0 0, 1 0) avec un point tous les 50 km en donne quatre, à 0, 50, 100 et 111,319 km.</translation>
    </message>
    <message>
      <source>(179.5 0) is within 112 km of (-179.5 0), across the antimeridian.</source>
      <translation>(179.5 0) est à moins de 112 km de (-179.5 0), à travers l'antiméridien.</translation>
    </message>
    <message>
      <source>(5.5 52) is 23767.724 m from the line (5 52, 6 51.4), on its left.</source>
      <translation>(5.5 52) est à 23767,724 m de la ligne (5 52, 6 51.4), sur sa gauche.</translation>
    </message>
    <message>
      <source>(the given declination of {angle}, and no model)</source>
      <translation>(déclinaison saisie de {angle}, sans modèle)</translation>
    </message>
    <message>
      <source>({x}, {y}) is not a place in {crs}.</source>
      <translation>({x}, {y}) n'est pas un lieu dans {crs}.</translation>
    </message>
    <message>
      <source>({x}, {y}) is not a place in {crs}. If it is in another CRS, give that one as the argument crs.</source>
      <translation>({x}, {y}) n'est pas un lieu dans {crs}. S'il est dans un autre SCR, indiquez celui-ci dans l'argument crs.</translation>
    </message>
    <message>
      <source>1 for the nearest target, if only the nearest are kept.</source>
      <translation>1 pour la cible la plus proche, si seules les plus proches sont conservées.</translation>
    </message>
    <message>
      <source>1 for the nearest target.</source>
      <translation>1 pour la cible la plus proche.</translation>
    </message>
    <message>
      <source>1 km when not set.</source>
      <translation>1 km par défaut.</translation>
    </message>
    <message>
      <source>1 row: {cause} (id: {ids}).</source>
      <translation>1 enregistrement : {cause} (identifiant : {ids}).</translation>
    </message>
    <message>
      <source>1, and counting on where a group has several equally good places.</source>
      <translation>1, puis les numéros suivants si un groupe a plusieurs lieux aussi bons.</translation>
    </message>
    <message>
      <source>1/f of the custom Earth model, or 0 for a sphere.</source>
      <translation>1/f du modèle terrestre personnalisé, ou 0 pour une sphère.</translation>
    </message>
    <message>
      <source>1000 km from (-117 33) at azimuth 90, the geodesic ends at (-106.335956 32.543517).</source>
      <translation>à 1000 km de (-117 33) selon l'azimut 90, la géodésique aboutit à (-106.335956 32.543517).</translation>
    </message>
    <message>
      <source>200 nautical miles around Iceland are one polygon, with its outline true to 370 m.</source>
      <translation>200 milles nautiques autour de l'Islande donnent un polygone, au contour exact à 370 m près.</translation>
    </message>
    <message>
      <source>A border, as drawn straight in the output's CRS, is nowhere further than this from the true one. A thousandth of the distance to the site when not set.</source>
      <translation>Une limite, tracée droite dans le SCR de sortie, ne s'écarte nulle part de la vraie de plus que cette valeur. Par défaut, un millième de la distance au site.</translation>
    </message>
    <message>
      <source>A centroid for each part</source>
      <translation>Un centroïde par partie</translation>
    </message>
    <message>
      <source>A curve has no call of its own. Put 'thence' before that curve.</source>
      <translation>Une courbe n'a pas de mention propre. Mettez « thence » devant cette courbe.</translation>
    </message>
    <message>
      <source>A curve needs two of radius, arc length, central angle and chord, within one circle.</source>
      <translation>Une courbe demande deux valeurs parmi le rayon, le développement, l'angle au centre et la corde, sans dépasser un cercle.</translation>
    </message>
    <message>
      <source>A direction finder takes them towards the target, and a navigator towards the stations.</source>
      <translation>Un radiogoniomètre relève la cible, tandis qu'un navigateur relève les stations.</translation>
    </message>
    <message>
      <source>A file, a database table or a temporary layer. It may not be one of the inputs.</source>
      <translation>Un fichier, une table de base de données ou une couche temporaire. La sortie ne doit pas être l'une des entrées.</translation>
    </message>
    <message>
      <source>A foot is taken as 0.3048 m, in chains and rods too. For US survey feet, choose them in {parameter}.</source>
      <translation>Le pied est pris égal à 0,3048 m, y compris dans les chaînes et les perches. Pour des pieds d'arpentage américains, choisissez-les dans {parameter}.</translation>
    </message>
    <message>
      <source>A geodesic is the shortest path: the great circle on a sphere. A rhumb line keeps one azimuth.</source>
      <translation>Une géodésique est le trajet le plus court : le grand cercle (orthodromie) sur une sphère. Une loxodromie garde un azimut constant.</translation>
    </message>
    <message>
      <source>A geometry is needed, such as $geometry.</source>
      <translation>Il faut une géométrie, telle que $geometry.</translation>
    </message>
    <message>
      <source>A line for each leg</source>
      <translation>Une ligne par tronçon</translation>
    </message>
    <message>
      <source>A line for each pair of neighbours.</source>
      <translation>Une ligne pour chaque paire de voisins.</translation>
    </message>
    <message>
      <source>A line for each track</source>
      <translation>Une ligne par trace</translation>
    </message>
    <message>
      <source>A line or a polygon is needed, such as $geometry in a layer of lines.</source>
      <translation>Il faut une ligne ou un polygone, comme $geometry dans une couche de lignes.</translation>
    </message>
    <message>
      <source>A link for each segment</source>
      <translation>Une liaison par segment</translation>
    </message>
    <message>
      <source>A longer one starts a new track.</source>
      <translation>Après une pause plus longue, une nouvelle trace commence.</translation>
    </message>
    <message>
      <source>A named table can be written only into a GeoPackage, a SQLite file or a database.</source>
      <translation>Une table nommée ne peut être écrite que dans un GeoPackage, un fichier SQLite ou une base de données.</translation>
    </message>
    <message>
      <source>A nearest point may lie about {length} further along or back on its edge, which is followed as drawn. The distance is not affected.</source>
      <translation>Le point le plus proche peut être décalé d'environ {length} le long de son arête, suivie telle que dessinée. La distance n'en est pas affectée.</translation>
    </message>
    <message>
      <source>A negative one goes backwards.</source>
      <translation>Une distance négative fait reculer.</translation>
    </message>
    <message>
      <source>A number of the reference features, which is summed.</source>
      <translation>Un nombre des entités de référence, dont la somme est calculée.</translation>
    </message>
    <message>
      <source>A page with a chart of ground, ray and Fresnel zone for the first 100 links.</source>
      <translation>Une page avec un graphique du sol, de la ligne de visée et de la zone de Fresnel pour les 100 premières liaisons.</translation>
    </message>
    <message>
      <source>A page with a chart of ground, ray and Fresnel zone.</source>
      <translation>Une page avec un graphique du sol, de la ligne de visée et de la zone de Fresnel.</translation>
    </message>
    <message>
      <source>A polygon for each position that has an ellipse, with the same fields.</source>
      <translation>Un polygone pour chaque position ayant une ellipse, avec les mêmes champs.</translation>
    </message>
    <message>
      <source>A raster of heights in any CRS, in the height units. A surface model adds trees and buildings.</source>
      <translation>Un raster de hauteurs dans n'importe quel SCR, dans les unités de hauteur. Un modèle de surface ajoute les arbres et les bâtiments.</translation>
    </message>
    <message>
      <source>A raster whose CRS and cells are used, instead of the next three settings.</source>
      <translation>Un raster dont le SCR et les cellules sont repris, à la place des trois paramètres suivants.</translation>
    </message>
    <message>
      <source>A single point is needed. For other geometries, use their centroid or start point.</source>
      <translation>Un point unique est requis. Pour les autres géométries, utilisez leur centroïde ou leur point de départ.</translation>
    </message>
    <message>
      <source>A table cannot be called '{table}'. Choose a name without |, that does not begin with gpkg_, rtree_ or sqlite_.</source>
      <translation>Une table ne peut pas s'appeler « {table} ». Choisissez un nom sans |, qui ne commence pas par gpkg_, rtree_ ou sqlite_.</translation>
    </message>
    <message>
      <source>A table or point layer of satellites, used instead of the single longitude.</source>
      <translation>Une table ou une couche de points de satellites, utilisée à la place de la longitude unique.</translation>
    </message>
    <message>
      <source>A target {height} above the ground is seen on {area}.</source>
      <translation>Une cible à {height} au-dessus du sol est visible sur {area}.</translation>
    </message>
    <message>
      <source>Above the ellipsoid, in the height units. Otherwise Z, otherwise 0.</source>
      <translation>Au-dessus de l'ellipsoïde, dans les unités de hauteur. Sinon Z, sinon 0.</translation>
    </message>
    <message>
      <source>Above the ellipsoid, to which distances are reduced from there.</source>
      <translation>Au-dessus de l'ellipsoïde. Elle sert à réduire les distances à l'ellipsoïde.</translation>
    </message>
    <message>
      <source>Above the ellipsoid. It is not used with a terrain.</source>
      <translation>Au-dessus de l'ellipsoïde. Elle n'est pas utilisée avec un MNT.</translation>
    </message>
    <message>
      <source>Above the ground.</source>
      <translation>Au-dessus du sol.</translation>
    </message>
    <message>
      <source>Add to the current selection</source>
      <translation>Ajouter à la sélection actuelle</translation>
    </message>
    <message>
      <source>Adds a point at the end, unless one is there.</source>
      <translation>Ajoute un point à la fin, sauf s'il y en a déjà un.</translation>
    </message>
    <message>
      <source>Adds only the vertices needed to keep the line, drawn straight in the output's CRS, within this distance of the true path. If a segment length is set too, both hold.</source>
      <translation>N'ajoute que les sommets nécessaires pour que la ligne, tracée droite dans le SCR de sortie, reste à moins de cette distance du trajet réel. Si une longueur de segment est aussi indiquée, les deux s'appliquent.</translation>
    </message>
    <message>
      <source>Adds sites along lines and outlines, at most this far apart.</source>
      <translation>Ajoute des sites le long des lignes et des contours, espacés au plus de cette distance.</translation>
    </message>
    <message>
      <source>Adds the distance along the meridian from a latitude, by default the equator, to each point.</source>
      <translation>Ajoute la distance le long du méridien depuis une latitude, par défaut l'équateur, jusqu'à chaque point.</translation>
    </message>
    <message>
      <source>Adds the length and azimuths of lines, and the perimeter and area of polygons.</source>
      <translation>Ajoute la longueur et les azimuts des lignes, ainsi que le périmètre et l'aire des polygones.</translation>
    </message>
    <message>
      <source>Adds vertices so that lines and polygon edges follow their true paths, and cuts them at the edge of the map. The original vertices are kept, Z and M are interpolated by distance, and a ring encloses its smaller side.</source>
      <translation>Ajoute des sommets pour que les lignes et les arêtes des polygones suivent leur trajet réel, et les coupe au bord de la carte. Les sommets d'origine sont conservés, Z et M sont interpolés selon la distance, et un anneau entoure la plus petite des deux surfaces qu'il délimite.</translation>
    </message>
    <message>
      <source>Adjustment</source>
      <translation>Compensation</translation>
    </message>
    <message>
      <source>Airports</source>
      <translation>Aéroports</translation>
    </message>
    <message>
      <source>All azimuths count from north at the start.</source>
      <translation>Tous les azimuts sont comptés depuis le nord du point de départ.</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Tous les fichiers</translation>
    </message>
    <message>
      <source>All legs as one line, or as a polygon if closed, with length, misclosure, precision and area.</source>
      <translation>Tous les côtés en une seule ligne, ou en un polygone si le cheminement est fermé, avec la longueur, l'écart de fermeture, la précision et l'aire.</translation>
    </message>
    <message>
      <source>All weights are 0, so there is no centre.</source>
      <translation>Tous les poids sont nuls, il n'y a donc pas de centre.</translation>
    </message>
    <message>
      <source>Allocation</source>
      <translation>Allocation</translation>
    </message>
    <message>
      <source>Along the input's path from its start; negative before the start.</source>
      <translation>Le long du trajet en entrée, depuis son départ ; négative en arrière de celui-ci.</translation>
    </message>
    <message>
      <source>Along the surface, in the distance units. With both fields, a row may leave one empty.</source>
      <translation>Le long de la surface, dans les unités de distance. Si les deux champs sont choisis, un enregistrement peut en laisser un vide.</translation>
    </message>
    <message>
      <source>Along the surface. A negative distance shrinks polygons.</source>
      <translation>Le long de la surface. Une distance négative rétrécit les polygones.</translation>
    </message>
    <message>
      <source>An antenna on the ground has no free Fresnel zone, however high the other one is.</source>
      <translation>Une antenne posée au sol n'a jamais de zone de Fresnel dégagée, quelle que soit la hauteur de l'autre.</translation>
    </message>
    <message>
      <source>An orbit radius of {radius:.0f} m is not outside the body, whose radius is {body:.0f} m. Give the distance from the body's centre, in metres.</source>
      <translation>Une orbite de {radius:.0f} m de rayon n'est pas à l'extérieur de l'astre, dont le rayon est de {body:.0f} m. Indiquez la distance depuis le centre de l'astre, en mètres.</translation>
    </message>
    <message>
      <source>Andoyer-Lambert approximation</source>
      <translation>Approximation d'Andoyer-Lambert</translation>
    </message>
    <message>
      <source>Andrews</source>
      <translation>Andrews</translation>
    </message>
    <message>
      <source>Apparent elevation</source>
      <translation>Élévation apparente</translation>
    </message>
    <message>
      <source>Arc</source>
      <translation>Arc</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Aire</translation>
    </message>
    <message>
      <source>As adjusted, from the same north and meridian as those given.</source>
      <translation>Après compensation, par rapport au même nord et au même méridien que les azimuts saisis.</translation>
    </message>
    <message>
      <source>As it was written, with any radius.</source>
      <translation>Telle qu'elle a été écrite, avec le rayon éventuel.</translation>
    </message>
    <message>
      <source>As it was written.</source>
      <translation>Tel qu'il a été écrit.</translation>
    </message>
    <message>
      <source>As last time, in the advanced parameters: {units}.</source>
      <translation>Comme la dernière fois, dans les paramètres avancés : {units}.</translation>
    </message>
    <message>
      <source>At the fix, from 0 to below half a circle.</source>
      <translation>À la position calculée, de 0 à un demi-tour exclu.</translation>
    </message>
    <message>
      <source>At the known end, towards the computed one.</source>
      <translation>À l'arrivée connue, vers l'arrivée calculée.</translation>
    </message>
    <message>
      <source>At the start of the leg.</source>
      <translation>Au début du tronçon.</translation>
    </message>
    <message>
      <source>At the start towards the end, clockwise from north. NULL if they coincide.</source>
      <translation>Au départ vers l'arrivée, dans le sens horaire depuis le nord. NULL s'ils coïncident.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatique</translation>
    </message>
    <message>
      <source>Automatic takes them for seconds, or beside a date field for a time of day such as 1230.</source>
      <translation>Automatique les prend pour des secondes ou, à côté d'un champ de date, pour une heure telle que 1230.</translation>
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
      <translation>Erreur d'azimut</translation>
    </message>
    <message>
      <source>Azimuth field</source>
      <translation>Champ de l'azimut</translation>
    </message>
    <message>
      <source>Azimuth of the major axis</source>
      <translation>Azimut du grand axe</translation>
    </message>
    <message>
      <source>Azimuth of the misclosure</source>
      <translation>Azimut de l'écart de fermeture</translation>
    </message>
    <message>
      <source>Azimuth units</source>
      <translation>Unités d'azimut</translation>
    </message>
    <message>
      <source>Azimuth units: {unit}. North: {north}.</source>
      <translation>Unités d'azimut : {unit}. Nord : {north}.</translation>
    </message>
    <message>
      <source>Azimuth: {angle} from true north.</source>
      <translation>Azimut : {angle} par rapport au nord vrai.</translation>
    </message>
    <message>
      <source>Azimuths are NULL where {cause}, as at {place}.</source>
      <translation>Les azimuts sont NULL là où {cause}, comme en {place}.</translation>
    </message>
    <message>
      <source>Azimuths count from</source>
      <translation>Origine des azimuts</translation>
    </message>
    <message>
      <source>Back azimuth</source>
      <translation>Azimut inverse</translation>
    </message>
    <message>
      <source>Back horizon</source>
      <translation>Horizon inverse</translation>
    </message>
    <message>
      <source>Back tilt</source>
      <translation>Angle de site inverse</translation>
    </message>
    <message>
      <source>Beam azimuth</source>
      <translation>Azimut du faisceau</translation>
    </message>
    <message>
      <source>Beam width</source>
      <translation>Ouverture du faisceau</translation>
    </message>
    <message>
      <source>Bearing intersections</source>
      <translation>Intersections de relèvements</translation>
    </message>
    <message>
      <source>Bearings</source>
      <translation>Relèvements</translation>
    </message>
    <message>
      <source>Bearings were taken from</source>
      <translation>Relèvements pris depuis</translation>
    </message>
    <message>
      <source>Bearings: from the unknown place towards each station.</source>
      <translation>Relèvements : du point inconnu vers chaque station.</translation>
    </message>
    <message>
      <source>Below the horizon</source>
      <translation>Sous l'horizon</translation>
    </message>
    <message>
      <source>Between neighbours. The limit is included.</source>
      <translation>Entre voisins. La limite est incluse.</translation>
    </message>
    <message>
      <source>Between the two paths, from 0 to 90 degrees.</source>
      <translation>Entre les deux trajets, de 0 à 90 degrés.</translation>
    </message>
    <message>
      <source>Blocked</source>
      <translation>Obstruée</translation>
    </message>
    <message>
      <source>Blocked: the ground rises {height} above the line of {length}, at {distance} from the start.</source>
      <translation>Obstruée : le sol dépasse de {height} la ligne de visée, longue de {length}, à {distance} du départ.</translation>
    </message>
    <message>
      <source>Both layers are the same, so a feature is not its own neighbour.</source>
      <translation>Les deux couches sont identiques ; une entité n'est donc pas sa propre voisine.</translation>
    </message>
    <message>
      <source>Both layers are the same, so lines also meet themselves, and pairs are found twice. To avoid that, leave {parameter} empty.</source>
      <translation>Les deux couches sont identiques : les lignes se rencontrent donc aussi elles-mêmes, et chaque paire est trouvée deux fois. Pour l'éviter, laissez {parameter} vide.</translation>
    </message>
    <message>
      <source>Buffered</source>
      <translation>Tampons</translation>
    </message>
    <message>
      <source>Buffers lie on the surface, so the input's Z and M are dropped.</source>
      <translation>Les tampons sont tracés sur la surface ; les valeurs Z et M de l'entrée sont donc supprimées.</translation>
    </message>
    <message>
      <source>By a magnetic model. NULL for a date that none covers, and near the magnetic poles.</source>
      <translation>D'après un modèle magnétique. NULL pour une date qu'aucun modèle ne couvre, et près des pôles magnétiques.</translation>
    </message>
    <message>
      <source>CRS of the coordinates</source>
      <translation>SCR des coordonnées</translation>
    </message>
    <message>
      <source>Call {number} of the deed, '{text}'</source>
      <translation>Mention {number} de l'acte, « {text} »</translation>
    </message>
    <message>
      <source>Cancelled. No result was kept.</source>
      <translation>Annulé. Aucun résultat n'a été conservé.</translation>
    </message>
    <message>
      <source>Cell size, in the units of the raster's CRS</source>
      <translation>Taille de cellule, dans les unités du SCR du raster</translation>
    </message>
    <message>
      <source>Cell value</source>
      <translation>Valeur des cellules</translation>
    </message>
    <message>
      <source>Cells that are further away are no-data.</source>
      <translation>Les cellules plus éloignées valent NoData.</translation>
    </message>
    <message>
      <source>Cells without a value are water at the water level, or else at 0.</source>
      <translation>Les cellules sans valeur sont de l'eau, au niveau de l'eau indiqué ou, à défaut, à 0.</translation>
    </message>
    <message>
      <source>Cells without a value are water at {level}.</source>
      <translation>Les cellules sans valeur sont de l'eau au niveau {level}.</translation>
    </message>
    <message>
      <source>Cells: {cells}.</source>
      <translation>Cellules : {cells}.</translation>
    </message>
    <message>
      <source>Cells: {cells}. Median lines: {lines}.</source>
      <translation>Cellules : {cells}. Lignes médianes : {lines}.</translation>
    </message>
    <message>
      <source>Centre</source>
      <translation>Centre</translation>
    </message>
    <message>
      <source>Centre latitude</source>
      <translation>Latitude du centre</translation>
    </message>
    <message>
      <source>Centre longitude</source>
      <translation>Longitude du centre</translation>
    </message>
    <message>
      <source>Centres</source>
      <translation>Centres</translation>
    </message>
    <message>
      <source>Centres found: {count}.</source>
      <translation>Centres trouvés : {count}.</translation>
    </message>
    <message>
      <source>Centroids</source>
      <translation>Centroïdes</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Dégagée</translation>
    </message>
    <message>
      <source>Clear all</source>
      <translation>Tout effacer</translation>
    </message>
    <message>
      <source>Clear: the line of {length} stays at least {height} above the ground.</source>
      <translation>Dégagée : la ligne de visée, longue de {length}, reste à au moins {height} au-dessus du sol.</translation>
    </message>
    <message>
      <source>Clearance</source>
      <translation>Dégagement</translation>
    </message>
    <message>
      <source>Click it on the map, or type it: 51.47N 0.46W, or x,y [CRS] such as -0.46,51.47 [EPSG:4326].</source>
      <translation>Cliquez sur la carte ou saisissez-le : 51,47N 0,46W, ou x,y [SCR] comme -0.46,51.47 [EPSG:4326].</translation>
    </message>
    <message>
      <source>Click on the map. Backspace takes a point back, Esc clears, and a right click ends.</source>
      <translation>Cliquez sur la carte. Retour arrière retire un point, Échap efface tout et un clic droit termine.</translation>
    </message>
    <message>
      <source>Clockwise from north.</source>
      <translation>Dans le sens horaire depuis le nord.</translation>
    </message>
    <message>
      <source>Clockwise from north. Numbers, or text such as N 45°30' E.</source>
      <translation>Dans le sens horaire depuis le nord. Des nombres, ou un texte tel que N 45°30' E.</translation>
    </message>
    <message>
      <source>Cluster</source>
      <translation>Cluster</translation>
    </message>
    <message>
      <source>Cluster size</source>
      <translation>Taille du cluster</translation>
    </message>
    <message>
      <source>Clusters</source>
      <translation>Clusters</translation>
    </message>
    <message>
      <source>Clusters by true distance</source>
      <translation>Clusters par distance réelle</translation>
    </message>
    <message>
      <source>Clusters then hold only core points.</source>
      <translation>Les clusters ne contiennent alors que des points centraux.</translation>
    </message>
    <message>
      <source>Clusters: {clusters}. Points in them: {members} of {total}.</source>
      <translation>Clusters : {clusters}. Points qu'ils contiennent : {members} sur {total}.</translation>
    </message>
    <message>
      <source>Compass (Bowditch) rule</source>
      <translation>Proportionnelle (Bowditch)</translation>
    </message>
    <message>
      <source>Compass azimuth</source>
      <translation>Azimut magnétique</translation>
    </message>
    <message>
      <source>Confidence (%)</source>
      <translation>Niveau de confiance (%)</translation>
    </message>
    <message>
      <source>Confidence ellipses</source>
      <translation>Ellipses de confiance</translation>
    </message>
    <message>
      <source>Coordinate file</source>
      <translation>Fichier de coordonnées</translation>
    </message>
    <message>
      <source>Coordinate files</source>
      <translation>Fichiers de coordonnées</translation>
    </message>
    <message>
      <source>Coordinates cannot run on past the edge of this projection, so lines are cut there.</source>
      <translation>Les coordonnées ne peuvent pas se poursuivre au-delà du bord de cette projection ; les lignes y sont donc coupées.</translation>
    </message>
    <message>
      <source>Coordinates like 1.500 were read with a decimal point, but it may separate thousands in this file.</source>
      <translation>Les coordonnées telles que 1.500 ont été lues avec un point décimal, mais ce point sépare peut-être les milliers dans ce fichier.</translation>
    </message>
    <message>
      <source>Coordinates like 1{mark}500 were read as 1500: the mark may separate thousands, as it does in the other coordinate.</source>
      <translation>Les coordonnées comme 1{mark}500 ont été lues comme 1500 : le signe peut séparer les milliers, comme dans l'autre coordonnée.</translation>
    </message>
    <message>
      <source>Coordinates such as 4038N were read as packed degrees and minutes: 40°38'N.</source>
      <translation>Les coordonnées comme 4038N ont été lues en degrés et minutes au format compact : 40°38'N.</translation>
    </message>
    <message>
      <source>Copies the features that lie within a true distance of another layer, or of one place. The distance runs along the surface, between the nearest points of two features.</source>
      <translation>Copie les entités situées à moins d'une distance réelle donnée d'une autre couche, ou d'un lieu. La distance suit la surface, entre les points les plus proches de deux entités.</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Copier</translation>
    </message>
    <message>
      <source>Could not read '{file}': {reason}</source>
      <translation>Impossible de lire « {file} » : {reason}</translation>
    </message>
    <message>
      <source>Could not read '{layer}': {reason}</source>
      <translation>Impossible de lire « {layer} » : {reason}</translation>
    </message>
    <message>
      <source>Could not write '{output}': {reason}</source>
      <translation>Impossible d'écrire « {output} » : {reason}</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <source>Count within true distance</source>
      <translation>Compter dans une distance réelle</translation>
    </message>
    <message>
      <source>Counted</source>
      <translation>Comptage</translation>
    </message>
    <message>
      <source>Counts the features of another layer within a true distance of each feature, and can sum one of their fields. The distance runs along the surface, between the nearest points of two features.</source>
      <translation>Compte les entités d'une autre couche à moins d'une distance réelle donnée de chaque entité, et peut additionner un de leurs champs. La distance suit la surface, entre les points les plus proches de deux entités.</translation>
    </message>
    <message>
      <source>Course</source>
      <translation>Route</translation>
    </message>
    <message>
      <source>Coverage</source>
      <translation>Couverture</translation>
    </message>
    <message>
      <source>Create a new selection</source>
      <translation>Créer une nouvelle sélection</translation>
    </message>
    <message>
      <source>Crossing angle</source>
      <translation>Angle de croisement</translation>
    </message>
    <message>
      <source>Custom</source>
      <translation>Personnalisé</translation>
    </message>
    <message>
      <source>Custom inverse flattening</source>
      <translation>Inverse de l'aplatissement personnalisé</translation>
    </message>
    <message>
      <source>Custom semi-major axis (m)</source>
      <translation>Demi-grand axe personnalisé (m)</translation>
    </message>
    <message>
      <source>Cut at the map edge</source>
      <translation>Couper au bord de la carte</translation>
    </message>
    <message>
      <source>Cut lines by true distance</source>
      <translation>Couper des lignes selon la distance réelle</translation>
    </message>
    <message>
      <source>Cuts lines into pieces of a true length or into equal parts, or takes the stretch between two distances. The count runs on from one part of a feature to the next, and Z and M are interpolated.</source>
      <translation>Coupe des lignes en tronçons d'une longueur réelle ou en parts égales, ou prend la portion entre deux distances. Le compte se poursuit d'une partie de l'entité à la suivante, et Z et M sont interpolés.</translation>
    </message>
    <message>
      <source>DBSCAN, cluster, clustering, group, density, hotspot, noise, outlier, proximity, kilometer</source>
      <translation>DBSCAN, cluster, partitionnement, groupe, densité, point chaud, bruit, aberrant, proximité, kilomètre</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Date</translation>
    </message>
    <message>
      <source>Date field</source>
      <translation>Champ de date</translation>
    </message>
    <message>
      <source>Date-times, text such as 2026-07-01T12:30:00Z or 1/7/2026 12:30, or seconds since 1970. Without it, the points keep their order.</source>
      <translation>Des dates-heures, un texte tel que 2026-07-01T12:30:00Z ou 1/7/2026 12:30, ou des secondes depuis 1970. À défaut, les points gardent leur ordre.</translation>
    </message>
    <message>
      <source>Dates such as '{example}' are read as day, month and year.</source>
      <translation>Les dates comme « {example} » sont lues dans l'ordre jour, mois, année.</translation>
    </message>
    <message>
      <source>Dates such as '{example}' are read as month, day and year.</source>
      <translation>Les dates comme « {example} » sont lues dans l'ordre mois, jour, année.</translation>
    </message>
    <message>
      <source>Datum shift from {source} to {target}, as the project chose: {operation}.</source>
      <translation>Changement de datum de {source} vers {target}, selon le choix du projet : {operation}.</translation>
    </message>
    <message>
      <source>Datum shift from {source} to {target}: {operation}.</source>
      <translation>Changement de datum de {source} vers {target} : {operation}.</translation>
    </message>
    <message>
      <source>Day first</source>
      <translation>Jour en premier</translation>
    </message>
    <message>
      <source>Days, as in a spreadsheet</source>
      <translation>Jours, comme dans un tableur</translation>
    </message>
    <message>
      <source>Declination (degrees east)</source>
      <translation>Déclinaison (degrés est)</translation>
    </message>
    <message>
      <source>Deed</source>
      <translation>Acte</translation>
    </message>
    <message>
      <source>Degrees</source>
      <translation>Degrés</translation>
    </message>
    <message>
      <source>Degrees clockwise from true north. NULL with the satellite straight overhead.</source>
      <translation>Degrés dans le sens horaire depuis le nord vrai. NULL si le satellite est au zénith.</translation>
    </message>
    <message>
      <source>Degrees east of Greenwich.</source>
      <translation>Degrés à l'est de Greenwich.</translation>
    </message>
    <message>
      <source>Degrees from text: decimal, with minutes and seconds, with a hemisphere, or a quadrant bearing.</source>
      <translation>Les degrés lus dans un texte : décimaux, avec minutes et secondes, avec un hémisphère, ou relèvement par quadrant.</translation>
    </message>
    <message>
      <source>Degrees in a geographic CRS. When not set, the longer side has 1,000 cells.</source>
      <translation>En degrés dans un SCR géographique. Par défaut, le plus grand côté compte 1000 cellules.</translation>
    </message>
    <message>
      <source>Degrees north of the equator.</source>
      <translation>Degrés au nord de l'équateur.</translation>
    </message>
    <message>
      <source>Degrees, separated by semicolons.</source>
      <translation>Degrés, séparés par des points-virgules.</translation>
    </message>
    <message>
      <source>Delay</source>
      <translation>Temps de propagation</translation>
    </message>
    <message>
      <source>Densified</source>
      <translation>Densifié</translation>
    </message>
    <message>
      <source>Densify along geodesics</source>
      <translation>Densifier le long des géodésiques</translation>
    </message>
    <message>
      <source>Destination latitude</source>
      <translation>Latitude de destination</translation>
    </message>
    <message>
      <source>Destination longitude</source>
      <translation>Longitude de destination</translation>
    </message>
    <message>
      <source>Destination points</source>
      <translation>Points de destination</translation>
    </message>
    <message>
      <source>Destinations</source>
      <translation>Destinations</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Direction</translation>
    </message>
    <message>
      <source>Dish</source>
      <translation>Parabole</translation>
    </message>
    <message>
      <source>Dish offset (°)</source>
      <translation>Angle d'offset de la parabole (°)</translation>
    </message>
    <message>
      <source>Dish tilt</source>
      <translation>Inclinaison de la parabole</translation>
    </message>
    <message>
      <source>Dissolve</source>
      <translation>Regrouper</translation>
    </message>
    <message>
      <source>Distance</source>
      <translation>Distance</translation>
    </message>
    <message>
      <source>Distance along</source>
      <translation>Abscisse curviligne</translation>
    </message>
    <message>
      <source>Distance along input</source>
      <translation>Distance sur le trajet en entrée</translation>
    </message>
    <message>
      <source>Distance along other</source>
      <translation>Distance sur l'autre trajet</translation>
    </message>
    <message>
      <source>Distance and azimuth matrix</source>
      <translation>Matrice de distances et d'azimuts</translation>
    </message>
    <message>
      <source>Distance and direction</source>
      <translation>Distance et direction</translation>
    </message>
    <message>
      <source>Distance field</source>
      <translation>Champ de la distance</translation>
    </message>
    <message>
      <source>Distance matrix</source>
      <translation>Matrice de distances</translation>
    </message>
    <message>
      <source>Distance raster</source>
      <translation>Raster de distance</translation>
    </message>
    <message>
      <source>Distance to go</source>
      <translation>Distance restante</translation>
    </message>
    <message>
      <source>Distance units</source>
      <translation>Unités de distance</translation>
    </message>
    <message>
      <source>Distances are on the ground at {height}, and are multiplied by {factor} to lie on the ellipsoid.</source>
      <translation>Les distances sont mesurées au sol à une hauteur de {height}, et multipliées par {factor} pour être réduites à l'ellipsoïde.</translation>
    </message>
    <message>
      <source>Draw lines</source>
      <translation>Tracer les lignes</translation>
    </message>
    <message>
      <source>Draws lines instead of polygons.</source>
      <translation>Trace des lignes au lieu de polygones.</translation>
    </message>
    <message>
      <source>Draws the area within a true distance of each point, as a circle or a sector. Rings may cross the antimeridian and hold one pole or both.</source>
      <translation>Trace la zone située en deçà d'une distance réelle de chaque point, sous forme de cercle ou de secteur. Les cercles peuvent franchir l'antiméridien et contenir un pôle ou les deux.</translation>
    </message>
    <message>
      <source>Draws the area within a true distance of points, lines or polygons, in any CRS. A negative distance shrinks polygons. Buffers may cross the antimeridian and the poles.</source>
      <translation>Trace la zone située en deçà d'une distance réelle de points, de lignes ou de polygones, dans n'importe quel SCR. Une distance négative rétrécit les polygones. Les tampons peuvent franchir l'antiméridien et les pôles.</translation>
    </message>
    <message>
      <source>Draws the areas from which a geostationary satellite stands above given elevations. It measures on WGS 84 and draws in EPSG:4326, unless you choose otherwise.</source>
      <translation>Trace les zones d'où un satellite géostationnaire dépasse des élévations données. L'outil mesure sur WGS 84 et trace en EPSG:4326, sauf autre choix.</translation>
    </message>
    <message>
      <source>Draws the true path between the two places that each row of a table names. The places are looked up in a point layer, and the lines are in that layer's CRS.</source>
      <translation>Trace le trajet réel entre les deux lieux que nomme chaque enregistrement d'une table. Les lieux sont cherchés dans une couche de points, et les lignes sont dans le SCR de cette couche.</translation>
    </message>
    <message>
      <source>Draws the true path between the two positions in each row of a table. The start is in two fields, or else is the row's point.</source>
      <translation>Trace le trajet réel entre les deux positions de chaque enregistrement d'une table. Le départ est lu dans deux champs ou, à défaut, est le point de l'enregistrement.</translation>
    </message>
    <message>
      <source>Duration</source>
      <translation>Durée</translation>
    </message>
    <message>
      <source>Each bearing as a line and each range as an arc. It has the station's fields, then group_id, residual (observed minus fitted), weight, kind and outlier.</source>
      <translation>Chaque relèvement sous forme de ligne et chaque distance sous forme d'arc, avec les champs de la station, puis group_id, residual (valeur observée moins valeur ajustée), weight, kind et outlier.</translation>
    </message>
    <message>
      <source>Each feature stands for the geodesic through its first and last vertex. A pair gives two points.</source>
      <translation>Chaque entité représente la géodésique passant par son premier et son dernier sommet. Une paire donne deux points.</translation>
    </message>
    <message>
      <source>Each line runs from its first vertex to its last.</source>
      <translation>Chaque ligne va de son premier sommet au dernier.</translation>
    </message>
    <message>
      <source>Each member of a multipoint counts as a point. A line or a polygon counts by its centroid.</source>
      <translation>Chaque élément d'un multipoint compte comme un point. Une ligne ou un polygone est représenté par son centroïde.</translation>
    </message>
    <message>
      <source>Each of its values gets a centre. Without it, all features are one group.</source>
      <translation>Chacune de ses valeurs donne un centre. À défaut, toutes les entités forment un seul groupe.</translation>
    </message>
    <message>
      <source>Each polygon was shrunk before all were dissolved, so gaps open between neighbours. To shrink only their common outline, dissolve the layer first.</source>
      <translation>Chaque polygone a été rétréci avant le regroupement, d'où des vides entre voisins. Pour ne rétrécir que leur contour commun, regroupez d'abord la couche.</translation>
    </message>
    <message>
      <source>Each segment is a link of its own. Inner vertices carry masts of the end height.</source>
      <translation>Chaque segment est une liaison distincte. Les sommets intermédiaires portent des mâts de la hauteur à l'arrivée.</translation>
    </message>
    <message>
      <source>Each site's highest</source>
      <translation>Le satellite le plus haut de chaque site</translation>
    </message>
    <message>
      <source>Each station</source>
      <translation>Chaque station</translation>
    </message>
    <message>
      <source>Earth model</source>
      <translation>Modèle terrestre</translation>
    </message>
    <message>
      <source>Edges</source>
      <translation>Arêtes</translation>
    </message>
    <message>
      <source>Either bearing or range.</source>
      <translation>'bearing' (relèvement) ou 'range' (distance).</translation>
    </message>
    <message>
      <source>El</source>
      <translation>Él</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Élévation</translation>
    </message>
    <message>
      <source>Elevation: {angle}.</source>
      <translation>Élévation : {angle}.</translation>
    </message>
    <message>
      <source>Elevations (°)</source>
      <translation>Élévations (°)</translation>
    </message>
    <message>
      <source>Ellipses instead of points</source>
      <translation>Ellipses au lieu de points</translation>
    </message>
    <message>
      <source>Ellipsoid: {name} (a = {a:.12g} m, 1/f = {inverse_flattening:.12g})</source>
      <translation>Ellipsoïde : {name} (a = {a:.12g} m, 1/f = {inverse_flattening:.12g})</translation>
    </message>
    <message>
      <source>Ellipsoid: {name}.</source>
      <translation>Ellipsoïde : {name}.</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Encodage</translation>
    </message>
    <message>
      <source>Encoding: {encoding}. Separator: {separator}.</source>
      <translation>Encodage : {encoding}. Séparateur : {separator}.</translation>
    </message>
    <message>
      <source>End</source>
      <translation>Arrivée</translation>
    </message>
    <message>
      <source>End distance</source>
      <translation>Distance de fin</translation>
    </message>
    <message>
      <source>End height</source>
      <translation>Hauteur à l'arrivée</translation>
    </message>
    <message>
      <source>End height field</source>
      <translation>Champ de la hauteur à l'arrivée</translation>
    </message>
    <message>
      <source>End latitude</source>
      <translation>Latitude de l'extrémité</translation>
    </message>
    <message>
      <source>End longitude</source>
      <translation>Longitude de l'extrémité</translation>
    </message>
    <message>
      <source>End name field</source>
      <translation>Champ du nom d'arrivée</translation>
    </message>
    <message>
      <source>End x</source>
      <translation>x d'arrivée</translation>
    </message>
    <message>
      <source>End x field</source>
      <translation>Champ x d'arrivée</translation>
    </message>
    <message>
      <source>End y</source>
      <translation>y d'arrivée</translation>
    </message>
    <message>
      <source>End y field</source>
      <translation>Champ y d'arrivée</translation>
    </message>
    <message>
      <source>Equal parts</source>
      <translation>Parts égales</translation>
    </message>
    <message>
      <source>Estimator</source>
      <translation>Estimateur</translation>
    </message>
    <message>
      <source>Every pair</source>
      <translation>Toutes les paires</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>Exemple</translation>
    </message>
    <message>
      <source>Example models</source>
      <translation>Modèles d'exemple</translation>
    </message>
    <message>
      <source>Example: {example}</source>
      <translation>Exemple : {example}</translation>
    </message>
    <message>
      <source>Extend to whole geodesics</source>
      <translation>Prolonger en géodésiques entières</translation>
    </message>
    <message>
      <source>Extent</source>
      <translation>Emprise</translation>
    </message>
    <message>
      <source>Extract within true distance</source>
      <translation>Extraire dans une distance réelle</translation>
    </message>
    <message>
      <source>Features whose nearest outline is a border between two targets: {count}. For the distance to their outer edge, such as a coast, dissolve the targets first.</source>
      <translation>Entités dont le contour le plus proche est une limite entre deux cibles : {count}. Pour obtenir la distance à leur bord extérieur, tel qu'une côte, regroupez d'abord les cibles.</translation>
    </message>
    <message>
      <source>Features whose nearest point is an end of the line: {count}. For their cross-track distance, extend the line first.</source>
      <translation>Entités dont le point le plus proche est une extrémité de la ligne : {count}. Pour obtenir leur écart latéral, prolongez d'abord la ligne.</translation>
    </message>
    <message>
      <source>Features with any within the distance: {near} of {total}. The highest count is {most}.</source>
      <translation>Entités qui en ont au moins une dans la distance : {near} sur {total}. Le nombre le plus élevé est {most}.</translation>
    </message>
    <message>
      <source>Features with the same value share one cell. Without it, each has its own.</source>
      <translation>Les entités de même valeur partagent une cellule. Sans lui, chacune a la sienne.</translation>
    </message>
    <message>
      <source>Features within the distance: {near} of {total}.</source>
      <translation>Entités dans la distance : {near} sur {total}.</translation>
    </message>
    <message>
      <source>Features without a neighbour: {count}.</source>
      <translation>Entités sans voisin : {count}.</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Pieds</translation>
    </message>
    <message>
      <source>Fields to copy</source>
      <translation>Champs à copier</translation>
    </message>
    <message>
      <source>Finds each feature's centre of mass as it lies on the ellipsoid, and brings that up to the surface. It is that of the area, or else of the lines, or else of the points, and may lie outside the feature.</source>
      <translation>Calcule le centre de gravité de chaque entité posée sur l'ellipsoïde, puis le ramène à la surface. C'est celui des polygones, sinon des lignes, sinon des points ; il peut se trouver hors de l'entité.</translation>
    </message>
    <message>
      <source>Finds from where a place can be seen, and counts the observers that see each cell of a terrain. It works in any CRS, degrees too, and allows for the Earth's curvature and for refraction.</source>
      <translation>Détermine d'où un lieu est visible, et compte les observateurs qui voient chaque cellule d'un MNT. Fonctionne dans tout SCR, même en degrés, et tient compte de la courbure de la Terre et de la réfraction.</translation>
    </message>
    <message>
      <source>Finds the centre of each group of points, by true distances. The mean has the least weighted sum of squared distances, and the median the least sum of distances, so that outliers move it less.</source>
      <translation>Calcule le centre de chaque groupe de points d'après les distances réelles. Le centre moyen minimise la somme pondérée des carrés des distances ; le centre médian minimise la somme des distances, et est donc moins sensible aux points aberrants.</translation>
    </message>
    <message>
      <source>Finds the distance and azimuths from each point to each target, or to the truly nearest ones. The distance limit and the sector apply before the nearest are chosen, and ties go to the earlier target.</source>
      <translation>Calcule la distance et les azimuts de chaque point vers chaque cible, ou vers les cibles réellement les plus proches. La distance maximale et le secteur s'appliquent avant le choix des plus proches ; en cas d'égalité, la cible qui vient en premier l'emporte.</translation>
    </message>
    <message>
      <source>Finds the nearest points, lines or polygons to each feature, along the surface, and copies their fields. The distance is 0 where two features touch or one is inside the other, and ties go to the earlier target.</source>
      <translation>Trouve les points, lignes ou polygones les plus proches de chaque entité, le long de la surface, et copie leurs champs. La distance est 0 si deux entités se touchent ou si l'une est dans l'autre, et à égalité la première cible l'emporte.</translation>
    </message>
    <message>
      <source>Finds the place that best fits each group's bearings and ranges, with its confidence ellipse. Bearings may be taken at the stations, or from the unknown place towards landmarks. Two equally good places, as from two ranges, give two rows. A group that fixes no place gets a row without one, and the log says why.</source>
      <translation>Calcule la position qui s'ajuste le mieux aux relèvements et aux distances de chaque groupe, avec son ellipse de confiance. Les relèvements peuvent être pris depuis les stations, ou depuis le point inconnu vers des amers. Deux solutions équivalentes, comme avec deux distances, donnent deux enregistrements. Un groupe sans solution donne un enregistrement sans position, et le journal en indique la raison.</translation>
    </message>
    <message>
      <source>Finds where lines meet on the ellipsoid, taking each segment as a geodesic. A meeting at a vertex is reported once, and a shared stretch gives its two ends.</source>
      <translation>Trouve où les lignes se rencontrent sur l'ellipsoïde, chaque segment étant considéré comme une géodésique. Une rencontre à un sommet n'est signalée qu'une fois, et un tronçon commun donne ses deux extrémités.</translation>
    </message>
    <message>
      <source>Finds where the bearings from two stations meet, for each pair in a group. It gives the first meeting ahead of both, within half a circuit of the globe.</source>
      <translation>Trouve où se croisent les relèvements de deux stations, pour chaque paire d'un groupe. Donne le premier croisement situé devant les deux stations, à moins d'un demi-tour du globe.</translation>
    </message>
    <message>
      <source>Finds where to point a dish at each site to see geostationary satellites. With a terrain, it also finds whether the ground is in the way. Compass azimuth and refraction are given on the Earth only.</source>
      <translation>Détermine où pointer une parabole sur chaque site pour voir des satellites géostationnaires. Avec un MNT, détermine aussi si le relief fait obstacle. L'azimut magnétique et la réfraction ne sont donnés que sur la Terre.</translation>
    </message>
    <message>
      <source>Finds where you end up from each point, after a distance along an azimuth. Z and M are kept.</source>
      <translation>Trouve le point atteint depuis chaque point, après une distance parcourue selon un azimut. Z et M sont conservés.</translation>
    </message>
    <message>
      <source>Finds whether the ray between two antennas clears the ground, and by how much. It allows for the Earth's curvature, for refraction and for the Fresnel zone.</source>
      <translation>Détermine si la ligne de visée entre deux antennes passe au-dessus du sol, et de combien. La courbure de la Terre, la réfraction et la zone de Fresnel sont prises en compte.</translation>
    </message>
    <message>
      <source>Finds whether two places that are clicked or typed see each other over the terrain, and which masts would do. It allows for the Earth's curvature, for refraction and for the Fresnel zone.</source>
      <translation>Détermine si deux lieux cliqués ou saisis sont en visibilité directe malgré le relief, et quels mâts suffiraient. La courbure de la Terre, la réfraction et la zone de Fresnel sont prises en compte.</translation>
    </message>
    <message>
      <source>First Fresnel zone</source>
      <translation>Première zone de Fresnel</translation>
    </message>
    <message>
      <source>First lesson</source>
      <translation>Première leçon</translation>
    </message>
    <message>
      <source>Fits</source>
      <translation>Concordante</translation>
    </message>
    <message>
      <source>Fix latitude</source>
      <translation>Latitude de la position</translation>
    </message>
    <message>
      <source>Fix longitude</source>
      <translation>Longitude de la position</translation>
    </message>
    <message>
      <source>Fixes</source>
      <translation>Points de trace</translation>
    </message>
    <message>
      <source>Flights</source>
      <translation>Vols</translation>
    </message>
    <message>
      <source>For Z, the terrain and every other height that is given or written.</source>
      <translation>Pour Z, le terrain et toute autre hauteur saisie ou écrite.</translation>
    </message>
    <message>
      <source>For a median line: the earlier feature or group.</source>
      <translation>Pour une ligne médiane : l'entité ou le groupe qui vient en premier.</translation>
    </message>
    <message>
      <source>For a median line: the later feature or group.</source>
      <translation>Pour une ligne médiane : l'entité ou le groupe qui vient en second.</translation>
    </message>
    <message>
      <source>For a target line: 'left' or 'right' of its direction. NULL on it.</source>
      <translation>Pour une ligne cible : 'left' (gauche) ou 'right' (droite) selon son sens. NULL sur la ligne.</translation>
    </message>
    <message>
      <source>For a target line: from its start to the nearest point.</source>
      <translation>Pour une ligne cible : de son début au point le plus proche.</translation>
    </message>
    <message>
      <source>For a workbook. Otherwise the first one with coordinates is read.</source>
      <translation>Pour un classeur. Sinon, la première feuille contenant des coordonnées est lue.</translation>
    </message>
    <message>
      <source>For curves, which are the shorter arc. A positive radius turns right. Empty or 0 is straight.</source>
      <translation>Pour les courbes, qui suivent l'arc le plus court. Un rayon positif tourne à droite. Vide ou 0 pour un côté rectiligne.</translation>
    </message>
    <message>
      <source>For dates such as 3/4/2026, unless others in the field show it.</source>
      <translation>Pour les dates comme 3/4/2026, sauf si d'autres dates du champ lèvent le doute.</translation>
    </message>
    <message>
      <source>For every azimuth that is given or written. Text such as 42 gon or 45° is read in its own unit.</source>
      <translation>Pour tout azimut saisi ou écrit. Un texte tel que 42 gon ou 45° est lu dans sa propre unité.</translation>
    </message>
    <message>
      <source>For every distance that is given or written, and squared for areas. Heights have units of their own.</source>
      <translation>Pour toute distance saisie ou écrite, et au carré pour les aires. Les hauteurs ont leurs propres unités.</translation>
    </message>
    <message>
      <source>For every speed.</source>
      <translation>Pour toutes les vitesses.</translation>
    </message>
    <message>
      <source>For example 51.47N 0.46W</source>
      <translation>Par exemple 51,47N 0,46W</translation>
    </message>
    <message>
      <source>For lines and segments: at the end of the last leg, looking back.</source>
      <translation>Pour les lignes et les segments : à la fin du dernier segment, en regardant vers l'arrière.</translation>
    </message>
    <message>
      <source>For lines and segments: at the start of the first leg.</source>
      <translation>Pour les lignes et les segments : au début du premier segment.</translation>
    </message>
    <message>
      <source>For magnetic north, such as 2026-07-01. Today when not set.</source>
      <translation>Pour le nord magnétique, par exemple 2026-07-01. Aujourd'hui par défaut.</translation>
    </message>
    <message>
      <source>For polygons, in square distance units: within geodesic edges whatever the method, or as EDGES says.</source>
      <translation>Pour les polygones, en unités de distance au carré : entre des arêtes géodésiques quelle que soit la méthode, ou selon EDGES.</translation>
    </message>
    <message>
      <source>For roofs in a surface model: a mast stands on the value of its own cell. Otherwise it stands on the ground that is interpolated between cells, which slopes at a roof's edge.</source>
      <translation>Pour les toits d'un modèle de surface : un mât repose sur la valeur de sa propre cellule. Sinon, il repose sur le sol interpolé entre les cellules, qui est en pente au bord d'un toit.</translation>
    </message>
    <message>
      <source>For text that is neither Unicode nor Windows-1252, such as cp1251.</source>
      <translation>Pour un texte qui n'est ni en Unicode ni en Windows-1252, par exemple cp1251.</translation>
    </message>
    <message>
      <source>For the Fresnel zone. Without it, only the ray itself is checked.</source>
      <translation>Pour la zone de Fresnel. À défaut, seule la ligne de visée est vérifiée.</translation>
    </message>
    <message>
      <source>For two bare numbers, such as 40.64, -73.78.</source>
      <translation>Pour deux nombres seuls, comme 40,64; -73,78.</translation>
    </message>
    <message>
      <source>Frequency (MHz)</source>
      <translation>Fréquence (MHz)</translation>
    </message>
    <message>
      <source>Frequency field</source>
      <translation>Champ de la fréquence</translation>
    </message>
    <message>
      <source>Fresnel clearance</source>
      <translation>Dégagement de Fresnel</translation>
    </message>
    <message>
      <source>Fresnel clearance {radii} radii, at {frequency} MHz.</source>
      <translation>Dégagement de Fresnel de {radii} fois le rayon, à {frequency} MHz.</translation>
    </message>
    <message>
      <source>From -90 to 90; positive is clockwise, seen from behind the dish.</source>
      <translation>De -90 à 90 ; positive dans le sens horaire, vue de l'arrière de la parabole.</translation>
    </message>
    <message>
      <source>From 1, in the order of the clusters' first rows. NULL for noise.</source>
      <translation>À partir de 1, dans l'ordre des premières lignes des clusters. NULL pour le bruit.</translation>
    </message>
    <message>
      <source>From 1.</source>
      <translation>À partir de 1.</translation>
    </message>
    <message>
      <source>From Greenwich, with or without a name: -101.2, 101.2 W or Astra 28.2E.</source>
      <translation>Depuis Greenwich, avec ou sans nom : -101,2 ou 101,2 W ou Astra 28,2E.</translation>
    </message>
    <message>
      <source>From distance</source>
      <translation>Depuis la distance</translation>
    </message>
    <message>
      <source>From each cell's centre, in the distance units.</source>
      <translation>Depuis le centre de chaque cellule, dans les unités de distance.</translation>
    </message>
    <message>
      <source>From inside too, as for the distance to a coast or a border.</source>
      <translation>Aussi depuis l'intérieur, comme pour la distance à une côte ou à une frontière.</translation>
    </message>
    <message>
      <source>From one point to the next.</source>
      <translation>D'un point au suivant.</translation>
    </message>
    <message>
      <source>From the centre of the body, not from its surface. The default is the Earth's geostationary orbit.</source>
      <translation>Depuis le centre de l'astre, et non depuis sa surface. Par défaut, celui de l'orbite géostationnaire terrestre.</translation>
    </message>
    <message>
      <source>From the known end to the computed one, before any adjustment.</source>
      <translation>De l'arrivée connue à l'arrivée calculée, avant toute compensation.</translation>
    </message>
    <message>
      <source>From the start of the feature to that of the piece.</source>
      <translation>Du début de l'entité à celui du tronçon.</translation>
    </message>
    <message>
      <source>From the start of the feature to the end of the piece.</source>
      <translation>Du début de l'entité à la fin du tronçon.</translation>
    </message>
    <message>
      <source>From the start of the feature.</source>
      <translation>Depuis le début de l'entité.</translation>
    </message>
    <message>
      <source>From the start of the track.</source>
      <translation>Depuis le début de la trace.</translation>
    </message>
    <message>
      <source>From the start to that place, in the distance units.</source>
      <translation>Du départ à cet endroit, dans les unités de distance.</translation>
    </message>
    <message>
      <source>From the start to the end, in the distance units.</source>
      <translation>Du départ à l'arrivée, dans les unités de distance.</translation>
    </message>
    <message>
      <source>From the starting latitude to the point's, north positive, in the distance units.</source>
      <translation>De la latitude de départ à celle du point, positif vers le nord, dans les unités de distance.</translation>
    </message>
    <message>
      <source>From the targets. All of them when none is chosen.</source>
      <translation>Ceux des cibles. Tous si aucun n'est choisi.</translation>
    </message>
    <message>
      <source>GDAL gives no reason. Export its heights as a GeoTIFF.</source>
      <translation>GDAL n'indique pas de raison. Exportez ses hauteurs en GeoTIFF.</translation>
    </message>
    <message>
      <source>GPS, GPX, AIS, trajectory, movement, velocity, heading, knots, consecutive points, points to path</source>
      <translation>trace, trajectoire, déplacement, vitesse, cap, route fond, nœuds, noeuds, points consécutifs, points vers lignes</translation>
    </message>
    <message>
      <source>GeoJSON cannot record this CRS. Assign it after loading, or write to a GeoPackage.</source>
      <translation>GeoJSON ne peut pas enregistrer ce SCR. Assignez-le après le chargement, ou écrivez dans un GeoPackage.</translation>
    </message>
    <message>
      <source>Geodesic</source>
      <translation>Géodésique</translation>
    </message>
    <message>
      <source>Geodesic buffer</source>
      <translation>Tampon géodésique</translation>
    </message>
    <message>
      <source>Geodesic centroids</source>
      <translation>Centroïdes géodésiques</translation>
    </message>
    <message>
      <source>Geodesic path intersections</source>
      <translation>Intersections de trajets géodésiques</translation>
    </message>
    <message>
      <source>Geodesic ruler</source>
      <translation>Règle géodésique</translation>
    </message>
    <message>
      <source>Geodesy Toolbox needs the Python package {package}. Install python3-{package} on Linux or with the OSGeo4W installer, then restart QGIS.</source>
      <translation>Geodesy Toolbox nécessite le paquet Python {package}. Installez python3-{package} sous Linux ou avec l'installateur OSGeo4W, puis redémarrez QGIS.</translation>
    </message>
    <message>
      <source>Geodesy samples</source>
      <translation>Données d'exemple de géodésie</translation>
    </message>
    <message>
      <source>Geometric, above the plane tangent to the ellipsoid; negative below the horizon.</source>
      <translation>Géométrique, au-dessus du plan tangent à l'ellipsoïde ; négative sous l'horizon.</translation>
    </message>
    <message>
      <source>Geometries are in the layer's CRS, unless the argument crs names one, such as 'EPSG:4326'.</source>
      <translation>Les géométries sont dans le SCR de la couche, sauf si l'argument crs en nomme un, tel que 'EPSG:4326'.</translation>
    </message>
    <message>
      <source>Geometry of the result</source>
      <translation>Géométrie du résultat</translation>
    </message>
    <message>
      <source>Give either {one} or {other}, but not both.</source>
      <translation>Indiquez soit {one}, soit {other}, mais pas les deux.</translation>
    </message>
    <message>
      <source>Give either {one} or {other}.</source>
      <translation>Indiquez soit {one}, soit {other}.</translation>
    </message>
    <message>
      <source>Given bearing</source>
      <translation>Azimut saisi</translation>
    </message>
    <message>
      <source>Given distance</source>
      <translation>Distance saisie</translation>
    </message>
    <message>
      <source>Gives each feature or group the area that is nearer to it than to any other, by true distances, and draws the median lines between them. The sites are the points, or the vertices of lines and polygons. The result is geometry, and no legal boundary.</source>
      <translation>Donne à chaque entité ou groupe la surface qui en est plus proche que de tout autre, en distances réelles, et trace les lignes médianes entre eux. Les sites sont les points, ou les sommets des lignes et des polygones. Le résultat est de la géométrie, et non une frontière juridique.</translation>
    </message>
    <message>
      <source>Gives each row its path instead of its end point.</source>
      <translation>Donne à chaque enregistrement son trajet au lieu de son point d'arrivée.</translation>
    </message>
    <message>
      <source>Gives the distance, the azimuths and the true path between two places that are clicked or typed. It measures on WGS 84 and draws in EPSG:4326, unless you choose otherwise.</source>
      <translation>Donne la distance, les azimuts et le trajet réel entre deux lieux cliqués ou saisis. L'outil mesure sur WGS 84 et trace en EPSG:4326, sauf autre choix.</translation>
    </message>
    <message>
      <source>Gives the misclosure and the area.</source>
      <translation>Donne l'écart de fermeture et l'aire.</translation>
    </message>
    <message>
      <source>Gives the positions as polygons.</source>
      <translation>Donne les positions sous forme de polygones.</translation>
    </message>
    <message>
      <source>Gons (400 to the circle)</source>
      <translation>Grades (400 par tour)</translation>
    </message>
    <message>
      <source>Grazing</source>
      <translation>Rasante</translation>
    </message>
    <message>
      <source>Grazing: the line of {length} clears the ground by {height}, but by only {radii} of the Fresnel radius.</source>
      <translation>Rasante : la ligne de visée, longue de {length}, passe à {height} au-dessus du sol, soit seulement {radii} fois le rayon de Fresnel.</translation>
    </message>
    <message>
      <source>Greatest distance</source>
      <translation>Plus grande distance</translation>
    </message>
    <message>
      <source>Grid north</source>
      <translation>Nord du quadrillage</translation>
    </message>
    <message>
      <source>Grid: {columns} by {rows} cells of {size} {unit}, in {crs}.</source>
      <translation>Grille : {columns} × {rows} cellules de {size} {unit}, en {crs}.</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Sol</translation>
    </message>
    <message>
      <source>Ground below it is water at this level, on which masts stand: 0 for a raster with a sea floor. Without it, all ground is dry.</source>
      <translation>Tout sol plus bas est couvert d'eau jusqu'à ce niveau, sur lequel reposent les mâts : 0 pour un raster avec bathymétrie. À défaut, tout le sol est émergé.</translation>
    </message>
    <message>
      <source>Ground below {level} is water at that level.</source>
      <translation>Tout sol en dessous de {level} est couvert d'eau jusqu'à ce niveau.</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Groupe</translation>
    </message>
    <message>
      <source>Group expression</source>
      <translation>Expression de groupe</translation>
    </message>
    <message>
      <source>Group field</source>
      <translation>Champ de groupe</translation>
    </message>
    <message>
      <source>Groups</source>
      <translation>Groupes</translation>
    </message>
    <message>
      <source>Groups points that lie close together, by DBSCAN with true distances. A core point has enough points within the distance. Core points within the distance of each other form a cluster, and any other point joins the nearest core point within the distance, or else is noise.</source>
      <translation>Regroupe les points proches les uns des autres, par DBSCAN avec des distances réelles. Un point central a assez de points dans la distance. Les points centraux à cette distance au plus les uns des autres forment un cluster, et tout autre point rejoint le point central le plus proche dans la distance, ou bien est du bruit.</translation>
    </message>
    <message>
      <source>Groups with a position: {count} of {total}.</source>
      <translation>Groupes ayant une position : {count} sur {total}.</translation>
    </message>
    <message>
      <source>HTML files (*.html)</source>
      <translation>Fichiers HTML (*.html)</translation>
    </message>
    <message>
      <source>Half its width.</source>
      <translation>La moitié de sa largeur.</translation>
    </message>
    <message>
      <source>Half the length of the confidence ellipse. NULL where the error cannot be known.</source>
      <translation>La moitié de la longueur de l'ellipse de confiance. NULL si l'erreur ne peut pas être connue.</translation>
    </message>
    <message>
      <source>Harbours</source>
      <translation>Ports</translation>
    </message>
    <message>
      <source>Header in line {line}. x from '{x}', y from '{y}'.</source>
      <translation>En-tête à la ligne {line}. x lu dans « {x} », y dans « {y} ».</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Hauteur</translation>
    </message>
    <message>
      <source>Height field</source>
      <translation>Champ de la hauteur</translation>
    </message>
    <message>
      <source>Height units</source>
      <translation>Unités de hauteur</translation>
    </message>
    <message>
      <source>Heights of '{layer}': {unit}.</source>
      <translation>Hauteurs de « {layer} » : {unit}.</translation>
    </message>
    <message>
      <source>Hidden</source>
      <translation>Masqué</translation>
    </message>
    <message>
      <source>Hills</source>
      <translation>Collines</translation>
    </message>
    <message>
      <source>Hop</source>
      <translation>Bond</translation>
    </message>
    <message>
      <source>Horizon</source>
      <translation>Horizon</translation>
    </message>
    <message>
      <source>How far from the site the terrain is searched. 50 km when not set.</source>
      <translation>Jusqu'à quelle distance du site le terrain est examiné. 50 km par défaut.</translation>
    </message>
    <message>
      <source>How far the dish stands above the terrain.</source>
      <translation>À quelle hauteur la parabole est au-dessus du terrain.</translation>
    </message>
    <message>
      <source>How many bearings and ranges the group has.</source>
      <translation>Le nombre de relèvements et de distances du groupe.</translation>
    </message>
    <message>
      <source>How many degrees an offset dish looks above the way it faces.</source>
      <translation>De combien de degrés une parabole offset vise au-dessus de la direction à laquelle elle fait face.</translation>
    </message>
    <message>
      <source>How many observers see each cell. No-data out of reach, and where missing terrain leaves it open.</source>
      <translation>Le nombre d'observateurs qui voient chaque cellule. NoData hors de portée, et là où une lacune du MNT empêche de le savoir.</translation>
    </message>
    <message>
      <source>How many of the nearest targets get a row each.</source>
      <translation>Le nombre de cibles les plus proches à retenir, avec un enregistrement pour chacune.</translation>
    </message>
    <message>
      <source>How many points a core point has within the distance, itself included.</source>
      <translation>Le nombre de points qu'un point central a dans la distance, lui-même compris.</translation>
    </message>
    <message>
      <source>How many to keep for each point; 0 keeps all.</source>
      <translation>Nombre de cibles à conserver pour chaque point ; 0 les conserve toutes.</translation>
    </message>
    <message>
      <source>How many usable points the group has.</source>
      <translation>Le nombre de points utilisables du groupe.</translation>
    </message>
    <message>
      <source>How often the ellipse holds the true place.</source>
      <translation>La probabilité que l'ellipse contienne la position vraie.</translation>
    </message>
    <message>
      <source>Huber</source>
      <translation>Huber</translation>
    </message>
    <message>
      <source>Huber gives less weight to observations that are far off, such as echoes. Andrews drops them.</source>
      <translation>Huber donne moins de poids aux observations très écartées, comme les échos. Andrews les rejette.</translation>
    </message>
    <message>
      <source>Id field</source>
      <translation>Champ d'identifiant</translation>
    </message>
    <message>
      <source>If extended: 1 for the crossing nearest to the midpoints, 2 for the one on the far side.</source>
      <translation>En cas de prolongement : 1 pour le croisement le plus proche des milieux, 2 pour celui situé de l'autre côté du globe.</translation>
    </message>
    <message>
      <source>If this is the input layer, a feature is not its own neighbour.</source>
      <translation>S'il s'agit de la couche en entrée, une entité n'est pas sa propre voisine.</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Importation</translation>
    </message>
    <message>
      <source>In '{layer}', {doubt} (id: {id}). That is right for routes. For borders or boxes that are meant as you see them, set {parameter} to '{option}' in the advanced parameters.</source>
      <translation>Dans « {layer} », {doubt} (identifiant : {id}). C'est juste pour des itinéraires. Pour des frontières ou des rectangles à prendre tels que vous les voyez, réglez {parameter} sur « {option} » dans les paramètres avancés.</translation>
    </message>
    <message>
      <source>In '{name}', O was read as {letter}.</source>
      <translation>Dans « {name} », O a été lu comme {letter}.</translation>
    </message>
    <message>
      <source>In '{name}', S was read as the northern band S, to go with the CRS or the other rows.</source>
      <translation>Dans « {name} », S a été lu comme la bande S de l'hémisphère nord, en accord avec le SCR ou les autres enregistrements.</translation>
    </message>
    <message>
      <source>In '{name}', S was read as the southern hemisphere, to go with the CRS or the other rows.</source>
      <translation>Dans « {name} », S a été lu comme l'hémisphère sud, en accord avec le SCR ou les autres enregistrements.</translation>
    </message>
    <message>
      <source>In '{name}', dates such as '{example}' could have the day or the month first. Set {parameter}.</source>
      <translation>Dans « {name} », les dates comme « {example} » peuvent commencer par le jour ou par le mois. Renseignez {parameter}.</translation>
    </message>
    <message>
      <source>In '{name}', dates such as {example} can be read in several ways. If the year comes first, or they are a spreadsheet's days, set {parameter}. If the year comes last, set {other}.</source>
      <translation>Dans « {name} », les dates telles que {example} peuvent se lire de plusieurs façons. Si l'année vient en premier, ou si ce sont les jours d'un tableur, réglez {parameter}. Si l'année vient en dernier, réglez {other}.</translation>
    </message>
    <message>
      <source>In '{name}', numbers like 1.500 were read as 1.5, and not as 1500.</source>
      <translation>Dans « {name} », les nombres comme 1.500 ont été lus comme 1,5 et non comme 1500.</translation>
    </message>
    <message>
      <source>In '{name}', numbers like 1{mark}500 were read as 1500.</source>
      <translation>Dans « {name} », les nombres comme 1{mark}500 ont été lus comme 1500.</translation>
    </message>
    <message>
      <source>In '{name}', the latitude or y comes first.</source>
      <translation>Dans « {name} », la latitude ou y vient en premier.</translation>
    </message>
    <message>
      <source>In '{name}', the longitude or x comes first.</source>
      <translation>Dans « {name} », la longitude ou x vient en premier.</translation>
    </message>
    <message>
      <source>In '{name}', times of day such as {example} can be read in several ways. Set {parameter}, or write them like 12:30:05.</source>
      <translation>Dans « {name} », les heures telles que {example} peuvent se lire de plusieurs façons. Réglez {parameter}, ou écrivez-les comme 12:30:05.</translation>
    </message>
    <message>
      <source>In '{name}', {number} is read as {time}.</source>
      <translation>Dans « {name} », {number} est lu comme {time}.</translation>
    </message>
    <message>
      <source>In '{text}', S could be the band from 32° to 40° north, or the southern hemisphere. Write '{north}' for the band or '{south}' for the hemisphere, or choose a UTM CRS of the right hemisphere.</source>
      <translation>Dans « {text} », S peut désigner la bande de 32° à 40° nord ou l'hémisphère sud. Écrivez « {north} » pour la bande ou « {south} » pour l'hémisphère, ou choisissez un SCR UTM du bon hémisphère.</translation>
    </message>
    <message>
      <source>In '{text}', S could be the band from 32° to 40° north, or the southern hemisphere. Write '{north}' for the band, or '{south}' for the hemisphere.</source>
      <translation>Dans « {text} », S peut désigner la bande de 32° à 40° nord ou l'hémisphère sud. Écrivez « {north} » pour la bande, ou « {south} » pour l'hémisphère.</translation>
    </message>
    <message>
      <source>In a cluster, each with its own colour</source>
      <translation>Dans un cluster, chacun avec sa couleur</translation>
    </message>
    <message>
      <source>In a deed, a bearing needs its letters, as in N 45°30' E.</source>
      <translation>Dans un acte, une direction doit porter ses lettres, comme dans N 45°30' E.</translation>
    </message>
    <message>
      <source>In any CRS. A multipart feature counts as one.</source>
      <translation>Dans n'importe quel SCR. Une entité multipartie compte pour une seule.</translation>
    </message>
    <message>
      <source>In any CRS. Curves are followed to 1 mm.</source>
      <translation>Dans n'importe quel SCR. Les courbes sont suivies à 1 mm près.</translation>
    </message>
    <message>
      <source>In any CRS. Curves are segmentised first.</source>
      <translation>Dans n'importe quel SCR. Les courbes sont d'abord segmentées.</translation>
    </message>
    <message>
      <source>In degrees east of Greenwich.</source>
      <translation>En degrés à l'est de Greenwich.</translation>
    </message>
    <message>
      <source>In degrees from Greenwich, on the layer's datum.</source>
      <translation>En degrés depuis Greenwich, dans le datum de la couche.</translation>
    </message>
    <message>
      <source>In degrees, on the layer's datum.</source>
      <translation>En degrés, dans le datum de la couche.</translation>
    </message>
    <message>
      <source>In distances such as '{text}', the comma was read as a mark of thousands.</source>
      <translation>Dans les distances telles que « {text} », la virgule a été lue comme séparateur de milliers.</translation>
    </message>
    <message>
      <source>In mils such as {text}, the comma was read as the decimal mark.</source>
      <translation>Dans les millièmes comme {text}, la virgule a été lue comme séparateur décimal.</translation>
    </message>
    <message>
      <source>In mils, '{text}' can be read in two ways. Write it without a comma.</source>
      <translation>En millièmes, « {text} » peut se lire de deux façons. Écrivez-le sans virgule.</translation>
    </message>
    <message>
      <source>In the summary: the greatest distance.</source>
      <translation>Dans le résumé : la plus grande distance.</translation>
    </message>
    <message>
      <source>In the summary: the least distance.</source>
      <translation>Dans le résumé : la plus petite distance.</translation>
    </message>
    <message>
      <source>In the summary: the mean distance.</source>
      <translation>Dans le résumé : la distance moyenne.</translation>
    </message>
    <message>
      <source>In the summary: the number of targets.</source>
      <translation>Dans le résumé : le nombre de cibles.</translation>
    </message>
    <message>
      <source>In the summary: the population standard deviation of the distances.</source>
      <translation>Dans le résumé : l'écart type des distances (écart type de population).</translation>
    </message>
    <message>
      <source>Include the end</source>
      <translation>Inclure la fin</translation>
    </message>
    <message>
      <source>Inner radius</source>
      <translation>Rayon intérieur</translation>
    </message>
    <message>
      <source>Input features</source>
      <translation>Entités en entrée</translation>
    </message>
    <message>
      <source>Input id</source>
      <translation>Identifiant en entrée</translation>
    </message>
    <message>
      <source>Input id field</source>
      <translation>Champ d'identifiant en entrée</translation>
    </message>
    <message>
      <source>Input layer</source>
      <translation>Couche source</translation>
    </message>
    <message>
      <source>Input lines</source>
      <translation>Lignes en entrée</translation>
    </message>
    <message>
      <source>Input points</source>
      <translation>Points en entrée</translation>
    </message>
    <message>
      <source>Instead of the text. One row for each leg.</source>
      <translation>À la place du texte. Un enregistrement par côté.</translation>
    </message>
    <message>
      <source>Intersections</source>
      <translation>Intersections</translation>
    </message>
    <message>
      <source>Islands</source>
      <translation>Îles</translation>
    </message>
    <message>
      <source>It can be read in two ways. Put a semicolon or a tab between the bearing and the distance, and only there.</source>
      <translation>Deux lectures sont possibles. Mettez un point-virgule ou une tabulation entre l'azimut et la distance, et nulle part ailleurs.</translation>
    </message>
    <message>
      <source>It cannot start, since {cause}.</source>
      <translation>Ce côté ne peut pas être orienté, car {cause}.</translation>
    </message>
    <message>
      <source>It closes exactly.</source>
      <translation>Il ferme exactement.</translation>
    </message>
    <message>
      <source>It comes after a point of beginning, and may belong to another parcel. Give one parcel at a time, from its point of beginning.</source>
      <translation>Elle suit un point de départ et peut appartenir à une autre parcelle. Donnez une seule parcelle à la fois, depuis son point de départ.</translation>
    </message>
    <message>
      <source>It does not say whether '{text}' is the bearing of the curve's chord. If so, put 'chord' before it.</source>
      <translation>Rien n'indique si « {text} » est la direction de la corde de la courbe. Si oui, mettez « chord » devant.</translation>
    </message>
    <message>
      <source>It does not say whether the curve turns to the left or to the right.</source>
      <translation>Rien n'indique si la courbe tourne à gauche ou à droite.</translation>
    </message>
    <message>
      <source>It ends at {place}.</source>
      <translation>Il aboutit à {place}.</translation>
    </message>
    <message>
      <source>It goes more than half way round the globe or a pole, so it cannot be adjusted. Divide it.</source>
      <translation>Ce côté fait plus d'un demi-tour du globe ou d'un pôle, et ne peut donc pas être compensé. Divisez-le.</translation>
    </message>
    <message>
      <source>It has no bearing.</source>
      <translation>L'azimut manque.</translation>
    </message>
    <message>
      <source>It has no distance, since '{text}' only places something on the way. If it is the leg's own, remove the 'at' before it.</source>
      <translation>La distance manque, car « {text} » ne fait que situer un point en chemin. Si c'est celle du côté, supprimez le « at » qui la précède.</translation>
    </message>
    <message>
      <source>It has no distance.</source>
      <translation>La distance manque.</translation>
    </message>
    <message>
      <source>It holds both '{one}' and '{other}'. Put the one that is not the leg's in parentheses.</source>
      <translation>On y trouve à la fois « {one} » et « {other} ». Mettez entre parenthèses ce qui n'appartient pas au côté.</translation>
    </message>
    <message>
      <source>It is not a bearing and a distance, such as N 45°30' E 120.5 or 45.5 120.5.</source>
      <translation>Il faut un azimut et une distance, tels que N 45°30' E 120,5 ou 45,5 120,5.</translation>
    </message>
    <message>
      <source>It should end at its start</source>
      <translation>Cheminement fermé sur son départ</translation>
    </message>
    <message>
      <source>Its number within the feature, from 1.</source>
      <translation>Son numéro dans l'entité, à partir de 1.</translation>
    </message>
    <message>
      <source>Its title, or its number from 1. Otherwise it is found by its cells and its usual names, such as lon and lat, x and y, or easting and northing. The x column alone can name a column that holds both coordinates, or grid references.</source>
      <translation>Son titre, ou son numéro à partir de 1. Sinon, elle est reconnue à ses cellules et à son nom usuel, tel que lon et lat, x et y, ou easting et northing. La colonne x seule peut désigner une colonne contenant les deux coordonnées, ou des références de quadrillage.</translation>
    </message>
    <message>
      <source>Its {percent}% ellipse has semi-axes of {major} and {minor}.</source>
      <translation>Son ellipse à {percent} % a des demi-axes de {major} et {minor}.</translation>
    </message>
    <message>
      <source>Join by true nearest</source>
      <translation>Joindre par le plus proche (géodésique)</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>Conserver</translation>
    </message>
    <message>
      <source>Kilometres</source>
      <translation>Kilomètres</translation>
    </message>
    <message>
      <source>Kilometres per hour</source>
      <translation>Kilomètres par heure</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Type</translation>
    </message>
    <message>
      <source>Knots</source>
      <translation>Nœuds</translation>
    </message>
    <message>
      <source>Known end</source>
      <translation>Arrivée connue</translation>
    </message>
    <message>
      <source>LNB skew</source>
      <translation>Contre-polarisation du LNB</translation>
    </message>
    <message>
      <source>LNB skew: {angle} clockwise, seen from behind the dish.</source>
      <translation>Contre-polarisation du LNB : {angle} dans le sens horaire, vu de l'arrière de la parabole.</translation>
    </message>
    <message>
      <source>LNB skew: {angle} counter-clockwise, seen from behind the dish.</source>
      <translation>Contre-polarisation du LNB : {angle} dans le sens antihoraire, vu de l'arrière de la parabole.</translation>
    </message>
    <message>
      <source>Land</source>
      <translation>Terres</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Latitude</translation>
    </message>
    <message>
      <source>Latitude or y first</source>
      <translation>Latitude ou y en premier</translation>
    </message>
    <message>
      <source>Layer with the selection</source>
      <translation>Couche avec la sélection</translation>
    </message>
    <message>
      <source>Layout</source>
      <translation>Forme de la matrice</translation>
    </message>
    <message>
      <source>Least clearance</source>
      <translation>Dégagement minimal</translation>
    </message>
    <message>
      <source>Least distance</source>
      <translation>Plus petite distance</translation>
    </message>
    <message>
      <source>Least end height</source>
      <translation>Hauteur minimale à l'arrivée</translation>
    </message>
    <message>
      <source>Least mast height</source>
      <translation>Hauteur minimale du mât</translation>
    </message>
    <message>
      <source>Least start height</source>
      <translation>Hauteur minimale au départ</translation>
    </message>
    <message>
      <source>Least visible height</source>
      <translation>Hauteur minimale de visibilité</translation>
    </message>
    <message>
      <source>Leave out features without a neighbour</source>
      <translation>Omettre les entités sans voisin</translation>
    </message>
    <message>
      <source>Leg</source>
      <translation>Côté</translation>
    </message>
    <message>
      <source>Leg number</source>
      <translation>Numéro du tronçon</translation>
    </message>
    <message>
      <source>Leg {number} (feature id {id})</source>
      <translation>Côté {number} (entité {id})</translation>
    </message>
    <message>
      <source>Leg {number}: {text} is a curve with a chord of {distance} towards {azimuth}.</source>
      <translation>Côté {number} : {text} est une courbe dont la corde mesure {distance} vers {azimuth}.</translation>
    </message>
    <message>
      <source>Leg {number}: {text} is {distance} towards {azimuth}.</source>
      <translation>Côté {number} : {text} donne {distance} vers {azimuth}.</translation>
    </message>
    <message>
      <source>Legs</source>
      <translation>Côtés</translation>
    </message>
    <message>
      <source>Legs, or the text of a deed</source>
      <translation>Côtés, ou texte d'un acte</translation>
    </message>
    <message>
      <source>Legs: {count}. The traverse is {length} long.</source>
      <translation>Côtés : {count}. Le cheminement mesure {length}.</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Longueur</translation>
    </message>
    <message>
      <source>Length {length}. Masts of {start} and {end}. Least clearance {clearance}, at {distance}.</source>
      <translation>Longueur {length}. Mâts de {start} et {end}. Dégagement minimal de {clearance}, à {distance}.</translation>
    </message>
    <message>
      <source>Level distances, in the distance units. For a curve, its chord.</source>
      <translation>Distances horizontales, dans les unités de distance. Pour une courbe, sa corde.</translation>
    </message>
    <message>
      <source>Line length</source>
      <translation>Longueur de la ligne</translation>
    </message>
    <message>
      <source>Line of sight</source>
      <translation>Visibilité directe</translation>
    </message>
    <message>
      <source>Line of sight between two points</source>
      <translation>Visibilité entre deux points</translation>
    </message>
    <message>
      <source>Line {line} has a quotation mark that is not closed properly.</source>
      <translation>La ligne {line} contient un guillemet qui n'est pas correctement fermé.</translation>
    </message>
    <message>
      <source>Line {line} has a quotation mark that is not closed. The file was read without quoting, since every row then has all its cells.</source>
      <translation>La ligne {line} contient un guillemet non fermé. Le fichier a été lu sans interpréter les guillemets, car chaque ligne a alors toutes ses cellules.</translation>
    </message>
    <message>
      <source>Line {line} has more cells than the header's {width}. A value may hold the separator, as a decimal comma does in a comma-separated file: put such values in quotes.</source>
      <translation>La ligne {line} a plus de cellules que l'en-tête, qui en a {width}. Une valeur contient peut-être le séparateur, comme une virgule décimale dans un fichier séparé par des virgules : mettez ces valeurs entre guillemets droits.</translation>
    </message>
    <message>
      <source>Line {line} holds units, and was skipped.</source>
      <translation>La ligne {line} contient des unités et a été ignorée.</translation>
    </message>
    <message>
      <source>Line {line} looks like a row of totals or means, but was made a point like any other.</source>
      <translation>La ligne {line} ressemble à une ligne de totaux ou de moyennes, mais a donné un point comme les autres.</translation>
    </message>
    <message>
      <source>Line {number} of the legs, '{text}'</source>
      <translation>Ligne {number} des côtés, « {text} »</translation>
    </message>
    <message>
      <source>Lines</source>
      <translation>Lignes</translation>
    </message>
    <message>
      <source>Lines and polygons</source>
      <translation>Lignes et polygones</translation>
    </message>
    <message>
      <source>Lines are drawn only with one row per pair.</source>
      <translation>Les lignes ne sont tracées qu'avec un enregistrement par paire.</translation>
    </message>
    <message>
      <source>Lines between places</source>
      <translation>Lignes entre lieux nommés</translation>
    </message>
    <message>
      <source>Lines from coordinates</source>
      <translation>Lignes à partir de coordonnées</translation>
    </message>
    <message>
      <source>Lines of comment skipped: {count}.</source>
      <translation>Lignes de commentaire ignorées : {count}.</translation>
    </message>
    <message>
      <source>Lines or polygons</source>
      <translation>Lignes ou polygones</translation>
    </message>
    <message>
      <source>Link profiles: {layer}</source>
      <translation>Profils des liaisons : {layer}</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Liaisons</translation>
    </message>
    <message>
      <source>Load the samples</source>
      <translation>Charger les données d'exemple</translation>
    </message>
    <message>
      <source>Longest pause, in seconds</source>
      <translation>Pause maximale, en secondes</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>Longitude</translation>
    </message>
    <message>
      <source>Longitude or x first</source>
      <translation>Longitude ou x en premier</translation>
    </message>
    <message>
      <source>Look angles</source>
      <translation>Angles de pointage</translation>
    </message>
    <message>
      <source>MGRS in '{name}' was read as the centres of squares with a side of {sides}.</source>
      <translation>Les références MGRS de « {name} » ont été lues comme les centres de carrés de {sides} de côté.</translation>
    </message>
    <message>
      <source>Magnetic north</source>
      <translation>Nord magnétique</translation>
    </message>
    <message>
      <source>Magnetic north is known only on the Earth. Choose true or grid north.</source>
      <translation>Le nord magnétique n'est connu que sur la Terre. Choisissez le nord vrai ou celui du quadrillage.</translation>
    </message>
    <message>
      <source>Magnetic north is that of today, but the times are of another year. Set {parameter}.</source>
      <translation>Le nord magnétique est celui d'aujourd'hui, mais les horodatages sont d'une autre année. Renseignez {parameter}.</translation>
    </message>
    <message>
      <source>Magnetic north: {model}, {date}.</source>
      <translation>Nord magnétique : {model}, {date}.</translation>
    </message>
    <message>
      <source>Maidenhead locators in '{name}' were read as the centres of squares of about {sizes}.</source>
      <translation>Les locators Maidenhead de « {name} » ont été lus comme les centres de carrés d'environ {sizes}.</translation>
    </message>
    <message>
      <source>Makes a raster of the true distance from each cell's centre to the nearest point, line or polygon. It can also give the azimuth to that feature, and its id, which makes a true Voronoi map.</source>
      <translation>Crée un raster de la distance réelle entre le centre de chaque cellule et le point, la ligne ou le polygone le plus proche. Peut aussi donner l'azimut vers cette entité, et son identifiant, ce qui produit un diagramme de Voronoï géodésique.</translation>
    </message>
    <message>
      <source>Makes one point for each row of a text file or workbook, and keeps every column. It finds the encoding, separator, header and coordinate columns, and names them in the log. Ids such as 007 stay text, and unusable rows are named by their line. MGRS, UTM and Maidenhead are read too, in any mixture of zones.</source>
      <translation>Crée un point pour chaque enregistrement d'un fichier texte ou d'un classeur, et conserve toutes les colonnes. L'encodage, le séparateur, l'en-tête et les colonnes de coordonnées sont détectés et indiqués dans le journal. Les identifiants tels que 007 restent du texte, et les enregistrements inutilisables sont signalés par leur numéro de ligne. Les références MGRS, UTM et Maidenhead sont lues aussi, même de fuseaux différents.</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Manuel</translation>
    </message>
    <message>
      <source>Mast height</source>
      <translation>Hauteur du mât</translation>
    </message>
    <message>
      <source>Mast height field</source>
      <translation>Champ de la hauteur du mât</translation>
    </message>
    <message>
      <source>Masts stand on their cells</source>
      <translation>Les mâts reposent sur leurs cellules</translation>
    </message>
    <message>
      <source>Maximum deviation</source>
      <translation>Écart maximal</translation>
    </message>
    <message>
      <source>Maximum distance</source>
      <translation>Distance maximale</translation>
    </message>
    <message>
      <source>Maximum distance field</source>
      <translation>Champ de la distance maximale</translation>
    </message>
    <message>
      <source>Maximum likelihood</source>
      <translation>Maximum de vraisemblance</translation>
    </message>
    <message>
      <source>Maximum segment length</source>
      <translation>Longueur maximale des segments</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Moyen</translation>
    </message>
    <message>
      <source>Mean and median centre</source>
      <translation>Centre moyen et centre médian</translation>
    </message>
    <message>
      <source>Mean distance</source>
      <translation>Distance moyenne</translation>
    </message>
    <message>
      <source>Mean height of the ground</source>
      <translation>Hauteur moyenne du sol</translation>
    </message>
    <message>
      <source>Measure lines and polygons</source>
      <translation>Mesurer des lignes et des polygones</translation>
    </message>
    <message>
      <source>Measure to the outlines of polygons</source>
      <translation>Mesurer jusqu'au contour des polygones</translation>
    </message>
    <message>
      <source>Measure to the outlines of target polygons</source>
      <translation>Mesurer jusqu'au contour des polygones cibles</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>Mesures</translation>
    </message>
    <message>
      <source>Measures each segment and draws its true path.</source>
      <translation>Mesure chaque segment et trace son trajet réel.</translation>
    </message>
    <message>
      <source>Median</source>
      <translation>Médian</translation>
    </message>
    <message>
      <source>Median lines</source>
      <translation>Lignes médianes</translation>
    </message>
    <message>
      <source>Meridian arc</source>
      <translation>Arc de méridien</translation>
    </message>
    <message>
      <source>Meridian arc length</source>
      <translation>Longueur d'arc de méridien</translation>
    </message>
    <message>
      <source>Meridian arcs</source>
      <translation>Arcs de méridien</translation>
    </message>
    <message>
      <source>Meridians converge, so the two differ by half a minute of arc for each km east, at latitude 45°.</source>
      <translation>Du fait de la convergence des méridiens, les deux diffèrent d'une demi-minute d'arc par kilomètre vers l'est, à 45° de latitude.</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Méthode</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>Mètres</translation>
    </message>
    <message>
      <source>Metres per second</source>
      <translation>Mètres par seconde</translation>
    </message>
    <message>
      <source>Microseconds</source>
      <translation>Microsecondes</translation>
    </message>
    <message>
      <source>Miles per hour</source>
      <translation>Milles terrestres par heure</translation>
    </message>
    <message>
      <source>Milliseconds</source>
      <translation>Millisecondes</translation>
    </message>
    <message>
      <source>Mils (6400 to the circle)</source>
      <translation>Millièmes (6400 par tour)</translation>
    </message>
    <message>
      <source>Minimum cluster size</source>
      <translation>Taille minimale d'un cluster</translation>
    </message>
    <message>
      <source>Minimum elevation (°)</source>
      <translation>Élévation minimale (°)</translation>
    </message>
    <message>
      <source>Misclosure</source>
      <translation>Écart de fermeture</translation>
    </message>
    <message>
      <source>Month first</source>
      <translation>Mois en premier</translation>
    </message>
    <message>
      <source>Most points have the time of the point before, so the other legs may have wrong speeds too. Choose a field with finer times, or check the groups.</source>
      <translation>La plupart des points ont l'heure du point précédent, donc les vitesses des autres tronçons peuvent aussi être fausses. Choisissez un champ aux temps plus fins, ou vérifiez les groupes.</translation>
    </message>
    <message>
      <source>Name field</source>
      <translation>Champ du nom</translation>
    </message>
    <message>
      <source>Names each feature in the result. Without it, the feature id is used.</source>
      <translation>Désigne chaque entité dans le résultat. À défaut, l'identifiant de l'entité est utilisé.</translation>
    </message>
    <message>
      <source>Names each link in the profile. Without it, the layer's display field is used if it holds text.</source>
      <translation>Désigne chaque liaison dans le profil. À défaut, le champ d'affichage de la couche est utilisé s'il contient du texte.</translation>
    </message>
    <message>
      <source>Names match as text, without the spaces around them. Capitals matter.</source>
      <translation>Les noms sont comparés comme du texte, sans les espaces autour. La casse compte.</translation>
    </message>
    <message>
      <source>Names the vehicle, animal or journey. Without it, all points are one track.</source>
      <translation>Désigne le véhicule, l'animal ou le voyage. À défaut, tous les points forment une seule trace.</translation>
    </message>
    <message>
      <source>Nanoseconds</source>
      <translation>Nanosecondes</translation>
    </message>
    <message>
      <source>Nautical miles</source>
      <translation>Milles nautiques</translation>
    </message>
    <message>
      <source>Nearest</source>
      <translation>Plus proches voisins</translation>
    </message>
    <message>
      <source>Nearest latitude</source>
      <translation>Latitude du point le plus proche</translation>
    </message>
    <message>
      <source>Nearest longitude</source>
      <translation>Longitude du point le plus proche</translation>
    </message>
    <message>
      <source>Needed for a table. For points, their own longitude is used otherwise.</source>
      <translation>Requis pour une table. Pour des points, leur propre longitude est utilisée à défaut.</translation>
    </message>
    <message>
      <source>Neighbours</source>
      <translation>Nombre de voisins</translation>
    </message>
    <message>
      <source>No browser could be started. The page is at {address}</source>
      <translation>Aucun navigateur n'a pu être lancé. La page se trouve à l'adresse {address}</translation>
    </message>
    <message>
      <source>No cell has a feature within reach, so all are no-data.</source>
      <translation>Aucune cellule n'a d'entité à portée ; toutes valent donc NoData.</translation>
    </message>
    <message>
      <source>No cell is within reach, so all are no-data. Check the distance and its units.</source>
      <translation>Aucune cellule n'est à portée ; toutes valent donc NoData. Vérifiez la distance et ses unités.</translation>
    </message>
    <message>
      <source>No cell lies on the map of the raster's CRS. Check the extent, and the CRS that it is in.</source>
      <translation>Aucune cellule n'est sur la carte du SCR du raster. Vérifiez l'emprise et le SCR dans lequel elle est exprimée.</translation>
    </message>
    <message>
      <source>No header. Rows from line {line}. x from '{x}', y from '{y}'.</source>
      <translation>Pas d'en-tête. Données à partir de la ligne {line}. x lu dans « {x} », y dans « {y} ».</translation>
    </message>
    <message>
      <source>No position</source>
      <translation>Sans position</translation>
    </message>
    <message>
      <source>No speed</source>
      <translation>Sans vitesse</translation>
    </message>
    <message>
      <source>No terrain</source>
      <translation>Lacune du MNT</translation>
    </message>
    <message>
      <source>No-data is water</source>
      <translation>Traiter NoData comme de l'eau</translation>
    </message>
    <message>
      <source>Noise</source>
      <translation>Bruit</translation>
    </message>
    <message>
      <source>Noise is not counted.</source>
      <translation>Le bruit n'est pas compté.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Aucune</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Nord de référence</translation>
    </message>
    <message>
      <source>North at each station, as on a compass</source>
      <translation>Le nord de chaque station, comme à la boussole</translation>
    </message>
    <message>
      <source>North at the start, as on a deed or a plane survey</source>
      <translation>Le nord du point de départ, comme dans un acte ou un levé plan</translation>
    </message>
    <message>
      <source>North is positive.</source>
      <translation>Le nord est positif.</translation>
    </message>
    <message>
      <source>Number of clusters</source>
      <translation>Nombre de clusters</translation>
    </message>
    <message>
      <source>Number of rings</source>
      <translation>Nombre de cercles</translation>
    </message>
    <message>
      <source>Numbers from 0 up. Without it, all weigh the same.</source>
      <translation>Nombres positifs ou nuls. À défaut, tous les points ont le même poids.</translation>
    </message>
    <message>
      <source>Numbers in '{name}': {format}.</source>
      <translation>Nombres dans « {name} » : {format}.</translation>
    </message>
    <message>
      <source>Numbers, or degrees as text such as 45 30 15 N.</source>
      <translation>Nombres, ou degrés sous forme de texte tel que 45 30 15 N.</translation>
    </message>
    <message>
      <source>Numbers, or degrees as text such as 45 30 15 N. With neither start field, the point is used.</source>
      <translation>Nombres, ou degrés sous forme de texte tel que 45 30 15 N. En l'absence des deux champs de départ, le point est utilisé.</translation>
    </message>
    <message>
      <source>Observations</source>
      <translation>Observations</translation>
    </message>
    <message>
      <source>Observations that disagree with the rest of their group: {count} (ids: {ids}).</source>
      <translation>Observations en désaccord avec le reste de leur groupe : {count} (identifiants : {ids}).</translation>
    </message>
    <message>
      <source>Observed minus fitted, in the azimuth or distance units. NULL if the group has no position.</source>
      <translation>Valeur observée moins valeur ajustée, dans les unités d'azimut ou de distance. NULL si le groupe n'a pas de position.</translation>
    </message>
    <message>
      <source>Observer height</source>
      <translation>Hauteur de l'observateur</translation>
    </message>
    <message>
      <source>Observer height field</source>
      <translation>Champ de la hauteur de l'observateur</translation>
    </message>
    <message>
      <source>Observers</source>
      <translation>Observateurs</translation>
    </message>
    <message>
      <source>Observers stand {height} above the ground.</source>
      <translation>Les observateurs sont placés à {height} au-dessus du sol.</translation>
    </message>
    <message>
      <source>Obstacle distance</source>
      <translation>Distance à l'obstacle</translation>
    </message>
    <message>
      <source>Of a whole track: how many points it has.</source>
      <translation>Pour une trace entière : son nombre de points.</translation>
    </message>
    <message>
      <source>Of a whole track: its group.</source>
      <translation>Pour une trace entière : son groupe.</translation>
    </message>
    <message>
      <source>Of a whole track: that of its fastest leg.</source>
      <translation>Pour une trace entière : celle de son tronçon le plus rapide.</translation>
    </message>
    <message>
      <source>Of a whole track: the sum of its legs.</source>
      <translation>Pour une trace entière : la somme de ses tronçons.</translation>
    </message>
    <message>
      <source>Of all legs as given, round their curves.</source>
      <translation>De tous les côtés tels que saisis, en suivant leurs courbes.</translation>
    </message>
    <message>
      <source>Of all parts, or of all rings, in the distance units.</source>
      <translation>De toutes les parties, ou de tous les anneaux, dans les unités de distance.</translation>
    </message>
    <message>
      <source>Of reference features within the distance.</source>
      <translation>Des entités de référence dans la distance.</translation>
    </message>
    <message>
      <source>Of that geodesic, where it leaves the input feature. NULL at distance 0.</source>
      <translation>Celui de cette géodésique, là où elle quitte l'entité en entrée. NULL à la distance 0.</translation>
    </message>
    <message>
      <source>Of the antenna, above the ground.</source>
      <translation>De l'antenne, au-dessus du sol.</translation>
    </message>
    <message>
      <source>Of the first ring.</source>
      <translation>Du premier cercle.</translation>
    </message>
    <message>
      <source>Of the leg that ends at the point. A track's first point has NULLs for its leg.</source>
      <translation>Du tronçon qui aboutit au point. Pour le premier point d'une trace, les valeurs du tronçon sont NULL.</translation>
    </message>
    <message>
      <source>Of the leg's end, in the CRS in which the start was given.</source>
      <translation>De la fin du côté, dans le SCR où le départ a été donné.</translation>
    </message>
    <message>
      <source>Of the leg's end, on WGS 84.</source>
      <translation>De l'extrémité du côté, sur WGS 84.</translation>
    </message>
    <message>
      <source>Of the leg, or of the whole track, in seconds.</source>
      <translation>Du tronçon, ou de la trace entière, en secondes.</translation>
    </message>
    <message>
      <source>Of the nearest point on the target, in degrees from Greenwich, on the input's datum.</source>
      <translation>Du point le plus proche sur la cible, en degrés depuis Greenwich, dans le datum de l'entrée.</translation>
    </message>
    <message>
      <source>Of the piece, in the distance units.</source>
      <translation>Du tronçon, dans les unités de distance.</translation>
    </message>
    <message>
      <source>Of the same point.</source>
      <translation>Du même point.</translation>
    </message>
    <message>
      <source>Of their weights. Only with a weight field.</source>
      <translation>De leurs poids. Seulement avec un champ de pondération.</translation>
    </message>
    <message>
      <source>Of what is to be seen, above the ground.</source>
      <translation>De l'objet à voir, au-dessus du sol.</translation>
    </message>
    <message>
      <source>On a compass: {angle}.</source>
      <translation>À la boussole : {angle}.</translation>
    </message>
    <message>
      <source>On both paths</source>
      <translation>Sur les deux trajets</translation>
    </message>
    <message>
      <source>On the ground and as adjusted. For a curve, its chord.</source>
      <translation>Au sol, après compensation. Pour une courbe, sa corde.</translation>
    </message>
    <message>
      <source>On the left</source>
      <translation>À gauche</translation>
    </message>
    <message>
      <source>On the leg, or the mean of the whole track, in the speed units. NULL if no time passed.</source>
      <translation>Sur le tronçon, ou en moyenne sur la trace entière, dans les unités de vitesse. NULL si la durée est nulle.</translation>
    </message>
    <message>
      <source>On the right</source>
      <translation>À droite</translation>
    </message>
    <message>
      <source>One column per target</source>
      <translation>Une colonne par cible</translation>
    </message>
    <message>
      <source>One feature would get {count:,.0f} vertices, and the limit is {limit:,}. Allow longer segments or a larger deviation, and check the distance units.</source>
      <translation>Une entité aurait {count:.0f} sommets, alors que la limite est de {limit}. Autorisez des segments plus longs ou un écart plus grand, et vérifiez les unités de distance.</translation>
    </message>
    <message>
      <source>One row for each line.</source>
      <translation>Un enregistrement pour chaque ligne à tracer.</translation>
    </message>
    <message>
      <source>One row per pair</source>
      <translation>Un enregistrement par paire</translation>
    </message>
    <message>
      <source>One row per segment</source>
      <translation>Un enregistrement par segment</translation>
    </message>
    <message>
      <source>One way, in milliseconds.</source>
      <translation>Aller simple, en millisecondes.</translation>
    </message>
    <message>
      <source>One wrong bearing would explain the misclosure, in leg {legs}.</source>
      <translation>Une seule direction erronée expliquerait l'écart de fermeture, au côté {legs}.</translation>
    </message>
    <message>
      <source>One wrong distance would explain the misclosure, which lies along leg {legs}.</source>
      <translation>Une seule distance erronée expliquerait l'écart de fermeture, qui suit la direction du côté {legs}.</translation>
    </message>
    <message>
      <source>Only a geodesic can be extended, so EDGES has no effect with EXTEND.</source>
      <translation>Seule une géodésique peut être prolongée, EDGES est donc sans effet avec EXTEND.</translation>
    </message>
    <message>
      <source>Only points within this distance of both stations.</source>
      <translation>Uniquement les points situés au plus à cette distance des deux stations.</translation>
    </message>
    <message>
      <source>Only stations with the same value are paired.</source>
      <translation>Seules les stations ayant la même valeur sont appariées.</translation>
    </message>
    <message>
      <source>Only targets within this distance. 0 keeps only those at the same place.</source>
      <translation>Uniquement les cibles situées au plus à cette distance. 0 ne conserve que celles situées au même endroit.</translation>
    </message>
    <message>
      <source>Only targets within this distance. 0 keeps those that touch.</source>
      <translation>Uniquement les cibles situées au plus à cette distance. 0 conserve celles qui touchent.</translation>
    </message>
    <message>
      <source>Only the nearest targets</source>
      <translation>Uniquement les cibles les plus proches</translation>
    </message>
    <message>
      <source>Only with groups: whose cell it is.</source>
      <translation>Seulement avec des groupes : à qui est la cellule.</translation>
    </message>
    <message>
      <source>Or else it is {place}.</source>
      <translation>Autre solution : {place}.</translation>
    </message>
    <message>
      <source>Orbit radius (m)</source>
      <translation>Rayon de l'orbite (m)</translation>
    </message>
    <message>
      <source>Order field</source>
      <translation>Champ de tri</translation>
    </message>
    <message>
      <source>Order of day and month</source>
      <translation>Ordre du jour et du mois</translation>
    </message>
    <message>
      <source>Order within one cell</source>
      <translation>Ordre dans une cellule</translation>
    </message>
    <message>
      <source>Other features</source>
      <translation>Autres entités</translation>
    </message>
    <message>
      <source>Other id</source>
      <translation>Autre identifiant</translation>
    </message>
    <message>
      <source>Other id field</source>
      <translation>Champ d'identifiant des autres lignes</translation>
    </message>
    <message>
      <source>Other lines</source>
      <translation>Autres lignes</translation>
    </message>
    <message>
      <source>Otherwise a multipart feature has one. Pieces that were cut at the antimeridian are parts too.</source>
      <translation>Sinon, une entité multipartie n'en a qu'un. Les morceaux coupés à l'antiméridien sont aussi des parties.</translation>
    </message>
    <message>
      <source>Otherwise longitudes run on without a jump, as in 170, 180, 190.</source>
      <translation>Sinon, les longitudes se poursuivent sans saut, comme dans 170, 180, 190.</translation>
    </message>
    <message>
      <source>Otherwise such a feature keeps one row, with NULLs.</source>
      <translation>Sinon, une telle entité conserve un enregistrement, avec des valeurs NULL.</translation>
    </message>
    <message>
      <source>Outlier</source>
      <translation>Aberrante</translation>
    </message>
    <message>
      <source>Outline</source>
      <translation>Tracé complet</translation>
    </message>
    <message>
      <source>Outlines only</source>
      <translation>Contours uniquement</translation>
    </message>
    <message>
      <source>Output CRS</source>
      <translation>SCR de sortie</translation>
    </message>
    <message>
      <source>Output fields:</source>
      <translation>Champs en sortie :</translation>
    </message>
    <message>
      <source>Packed digits, such as 2026070112 or 123005</source>
      <translation>Chiffres sans séparateurs, comme 2026070112 ou 123005</translation>
    </message>
    <message>
      <source>Pairs</source>
      <translation>Paires</translation>
    </message>
    <message>
      <source>Paste a legal description in English, or give one leg on each line, such as N 45°30' E 120.5, 134.5 80 or due south 4 chains. A curve has its chord and then its radius, such as R=970, which is negative if it turns left.</source>
      <translation>Collez une description légale en anglais, ou donnez un côté par ligne, tel que N 45°30' E 120,5 ou 134,5 80 ou S 80 m. Pour une courbe, donnez sa corde puis son rayon, tel que R=970, négatif si elle tourne à gauche.</translation>
    </message>
    <message>
      <source>Piece</source>
      <translation>Tronçon</translation>
    </message>
    <message>
      <source>Piece length</source>
      <translation>Longueur des tronçons</translation>
    </message>
    <message>
      <source>Pieces</source>
      <translation>Tronçons</translation>
    </message>
    <message>
      <source>Pieces: {count}. Their total length is {length}.</source>
      <translation>Tronçons : {count}. Leur longueur totale est de {length}.</translation>
    </message>
    <message>
      <source>Place name field</source>
      <translation>Champ du nom de lieu</translation>
    </message>
    <message>
      <source>Places</source>
      <translation>Lieux</translation>
    </message>
    <message>
      <source>Places points at even distances along the true paths of lines and polygon outlines, with the course at each. The count runs on from one part of a feature to the next, and Z and M are interpolated.</source>
      <translation>Place des points à distances égales sur les trajets réels des lignes et des contours de polygones, avec la route en chacun. Le compte se poursuit d'une partie de l'entité à la suivante, et Z et M sont interpolés.</translation>
    </message>
    <message>
      <source>Places such as {place} are in the caution zone around a magnetic pole, where a compass is poor.</source>
      <translation>Des lieux tels que {place} sont dans la zone de prudence autour d'un pôle magnétique, où la boussole est peu fiable.</translation>
    </message>
    <message>
      <source>Plots one leg after another from a start, as a deed, a field book or a ship's log gives them. With a known end it gives the misclosure, and can spread it over the legs. A leg that cannot be read stops the run, since all later ones depend on it. For legs in a table, open the advanced parameters.</source>
      <translation>Reporte les côtés l'un après l'autre depuis un point de départ, tels que les donne un acte, un carnet de terrain ou un journal de bord. Avec une arrivée connue, calcule l'écart de fermeture et peut le répartir sur les côtés. Un côté illisible arrête le traitement, car tous les suivants en dépendent. Pour des côtés dans une table, ouvrez les paramètres avancés.</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Point</translation>
    </message>
    <message>
      <source>Point a dish</source>
      <translation>Pointer une parabole</translation>
    </message>
    <message>
      <source>Pointing lines</source>
      <translation>Lignes de pointage</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Points</translation>
    </message>
    <message>
      <source>Points along lines</source>
      <translation>Points le long des lignes</translation>
    </message>
    <message>
      <source>Points and legs keep the fields of the input, and its order. A leg has those of its end.</source>
      <translation>Les points et les tronçons conservent les champs et l'ordre de l'entrée. Un tronçon reçoit les champs de son point d'arrivée.</translation>
    </message>
    <message>
      <source>Points from a coordinate file</source>
      <translation>Points à partir d'un fichier de coordonnées</translation>
    </message>
    <message>
      <source>Points in any CRS, each with its own name.</source>
      <translation>Des points dans un SCR quelconque, chacun avec son propre nom.</translation>
    </message>
    <message>
      <source>Points in any CRS. Each member of a multipoint counts as a point.</source>
      <translation>Points dans n'importe quel SCR. Chaque élément d'un multipoint compte comme un point.</translation>
    </message>
    <message>
      <source>Points in any CRS. Without them, the site is the only observer.</source>
      <translation>Points dans n'importe quel SCR. En leur absence, le site est le seul observateur.</translation>
    </message>
    <message>
      <source>Points, lines or polygons, in any CRS.</source>
      <translation>Points, lignes ou polygones, dans n'importe quel SCR.</translation>
    </message>
    <message>
      <source>Points, lines or polygons. If this is the input layer, a feature is not near itself.</source>
      <translation>Points, lignes ou polygones. Si c'est la couche source, une entité n'est pas proche d'elle-même.</translation>
    </message>
    <message>
      <source>Points: {points}. Tracks: {tracks}, {length} long in all.</source>
      <translation>Points : {points}. Traces : {tracks}, d'une longueur totale de {length}.</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Position</translation>
    </message>
    <message>
      <source>Position from bearings and ranges</source>
      <translation>Position par relèvements et distances</translation>
    </message>
    <message>
      <source>Positions</source>
      <translation>Positions</translation>
    </message>
    <message>
      <source>Precision, 1 in</source>
      <translation>Précision relative, 1 sur</translation>
    </message>
    <message>
      <source>Prefix for copied fields</source>
      <translation>Préfixe des champs copiés</translation>
    </message>
    <message>
      <source>Profile</source>
      <translation>Profil</translation>
    </message>
    <message>
      <source>Profiles</source>
      <translation>Profils</translation>
    </message>
    <message>
      <source>Proximity</source>
      <translation>Proximité</translation>
    </message>
    <message>
      <source>Puts points in the order of their times, and measures each leg: its distance, duration, speed, course and turn. Without times, the points keep their order, as the stops of a route.</source>
      <translation>Classe les points par ordre chronologique et mesure chaque tronçon : distance, durée, vitesse, route et changement de route. Sans horodatage, les points gardent leur ordre, comme les étapes d'un itinéraire.</translation>
    </message>
    <message>
      <source>QGIS gives no definition for the CRS '{crs}'. Choose the CRS again, or save the project and restart QGIS.</source>
      <translation>QGIS ne fournit aucune définition du SCR « {crs} ». Choisissez de nouveau le SCR, ou enregistrez le projet et redémarrez QGIS.</translation>
    </message>
    <message>
      <source>QGIS keeps its styles in the table '{table}'. Choose another name.</source>
      <translation>QGIS conserve ses styles dans la table « {table} ». Choisissez un autre nom.</translation>
    </message>
    <message>
      <source>QGIS knows no shift between the datums of '{one}' and '{other}', or lacks its grid, so none was made. Places may be off by tens or hundreds of metres.</source>
      <translation>QGIS ne connaît aucune transformation entre les datums de « {one} » et de « {other} », ou n'en a pas la grille, et n'en a donc pas appliqué. Les positions peuvent être décalées de dizaines ou de centaines de mètres.</translation>
    </message>
    <message>
      <source>QGIS would apply '{default}' to other layers too, so a style is kept as '{file}'. Load it by hand when you open its layer in another project.</source>
      <translation>QGIS appliquerait aussi « {default} » à d'autres couches ; un style est donc enregistré sous « {file} ». Chargez-le manuellement quand vous ouvrez sa couche dans un autre projet.</translation>
    </message>
    <message>
      <source>Radio link over terrain</source>
      <translation>Dégagement de liaisons radio</translation>
    </message>
    <message>
      <source>Radio links</source>
      <translation>Liaisons radio</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Rayon</translation>
    </message>
    <message>
      <source>Radius field</source>
      <translation>Champ du rayon</translation>
    </message>
    <message>
      <source>Range error</source>
      <translation>Erreur de distance</translation>
    </message>
    <message>
      <source>Range field</source>
      <translation>Champ de la distance</translation>
    </message>
    <message>
      <source>Range rings</source>
      <translation>Cercles de portée</translation>
    </message>
    <message>
      <source>Range rings and sectors</source>
      <translation>Cercles et secteurs de portée</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>Rang</translation>
    </message>
    <message>
      <source>Ray</source>
      <translation>Ligne de visée</translation>
    </message>
    <message>
      <source>Reference features</source>
      <translation>Entités de référence</translation>
    </message>
    <message>
      <source>Reference place</source>
      <translation>Lieu de référence</translation>
    </message>
    <message>
      <source>Refraction, as a factor on the Earth's radius: 4/3 in standard air, and 1 for none.</source>
      <translation>La réfraction, comme facteur du rayon terrestre : 4/3 en atmosphère standard, 1 sans réfraction.</translation>
    </message>
    <message>
      <source>Refraction, as a factor on the Earth's radius: 7/6 for light, 4/3 for radio, and 1 for none.</source>
      <translation>La réfraction, comme facteur du rayon terrestre : 7/6 en optique, 4/3 en radio, 1 sans réfraction.</translation>
    </message>
    <message>
      <source>Remark</source>
      <translation>Remarque</translation>
    </message>
    <message>
      <source>Remove from the current selection</source>
      <translation>Retirer de la sélection actuelle</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>Résidu</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Résultat</translation>
    </message>
    <message>
      <source>Rhumb line</source>
      <translation>Loxodromie</translation>
    </message>
    <message>
      <source>Ring</source>
      <translation>Cercle</translation>
    </message>
    <message>
      <source>Ring n has n times the radius.</source>
      <translation>Le cercle n a un rayon égal à n fois celui du premier.</translation>
    </message>
    <message>
      <source>Route</source>
      <translation>Route</translation>
    </message>
    <message>
      <source>Route between two points</source>
      <translation>Route entre deux points</translation>
    </message>
    <message>
      <source>Route crossings</source>
      <translation>Croisements de routes</translation>
    </message>
    <message>
      <source>Routes</source>
      <translation>Routes</translation>
    </message>
    <message>
      <source>Rows with the same value belong together. It is used instead of the group field.</source>
      <translation>Les enregistrements de même valeur forment un groupe. Utilisée à la place du champ de groupe.</translation>
    </message>
    <message>
      <source>Rows without geometry that were left out, because {format} cannot hold them: {count}. A GeoPackage keeps them.</source>
      <translation>Enregistrements sans géométrie omis, car {format} ne peut pas les contenir : {count}. Un GeoPackage les conserve.</translation>
    </message>
    <message>
      <source>Ruler</source>
      <translation>Règle</translation>
    </message>
    <message>
      <source>Satellite</source>
      <translation>Satellite</translation>
    </message>
    <message>
      <source>Satellite coverage</source>
      <translation>Couverture satellite</translation>
    </message>
    <message>
      <source>Satellite longitude</source>
      <translation>Longitude du satellite</translation>
    </message>
    <message>
      <source>Satellite longitude field</source>
      <translation>Champ de la longitude du satellite</translation>
    </message>
    <message>
      <source>Satellite longitude, such as Astra 28.2E</source>
      <translation>Longitude du satellite, par exemple Astra 28,2E</translation>
    </message>
    <message>
      <source>Satellite look angles</source>
      <translation>Angles de pointage satellite</translation>
    </message>
    <message>
      <source>Satellite name field</source>
      <translation>Champ du nom du satellite</translation>
    </message>
    <message>
      <source>Satellite: '{text}' at {position}.</source>
      <translation>Satellite : « {text} » à {position}.</translation>
    </message>
    <message>
      <source>Satellites</source>
      <translation>Satellites</translation>
    </message>
    <message>
      <source>Save as layer</source>
      <translation>Créer une couche</translation>
    </message>
    <message>
      <source>Says how to set a dish for a geostationary satellite, at a place that is clicked or typed. A short line in EPSG:4326 shows the direction on the map.</source>
      <translation>Indique comment régler une parabole pour un satellite géostationnaire, en un lieu cliqué ou saisi. Une courte ligne en EPSG:4326 montre la direction sur la carte.</translation>
    </message>
    <message>
      <source>Search areas</source>
      <translation>Zones de recherche</translation>
    </message>
    <message>
      <source>Seconds</source>
      <translation>Secondes</translation>
    </message>
    <message>
      <source>Sector from azimuth</source>
      <translation>Azimut de début du secteur</translation>
    </message>
    <message>
      <source>Sector to azimuth</source>
      <translation>Azimut de fin du secteur</translation>
    </message>
    <message>
      <source>Seen</source>
      <translation>Visible</translation>
    </message>
    <message>
      <source>Segment</source>
      <translation>Segment</translation>
    </message>
    <message>
      <source>Select features from</source>
      <translation>Sélectionner les entités de</translation>
    </message>
    <message>
      <source>Select within the current selection</source>
      <translation>Sélectionner dans la sélection actuelle</translation>
    </message>
    <message>
      <source>Select within true distance</source>
      <translation>Sélectionner dans une distance réelle</translation>
    </message>
    <message>
      <source>Selected now: {count}.</source>
      <translation>Sélectionnées à présent : {count}.</translation>
    </message>
    <message>
      <source>Selection</source>
      <translation>Sélection</translation>
    </message>
    <message>
      <source>Selects the features that lie within a true distance of another layer, or of one place. The distance runs along the surface, between the nearest points of two features.</source>
      <translation>Sélectionne les entités situées à moins d'une distance réelle donnée d'une autre couche, ou d'un lieu. La distance suit la surface, entre les points les plus proches de deux entités.</translation>
    </message>
    <message>
      <source>Semi-major axis</source>
      <translation>Demi-grand axe</translation>
    </message>
    <message>
      <source>Semi-minor axis</source>
      <translation>Demi-petit axe</translation>
    </message>
    <message>
      <source>Separated by commas, such as NA, -9999. They count in every column, in just this spelling.</source>
      <translation>Séparées par des virgules, par exemple NA, -9999. Elles valent pour toutes les colonnes, avec cette graphie exacte.</translation>
    </message>
    <message>
      <source>Several columns could hold the same coordinate: {columns}. Name the x and y columns.</source>
      <translation>Plusieurs colonnes pourraient contenir la même coordonnée : {columns}. Indiquez les colonnes x et y.</translation>
    </message>
    <message>
      <source>Several columns hold grid references: {columns}. Name one of them as the x column.</source>
      <translation>Plusieurs colonnes contiennent des références de quadrillage : {columns}. Indiquez l'une d'elles comme colonne x.</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Feuille</translation>
    </message>
    <message>
      <source>Sheet: {sheet}.</source>
      <translation>Feuille : {sheet}.</translation>
    </message>
    <message>
      <source>Side</source>
      <translation>Côté</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Site</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>Sites</translation>
    </message>
    <message>
      <source>Skew</source>
      <translation>Pol</translation>
    </message>
    <message>
      <source>Slant distance</source>
      <translation>Distance oblique</translation>
    </message>
    <message>
      <source>Solution</source>
      <translation>Solution</translation>
    </message>
    <message>
      <source>Some distances of the deed name no unit, and were read in the distance units.</source>
      <translation>Certaines distances de l'acte n'indiquent pas d'unité et ont été lues dans l'unité de distance.</translation>
    </message>
    <message>
      <source>Some field names were already taken: {answers}.</source>
      <translation>Certains noms de champ étaient déjà pris : {answers}.</translation>
    </message>
    <message>
      <source>Some of the terrain is missing.</source>
      <translation>Le MNT est incomplet.</translation>
    </message>
    <message>
      <source>Spacing</source>
      <translation>Espacement</translation>
    </message>
    <message>
      <source>Spacing field</source>
      <translation>Champ de l'espacement</translation>
    </message>
    <message>
      <source>Spacing of sites</source>
      <translation>Espacement des sites</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Vitesse</translation>
    </message>
    <message>
      <source>Speed and course along tracks</source>
      <translation>Vitesse et route le long de traces</translation>
    </message>
    <message>
      <source>Speed units</source>
      <translation>Unités de vitesse</translation>
    </message>
    <message>
      <source>Sphere of radius 6371 km</source>
      <translation>Sphère de 6371 km</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Écart type</translation>
    </message>
    <message>
      <source>Standard distance</source>
      <translation>Distance standard</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Départ</translation>
    </message>
    <message>
      <source>Start distance</source>
      <translation>Distance de début</translation>
    </message>
    <message>
      <source>Start height</source>
      <translation>Hauteur au départ</translation>
    </message>
    <message>
      <source>Start height field</source>
      <translation>Champ de la hauteur au départ</translation>
    </message>
    <message>
      <source>Start name field</source>
      <translation>Champ du nom de départ</translation>
    </message>
    <message>
      <source>Start offset</source>
      <translation>Décalage initial</translation>
    </message>
    <message>
      <source>Start points</source>
      <translation>Points de départ</translation>
    </message>
    <message>
      <source>Start x field</source>
      <translation>Champ x de départ</translation>
    </message>
    <message>
      <source>Start y field</source>
      <translation>Champ y de départ</translation>
    </message>
    <message>
      <source>Starting latitude field</source>
      <translation>Champ de la latitude de départ</translation>
    </message>
    <message>
      <source>Starting latitude, in degrees</source>
      <translation>Latitude de départ, en degrés</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Stations</translation>
    </message>
    <message>
      <source>Stations with the same value observe one target. Without it, they all do.</source>
      <translation>Les stations de même valeur observent une même cible. Sans ce champ, toutes observent la même.</translation>
    </message>
    <message>
      <source>Statute miles</source>
      <translation>Milles terrestres</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Numéro d'ordre</translation>
    </message>
    <message>
      <source>Stop and ask</source>
      <translation>S'arrêter et demander</translation>
    </message>
    <message>
      <source>Straight line through space</source>
      <translation>Ligne droite dans l'espace</translation>
    </message>
    <message>
      <source>Straight on the layer's map</source>
      <translation>Droites sur la carte de la couche</translation>
    </message>
    <message>
      <source>Sum</source>
      <translation>Somme</translation>
    </message>
    <message>
      <source>Summary for each input point</source>
      <translation>Résumé pour chaque point en entrée</translation>
    </message>
    <message>
      <source>Table of connections</source>
      <translation>Table origine-destination</translation>
    </message>
    <message>
      <source>Table of legs</source>
      <translation>Table de côtés</translation>
    </message>
    <message>
      <source>Table or points</source>
      <translation>Table ou points</translation>
    </message>
    <message>
      <source>Take the grid from</source>
      <translation>Raster de référence pour la grille</translation>
    </message>
    <message>
      <source>Target height</source>
      <translation>Hauteur de la cible</translation>
    </message>
    <message>
      <source>Target id</source>
      <translation>Identifiant de la cible</translation>
    </message>
    <message>
      <source>Target id field</source>
      <translation>Champ d'identifiant des cibles</translation>
    </message>
    <message>
      <source>Target points</source>
      <translation>Points cibles</translation>
    </message>
    <message>
      <source>Targets</source>
      <translation>Cibles</translation>
    </message>
    <message>
      <source>Tells them from the input's own fields.</source>
      <translation>Les distingue des champs propres à l'entrée.</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>Terrain (MNT)</translation>
    </message>
    <message>
      <source>Terrain and visibility</source>
      <translation>Relief et visibilité</translation>
    </message>
    <message>
      <source>Terrain range</source>
      <translation>Portée de l'analyse du terrain</translation>
    </message>
    <message>
      <source>Text cells that begin with 'of:=': {count}. They are stored as text, but QGIS calculates them when it reads an ODS file. XLSX shows them as they are.</source>
      <translation>Cellules de texte qui commencent par « of:= » : {count}. Elles sont enregistrées comme texte, mais QGIS les calcule en lisant un fichier ODS. XLSX les affiche telles quelles.</translation>
    </message>
    <message>
      <source>Text cells that begin with a sign such as = or @: {count}. A spreadsheet would run them as formulas. They are written as they are. For a spreadsheet, write to XLSX or ODS.</source>
      <translation>Cellules de texte qui commencent par un signe tel que = ou @ : {count}. Un tableur les exécuterait comme des formules. Elles sont écrites telles quelles. Pour un tableur, écrivez en XLSX ou ODS.</translation>
    </message>
    <message>
      <source>Text with separators or fixed widths, XLSX or ODS.</source>
      <translation>Texte avec séparateurs ou à largeurs fixes, XLSX ou ODS.</translation>
    </message>
    <message>
      <source>The CRS '{crs}' is neither geographic nor projected. Reproject the layer, or assign its true CRS.</source>
      <translation>Le SCR « {crs} » n'est ni géographique ni projeté. Reprojetez la couche, ou assignez-lui son véritable SCR.</translation>
    </message>
    <message>
      <source>The CRS is geographic, so its grid north is true north.</source>
      <translation>Le SCR est géographique : son nord du quadrillage est donc le nord vrai.</translation>
    </message>
    <message>
      <source>The CRS of '{layer}' is in feet, but its heights were read as metres. Check {parameter}.</source>
      <translation>Le SCR de « {layer} » est en pieds, mais ses hauteurs ont été lues en mètres. Vérifiez {parameter}.</translation>
    </message>
    <message>
      <source>The GPX file has {count} recorded segments, which are joined into one track. To keep them apart, set {parameter} to {expression}.</source>
      <translation>Le fichier GPX contient {count} segments enregistrés, qui sont réunis en une seule trace. Pour les garder séparés, réglez {parameter} sur {expression}.</translation>
    </message>
    <message>
      <source>The LNB needs no skew.</source>
      <translation>Le LNB n'a pas besoin d'être tourné.</translation>
    </message>
    <message>
      <source>The antennas stand above the terrain. The lines' Z is not used.</source>
      <translation>Les antennes sont placées au-dessus du terrain. Le Z des lignes n'est pas utilisé.</translation>
    </message>
    <message>
      <source>The area is {area}.</source>
      <translation>L'aire est de {area}.</translation>
    </message>
    <message>
      <source>The area to share out. When not set, the input's extent grown by a tenth, or all that is within the maximum distance. Numbers without a CRS are in the input's.</source>
      <translation>La zone à partager. Par défaut, l'emprise de l'entrée agrandie d'un dixième, ou tout ce qui est à moins de la distance maximale. Les nombres sans SCR sont dans celui de l'entrée.</translation>
    </message>
    <message>
      <source>The area within a true distance in metres of a geometry. A negative distance shrinks polygons.</source>
      <translation>La zone située en deçà d'une distance réelle, en mètres, d'une géométrie. Une distance négative rétrécit les polygones.</translation>
    </message>
    <message>
      <source>The azimuth at each cell towards the nearest feature. No-data at distance 0.</source>
      <translation>L'azimut de chaque cellule vers l'entité la plus proche. NoData à la distance 0.</translation>
    </message>
    <message>
      <source>The azimuth at the end towards the start.</source>
      <translation>L'azimut à l'arrivée vers le départ.</translation>
    </message>
    <message>
      <source>The azimuth in degrees at point a towards point b. NULL if they coincide.</source>
      <translation>L'azimut en degrés au point a vers le point b. NULL s'ils sont confondus.</translation>
    </message>
    <message>
      <source>The azimuth {value:g} is more than a full circle of {circle:g}. Check AZIMUTH_UNITS.</source>
      <translation>L'azimut {value:g} dépasse un tour complet de {circle:g}. Vérifiez AZIMUTH_UNITS.</translation>
    </message>
    <message>
      <source>The bearings would fit much better if about {angle}° were added to each, so the positions may be off. Check {parameter} and the compass.</source>
      <translation>Les relèvements concorderaient bien mieux en ajoutant environ {angle}° à chacun ; les positions sont donc peut-être décalées. Vérifiez {parameter} et la boussole.</translation>
    </message>
    <message>
      <source>The borders would get too many vertices. Allow a larger deviation.</source>
      <translation>Les limites auraient trop de sommets. Autorisez un écart plus grand.</translation>
    </message>
    <message>
      <source>The box from (170 -10) to (-160 10), across the antimeridian, has its centroid at (-175 0).</source>
      <translation>le rectangle de (170 -10) à (-160 10), à cheval sur l'antiméridien, a son centroïde en (-175 0).</translation>
    </message>
    <message>
      <source>The cell centred on (1 0) is 111319.49 m from the point (0 0), at azimuth 270.</source>
      <translation>la cellule centrée sur (1 0) est à 111319,49 m du point (0 0), qu'elle voit à l'azimut 270.</translation>
    </message>
    <message>
      <source>The cells could not be put together without a gap. Try another output CRS.</source>
      <translation>Les cellules n'ont pas pu être assemblées sans lacune. Essayez un autre SCR de sortie.</translation>
    </message>
    <message>
      <source>The cells would leave the area where {crs} works. Choose a smaller extent or distance, or another output CRS.</source>
      <translation>Les cellules sortiraient de la zone où {crs} fonctionne. Choisissez une emprise ou une distance plus petite, ou un autre SCR de sortie.</translation>
    </message>
    <message>
      <source>The centre of mass of a geometry as it lies on the ellipsoid, brought up to the surface. NULL if it has none.</source>
      <translation>Le centre de gravité d'une géométrie posée sur l'ellipsoïde, ramené à la surface. NULL si elle n'en a pas.</translation>
    </message>
    <message>
      <source>The centroid is at {place}.</source>
      <translation>Le centroïde se trouve à {place}.</translation>
    </message>
    <message>
      <source>The change of course at the start of the leg, in degrees. Right is positive.</source>
      <translation>Le changement de route au début du tronçon, en degrés. Positif vers la droite.</translation>
    </message>
    <message>
      <source>The chord is longer than twice the radius {text}.</source>
      <translation>La corde dépasse le double du rayon {text}.</translation>
    </message>
    <message>
      <source>The column '{column}' suggests that a coordinate's sign or minutes stand outside its cell, but its cells do not fit. Correct them, or name the x and y columns to read these as they are.</source>
      <translation>La colonne « {column} » suggère que le signe ou les minutes d'une coordonnée sont hors de sa cellule, mais ses cellules ne conviennent pas. Corrigez-les, ou indiquez les colonnes x et y pour les lire telles quelles.</translation>
    </message>
    <message>
      <source>The columns below line {line} cannot be told apart: the rows neither have one cell for each title nor stand one below the other. Separate the cells with tabs, semicolons or commas. If that line is no header, give the numbers of the x and y columns.</source>
      <translation>Les colonnes sous la ligne {line} ne peuvent pas être distinguées : les lignes n'ont pas une cellule par titre et ne sont pas alignées. Séparez les cellules par des tabulations, des points-virgules ou des virgules. Si cette ligne n'est pas un en-tête, indiquez les numéros des colonnes x et y.</translation>
    </message>
    <message>
      <source>The comma in '{text}' was read as the decimal mark, so {parameter} has one value. Separate several with semicolons.</source>
      <translation>La virgule de « {text} » a été lue comme séparateur décimal ; {parameter} n'a donc qu'une valeur. Pour en donner plusieurs, séparez-les par des points-virgules.</translation>
    </message>
    <message>
      <source>The commas in '{name}' were read as decimal marks, though the file has points too.</source>
      <translation>Les virgules de « {name} » ont été lues comme séparateurs décimaux, bien que le fichier ait aussi des points.</translation>
    </message>
    <message>
      <source>The compass rule corrects each leg by a share of the misclosure that follows its length.</source>
      <translation>La compensation proportionnelle corrige chaque côté d'une part de l'écart de fermeture, au prorata de sa longueur.</translation>
    </message>
    <message>
      <source>The compass rule has spread it over the legs.</source>
      <translation>La compensation proportionnelle l'a réparti sur les côtés.</translation>
    </message>
    <message>
      <source>The compass rule needs a known end. Give either {one} or {other}.</source>
      <translation>La compensation proportionnelle nécessite une arrivée connue. Indiquez soit {one}, soit {other}.</translation>
    </message>
    <message>
      <source>The compass rule needs every leg, and the deed's last call has no figures.</source>
      <translation>La compensation proportionnelle demande tous les côtés, et la dernière mention de l'acte n'a pas de valeurs.</translation>
    </message>
    <message>
      <source>The connecting line</source>
      <translation>La ligne de liaison</translation>
    </message>
    <message>
      <source>The connecting line is the shortest geodesic between the two features.</source>
      <translation>La ligne de liaison est la géodésique la plus courte entre les deux entités.</translation>
    </message>
    <message>
      <source>The coordinates could be in {first}, or in {second}. Name the x and y columns.</source>
      <translation>Les coordonnées pourraient être dans {first} ou dans {second}. Indiquez les colonnes x et y.</translation>
    </message>
    <message>
      <source>The course from the point on; at the end, the course on arrival.</source>
      <translation>La route à partir du point ; à la fin, la route à l'arrivée.</translation>
    </message>
    <message>
      <source>The curve needs the bearing of its chord, since it is not tangent to a leg before it.</source>
      <translation>La courbe demande la direction de sa corde, car elle n'est pas tangente à un côté précédent.</translation>
    </message>
    <message>
      <source>The curve's radius, arc length and central angle disagree, and it has no chord.</source>
      <translation>Le rayon, le développement et l'angle au centre de la courbe ne concordent pas, et elle n'a pas de corde.</translation>
    </message>
    <message>
      <source>The date '{text}' cannot be read. Write it like 2026-07-01.</source>
      <translation>La date « {text} » est illisible. Écrivez-la sous la forme 2026-07-01.</translation>
    </message>
    <message>
      <source>The dates in '{name}' may begin with the year, but were read as ending with it. If so, write the year with four digits.</source>
      <translation>Les dates de « {name} » commencent peut-être par l'année, mais ont été lues avec l'année à la fin. Dans ce cas, écrivez l'année sur quatre chiffres.</translation>
    </message>
    <message>
      <source>The deed closes only from call {number} on. If the calls before it just lead to the point of beginning, remove them: they were drawn as sides.</source>
      <translation>L'acte ne ferme qu'à partir de la mention {number}. Si les mentions précédentes ne font que mener au point de départ, supprimez-les : elles ont été tracées comme des côtés.</translation>
    </message>
    <message>
      <source>The deed returns to its beginning. For its misclosure and area, turn on {parameter}.</source>
      <translation>L'acte revient à son point de départ. Pour l'écart de fermeture et la surface, activez {parameter}.</translation>
    </message>
    <message>
      <source>The distance is {distance}.</source>
      <translation>La distance est de {distance}.</translation>
    </message>
    <message>
      <source>The distance is {distance}. The route sets out at {azimuth}, and the way back at {back_azimuth}.</source>
      <translation>La distance est de {distance}. L'azimut initial est de {azimuth} à l'aller, et de {back_azimuth} au retour.</translation>
    </message>
    <message>
      <source>The distance {text} is negative or too large.</source>
      <translation>La distance {text} est négative ou trop grande.</translation>
    </message>
    <message>
      <source>The eccentricity must be at least 0 and below 1, not {value}.</source>
      <translation>L'excentricité doit être supérieure ou égale à 0 et inférieure à 1, et non {value}.</translation>
    </message>
    <message>
      <source>The elevation in degrees, seen from a point, of the geostationary satellite at a longitude.</source>
      <translation>L'élévation en degrés, vue d'un point, du satellite géostationnaire situé à une longitude donnée.</translation>
    </message>
    <message>
      <source>The elevation less the dish offset.</source>
      <translation>L'élévation moins l'angle d'offset de la parabole.</translation>
    </message>
    <message>
      <source>The elevation of the end's antenna, from the start's.</source>
      <translation>L'élévation de l'antenne d'arrivée, depuis celle de départ.</translation>
    </message>
    <message>
      <source>The elevations '{text}' must be numbers from {lowest} to below 90, separated by semicolons.</source>
      <translation>Les élévations « {text} » doivent être des nombres de {lowest} à 90 exclu, séparés par des points-virgules.</translation>
    </message>
    <message>
      <source>The ellipsoid is not the Earth's, but the orbit radius is that of the Earth's geostationary orbit.</source>
      <translation>L'ellipsoïde n'est pas celui de la Terre, mais le rayon de l'orbite est celui de l'orbite géostationnaire terrestre.</translation>
    </message>
    <message>
      <source>The ellipsoid is not the Earth's, so mag_az and app_elev are NULL.</source>
      <translation>L'ellipsoïde n'est pas celui de la Terre ; mag_az et app_elev valent donc NULL.</translation>
    </message>
    <message>
      <source>The ellipsoid to measure on. It never shifts the datum, and the project's ellipsoid has no effect.</source>
      <translation>L'ellipsoïde sur lequel mesurer. Il ne change jamais le datum, et l'ellipsoïde du projet est sans effet.</translation>
    </message>
    <message>
      <source>The ends of leg {leg} are opposite each other, so another way is about as short.</source>
      <translation>Les extrémités du tronçon {leg} sont opposées : un autre chemin est donc à peu près aussi court.</translation>
    </message>
    <message>
      <source>The equatorial radius of the custom Earth model.</source>
      <translation>Le rayon équatorial du modèle terrestre personnalisé.</translation>
    </message>
    <message>
      <source>The expression for {parameter} cannot be evaluated: {reason}</source>
      <translation>L'expression de {parameter} ne peut pas être évaluée : {reason}</translation>
    </message>
    <message>
      <source>The extent has no area.</source>
      <translation>L'emprise n'a pas de surface.</translation>
    </message>
    <message>
      <source>The extent lies outside the map of its CRS.</source>
      <translation>L'emprise est hors de la carte de son SCR.</translation>
    </message>
    <message>
      <source>The extent reaches beyond the map of its CRS. Choose a smaller one.</source>
      <translation>L'emprise dépasse la carte de son SCR. Choisissez-en une plus petite.</translation>
    </message>
    <message>
      <source>The face of the offset dish tilts by {angle}.</source>
      <translation>Le réflecteur de la parabole offset est incliné de {angle}.</translation>
    </message>
    <message>
      <source>The features have no extent on the raster's map, as a single point has none. Give {one} or {other}.</source>
      <translation>Les entités n'ont pas d'emprise sur la carte du raster, comme c'est le cas d'un point unique. Indiquez {one} ou {other}.</translation>
    </message>
    <message>
      <source>The features that are not within the distance, and those that cannot be used.</source>
      <translation>Les entités qui ne sont pas dans la distance, et celles qui sont inutilisables.</translation>
    </message>
    <message>
      <source>The features with ids {one} and {other} both have {value} in '{field}', so their order is in doubt.</source>
      <translation>Les entités d'identifiants {one} et {other} ont toutes deux {value} dans « {field} » ; leur ordre est donc incertain.</translation>
    </message>
    <message>
      <source>The field '{field}' is used, and {parameter} is not.</source>
      <translation>Le champ « {field} » est utilisé, et non {parameter}.</translation>
    </message>
    <message>
      <source>The figures of the curve '{text}' disagree, so its chord and radius were used.</source>
      <translation>Les valeurs de la courbe « {text} » ne concordent pas : sa corde et son rayon ont été utilisés.</translation>
    </message>
    <message>
      <source>The file holds shapes ({kind}) rather than points. Add it to QGIS as a delimited text layer with WKT.</source>
      <translation>Le fichier contient des formes ({kind}) plutôt que des points. Ajoutez-le à QGIS comme couche de texte délimité avec WKT.</translation>
    </message>
    <message>
      <source>The file is UTF-8, but line {line} is not. Correct it, or name an encoding.</source>
      <translation>Le fichier est en UTF-8, mais pas la ligne {line}. Corrigez-la, ou indiquez un encodage.</translation>
    </message>
    <message>
      <source>The file is not Unicode, so Windows-1252 was assumed. If letters look wrong, name its encoding.</source>
      <translation>Le fichier n'est pas en Unicode ; il a donc été lu en Windows-1252. Si des lettres semblent incorrectes, indiquez son encodage.</translation>
    </message>
    <message>
      <source>The file is not text in {encoding}. Name its encoding, or save it as CSV in UTF-8 or as XLSX.</source>
      <translation>Le fichier n'est pas du texte en {encoding}. Indiquez son encodage, ou enregistrez-le au format CSV en UTF-8 ou au format XLSX.</translation>
    </message>
    <message>
      <source>The file is written in UTF-8, not in {encoding}.</source>
      <translation>Le fichier est écrit en UTF-8, et non en {encoding}.</translation>
    </message>
    <message>
      <source>The first row holds units, and was skipped.</source>
      <translation>Le premier enregistrement contient des unités et a été ignoré.</translation>
    </message>
    <message>
      <source>The greatest distance is {distance}, in the cell at {place}.</source>
      <translation>La plus grande distance est de {distance}, dans la cellule située à {place}.</translation>
    </message>
    <message>
      <source>The ground hides the satellite: it rises to {horizon}. A mast of {mast} would clear it.</source>
      <translation>Le relief masque le satellite : il s'élève à {horizon}. Un mât de {mast} dégagerait la vue.</translation>
    </message>
    <message>
      <source>The ground is raised by the Earth's bulge for k = {k}, so that the ray is straight.</source>
      <translation>Le sol est rehaussé du bombement terrestre pour k = {k}, afin que la ligne de visée soit droite.</translation>
    </message>
    <message>
      <source>The group of both stations, or NULL.</source>
      <translation>Le groupe des deux stations, ou NULL.</translation>
    </message>
    <message>
      <source>The halves of '{text}' are not packed alike, so leading zeros may be lost. Give the latitude two digits for its degrees and the longitude three, as in 334600N 0025500E.</source>
      <translation>Les deux moitiés de « {text} » ne sont pas au même format compact ; des zéros initiaux manquent peut-être. Écrivez les degrés sur deux chiffres en latitude et sur trois en longitude, comme dans 334600N 0025500E.</translation>
    </message>
    <message>
      <source>The highest elevation of the ground between the ends, from the start's antenna.</source>
      <translation>La plus grande élévation du sol entre les extrémités, depuis l'antenne de départ.</translation>
    </message>
    <message>
      <source>The id of the feature that it meets.</source>
      <translation>L'identifiant de l'entité qu'elle rencontre.</translation>
    </message>
    <message>
      <source>The id of the input feature.</source>
      <translation>L'identifiant de l'entité en entrée.</translation>
    </message>
    <message>
      <source>The id of the nearest feature. Ties go to the earlier one.</source>
      <translation>L'identifiant de l'entité la plus proche. En cas d'égalité, la première l'emporte.</translation>
    </message>
    <message>
      <source>The id of the target.</source>
      <translation>L'identifiant de la cible.</translation>
    </message>
    <message>
      <source>The input's</source>
      <translation>Celle de l'entrée</translation>
    </message>
    <message>
      <source>The input's when not set. Numbers without a CRS are in the raster's.</source>
      <translation>Par défaut, celle de l'entrée. Les nombres sans SCR sont lus dans celui du raster.</translation>
    </message>
    <message>
      <source>The inverse flattening 1/f must be 0 for a sphere, or at least {least}, not {value}. The Earth's is about 298.257.</source>
      <translation>L'inverse de l'aplatissement 1/f doit valoir 0 pour une sphère, ou au moins {least}, et non {value}. Celui de la Terre est d'environ 298,257.</translation>
    </message>
    <message>
      <source>The last call, '{text}', has no bearing and no distance, and was left out.</source>
      <translation>La dernière mention, « {text} », n'a ni direction ni distance et a été omise.</translation>
    </message>
    <message>
      <source>The last piece is what remains.</source>
      <translation>Le dernier tronçon est ce qui reste.</translation>
    </message>
    <message>
      <source>The last row looks like a row of totals, but was read as a leg like any other.</source>
      <translation>Le dernier enregistrement ressemble à une ligne de totaux, mais a été lu comme un côté ordinaire.</translation>
    </message>
    <message>
      <source>The layer '{layer}' has lost its data, since the whole of '{output}' was replaced. To add a result to a GeoPackage, name a table in it.</source>
      <translation>La couche « {layer} » a perdu ses données, car « {output} » a été remplacé en entier. Pour ajouter un résultat à un GeoPackage, indiquez-y un nom de table.</translation>
    </message>
    <message>
      <source>The layer '{layer}' keeps your style, which was made for '{previous}', but it now holds '{heading}'.</source>
      <translation>La couche « {layer} » conserve votre style, conçu pour « {previous} », mais elle contient désormais « {heading} ».</translation>
    </message>
    <message>
      <source>The layer's CRS is not on the Earth. Use the look angles tool, which takes an orbit radius.</source>
      <translation>Le SCR de la couche n'est pas terrestre. Utilisez l'outil « Angles de pointage satellite », qui accepte un rayon d'orbite.</translation>
    </message>
    <message>
      <source>The layer's own ellipsoid</source>
      <translation>Ellipsoïde de la couche</translation>
    </message>
    <message>
      <source>The layers of this aggregate may have different CRSs. Bring the geometries into one, and name it in the argument crs, such as 'EPSG:4326'.</source>
      <translation>Les couches de cet agrégat peuvent avoir des SCR différents. Ramenez les géométries dans un même SCR, et indiquez-le dans l'argument crs, par exemple 'EPSG:4326'.</translation>
    </message>
    <message>
      <source>The least clearance in radii of the first Fresnel zone. Under 0.6, the link is grazing.</source>
      <translation>Le plus petit dégagement en rayons de la première zone de Fresnel. Sous 0,6, la liaison est rasante.</translation>
    </message>
    <message>
      <source>The least height above the ground at which any observer sees a target, in the height units.</source>
      <translation>La plus petite hauteur au-dessus du sol à laquelle au moins un observateur voit une cible, dans les unités de hauteur.</translation>
    </message>
    <message>
      <source>The least height at the start at which the link is clear, with the end as it is. With a frequency, clear by 0.6 of the Fresnel radius.</source>
      <translation>La plus petite hauteur au départ qui dégage la liaison, l'arrivée restant inchangée. Avec une fréquence, le dégagement est de 0,6 rayon de Fresnel.</translation>
    </message>
    <message>
      <source>The least visible height reaches {height}. In deep shadow it is an estimate, which can be off by a tenth behind steep ground. Check a place that matters with Line of sight between two points.</source>
      <translation>La hauteur minimale de visibilité atteint {height}. Dans une zone très masquée, c'est une estimation, qui peut s'écarter d'un dixième derrière un relief escarpé. Vérifiez un lieu important avec Visibilité entre deux points.</translation>
    </message>
    <message>
      <source>The leg's number, from 1.</source>
      <translation>Le numéro du côté, à partir de 1.</translation>
    </message>
    <message>
      <source>The length divided by the misclosure.</source>
      <translation>La longueur divisée par l'écart de fermeture.</translation>
    </message>
    <message>
      <source>The length of a curve. NULL for a straight leg.</source>
      <translation>Le développement d'une courbe. NULL pour un côté rectiligne.</translation>
    </message>
    <message>
      <source>The limit is included. 0 finds what touches, as a point does inside a polygon.</source>
      <translation>La limite est incluse. 0 trouve ce qui se touche, comme un point dans un polygone.</translation>
    </message>
    <message>
      <source>The longest segment of a line that is drawn. 50 km when not set.</source>
      <translation>Le plus long segment d'une ligne tracée. 50 km par défaut.</translation>
    </message>
    <message>
      <source>The lowest that counts as visible, in degrees.</source>
      <translation>La plus faible élévation à laquelle un satellite est considéré comme visible, en degrés.</translation>
    </message>
    <message>
      <source>The magnetic models cover {first} to {last}, so mag_az is NULL on {date}.</source>
      <translation>Les modèles magnétiques vont de {first} à {last} ; mag_az vaut donc NULL à la date {date}.</translation>
    </message>
    <message>
      <source>The magnetic models cover {first} to {last}, so they have no north for {date}. If you know the declination, give it in {parameter}.</source>
      <translation>Les modèles magnétiques vont de {first} à {last}, et ne donnent donc pas de nord à la date {date}. Si vous connaissez la déclinaison, indiquez-la dans {parameter}.</translation>
    </message>
    <message>
      <source>The manual could not be opened: {reason}</source>
      <translation>Le manuel n'a pas pu être ouvert : {reason}</translation>
    </message>
    <message>
      <source>The mean centre is at {place}, on average {distance} from the points.</source>
      <translation>Le centre moyen se trouve à {place}, en moyenne à {distance} des points.</translation>
    </message>
    <message>
      <source>The mean of (179 0) and (-177 0) is (-179 0).</source>
      <translation>le centre moyen de (179 0) et (-177 0) est (-179 0).</translation>
    </message>
    <message>
      <source>The mean speed is {mean}, and the top speed {top}.</source>
      <translation>La vitesse moyenne est de {mean}, et la vitesse maximale de {top}.</translation>
    </message>
    <message>
      <source>The median centre is at {place}, on average {distance} from the points.</source>
      <translation>Le centre médian se trouve à {place}, en moyenne à {distance} des points.</translation>
    </message>
    <message>
      <source>The median is the place from which the total travel is least. It often lies on one of the points.</source>
      <translation>Le centre médian est le lieu qui minimise le total des déplacements. Il coïncide souvent avec l'un des points.</translation>
    </message>
    <message>
      <source>The middle of a sector that is given by its width.</source>
      <translation>Le milieu d'un secteur donné par son ouverture.</translation>
    </message>
    <message>
      <source>The misclosure is more than 1 in {count} of the length, which suggests a wrong or missing leg.</source>
      <translation>L'écart de fermeture dépasse 1/{count} de la longueur, ce qui suggère un côté erroné ou manquant.</translation>
    </message>
    <message>
      <source>The misclosure is {misclosure} towards {azimuth}, or 1 in {precision}.</source>
      <translation>L'écart de fermeture est de {misclosure} dans l'azimut {azimuth}, soit 1/{precision}.</translation>
    </message>
    <message>
      <source>The nearest point on the target</source>
      <translation>Le point le plus proche sur la cible</translation>
    </message>
    <message>
      <source>The number of parts is ignored, because a spacing is given.</source>
      <translation>Le nombre de parts est ignoré, car un espacement est indiqué.</translation>
    </message>
    <message>
      <source>The numbers in '{name}' were read as seconds, but '{option}' may fit them better. Set {parameter}.</source>
      <translation>Les nombres de « {name} » ont été lus comme des secondes, mais « {option} » leur convient peut-être mieux. Réglez {parameter}.</translation>
    </message>
    <message>
      <source>The observers stand above the terrain. The points' Z is not used.</source>
      <translation>Les observateurs sont placés au-dessus du terrain. Le Z des points n'est pas utilisé.</translation>
    </message>
    <message>
      <source>The outline could not be put together: {reason}</source>
      <translation>Le contour n'a pas pu être assemblé : {reason}</translation>
    </message>
    <message>
      <source>The outline, as drawn straight in the output's CRS, is nowhere further than this from the true one. A thousandth of the distance when not set.</source>
      <translation>Le contour, tracé droit dans le SCR de sortie, ne s'écarte nulle part du contour réel de plus de cette valeur. Par défaut, un millième de la distance.</translation>
    </message>
    <message>
      <source>The output would overwrite '{file}', which belongs to '{dataset}'. Choose another name.</source>
      <translation>La sortie écraserait « {file} », qui appartient à « {dataset} ». Choisissez un autre nom.</translation>
    </message>
    <message>
      <source>The output would overwrite the input {parameter}. Choose another file, or a new table in it.</source>
      <translation>La sortie écraserait l'entrée {parameter}. Choisissez un autre fichier, ou une nouvelle table dans ce fichier.</translation>
    </message>
    <message>
      <source>The output would replace the layer '{layer}', which is being edited. Stop editing it first.</source>
      <translation>La sortie remplacerait la couche « {layer} », qui est en cours d'édition. Quittez d'abord le mode édition.</translation>
    </message>
    <message>
      <source>The places were read in opposite orders: '{spaced}' with the latitude first, but '{unspaced}', which has no space, with the longitude first. One of them is probably wrong.</source>
      <translation>Les lieux ont été lus dans des ordres opposés : « {spaced} » avec la latitude en premier, mais « {unspaced} », écrit sans espace, avec la longitude en premier. L'un des deux est probablement faux.</translation>
    </message>
    <message>
      <source>The point at a true distance in metres along a line. NULL if the line does not reach it.</source>
      <translation>Le point à une distance réelle en mètres le long d'une ligne. NULL si la ligne ne l'atteint pas.</translation>
    </message>
    <message>
      <source>The point at an azimuth in degrees and a distance in metres from another.</source>
      <translation>Le point situé à un azimut en degrés et à une distance en mètres d'un autre.</translation>
    </message>
    <message>
      <source>The point's number within its track, from 1.</source>
      <translation>Le numéro du point dans sa trace, à partir de 1.</translation>
    </message>
    <message>
      <source>The points</source>
      <translation>Les points</translation>
    </message>
    <message>
      <source>The points in that cluster.</source>
      <translation>Les points de ce cluster.</translation>
    </message>
    <message>
      <source>The points' group, or NULL.</source>
      <translation>Le groupe des points, ou NULL.</translation>
    </message>
    <message>
      <source>The position is {place}.</source>
      <translation>La position est {place}.</translation>
    </message>
    <message>
      <source>The profile shows only the first {count} links.</source>
      <translation>Le profil ne montre que les {count} premières liaisons.</translation>
    </message>
    <message>
      <source>The project has no CRS. Choose one in its properties.</source>
      <translation>Le projet n'a pas de SCR. Choisissez-en un dans ses propriétés.</translation>
    </message>
    <message>
      <source>The raster would have {columns:,} by {rows:,} cells, and the limit is {limit:,} in all. Choose larger cells or a smaller area.</source>
      <translation>Le raster aurait {columns} × {rows} cellules, alors que la limite est de {limit} au total. Choisissez des cellules plus grandes ou une zone plus petite.</translation>
    </message>
    <message>
      <source>The raster's CRS, if not the input's. Measuring stays on the input's datum.</source>
      <translation>Le SCR du raster, s'il diffère de celui de l'entrée. Les mesures restent dans le datum de l'entrée.</translation>
    </message>
    <message>
      <source>The ray's least height above the ground, in the height units; negative if it is blocked.</source>
      <translation>La plus petite hauteur de la ligne de visée au-dessus du sol, dans les unités de hauteur ; négative si elle est obstruée.</translation>
    </message>
    <message>
      <source>The reference repeats the input's own features, so these are near themselves. To leave them out, choose the very same layer for both.</source>
      <translation>La référence répète les entités de l'entrée, qui sont donc proches d'elles-mêmes. Pour les écarter, choisissez exactement la même couche pour les deux.</translation>
    </message>
    <message>
      <source>The references in '{name}' were read on the datum of the chosen CRS, which is not WGS 84. If they come from a satellite receiver or a recent map, choose EPSG:4326.</source>
      <translation>Les références de « {name} » ont été lues dans le datum du SCR choisi, qui n'est pas WGS 84. Si elles proviennent d'un récepteur GNSS ou d'une carte récente, choisissez EPSG:4326.</translation>
    </message>
    <message>
      <source>The result crosses the edge of the project's map, and will show streaks there. To cut it at that edge, set {parameter} to the project's CRS, {crs}.</source>
      <translation>Le résultat franchit le bord de la carte du projet, et y fera apparaître des traits parasites. Pour le couper à ce bord, réglez {parameter} sur le SCR du projet, {crs}.</translation>
    </message>
    <message>
      <source>The result has the other legs, with the words that they were read from.</source>
      <translation>Les autres côtés figurent dans le résultat, avec les mots d'où ils ont été lus.</translation>
    </message>
    <message>
      <source>The result is written in this CRS, and cut at this map's edge. Measuring stays on the input's datum.</source>
      <translation>Le résultat est écrit dans ce SCR et coupé au bord de cette carte. Les mesures restent dans le datum de l'entrée.</translation>
    </message>
    <message>
      <source>The result would have {columns:,} columns, and {format} holds {limit:,}. Write to CSV, or choose one row per pair.</source>
      <translation>Le résultat aurait {columns} colonnes, alors que {format} en accepte {limit}. Écrivez dans un fichier CSV, ou choisissez un enregistrement par paire.</translation>
    </message>
    <message>
      <source>The result would have {rows:,} rows, and the limit for a temporary layer is {limit:,}. Write to a GeoPackage or CSV file instead.</source>
      <translation>Le résultat aurait {rows} enregistrements, alors que la limite pour une couche temporaire est de {limit}. Écrivez plutôt dans un GeoPackage ou un fichier CSV.</translation>
    </message>
    <message>
      <source>The result would have {rows:,} rows, and the limit is {limit:,}. Use fewer features, or ask for fewer results for each.</source>
      <translation>Le résultat aurait {rows} enregistrements, alors que la limite est de {limit}. Utilisez moins d'entités, ou demandez moins de résultats pour chacune.</translation>
    </message>
    <message>
      <source>The rhumb line reaches a pole, where it ends.</source>
      <translation>La loxodromie atteint un pôle, où elle se termine.</translation>
    </message>
    <message>
      <source>The ring's number, from 1.</source>
      <translation>Le numéro du cercle, à partir de 1.</translation>
    </message>
    <message>
      <source>The ring's radius, in the distance units.</source>
      <translation>Le rayon du cercle, dans les unités de distance.</translation>
    </message>
    <message>
      <source>The root of the weighted mean of their squares.</source>
      <translation>La racine de la moyenne pondérée de leurs carrés.</translation>
    </message>
    <message>
      <source>The same along the other path.</source>
      <translation>De même, le long de l'autre trajet.</translation>
    </message>
    <message>
      <source>The same at the end.</source>
      <translation>De même à l'arrivée.</translation>
    </message>
    <message>
      <source>The same from the end.</source>
      <translation>De même depuis l'arrivée.</translation>
    </message>
    <message>
      <source>The samples could not be loaded: {reason}</source>
      <translation>Les données d'exemple n'ont pas pu être chargées : {reason}</translation>
    </message>
    <message>
      <source>The satellite '{text}' cannot be read. Give its longitude, like -101.2, 101.2 W or Astra 28.2E.</source>
      <translation>Le satellite « {text} » est illisible. Indiquez sa longitude, par exemple -101,2 ou 101,2 W ou Astra 28,2E.</translation>
    </message>
    <message>
      <source>The satellite stands {angle} above the terrain.</source>
      <translation>Le satellite est à {angle} au-dessus du relief.</translation>
    </message>
    <message>
      <source>The satellite's name, or else its longitude.</source>
      <translation>Le nom du satellite ou, à défaut, sa longitude.</translation>
    </message>
    <message>
      <source>The sector has no width. For the whole circle, leave both of its azimuths empty.</source>
      <translation>Le secteur a une ouverture nulle. Pour le cercle entier, laissez ses deux azimuts vides.</translation>
    </message>
    <message>
      <source>The sector runs clockwise from its first azimuth to its last. Give both or neither.</source>
      <translation>Le secteur va dans le sens horaire du premier azimut au dernier. Indiquez les deux ou aucun.</translation>
    </message>
    <message>
      <source>The semi-major axis must be a positive number of metres, not {value}.</source>
      <translation>Le demi-grand axe doit être un nombre positif de mètres, et non {value}.</translation>
    </message>
    <message>
      <source>The shortest distance in metres between two geometries of any kind, on the ellipsoid of their CRS.</source>
      <translation>La plus courte distance en mètres entre deux géométries quelconques, sur l'ellipsoïde de leur SCR.</translation>
    </message>
    <message>
      <source>The shortest geodesic between the two features, in the distance units.</source>
      <translation>La géodésique la plus courte entre les deux entités, dans les unités de distance.</translation>
    </message>
    <message>
      <source>The standard deviation of one observation. Without it, each group's residuals give it. Needed where a group mixes bearings and ranges.</source>
      <translation>L'écart type d'une observation. À défaut, les résidus de chaque groupe le donnent. Nécessaire si un groupe mêle relèvements et distances.</translation>
    </message>
    <message>
      <source>The start of the deed, '{text}'</source>
      <translation>Le début de l'acte, « {text} »</translation>
    </message>
    <message>
      <source>The start offset is ignored with equal parts.</source>
      <translation>Le décalage initial est ignoré avec des parts égales.</translation>
    </message>
    <message>
      <source>The stations' group, or NULL.</source>
      <translation>Le groupe des stations, ou NULL.</translation>
    </message>
    <message>
      <source>The straight line uses Z as the height. The last two report the geodesic's azimuths.</source>
      <translation>La ligne droite prend Z pour hauteur. Les deux dernières donnent les azimuts de la géodésique.</translation>
    </message>
    <message>
      <source>The stretch of a line between two true distances in metres along it. NULL if there is none.</source>
      <translation>La portion d'une ligne entre deux distances réelles en mètres le long de celle-ci. NULL s'il n'y en a pas.</translation>
    </message>
    <message>
      <source>The style file '{file}' may be out of date: {reason}</source>
      <translation>Le fichier de style « {file} » n'est peut-être plus à jour : {reason}</translation>
    </message>
    <message>
      <source>The sum of their weights.</source>
      <translation>La somme de leurs poids.</translation>
    </message>
    <message>
      <source>The table '{table}' could not be replaced: {reason} The new result was saved as '{kept}'.</source>
      <translation>Impossible de remplacer la table « {table} » : {reason} Le nouveau résultat a été enregistré sous « {kept} ».</translation>
    </message>
    <message>
      <source>The target's feature id.</source>
      <translation>L'identifiant d'entité de la cible.</translation>
    </message>
    <message>
      <source>The targets repeat the input's own features, so these find themselves, at distance 0. To leave them out, choose the very same layer for both.</source>
      <translation>Les cibles reprennent les entités en entrée, qui se trouvent donc elles-mêmes, à la distance 0. Pour les exclure, choisissez exactement la même couche dans les deux paramètres.</translation>
    </message>
    <message>
      <source>The targets repeat the input's own points, so these find themselves, at distance 0. To pair each with the others only, leave {parameter} empty.</source>
      <translation>Les cibles reprennent les points en entrée, qui se trouvent donc eux-mêmes, à la distance 0. Pour n'apparier chacun qu'aux autres, laissez {parameter} vide.</translation>
    </message>
    <message>
      <source>The times have no date, and may run past midnight. If so, their order is wrong.</source>
      <translation>Les heures n'ont pas de date et passent peut-être minuit. Dans ce cas, leur ordre est faux.</translation>
    </message>
    <message>
      <source>The title of '{name}' puts its coordinates in the hemisphere {letter}.</source>
      <translation>Le titre de « {name} » place ses coordonnées dans l'hémisphère {letter}.</translation>
    </message>
    <message>
      <source>The title of '{name}' says {letter}, but its cells have both signs. Name the x and y columns to read them as they are, with minus for south and west.</source>
      <translation>Le titre de « {name} » indique {letter}, mais ses cellules ont les deux signes. Indiquez les colonnes x et y pour les lire telles quelles, avec le signe moins pour le sud et l'ouest.</translation>
    </message>
    <message>
      <source>The title of '{name}' says {letter}, but its cells have signs. Minus was read as {letter}.</source>
      <translation>Le titre de « {name} » indique {letter}, mais ses cellules ont un signe. Le signe moins a été lu comme {letter}.</translation>
    </message>
    <message>
      <source>The titles run over two rows, which were joined.</source>
      <translation>Les titres occupent deux lignes, qui ont été fusionnées.</translation>
    </message>
    <message>
      <source>The track's number, from 1.</source>
      <translation>Le numéro de la trace, à partir de 1.</translation>
    </message>
    <message>
      <source>The traverse crosses itself, so its area is what all its loops cover.</source>
      <translation>Le cheminement se recoupe ; son aire est donc celle que couvrent toutes ses boucles.</translation>
    </message>
    <message>
      <source>The traverse is large for a plane survey: on the ellipsoid, its legs are short by up to 1 in {count}. Check {parameter}.</source>
      <translation>Le cheminement est étendu pour un levé plan : sur l'ellipsoïde, ses côtés sont trop courts d'au plus 1/{count}. Vérifiez {parameter}.</translation>
    </message>
    <message>
      <source>The true area in square metres of any geometry, such as the intersection of two others.</source>
      <translation>L'aire réelle en mètres carrés de toute géométrie, telle que l'intersection de deux autres.</translation>
    </message>
    <message>
      <source>The true area that any observer sees, in the distance units squared.</source>
      <translation>L'aire réelle vue par au moins un observateur, en unités de distance au carré.</translation>
    </message>
    <message>
      <source>The true azimuth in degrees from a point to the geostationary satellite at a longitude.</source>
      <translation>L'azimut vrai en degrés d'un point vers le satellite géostationnaire situé à une longitude donnée.</translation>
    </message>
    <message>
      <source>The true distance in metres along a line to its place that is closest to a point.</source>
      <translation>La distance réelle en mètres le long d'une ligne jusqu'à son endroit le plus proche d'un point.</translation>
    </message>
    <message>
      <source>The true length in metres of lines, or the perimeter of polygons.</source>
      <translation>La longueur réelle en mètres de lignes, ou le périmètre de polygones.</translation>
    </message>
    <message>
      <source>The true path</source>
      <translation>Le trajet réel</translation>
    </message>
    <message>
      <source>The true path between two points, cut at the edge of the map. It suits a geometry generator.</source>
      <translation>Le trajet réel entre deux points, coupé au bord de la carte. Il convient à un générateur de géométrie.</translation>
    </message>
    <message>
      <source>The unknown place (resection)</source>
      <translation>Le point inconnu (relèvement d'amers)</translation>
    </message>
    <message>
      <source>The water is ignored, because there is no {parameter}.</source>
      <translation>L'eau est ignorée, car {parameter} n'est pas défini.</translation>
    </message>
    <message>
      <source>The weighted mean of the distances from the centre, in the distance units.</source>
      <translation>La moyenne pondérée des distances au centre, dans les unités de distance.</translation>
    </message>
    <message>
      <source>The whole angle of the sector, half of it to each side.</source>
      <translation>L'angle total du secteur, dont la moitié de chaque côté.</translation>
    </message>
    <message>
      <source>The words after a call, such as its monument.</source>
      <translation>Les mots qui suivent une mention, tels que sa borne.</translation>
    </message>
    <message>
      <source>There are no features to take an extent from. Give {one} or {other}.</source>
      <translation>Il n'y a aucune entité dont tirer une emprise. Indiquez {one} ou {other}.</translation>
    </message>
    <message>
      <source>There is no area, since {cause}.</source>
      <translation>L'aire n'est pas calculée, car {cause}.</translation>
    </message>
    <message>
      <source>There is no sheet '{sheet}'. The sheets are: {names}.</source>
      <translation>Il n'y a pas de feuille « {sheet} ». Les feuilles sont : {names}.</translation>
    </message>
    <message>
      <source>There is no transformation from '{source}' to '{target}'. Are both on the same planet?</source>
      <translation>Il n'existe pas de transformation de « {source} » vers « {target} ». Les deux sont-ils sur la même planète ?</translation>
    </message>
    <message>
      <source>There would be at least {count:,.0f} pieces, and the limit is {limit:,}. Choose longer pieces or fewer parts, and check the distance units.</source>
      <translation>Il y aurait au moins {count:.0f} tronçons, et la limite est de {limit}. Choisissez des tronçons plus longs ou moins de parts, et vérifiez les unités de distance.</translation>
    </message>
    <message>
      <source>There would be at least {count:,.0f} points, and the limit is {limit:,}. Choose a wider spacing or fewer parts, and check the distance units.</source>
      <translation>Il y aurait au moins {count:.0f} points, et la limite est de {limit}. Choisissez un espacement plus grand ou moins de parts, et vérifiez les unités de distance.</translation>
    </message>
    <message>
      <source>These cell formats are not applied: {formats}. Such cells may lose their leading zeros or time of day, or be read as days. To keep them as they are shown, save the sheet as CSV.</source>
      <translation>Ces formats de cellule ne sont pas appliqués : {formats}. Les cellules concernées peuvent perdre leurs zéros initiaux ou leur heure, ou être lues comme un nombre de jours. Pour les conserver telles qu'elles sont affichées, enregistrez la feuille au format CSV.</translation>
    </message>
    <message>
      <source>These lines seem to lack a cell, so that their coordinates may come from the wrong columns. The first are: {lines}.</source>
      <translation>Il semble manquer une cellule à ces lignes, de sorte que leurs coordonnées peuvent venir des mauvaises colonnes. Les premières sont : {lines}.</translation>
    </message>
    <message>
      <source>These sheets have coordinates too, and were not read: {sheets}.</source>
      <translation>Ces feuilles contiennent aussi des coordonnées et n'ont pas été lues : {sheets}.</translation>
    </message>
    <message>
      <source>This function needs a layer with a CRS, or the argument crs, such as 'EPSG:4326'.</source>
      <translation>Cette fonction demande une couche avec un SCR, ou l'argument crs, tel que 'EPSG:4326'.</translation>
    </message>
    <message>
      <source>Tilt</source>
      <translation>Angle de site</translation>
    </message>
    <message>
      <source>Time field</source>
      <translation>Champ d'horodatage</translation>
    </message>
    <message>
      <source>Times in '{name}' that lack a date, though others have one: {count}. They count as on 1 January 1970, so their order and their legs are wrong. Give each time its date.</source>
      <translation>Heures de « {name} » sans date, alors que d'autres en ont une : {count}. Elles sont placées au 1er janvier 1970 ; leur ordre et leurs tronçons sont donc faux. Donnez une date à chaque heure.</translation>
    </message>
    <message>
      <source>Times that are numbers</source>
      <translation>Temps donnés par des nombres</translation>
    </message>
    <message>
      <source>Times without a date are taken to be on one day.</source>
      <translation>Les heures sans date sont supposées être du même jour.</translation>
    </message>
    <message>
      <source>To distance</source>
      <translation>Jusqu'à la distance</translation>
    </message>
    <message>
      <source>To the end of the feature.</source>
      <translation>Jusqu'à la fin de l'entité.</translation>
    </message>
    <message>
      <source>To the farthest point whose weight is not 0.</source>
      <translation>Jusqu'au point le plus éloigné de poids non nul.</translation>
    </message>
    <message>
      <source>To the satellite, in the distance units.</source>
      <translation>Jusqu'au satellite, dans les unités de distance.</translation>
    </message>
    <message>
      <source>To weigh bearings against ranges in one group, give both {one} and {other}.</source>
      <translation>Pour pondérer relèvements et distances dans un même groupe, indiquez {one} et {other}.</translation>
    </message>
    <message>
      <source>Top speed</source>
      <translation>Vitesse maximale</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <source>Total: {distance}</source>
      <translation>Total : {distance}</translation>
    </message>
    <message>
      <source>Track</source>
      <translation>Trace</translation>
    </message>
    <message>
      <source>Tracks</source>
      <translation>Traces</translation>
    </message>
    <message>
      <source>Tracks that have times with a zone and times without one: {count}. Those without were taken as UTC. If they are local times, the order and the speeds are wrong.</source>
      <translation>Traces qui mêlent des heures avec et sans fuseau horaire : {count}. Les heures qui n'en ont pas ont été lues en UTC. S'il s'agit d'heures locales, l'ordre et les vitesses sont faux.</translation>
    </message>
    <message>
      <source>Traverse from bearings and distances</source>
      <translation>Cheminement par azimuts et distances</translation>
    </message>
    <message>
      <source>Treat border points as noise (DBSCAN*)</source>
      <translation>Traiter les points de bordure comme du bruit (DBSCAN*)</translation>
    </message>
    <message>
      <source>True azimuth</source>
      <translation>Azimut vrai</translation>
    </message>
    <message>
      <source>True north</source>
      <translation>Nord vrai</translation>
    </message>
    <message>
      <source>Turn</source>
      <translation>Changement de route</translation>
    </message>
    <message>
      <source>Two geometries are needed, such as $geometry and make_point(1, 0).</source>
      <translation>Il faut deux géométries, telles que $geometry et make_point(1, 0).</translation>
    </message>
    <message>
      <source>US survey feet</source>
      <translation>Pieds d'arpentage américains</translation>
    </message>
    <message>
      <source>UTM in '{name}' was read in each row's own zone.</source>
      <translation>Les coordonnées UTM de « {name} » ont été lues chacune dans son propre fuseau.</translation>
    </message>
    <message>
      <source>Unites all buffers in one row, with the first one's fields.</source>
      <translation>Réunit tous les tampons en un seul enregistrement, avec les champs du premier.</translation>
    </message>
    <message>
      <source>Unknown</source>
      <translation>Indéterminée</translation>
    </message>
    <message>
      <source>Unknown: the line of {length} clears the known ground by {height}, but some is missing.</source>
      <translation>Indéterminée : la ligne de visée, longue de {length}, passe à {height} au-dessus du sol connu, mais le MNT est incomplet.</translation>
    </message>
    <message>
      <source>Unusable rows</source>
      <translation>Enregistrements inutilisables</translation>
    </message>
    <message>
      <source>Used instead of the azimuth. Numbers, or text such as N 45°30' E.</source>
      <translation>Utilisé à la place de l'azimut. Nombres, ou texte tel que N 45°30' E.</translation>
    </message>
    <message>
      <source>Used instead of the distance.</source>
      <translation>Utilisé à la place de la distance.</translation>
    </message>
    <message>
      <source>Used instead of the latitude. Numbers, or text such as 45 30 15 N.</source>
      <translation>Utilisé à la place de la latitude. Nombres, ou texte tel que 45 30 15 N.</translation>
    </message>
    <message>
      <source>Used instead of the number.</source>
      <translation>Utilisé à la place du nombre.</translation>
    </message>
    <message>
      <source>Used instead of the radius.</source>
      <translation>Utilisé à la place du rayon.</translation>
    </message>
    <message>
      <source>Used instead of the spacing.</source>
      <translation>Utilisé à la place de l'espacement.</translation>
    </message>
    <message>
      <source>Viewshed</source>
      <translation>Champ de vision</translation>
    </message>
    <message>
      <source>Visible</source>
      <translation>Visible</translation>
    </message>
    <message>
      <source>Visible area</source>
      <translation>Aire visible</translation>
    </message>
    <message>
      <source>Visible ones</source>
      <translation>Les satellites visibles</translation>
    </message>
    <message>
      <source>Voronoi polygons</source>
      <translation>Polygones de Voronoï</translation>
    </message>
    <message>
      <source>Voronoi polygons and median lines</source>
      <translation>Polygones de Voronoï et lignes médianes</translation>
    </message>
    <message>
      <source>Voyage</source>
      <translation>Traversée</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>Eau</translation>
    </message>
    <message>
      <source>Water level</source>
      <translation>Niveau de l'eau</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Poids</translation>
    </message>
    <message>
      <source>Weight field</source>
      <translation>Champ de pondération</translation>
    </message>
    <message>
      <source>What azimuths count from, at the place where each is measured. The grid is that of the input's CRS.</source>
      <translation>L'origine des azimuts, à l'endroit où chacun est mesuré. Le quadrillage est celui du SCR de l'entrée.</translation>
    </message>
    <message>
      <source>What is further than this from every site belongs to no cell.</source>
      <translation>Ce qui est plus loin que cela de tous les sites n'appartient à aucune cellule.</translation>
    </message>
    <message>
      <source>What lies before it is left out.</source>
      <translation>Ce qui précède est omis.</translation>
    </message>
    <message>
      <source>What lies between two vertices. Borders along parallels, tiles and bounding boxes mean the straight line on the layer's own map, as QGIS draws it.</source>
      <translation>Ce qui relie deux sommets. Pour les frontières suivant un parallèle, les tuiles et les emprises, il s'agit de la droite sur la carte de la couche, telle que QGIS la dessine.</translation>
    </message>
    <message>
      <source>What lies beyond it is left out.</source>
      <translation>Ce qui suit est omis.</translation>
    </message>
    <message>
      <source>What lies within it is left out of every ring.</source>
      <translation>Ce qui est à l'intérieur est omis de chaque anneau.</translation>
    </message>
    <message>
      <source>What the cells hold, with one column per target.</source>
      <translation>Ce que contiennent les cellules, avec une colonne par cible.</translation>
    </message>
    <message>
      <source>What the directions count from, at each cell. The grid is that of the raster's CRS.</source>
      <translation>L'origine des directions, en chaque cellule. Le quadrillage est celui du SCR du raster.</translation>
    </message>
    <message>
      <source>What the estimator gave it, from 0 to 1.</source>
      <translation>Celui que l'estimateur lui a attribué, de 0 à 1.</translation>
    </message>
    <message>
      <source>What to do with the features that are near.</source>
      <translation>Que faire des entités proches.</translation>
    </message>
    <message>
      <source>When not set, the whole raster up to 200 km away.</source>
      <translation>Par défaut, tout le raster jusqu'à 200 km.</translation>
    </message>
    <message>
      <source>Where the spacing begins.</source>
      <translation>Là où commence l'espacement.</translation>
    </message>
    <message>
      <source>Where the time field has only the time of day.</source>
      <translation>Lorsque le champ d'horodatage ne contient que l'heure.</translation>
    </message>
    <message>
      <source>Whether it disagrees with the rest of its group.</source>
      <translation>Indique si l'observation est en désaccord avec le reste de son groupe.</translation>
    </message>
    <message>
      <source>Whether the elevation reaches the minimum and clears any terrain. NULL if a gap leaves that open.</source>
      <translation>Indique si l'élévation atteint le minimum et dépasse le relief éventuel. NULL si une lacune du MNT empêche de le savoir.</translation>
    </message>
    <message>
      <source>Whether the point lies between the ends of both.</source>
      <translation>Indique si le point se trouve entre les extrémités de chacun des deux trajets.</translation>
    </message>
    <message>
      <source>Whether the ray stays above the ground. NULL if a gap in the terrain leaves that open.</source>
      <translation>Indique si la ligne de visée reste au-dessus du sol. NULL si une lacune du MNT empêche de le savoir.</translation>
    </message>
    <message>
      <source>Which pairs of a site and a satellite to write. A site's highest may be below the horizon.</source>
      <translation>Les paires site-satellite à écrire. Le satellite le plus haut d'un site peut être sous l'horizon.</translation>
    </message>
    <message>
      <source>Whole numbers for the allocation. Without it, the feature id is used.</source>
      <translation>Des nombres entiers, pour l'allocation. À défaut, l'identifiant de l'entité est utilisé.</translation>
    </message>
    <message>
      <source>With a link for each segment: its number, from 1.</source>
      <translation>Avec une liaison par segment : son numéro, à partir de 1.</translation>
    </message>
    <message>
      <source>With a terrain, a dish stands on its mast. The site's own height is not used.</source>
      <translation>Avec un MNT, la parabole est placée sur son mât. La hauteur propre du site n'est pas utilisée.</translation>
    </message>
    <message>
      <source>With a terrain: the elevation less the horizon; negative behind the ground.</source>
      <translation>Avec un MNT : l'élévation moins l'horizon ; négatif derrière le relief.</translation>
    </message>
    <message>
      <source>With a terrain: the highest geometric elevation of the ground along the azimuth.</source>
      <translation>Avec un MNT : la plus grande élévation géométrique du sol le long de l'azimut.</translation>
    </message>
    <message>
      <source>With a terrain: the least mast that clears the ground, in the height units; 0 if none is needed.</source>
      <translation>Avec un MNT : le plus petit mât qui dégage la vue, dans les unités de hauteur ; 0 s'il n'en faut pas.</translation>
    </message>
    <message>
      <source>With a terrain: to the ground that makes the horizon, in the distance units.</source>
      <translation>Avec un MNT : jusqu'au relief qui forme l'horizon, dans les unités de distance.</translation>
    </message>
    <message>
      <source>With all azimuths from north at the start, the misclosure would be only {misclosure}. If the legs are from a deed or a plane survey, set {parameter} to 1.</source>
      <translation>Si tous les azimuts étaient comptés depuis le nord du point de départ, l'écart de fermeture ne serait que de {misclosure}. Si les côtés proviennent d'un acte ou d'un levé plan, réglez {parameter} sur 1.</translation>
    </message>
    <message>
      <source>With atmospheric refraction, by ITU-R P.834. NULL below -1°.</source>
      <translation>Avec la réfraction atmosphérique, selon UIT-R P.834. NULL en dessous de -1°.</translation>
    </message>
    <message>
      <source>With magnetic north, it is used instead of a model. West is negative.</source>
      <translation>Avec le nord magnétique, elle est utilisée à la place d'un modèle. Négative vers l'ouest.</translation>
    </message>
    <message>
      <source>With one column per target, the cell of a pair that is left out is NULL.</source>
      <translation>Avec une colonne par cible, la cellule d'une paire écartée vaut NULL.</translation>
    </message>
    <message>
      <source>With one row per pair, gives each pair its path.</source>
      <translation>Avec un enregistrement par paire, donne à chaque paire son trajet.</translation>
    </message>
    <message>
      <source>With one row per segment: its number within the feature, from 1.</source>
      <translation>Avec un enregistrement par segment : son numéro dans l'entité, à partir de 1.</translation>
    </message>
    <message>
      <source>With the end as it is, the start needs a height of {height}.</source>
      <translation>Sans changer l'arrivée, il faut une hauteur de {height} au départ.</translation>
    </message>
    <message>
      <source>With the start as it is, the end needs a height of {height}.</source>
      <translation>Sans changer le départ, il faut une hauteur de {height} à l'arrivée.</translation>
    </message>
    <message>
      <source>Within a closed traverse, on the ground.</source>
      <translation>À l'intérieur d'un cheminement fermé, au sol.</translation>
    </message>
    <message>
      <source>Within the distance</source>
      <translation>Dans la distance</translation>
    </message>
    <message>
      <source>Within the polygon, the satellite stands at least this high.</source>
      <translation>À l'intérieur du polygone, le satellite atteint au moins cette élévation.</translation>
    </message>
    <message>
      <source>Without a piece length, divides each line evenly.</source>
      <translation>Sans longueur des tronçons, divise chaque ligne en parts de même longueur.</translation>
    </message>
    <message>
      <source>Without a spacing, divides each feature evenly.</source>
      <translation>Sans espacement, divise chaque entité en parts de même longueur.</translation>
    </message>
    <message>
      <source>Without it, satellites are named by their longitude.</source>
      <translation>À défaut, les satellites sont désignés par leur longitude.</translation>
    </message>
    <message>
      <source>Without it, the legs follow the table's order.</source>
      <translation>À défaut, les côtés suivent l'ordre de la table.</translation>
    </message>
    <message>
      <source>Without targets, each input point is paired with all the others.</source>
      <translation>Sans cibles, chaque point en entrée est apparié à tous les autres.</translation>
    </message>
    <message>
      <source>Without them, each pair of different input features is taken once.</source>
      <translation>En leur absence, chaque paire d'entités distinctes en entrée est traitée une fois.</translation>
    </message>
    <message>
      <source>Words for an empty cell</source>
      <translation>Valeurs lues comme vides</translation>
    </message>
    <message>
      <source>Words for an empty cell were found in: {names}.</source>
      <translation>Des valeurs lues comme vides ont été trouvées dans : {names}.</translation>
    </message>
    <message>
      <source>Yards</source>
      <translation>Yards</translation>
    </message>
    <message>
      <source>Your style in '{file}' has the heading '{shown}', but the result holds '{heading}'. Correct the style, or it will name the wrong unit.</source>
      <translation>Votre style dans « {file} » porte le titre « {shown} », mais le résultat contient « {heading} ». Corrigez le style, sinon il indiquera la mauvaise unité.</translation>
    </message>
    <message>
      <source>Z is not used: distances are along the surface.</source>
      <translation>Z n'est pas utilisé : les distances sont mesurées le long de la surface.</translation>
    </message>
    <message>
      <source>Z is not used: ranges count along the surface, so slant ranges must be reduced first.</source>
      <translation>Z n'est pas utilisé : les distances sont comptées le long de la surface, il faut donc d'abord réduire les distances obliques.</translation>
    </message>
    <message>
      <source>a file with the header Name;Lat;Long and the row Paris;48°51'N;2,35 needs no settings.</source>
      <translation>un fichier avec l'en-tête Name;Lat;Long et l'enregistrement Paris;48°51'N;2,35 ne demande aucun réglage.</translation>
    </message>
    <message>
      <source>a height is too great for the method, which is made for masts and aircraft, so the horizon is too far</source>
      <translation>une hauteur est trop grande pour la méthode, conçue pour les mâts et les aéronefs, si bien que l'horizon est trop éloigné</translation>
    </message>
    <message>
      <source>a line follows the globe, and bows far from the straight one on the map</source>
      <translation>une ligne suit le globe, et s'écarte beaucoup de la droite sur la carte</translation>
    </message>
    <message>
      <source>a line was taken the short way, over the antimeridian or the map's edge</source>
      <translation>une ligne a été prise par le chemin court, par l'antiméridien ou le bord de la carte</translation>
    </message>
    <message>
      <source>a magnetic pole is too near for a compass</source>
      <translation>un pôle magnétique est trop proche pour une boussole</translation>
    </message>
    <message>
      <source>a magnetic pole is too near for a compass, so mag_az is NULL</source>
      <translation>un pôle magnétique est trop proche pour une boussole, donc mag_az vaut NULL</translation>
    </message>
    <message>
      <source>a mast on its own cell stays below the ground that is interpolated there, as on a slope or beside a wall, and so sees nothing; raise it, or turn ON_CELL off</source>
      <translation>un mât sur sa propre cellule reste sous le sol interpolé à cet endroit, comme sur une pente ou près d'un mur, et ne voit donc rien ; rehaussez-le ou désactivez ON_CELL</translation>
    </message>
    <message>
      <source>a mast stands on a vertex that lies exactly on the way, and may only have been added to draw the line; without PER_SEGMENT the line is one link</source>
      <translation>un mât est placé sur un sommet situé exactement sur le trajet, qui n'a peut-être été ajouté que pour dessiner la ligne ; sans PER_SEGMENT, la ligne forme une seule liaison</translation>
    </message>
    <message>
      <source>a mast stays below the value of its own cell, since it stands on ground that is interpolated; if it is on a roof or the edge of a cliff, set ON_CELL</source>
      <translation>un mât reste sous la valeur de sa propre cellule, car il repose sur un sol interpolé ; s'il est sur un toit ou au bord d'une falaise, activez ON_CELL</translation>
    </message>
    <message>
      <source>a polygon was taken as its smaller side, which the map leaves unfilled</source>
      <translation>un polygone a été pris pour son plus petit côté, que la carte laisse vide</translation>
    </message>
    <message>
      <source>a radius of 500 km and 3 rings give discs of 500, 1000 and 1500 km around each airport.</source>
      <translation>un rayon de 500 km et 3 cercles donnent des disques de 500, 1000 et 1500 km autour de chaque aéroport.</translation>
    </message>
    <message>
      <source>a row was rejected</source>
      <translation>un enregistrement a été rejeté</translation>
    </message>
    <message>
      <source>a second place, which has no row, fits almost as well</source>
      <translation>un second lieu, absent du résultat, convient presque aussi bien</translation>
    </message>
    <message>
      <source>a table with LHR and JFK in a row, and a layer of airports, become a map of flight routes.</source>
      <translation>une table avec LHR et JFK dans un enregistrement et une couche d'aéroports deviennent une carte de routes aériennes.</translation>
    </message>
    <message>
      <source>a table with the fields from_lon, from_lat, to_lon and to_lat becomes a map of flight routes.</source>
      <translation>une table avec les champs from_lon, from_lat, to_lon et to_lat devient une carte de routes aériennes.</translation>
    </message>
    <message>
      <source>all weights of the group are 0</source>
      <translation>tous les poids du groupe sont nuls</translation>
    </message>
    <message>
      <source>among so few observations, the estimator can single out a wild one only if the error is given</source>
      <translation>avec si peu d'observations, l'estimateur ne peut isoler une valeur aberrante que si l'erreur est indiquée</translation>
    </message>
    <message>
      <source>an edge has nearly antipodal ends, so its path could run anywhere; add a vertex to choose one</source>
      <translation>une arête a des extrémités presque antipodales, son trajet peut donc passer n'importe où ; ajoutez un sommet pour le fixer</translation>
    </message>
    <message>
      <source>an edge spans 180° of longitude, so its rhumb line could go either way; add a vertex to choose</source>
      <translation>une arête couvre 180° de longitude, sa loxodromie peut donc passer par l'est ou par l'ouest ; ajoutez un sommet pour la fixer</translation>
    </message>
    <message>
      <source>an edge, as it is drawn, leaves the map of its CRS</source>
      <translation>une arête, telle qu'elle est dessinée, sort de la carte de son SCR</translation>
    </message>
    <message>
      <source>an end is outside the terrain, or on no-data</source>
      <translation>une extrémité est hors du MNT ou sur une cellule NoData</translation>
    </message>
    <message>
      <source>an operation without a name</source>
      <translation>une opération sans nom</translation>
    </message>
    <message>
      <source>at 51.5N 0.12W, Astra 28.2E stands at azimuth 145.4 and elevation 25.4.</source>
      <translation>à 51,5N 0,12W, Astra 28,2E se trouve à l'azimut 145,4 et à l'élévation 25,4.</translation>
    </message>
    <message>
      <source>bearing, azimuth, course, heading, direct, project, offset, dead reckoning, waypoint, great circle, rhumb, loxodrome, nautical, magnetic, compass, declination</source>
      <translation>relèvement, azimut, gisement, route, cap, problème direct, point rayonné, projeter, décalage, estime, point de route, grand cercle, orthodromie, loxodromie, nautique, magnétique, boussole, compas, déclinaison</translation>
    </message>
    <message>
      <source>bearing, fix, triangulation, direction finding, radial, cross bearing, telemetry, compass, declination</source>
      <translation>relèvement, faire le point, triangulation, radiogoniométrie, gonio, radiale, relèvements croisés, recoupement, radiopistage, télémétrie, boussole, compas, déclinaison</translation>
    </message>
    <message>
      <source>bearing, range, fix, triangulation, trilateration, direction finding, telemetry, error ellipse, least squares, Lenth, resection, landmark, navigation, compass, declination</source>
      <translation>relèvement, distance, faire le point, triangulation, trilatération, radiogoniométrie, gonio, radiopistage, télémétrie, ellipse d'erreur, moindres carrés, recoupement, amer, navigation, boussole, compas, déclinaison</translation>
    </message>
    <message>
      <source>both lie on one geodesic, so there is no single crossing</source>
      <translation>les deux trajets sont sur une même géodésique, il n'y a donc pas de croisement unique</translation>
    </message>
    <message>
      <source>buffer, circle, radius, range, sector, wedge, pie, antenna, date line, pole, pacific, proximity, kilometer, annulus, cell site, beam width</source>
      <translation>tampon, cercle, rayon, portée, rayon d'action, anneaux, secteur, antenne, antiméridien, ligne de changement de date, pôle, Pacifique, proximité, kilomètre, couronne, antenne-relais, ouverture du faisceau</translation>
    </message>
    <message>
      <source>buffer, zone, corridor, grow, shrink, offset, territorial sea, EEZ, dissolve, date line, pole, proximity, kilometer, pacific</source>
      <translation>tampon, zone tampon, couloir, corridor, dilater, rétrécir, décalage, mer territoriale, ZEE, regrouper, antiméridien, ligne de changement de date, pôle, proximité, kilomètre, Pacifique</translation>
    </message>
    <message>
      <source>centroid, centre, center, centre of mass, gravity, middle, geographic centre, antimeridian</source>
      <translation>centroïde, centre, centre de masse, centre de gravité, barycentre, milieu, centre géographique, antiméridien</translation>
    </message>
    <message>
      <source>comma</source>
      <translation>virgule</translation>
    </message>
    <message>
      <source>count, sum, within, near, radius, density, catchment, points in polygon, proximity, kilometer</source>
      <translation>compter, somme, dans, proche, rayon, densité, zone de chalandise, points dans un polygone, proximité, kilomètre</translation>
    </message>
    <message>
      <source>crossing, intersect, great circle, route, cable, conflict, overlap, date line</source>
      <translation>croisement, intersection, grand cercle, orthodromie, route, câble, conflit, chevauchement, antiméridien, ligne de changement de date</translation>
    </message>
    <message>
      <source>csv, excel, xlsx, ods, spreadsheet, text, xy, latitude, longitude, dms, import, mgrs, usng, utm, maidenhead, locator</source>
      <translation>tableur, classeur, texte, coordonnées, latitude, longitude, degrés minutes secondes, sexagésimal, importer, importation, carroyage, QRA locator</translation>
    </message>
    <message>
      <source>dish, antenna, pointing, geostationary, azimuth, elevation, skew, LNB, compass, VSAT, terrain, DEM</source>
      <translation>parabole, antenne, pointage, géostationnaire, azimut, élévation, contre-polarisation, LNB, boussole, VSAT, terrain, MNT</translation>
    </message>
    <message>
      <source>distance, bearing, azimuth, great circle, haversine, vincenty, nearest, closest, neighbour, neighbor, hub, rhumb, OD matrix, nautical, Luftlinie, proximity, kilometer</source>
      <translation>distance, distancier, relèvement, azimut, grand cercle, orthodromie, plus proche, voisin, loxodromie, matrice OD, nautique, à vol d'oiseau, proximité, kilomètre</translation>
    </message>
    <message>
      <source>distance, bearing, course, heading, great circle, rhumb, nautical, magnetic, as the crow flies, Luftlinie, kilometer, kilometre, mile, compass, declination, pacific</source>
      <translation>distance, relèvement, azimut, route, cap, grand cercle, orthodromie, loxodromie, nautique, magnétique, à vol d'oiseau, kilomètre, mille, boussole, compas, déclinaison, Pacifique</translation>
    </message>
    <message>
      <source>every site coincides with an earlier one, which gets the cell</source>
      <translation>chaque site coïncide avec un site précédent, qui reçoit la cellule</translation>
    </message>
    <message>
      <source>extract, filter, within, near, radius, by location, point in polygon, proximity, kilometer</source>
      <translation>extraire, filtrer, dans, proche, rayon, par localisation, point dans un polygone, proximité, kilomètre</translation>
    </message>
    <message>
      <source>five bearings on one transmitter give its position, and the ellipse that holds it 19 times in 20.</source>
      <translation>cinq relèvements d'un émetteur donnent sa position et l'ellipse qui le contient 19 fois sur 20.</translation>
    </message>
    <message>
      <source>fixed widths</source>
      <translation>largeurs fixes</translation>
    </message>
    <message>
      <source>footprint, visibility, contour, geostationary, elevation, dish, horizon</source>
      <translation>empreinte, visibilité, contour, géostationnaire, élévation, parabole, horizon</translation>
    </message>
    <message>
      <source>from (0 0) at 12:00 to (1 0) at 13:00 is 111.319 km/h, on a course of 90°.</source>
      <translation>de (0 0) à 12:00 jusqu'à (1 0) à 13:00, la vitesse est de 111,319 km/h et la route de 90°.</translation>
    </message>
    <message>
      <source>from (0 0) to (1 0) on WGS 84 it is 111319.491 m, at azimuth 90 and back azimuth 270.</source>
      <translation>de (0 0) à (1 0) sur WGS 84, il y a 111319,491 m, avec un azimut de 90 et un azimut inverse de 270.</translation>
    </message>
    <message>
      <source>from 2 m above the sea, the water is seen up to 5.5 km away.</source>
      <translation>à 2 m au-dessus de la mer, l'eau est visible jusqu'à 5,5 km.</translation>
    </message>
    <message>
      <source>from 51.47N 0.46W to 40.64N 73.78W it is 5554.7 km, setting out at azimuth 287.98.</source>
      <translation>de 51,47N 0,46W à 40,64N 73,78W, il y a 5554,7 km, avec un azimut initial de 287,98.</translation>
    </message>
    <message>
      <source>from London (-0.12 51.5), the satellite at 28.2 E stands at azimuth 145.43 and elevation 25.40.</source>
      <translation>depuis Londres (-0.12 51.5), le satellite situé à 28,2 E est vu à l'azimut 145,43 et à l'élévation 25,40.</translation>
    </message>
    <message>
      <source>from the equator to the pole it is 10001965.729 m on WGS 84.</source>
      <translation>de l'équateur au pôle, il y a 10001965,729 m sur WGS 84.</translation>
    </message>
    <message>
      <source>great circle, geodesic, rhumb, antimeridian, date line, split, pole, flight path, segmentize, pacific</source>
      <translation>densifier, grand cercle, orthodromie, géodésique, loxodromie, antiméridien, ligne de changement de date, couper, scinder, pôle, trajectoire de vol, segmenter, Pacifique</translation>
    </message>
    <message>
      <source>if its edges are long and meant straight on the map, change 'Edges' (EDGES) in the advanced parameters</source>
      <translation>si ses arêtes sont longues et doivent être droites sur la carte, changez « Arêtes » (EDGES) dans les paramètres avancés</translation>
    </message>
    <message>
      <source>its track has no other point, and so no line</source>
      <translation>sa trace n'a pas d'autre point, et donc pas de ligne</translation>
    </message>
    <message>
      <source>k-factor</source>
      <translation>Facteur k</translation>
    </message>
    <message>
      <source>k-factor (7/6 for light, 4/3 for radio)</source>
      <translation>Facteur k (7/6 en optique, 4/3 en radio)</translation>
    </message>
    <message>
      <source>length, area, perimeter, bearing, azimuth, ellipsoidal, great circle, segments, legs, kilometer, compass, declination</source>
      <translation>longueur, aire, surface, superficie, périmètre, relèvement, azimut, gisement, ellipsoïdal, grand cercle, orthodromie, segments, tronçons, kilomètre, boussole, déclinaison</translation>
    </message>
    <message>
      <source>line of sight, Fresnel zone, microwave, antenna, mast, path profile, intervisibility, DEM, WLAN</source>
      <translation>ligne de visée, zone de Fresnel, faisceau hertzien, antenne, mât, profil, intervisibilité, MNT, WLAN</translation>
    </message>
    <message>
      <source>mean center, median center, mean coordinates, average location, centre of population, geometric median, Weber, standard distance, midpoint, meeting place, depot, weighted</source>
      <translation>centre moyen, centre médian, point moyen, point médian, coordonnées moyennes, barycentre, centre de population, médiane géométrique, distance standard, distance type, milieu, lieu de rendez-vous, dépôt, pondéré</translation>
    </message>
    <message>
      <source>meridian, latitude, equator, northing, meridional distance</source>
      <translation>méridien, latitude, équateur, coordonnée nord, distance méridienne</translation>
    </message>
    <message>
      <source>more than one place fits equally well, and each has a row</source>
      <translation>plusieurs lieux conviennent aussi bien, et chacun a son enregistrement</translation>
    </message>
    <message>
      <source>nearest, closest, neighbour, join, distance to coast, cross track, shortest line, snap, chainage, proximity, kilometer</source>
      <translation>plus proche, plus proche voisin, jointure, joindre, distance à la côte, écart de route, ligne la plus courte, accrocher, abscisse curviligne, point kilométrique, PK, proximité, kilomètre</translation>
    </message>
    <message>
      <source>no place has the stations at these bearings</source>
      <translation>d'aucun lieu les stations ne sont vues sous ces relèvements</translation>
    </message>
    <message>
      <source>not all cells arrived; check the room on the disk, or write to a GeoTIFF</source>
      <translation>toutes les cellules ne sont pas arrivées ; vérifiez la place sur le disque, ou écrivez dans un GeoTIFF</translation>
    </message>
    <message>
      <source>not all rows arrived, and the disk may be full</source>
      <translation>les enregistrements n'ont pas tous été écrits, et le disque est peut-être plein</translation>
    </message>
    <message>
      <source>not all rows arrived, though the disk has room; check its quota, or try another format</source>
      <translation>les enregistrements n'ont pas tous été écrits, bien que le disque ait de la place ; vérifiez son quota, ou essayez un autre format</translation>
    </message>
    <message>
      <source>nothing is left at this distance, so there is no geometry</source>
      <translation>il ne reste rien à cette distance, il n'y a donc pas de géométrie</translation>
    </message>
    <message>
      <source>origin, destination, OD matrix, flow, desire lines, hub lines, airport codes, flight routes, pacific</source>
      <translation>origine, destination, matrice OD, flux, lignes de désir, oursins, réseau en étoile, codes d'aéroport, routes aériennes, Pacifique</translation>
    </message>
    <message>
      <source>over level ground, a mast of 10 m sees one 30 km away if that is 17 m high.</source>
      <translation>sur un sol plat, un mât de 10 m en voit un autre à 30 km si celui-ci mesure 17 m.</translation>
    </message>
    <message>
      <source>over level ground, two masts of 10 m see each other up to 26 km apart.</source>
      <translation>sur un sol plat, deux mâts de 10 m se voient jusqu'à 26 km.</translation>
    </message>
    <message>
      <source>proximity, voronoi, thiessen, euclidean distance, distance to coast, allocation, direction, nearest, raster, grid, remoteness, pole of inaccessibility, median line</source>
      <translation>proximité, Voronoï, distance euclidienne, distance à la côte, allocation, direction, plus proche, raster, grille, éloignement, pôle d'inaccessibilité, ligne médiane, équidistance</translation>
    </message>
    <message>
      <source>select, selection, within, near, radius, by location, point in polygon, proximity, kilometer</source>
      <translation>sélectionner, sélection, dans, proche, rayon, par localisation, point dans un polygone, proximité, kilomètre</translation>
    </message>
    <message>
      <source>semicolon</source>
      <translation>point-virgule</translation>
    </message>
    <message>
      <source>sightline, intervisibility, visibility, radio link, Fresnel zone, mast, path profile, DEM, LOS</source>
      <translation>ligne de visée, intervisibilité, covisibilité, visibilité, liaison radio, faisceau hertzien, zone de Fresnel, mât, profil, MNT</translation>
    </message>
    <message>
      <source>some sites coincide with earlier ones, which count instead; a shared border goes to the first, so use coastlines for sea zones</source>
      <translation>certains sites coïncident avec des sites précédents, qui comptent à leur place ; une frontière commune revient au premier, utilisez donc les traits de côte pour les zones maritimes</translation>
    </message>
    <message>
      <source>space</source>
      <translation>espace</translation>
    </message>
    <message>
      <source>split lines by maximum length, line substring, divide, trim, stretch, section, chainage, linear referencing, great circle, rhumb</source>
      <translation>diviser les lignes par longueur maximale, portion de ligne, découper, tronçon, section, chaînage, référencement linéaire, orthodromie, loxodromie</translation>
    </message>
    <message>
      <source>tab</source>
      <translation>tabulation</translation>
    </message>
    <message>
      <source>terrain below 0 lies in view, and was taken for dry land; set WATER_LEVEL to 0 for the sea, or below the ground for dry land</source>
      <translation>du terrain sous 0 est en vue, et a été pris pour des terres émergées ; réglez WATER_LEVEL sur 0 pour la mer, ou plus bas que le sol pour des terres émergées</translation>
    </message>
    <message>
      <source>text in '{field}' is longer than the format's {limit} bytes</source>
      <translation>le texte de « {field} » dépasse les {limit} octets permis par le format</translation>
    </message>
    <message>
      <source>the beam is wider than a full circle</source>
      <translation>le faisceau est plus large qu'un cercle complet</translation>
    </message>
    <message>
      <source>the beam lacks its azimuth or its width</source>
      <translation>il manque au faisceau son azimut ou son ouverture</translation>
    </message>
    <message>
      <source>the bearing is more than 90° off the position, so it or the position is wrong</source>
      <translation>le relèvement s'écarte de plus de 90° de la position, donc l'un ou l'autre est erroné</translation>
    </message>
    <message>
      <source>the bearings are parallel</source>
      <translation>les relèvements sont parallèles</translation>
    </message>
    <message>
      <source>the bearings fit badly</source>
      <translation>les relèvements concordent mal</translation>
    </message>
    <message>
      <source>the bearings fit best on one of the stations, which suggests a wrong one</source>
      <translation>les relèvements s'ajustent le mieux sur l'une des stations, ce qui suggère un relèvement erroné</translation>
    </message>
    <message>
      <source>the bearings meet only behind their stations</source>
      <translation>les relèvements ne se croisent que derrière leurs stations</translation>
    </message>
    <message>
      <source>the buffer failed its own check; try a slightly different distance or deviation</source>
      <translation>le tampon a échoué à sa propre vérification ; essayez une distance ou un écart légèrement différent</translation>
    </message>
    <message>
      <source>the cell failed the check against the nearest sites, and was left out</source>
      <translation>la cellule a échoué au contrôle par les sites les plus proches et a été omise</translation>
    </message>
    <message>
      <source>the cell lies outside the extent</source>
      <translation>la cellule est hors de l'emprise</translation>
    </message>
    <message>
      <source>the cells of the three shores nearest to Point Nemo meet 2,688 km from each.</source>
      <translation>les cellules des trois côtes les plus proches du point Nemo se rejoignent à 2 688 km de chacune.</translation>
    </message>
    <message>
      <source>the chosen north fails at the position, so bearings taken there cannot be trusted</source>
      <translation>le nord choisi n'est pas défini à cette position, les relèvements qui y sont pris ne sont donc pas fiables</translation>
    </message>
    <message>
      <source>the coordinates are not finite numbers</source>
      <translation>les coordonnées ne sont pas des nombres finis</translation>
    </message>
    <message>
      <source>the coordinates cannot be degrees; they may be metres, so check the CRS</source>
      <translation>les coordonnées ne peuvent pas être des degrés ; ce sont peut-être des mètres, vérifiez donc le SCR</translation>
    </message>
    <message>
      <source>the coordinates cannot be transformed to the first layer's datum</source>
      <translation>les coordonnées ne peuvent pas être transformées vers le datum de la première couche</translation>
    </message>
    <message>
      <source>the coordinates lie far outside the area of {crs}, and would lie in it with x and y swapped</source>
      <translation>les coordonnées sont loin de la zone d'utilisation de {crs}, mais s'y trouveraient en intervertissant x et y</translation>
    </message>
    <message>
      <source>the coordinates lie outside the map of their CRS; check the CRS</source>
      <translation>les coordonnées sont en dehors de la carte de leur SCR ; vérifiez le SCR</translation>
    </message>
    <message>
      <source>the coordinates look like degrees, and lie at the very origin of {crs}; check the CRS</source>
      <translation>les coordonnées ressemblent à des degrés et se trouvent à l'origine même de {crs} ; vérifiez le SCR</translation>
    </message>
    <message>
      <source>the coordinates look like degrees, and lie outside the area of {crs}; check the CRS</source>
      <translation>les coordonnées ressemblent à des degrés et sont hors de la zone d'utilisation de {crs} ; vérifiez le SCR</translation>
    </message>
    <message>
      <source>the date does not fit {parameter}</source>
      <translation>la date ne correspond pas à {parameter}</translation>
    </message>
    <message>
      <source>the distance is below 1 mm and counts as zero; it is in UNITS, never in degrees</source>
      <translation>la distance est inférieure à 1 mm et compte pour zéro ; elle s'exprime dans l'unité choisie (UNITS), jamais en degrés</translation>
    </message>
    <message>
      <source>the distance is negative</source>
      <translation>la distance est négative</translation>
    </message>
    <message>
      <source>the distance is too large</source>
      <translation>la distance est trop grande</translation>
    </message>
    <message>
      <source>the distance is too small for how closely curves and drawn edges were followed; set MAX_DEVIATION</source>
      <translation>la distance est trop petite pour la précision avec laquelle les courbes et les arêtes dessinées ont été suivies ; renseignez MAX_DEVIATION</translation>
    </message>
    <message>
      <source>the ellipse is large for its distance from the stations, so it is only a rough guide</source>
      <translation>l'ellipse est grande pour sa distance aux stations, elle n'est donc qu'indicative</translation>
    </message>
    <message>
      <source>the ellipse would reach round the globe, so there is none</source>
      <translation>l'ellipse ferait le tour du globe, il n'y en a donc pas</translation>
    </message>
    <message>
      <source>the encoding {encoding} has no '{letter}', which is in '{field}'; choose {other}</source>
      <translation>l'encodage {encoding} n'a pas de « {letter} », présent dans « {field} » ; choisissez {other}</translation>
    </message>
    <message>
      <source>the end distance is not beyond the start distance</source>
      <translation>la distance de fin ne dépasse pas la distance de début</translation>
    </message>
    <message>
      <source>the ends are 180° of longitude apart, so the rhumb line is as short the other way round</source>
      <translation>les extrémités sont à 180° de longitude l'une de l'autre, la loxodromie est donc aussi courte dans l'autre sens</translation>
    </message>
    <message>
      <source>the ends are nearly antipodal, so other paths are about as short</source>
      <translation>les extrémités sont presque antipodales, d'autres trajets sont donc à peu près aussi courts</translation>
    </message>
    <message>
      <source>the expression for '{name}' fails</source>
      <translation>l'expression de « {name} » échoue</translation>
    </message>
    <message>
      <source>the feature is almost balanced round the Earth's centre, so a small change moves its centroid far</source>
      <translation>l'entité est presque en équilibre autour du centre de la Terre, une petite modification déplace donc beaucoup son centroïde</translation>
    </message>
    <message>
      <source>the feature is balanced round the Earth's centre, and so has no centroid</source>
      <translation>l'entité est en équilibre autour du centre de la Terre et n'a donc pas de centroïde</translation>
    </message>
    <message>
      <source>the frequency is not above zero</source>
      <translation>la fréquence n'est pas supérieure à zéro</translation>
    </message>
    <message>
      <source>the frequency was read as MHz, but looks like GHz</source>
      <translation>la fréquence a été lue en MHz, mais semble être en GHz</translation>
    </message>
    <message>
      <source>the geometry holds a point where lines are needed</source>
      <translation>la géométrie contient un point alors que des lignes sont requises</translation>
    </message>
    <message>
      <source>the geometry is not a point</source>
      <translation>la géométrie n'est pas un point</translation>
    </message>
    <message>
      <source>the geometry is not of the layer's type</source>
      <translation>la géométrie n'est pas du type de la couche</translation>
    </message>
    <message>
      <source>the geometry mixes lines and polygons</source>
      <translation>la géométrie mélange des lignes et des polygones</translation>
    </message>
    <message>
      <source>the halves of '{name}' are not packed alike, as in 0030N 00130W; zeros may be lost</source>
      <translation>les deux moitiés de « {name} » ne sont pas au même format compact, comme dans 0030N 00130W ; des zéros manquent peut-être</translation>
    </message>
    <message>
      <source>the height is empty, so Z or else 0 was used</source>
      <translation>la hauteur est vide, donc Z ou à défaut 0 a été utilisé</translation>
    </message>
    <message>
      <source>the hemisphere of '{name}' is missing, or at odds with its sign</source>
      <translation>l'hémisphère de « {name} » manque ou contredit son signe</translation>
    </message>
    <message>
      <source>the id is not a whole number of up to 15 digits</source>
      <translation>l'identifiant n'est pas un nombre entier de 15 chiffres au plus</translation>
    </message>
    <message>
      <source>the inner radius is negative</source>
      <translation>le rayon intérieur est négatif</translation>
    </message>
    <message>
      <source>the inner radius is not less than the radius</source>
      <translation>le rayon intérieur n'est pas inférieur au rayon</translation>
    </message>
    <message>
      <source>the latitude is beyond 90°, so x and y may be swapped</source>
      <translation>la latitude dépasse 90°, x et y sont donc peut-être inversés</translation>
    </message>
    <message>
      <source>the leg is faster than any satellite; check the times, the places and the groups</source>
      <translation>la vitesse du tronçon dépasse celle de tout satellite ; vérifiez les heures, les positions et les groupes</translation>
    </message>
    <message>
      <source>the legs N 0 E 30, due east 40 and S 53°07'48" W 50.02 are 0.02 too long to close, which is 1 in 6001.</source>
      <translation>les côtés N 0 E 30, E 40 et S 53°07'48" W 50,02 ont un écart de fermeture de 0,02, soit 1/6001.</translation>
    </message>
    <message>
      <source>the length includes both sides of a cut at the antimeridian or to a pole, which is no real outline</source>
      <translation>la longueur comprend les deux bords d'une coupure à l'antiméridien ou vers un pôle, qui n'est pas un vrai contour</translation>
    </message>
    <message>
      <source>the line (170 10, -170 10) becomes two parts that meet the antimeridian at latitude 10.152081.</source>
      <translation>la ligne (170 10, -170 10) est coupée en deux parties qui rejoignent l'antiméridien à la latitude 10,152081.</translation>
    </message>
    <message>
      <source>the line ends before the start distance</source>
      <translation>la ligne se termine avant la distance de début</translation>
    </message>
    <message>
      <source>the line ends before the start offset</source>
      <translation>la ligne se termine avant le décalage initial</translation>
    </message>
    <message>
      <source>the line ends where it starts</source>
      <translation>la ligne se termine à son point de départ</translation>
    </message>
    <message>
      <source>the line has an arc, which is no segment</source>
      <translation>la ligne contient un arc, qui n'est pas un segment</translation>
    </message>
    <message>
      <source>the line has bends or separate parts, which a link from its first vertex to its last does not follow; set PER_SEGMENT to check each segment</source>
      <translation>la ligne a des coudes ou des parties séparées, qu'une liaison du premier au dernier sommet ne suit pas ; activez PER_SEGMENT pour vérifier chaque segment</translation>
    </message>
    <message>
      <source>the line has no length</source>
      <translation>la ligne est de longueur nulle</translation>
    </message>
    <message>
      <source>the link ends where it starts</source>
      <translation>la liaison finit là où elle commence</translation>
    </message>
    <message>
      <source>the longitude is beyond 360°</source>
      <translation>la longitude dépasse 360°</translation>
    </message>
    <message>
      <source>the name in '{field}' is not among the places</source>
      <translation>le nom dans « {field} » ne figure pas parmi les lieux</translation>
    </message>
    <message>
      <source>the name in '{field}' stands for more than one place</source>
      <translation>le nom dans « {field} » désigne plusieurs lieux</translation>
    </message>
    <message>
      <source>the nearest outline runs along the edge of the map, and may be only where the targets' data ends</source>
      <translation>le contour le plus proche longe le bord de la carte, et n'est peut-être que la limite des données cibles</translation>
    </message>
    <message>
      <source>the number of parts is not a whole number from 1 up</source>
      <translation>le nombre de parts n'est pas un entier à partir de 1</translation>
    </message>
    <message>
      <source>the observation is far off, and was given less than half its weight</source>
      <translation>l'observation s'écarte beaucoup et a reçu moins de la moitié de son poids</translation>
    </message>
    <message>
      <source>the observations do not meet</source>
      <translation>les observations ne se croisent pas</translation>
    </message>
    <message>
      <source>the observer is outside the terrain, or on no-data</source>
      <translation>l'observateur est hors du MNT ou sur une cellule NoData</translation>
    </message>
    <message>
      <source>the output CRS is not exact enough for this deviation, which was raised</source>
      <translation>le SCR de sortie n'est pas assez exact pour cet écart, qui a été augmenté</translation>
    </message>
    <message>
      <source>the piece length is not greater than zero</source>
      <translation>la longueur des tronçons n'est pas supérieure à zéro</translation>
    </message>
    <message>
      <source>the place is off the map, and so has no grid north</source>
      <translation>le lieu est hors de la carte et n'a donc pas de nord du quadrillage</translation>
    </message>
    <message>
      <source>the place is outside the terrain, or on no-data</source>
      <translation>le lieu est hors du MNT ou sur une cellule NoData</translation>
    </message>
    <message>
      <source>the point is at 0,0, far from its track, and looks like a failed fix; filter it out</source>
      <translation>le point est à 0,0, loin de sa trace, et ressemble à une position manquée ; écartez-le par un filtre</translation>
    </message>
    <message>
      <source>the points are in line and split evenly, so the median was put midway between the halves</source>
      <translation>les points sont alignés et répartis en deux moitiés égales, le centre médian a donc été placé à mi-chemin entre elles</translation>
    </message>
    <message>
      <source>the points are spread over more than a hemisphere, so places far apart may do almost as well</source>
      <translation>les points s'étendent sur plus d'un hémisphère, des lieux très éloignés peuvent donc convenir presque aussi bien</translation>
    </message>
    <message>
      <source>the polygon (170 -10, -170 -10, -170 10, 170 10) lies across the antimeridian and has 4948480 km².</source>
      <translation>le polygone (170 -10, -170 -10, -170 10, 170 10) chevauche l'antiméridien et mesure 4948480 km².</translation>
    </message>
    <message>
      <source>the polygon covers the whole globe, and has no outline</source>
      <translation>le polygone couvre tout le globe et n'a pas de contour</translation>
    </message>
    <message>
      <source>the polygon crossed or touched itself and was made valid</source>
      <translation>le polygone se croisait ou se touchait lui-même et a été rendu valide</translation>
    </message>
    <message>
      <source>the polygon crosses or overlaps itself, and what it covers is counted once</source>
      <translation>le polygone se croise ou se recouvre, et ce qu'il couvre est compté une fois</translation>
    </message>
    <message>
      <source>the polygon's edges enclose nothing on the globe; check its vertices</source>
      <translation>les arêtes du polygone n'entourent rien sur le globe ; vérifiez ses sommets</translation>
    </message>
    <message>
      <source>the polygon's true edges enclose nothing, so its straight lines on the map were used</source>
      <translation>les arêtes réelles du polygone n'entourent rien ; ses lignes droites sur la carte ont donc été utilisées</translation>
    </message>
    <message>
      <source>the radius is not greater than zero</source>
      <translation>le rayon n'est pas supérieur à zéro</translation>
    </message>
    <message>
      <source>the radius reaches the far side of the globe</source>
      <translation>le rayon atteint les antipodes</translation>
    </message>
    <message>
      <source>the range is more than half way round the globe</source>
      <translation>la distance dépasse un demi-tour du globe</translation>
    </message>
    <message>
      <source>the range is not greater than zero</source>
      <translation>la distance n'est pas supérieure à zéro</translation>
    </message>
    <message>
      <source>the ray leaves the terrain while it is as low as the hills around, so ground beyond the raster may hide the satellite; use a larger raster or a shorter TERRAIN_RANGE</source>
      <translation>la ligne de visée sort du MNT sans avoir dépassé le relief environnant, qui peut donc masquer le satellite au-delà du raster ; utilisez un raster plus étendu ou réduisez TERRAIN_RANGE</translation>
    </message>
    <message>
      <source>the reference lies outside the map of the CRS</source>
      <translation>la référence est en dehors de la carte du SCR</translation>
    </message>
    <message>
      <source>the residuals are too large for the given error, so the ellipse is too small</source>
      <translation>les résidus sont trop grands pour l'erreur indiquée, l'ellipse est donc trop petite</translation>
    </message>
    <message>
      <source>the result leaves the area where the output CRS works</source>
      <translation>le résultat sort de la zone où le SCR de sortie est utilisable</translation>
    </message>
    <message>
      <source>the rhumb line reaches a pole, where it ends</source>
      <translation>la loxodromie atteint un pôle, où elle se termine</translation>
    </message>
    <message>
      <source>the satellite at 101.2 W and the elevations 5; 10; 20; 30 give four polygons, one within another.</source>
      <translation>le satellite situé à 101,2 W et les élévations 5; 10; 20; 30 donnent quatre polygones emboîtés.</translation>
    </message>
    <message>
      <source>the search did not settle, so the centre is approximate</source>
      <translation>le calcul n'a pas convergé, le centre est donc approché</translation>
    </message>
    <message>
      <source>the search for the crossing did not converge</source>
      <translation>la recherche du croisement n'a pas convergé</translation>
    </message>
    <message>
      <source>the search for the position did not converge</source>
      <translation>la recherche de la position n'a pas convergé</translation>
    </message>
    <message>
      <source>the sector has no width</source>
      <translation>le secteur a une ouverture nulle</translation>
    </message>
    <message>
      <source>the sector has only one of its two azimuths</source>
      <translation>le secteur n'a qu'un seul de ses deux azimuts</translation>
    </message>
    <message>
      <source>the sign of '{name}' is at odds with its hemisphere, and the sign was kept</source>
      <translation>le signe de « {name} » contredit son hémisphère, et le signe a été conservé</translation>
    </message>
    <message>
      <source>the site is above 3 km and a satellite is low, so app_elev, which is that for 3 km, is too high</source>
      <translation>le site est à plus de 3 km d'altitude et un satellite est bas, donc app_elev, calculée pour 3 km, est trop élevée</translation>
    </message>
    <message>
      <source>the site is in the caution zone around a magnetic pole, where a compass is poor</source>
      <translation>le site est dans la zone de prudence autour d'un pôle magnétique, où la boussole est peu fiable</translation>
    </message>
    <message>
      <source>the site is outside the terrain, or on no-data</source>
      <translation>le site est hors du MNT ou sur une cellule NoData</translation>
    </message>
    <message>
      <source>the spacing is not greater than zero</source>
      <translation>l'espacement n'est pas supérieur à zéro</translation>
    </message>
    <message>
      <source>the start distance is negative</source>
      <translation>la distance de début est négative</translation>
    </message>
    <message>
      <source>the start offset is negative</source>
      <translation>le décalage initial est négatif</translation>
    </message>
    <message>
      <source>the starting latitude is beyond 90°</source>
      <translation>la latitude de départ dépasse 90°</translation>
    </message>
    <message>
      <source>the terrain goes below 0, and some numbers change if that is a sea floor; set WATER_LEVEL to 0 for the sea, or below the ground for dry land</source>
      <translation>le MNT descend sous 0, et certaines valeurs changent s'il s'agit d'un fond marin ; réglez WATER_LEVEL sur 0 pour la mer, ou plus bas que le sol pour des terres émergées</translation>
    </message>
    <message>
      <source>the terrain goes below 0, and what can be seen changes if that is a sea floor; set WATER_LEVEL to 0 for the sea, or below the ground for dry land</source>
      <translation>le MNT descend sous 0, et la visibilité change s'il s'agit d'un fond marin ; réglez WATER_LEVEL sur 0 pour la mer, ou plus bas que le sol pour des terres émergées</translation>
    </message>
    <message>
      <source>the terrain has a gap on the way, so the clearance may be less</source>
      <translation>le MNT a une lacune sur le trajet, le dégagement peut donc être moindre</translation>
    </message>
    <message>
      <source>the terrain has a gap on the way, so the horizon may be higher</source>
      <translation>le MNT a une lacune sur le trajet, l'horizon peut donc être plus haut</translation>
    </message>
    <message>
      <source>the terrain has a gap, which leaves open what is seen behind it</source>
      <translation>le MNT a une lacune, qui empêche de savoir ce qui est visible derrière elle</translation>
    </message>
    <message>
      <source>the terrain's map is too bent here, as degrees are near a pole, so the view is coarser than its cells; shorten MAX_DISTANCE, or warp the terrain to a map of that region</source>
      <translation>la carte du MNT est trop déformée ici, comme le sont les degrés près d'un pôle, le champ de vision est donc moins fin que ses cellules ; réduisez MAX_DISTANCE, ou reprojetez le MNT dans un SCR adapté à la région</translation>
    </message>
    <message>
      <source>the time is that of the point before, so the leg has no speed</source>
      <translation>l'heure est celle du point précédent, le tronçon n'a donc pas de vitesse</translation>
    </message>
    <message>
      <source>the weight is empty, so the feature is counted but adds nothing to the sum</source>
      <translation>le poids est vide, donc l'entité est comptée mais n'ajoute rien à la somme</translation>
    </message>
    <message>
      <source>the weight is negative</source>
      <translation>le poids est négatif</translation>
    </message>
    <message>
      <source>there is neither an azimuth nor a range</source>
      <translation>il n'y a ni azimut ni distance</translation>
    </message>
    <message>
      <source>there is no geometry</source>
      <translation>il n'y a pas de géométrie</translation>
    </message>
    <message>
      <source>there is no group</source>
      <translation>il n'y a pas de groupe</translation>
    </message>
    <message>
      <source>there is only a single station</source>
      <translation>il n'y a qu'une seule station</translation>
    </message>
    <message>
      <source>three direction finders that hear one transmitter give three points close together.</source>
      <translation>trois radiogoniomètres qui reçoivent un même émetteur donnent trois points proches les uns des autres.</translation>
    </message>
    <message>
      <source>traverse, deed, metes and bounds, parcel, survey, COGO, azimuth, bearing, legs, misclosure, closure, Bowditch, compass, declination, dead reckoning</source>
      <translation>cheminement, polygonale, polygonation, acte, bornage, parcelle, levé, arpentage, topographie, géomètre, azimut, gisement, côtés, écart de fermeture, compensation, boussole, déclinaison, estime</translation>
    </message>
    <message>
      <source>two observations show no error, so there is no ellipse unless the error is given</source>
      <translation>deux observations ne suffisent pas à estimer l'erreur, il n'y a donc d'ellipse que si celle-ci est indiquée</translation>
    </message>
    <message>
      <source>visibility, visible area, line of sight, coverage, zone of visual influence, ZTV, mast, DEM, SRTM</source>
      <translation>visibilité, bassin de visibilité, bassin visuel, zone visible, ligne de visée, covisibilité, couverture, zone d'influence visuelle, ZIV, mât, MNT</translation>
    </message>
    <message>
      <source>voronoi, thiessen, dirichlet, median line, equidistance, bisector, catchment, service area, nearest, allocation, maritime boundary, EEZ, proximity</source>
      <translation>voronoï, thiessen, dirichlet, ligne médiane, équidistance, médiatrice, zone de chalandise, zone de desserte, plus proche, allocation, frontière maritime, ZEE, proximité</translation>
    </message>
    <message>
      <source>waypoints, chainage, kilometre post, kilometer post, milepost, stationing, interpolate, course, great circle, rhumb</source>
      <translation>points de route, points de cheminement, chaînage, point kilométrique, PK, borne, jalonnement, abscisse curviligne, interpoler, route, cap, grand cercle, orthodromie, loxodromie</translation>
    </message>
    <message>
      <source>what was read as the longitude may be only a name, as in Astra 2E</source>
      <translation>ce qui a été lu comme longitude n'est peut-être qu'un nom, comme dans Astra 2E</translation>
    </message>
    <message>
      <source>with 100 km and a size of 5, the world's airports form 210 clusters.</source>
      <translation>avec 100 km et une taille de 5, les aéroports du monde forment 210 clusters.</translation>
    </message>
    <message>
      <source>with a distance of 50 km and the population as weight, each airport gets the people near it.</source>
      <translation>avec une distance de 50 km et la population comme poids, chaque aéroport reçoit les habitants proches.</translation>
    </message>
    <message>
      <source>x column</source>
      <translation>Colonne x</translation>
    </message>
    <message>
      <source>x is the longitude or easting, and y the latitude or northing.</source>
      <translation>x est la longitude ou la coordonnée est, et y la latitude ou la coordonnée nord.</translation>
    </message>
    <message>
      <source>xy to line, route, flight path, origin, destination, great circle, rhumb, date line, dateline, table, pacific</source>
      <translation>xy vers ligne, route, trajectoire de vol, origine, destination, grand cercle, orthodromie, loxodromie, antiméridien, ligne de changement de date, table, Pacifique</translation>
    </message>
    <message>
      <source>y column</source>
      <translation>Colonne y</translation>
    </message>
    <message>
      <source>{answer} is in '{field}', not '{usual}'</source>
      <translation>{answer} se trouve dans « {field} », et non dans « {usual} »</translation>
    </message>
    <message>
      <source>{cause}, but reversed they would fit: if they were taken at the stations, set {parameter} to 0</source>
      <translation>{cause}, mais ils concorderaient une fois inversés : s'ils ont été pris depuis les stations, réglez {parameter} sur 0</translation>
    </message>
    <message>
      <source>{cause}, but reversed they would fit: if they were taken at the unknown place, set {parameter} to 1</source>
      <translation>{cause}, mais ils concorderaient une fois inversés : s'ils ont été pris depuis le point inconnu, réglez {parameter} sur 1</translation>
    </message>
    <message>
      <source>{cause}; if no-data is the sea, set NODATA_IS_WATER</source>
      <translation>{cause} ; si NoData représente la mer, activez NODATA_IS_WATER</translation>
    </message>
    <message>
      <source>{count} centroids were found.</source>
      <translation>{count} centroïdes ont été calculés.</translation>
    </message>
    <message>
      <source>{count} rows: {cause} (first ids: {ids}).</source>
      <translation>{count} enregistrements : {cause} (premiers identifiants : {ids}).</translation>
    </message>
    <message>
      <source>{file} cannot be read. Delete it, and load the samples again.</source>
      <translation>{file} est illisible. Supprimez-le, puis rechargez les données d'exemple.</translation>
    </message>
    <message>
      <source>{format} cannot hold a table without geometry. Write to a GeoPackage or CSV file.</source>
      <translation>{format} ne peut pas contenir de table sans géométrie. Écrivez dans un GeoPackage ou un fichier CSV.</translation>
    </message>
    <message>
      <source>{format} cannot hold mixed geometries. Write to a GeoPackage instead.</source>
      <translation>{format} ne peut pas contenir de géométries mixtes. Écrivez plutôt dans un GeoPackage.</translation>
    </message>
    <message>
      <source>{format} cannot hold polygons. Write to a GeoPackage instead.</source>
      <translation>{format} ne peut pas contenir de polygones. Écrivez plutôt dans un GeoPackage.</translation>
    </message>
    <message>
      <source>{format} cannot hold this raster's values and grid. Write to a GeoTIFF (.tif) instead.</source>
      <translation>{format} ne peut pas contenir les valeurs et la grille de ce raster. Écrivez plutôt dans un GeoTIFF (.tif).</translation>
    </message>
    <message>
      <source>{format} files follow a fixed data model, which cannot hold this result. Write to a GeoPackage instead.</source>
      <translation>Les fichiers {format} suivent un modèle de données fixe, qui ne peut pas contenir ce résultat. Écrivez plutôt dans un GeoPackage.</translation>
    </message>
    <message>
      <source>{format} has no NULL, so a missing number is read back as 0.</source>
      <translation>{format} ne connaît pas NULL : un nombre manquant est relu comme 0.</translation>
    </message>
    <message>
      <source>{format} holds no fields, so only the geometries are written.</source>
      <translation>{format} ne contient pas de champs : seules les géométries sont écrites.</translation>
    </message>
    <message>
      <source>{format} holds no geometry, and the result has no fields.</source>
      <translation>{format} ne contient pas de géométrie, et le résultat n'a pas de champs.</translation>
    </message>
    <message>
      <source>{format} holds no geometry, so only the fields are written.</source>
      <translation>{format} ne contient pas de géométrie : seuls les champs sont écrits.</translation>
    </message>
    <message>
      <source>{function} needs the plugin Geodesy Toolbox, which is not enabled.</source>
      <translation>{function} nécessite l'extension Geodesy Toolbox, qui n'est pas activée.</translation>
    </message>
    <message>
      <source>{label} (degrees by default)</source>
      <translation>{label} (degrés par défaut)</translation>
    </message>
    <message>
      <source>{label}, in the distance units</source>
      <translation>{label}, dans les unités de distance</translation>
    </message>
    <message>
      <source>{label}, in the height units</source>
      <translation>{label}, dans les unités de hauteur</translation>
    </message>
    <message>
      <source>{name}, hop {number}</source>
      <translation>{name}, bond {number}</translation>
    </message>
    <message>
      <source>{one} and {other} are two ways to give the sector. Leave one of them empty.</source>
      <translation>{one} et {other} sont deux façons de donner le secteur. Laissez l'une des deux vide.</translation>
    </message>
    <message>
      <source>{one} and {other} name the same file or table.</source>
      <translation>{one} et {other} désignent le même fichier ou la même table.</translation>
    </message>
    <message>
      <source>{parameter} cannot be opened as a raster.</source>
      <translation>{parameter} ne peut pas être ouvert comme raster.</translation>
    </message>
    <message>
      <source>{parameter} has no leg with a length.</source>
      <translation>{parameter} ne contient aucun côté de longueur non nulle.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because a plane survey's legs are straight.</source>
      <translation>{parameter} est ignoré, car les côtés d'un levé plan sont rectilignes.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because the Earth model is not Custom.</source>
      <translation>{parameter} est ignoré, car le modèle terrestre n'est pas « Personnalisé ».</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because {other} is not made.</source>
      <translation>{parameter} est ignoré, car la sortie {other} n'est pas créée.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because {other} is not magnetic north.</source>
      <translation>{parameter} est ignoré, car {other} n'est pas le nord magnétique.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because {other} is not set.</source>
      <translation>{parameter} est ignoré, car {other} n'est pas défini.</translation>
    </message>
    <message>
      <source>{parameter} is larger than the whole extent, which is {width:g} by {height:g}. It is in the units of the raster's CRS, which may be degrees.</source>
      <translation>{parameter} dépasse l'emprise entière, qui mesure {width:g} sur {height:g}. La valeur s'exprime dans les unités du SCR du raster, qui peuvent être des degrés.</translation>
    </message>
    <message>
      <source>{parameter} is not a known CRS.</source>
      <translation>{parameter} n'est pas un SCR connu.</translation>
    </message>
    <message>
      <source>{parameter} is not a raster with a grid of its own.</source>
      <translation>{parameter} n'est pas un raster doté de sa propre grille.</translation>
    </message>
    <message>
      <source>{parameter} is taken as the point of beginning. The tie that leads there is not drawn: '{text}'</source>
      <translation>{parameter} est pris comme point de départ. Le rattachement qui y mène n'est pas tracé : « {text} »</translation>
    </message>
    <message>
      <source>{parameter} is the same for the whole run, so it cannot come from a field. Give a number.</source>
      <translation>{parameter} vaut pour toute l'exécution et ne peut donc pas provenir d'un champ. Indiquez un nombre.</translation>
    </message>
    <message>
      <source>{parameter} is too far from the ellipsoid to be ground.</source>
      <translation>La valeur de {parameter} est trop éloignée de l'ellipsoïde pour être celle du sol.</translation>
    </message>
    <message>
      <source>{parameter} is too small or too large to calculate with.</source>
      <translation>{parameter} est trop petit ou trop grand pour le calcul.</translation>
    </message>
    <message>
      <source>{parameter} is used, and {other} is not.</source>
      <translation>{parameter} est utilisé, et non {other}.</translation>
    </message>
    <message>
      <source>{parameter} is {value}, which makes the Earth far more curved than it is. If that is a coefficient of refraction, give k = 1 / (1 - {value}) = {k}.</source>
      <translation>{parameter} vaut {value}, ce qui rend la Terre bien plus courbe qu'elle ne l'est. S'il s'agit d'un coefficient de réfraction, indiquez k = 1 / (1 - {value}) = {k}.</translation>
    </message>
    <message>
      <source>{parameter} is {value}, which makes the Earth more curved than it is. If that is a coefficient of curvature, as GDAL asks for, give k = 1 / {value} = {k}.</source>
      <translation>{parameter} vaut {value}, ce qui rend la Terre plus courbe qu'elle ne l'est. S'il s'agit d'un coefficient de courbure, comme celui que demande GDAL, indiquez k = 1 / {value} = {k}.</translation>
    </message>
    <message>
      <source>{parameter} lies outside the raster's map.</source>
      <translation>{parameter} est en dehors de la carte du raster.</translation>
    </message>
    <message>
      <source>{parameter} must be a file on a disk, such as result.tif.</source>
      <translation>{parameter} doit être un fichier sur un disque, tel que resultat.tif.</translation>
    </message>
    <message>
      <source>{parameter} must be a finite number.</source>
      <translation>{parameter} doit être un nombre fini.</translation>
    </message>
    <message>
      <source>{parameter} must be a percentage from 1 to below 100, such as 95.</source>
      <translation>La valeur de {parameter} doit être un pourcentage de 1 à moins de 100, tel que 95.</translation>
    </message>
    <message>
      <source>{parameter} must be a whole number of at least {least}.</source>
      <translation>{parameter} doit être un nombre entier supérieur ou égal à {least}.</translation>
    </message>
    <message>
      <source>{parameter} must be at least a micrometre.</source>
      <translation>{parameter} doit valoir au moins un micromètre.</translation>
    </message>
    <message>
      <source>{parameter} must be at least a millimetre.</source>
      <translation>{parameter} doit valoir au moins un millimètre.</translation>
    </message>
    <message>
      <source>{parameter} must be finite and not below {least:g}.</source>
      <translation>La valeur de {parameter} doit être finie et supérieure ou égale à {least:g}.</translation>
    </message>
    <message>
      <source>{parameter} must be from -180 to 180 degrees.</source>
      <translation>{parameter} doit aller de -180 à 180 degrés.</translation>
    </message>
    <message>
      <source>{parameter} must be greater than zero.</source>
      <translation>La valeur de {parameter} doit être supérieure à zéro.</translation>
    </message>
    <message>
      <source>{parameter} must be xmin,xmax,ymin,ymax, each least value below its greatest. Across the antimeridian, let longitudes run on, as in 170,190,-20,-10.</source>
      <translation>{parameter} doit avoir la forme xmin,xmax,ymin,ymax, chaque minimum étant inférieur à son maximum. Pour franchir l'antiméridien, prolongez les longitudes, comme dans 170,190,-20,-10.</translation>
    </message>
    <message>
      <source>{parameter} needs a value.</source>
      <translation>{parameter} nécessite une valeur.</translation>
    </message>
    <message>
      <source>{parameter} needs {other}.</source>
      <translation>{parameter} nécessite {other}.</translation>
    </message>
    <message>
      <source>{parameter}: {reason}</source>
      <translation>{parameter} : {reason}</translation>
    </message>
    <message>
      <source>{place} was read as x and y in {crs}.</source>
      <translation>{place} a été lu comme x et y en {crs}.</translation>
    </message>
    <message>
      <source>{place}: the ground is at {height}.</source>
      <translation>{place} : le sol est à {height}.</translation>
    </message>
    <message>
      <source>{satellite} cannot be received: its elevation is {elevation}, below the horizon.</source>
      <translation>{satellite} ne peut pas être reçu : son élévation est de {elevation}, sous l'horizon.</translation>
    </message>
    <message>
      <source>{share} of its radius</source>
      <translation>{share} fois son rayon</translation>
    </message>
    <message>
      <source>{subject}: no row can be used. {causes}</source>
      <translation>{subject} : aucun enregistrement n'est utilisable. {causes}</translation>
    </message>
    <message>
      <source>{subject}: unusable rows. {cause}</source>
      <translation>{subject} : enregistrements inutilisables. {cause}</translation>
    </message>
  </context>
</TS>
