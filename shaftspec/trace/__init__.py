"""Units, formulas and the record of steps. Knows nothing of shafts."""
