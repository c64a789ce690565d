# The monolith, as a web process and a worker: kamal deploy -c deploy/kamal/store.yml
service: seamline
image: <%= ENV.fetch("SEAMLINE_IMAGE") %>
minimum_version: 2.0.0

registry:
  server: <%= ENV.fetch("KAMAL_REGISTRY_SERVER") %>
  username: [KAMAL_REGISTRY_USERNAME]
  password: [KAMAL_REGISTRY_PASSWORD]

builder:
  arch: amd64

servers:
  web:
    hosts: ['<%= ENV.fetch("SEAMLINE_SERVER") %>']
    cmd: seamline start --role web
    options:
      network-alias: seamline
      stop-timeout: 40
  worker:
    hosts: ['<%= ENV.fetch("SEAMLINE_SERVER") %>']
    cmd: seamline start --role worker
    options:
      network-alias: worker

proxy:
  host: <%= ENV.fetch("SEAMLINE_DOMAIN") %>
  ssl: true
  app_port: 4000
  healthcheck:
    path: /health/ready
  # Longer than SEAMLINE_MAX_REQUEST_MS, so that a client gets the store's own answer.
  response_timeout: 35
  buffering:
    # Subscriptions over server-sent events never end.
    responses: false

# A first start applies migrations. A stop drains for 5 s, and can take 30 s more.
deploy_timeout: 120
drain_timeout: 40

secrets_path: deploy/kamal/secrets
env:
  clear:
    SEAMLINE_ADMIN_EMAIL: <%= ENV.fetch("SEAMLINE_ADMIN_EMAIL") %>
    SEAMLINE_MAIL_FROM: <%= ENV.fetch("SEAMLINE_MAIL_FROM") %>
    # Docker's first pool of networks, from which kamal-proxy connects.
    SEAMLINE_TRUSTED_PROXIES: 172.16.0.0/12
  secret:
    - DATABASE_URL
    - SEAMLINE_SECRET
    - SEAMLINE_METRICS_TOKEN
    - SEAMLINE_ADMIN_PASSWORD
    - STRIPE_SECRET_KEY
    - STRIPE_WEBHOOK_SECRET
    - SMTP_URL
