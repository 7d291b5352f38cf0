# Prometheus alerting rules. They fit both ways of scraping: the gateway's merged page, and each instance's own.
groups:
  - name: moderato
    rules:
      - alert: ModeratoSilent
        expr: absent(moderato_check_up)
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: No part of Moderato reports any metrics.

      - alert: ModeratoServiceGone
        expr: max by (service) (max_over_time(moderato_check_up[1d])) unless max by (service) (moderato_check_up)
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: No instance of {{ $labels.service }} reports any more.

      - alert: ModeratoNotReady
        expr: min by (service, check) (moderato_check_up{check!="coordination"}) == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: An instance of {{ $labels.service }} fails its {{ $labels.check }} check.

      - alert: ModeratoWithoutRedis
        expr: min(moderato_check_up{check="coordination"}) == 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Redis is away. Each instance counts rate limits for itself, and some verdicts come late.

      - alert: ModeratoRequestsFail
        expr: sum by (service) (rate(moderato_http_problems_total{status=~"5.."}[5m])) > 0.1
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: Requests to {{ $labels.service }} fail. Its log has the causes.

      - alert: ModeratoVerdictsSlow
        expr: histogram_quantile(0.95, sum by (le) (rate(moderato_time_to_verdict_seconds_bucket[5m]))) > 2
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: One verdict in twenty takes over 2 seconds, so its request is answered as pending.

      - alert: ModeratoConsumerBehind
        expr: max by (group) (moderato_consumer_lag) > 5000
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: '{{ $value }} events wait for the group {{ $labels.group }}.'

      - alert: ModeratoConsumerStuck
        expr: >-
          max by (service) (min_over_time(moderato_consumer_lag[10m])) > 0
          unless sum by (service) (rate(moderato_events_consumed_total[10m])) > 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: Events wait for {{ $labels.service }}, and it handles none.

      - alert: ModeratoOutboxStuck
        expr: max by (service) (moderato_backlog_oldest_seconds{backlog="outbox"}) > 60
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: The {{ $labels.service }} service cannot publish its events. Look at Kafka.

      - alert: ModeratoSlowLaneBehind
        expr: max(moderato_backlog_oldest_seconds{backlog="slow_lane"}) > 120
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Comments wait for an outside service or a plugin. Add scoring workers, or shorten its timeout.

      - alert: ModeratoFilterFails
        expr: >-
          sum by (filter) (rate(moderato_filter_failures_total[10m]))
          / sum by (filter) (rate(moderato_filter_seconds_count[10m])) > 0.1
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: The {{ $labels.filter }} filter fails on more than a tenth of its comments.

      - alert: ModeratoDeadLetters
        expr: max(moderato_backlog_waiting{backlog="dead_letters"}) > 0
        labels: { severity: warning }
        annotations:
          summary: '{{ $value }} events were given up on. `moderato dead-letters list` shows why.'

      - alert: ModeratoMailLate
        expr: max(moderato_backlog_oldest_seconds{backlog="mail"}) > 900
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: Mail has waited for over 15 minutes. Look at the mail server.

      - alert: ModeratoErasureLate
        expr: max(moderato_backlog_oldest_seconds{backlog="erasures"}) > 3600
        labels: { severity: warning }
        annotations:
          summary: An erasure has been open for an hour. Its record says which service has not answered.
