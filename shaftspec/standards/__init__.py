"""Formulas and tables, one module per method and edition. No I/O."""
