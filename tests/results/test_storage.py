"""Data and results at URIs, against an S3 server on loopback."""

import os
import shutil
import subprocess
import sys
import threading
from pathlib import Path

import numpy as np
import pytest

import robustsim
from robustsim.data.reader.files import find_files
from robustsim.errors import InputError, StorageError
from robustsim.results import mirror
from robustsim.results.folder import OutputFolder
from robustsim.storage import lease
from robustsim.storage.store import Store, StoreError, for_each
from tests.cluster.faults import wait_for
from tests.helpers import PLAIN, load, run, saved, stored_files, synthetic_prices

GRID = ("study=backtest", "study.window=30", "model.tau=0.1,1")


@pytest.mark.long
def test_a_sweep_from_a_store_to_a_store_has_the_bits_of_a_local_one(s3, bucket, command, monkeypatch, tmp_path):
    local = run(*saved(synthetic_prices(), "prices.csv"), *GRID)
    s3.put_file("prices.csv", f"{bucket}/data/prices.csv")
    data = ("data=file", f"data.path={bucket}/data/prices.csv")
    ended = command("run", *PLAIN, *data, *GRID, f"output={bucket}/a/first")
    assert ended.status == 0 and f"Results: {bucket}/a/first " in ended.out

    s3.get(f"{bucket}/a/first/", "fetched", recursive=True)
    tables = {name: content for name, content in stored_files(local.folder).items() if "config" not in name}
    assert tables.items() <= stored_files("fetched").items()
    assert not [name for name in s3.find(f"{bucket}/a") if "/." in name or "checkpoints" in name]

    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "another machine"))
    s3.rm_file(f"{bucket}/a/first/report.html")
    results = robustsim.Results(f"{bucket}/a/first/")
    assert command("report", results.folder).status == 0 and s3.exists(f"{bucket}/a/first/report.html")
    assert results.summary.equals(local.summary) and results.verdicts == local.verdicts
    again = command("run", *PLAIN, *data, *GRID, f"output={bucket}/a/first")
    assert again.status == 2 and f"`robustsim resume {bucket}/a/first`" in again.err


def test_files_folders_globs_and_side_files_are_read_and_fetched_again_only_when_changed(s3, bucket):
    prices = synthetic_prices(assets=4)
    for asset in prices:
        s3.pipe_file(f"{bucket}/daily/{asset}.csv", prices[[asset]].to_csv().encode())
    s3.pipe_file(f"{bucket}/daily/notes.pdf", b"%PDF")
    s3.pipe_file(f"{bucket}/daily/older/E.csv", b"no table")
    expected = prices.pct_change().iloc[1:]

    np.testing.assert_allclose(load(f"{bucket}/daily/").returns, expected)
    history = load(f"{bucket}/daily/[AB].csv", benchmark=f"{bucket}/daily/D.csv")
    np.testing.assert_allclose(np.c_[history.returns, history.benchmark], expected[["A", "B", "D"]])

    (copy,) = find_files(f"{bucket}/daily/A.csv")
    fetched = copy.stat().st_mtime_ns
    assert find_files(f"{bucket}/daily/A.csv")[0].stat().st_mtime_ns == fetched
    s3.pipe_file(f"{bucket}/daily/A.csv", prices[["A"]].iloc[:50].to_csv().encode())
    s3.rm_file(f"{bucket}/daily/B.csv")
    assert load(f"{bucket}/daily/A.csv").rows == 49
    assert [file.name for file in find_files(f"{bucket}/daily")] == ["A.csv", "C.csv", "D.csv"]


