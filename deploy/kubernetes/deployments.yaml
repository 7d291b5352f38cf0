# A Deployment for each service. The first spells out what they share.
apiVersion: v1
kind: List
items:
  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: moderato-intake }
    spec:
      replicas: 2
      selector: { matchLabels: { moderato/service: intake } }
      template:
        metadata:
          labels: { moderato/service: intake }
          annotations: &scraped { prometheus.io/scrape: 'true', prometheus.io/port: '8080' }
        spec: &pod
          automountServiceAccountToken: false
          # They would set variables such as KAFKA_PORT, and MODERATO_PORT, for the namespace's services.
          enableServiceLinks: false
          terminationGracePeriodSeconds: 75
          securityContext: { runAsNonRoot: true, seccompProfile: { type: RuntimeDefault } }
          containers:
            - &container
              name: moderato
              # Build deploy/Dockerfile, push it to your registry, and name it here.
              image: registry.example/moderato:0.1.0
              args: [run, intake]
              envFrom: [{ configMapRef: { name: moderato } }, { secretRef: { name: moderato } }]
              ports: [{ name: http, containerPort: 8080 }]
              resources:
                requests: { cpu: 250m, memory: 256Mi }
                limits: { cpu: '2', memory: 1Gi }
              securityContext:
                allowPrivilegeEscalation: false
                readOnlyRootFilesystem: true
                capabilities: { drop: [ALL] }
              # A rollout waits until the new pod has joined its groups. From then on it gets requests while
              # it has its database: with Kafka away, intake still stores comments.
              startupProbe:
                {
                  httpGet: { path: /readyz, port: http },
                  periodSeconds: 3,
                  timeoutSeconds: 3,
                  failureThreshold: 200,
                }
              readinessProbe: { httpGet: { path: '/readyz?only=database', port: http }, timeoutSeconds: 3 }
              livenessProbe:
                &alive { httpGet: { path: /healthz, port: http }, timeoutSeconds: 5, failureThreshold: 6 }
              # Time for the pod to leave its Service, before it stops listening.
              lifecycle: { preStop: { exec: { command: [sleep, '5'] } } }

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: moderato-scoring }
    spec:
      # No replicas: scoring-scaler.yaml sets them.
      selector: { matchLabels: { moderato/service: scoring } }
      template:
        metadata: { labels: { moderato/service: scoring }, annotations: *scraped }
        spec: { <<: *pod, containers: [{ <<: *container, args: [run, scoring] }] }

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: moderato-decision }
    spec:
      replicas: 2
      selector: { matchLabels: { moderato/service: decision } }
      template:
        metadata: { labels: { moderato/service: decision }, annotations: *scraped }
        spec: { <<: *pod, containers: [{ <<: *container, args: [run, decision] }] }

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: moderato-ban }
    spec:
      replicas: 1
      selector: { matchLabels: { moderato/service: ban } }
      template:
        metadata: { labels: { moderato/service: ban }, annotations: *scraped }
        spec: { <<: *pod, containers: [{ <<: *container, args: [run, ban] }] }

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: moderato-notification }
    spec:
      replicas: 1
      selector: { matchLabels: { moderato/service: notification } }
      template:
        metadata: { labels: { moderato/service: notification }, annotations: *scraped }
        spec: { <<: *pod, containers: [{ <<: *container, args: [run, notification] }] }

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: moderato-audit }
    spec:
      replicas: 1
      selector: { matchLabels: { moderato/service: audit } }
      template:
        metadata: { labels: { moderato/service: audit }, annotations: *scraped }
        spec: { <<: *pod, containers: [{ <<: *container, args: [run, audit] }] }

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: moderato-sites }
    spec:
      replicas: 1
      selector: { matchLabels: { moderato/service: sites } }
      template:
        metadata: { labels: { moderato/service: sites }, annotations: *scraped }
        spec: { <<: *pod, containers: [{ <<: *container, args: [run, sites] }] }

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: moderato-gateway }
    spec:
      replicas: 2
      selector: { matchLabels: { moderato/service: gateway } }
      template:
        metadata: { labels: { moderato/service: gateway } }
        spec:
          <<: *pod
          containers:
            - <<: *container
              args: [run, gateway]
              envFrom: [{ configMapRef: { name: moderato-gateway } }]
              # Its /readyz speaks for all services, and one that is down must not close the door to the rest.
              startupProbe: *alive
              readinessProbe: *alive
