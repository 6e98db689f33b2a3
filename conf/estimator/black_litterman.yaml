# Equilibrium means above data.risk_free, moved by your views.
name: black_litterman
views: []           # [{weights:{A:1,B:-1},value:0.002,confidence:0.5},...]; value is per row, with the rate in it
market: null        # {A:120,B:80}: capitalisations; null is equal weights, or with given moments, their means as the prior
risk_aversion: 2.5
tau: 0.05           # doubt in the equilibrium, as a share of the covariance
