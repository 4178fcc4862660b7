"""Equations, figures, HTML and PDF. Does no engineering."""
