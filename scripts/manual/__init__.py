"""What `make docs` generates: the tables and outputs within the manual's pages, and all of its pictures."""

from .. import ROOT

DOCS = ROOT / "docs"
PICTURES = DOCS / "pictures"
