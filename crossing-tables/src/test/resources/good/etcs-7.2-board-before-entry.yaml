# The speed board may stand anywhere up to the outer point; here, 50 m before the entry signal.
format: 1
site: Case
speed: 100
brakingDistance: 700
etcs: exclusive
ls: false
longFreight: false
rbc: {contactTime: 40, reaction: service-brake, releaseDelay: 202}
defaults:
  stopMarkers: {side: right, mount: post, height: 2.5, size: 500, sighting: 250, lamps: [blue, white], plate: red, releaseSpeed: 0, seenFromStart: true}
  locationMarkers: {side: right, mount: post, height: 2.3, size: 400, sighting: 250, plate: white, releaseSpeed: 0, trainsEnd: false}
crossings: []
electricalBreaks: []
radioMasts: []
stations:
  - {name: Beta, shuntingRoutes: true, router: false, from: 10.000, to: 11.500}
tracks:
  - {name: 1, from: 8.000, to: 13.500}
  - {name: H, number: 2, branchTo: Hora, from: 8.000, to: 10.300}
points:
  - {name: 1, track: 1, km: 10.300, branch: H, clearance: 10.250}
areas:
  - {tracks: [H], etcs: none, from: 8.000, to: 9.200}
signals:
  - {name: PřL, track: 1, km: 9.000, direction: odd, kind: distant}
  - {name: L, track: 1, km: 10.000, direction: odd, kind: main, role: entry, releaseSpeed: 0}
  - {name: PřHL, track: H, km: 9.300, direction: odd, kind: distant}
  - {name: HL, track: H, km: 10.000, direction: odd, kind: main, role: entry, releaseSpeed: 0}
  - {name: L1, track: 1, km: 11.200, direction: odd, kind: main, role: exit, releaseSpeed: 0}
  - {name: PřS, track: 1, km: 12.500, direction: even, kind: distant}
  - {name: S, track: 1, km: 11.500, direction: even, kind: main, role: entry, releaseSpeed: 0}
  - {name: S1, track: 1, km: 10.450, direction: even, kind: main, role: exit, releaseSpeed: 0}
boards:
  - {kind: level-change, track: H, km: 9.200, direction: odd}
speedBoards:
  - {speed: 60, type: N, track: H, km: 9.950, direction: odd}
  - {speed: 60, type: N, track: H, km: 9.200, direction: odd, advance: true}
