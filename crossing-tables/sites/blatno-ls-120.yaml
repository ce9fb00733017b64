# An invented single line with LS code, run at 120 km/h. Axle counters watch the line, so its code
# goes through coding sections; the station has track circuits.
#
#                           +--<S3----------3---------L3>--+
#  --PrL>---L>----+---------+--<S1----------1---------L1>--+----+----<S---<PrS--
#                 +------------<S2----------2---------L2>-------+
format: 1
site: Blatno
line: Lhota – Blatno – Dubina
speed: 120
brakingDistance: 1000
etcs: none
ls: true

stations:
  - {name: Blatno, from: 11.600, to: 13.200}

tracks:
  - {name: 3, kind: passing, from: 11.960, to: 12.840, speed: 50}
  - {name: 1, from: 8.500, to: 16.000}
  - {name: 2, kind: passing, from: 11.880, to: 12.920, speed: 80}

points:
  - {name: 1, track: 1, km: 11.880, branch: 2, clearance: 11.950}
  - {name: 2, track: 1, km: 11.960, branch: 3, clearance: 12.010}
  - {name: 3, track: 1, km: 12.840, branch: 3, clearance: 12.790}
  - {name: 4, track: 1, km: 12.920, branch: 2, clearance: 12.850}

crossings:
  - {name: P4021, kind: pzs, km: 10.150}
  - {name: VZPK, kind: vzpk, km: 12.780, tracks: [3, 1]}

signals:
  - {name: PřL, kind: distant, track: 1, km: 10.600, direction: odd}
  - {name: L, kind: main, role: entry, track: 1, km: 11.600, direction: odd}
  - {name: L3, kind: main, role: exit, track: 3, km: 12.740, direction: odd}
  - {name: L1, kind: main, role: exit, track: 1, km: 12.750, direction: odd}
  - {name: L2, kind: main, role: exit, track: 2, km: 12.820, direction: odd}
  - {name: PřS, kind: distant, track: 1, km: 14.250, direction: even}
  - {name: S, kind: main, role: entry, track: 1, km: 13.200, direction: even}
  - {name: S3, kind: main, role: exit, track: 3, km: 12.040, direction: even}
  - {name: S1, kind: main, role: exit, track: 1, km: 12.050, direction: even}
  - {name: S2, kind: main, role: exit, track: 2, km: 11.980, direction: even}

boards:
  - {kind: code-start, track: 1, km: 9.600, direction: odd}
  - {kind: code-end, track: 1, km: 11.600, direction: odd}
  - {kind: code-end, track: 1, km: 12.750, direction: odd}
  - {kind: code-start, track: 1, km: 15.250, direction: even}
  - {kind: code-end, track: 1, km: 13.200, direction: even}
  - {kind: code-end, track: 1, km: 12.050, direction: even}

defaults:
  coding: {by: track-circuit, recorded: true}

coding:
  - {track: 1, direction: odd, from: 9.600, to: 11.600, by: coding-section, sensorGap: 0.8}
  - {track: 1, direction: even, from: 15.250, to: 13.200, by: coding-section, sensorGap: 0.6}
  - {track: 3, direction: odd, from: 12.040, to: 12.740}
  - {track: 3, direction: even, from: 12.740, to: 12.040}
  - {track: 1, direction: odd, from: 12.050, to: 12.750}
  - {track: 1, direction: even, from: 12.750, to: 12.050}
  - {track: 2, direction: odd, from: 11.980, to: 12.820}
  - {track: 2, direction: even, from: 12.820, to: 11.980}

detection:
  - {name: LT2, kind: axle-counter, track: 1, from: 8.500, to: 10.600, safeReset: true}
  - {name: LT1, kind: axle-counter, track: 1, from: 10.600, to: 11.600, safeReset: true}
  - {name: 3K, kind: track-circuit, track: 3, from: 12.040, to: 12.740}
  - {name: 1K, kind: track-circuit, track: 1, from: 12.050, to: 12.750}
  - {name: 2K, kind: track-circuit, track: 2, from: 11.980, to: 12.820}
  - {name: ST1, kind: axle-counter, track: 1, from: 13.200, to: 14.250, safeReset: true}
  - {name: ST2, kind: axle-counter, track: 1, from: 14.250, to: 16.000, safeReset: true}
