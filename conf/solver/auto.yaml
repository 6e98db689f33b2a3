# A certified fast path where one applies, and cvxpy with Clarabel for the rest.
name: auto
