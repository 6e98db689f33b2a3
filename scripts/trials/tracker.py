"""MLflow on PostgreSQL, with its artifacts on an S3 server."""

import subprocess
import sys
from pathlib import Path

from scripts.trials.network import ROOT

NEEDS = ("pg_config", "psycopg2", "moto")


def trial(scratch: Path) -> str:
    scratch.chmod(0o711)  # PostgreSQL runs as another user
    command = [sys.executable, "-m", "pytest", "-q", "--full", "tests/results/test_tracking_postgres.py"]
    ended = subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, text=True)
    assert ended.returncode == 0 and "skipped" not in ended.stdout, ended.stdout
    return ended.stdout.splitlines()[-1]
