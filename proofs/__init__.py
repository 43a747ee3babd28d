"""Repeatable trials of the running service. Each prints its figures, and fails on a fault."""
