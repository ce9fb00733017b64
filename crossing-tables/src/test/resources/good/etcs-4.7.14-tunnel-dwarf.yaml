# A cramped tunnel may have a 400 mm dwarf, which is lower than 2.3 m.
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
stopMarkers:
  - {name: Lo-119, track: 1, km: 12.000, direction: odd, role: block, plate: white, lamps: [blue], tunnel: true, size: 400, mount: dwarf, height: 1.0, justification: cramped tunnel}
  - {name: So-120, track: 1, km: 12.000, direction: even, role: block, plate: white, lamps: [blue]}
boards:
  - {kind: warning, track: 1, km: 11.600, direction: odd}
  - {kind: warning, track: 1, km: 12.400, direction: even}
