# An invented single line with LS code, run at 160 km/h. Every metre of the main track is coded, with
# green code up to where a distant signal takes over. A block post follows the station.
#
#  --PrL>---L>--+--<S1------1------L1>--+---<S--<PrS--PrLo>--Lo><So---<PrSo--
#               +--<S2------2------L2>--+
format: 1
site: Rudná
line: Polná – Rudná – Zálesí
speed: 160
brakingDistance: 1000
etcs: none
ls: true

stations:
  - {name: Rudná, from: 42.500, to: 44.200}

tracks:
  - {name: 1, from: 40.000, to: 50.000}
  - {name: 2, kind: passing, from: 42.800, to: 43.900, speed: 80}

points:
  - {name: 1, track: 1, km: 42.800, branch: 2, clearance: 42.870}
  - {name: 2, track: 1, km: 43.900, branch: 2, clearance: 43.830}

crossings:
  - {name: P5310, kind: pzs, km: 44.650}

signals:
  - {name: PřL, kind: distant, track: 1, km: 41.400, direction: odd}
  - {name: L, kind: main, role: entry, track: 1, km: 42.500, direction: odd, shownSpeeds: [80]}
  - {name: L1, kind: main, role: exit, track: 1, km: 43.800, direction: odd, shownSpeeds: []}
  - {name: L2, kind: main, role: exit, track: 2, km: 43.800, direction: odd, shownSpeeds: [80]}
  - {name: PřLo, kind: distant, track: 1, km: 46.500, direction: odd}
  - {name: Lo, kind: main, role: block, track: 1, km: 47.500, direction: odd}
  - {name: PřSo, kind: distant, track: 1, km: 48.500, direction: even}
  - {name: So, kind: main, role: block, track: 1, km: 47.500, direction: even}
  - {name: PřS, kind: distant, track: 1, km: 45.300, direction: even}
  - {name: S, kind: main, role: entry, track: 1, km: 44.200, direction: even, shownSpeeds: [80]}
  - {name: S1, kind: main, role: exit, track: 1, km: 42.900, direction: even, shownSpeeds: []}
  - {name: S2, kind: main, role: exit, track: 2, km: 42.900, direction: even, shownSpeeds: [80]}

boards:
  - {kind: code-start, track: 1, km: 40.400, direction: odd}
  - {kind: code-start, track: 1, km: 45.300, direction: odd}
  - {kind: code-start, track: 1, km: 49.500, direction: even}
  - {kind: code-start, track: 1, km: 46.500, direction: even}

defaults:
  coding: {by: track-circuit, recorded: true}
  detection: {kind: track-circuit, track: 1}

coding:
  - {track: 1, direction: odd, from: 40.000, to: 40.400, green: true}
  - {track: 1, direction: odd, from: 40.400, to: 43.800}
  - {track: 1, direction: odd, from: 43.800, to: 45.300, green: true}
  - {track: 1, direction: odd, from: 45.300, to: 47.500}
  - {track: 1, direction: odd, from: 47.500, to: 50.000, green: true}
  - {track: 1, direction: even, from: 50.000, to: 49.500, green: true}
  - {track: 1, direction: even, from: 49.500, to: 47.500}
  - {track: 1, direction: even, from: 47.500, to: 46.500, green: true}
  - {track: 1, direction: even, from: 46.500, to: 42.900}
  - {track: 1, direction: even, from: 42.900, to: 40.000, green: true}
  - {track: 2, direction: odd, from: 42.900, to: 43.800}
  - {track: 2, direction: even, from: 43.800, to: 42.900}

detection:
  - {name: LT3, from: 40.000, to: 40.400}
  - {name: LT2, from: 40.400, to: 41.400}
  - {name: LT1, from: 41.400, to: 42.500}
  - {name: V1, from: 42.500, to: 42.900}
  - {name: 1K, from: 42.900, to: 43.800}
  - {name: 2K, from: 42.900, to: 43.800, track: 2}
  - {name: V2, from: 43.800, to: 44.200}
  - {name: ST1, from: 44.200, to: 45.300}
  - {name: ST2, from: 45.300, to: 46.500}
  - {name: ST3, from: 46.500, to: 47.500}
  - {name: ST4, from: 47.500, to: 48.500}
  - {name: ST5, from: 48.500, to: 49.500}
  - {name: ST6, from: 49.500, to: 50.000}
