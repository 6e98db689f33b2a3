# Each asset contributes its share of the risk.
name: risk_parity
risk: variance  # or cvar, of the past rows
budgets: null   # equal, or a share for each asset: {A: 2, B: 1, C: 1}
alpha: 0.05     # tail probability of cvar
# Example: model.budgets={A:2,B:1,C:1}
# Example: model.risk=cvar
