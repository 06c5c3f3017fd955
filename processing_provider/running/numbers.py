"""When a number that was written as text is in doubt: the one rule for cells and for what is typed."""

from __future__ import annotations

from typing import Callable

from ...geodesy_plugin.calc import may_be_thousands, parse_number
from ...geodesy_plugin.translation import tr

Parser = Callable[[str], float]


def has_doubtful_comma(text: str, parse: Parser) -> bool:
    """Whether a comma could separate thousands. In an angle or a ratio it cannot."""
    return parse is parse_number and may_be_thousands(text)


def doubtful_comma(name: str) -> str:
    return tr("'{name}' has a value like 1,500, and its comma was read as the decimal mark", name=name)
