# Of three coded passing tracks, one has consent. The order of the tracks does not matter.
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
  - {name: 6, kind: passing, speed: 50, from: 12.360, to: 13.340, consent: [OAE]}
  - {name: 4, kind: passing, speed: 50, from: 12.330, to: 13.370}
  - {name: 2, kind: passing, speed: 80, from: 12.300, to: 13.400}
  - {name: 1, from: 9.500, to: 16.200}
points:
  - {name: 1, track: 1, km: 13.400, branch: 2, clearance: 13.340}
  - {name: 2, track: 1, km: 12.300, branch: 2, clearance: 12.360}
  - {name: 14, track: 2, km: 13.370, branch: 4, clearance: 13.330}
  - {name: 24, track: 2, km: 12.330, branch: 4, clearance: 12.370}
  - {name: 16, track: 4, km: 13.340, branch: 6, clearance: 13.300}
  - {name: 26, track: 4, km: 12.360, branch: 6, clearance: 12.400}
signals:
  - {name: PřS, track: 1, km: 14.700, direction: even, kind: distant}
  - {name: S, track: 1, km: 13.700, direction: even, kind: main, role: entry, shownSpeeds: [80]}
  - {name: S1, track: 1, km: 12.500, direction: even, kind: main, role: exit, shownSpeeds: []}
  - {name: S2, track: 2, km: 12.500, direction: even, kind: main, role: exit, shownSpeeds: [80]}
  - {name: PřL, track: 1, km: 11.000, direction: odd, kind: distant}
  - {name: L, track: 1, km: 12.000, direction: odd, kind: main, role: entry, shownSpeeds: [80]}
  - {name: L1, track: 1, km: 13.200, direction: odd, kind: main, role: exit, shownSpeeds: []}
  - {name: L2, track: 2, km: 13.200, direction: odd, kind: main, role: exit, shownSpeeds: [80]}
  - {name: S4, track: 4, km: 12.500, direction: even, kind: main, role: exit}
  - {name: L4, track: 4, km: 13.200, direction: odd, kind: main, role: exit}
  - {name: S6, track: 6, km: 12.500, direction: even, kind: main, role: exit}
  - {name: L6, track: 6, km: 13.200, direction: odd, kind: main, role: exit}
boards:
  - {kind: code-start, track: 1, km: 15.700, direction: even}
  - {kind: code-start, track: 1, km: 10.000, direction: odd}
  - {kind: code-end, track: 1, km: 13.700, direction: even}
  - {kind: code-end, track: 1, km: 12.500, direction: even}
  - {kind: code-end, track: 1, km: 12.000, direction: odd}
  - {kind: code-end, track: 1, km: 13.200, direction: odd}
detection:
  - {name: T1x0, track: 1, from: 15.700, to: 16.200}
  - {name: T1x1, track: 1, from: 14.700, to: 15.700}
  - {name: T1x2, track: 1, from: 13.700, to: 14.700}
  - {name: T1x3, track: 1, from: 13.400, to: 13.700}
  - {name: T1x4, track: 1, from: 13.200, to: 13.400}
  - {name: T1x5, track: 1, from: 12.500, to: 13.200}
  - {name: T1x6, track: 1, from: 12.300, to: 12.500}
  - {name: T1x7, track: 1, from: 12.000, to: 12.300}
  - {name: T1x8, track: 1, from: 11.000, to: 12.000}
  - {name: T1x9, track: 1, from: 10.000, to: 11.000}
  - {name: T1x10, track: 1, from: 9.500, to: 10.000}
  - {name: T2x0, track: 2, from: 12.500, to: 13.200}
  - {name: T4x0, track: 4, from: 12.500, to: 13.200}
  - {name: T6x0, track: 6, from: 12.500, to: 13.200}
coding:
  - {track: 1, direction: even, from: 13.700, to: 15.700}
  - {track: 1, direction: even, from: 12.500, to: 13.200}
  - {track: 1, direction: odd, from: 10.000, to: 12.000}
  - {track: 1, direction: odd, from: 12.500, to: 13.200}
  - {track: 2, direction: even, from: 12.500, to: 13.200}
  - {track: 2, direction: odd, from: 12.500, to: 13.200}
  - {track: 4, direction: even, from: 12.500, to: 13.200}
  - {track: 4, direction: odd, from: 12.500, to: 13.200}
  - {track: 6, direction: even, from: 12.500, to: 13.200}
  - {track: 6, direction: odd, from: 12.500, to: 13.200}
