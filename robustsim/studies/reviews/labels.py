"""Metrics and swept keys in words, with their units."""

from typing import NamedTuple

_PERIOD = "{period}"
_YEAR = "a year"
_PERIODS = {1: "a year", 4: "a quarter", 12: "a month", 52: "a week", 252: "a day", 365: "a day"}


class Label(NamedTuple):
    words: str
    unit: str = ""
    meaning: str = ""

    def __str__(self) -> str:
        return f"{self.words}, {self.unit}" if self.unit else self.words

    @property
    def capitalised(self) -> str:
        return self.words[:1].upper() + self.words[1:]


_METRICS = {
    "sharpe": Label("Sharpe ratio", "yearly", "Mean return above the riskless rate, over its standard deviation."),
    "sharpe_difference": Label("Sharpe ratio less the benchmark's", "yearly"),
    "benchmark_sharpe": Label("benchmark's Sharpe ratio", "yearly"),
    "shortfall": Label("short of hindsight", "Sharpe ratio"),
    "switching_cost": Label("cost of switching", _YEAR),
    "sharpe_gap": Label("Sharpe ratio", "difference"),
    "return_gap": Label("return", "difference a year"),
    "volatility_change": Label("volatility", "relative change"),
    "cvar_change": Label("CVaR", "relative change"),
    "turnover_gap": Label("turnover", "difference a year"),
    "lowest_sharpe": Label("lowest Sharpe ratio", "yearly"),
    "median_sharpe": Label("median Sharpe ratio", "yearly"),
    "highest_sharpe": Label("highest Sharpe ratio", "yearly"),
    "gross_sharpe": Label("Sharpe ratio before costs", "yearly"),
    "sortino": Label("Sortino ratio", "yearly"),
    "calmar": Label("Calmar ratio"),
    "information_ratio": Label("information ratio", "yearly", "Mean return above the benchmark, over tracking error."),
    "deflated_sharpe": Label(
        "deflated Sharpe ratio",
        "probability",
        "Above 0.95 is evidence of earning more than the riskless rate, allowing for the number of runs.",
    ),
    "confidence_set_pvalue": Label("confidence set", "p-value", "At 0.05 or more, it cannot be told from the best."),
    "annual_return": Label("return", _YEAR, "The compound rate of growth, net of any costs."),
    "mean_annual_return": Label(
        "arithmetic mean return", _YEAR, "The mean return per row times the rows in a year, net of any costs."
    ),
    "gross_annual_return": Label("return before costs", _YEAR),
    "annual_volatility": Label("volatility", _YEAR),
    "tracking_error": Label("tracking error", _YEAR, "The volatility of the return less the benchmark's."),
    "max_drawdown": Label("deepest drawdown", "from a peak"),
    "mean_return": Label("mean return", _PERIOD),
    "volatility": Label("volatility", _PERIOD),
    "mean_to_volatility": Label("mean over volatility", _PERIOD),
    "mean_to_volatility_at_max_rate": Label("mean over volatility at a risk-free rate of 5%", _PERIOD),
    "var": Label("VaR", _PERIOD, "The loss at which the tail begins."),
    "cvar": Label("CVaR", _PERIOD, "The mean loss in the tail."),
    "sample_cvar": Label("CVaR of the sample", _PERIOD),
    "turnover": Label("turnover", "per rebalance", "Half the sum of the changes in weight."),
    "annual_turnover": Label("turnover", _YEAR, "Half the sum of the changes in weight."),
    "annual_cost": Label("costs", _YEAR),
    "spread_cost": Label("spread", _YEAR),
    "impact_cost": Label("impact", _YEAR),
    "short_cost": Label("short fee", _YEAR),
    "loan_cost": Label("loan spread", _YEAR),
    "break_even_cost": Label("break-even cost", "per unit traded"),
    "gross_exposure": Label("gross exposure", "of wealth"),
    "net_exposure": Label("net exposure", "of wealth"),
    "cash": Label("cash", "of wealth"),
    "risk_free_rate": Label("riskless rate", _YEAR),
    "periods": Label("length", "rows"),
    "beats_benchmark": Label("ends richer than the benchmark", "of paths"),
    "samples_ahead": Label("ahead of the benchmark", "of samples", "The samples overlap, so this share is no test."),
    "cost_of_robustness": Label(
        "cost of robustness",
        "return per row",
        "What the portfolio with the highest estimated mean then earned, less this one.",
    ),
    "largest_weight_se": Label("largest standard error of a weight"),
    "actual_mean": Label("actual mean return", "per row"),
    "actual_volatility": Label("actual volatility", "per row"),
    "actual_mean_to_volatility": Label("actual mean over volatility", "per row"),
    "actual_mean_to_volatility_at_max_rate": Label("actual mean over volatility at a risk-free rate of 5%", "per row"),
    "optimism": Label("optimism", "per row", "The mean on the sample that chose the weights, less the actual mean."),
    "protection_level": Label("protection level", "return per row"),
    "guarantee": Label("guarantee", "probability"),
    "bertsimas_sim_bound": Label("Bertsimas-Sim bound", "probability"),
    "violations": Label("violations", "rows"),
    "stressed_mean": Label("mean return in the base case", _PERIOD),
    "stressed_volatility": Label("volatility in the base case", _PERIOD),
    "stressed_cvar": Label("CVaR in the base case", _PERIOD),
    "lowest_mean": Label("lowest mean return", _PERIOD, "The minimum over the base case and every shift."),
    "highest_volatility": Label("highest volatility", _PERIOD, "The maximum over the base case and every shift."),
    "highest_cvar": Label("highest CVaR", _PERIOD, "The maximum over the base case and every shift."),
    "spread_fall": Label("fall in spread", "of the nominal"),
    "mean_rise": Label("rise in mean disutility", "of the nominal"),
    "worst_fall": Label("fall in worst disutility", "of the nominal"),
    "bayes_stein_mean": Label("Bayes-Stein mean"),
    "jarque_bera": Label("Jarque-Bera"),
    "p_value": Label("p-value"),
    "nominal_mean": Label("nominal mean disutility"),
}
_KEYS = {
    "model.tau": "reward for mean return",
    "model.alpha": "tail probability",
    "model.min_return": "floor on the mean return per row",
    "model.dof": "degrees of freedom",
    "model.aversion": "weight of the worst case",
    "model.branching": "branches at each stage",
    "model.uncertain": "component with the set",
    "model.risk": "measure of risk",
    "uncertainty.radius": "size of the uncertainty set",
    "uncertainty.confidence": "nominal level of the uncertainty set",
    "uncertainty.breaks": "breaks allowed",
    "estimator.half_life": "half-life in rows",
    "scenarios.count": "number of scenarios",
    "scenarios.dof": "degrees of freedom",
    "scenarios.horizon": "rows in a scenario",
    "constraints.max_weight": "cap on a weight",
    "constraints.min_weight": "floor on a weight",
    "constraints.max_leverage": "cap on the sum of absolute weights",
    "constraints.max_turnover": "cap on turnover per rebalance",
    "constraints.max_volatility": "cap on yearly volatility",
    "constraints.max_tracking_error": "cap on yearly tracking error",
    "constraints.max_assets": "most assets held",
    "constraints.cost_aversion": "multiple of the costs that the model sees",
    "study.window": "rows per estimate",
    "study.rebalance": "rows or time between decisions",
    "study.lag": "rows from a decision to its trade",
    "study.cost": "cost per unit traded",
    "study.capital": "starting capital",
    "study.alpha": "tail probability",
}


def of_metric(name: str, period: str = "") -> Label:
    """`period` is what a figure per row covers, such as "a month". An unknown name stands for itself."""
    if name not in _METRICS and name.endswith("_se"):
        measured = of_metric(name.removesuffix("_se"), period)
        return Label(f"standard error of {measured.words}", measured.unit)
    label = _METRICS.get(name, Label(name.replace("_", " ")))
    return label._replace(unit=period) if label.unit == _PERIOD else label


def of_key(key: str) -> str:
    return f"{_KEYS[key]} ({key})" if key in _KEYS else key


def period(periods_per_year: float) -> str:
    return _PERIODS.get(round(periods_per_year), "per row")
