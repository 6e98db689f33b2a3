# From the repository's root: docker build -f jobs/Dockerfile -t robustsim:0.3.0 .
ARG BASE=python:3.14.8-slim-bookworm
FROM $BASE

# Ray's VM autoscaler sets workers up with ssh and rsync from the head's container. KubeRay's probes need wget.
RUN apt-get update && apt-get install -y --no-install-recommends openssh-client rsync wget \
    && rm -rf /var/lib/apt/lists/*
COPY pyproject.toml README.md LICENSE jobs/constraints.txt /src/
COPY conf /src/conf
COPY robustsim /src/robustsim
# The extra also brings boto3, which Ray's autoscaler needs on AWS.
RUN pip install --no-cache-dir --constraint /src/constraints.txt "/src[s3]" && rm -r /src

ENV RAY_USAGE_STATS_ENABLED=0 MLFLOW_DISABLE_TELEMETRY=true MLFLOW_MODEL_CATALOG_URI=""
# Compile the common kernels into the image. Numba does so again on another kind of processor.
RUN robustsim run cluster=serial tracking=none model=mean_variance,expected_shortfall output=/tmp/warm && rm -r /tmp/warm

# Ray's launcher copies files in as the machine's first user, 1000, and reads HOME from the image.
RUN useradd --uid 1000 --create-home robustsim && install -d -o robustsim /results
ENV HOME=/home/robustsim
USER 1000
WORKDIR /home/robustsim
