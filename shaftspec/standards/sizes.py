"""Series of standard diameters, in mm."""

from shaftspec import limits
from shaftspec.trace.units import INCH


def numbers(text: str) -> tuple[float, ...]:
    return tuple(map(float, text.split()))


def _decades(series: tuple[float, ...]) -> tuple[float, ...]:
    return (*(round(number * decade, 6) for decade in (1, 10, 100) for number in series), 1000.0)


_R40 = numbers(
    "1 1.06 1.12 1.18 1.25 1.32 1.4 1.5 1.6 1.7 1.8 1.9 2 2.12 2.24 2.36 2.5 2.65 2.8 3 "
    "3.15 3.35 3.55 3.75 4 4.25 4.5 4.75 5 5.3 5.6 6 6.3 6.7 7.1 7.5 8 8.5 9 9.5"
)
_BORES = (*range(1, 11), 12, 15, 17, 22, 28, 32, *range(20, 111, 5), *range(120, 201, 10), *range(220, 501, 20))
_MACHINERY_SIXTEENTHS = (*range(8, 41), *range(42, 65, 2), *range(68, 97, 4))
_TRANSMISSION_SIXTEENTHS = (*range(47, 96, 8), *range(104, 129, 8))

SERIES: dict[str, tuple[float, ...]] = {
    "transmission": numbers(
        "6 8 10 12 14 16 18 20 22 25 28 32 36 40 45 50 56 63 71 80 90 100 110 125 140 160 180 200 220 260 280 300 "
        "320 340 360 380 400 420 440 450 480 500 530 560 600"
    ),
    "R10": _decades(_R40[::4]),
    "R20": _decades(_R40[::2]),
    "R40": _decades(_R40),
    "bearing_bores": tuple(map(float, sorted(_BORES))),
    "inch": tuple(n * INCH / 16 for n in sorted({*_MACHINERY_SIXTEENTHS, *_TRANSMISSION_SIXTEENTHS})),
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
    count = max(1, min(limits.SIZE_STEPS, int(1000 / step + 1e-9)))
    return tuple(float(f"{step * n:.12g}") for n in range(1, count + 1))
