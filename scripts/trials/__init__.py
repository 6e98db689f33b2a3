"""Sweeps on real clusters, built on one Linux machine from namespaces with no route out."""
