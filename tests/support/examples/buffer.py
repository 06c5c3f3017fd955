from ..laws import ANY, POLYGON, Scene, Subject
from . import LINES, Example

EXAMPLES = [Example("buffer", LINES, {"DISTANCE": 10_000}, 2, "a", 45)]

LAWS = [
    Subject(
        "buffer",
        ANY,
        {"DISTANCE": Scene.distance},
        expression="geodesic_buffer($geometry, @distance, @crs)",
        python=lambda gt, scene: gt.buffer(scene.wkb(), scene.distance(), crs=scene.crs),
    ),
    Subject(
        "buffer",
        POLYGON,
        {"DISTANCE": lambda scene: -scene.distance() / 2},
        "inwards",
        expression="geodesic_buffer($geometry, -@distance / 2, @crs)",
        python=lambda gt, scene: gt.buffer(scene.wkb(), -scene.distance() / 2, crs=scene.crs),
    ),
    Subject(
        "buffer",
        ANY,
        {"DISTANCE": Scene.distance, "DISSOLVE": True},
        "dissolved",
        ignored=("code", "time", "weight", "bearing"),
    ),
]
