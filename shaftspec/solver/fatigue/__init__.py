"""Fatigue at notches and plain sections, by ASME B106.1M, Shigley's criteria or DIN 743."""
