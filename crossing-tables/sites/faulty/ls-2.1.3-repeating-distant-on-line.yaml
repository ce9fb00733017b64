# A repeating distant signal stands between stations.
format: 1
site: Faulty
speed: 120
etcs: none
ls: true
tracks:
  - {name: 1, from: 0.000, to: 4.500}
defaults:
  signals: {track: 1, direction: odd}
  boards: {track: 1, direction: odd}
  coding: {track: 1, direction: odd, by: track-circuit, recorded: true}
  detection: {track: 1, kind: track-circuit}
signals:
  - {name: PřLo, kind: distant, km: 2.500}
  - {name: OPřLo, kind: repeating-distant, km: 3.200}
  - {name: Lo, kind: main, role: block, km: 3.500}
boards:
  - {kind: code-start, km: 1.500}
  - {kind: code-end, km: 3.500}
coding:
  - {from: 1.500, to: 3.500}
detection:
  - {name: T1, from: 0.000, to: 2.500}
  - {name: T2, from: 2.500, to: 3.500}
