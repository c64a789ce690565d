# One extracted module, released on its own: kamal deploy -c deploy/kamal/orders.yml
# It holds no credentials of the database's owner, so its migrations are applied beforehand.
service: seamline-orders
image: <%= ENV.fetch("SEAMLINE_IMAGE") %>-orders
minimum_version: 2.0.0

registry:
  server: <%= ENV.fetch("KAMAL_REGISTRY_SERVER") %>
  username: [KAMAL_REGISTRY_USERNAME]
  password: [KAMAL_REGISTRY_PASSWORD]

builder:
  arch: amd64

primary_role: orders
servers:
  orders:
    hosts: ['<%= ENV.fetch("SEAMLINE_SERVER") %>']
    cmd: seamline start --module orders
    # It is not public. The monolith reaches it on Kamal's network, at http://orders:4000.
    proxy: false
    options:
      network-alias: orders

deploy_timeout: 120
drain_timeout: 40

secrets_path: deploy/kamal/secrets
env:
  clear:
    SEAMLINE_DATABASE_CONNECTIONS: 19
  secret:
    - SEAMLINE_METRICS_TOKEN
    # What `seamline topology settings orders` prints.
    - ORDERS_DATABASE_URL
    - ORDERS_SECRET
    - PLATFORM_DATABASE_URL
    - PLATFORM_SECRET
