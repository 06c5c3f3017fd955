"""GDAL takes a CSV header for a row of data if one of its names is a bare number, as ids often are."""

from __future__ import annotations

import re
import shutil
from pathlib import Path

_BARE_NUMBER = re.compile(rb'("[^"]*")|(?<![^,])([-+.]*\d[-+.\deEdD]*)(?=[,\n])')


def quote_numeric_names(path: Path) -> None:
    copy = path.with_name(f"{path.name}.quoted")
    with path.open("rb") as file:
        header = file.readline()
        quoted = _BARE_NUMBER.sub(lambda found: found[1] or b'"' + found[2] + b'"', header)
        if quoted == header:
            return
        with copy.open("wb") as target:
            target.write(quoted)
            shutil.copyfileobj(file, target)
    copy.replace(path)
