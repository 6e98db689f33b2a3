from pathlib import Path

import pytest

from jobs.try_locally import free_port
from robustsim.cluster.survey import Node
from robustsim.sweep.doctor import judge_nodes
from robustsim.versions import numerical_versions
from tests.cluster.faults import ended, start
from tests.helpers import PLAIN, saved, synthetic_returns


@pytest.fixture
def keys():
    return *saved(synthetic_returns(), "returns.csv"), "model=equal_weight", "study.window=10"


def levels(output):
    return {words[1]: words[0] for line in output.splitlines()[:-1] if (words := line.split())[0] != "warning:"}


def test_a_sound_sweep_passes_and_nothing_is_left_behind(command, keys):
    seen = command("doctor", *keys, "cluster=serial", "output=deep/out")
    assert seen.status == 0 and set(levels(seen.out).values()) == {"ok"} and "110 solves" in seen.out
    assert [file.name for file in Path().iterdir()] == ["returns.csv"]


@pytest.mark.long
def test_every_problem_is_found_at_once(command, keys):
    port = free_port()
    broken = "output=returns.csv/out", f"tracking.uri=http://me:hunter2-secret@127.0.0.1:{port}", "data.path=absent.csv"
    seen = command("doctor", *keys, *broken, "cluster=remote", f"cluster.address=127.0.0.1:{port}")
    assert levels(seen.out) == {"versions": "ok", **dict.fromkeys(("data", "output", "tracker", "cluster"), "problem")}
    assert seen.status == 1 and "4 problems" in seen.out and "hunter2" not in seen.out + seen.err


def test_a_store_is_tried_by_writing_to_it(command, keys, bucket, s3):
    assert command("doctor", *keys, *PLAIN, f"output={bucket}/out").status == 0 and not s3.find(bucket)
    seen = command("doctor", *keys, *PLAIN, f"output={bucket}-absent/out")
    assert seen.status == 1 and levels(seen.out)["output"] == "problem"


def test_a_jobs_api_that_is_down(command, keys):
    seen = command("doctor", *keys, "tracking=none", f"--address=http://127.0.0.1:{free_port()}")
    assert seen.status == 1 and "Nothing answers" in seen.out


@pytest.mark.long
def test_local_actors_are_really_started(keys):
    status, output = ended(start("doctor", *keys, "tracking=none", "cluster.workers=1"))
    assert status == 0 and "1 node can run it, with 1 CPU" in output, output


def test_odd_nodes_are_named():
    ours = numerical_versions()
    nodes = [Node("a", 4, 8e9, ours, "znver4"), Node("b", 2, 4e9, ours, "skylake")]
    nodes += [Node("c", 8, 1e9, ours | {"numpy": "0.1"}), Node("d", 8, 1e9, fault="No module named 'numba'")]
    good, other, broken, mixed = judge_nodes(nodes)
    assert good == ("ok", "2 nodes can run it, with 6 CPUs and 12 GB.") and mixed[0] == "note"
    assert other[0] == broken[0] == "problem" and "c cannot be used (other versions: numpy 0.1" in other[1]
    assert [level for level, _ in judge_nodes([])] == ["note"]
