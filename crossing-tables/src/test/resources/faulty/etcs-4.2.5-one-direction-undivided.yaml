# The 8 km have markers for odd trains only, and even trains need them too.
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
  - {name: 1, from: 10.000, to: 18.000}
locationMarkers:
  - {name: 1-125, track: 1, km: 12.500, direction: odd}
  - {name: 1-153, track: 1, km: 15.400, direction: odd}
