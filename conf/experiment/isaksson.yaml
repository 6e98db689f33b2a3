# @package _global_
# Isaksson (2016): its tables from its printed parameters, and its copula model on real data.
grid:
  - study=optimize
  - model=expected_shortfall
  - model.alpha=0.01
  - scenarios.count=15000
  - scenarios.match_covariance=false
  - data.linear_log_returns=true
strategies:
  markowitz:  # table 1.2
    - data=published
    - data.table=isaksson_empirical
    - study.alpha=0.01
    - model=mean_variance
    - model.tau=0.375235  # 2 / c, for the thesis's risk aversion c = 5.33
  exact:  # table C.1, and the limit of table 2.1
    - data=published
    - data.table=isaksson_empirical,isaksson_box,isaksson_ellipsoidal
    - model=normal_cvar
    - model.min_return=2.0242e-4
  exact_student:  # tables C.3 and C.4
    - data=published
    - data.table=isaksson_box,isaksson_ellipsoidal
    - model=student_cvar
    - model.dof=2.1,3.58,10,20
    - model.match_covariance=false
    - model.min_return=2.0242e-4
  normal:  # tables 2.1, 3.1, 4.1 and 4.2, with standard errors
    - data=published
    - data.table=isaksson_empirical,isaksson_box,isaksson_ellipsoidal
    - study=bootstrap
    - scenarios=normal
    - model.min_return=2.0242e-4
  student:  # tables 3.2 and 3.3
    - data=published
    - data.table=isaksson_box,isaksson_ellipsoidal
    - study=bootstrap
    - scenarios=student_t
    - scenarios.dof=2.1,3.58,10,20
    - model.min_return=2.0242e-4
  targets:  # figures 4.2 and 4.3: from 2.5% to 7% a year
    - data=published
    - data.table=isaksson_box
    - scenarios=normal,student_t
    - scenarios.dof=2.1,3.58,10
    - model.min_return=1e-4,1.2e-4,1.4e-4,1.6e-4,1.8e-4,2e-4,2.2e-4,2.4e-4,2.6e-4,2.8e-4
  convergence:  # appendix B
    - data=published
    - data.table=isaksson_empirical
    - study=bootstrap
    - study.resample=draws
    - study.replicates=100
    - scenarios=normal,student_t
    - scenarios.dof=2.1
    - scenarios.count=1000,3000,15000
    - model.min_return=2.0242e-4
  copula:  # the method of tables 3.4, 3.5, 4.3 and 4.4, and of appendix D
    - study=bootstrap
    - study.resample=scenarios  # as in the thesis: simulation error only
    - scenarios=normal_copula
    - estimator=sample,worst_case_box,worst_case_ellipsoid
