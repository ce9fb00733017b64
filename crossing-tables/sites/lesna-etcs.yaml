# An invented station under exclusive ETCS operation, with no conventional signals. Stop markers cover
# its VZPK from both sides, and the location markers stand where no crossing or point follows them.
#
#                  +--<Sc3--|------3------nLc3>--Lc3>--+
#  --L>--<S1----+--+--<Sc1--|--E-1>--1--------Lc1>-----+----L1>--<S--
#               +--]  5    VZPK
format: 1
site: Lesná
line: Javorná – Lesná – Ostrov
speed: 80
etcs: exclusive
ls: false
longFreight: true

rbc: {contactTime: 40, reaction: service-brake, releaseDelay: 202}

stations:
  - {name: Lesná, from: 22.000, to: 23.700, shuntingRoutes: true, quickStart: true, router: false}

tracks:
  - {name: 3, kind: passing, from: 22.380, to: 23.380, speed: 50}
  - {name: 1, from: 20.000, to: 27.500}
  - {name: 5, kind: siding, from: 22.300, to: 22.480}

points:
  - {name: 1, track: 1, km: 22.300, branch: 5, clearance: 22.345}
  - {name: 2, track: 1, km: 22.380, branch: 3, clearance: 22.430}
  - {name: 3, track: 1, km: 23.380, branch: 3, clearance: 23.330}

bufferStops:
  - {track: 5, km: 22.480}

crossings:
  - {name: VZPK, kind: vzpk, km: 22.500, tracks: [3, 1]}
  - {name: P2217, kind: pzs, km: 25.450}

electricalBreaks:
  - {km: 20.700, stranding: 150}

defaults:
  stopMarkers: {side: right, mount: post, height: 2.5, size: 500, sighting: 250, lamps: [blue, white], plate: red, releaseSpeed: 0}
  locationMarkers: {side: right, mount: post, height: 2.3, size: 400, sighting: 200, plate: white, releaseSpeed: 0, trainsEnd: false}

stopMarkers:
  - {name: L, role: entry, track: 1, km: 22.000, direction: odd}
  - {name: Lc3, role: route, track: 3, km: 23.230, direction: odd, seenFromStart: false}
  - {name: Lc1, role: route, track: 1, km: 23.200, direction: odd, seenFromStart: true}
  - {name: L1, role: exit, track: 1, km: 23.650, direction: odd, plate: yellow}
  - {name: Lo-263, role: block, track: 1, km: 26.320, direction: odd, plate: white, lamps: [blue]}
  - {name: So-264, role: block, track: 1, km: 26.380, direction: even, plate: white, lamps: [blue]}
  - {name: S, role: entry, track: 1, km: 23.700, direction: even}
  - {name: Sc3, role: route, track: 3, km: 22.530, direction: even, seenFromStart: true}
  - {name: Sc1, role: route, track: 1, km: 22.540, direction: even, seenFromStart: true}
  - {name: S1, role: exit, track: 1, km: 22.080, direction: even, plate: yellow}

locationMarkers:
  - {name: 1-215, track: 1, km: 21.520, direction: odd}
  - {name: E-1, track: 1, km: 22.800, direction: odd}
  - {name: E-2, track: 1, km: 22.950, direction: even}
  - {name: 1-249, track: 1, km: 24.950, direction: odd}
  - {name: 1-250, track: 1, km: 24.950, direction: even}

repeaters:
  - {name: nLc3, track: 3, km: 23.050, direction: odd, side: right, platform: right, plate: black, sighting: 120, seenFromStart: true}

boards:
  - {kind: distant-countdown, marks: 1, track: 1, km: 21.445, direction: odd}
  - {kind: warning, track: 1, km: 21.520, direction: odd}
  - {kind: signal-countdown, marks: 3, track: 1, km: 21.775, direction: odd}
  - {kind: signal-countdown, marks: 2, track: 1, km: 21.850, direction: odd}
  - {kind: signal-countdown, marks: 1, track: 1, km: 21.925, direction: odd}
  - {kind: warning, track: 1, km: 25.920, direction: odd}
  - {kind: warning, track: 1, km: 26.780, direction: even}
  - {kind: warning, track: 1, km: 24.100, direction: even}

radioMasts:
  - {name: Lesná, km: 22.900, feeds: 2}
  - {name: Na Vršku, km: 26.000, feeds: 1, layer: access, batteryHours: 6, generatorInlet: true, generators: true, monitored: true}
