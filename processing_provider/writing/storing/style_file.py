"""A result's headings and style, in a .qml file beside it.

QGIS applies the default style file, name.qml, to every layer of every file called name. So a result gets that file
only if it would mislead no other layer, and is not the user's. Otherwise its style goes to a spare file, such as
name.gpkg.table.qml, which the next tool reads and a user can load.

The last line of such a file names its result and has a checksum. Without both, a file is the user's and stays.
"""

from __future__ import annotations

import glob
import hashlib
import json
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from qgis.core import QgsRasterFileWriter, QgsVectorFileWriter
from qgis.PyQt.QtXml import QDomDocument

from ....geodesy_plugin.translation import tr
from ...running.log import Log
from ...storage import disk
from ...storage.data_source import DataSource
from ...storage.draft import Draft
from ...storage.neighbours import files_of
from ..showing.labels import unit_in

_MARKED = re.compile(r'(.*)<\?geodesy-toolbox for="(\.[^"/\\]*)" look="(\w+)" checksum="(\w+)"\?>\s*', re.DOTALL)


@dataclass(frozen=True)
class StoredStyle:
    """A style as `qml`, which is empty for a format that gets no style file. `drawing` names the kind of style."""

    qml: str = ""
    drawing: str = ""
    headings: Mapping[str, str] = field(default_factory=dict)

    @property
    def look(self) -> str:
        """What is equal for two results that one style file can serve."""
        return _checksum(json.dumps([self.drawing, sorted(self.headings.items())]))


class _OwnFile(NamedTuple):
    """A style file as the plugin wrote it. `owner` is what follows the stem in the name of its result's spare file."""

    qml: str
    owner: str
    look: str

    @classmethod
    def at(cls, file: Path) -> _OwnFile | None:
        found = _MARKED.fullmatch(_text_of(file))
        return cls(found[1], found[2], found[3]) if found and _checksum(found[1]) == found[4] else None

    @property
    def text(self) -> str:
        return f'{self.qml}<?geodesy-toolbox for="{self.owner}" look="{self.look}" checksum="{_checksum(self.qml)}"?>\n'


class StyleFile:
    """Where the style of the result at `path` goes. A result in a GeoPackage names its `table`."""

    def __init__(self, log: Log, path: Path, style: StoredStyle, table: str = "") -> None:
        self._log = log
        self._path = path
        self._style = style
        self._new = _OwnFile(style.qml, _owner(path, table), style.look)
        self._default = path.with_suffix(".qml")
        self._spare = spare_file(path, table)

    def publish_with(self, draft: Draft, old_files: Collection[Path] = ()) -> None:
        """Publish a draft that replaces a whole file, and its style with it."""
        of_tables = self._path.parent.glob(f"{glob.escape(self._path.name)}.*.qml")
        changes = {**dict.fromkeys(filter(_OwnFile.at, of_tables)), **self._changes(has_other_tables=False)}
        for file, content in changes.items():
            if content:
                draft.file.with_name(file.name).write_bytes(content.text.encode())
        draft.publish([*old_files, *changes])
        self._report(changes)

    def publish_for_table(self, *, has_other_tables: bool) -> None:
        """Store the style of a table that has just been copied into its file. That cannot be undone, so this warns."""
        changes = self._changes(has_other_tables=has_other_tables)
        try:
            for file, content in changes.items():
                _change(file, content)
        except OSError as error:
            self._log.warn(tr("The style file '{file}' may be out of date: {reason}", file=file, reason=error))
        else:
            self._report(changes)

    def _changes(self, *, has_other_tables: bool) -> dict[Path, _OwnFile | None]:
        """What each file is to hold. None removes it."""
        new = self._new if self._new.qml else None
        old = _OwnFile.at(self._default)
        changes: dict[Path, _OwnFile | None] = {self._spare: None}
        if old is None and (self._default.exists() or not new):
            changes[self._spare] = new
        elif not (has_other_tables or self._has_namesake()):
            changes[self._default] = new
        elif old and old.look == self._new.look:
            if new and old.owner == new.owner:
                changes[self._default] = new
        else:
            if old:
                changes[self._path.with_name(f"{self._path.stem}{old.owner}.qml")] = old
                changes[self._default] = None
            changes[self._spare] = new
        return {file: each for file, each in changes.items() if _OwnFile.at(file) or (each and not file.exists())}

    def _has_namesake(self) -> bool:
        """Whether another file that QGIS opens has the same stem."""
        path = self._path
        own = DataSource(str(path), "ogr", str(path)).files
        return any(
            file.stem.casefold() == path.stem.casefold()
            and any(writer.driverForExtension(file.suffix) for writer in (QgsVectorFileWriter, QgsRasterFileWriter))
            and not disk.is_among(file, own)
            and not disk.is_among(file, files_of(path))
            for file in path.parent.glob(f"{glob.escape(path.stem)}.*")
        )

    def _report(self, changes: Mapping[Path, _OwnFile | None]) -> None:
        is_users = self._default.exists() and not _OwnFile.at(self._default)
        for file in (file for file, content in changes.items() if content and file != self._default):
            if is_users:
                message = tr(
                    "'{default}' is your own style, and stays. The result's is in '{file}'.",
                    default=self._default.name,
                    file=file,
                )
            else:
                message = tr(
                    "QGIS would apply '{default}' to other layers too, so a style is kept as '{file}'. "
                    "Load it by hand when you open its layer in another project.",
                    default=self._default.name,
                    file=file,
                )
            self._log.inform(message)
        if is_users:
            warn_of_other_units(self._log, _text_of(self._default), self._default, self._style)


def spare_file(path: Path, table: str) -> Path:
    return path.with_name(f"{path.stem}{_owner(path, table)}.qml")


def warn_of_other_units(log: Log, users_qml: str, source: Path, style: StoredStyle) -> None:
    """Warn if a user's style heads one of the result's fields with another unit than it has now."""
    document = QDomDocument()
    document.setContent(users_qml)
    aliases = document.elementsByTagName("alias")
    for alias in (aliases.at(index).toElement() for index in range(aliases.count())):
        shown = alias.attribute("name")
        heading = style.headings.get(alias.attribute("field"), "")
        if unit_in(shown) and unit_in(heading) and unit_in(shown) != unit_in(heading):
            message = tr(
                "Your style in '{file}' has the heading '{shown}', but the result holds '{heading}'. "
                "Correct the style, or it will name the wrong unit.",
                file=source,
                shown=shown,
                heading=heading,
            )
            log.warn(message)
            return


def _owner(path: Path, table: str) -> str:
    # A table's name may be long, and hold letters that a file's cannot.
    name = re.sub(r"[^\w -]", lambda found: quote(found[0], safe=""), table.lower())
    return path.suffix + (table and f".{name if len(name.encode()) <= 80 else _checksum(name)}")


def _change(file: Path, content: _OwnFile | None) -> None:
    if content is None:
        file.unlink()
        return
    draft = Draft(file)
    try:
        draft.file.write_bytes(content.text.encode())
        disk.move(draft.file, file)
    finally:
        draft.discard()


def _text_of(file: Path) -> str:
    try:
        return file.read_text(encoding="utf-8", errors="replace")
    except OSError:
        return ""


def _checksum(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]
