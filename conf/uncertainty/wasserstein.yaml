# For expected_shortfall: any law within a transport distance of the scenarios.
name: wasserstein
radius: 0.001  # the mean move of a scenario, summed over the assets, as a return per row
