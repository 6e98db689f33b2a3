#!/usr/bin/env bash
# An MLflow server that keeps its runs and their artifacts in one folder.
#   jobs/mlflow-server.sh /lasting/folder                       loopback only
#   HOST=0.0.0.0 NAMES=mlflow:5000 jobs/mlflow-server.sh ...    for a cluster, which knows it by those names
#   STORE=postgresql://... ARTIFACTS=s3://bucket/mlflow jobs/mlflow-server.sh ...
# It has no login of its own: keep it on a private network, or behind a proxy that has one.
set -euo pipefail
folder=$(mkdir -p "${1:?give the folder for the runs}" && cd "$1" && pwd)
port=${PORT:-5000}
export MLFLOW_DISABLE_TELEMETRY=true MLFLOW_MODEL_CATALOG_URI="" MLFLOW_SERVER_ENABLE_JOB_EXECUTION=false
if [ -n "${NAMES:-}" ]; then
    # A list of hosts shuts out all others, this machine too. The UI's requests also need their origin allowed.
    export MLFLOW_SERVER_ALLOWED_HOSTS="$NAMES,localhost:$port,127.0.0.1:$port"
    export MLFLOW_SERVER_CORS_ALLOWED_ORIGINS="http://${NAMES//,/,http://},https://${NAMES//,/,https://}"
fi
exec mlflow server --host "${HOST:-127.0.0.1}" --port "$port" --workers "${WORKERS:-1}" \
    --backend-store-uri "${STORE:-sqlite:///$folder/mlflow.db}" --artifacts-destination "${ARTIFACTS:-$folder/mlartifacts}"
