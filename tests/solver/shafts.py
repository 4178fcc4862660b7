"""Seeded random shafts, as numbers that a test can turn, mirror or convert before they become a spec."""

from dataclasses import dataclass, replace
from itertools import accumulate

SI = {
    "length": ("mm", 1),
    "force": ("N", 1),
    "torque": ("N*m", 1000),
    "mass": ("kg", 1),
    "angle": ("deg", 1),
    "spread": ("N/mm", 1),
}
US = {
    "length": ("in", 25.4),
    "force": ("lbf", 4.4482216152605),
    "torque": ("ft*lbf", 1355.8179483314),
    "mass": ("lb", 0.45359237),
}
US |= {"angle": ("rad", 57.29577951308232), "spread": ("lbf/in", 4.4482216152605 / 25.4)}
_KINDS = dict.fromkeys(("at", "from", "to", "diameter", "pitch_diameter"), "length") | {
    "magnitude": "force",
    "fx": "force",
}
_KINDS |= {
    "torque": "torque",
    "mass": "mass",
    "direction": "angle",
    "helix_angle": "angle",
    "fy": "spread",
    "fz": "spread",
}


@dataclass(frozen=True)
class Shaft:
    sections: list
    bearings: dict
    elements: dict
    rotation: str
    shear: bool
    gravity: str = "down"

    @property
    def length(self):
        return sum(length for length, _ in self.sections)

    def spec(self, units=SI):
        def quantity(kind, number):
            return f"{number / units[kind][1]!r} {units[kind][0]}"

        return {
            "shaftspec": 1,
            "operation": {"rotation": self.rotation, "speed": "500 rpm"},
            "material": {"ultimate_strength": "700 MPa", "yield_strength": "500 MPa"},
            "shaft": {
                "sections": [
                    {"length": quantity("length", l), "diameter": quantity("length", d)} for l, d in self.sections
                ],
                "shear_deformation": self.shear,
                "gravity": self.gravity,
            },
            "bearings": {
                name: {"at": quantity("length", x), "locating": name == "b0"} for name, x in self.bearings.items()
            },
            "elements": {
                name: {key: quantity(_KINDS[key], value) if key in _KINDS else value for key, value in element.items()}
                for name, element in self.elements.items()
            },
            "checks": {
                "strength": {},
                "fatigue": {"method": "goodman"},
                "twist": {},
                "deflection": {},
                "critical_speed": {},
            },
        }

    def mirrored(self):
        """In a mirror across the axis, a right-hand helix is left-handed and the rotation keeps its sense."""
        elements = {}
        for name, element in self.elements.items():
            image = dict(element)
            for key, source in (("at", "at"), ("from", "to"), ("to", "from")):
                image |= {key: self.length - element[source]} if source in element else {}
            image |= {"fx": -element["fx"]} if "fx" in element else {}
            elements[name] = image | (
                {"hand": "left" if element["hand"] == "right" else "right"} if "hand" in element else {}
            )
        return replace(
            self,
            sections=self.sections[::-1],
            bearings={n: self.length - x for n, x in self.bearings.items()},
            elements=elements,
        )


def random_shaft(rng, bearings=None):
    sections = [(rng.uniform(100, 400), rng.uniform(40, 70)) for _ in range(rng.randint(1, 4))]
    ends = [0, *accumulate(length for length, _ in sections)]
    count = bearings or rng.randint(2, 4)
    supports = {f"b{n}": ends[-1] * (n + rng.uniform(0.1, 0.9)) / count for n in range(count)}

    def place():
        return {
            "at": rng.choice([rng.uniform(0, ends[-1])] * 3 + [rng.choice([*ends, *supports.values()])]),
            "direction": rng.uniform(0, 360),
        }

    def drive(role, **keys):
        return (
            place()
            | {"role": role, "mass": rng.uniform(1, 20)}
            | ({"torque": rng.uniform(5e4, 3e5)} if role == "output" else {})
            | keys
        )

    start = rng.uniform(0, ends[-1] / 2)
    elements = {
        "belt": drive("input", type="pulley", diameter=rng.uniform(150, 400), tension_ratio=2.5),
        "gear": drive(
            "output",
            type="helical_gear",
            pitch_diameter=rng.uniform(80, 300),
            helix_angle=20,
            hand=rng.choice(["left", "right"]),
        ),
        "chain": drive("output", type="sprocket", pitch_diameter=rng.uniform(100, 300)),
        "push": place() | {"type": "force", "magnitude": rng.uniform(100, 3000), "fx": rng.uniform(-2000, 2000)},
        "spread": {
            "type": "distributed",
            "from": start,
            "to": rng.uniform(start + 10, ends[-1]),
            "fy": rng.uniform(-9, 9),
            "fz": rng.uniform(-9, 9),
        },
    }
    return Shaft(sections, supports, elements, rng.choice(["ccw", "cw"]), rng.random() < 0.5)
