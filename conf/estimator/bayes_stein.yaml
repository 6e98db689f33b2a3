# Means shrunk toward that of the minimum-variance portfolio (Jorion 1986).
name: bayes_stein
