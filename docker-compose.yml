# A cluster on one host. docs/deploying.md shows how to make its three secrets, and how to start it.
name: moderato

x-service: &service
  build: { context: ., dockerfile: deploy/Dockerfile }
  restart: unless-stopped
  stop_grace_period: 70s
  read_only: true
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  environment: &environment
    DATABASE_URL: postgres://moderato:${POSTGRES_PASSWORD:?}@postgres:5432/moderato
    KAFKA_BROKERS: kafka:9092
    KAFKA_TOPIC_PREFIX: ${KAFKA_TOPIC_PREFIX:-moderato}
    KAFKA_PARTITIONS: ${KAFKA_PARTITIONS:-6}
    REDIS_URL: redis://redis:6379
    MODERATO_SECRET_KEY: ${MODERATO_SECRET_KEY:?}
    MODERATO_PUBLIC_URL: ${MODERATO_PUBLIC_URL:-http://127.0.0.1:8080}
    MODERATO_PLUGINS: ${MODERATO_PLUGINS:-}
    MODERATO_ALLOW_PRIVATE_NETWORKS: ${MODERATO_ALLOW_PRIVATE_NETWORKS:-false}
    # Only the gateway can reach a service, from somewhere in this network.
    MODERATO_TRUSTED_PROXIES: 172.29.0.0/24
  depends_on: &backbone
    postgres: { condition: service_healthy }
    kafka: { condition: service_healthy }
    redis: { condition: service_started }

services:
  gateway:
    <<: *service
    command: run gateway
    ports: ['127.0.0.1:8080:8080']
    environment:
      MODERATO_SITES_URL: http://sites:8080
      MODERATO_INTAKE_URL: http://intake:8080
      MODERATO_SCORING_URL: http://scoring:8080
      MODERATO_DECISION_URL: http://decision:8080
      MODERATO_BAN_URL: http://ban:8080
      MODERATO_NOTIFICATION_URL: http://notification:8080
      MODERATO_AUDIT_URL: http://audit:8080
      MODERATO_TRUSTED_PROXIES: ${MODERATO_TRUSTED_PROXIES:-}
    # So it stops first, and the requests under way still get their verdicts.
    depends_on: [sites, intake, scoring, decision, ban, notification, audit]
  sites:
    <<: *service
    command: run sites
    environment: { <<: *environment, MODERATO_ADMIN_TOKEN: '${MODERATO_ADMIN_TOKEN:?}' }
  intake: { <<: *service, command: run intake }
  scoring: { <<: *service, command: run scoring }
  decision: { <<: *service, command: run decision }
  ban: { <<: *service, command: run ban }
  audit: { <<: *service, command: run audit }
  notification:
    <<: *service
    command: run notification
    environment:
      <<: *environment
      SMTP_URL: ${SMTP_URL:-smtp://mail:1025}
      MODERATO_MAIL_FROM: ${MODERATO_MAIL_FROM:-}
    depends_on: { <<: *backbone, mail: { condition: service_started } }

  postgres:
    image: postgres:17
    restart: unless-stopped
    command: postgres -c max_connections=200
    shm_size: 256mb
    environment: { POSTGRES_USER: moderato, POSTGRES_PASSWORD: '${POSTGRES_PASSWORD:?}' }
    volumes: ['postgres:/var/lib/postgresql/data']
    healthcheck: { test: pg_isready -h 127.0.0.1 -U moderato, interval: 2s, retries: 30 }
  kafka:
    image: apache/kafka:4.1.0
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    volumes: ['kafka:/var/lib/kafka/data']
    healthcheck: { test: nc -z localhost 9092, interval: 2s, retries: 60 }
  redis:
    image: redis:7-alpine
    restart: unless-stopped
    command: [redis-server, --save, '']
  # Catches all mail until SMTP_URL names a real server.
  mail:
    image: axllent/mailpit:v1.27
    restart: unless-stopped
    ports: ['127.0.0.1:8025:8025']

networks:
  default:
    ipam: { config: [{ subnet: 172.29.0.0/24 }] }

volumes: { postgres: {}, kafka: {} }
