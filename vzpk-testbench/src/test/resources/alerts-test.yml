# For promtool: each rule sees a sound station and a sick one, and must fire for the sick one alone.
rule_files: [../../../../docs/alerts.yml]
evaluation_interval: 1m
tests:
  - interval: 1m
    input_series:
      - {series: 'up{job="vzpk",station="sound"}', values: 1+0x30}
      - {series: 'up{job="vzpk",station="sick"}', values: 0+0x30}
    promql_expr_test:
      - expr: count by (station) (ALERTS{alertname="VzpkDown", alertstate="firing"})
        eval_time: 30m
        exp_samples: [{labels: '{station="sick"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'vzpk_health{health="failure",station="sound"}', values: 1 0+0x29}
      - {series: 'vzpk_health{health="failure",station="sick"}', values: 1+0x30}
    promql_expr_test:
      - expr: count by (station) (ALERTS{alertname="VzpkFailure", alertstate="firing"})
        eval_time: 30m
        exp_samples: [{labels: '{station="sick"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'vzpk_short_warnings_total{station="sound"}', values: 1+0x30}
      - {series: 'vzpk_short_warnings_total{station="sick"}', values: 0+0x10 1+0x19}
    promql_expr_test:
      - expr: count by (station) (ALERTS{alertname="VzpkShortWarning", alertstate="firing"})
        eval_time: 30m
        exp_samples: [{labels: '{station="sick"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'vzpk_health{health="emergency",station="sound"}', values: 0+0x30}
      - {series: 'vzpk_health{health="emergency",station="sick"}', values: 1+0x30}
    promql_expr_test:
      - expr: count by (station) (ALERTS{alertname="VzpkEmergency", alertstate="firing"})
        eval_time: 30m
        exp_samples: [{labels: '{station="sick"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'vzpk_long_warning{station="sound"}', values: 0+0x30}
      - {series: 'vzpk_long_warning{station="sick"}', values: 1+0x30}
    promql_expr_test:
      - expr: count by (station) (ALERTS{alertname="VzpkLongWarning", alertstate="firing"})
        eval_time: 30m
        exp_samples: [{labels: '{station="sick"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'vzpk_announcements_failed{station="sound"}', values: 0+0x30}
      - {series: 'vzpk_announcements_failed{station="sick"}', values: 1+0x30}
    promql_expr_test:
      - expr: count by (station) (ALERTS{alertname="VzpkAnnouncementsFailed", alertstate="firing"})
        eval_time: 30m
        exp_samples: [{labels: '{station="sick"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'vzpk_link_losses_total{station="sound"}', values: 0+0x10 1+0x19}
      - {series: 'vzpk_link_losses_total{station="sick"}', values: 0+0x10 3+0x19}
    promql_expr_test:
      - expr: count by (station) (ALERTS{alertname="VzpkLinkUnsteady", alertstate="firing"})
        eval_time: 30m
        exp_samples: [{labels: '{station="sick"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'vzpk_link_age_seconds{station="sound"}', values: 0.19+0x30}
      - {series: 'vzpk_link_age_seconds{station="sick"}', values: 0.5+0x30}
    promql_expr_test:
      - expr: count by (station) (ALERTS{alertname="VzpkLinkLate", alertstate="firing"})
        eval_time: 30m
        exp_samples: [{labels: '{station="sick"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'vzpk_rejected_telegrams_total{cause="bad-signature",station="sound"}', values: 4+0x30}
      - {series: 'vzpk_rejected_telegrams_total{cause="bad-signature",station="sick"}', values: 0+1x30}
    promql_expr_test:
      - expr: count by (station) (ALERTS{alertname="VzpkForeignTelegrams", alertstate="firing"})
        eval_time: 30m
        exp_samples: [{labels: '{station="sick"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'vzpk_recorder_failing{station="sound"}', values: 0+0x30}
      - {series: 'vzpk_recorder_failing{station="sick"}', values: 1+0x30}
    promql_expr_test:
      - expr: count by (station) (ALERTS{alertname="VzpkRecorderFailing", alertstate="firing"})
        eval_time: 30m
        exp_samples: [{labels: '{station="sick"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'vzpk_recorder_free_bytes{station="sound"}', values: 600000000+0x30}
      - {series: 'vzpk_recorder_free_bytes{station="sick"}', values: 400000000+0x30}
    promql_expr_test:
      - expr: count by (station) (ALERTS{alertname="VzpkDiskLow", alertstate="firing"})
        eval_time: 30m
        exp_samples: [{labels: '{station="sick"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'vzpk_uptime_seconds{station="sound"}', values: 0+60x9 0+60x20}
      - {series: 'vzpk_uptime_seconds{station="sick"}', values: 9 1 9 1 9 1+60x25}
    promql_expr_test:
      - expr: count by (station) (ALERTS{alertname="VzpkRestarting", alertstate="firing"})
        eval_time: 30m
        exp_samples: [{labels: '{station="sick"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'vzpk_reaction_seconds_count{station="sound"}', values: 0+1x30}
      - {series: 'vzpk_reaction_seconds_count{station="sick"}', values: 0+1x30}
      - {series: 'vzpk_reaction_seconds_bucket{le="0.2",station="sound"}', values: 0+1x30}
      - {series: 'vzpk_reaction_seconds_bucket{le="0.2",station="sick"}', values: 0+1x9 9+1x20}
    promql_expr_test:
      - expr: count by (station) (ALERTS{alertname="VzpkSlowReaction", alertstate="firing"})
        eval_time: 30m
        exp_samples: [{labels: '{station="sick"}', value: 1}]
  - interval: 4h
    input_series:
      - {series: 'vzpk_barrier_travel_seconds_count{station="sound"}', values: 0+1x8}
      - {series: 'vzpk_barrier_travel_seconds_count{station="sick"}', values: 0+1x8}
      - {series: 'vzpk_barrier_travel_seconds_sum{station="sound"}', values: 0+6x8}
      - {series: 'vzpk_barrier_travel_seconds_sum{station="sick"}', values: 0+6x1 12+6.5x6}
    promql_expr_test:
      - expr: count by (station) (ALERTS{alertname="VzpkBarrierSlowing", alertstate="firing"})
        eval_time: 32h
        exp_samples: [{labels: '{station="sick"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'vzpk_peer_fault{fault="field-freer",station="sound"}', values: 0+0x30}
      - {series: 'vzpk_peer_fault{fault="field-stricter",station="sound"}', values: 1+0x30}
      - {series: 'vzpk_peer_fault{fault="field-freer",station="sick"}', values: 1+0x30}
    promql_expr_test:
      - expr: count by (station) (ALERTS{alertname="VzpkFieldTooFree", alertstate="firing"})
        eval_time: 30m
        exp_samples: [{labels: '{station="sick"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'vzpk_peer_fault{fault="field-stricter",station="sound"}', values: 0+0x30}
      - {series: 'vzpk_peer_fault{fault="field-freer",station="sound"}', values: 1+0x30}
      - {series: 'vzpk_peer_fault{fault="field-stricter",station="sick"}', values: 1+0x30}
    promql_expr_test:
      - expr: count by (station) (ALERTS{alertname="VzpkFieldTooStrict", alertstate="firing"})
        eval_time: 30m
        exp_samples: [{labels: '{station="sick"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'vzpk_peer_fault{fault="entry-missing",station="sound"}', values: 0+0x30}
      - {series: 'vzpk_peer_fault{fault="field-stricter",station="sound"}', values: 1+0x30}
      - {series: 'vzpk_peer_fault{fault="entry-missing",station="sick"}', values: 1+0x30}
    promql_expr_test:
      - expr: count by (station) (ALERTS{alertname="VzpkInterlockingEntries", alertstate="firing"})
        eval_time: 30m
        exp_samples: [{labels: '{station="sick"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'vzpk_certificate_left_seconds{certificate="client",station="sound"}', values: 6000000-60x30}
      - {series: 'vzpk_certificate_left_seconds{certificate="client",station="sick"}', values: 5000000-60x30}
    promql_expr_test:
      - expr: count by (station) (ALERTS{alertname="VzpkCertificateEnding", alertstate="firing"})
        eval_time: 30m
        exp_samples: [{labels: '{station="sick"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'vzpk_guard_vetoes_total{station="sound"}', values: 1+0x30}
      - {series: 'vzpk_guard_vetoes_total{station="sick"}', values: 0+0x10 1+0x19}
    promql_expr_test:
      - expr: count by (station) (ALERTS{alertname="VzpkGuardVeto", alertstate="firing"})
        eval_time: 30m
        exp_samples: [{labels: '{station="sick"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'vzpk_guard{state="silent",station="sound"}', values: 1 0+0x29}
      - {series: 'vzpk_guard{state="silent",station="sick"}', values: 1+0x30}
    promql_expr_test:
      - expr: count by (station) (ALERTS{alertname="VzpkGuardSilent", alertstate="firing"})
        eval_time: 30m
        exp_samples: [{labels: '{station="sick"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'vzpk_guard{state="none",station="sound"}', values: 1+0x30}
      - {series: 'vzpk_guard{state="none",station="sick"}', values: 0+0x10 1+0x19}
    promql_expr_test:
      - expr: count by (station) (ALERTS{alertname="VzpkGuardGivenUp", alertstate="firing"})
        eval_time: 30m
        exp_samples: [{labels: '{station="sick"}', value: 1}]
