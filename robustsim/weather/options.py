"""What the weather wing adds to each group."""

from robustsim.registry import register_all
from robustsim.weather.evidence import TemperatureNoise
from robustsim.weather.models import Asymmetric, Weather, WeatherCVaR
from robustsim.weather.sources import SyntheticClimate, Temperatures

register_all(Temperatures, SyntheticClimate, Weather, WeatherCVaR, Asymmetric, TemperatureNoise)
