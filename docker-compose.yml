# A store on one machine. `node deploy/compose-settings.js [PROFILE…]` writes the .env that it needs.
name: seamline

x-seamline: &seamline
  image: seamline:local
  pull_policy: never
  env_file: .env
  restart: unless-stopped
  stop_grace_period: 40s
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]

x-settings: &settings
  DATABASE_URL: postgres://seamline:${POSTGRES_PASSWORD:?}@${POSTGRES_VIA:-postgres}:5432/seamline
  DATABASE_DIRECT_URL: postgres://seamline:${POSTGRES_PASSWORD:?}@postgres:5432/seamline

services:
  seamline:
    <<: *seamline
    build: .
    environment:
      <<: *settings
      SEAMLINE_INTERNAL_URL: http://seamline:4000
    ports: ['127.0.0.1:4000:4000']
    depends_on:
      postgres: { condition: service_healthy }
      pgbouncer: { condition: service_started, required: false }

  postgres:
    image: postgres:18
    restart: unless-stopped
    # Logical replication moves a module's data while the store runs.
    command: [postgres, -c, wal_level=logical, -c, max_connections=200, -c, jit=off]
    environment:
      POSTGRES_USER: seamline
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run node deploy/compose-settings.js}
    shm_size: 256m
    volumes: [postgres:/var/lib/postgresql]
    ports: ['127.0.0.1:5432:5432']
    healthcheck:
      # Over TCP, since the image first runs a server on its socket alone, and then restarts it.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=seamline]
      interval: 2s
      retries: 30

  orders:
    <<: *seamline
    profiles: [orders]
    command: [seamline, start, --module, orders]
    environment:
      <<: *settings
      SEAMLINE_INTERNAL_URL: http://orders:4000
      SEAMLINE_DATABASE_CONNECTIONS: '19'
    depends_on:
      seamline: { condition: service_healthy }

  extract-orders:
    <<: *seamline
    profiles: [orders]
    command: [seamline, extract, orders, --url, 'http://orders:4000']
    environment: *settings
    restart: 'no'
    healthcheck: { disable: true }
    depends_on:
      orders: { condition: service_healthy }

  pgbouncer:
    profiles: [pgbouncer]
    image: edoburu/pgbouncer:v1.24.1-p1
    restart: unless-stopped
    environment:
      DB_HOST: postgres
      DB_USER: seamline
      DB_PASSWORD: ${POSTGRES_PASSWORD:?}
      AUTH_TYPE: scram-sha-256
      POOL_MODE: transaction
      DEFAULT_POOL_SIZE: '10'
      MAX_CLIENT_CONN: '500'
    depends_on:
      postgres: { condition: service_healthy }

  redis:
    profiles: [redis]
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, '', --maxmemory, 256mb, --maxmemory-policy, volatile-lru]

  kafka:
    profiles: [kafka]
    image: apache/kafka:4.1.0
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: '1'
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://127.0.0.1:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@127.0.0.1:9093
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: 'false'
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: '1'
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: '0'
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    volumes: [kafka:/var/lib/kafka/data]

  temporal:
    profiles: [temporal]
    image: temporalio/temporal:1.5.1
    restart: unless-stopped
    command: [server, start-dev, --ip, 0.0.0.0, --db-filename, /home/temporal/temporal.db]
    volumes: [temporal:/home/temporal]
    ports: ['127.0.0.1:8233:8233']

  jaeger:
    profiles: [jaeger]
    image: jaegertracing/jaeger:2.19.0
    restart: unless-stopped
    ports: ['127.0.0.1:16686:16686']

  prometheus:
    profiles: [prometheus, grafana]
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    volumes:
      - ./deploy/prometheus/prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ./deploy/prometheus/alerts.yml:/etc/prometheus/alerts.yml:ro
      - ./deploy/prometheus/targets.yml:/etc/prometheus/targets.yml:ro
      - prometheus:/prometheus
    secrets:
      - { source: metrics-token, target: /etc/prometheus/metrics-token }
    ports: ['127.0.0.1:9090:9090']

  grafana:
    profiles: [grafana]
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?}
    volumes:
      - ./deploy/grafana/provisioning:/etc/grafana/provisioning:ro
      - ./deploy/grafana/dashboards:/etc/grafana/dashboards:ro
      - grafana:/var/lib/grafana
    ports: ['127.0.0.1:3000:3000']
    depends_on: [prometheus]

secrets:
  metrics-token: { environment: SEAMLINE_METRICS_TOKEN }

volumes:
  postgres:
  kafka:
  temporal:
  prometheus:
  grafana:
