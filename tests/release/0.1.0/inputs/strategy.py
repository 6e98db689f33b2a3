def inverse_risk(returns, power=1):
    scores = returns.std() ** -power
    return scores / scores.sum()
