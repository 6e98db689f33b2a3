"""Fifty kills of actors, nodes, the driver and the tracker, in a seeded order: nothing is lost or logged twice."""

import os
import random
import shutil
import time
from collections import Counter
from pathlib import Path

import pandas as pd

from scripts.trials.network import ROOT, Host, listens, until
from scripts.trials.workload import Workload, allow, taken, worker

NEEDS = ("nsenter",)
_FAULTS = {"actor": 30, "node": 7, "driver": 7, "tracker": 6}
_RUNS = 40
_URI = "http://host2:5000"


def trial(scratch: Path) -> str:
    seed = int(os.environ.get("TRIAL_SEED", "0"))
    chance, faults = random.Random(seed), list(Counter(_FAULTS).elements())
    chance.shuffle(faults)
    soak = _Soak(scratch)
    for number, fault in enumerate(faults):
        soak.advance(chance.randint(5, 110))
        time.sleep(chance.uniform(0, 0.3))
        print(f"  fault {number + 1}: {fault}", flush=True)
        getattr(soak, f"kill_{fault}")(chance)
    soak.finish()
    soak.sweep.require_same(scratch / "volumes/results/out")
    _require_logged_once(pd.read_csv(scratch / "volumes/results/out/summary.csv", index_col=0))
    return f"Seed {seed}: {len(faults)} kills {_FAULTS}. The serial run's bits, and {_RUNS} runs each logged once."


class _Soak:
    def __init__(self, scratch: Path) -> None:
        self._scratch, self._head = scratch, Host(scratch, 3, "results")
        self._start_tracker()
        self._head.start_head("--include-dashboard=false", RAY_health_check_period_ms="1000")
        self._workers = [worker(scratch, number, self._head) for number in (4, 5)]
        self.sweep = Workload(scratch / "disk/work", _RUNS)
        shutil.copytree(scratch / "disk/work", self._head.disk / "work", dirs_exist_ok=True)
        until(lambda: listens(self._tracker.address, 5000), "the tracker")
        self._start_driver()

    def advance(self, decisions: int) -> None:
        """Until so many more are made. The workers may then still be at work."""
        goal = sum(map(taken, self._workers)) + decisions
        for host in self._workers:
            allow(host, decisions)

        def is_there() -> bool:
            assert self._driver.poll() is None, "the driver has ended"
            return sum(map(taken, self._workers)) >= goal

        until(is_there, f"{decisions} decisions")

    def kill_actor(self, chance: random.Random) -> None:
        chance.choice([actor for host in self._workers for actor in host.processes("ray::Worker")]).kill()

    def kill_node(self, chance: random.Random) -> None:
        self._workers[place := chance.randrange(2)].kill()
        self._workers[place] = worker(self._scratch, 4 + place, self._head)

    def kill_driver(self, chance: random.Random) -> None:
        for process in self._head.processes(r"python\S* \S*robustsim run"):
            process.kill()
        self._driver.wait()
        self._start_driver()

    def kill_tracker(self, chance: random.Random) -> None:
        until(lambda: listens(self._tracker.address, 5000), "the tracker")
        self.advance(20)
        self._tracker.kill()
        self._start_tracker()

    def finish(self) -> None:
        """A chunk that was killed three times is left for a resume."""
        for host in self._workers:
            allow(host, None)
        if self._driver.wait(900):
            print("  the driver left work for a resume", flush=True)
            self._start_driver()
            assert self._driver.wait(900) == 0

    def _start_driver(self) -> None:
        cluster = "cluster=remote", f"cluster.address={self._head.address}:6379", "cluster.workers=2"
        output = f"output={self._scratch}/disk/lasting/out", f"tracking.uri={_URI}"
        self._driver = self._head.start("robustsim", "run", "--resume", *self.sweep.keys, *cluster, *output)

    def _start_tracker(self) -> None:
        self._tracker = Host(self._scratch, 2, "tracker")
        script, store = ROOT / "jobs/mlflow-server.sh", self._scratch / "disk/lasting"
        self._tracker.start("bash", script, store, HOST=self._tracker.address, NAMES="host2:5000")


def _require_logged_once(summary: pd.DataFrame) -> None:
    from mlflow import MlflowClient

    client = MlflowClient(_URI)
    runs = client.search_runs([client.get_experiment_by_name("robustsim").experiment_id])
    children = [run for run in runs if "mlflow.parentRunId" in run.data.tags]
    assert sorted(run.info.run_name for run in children) == sorted(summary.index) and len(runs) == _RUNS + 1
    assert {run.info.status for run in runs} == {"FINISHED"}
    for run in children:
        assert abs(run.data.metrics["sharpe"] - summary["sharpe"][run.info.run_name]) < 1e-12
        assert {"result.json", "weights.csv"} <= {file.path for file in client.list_artifacts(run.info.run_id)}
        for key in run.data.metrics:
            steps = [point.step for point in client.get_metric_history(run.info.run_id, key)]
            assert len(steps) == len(set(steps)), f"{key} of {run.info.run_name} is logged twice"
