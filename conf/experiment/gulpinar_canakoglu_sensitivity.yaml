# @package _global_
# Gülpınar and Çanakoğlu (2016), figures 2 to 8: the noise's distribution and moments against each set.
grid:
  - data=synthetic_climate
  - data.contracts=[hdd]
  - data.min_price=200  # in season only: a cheap contract acts as cash, and every radius from 0.28 would hold just that
  - study=stress
  - study.noise=generalized_hyperbolic
  - study.noises=[normal,student_t,hyperbolic,extreme_value,two_point]
  - study.means=[0.05,0.1,0.2,0.4,0.6,0.8,1]
  - study.crossed=true  # figure 5
  - model=weather
strategies:
  symmetric:  # figures 5 to 8
    - uncertainty=ellipsoid
    - uncertainty.radius=0,0.14,0.45,1.29,2.76
  asymmetric:  # figure 4
    - uncertainty=asymmetric
    - uncertainty.radius=0.45,1.29
    - uncertainty.forward=null,2
  cvar:  # figure 3
    - model=weather_cvar
    - model.tau=0,2,8,32
    - scenarios=temperatures
    - scenarios.noise=generalized_hyperbolic
  cvar_frontier:  # figure 2
    - model=weather_cvar
    - model.tau=0,0.25,0.5,0.75,1,1.25,1.5,2,2.5,3,3.5,4,5,6,7,8,10,12,16,32
    - scenarios=temperatures
    - scenarios.noise=generalized_hyperbolic
    - study.noises=[]
    - study.crossed=false
    - study.means=[0.05,0.1]
    - study.deviations=[0.5,1.5]
    - study.skews=[]
    - study.kurtoses=[]
