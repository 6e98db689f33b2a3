"""what scrambled Sobol draws save in the variance of the optimal shortfall"""

from benchmarks.harness import timed_sweep
from benchmarks.shortfall import MODEL


def main() -> None:
    keys = "study=bootstrap", "study.resample=draws", "study.replicates=200", "scenarios.count=16384", "scenarios.dof=5"
    laws = "scenarios=normal,student_t,mixture,normal_copula", "scenarios.sampling=random,sobol"
    summary = timed_sweep(*MODEL, *keys, *laws, repeats=1)[1].summary
    errors = summary.pivot(index="scenarios", columns="scenarios.sampling", values="cvar_se")
    saved = (errors["random"] / errors["sobol"]) ** 2
    print("variance of the optimal shortfall, random over Sobol, 12 industries:", saved.round(1).to_dict())
