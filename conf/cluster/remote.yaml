# Attach to a running Ray cluster. From outside it, `robustsim submit` is easier.
name: remote
address: auto    # host:6379 or auto on one of its nodes; ray://host:10001 from elsewhere
workers: 1000    # the most actors to use, and to ask the autoscaler for
timeout: 3600.0  # seconds without a solve or a decision, after which a chunk counts as hung
memory: null     # gigabytes that each actor asks for; null is what the sweep's sizes suggest
