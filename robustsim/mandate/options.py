"""The built-in mandates."""

from robustsim.mandate.keys import LongOnly, LongShort
from robustsim.registry import register_all

register_all(LongOnly, LongShort)
