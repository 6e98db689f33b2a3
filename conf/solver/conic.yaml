# cvxpy with Clarabel for every solve.
name: conic
