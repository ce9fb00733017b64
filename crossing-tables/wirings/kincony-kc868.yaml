# Borek on three KinCony KC868-A boards with the KCS firmware, over plain MQTT.
# UNTRIED ON REAL DEVICES. It follows public descriptions of the interface, and has run only against a
# simulation made from this file. Check each address and threshold against your module's manual.
#
# A board publishes all its inputs in one JSON object when one changes, and when it is asked. Replace the twelve digits
# with each board's own. Each current comes as the contact of a current relay. The boards are on a broker of their own.
format: 1
name: bridge
tables: [../tables/borek-vzpk2.yaml]
keys: keys
broker: {url: "ssl://127.0.0.1:8883", ca: tls/ca.crt, certificate: tls/bridge.crt, key: tls/bridge.key}
moduleBroker: {url: "tcp://127.0.0.1:1883", user: bridge, passwordFile: module-broker.password}

modules:
  posts:
    mqtt:
      input: {topic: KC868_A16/000000000001/STATE, field: "input{n}.value", closed: true, open: false}
      coil: {topic: KC868_A16/000000000001/SET, on: '{"output{n}":{"value":true}}', off: '{"output{n}":{"value":false}}'}
      poll: {topic: KC868_A16/000000000001/SET, payload: '{"get_datas":{"value":true}}', every: 500}
    watchdog: {coil: posts coil 1, readback: posts input 1}
    loopback: {coil: posts coil 2, readback: posts input 2}
  relays:
    mqtt:
      input: {topic: KC868_A128/000000000002/STATE, field: "input{n}.value", closed: true, open: false}
      coil: {topic: KC868_A128/000000000002/SET, on: '{"output{n}":{"value":true}}', off: '{"output{n}":{"value":false}}'}
      poll: {topic: KC868_A128/000000000002/SET, payload: '{"get_datas":{"value":true}}', every: 500}
    watchdog: {coil: relays coil 1, readback: relays input 1}
    loopback: {coil: relays coil 2, readback: relays input 2}
  desk:
    mqtt:
      input: {topic: KC868_A64/000000000003/STATE, field: "input{n}.value", closed: true, open: false}
      coil: {topic: KC868_A64/000000000003/SET, on: '{"output{n}":{"value":true}}', off: '{"output{n}":{"value":false}}'}
      poll: {topic: KC868_A64/000000000003/SET, payload: '{"get_datas":{"value":true}}', every: 500}
    watchdog: {coil: desk coil 1, readback: desk input 1}
    loopback: {coil: desk coil 2, readback: desk input 2}

field VZPK2:
  stuj-off: {coil: posts coil 3, readback: posts input 3}
  volno: {coil: posts coil 4, readback: posts input 4}
  flash-dark: {coil: posts coil 5}
  lamp P1 1: {current: posts input 5}
  lamp P1 2: {current: posts input 6}
  quiet P1 1: {coil: posts coil 6, readback: posts input 7}
  sound P1 1: {current: posts input 8}
  quiet P1 2: {coil: posts coil 7, readback: posts input 9}
  sound P1 2: {current: posts input 10}
  lamp P2 1: {current: posts input 11}
  lamp P2 2: {current: posts input 12}
  quiet P2 1: {coil: posts coil 8, readback: posts input 13}
  sound P2 1: {current: posts input 14}
  quiet P2 2: {coil: posts coil 9, readback: posts input 15}
  sound P2 2: {current: posts input 16}

