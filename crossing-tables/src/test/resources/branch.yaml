# A branch line with no ETCS runs into a station with main signals under exclusive operation.
format: 1
site: Branch
speed: 120
brakingDistance: 1000
etcs: exclusive
ls: false
areas:
  - {from: 0.000, to: 1.000, tracks: [B], etcs: none}
stations:
  - {name: A, from: 2.000, to: 3.500}
tracks:
  - {name: B, from: 0.000, to: 2.300, branchTo: Ves}
  - {name: 1, from: 0.000, to: 4.000}
points:
  - {name: 1, track: 1, km: 2.300, branch: B}
signals:
  - {name: VL, kind: main, role: entry, track: B, km: 2.000, direction: odd, routeSpeed: 60}
  - {name: L1, kind: main, role: exit, track: 1, km: 3.000, direction: odd}
