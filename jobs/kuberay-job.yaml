# One sweep on an autoscaling KubeRay cluster that is deleted afterwards. For KubeRay 1.7.
# Set the image, the bucket and the sweep, then:
#   kubectl create secret generic robustsim-s3 --from-env-file=s3.env    # AWS_ACCESS_KEY_ID=... and the like
#   kubectl apply -f jobs/kuberay-job.yaml
#   robustsim fetch s3://YOUR_BUCKET/arabaci                             # from anywhere, once it has ended
# A finished RayJob is not run again by `apply`. To go on with one: kubectl replace --force -f jobs/kuberay-job.yaml
apiVersion: ray.io/v1
kind: RayJob
metadata:
  name: robustsim
spec:
  # With an MLflow server, put tracking.uri=http://mlflow:5000 in the place of tracking=none.
  entrypoint: robustsim run --resume experiment=arabaci cluster=remote output=s3://YOUR_BUCKET/arabaci tracking=none
  backoffLimit: 2  # a lost head gets a new cluster, on which the sweep goes on
  shutdownAfterJobFinishes: true
  rayClusterSpec:
    rayVersion: "2.61.0"
    # The operator makes the token and gives it to every pod. Without this, its own status checks are refused.
    authOptions: {mode: token}
    enableInTreeAutoscaling: true
    autoscalerOptions:
      idleTimeoutSeconds: 120
    headGroupSpec:
      rayStartParams: {num-cpus: "0"}  # the driver's own; no actor runs here
      template:
        spec:
          securityContext: &user {runAsNonRoot: true, runAsUser: 1000}
          containers:
            - name: head
              image: &image YOUR_REGISTRY/robustsim:0.3.0  # built from jobs/Dockerfile
              envFrom: &s3
                - secretRef: {name: robustsim-s3, optional: true}  # not needed if the pods have a role
              resources:
                limits: {cpu: "4", memory: 8Gi}
    workerGroupSpecs:
      - groupName: workers
        replicas: 0
        minReplicas: 0
        maxReplicas: 60
        rayStartParams: {}
        template:
          spec:
            securityContext: *user
            containers:
              - name: worker
                image: *image
                envFrom: *s3
                resources:
                  limits: {cpu: "16", memory: 32Gi}
