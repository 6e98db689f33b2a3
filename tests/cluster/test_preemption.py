import os
import signal
import sys

import pytest

from robustsim.errors import StrategyError
from robustsim.usercode import users_code
from tests.cluster.faults import ended, start
from tests.helpers import stored_files


def test_a_strategy_that_exits_has_failed():
    with pytest.raises(StrategyError, match="SystemExit"), users_code("the strategy"):
        sys.exit(1)


@pytest.mark.long
def test_a_worker_that_is_told_to_end_within_a_strategy_does_not_fail_its_run(sweep):
    driver = start("run", *sweep.keys, "cluster.workers=1", "tracking=none", "output=out")
    ((_, actor),) = sweep.wait_until_held()
    os.kill(actor, signal.SIGTERM)  # as Slurm and Kubernetes do before they take a node back
    sweep.wait_until_held(actors=2)
    sweep.release()
    status, output = ended(driver)
    assert status == 0 and stored_files("out") == sweep.serial, output
