"""The release, and the format of the specs and results that it reads and writes."""

__version__ = "0.2.1"
FORMAT = 1
