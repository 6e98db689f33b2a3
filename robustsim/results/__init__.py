"""Storage: the output folder, checkpoints and MLflow."""
