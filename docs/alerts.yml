# Prometheus alert rules for VZPK. See docs/alarms.md. They expect the job name vzpk.
groups:
  - name: vzpk
    rules:
      - alert: VzpkDown
        expr: up{job="vzpk"} == 0
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} does not answer. If it has stopped, its crossings give Stůj."
      - alert: VzpkFailure
        expr: vzpk_health{health="failure"} == 1
        for: 30s
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.station }} {{ $labels.crossing }} is in failure. Read /health for its faults."
      - alert: VzpkFieldTooFree
        expr: vzpk_peer_fault{fault="field-freer"} == 1
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.station }} {{ $labels.crossing }}: the field gives a freer aspect than it was told to. Guard the crossing."
      - alert: VzpkGuardVeto
        expr: increase(vzpk_guard_vetoes_total[1h]) > 0 or vzpk_guard{state="veto"} == 1
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.station }} {{ $labels.crossing }}: the guard has vetoed the controller. One channel is wrong: read both reasons in vzpk log."
      - alert: VzpkGuardSilent
        expr: vzpk_guard{state="silent"} == 1
        for: 30s
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.station }} {{ $labels.crossing }}: the guard is not heard or not obeyed, so the crossing gives Stůj."
      - alert: VzpkGuardGivenUp
        expr: vzpk_guard{state="none"} == 1 and min_over_time(vzpk_guard{state="none"}[7d]) == 0
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.station }} {{ $labels.crossing }} runs without the second channel that it had within the last week."
      - alert: VzpkFieldTooStrict
        expr: vzpk_peer_fault{fault="field-stricter"} == 1
        for: 1m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.station }} {{ $labels.crossing }}: the field gives a more restrictive aspect than it was told to."
      - alert: VzpkInterlockingEntries
        expr: vzpk_peer_fault{fault=~"entry-missing|entry-garbled"} == 1
        for: 1m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.station }} {{ $labels.crossing }}: the interlocking leaves out or garbles an entry. /health names it."
      - alert: VzpkShortWarning
        expr: increase(vzpk_short_warnings_total[1h]) > 0
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.station }} {{ $labels.crossing }}: track {{ $labels.track }} was entered with too short a warning. Read vzpk log."
      - alert: VzpkEmergency
        expr: vzpk_health{health="emergency"} == 1
        for: 1m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.station }} {{ $labels.crossing }} has a fault. Read /health."
      - alert: VzpkLongWarning
        expr: vzpk_long_warning == 1
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.station }} {{ $labels.crossing }} has given Stůj for over 300 s."
      - alert: VzpkAnnouncementsFailed
        expr: vzpk_announcements_failed == 1
        for: 1m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.station }} {{ $labels.crossing }}: trains are not announced."
      - alert: VzpkLinkUnsteady
        expr: increase(vzpk_link_losses_total[1h]) > 2
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.station }} {{ $labels.crossing }} keeps losing its link to {{ $labels.peer }}."
      - alert: VzpkLinkLate
        expr: quantile_over_time(0.9, vzpk_link_age_seconds[15m]) > 0.4
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.station }} {{ $labels.crossing }} misses telegrams from {{ $labels.peer }}."
      - alert: VzpkForeignTelegrams
        expr: increase(vzpk_rejected_telegrams_total{cause=~"bad-signature|wrong-table|misaddressed|malformed|oversized"}[15m]) > 0
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.station }} {{ $labels.crossing }} drops telegrams from {{ $labels.peer }}: {{ $labels.cause }}."
      - alert: VzpkSlowReaction
        expr: >-
          increase(vzpk_reaction_seconds_count[1h])
          - ignoring(le) increase(vzpk_reaction_seconds_bucket{le="0.2"}[1h]) > 0.5
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.station }} {{ $labels.crossing }} took over 200 ms to order Stůj."
      - alert: VzpkBarrierSlowing
        expr: >-
          (increase(vzpk_barrier_travel_seconds_sum[1d]) / increase(vzpk_barrier_travel_seconds_count[1d]))
          - (increase(vzpk_barrier_travel_seconds_sum[7d] offset 1d) / increase(vzpk_barrier_travel_seconds_count[7d] offset 1d))
          > 0.3
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.station }} {{ $labels.crossing }}: barrier {{ $labels.barrier }} goes {{ $labels.direction }} more slowly than last week."
      - alert: VzpkRecorderFailing
        expr: vzpk_recorder_failing == 1 or increase(vzpk_recorder_lost_total[1h]) > 0
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.station }}: the recorder cannot write, or has lost records."
      - alert: VzpkDiskLow
        expr: vzpk_recorder_free_bytes < 500e6
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.station }}: under 500 MB are free for the recording and the stored state."
      - alert: VzpkRestarting
        expr: resets(vzpk_uptime_seconds[1h]) > 2
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.station }}: the controller keeps restarting."
      - alert: VzpkCertificateEnding
        expr: vzpk_certificate_left_seconds < 60 * 86400
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.station }}: the {{ $labels.certificate }}'s certificate ends within 60 days."
