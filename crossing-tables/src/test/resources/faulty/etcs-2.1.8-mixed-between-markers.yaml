# Mixed operation needs conventional signals, also where no stop marker stands in it.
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
  - {name: Lo-119, track: 1, km: 12.000, direction: odd, role: block, plate: white, lamps: [blue]}
  - {name: So-120, track: 1, km: 12.000, direction: even, role: block, plate: white, lamps: [blue]}
boards:
  - {kind: warning, track: 1, km: 11.600, direction: odd}
  - {kind: warning, track: 1, km: 12.400, direction: even}
areas:
  - {etcs: mixed, from: 12.200, to: 13.800}
locationMarkers:
  - {name: 1-129, track: 1, km: 13.000, direction: odd}
