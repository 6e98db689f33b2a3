"""Settings of the whole sweep that are written in terms of its runs' settings."""

import pytest

from robustsim.config.expansion import configure
from robustsim.errors import InputError


@pytest.mark.parametrize(
    ("overrides", "output"),
    [
        ("seed=7 output=o/${seed}", "o/7"),
        ("output=o/${seed}", "o/0"),
        ("model=equal_weight study.window=24 output=${model.name}-${study.window}", "equal_weight-24"),
        ("uncertainty=box uncertainty.radius=1 model.tau=1,2 output=s3://b/${uncertainty.radius}", "s3://b/1"),
    ],
)
def test_the_output_is_named_by_the_values_that_run(overrides, output):
    assert configure(overrides.split()).output == output


def test_so_is_the_experiment():
    assert configure(["seed=7", "tracking.experiment=seed-${seed}"]).tracking.experiment == "seed-7"


def test_a_swept_key_cannot_name_the_output():
    with pytest.raises(InputError, match="2 values of seed"):
        configure(["seed=1,2", "output=o/${seed}"])
