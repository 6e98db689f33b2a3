"""The two ways to an MLflow store: its client, and its SQLite tables."""
