"""Where a sweep can run and be tracked."""

from robustsim.config.services import LocalCluster, MlflowTracking, NoTracking, RemoteCluster, SerialCluster
from robustsim.registry import register_all

register_all(LocalCluster, RemoteCluster, SerialCluster, MlflowTracking, NoTracking)
