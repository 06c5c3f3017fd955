"""The calls that change the file system or judge its files, made so that they hold on Windows and macOS too."""

from __future__ import annotations

import errno
import os
import shutil
import tempfile
import time
import uuid
from collections.abc import Iterable
from pathlib import Path

# A virus scanner or an indexer holds a new file for a moment.
_PAUSES = (0.05, 0.2, 0.5)


def new_folder(parent: Path, prefix: str) -> Path:
    """Make a unique folder. On Windows, mkdtemp's files stay private, and it all but hangs where it cannot write."""
    folder = parent / f"{prefix}{uuid.uuid4().hex[:8]}"
    folder.mkdir(parents=True)
    return folder


def move(source: Path, target: Path) -> None:
    target.parent.mkdir(exist_ok=True)
    for pause in _PAUSES:
        try:
            source.replace(target)
        except PermissionError:
            time.sleep(pause)
        else:
            return
    source.replace(target)


def remove_folder(folder: Path) -> None:
    shutil.rmtree(folder, ignore_errors=True)


def require_free(folder: Path, size: int) -> None:
    """Raise the system's error for a full disk now, ahead of a driver that does harm when it meets one."""
    if shutil.disk_usage(folder).free < size:
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
    with tempfile.TemporaryFile(dir=folder) as trial:  # The size of a single file may be limited too.
        trial.truncate(size)


def require_room(folder: Path, size: int = 65_536) -> None:
    """Raise the system's error unless the largest file in a folder can still grow.

    If it cannot, a driver that does not report failure may have met the end of the disk, of a quota or of a file.
    """
    files = [file for file in folder.rglob("*") if file.is_file()]
    if not files:
        return
    with max(files, key=lambda file: file.stat().st_size).open("r+b", buffering=0) as file:
        end = file.seek(0, os.SEEK_END)
        try:
            while file.tell() < end + size:
                file.write(os.urandom(size))  # Zeros may take no room.
        finally:
            file.truncate(end)


def is_locked(path: Path) -> bool:
    """Whether a program has a file open. Windows then refuses to rename it, even to the name that it has."""
    try:
        path.rename(path)
    except OSError as error:
        return isinstance(error, PermissionError)
    return False


def is_read_only(path: Path) -> bool:
    return path.exists() and not os.access(path, os.W_OK)


def is_among(file: Path, files: Iterable[Path]) -> bool:
    return any(same_file(file, each) for each in files)


def same_file(one: Path, other: Path) -> bool:
    """Whether both exist and are one, through whatever links, drive letters or case."""
    try:
        own = one.stat()
        theirs = other.stat()
        folder = one.parent.stat()
    except (OSError, ValueError):
        return False
    if own.st_ino and not os.path.samestat(own, folder):
        return os.path.samestat(own, theirs)
    # WebDAV and sshfs give all files one number.
    same_name = one.resolve().name.casefold() == other.resolve().name.casefold()
    return same_name and (own.st_size, own.st_mtime_ns) == (theirs.st_size, theirs.st_mtime_ns)
