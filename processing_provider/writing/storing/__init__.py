"""Where a result goes, and how it takes the place of the previous one."""

from __future__ import annotations

from ...running.job import Job
from ...storage.data_source import DataSource
from .origins import refuse_to_overwrite_inputs
from .postgres import PostgresStage
from .stages import AppendStage, DxfStage, FileStage, Stage
from .table_in_file import TableStage

__all__ = ["Stage", "refuse_to_overwrite_inputs", "stage_for"]


def stage_for(job: Job, data_source: DataSource, *, appending: bool) -> Stage:
    if appending:
        return AppendStage(job, data_source)
    if data_source.is_on_disk and data_source.driver == "DXF":
        return DxfStage(job, data_source)
    if data_source.is_on_disk:
        return (TableStage if data_source.is_table_in_file else FileStage)(job, data_source)
    return (PostgresStage if data_source.provider == "postgres" else Stage)(job, data_source)
