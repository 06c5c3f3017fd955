"""What can be seen over a `Ground`: by radio links, from dishes, and from observers all round.

The entries are `check_links`, `skyline` and `ViewshedTally`. The rest is what they take and give.
"""

from .ground import Ground, Samples, outlines
from .hops import Hops
from .links import FREE_SHARE, CheckedLinks, Clearances, Links, check_links, fresnel_radius, link_verdicts
from .rays import NEGLIGIBLE, Rays
from .skyline import HIGHEST_ON_EARTH, skyline
from .viewshed.observer import Cutout, Observer
from .viewshed.tally import Doubts, ViewshedTally

__all__ = [
    "FREE_SHARE",
    "HIGHEST_ON_EARTH",
    "NEGLIGIBLE",
    "CheckedLinks",
    "Clearances",
    "Cutout",
    "Doubts",
    "Ground",
    "Hops",
    "Links",
    "Observer",
    "Rays",
    "Samples",
    "ViewshedTally",
    "check_links",
    "fresnel_radius",
    "link_verdicts",
    "outlines",
    "skyline",
]
