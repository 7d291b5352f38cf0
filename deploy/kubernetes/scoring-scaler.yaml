# Needs KEDA. For a Kafka with TLS or SASL, give the trigger an `authenticationRef`.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata: { name: moderato-scoring }
spec:
  scaleTargetRef: { name: moderato-scoring }
  # Never none: the workers also answer requests, and work off the slow lane.
  minReplicaCount: 2
  # A worker beyond KAFKA_PARTITIONS would get no partition.
  maxReplicaCount: 12
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        # Each change of members pauses the whole group for a moment.
        scaleDown: { stabilizationWindowSeconds: 600 }
  triggers:
    - type: kafka
      metadata:
        # With its namespace, because KEDA connects from another.
        bootstrapServers: kafka.kafka.svc.cluster.local:9092
        consumerGroup: moderato.scoring
        topic: moderato.comment.submitted
        # For each worker. Offsets are committed twice a second, so a busy one always shows some lag.
        lagThreshold: '1000'
        offsetResetPolicy: earliest
