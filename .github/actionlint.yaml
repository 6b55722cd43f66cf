self-hosted-runner:
  labels: [enzo-recordings]
