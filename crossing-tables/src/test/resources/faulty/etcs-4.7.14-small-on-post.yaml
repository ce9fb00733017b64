# Only a dwarf may measure 400 mm.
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
tracks:
  - {name: 1, from: 10.000, to: 14.000}
  - {name: 2, from: 10.000, to: 14.000}
  - {name: 3, from: 10.000, to: 14.000}
stopMarkers:
  - {name: 1Lo-119, track: 1, km: 12.000, direction: odd, role: block, plate: white, lamps: [blue], side: left}
  - {name: 1So-120, track: 1, km: 12.000, direction: even, role: block, plate: white, lamps: [blue], side: right}
  - {name: 2Lo-119, track: 2, km: 12.000, direction: odd, role: block, plate: white, lamps: [blue], side: right, size: 400, justification: surveyed on site}
  - {name: 2So-120, track: 2, km: 12.000, direction: even, role: block, plate: white, lamps: [blue], side: right}
  - {name: 3Lo-119, track: 3, km: 12.000, direction: odd, role: block, plate: white, lamps: [blue], side: right}
  - {name: 3So-120, track: 3, km: 12.000, direction: even, role: block, plate: white, lamps: [blue], side: left}
boards:
  - {kind: warning, track: 1, km: 11.600, direction: odd}
  - {kind: warning, track: 1, km: 12.400, direction: even}
  - {kind: warning, track: 2, km: 11.600, direction: odd}
  - {kind: warning, track: 2, km: 12.400, direction: even}
  - {kind: warning, track: 3, km: 11.600, direction: odd}
  - {kind: warning, track: 3, km: 12.400, direction: even}
