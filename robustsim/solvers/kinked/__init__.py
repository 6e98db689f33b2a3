"""A certified active-set kernel for convex problems with kinks at zero and at a held point, under linear limits.

Read `problem` for what it solves, `solve` for the way in, `descent` for the method and `certificate` for the proof.
"""
