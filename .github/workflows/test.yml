name: Test

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          # Affected tests are found by comparing with the base branch.
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v5
        with: { node-version: 24, cache: npm }
      - run: npm ci --no-audit --no-fund

      - run: npm run check:format
      - run: npm run check:lint
      - run: npm run check:types
      - run: npm run check:generated
      - run: npm run check:boundaries
      - run: npm run check:surface

      - name: Run the tests that the change can reach
        if: github.event_name == 'pull_request'
        run: npm run test:affected -- --since "origin/$GITHUB_BASE_REF"
      - name: Run every test
        if: github.event_name == 'push'
        run: npm test

  slow:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with: { persist-credentials: false }
      - uses: actions/setup-node@v5
        with: { node-version: 24, cache: npm }
      - run: npm ci --no-audit --no-fund
      - run: npm run test:slow

  upgrade:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
        with:
          # Each release is run from its own commit.
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v5
        with: { node-version: 24, cache: npm }
      - run: npm ci --no-audit --no-fund
      - run: npm run test:upgrade

  image:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
        with: { persist-credentials: false }
      - run: node deploy/compose-settings.js
      - run: docker compose up --build --wait
      - run: curl --fail-with-body --json '{"query":"{ products { totalCount } }"}' http://127.0.0.1:4000/graphql
      - if: failure()
        run: docker compose logs
