"""The encoding of a file: UTF-8, unless the user chose another for a format that has the choice."""

from __future__ import annotations

import codecs

from ....geodesy_plugin.translation import tr
from ...running.log import Log
from ...storage.formats import Format
from ...support.compat import locale_encoding

UTF8 = "UTF-8"
# Western Windows passes this when nothing was chosen, and models and scripts carry it to other machines.
_WINDOWS_DEFAULT = "windows-1252"


def encoding_for(file_format: Format, given: str, log: Log) -> str:
    if _codec(given) in map(_codec, ("", UTF8, "System", _WINDOWS_DEFAULT, locale_encoding())):
        return UTF8
    if file_format.has_encodings and _is_known(given):
        return given
    if file_format.is_file:
        log.inform(tr("The file is written in UTF-8, not in {encoding}.", encoding=given))
    return UTF8


def _codec(name: str) -> str:
    return codecs.lookup(name).name if _is_known(name) else name


def _is_known(name: str) -> bool:
    try:
        return "a".encode(name) == b"a"  # A .dbf file cannot be UTF-16.
    except LookupError:
        return False
