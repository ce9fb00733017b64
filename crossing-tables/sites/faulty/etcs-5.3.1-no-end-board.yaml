# No board marks where the main signals end.
# An invented border on a double line. The station keeps its main signals, and the line beyond it has
# only markers: so its exit is a stop marker in the head, and its entry is the first main signal.
format: 1
site: Ostrov
line: Lesná – Ostrov – Kamenice
speed: 140
brakingDistance: 1000
etcs: exclusive
ls: false
longFreight: false

speeds:
  - {from: 60.000, to: 60.400, speed: 90}

rbc: {contactTime: 40, reaction: service-brake, releaseDelay: 202}

stations:
  - {name: Ostrov, from: 61.500, to: 63.200, shuntingRoutes: true, router: true, routerFeeds: 2}

tracks:
  - {name: 2, from: 60.000, to: 67.500}
  - {name: 1, from: 60.000, to: 67.500}
  - {name: 1/2, kind: crossover, from: 61.750, to: 61.870}
  - {name: 3/4, kind: crossover, from: 62.800, to: 62.920}

points:
  - {name: 1, track: 1, km: 61.750, branch: 1/2, clearance: 61.800}
  - {name: 2, track: 2, km: 61.870, branch: 1/2, clearance: 61.820}
  - {name: 3, track: 2, km: 62.800, branch: 3/4, clearance: 62.850}
  - {name: 4, track: 1, km: 62.920, branch: 3/4, clearance: 62.870}

crossings:
  - {name: P6502, kind: pzs, km: 64.100}

electricalBreaks: []

defaults:
  signals: {kind: main}
  stopMarkers: {side: right, mount: post, height: 2.5, size: 500, sighting: 300, releaseSpeed: 0}
  locationMarkers: {side: right, mount: post, height: 2.3, size: 400, sighting: 250, plate: white, releaseSpeed: 0}

signals:
  - {name: Př1L, kind: distant, track: 1, km: 60.500, direction: odd}
  - {name: Př2L, kind: distant, track: 2, km: 60.500, direction: odd}
  - {name: 2L, role: entry, track: 2, km: 61.500, direction: odd, releaseSpeed: 0}
  - {name: 1L, role: entry, track: 1, km: 61.500, direction: odd, releaseSpeed: 0}
  - {name: Lc2, role: route, track: 2, km: 62.700, direction: odd, releaseSpeed: 0}
  - {name: Lc1, role: route, track: 1, km: 62.700, direction: odd, releaseSpeed: 0}
  - {name: 2S, role: entry, track: 2, km: 63.200, direction: even, releaseSpeed: 0}
  - {name: 1S, role: entry, track: 1, km: 63.200, direction: even, releaseSpeed: 0}
  - {name: S2, role: exit, track: 2, km: 61.950, direction: even, releaseSpeed: 0}
  - {name: S1, role: exit, track: 1, km: 61.950, direction: even, releaseSpeed: 0}

stopMarkers:
  - {name: L2, role: exit, track: 2, km: 63.120, direction: odd, plate: yellow, lamps: [blue, white]}
  - {name: L1, role: exit, track: 1, km: 63.120, direction: odd, plate: yellow, lamps: [blue, white]}

locationMarkers:
  - {name: 2-653, track: 2, km: 65.330, direction: odd, side: left}
  - {name: 1-653, track: 1, km: 65.330, direction: odd}
  - {name: 2-654, track: 2, km: 65.330, direction: even}
  - {name: 1-654, track: 1, km: 65.330, direction: even, side: left}

boards:
  - {kind: conventional-end, track: 2, km: 62.960, direction: odd}
  - {kind: warning, track: 2, km: 63.600, direction: even}
  - {kind: conventional-start, track: 2, km: 63.600, direction: even}
  - {kind: warning, track: 1, km: 63.600, direction: even}
  - {kind: conventional-start, track: 1, km: 63.600, direction: even}

speedBoards:
  - {track: 2, km: 60.400, direction: odd, type: N, speed: 100}
  - {track: 1, km: 60.400, direction: odd, type: N, speed: 100}
  - {track: 2, km: 63.120, direction: odd, type: N, speed: 40}
  - {track: 1, km: 63.120, direction: odd, type: N, speed: 40}
  - {track: 2, km: 63.200, direction: even, type: N, speed: 100}
  - {track: 1, km: 63.200, direction: even, type: N, speed: 100}
  - {track: 2, km: 60.400, direction: even, type: N, speed: 90}
  - {track: 1, km: 60.400, direction: even, type: N, speed: 90}

radioMasts:
  - {name: Ostrov, km: 62.300, feeds: 2, layer: aggregation}
  - {name: Kamenný vrch, km: 66.800, feeds: 2, layer: access}
