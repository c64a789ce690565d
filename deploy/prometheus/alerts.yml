# Replicas read lag, dead letters and stuck sagas from the same tables, so those take the max.
groups:
  - name: seamline
    rules:
      - alert: SeamlineDown
        expr: absent(up{job="seamline"} == 1)
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: No process of the store can be scraped.

      # A target that has not been up for a day is taken to be switched off.
      - alert: SeamlineProcessDown
        expr: up{job="seamline"} == 0 and max_over_time(up{job="seamline"}[1d]) == 1
        for: 2m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.instance }} has stopped answering.'

      # By kind, or a module's busy listeners would hide its failing resolvers.
      - alert: SeamlineErrors
        expr: |
          sum by (module, kind) (rate(seamline_operations_total{kind!="sql", outcome="error"}[5m]))
            / sum by (module, kind) (rate(seamline_operations_total{kind!="sql"}[5m]))
            > 0.02
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: '{{ $value | humanizePercentage }} of the {{ $labels.kind }}s of {{ $labels.module }} fail.'

      # Only where a client waits. Listeners and contracts also wait for payment providers and mail.
      - alert: SeamlineSlow
        expr: |
          histogram_quantile(0.95, sum by (module, le) (
            rate(seamline_operation_duration_seconds_bucket{kind="resolver"}[5m])
          )) > 0.5
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: 'The p95 of the queries and mutations of {{ $labels.module }} is over 0.5 s.'

      - alert: SeamlineOutboxLag
        expr: max by (module) (seamline_outbox_lag_seconds) > 60
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: 'Events of {{ $labels.module }} wait over a minute to be delivered.'

      - alert: SeamlineInboxLag
        expr: max by (module) (seamline_inbox_lag_seconds) > 60
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: 'Messages for {{ $labels.module }} wait over a minute to be handled.'

      - alert: SeamlineKafkaLag
        expr: max by (module, topic) (seamline_kafka_lag_messages) > 1000
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.module }} is {{ $value }} records behind on {{ $labels.topic }}.'

      - alert: SeamlineDeadLetters
        expr: max by (module) (seamline_dead_letters) > 0
        labels: { severity: warning }
        annotations:
          summary: 'Dead letters in {{ $labels.module }}: {{ $value }}.'

      - alert: SeamlineStuckSagas
        expr: max by (module) (seamline_stuck_sagas) > 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: 'Orders whose saga is overdue: {{ $value }}.'

      - alert: SeamlineStalledPayments
        expr: max by (module) (seamline_stalled_payments) > 0
        labels: { severity: warning }
        annotations:
          summary: 'Payments that met a lasting error at the provider: {{ $value }}.'

      # A gauge that cannot be read is absent, which would silence its alert.
      - alert: SeamlineUnreadGauges
        expr: seamline_unread_gauges > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.instance }} cannot read some gauges. Its database or Kafka may be down.'
