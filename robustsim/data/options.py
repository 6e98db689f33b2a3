"""The built-in sources of data."""

from robustsim.data.sources import File, Industries, MomentsFile, Published, TreeFile
from robustsim.data.var_source import GivenVar
from robustsim.registry import register_all

register_all(Industries, File, MomentsFile, Published, TreeFile, GivenVar)
