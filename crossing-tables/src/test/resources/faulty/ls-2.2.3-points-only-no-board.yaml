# The head is coded and the points are not, so by footnote 2 the entry signal needs a board.
format: 1
site: Case
speed: 120
brakingDistance: 1000
etcs: none
ls: true
defaults:
  coding: {by: track-circuit, recorded: true}
  detection: {kind: track-circuit}
stations:
  - {name: Gama, from: 12.000, to: 13.700}
tracks:
  - {name: 1, from: 9.500, to: 16.200}
  - {name: 2, kind: passing, speed: 80, from: 12.300, to: 13.400}
points:
  - {name: 1, track: 1, km: 12.300, branch: 2, clearance: 12.360}
  - {name: 2, track: 1, km: 13.400, branch: 2, clearance: 13.340}
signals:
  - {name: PřL, track: 1, km: 11.000, direction: odd, kind: distant}
  - {name: L, track: 1, km: 12.000, direction: odd, kind: main, role: entry, shownSpeeds: [80]}
  - {name: L1, track: 1, km: 13.200, direction: odd, kind: main, role: exit, shownSpeeds: []}
  - {name: L2, track: 2, km: 13.200, direction: odd, kind: main, role: exit, shownSpeeds: [80]}
  - {name: PřS, track: 1, km: 14.700, direction: even, kind: distant}
  - {name: S, track: 1, km: 13.700, direction: even, kind: main, role: entry, shownSpeeds: [80]}
  - {name: S1, track: 1, km: 12.500, direction: even, kind: main, role: exit, shownSpeeds: []}
  - {name: S2, track: 2, km: 12.500, direction: even, kind: main, role: exit, shownSpeeds: [80]}
boards:
  - {kind: code-start, track: 1, km: 10.000, direction: odd}
  - {kind: code-start, track: 1, km: 15.700, direction: even}
  - {kind: code-end, track: 1, km: 13.200, direction: odd}
  - {kind: code-end, track: 1, km: 13.700, direction: even}
  - {kind: code-end, track: 1, km: 12.500, direction: even}
detection:
  - {name: T1x0, track: 1, from: 9.500, to: 10.000}
  - {name: T1x1, track: 1, from: 10.000, to: 11.000}
  - {name: T1x2, track: 1, from: 11.000, to: 12.000}
  - {name: T1x3, track: 1, from: 12.000, to: 12.300}
  - {name: T1x4, track: 1, from: 12.300, to: 12.500}
  - {name: T1x5, track: 1, from: 12.500, to: 13.200}
  - {name: T1x6, track: 1, from: 13.200, to: 13.400}
  - {name: T1x7, track: 1, from: 13.400, to: 13.700}
  - {name: T1x8, track: 1, from: 13.700, to: 14.700}
  - {name: T1x9, track: 1, from: 14.700, to: 15.700}
  - {name: T1x10, track: 1, from: 15.700, to: 16.200}
  - {name: T2x0, track: 2, from: 12.500, to: 13.200}
coding:
  - {track: 1, direction: odd, from: 10.000, to: 12.300}
  - {track: 1, direction: odd, from: 12.500, to: 13.200}
  - {track: 1, direction: even, from: 13.700, to: 15.700}
  - {track: 1, direction: even, from: 12.500, to: 13.200}
  - {track: 2, direction: odd, from: 12.500, to: 13.200}
  - {track: 2, direction: even, from: 12.500, to: 13.200}
