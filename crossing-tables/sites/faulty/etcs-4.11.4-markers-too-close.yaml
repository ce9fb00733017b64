# E-1 stands 70 m before Lc1.
format: 1
site: Faulty
speed: 80
etcs: exclusive
ls: false
longFreight: true
rbc: {contactTime: 40, reaction: service-brake, releaseDelay: 202}
stations:
  - {name: Lhota, from: 2.000, to: 3.200, shuntingRoutes: true, router: false}
tracks:
  - {name: 1, from: 1.000, to: 4.000}
  - {name: 2, kind: passing, from: 2.200, to: 3.000, speed: 50}
points:
  - {name: 1, track: 1, km: 2.200, branch: 2, clearance: 2.250}
  - {name: 2, track: 1, km: 3.000, branch: 2, clearance: 2.950}
crossings:
  - {name: VZPK, kind: vzpk, km: 2.350}
electricalBreaks: []
defaults:
  stopMarkers: {direction: odd, side: right, mount: post, height: 2.5, size: 500, lamps: [blue, white], plate: red,
    sighting: 250, seenFromStart: true, releaseSpeed: 0}
  locationMarkers: {direction: odd, side: right, mount: post, height: 2.5, size: 400, plate: white, sighting: 250,
    trainsEnd: false, releaseSpeed: 0}
stopMarkers:
  - {name: L, role: entry, track: 1, km: 2.000}
  - {name: Lc1, role: route, track: 1, km: 2.750}
  - {name: Lc2, role: route, track: 2, km: 2.750}
  - {name: L1, role: exit, track: 1, km: 3.150, plate: yellow}
locationMarkers:
  - {name: E-1, track: 1, km: 2.680}
boards:
  - {kind: warning, track: 1, km: 1.600, direction: odd}
radioMasts:
  - {name: Lhota, km: 2.600, feeds: 2}
