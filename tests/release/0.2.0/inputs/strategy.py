def compute_inverse_risk(returns, power=1):
    scores = returns.std() ** -power
    return scores / scores.sum()


def compute_worst_return(returns):
    return returns.min()
