# An invented junction station under stop markers. The main line comes from an area with main signals
# and a block post; a branch line with no ETCS joins from Hradiště, and a bay ends at a platform.
format: 1
site: Javorná
line: Bystrá – Javorná – Lesná
speed: 100
brakingDistance: 700
etcs: exclusive
ls: false
longFreight: false

areas:
  - {from: 0.500, to: 3.000, etcs: mixed}
  - {from: 5.900, to: 7.500, tracks: [H], etcs: none}

speeds:
  - {from: 4.600, to: 7.500, tracks: [H], speed: 60}

rbc: {alsoConventional: true, contactTime: 40, reaction: service-brake, releaseDelay: 202}

stations:
  - {name: Javorná, from: 3.500, to: 5.100, shuntingRoutes: false, quickStart: false, router: false}

tracks:
  - {name: 3, kind: other, from: 3.800, to: 4.300, speed: 40}
  - {name: 1, from: 0.500, to: 7.500}
  - {name: H, number: 2, from: 4.600, to: 7.500, branchTo: Hradiště}

points:
  - {name: 1, track: 1, km: 3.800, branch: 3, clearance: 3.850}
  - {name: 2, track: 1, km: 4.600, branch: H, clearance: 4.650}

bufferStops:
  - {track: 3, km: 4.300, platform: true}

crossings:
  - {name: VZPK, kind: vzpk, km: 4.520, tracks: [1]}

electricalBreaks: []

defaults:
  stopMarkers: {side: right, spacing: 15, mount: post, height: 2.5, size: 500, sighting: 220, lamps: [blue, white], plate: red, releaseSpeed: 0}

signals:
  - {name: PřLo, kind: distant, track: 1, km: 1.700, direction: odd}
  - {name: Lo, kind: main, role: block, track: 1, km: 2.700, direction: odd, cautionOnly: true, releaseSpeed: 0}
  - {name: S1, kind: main, role: exit, track: 1, km: 3.560, direction: even, releaseSpeed: 0}
  - {name: So, kind: main, role: block, track: 1, km: 2.500, direction: even, releaseSpeed: 0}
  - {name: L2, kind: main, role: exit, track: H, km: 5.000, direction: odd, releaseSpeed: 0}

stopMarkers:
  - {name: L, role: entry, track: 1, km: 3.500, direction: odd}
  - {name: Lc3, role: route, track: 3, km: 4.295, direction: odd, lamps: [], releaseSpeed: 10}
  - {name: Lc1, role: route, track: 1, km: 4.480, direction: odd, seenFromStart: true}
  - {name: L1, role: exit, track: 1, km: 5.000, direction: odd, plate: yellow}
  - {name: S, role: entry, track: 1, km: 5.100, direction: even}
  - {name: HS, role: entry, track: H, km: 5.100, direction: even}
  - {name: Sc3, role: route, track: 3, km: 3.900, direction: even, seenFromStart: true}
  - {name: Sc1, role: route, track: 1, km: 3.950, direction: even, seenFromStart: true}

boards:
  - {kind: conventional-end, track: 1, km: 2.700, direction: odd}
  - {kind: conventional-start, track: 1, km: 3.750, direction: even}
  - {kind: conventional-start, track: H, km: 4.700, direction: odd}
  - {kind: warning, track: 1, km: 5.500, direction: even}
  - {kind: level-change, track: H, km: 5.900, direction: even}
  - {kind: warning, track: H, km: 5.800, direction: even}
  - {kind: conventional-end, track: H, km: 5.800, direction: even}

speedBoards:
  - {track: 1, km: 2.800, direction: odd, type: N, speed: 40, advance: true}
  - {track: 1, km: 3.500, direction: odd, type: N, speed: 40}
  - {track: 1, km: 3.560, direction: even, type: N, speed: 100}
  - {track: H, km: 5.000, direction: odd, type: N, speed: 60}
  - {track: H, km: 5.800, direction: even, type: N, speed: 40, advance: true}
  - {track: H, km: 5.100, direction: even, type: N, speed: 40}

radioMasts:
  - {name: Javorná, km: 4.200, feeds: 2}
  - {name: Hradiště-sever, km: 7.200, track: H, approach: true, feeds: 1, layer: access, batteryHours: 8, generatorInlet: true, generators: true, monitored: true}
