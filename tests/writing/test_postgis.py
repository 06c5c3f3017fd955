"""Against a real server, which listens on a socket in a temporary folder and on no network."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer, QgsVectorLayerExporter

from support.every_tool import every_vector_tool
from support.tools import Log, points, run


class Database:
    def __init__(self, folder):
        self.folder = folder
        self.programs = max(
            Path("/usr/lib/postgresql").glob("*/bin/initdb"), key=lambda path: int(path.parts[-3])
        ).parent

    def call(self, program, *arguments):
        user = {"user": "postgres"} if os.geteuid() == 0 else {}  # The server refuses to run as root.
        command = [self.programs / program, *arguments]
        return subprocess.run(command, check=True, cwd="/", capture_output=True, text=True, **user).stdout

    def sql(self, statement):
        return self.call("psql", "-h", self.folder, "-U", "postgres", "-Atc", statement).strip()

    def uri(self, table, geometry=" (geom)"):
        return f"dbname='postgres' host={self.folder} user='postgres' table=\"public\".\"{table}\"{geometry}"

    def load(self, source, table):
        assert not QgsVectorLayerExporter.exportLayer(source, self.uri(table), "postgres", source.crs())[0]
        return QgsVectorLayer(self.uri(table), table, "postgres")


@pytest.fixture(scope="module")
def database():
    with tempfile.TemporaryDirectory() as folder:
        if os.geteuid() == 0:
            shutil.chown(folder, "postgres")
        server = Database(folder)
        server.call("initdb", "-D", f"{folder}/data", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--locale=C", "-N")
        options = f"-k {folder} -c listen_addresses='' -F"
        server.call("pg_ctl", "-D", f"{folder}/data", "-l", f"{folder}/log", "-o", options, "-w", "start")
        try:
            server.sql("CREATE EXTENSION postgis")
            yield server
        finally:
            server.call("pg_ctl", "-D", f"{folder}/data", "-m", "immediate", "stop")


@every_vector_tool
def test_from_and_to_postgis(example, database):
    source = example.geometries and database.load(example.layer(), f"{example.tool}_in")
    output = database.uri(f"{example.tool}_out", "" if example.tool == "distancematrix" else " (geom)")
    example.check(run(example.tool, **example.parameters(source), OUTPUT=f"postgres://{output}"))


def test_a_coordinate_file_with_repeated_ids_and_a_filter_on_its_table(database, tmp_path):
    (tmp_path / "in.csv").write_text("id,lon,lat\n1,0,90\n1,0,0\n2,,\n")
    stored = run("importcoordinates", FILE=str(tmp_path / "in.csv"), OUTPUT=f"postgres://{database.uri('imported')}")
    assert sorted(stored["id"]) == [1, 1, 2]
    stored.layer.setSubsetString("lat IS DISTINCT FROM 0")
    assert run("meridianarc", INPUT=stored.layer)["arc"] == pytest.approx([10001965.729, None], abs=1e-3)


@pytest.mark.parametrize("reader", ["table", "no schema", "query", "ogr", "virtual"])
def test_the_input_table_is_not_overwritten(database, reader, project):
    database.sql("DROP TABLE IF EXISTS precious")
    table = database.load(points([(0, 0)], id=[1]), "precious")
    project.addMapLayer(table)
    connection = database.uri("").partition(" table=")[0]
    source, provider = {
        "table": (database.uri("precious"), "postgres"),
        "no schema": (f'{connection} table="precious" (geom)', "postgres"),
        "query": (f"{connection} key='id' table=\"(SELECT * FROM precious)\" (geom)", "postgres"),
        "ogr": (f"PG:{connection}|layername=precious", "ogr"),
        "virtual": ("?query=SELECT * FROM precious", "virtual"),
    }[reader]
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        run(
            "meridianarc", INPUT=QgsVectorLayer(source, "in", provider), OUTPUT=f"postgres://{database.uri('precious')}"
        )
    assert database.sql("SELECT count(*) FROM precious") == "1"


def test_a_table_is_replaced_whole_or_not_at_all(database, project):
    output = f"postgres://{database.uri('result')}"
    loaded = project.addMapLayer(run("meridianarc", INPUT=points([(0, 0)]), OUTPUT=output).layer)
    with pytest.raises(QgsProcessingException, match="no row can be used"):
        run("meridianarc", INPUT=points([(0, 1000)]), OUTPUT=output)
    assert database.sql("SELECT count(*) FROM result") == "1"
    assert len(run("meridianarc", INPUT=points([(0, 0), (1, 1)], new=["a", "b"]), OUTPUT=output)) == 2
    assert sorted(feature["new"] for feature in loaded.getFeatures()) == ["a", "b"]
    assert database.sql("SELECT count(*) FROM pg_class WHERE relname ~ 'unfinished'") == "0"


def test_a_table_that_a_view_needs_is_refused_before_the_work(database):
    database.load(points([(0, 0)]), "viewed")
    database.sql("CREATE VIEW on_top AS SELECT * FROM viewed")
    log = Log()
    with pytest.raises(QgsProcessingException, match="view on_top depends"):
        run("meridianarc", log, INPUT=points([(0, 0)]), OUTPUT=f"postgres://{database.uri('viewed')}")
    assert (log.progress(), database.sql("SELECT count(*) FROM on_top")) == (0, "1")


def test_a_rejected_row_fails_the_run_and_leaves_no_table(database):
    output = f"postgres://key='n' {database.uri('repeated_key')}"
    with pytest.raises(QgsProcessingException, match="Could not write 'repeated_key'"):
        run("rangerings", INPUT=points([(0, 0)], n=[1]), RADIUS=1, RINGS=2, OUTPUT=output)
    assert database.sql("SELECT to_regclass('repeated_key')") == ""


def test_users_text_stays_text_in_column_names(database):
    names = ['x"); DROP TABLE precious; --', "y" * 70 + "a", "y" * 70 + "b"]
    options = {"TARGET_FIELD": "n", "MATRIX_TYPE": 1, "OUTPUT": f"postgres://{database.uri('wide', '')}"}
    result = run("distancematrix", INPUT=points([(0, 0)]), TARGET=points([(0, 0)] * 3, n=names), **options)
    assert result.names[-3:] == [names[0], "y" * 63, "y" * 61 + "_2"]


def test_an_estimated_count_is_no_sign_of_damage_and_a_filter_makes_no_other_layer(database):
    database.sql(
        "CREATE TABLE estimated AS SELECT n, ST_SetSRID(ST_Point(n, 0), 4326)::geometry(Point, 4326) AS geom "
        "FROM generate_series(1, 50) AS n; ALTER TABLE estimated ADD PRIMARY KEY (n); ANALYZE estimated"
    )
    uri = f"estimatedmetadata=true key='n' {database.uri('estimated')}"
    whole, some = (QgsVectorLayer(f"{uri} sql={where}", "estimated", "postgres") for where in ("", "n + 0 < 4"))
    assert some.featureCount() > 3
    result = run("nearest", INPUT=some, INPUT_2=whole)
    assert result["distance"] == pytest.approx([111319.491] * 3, abs=1e-3)
    assert not result.warnings
