"""The vocabulary of scenarios."""
