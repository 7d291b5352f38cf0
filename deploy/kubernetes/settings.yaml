# Edit these. The secrets are made apart: see docs/deploying.md.
apiVersion: v1
kind: ConfigMap
metadata: { name: moderato }
data:
  # scoring-scaler.yaml repeats these three.
  KAFKA_BROKERS: kafka.kafka.svc.cluster.local:9092
  KAFKA_TOPIC_PREFIX: moderato
  KAFKA_PARTITIONS: '12'
  MODERATO_PUBLIC_URL: https://comments.example
  MODERATO_MAIL_FROM: Moderato <moderato@comments.example>
  # The pods' network. The network policy lets only the gateway's requests in.
  MODERATO_TRUSTED_PROXIES: 10.0.0.0/8
---
apiVersion: v1
kind: ConfigMap
metadata: { name: moderato-gateway }
data:
  # The addresses of your ingress controller.
  MODERATO_TRUSTED_PROXIES: 10.0.0.0/8
  MODERATO_SITES_URL: http://moderato-sites:8080
  MODERATO_INTAKE_URL: http://moderato-intake:8080
  MODERATO_SCORING_URL: http://moderato-scoring:8080
  MODERATO_DECISION_URL: http://moderato-decision:8080
  MODERATO_BAN_URL: http://moderato-ban:8080
  MODERATO_NOTIFICATION_URL: http://moderato-notification:8080
  MODERATO_AUDIT_URL: http://moderato-audit:8080
