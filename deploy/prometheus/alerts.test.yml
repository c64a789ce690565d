# promtool test rules deploy/prometheus/alerts.test.yml
rule_files: [alerts.yml]

tests:
  - name: a process that stops is reported, and one that never ran is not
    interval: 1m
    input_series:
      - { series: 'up{job="seamline", instance="a"}', values: 1x4 0x20 }
      - { series: 'up{job="seamline", instance="b"}', values: 1x14 0x10 }
      - { series: 'up{job="seamline", instance="unused"}', values: 0x25 }
    alert_rule_test:
      - { eval_time: 6m, alertname: SeamlineProcessDown }
      - eval_time: 10m
        alertname: SeamlineProcessDown
        exp_alerts:
          - exp_labels: { severity: warning, job: seamline, instance: a }
            exp_annotations: { summary: a has stopped answering. }
      - { eval_time: 10m, alertname: SeamlineDown }
      - eval_time: 20m
        alertname: SeamlineDown
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations: { summary: No process of the store can be scraped. }

  - name: errors count, and refusals and retried statements do not
    interval: 1m
    input_series:
      - series: seamline_operations_total{module="orders", kind="resolver", outcome="ok"}
        values: 0+90x20
      - series: seamline_operations_total{module="orders", kind="resolver", outcome="error"}
        values: 0+10x20
      - series: seamline_operations_total{module="orders", kind="listener", outcome="ok"}
        values: 0+9000x20
      - series: seamline_operations_total{module="catalog", kind="resolver", outcome="refused"}
        values: 0+99x20
      - series: seamline_operations_total{module="catalog", kind="resolver", outcome="error"}
        values: 0+1x20
      - series: seamline_operations_total{module="catalog", kind="sql", outcome="error"}
        values: 0+50x20
    alert_rule_test:
      - { eval_time: 4m, alertname: SeamlineErrors }
      - eval_time: 10m
        alertname: SeamlineErrors
        exp_alerts:
          - exp_labels: { severity: critical, module: orders, kind: resolver }
            exp_annotations: { summary: 10% of the resolvers of orders fail. }

  - name: one slow answer in ten is reported, and one in a hundred is not
    interval: 1m
    input_series:
      - series: seamline_operation_duration_seconds_bucket{module="orders", kind="resolver", le="0.5"}
        values: 0+90x20
      - series: seamline_operation_duration_seconds_bucket{module="orders", kind="resolver", le="1"}
        values: 0+100x20
      - series: seamline_operation_duration_seconds_bucket{module="orders", kind="resolver", le="+Inf"}
        values: 0+100x20
      - series: seamline_operation_duration_seconds_bucket{module="catalog", kind="resolver", le="0.5"}
        values: 0+99x20
      - series: seamline_operation_duration_seconds_bucket{module="catalog", kind="resolver", le="+Inf"}
        values: 0+100x20
    alert_rule_test:
      - { eval_time: 9m, alertname: SeamlineSlow }
      - eval_time: 15m
        alertname: SeamlineSlow
        exp_alerts:
          - exp_labels: { severity: warning, module: orders }
            exp_annotations:
              summary: The p95 of the queries and mutations of orders is over 0.5 s.

  - name: lag that lasts is reported, and a short burst is not
    interval: 1m
    input_series:
      - { series: 'seamline_outbox_lag_seconds{module="orders"}', values: 0+60x10 }
      - { series: 'seamline_outbox_lag_seconds{module="catalog"}', values: 0x7 90x2 }
      - { series: 'seamline_inbox_lag_seconds{module="payments"}', values: 0+60x10 }
      - { series: 'seamline_inbox_lag_seconds{module="catalog"}', values: 0x7 90x2 }
      - { series: 'seamline_kafka_lag_messages{module="orders", topic="a"}', values: 2000x10 }
      - { series: 'seamline_kafka_lag_messages{module="orders", topic="b"}', values: 0x7 5000x2 }
    alert_rule_test:
      - eval_time: 10m
        alertname: SeamlineOutboxLag
        exp_alerts:
          - exp_labels: { severity: warning, module: orders }
            exp_annotations: { summary: Events of orders wait over a minute to be delivered. }
      - eval_time: 10m
        alertname: SeamlineInboxLag
        exp_alerts:
          - exp_labels: { severity: warning, module: payments }
            exp_annotations: { summary: Messages for payments wait over a minute to be handled. }
      - eval_time: 10m
        alertname: SeamlineKafkaLag
        exp_alerts:
          - exp_labels: { severity: warning, module: orders, topic: a }
            exp_annotations: { summary: orders is 2000 records behind on a. }

  - name: what two replicas both see is counted once, until it is mended
    interval: 1m
    input_series:
      - { series: 'seamline_dead_letters{module="orders", instance="a"}', values: 3x9 0 }
      - { series: 'seamline_dead_letters{module="orders", instance="b"}', values: 3x9 0 }
      - { series: 'seamline_stuck_sagas{module="orders", instance="a"}', values: 2x9 0 }
      - { series: 'seamline_stuck_sagas{module="orders", instance="b"}', values: 2x9 0 }
    alert_rule_test:
      - eval_time: 1m
        alertname: SeamlineDeadLetters
        exp_alerts:
          - exp_labels: { severity: warning, module: orders }
            exp_annotations: { summary: 'Dead letters in orders: 3.' }
      - { eval_time: 4m, alertname: SeamlineStuckSagas }
      - eval_time: 6m
        alertname: SeamlineStuckSagas
        exp_alerts:
          - exp_labels: { severity: critical, module: orders }
            exp_annotations: { summary: 'Orders whose saga is overdue: 2.' }
      - { eval_time: 10m, alertname: SeamlineDeadLetters }
      - { eval_time: 10m, alertname: SeamlineStuckSagas }

  - name: a stalled payment is reported until staff have dealt with it
    interval: 1m
    input_series:
      - { series: 'seamline_stalled_payments{module="payments", instance="a"}', values: 1x4 0 }
    alert_rule_test:
      - eval_time: 1m
        alertname: SeamlineStalledPayments
        exp_alerts:
          - exp_labels: { severity: warning, module: payments }
            exp_annotations: { summary: 'Payments that met a lasting error at the provider: 1.' }
      - { eval_time: 5m, alertname: SeamlineStalledPayments }

  - name: gauges that stay unread are reported
    interval: 1m
    input_series:
      - { series: 'seamline_unread_gauges{instance="a"}', values: 4x10 }
      - { series: 'seamline_unread_gauges{instance="b"}', values: 0x9 4 }
    alert_rule_test:
      - eval_time: 10m
        alertname: SeamlineUnreadGauges
        exp_alerts:
          - exp_labels: { severity: warning, instance: a }
            exp_annotations:
              summary: a cannot read some gauges. Its database or Kafka may be down.
