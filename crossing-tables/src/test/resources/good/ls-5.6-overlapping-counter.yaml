# The counter section that starts the code runs on to the main signal, over the section of 5.4.
format: 1
site: Case
speed: 120
brakingDistance: 1000
etcs: none
ls: true
defaults:
  coding: {by: track-circuit, recorded: true}
  detection: {kind: track-circuit}
tracks:
  - {name: 1, from: 10.000, to: 16.300}
signals:
  - {name: PřLo1, track: 1, km: 11.000, direction: odd, kind: distant}
  - {name: Lo1, track: 1, km: 12.000, direction: odd, kind: main, role: block}
  - {name: PřLo2, track: 1, km: 15.000, direction: odd, kind: distant}
  - {name: Lo2, track: 1, km: 16.000, direction: odd, kind: main, role: block}
boards:
  - {kind: code-start, track: 1, km: 10.000, direction: odd}
  - {kind: code-start, track: 1, km: 14.000, direction: odd}
  - {kind: code-end, track: 1, km: 12.000, direction: odd}
  - {kind: code-end, track: 1, km: 16.000, direction: odd}
coding:
  - {track: 1, direction: odd, from: 10.000, to: 12.000}
  - {track: 1, direction: odd, from: 14.000, to: 16.000, by: coding-section, sensorGap: 1.0}
detection:
  - {name: T1x0, track: 1, from: 10.000, to: 11.000}
  - {name: T1x1, track: 1, from: 11.000, to: 12.000}
  - {name: T1x2, track: 1, from: 12.000, to: 14.000, kind: axle-counter, safeReset: true}
  - {name: T1x3, track: 1, from: 14.000, to: 16.000, kind: axle-counter, safeReset: true}
  - {name: T1x4, track: 1, from: 15.000, to: 16.000, kind: axle-counter, safeReset: true}
  - {name: T1x5, track: 1, from: 16.000, to: 16.300, kind: axle-counter, safeReset: true}
