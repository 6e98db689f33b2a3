"""Walk-forward selection, against a book that is kept by a plain loop."""

import numpy as np
import pandas as pd
import pytest

import robustsim as rs
from tests.helpers import run, saved, synthetic_returns

RETURNS = synthetic_returns(200, 4)
KEYS = ("selection.every=7", "selection.lookback=25", "study.window=30")
FIXED = ("model=fixed", "model.weights={A:1},{B:1},{A:0.2,C:0.3,D:0.5}")
LEVERED = ("model=fixed", "constraints.min_weight=-9", "constraints.max_weight=9")


def read(results, name):
    return pd.read_csv(results.folder / f"{name}.csv", index_col=0)


def returns_of(results):
    series = {run: read(results, f"runs/{run}/returns")["return"] for run in sorted(results.summary.index)}
    return pd.DataFrame(series).dropna()


def sharpe(returns):
    return returns.mean() / returns.std() * 252**0.5


def plain_book(results, held, cost, lag, rate):
    """All runs drift side by side. Ours copies the weights of its run whenever that trades, or is switched to."""
    frame = RETURNS.set_index(RETURNS.index.strftime("%F"))
    orders = {run: read(results, f"runs/{run}/weights").reindex(frame.index).shift(lag) for run in set(held)}
    books, earned, following = {name: np.zeros(4) for name in (*orders, "ours")}, {}, None
    for close, date in zip(frame.index, frame.index[1:], strict=False):
        traded, paid = [run for run, table in orders.items() if table.loc[close].notna().all()], 0.0
        books |= {run: orders[run].loc[close].to_numpy() for run in traded}
        if date in held and (held[date] != following or following in traded):
            following = held[date]
            paid, books["ours"] = np.sum(cost * np.abs(books[following] - books["ours"])), books[following]
        for name, weights in books.items():
            growth = 1 + weights @ frame.loc[date] + (1 - weights.sum()) * rate
            books[name] = weights * (1 + frame.loc[date].to_numpy()) / growth
        earned[date] = (1 - paid) * growth - 1
    return pd.Series(earned)[held.index]


@pytest.mark.parametrize(
    ("overrides", "cost", "lag", "rate"),
    [
        ("model.tau=0,0.3,3 study.cost=0.002", 0.002, 0, 0),
        ("model.tau=0,3 study.cost=0.002 study.rebalance=5,monthly study.offset=2 study.lag=2", 0.002, 2, 0),
        (
            "model.tau=0,3 study.cost={A:0.001,B:0.002,C:0.003,D:0.004} study.rebalance=never,4 data.risk_free=0.05 "
            "constraints.budget=0.7 data.start=2015-01-01,2015-02-02",
            np.array([0.001, 0.002, 0.003, 0.004]),
            0,
            1.05 ** (1 / 252) - 1,
        ),
    ],
)
def test_the_selection_is_a_book_that_follows_the_best_past_sharpe_ratio(overrides, cost, lag, rate):
    results = run(*saved(RETURNS), *KEYS, "model=mean_variance", *overrides.split())
    selection, runs = read(results, "selection"), returns_of(results)
    assert [selection.index.name, *selection] == ["date", "run", "return"]
    assert list(selection.index) == list(runs.index[25 + lag :])
    choices = [sharpe(runs.iloc[stop - 25 : stop] - rate).idxmax() for stop in range(25, len(runs) - lag, 7)]
    assert list(selection["run"]) == list(np.repeat(choices, 7)[: len(selection)])
    assert (selection["run"] != selection["run"].shift()).sum() > 4
    np.testing.assert_allclose(selection["return"], plain_book(results, selection["run"], cost, lag, rate), atol=1e-13)

    rules, since = read(results, "tuning").loc["(all)"].set_index("rule"), runs.loc[selection.index] - rate
    expected = [sharpe(selection["return"] - rate), sharpe(since.mean(axis=1)), sharpe(since).max()]
    assert rules["sharpe"].tolist() == pytest.approx(expected)
    assert rules["shortfall"]["selection"] == pytest.approx(expected[2] - expected[0])
    assert rules["run"]["selection"] == sharpe(runs.tail(25) - rate).idxmax()
    assert f"gave {expected[0]:.2f}, against" in results.verdicts[0]
    assert f"It now picks {rules['run']['selection']} " in results.verdicts[0]


