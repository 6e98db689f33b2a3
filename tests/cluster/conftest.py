import pytest

from tests.cluster.faults import Sweep


@pytest.fixture
def sweep(tmp_path):
    sweep = Sweep(tmp_path)
    yield sweep
    sweep.release()
