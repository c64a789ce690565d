global:
  scrape_interval: 10s
  evaluation_interval: 30s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: seamline
    # A file beside this one that holds SEAMLINE_METRICS_TOKEN.
    authorization: { credentials_file: metrics-token }
    file_sd_configs:
      - files: [targets.yml]
