# An entry may stand 20 m before the outer point only where there are no shunting routes.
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
  - {name: Alfa, shuntingRoutes: true, quickStart: false, router: false, from: 10.230, to: 11.500}
tracks:
  - {name: 3, kind: passing, speed: 50, from: 10.250, to: 11.250}
  - {name: 1, from: 8.000, to: 13.500}
points:
  - {name: 1, track: 1, km: 10.250, branch: 3, clearance: 10.300}
  - {name: 2, track: 1, km: 11.250, branch: 3, clearance: 11.200}
stopMarkers:
  - {name: L, track: 1, km: 10.230, direction: odd, role: entry}
  - {name: Lc1, track: 1, km: 11.050, direction: odd, role: route}
  - {name: Lc3, track: 3, km: 11.050, direction: odd, role: route}
  - {name: L1, track: 1, km: 11.450, direction: odd, role: exit, plate: yellow}
  - {name: S, track: 1, km: 11.500, direction: even, role: entry}
  - {name: Sc1, track: 1, km: 10.650, direction: even, role: route}
  - {name: Sc3, track: 3, km: 10.650, direction: even, role: route}
  - {name: S1, track: 1, km: 10.240, direction: even, role: exit, plate: yellow}
boards:
  - {kind: warning, track: 1, km: 9.830, direction: odd}
  - {kind: warning, track: 1, km: 11.900, direction: even}
