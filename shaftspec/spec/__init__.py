"""Reads YAML, validates it against the schema, and reports faults with line and column."""
