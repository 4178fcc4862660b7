"""Series of standard diameters, in mm."""

from shaftspec import limits
from shaftspec.standards.tables import ROUNDING
from shaftspec.trace.units import INCH

_METRE = 1000.0
_DECIMALS = 6


def numbers(text: str) -> tuple[float, ...]:
    return tuple(map(float, text.split()))


def _steps(first: int, last: int, step: int) -> range:
    sizes = range(first, last + 1, step)
    assert last in sizes
    return sizes


def _up_to_a_metre(decade: tuple[float, ...]) -> tuple[float, ...]:
    sizes = (round(number * scale, _DECIMALS) for scale in (1, 10, 100) for number in decade)
    return (*sizes, _METRE)


# ISO 3. Each coarser series takes every second number of the finer one.
_R40 = numbers(
    "1 1.06 1.12 1.18 1.25 1.32 1.4 1.5 1.6 1.7 1.8 1.9 2 2.12 2.24 2.36 2.5 2.65 2.8 3 "
    "3.15 3.35 3.55 3.75 4 4.25 4.5 4.75 5 5.3 5.6 6 6.3 6.7 7.1 7.5 8 8.5 9 9.5"
)
_R20 = _R40[::2]
_R10 = _R20[::2]

# ISO 15.
_BORES = (
    *_steps(first=1, last=10, step=1),
    *(12, 15, 17, 22, 28, 32),
    *_steps(first=20, last=110, step=5),
    *_steps(first=120, last=200, step=10),
    *_steps(first=220, last=500, step=20),
)

# Trade practice, in sixteenths of an inch. Transmission sizes below 2 15/16 in are machinery sizes too.
_MACHINERY_SIXTEENTHS = (
    *_steps(first=8, last=40, step=1),
    *_steps(first=42, last=64, step=2),
    *_steps(first=68, last=96, step=4),
)
_TRANSMISSION_SIXTEENTHS = (
    *_steps(first=47, last=95, step=8),
    *_steps(first=104, last=128, step=8),
)
_SIXTEENTHS = sorted(_MACHINERY_SIXTEENTHS + _TRANSMISSION_SIXTEENTHS)

SERIES: dict[str, tuple[float, ...]] = {
    "transmission": numbers(
        "6 8 10 12 14 16 18 20 22 25 28 32 36 40 45 50 56 63 71 80 90 100 110 125 140 160 180 200 220 260 280 300 "
        "320 340 360 380 400 420 440 450 480 500 530 560 600"
    ),
    "R10": _up_to_a_metre(_R10),
    "R20": _up_to_a_metre(_R20),
    "R40": _up_to_a_metre(_R40),
    "bearing_bores": tuple(map(float, sorted(_BORES))),
    "inch": tuple(sixteenths * INCH / 16 for sixteenths in _SIXTEENTHS),
}
TITLES = {
    "transmission": "transmission shafting",
    "R10": "ISO 3 preferred numbers R10",
    "R20": "ISO 3 preferred numbers R20",
    "R40": "ISO 3 preferred numbers R40",
    "bearing_bores": "ISO 15 bearing bores",
    "inch": "inch machinery and transmission shafting",
}


def multiples(step: float) -> tuple[float, ...]:
    """Up to a metre, and at least the step itself."""
    within_a_metre = int(_METRE / step + ROUNDING)
    count = max(1, min(limits.SIZE_STEPS, within_a_metre))
    return tuple(float(f"{step * n:.12g}") for n in range(1, count + 1))
