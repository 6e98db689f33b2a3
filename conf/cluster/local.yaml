# Ray actors on this machine, on loopback only.
name: local
workers: null    # null is one per core
timeout: 3600.0  # seconds without a solve or a decision, after which a chunk counts as hung
memory: null     # gigabytes that each actor asks for; null is what the sweep's sizes suggest