@pytest.mark.long
def test_a_switch_pays_impact_at_the_wealth_of_the_run_that_it_joins():
    pd.DataFrame(1e7, RETURNS.index, RETURNS.columns).to_csv("volume.csv")
    terms = "study.impact=1", "study.capital=1e6", "data.volume=volume.csv"
    results = run(*saved(RETURNS), *KEYS, "model=fixed", "model.weights={A:1},{B:1}", *terms)
    selection, wealth = read(results, "selection"), (1 + returns_of(results)).cumprod().shift()
    date = selection.index[selection["run"] != selection["run"].shift()][1]
    new, row = selection["run"][date], RETURNS.index.get_loc(date)
    paid = RETURNS[["A", "B"]].iloc[row - 30 : row].std().sum() * np.sqrt(wealth[new][date] / 10)
    assert selection["return"][date] == pytest.approx((1 + returns_of(results)[new][date]) * (1 - paid) - 1)


def test_altering_or_dropping_the_future_changes_no_earlier_row_even_among_equal_runs():
    early = RETURNS.assign(A=RETURNS["A"] + 0.002, B=RETURNS["A"] + 0.002)
    futures = [early.copy(), early.copy(), early.iloc[:140]]
    futures[0].iloc[140:, 0] += 0.01
    futures[1].iloc[140:, 1] += 0.01
    keys = (*FIXED, "study.window=30", "study.cost=0.001", "selection.every=5")
    first, *others = (read(run(*saved(frame), *keys), "selection").iloc[:90] for frame in futures)
    assert first.index[-1] == f"{RETURNS.index[139]:%F}" and "weights=A-1" in str(set(first["run"]))
    for other in others:
        pd.testing.assert_frame_equal(other, first, check_exact=True)


def test_a_run_that_is_later_ruined_can_be_chosen_and_takes_the_selection_with_it():
    frame = RETURNS + np.array([0.02, 0, 0, 0])
    frame.iloc[150, 0] = -0.3
    results = run(*saved(frame), *KEYS, *LEVERED, "model.weights={A:5,B:-4},{C:1}", "study.cost=0.001")
    selection, after = read(results, "selection"), f"{frame.index[151]:%F}"
    assert selection["return"][f"{frame.index[150]:%F}"] == -1 and not selection["return"][after:].any()
    assert set(selection["run"][after:]) == {results.summary["ruined"].idxmax()}
    assert "lost all capital. It now picks fixed_weights=C-1.0 " in results.verdicts[0]
    runs = returns_of(results).loc[selection.index]
    blend = pd.concat([runs[:after][:-1].mean(axis=1), runs["fixed_weights=C-1.0"][after:]])
    assert read(results, "tuning").set_index("rule")["sharpe"]["blend"] == pytest.approx(sharpe(blend))


@pytest.mark.long
def test_a_run_that_was_ruined_before_the_common_dates_is_never_held():
    frame = RETURNS - 0.01
    frame.iloc[40, 0] = -0.5
    keys = "model.weights={A:5,B:-4},{C:1}", "study.window=30,60", "data.risk_free=-0.02"
    results = run(*saved(frame), *LEVERED, *keys)
    assert results.summary["ruined"].sum() == 1
    assert results.summary["ruined"].idxmax() not in set(read(results, "selection")["run"])


def test_todays_weights_carry_the_dates_that_they_are_for():
    results = run(
        *saved(RETURNS), *KEYS, "model=mean_variance", "model.tau=0,0.01", "study.rebalance=50", "study.lag=2"
    )
    choice = read(results, "choice")
    dates = [f"{RETURNS.index[row]:%F}" for row in (179, 181, 199)]
    assert choice[["decided", "traded", "as_of"]].drop_duplicates().to_numpy().tolist() == [dates]
    weights = read(results, f"runs/{choice['run'].iloc[0]}/weights").loc[dates[0]]
    grown = weights * (1 + RETURNS.iloc[182:]).prod()
    assert choice["weight"].tolist() == weights.tolist()
    np.testing.assert_allclose(choice["drifted"], grown / grown.sum(), atol=1e-13)


