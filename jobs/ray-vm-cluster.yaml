# An on-demand head and up to 30 spot workers on AWS. Set the region, the image and the instance types, then:
#   ray up jobs/ray-vm-cluster.yaml            # needs boto3; gives the nodes the token in ~/.ray/auth_token
#   ray dashboard jobs/ray-vm-cluster.yaml     # forwards the Jobs API to http://127.0.0.1:8265
#   robustsim submit --address http://127.0.0.1:8265 output=s3://YOUR_BUCKET/first
#   robustsim fetch s3://YOUR_BUCKET/first
#   ray down jobs/ray-vm-cluster.yaml
# The role that Ray makes for the head can use S3. output=/results/first works too, but `ray down` deletes that disk:
# run `robustsim fetch JOB` first.
cluster_name: robustsim
max_workers: 30
upscaling_speed: 4.0
idle_timeout_minutes: 3

provider:
  type: aws
  region: eu-west-1
  cache_stopped_nodes: false
auth:
  ssh_user: ubuntu
docker:
  image: YOUR_REGISTRY/robustsim:0.3.0  # built from jobs/Dockerfile; for a private one, log in below
  container_name: robustsim
  run_options: ["--ulimit nofile=65536:65536"]
  head_run_options: ["--volume /home/ubuntu/results:/results"]
initialization_commands:
  - mkdir -p /home/ubuntu/results  # or Docker would make it for root

head_node_type: head
available_node_types:
  head:
    resources: {CPU: 0}  # the driver's own; no actor runs here
    node_config:
      InstanceType: m7a.xlarge
      BlockDeviceMappings:
        - DeviceName: /dev/sda1
          Ebs: {VolumeSize: 200}
  spot:
    min_workers: 0
    max_workers: 30
    resources: {}
    node_config:
      InstanceType: c7a.8xlarge  # one type throughout keeps results bit-identical
      InstanceMarketOptions: {MarketType: spot}

# The image has everything. Left out, these would be Ray's defaults, which install more.
setup_commands: []
head_setup_commands: []
# `ray stop` acts within the container, so that `ray up` can be run again.
head_start_ray_commands:
  - ray stop
  - ulimit -n 65536; ray start --head --port=6379 --disable-usage-stats --autoscaling-config=~/ray_bootstrap_config.yaml
worker_start_ray_commands:
  - ray stop
  - ulimit -n 65536; ray start --address=$RAY_HEAD_IP:6379 --disable-usage-stats
