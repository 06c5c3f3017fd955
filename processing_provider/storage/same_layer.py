"""Whether two parameters name the same features."""

from __future__ import annotations

from ..running.job import Job
from .data_source import DataSource


def is_one_layer(job: Job, parameter: str, other_parameter: str) -> bool:
    """Whether two parameters name the same features by the same ids, whatever is selected or filtered on either."""
    one, other = map(job.arguments.vector_layer, (parameter, other_parameter))
    if one is None or other is None:
        return False
    if one.providerType() == other.providerType() == "ogr":
        first, second = map(DataSource.of_layer, (one, other))
        if first.path and second.path:
            return (first.path.resolve(), first.table) == (second.path.resolve(), second.table)
    return bool(one.source() == other.source())
