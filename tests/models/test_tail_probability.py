"""Every model's `alpha` is a tail probability."""

import pytest

import robustsim as rs
from tests.conformance.examples import built_in


@pytest.mark.parametrize("name", [name for name, model in built_in("model").items() if "alpha" in model.model_fields])
def test_a_confidence_level_is_rejected_and_a_percentage_accepted(name):
    model_class = built_in("model")[name]
    with pytest.raises(rs.InputError, match=r"model\.alpha.*write 0\.05"):
        model_class(alpha=0.95)
    assert model_class(alpha="2.5%").alpha == 0.025
