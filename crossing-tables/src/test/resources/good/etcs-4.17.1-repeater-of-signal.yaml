# An exit signal that standing trains cannot see may have a repeater.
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
  - {name: Alfa, shuntingRoutes: false, quickStart: false, router: false, from: 10.000, to: 11.500}
tracks:
  - {name: 3, kind: passing, speed: 50, from: 10.250, to: 11.250}
  - {name: 1, from: 8.000, to: 13.500}
points:
  - {name: 1, track: 1, km: 10.250, branch: 3, clearance: 10.300}
  - {name: 2, track: 1, km: 11.250, branch: 3, clearance: 11.200}
stopMarkers:
  - {name: L, track: 1, km: 10.000, direction: odd, role: entry}
  - {name: Lc1, track: 1, km: 11.050, direction: odd, role: route}
  - {name: Lc3, track: 3, km: 11.050, direction: odd, role: route}
  - {name: L1, track: 1, km: 11.450, direction: odd, role: exit, plate: yellow}
  - {name: S, track: 1, km: 11.500, direction: even, role: entry}
  - {name: Sc1, track: 1, km: 10.450, direction: even, role: route}
  - {name: Sc3, track: 3, km: 10.450, direction: even, role: route}
boards:
  - {kind: warning, track: 1, km: 9.300, direction: odd}
  - {kind: warning, track: 1, km: 11.900, direction: even}
  - {kind: conventional-end, track: 1, km: 9.300, direction: odd}
  - {kind: conventional-start, track: 1, km: 10.200, direction: even}
signals:
  - {name: S1, track: 1, km: 10.050, direction: even, kind: main, role: exit, releaseSpeed: 0, seenFromStart: false}
speedBoards:
  - {speed: 40, type: N, track: 1, km: 10.000, direction: odd}
  - {speed: 40, type: N, track: 1, km: 9.300, direction: odd, advance: true}
  - {speed: 100, type: N, track: 1, km: 10.050, direction: even}
repeaters:
  - {name: nS1, track: 1, km: 10.150, direction: even, side: right, platform: none, plate: black, sighting: 80, seenFromStart: true}
