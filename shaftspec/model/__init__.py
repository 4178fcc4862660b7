"""The frozen load model that a validated spec compiles to."""