interlocking:
  szz: {ok: relays input 3, failed: relays input 4}
  station: {unstaffed: relays input 5}
  section 1LK: {free: relays input 6, occupied: relays input 7}
  section V1: {free: relays input 8, occupied: relays input 9}
  section V2: {free: relays input 10, occupied: relays input 11}
  section V4: {free: relays input 12, occupied: relays input 13}
  section 2K: {free: relays input 14, occupied: relays input 15}
  section 4K: {free: relays input 16, occupied: relays input 17}
  section B2I: {free: relays input 18, occupied: relays input 19}
  section B4I: {free: relays input 20, occupied: relays input 21}
  section 2aK: {free: relays input 22, occupied: relays input 23}
  section V8: {free: relays input 24, occupied: relays input 25}
  section 6K: {free: relays input 26, occupied: relays input 27}
  section V9: {free: relays input 28, occupied: relays input 29}
  section SK: {free: relays input 30, occupied: relays input 31}
  section 1TK: {free: relays input 32, occupied: relays input 33}
  point 4/5: {plus: relays input 34, minus: relays input 35}
  point 8: {plus: relays input 36, minus: relays input 37}
  point 9: {plus: relays input 38, minus: relays input 39}
  signal L: {stop: relays input 40, proceed: relays input 41, shunt: relays input 42, calling-on: not relays input 43}
  signal DL: {stop: relays input 44, proceed: relays input 45, shunt: relays input 46, calling-on: not relays input 47}
  signal Lc2: {stop: relays input 48, proceed: relays input 49, shunt: relays input 50, calling-on: not relays input 51}
  signal L4: {stop: relays input 52, proceed: relays input 53, shunt: relays input 54, calling-on: not relays input 55}
  signal L2a: {stop: relays input 56, proceed: relays input 57, shunt: relays input 58, calling-on: not relays input 59}
  signal Sc2a: {stop: relays input 60, proceed: relays input 61, shunt: relays input 62, calling-on: not relays input 63}
  signal Se5: {stop: relays input 64, shunt: relays input 65, proceed: relays input 66, calling-on: not relays input 67}
  signal S: {stop: relays input 68, proceed: relays input 69, calling-on: not relays input 70}
  route L-2K: {free: relays input 71, locked: relays input 72, emergency: not relays input 73}
  route L-4K: {free: relays input 74, locked: relays input 75, emergency: not relays input 76}
  route DL-4K: {free: relays input 77, locked: relays input 78, emergency: not relays input 79}
  route Lc2-2aK: {free: relays input 80, locked: relays input 81, emergency: not relays input 82}
  route L2a-1TK: {free: relays input 83, locked: relays input 84, emergency: not relays input 85}
  route L4-1TK: {free: relays input 86, locked: relays input 87, emergency: not relays input 88}
  route S-2aK: {free: relays input 89, locked: relays input 90, emergency: not relays input 91}
  route S-4K: {free: relays input 92, locked: relays input 93, emergency: not relays input 94}
  route Sc2a-2K: {free: relays input 95, locked: relays input 96, emergency: not relays input 97}
  route Lc2-2a: {free: relays input 98, locked: relays input 99, emergency: not relays input 100}
  route L4-1T: {free: relays input 101, locked: relays input 102, emergency: not relays input 103}
  route Sc2a-2: {free: relays input 104, locked: relays input 105, emergency: not relays input 106}
  route Se5-4K: {free: relays input 107, locked: relays input 108, emergency: not relays input 109}
  route Se5-6K: {free: relays input 110, locked: relays input 111, emergency: not relays input 112}
  permit Lc2-2aK at VZPK2: {coil: relays coil 3, readback: relays input 113}
  permit L4-1TK at VZPK2: {coil: relays coil 4, readback: relays input 114}
  permit Sc2a-2K at VZPK2: {coil: relays coil 5, readback: relays input 115}
  permit S-4K at VZPK2: {coil: relays coil 6, readback: relays input 116}
  permit Lc2-2a at VZPK2: {coil: relays coil 7, readback: relays input 117}
  permit L4-1T at VZPK2: {coil: relays coil 8, readback: relays input 118}
  permit Sc2a-2 at VZPK2: {coil: relays coil 9, readback: relays input 119}
  permit Se5-4K at VZPK2: {coil: relays coil 10, readback: relays input 120}
  permit PN-Lc2-2aK at VZPK2: {coil: relays coil 11, readback: relays input 121}
  permit PN-L4-1TK at VZPK2: {coil: relays coil 12, readback: relays input 122}
  permit PN-Sc2a-2K at VZPK2: {coil: relays coil 13, readback: relays input 123}
  permit PN-S-4K at VZPK2: {coil: relays coil 14, readback: relays input 124}
  ready at VZPK2: {coil: relays coil 15, readback: relays input 125}
  no-failure at VZPK2: {coil: relays coil 16, readback: relays input 126}
  no-long-warning at VZPK2: {coil: relays coil 17, readback: relays input 127}

radio:
  receiver R1: {alive: desk input 3, 5: desk input 4}

panel VZPK2:
  button UZ: {pressed: desk input 5}
  button ZUZ: {pressed: desk input 6}
  button NUP 2: {pressed: desk input 7, released: desk input 8}
  counter NUP 2: {coil: desk coil 3}
  button NUP 2 odd: {pressed: desk input 9, released: desk input 10}
  counter NUP 2 odd: {coil: desk coil 4}
  button NUP 2 even: {pressed: desk input 11, released: desk input 12}
  counter NUP 2 even: {coil: desk coil 5}
  button NUP 4: {pressed: desk input 13, released: desk input 14}
  counter NUP 4: {coil: desk coil 6}
  button NUP 4 odd: {pressed: desk input 15, released: desk input 16}
  counter NUP 4 odd: {coil: desk coil 7}
  button NUP 4 even: {pressed: desk input 17, released: desk input 18}
  counter NUP 4 even: {coil: desk coil 8}
  button NOT: {pressed: desk input 19, released: desk input 20}
  counter NOT: {coil: desk coil 9}
  button ZNOT: {pressed: desk input 21}
  button VOP> 2: {pressed: desk input 22, released: desk input 23}
  counter VOP> 2: {coil: desk coil 10}
  button VOP> 4: {pressed: desk input 24, released: desk input 25}
  counter VOP> 4: {coil: desk coil 11}
  button VOP< 2: {pressed: desk input 26}
  button VOP< 4: {pressed: desk input 27}
  button DEPART 2 odd: {pressed: desk input 28}
  button DEPART 2 even: {pressed: desk input 29}
  button DEPART 4 odd: {pressed: desk input 30}
  button DEPART 4 even: {pressed: desk input 31}
  button silence: {pressed: desk input 32}
  button lamp-test: {pressed: desk input 33}
  lamp ready: {coil: desk coil 12}
  lamp emergency: {coil: desk coil 13}
  lamp failure: {coil: desk coil 14}
  lamp stuj: {coil: desk coil 15}
  lamp long-warning: {coil: desk coil 16}
  lamp uz: {coil: desk coil 17}
  lamp not: {coil: desk coil 18}
  lamp suspended: {coil: desk coil 19}
  lamp vop 2: {coil: desk coil 20}
  lamp depart 2 odd: {coil: desk coil 21}
  lamp depart 2 even: {coil: desk coil 22}
  lamp vop 4: {coil: desk coil 23}
  lamp depart 4 odd: {coil: desk coil 24}
  lamp depart 4 even: {coil: desk coil 25}
  lamp accepted: {coil: desk coil 26}
  lamp refused: {coil: desk coil 27}
  buzzer: {coil: desk coil 28}
