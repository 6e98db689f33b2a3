"""whole commands on local Ray actors, tracked in MLflow; the default job beside the first release's"""

import statistics
import subprocess
import tempfile
from contextlib import chdir
from pathlib import Path

from benchmarks.grid import GRID, WINDOW
from benchmarks.harness import synthetic_returns, watch
from robustsim.privacy import environment

ROOT = Path(__file__).parents[2]
RELEASE = "da3e1a3"


def default_job(source: Path, kernels: Path, *overrides: str) -> tuple[float, float, float]:
    """In an empty folder, and so with a new MLflow store."""
    variables = {"PYTHONPATH": str(source), "NUMBA_CACHE_DIR": str(kernels)}
    with tempfile.TemporaryDirectory() as folder, chdir(folder), environment(variables):
        return watch(["-m", "robustsim", "run", *overrides])


def first_and_second(source: Path, *overrides: str) -> tuple[float, float, float, float]:
    """Seconds with nothing cached; then the seconds and the memory of the same command again."""
    with tempfile.TemporaryDirectory() as kernels:
        return default_job(source, Path(kernels), *overrides)[0], *default_job(source, Path(kernels), *overrides)


def beside_the_release(repeats: int = 3) -> None:
    """Without MLflow, all that a first run adds is compiling. With it, today's also makes an empty store to copy."""
    (release := Path("release").resolve()).mkdir()
    archive = subprocess.check_output(["git", "-C", ROOT, "archive", RELEASE, "robustsim", "conf"])
    subprocess.run(["tar", "-x", "-C", release], input=archive, check=True)
    (release / "conf").rename(release / "robustsim/conf")
    sources = {"release": release, "today": ROOT}
    for tracking in ("tracking=mlflow", "tracking=none"):
        runs = {name: [] for name in sources}
        for _ in range(repeats):
            for name, source in sources.items():
                runs[name].append(first_and_second(source, tracking))
        for name, found in runs.items():
            first, second, driver, actor = map(statistics.median, zip(*found, strict=True))
            print(
                f"{tracking}, {name}: first run {first:.1f} s, second {second:.1f} s "
                f"({', '.join(f'{each[0]:.1f}/{each[1]:.1f}' for each in found)}), "
                f"driver {driver:.0f} MB, largest actor {actor:.0f} MB"
            )


def main() -> None:
    beside_the_release()
    synthetic_returns(WINDOW + 252, 476).to_parquet("returns.parquet")
    seconds, driver, actor = watch(["-m", "robustsim", "run", *GRID])
    print(f"476-asset grid: {seconds:.1f} s, driver {driver:.0f} MB, largest actor {actor:.0f} MB")
