# Log every run to MLflow.
name: mlflow
uri: null  # null is MLFLOW_TRACKING_URI, or else sqlite:///mlflow.db here
experiment: robustsim
