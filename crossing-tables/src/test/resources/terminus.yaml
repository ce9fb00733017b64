# Every exit onto the coded line diverges, so its code can begin only beyond the point.
format: 1
site: Terminus
speed: 120
etcs: none
ls: true
stations:
  - {name: A, from: 0.000, to: 1.000}
tracks:
  - {name: 1, from: 0.600, to: 3.000}
  - {name: 2, kind: other, from: 0.000, to: 0.800}
points:
  - {name: 1, track: 1, km: 0.800, branch: 2, clearance: 0.750}
bufferStops:
  - {track: 1, km: 0.600}
  - {track: 2, km: 0.000}
signals:
  - {name: L2, kind: main, role: exit, track: 2, km: 0.700, direction: odd}
  - {name: Lo, kind: main, role: block, track: 1, km: 1.700, direction: odd}
coding:
  - {track: 1, direction: odd, from: 0.810, to: 1.700}