def test_a_bad_uri_gets_one_message_without_its_secret(bucket, command, monkeypatch):
    def refusal(override):
        ended = command("run", *PLAIN, "model=equal_weight", *(["data=file"] * override.startswith("data")), override)
        assert ended.status == 2 and "hunter" not in ended.out + ended.err and not Path("s3:").exists()
        return ended.err

    assert "takes no credentials" in refusal("output=s3://me:hunter/2@bucket/out")
    assert "takes no credentials" in refusal(f"data.path={bucket}/a.csv?X-Amz-Signature=hunter2")
    assert "no object store" in refusal("output=ftp://bucket/out")
    assert "no place in a bucket" in refusal("output=s3:///out")
    assert "Check the bucket's name" in refusal("output=s3://no-such-bucket/out")
    assert f"There is no file {bucket}/a.csv" in refusal(f"data.path={bucket}/a.csv")
    assert "not an output folder" in command("resume", f"{bucket}/nothing").err
    monkeypatch.setitem(sys.modules, "s3fs", None)
    assert "pip install 'robustsim[s3]'" in refusal(f"output={bucket}/out")


def test_a_file_uri_is_the_plain_path(tmp_path):
    synthetic_prices().to_csv("my prices.csv")
    assert load((tmp_path / "my prices.csv").as_uri()).rows == 119
    assert OutputFolder.create((tmp_path / "out").as_uri()).path == tmp_path / "out"


@pytest.fixture
def machine(bucket, monkeypatch, tmp_path):
    """`machine(name)` is the folder at one URI, as a machine with a cache of its own sees it. Leases are short."""
    monkeypatch.setattr(lease, "SECONDS_PER_BEAT", 0.2)
    monkeypatch.setattr(lease, "SECONDS_OF_SILENCE", 1.5)

    def folder(name, opener=OutputFolder.open):
        monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / name))
        return opener(f"{bucket}/out")

    return folder


def begin(folder):
    folder.write_manifest(id="one", state="running")


def put(folder, name):
    (folder.path / name).parent.mkdir(exist_ok=True, parents=True)
    (folder.path / name).write_text(name)


@pytest.mark.long
def test_a_second_writer_is_refused_until_the_first_is_silent_and_then_the_first_stops(machine, s3, bucket):
    said = []
    with pytest.raises(StorageError, match="took over"), machine("first", OutputFolder.create).locked() as first:
        begin(first)
        for name in ("first", "second"):
            with pytest.raises(InputError, match="Another process is writing"), machine(name).locked(said.append):
                pass
        with first._mirror._lease._confirming, machine("second").locked(said.append) as second:  # the first is stalled
            second.write_manifest(state="finished")
        put(first, "runs/a/result.json")
        first.write_manifest(state="interrupted")
    assert "counts as gone" in said[-1]
    assert s3.find(f"{bucket}/out") == [f"{bucket[5:]}/out/manifest.json"]
    assert machine("third").manifest["state"] == "finished"


@pytest.mark.long
def test_only_what_a_sweep_wrote_is_ever_removed_from_a_store(machine, s3, bucket):
    def begin_anew():
        with machine("first", OutputFolder.create).locked(print) as folder:
            begin(folder)

    s3.pipe_file(f"{bucket}/out/inputs/mine.csv", b"someone's own")
    with pytest.raises(InputError, match="not empty"):
        begin_anew()
    s3.pipe_file(f"{bucket}/out/.writers/00000001", b'{"host": "lost before its manifest"}')
    s3.pipe_file(f"{bucket}/out/other/summary.csv", b"another sweep's")
    with pytest.raises(InputError, match="not empty"):
        OutputFolder.require_unused(f"{bucket}/out")
    s3.rm_file(f"{bucket}/out/other/summary.csv")
    begin_anew()

    s3.pipe({f"{bucket}/out/{name}": b"added later" for name in (".notes", "notes.txt")})
    with machine("second").locked():
        pass
    assert [name.partition("/out/")[2] for name in s3.find(bucket)] == [".notes", "manifest.json", "notes.txt"]


def test_of_writers_that_start_at_once_one_gets_the_lease(bucket):
    together, outcomes = threading.Barrier(4), []

    def contend(seat):
        claim = lease.Lease(Store(f"{bucket}/out"), seat)
        look = claim._latest
        claim._latest = lambda: (look(), claim._name or together.wait())[0]  # all have found it free
        try:
            claim._take(print)
            outcomes.append("won")
        except InputError:
            outcomes.append("refused")

    for_each(contend, "abcd")
    assert sorted(outcomes) == ["refused", "refused", "refused", "won"]


