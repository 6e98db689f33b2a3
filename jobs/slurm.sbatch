#!/usr/bin/env bash
# Starts Ray on the job's nodes and runs one sweep. After a requeue or a time limit, it goes on where it was.
#   sbatch jobs/slurm.sbatch /lasting/folder experiment=arabaci
# Every node needs robustsim on PATH, under Python 3.14. The results are in the folder, which may also be a URI.
#SBATCH --job-name=robustsim
#SBATCH --nodes=4
#SBATCH --ntasks-per-node=1
#SBATCH --cpus-per-task=32
#SBATCH --time=04:00:00
#SBATCH --requeue
#SBATCH --open-mode=append
#SBATCH --signal=B:USR1@300
set -euo pipefail

output=${1:?give the output folder, then the sweep}
shift
ulimit -n "$(ulimit -Hn)"
export RAY_USAGE_STATS_ENABLED=0 RAY_USAGE_STATS_REPORT_URL=http://127.0.0.1:9/
RAY_AUTH_TOKEN=$(python -c 'import secrets; print(secrets.token_hex(32))')
export RAY_AUTH_TOKEN

address_of() { getent ahostsv4 "$1" | awk 'NR == 1 {print $1}'; }
head=$SLURMD_NODENAME  # where this script runs, since the driver must be on one of Ray's nodes
port=$((20000 + SLURM_JOB_ID % 10000))
address="$(address_of "$head"):$port"

steps=()
trap 'kill "${steps[@]}" 2>/dev/null || true; wait' EXIT
start_ray() {
    # Slurm 22.05 to 23.02 does not pass the job's --cpus-per-task on to srun.
    srun --nodes=1 --ntasks=1 --nodelist="$1" --cpus-per-task="$SLURM_CPUS_PER_TASK" \
        ray start --block --node-ip-address="$(address_of "$1")" --num-cpus="$SLURM_CPUS_PER_TASK" "${@:2}" &
    steps+=($!)
}

start_ray "$head" --head --port="$port" --include-dashboard=false
until ray health-check --address="$address" >/dev/null 2>&1; do
    if ! kill -0 "${steps[0]}" 2>/dev/null || ((SECONDS > 300)); then
        echo "Ray's head did not start on $head." >&2
        exit 1
    fi
    sleep 2
done
for node in $(scontrol show hostnames "$SLURM_JOB_NODELIST"); do
    [ "$node" = "$head" ] || start_ray "$node" --address="$address"
done

robustsim run --resume "$@" output="$output" cluster=remote cluster.address="$address" &
driver=$!
# --requeue covers pre-emption and lost nodes, but not the time limit. USR1 comes five minutes before that.
trap 'kill "$driver"; wait "$driver" || scontrol requeue "$SLURM_JOB_ID"; exit' USR1
wait "$driver"
