"""The benchmarks are run by hand, so nothing else would notice that a change has broken their list."""

import importlib
import pkgutil

import pytest
from benchmarks import jobs
from qgis.core import QgsApplication


@pytest.mark.parametrize("name", [module.name for module in pkgutil.iter_modules(jobs.__path__)])
def test_every_job_names_a_tool_and_its_output(name, tmp_path):
    listed = list(importlib.import_module(f"{jobs.__name__}.{name}").jobs(tmp_path))
    assert listed
    for job in listed:
        if job.tool_id.startswith("geodesy:"):
            assert QgsApplication.processingRegistry().algorithmById(job.tool_id).parameterDefinition(job.output)
