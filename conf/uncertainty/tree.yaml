# For model=tree: an ellipsoid round each node's returns, and a ball round its probabilities.
name: tree
radius: 0.01     # of the returns; or one per stage: [0.01,0.02]
theta: 0.01      # of the probabilities; or one per stage
shape: identity  # identity, diagonal or covariance
matrix: null     # {A:[1,0],B:[0.5,1]}: a shape of your own, a row per asset
riskless: []     # assets whose returns are certain
# Example: model=tree model.branching=[3,2] model.target=1.05
