"""jobs/slurm.sbatch on two Slurm nodes, with a requeue and then the warning of a time limit."""

import os
from pathlib import Path

from scripts.trials.network import LAPTOP, ROOT, Host, background, listens, shell, until
from scripts.trials.workload import Workload, advance, allow

NEEDS = ("nsenter", "slurmctld", "slurmd", "sbatch")
_CONFIG = """
ClusterName=trial
SlurmctldHost=host1
SlurmUser=root
AuthType=auth/none
CredType=cred/none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
ReturnToService=2
MessageTimeout=60
StateSaveLocation={scratch}/disk/tmp
SlurmdSpoolDir={scratch}/disk/tmp/spool
SlurmctldPidFile={scratch}/disk/tmp/slurmctld.pid
SlurmdPidFile={scratch}/disk/tmp/slurmd.pid
NodeName=host[2-3] CPUs=1
PartitionName=all Nodes=ALL Default=YES
"""


def trial(scratch: Path) -> str:
    (scratch / "slurm.conf").write_text(_CONFIG.format(scratch=scratch))
    os.environ["SLURM_CONF"] = str(scratch / "slurm.conf")
    background(scratch / "logs/slurmctld.log", "slurmctld", "-D")
    until(lambda: listens(LAPTOP, 6817), "the controller")
    hosts = [Host(scratch, number, "shared") for number in (2, 3)]
    for host in hosts:
        allow(host, 0)
        host.start("slurmd", "-D")
    shared, as_seen = scratch / "volumes/shared", scratch / "disk/lasting"
    sweep = Workload(shared, runs=4)
    until(lambda: shell("sinfo --noheader --format='%t %D'").split() == ["idle", "2"], "the nodes")
    options = f"--parsable --nodes=2 --cpus-per-task=1 --chdir={as_seen} --output={as_seen}/job.log"
    keys = " ".join(f"'{key}'" for key in (*sweep.keys, "tracking=none"))
    job = shell(f"sbatch {options} {ROOT}/jobs/slurm.sbatch {as_seen}/out {keys}").strip()

    def restart(number: int) -> None:
        waiting = {f"Restarts={number}", "JobState=PENDING"}
        until(lambda: waiting <= set(shell(f"scontrol show job {job}").split()), "the requeue")
        shell(f"scontrol update JobId={job} StartTime=now")  # Slurm would let it wait two minutes

    advance(50, *hosts)
    shell(f"scontrol requeue {job}")
    restart(1)
    advance(50, *hosts)
    shell(f"scancel --batch --signal=USR1 {job}")  # what --signal sends before the time limit
    restart(2)
    for host in hosts:
        allow(host, None)
    until(lambda: not shell("squeue --noheader").strip(), "the job to end")
    assert "JobState=COMPLETED" in shell(f"scontrol show job {job}")
    assert (shared / "job.log").read_text().count("done before") == 2
    sweep.require_same(shared / "out")
    return f"The serial run's bits after two requeues, on {shell('sinfo --version').strip()}."