@pytest.mark.long
def test_an_outage_loses_nothing_and_the_store_never_promises_what_it_lacks(machine, s3, bucket, monkeypatch):
    monkeypatch.setattr(mirror, "SECONDS_TO_DELIVER", 0)
    monkeypatch.setattr(mirror, "SECONDS_PER_ROUND", 0.05)
    said, upload = [], Store.upload

    def stored():
        return {name.partition("/out/")[2] for name in s3.find(f"{bucket}/out") if ".writers" not in name}

    def refusing_tables(store, name, file):
        if name.endswith(".csv"):
            raise StoreError("The store is down.")
        upload(store, name, file)

    with pytest.raises(StorageError, match=r"is kept in .* on this machine sends it"):  # noqa: SIM117
        with machine("first", OutputFolder.create).locked(said.append) as folder:
            put(folder, "checkpoints/a.npz")
            begin(folder)
            monkeypatch.setattr(Store, "upload", refusing_tables)
            put(folder, "runs/a/returns.csv")
            put(folder, "runs/a/result.json")
            (folder.path / "checkpoints/a.npz").unlink()
            folder.write_manifest(state="finished")
            wait_for(lambda: said)
    assert len(said) == 1 and stored() == {"manifest.json", "checkpoints/a.npz"}
    assert machine("second").manifest["state"] == "running"

    monkeypatch.setattr(Store, "upload", upload)
    with machine("first").locked():
        pass
    assert stored() >= {"runs/a/returns.csv", "runs/a/result.json"}


STRATEGY = """
import os, time
from storage_helper import weights

def rule(returns, power):
    while power == 2 and returns.index[-1].year == 2016 and os.environ.get("HOLD"):
        time.sleep(0.1)
    return weights(returns, power)
"""
HELPER = "def weights(returns, power):\n    own = returns.std() ** -power\n    return own / own.sum()\n"


@pytest.mark.long
def test_a_sweep_whose_machine_is_gone_for_good_resumes_elsewhere(machine, s3, bucket, command, monkeypatch, tmp_path):
    (home := tmp_path / "home").mkdir()
    monkeypatch.chdir(home)
    Path("mine.py").write_text(STRATEGY)
    Path("storage_helper.py").write_text(HELPER)
    data = saved(synthetic_prices(rows=300), "prices.csv")
    sweep = (*data, *GRID[:2], "study.rebalance=1", "model=custom", "model.target=mine.py:rule")
    sweep += ("+model.params.power=1,2",)
    expected = stored_files(run(*sweep).folder)

    variables = os.environ | {"HOLD": "1", "XDG_CACHE_HOME": str(home / "cache")}
    arguments = [sys.executable, "-m", "robustsim", "run", *PLAIN, *sweep, f"output={bucket}/out"]
    with subprocess.Popen(arguments, env=variables) as driver:
        try:
            wait_for(lambda: s3.exists(f"{bucket}/out/runs/custom_power=1/result.json"))
        finally:
            driver.kill()
    monkeypatch.chdir(tmp_path)
    shutil.rmtree(home)
    del sys.modules["storage_helper"]

    assert "is unfinished" in str(robustsim.Results(f"{bucket}/out"))
    ended = command("resume", f"{bucket}/out", "--trust")  # this machine has no record of the user's code
    assert ended.status == 0 and "counts as gone" in ended.err
    assert stored_files(machine("third").path) == expected
    assert not [name for name in s3.find(f"{bucket}/out") if "checkpoints" in name or ".writers" in name]
    everything = b"".join(s3.cat(s3.find(f"{bucket}/out")).values()) + (ended.out + ended.err).encode()
    assert not any(os.environ[name].encode() in everything for name in ("AWS_ACCESS_KEY_ID", "AWS_SECRET_ACCESS_KEY"))
