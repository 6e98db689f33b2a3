"""The built-in laws of scenarios."""

from robustsim.registry import register_all
from robustsim.simulate.generators import (
    BlockBootstrap,
    Historical,
    IidBootstrap,
    Normal,
    NormalCopula,
    NormalMixture,
    StudentT,
    TCopula,
    Var,
    WorstOf,
)

register_all(
    Historical, IidBootstrap, BlockBootstrap, Normal, StudentT, NormalMixture, NormalCopula, TCopula, Var, WorstOf
)
