# Lowered means, and the covariance of a crisis (Isaksson 2016).
name: worst_case_box
epsilon: 0.2   # each mean falls by this share of its size
start: "2007"  # the crisis
end: "2009"
