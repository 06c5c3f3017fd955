"""QGIS reads freed memory when it loads the style of a GeoPackage that changed since it last opened it."""

import os
import subprocess
import sys

SCRIPT = """
import os, sys
import support
from qgis.core import *
application = QgsApplication([], False)
application.initQgis()
import geodesy_toolbox
plugin = geodesy_toolbox.classFactory(None)
plugin.initProcessing()
for unit in (0, 1, 3):
    tool = QgsApplication.processingRegistry().createAlgorithmById("geodesy:route")
    given = {"START": "0N 0E", "END": "0N 1E", "UNITS": unit, "OUTPUT": sys.argv[1]}
    tool.run(given, QgsProcessingContext(), QgsProcessingFeedback())
    layer = QgsVectorLayer(sys.argv[1])
    print(layer.fields().field("distance").alias(), len(list(layer.getFeatures())), flush=True)
    del layer
os._exit(0)
"""


def test_a_result_that_was_opened_before_opens_after_another_run(tmp_path):
    spoil_freed_memory = {"MALLOC_PERTURB_": "165", "GLIBC_TUNABLES": "glibc.malloc.tcache_count=0"}
    environment = os.environ | spoil_freed_memory | {"PYTHONPATH": os.pathsep.join(sys.path)}
    command = [sys.executable, "-c", SCRIPT, tmp_path / "route.gpkg"]
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    assert done.stdout.splitlines() == [f"Distance ({unit}) 1" for unit in ("m", "km", "NM")]
