"""Where a result goes, and how it takes the place of the previous one."""

from __future__ import annotations

from ...running.job import Job
from ...storage.data_source import Address
from .origins import refuse_to_overwrite_inputs
from .postgres import PostgresStage
from .stages import AppendStage, FileStage, Stage
from .table_in_file import TableStage

__all__ = ["Stage", "refuse_to_overwrite_inputs", "stage_for"]


def stage_for(job: Job, address: Address, *, appending: bool) -> Stage:
    if appending:
        return AppendStage(job, address)
    if address.is_on_disk:
        return (TableStage if address.is_table_in_file else FileStage)(job, address)
    return (PostgresStage if address.provider == "postgres" else Stage)(job, address)
