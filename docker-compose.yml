# Run infra/write-env.sh first. docs/deploy.md has the rest.

x-service: &service
  image: mailstead:local
  pull_policy: never
  init: true
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  restart: unless-stopped
  # Longer than MAILSTEAD_SHUTDOWN_TIMEOUT, so that work in flight is finished.
  stop_grace_period: 30s
  env_file: .env
  environment:
    MAILSTEAD_HTTP_PORT: '8025'
    MAILSTEAD_SMTP_PORT: '2525'
    MAILSTEAD_TRUSTED_PROXIES: ${MAILSTEAD_NETWORK:-172.29.25.0/24}
    DATABASE_URL: postgres://mailstead:${POSTGRES_PASSWORD:?run infra/write-env.sh}@postgres:5432/mailstead
    REDIS_URL: redis://:${REDIS_PASSWORD:?run infra/write-env.sh}@redis:6379
    S3_URL: http://mailstead:${S3_PASSWORD:?run infra/write-env.sh}@s3:7070/mailstead?region=us-east-1
  depends_on:
    migrate: { condition: service_completed_successfully }
    redis: { condition: service_healthy }
  logging: &logging
    driver: local

x-check-times: &check-times
  interval: 5s
  timeout: 5s
  retries: 12

services:
  migrate:
    <<: *service
    build: { context: ., dockerfile: infra/Dockerfile }
    command: [migrate]
    restart: 'no'
    healthcheck: { disable: true }
    depends_on:
      postgres: { condition: service_healthy }
      s3: { condition: service_healthy }

  # For one command at a time, such as: docker compose run --rm cli doctor
  cli:
    <<: *service
    profiles: [tools]
    restart: 'no'
    healthcheck: { disable: true }
    # A backup passes through its output, and must not be copied into a log.
    logging: { driver: none }

  api:
    <<: *service
    command: [run, api]

  realtime:
    <<: *service
    command: [run, realtime]

  sender:
    <<: *service
    command: [run, sender]

  webhooks:
    <<: *service
    command: [run, webhooks]

  ingest:
    <<: *service
    command: [run, ingest]
    # IPv4 only: Docker would proxy IPv6, and hide the address that SPF and the limits need.
    ports: ['0.0.0.0:25:2525']

  caddy:
    image: caddy:2.11.4-alpine
    restart: unless-stopped
    environment:
      MAILSTEAD_PUBLIC_URL: ${MAILSTEAD_PUBLIC_URL:?run infra/write-env.sh}
      CADDY_OPTIONS: ${CADDY_OPTIONS:-}
    ports: ['0.0.0.0:443:443']
    volumes:
      - ./infra/Caddyfile:/etc/caddy/Caddyfile:ro
      - caddy:/data
    depends_on:
      api: { condition: service_healthy }
      realtime: { condition: service_healthy }
    healthcheck:
      <<: *check-times
      test: [CMD, nc, -z, 127.0.0.1, '443']
    logging: *logging

  postgres:
    image: postgres:17.11-alpine
    restart: unless-stopped
    # Each process takes up to MAILSTEAD_DATABASE_POOL connections.
    command: [postgres, -c, max_connections=300]
    shm_size: 256mb
    environment:
      POSTGRES_USER: mailstead
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes: ['postgres:/var/lib/postgresql/data']
    healthcheck:
      <<: *check-times
      # Over TCP, since the server that sets up a new volume answers on the socket too.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, mailstead]
    logging: *logging

  redis:
    image: redis:7.4.10-alpine
    restart: unless-stopped
    # Nothing is saved: workers refill the queues from PostgreSQL.
    command:
      [redis-server, --requirepass, '${REDIS_PASSWORD}', --maxmemory-policy, noeviction, --save, '']
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD}
    healthcheck:
      <<: *check-times
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
    logging: *logging

  s3:
    image: versity/versitygw:v1.8.0@sha256:30292fc2eeacc67a36993b01f7a7a5e3361a19cced0e80c1d71cfa2a4b0a2499
    restart: unless-stopped
    command: [--quiet, --health, /health, posix, /data]
    environment:
      ROOT_ACCESS_KEY: mailstead
      ROOT_SECRET_KEY: ${S3_PASSWORD}
    volumes: ['s3:/data']
    healthcheck:
      <<: *check-times
      test: [CMD, wget, -qO-, 'http://127.0.0.1:7070/health']
    logging: *logging

networks:
  default:
    ipam:
      config:
        - subnet: ${MAILSTEAD_NETWORK:-172.29.25.0/24}

volumes:
  caddy:
  postgres:
  s3:
