<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
  <!-- Machine-translated. -->
  <context>
    <name>Geodesy</name>
    <message>
      <source>'cross', 'touch' at the end of a path, or 'overlap' at either end of a shared stretch.</source>
      <translation>'cross' (cruzamento), 'touch' na ponta de um caminho, ou 'overlap' em cada ponta de um trecho comum.</translation>
    </message>
    <message>
      <source>'{cell}' looks like a reference in MGRS, UTM or Maidenhead. If it is one, name its column as the x column (X_FIELD), and leave the y column empty.</source>
      <translation>'{cell}' parece uma referência MGRS, UTM ou Maidenhead. Se for, indique sua coluna como coluna x (X_FIELD) e deixe a coluna y vazia.</translation>
    </message>
    <message>
      <source>'{cell}' looks like a reference in {system}, which this tool does not read. Convert it to latitude and longitude, or to a column each for the full easting and northing.</source>
      <translation>'{cell}' parece uma referência em {system}, que esta ferramenta não lê. Converta-a em latitude e longitude, ou em uma coluna para cada coordenada E e N completa.</translation>
    </message>
    <message>
      <source>'{column}' gives EPSG:{code} in line {line}, but the chosen CRS was used.</source>
      <translation>'{column}' indica EPSG:{code} na linha {line}, mas foi usado o SRC escolhido.</translation>
    </message>
    <message>
      <source>'{column}' gives EPSG:{code} in line {line}, which is not the chosen CRS. Choose that CRS, and read each CRS from a file of its own. To ignore the column, name the x and y columns.</source>
      <translation>'{column}' indica EPSG:{code} na linha {line}, que não é o SRC escolhido. Escolha esse SRC e leia cada SRC de um arquivo próprio. Para ignorar a coluna, indique as colunas x e y.</translation>
    </message>
    <message>
      <source>'{column}' gives the zone {zone} in line {line}, which is not that of the CRS. Choose that zone's CRS, or EPSG:4326 to read each row in its own UTM zone. If the column means something else, rename it.</source>
      <translation>'{column}' indica o fuso {zone} na linha {line}, que não é o do SRC. Escolha o SRC desse fuso, ou EPSG:4326 para ler cada linha em seu próprio fuso UTM. Se a coluna significa outra coisa, renomeie-a.</translation>
    </message>
    <message>
      <source>'{column}' gives zones without a band or a hemisphere. Add these, as in 32U or 32 north, or in a column 'hemisphere'. If all rows lie in one zone, choose its CRS instead.</source>
      <translation>'{column}' indica fusos sem faixa nem hemisfério. Acrescente-os, como em 23K ou 23 south, ou em uma coluna 'hemisphere'. Se todas as linhas estão em um só fuso, escolha o SRC dele.</translation>
    </message>
    <message>
      <source>'{column}' has {zone} in line {line}. If that is a zone, it is not that of the CRS.</source>
      <translation>'{column}' tem {zone} na linha {line}. Se for um fuso, não é o do SRC.</translation>
    </message>
    <message>
      <source>'{column}' looks like a part of '{coordinate}', but was not read as one. Check the points.</source>
      <translation>'{column}' parece uma parte de '{coordinate}', mas não foi lida assim. Verifique os pontos.</translation>
    </message>
    <message>
      <source>'{column}' names grid squares, as in MGRS or the British National Grid, and the coordinates count from their corners. Convert them to full eastings and northings.</source>
      <translation>'{column}' indica quadrículas, como no MGRS ou na British National Grid, e as coordenadas contam a partir de seus cantos. Converta-as em coordenadas E e N completas.</translation>
    </message>
    <message>
      <source>'{column}' names the datum {datum} in line {line}, but that of the chosen CRS was used. Such points may be hundreds of metres off.</source>
      <translation>'{column}' indica o datum {datum} na linha {line}, mas foi usado o do SRC escolhido. Esses pontos podem estar deslocados em centenas de metros.</translation>
    </message>
    <message>
      <source>'{dataset}' had no CRS, and now takes the result's from '{file}'. If its CRS is another, rename it.</source>
      <translation>'{dataset}' não tinha SRC e agora recebe de '{file}' o do resultado. Se o seu SRC for outro, renomeie-o.</translation>
    </message>
    <message>
      <source>'{default}' is your own style, and stays. The result's is in '{file}'.</source>
      <translation>'{default}' é o seu próprio estilo e foi mantido. O do resultado está em '{file}'.</translation>
    </message>
    <message>
      <source>'{encoding}' is not a known encoding.</source>
      <translation>'{encoding}' não é uma codificação conhecida.</translation>
    </message>
    <message>
      <source>'{field}' is empty in the feature with id {id}.</source>
      <translation>'{field}' está vazio na feição de id {id}.</translation>
    </message>
    <message>
      <source>'{file}' belongs to a shapefile, so the result's CRS is not recorded. Assign it after loading, or choose another name.</source>
      <translation>'{file}' pertence a um shapefile, por isso o SRC do resultado não é gravado. Defina-o após carregar, ou escolha outro nome.</translation>
    </message>
    <message>
      <source>'{file}' cannot be opened as an XLSX or ODS workbook, or is empty.</source>
      <translation>'{file}' não pode ser aberto como pasta de trabalho XLSX ou ODS, ou está vazio.</translation>
    </message>
    <message>
      <source>'{file}' could be neither replaced nor put back. The missing files, old and new, are in '{folder}'.</source>
      <translation>'{file}' não pôde ser substituído nem restaurado. Os arquivos que faltam, antigos e novos, estão em '{folder}'.</translation>
    </message>
    <message>
      <source>'{file}' could not be replaced: {reason}. Close it in the program that has it open. The new result was saved as '{kept}'.</source>
      <translation>'{file}' não pôde ser substituído: {reason}. Feche-o no programa em que está aberto. O novo resultado foi salvo como '{kept}'.</translation>
    </message>
    <message>
      <source>'{file}' has no coordinates in these columns, counted from 1: {names}.</source>
      <translation>'{file}' não tem coordenadas nestas colunas, contadas a partir de 1: {names}.</translation>
    </message>
    <message>
      <source>'{file}' has no header row that names two coordinate columns, such as lon and lat, or x and y. Name the x and y columns, or give their numbers, counted from 1. If one column holds both coordinates, as in 52.23, 21.01, the x column (X_FIELD) alone will do.</source>
      <translation>'{file}' não tem um cabeçalho que nomeie duas colunas de coordenadas, como lon e lat, ou x e y. Indique as colunas x e y pelo nome ou pelo número, a partir de 1. Se uma coluna contém as duas coordenadas, como em 52,23 21,01, basta a coluna x (X_FIELD).</translation>
    </message>
    <message>
      <source>'{file}' has no header row with both coordinates: {names}.</source>
      <translation>'{file}' não tem um cabeçalho com as duas coordenadas: {names}.</translation>
    </message>
    <message>
      <source>'{file}' is a folder. Choose another name.</source>
      <translation>'{file}' é uma pasta. Escolha outro nome.</translation>
    </message>
    <message>
      <source>'{file}' is locked by a program that is writing to it. Save or close it there.</source>
      <translation>'{file}' está bloqueado por um programa que está gravando nele. Salve-o ou feche-o nesse programa.</translation>
    </message>
    <message>
      <source>'{file}' is open in a program, so it cannot be replaced. Close it there, or choose another name.</source>
      <translation>'{file}' está aberto em um programa e não pode ser substituído. Feche-o, ou escolha outro nome.</translation>
    </message>
    <message>
      <source>'{file}' is read-only. Choose another name, or allow writing to it.</source>
      <translation>'{file}' é somente leitura. Escolha outro nome, ou permita a gravação nele.</translation>
    </message>
    <message>
      <source>'{file}' names no raster format. End the name with .tif for a GeoTIFF.</source>
      <translation>'{file}' não indica um formato raster. Termine o nome em .tif para um GeoTIFF.</translation>
    </message>
    <message>
      <source>'{layer}' changed while it was read. Run the tool on a copy of it.</source>
      <translation>'{layer}' mudou durante a leitura. Execute a ferramenta em uma cópia.</translation>
    </message>
    <message>
      <source>'{layer}' declares {count} features, but only {read} could be read. It may be damaged.</source>
      <translation>'{layer}' declara {count} feições, mas só foi possível ler {read}. Pode estar danificada.</translation>
    </message>
    <message>
      <source>'{layer}' has no CRS. Assign the one that its coordinates are in.</source>
      <translation>'{layer}' não tem SRC. Defina aquele em que estão suas coordenadas.</translation>
    </message>
    <message>
      <source>'{layer}' has no CRS. Assign the one that its coordinates are in: EPSG:4326 for GPS degrees.</source>
      <translation>'{layer}' não tem SRC. Defina aquele em que estão suas coordenadas: EPSG:4326 para graus de GPS.</translation>
    </message>
    <message>
      <source>'{layer}' has no features to work on.</source>
      <translation>'{layer}' não tem feições para processar.</translation>
    </message>
    <message>
      <source>'{layer}' has no features, so nothing has a neighbour.</source>
      <translation>'{layer}' não tem feições, por isso nada tem vizinho.</translation>
    </message>
    <message>
      <source>'{layer}' has no field '{field}'. Its fields are: {fields}.</source>
      <translation>'{layer}' não tem o campo '{field}'. Seus campos são: {fields}.</translation>
    </message>
    <message>
      <source>'{layer}' has no place on its map. Georeference it first.</source>
      <translation>'{layer}' não tem posição no mapa. Georreferencie-a primeiro.</translation>
    </message>
    <message>
      <source>'{layer}' has no points to start from. Choose the start's columns in {x} and {y}.</source>
      <translation>'{layer}' não tem pontos de partida. Escolha as colunas do início em {x} e {y}.</translation>
    </message>
    <message>
      <source>'{layer}' has several bands, as a picture has. The first was taken for heights.</source>
      <translation>'{layer}' tem várias bandas, como uma imagem. A primeira foi tomada como altitudes.</translation>
    </message>
    <message>
      <source>'{layer}' holds points, but {parameter} needs lines or polygons. To join points, use the tool 'Points to path' first.</source>
      <translation>'{layer}' contém pontos, mas {parameter} requer linhas ou polígonos. Para ligar pontos, use antes a ferramenta 'Pontos para linhas'.</translation>
    </message>
    <message>
      <source>'{layer}' holds several rasters. Load the one with the heights.</source>
      <translation>'{layer}' contém vários rasters. Carregue o que tem as altitudes.</translation>
    </message>
    <message>
      <source>'{layer}' is a result of this toolbox, such as a viewshed, and holds no heights of the ground. Choose the elevation model as {parameter}.</source>
      <translation>'{layer}' é um resultado destas ferramentas, como uma bacia de visibilidade, e não contém altitudes do solo. Escolha o modelo de elevação em {parameter}.</translation>
    </message>
    <message>
      <source>'{layer}' is a table without geometry. Make points from it first, with the tool 'Points from a coordinate file' (geodesy:importcoordinates).</source>
      <translation>'{layer}' é uma tabela sem geometria. Crie antes pontos a partir dela, com a ferramenta 'Pontos de um arquivo de coordenadas' (geodesy:importcoordinates).</translation>
    </message>
    <message>
      <source>'{layer}' is not a raster file. Export its heights as a GeoTIFF first.</source>
      <translation>'{layer}' não é um arquivo raster. Exporte antes suas altitudes como GeoTIFF.</translation>
    </message>
    <message>
      <source>'{layer}' rises to {height}, which is above Mount Everest. Check {parameter} and the band's scale.</source>
      <translation>'{layer}' chega a {height}, acima do monte Everest. Verifique {parameter} e a escala da banda.</translation>
    </message>
    <message>
      <source>'{layer}' says that its heights are in '{unit}'. Check {parameter}.</source>
      <translation>'{layer}' informa que suas altitudes estão em '{unit}'. Verifique {parameter}.</translation>
    </message>
    <message>
      <source>'{layer}' was removed during the run.</source>
      <translation>'{layer}' foi removida durante a execução.</translation>
    </message>
    <message>
      <source>'{name}' and the coordinates beside it are no UTM reference</source>
      <translation>'{name}' e as coordenadas ao lado não formam uma referência UTM</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as a date, such as 2026-07-01</source>
      <translation>'{name}' não pode ser lido como data, como 2026-07-01</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as a number, such as 1234.5</source>
      <translation>'{name}' não pode ser lido como número, como 1234,5</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as a number, such as 512345.6</source>
      <translation>'{name}' não pode ser lido como número, como 512345,6</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as a time, such as 2026-07-01T12:30:00Z</source>
      <translation>'{name}' não pode ser lido como horário, como 2026-07-01T12:30:00Z</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as an angle of this kind, such as 45.5 or 45°30'</source>
      <translation>'{name}' não pode ser lido como ângulo deste tipo, como 45,5 ou 45°30'</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as an angle of this kind, such as {examples}</source>
      <translation>'{name}' não pode ser lido como ângulo deste tipo, como {examples}</translation>
    </message>
    <message>
      <source>'{name}' cannot be read as two coordinates, such as {examples}</source>
      <translation>'{name}' não pode ser lido como duas coordenadas, como {examples}</translation>
    </message>
    <message>
      <source>'{name}' has a number that does not fit {parameter}</source>
      <translation>'{name}' tem um número que não corresponde a {parameter}</translation>
    </message>
    <message>
      <source>'{name}' has a value like 1,500, and its comma was read as the decimal mark</source>
      <translation>'{name}' tem um valor como 1,500, e a vírgula foi lida como separador decimal</translation>
    </message>
    <message>
      <source>'{name}' has an O, which is east in German but west in Spanish, French, Portuguese and Italian; write E or W</source>
      <translation>'{name}' tem um O, que é leste em alemão, mas oeste em espanhol, francês, português e italiano; escreva E ou W</translation>
    </message>
    <message>
      <source>'{name}' has cells with both a minus and S or W, which were read as south or west.</source>
      <translation>'{name}' tem células com sinal de menos e também S ou W, que foram lidas como sul ou oeste.</translation>
    </message>
    <message>
      <source>'{name}' has decimal commas, so '{text}' can be read in two ways. Write {thousands} or {decimals}.</source>
      <translation>'{name}' tem vírgulas decimais, por isso '{text}' pode ser lido de duas formas. Escreva {thousands} ou {decimals}.</translation>
    </message>
    <message>
      <source>'{name}' has no dates, and '{other}' has several days. To keep the days apart, set {parameter} to '{other}'.</source>
      <translation>'{name}' não tem datas, e '{other}' tem vários dias. Para separar os dias, defina {parameter} como '{other}'.</translation>
    </message>
    <message>
      <source>'{name}' has the day first in '{one}', but the month first in '{other}'. Correct the dates, or set {parameter} to leave out those that do not fit.</source>
      <translation>'{name}' tem o dia primeiro em '{one}', mas o mês primeiro em '{other}'. Corrija as datas, ou defina {parameter} para omitir as que não correspondem.</translation>
    </message>
    <message>
      <source>'{name}' has {count} different values, but all points were joined into one track. If they are separate tracks, set {parameter} to '{name}'.</source>
      <translation>'{name}' tem {count} valores diferentes, mas todos os pontos foram unidos em uma trilha. Se são trilhas separadas, defina {parameter} como '{name}'.</translation>
    </message>
    <message>
      <source>'{name}' is empty</source>
      <translation>'{name}' está vazio</translation>
    </message>
    <message>
      <source>'{name}' is in degrees, but the CRS is not</source>
      <translation>'{name}' está em graus, mas o SRC não</translation>
    </message>
    <message>
      <source>'{name}' is negative</source>
      <translation>'{name}' é negativo</translation>
    </message>
    <message>
      <source>'{name}' is not above zero</source>
      <translation>'{name}' não é maior que zero</translation>
    </message>
    <message>
      <source>'{name}' is not packed like the other coordinate, as in 0030N 00130W; zeros may be lost</source>
      <translation>'{name}' não está compactado como a outra coordenada, como em 0030N 00130W; podem faltar zeros</translation>
    </message>
    <message>
      <source>'{name}' is too large for seconds since 1970, and was read as milliseconds</source>
      <translation>'{name}' é grande demais para segundos desde 1970, e foi lido como milissegundos</translation>
    </message>
    <message>
      <source>'{name}' is too small or too large to calculate with</source>
      <translation>'{name}' é pequeno ou grande demais para o cálculo</translation>
    </message>
    <message>
      <source>'{name}' says '{unit}', but its numbers were read in another unit. Check {parameter}.</source>
      <translation>'{name}' indica '{unit}', mas seus números foram lidos em outra unidade. Verifique {parameter}.</translation>
    </message>
    <message>
      <source>'{name}' says that its points are in EPSG:{code}. Choose that CRS.</source>
      <translation>'{name}' informa que seus pontos estão em EPSG:{code}. Escolha esse SRC.</translation>
    </message>
    <message>
      <source>'{name}' stays text because of '{cell}' in line {line}.</source>
      <translation>'{name}' continua texto por causa de '{cell}' na linha {line}.</translation>
    </message>
    <message>
      <source>'{name}' stays text because of '{cell}' in line {line}. If that stands for an empty cell, list it under Words for an empty cell (NULL_VALUES).</source>
      <translation>'{name}' continua texto por causa de '{cell}' na linha {line}. Se isso representa uma célula vazia, inclua-o em Palavras para célula vazia (NULL_VALUES).</translation>
    </message>
    <message>
      <source>'{name}' stays text, since numbers like 1{mark}500 could be 1.5 or 1500.</source>
      <translation>'{name}' continua texto, pois números como 1{mark}500 podem ser 1,5 ou 1500.</translation>
    </message>
    <message>
      <source>'{name}' was read as decimal degrees, though its title says '{unit}'.</source>
      <translation>'{name}' foi lido em graus decimais, embora seu título indique '{unit}'.</translation>
    </message>
    <message>
      <source>'{name}' was read with the latitude first, as is the custom. If that is wrong, set the order.</source>
      <translation>'{name}' foi lido com a latitude primeiro, como é costume. Se estiver errado, defina a ordem.</translation>
    </message>
    <message>
      <source>'{name}' was read with x first, as is the custom. If that is wrong, set the order.</source>
      <translation>'{name}' foi lido com x primeiro, como é costume. Se estiver errado, defina a ordem.</translation>
    </message>
    <message>
      <source>'{output}' already holds the new result.</source>
      <translation>'{output}' já contém o novo resultado.</translation>
    </message>
    <message>
      <source>'{text}' can be read in two ways. Write {thousands} or {decimals}.</source>
      <translation>'{text}' pode ser lido de duas formas. Escreva {thousands} ou {decimals}.</translation>
    </message>
    <message>
      <source>'{text}' cannot be read as a bearing or a distance.</source>
      <translation>'{text}' não pode ser lido como rumo nem como distância.</translation>
    </message>
    <message>
      <source>'{text}' cannot be read as a distance, such as 120.5 or 120.5 ft.</source>
      <translation>'{text}' não pode ser lido como distância, como 120,5 ou 120,5 m.</translation>
    </message>
    <message>
      <source>'{text}' cannot be read as a latitude and a longitude. Write it like 51.47N 0.46W, or like 51.47, -0.46.</source>
      <translation>'{text}' não pode ser lido como latitude e longitude. Escreva como 51,47N 0,46W, ou como 51,47; -0,46.</translation>
    </message>
    <message>
      <source>'{text}' cannot be read as an angle of this kind. Write it like one of these: {examples}</source>
      <translation>'{text}' não pode ser lido como ângulo deste tipo. Escreva como um destes: {examples}</translation>
    </message>
    <message>
      <source>'{text}' cannot be read: O is east in German, but west in Spanish, French, Portuguese and Italian. Write E or W, or the whole word.</source>
      <translation>'{text}' não pode ser lido: O é leste em alemão, mas oeste em espanhol, francês, português e italiano. Escreva E ou W, ou a palavra inteira.</translation>
    </message>
    <message>
      <source>'{text}' contradicts the direction that its figures give.</source>
      <translation>'{text}' contradiz a direção dada por seus números.</translation>
    </message>
    <message>
      <source>'{text}' could be in degrees or in gons. Write ° or gon.</source>
      <translation>'{text}' pode estar em graus ou em grados. Escreva ° ou gon.</translation>
    </message>
    <message>
      <source>'{text}' counts from true north. Check {parameter}.</source>
      <translation>'{text}' conta a partir do norte verdadeiro. Verifique {parameter}.</translation>
    </message>
    <message>
      <source>'{text}' does not say which number is the latitude, and was read as {place}. Add N or S and E or W to be sure.</source>
      <translation>'{text}' não diz qual número é a latitude, e foi lido como {place}. Acrescente N ou S e E ou W para ter certeza.</translation>
    </message>
    <message>
      <source>'{text}' has both a minus and S or W, which was read as south or west.</source>
      <translation>'{text}' tem sinal de menos e também S ou W, o que foi lido como sul ou oeste.</translation>
    </message>
    <message>
      <source>'{text}' has the zone {zone}, but zones run from 1 to 60.</source>
      <translation>'{text}' tem o fuso {zone}, mas os fusos vão de 1 a 60.</translation>
    </message>
    <message>
      <source>'{text}' is a Maidenhead square of about {width} m by {height} m. Its centre was used.</source>
      <translation>'{text}' é uma quadrícula Maidenhead de cerca de {width} m por {height} m. Foi usado seu centro.</translation>
    </message>
    <message>
      <source>'{text}' is an MGRS square of {side} m by {side} m on WGS 84. Its centre was used.</source>
      <translation>'{text}' é uma quadrícula MGRS de {side} m por {side} m no WGS 84. Foi usado seu centro.</translation>
    </message>
    <message>
      <source>'{text}' is no MGRS reference: its easting and northing need the same number of digits, usually five.</source>
      <translation>'{text}' não é uma referência MGRS: as coordenadas E e N precisam ter o mesmo número de dígitos, em geral cinco.</translation>
    </message>
    <message>
      <source>'{text}' is no MGRS reference: the band after a zone is a letter from C to X, without I and O.</source>
      <translation>'{text}' não é uma referência MGRS: a faixa após o fuso é uma letra de C a X, sem I e O.</translation>
    </message>
    <message>
      <source>'{text}' is no MGRS reference: the letters of a square in this zone are one of {columns}, then one of {rows}.</source>
      <translation>'{text}' não é uma referência MGRS: as letras de uma quadrícula neste fuso são uma de {columns} e depois uma de {rows}.</translation>
    </message>
    <message>
      <source>'{text}' is no MGRS reference: the square {square} does not lie in the band {band}.</source>
      <translation>'{text}' não é uma referência MGRS: a quadrícula {square} não fica na faixa {band}.</translation>
    </message>
    <message>
      <source>'{text}' is no Maidenhead locator: it needs from two to six whole pairs.</source>
      <translation>'{text}' não é um localizador Maidenhead: são necessários de dois a seis pares completos.</translation>
    </message>
    <message>
      <source>'{text}' is no Maidenhead locator: the letters of the pair {pair} must be from A to {last}.</source>
      <translation>'{text}' não é um localizador Maidenhead: as letras do par {pair} devem ir de A a {last}.</translation>
    </message>
    <message>
      <source>'{text}' is no UTM reference: its northing does not lie in the band {band}.</source>
      <translation>'{text}' não é uma referência UTM: sua coordenada N não fica na faixa {band}.</translation>
    </message>
    <message>
      <source>'{text}' is no UTM reference: its northing lies beyond the grid.</source>
      <translation>'{text}' não é uma referência UTM: sua coordenada N fica além da grade.</translation>
    </message>
    <message>
      <source>'{text}' is no UTM reference: its zone needs a band from C to X without I and O, as in 32U, or a hemisphere, as in 32 north.</source>
      <translation>'{text}' não é uma referência UTM: o fuso precisa de uma faixa de C a X sem I e O, como em 23K, ou de um hemisfério, como em 23 south.</translation>
    </message>
    <message>
      <source>'{text}' is no UTM reference: the easting comes first, and has six digits.</source>
      <translation>'{text}' não é uma referência UTM: a coordenada E vem primeiro e tem seis dígitos.</translation>
    </message>
    <message>
      <source>'{text}' is no exact bearing. Write one such as S 45°30' E.</source>
      <translation>'{text}' não é um rumo exato. Escreva um como S 45°30' E.</translation>
    </message>
    <message>
      <source>'{text}' is not a number. Write it like 1234.5, without a unit.</source>
      <translation>'{text}' não é um número. Escreva como 1234,5, sem unidade.</translation>
    </message>
    <message>
      <source>'{text}' may belong to a leg of its own, or only describe a place. Put 'thence' before a leg, and anything else in parentheses.</source>
      <translation>'{text}' pode pertencer a um trecho próprio, ou apenas descrever um lugar. Ponha 'thence' antes de um trecho, e o restante entre parênteses.</translation>
    </message>
    <message>
      <source>'{text}' was read as UTM on WGS 84, in the northern hemisphere.</source>
      <translation>'{text}' foi lido como UTM no WGS 84, no hemisfério norte.</translation>
    </message>
    <message>
      <source>'{text}' was read as UTM on WGS 84, in the southern hemisphere.</source>
      <translation>'{text}' foi lido como UTM no WGS 84, no hemisfério sul.</translation>
    </message>
    <message>
      <source>'{text}' was taken to be at {position}. If that is only its name, add its longitude: Astra 2E 28.2E.</source>
      <translation>'{text}' foi considerado em {position}. Se isso é apenas o nome, acrescente a longitude: Astra 2E 28,2E.</translation>
    </message>
    <message>
      <source>'{x}' and '{y}' look like degrees, but the CRS is projected. Check the CRS.</source>
      <translation>'{x}' e '{y}' parecem graus, mas o SRC é projetado. Verifique o SRC.</translation>
    </message>
    <message>
      <source>'{x}' and '{y}' say '{unit}', but were read in the unit of the CRS. Check the CRS.</source>
      <translation>'{x}' e '{y}' indicam '{unit}', mas foram lidos na unidade do SRC. Verifique o SRC.</translation>
    </message>
    <message>
      <source>'{x}' and '{y}' were read as packed degrees. If they are seconds of arc, end their titles in 'sec'.</source>
      <translation>'{x}' e '{y}' foram lidos como graus compactados. Se são segundos de arco, termine seus títulos em 'sec'.</translation>
    </message>
    <message>
      <source>'{x}' and '{y}' were read as seconds of arc.</source>
      <translation>'{x}' e '{y}' foram lidos como segundos de arco.</translation>
    </message>
    <message>
      <source>'{x}' sounds like degrees, but the CRS is projected. Check the CRS.</source>
      <translation>'{x}' sugere graus, mas o SRC é projetado. Verifique o SRC.</translation>
    </message>
    <message>
      <source>(-60 50, 60 50) crosses the Greenwich meridian at latitude 67.266734, not at 50.</source>
      <translation>(-60 50, 60 50) cruza o meridiano de Greenwich na latitude 67,266734, e não em 50.</translation>
    </message>
    <message>
      <source>(0 0, 1 0) in pieces of 50 km gives three, of 50, 50 and 11.319 km.</source>
      <translation>(0 0, 1 0) em pedaços de 50 km dá três, de 50, 50 e 11,319 km.</translation>
    </message>
    <message>
      <source>(0 0, 1 0) with a point every 50 km gives four, at 0, 50, 100 and 111.319 km.</source>
      <translation>(0 0, 1 0) com um ponto a cada 50 km dá quatro, em 0, 50, 100 e 111,319 km.</translation>
    </message>
    <message>
      <source>(179.5 0) is within 112 km of (-179.5 0), across the antimeridian.</source>
      <translation>(179.5 0) está a menos de 112 km de (-179.5 0), através do antimeridiano.</translation>
    </message>
    <message>
      <source>(5.5 52) is 23767.724 m from the line (5 52, 6 51.4), on its left.</source>
      <translation>(5.5 52) está a 23767,724 m da linha (5 52, 6 51.4), à sua esquerda.</translation>
    </message>
    <message>
      <source>(the given declination of {angle}, and no model)</source>
      <translation>(a declinação informada de {angle}, sem modelo)</translation>
    </message>
    <message>
      <source>({x}, {y}) is not a place in {crs}.</source>
      <translation>({x}, {y}) não é um lugar em {crs}.</translation>
    </message>
    <message>
      <source>({x}, {y}) is not a place in {crs}. If it is in another CRS, give that one as the argument crs.</source>
      <translation>({x}, {y}) não é um lugar em {crs}. Se está em outro SRC, informe-o no argumento crs.</translation>
    </message>
    <message>
      <source>1 for the nearest target, if only the nearest are kept.</source>
      <translation>1 para o alvo mais próximo, se só os mais próximos são mantidos.</translation>
    </message>
    <message>
      <source>1 for the nearest target.</source>
      <translation>1 para o alvo mais próximo.</translation>
    </message>
    <message>
      <source>1 km when not set.</source>
      <translation>1 km se não definido.</translation>
    </message>
    <message>
      <source>1 row: {cause} (id: {ids}).</source>
      <translation>1 linha: {cause} (id: {ids}).</translation>
    </message>
    <message>
      <source>1, and counting on where a group has several equally good places.</source>
      <translation>1, e os números seguintes quando um grupo tem vários lugares igualmente bons.</translation>
    </message>
    <message>
      <source>1/f of the custom Earth model, or 0 for a sphere.</source>
      <translation>1/f do modelo da Terra personalizado, ou 0 para uma esfera.</translation>
    </message>
    <message>
      <source>1000 km from (-117 33) at azimuth 90, the geodesic ends at (-106.335956 32.543517).</source>
      <translation>a 1000 km de (-117 33), no azimute 90, a geodésica termina em (-106.335956 32.543517).</translation>
    </message>
    <message>
      <source>200 nautical miles around Iceland are one polygon, with its outline true to 370 m.</source>
      <translation>200 milhas náuticas ao redor da Islândia formam um polígono, com contorno exato a 370 m.</translation>
    </message>
    <message>
      <source>A border, as drawn straight in the output's CRS, is nowhere further than this from the true one. A thousandth of the distance to the site when not set.</source>
      <translation>Uma divisa, desenhada reta no SRC de saída, nunca se afasta da real mais do que isto. Um milésimo da distância ao ponto gerador, se não definido.</translation>
    </message>
    <message>
      <source>A centroid for each part</source>
      <translation>Um centroide para cada parte</translation>
    </message>
    <message>
      <source>A curve has no call of its own. Put 'thence' before that curve.</source>
      <translation>Uma curva não tem descrição própria. Ponha 'thence' antes dessa curva.</translation>
    </message>
    <message>
      <source>A curve needs two of radius, arc length, central angle and chord, within one circle.</source>
      <translation>Uma curva requer dois valores entre raio, desenvolvimento, ângulo central e corda, dentro de um círculo.</translation>
    </message>
    <message>
      <source>A direction finder takes them towards the target, and a navigator towards the stations.</source>
      <translation>Um radiogoniômetro as toma em direção ao alvo, e um navegador em direção às estações.</translation>
    </message>
    <message>
      <source>A file, a database table or a temporary layer. It may not be one of the inputs.</source>
      <translation>Um arquivo, uma tabela de banco de dados ou uma camada temporária. Não pode ser uma das entradas.</translation>
    </message>
    <message>
      <source>A foot is taken as 0.3048 m, in chains and rods too. For US survey feet, choose them in {parameter}.</source>
      <translation>Um pé vale 0,3048 m, também em chains e rods. Para pés topográficos dos EUA, escolha-os em {parameter}.</translation>
    </message>
    <message>
      <source>A geodesic is the shortest path: the great circle on a sphere. A rhumb line keeps one azimuth.</source>
      <translation>A geodésica é o caminho mais curto: o círculo máximo em uma esfera. A loxodrômica mantém um só azimute.</translation>
    </message>
    <message>
      <source>A geometry is needed, such as $geometry.</source>
      <translation>É necessária uma geometria, como $geometry.</translation>
    </message>
    <message>
      <source>A line for each leg</source>
      <translation>Uma linha para cada trecho</translation>
    </message>
    <message>
      <source>A line for each pair of neighbours.</source>
      <translation>Uma linha para cada par de vizinhos.</translation>
    </message>
    <message>
      <source>A line for each track</source>
      <translation>Uma linha para cada trilha</translation>
    </message>
    <message>
      <source>A line or a polygon is needed, such as $geometry in a layer of lines.</source>
      <translation>É necessária uma linha ou um polígono, como $geometry em uma camada de linhas.</translation>
    </message>
    <message>
      <source>A link for each segment</source>
      <translation>Um enlace para cada segmento</translation>
    </message>
    <message>
      <source>A longer one starts a new track.</source>
      <translation>Uma pausa mais longa inicia uma nova trilha.</translation>
    </message>
    <message>
      <source>A named table can be written only into a GeoPackage, a SQLite file or a database.</source>
      <translation>Uma tabela com nome só pode ser gravada em um GeoPackage, um arquivo SQLite ou um banco de dados.</translation>
    </message>
    <message>
      <source>A nearest point may lie about {length} further along or back on its edge, which is followed as drawn. The distance is not affected.</source>
      <translation>Um ponto mais próximo pode ficar cerca de {length} adiante ou atrás em sua aresta, que é seguida como desenhada. A distância não é afetada.</translation>
    </message>
    <message>
      <source>A negative one goes backwards.</source>
      <translation>Um valor negativo vai para trás.</translation>
    </message>
    <message>
      <source>A number of the reference features, which is summed.</source>
      <translation>Um número das feições de referência, que é somado.</translation>
    </message>
    <message>
      <source>A page with a chart of ground, ray and Fresnel zone for the first 100 links.</source>
      <translation>Uma página com um gráfico do solo, do raio e da zona de Fresnel para os primeiros 100 enlaces.</translation>
    </message>
    <message>
      <source>A page with a chart of ground, ray and Fresnel zone.</source>
      <translation>Uma página com um gráfico do solo, do raio e da zona de Fresnel.</translation>
    </message>
    <message>
      <source>A polygon for each position that has an ellipse, with the same fields.</source>
      <translation>Um polígono para cada posição que tem elipse, com os mesmos campos.</translation>
    </message>
    <message>
      <source>A raster of heights in any CRS, in the height units. A surface model adds trees and buildings.</source>
      <translation>Um raster de altitudes em qualquer SRC, na unidade de altura. Um modelo de superfície inclui árvores e edifícios.</translation>
    </message>
    <message>
      <source>A raster whose CRS and cells are used, instead of the next three settings.</source>
      <translation>Um raster cujo SRC e cujas células são usados no lugar das três configurações seguintes.</translation>
    </message>
    <message>
      <source>A single point is needed. For other geometries, use their centroid or start point.</source>
      <translation>É necessário um único ponto. Para outras geometrias, use o centroide ou o ponto inicial.</translation>
    </message>
    <message>
      <source>A table cannot be called '{table}'. Choose a name without |, that does not begin with gpkg_, rtree_ or sqlite_.</source>
      <translation>Uma tabela não pode se chamar '{table}'. Escolha um nome sem |, que não comece com gpkg_, rtree_ ou sqlite_.</translation>
    </message>
    <message>
      <source>A table or point layer of satellites, used instead of the single longitude.</source>
      <translation>Uma tabela ou camada de pontos de satélites, usada no lugar da longitude única.</translation>
    </message>
    <message>
      <source>A target {height} above the ground is seen on {area}.</source>
      <translation>Um alvo a {height} do solo é visto em {area}.</translation>
    </message>
    <message>
      <source>Above the ellipsoid, in the height units. Otherwise Z, otherwise 0.</source>
      <translation>Acima do elipsoide, na unidade de altura. Senão Z, senão 0.</translation>
    </message>
    <message>
      <source>Above the ellipsoid, to which distances are reduced from there.</source>
      <translation>Acima do elipsoide, ao qual as distâncias são reduzidas a partir dali.</translation>
    </message>
    <message>
      <source>Above the ellipsoid. It is not used with a terrain.</source>
      <translation>Acima do elipsoide. Não é usada com um terreno.</translation>
    </message>
    <message>
      <source>Above the ground.</source>
      <translation>Acima do solo.</translation>
    </message>
    <message>
      <source>Add to the current selection</source>
      <translation>Adicionar à seleção atual</translation>
    </message>
    <message>
      <source>Adds a point at the end, unless one is there.</source>
      <translation>Adiciona um ponto no fim, a menos que já haja um.</translation>
    </message>
    <message>
      <source>Adds only the vertices needed to keep the line, drawn straight in the output's CRS, within this distance of the true path. If a segment length is set too, both hold.</source>
      <translation>Adiciona só os vértices necessários para que a linha, desenhada reta no SRC de saída, fique a no máximo esta distância do caminho real. Se também houver um comprimento de segmento, valem os dois.</translation>
    </message>
    <message>
      <source>Adds sites along lines and outlines, at most this far apart.</source>
      <translation>Adiciona pontos geradores ao longo de linhas e contornos, no máximo a esta distância entre si.</translation>
    </message>
    <message>
      <source>Adds the distance along the meridian from a latitude, by default the equator, to each point.</source>
      <translation>Adiciona a distância ao longo do meridiano, de uma latitude (por padrão, o equador) até cada ponto.</translation>
    </message>
    <message>
      <source>Adds the length and azimuths of lines, and the perimeter and area of polygons.</source>
      <translation>Adiciona o comprimento e os azimutes de linhas, e o perímetro e a área de polígonos.</translation>
    </message>
    <message>
      <source>Adds vertices so that lines and polygon edges follow their true paths, and cuts them at the edge of the map. The original vertices are kept, Z and M are interpolated by distance, and a ring encloses its smaller side.</source>
      <translation>Adiciona vértices para que linhas e arestas de polígonos sigam seus caminhos reais, e as corta na borda do mapa. Os vértices originais são mantidos, Z e M são interpolados pela distância, e um anel delimita seu lado menor.</translation>
    </message>
    <message>
      <source>Adjustment</source>
      <translation>Ajustamento</translation>
    </message>
    <message>
      <source>Airports</source>
      <translation>Aeroportos</translation>
    </message>
    <message>
      <source>All azimuths count from north at the start.</source>
      <translation>Todos os azimutes contam a partir do norte no início.</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Todos os arquivos</translation>
    </message>
    <message>
      <source>All legs as one line, or as a polygon if closed, with length, misclosure, precision and area.</source>
      <translation>Todos os trechos como uma linha, ou como polígono se fechados, com comprimento, erro de fechamento, precisão e área.</translation>
    </message>
    <message>
      <source>All weights are 0, so there is no centre.</source>
      <translation>Todos os pesos são 0, por isso não há centro.</translation>
    </message>
    <message>
      <source>Allocation</source>
      <translation>Alocação</translation>
    </message>
    <message>
      <source>Along the input's path from its start; negative before the start.</source>
      <translation>Ao longo do caminho da entrada, desde o início; negativa antes do início.</translation>
    </message>
    <message>
      <source>Along the surface, in the distance units. With both fields, a row may leave one empty.</source>
      <translation>Ao longo da superfície, na unidade de distância. Com os dois campos, uma linha pode deixar um vazio.</translation>
    </message>
    <message>
      <source>Along the surface. A negative distance shrinks polygons.</source>
      <translation>Ao longo da superfície. Uma distância negativa encolhe polígonos.</translation>
    </message>
    <message>
      <source>An antenna on the ground has no free Fresnel zone, however high the other one is.</source>
      <translation>Uma antena no solo não tem zona de Fresnel livre, por mais alta que seja a outra.</translation>
    </message>
    <message>
      <source>An orbit radius of {radius:.0f} m is not outside the body, whose radius is {body:.0f} m. Give the distance from the body's centre, in metres.</source>
      <translation>Um raio de órbita de {radius:.0f} m não fica fora do corpo, cujo raio é {body:.0f} m. Informe a distância ao centro do corpo, em metros.</translation>
    </message>
    <message>
      <source>Andoyer-Lambert approximation</source>
      <translation>Aproximação de Andoyer-Lambert</translation>
    </message>
    <message>
      <source>Andrews</source>
      <translation>Andrews</translation>
    </message>
    <message>
      <source>Apparent elevation</source>
      <translation>Elevação aparente</translation>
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
      <translation>Após o ajustamento, a partir do mesmo norte e meridiano que os informados.</translation>
    </message>
    <message>
      <source>As it was written, with any radius.</source>
      <translation>Como foi escrita, com o raio, se houver.</translation>
    </message>
    <message>
      <source>As it was written.</source>
      <translation>Como foi escrito.</translation>
    </message>
    <message>
      <source>As last time, in the advanced parameters: {units}.</source>
      <translation>Como da última vez, nos parâmetros avançados: {units}.</translation>
    </message>
    <message>
      <source>At the fix, from 0 to below half a circle.</source>
      <translation>Na interseção, de 0 até menos de meio círculo.</translation>
    </message>
    <message>
      <source>At the known end, towards the computed one.</source>
      <translation>No fim conhecido, em direção ao calculado.</translation>
    </message>
    <message>
      <source>At the start of the leg.</source>
      <translation>No início do trecho.</translation>
    </message>
    <message>
      <source>At the start towards the end, clockwise from north. NULL if they coincide.</source>
      <translation>No início, em direção ao fim, em sentido horário a partir do norte. NULL se coincidem.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <source>Automatic takes them for seconds, or beside a date field for a time of day such as 1230.</source>
      <translation>Automático os toma como segundos ou, ao lado de um campo de data, como hora do dia, como 1230.</translation>
    </message>
    <message>
      <source>Az</source>
      <translation>Az</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>Azimute</translation>
    </message>
    <message>
      <source>Azimuth error</source>
      <translation>Erro do azimute</translation>
    </message>
    <message>
      <source>Azimuth field</source>
      <translation>Campo do azimute</translation>
    </message>
    <message>
      <source>Azimuth of the major axis</source>
      <translation>Azimute do eixo maior</translation>
    </message>
    <message>
      <source>Azimuth of the misclosure</source>
      <translation>Azimute do erro de fechamento</translation>
    </message>
    <message>
      <source>Azimuth units</source>
      <translation>Unidade de azimute</translation>
    </message>
    <message>
      <source>Azimuth units: {unit}. North: {north}.</source>
      <translation>Unidade de azimute: {unit}. Norte: {north}.</translation>
    </message>
    <message>
      <source>Azimuth: {angle} from true north.</source>
      <translation>Azimute: {angle} a partir do norte verdadeiro.</translation>
    </message>
    <message>
      <source>Azimuths are NULL where {cause}, as at {place}.</source>
      <translation>Os azimutes são NULL onde {cause}, como em {place}.</translation>
    </message>
    <message>
      <source>Azimuths count from</source>
      <translation>Origem dos azimutes</translation>
    </message>
    <message>
      <source>Back azimuth</source>
      <translation>Contra-azimute</translation>
    </message>
    <message>
      <source>Back horizon</source>
      <translation>Horizonte de volta</translation>
    </message>
    <message>
      <source>Back tilt</source>
      <translation>Inclinação de volta</translation>
    </message>
    <message>
      <source>Beam azimuth</source>
      <translation>Azimute do feixe</translation>
    </message>
    <message>
      <source>Beam width</source>
      <translation>Abertura do feixe</translation>
    </message>
    <message>
      <source>Bearing intersections</source>
      <translation>Interseções de marcações</translation>
    </message>
    <message>
      <source>Bearings</source>
      <translation>Marcações</translation>
    </message>
    <message>
      <source>Bearings were taken from</source>
      <translation>Origem das marcações</translation>
    </message>
    <message>
      <source>Bearings: from the unknown place towards each station.</source>
      <translation>Marcações: do lugar desconhecido para cada estação.</translation>
    </message>
    <message>
      <source>Below the horizon</source>
      <translation>Abaixo do horizonte</translation>
    </message>
    <message>
      <source>Between neighbours. The limit is included.</source>
      <translation>Entre vizinhos. O limite está incluído.</translation>
    </message>
    <message>
      <source>Between the two paths, from 0 to 90 degrees.</source>
      <translation>Entre os dois caminhos, de 0 a 90 graus.</translation>
    </message>
    <message>
      <source>Blocked</source>
      <translation>Obstruído</translation>
    </message>
    <message>
      <source>Blocked: the ground rises {height} above the line of {length}, at {distance} from the start.</source>
      <translation>Obstruído: o solo sobe {height} acima da linha de {length}, a {distance} do início.</translation>
    </message>
    <message>
      <source>Both layers are the same, so a feature is not its own neighbour.</source>
      <translation>As duas camadas são a mesma, por isso uma feição não é vizinha de si própria.</translation>
    </message>
    <message>
      <source>Both layers are the same, so lines also meet themselves, and pairs are found twice. To avoid that, leave {parameter} empty.</source>
      <translation>As duas camadas são a mesma, por isso as linhas também encontram a si próprias, e os pares aparecem duas vezes. Para evitar isso, deixe {parameter} vazio.</translation>
    </message>
    <message>
      <source>Buffered</source>
      <translation>Com buffer</translation>
    </message>
    <message>
      <source>Buffers lie on the surface, so the input's Z and M are dropped.</source>
      <translation>Os buffers ficam na superfície, por isso Z e M da entrada são descartados.</translation>
    </message>
    <message>
      <source>By a magnetic model. NULL for a date that none covers, and near the magnetic poles.</source>
      <translation>Por um modelo magnético. NULL em datas que nenhum cobre, e perto dos polos magnéticos.</translation>
    </message>
    <message>
      <source>CRS of the coordinates</source>
      <translation>SRC das coordenadas</translation>
    </message>
    <message>
      <source>Call {number} of the deed, '{text}'</source>
      <translation>Trecho {number} do memorial descritivo, '{text}'</translation>
    </message>
    <message>
      <source>Cancelled. No result was kept.</source>
      <translation>Cancelado. Nenhum resultado foi mantido.</translation>
    </message>
    <message>
      <source>Cell size, in the units of the raster's CRS</source>
      <translation>Tamanho da célula, na unidade do SRC do raster</translation>
    </message>
    <message>
      <source>Cell value</source>
      <translation>Valor da célula</translation>
    </message>
    <message>
      <source>Cells that are further away are no-data.</source>
      <translation>As células mais distantes ficam sem dados.</translation>
    </message>
    <message>
      <source>Cells without a value are water at the water level, or else at 0.</source>
      <translation>As células sem valor são água no nível da água, ou então em 0.</translation>
    </message>
    <message>
      <source>Cells without a value are water at {level}.</source>
      <translation>As células sem valor são água a {level}.</translation>
    </message>
    <message>
      <source>Cells: {cells}.</source>
      <translation>Células: {cells}.</translation>
    </message>
    <message>
      <source>Cells: {cells}. Median lines: {lines}.</source>
      <translation>Células: {cells}. Linhas medianas: {lines}.</translation>
    </message>
    <message>
      <source>Centre</source>
      <translation>Centro</translation>
    </message>
    <message>
      <source>Centre latitude</source>
      <translation>Latitude do centro</translation>
    </message>
    <message>
      <source>Centre longitude</source>
      <translation>Longitude do centro</translation>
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
      <translation>Livre</translation>
    </message>
    <message>
      <source>Clear all</source>
      <translation>Limpar tudo</translation>
    </message>
    <message>
      <source>Clear: the line of {length} stays at least {height} above the ground.</source>
      <translation>Livre: a linha de {length} fica pelo menos {height} acima do solo.</translation>
    </message>
    <message>
      <source>Clearance</source>
      <translation>Folga</translation>
    </message>
    <message>
      <source>Click it on the map, or type it: 51.47N 0.46W, or x,y [CRS] such as -0.46,51.47 [EPSG:4326].</source>
      <translation>Clique no mapa, ou digite: 51,47N 0,46W, ou x,y [SRC], como -0.46,51.47 [EPSG:4326].</translation>
    </message>
    <message>
      <source>Click on the map. Backspace takes a point back, Esc clears, and a right click ends.</source>
      <translation>Clique no mapa. Backspace desfaz um ponto, Esc limpa, e o botão direito encerra.</translation>
    </message>
    <message>
      <source>Clockwise from north.</source>
      <translation>Em sentido horário a partir do norte.</translation>
    </message>
    <message>
      <source>Clockwise from north. Numbers, or text such as N 45°30' E.</source>
      <translation>Em sentido horário a partir do norte. Números, ou texto como N 45°30' E.</translation>
    </message>
    <message>
      <source>Cluster</source>
      <translation>Agrupamento</translation>
    </message>
    <message>
      <source>Cluster size</source>
      <translation>Tamanho do agrupamento</translation>
    </message>
    <message>
      <source>Clusters</source>
      <translation>Agrupamentos</translation>
    </message>
    <message>
      <source>Clusters by true distance</source>
      <translation>Agrupamentos por distância real</translation>
    </message>
    <message>
      <source>Clusters then hold only core points.</source>
      <translation>Os agrupamentos contêm então só pontos centrais.</translation>
    </message>
    <message>
      <source>Clusters: {clusters}. Points in them: {members} of {total}.</source>
      <translation>Agrupamentos: {clusters}. Pontos neles: {members} de {total}.</translation>
    </message>
    <message>
      <source>Compass (Bowditch) rule</source>
      <translation>Regra de Bowditch</translation>
    </message>
    <message>
      <source>Compass azimuth</source>
      <translation>Azimute magnético</translation>
    </message>
    <message>
      <source>Confidence (%)</source>
      <translation>Confiança (%)</translation>
    </message>
    <message>
      <source>Confidence ellipses</source>
      <translation>Elipses de confiança</translation>
    </message>
    <message>
      <source>Coordinate file</source>
      <translation>Arquivo de coordenadas</translation>
    </message>
    <message>
      <source>Coordinate files</source>
      <translation>Arquivos de coordenadas</translation>
    </message>
    <message>
      <source>Coordinates cannot run on past the edge of this projection, so lines are cut there.</source>
      <translation>As coordenadas não podem continuar além da borda desta projeção, por isso as linhas são cortadas ali.</translation>
    </message>
    <message>
      <source>Coordinates like 1.500 were read with a decimal point, but it may separate thousands in this file.</source>
      <translation>Coordenadas como 1.500 foram lidas com ponto decimal, mas ele pode separar milhares neste arquivo.</translation>
    </message>
    <message>
      <source>Coordinates like 1{mark}500 were read as 1500: the mark may separate thousands, as it does in the other coordinate.</source>
      <translation>Coordenadas como 1{mark}500 foram lidas como 1500: o sinal pode separar milhares, como na outra coordenada.</translation>
    </message>
    <message>
      <source>Coordinates such as 4038N were read as packed degrees and minutes: 40°38'N.</source>
      <translation>Coordenadas como 4038N foram lidas como graus e minutos compactados: 40°38'N.</translation>
    </message>
    <message>
      <source>Copies the features that lie within a true distance of another layer, or of one place. The distance runs along the surface, between the nearest points of two features.</source>
      <translation>Copia as feições que estão dentro de uma distância real de outra camada, ou de um lugar. A distância segue a superfície, entre os pontos mais próximos de duas feições.</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <source>Could not read '{file}': {reason}</source>
      <translation>Não foi possível ler '{file}': {reason}</translation>
    </message>
    <message>
      <source>Could not read '{layer}': {reason}</source>
      <translation>Não foi possível ler '{layer}': {reason}</translation>
    </message>
    <message>
      <source>Could not write '{output}': {reason}</source>
      <translation>Não foi possível gravar '{output}': {reason}</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Contagem</translation>
    </message>
    <message>
      <source>Count within true distance</source>
      <translation>Contar dentro da distância real</translation>
    </message>
    <message>
      <source>Counted</source>
      <translation>Com contagem</translation>
    </message>
    <message>
      <source>Counts the features of another layer within a true distance of each feature, and can sum one of their fields. The distance runs along the surface, between the nearest points of two features.</source>
      <translation>Conta as feições de outra camada dentro de uma distância real de cada feição, e pode somar um de seus campos. A distância segue a superfície, entre os pontos mais próximos de duas feições.</translation>
    </message>
    <message>
      <source>Course</source>
      <translation>Rumo</translation>
    </message>
    <message>
      <source>Coverage</source>
      <translation>Cobertura</translation>
    </message>
    <message>
      <source>Create a new selection</source>
      <translation>Criar uma nova seleção</translation>
    </message>
    <message>
      <source>Crossing angle</source>
      <translation>Ângulo de cruzamento</translation>
    </message>
    <message>
      <source>Custom</source>
      <translation>Personalizado</translation>
    </message>
    <message>
      <source>Custom inverse flattening</source>
      <translation>Inverso do achatamento personalizado</translation>
    </message>
    <message>
      <source>Custom semi-major axis (m)</source>
      <translation>Semieixo maior personalizado (m)</translation>
    </message>
    <message>
      <source>Cut at the map edge</source>
      <translation>Cortar na borda do mapa</translation>
    </message>
    <message>
      <source>Cut lines by true distance</source>
      <translation>Cortar linhas por distância real</translation>
    </message>
    <message>
      <source>Cuts lines into pieces of a true length or into equal parts, or takes the stretch between two distances. The count runs on from one part of a feature to the next, and Z and M are interpolated.</source>
      <translation>Corta linhas em pedaços de um comprimento real ou em partes iguais, ou extrai o trecho entre duas distâncias. A contagem continua de uma parte da feição para a seguinte, e Z e M são interpolados.</translation>
    </message>
    <message>
      <source>DBSCAN, cluster, clustering, group, density, hotspot, noise, outlier, proximity, kilometer</source>
      <translation>DBSCAN, cluster, agrupamento, aglomeração, grupo, densidade, hotspot, ruído, outlier, proximidade, quilômetro</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Data</translation>
    </message>
    <message>
      <source>Date field</source>
      <translation>Campo da data</translation>
    </message>
    <message>
      <source>Date-times, text such as 2026-07-01T12:30:00Z or 1/7/2026 12:30, or seconds since 1970. Without it, the points keep their order.</source>
      <translation>Datas com hora, texto como 2026-07-01T12:30:00Z ou 1/7/2026 12:30, ou segundos desde 1970. Sem ele, os pontos mantêm sua ordem.</translation>
    </message>
    <message>
      <source>Dates such as '{example}' are read as day, month and year.</source>
      <translation>Datas como '{example}' são lidas como dia, mês e ano.</translation>
    </message>
    <message>
      <source>Dates such as '{example}' are read as month, day and year.</source>
      <translation>Datas como '{example}' são lidas como mês, dia e ano.</translation>
    </message>
    <message>
      <source>Datum shift from {source} to {target}, as the project chose: {operation}.</source>
      <translation>Transformação de datum de {source} para {target}, conforme a escolha do projeto: {operation}.</translation>
    </message>
    <message>
      <source>Datum shift from {source} to {target}: {operation}.</source>
      <translation>Transformação de datum de {source} para {target}: {operation}.</translation>
    </message>
    <message>
      <source>Day first</source>
      <translation>Dia primeiro</translation>
    </message>
    <message>
      <source>Days, as in a spreadsheet</source>
      <translation>Dias, como em uma planilha</translation>
    </message>
    <message>
      <source>Declination (degrees east)</source>
      <translation>Declinação (graus a leste)</translation>
    </message>
    <message>
      <source>Deed</source>
      <translation>Memorial descritivo</translation>
    </message>
    <message>
      <source>Degrees</source>
      <translation>Graus</translation>
    </message>
    <message>
      <source>Degrees clockwise from true north. NULL with the satellite straight overhead.</source>
      <translation>Graus em sentido horário a partir do norte verdadeiro. NULL com o satélite a pino.</translation>
    </message>
    <message>
      <source>Degrees east of Greenwich.</source>
      <translation>Graus a leste de Greenwich.</translation>
    </message>
    <message>
      <source>Degrees from text: decimal, with minutes and seconds, with a hemisphere, or a quadrant bearing.</source>
      <translation>Graus a partir de texto: decimais, com minutos e segundos, com hemisfério, ou um rumo por quadrante.</translation>
    </message>
    <message>
      <source>Degrees in a geographic CRS. When not set, the longer side has 1,000 cells.</source>
      <translation>Graus em um SRC geográfico. Se não definido, o lado maior tem 1000 células.</translation>
    </message>
    <message>
      <source>Degrees north of the equator.</source>
      <translation>Graus ao norte do equador.</translation>
    </message>
    <message>
      <source>Degrees, separated by semicolons.</source>
      <translation>Graus, separados por ponto e vírgula.</translation>
    </message>
    <message>
      <source>Delay</source>
      <translation>Atraso</translation>
    </message>
    <message>
      <source>Densified</source>
      <translation>Densificada</translation>
    </message>
    <message>
      <source>Densify along geodesics</source>
      <translation>Densificar ao longo de geodésicas</translation>
    </message>
    <message>
      <source>Destination latitude</source>
      <translation>Latitude do destino</translation>
    </message>
    <message>
      <source>Destination longitude</source>
      <translation>Longitude do destino</translation>
    </message>
    <message>
      <source>Destination points</source>
      <translation>Pontos de destino</translation>
    </message>
    <message>
      <source>Destinations</source>
      <translation>Destinos</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Direção</translation>
    </message>
    <message>
      <source>Dish</source>
      <translation>Antena</translation>
    </message>
    <message>
      <source>Dish offset (°)</source>
      <translation>Offset da antena (°)</translation>
    </message>
    <message>
      <source>Dish tilt</source>
      <translation>Inclinação da antena</translation>
    </message>
    <message>
      <source>Dissolve</source>
      <translation>Dissolver</translation>
    </message>
    <message>
      <source>Distance</source>
      <translation>Distância</translation>
    </message>
    <message>
      <source>Distance along</source>
      <translation>Distância ao longo</translation>
    </message>
    <message>
      <source>Distance along input</source>
      <translation>Distância ao longo da entrada</translation>
    </message>
    <message>
      <source>Distance along other</source>
      <translation>Distância ao longo da outra</translation>
    </message>
    <message>
      <source>Distance and azimuth matrix</source>
      <translation>Matriz de distâncias e azimutes</translation>
    </message>
    <message>
      <source>Distance and direction</source>
      <translation>Distância e direção</translation>
    </message>
    <message>
      <source>Distance field</source>
      <translation>Campo da distância</translation>
    </message>
    <message>
      <source>Distance matrix</source>
      <translation>Matriz de distâncias</translation>
    </message>
    <message>
      <source>Distance raster</source>
      <translation>Raster de distância</translation>
    </message>
    <message>
      <source>Distance to go</source>
      <translation>Distância restante</translation>
    </message>
    <message>
      <source>Distance units</source>
      <translation>Unidade de distância</translation>
    </message>
    <message>
      <source>Distances are on the ground at {height}, and are multiplied by {factor} to lie on the ellipsoid.</source>
      <translation>As distâncias são no solo, a {height}, e são multiplicadas por {factor} para a redução ao elipsoide.</translation>
    </message>
    <message>
      <source>Draw lines</source>
      <translation>Desenhar linhas</translation>
    </message>
    <message>
      <source>Draws lines instead of polygons.</source>
      <translation>Desenha linhas em vez de polígonos.</translation>
    </message>
    <message>
      <source>Draws the area within a true distance of each point, as a circle or a sector. Rings may cross the antimeridian and hold one pole or both.</source>
      <translation>Desenha a área dentro de uma distância real de cada ponto, como círculo ou setor. Os anéis podem cruzar o antimeridiano e conter um polo ou os dois.</translation>
    </message>
    <message>
      <source>Draws the area within a true distance of points, lines or polygons, in any CRS. A negative distance shrinks polygons. Buffers may cross the antimeridian and the poles.</source>
      <translation>Desenha a área dentro de uma distância real de pontos, linhas ou polígonos, em qualquer SRC. Uma distância negativa encolhe polígonos. Os buffers podem cruzar o antimeridiano e os polos.</translation>
    </message>
    <message>
      <source>Draws the areas from which a geostationary satellite stands above given elevations. It measures on WGS 84 and draws in EPSG:4326, unless you choose otherwise.</source>
      <translation>Desenha as áreas de onde um satélite geoestacionário fica acima das elevações dadas. Mede no WGS 84 e desenha em EPSG:4326, salvo outra escolha.</translation>
    </message>
    <message>
      <source>Draws the true path between the two places that each row of a table names. The places are looked up in a point layer, and the lines are in that layer's CRS.</source>
      <translation>Desenha o caminho real entre os dois lugares que cada linha de uma tabela nomeia. Os lugares são procurados em uma camada de pontos, e as linhas ficam no SRC dessa camada.</translation>
    </message>
    <message>
      <source>Draws the true path between the two positions in each row of a table. The start is in two fields, or else is the row's point.</source>
      <translation>Desenha o caminho real entre as duas posições de cada linha de uma tabela. O início está em dois campos, ou então é o ponto da linha.</translation>
    </message>
    <message>
      <source>Duration</source>
      <translation>Duração</translation>
    </message>
    <message>
      <source>Each bearing as a line and each range as an arc. It has the station's fields, then group_id, residual (observed minus fitted), weight, kind and outlier.</source>
      <translation>Cada marcação como linha e cada distância como arco. Tem os campos da estação, e depois group_id, residual (observado menos ajustado), weight, kind e outlier.</translation>
    </message>
    <message>
      <source>Each feature stands for the geodesic through its first and last vertex. A pair gives two points.</source>
      <translation>Cada feição representa a geodésica que passa por seu primeiro e seu último vértice. Um par dá dois pontos.</translation>
    </message>
    <message>
      <source>Each line runs from its first vertex to its last.</source>
      <translation>Cada linha vai do primeiro ao último vértice.</translation>
    </message>
    <message>
      <source>Each member of a multipoint counts as a point. A line or a polygon counts by its centroid.</source>
      <translation>Cada membro de um multiponto conta como um ponto. Uma linha ou um polígono conta pelo centroide.</translation>
    </message>
    <message>
      <source>Each of its values gets a centre. Without it, all features are one group.</source>
      <translation>Cada um de seus valores recebe um centro. Sem ele, todas as feições formam um grupo.</translation>
    </message>
    <message>
      <source>Each polygon was shrunk before all were dissolved, so gaps open between neighbours. To shrink only their common outline, dissolve the layer first.</source>
      <translation>Cada polígono foi encolhido antes de todos serem dissolvidos, por isso surgem lacunas entre vizinhos. Para encolher só o contorno comum, dissolva a camada antes.</translation>
    </message>
    <message>
      <source>Each segment is a link of its own. Inner vertices carry masts of the end height.</source>
      <translation>Cada segmento é um enlace próprio. Os vértices internos têm mastros com a altura do fim.</translation>
    </message>
    <message>
      <source>Each site's highest</source>
      <translation>O mais alto de cada local</translation>
    </message>
    <message>
      <source>Each station</source>
      <translation>Cada estação</translation>
    </message>
    <message>
      <source>Earth model</source>
      <translation>Modelo da Terra</translation>
    </message>
    <message>
      <source>Edges</source>
      <translation>Arestas</translation>
    </message>
    <message>
      <source>Either bearing or range.</source>
      <translation>Ou bearing (marcação) ou range (distância).</translation>
    </message>
    <message>
      <source>El</source>
      <translation>El</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Elevação</translation>
    </message>
    <message>
      <source>Elevation: {angle}.</source>
      <translation>Elevação: {angle}.</translation>
    </message>
    <message>
      <source>Elevations (°)</source>
      <translation>Elevações (°)</translation>
    </message>
    <message>
      <source>Ellipses instead of points</source>
      <translation>Elipses em vez de pontos</translation>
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
      <translation>Codificação</translation>
    </message>
    <message>
      <source>Encoding: {encoding}. Separator: {separator}.</source>
      <translation>Codificação: {encoding}. Separador: {separator}.</translation>
    </message>
    <message>
      <source>End</source>
      <translation>Fim</translation>
    </message>
    <message>
      <source>End distance</source>
      <translation>Distância final</translation>
    </message>
    <message>
      <source>End height</source>
      <translation>Altura no fim</translation>
    </message>
    <message>
      <source>End height field</source>
      <translation>Campo da altura no fim</translation>
    </message>
    <message>
      <source>End latitude</source>
      <translation>Latitude do fim</translation>
    </message>
    <message>
      <source>End longitude</source>
      <translation>Longitude do fim</translation>
    </message>
    <message>
      <source>End name field</source>
      <translation>Campo do nome do fim</translation>
    </message>
    <message>
      <source>End x</source>
      <translation>x do fim</translation>
    </message>
    <message>
      <source>End x field</source>
      <translation>Campo x do fim</translation>
    </message>
    <message>
      <source>End y</source>
      <translation>y do fim</translation>
    </message>
    <message>
      <source>End y field</source>
      <translation>Campo y do fim</translation>
    </message>
    <message>
      <source>Equal parts</source>
      <translation>Partes iguais</translation>
    </message>
    <message>
      <source>Estimator</source>
      <translation>Estimador</translation>
    </message>
    <message>
      <source>Every pair</source>
      <translation>Todos os pares</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>Exemplo</translation>
    </message>
    <message>
      <source>Example models</source>
      <translation>Modelos de exemplo</translation>
    </message>
    <message>
      <source>Example: {example}</source>
      <translation>Exemplo: {example}</translation>
    </message>
    <message>
      <source>Extend to whole geodesics</source>
      <translation>Estender às geodésicas inteiras</translation>
    </message>
    <message>
      <source>Extent</source>
      <translation>Extensão</translation>
    </message>
    <message>
      <source>Extract within true distance</source>
      <translation>Extrair dentro da distância real</translation>
    </message>
    <message>
      <source>Features whose nearest outline is a border between two targets: {count}. For the distance to their outer edge, such as a coast, dissolve the targets first.</source>
      <translation>Feições cujo contorno mais próximo é uma divisa entre dois alvos: {count}. Para a distância à borda externa, como uma costa, dissolva os alvos antes.</translation>
    </message>
    <message>
      <source>Features whose nearest point is an end of the line: {count}. For their cross-track distance, extend the line first.</source>
      <translation>Feições cujo ponto mais próximo é uma ponta da linha: {count}. Para o afastamento lateral, estenda a linha antes.</translation>
    </message>
    <message>
      <source>Features with any within the distance: {near} of {total}. The highest count is {most}.</source>
      <translation>Feições com alguma outra dentro da distância: {near} de {total}. A maior contagem é {most}.</translation>
    </message>
    <message>
      <source>Features with the same value share one cell. Without it, each has its own.</source>
      <translation>Feições com o mesmo valor compartilham uma célula. Sem ele, cada uma tem a sua.</translation>
    </message>
    <message>
      <source>Features within the distance: {near} of {total}.</source>
      <translation>Feições dentro da distância: {near} de {total}.</translation>
    </message>
    <message>
      <source>Features without a neighbour: {count}.</source>
      <translation>Feições sem vizinho: {count}.</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Pés</translation>
    </message>
    <message>
      <source>Fields to copy</source>
      <translation>Campos a copiar</translation>
    </message>
    <message>
      <source>Finds each feature's centre of mass as it lies on the ellipsoid, and brings that up to the surface. It is that of the area, or else of the lines, or else of the points, and may lie outside the feature.</source>
      <translation>Encontra o centro de massa de cada feição tal como ela fica no elipsoide, e o leva à superfície. É o da área, ou então o das linhas, ou então o dos pontos, e pode ficar fora da feição.</translation>
    </message>
    <message>
      <source>Finds from where a place can be seen, and counts the observers that see each cell of a terrain. It works in any CRS, degrees too, and allows for the Earth's curvature and for refraction.</source>
      <translation>Encontra de onde um lugar pode ser visto, e conta os observadores que veem cada célula de um terreno. Funciona em qualquer SRC, inclusive em graus, e considera a curvatura da Terra e a refração.</translation>
    </message>
    <message>
      <source>Finds the centre of each group of points, by true distances. The mean has the least weighted sum of squared distances, and the median the least sum of distances, so that outliers move it less.</source>
      <translation>Encontra o centro de cada grupo de pontos, por distâncias reais. O centro médio tem a menor soma ponderada dos quadrados das distâncias, e o mediano a menor soma das distâncias, de modo que pontos discrepantes o deslocam menos.</translation>
    </message>
    <message>
      <source>Finds the distance and azimuths from each point to each target, or to the truly nearest ones. The distance limit and the sector apply before the nearest are chosen, and ties go to the earlier target.</source>
      <translation>Encontra a distância e os azimutes de cada ponto a cada alvo, ou aos realmente mais próximos. O limite de distância e o setor valem antes da escolha dos mais próximos, e no empate vence o alvo anterior.</translation>
    </message>
    <message>
      <source>Finds the nearest points, lines or polygons to each feature, along the surface, and copies their fields. The distance is 0 where two features touch or one is inside the other, and ties go to the earlier target.</source>
      <translation>Encontra os pontos, linhas ou polígonos mais próximos de cada feição, ao longo da superfície, e copia seus campos. A distância é 0 onde duas feições se tocam ou uma está dentro da outra, e no empate vence o alvo anterior.</translation>
    </message>
    <message>
      <source>Finds the place that best fits each group's bearings and ranges, with its confidence ellipse. Bearings may be taken at the stations, or from the unknown place towards landmarks. Two equally good places, as from two ranges, give two rows. A group that fixes no place gets a row without one, and the log says why.</source>
      <translation>Encontra o lugar que melhor se ajusta às marcações e distâncias de cada grupo, com sua elipse de confiança. As marcações podem ser tomadas nas estações, ou do lugar desconhecido para pontos de referência. Dois lugares igualmente bons, como os de duas distâncias, dão duas linhas. Um grupo que não determina um lugar recebe uma linha sem ele, e o log diz por quê.</translation>
    </message>
    <message>
      <source>Finds where lines meet on the ellipsoid, taking each segment as a geodesic. A meeting at a vertex is reported once, and a shared stretch gives its two ends.</source>
      <translation>Encontra onde as linhas se encontram no elipsoide, tomando cada segmento como geodésica. Um encontro em um vértice é informado uma vez, e um trecho comum dá suas duas pontas.</translation>
    </message>
    <message>
      <source>Finds where the bearings from two stations meet, for each pair in a group. It gives the first meeting ahead of both, within half a circuit of the globe.</source>
      <translation>Encontra onde as marcações de duas estações se cruzam, para cada par de um grupo. Dá o primeiro cruzamento à frente de ambas, dentro de meia volta ao globo.</translation>
    </message>
    <message>
      <source>Finds where to point a dish at each site to see geostationary satellites. With a terrain, it also finds whether the ground is in the way. Compass azimuth and refraction are given on the Earth only.</source>
      <translation>Encontra para onde apontar uma antena parabólica em cada local para ver satélites geoestacionários. Com um terreno, também verifica se o solo está no caminho. O azimute magnético e a refração só são dados na Terra.</translation>
    </message>
    <message>
      <source>Finds where you end up from each point, after a distance along an azimuth. Z and M are kept.</source>
      <translation>Encontra aonde se chega a partir de cada ponto, após uma distância ao longo de um azimute. Z e M são mantidos.</translation>
    </message>
    <message>
      <source>Finds whether the ray between two antennas clears the ground, and by how much. It allows for the Earth's curvature, for refraction and for the Fresnel zone.</source>
      <translation>Verifica se o raio entre duas antenas passa acima do solo, e com que folga. Considera a curvatura da Terra, a refração e a zona de Fresnel.</translation>
    </message>
    <message>
      <source>Finds whether two places that are clicked or typed see each other over the terrain, and which masts would do. It allows for the Earth's curvature, for refraction and for the Fresnel zone.</source>
      <translation>Verifica se dois lugares clicados ou digitados se veem sobre o terreno, e que mastros bastariam. Considera a curvatura da Terra, a refração e a zona de Fresnel.</translation>
    </message>
    <message>
      <source>First Fresnel zone</source>
      <translation>Primeira zona de Fresnel</translation>
    </message>
    <message>
      <source>First lesson</source>
      <translation>Primeira lição</translation>
    </message>
    <message>
      <source>Fits</source>
      <translation>Compatível</translation>
    </message>
    <message>
      <source>Fix latitude</source>
      <translation>Latitude da interseção</translation>
    </message>
    <message>
      <source>Fix longitude</source>
      <translation>Longitude da interseção</translation>
    </message>
    <message>
      <source>Fixes</source>
      <translation>Posições determinadas</translation>
    </message>
    <message>
      <source>Flights</source>
      <translation>Voos</translation>
    </message>
    <message>
      <source>For Z, the terrain and every other height that is given or written.</source>
      <translation>Para Z, o terreno e qualquer outra altura informada ou gravada.</translation>
    </message>
    <message>
      <source>For a median line: the earlier feature or group.</source>
      <translation>Para uma linha mediana: a feição ou o grupo anterior.</translation>
    </message>
    <message>
      <source>For a median line: the later feature or group.</source>
      <translation>Para uma linha mediana: a feição ou o grupo posterior.</translation>
    </message>
    <message>
      <source>For a target line: 'left' or 'right' of its direction. NULL on it.</source>
      <translation>Para uma linha alvo: 'left' (esquerda) ou 'right' (direita) de seu sentido. NULL sobre ela.</translation>
    </message>
    <message>
      <source>For a target line: from its start to the nearest point.</source>
      <translation>Para uma linha alvo: de seu início até o ponto mais próximo.</translation>
    </message>
    <message>
      <source>For a workbook. Otherwise the first one with coordinates is read.</source>
      <translation>Para uma pasta de trabalho. Senão, é lida a primeira planilha com coordenadas.</translation>
    </message>
    <message>
      <source>For curves, which are the shorter arc. A positive radius turns right. Empty or 0 is straight.</source>
      <translation>Para curvas, que são o arco mais curto. Um raio positivo vira à direita. Vazio ou 0 é reta.</translation>
    </message>
    <message>
      <source>For dates such as 3/4/2026, unless others in the field show it.</source>
      <translation>Para datas como 3/4/2026, a menos que outras no campo a revelem.</translation>
    </message>
    <message>
      <source>For every azimuth that is given or written. Text such as 42 gon or 45° is read in its own unit.</source>
      <translation>Para todo azimute informado ou gravado. Texto como 42 gon ou 45° é lido em sua própria unidade.</translation>
    </message>
    <message>
      <source>For every distance that is given or written, and squared for areas. Heights have units of their own.</source>
      <translation>Para toda distância informada ou gravada, e ao quadrado para áreas. As alturas têm unidade própria.</translation>
    </message>
    <message>
      <source>For every speed.</source>
      <translation>Para toda velocidade.</translation>
    </message>
    <message>
      <source>For example 51.47N 0.46W</source>
      <translation>Por exemplo, 22,81S 43,25W</translation>
    </message>
    <message>
      <source>For lines and segments: at the end of the last leg, looking back.</source>
      <translation>Para linhas e segmentos: no fim do último trecho, olhando para trás.</translation>
    </message>
    <message>
      <source>For lines and segments: at the start of the first leg.</source>
      <translation>Para linhas e segmentos: no início do primeiro trecho.</translation>
    </message>
    <message>
      <source>For magnetic north, such as 2026-07-01. Today when not set.</source>
      <translation>Para o norte magnético, como 2026-07-01. Hoje, se não definida.</translation>
    </message>
    <message>
      <source>For polygons, in square distance units: within geodesic edges whatever the method, or as EDGES says.</source>
      <translation>Para polígonos, na unidade de distância ao quadrado: dentro de arestas geodésicas, qualquer que seja o método, ou conforme EDGES.</translation>
    </message>
    <message>
      <source>For roofs in a surface model: a mast stands on the value of its own cell. Otherwise it stands on the ground that is interpolated between cells, which slopes at a roof's edge.</source>
      <translation>Para telhados em um modelo de superfície: o mastro se apoia no valor de sua própria célula. Senão, apoia-se no solo interpolado entre as células, que se inclina na beira de um telhado.</translation>
    </message>
    <message>
      <source>For text that is neither Unicode nor Windows-1252, such as cp1251.</source>
      <translation>Para texto que não é Unicode nem Windows-1252, como cp1251.</translation>
    </message>
    <message>
      <source>For the Fresnel zone. Without it, only the ray itself is checked.</source>
      <translation>Para a zona de Fresnel. Sem ela, só o próprio raio é verificado.</translation>
    </message>
    <message>
      <source>For two bare numbers, such as 40.64, -73.78.</source>
      <translation>Para dois números sem letras, como 40,64; -73,78.</translation>
    </message>
    <message>
      <source>Frequency (MHz)</source>
      <translation>Frequência (MHz)</translation>
    </message>
    <message>
      <source>Frequency field</source>
      <translation>Campo da frequência</translation>
    </message>
    <message>
      <source>Fresnel clearance</source>
      <translation>Folga de Fresnel</translation>
    </message>
    <message>
      <source>Fresnel clearance {radii} radii, at {frequency} MHz.</source>
      <translation>Folga de Fresnel de {radii} raios, a {frequency} MHz.</translation>
    </message>
    <message>
      <source>From -90 to 90; positive is clockwise, seen from behind the dish.</source>
      <translation>De -90 a 90; positivo é o sentido horário, visto de trás da antena.</translation>
    </message>
    <message>
      <source>From 1, in the order of the clusters' first rows. NULL for noise.</source>
      <translation>A partir de 1, na ordem das primeiras linhas dos agrupamentos. NULL para ruído.</translation>
    </message>
    <message>
      <source>From 1.</source>
      <translation>A partir de 1.</translation>
    </message>
    <message>
      <source>From Greenwich, with or without a name: -101.2, 101.2 W or Astra 28.2E.</source>
      <translation>A partir de Greenwich, com ou sem nome: -101,2 ou 101,2 W ou Astra 28,2E.</translation>
    </message>
    <message>
      <source>From distance</source>
      <translation>Da distância</translation>
    </message>
    <message>
      <source>From each cell's centre, in the distance units.</source>
      <translation>A partir do centro de cada célula, na unidade de distância.</translation>
    </message>
    <message>
      <source>From inside too, as for the distance to a coast or a border.</source>
      <translation>Também de dentro, como para a distância a uma costa ou fronteira.</translation>
    </message>
    <message>
      <source>From one point to the next.</source>
      <translation>De um ponto ao seguinte.</translation>
    </message>
    <message>
      <source>From the centre of the body, not from its surface. The default is the Earth's geostationary orbit.</source>
      <translation>A partir do centro do corpo, não de sua superfície. O padrão é a órbita geoestacionária da Terra.</translation>
    </message>
    <message>
      <source>From the known end to the computed one, before any adjustment.</source>
      <translation>Do fim conhecido ao calculado, antes de qualquer ajustamento.</translation>
    </message>
    <message>
      <source>From the start of the feature to that of the piece.</source>
      <translation>Do início da feição ao início do pedaço.</translation>
    </message>
    <message>
      <source>From the start of the feature to the end of the piece.</source>
      <translation>Do início da feição ao fim do pedaço.</translation>
    </message>
    <message>
      <source>From the start of the feature.</source>
      <translation>Desde o início da feição.</translation>
    </message>
    <message>
      <source>From the start of the track.</source>
      <translation>Desde o início da trilha.</translation>
    </message>
    <message>
      <source>From the start to that place, in the distance units.</source>
      <translation>Do início até esse lugar, na unidade de distância.</translation>
    </message>
    <message>
      <source>From the start to the end, in the distance units.</source>
      <translation>Do início ao fim, na unidade de distância.</translation>
    </message>
    <message>
      <source>From the starting latitude to the point's, north positive, in the distance units.</source>
      <translation>Da latitude inicial à do ponto, positivo para o norte, na unidade de distância.</translation>
    </message>
    <message>
      <source>From the targets. All of them when none is chosen.</source>
      <translation>Dos alvos. Todos, se nenhum for escolhido.</translation>
    </message>
    <message>
      <source>GDAL gives no reason. Export its heights as a GeoTIFF.</source>
      <translation>O GDAL não informa o motivo. Exporte suas altitudes como GeoTIFF.</translation>
    </message>
    <message>
      <source>GPS, GPX, AIS, trajectory, movement, velocity, heading, knots, consecutive points, points to path</source>
      <translation>GPS, GPX, AIS, trajetória, movimento, velocidade, proa, rumo, nós, pontos consecutivos, pontos para linhas</translation>
    </message>
    <message>
      <source>GeoJSON cannot record this CRS. Assign it after loading, or write to a GeoPackage.</source>
      <translation>O GeoJSON não pode registrar este SRC. Defina-o após carregar, ou grave em um GeoPackage.</translation>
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
      <translation>Interseções de caminhos geodésicos</translation>
    </message>
    <message>
      <source>Geodesic ruler</source>
      <translation>Régua geodésica</translation>
    </message>
    <message>
      <source>Geodesy Toolbox needs the Python package {package}. Install python3-{package} on Linux or with the OSGeo4W installer, then restart QGIS.</source>
      <translation>O Geodesy Toolbox precisa do pacote Python {package}. Instale python3-{package} no Linux ou com o instalador OSGeo4W, e reinicie o QGIS.</translation>
    </message>
    <message>
      <source>Geodesy samples</source>
      <translation>Exemplos de geodésia</translation>
    </message>
    <message>
      <source>Geometric, above the plane tangent to the ellipsoid; negative below the horizon.</source>
      <translation>Geométrica, acima do plano tangente ao elipsoide; negativa abaixo do horizonte.</translation>
    </message>
    <message>
      <source>Geometries are in the layer's CRS, unless the argument crs names one, such as 'EPSG:4326'.</source>
      <translation>As geometrias estão no SRC da camada, a menos que o argumento crs indique um, como 'EPSG:4326'.</translation>
    </message>
    <message>
      <source>Geometry of the result</source>
      <translation>Geometria do resultado</translation>
    </message>
    <message>
      <source>Give either {one} or {other}, but not both.</source>
      <translation>Informe {one} ou {other}, mas não ambos.</translation>
    </message>
    <message>
      <source>Give either {one} or {other}.</source>
      <translation>Informe {one} ou {other}.</translation>
    </message>
    <message>
      <source>Given bearing</source>
      <translation>Rumo informado</translation>
    </message>
    <message>
      <source>Given distance</source>
      <translation>Distância informada</translation>
    </message>
    <message>
      <source>Gives each feature or group the area that is nearer to it than to any other, by true distances, and draws the median lines between them. The sites are the points, or the vertices of lines and polygons. The result is geometry, and no legal boundary.</source>
      <translation>Dá a cada feição ou grupo a área que fica mais perto dele do que de qualquer outro, por distâncias reais, e desenha as linhas medianas entre eles. Os pontos geradores são os pontos, ou os vértices de linhas e polígonos. O resultado é geometria, e não um limite legal.</translation>
    </message>
    <message>
      <source>Gives each row its path instead of its end point.</source>
      <translation>Dá a cada linha seu caminho em vez do ponto final.</translation>
    </message>
    <message>
      <source>Gives the distance, the azimuths and the true path between two places that are clicked or typed. It measures on WGS 84 and draws in EPSG:4326, unless you choose otherwise.</source>
      <translation>Dá a distância, os azimutes e o caminho real entre dois lugares clicados ou digitados. Mede no WGS 84 e desenha em EPSG:4326, salvo outra escolha.</translation>
    </message>
    <message>
      <source>Gives the misclosure and the area.</source>
      <translation>Dá o erro de fechamento e a área.</translation>
    </message>
    <message>
      <source>Gives the positions as polygons.</source>
      <translation>Dá as posições como polígonos.</translation>
    </message>
    <message>
      <source>Gons (400 to the circle)</source>
      <translation>Grados (400 no círculo)</translation>
    </message>
    <message>
      <source>Grazing</source>
      <translation>Rasante</translation>
    </message>
    <message>
      <source>Grazing: the line of {length} clears the ground by {height}, but by only {radii} of the Fresnel radius.</source>
      <translation>Rasante: a linha de {length} passa {height} acima do solo, mas isso é só {radii} do raio de Fresnel.</translation>
    </message>
    <message>
      <source>Greatest distance</source>
      <translation>Maior distância</translation>
    </message>
    <message>
      <source>Grid north</source>
      <translation>Norte de quadrícula</translation>
    </message>
    <message>
      <source>Grid: {columns} by {rows} cells of {size} {unit}, in {crs}.</source>
      <translation>Grade: {columns} por {rows} células de {size} {unit}, em {crs}.</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Solo</translation>
    </message>
    <message>
      <source>Ground below it is water at this level, on which masts stand: 0 for a raster with a sea floor. Without it, all ground is dry.</source>
      <translation>O solo abaixo dele é água neste nível, sobre a qual ficam os mastros: 0 para um raster com fundo do mar. Sem ele, todo o solo é seco.</translation>
    </message>
    <message>
      <source>Ground below {level} is water at that level.</source>
      <translation>O solo abaixo de {level} é água nesse nível.</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Grupo</translation>
    </message>
    <message>
      <source>Group expression</source>
      <translation>Expressão de grupo</translation>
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
      <translation>Agrupa pontos próximos entre si, por DBSCAN com distâncias reais. Um ponto central tem pontos suficientes dentro da distância. Pontos centrais dentro da distância uns dos outros formam um agrupamento, e qualquer outro ponto se junta ao ponto central mais próximo dentro da distância, ou então é ruído.</translation>
    </message>
    <message>
      <source>Groups with a position: {count} of {total}.</source>
      <translation>Grupos com posição: {count} de {total}.</translation>
    </message>
    <message>
      <source>HTML files (*.html)</source>
      <translation>Arquivos HTML (*.html)</translation>
    </message>
    <message>
      <source>Half its width.</source>
      <translation>Metade de sua largura.</translation>
    </message>
    <message>
      <source>Half the length of the confidence ellipse. NULL where the error cannot be known.</source>
      <translation>Metade do comprimento da elipse de confiança. NULL onde não se pode conhecer o erro.</translation>
    </message>
    <message>
      <source>Harbours</source>
      <translation>Portos</translation>
    </message>
    <message>
      <source>Header in line {line}. x from '{x}', y from '{y}'.</source>
      <translation>Cabeçalho na linha {line}. x de '{x}', y de '{y}'.</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Altura</translation>
    </message>
    <message>
      <source>Height field</source>
      <translation>Campo da altura</translation>
    </message>
    <message>
      <source>Height units</source>
      <translation>Unidade de altura</translation>
    </message>
    <message>
      <source>Heights of '{layer}': {unit}.</source>
      <translation>Altitudes de '{layer}': {unit}.</translation>
    </message>
    <message>
      <source>Hidden</source>
      <translation>Oculto</translation>
    </message>
    <message>
      <source>Hills</source>
      <translation>Morros</translation>
    </message>
    <message>
      <source>Hop</source>
      <translation>Salto</translation>
    </message>
    <message>
      <source>Horizon</source>
      <translation>Horizonte</translation>
    </message>
    <message>
      <source>How far from the site the terrain is searched. 50 km when not set.</source>
      <translation>Até que distância do local o terreno é examinado. 50 km se não definido.</translation>
    </message>
    <message>
      <source>How far the dish stands above the terrain.</source>
      <translation>A que altura a antena fica acima do terreno.</translation>
    </message>
    <message>
      <source>How many bearings and ranges the group has.</source>
      <translation>Quantas marcações e distâncias o grupo tem.</translation>
    </message>
    <message>
      <source>How many degrees an offset dish looks above the way it faces.</source>
      <translation>Quantos graus uma antena offset aponta acima da direção de sua face.</translation>
    </message>
    <message>
      <source>How many observers see each cell. No-data out of reach, and where missing terrain leaves it open.</source>
      <translation>Quantos observadores veem cada célula. Sem dados fora do alcance, e onde a falta de terreno deixa dúvida.</translation>
    </message>
    <message>
      <source>How many of the nearest targets get a row each.</source>
      <translation>Quantos dos alvos mais próximos recebem uma linha cada.</translation>
    </message>
    <message>
      <source>How many points a core point has within the distance, itself included.</source>
      <translation>Quantos pontos um ponto central tem dentro da distância, incluindo ele próprio.</translation>
    </message>
    <message>
      <source>How many to keep for each point; 0 keeps all.</source>
      <translation>Quantos manter para cada ponto; 0 mantém todos.</translation>
    </message>
    <message>
      <source>How many usable points the group has.</source>
      <translation>Quantos pontos utilizáveis o grupo tem.</translation>
    </message>
    <message>
      <source>How often the ellipse holds the true place.</source>
      <translation>Com que frequência a elipse contém o lugar verdadeiro.</translation>
    </message>
    <message>
      <source>Huber</source>
      <translation>Huber</translation>
    </message>
    <message>
      <source>Huber gives less weight to observations that are far off, such as echoes. Andrews drops them.</source>
      <translation>Huber dá menos peso a observações muito afastadas, como ecos. Andrews as descarta.</translation>
    </message>
    <message>
      <source>Id field</source>
      <translation>Campo de id</translation>
    </message>
    <message>
      <source>If extended: 1 for the crossing nearest to the midpoints, 2 for the one on the far side.</source>
      <translation>Se estendidas: 1 para o cruzamento mais próximo dos pontos médios, 2 para o do lado oposto.</translation>
    </message>
    <message>
      <source>If this is the input layer, a feature is not its own neighbour.</source>
      <translation>Se esta for a camada de entrada, uma feição não é vizinha de si própria.</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Importação</translation>
    </message>
    <message>
      <source>In '{layer}', {doubt} (id: {id}). That is right for routes. For borders or boxes that are meant as you see them, set {parameter} to '{option}' in the advanced parameters.</source>
      <translation>Em '{layer}', {doubt} (id: {id}). Isso está certo para rotas. Para divisas ou retângulos que valem como você os vê, defina {parameter} como '{option}' nos parâmetros avançados.</translation>
    </message>
    <message>
      <source>In '{name}', O was read as {letter}.</source>
      <translation>Em '{name}', O foi lido como {letter}.</translation>
    </message>
    <message>
      <source>In '{name}', S was read as the northern band S, to go with the CRS or the other rows.</source>
      <translation>Em '{name}', S foi lido como a faixa S, do norte, de acordo com o SRC ou as outras linhas.</translation>
    </message>
    <message>
      <source>In '{name}', S was read as the southern hemisphere, to go with the CRS or the other rows.</source>
      <translation>Em '{name}', S foi lido como hemisfério sul, de acordo com o SRC ou as outras linhas.</translation>
    </message>
    <message>
      <source>In '{name}', dates such as '{example}' could have the day or the month first. Set {parameter}.</source>
      <translation>Em '{name}', datas como '{example}' podem ter o dia ou o mês primeiro. Defina {parameter}.</translation>
    </message>
    <message>
      <source>In '{name}', dates such as {example} can be read in several ways. If the year comes first, or they are a spreadsheet's days, set {parameter}. If the year comes last, set {other}.</source>
      <translation>Em '{name}', datas como {example} podem ser lidas de várias formas. Se o ano vem primeiro, ou se são dias de planilha, defina {parameter}. Se o ano vem por último, defina {other}.</translation>
    </message>
    <message>
      <source>In '{name}', numbers like 1.500 were read as 1.5, and not as 1500.</source>
      <translation>Em '{name}', números como 1.500 foram lidos como 1,5, e não como 1500.</translation>
    </message>
    <message>
      <source>In '{name}', numbers like 1{mark}500 were read as 1500.</source>
      <translation>Em '{name}', números como 1{mark}500 foram lidos como 1500.</translation>
    </message>
    <message>
      <source>In '{name}', the latitude or y comes first.</source>
      <translation>Em '{name}', a latitude ou y vem primeiro.</translation>
    </message>
    <message>
      <source>In '{name}', the longitude or x comes first.</source>
      <translation>Em '{name}', a longitude ou x vem primeiro.</translation>
    </message>
    <message>
      <source>In '{name}', times of day such as {example} can be read in several ways. Set {parameter}, or write them like 12:30:05.</source>
      <translation>Em '{name}', horas como {example} podem ser lidas de várias formas. Defina {parameter}, ou escreva-as como 12:30:05.</translation>
    </message>
    <message>
      <source>In '{name}', {number} is read as {time}.</source>
      <translation>Em '{name}', {number} é lido como {time}.</translation>
    </message>
    <message>
      <source>In '{text}', S could be the band from 32° to 40° north, or the southern hemisphere. Write '{north}' for the band or '{south}' for the hemisphere, or choose a UTM CRS of the right hemisphere.</source>
      <translation>Em '{text}', S pode ser a faixa de 32° a 40° norte, ou o hemisfério sul. Escreva '{north}' para a faixa ou '{south}' para o hemisfério, ou escolha um SRC UTM do hemisfério certo.</translation>
    </message>
    <message>
      <source>In '{text}', S could be the band from 32° to 40° north, or the southern hemisphere. Write '{north}' for the band, or '{south}' for the hemisphere.</source>
      <translation>Em '{text}', S pode ser a faixa de 32° a 40° norte, ou o hemisfério sul. Escreva '{north}' para a faixa, ou '{south}' para o hemisfério.</translation>
    </message>
    <message>
      <source>In a cluster, each with its own colour</source>
      <translation>Em um agrupamento, cada um com sua cor</translation>
    </message>
    <message>
      <source>In a deed, a bearing needs its letters, as in N 45°30' E.</source>
      <translation>Em um memorial descritivo, o rumo precisa de suas letras, como em N 45°30' E.</translation>
    </message>
    <message>
      <source>In any CRS. A multipart feature counts as one.</source>
      <translation>Em qualquer SRC. Uma feição multiparte conta como uma.</translation>
    </message>
    <message>
      <source>In any CRS. Curves are followed to 1 mm.</source>
      <translation>Em qualquer SRC. As curvas são seguidas com precisão de 1 mm.</translation>
    </message>
    <message>
      <source>In any CRS. Curves are segmentised first.</source>
      <translation>Em qualquer SRC. As curvas são segmentadas antes.</translation>
    </message>
    <message>
      <source>In degrees east of Greenwich.</source>
      <translation>Em graus a leste de Greenwich.</translation>
    </message>
    <message>
      <source>In degrees from Greenwich, on the layer's datum.</source>
      <translation>Em graus a partir de Greenwich, no datum da camada.</translation>
    </message>
    <message>
      <source>In degrees, on the layer's datum.</source>
      <translation>Em graus, no datum da camada.</translation>
    </message>
    <message>
      <source>In distances such as '{text}', the comma was read as a mark of thousands.</source>
      <translation>Em distâncias como '{text}', a vírgula foi lida como separador de milhares.</translation>
    </message>
    <message>
      <source>In mils such as {text}, the comma was read as the decimal mark.</source>
      <translation>Em milésimos como {text}, a vírgula foi lida como separador decimal.</translation>
    </message>
    <message>
      <source>In mils, '{text}' can be read in two ways. Write it without a comma.</source>
      <translation>Em milésimos, '{text}' pode ser lido de duas formas. Escreva sem vírgula.</translation>
    </message>
    <message>
      <source>In the summary: the greatest distance.</source>
      <translation>No resumo: a maior distância.</translation>
    </message>
    <message>
      <source>In the summary: the least distance.</source>
      <translation>No resumo: a menor distância.</translation>
    </message>
    <message>
      <source>In the summary: the mean distance.</source>
      <translation>No resumo: a distância média.</translation>
    </message>
    <message>
      <source>In the summary: the number of targets.</source>
      <translation>No resumo: o número de alvos.</translation>
    </message>
    <message>
      <source>In the summary: the population standard deviation of the distances.</source>
      <translation>No resumo: o desvio padrão populacional das distâncias.</translation>
    </message>
    <message>
      <source>Include the end</source>
      <translation>Incluir o fim</translation>
    </message>
    <message>
      <source>Inner radius</source>
      <translation>Raio interno</translation>
    </message>
    <message>
      <source>Input features</source>
      <translation>Feições de entrada</translation>
    </message>
    <message>
      <source>Input id</source>
      <translation>Id da entrada</translation>
    </message>
    <message>
      <source>Input id field</source>
      <translation>Campo de id da entrada</translation>
    </message>
    <message>
      <source>Input layer</source>
      <translation>Camada de entrada</translation>
    </message>
    <message>
      <source>Input lines</source>
      <translation>Linhas de entrada</translation>
    </message>
    <message>
      <source>Input points</source>
      <translation>Pontos de entrada</translation>
    </message>
    <message>
      <source>Instead of the text. One row for each leg.</source>
      <translation>Em vez do texto. Uma linha para cada trecho.</translation>
    </message>
    <message>
      <source>Intersections</source>
      <translation>Interseções</translation>
    </message>
    <message>
      <source>Islands</source>
      <translation>Ilhas</translation>
    </message>
    <message>
      <source>It can be read in two ways. Put a semicolon or a tab between the bearing and the distance, and only there.</source>
      <translation>Pode ser lida de duas formas. Ponha um ponto e vírgula ou uma tabulação entre o rumo e a distância, e só ali.</translation>
    </message>
    <message>
      <source>It cannot start, since {cause}.</source>
      <translation>Não pode começar, pois {cause}.</translation>
    </message>
    <message>
      <source>It closes exactly.</source>
      <translation>Fecha exatamente.</translation>
    </message>
    <message>
      <source>It comes after a point of beginning, and may belong to another parcel. Give one parcel at a time, from its point of beginning.</source>
      <translation>Vem depois de um ponto inicial, e pode pertencer a outra parcela. Informe uma parcela por vez, a partir de seu ponto inicial.</translation>
    </message>
    <message>
      <source>It does not say whether '{text}' is the bearing of the curve's chord. If so, put 'chord' before it.</source>
      <translation>Não diz se '{text}' é o rumo da corda da curva. Se for, ponha 'chord' antes.</translation>
    </message>
    <message>
      <source>It does not say whether the curve turns to the left or to the right.</source>
      <translation>Não diz se a curva vira à esquerda ou à direita.</translation>
    </message>
    <message>
      <source>It ends at {place}.</source>
      <translation>Termina em {place}.</translation>
    </message>
    <message>
      <source>It goes more than half way round the globe or a pole, so it cannot be adjusted. Divide it.</source>
      <translation>Dá mais de meia volta ao globo ou a um polo, por isso não pode ser ajustada. Divida-a.</translation>
    </message>
    <message>
      <source>It has no bearing.</source>
      <translation>Não tem rumo.</translation>
    </message>
    <message>
      <source>It has no distance, since '{text}' only places something on the way. If it is the leg's own, remove the 'at' before it.</source>
      <translation>Não tem distância, pois '{text}' apenas situa algo no caminho. Se é a do próprio trecho, remova o 'at' antes dela.</translation>
    </message>
    <message>
      <source>It has no distance.</source>
      <translation>Não tem distância.</translation>
    </message>
    <message>
      <source>It holds both '{one}' and '{other}'. Put the one that is not the leg's in parentheses.</source>
      <translation>Contém '{one}' e também '{other}'. Ponha entre parênteses o que não é do trecho.</translation>
    </message>
    <message>
      <source>It is not a bearing and a distance, such as N 45°30' E 120.5 or 45.5 120.5.</source>
      <translation>Não é um rumo e uma distância, como N 45°30' E 120,5 ou 45,5; 120,5.</translation>
    </message>
    <message>
      <source>It should end at its start</source>
      <translation>Deve terminar no início</translation>
    </message>
    <message>
      <source>Its number within the feature, from 1.</source>
      <translation>Seu número dentro da feição, a partir de 1.</translation>
    </message>
    <message>
      <source>Its title, or its number from 1. Otherwise it is found by its cells and its usual names, such as lon and lat, x and y, or easting and northing. The x column alone can name a column that holds both coordinates, or grid references.</source>
      <translation>Seu título, ou seu número a partir de 1. Senão, é encontrada pelas células e pelos nomes usuais, como lon e lat, x e y, ou easting e northing. A coluna x sozinha pode indicar uma coluna com as duas coordenadas, ou com referências de quadrícula.</translation>
    </message>
    <message>
      <source>Its {percent}% ellipse has semi-axes of {major} and {minor}.</source>
      <translation>Sua elipse de {percent}% tem semieixos de {major} e {minor}.</translation>
    </message>
    <message>
      <source>Join by true nearest</source>
      <translation>Unir pelo realmente mais próximo</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>Manter</translation>
    </message>
    <message>
      <source>Kilometres</source>
      <translation>Quilômetros</translation>
    </message>
    <message>
      <source>Kilometres per hour</source>
      <translation>Quilômetros por hora</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>Knots</source>
      <translation>Nós</translation>
    </message>
    <message>
      <source>Known end</source>
      <translation>Fim conhecido</translation>
    </message>
    <message>
      <source>LNB skew</source>
      <translation>Skew do LNB</translation>
    </message>
    <message>
      <source>LNB skew: {angle} clockwise, seen from behind the dish.</source>
      <translation>Skew do LNB: {angle} em sentido horário, visto de trás da antena.</translation>
    </message>
    <message>
      <source>LNB skew: {angle} counter-clockwise, seen from behind the dish.</source>
      <translation>Skew do LNB: {angle} em sentido anti-horário, visto de trás da antena.</translation>
    </message>
    <message>
      <source>Land</source>
      <translation>Terra firme</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Latitude</translation>
    </message>
    <message>
      <source>Latitude or y first</source>
      <translation>Latitude ou y primeiro</translation>
    </message>
    <message>
      <source>Layer with the selection</source>
      <translation>Camada com a seleção</translation>
    </message>
    <message>
      <source>Layout</source>
      <translation>Formato da tabela</translation>
    </message>
    <message>
      <source>Least clearance</source>
      <translation>Menor folga</translation>
    </message>
    <message>
      <source>Least distance</source>
      <translation>Menor distância</translation>
    </message>
    <message>
      <source>Least end height</source>
      <translation>Altura mínima no fim</translation>
    </message>
    <message>
      <source>Least mast height</source>
      <translation>Altura mínima do mastro</translation>
    </message>
    <message>
      <source>Least start height</source>
      <translation>Altura mínima no início</translation>
    </message>
    <message>
      <source>Least visible height</source>
      <translation>Menor altura visível</translation>
    </message>
    <message>
      <source>Leave out features without a neighbour</source>
      <translation>Omitir feições sem vizinho</translation>
    </message>
    <message>
      <source>Leg</source>
      <translation>Trecho</translation>
    </message>
    <message>
      <source>Leg number</source>
      <translation>Número do trecho</translation>
    </message>
    <message>
      <source>Leg {number} (feature id {id})</source>
      <translation>Trecho {number} (feição de id {id})</translation>
    </message>
    <message>
      <source>Leg {number}: {text} is a curve with a chord of {distance} towards {azimuth}.</source>
      <translation>Trecho {number}: {text} é uma curva com corda de {distance} na direção {azimuth}.</translation>
    </message>
    <message>
      <source>Leg {number}: {text} is {distance} towards {azimuth}.</source>
      <translation>Trecho {number}: {text} é {distance} na direção {azimuth}.</translation>
    </message>
    <message>
      <source>Legs</source>
      <translation>Trechos</translation>
    </message>
    <message>
      <source>Legs, or the text of a deed</source>
      <translation>Trechos, ou o texto de um memorial descritivo</translation>
    </message>
    <message>
      <source>Legs: {count}. The traverse is {length} long.</source>
      <translation>Trechos: {count}. A poligonal mede {length}.</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Comprimento</translation>
    </message>
    <message>
      <source>Length {length}. Masts of {start} and {end}. Least clearance {clearance}, at {distance}.</source>
      <translation>Comprimento de {length}. Mastros de {start} e {end}. Menor folga de {clearance}, a {distance}.</translation>
    </message>
    <message>
      <source>Level distances, in the distance units. For a curve, its chord.</source>
      <translation>Distâncias horizontais, na unidade de distância. Para uma curva, sua corda.</translation>
    </message>
    <message>
      <source>Line length</source>
      <translation>Comprimento da linha</translation>
    </message>
    <message>
      <source>Line of sight</source>
      <translation>Linha de visada</translation>
    </message>
    <message>
      <source>Line of sight between two points</source>
      <translation>Linha de visada entre dois pontos</translation>
    </message>
    <message>
      <source>Line {line} has a quotation mark that is not closed properly.</source>
      <translation>A linha {line} tem aspas que não são fechadas corretamente.</translation>
    </message>
    <message>
      <source>Line {line} has a quotation mark that is not closed. The file was read without quoting, since every row then has all its cells.</source>
      <translation>A linha {line} tem aspas que não são fechadas. O arquivo foi lido sem considerar aspas, pois assim cada linha tem todas as suas células.</translation>
    </message>
    <message>
      <source>Line {line} has more cells than the header's {width}. A value may hold the separator, as a decimal comma does in a comma-separated file: put such values in quotes.</source>
      <translation>A linha {line} tem mais células que as {width} do cabeçalho. Um valor pode conter o separador, como a vírgula decimal em um arquivo separado por vírgulas: ponha esses valores entre aspas.</translation>
    </message>
    <message>
      <source>Line {line} holds units, and was skipped.</source>
      <translation>A linha {line} contém unidades, e foi ignorada.</translation>
    </message>
    <message>
      <source>Line {line} looks like a row of totals or means, but was made a point like any other.</source>
      <translation>A linha {line} parece de totais ou médias, mas virou um ponto como as demais.</translation>
    </message>
    <message>
      <source>Line {number} of the legs, '{text}'</source>
      <translation>Linha {number} dos trechos, '{text}'</translation>
    </message>
    <message>
      <source>Lines</source>
      <translation>Linhas</translation>
    </message>
    <message>
      <source>Lines and polygons</source>
      <translation>Linhas e polígonos</translation>
    </message>
    <message>
      <source>Lines are drawn only with one row per pair.</source>
      <translation>As linhas só são desenhadas com um registro por par.</translation>
    </message>
    <message>
      <source>Lines between places</source>
      <translation>Linhas entre lugares</translation>
    </message>
    <message>
      <source>Lines from coordinates</source>
      <translation>Linhas a partir de coordenadas</translation>
    </message>
    <message>
      <source>Lines of comment skipped: {count}.</source>
      <translation>Linhas de comentário ignoradas: {count}.</translation>
    </message>
    <message>
      <source>Lines or polygons</source>
      <translation>Linhas ou polígonos</translation>
    </message>
    <message>
      <source>Link profiles: {layer}</source>
      <translation>Perfis dos enlaces: {layer}</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Enlaces</translation>
    </message>
    <message>
      <source>Load the samples</source>
      <translation>Carregar os exemplos</translation>
    </message>
    <message>
      <source>Longest pause, in seconds</source>
      <translation>Pausa máxima, em segundos</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>Longitude</translation>
    </message>
    <message>
      <source>Longitude or x first</source>
      <translation>Longitude ou x primeiro</translation>
    </message>
    <message>
      <source>Look angles</source>
      <translation>Ângulos de apontamento</translation>
    </message>
    <message>
      <source>MGRS in '{name}' was read as the centres of squares with a side of {sides}.</source>
      <translation>O MGRS em '{name}' foi lido como centros de quadrículas com lado de {sides}.</translation>
    </message>
    <message>
      <source>Magnetic north</source>
      <translation>Norte magnético</translation>
    </message>
    <message>
      <source>Magnetic north is known only on the Earth. Choose true or grid north.</source>
      <translation>O norte magnético só é conhecido na Terra. Escolha o norte verdadeiro ou o de quadrícula.</translation>
    </message>
    <message>
      <source>Magnetic north is that of today, but the times are of another year. Set {parameter}.</source>
      <translation>O norte magnético é o de hoje, mas os horários são de outro ano. Defina {parameter}.</translation>
    </message>
    <message>
      <source>Magnetic north: {model}, {date}.</source>
      <translation>Norte magnético: {model}, {date}.</translation>
    </message>
    <message>
      <source>Maidenhead locators in '{name}' were read as the centres of squares of about {sizes}.</source>
      <translation>Os localizadores Maidenhead em '{name}' foram lidos como centros de quadrículas de cerca de {sizes}.</translation>
    </message>
    <message>
      <source>Makes a raster of the true distance from each cell's centre to the nearest point, line or polygon. It can also give the azimuth to that feature, and its id, which makes a true Voronoi map.</source>
      <translation>Cria um raster da distância real do centro de cada célula ao ponto, linha ou polígono mais próximo. Também pode dar o azimute para essa feição e seu id, o que forma um mapa de Voronoi real.</translation>
    </message>
    <message>
      <source>Makes one point for each row of a text file or workbook, and keeps every column. It finds the encoding, separator, header and coordinate columns, and names them in the log. Ids such as 007 stay text, and unusable rows are named by their line. MGRS, UTM and Maidenhead are read too, in any mixture of zones.</source>
      <translation>Cria um ponto para cada linha de um arquivo de texto ou pasta de trabalho, e mantém todas as colunas. Detecta a codificação, o separador, o cabeçalho e as colunas de coordenadas, e os informa no log. Ids como 007 continuam texto, e as linhas inutilizáveis são indicadas pelo número. Também lê MGRS, UTM e Maidenhead, em qualquer mistura de fusos.</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Manual</translation>
    </message>
    <message>
      <source>Mast height</source>
      <translation>Altura do mastro</translation>
    </message>
    <message>
      <source>Mast height field</source>
      <translation>Campo da altura do mastro</translation>
    </message>
    <message>
      <source>Masts stand on their cells</source>
      <translation>Mastros apoiados em suas células</translation>
    </message>
    <message>
      <source>Maximum deviation</source>
      <translation>Desvio máximo</translation>
    </message>
    <message>
      <source>Maximum distance</source>
      <translation>Distância máxima</translation>
    </message>
    <message>
      <source>Maximum distance field</source>
      <translation>Campo da distância máxima</translation>
    </message>
    <message>
      <source>Maximum likelihood</source>
      <translation>Máxima verossimilhança</translation>
    </message>
    <message>
      <source>Maximum segment length</source>
      <translation>Comprimento máximo do segmento</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Média</translation>
    </message>
    <message>
      <source>Mean and median centre</source>
      <translation>Centro médio e mediano</translation>
    </message>
    <message>
      <source>Mean distance</source>
      <translation>Distância média</translation>
    </message>
    <message>
      <source>Mean height of the ground</source>
      <translation>Altura média do solo</translation>
    </message>
    <message>
      <source>Measure lines and polygons</source>
      <translation>Medir linhas e polígonos</translation>
    </message>
    <message>
      <source>Measure to the outlines of polygons</source>
      <translation>Medir até os contornos dos polígonos</translation>
    </message>
    <message>
      <source>Measure to the outlines of target polygons</source>
      <translation>Medir até os contornos dos polígonos alvo</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>Com medidas</translation>
    </message>
    <message>
      <source>Measures each segment and draws its true path.</source>
      <translation>Mede cada segmento e desenha seu caminho real.</translation>
    </message>
    <message>
      <source>Median</source>
      <translation>Mediana</translation>
    </message>
    <message>
      <source>Median lines</source>
      <translation>Linhas medianas</translation>
    </message>
    <message>
      <source>Meridian arc</source>
      <translation>Arco de meridiano</translation>
    </message>
    <message>
      <source>Meridian arc length</source>
      <translation>Comprimento do arco de meridiano</translation>
    </message>
    <message>
      <source>Meridian arcs</source>
      <translation>Arcos de meridiano</translation>
    </message>
    <message>
      <source>Meridians converge, so the two differ by half a minute of arc for each km east, at latitude 45°.</source>
      <translation>Os meridianos convergem, por isso os dois diferem em meio minuto de arco a cada km para leste, na latitude 45°.</translation>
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
      <translation>Microssegundos</translation>
    </message>
    <message>
      <source>Miles per hour</source>
      <translation>Milhas por hora</translation>
    </message>
    <message>
      <source>Milliseconds</source>
      <translation>Milissegundos</translation>
    </message>
    <message>
      <source>Mils (6400 to the circle)</source>
      <translation>Milésimos (6400 no círculo)</translation>
    </message>
    <message>
      <source>Minimum cluster size</source>
      <translation>Tamanho mínimo do agrupamento</translation>
    </message>
    <message>
      <source>Minimum elevation (°)</source>
      <translation>Elevação mínima (°)</translation>
    </message>
    <message>
      <source>Misclosure</source>
      <translation>Erro de fechamento</translation>
    </message>
    <message>
      <source>Month first</source>
      <translation>Mês primeiro</translation>
    </message>
    <message>
      <source>Most points have the time of the point before, so the other legs may have wrong speeds too. Choose a field with finer times, or check the groups.</source>
      <translation>A maioria dos pontos tem o horário do ponto anterior, por isso os outros trechos também podem ter velocidades erradas. Escolha um campo com horários mais precisos, ou verifique os grupos.</translation>
    </message>
    <message>
      <source>Name field</source>
      <translation>Campo do nome</translation>
    </message>
    <message>
      <source>Names each feature in the result. Without it, the feature id is used.</source>
      <translation>Identifica cada feição no resultado. Sem ele, é usado o id da feição.</translation>
    </message>
    <message>
      <source>Names each link in the profile. Without it, the layer's display field is used if it holds text.</source>
      <translation>Identifica cada enlace no perfil. Sem ele, é usado o campo de exibição da camada, se contiver texto.</translation>
    </message>
    <message>
      <source>Names match as text, without the spaces around them. Capitals matter.</source>
      <translation>Os nomes são comparados como texto, sem os espaços ao redor. Maiúsculas fazem diferença.</translation>
    </message>
    <message>
      <source>Names the vehicle, animal or journey. Without it, all points are one track.</source>
      <translation>Identifica o veículo, o animal ou a viagem. Sem ele, todos os pontos formam uma trilha.</translation>
    </message>
    <message>
      <source>Nanoseconds</source>
      <translation>Nanossegundos</translation>
    </message>
    <message>
      <source>Nautical miles</source>
      <translation>Milhas náuticas</translation>
    </message>
    <message>
      <source>Nearest</source>
      <translation>Mais próximo</translation>
    </message>
    <message>
      <source>Nearest latitude</source>
      <translation>Latitude mais próxima</translation>
    </message>
    <message>
      <source>Nearest longitude</source>
      <translation>Longitude mais próxima</translation>
    </message>
    <message>
      <source>Needed for a table. For points, their own longitude is used otherwise.</source>
      <translation>Necessário para uma tabela. Para pontos, na falta dele é usada a longitude de cada um.</translation>
    </message>
    <message>
      <source>Neighbours</source>
      <translation>Vizinhos</translation>
    </message>
    <message>
      <source>No browser could be started. The page is at {address}</source>
      <translation>Não foi possível iniciar um navegador. A página está em {address}</translation>
    </message>
    <message>
      <source>No cell has a feature within reach, so all are no-data.</source>
      <translation>Nenhuma célula tem feição ao alcance, por isso todas ficam sem dados.</translation>
    </message>
    <message>
      <source>No cell is within reach, so all are no-data. Check the distance and its units.</source>
      <translation>Nenhuma célula está ao alcance, por isso todas ficam sem dados. Verifique a distância e sua unidade.</translation>
    </message>
    <message>
      <source>No cell lies on the map of the raster's CRS. Check the extent, and the CRS that it is in.</source>
      <translation>Nenhuma célula fica no mapa do SRC do raster. Verifique a extensão e o SRC em que ela está.</translation>
    </message>
    <message>
      <source>No header. Rows from line {line}. x from '{x}', y from '{y}'.</source>
      <translation>Sem cabeçalho. Dados a partir da linha {line}. x de '{x}', y de '{y}'.</translation>
    </message>
    <message>
      <source>No position</source>
      <translation>Sem posição</translation>
    </message>
    <message>
      <source>No speed</source>
      <translation>Sem velocidade</translation>
    </message>
    <message>
      <source>No terrain</source>
      <translation>Sem terreno</translation>
    </message>
    <message>
      <source>No-data is water</source>
      <translation>Células sem dados são água</translation>
    </message>
    <message>
      <source>Noise</source>
      <translation>Ruído</translation>
    </message>
    <message>
      <source>Noise is not counted.</source>
      <translation>O ruído não é contado.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Nenhum</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Norte</translation>
    </message>
    <message>
      <source>North at each station, as on a compass</source>
      <translation>Norte em cada estação, como em uma bússola</translation>
    </message>
    <message>
      <source>North at the start, as on a deed or a plane survey</source>
      <translation>Norte no início, como em um memorial ou levantamento plano</translation>
    </message>
    <message>
      <source>North is positive.</source>
      <translation>O norte é positivo.</translation>
    </message>
    <message>
      <source>Number of clusters</source>
      <translation>Número de agrupamentos</translation>
    </message>
    <message>
      <source>Number of rings</source>
      <translation>Número de anéis</translation>
    </message>
    <message>
      <source>Numbers from 0 up. Without it, all weigh the same.</source>
      <translation>Números a partir de 0. Sem ele, todos pesam o mesmo.</translation>
    </message>
    <message>
      <source>Numbers in '{name}': {format}.</source>
      <translation>Números em '{name}': {format}.</translation>
    </message>
    <message>
      <source>Numbers, or degrees as text such as 45 30 15 N.</source>
      <translation>Números, ou graus como texto, como 45 30 15 N.</translation>
    </message>
    <message>
      <source>Numbers, or degrees as text such as 45 30 15 N. With neither start field, the point is used.</source>
      <translation>Números, ou graus como texto, como 45 30 15 N. Sem os campos do início, é usado o ponto.</translation>
    </message>
    <message>
      <source>Observations</source>
      <translation>Observações</translation>
    </message>
    <message>
      <source>Observations that disagree with the rest of their group: {count} (ids: {ids}).</source>
      <translation>Observações que discordam do restante do grupo: {count} (ids: {ids}).</translation>
    </message>
    <message>
      <source>Observed minus fitted, in the azimuth or distance units. NULL if the group has no position.</source>
      <translation>Observado menos ajustado, na unidade de azimute ou de distância. NULL se o grupo não tem posição.</translation>
    </message>
    <message>
      <source>Observer height</source>
      <translation>Altura do observador</translation>
    </message>
    <message>
      <source>Observer height field</source>
      <translation>Campo da altura do observador</translation>
    </message>
    <message>
      <source>Observers</source>
      <translation>Observadores</translation>
    </message>
    <message>
      <source>Observers stand {height} above the ground.</source>
      <translation>Os observadores ficam {height} acima do solo.</translation>
    </message>
    <message>
      <source>Obstacle distance</source>
      <translation>Distância do obstáculo</translation>
    </message>
    <message>
      <source>Of a whole track: how many points it has.</source>
      <translation>De uma trilha inteira: quantos pontos tem.</translation>
    </message>
    <message>
      <source>Of a whole track: its group.</source>
      <translation>De uma trilha inteira: seu grupo.</translation>
    </message>
    <message>
      <source>Of a whole track: that of its fastest leg.</source>
      <translation>De uma trilha inteira: a do trecho mais rápido.</translation>
    </message>
    <message>
      <source>Of a whole track: the sum of its legs.</source>
      <translation>De uma trilha inteira: a soma de seus trechos.</translation>
    </message>
    <message>
      <source>Of all legs as given, round their curves.</source>
      <translation>De todos os trechos como informados, ao longo de suas curvas.</translation>
    </message>
    <message>
      <source>Of all parts, or of all rings, in the distance units.</source>
      <translation>De todas as partes, ou de todos os anéis, na unidade de distância.</translation>
    </message>
    <message>
      <source>Of reference features within the distance.</source>
      <translation>Das feições de referência dentro da distância.</translation>
    </message>
    <message>
      <source>Of that geodesic, where it leaves the input feature. NULL at distance 0.</source>
      <translation>Dessa geodésica, onde ela sai da feição de entrada. NULL à distância 0.</translation>
    </message>
    <message>
      <source>Of the antenna, above the ground.</source>
      <translation>Da antena, acima do solo.</translation>
    </message>
    <message>
      <source>Of the first ring.</source>
      <translation>Do primeiro anel.</translation>
    </message>
    <message>
      <source>Of the leg that ends at the point. A track's first point has NULLs for its leg.</source>
      <translation>Do trecho que termina no ponto. O primeiro ponto de uma trilha tem NULL nos campos do trecho.</translation>
    </message>
    <message>
      <source>Of the leg's end, in the CRS in which the start was given.</source>
      <translation>Do fim do trecho, no SRC em que o início foi informado.</translation>
    </message>
    <message>
      <source>Of the leg's end, on WGS 84.</source>
      <translation>Do fim do trecho, no WGS 84.</translation>
    </message>
    <message>
      <source>Of the leg, or of the whole track, in seconds.</source>
      <translation>Do trecho, ou da trilha inteira, em segundos.</translation>
    </message>
    <message>
      <source>Of the nearest point on the target, in degrees from Greenwich, on the input's datum.</source>
      <translation>Do ponto mais próximo no alvo, em graus a partir de Greenwich, no datum da entrada.</translation>
    </message>
    <message>
      <source>Of the piece, in the distance units.</source>
      <translation>Do pedaço, na unidade de distância.</translation>
    </message>
    <message>
      <source>Of the same point.</source>
      <translation>Do mesmo ponto.</translation>
    </message>
    <message>
      <source>Of their weights. Only with a weight field.</source>
      <translation>De seus pesos. Só com um campo de peso.</translation>
    </message>
    <message>
      <source>Of what is to be seen, above the ground.</source>
      <translation>Do que deve ser visto, acima do solo.</translation>
    </message>
    <message>
      <source>On a compass: {angle}.</source>
      <translation>Na bússola: {angle}.</translation>
    </message>
    <message>
      <source>On both paths</source>
      <translation>Nos dois caminhos</translation>
    </message>
    <message>
      <source>On the ground and as adjusted. For a curve, its chord.</source>
      <translation>No solo e após o ajustamento. Para uma curva, sua corda.</translation>
    </message>
    <message>
      <source>On the left</source>
      <translation>À esquerda</translation>
    </message>
    <message>
      <source>On the leg, or the mean of the whole track, in the speed units. NULL if no time passed.</source>
      <translation>No trecho, ou a média da trilha inteira, na unidade de velocidade. NULL se não passou tempo.</translation>
    </message>
    <message>
      <source>On the right</source>
      <translation>À direita</translation>
    </message>
    <message>
      <source>One column per target</source>
      <translation>Uma coluna por alvo</translation>
    </message>
    <message>
      <source>One feature would get {count:,.0f} vertices, and the limit is {limit:,}. Allow longer segments or a larger deviation, and check the distance units.</source>
      <translation>Uma feição teria {count:.0f} vértices, e o limite é {limit}. Permita segmentos mais longos ou um desvio maior, e verifique a unidade de distância.</translation>
    </message>
    <message>
      <source>One row for each line.</source>
      <translation>Um registro para cada linha.</translation>
    </message>
    <message>
      <source>One row per pair</source>
      <translation>Um registro por par</translation>
    </message>
    <message>
      <source>One row per segment</source>
      <translation>Um registro por segmento</translation>
    </message>
    <message>
      <source>One way, in milliseconds.</source>
      <translation>Em um sentido, em milissegundos.</translation>
    </message>
    <message>
      <source>One wrong bearing would explain the misclosure, in leg {legs}.</source>
      <translation>Um único rumo errado explicaria o erro de fechamento, no trecho {legs}.</translation>
    </message>
    <message>
      <source>One wrong distance would explain the misclosure, which lies along leg {legs}.</source>
      <translation>Uma única distância errada explicaria o erro de fechamento, que segue a direção do trecho {legs}.</translation>
    </message>
    <message>
      <source>Only a geodesic can be extended, so EDGES has no effect with EXTEND.</source>
      <translation>Só uma geodésica pode ser estendida, por isso EDGES não tem efeito com EXTEND.</translation>
    </message>
    <message>
      <source>Only points within this distance of both stations.</source>
      <translation>Só pontos dentro desta distância das duas estações.</translation>
    </message>
    <message>
      <source>Only stations with the same value are paired.</source>
      <translation>Só estações com o mesmo valor formam pares.</translation>
    </message>
    <message>
      <source>Only targets within this distance. 0 keeps only those at the same place.</source>
      <translation>Só alvos dentro desta distância. 0 mantém só os que estão no mesmo lugar.</translation>
    </message>
    <message>
      <source>Only targets within this distance. 0 keeps those that touch.</source>
      <translation>Só alvos dentro desta distância. 0 mantém os que tocam a feição.</translation>
    </message>
    <message>
      <source>Only the nearest targets</source>
      <translation>Só os alvos mais próximos</translation>
    </message>
    <message>
      <source>Only with groups: whose cell it is.</source>
      <translation>Só com grupos: a qual deles a célula pertence.</translation>
    </message>
    <message>
      <source>Or else it is {place}.</source>
      <translation>Ou então é {place}.</translation>
    </message>
    <message>
      <source>Orbit radius (m)</source>
      <translation>Raio da órbita (m)</translation>
    </message>
    <message>
      <source>Order field</source>
      <translation>Campo de ordem</translation>
    </message>
    <message>
      <source>Order of day and month</source>
      <translation>Ordem do dia e do mês</translation>
    </message>
    <message>
      <source>Order within one cell</source>
      <translation>Ordem dentro de uma célula</translation>
    </message>
    <message>
      <source>Other features</source>
      <translation>Outras feições</translation>
    </message>
    <message>
      <source>Other id</source>
      <translation>Id da outra</translation>
    </message>
    <message>
      <source>Other id field</source>
      <translation>Campo de id da outra</translation>
    </message>
    <message>
      <source>Other lines</source>
      <translation>Outras linhas</translation>
    </message>
    <message>
      <source>Otherwise a multipart feature has one. Pieces that were cut at the antimeridian are parts too.</source>
      <translation>Senão, uma feição multiparte tem um só. Pedaços cortados no antimeridiano também são partes.</translation>
    </message>
    <message>
      <source>Otherwise longitudes run on without a jump, as in 170, 180, 190.</source>
      <translation>Senão, as longitudes continuam sem salto, como em 170, 180, 190.</translation>
    </message>
    <message>
      <source>Otherwise such a feature keeps one row, with NULLs.</source>
      <translation>Senão, uma feição assim mantém um registro, com valores NULL.</translation>
    </message>
    <message>
      <source>Outlier</source>
      <translation>Discrepante</translation>
    </message>
    <message>
      <source>Outline</source>
      <translation>Contorno</translation>
    </message>
    <message>
      <source>Outlines only</source>
      <translation>Só contornos</translation>
    </message>
    <message>
      <source>Output CRS</source>
      <translation>SRC de saída</translation>
    </message>
    <message>
      <source>Output fields:</source>
      <translation>Campos de saída:</translation>
    </message>
    <message>
      <source>Packed digits, such as 2026070112 or 123005</source>
      <translation>Dígitos compactados, como 2026070112 ou 123005</translation>
    </message>
    <message>
      <source>Pairs</source>
      <translation>Pares</translation>
    </message>
    <message>
      <source>Paste a legal description in English, or give one leg on each line, such as N 45°30' E 120.5, 134.5 80 or due south 4 chains. A curve has its chord and then its radius, such as R=970, which is negative if it turns left.</source>
      <translation>Cole um memorial descritivo em inglês, ou informe um trecho por linha, como N 45°30' E 120,5 ou 134,5; 80 ou due south 4 chains. Uma curva tem sua corda e depois seu raio, como R=970, que é negativo se ela vira à esquerda.</translation>
    </message>
    <message>
      <source>Piece</source>
      <translation>Pedaço</translation>
    </message>
    <message>
      <source>Piece length</source>
      <translation>Comprimento do pedaço</translation>
    </message>
    <message>
      <source>Pieces</source>
      <translation>Pedaços</translation>
    </message>
    <message>
      <source>Pieces: {count}. Their total length is {length}.</source>
      <translation>Pedaços: {count}. O comprimento total é {length}.</translation>
    </message>
    <message>
      <source>Place name field</source>
      <translation>Campo do nome do lugar</translation>
    </message>
    <message>
      <source>Places</source>
      <translation>Lugares</translation>
    </message>
    <message>
      <source>Places points at even distances along the true paths of lines and polygon outlines, with the course at each. The count runs on from one part of a feature to the next, and Z and M are interpolated.</source>
      <translation>Coloca pontos a distâncias iguais ao longo dos caminhos reais de linhas e contornos de polígonos, com o rumo em cada um. A contagem continua de uma parte da feição para a seguinte, e Z e M são interpolados.</translation>
    </message>
    <message>
      <source>Places such as {place} are in the caution zone around a magnetic pole, where a compass is poor.</source>
      <translation>Lugares como {place} estão na zona de cautela ao redor de um polo magnético, onde a bússola é pouco confiável.</translation>
    </message>
    <message>
      <source>Plots one leg after another from a start, as a deed, a field book or a ship's log gives them. With a known end it gives the misclosure, and can spread it over the legs. A leg that cannot be read stops the run, since all later ones depend on it. For legs in a table, open the advanced parameters.</source>
      <translation>Traça um trecho após o outro a partir de um início, como constam em um memorial descritivo, uma caderneta de campo ou um diário de bordo. Com um fim conhecido, dá o erro de fechamento e pode distribuí-lo pelos trechos. Um trecho ilegível interrompe a execução, pois todos os seguintes dependem dele. Para trechos em uma tabela, abra os parâmetros avançados.</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Ponto</translation>
    </message>
    <message>
      <source>Point a dish</source>
      <translation>Apontar uma antena parabólica</translation>
    </message>
    <message>
      <source>Pointing lines</source>
      <translation>Linhas de apontamento</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Pontos</translation>
    </message>
    <message>
      <source>Points along lines</source>
      <translation>Pontos ao longo de linhas</translation>
    </message>
    <message>
      <source>Points and legs keep the fields of the input, and its order. A leg has those of its end.</source>
      <translation>Pontos e trechos mantêm os campos e a ordem da entrada. Um trecho tem os do seu fim.</translation>
    </message>
    <message>
      <source>Points from a coordinate file</source>
      <translation>Pontos de um arquivo de coordenadas</translation>
    </message>
    <message>
      <source>Points in any CRS, each with its own name.</source>
      <translation>Pontos em qualquer SRC, cada um com seu próprio nome.</translation>
    </message>
    <message>
      <source>Points in any CRS. Each member of a multipoint counts as a point.</source>
      <translation>Pontos em qualquer SRC. Cada membro de um multiponto conta como um ponto.</translation>
    </message>
    <message>
      <source>Points in any CRS. Without them, the site is the only observer.</source>
      <translation>Pontos em qualquer SRC. Sem eles, o local é o único observador.</translation>
    </message>
    <message>
      <source>Points, lines or polygons, in any CRS.</source>
      <translation>Pontos, linhas ou polígonos, em qualquer SRC.</translation>
    </message>
    <message>
      <source>Points, lines or polygons. If this is the input layer, a feature is not near itself.</source>
      <translation>Pontos, linhas ou polígonos. Se esta for a camada de entrada, uma feição não está perto de si própria.</translation>
    </message>
    <message>
      <source>Points: {points}. Tracks: {tracks}, {length} long in all.</source>
      <translation>Pontos: {points}. Trilhas: {tracks}, com {length} no total.</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Posição</translation>
    </message>
    <message>
      <source>Position from bearings and ranges</source>
      <translation>Posição por marcações e distâncias</translation>
    </message>
    <message>
      <source>Positions</source>
      <translation>Posições</translation>
    </message>
    <message>
      <source>Precision, 1 in</source>
      <translation>Precisão, 1 em</translation>
    </message>
    <message>
      <source>Prefix for copied fields</source>
      <translation>Prefixo dos campos copiados</translation>
    </message>
    <message>
      <source>Profile</source>
      <translation>Perfil</translation>
    </message>
    <message>
      <source>Profiles</source>
      <translation>Perfis</translation>
    </message>
    <message>
      <source>Proximity</source>
      <translation>Proximidade</translation>
    </message>
    <message>
      <source>Puts points in the order of their times, and measures each leg: its distance, duration, speed, course and turn. Without times, the points keep their order, as the stops of a route.</source>
      <translation>Ordena os pontos por horário e mede cada trecho: distância, duração, velocidade, rumo e guinada. Sem horários, os pontos mantêm sua ordem, como as paradas de uma rota.</translation>
    </message>
    <message>
      <source>QGIS gives no definition for the CRS '{crs}'. Choose the CRS again, or save the project and restart QGIS.</source>
      <translation>O QGIS não fornece definição para o SRC '{crs}'. Escolha o SRC de novo, ou salve o projeto e reinicie o QGIS.</translation>
    </message>
    <message>
      <source>QGIS keeps its styles in the table '{table}'. Choose another name.</source>
      <translation>O QGIS guarda seus estilos na tabela '{table}'. Escolha outro nome.</translation>
    </message>
    <message>
      <source>QGIS knows no shift between the datums of '{one}' and '{other}', or lacks its grid, so none was made. Places may be off by tens or hundreds of metres.</source>
      <translation>O QGIS não conhece transformação entre os datums de '{one}' e '{other}', ou falta a grade dela, por isso nenhuma foi feita. As posições podem estar deslocadas em dezenas ou centenas de metros.</translation>
    </message>
    <message>
      <source>QGIS would apply '{default}' to other layers too, so a style is kept as '{file}'. Load it by hand when you open its layer in another project.</source>
      <translation>O QGIS aplicaria '{default}' também a outras camadas, por isso um estilo é guardado como '{file}'. Carregue-o manualmente ao abrir a camada em outro projeto.</translation>
    </message>
    <message>
      <source>Radio link over terrain</source>
      <translation>Enlace de rádio sobre o terreno</translation>
    </message>
    <message>
      <source>Radio links</source>
      <translation>Enlaces de rádio</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Raio</translation>
    </message>
    <message>
      <source>Radius field</source>
      <translation>Campo do raio</translation>
    </message>
    <message>
      <source>Range error</source>
      <translation>Erro da distância</translation>
    </message>
    <message>
      <source>Range field</source>
      <translation>Campo da distância medida</translation>
    </message>
    <message>
      <source>Range rings</source>
      <translation>Anéis de alcance</translation>
    </message>
    <message>
      <source>Range rings and sectors</source>
      <translation>Anéis de alcance e setores</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>Ordem</translation>
    </message>
    <message>
      <source>Ray</source>
      <translation>Raio de visada</translation>
    </message>
    <message>
      <source>Reference features</source>
      <translation>Feições de referência</translation>
    </message>
    <message>
      <source>Reference place</source>
      <translation>Lugar de referência</translation>
    </message>
    <message>
      <source>Refraction, as a factor on the Earth's radius: 4/3 in standard air, and 1 for none.</source>
      <translation>Refração, como fator do raio da Terra: 4/3 na atmosfera padrão, e 1 para nenhuma.</translation>
    </message>
    <message>
      <source>Refraction, as a factor on the Earth's radius: 7/6 for light, 4/3 for radio, and 1 for none.</source>
      <translation>Refração, como fator do raio da Terra: 7/6 para luz, 4/3 para rádio, e 1 para nenhuma.</translation>
    </message>
    <message>
      <source>Remark</source>
      <translation>Anotação</translation>
    </message>
    <message>
      <source>Remove from the current selection</source>
      <translation>Remover da seleção atual</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>Resíduo</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <source>Rhumb line</source>
      <translation>Loxodrômica</translation>
    </message>
    <message>
      <source>Ring</source>
      <translation>Anel</translation>
    </message>
    <message>
      <source>Ring n has n times the radius.</source>
      <translation>O anel n tem n vezes o raio.</translation>
    </message>
    <message>
      <source>Route</source>
      <translation>Rota</translation>
    </message>
    <message>
      <source>Route between two points</source>
      <translation>Rota entre dois pontos</translation>
    </message>
    <message>
      <source>Route crossings</source>
      <translation>Cruzamentos de rotas</translation>
    </message>
    <message>
      <source>Routes</source>
      <translation>Rotas</translation>
    </message>
    <message>
      <source>Rows with the same value belong together. It is used instead of the group field.</source>
      <translation>Linhas com o mesmo valor ficam juntas. É usada no lugar do campo de grupo.</translation>
    </message>
    <message>
      <source>Rows without geometry that were left out, because {format} cannot hold them: {count}. A GeoPackage keeps them.</source>
      <translation>Linhas sem geometria omitidas, porque {format} não as comporta: {count}. Um GeoPackage as mantém.</translation>
    </message>
    <message>
      <source>Ruler</source>
      <translation>Régua</translation>
    </message>
    <message>
      <source>Satellite</source>
      <translation>Satélite</translation>
    </message>
    <message>
      <source>Satellite coverage</source>
      <translation>Cobertura de satélite</translation>
    </message>
    <message>
      <source>Satellite longitude</source>
      <translation>Longitude do satélite</translation>
    </message>
    <message>
      <source>Satellite longitude field</source>
      <translation>Campo da longitude do satélite</translation>
    </message>
    <message>
      <source>Satellite longitude, such as Astra 28.2E</source>
      <translation>Longitude do satélite, como Star One D2 70W</translation>
    </message>
    <message>
      <source>Satellite look angles</source>
      <translation>Ângulos de apontamento para satélites</translation>
    </message>
    <message>
      <source>Satellite name field</source>
      <translation>Campo do nome do satélite</translation>
    </message>
    <message>
      <source>Satellite: '{text}' at {position}.</source>
      <translation>Satélite: '{text}' em {position}.</translation>
    </message>
    <message>
      <source>Satellites</source>
      <translation>Satélites</translation>
    </message>
    <message>
      <source>Save as layer</source>
      <translation>Salvar como camada</translation>
    </message>
    <message>
      <source>Says how to set a dish for a geostationary satellite, at a place that is clicked or typed. A short line in EPSG:4326 shows the direction on the map.</source>
      <translation>Diz como ajustar uma antena parabólica para um satélite geoestacionário, em um lugar clicado ou digitado. Uma linha curta em EPSG:4326 mostra a direção no mapa.</translation>
    </message>
    <message>
      <source>Search areas</source>
      <translation>Áreas de busca</translation>
    </message>
    <message>
      <source>Seconds</source>
      <translation>Segundos</translation>
    </message>
    <message>
      <source>Sector from azimuth</source>
      <translation>Azimute inicial do setor</translation>
    </message>
    <message>
      <source>Sector to azimuth</source>
      <translation>Azimute final do setor</translation>
    </message>
    <message>
      <source>Seen</source>
      <translation>Visto</translation>
    </message>
    <message>
      <source>Segment</source>
      <translation>Segmento</translation>
    </message>
    <message>
      <source>Select features from</source>
      <translation>Selecionar feições de</translation>
    </message>
    <message>
      <source>Select within the current selection</source>
      <translation>Selecionar dentro da seleção atual</translation>
    </message>
    <message>
      <source>Select within true distance</source>
      <translation>Selecionar dentro da distância real</translation>
    </message>
    <message>
      <source>Selected now: {count}.</source>
      <translation>Selecionadas agora: {count}.</translation>
    </message>
    <message>
      <source>Selection</source>
      <translation>Seleção</translation>
    </message>
    <message>
      <source>Selects the features that lie within a true distance of another layer, or of one place. The distance runs along the surface, between the nearest points of two features.</source>
      <translation>Seleciona as feições que estão dentro de uma distância real de outra camada, ou de um lugar. A distância segue a superfície, entre os pontos mais próximos de duas feições.</translation>
    </message>
    <message>
      <source>Semi-major axis</source>
      <translation>Semieixo maior</translation>
    </message>
    <message>
      <source>Semi-minor axis</source>
      <translation>Semieixo menor</translation>
    </message>
    <message>
      <source>Separated by commas, such as NA, -9999. They count in every column, in just this spelling.</source>
      <translation>Separadas por vírgulas, como NA, -9999. Valem em todas as colunas, exatamente com esta grafia.</translation>
    </message>
    <message>
      <source>Several columns could hold the same coordinate: {columns}. Name the x and y columns.</source>
      <translation>Várias colunas podem conter a mesma coordenada: {columns}. Indique as colunas x e y.</translation>
    </message>
    <message>
      <source>Several columns hold grid references: {columns}. Name one of them as the x column.</source>
      <translation>Várias colunas contêm referências de quadrícula: {columns}. Indique uma delas como coluna x.</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Planilha</translation>
    </message>
    <message>
      <source>Sheet: {sheet}.</source>
      <translation>Planilha: {sheet}.</translation>
    </message>
    <message>
      <source>Side</source>
      <translation>Lado</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Local</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>Locais</translation>
    </message>
    <message>
      <source>Skew</source>
      <translation>Skew</translation>
    </message>
    <message>
      <source>Slant distance</source>
      <translation>Distância inclinada</translation>
    </message>
    <message>
      <source>Solution</source>
      <translation>Solução</translation>
    </message>
    <message>
      <source>Some distances of the deed name no unit, and were read in the distance units.</source>
      <translation>Algumas distâncias do memorial não indicam unidade, e foram lidas na unidade de distância.</translation>
    </message>
    <message>
      <source>Some field names were already taken: {answers}.</source>
      <translation>Alguns nomes de campo já estavam em uso: {answers}.</translation>
    </message>
    <message>
      <source>Some of the terrain is missing.</source>
      <translation>Falta parte do terreno.</translation>
    </message>
    <message>
      <source>Spacing</source>
      <translation>Espaçamento</translation>
    </message>
    <message>
      <source>Spacing field</source>
      <translation>Campo do espaçamento</translation>
    </message>
    <message>
      <source>Spacing of sites</source>
      <translation>Espaçamento dos pontos geradores</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Velocidade</translation>
    </message>
    <message>
      <source>Speed and course along tracks</source>
      <translation>Velocidade e rumo ao longo de trilhas</translation>
    </message>
    <message>
      <source>Speed units</source>
      <translation>Unidade de velocidade</translation>
    </message>
    <message>
      <source>Sphere of radius 6371 km</source>
      <translation>Esfera com raio de 6371 km</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Desvio padrão</translation>
    </message>
    <message>
      <source>Standard distance</source>
      <translation>Distância padrão</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Início</translation>
    </message>
    <message>
      <source>Start distance</source>
      <translation>Distância inicial</translation>
    </message>
    <message>
      <source>Start height</source>
      <translation>Altura no início</translation>
    </message>
    <message>
      <source>Start height field</source>
      <translation>Campo da altura no início</translation>
    </message>
    <message>
      <source>Start name field</source>
      <translation>Campo do nome do início</translation>
    </message>
    <message>
      <source>Start offset</source>
      <translation>Deslocamento inicial</translation>
    </message>
    <message>
      <source>Start points</source>
      <translation>Pontos de partida</translation>
    </message>
    <message>
      <source>Start x field</source>
      <translation>Campo x do início</translation>
    </message>
    <message>
      <source>Start y field</source>
      <translation>Campo y do início</translation>
    </message>
    <message>
      <source>Starting latitude field</source>
      <translation>Campo da latitude inicial</translation>
    </message>
    <message>
      <source>Starting latitude, in degrees</source>
      <translation>Latitude inicial, em graus</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Estações</translation>
    </message>
    <message>
      <source>Stations with the same value observe one target. Without it, they all do.</source>
      <translation>Estações com o mesmo valor observam um mesmo alvo. Sem ele, todas observam o mesmo.</translation>
    </message>
    <message>
      <source>Statute miles</source>
      <translation>Milhas terrestres</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Passo</translation>
    </message>
    <message>
      <source>Stop and ask</source>
      <translation>Parar e perguntar</translation>
    </message>
    <message>
      <source>Straight line through space</source>
      <translation>Linha reta pelo espaço</translation>
    </message>
    <message>
      <source>Straight on the layer's map</source>
      <translation>Retas no mapa da camada</translation>
    </message>
    <message>
      <source>Sum</source>
      <translation>Soma</translation>
    </message>
    <message>
      <source>Summary for each input point</source>
      <translation>Resumo para cada ponto de entrada</translation>
    </message>
    <message>
      <source>Table of connections</source>
      <translation>Tabela de conexões</translation>
    </message>
    <message>
      <source>Table of legs</source>
      <translation>Tabela de trechos</translation>
    </message>
    <message>
      <source>Table or points</source>
      <translation>Tabela ou pontos</translation>
    </message>
    <message>
      <source>Take the grid from</source>
      <translation>Usar a grade de</translation>
    </message>
    <message>
      <source>Target height</source>
      <translation>Altura do alvo</translation>
    </message>
    <message>
      <source>Target id</source>
      <translation>Id do alvo</translation>
    </message>
    <message>
      <source>Target id field</source>
      <translation>Campo de id do alvo</translation>
    </message>
    <message>
      <source>Target points</source>
      <translation>Pontos alvo</translation>
    </message>
    <message>
      <source>Targets</source>
      <translation>Alvos</translation>
    </message>
    <message>
      <source>Tells them from the input's own fields.</source>
      <translation>Distingue-os dos campos da própria entrada.</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>Terreno</translation>
    </message>
    <message>
      <source>Terrain and visibility</source>
      <translation>Terreno e visibilidade</translation>
    </message>
    <message>
      <source>Terrain range</source>
      <translation>Alcance no terreno</translation>
    </message>
    <message>
      <source>Text cells that begin with 'of:=': {count}. They are stored as text, but QGIS calculates them when it reads an ODS file. XLSX shows them as they are.</source>
      <translation>Células de texto que começam com 'of:=': {count}. São gravadas como texto, mas o QGIS as calcula ao ler um arquivo ODS. O XLSX as mostra como são.</translation>
    </message>
    <message>
      <source>Text cells that begin with a sign such as = or @: {count}. A spreadsheet would run them as formulas. They are written as they are. For a spreadsheet, write to XLSX or ODS.</source>
      <translation>Células de texto que começam com um sinal como = ou @: {count}. Uma planilha as executaria como fórmulas. São gravadas como estão. Para uma planilha, grave em XLSX ou ODS.</translation>
    </message>
    <message>
      <source>Text with separators or fixed widths, XLSX or ODS.</source>
      <translation>Texto com separadores ou larguras fixas, XLSX ou ODS.</translation>
    </message>
    <message>
      <source>The CRS '{crs}' is neither geographic nor projected. Reproject the layer, or assign its true CRS.</source>
      <translation>O SRC '{crs}' não é geográfico nem projetado. Reprojete a camada, ou defina seu SRC verdadeiro.</translation>
    </message>
    <message>
      <source>The CRS is geographic, so its grid north is true north.</source>
      <translation>O SRC é geográfico, por isso seu norte de quadrícula é o norte verdadeiro.</translation>
    </message>
    <message>
      <source>The CRS of '{layer}' is in feet, but its heights were read as metres. Check {parameter}.</source>
      <translation>O SRC de '{layer}' está em pés, mas suas altitudes foram lidas em metros. Verifique {parameter}.</translation>
    </message>
    <message>
      <source>The GPX file has {count} recorded segments, which are joined into one track. To keep them apart, set {parameter} to {expression}.</source>
      <translation>O arquivo GPX tem {count} segmentos gravados, que são unidos em uma trilha. Para separá-los, defina {parameter} como {expression}.</translation>
    </message>
    <message>
      <source>The LNB needs no skew.</source>
      <translation>O LNB não precisa de skew.</translation>
    </message>
    <message>
      <source>The antennas stand above the terrain. The lines' Z is not used.</source>
      <translation>As antenas ficam acima do terreno. O Z das linhas não é usado.</translation>
    </message>
    <message>
      <source>The area is {area}.</source>
      <translation>A área é de {area}.</translation>
    </message>
    <message>
      <source>The area to share out. When not set, the input's extent grown by a tenth, or all that is within the maximum distance. Numbers without a CRS are in the input's.</source>
      <translation>A área a repartir. Se não definida, a extensão da entrada ampliada em um décimo, ou tudo o que está dentro da distância máxima. Números sem SRC estão no da entrada.</translation>
    </message>
    <message>
      <source>The area within a true distance in metres of a geometry. A negative distance shrinks polygons.</source>
      <translation>A área dentro de uma distância real, em metros, de uma geometria. Uma distância negativa encolhe polígonos.</translation>
    </message>
    <message>
      <source>The azimuth at each cell towards the nearest feature. No-data at distance 0.</source>
      <translation>O azimute em cada célula para a feição mais próxima. Sem dados à distância 0.</translation>
    </message>
    <message>
      <source>The azimuth at the end towards the start.</source>
      <translation>O azimute no fim, em direção ao início.</translation>
    </message>
    <message>
      <source>The azimuth in degrees at point a towards point b. NULL if they coincide.</source>
      <translation>O azimute em graus no ponto a, em direção ao ponto b. NULL se coincidem.</translation>
    </message>
    <message>
      <source>The azimuth {value:g} is more than a full circle of {circle:g}. Check AZIMUTH_UNITS.</source>
      <translation>O azimute {value:g} é maior que um círculo completo de {circle:g}. Verifique AZIMUTH_UNITS.</translation>
    </message>
    <message>
      <source>The bearings would fit much better if about {angle}° were added to each, so the positions may be off. Check {parameter} and the compass.</source>
      <translation>As marcações se ajustariam muito melhor somando cerca de {angle}° a cada uma, por isso as posições podem estar erradas. Verifique {parameter} e a bússola.</translation>
    </message>
    <message>
      <source>The borders would get too many vertices. Allow a larger deviation.</source>
      <translation>As divisas teriam vértices demais. Permita um desvio maior.</translation>
    </message>
    <message>
      <source>The box from (170 -10) to (-160 10), across the antimeridian, has its centroid at (-175 0).</source>
      <translation>o retângulo de (170 -10) a (-160 10), através do antimeridiano, tem o centroide em (-175 0).</translation>
    </message>
    <message>
      <source>The cell centred on (1 0) is 111319.49 m from the point (0 0), at azimuth 270.</source>
      <translation>a célula centrada em (1 0) está a 111319,49 m do ponto (0 0), no azimute 270.</translation>
    </message>
    <message>
      <source>The cells could not be put together without a gap. Try another output CRS.</source>
      <translation>Não foi possível montar as células sem lacunas. Tente outro SRC de saída.</translation>
    </message>
    <message>
      <source>The cells would leave the area where {crs} works. Choose a smaller extent or distance, or another output CRS.</source>
      <translation>As células sairiam da área em que {crs} funciona. Escolha uma extensão ou distância menor, ou outro SRC de saída.</translation>
    </message>
    <message>
      <source>The centre of mass of a geometry as it lies on the ellipsoid, brought up to the surface. NULL if it has none.</source>
      <translation>O centro de massa de uma geometria tal como ela fica no elipsoide, levado à superfície. NULL se não houver.</translation>
    </message>
    <message>
      <source>The centroid is at {place}.</source>
      <translation>O centroide está em {place}.</translation>
    </message>
    <message>
      <source>The change of course at the start of the leg, in degrees. Right is positive.</source>
      <translation>A mudança de rumo no início do trecho, em graus. Positiva para a direita.</translation>
    </message>
    <message>
      <source>The chord is longer than twice the radius {text}.</source>
      <translation>A corda é maior que o dobro do raio {text}.</translation>
    </message>
    <message>
      <source>The column '{column}' suggests that a coordinate's sign or minutes stand outside its cell, but its cells do not fit. Correct them, or name the x and y columns to read these as they are.</source>
      <translation>A coluna '{column}' sugere que o sinal ou os minutos de uma coordenada estão fora de sua célula, mas suas células não correspondem. Corrija-as, ou indique as colunas x e y para lê-las como estão.</translation>
    </message>
    <message>
      <source>The columns below line {line} cannot be told apart: the rows neither have one cell for each title nor stand one below the other. Separate the cells with tabs, semicolons or commas. If that line is no header, give the numbers of the x and y columns.</source>
      <translation>Não é possível distinguir as colunas abaixo da linha {line}: as linhas não têm uma célula para cada título, nem estão alinhadas. Separe as células com tabulações, ponto e vírgula ou vírgulas. Se essa linha não é um cabeçalho, informe os números das colunas x e y.</translation>
    </message>
    <message>
      <source>The comma in '{text}' was read as the decimal mark, so {parameter} has one value. Separate several with semicolons.</source>
      <translation>A vírgula em '{text}' foi lida como separador decimal, por isso {parameter} tem um só valor. Separe vários com ponto e vírgula.</translation>
    </message>
    <message>
      <source>The commas in '{name}' were read as decimal marks, though the file has points too.</source>
      <translation>As vírgulas em '{name}' foram lidas como separadores decimais, embora o arquivo também tenha pontos.</translation>
    </message>
    <message>
      <source>The compass rule corrects each leg by a share of the misclosure that follows its length.</source>
      <translation>A regra de Bowditch corrige cada trecho com uma parte do erro de fechamento proporcional ao seu comprimento.</translation>
    </message>
    <message>
      <source>The compass rule has spread it over the legs.</source>
      <translation>A regra de Bowditch o distribuiu pelos trechos.</translation>
    </message>
    <message>
      <source>The compass rule needs a known end. Give either {one} or {other}.</source>
      <translation>A regra de Bowditch requer um fim conhecido. Informe {one} ou {other}.</translation>
    </message>
    <message>
      <source>The compass rule needs every leg, and the deed's last call has no figures.</source>
      <translation>A regra de Bowditch requer todos os trechos, e o último do memorial não tem números.</translation>
    </message>
    <message>
      <source>The connecting line</source>
      <translation>A linha de ligação</translation>
    </message>
    <message>
      <source>The connecting line is the shortest geodesic between the two features.</source>
      <translation>A linha de ligação é a geodésica mais curta entre as duas feições.</translation>
    </message>
    <message>
      <source>The coordinates could be in {first}, or in {second}. Name the x and y columns.</source>
      <translation>As coordenadas podem estar em {first}, ou em {second}. Indique as colunas x e y.</translation>
    </message>
    <message>
      <source>The course from the point on; at the end, the course on arrival.</source>
      <translation>O rumo a partir do ponto; no fim, o rumo de chegada.</translation>
    </message>
    <message>
      <source>The curve needs the bearing of its chord, since it is not tangent to a leg before it.</source>
      <translation>A curva precisa do rumo de sua corda, pois não é tangente a um trecho anterior.</translation>
    </message>
    <message>
      <source>The curve's radius, arc length and central angle disagree, and it has no chord.</source>
      <translation>O raio, o desenvolvimento e o ângulo central da curva discordam, e ela não tem corda.</translation>
    </message>
    <message>
      <source>The date '{text}' cannot be read. Write it like 2026-07-01.</source>
      <translation>A data '{text}' não pode ser lida. Escreva como 2026-07-01.</translation>
    </message>
    <message>
      <source>The dates in '{name}' may begin with the year, but were read as ending with it. If so, write the year with four digits.</source>
      <translation>As datas em '{name}' podem começar pelo ano, mas foram lidas com ele no fim. Nesse caso, escreva o ano com quatro dígitos.</translation>
    </message>
    <message>
      <source>The deed closes only from call {number} on. If the calls before it just lead to the point of beginning, remove them: they were drawn as sides.</source>
      <translation>O memorial só fecha a partir do trecho {number}. Se os trechos anteriores apenas levam ao ponto inicial, remova-os: foram desenhados como lados.</translation>
    </message>
    <message>
      <source>The deed returns to its beginning. For its misclosure and area, turn on {parameter}.</source>
      <translation>O memorial volta ao ponto inicial. Para o erro de fechamento e a área, ative {parameter}.</translation>
    </message>
    <message>
      <source>The distance is {distance}.</source>
      <translation>A distância é de {distance}.</translation>
    </message>
    <message>
      <source>The distance is {distance}. The route sets out at {azimuth}, and the way back at {back_azimuth}.</source>
      <translation>A distância é de {distance}. A rota parte com azimute {azimuth}, e a volta com {back_azimuth}.</translation>
    </message>
    <message>
      <source>The distance {text} is negative or too large.</source>
      <translation>A distância {text} é negativa ou grande demais.</translation>
    </message>
    <message>
      <source>The eccentricity must be at least 0 and below 1, not {value}.</source>
      <translation>A excentricidade deve ser no mínimo 0 e menor que 1, e não {value}.</translation>
    </message>
    <message>
      <source>The elevation in degrees, seen from a point, of the geostationary satellite at a longitude.</source>
      <translation>A elevação em graus, vista de um ponto, do satélite geoestacionário em uma longitude.</translation>
    </message>
    <message>
      <source>The elevation less the dish offset.</source>
      <translation>A elevação menos o offset da antena.</translation>
    </message>
    <message>
      <source>The elevation of the end's antenna, from the start's.</source>
      <translation>A elevação da antena do fim, vista da antena do início.</translation>
    </message>
    <message>
      <source>The elevations '{text}' must be numbers from {lowest} to below 90, separated by semicolons.</source>
      <translation>As elevações '{text}' devem ser números de {lowest} até menos de 90, separados por ponto e vírgula.</translation>
    </message>
    <message>
      <source>The ellipsoid is not the Earth's, but the orbit radius is that of the Earth's geostationary orbit.</source>
      <translation>O elipsoide não é o da Terra, mas o raio da órbita é o da órbita geoestacionária da Terra.</translation>
    </message>
    <message>
      <source>The ellipsoid is not the Earth's, so mag_az and app_elev are NULL.</source>
      <translation>O elipsoide não é o da Terra, por isso mag_az e app_elev são NULL.</translation>
    </message>
    <message>
      <source>The ellipsoid to measure on. It never shifts the datum, and the project's ellipsoid has no effect.</source>
      <translation>O elipsoide em que se mede. Nunca transforma o datum, e o elipsoide do projeto não tem efeito.</translation>
    </message>
    <message>
      <source>The ends of leg {leg} are opposite each other, so another way is about as short.</source>
      <translation>As pontas do trecho {leg} são opostas, por isso outro caminho é quase tão curto.</translation>
    </message>
    <message>
      <source>The equatorial radius of the custom Earth model.</source>
      <translation>O raio equatorial do modelo da Terra personalizado.</translation>
    </message>
    <message>
      <source>The expression for {parameter} cannot be evaluated: {reason}</source>
      <translation>A expressão de {parameter} não pode ser avaliada: {reason}</translation>
    </message>
    <message>
      <source>The extent has no area.</source>
      <translation>A extensão não tem área.</translation>
    </message>
    <message>
      <source>The extent lies outside the map of its CRS.</source>
      <translation>A extensão fica fora do mapa de seu SRC.</translation>
    </message>
    <message>
      <source>The extent reaches beyond the map of its CRS. Choose a smaller one.</source>
      <translation>A extensão ultrapassa o mapa de seu SRC. Escolha uma menor.</translation>
    </message>
    <message>
      <source>The face of the offset dish tilts by {angle}.</source>
      <translation>A face da antena offset se inclina {angle}.</translation>
    </message>
    <message>
      <source>The features have no extent on the raster's map, as a single point has none. Give {one} or {other}.</source>
      <translation>As feições não têm extensão no mapa do raster, como acontece com um único ponto. Informe {one} ou {other}.</translation>
    </message>
    <message>
      <source>The features that are not within the distance, and those that cannot be used.</source>
      <translation>As feições que não estão dentro da distância, e as que não podem ser usadas.</translation>
    </message>
    <message>
      <source>The features with ids {one} and {other} both have {value} in '{field}', so their order is in doubt.</source>
      <translation>As feições de ids {one} e {other} têm ambas {value} em '{field}', por isso sua ordem é incerta.</translation>
    </message>
    <message>
      <source>The field '{field}' is used, and {parameter} is not.</source>
      <translation>É usado o campo '{field}', e não {parameter}.</translation>
    </message>
    <message>
      <source>The figures of the curve '{text}' disagree, so its chord and radius were used.</source>
      <translation>Os números da curva '{text}' discordam, por isso foram usados a corda e o raio.</translation>
    </message>
    <message>
      <source>The file holds shapes ({kind}) rather than points. Add it to QGIS as a delimited text layer with WKT.</source>
      <translation>O arquivo contém formas ({kind}) em vez de pontos. Adicione-o ao QGIS como camada de texto delimitado com WKT.</translation>
    </message>
    <message>
      <source>The file is UTF-8, but line {line} is not. Correct it, or name an encoding.</source>
      <translation>O arquivo é UTF-8, mas a linha {line} não. Corrija-a, ou indique uma codificação.</translation>
    </message>
    <message>
      <source>The file is not Unicode, so Windows-1252 was assumed. If letters look wrong, name its encoding.</source>
      <translation>O arquivo não é Unicode, por isso foi assumido Windows-1252. Se as letras parecerem erradas, indique a codificação.</translation>
    </message>
    <message>
      <source>The file is not text in {encoding}. Name its encoding, or save it as CSV in UTF-8 or as XLSX.</source>
      <translation>O arquivo não é texto em {encoding}. Indique sua codificação, ou salve-o como CSV em UTF-8 ou como XLSX.</translation>
    </message>
    <message>
      <source>The file is written in UTF-8, not in {encoding}.</source>
      <translation>O arquivo é gravado em UTF-8, e não em {encoding}.</translation>
    </message>
    <message>
      <source>The first row holds units, and was skipped.</source>
      <translation>A primeira linha contém unidades, e foi ignorada.</translation>
    </message>
    <message>
      <source>The greatest distance is {distance}, in the cell at {place}.</source>
      <translation>A maior distância é de {distance}, na célula em {place}.</translation>
    </message>
    <message>
      <source>The ground hides the satellite: it rises to {horizon}. A mast of {mast} would clear it.</source>
      <translation>O solo oculta o satélite: sobe até {horizon}. Um mastro de {mast} o superaria.</translation>
    </message>
    <message>
      <source>The ground is raised by the Earth's bulge for k = {k}, so that the ray is straight.</source>
      <translation>O solo é elevado pela curvatura da Terra para k = {k}, de modo que o raio fique reto.</translation>
    </message>
    <message>
      <source>The group of both stations, or NULL.</source>
      <translation>O grupo das duas estações, ou NULL.</translation>
    </message>
    <message>
      <source>The halves of '{text}' are not packed alike, so leading zeros may be lost. Give the latitude two digits for its degrees and the longitude three, as in 334600N 0025500E.</source>
      <translation>As metades de '{text}' não estão compactadas da mesma forma, por isso podem faltar zeros à esquerda. Dê dois dígitos aos graus da latitude e três aos da longitude, como em 334600N 0025500E.</translation>
    </message>
    <message>
      <source>The highest elevation of the ground between the ends, from the start's antenna.</source>
      <translation>A maior elevação do solo entre as pontas, vista da antena do início.</translation>
    </message>
    <message>
      <source>The id of the feature that it meets.</source>
      <translation>O id da feição que ela encontra.</translation>
    </message>
    <message>
      <source>The id of the input feature.</source>
      <translation>O id da feição de entrada.</translation>
    </message>
    <message>
      <source>The id of the nearest feature. Ties go to the earlier one.</source>
      <translation>O id da feição mais próxima. No empate, vence a anterior.</translation>
    </message>
    <message>
      <source>The id of the target.</source>
      <translation>O id do alvo.</translation>
    </message>
    <message>
      <source>The input's</source>
      <translation>A da entrada</translation>
    </message>
    <message>
      <source>The input's when not set. Numbers without a CRS are in the raster's.</source>
      <translation>A da entrada, se não definida. Números sem SRC estão no do raster.</translation>
    </message>
    <message>
      <source>The inverse flattening 1/f must be 0 for a sphere, or at least {least}, not {value}. The Earth's is about 298.257.</source>
      <translation>O inverso do achatamento 1/f deve ser 0 para uma esfera, ou no mínimo {least}, e não {value}. O da Terra é cerca de 298,257.</translation>
    </message>
    <message>
      <source>The last call, '{text}', has no bearing and no distance, and was left out.</source>
      <translation>O último trecho, '{text}', não tem rumo nem distância, e foi omitido.</translation>
    </message>
    <message>
      <source>The last piece is what remains.</source>
      <translation>O último pedaço é o que sobra.</translation>
    </message>
    <message>
      <source>The last row looks like a row of totals, but was read as a leg like any other.</source>
      <translation>A última linha parece de totais, mas foi lida como um trecho qualquer.</translation>
    </message>
    <message>
      <source>The layer '{layer}' has lost its data, since the whole of '{output}' was replaced. To add a result to a GeoPackage, name a table in it.</source>
      <translation>A camada '{layer}' perdeu seus dados, pois '{output}' foi substituído por inteiro. Para adicionar um resultado a um GeoPackage, indique uma tabela nele.</translation>
    </message>
    <message>
      <source>The layer '{layer}' keeps your style, which was made for '{previous}', but it now holds '{heading}'.</source>
      <translation>A camada '{layer}' mantém o seu estilo, feito para '{previous}', mas agora contém '{heading}'.</translation>
    </message>
    <message>
      <source>The layer's CRS is not on the Earth. Use the look angles tool, which takes an orbit radius.</source>
      <translation>O SRC da camada não é da Terra. Use a ferramenta de ângulos de apontamento, que aceita um raio de órbita.</translation>
    </message>
    <message>
      <source>The layer's own ellipsoid</source>
      <translation>O elipsoide da própria camada</translation>
    </message>
    <message>
      <source>The layers of this aggregate may have different CRSs. Bring the geometries into one, and name it in the argument crs, such as 'EPSG:4326'.</source>
      <translation>As camadas desta agregação podem ter SRCs diferentes. Leve as geometrias para um só, e indique-o no argumento crs, como 'EPSG:4326'.</translation>
    </message>
    <message>
      <source>The least clearance in radii of the first Fresnel zone. Under 0.6, the link is grazing.</source>
      <translation>A menor folga, em raios da primeira zona de Fresnel. Abaixo de 0,6, o enlace é rasante.</translation>
    </message>
    <message>
      <source>The least height above the ground at which any observer sees a target, in the height units.</source>
      <translation>A menor altura acima do solo em que algum observador vê um alvo, na unidade de altura.</translation>
    </message>
    <message>
      <source>The least height at the start at which the link is clear, with the end as it is. With a frequency, clear by 0.6 of the Fresnel radius.</source>
      <translation>A menor altura no início com que o enlace fica livre, sem mudar o fim. Com uma frequência, livre em 0,6 do raio de Fresnel.</translation>
    </message>
    <message>
      <source>The least visible height reaches {height}. In deep shadow it is an estimate, which can be off by a tenth behind steep ground. Check a place that matters with Line of sight between two points.</source>
      <translation>A menor altura visível chega a {height}. Em sombra profunda é uma estimativa, que pode errar em um décimo atrás de terreno íngreme. Verifique um lugar importante com Linha de visada entre dois pontos.</translation>
    </message>
    <message>
      <source>The leg's number, from 1.</source>
      <translation>O número do trecho, a partir de 1.</translation>
    </message>
    <message>
      <source>The length divided by the misclosure.</source>
      <translation>O comprimento dividido pelo erro de fechamento.</translation>
    </message>
    <message>
      <source>The length of a curve. NULL for a straight leg.</source>
      <translation>O desenvolvimento de uma curva. NULL para um trecho reto.</translation>
    </message>
    <message>
      <source>The limit is included. 0 finds what touches, as a point does inside a polygon.</source>
      <translation>O limite está incluído. 0 encontra o que se toca, como um ponto dentro de um polígono.</translation>
    </message>
    <message>
      <source>The longest segment of a line that is drawn. 50 km when not set.</source>
      <translation>O segmento mais longo de uma linha desenhada. 50 km se não definido.</translation>
    </message>
    <message>
      <source>The lowest that counts as visible, in degrees.</source>
      <translation>A mais baixa que conta como visível, em graus.</translation>
    </message>
    <message>
      <source>The magnetic models cover {first} to {last}, so mag_az is NULL on {date}.</source>
      <translation>Os modelos magnéticos cobrem de {first} a {last}, por isso mag_az é NULL em {date}.</translation>
    </message>
    <message>
      <source>The magnetic models cover {first} to {last}, so they have no north for {date}. If you know the declination, give it in {parameter}.</source>
      <translation>Os modelos magnéticos cobrem de {first} a {last}, por isso não têm norte para {date}. Se você conhece a declinação, informe-a em {parameter}.</translation>
    </message>
    <message>
      <source>The manual could not be opened: {reason}</source>
      <translation>Não foi possível abrir o manual: {reason}</translation>
    </message>
    <message>
      <source>The mean centre is at {place}, on average {distance} from the points.</source>
      <translation>O centro médio está em {place}, em média a {distance} dos pontos.</translation>
    </message>
    <message>
      <source>The mean of (179 0) and (-177 0) is (-179 0).</source>
      <translation>a média de (179 0) e (-177 0) é (-179 0).</translation>
    </message>
    <message>
      <source>The mean speed is {mean}, and the top speed {top}.</source>
      <translation>A velocidade média é de {mean}, e a máxima de {top}.</translation>
    </message>
    <message>
      <source>The median centre is at {place}, on average {distance} from the points.</source>
      <translation>O centro mediano está em {place}, em média a {distance} dos pontos.</translation>
    </message>
    <message>
      <source>The median is the place from which the total travel is least. It often lies on one of the points.</source>
      <translation>A mediana é o lugar de onde o percurso total é o menor. Muitas vezes fica sobre um dos pontos.</translation>
    </message>
    <message>
      <source>The middle of a sector that is given by its width.</source>
      <translation>O meio de um setor dado por sua abertura.</translation>
    </message>
    <message>
      <source>The misclosure is more than 1 in {count} of the length, which suggests a wrong or missing leg.</source>
      <translation>O erro de fechamento passa de 1 em {count} do comprimento, o que sugere um trecho errado ou ausente.</translation>
    </message>
    <message>
      <source>The misclosure is {misclosure} towards {azimuth}, or 1 in {precision}.</source>
      <translation>O erro de fechamento é de {misclosure} na direção {azimuth}, ou 1 em {precision}.</translation>
    </message>
    <message>
      <source>The nearest point on the target</source>
      <translation>O ponto mais próximo no alvo</translation>
    </message>
    <message>
      <source>The number of parts is ignored, because a spacing is given.</source>
      <translation>O número de partes é ignorado, porque foi informado um espaçamento.</translation>
    </message>
    <message>
      <source>The numbers in '{name}' were read as seconds, but '{option}' may fit them better. Set {parameter}.</source>
      <translation>Os números em '{name}' foram lidos como segundos, mas '{option}' pode ser mais adequado. Defina {parameter}.</translation>
    </message>
    <message>
      <source>The observers stand above the terrain. The points' Z is not used.</source>
      <translation>Os observadores ficam acima do terreno. O Z dos pontos não é usado.</translation>
    </message>
    <message>
      <source>The outline could not be put together: {reason}</source>
      <translation>Não foi possível montar o contorno: {reason}</translation>
    </message>
    <message>
      <source>The outline, as drawn straight in the output's CRS, is nowhere further than this from the true one. A thousandth of the distance when not set.</source>
      <translation>O contorno, desenhado reto no SRC de saída, nunca se afasta do real mais do que isto. Um milésimo da distância, se não definido.</translation>
    </message>
    <message>
      <source>The output would overwrite '{file}', which belongs to '{dataset}'. Choose another name.</source>
      <translation>A saída sobrescreveria '{file}', que pertence a '{dataset}'. Escolha outro nome.</translation>
    </message>
    <message>
      <source>The output would overwrite the input {parameter}. Choose another file, or a new table in it.</source>
      <translation>A saída sobrescreveria a entrada {parameter}. Escolha outro arquivo, ou uma nova tabela nele.</translation>
    </message>
    <message>
      <source>The output would replace the layer '{layer}', which is being edited. Stop editing it first.</source>
      <translation>A saída substituiria a camada '{layer}', que está em edição. Encerre a edição antes.</translation>
    </message>
    <message>
      <source>The places were read in opposite orders: '{spaced}' with the latitude first, but '{unspaced}', which has no space, with the longitude first. One of them is probably wrong.</source>
      <translation>Os lugares foram lidos em ordens opostas: '{spaced}' com a latitude primeiro, mas '{unspaced}', que não tem espaço, com a longitude primeiro. Um deles provavelmente está errado.</translation>
    </message>
    <message>
      <source>The point at a true distance in metres along a line. NULL if the line does not reach it.</source>
      <translation>O ponto a uma distância real, em metros, ao longo de uma linha. NULL se a linha não chega até ele.</translation>
    </message>
    <message>
      <source>The point at an azimuth in degrees and a distance in metres from another.</source>
      <translation>O ponto a um azimute em graus e uma distância em metros de outro.</translation>
    </message>
    <message>
      <source>The point's number within its track, from 1.</source>
      <translation>O número do ponto em sua trilha, a partir de 1.</translation>
    </message>
    <message>
      <source>The points</source>
      <translation>Os pontos</translation>
    </message>
    <message>
      <source>The points in that cluster.</source>
      <translation>Os pontos desse agrupamento.</translation>
    </message>
    <message>
      <source>The points' group, or NULL.</source>
      <translation>O grupo dos pontos, ou NULL.</translation>
    </message>
    <message>
      <source>The position is {place}.</source>
      <translation>A posição é {place}.</translation>
    </message>
    <message>
      <source>The profile shows only the first {count} links.</source>
      <translation>O perfil mostra só os primeiros {count} enlaces.</translation>
    </message>
    <message>
      <source>The project has no CRS. Choose one in its properties.</source>
      <translation>O projeto não tem SRC. Escolha um nas propriedades do projeto.</translation>
    </message>
    <message>
      <source>The raster would have {columns:,} by {rows:,} cells, and the limit is {limit:,} in all. Choose larger cells or a smaller area.</source>
      <translation>O raster teria {columns} por {rows} células, e o limite é de {limit} no total. Escolha células maiores ou uma área menor.</translation>
    </message>
    <message>
      <source>The raster's CRS, if not the input's. Measuring stays on the input's datum.</source>
      <translation>O SRC do raster, se não for o da entrada. A medição continua no datum da entrada.</translation>
    </message>
    <message>
      <source>The ray's least height above the ground, in the height units; negative if it is blocked.</source>
      <translation>A menor altura do raio acima do solo, na unidade de altura; negativa se estiver obstruído.</translation>
    </message>
    <message>
      <source>The reference repeats the input's own features, so these are near themselves. To leave them out, choose the very same layer for both.</source>
      <translation>A referência repete as feições da própria entrada, por isso elas estão perto de si mesmas. Para omiti-las, escolha exatamente a mesma camada nas duas.</translation>
    </message>
    <message>
      <source>The references in '{name}' were read on the datum of the chosen CRS, which is not WGS 84. If they come from a satellite receiver or a recent map, choose EPSG:4326.</source>
      <translation>As referências em '{name}' foram lidas no datum do SRC escolhido, que não é o WGS 84. Se vêm de um receptor de satélite ou de um mapa recente, escolha EPSG:4326.</translation>
    </message>
    <message>
      <source>The result crosses the edge of the project's map, and will show streaks there. To cut it at that edge, set {parameter} to the project's CRS, {crs}.</source>
      <translation>O resultado cruza a borda do mapa do projeto, e mostrará riscos ali. Para cortá-lo nessa borda, defina {parameter} como o SRC do projeto, {crs}.</translation>
    </message>
    <message>
      <source>The result has the other legs, with the words that they were read from.</source>
      <translation>O resultado tem os outros trechos, com as palavras de que foram lidos.</translation>
    </message>
    <message>
      <source>The result is written in this CRS, and cut at this map's edge. Measuring stays on the input's datum.</source>
      <translation>O resultado é gravado neste SRC, e cortado na borda deste mapa. A medição continua no datum da entrada.</translation>
    </message>
    <message>
      <source>The result would have {columns:,} columns, and {format} holds {limit:,}. Write to CSV, or choose one row per pair.</source>
      <translation>O resultado teria {columns} colunas, e {format} comporta {limit}. Grave em CSV, ou escolha um registro por par.</translation>
    </message>
    <message>
      <source>The result would have {rows:,} rows, and the limit for a temporary layer is {limit:,}. Write to a GeoPackage or CSV file instead.</source>
      <translation>O resultado teria {rows} linhas, e o limite de uma camada temporária é {limit}. Grave em um arquivo GeoPackage ou CSV.</translation>
    </message>
    <message>
      <source>The result would have {rows:,} rows, and the limit is {limit:,}. Use fewer features, or ask for fewer results for each.</source>
      <translation>O resultado teria {rows} linhas, e o limite é {limit}. Use menos feições, ou peça menos resultados para cada uma.</translation>
    </message>
    <message>
      <source>The rhumb line reaches a pole, where it ends.</source>
      <translation>A loxodrômica chega a um polo, onde termina.</translation>
    </message>
    <message>
      <source>The ring's number, from 1.</source>
      <translation>O número do anel, a partir de 1.</translation>
    </message>
    <message>
      <source>The ring's radius, in the distance units.</source>
      <translation>O raio do anel, na unidade de distância.</translation>
    </message>
    <message>
      <source>The root of the weighted mean of their squares.</source>
      <translation>A raiz da média ponderada de seus quadrados.</translation>
    </message>
    <message>
      <source>The same along the other path.</source>
      <translation>O mesmo ao longo do outro caminho.</translation>
    </message>
    <message>
      <source>The same at the end.</source>
      <translation>O mesmo no fim.</translation>
    </message>
    <message>
      <source>The same from the end.</source>
      <translation>O mesmo a partir do fim.</translation>
    </message>
    <message>
      <source>The samples could not be loaded: {reason}</source>
      <translation>Não foi possível carregar os exemplos: {reason}</translation>
    </message>
    <message>
      <source>The satellite '{text}' cannot be read. Give its longitude, like -101.2, 101.2 W or Astra 28.2E.</source>
      <translation>O satélite '{text}' não pode ser lido. Informe sua longitude, como -101,2 ou 101,2 W ou Astra 28,2E.</translation>
    </message>
    <message>
      <source>The satellite stands {angle} above the terrain.</source>
      <translation>O satélite fica {angle} acima do terreno.</translation>
    </message>
    <message>
      <source>The satellite's name, or else its longitude.</source>
      <translation>O nome do satélite, ou então sua longitude.</translation>
    </message>
    <message>
      <source>The sector has no width. For the whole circle, leave both of its azimuths empty.</source>
      <translation>O setor não tem abertura. Para o círculo inteiro, deixe seus dois azimutes vazios.</translation>
    </message>
    <message>
      <source>The sector runs clockwise from its first azimuth to its last. Give both or neither.</source>
      <translation>O setor vai em sentido horário do primeiro azimute ao último. Informe os dois ou nenhum.</translation>
    </message>
    <message>
      <source>The semi-major axis must be a positive number of metres, not {value}.</source>
      <translation>O semieixo maior deve ser um número positivo de metros, e não {value}.</translation>
    </message>
    <message>
      <source>The shortest distance in metres between two geometries of any kind, on the ellipsoid of their CRS.</source>
      <translation>A menor distância em metros entre duas geometrias de qualquer tipo, no elipsoide de seu SRC.</translation>
    </message>
    <message>
      <source>The shortest geodesic between the two features, in the distance units.</source>
      <translation>A geodésica mais curta entre as duas feições, na unidade de distância.</translation>
    </message>
    <message>
      <source>The standard deviation of one observation. Without it, each group's residuals give it. Needed where a group mixes bearings and ranges.</source>
      <translation>O desvio padrão de uma observação. Sem ele, é obtido dos resíduos de cada grupo. Necessário quando um grupo mistura marcações e distâncias.</translation>
    </message>
    <message>
      <source>The start of the deed, '{text}'</source>
      <translation>O início do memorial descritivo, '{text}'</translation>
    </message>
    <message>
      <source>The start offset is ignored with equal parts.</source>
      <translation>O deslocamento inicial é ignorado com partes iguais.</translation>
    </message>
    <message>
      <source>The stations' group, or NULL.</source>
      <translation>O grupo das estações, ou NULL.</translation>
    </message>
    <message>
      <source>The straight line uses Z as the height. The last two report the geodesic's azimuths.</source>
      <translation>A linha reta usa Z como altura. Os dois últimos informam os azimutes da geodésica.</translation>
    </message>
    <message>
      <source>The stretch of a line between two true distances in metres along it. NULL if there is none.</source>
      <translation>O trecho de uma linha entre duas distâncias reais, em metros, ao longo dela. NULL se não houver.</translation>
    </message>
    <message>
      <source>The style file '{file}' may be out of date: {reason}</source>
      <translation>O arquivo de estilo '{file}' pode estar desatualizado: {reason}</translation>
    </message>
    <message>
      <source>The sum of their weights.</source>
      <translation>A soma de seus pesos.</translation>
    </message>
    <message>
      <source>The table '{table}' could not be replaced: {reason} The new result was saved as '{kept}'.</source>
      <translation>A tabela '{table}' não pôde ser substituída: {reason} O novo resultado foi salvo como '{kept}'.</translation>
    </message>
    <message>
      <source>The target's feature id.</source>
      <translation>O id da feição alvo.</translation>
    </message>
    <message>
      <source>The targets repeat the input's own features, so these find themselves, at distance 0. To leave them out, choose the very same layer for both.</source>
      <translation>Os alvos repetem as feições da própria entrada, por isso elas encontram a si mesmas, à distância 0. Para omiti-las, escolha exatamente a mesma camada nos dois.</translation>
    </message>
    <message>
      <source>The targets repeat the input's own points, so these find themselves, at distance 0. To pair each with the others only, leave {parameter} empty.</source>
      <translation>Os alvos repetem os pontos da própria entrada, por isso eles encontram a si mesmos, à distância 0. Para combinar cada um só com os outros, deixe {parameter} vazio.</translation>
    </message>
    <message>
      <source>The times have no date, and may run past midnight. If so, their order is wrong.</source>
      <translation>Os horários não têm data, e podem passar da meia-noite. Nesse caso, a ordem está errada.</translation>
    </message>
    <message>
      <source>The title of '{name}' puts its coordinates in the hemisphere {letter}.</source>
      <translation>O título de '{name}' põe suas coordenadas no hemisfério {letter}.</translation>
    </message>
    <message>
      <source>The title of '{name}' says {letter}, but its cells have both signs. Name the x and y columns to read them as they are, with minus for south and west.</source>
      <translation>O título de '{name}' indica {letter}, mas suas células têm os dois sinais. Indique as colunas x e y para lê-las como estão, com menos para sul e oeste.</translation>
    </message>
    <message>
      <source>The title of '{name}' says {letter}, but its cells have signs. Minus was read as {letter}.</source>
      <translation>O título de '{name}' indica {letter}, mas suas células têm sinais. O menos foi lido como {letter}.</translation>
    </message>
    <message>
      <source>The titles run over two rows, which were joined.</source>
      <translation>Os títulos ocupam duas linhas, que foram unidas.</translation>
    </message>
    <message>
      <source>The track's number, from 1.</source>
      <translation>O número da trilha, a partir de 1.</translation>
    </message>
    <message>
      <source>The traverse crosses itself, so its area is what all its loops cover.</source>
      <translation>A poligonal cruza a si mesma, por isso sua área é a que todos os seus laços cobrem.</translation>
    </message>
    <message>
      <source>The traverse is large for a plane survey: on the ellipsoid, its legs are short by up to 1 in {count}. Check {parameter}.</source>
      <translation>A poligonal é grande para um levantamento plano: no elipsoide, seus trechos ficam curtos em até 1 em {count}. Verifique {parameter}.</translation>
    </message>
    <message>
      <source>The true area in square metres of any geometry, such as the intersection of two others.</source>
      <translation>A área real em metros quadrados de qualquer geometria, como a interseção de duas outras.</translation>
    </message>
    <message>
      <source>The true area that any observer sees, in the distance units squared.</source>
      <translation>A área real que algum observador vê, na unidade de distância ao quadrado.</translation>
    </message>
    <message>
      <source>The true azimuth in degrees from a point to the geostationary satellite at a longitude.</source>
      <translation>O azimute verdadeiro em graus de um ponto ao satélite geoestacionário em uma longitude.</translation>
    </message>
    <message>
      <source>The true distance in metres along a line to its place that is closest to a point.</source>
      <translation>A distância real em metros ao longo de uma linha até seu lugar mais próximo de um ponto.</translation>
    </message>
    <message>
      <source>The true length in metres of lines, or the perimeter of polygons.</source>
      <translation>O comprimento real em metros de linhas, ou o perímetro de polígonos.</translation>
    </message>
    <message>
      <source>The true path</source>
      <translation>O caminho real</translation>
    </message>
    <message>
      <source>The true path between two points, cut at the edge of the map. It suits a geometry generator.</source>
      <translation>O caminho real entre dois pontos, cortado na borda do mapa. Serve para um gerador de geometria.</translation>
    </message>
    <message>
      <source>The unknown place (resection)</source>
      <translation>O lugar desconhecido (interseção a ré)</translation>
    </message>
    <message>
      <source>The water is ignored, because there is no {parameter}.</source>
      <translation>A água é ignorada, porque não há {parameter}.</translation>
    </message>
    <message>
      <source>The weighted mean of the distances from the centre, in the distance units.</source>
      <translation>A média ponderada das distâncias ao centro, na unidade de distância.</translation>
    </message>
    <message>
      <source>The whole angle of the sector, half of it to each side.</source>
      <translation>O ângulo total do setor, metade para cada lado.</translation>
    </message>
    <message>
      <source>The words after a call, such as its monument.</source>
      <translation>As palavras após um trecho, como seu marco.</translation>
    </message>
    <message>
      <source>There are no features to take an extent from. Give {one} or {other}.</source>
      <translation>Não há feições das quais obter uma extensão. Informe {one} ou {other}.</translation>
    </message>
    <message>
      <source>There is no area, since {cause}.</source>
      <translation>Não há área, pois {cause}.</translation>
    </message>
    <message>
      <source>There is no sheet '{sheet}'. The sheets are: {names}.</source>
      <translation>Não existe a planilha '{sheet}'. As planilhas são: {names}.</translation>
    </message>
    <message>
      <source>There is no transformation from '{source}' to '{target}'. Are both on the same planet?</source>
      <translation>Não há transformação de '{source}' para '{target}'. Os dois são do mesmo planeta?</translation>
    </message>
    <message>
      <source>There would be at least {count:,.0f} pieces, and the limit is {limit:,}. Choose longer pieces or fewer parts, and check the distance units.</source>
      <translation>Haveria pelo menos {count:.0f} pedaços, e o limite é {limit}. Escolha pedaços mais longos ou menos partes, e verifique a unidade de distância.</translation>
    </message>
    <message>
      <source>There would be at least {count:,.0f} points, and the limit is {limit:,}. Choose a wider spacing or fewer parts, and check the distance units.</source>
      <translation>Haveria pelo menos {count:.0f} pontos, e o limite é {limit}. Escolha um espaçamento maior ou menos partes, e verifique a unidade de distância.</translation>
    </message>
    <message>
      <source>These cell formats are not applied: {formats}. Such cells may lose their leading zeros or time of day, or be read as days. To keep them as they are shown, save the sheet as CSV.</source>
      <translation>Estes formatos de célula não são aplicados: {formats}. Essas células podem perder os zeros à esquerda ou a hora, ou ser lidas como dias. Para mantê-las como aparecem, salve a planilha como CSV.</translation>
    </message>
    <message>
      <source>These lines seem to lack a cell, so that their coordinates may come from the wrong columns. The first are: {lines}.</source>
      <translation>Parece faltar uma célula nestas linhas, de modo que suas coordenadas podem vir das colunas erradas. As primeiras são: {lines}.</translation>
    </message>
    <message>
      <source>These sheets have coordinates too, and were not read: {sheets}.</source>
      <translation>Estas planilhas também têm coordenadas, e não foram lidas: {sheets}.</translation>
    </message>
    <message>
      <source>This function needs a layer with a CRS, or the argument crs, such as 'EPSG:4326'.</source>
      <translation>Esta função requer uma camada com SRC, ou o argumento crs, como 'EPSG:4326'.</translation>
    </message>
    <message>
      <source>Tilt</source>
      <translation>Inclinação</translation>
    </message>
    <message>
      <source>Time field</source>
      <translation>Campo do horário</translation>
    </message>
    <message>
      <source>Times in '{name}' that lack a date, though others have one: {count}. They count as on 1 January 1970, so their order and their legs are wrong. Give each time its date.</source>
      <translation>Horários em '{name}' sem data, embora outros a tenham: {count}. Contam como de 1º de janeiro de 1970, por isso sua ordem e seus trechos estão errados. Dê a cada horário sua data.</translation>
    </message>
    <message>
      <source>Times that are numbers</source>
      <translation>Horários que são números</translation>
    </message>
    <message>
      <source>Times without a date are taken to be on one day.</source>
      <translation>Horários sem data são considerados de um mesmo dia.</translation>
    </message>
    <message>
      <source>To distance</source>
      <translation>Até a distância</translation>
    </message>
    <message>
      <source>To the end of the feature.</source>
      <translation>Até o fim da feição.</translation>
    </message>
    <message>
      <source>To the farthest point whose weight is not 0.</source>
      <translation>Até o ponto mais distante cujo peso não é 0.</translation>
    </message>
    <message>
      <source>To the satellite, in the distance units.</source>
      <translation>Até o satélite, na unidade de distância.</translation>
    </message>
    <message>
      <source>To weigh bearings against ranges in one group, give both {one} and {other}.</source>
      <translation>Para ponderar marcações e distâncias em um mesmo grupo, informe {one} e {other}.</translation>
    </message>
    <message>
      <source>Top speed</source>
      <translation>Velocidade máxima</translation>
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
      <translation>Trilha</translation>
    </message>
    <message>
      <source>Tracks</source>
      <translation>Trilhas</translation>
    </message>
    <message>
      <source>Tracks that have times with a zone and times without one: {count}. Those without were taken as UTC. If they are local times, the order and the speeds are wrong.</source>
      <translation>Trilhas com horários com fuso e sem fuso: {count}. Os sem fuso foram tomados como UTC. Se forem horas locais, a ordem e as velocidades estão erradas.</translation>
    </message>
    <message>
      <source>Traverse from bearings and distances</source>
      <translation>Poligonal por rumos e distâncias</translation>
    </message>
    <message>
      <source>Treat border points as noise (DBSCAN*)</source>
      <translation>Tratar pontos de borda como ruído (DBSCAN*)</translation>
    </message>
    <message>
      <source>True azimuth</source>
      <translation>Azimute verdadeiro</translation>
    </message>
    <message>
      <source>True north</source>
      <translation>Norte verdadeiro</translation>
    </message>
    <message>
      <source>Turn</source>
      <translation>Guinada</translation>
    </message>
    <message>
      <source>Two geometries are needed, such as $geometry and make_point(1, 0).</source>
      <translation>São necessárias duas geometrias, como $geometry e make_point(1, 0).</translation>
    </message>
    <message>
      <source>US survey feet</source>
      <translation>Pés topográficos dos EUA</translation>
    </message>
    <message>
      <source>UTM in '{name}' was read in each row's own zone.</source>
      <translation>O UTM em '{name}' foi lido no fuso de cada linha.</translation>
    </message>
    <message>
      <source>Unites all buffers in one row, with the first one's fields.</source>
      <translation>Une todos os buffers em um registro, com os campos do primeiro.</translation>
    </message>
    <message>
      <source>Unknown</source>
      <translation>Desconhecido</translation>
    </message>
    <message>
      <source>Unknown: the line of {length} clears the known ground by {height}, but some is missing.</source>
      <translation>Desconhecido: a linha de {length} passa {height} acima do solo conhecido, mas falta parte dele.</translation>
    </message>
    <message>
      <source>Unusable rows</source>
      <translation>Linhas inutilizáveis</translation>
    </message>
    <message>
      <source>Used instead of the azimuth. Numbers, or text such as N 45°30' E.</source>
      <translation>Usado no lugar do azimute. Números, ou texto como N 45°30' E.</translation>
    </message>
    <message>
      <source>Used instead of the distance.</source>
      <translation>Usado no lugar da distância.</translation>
    </message>
    <message>
      <source>Used instead of the latitude. Numbers, or text such as 45 30 15 N.</source>
      <translation>Usado no lugar da latitude. Números, ou texto como 45 30 15 N.</translation>
    </message>
    <message>
      <source>Used instead of the number.</source>
      <translation>Usado no lugar do número.</translation>
    </message>
    <message>
      <source>Used instead of the radius.</source>
      <translation>Usado no lugar do raio.</translation>
    </message>
    <message>
      <source>Used instead of the spacing.</source>
      <translation>Usado no lugar do espaçamento.</translation>
    </message>
    <message>
      <source>Viewshed</source>
      <translation>Bacia de visibilidade</translation>
    </message>
    <message>
      <source>Visible</source>
      <translation>Visível</translation>
    </message>
    <message>
      <source>Visible area</source>
      <translation>Área visível</translation>
    </message>
    <message>
      <source>Visible ones</source>
      <translation>Os visíveis</translation>
    </message>
    <message>
      <source>Voronoi polygons</source>
      <translation>Polígonos de Voronoi</translation>
    </message>
    <message>
      <source>Voronoi polygons and median lines</source>
      <translation>Polígonos de Voronoi e linhas medianas</translation>
    </message>
    <message>
      <source>Voyage</source>
      <translation>Viagem</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>Água</translation>
    </message>
    <message>
      <source>Water level</source>
      <translation>Nível da água</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Peso</translation>
    </message>
    <message>
      <source>Weight field</source>
      <translation>Campo do peso</translation>
    </message>
    <message>
      <source>What azimuths count from, at the place where each is measured. The grid is that of the input's CRS.</source>
      <translation>A origem dos azimutes, no lugar em que cada um é medido. A quadrícula é a do SRC da entrada.</translation>
    </message>
    <message>
      <source>What is further than this from every site belongs to no cell.</source>
      <translation>O que fica mais longe do que isto de todos os pontos geradores não pertence a nenhuma célula.</translation>
    </message>
    <message>
      <source>What lies before it is left out.</source>
      <translation>O que fica antes dela é omitido.</translation>
    </message>
    <message>
      <source>What lies between two vertices. Borders along parallels, tiles and bounding boxes mean the straight line on the layer's own map, as QGIS draws it.</source>
      <translation>O que fica entre dois vértices. Divisas ao longo de paralelos, folhas e caixas delimitadoras significam a linha reta no mapa da própria camada, como o QGIS a desenha.</translation>
    </message>
    <message>
      <source>What lies beyond it is left out.</source>
      <translation>O que fica além dela é omitido.</translation>
    </message>
    <message>
      <source>What lies within it is left out of every ring.</source>
      <translation>O que fica dentro dele é omitido de todos os anéis.</translation>
    </message>
    <message>
      <source>What the cells hold, with one column per target.</source>
      <translation>O que as células contêm, com uma coluna por alvo.</translation>
    </message>
    <message>
      <source>What the directions count from, at each cell. The grid is that of the raster's CRS.</source>
      <translation>A origem das direções, em cada célula. A quadrícula é a do SRC do raster.</translation>
    </message>
    <message>
      <source>What the estimator gave it, from 0 to 1.</source>
      <translation>O que o estimador lhe atribuiu, de 0 a 1.</translation>
    </message>
    <message>
      <source>What to do with the features that are near.</source>
      <translation>O que fazer com as feições próximas.</translation>
    </message>
    <message>
      <source>When not set, the whole raster up to 200 km away.</source>
      <translation>Se não definida, todo o raster até 200 km de distância.</translation>
    </message>
    <message>
      <source>Where the spacing begins.</source>
      <translation>Onde o espaçamento começa.</translation>
    </message>
    <message>
      <source>Where the time field has only the time of day.</source>
      <translation>Quando o campo do horário tem só a hora do dia.</translation>
    </message>
    <message>
      <source>Whether it disagrees with the rest of its group.</source>
      <translation>Se discorda do restante de seu grupo.</translation>
    </message>
    <message>
      <source>Whether the elevation reaches the minimum and clears any terrain. NULL if a gap leaves that open.</source>
      <translation>Se a elevação atinge o mínimo e supera o terreno, se houver. NULL se uma lacuna deixa dúvida.</translation>
    </message>
    <message>
      <source>Whether the point lies between the ends of both.</source>
      <translation>Se o ponto fica entre as pontas de ambos.</translation>
    </message>
    <message>
      <source>Whether the ray stays above the ground. NULL if a gap in the terrain leaves that open.</source>
      <translation>Se o raio fica acima do solo. NULL se uma lacuna no terreno deixa dúvida.</translation>
    </message>
    <message>
      <source>Which pairs of a site and a satellite to write. A site's highest may be below the horizon.</source>
      <translation>Quais pares de local e satélite gravar. O mais alto de um local pode estar abaixo do horizonte.</translation>
    </message>
    <message>
      <source>Whole numbers for the allocation. Without it, the feature id is used.</source>
      <translation>Números inteiros para a alocação. Sem ele, é usado o id da feição.</translation>
    </message>
    <message>
      <source>With a link for each segment: its number, from 1.</source>
      <translation>Com um enlace para cada segmento: seu número, a partir de 1.</translation>
    </message>
    <message>
      <source>With a terrain, a dish stands on its mast. The site's own height is not used.</source>
      <translation>Com um terreno, a antena fica sobre seu mastro. A altura do próprio local não é usada.</translation>
    </message>
    <message>
      <source>With a terrain: the elevation less the horizon; negative behind the ground.</source>
      <translation>Com um terreno: a elevação menos o horizonte; negativa atrás do solo.</translation>
    </message>
    <message>
      <source>With a terrain: the highest geometric elevation of the ground along the azimuth.</source>
      <translation>Com um terreno: a maior elevação geométrica do solo ao longo do azimute.</translation>
    </message>
    <message>
      <source>With a terrain: the least mast that clears the ground, in the height units; 0 if none is needed.</source>
      <translation>Com um terreno: o menor mastro que supera o solo, na unidade de altura; 0 se nenhum é necessário.</translation>
    </message>
    <message>
      <source>With a terrain: to the ground that makes the horizon, in the distance units.</source>
      <translation>Com um terreno: até o solo que forma o horizonte, na unidade de distância.</translation>
    </message>
    <message>
      <source>With all azimuths from north at the start, the misclosure would be only {misclosure}. If the legs are from a deed or a plane survey, set {parameter} to 1.</source>
      <translation>Com todos os azimutes a partir do norte no início, o erro de fechamento seria de apenas {misclosure}. Se os trechos vêm de um memorial ou de um levantamento plano, defina {parameter} como 1.</translation>
    </message>
    <message>
      <source>With atmospheric refraction, by ITU-R P.834. NULL below -1°.</source>
      <translation>Com refração atmosférica, pela ITU-R P.834. NULL abaixo de -1°.</translation>
    </message>
    <message>
      <source>With magnetic north, it is used instead of a model. West is negative.</source>
      <translation>Com o norte magnético, é usada no lugar de um modelo. Oeste é negativo.</translation>
    </message>
    <message>
      <source>With one column per target, the cell of a pair that is left out is NULL.</source>
      <translation>Com uma coluna por alvo, a célula de um par omitido é NULL.</translation>
    </message>
    <message>
      <source>With one row per pair, gives each pair its path.</source>
      <translation>Com um registro por par, dá a cada par seu caminho.</translation>
    </message>
    <message>
      <source>With one row per segment: its number within the feature, from 1.</source>
      <translation>Com um registro por segmento: seu número dentro da feição, a partir de 1.</translation>
    </message>
    <message>
      <source>With the end as it is, the start needs a height of {height}.</source>
      <translation>Sem mudar o fim, o início precisa de uma altura de {height}.</translation>
    </message>
    <message>
      <source>With the start as it is, the end needs a height of {height}.</source>
      <translation>Sem mudar o início, o fim precisa de uma altura de {height}.</translation>
    </message>
    <message>
      <source>Within a closed traverse, on the ground.</source>
      <translation>Dentro de uma poligonal fechada, no solo.</translation>
    </message>
    <message>
      <source>Within the distance</source>
      <translation>Dentro da distância</translation>
    </message>
    <message>
      <source>Within the polygon, the satellite stands at least this high.</source>
      <translation>Dentro do polígono, o satélite fica pelo menos a esta elevação.</translation>
    </message>
    <message>
      <source>Without a piece length, divides each line evenly.</source>
      <translation>Sem um comprimento de pedaço, divide cada linha por igual.</translation>
    </message>
    <message>
      <source>Without a spacing, divides each feature evenly.</source>
      <translation>Sem um espaçamento, divide cada feição por igual.</translation>
    </message>
    <message>
      <source>Without it, satellites are named by their longitude.</source>
      <translation>Sem ele, os satélites são identificados pela longitude.</translation>
    </message>
    <message>
      <source>Without it, the legs follow the table's order.</source>
      <translation>Sem ele, os trechos seguem a ordem da tabela.</translation>
    </message>
    <message>
      <source>Without targets, each input point is paired with all the others.</source>
      <translation>Sem alvos, cada ponto de entrada é combinado com todos os outros.</translation>
    </message>
    <message>
      <source>Without them, each pair of different input features is taken once.</source>
      <translation>Sem elas, cada par de feições de entrada diferentes é tomado uma vez.</translation>
    </message>
    <message>
      <source>Words for an empty cell</source>
      <translation>Palavras para célula vazia</translation>
    </message>
    <message>
      <source>Words for an empty cell were found in: {names}.</source>
      <translation>Foram encontradas palavras para célula vazia em: {names}.</translation>
    </message>
    <message>
      <source>Yards</source>
      <translation>Jardas</translation>
    </message>
    <message>
      <source>Your style in '{file}' has the heading '{shown}', but the result holds '{heading}'. Correct the style, or it will name the wrong unit.</source>
      <translation>O seu estilo em '{file}' tem o título '{shown}', mas o resultado contém '{heading}'. Corrija o estilo, ou ele indicará a unidade errada.</translation>
    </message>
    <message>
      <source>Z is not used: distances are along the surface.</source>
      <translation>Z não é usado: as distâncias seguem a superfície.</translation>
    </message>
    <message>
      <source>Z is not used: ranges count along the surface, so slant ranges must be reduced first.</source>
      <translation>Z não é usado: as distâncias contam ao longo da superfície, por isso as inclinadas devem ser reduzidas antes.</translation>
    </message>
    <message>
      <source>a file with the header Name;Lat;Long and the row Paris;48°51'N;2,35 needs no settings.</source>
      <translation>um arquivo com o cabeçalho Nome;Lat;Long e a linha Paris;48°51'N;2,35 não precisa de configuração.</translation>
    </message>
    <message>
      <source>a height is too great for the method, which is made for masts and aircraft, so the horizon is too far</source>
      <translation>uma altura é grande demais para o método, feito para mastros e aeronaves, por isso o horizonte fica longe demais</translation>
    </message>
    <message>
      <source>a line follows the globe, and bows far from the straight one on the map</source>
      <translation>uma linha segue o globo, e se curva para longe da reta no mapa</translation>
    </message>
    <message>
      <source>a line was taken the short way, over the antimeridian or the map's edge</source>
      <translation>uma linha foi tomada pelo caminho curto, sobre o antimeridiano ou a borda do mapa</translation>
    </message>
    <message>
      <source>a magnetic pole is too near for a compass</source>
      <translation>um polo magnético está perto demais para uma bússola</translation>
    </message>
    <message>
      <source>a magnetic pole is too near for a compass, so mag_az is NULL</source>
      <translation>um polo magnético está perto demais para uma bússola, por isso mag_az é NULL</translation>
    </message>
    <message>
      <source>a mast on its own cell stays below the ground that is interpolated there, as on a slope or beside a wall, and so sees nothing; raise it, or turn ON_CELL off</source>
      <translation>um mastro sobre sua própria célula fica abaixo do solo interpolado ali, como em uma encosta ou junto a um muro, e nada vê; eleve-o, ou desative ON_CELL</translation>
    </message>
    <message>
      <source>a mast stands on a vertex that lies exactly on the way, and may only have been added to draw the line; without PER_SEGMENT the line is one link</source>
      <translation>há um mastro em um vértice que fica exatamente no caminho, e que pode ter sido adicionado só para desenhar a linha; sem PER_SEGMENT, a linha é um só enlace</translation>
    </message>
    <message>
      <source>a mast stays below the value of its own cell, since it stands on ground that is interpolated; if it is on a roof or the edge of a cliff, set ON_CELL</source>
      <translation>um mastro fica abaixo do valor de sua própria célula, pois se apoia em solo interpolado; se está em um telhado ou na beira de um penhasco, ative ON_CELL</translation>
    </message>
    <message>
      <source>a polygon was taken as its smaller side, which the map leaves unfilled</source>
      <translation>um polígono foi tomado como seu lado menor, que o mapa deixa sem preenchimento</translation>
    </message>
    <message>
      <source>a radius of 500 km and 3 rings give discs of 500, 1000 and 1500 km around each airport.</source>
      <translation>um raio de 500 km e 3 anéis dão discos de 500, 1000 e 1500 km ao redor de cada aeroporto.</translation>
    </message>
    <message>
      <source>a row was rejected</source>
      <translation>uma linha foi rejeitada</translation>
    </message>
    <message>
      <source>a second place, which has no row, fits almost as well</source>
      <translation>um segundo lugar, que não tem registro, se ajusta quase tão bem</translation>
    </message>
    <message>
      <source>a table with LHR and JFK in a row, and a layer of airports, become a map of flight routes.</source>
      <translation>uma tabela com GRU e JFK em uma linha, e uma camada de aeroportos, viram um mapa de rotas aéreas.</translation>
    </message>
    <message>
      <source>a table with the fields from_lon, from_lat, to_lon and to_lat becomes a map of flight routes.</source>
      <translation>uma tabela com os campos from_lon, from_lat, to_lon e to_lat vira um mapa de rotas aéreas.</translation>
    </message>
    <message>
      <source>all weights of the group are 0</source>
      <translation>todos os pesos do grupo são 0</translation>
    </message>
    <message>
      <source>among so few observations, the estimator can single out a wild one only if the error is given</source>
      <translation>com tão poucas observações, o estimador só identifica uma discrepante se o erro for informado</translation>
    </message>
    <message>
      <source>an edge has nearly antipodal ends, so its path could run anywhere; add a vertex to choose one</source>
      <translation>uma aresta tem pontas quase antípodas, por isso seu caminho pode passar por qualquer lugar; adicione um vértice para escolher um</translation>
    </message>
    <message>
      <source>an edge spans 180° of longitude, so its rhumb line could go either way; add a vertex to choose</source>
      <translation>uma aresta abrange 180° de longitude, por isso sua loxodrômica pode ir para qualquer lado; adicione um vértice para escolher</translation>
    </message>
    <message>
      <source>an edge, as it is drawn, leaves the map of its CRS</source>
      <translation>uma aresta, tal como desenhada, sai do mapa de seu SRC</translation>
    </message>
    <message>
      <source>an end is outside the terrain, or on no-data</source>
      <translation>uma ponta está fora do terreno, ou em célula sem dados</translation>
    </message>
    <message>
      <source>an operation without a name</source>
      <translation>uma operação sem nome</translation>
    </message>
    <message>
      <source>at 51.5N 0.12W, Astra 28.2E stands at azimuth 145.4 and elevation 25.4.</source>
      <translation>em 51,5N 0,12W, o Astra 28,2E fica no azimute 145,4 e na elevação 25,4.</translation>
    </message>
    <message>
      <source>bearing, azimuth, course, heading, direct, project, offset, dead reckoning, waypoint, great circle, rhumb, loxodrome, nautical, magnetic, compass, declination</source>
      <translation>marcação, azimute, rumo, proa, problema direto, projetar, deslocamento, navegação estimada, waypoint, círculo máximo, ortodrômica, loxodrômica, náutico, magnético, bússola, declinação</translation>
    </message>
    <message>
      <source>bearing, fix, triangulation, direction finding, radial, cross bearing, telemetry, compass, declination</source>
      <translation>marcação, posição, triangulação, radiogoniometria, radial, marcações cruzadas, interseção a vante, telemetria, bússola, declinação</translation>
    </message>
    <message>
      <source>bearing, range, fix, triangulation, trilateration, direction finding, telemetry, error ellipse, least squares, Lenth, resection, landmark, navigation, compass, declination</source>
      <translation>marcação, distância, posição, triangulação, trilateração, radiogoniometria, telemetria, elipse de erro, mínimos quadrados, Lenth, interseção a ré, resseção, ponto de referência, navegação, bússola, declinação</translation>
    </message>
    <message>
      <source>both lie on one geodesic, so there is no single crossing</source>
      <translation>ambos estão sobre a mesma geodésica, por isso não há um cruzamento único</translation>
    </message>
    <message>
      <source>buffer, circle, radius, range, sector, wedge, pie, antenna, date line, pole, pacific, proximity, kilometer, annulus, cell site, beam width</source>
      <translation>buffer, círculo, raio, alcance, setor, cunha, fatia, antena, linha de data, polo, pacífico, proximidade, quilômetro, coroa, ERB, abertura do feixe</translation>
    </message>
    <message>
      <source>buffer, zone, corridor, grow, shrink, offset, territorial sea, EEZ, dissolve, date line, pole, proximity, kilometer, pacific</source>
      <translation>buffer, zona, faixa, corredor, expandir, encolher, deslocamento, mar territorial, ZEE, dissolver, linha de data, polo, proximidade, quilômetro, pacífico</translation>
    </message>
    <message>
      <source>centroid, centre, center, centre of mass, gravity, middle, geographic centre, antimeridian</source>
      <translation>centroide, centro, centro de massa, gravidade, meio, centro geográfico, antimeridiano</translation>
    </message>
    <message>
      <source>comma</source>
      <translation>vírgula</translation>
    </message>
    <message>
      <source>count, sum, within, near, radius, density, catchment, points in polygon, proximity, kilometer</source>
      <translation>contar, soma, dentro, perto, raio, densidade, área de influência, pontos em polígono, proximidade, quilômetro</translation>
    </message>
    <message>
      <source>crossing, intersect, great circle, route, cable, conflict, overlap, date line</source>
      <translation>cruzamento, interseção, círculo máximo, rota, cabo, conflito, sobreposição, linha de data</translation>
    </message>
    <message>
      <source>csv, excel, xlsx, ods, spreadsheet, text, xy, latitude, longitude, dms, import, mgrs, usng, utm, maidenhead, locator</source>
      <translation>csv, excel, xlsx, ods, planilha, texto, xy, latitude, longitude, gms, dms, importar, mgrs, usng, utm, maidenhead, localizador</translation>
    </message>
    <message>
      <source>dish, antenna, pointing, geostationary, azimuth, elevation, skew, LNB, compass, VSAT, terrain, DEM</source>
      <translation>parabólica, antena, apontamento, geoestacionário, azimute, elevação, skew, LNB, bússola, VSAT, terreno, MDE</translation>
    </message>
    <message>
      <source>distance, bearing, azimuth, great circle, haversine, vincenty, nearest, closest, neighbour, neighbor, hub, rhumb, OD matrix, nautical, Luftlinie, proximity, kilometer</source>
      <translation>distância, rumo, azimute, círculo máximo, haversine, vincenty, mais próximo, vizinho, hub, loxodrômica, matriz OD, náutico, linha reta, proximidade, quilômetro</translation>
    </message>
    <message>
      <source>distance, bearing, course, heading, great circle, rhumb, nautical, magnetic, as the crow flies, Luftlinie, kilometer, kilometre, mile, compass, declination, pacific</source>
      <translation>distância, azimute, rumo, proa, círculo máximo, ortodrômica, loxodrômica, náutico, magnético, em linha reta, quilômetro, milha, bússola, declinação, pacífico</translation>
    </message>
    <message>
      <source>every site coincides with an earlier one, which gets the cell</source>
      <translation>cada ponto gerador coincide com um anterior, que recebe a célula</translation>
    </message>
    <message>
      <source>extract, filter, within, near, radius, by location, point in polygon, proximity, kilometer</source>
      <translation>extrair, filtrar, dentro, perto, raio, por localização, ponto em polígono, proximidade, quilômetro</translation>
    </message>
    <message>
      <source>five bearings on one transmitter give its position, and the ellipse that holds it 19 times in 20.</source>
      <translation>cinco marcações de um transmissor dão sua posição, e a elipse que a contém 19 vezes em 20.</translation>
    </message>
    <message>
      <source>fixed widths</source>
      <translation>larguras fixas</translation>
    </message>
    <message>
      <source>footprint, visibility, contour, geostationary, elevation, dish, horizon</source>
      <translation>área de cobertura, footprint, visibilidade, contorno, geoestacionário, elevação, parabólica, horizonte</translation>
    </message>
    <message>
      <source>from (0 0) at 12:00 to (1 0) at 13:00 is 111.319 km/h, on a course of 90°.</source>
      <translation>de (0 0) às 12:00 a (1 0) às 13:00 são 111,319 km/h, no rumo de 90°.</translation>
    </message>
    <message>
      <source>from (0 0) to (1 0) on WGS 84 it is 111319.491 m, at azimuth 90 and back azimuth 270.</source>
      <translation>de (0 0) a (1 0) no WGS 84 são 111319,491 m, com azimute 90 e contra-azimute 270.</translation>
    </message>
    <message>
      <source>from 2 m above the sea, the water is seen up to 5.5 km away.</source>
      <translation>de 2 m acima do mar, vê-se a água até 5,5 km de distância.</translation>
    </message>
    <message>
      <source>from 51.47N 0.46W to 40.64N 73.78W it is 5554.7 km, setting out at azimuth 287.98.</source>
      <translation>de 51,47N 0,46W a 40,64N 73,78W são 5554,7 km, partindo no azimute 287,98.</translation>
    </message>
    <message>
      <source>from London (-0.12 51.5), the satellite at 28.2 E stands at azimuth 145.43 and elevation 25.40.</source>
      <translation>de Londres (-0.12 51.5), o satélite em 28,2 E fica no azimute 145,43 e na elevação 25,40.</translation>
    </message>
    <message>
      <source>from the equator to the pole it is 10001965.729 m on WGS 84.</source>
      <translation>do equador ao polo são 10001965,729 m no WGS 84.</translation>
    </message>
    <message>
      <source>great circle, geodesic, rhumb, antimeridian, date line, split, pole, flight path, segmentize, pacific</source>
      <translation>círculo máximo, geodésica, loxodrômica, antimeridiano, linha de data, dividir, polo, rota de voo, segmentar, pacífico</translation>
    </message>
    <message>
      <source>if its edges are long and meant straight on the map, change 'Edges' (EDGES) in the advanced parameters</source>
      <translation>se suas arestas são longas e devem ser retas no mapa, mude 'Arestas' (EDGES) nos parâmetros avançados</translation>
    </message>
    <message>
      <source>its track has no other point, and so no line</source>
      <translation>sua trilha não tem outro ponto, e portanto não tem linha</translation>
    </message>
    <message>
      <source>k-factor</source>
      <translation>Fator k</translation>
    </message>
    <message>
      <source>k-factor (7/6 for light, 4/3 for radio)</source>
      <translation>Fator k (7/6 para luz, 4/3 para rádio)</translation>
    </message>
    <message>
      <source>length, area, perimeter, bearing, azimuth, ellipsoidal, great circle, segments, legs, kilometer, compass, declination</source>
      <translation>comprimento, área, perímetro, rumo, azimute, elipsoidal, círculo máximo, segmentos, trechos, quilômetro, bússola, declinação</translation>
    </message>
    <message>
      <source>line of sight, Fresnel zone, microwave, antenna, mast, path profile, intervisibility, DEM, WLAN</source>
      <translation>linha de visada, zona de Fresnel, micro-ondas, antena, mastro, torre, perfil do enlace, intervisibilidade, MDE, WLAN</translation>
    </message>
    <message>
      <source>mean center, median center, mean coordinates, average location, centre of population, geometric median, Weber, standard distance, midpoint, meeting place, depot, weighted</source>
      <translation>centro médio, centro mediano, coordenadas médias, localização média, centro populacional, mediana geométrica, Weber, distância padrão, ponto médio, ponto de encontro, depósito, ponderado</translation>
    </message>
    <message>
      <source>meridian, latitude, equator, northing, meridional distance</source>
      <translation>meridiano, latitude, equador, coordenada norte, distância meridiana</translation>
    </message>
    <message>
      <source>more than one place fits equally well, and each has a row</source>
      <translation>mais de um lugar se ajusta igualmente bem, e cada um tem um registro</translation>
    </message>
    <message>
      <source>nearest, closest, neighbour, join, distance to coast, cross track, shortest line, snap, chainage, proximity, kilometer</source>
      <translation>mais próximo, vizinho, unir, distância à costa, afastamento lateral, linha mais curta, aderir, estaqueamento, proximidade, quilômetro</translation>
    </message>
    <message>
      <source>no place has the stations at these bearings</source>
      <translation>nenhum lugar tem as estações nessas marcações</translation>
    </message>
    <message>
      <source>not all cells arrived; check the room on the disk, or write to a GeoTIFF</source>
      <translation>nem todas as células foram gravadas; verifique o espaço em disco, ou grave em GeoTIFF</translation>
    </message>
    <message>
      <source>not all rows arrived, and the disk may be full</source>
      <translation>nem todas as linhas foram gravadas, e o disco pode estar cheio</translation>
    </message>
    <message>
      <source>not all rows arrived, though the disk has room; check its quota, or try another format</source>
      <translation>nem todas as linhas foram gravadas, embora haja espaço no disco; verifique a cota, ou tente outro formato</translation>
    </message>
    <message>
      <source>nothing is left at this distance, so there is no geometry</source>
      <translation>nada resta a esta distância, por isso não há geometria</translation>
    </message>
    <message>
      <source>origin, destination, OD matrix, flow, desire lines, hub lines, airport codes, flight routes, pacific</source>
      <translation>origem, destino, matriz OD, fluxo, linhas de desejo, linhas de hub, códigos de aeroporto, rotas aéreas, pacífico</translation>
    </message>
    <message>
      <source>over level ground, a mast of 10 m sees one 30 km away if that is 17 m high.</source>
      <translation>em terreno plano, um mastro de 10 m vê outro a 30 km se este tiver 17 m de altura.</translation>
    </message>
    <message>
      <source>over level ground, two masts of 10 m see each other up to 26 km apart.</source>
      <translation>em terreno plano, dois mastros de 10 m se veem a até 26 km de distância.</translation>
    </message>
    <message>
      <source>proximity, voronoi, thiessen, euclidean distance, distance to coast, allocation, direction, nearest, raster, grid, remoteness, pole of inaccessibility, median line</source>
      <translation>proximidade, voronoi, thiessen, distância euclidiana, distância à costa, alocação, direção, mais próximo, raster, grade, isolamento, polo de inacessibilidade, linha mediana</translation>
    </message>
    <message>
      <source>select, selection, within, near, radius, by location, point in polygon, proximity, kilometer</source>
      <translation>selecionar, seleção, dentro, perto, raio, por localização, ponto em polígono, proximidade, quilômetro</translation>
    </message>
    <message>
      <source>semicolon</source>
      <translation>ponto e vírgula</translation>
    </message>
    <message>
      <source>sightline, intervisibility, visibility, radio link, Fresnel zone, mast, path profile, DEM, LOS</source>
      <translation>visada, intervisibilidade, visibilidade, enlace de rádio, zona de Fresnel, mastro, perfil do enlace, MDE, LOS</translation>
    </message>
    <message>
      <source>some sites coincide with earlier ones, which count instead; a shared border goes to the first, so use coastlines for sea zones</source>
      <translation>alguns locais coincidem com outros anteriores, que contam em seu lugar; uma fronteira comum fica com o primeiro, portanto use linhas de costa para zonas marítimas</translation>
    </message>
    <message>
      <source>space</source>
      <translation>espaço</translation>
    </message>
    <message>
      <source>split lines by maximum length, line substring, divide, trim, stretch, section, chainage, linear referencing, great circle, rhumb</source>
      <translation>dividir linhas pelo comprimento máximo, parte da linha, dividir, aparar, trecho, seção, estaqueamento, referenciamento linear, círculo máximo, loxodrômica</translation>
    </message>
    <message>
      <source>tab</source>
      <translation>tabulação</translation>
    </message>
    <message>
      <source>terrain below 0 lies in view, and was taken for dry land; set WATER_LEVEL to 0 for the sea, or below the ground for dry land</source>
      <translation>há terreno abaixo de 0 à vista, que foi tomado como terra seca; defina WATER_LEVEL como 0 para o mar, ou abaixo do solo para terra seca</translation>
    </message>
    <message>
      <source>text in '{field}' is longer than the format's {limit} bytes</source>
      <translation>o texto em '{field}' excede os {limit} bytes do formato</translation>
    </message>
    <message>
      <source>the beam is wider than a full circle</source>
      <translation>o feixe é mais largo que um círculo completo</translation>
    </message>
    <message>
      <source>the beam lacks its azimuth or its width</source>
      <translation>falta o azimute ou a abertura do feixe</translation>
    </message>
    <message>
      <source>the bearing is more than 90° off the position, so it or the position is wrong</source>
      <translation>a marcação se afasta mais de 90° da posição, por isso ela ou a posição está errada</translation>
    </message>
    <message>
      <source>the bearings are parallel</source>
      <translation>as marcações são paralelas</translation>
    </message>
    <message>
      <source>the bearings fit badly</source>
      <translation>as marcações se ajustam mal</translation>
    </message>
    <message>
      <source>the bearings fit best on one of the stations, which suggests a wrong one</source>
      <translation>as marcações se ajustam melhor sobre uma das estações, o que sugere que uma está errada</translation>
    </message>
    <message>
      <source>the bearings meet only behind their stations</source>
      <translation>as marcações só se encontram atrás de suas estações</translation>
    </message>
    <message>
      <source>the buffer failed its own check; try a slightly different distance or deviation</source>
      <translation>o buffer não passou em sua própria verificação; tente uma distância ou um desvio um pouco diferente</translation>
    </message>
    <message>
      <source>the cell failed the check against the nearest sites, and was left out</source>
      <translation>a célula não passou na verificação com os pontos geradores mais próximos, e foi omitida</translation>
    </message>
    <message>
      <source>the cell lies outside the extent</source>
      <translation>a célula fica fora da extensão</translation>
    </message>
    <message>
      <source>the cells of the three shores nearest to Point Nemo meet 2,688 km from each.</source>
      <translation>as células das três costas mais próximas do Ponto Nemo se encontram a 2688 km de cada uma.</translation>
    </message>
    <message>
      <source>the chosen north fails at the position, so bearings taken there cannot be trusted</source>
      <translation>o norte escolhido falha na posição, por isso as marcações tomadas ali não são confiáveis</translation>
    </message>
    <message>
      <source>the coordinates are not finite numbers</source>
      <translation>as coordenadas não são números finitos</translation>
    </message>
    <message>
      <source>the coordinates cannot be degrees; they may be metres, so check the CRS</source>
      <translation>as coordenadas não podem ser graus; talvez sejam metros, verifique o SRC</translation>
    </message>
    <message>
      <source>the coordinates cannot be transformed to the first layer's datum</source>
      <translation>as coordenadas não podem ser transformadas para o datum da primeira camada</translation>
    </message>
    <message>
      <source>the coordinates lie far outside the area of {crs}, and would lie in it with x and y swapped</source>
      <translation>as coordenadas ficam muito fora da área de {crs}, e ficariam nela com x e y trocados</translation>
    </message>
    <message>
      <source>the coordinates lie outside the map of their CRS; check the CRS</source>
      <translation>as coordenadas ficam fora do mapa de seu SRC; verifique o SRC</translation>
    </message>
    <message>
      <source>the coordinates look like degrees, and lie at the very origin of {crs}; check the CRS</source>
      <translation>as coordenadas parecem graus, e ficam bem na origem de {crs}; verifique o SRC</translation>
    </message>
    <message>
      <source>the coordinates look like degrees, and lie outside the area of {crs}; check the CRS</source>
      <translation>as coordenadas parecem graus, e ficam fora da área de {crs}; verifique o SRC</translation>
    </message>
    <message>
      <source>the date does not fit {parameter}</source>
      <translation>a data não corresponde a {parameter}</translation>
    </message>
    <message>
      <source>the distance is below 1 mm and counts as zero; it is in UNITS, never in degrees</source>
      <translation>a distância é menor que 1 mm e conta como zero; ela está em UNITS, nunca em graus</translation>
    </message>
    <message>
      <source>the distance is negative</source>
      <translation>a distância é negativa</translation>
    </message>
    <message>
      <source>the distance is too large</source>
      <translation>a distância é grande demais</translation>
    </message>
    <message>
      <source>the distance is too small for how closely curves and drawn edges were followed; set MAX_DEVIATION</source>
      <translation>a distância é pequena demais para a precisão com que curvas e arestas desenhadas foram seguidas; defina MAX_DEVIATION</translation>
    </message>
    <message>
      <source>the ellipse is large for its distance from the stations, so it is only a rough guide</source>
      <translation>a elipse é grande para sua distância das estações, por isso é só uma indicação aproximada</translation>
    </message>
    <message>
      <source>the ellipse would reach round the globe, so there is none</source>
      <translation>a elipse daria a volta ao globo, por isso não há nenhuma</translation>
    </message>
    <message>
      <source>the encoding {encoding} has no '{letter}', which is in '{field}'; choose {other}</source>
      <translation>a codificação {encoding} não tem '{letter}', que está em '{field}'; escolha {other}</translation>
    </message>
    <message>
      <source>the end distance is not beyond the start distance</source>
      <translation>a distância final não fica além da distância inicial</translation>
    </message>
    <message>
      <source>the ends are 180° of longitude apart, so the rhumb line is as short the other way round</source>
      <translation>as pontas estão a 180° de longitude uma da outra, por isso a loxodrômica é igualmente curta pelo outro lado</translation>
    </message>
    <message>
      <source>the ends are nearly antipodal, so other paths are about as short</source>
      <translation>as pontas são quase antípodas, por isso outros caminhos são quase tão curtos</translation>
    </message>
    <message>
      <source>the expression for '{name}' fails</source>
      <translation>a expressão de '{name}' falha</translation>
    </message>
    <message>
      <source>the feature is almost balanced round the Earth's centre, so a small change moves its centroid far</source>
      <translation>a feição está quase equilibrada em torno do centro da Terra, por isso uma pequena mudança desloca muito seu centroide</translation>
    </message>
    <message>
      <source>the feature is balanced round the Earth's centre, and so has no centroid</source>
      <translation>a feição está equilibrada em torno do centro da Terra, e por isso não tem centroide</translation>
    </message>
    <message>
      <source>the frequency is not above zero</source>
      <translation>a frequência não é maior que zero</translation>
    </message>
    <message>
      <source>the frequency was read as MHz, but looks like GHz</source>
      <translation>a frequência foi lida em MHz, mas parece estar em GHz</translation>
    </message>
    <message>
      <source>the geometry holds a point where lines are needed</source>
      <translation>a geometria contém um ponto onde são necessárias linhas</translation>
    </message>
    <message>
      <source>the geometry is not a point</source>
      <translation>a geometria não é um ponto</translation>
    </message>
    <message>
      <source>the geometry is not of the layer's type</source>
      <translation>a geometria não é do tipo da camada</translation>
    </message>
    <message>
      <source>the geometry mixes lines and polygons</source>
      <translation>a geometria mistura linhas e polígonos</translation>
    </message>
    <message>
      <source>the halves of '{name}' are not packed alike, as in 0030N 00130W; zeros may be lost</source>
      <translation>as metades de '{name}' não estão compactadas da mesma forma, como em 0030N 00130W; podem faltar zeros</translation>
    </message>
    <message>
      <source>the height is empty, so Z or else 0 was used</source>
      <translation>a altura está vazia, por isso foi usado Z, ou então 0</translation>
    </message>
    <message>
      <source>the hemisphere of '{name}' is missing, or at odds with its sign</source>
      <translation>o hemisfério de '{name}' está ausente, ou contradiz seu sinal</translation>
    </message>
    <message>
      <source>the id is not a whole number of up to 15 digits</source>
      <translation>o id não é um número inteiro de até 15 dígitos</translation>
    </message>
    <message>
      <source>the inner radius is negative</source>
      <translation>o raio interno é negativo</translation>
    </message>
    <message>
      <source>the inner radius is not less than the radius</source>
      <translation>o raio interno não é menor que o raio</translation>
    </message>
    <message>
      <source>the latitude is beyond 90°, so x and y may be swapped</source>
      <translation>a latitude passa de 90°, por isso x e y podem estar trocados</translation>
    </message>
    <message>
      <source>the leg is faster than any satellite; check the times, the places and the groups</source>
      <translation>o trecho é mais rápido que qualquer satélite; verifique os horários, os lugares e os grupos</translation>
    </message>
    <message>
      <source>the legs N 0 E 30, due east 40 and S 53°07'48" W 50.02 are 0.02 too long to close, which is 1 in 6001.</source>
      <translation>os trechos N 0 E 30, due east 40 e S 53°07'48" W 50,02 excedem o fechamento em 0,02, o que dá 1 em 6001.</translation>
    </message>
    <message>
      <source>the length includes both sides of a cut at the antimeridian or to a pole, which is no real outline</source>
      <translation>o comprimento inclui os dois lados de um corte no antimeridiano ou até um polo, que não é um contorno real</translation>
    </message>
    <message>
      <source>the line (170 10, -170 10) becomes two parts that meet the antimeridian at latitude 10.152081.</source>
      <translation>a linha (170 10, -170 10) vira duas partes que encontram o antimeridiano na latitude 10,152081.</translation>
    </message>
    <message>
      <source>the line ends before the start distance</source>
      <translation>a linha termina antes da distância inicial</translation>
    </message>
    <message>
      <source>the line ends before the start offset</source>
      <translation>a linha termina antes do deslocamento inicial</translation>
    </message>
    <message>
      <source>the line ends where it starts</source>
      <translation>a linha termina onde começa</translation>
    </message>
    <message>
      <source>the line has an arc, which is no segment</source>
      <translation>a linha tem um arco, que não é um segmento</translation>
    </message>
    <message>
      <source>the line has bends or separate parts, which a link from its first vertex to its last does not follow; set PER_SEGMENT to check each segment</source>
      <translation>a linha tem dobras ou partes separadas, que um enlace do primeiro ao último vértice não segue; ative PER_SEGMENT para verificar cada segmento</translation>
    </message>
    <message>
      <source>the line has no length</source>
      <translation>a linha não tem comprimento</translation>
    </message>
    <message>
      <source>the link ends where it starts</source>
      <translation>o enlace termina onde começa</translation>
    </message>
    <message>
      <source>the longitude is beyond 360°</source>
      <translation>a longitude passa de 360°</translation>
    </message>
    <message>
      <source>the name in '{field}' is not among the places</source>
      <translation>o nome em '{field}' não está entre os lugares</translation>
    </message>
    <message>
      <source>the name in '{field}' stands for more than one place</source>
      <translation>o nome em '{field}' corresponde a mais de um lugar</translation>
    </message>
    <message>
      <source>the nearest outline runs along the edge of the map, and may be only where the targets' data ends</source>
      <translation>o contorno mais próximo segue a borda do mapa, e pode ser apenas onde terminam os dados dos alvos</translation>
    </message>
    <message>
      <source>the number of parts is not a whole number from 1 up</source>
      <translation>o número de partes não é um inteiro a partir de 1</translation>
    </message>
    <message>
      <source>the observation is far off, and was given less than half its weight</source>
      <translation>a observação está muito afastada, e recebeu menos da metade de seu peso</translation>
    </message>
    <message>
      <source>the observations do not meet</source>
      <translation>as observações não se encontram</translation>
    </message>
    <message>
      <source>the observer is outside the terrain, or on no-data</source>
      <translation>o observador está fora do terreno, ou em célula sem dados</translation>
    </message>
    <message>
      <source>the output CRS is not exact enough for this deviation, which was raised</source>
      <translation>o SRC de saída não é exato o bastante para este desvio, que foi aumentado</translation>
    </message>
    <message>
      <source>the piece length is not greater than zero</source>
      <translation>o comprimento do pedaço não é maior que zero</translation>
    </message>
    <message>
      <source>the place is off the map, and so has no grid north</source>
      <translation>o lugar está fora do mapa, e por isso não tem norte de quadrícula</translation>
    </message>
    <message>
      <source>the place is outside the terrain, or on no-data</source>
      <translation>o lugar está fora do terreno, ou em célula sem dados</translation>
    </message>
    <message>
      <source>the point is at 0,0, far from its track, and looks like a failed fix; filter it out</source>
      <translation>o ponto está em (0 0), longe de sua trilha, e parece uma falha de posicionamento; remova-o com um filtro</translation>
    </message>
    <message>
      <source>the points are in line and split evenly, so the median was put midway between the halves</source>
      <translation>os pontos estão alinhados e divididos por igual, por isso a mediana foi posta a meio caminho entre as metades</translation>
    </message>
    <message>
      <source>the points are spread over more than a hemisphere, so places far apart may do almost as well</source>
      <translation>os pontos se espalham por mais de um hemisfério, por isso lugares distantes entre si podem servir quase tão bem</translation>
    </message>
    <message>
      <source>the polygon (170 -10, -170 -10, -170 10, 170 10) lies across the antimeridian and has 4948480 km².</source>
      <translation>o polígono (170 -10, -170 -10, -170 10, 170 10) atravessa o antimeridiano e tem 4948480 km².</translation>
    </message>
    <message>
      <source>the polygon covers the whole globe, and has no outline</source>
      <translation>o polígono cobre o globo inteiro, e não tem contorno</translation>
    </message>
    <message>
      <source>the polygon crossed or touched itself and was made valid</source>
      <translation>o polígono cruzava ou tocava a si mesmo e foi corrigido</translation>
    </message>
    <message>
      <source>the polygon crosses or overlaps itself, and what it covers is counted once</source>
      <translation>o polígono cruza ou sobrepõe a si mesmo, e o que ele cobre é contado uma vez</translation>
    </message>
    <message>
      <source>the polygon's edges enclose nothing on the globe; check its vertices</source>
      <translation>as arestas do polígono não delimitam nada no globo; verifique seus vértices</translation>
    </message>
    <message>
      <source>the polygon's true edges enclose nothing, so its straight lines on the map were used</source>
      <translation>as arestas reais do polígono não delimitam nada, por isso foram usadas suas retas no mapa</translation>
    </message>
    <message>
      <source>the radius is not greater than zero</source>
      <translation>o raio não é maior que zero</translation>
    </message>
    <message>
      <source>the radius reaches the far side of the globe</source>
      <translation>o raio alcança o lado oposto do globo</translation>
    </message>
    <message>
      <source>the range is more than half way round the globe</source>
      <translation>a distância medida passa de meia volta ao globo</translation>
    </message>
    <message>
      <source>the range is not greater than zero</source>
      <translation>a distância medida não é maior que zero</translation>
    </message>
    <message>
      <source>the ray leaves the terrain while it is as low as the hills around, so ground beyond the raster may hide the satellite; use a larger raster or a shorter TERRAIN_RANGE</source>
      <translation>o raio sai do terreno ainda na altura dos morros ao redor, por isso o solo além do raster pode ocultar o satélite; use um raster maior ou um TERRAIN_RANGE menor</translation>
    </message>
    <message>
      <source>the reference lies outside the map of the CRS</source>
      <translation>a referência fica fora do mapa do SRC</translation>
    </message>
    <message>
      <source>the residuals are too large for the given error, so the ellipse is too small</source>
      <translation>os resíduos são grandes demais para o erro informado, por isso a elipse é pequena demais</translation>
    </message>
    <message>
      <source>the result leaves the area where the output CRS works</source>
      <translation>o resultado sai da área em que o SRC de saída funciona</translation>
    </message>
    <message>
      <source>the rhumb line reaches a pole, where it ends</source>
      <translation>a loxodrômica chega a um polo, onde termina</translation>
    </message>
    <message>
      <source>the satellite at 101.2 W and the elevations 5; 10; 20; 30 give four polygons, one within another.</source>
      <translation>o satélite em 101,2 W e as elevações 5; 10; 20; 30 dão quatro polígonos, um dentro do outro.</translation>
    </message>
    <message>
      <source>the search did not settle, so the centre is approximate</source>
      <translation>a busca não se estabilizou, por isso o centro é aproximado</translation>
    </message>
    <message>
      <source>the search for the crossing did not converge</source>
      <translation>a busca do cruzamento não convergiu</translation>
    </message>
    <message>
      <source>the search for the position did not converge</source>
      <translation>a busca da posição não convergiu</translation>
    </message>
    <message>
      <source>the sector has no width</source>
      <translation>o setor não tem abertura</translation>
    </message>
    <message>
      <source>the sector has only one of its two azimuths</source>
      <translation>o setor tem só um de seus dois azimutes</translation>
    </message>
    <message>
      <source>the sign of '{name}' is at odds with its hemisphere, and the sign was kept</source>
      <translation>o sinal de '{name}' contradiz seu hemisfério, e o sinal foi mantido</translation>
    </message>
    <message>
      <source>the site is above 3 km and a satellite is low, so app_elev, which is that for 3 km, is too high</source>
      <translation>o local está acima de 3 km e um satélite está baixo, por isso app_elev, que é a de 3 km, fica alta demais</translation>
    </message>
    <message>
      <source>the site is in the caution zone around a magnetic pole, where a compass is poor</source>
      <translation>o local está na zona de cautela ao redor de um polo magnético, onde a bússola é pouco confiável</translation>
    </message>
    <message>
      <source>the site is outside the terrain, or on no-data</source>
      <translation>o local está fora do terreno, ou em célula sem dados</translation>
    </message>
    <message>
      <source>the spacing is not greater than zero</source>
      <translation>o espaçamento não é maior que zero</translation>
    </message>
    <message>
      <source>the start distance is negative</source>
      <translation>a distância inicial é negativa</translation>
    </message>
    <message>
      <source>the start offset is negative</source>
      <translation>o deslocamento inicial é negativo</translation>
    </message>
    <message>
      <source>the starting latitude is beyond 90°</source>
      <translation>a latitude inicial passa de 90°</translation>
    </message>
    <message>
      <source>the terrain goes below 0, and some numbers change if that is a sea floor; set WATER_LEVEL to 0 for the sea, or below the ground for dry land</source>
      <translation>o terreno desce abaixo de 0, e alguns números mudam se isso for fundo do mar; defina WATER_LEVEL como 0 para o mar, ou abaixo do solo para terra seca</translation>
    </message>
    <message>
      <source>the terrain goes below 0, and what can be seen changes if that is a sea floor; set WATER_LEVEL to 0 for the sea, or below the ground for dry land</source>
      <translation>o terreno desce abaixo de 0, e o que se vê muda se isso for fundo do mar; defina WATER_LEVEL como 0 para o mar, ou abaixo do solo para terra seca</translation>
    </message>
    <message>
      <source>the terrain has a gap on the way, so the clearance may be less</source>
      <translation>o terreno tem uma lacuna no caminho, por isso a folga pode ser menor</translation>
    </message>
    <message>
      <source>the terrain has a gap on the way, so the horizon may be higher</source>
      <translation>o terreno tem uma lacuna no caminho, por isso o horizonte pode ser mais alto</translation>
    </message>
    <message>
      <source>the terrain has a gap, which leaves open what is seen behind it</source>
      <translation>o terreno tem uma lacuna, que deixa em dúvida o que se vê atrás dela</translation>
    </message>
    <message>
      <source>the terrain's map is too bent here, as degrees are near a pole, so the view is coarser than its cells; shorten MAX_DISTANCE, or warp the terrain to a map of that region</source>
      <translation>o mapa do terreno é distorcido demais aqui, como os graus perto de um polo, por isso a vista é mais grosseira que suas células; reduza MAX_DISTANCE, ou reprojete o terreno para um mapa dessa região</translation>
    </message>
    <message>
      <source>the time is that of the point before, so the leg has no speed</source>
      <translation>o horário é o do ponto anterior, por isso o trecho não tem velocidade</translation>
    </message>
    <message>
      <source>the weight is empty, so the feature is counted but adds nothing to the sum</source>
      <translation>o peso está vazio, por isso a feição é contada, mas nada acrescenta à soma</translation>
    </message>
    <message>
      <source>the weight is negative</source>
      <translation>o peso é negativo</translation>
    </message>
    <message>
      <source>there is neither an azimuth nor a range</source>
      <translation>não há azimute nem distância medida</translation>
    </message>
    <message>
      <source>there is no geometry</source>
      <translation>não há geometria</translation>
    </message>
    <message>
      <source>there is no group</source>
      <translation>não há grupo</translation>
    </message>
    <message>
      <source>there is only a single station</source>
      <translation>há uma única estação</translation>
    </message>
    <message>
      <source>three direction finders that hear one transmitter give three points close together.</source>
      <translation>três radiogoniômetros que captam um transmissor dão três pontos próximos entre si.</translation>
    </message>
    <message>
      <source>traverse, deed, metes and bounds, parcel, survey, COGO, azimuth, bearing, legs, misclosure, closure, Bowditch, compass, declination, dead reckoning</source>
      <translation>poligonal, memorial descritivo, escritura, matrícula, parcela, levantamento, topografia, COGO, azimute, rumo, trechos, erro de fechamento, Bowditch, bússola, declinação, navegação estimada</translation>
    </message>
    <message>
      <source>two observations show no error, so there is no ellipse unless the error is given</source>
      <translation>duas observações não revelam erro, por isso não há elipse, a menos que o erro seja informado</translation>
    </message>
    <message>
      <source>visibility, visible area, line of sight, coverage, zone of visual influence, ZTV, mast, DEM, SRTM</source>
      <translation>visibilidade, viewshed, área visível, linha de visada, cobertura, zona de influência visual, ZTV, mastro, MDE, SRTM</translation>
    </message>
    <message>
      <source>voronoi, thiessen, dirichlet, median line, equidistance, bisector, catchment, service area, nearest, allocation, maritime boundary, EEZ, proximity</source>
      <translation>voronoi, thiessen, dirichlet, linha mediana, equidistância, mediatriz, área de influência, área de atendimento, mais próximo, alocação, limite marítimo, ZEE, proximidade</translation>
    </message>
    <message>
      <source>waypoints, chainage, kilometre post, kilometer post, milepost, stationing, interpolate, course, great circle, rhumb</source>
      <translation>waypoints, estaqueamento, marco quilométrico, quilometragem, estacas, interpolar, rumo, círculo máximo, loxodrômica</translation>
    </message>
    <message>
      <source>what was read as the longitude may be only a name, as in Astra 2E</source>
      <translation>o que foi lido como longitude pode ser só um nome, como em Astra 2E</translation>
    </message>
    <message>
      <source>with 100 km and a size of 5, the world's airports form 210 clusters.</source>
      <translation>com 100 km e tamanho 5, os aeroportos do mundo formam 210 agrupamentos.</translation>
    </message>
    <message>
      <source>with a distance of 50 km and the population as weight, each airport gets the people near it.</source>
      <translation>com uma distância de 50 km e a população como peso, cada aeroporto recebe os habitantes próximos.</translation>
    </message>
    <message>
      <source>x column</source>
      <translation>Coluna x</translation>
    </message>
    <message>
      <source>x is the longitude or easting, and y the latitude or northing.</source>
      <translation>x é a longitude ou coordenada E, e y a latitude ou coordenada N.</translation>
    </message>
    <message>
      <source>xy to line, route, flight path, origin, destination, great circle, rhumb, date line, dateline, table, pacific</source>
      <translation>xy para linha, rota, rota de voo, origem, destino, círculo máximo, loxodrômica, linha de data, tabela, pacífico</translation>
    </message>
    <message>
      <source>y column</source>
      <translation>Coluna y</translation>
    </message>
    <message>
      <source>{answer} is in '{field}', not '{usual}'</source>
      <translation>{answer} está em '{field}', e não em '{usual}'</translation>
    </message>
    <message>
      <source>{cause}, but reversed they would fit: if they were taken at the stations, set {parameter} to 0</source>
      <translation>{cause}, mas invertidas se ajustariam: se foram tomadas nas estações, defina {parameter} como 0</translation>
    </message>
    <message>
      <source>{cause}, but reversed they would fit: if they were taken at the unknown place, set {parameter} to 1</source>
      <translation>{cause}, mas invertidas se ajustariam: se foram tomadas no lugar desconhecido, defina {parameter} como 1</translation>
    </message>
    <message>
      <source>{cause}; if no-data is the sea, set NODATA_IS_WATER</source>
      <translation>{cause}; se as células sem dados são o mar, ative NODATA_IS_WATER</translation>
    </message>
    <message>
      <source>{count} centroids were found.</source>
      <translation>Foram encontrados {count} centroides.</translation>
    </message>
    <message>
      <source>{count} rows: {cause} (first ids: {ids}).</source>
      <translation>{count} linhas: {cause} (primeiros ids: {ids}).</translation>
    </message>
    <message>
      <source>{file} cannot be read. Delete it, and load the samples again.</source>
      <translation>{file} não pode ser lido. Exclua-o e carregue os exemplos de novo.</translation>
    </message>
    <message>
      <source>{format} cannot hold a table without geometry. Write to a GeoPackage or CSV file.</source>
      <translation>{format} não comporta uma tabela sem geometria. Grave em um arquivo GeoPackage ou CSV.</translation>
    </message>
    <message>
      <source>{format} cannot hold mixed geometries. Write to a GeoPackage instead.</source>
      <translation>{format} não comporta geometrias mistas. Grave em um GeoPackage.</translation>
    </message>
    <message>
      <source>{format} cannot hold polygons. Write to a GeoPackage instead.</source>
      <translation>{format} não comporta polígonos. Grave em um GeoPackage.</translation>
    </message>
    <message>
      <source>{format} cannot hold this raster's values and grid. Write to a GeoTIFF (.tif) instead.</source>
      <translation>{format} não comporta os valores e a grade deste raster. Grave em um GeoTIFF (.tif).</translation>
    </message>
    <message>
      <source>{format} files follow a fixed data model, which cannot hold this result. Write to a GeoPackage instead.</source>
      <translation>Os arquivos {format} seguem um modelo de dados fixo, que não comporta este resultado. Grave em um GeoPackage.</translation>
    </message>
    <message>
      <source>{format} has no NULL, so a missing number is read back as 0.</source>
      <translation>{format} não tem NULL, por isso um número ausente é lido depois como 0.</translation>
    </message>
    <message>
      <source>{format} holds no fields, so only the geometries are written.</source>
      <translation>{format} não guarda campos, por isso só as geometrias são gravadas.</translation>
    </message>
    <message>
      <source>{format} holds no geometry, and the result has no fields.</source>
      <translation>{format} não guarda geometria, e o resultado não tem campos.</translation>
    </message>
    <message>
      <source>{format} holds no geometry, so only the fields are written.</source>
      <translation>{format} não guarda geometria, por isso só os campos são gravados.</translation>
    </message>
    <message>
      <source>{function} needs the plugin Geodesy Toolbox, which is not enabled.</source>
      <translation>{function} requer o complemento Geodesy Toolbox, que não está ativado.</translation>
    </message>
    <message>
      <source>{label} (degrees by default)</source>
      <translation>{label} (graus por padrão)</translation>
    </message>
    <message>
      <source>{label}, in the distance units</source>
      <translation>{label}, na unidade de distância</translation>
    </message>
    <message>
      <source>{label}, in the height units</source>
      <translation>{label}, na unidade de altura</translation>
    </message>
    <message>
      <source>{name}, hop {number}</source>
      <translation>{name}, salto {number}</translation>
    </message>
    <message>
      <source>{one} and {other} are two ways to give the sector. Leave one of them empty.</source>
      <translation>{one} e {other} são duas formas de definir o setor. Deixe uma delas vazia.</translation>
    </message>
    <message>
      <source>{one} and {other} name the same file or table.</source>
      <translation>{one} e {other} indicam o mesmo arquivo ou tabela.</translation>
    </message>
    <message>
      <source>{parameter} cannot be opened as a raster.</source>
      <translation>{parameter} não pode ser aberto como raster.</translation>
    </message>
    <message>
      <source>{parameter} has no leg with a length.</source>
      <translation>{parameter} não tem nenhum trecho com comprimento.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because a plane survey's legs are straight.</source>
      <translation>{parameter} é ignorado, porque os trechos de um levantamento plano são retos.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because the Earth model is not Custom.</source>
      <translation>{parameter} é ignorado, porque o modelo da Terra não é Personalizado.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because {other} is not made.</source>
      <translation>{parameter} é ignorado, porque {other} não é gerado.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because {other} is not magnetic north.</source>
      <translation>{parameter} é ignorado, porque {other} não é o norte magnético.</translation>
    </message>
    <message>
      <source>{parameter} is ignored, because {other} is not set.</source>
      <translation>{parameter} é ignorado, porque {other} não está definido.</translation>
    </message>
    <message>
      <source>{parameter} is larger than the whole extent, which is {width:g} by {height:g}. It is in the units of the raster's CRS, which may be degrees.</source>
      <translation>{parameter} é maior que toda a extensão, que é de {width:g} por {height:g}. Está na unidade do SRC do raster, que pode ser graus.</translation>
    </message>
    <message>
      <source>{parameter} is not a known CRS.</source>
      <translation>{parameter} não é um SRC conhecido.</translation>
    </message>
    <message>
      <source>{parameter} is not a raster with a grid of its own.</source>
      <translation>{parameter} não é um raster com grade própria.</translation>
    </message>
    <message>
      <source>{parameter} is taken as the point of beginning. The tie that leads there is not drawn: '{text}'</source>
      <translation>{parameter} é tomado como ponto inicial. A amarração que leva até ele não é desenhada: '{text}'</translation>
    </message>
    <message>
      <source>{parameter} is the same for the whole run, so it cannot come from a field. Give a number.</source>
      <translation>{parameter} é o mesmo em toda a execução, por isso não pode vir de um campo. Informe um número.</translation>
    </message>
    <message>
      <source>{parameter} is too far from the ellipsoid to be ground.</source>
      <translation>{parameter} está longe demais do elipsoide para ser solo.</translation>
    </message>
    <message>
      <source>{parameter} is too small or too large to calculate with.</source>
      <translation>{parameter} é pequeno ou grande demais para o cálculo.</translation>
    </message>
    <message>
      <source>{parameter} is used, and {other} is not.</source>
      <translation>É usado {parameter}, e não {other}.</translation>
    </message>
    <message>
      <source>{parameter} is {value}, which makes the Earth far more curved than it is. If that is a coefficient of refraction, give k = 1 / (1 - {value}) = {k}.</source>
      <translation>{parameter} é {value}, o que torna a Terra muito mais curva do que é. Se for um coeficiente de refração, informe k = 1 / (1 - {value}) = {k}.</translation>
    </message>
    <message>
      <source>{parameter} is {value}, which makes the Earth more curved than it is. If that is a coefficient of curvature, as GDAL asks for, give k = 1 / {value} = {k}.</source>
      <translation>{parameter} é {value}, o que torna a Terra mais curva do que é. Se for um coeficiente de curvatura, como o GDAL pede, informe k = 1 / {value} = {k}.</translation>
    </message>
    <message>
      <source>{parameter} lies outside the raster's map.</source>
      <translation>{parameter} fica fora do mapa do raster.</translation>
    </message>
    <message>
      <source>{parameter} must be a file on a disk, such as result.tif.</source>
      <translation>{parameter} deve ser um arquivo em disco, como resultado.tif.</translation>
    </message>
    <message>
      <source>{parameter} must be a finite number.</source>
      <translation>{parameter} deve ser um número finito.</translation>
    </message>
    <message>
      <source>{parameter} must be a percentage from 1 to below 100, such as 95.</source>
      <translation>{parameter} deve ser uma porcentagem de 1 até menos de 100, como 95.</translation>
    </message>
    <message>
      <source>{parameter} must be a whole number of at least {least}.</source>
      <translation>{parameter} deve ser um número inteiro de no mínimo {least}.</translation>
    </message>
    <message>
      <source>{parameter} must be at least a micrometre.</source>
      <translation>{parameter} deve ser de pelo menos um micrômetro.</translation>
    </message>
    <message>
      <source>{parameter} must be at least a millimetre.</source>
      <translation>{parameter} deve ser de pelo menos um milímetro.</translation>
    </message>
    <message>
      <source>{parameter} must be finite and not below {least:g}.</source>
      <translation>{parameter} deve ser finito e não menor que {least:g}.</translation>
    </message>
    <message>
      <source>{parameter} must be from -180 to 180 degrees.</source>
      <translation>{parameter} deve estar entre -180 e 180 graus.</translation>
    </message>
    <message>
      <source>{parameter} must be greater than zero.</source>
      <translation>{parameter} deve ser maior que zero.</translation>
    </message>
    <message>
      <source>{parameter} must be xmin,xmax,ymin,ymax, each least value below its greatest. Across the antimeridian, let longitudes run on, as in 170,190,-20,-10.</source>
      <translation>{parameter} deve ser xmin,xmax,ymin,ymax, com cada mínimo abaixo de seu máximo. Através do antimeridiano, continue as longitudes, como em 170,190,-20,-10.</translation>
    </message>
    <message>
      <source>{parameter} needs a value.</source>
      <translation>{parameter} requer um valor.</translation>
    </message>
    <message>
      <source>{parameter} needs {other}.</source>
      <translation>{parameter} requer {other}.</translation>
    </message>
    <message>
      <source>{parameter}: {reason}</source>
      <translation>{parameter}: {reason}</translation>
    </message>
    <message>
      <source>{place} was read as x and y in {crs}.</source>
      <translation>{place} foi lido como x e y em {crs}.</translation>
    </message>
    <message>
      <source>{place}: the ground is at {height}.</source>
      <translation>{place}: o solo está a {height}.</translation>
    </message>
    <message>
      <source>{satellite} cannot be received: its elevation is {elevation}, below the horizon.</source>
      <translation>{satellite} não pode ser recebido: sua elevação é {elevation}, abaixo do horizonte.</translation>
    </message>
    <message>
      <source>{share} of its radius</source>
      <translation>{share} de seu raio</translation>
    </message>
    <message>
      <source>{subject}: no row can be used. {causes}</source>
      <translation>{subject}: nenhuma linha pode ser usada. {causes}</translation>
    </message>
    <message>
      <source>{subject}: unusable rows. {cause}</source>
      <translation>{subject}: linhas inutilizáveis. {cause}</translation>
    </message>
  </context>
</TS>