@pytest.mark.long
def test_each_strategy_is_tuned_as_if_it_had_been_swept_alone_and_then_compared():
    keys = (*saved(RETURNS), *KEYS, "model.tau=0.3,3", "study.cost=0.001")
    both = run(*keys, "uncertainty=none,ellipsoid", "uncertainty.radius=0.1,0.3")
    rules = read(both, "tuning").set_index("rule", append=True)
    alone = read(run(*keys, "uncertainty=none"), "selection")["return"]
    assert rules["sharpe"]["mean_variance", "selection"] == pytest.approx(sharpe(alone))
    assert rules["runs"].groupby("strategy").max().to_dict() == {
        "(all)": 6,
        "mean_variance": 2,
        "mean_variance_ellipsoid": 4,
    }
    pairs = read(both, "tuned_pairs")
    assert pairs["rule"].tolist() == ["selection", "blend"]
    for name, pair in pairs.iterrows():
        gap = rules["sharpe"][name, pair["rule"]] - rules["sharpe"][pair["rival"], pair["rule"]]
        assert pair["sharpe_gap_low"] < gap < pair["sharpe_gap_high"]
        assert pair["sharpe_gap"] == pytest.approx(gap)


def test_a_set_on_one_component_of_a_mixture_has_the_plain_mixture_for_its_twin():
    model, sets = rs.MixtureCVaR(), {"uncertainty": rs.Ellipsoid(radius=0.2)}
    robust = [rs.Strategy(rs.MixtureCVaR(uncertain=component), **sets) for component in ("common", "rare")]
    results = rs.compare(RETURNS, {"plain": model, "robust": robust}, study=rs.Backtest(window=170, rebalance="never"))
    assert read(results, "twins")["twin"].tolist() == ["plain", "plain"]


def test_unlike_runs_are_chosen_among_apart_and_a_choice_of_costs_is_called_out():
    results = run(*saved(RETURNS), *KEYS, "uncertainty=none,box", "study.cost=0,0.01", "data.risk_free=0,0.05")
    selection = read(results, "selection")
    rates = results.summary["data.risk_free"][selection["run"]].to_numpy()
    assert [f"data.risk_free={rate:g}" for rate in rates] == [group.split()[-1] for group in selection["group"]]
    assert len(selection) == 2 * 145 and all("it also chose study.cost" in each for each in results.verdicts)
    assert "twin" not in str(results.verdicts) and read(results, "twins")["group"].nunique() == 2


@pytest.mark.long
def test_contracts_that_expire_cost_nothing_more_at_a_switch():
    keys = "data=synthetic_climate", "data.years=5", "study.window=36", "study.cost=0.01"
    results = run(*keys, "model=equal_weight,weather", "selection.every=1", "selection.lookback=2")
    selection, runs = read(results, "selection"), returns_of(results)
    assert selection["run"].nunique() == 2
    assert selection["return"].tolist() == [runs[run][date] for date, run in selection["run"].items()]


@pytest.mark.long
@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_rows_with_no_dates_and_too_few_rows():
    RETURNS.to_csv("undated.csv", index=False)
    keys = "data=file", "data.path=undated.csv", "data.periods_per_year=252", *FIXED, "study.cost=0.002"
    dated = read(run(*saved(RETURNS), *KEYS, *FIXED, "study.cost=0.002"), "selection")
    assert read(run(*keys, *KEYS), "selection")["return"].tolist() == dated["return"].tolist()
    short = run(*keys, "study.window=150")
    assert (short.folder / "selection.csv").read_text() == "date,run,return\n"
    assert "the first choice needs 63 rows" in short.verdicts[0]
    assert "leaves 1 row to judge it on" in run(*keys, "study.window=136").verdicts[0]


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ("selection.every=0", "selection.every: 0 is refused"),
        ("selection.lookback=1", "selection.lookback: 1 is refused"),
        ("selection.every=1,2", "takes one value"),
        ("selection.evry=2", "Did you mean 'selection.every'"),
        ("selection.lookback=100", "the longest backtest has 100 rows"),
        ("selection.every=2 study=optimize", "would have no effect"),
    ],
)
def test_keys_that_cannot_work_are_refused(overrides, message):
    with pytest.raises(rs.InputError, match=message):
        run(*saved(RETURNS), "model=equal_weight", *overrides.split())


@pytest.mark.long
def test_the_default_job_ends_in_a_few_sentences():
    (verdict,) = run("data.start=1995").verdicts
    assert "It now picks" in verdict and "nominal twins" in verdict
    assert verdict.count(". ") < 6 and len(verdict) < 900
