# Borek on three Beckhoff BK9000-series Modbus TCP couplers.
# UNTRIED ON REAL DEVICES. It follows public descriptions of the interface, and has run only against a
# simulation made from this file. Check each address and threshold against your module's manual.
#
# After a second of silence such a coupler's own watchdog latches, until two words are written to register 0x1121.
# Each analogue channel has a status word before its value, so the currents stand at odd registers.
format: 1
name: bridge
tables: [../tables/borek-vzpk2.yaml]
keys: keys
broker: {url: "ssl://127.0.0.1:8883", ca: tls/ca.crt, certificate: tls/bridge.crt, key: tls/bridge.key}

modules:
  posts:
    host: 127.0.0.11
    onConnect: [{register: 0x1121, value: 0xBECF}, {register: 0x1121, value: 0xAFFE}]
    watchdog: {coil: posts coil 0, readback: posts input 0}
    loopback: {coil: posts coil 8, readback: posts input 7}
  relays:
    host: 127.0.0.12
    onConnect: [{register: 0x1121, value: 0xBECF}, {register: 0x1121, value: 0xAFFE}]
    watchdog: {coil: relays coil 0, readback: relays input 0}
    loopback: {coil: relays coil 16, readback: relays input 134}
  desk:
    host: 127.0.0.13
    onConnect: [{register: 0x1121, value: 0xBECF}, {register: 0x1121, value: 0xAFFE}]
    watchdog: {coil: desk coil 0, readback: desk input 0}
    loopback: {coil: desk coil 27, readback: desk input 30}

field VZPK2:
  stuj-off: {coil: posts coil 1, readback: posts input 1}
  volno: {coil: posts coil 2, readback: posts input 2}
  flash-dark: {coil: posts coil 3}
  lamp P1 1: {current: posts input-register 1 from 3000 to 30000}
  lamp P1 2: {current: posts input-register 3 from 3000 to 30000}
  quiet P1 1: {coil: posts coil 4, readback: posts input 3}
  sound P1 1: {current: posts input-register 5 from 3000 to 30000}
  quiet P1 2: {coil: posts coil 5, readback: posts input 4}
  sound P1 2: {current: posts input-register 7 from 3000 to 30000}
  lamp P2 1: {current: posts input-register 9 from 3000 to 30000}
  lamp P2 2: {current: posts input-register 11 from 3000 to 30000}
  quiet P2 1: {coil: posts coil 6, readback: posts input 5}
  sound P2 1: {current: posts input-register 13 from 3000 to 30000}
  quiet P2 2: {coil: posts coil 7, readback: posts input 6}
  sound P2 2: {current: posts input-register 15 from 3000 to 30000}

interlocking:
  szz: {ok: relays input 1, failed: relays input 2}
  station: {unstaffed: relays input 3}
  section 1LK: {free: relays input 4, occupied: relays input 5}
  section V1: {free: relays input 6, occupied: relays input 7}
  section V2: {free: relays input 8, occupied: relays input 9}
  section V4: {free: relays input 10, occupied: relays input 11}
  section 2K: {free: relays input 12, occupied: relays input 13}
  section 4K: {free: relays input 14, occupied: relays input 15}
  section B2I: {free: relays input 16, occupied: relays input 17}
  section B4I: {free: relays input 18, occupied: relays input 19}
  section 2aK: {free: relays input 20, occupied: relays input 21}
  section V8: {free: relays input 22, occupied: relays input 23}
  section 6K: {free: relays input 24, occupied: relays input 25}
  section V9: {free: relays input 26, occupied: relays input 27}
  section SK: {free: relays input 28, occupied: relays input 29}
  section 1TK: {free: relays input 30, occupied: relays input 31}
  point 4/5: {plus: relays input 32, minus: relays input 33}
  point 8: {plus: relays input 34, minus: relays input 35}
  point 9: {plus: relays input 36, minus: relays input 37}
  signal L: {stop: relays input 38, proceed: relays input 39, shunt: relays input 40, calling-on: not relays input 41}
  signal DL: {stop: relays input 42, proceed: relays input 43, shunt: relays input 44, calling-on: not relays input 45}
  signal Lc2: {stop: relays input 46, proceed: relays input 47, shunt: relays input 48, calling-on: not relays input 49}
  signal L4: {stop: relays input 50, proceed: relays input 51, shunt: relays input 52, calling-on: not relays input 53}
  signal L2a: {stop: relays input 54, proceed: relays input 55, shunt: relays input 56, calling-on: not relays input 57}
  signal Sc2a: {stop: relays input 58, proceed: relays input 59, shunt: relays input 60, calling-on: not relays input 61}
  signal Se5: {stop: relays input 62, shunt: relays input 63, proceed: relays input 64, calling-on: not relays input 65}
  signal S: {stop: relays input 66, proceed: relays input 67, calling-on: not relays input 68, shunt: relays input 69}
  route L-2K: {free: relays input 70, locked: relays input 71, emergency: not relays input 72}
  route L-4K: {free: relays input 73, locked: relays input 74, emergency: not relays input 75}
  route DL-4K: {free: relays input 76, locked: relays input 77, emergency: not relays input 78}
  route Lc2-2aK: {free: relays input 79, locked: relays input 80, emergency: not relays input 81}
  route L2a-1TK: {free: relays input 82, locked: relays input 83, emergency: not relays input 84}
  route L4-1TK: {free: relays input 85, locked: relays input 86, emergency: not relays input 87}
  route S-2aK: {free: relays input 88, locked: relays input 89, emergency: not relays input 90}
  route S-4K: {free: relays input 91, locked: relays input 92, emergency: not relays input 93}
  route Sc2a-2K: {free: relays input 94, locked: relays input 95, emergency: not relays input 96}
  route Lc2-2a: {free: relays input 97, locked: relays input 98, emergency: not relays input 99}
  route L4-1T: {free: relays input 100, locked: relays input 101, emergency: not relays input 102}
  route Sc2a-2: {free: relays input 103, locked: relays input 104, emergency: not relays input 105}
  route Se5-4K: {free: relays input 106, locked: relays input 107, emergency: not relays input 108}
  route Se5-6K: {free: relays input 109, locked: relays input 110, emergency: not relays input 111}
  permit Lc2-2aK at VZPK2: {coil: relays coil 1, readback: relays input 112}
  permit L4-1TK at VZPK2: {coil: relays coil 2, readback: relays input 113}
  permit Sc2a-2K at VZPK2: {coil: relays coil 3, readback: relays input 114}
  permit S-4K at VZPK2: {coil: relays coil 4, readback: relays input 115}
  permit Lc2-2a at VZPK2: {coil: relays coil 5, readback: relays input 116}
  permit L4-1T at VZPK2: {coil: relays coil 6, readback: relays input 117}
  permit Sc2a-2 at VZPK2: {coil: relays coil 7, readback: relays input 118}
  permit Se5-4K at VZPK2: {coil: relays coil 8, readback: relays input 119}
  permit PN-Lc2-2aK at VZPK2: {coil: relays coil 9, readback: relays input 120}
  permit PN-L4-1TK at VZPK2: {coil: relays coil 10, readback: relays input 121}
  permit PN-Sc2a-2K at VZPK2: {coil: relays coil 11, readback: relays input 122}
  permit PN-S-4K at VZPK2: {coil: relays coil 12, readback: relays input 123}
  ready at VZPK2: {coil: relays coil 13, readback: relays input 124}
  no-failure at VZPK2: {coil: relays coil 14, readback: relays input 125}
  no-long-warning at VZPK2: {coil: relays coil 15, readback: relays input 126}

radio:
  receiver R1: {alive: relays input 127, 5: relays input 128, 1: relays input 129, 2: relays input 130, 3: relays input 131, 4: relays input 132, 6: relays input 133}

panel VZPK2:
  button UZ: {pressed: desk input 1}
  button ZUZ: {pressed: desk input 2}
  button NUP 2: {pressed: desk input 3, released: desk input 4}
  counter NUP 2: {coil: desk coil 1}
  button NUP 2 odd: {pressed: desk input 5, released: desk input 6}
  counter NUP 2 odd: {coil: desk coil 2}
  button NUP 2 even: {pressed: desk input 7, released: desk input 8}
  counter NUP 2 even: {coil: desk coil 3}
  button NUP 4: {pressed: desk input 9, released: desk input 10}
  counter NUP 4: {coil: desk coil 4}
  button NUP 4 odd: {pressed: desk input 11, released: desk input 12}
  counter NUP 4 odd: {coil: desk coil 5}
  button NUP 4 even: {pressed: desk input 13, released: desk input 14}
  counter NUP 4 even: {coil: desk coil 6}
  button NOT: {pressed: desk input 15, released: desk input 16}
  counter NOT: {coil: desk coil 7}
  button ZNOT: {pressed: desk input 17}
  button VOP> 2: {pressed: desk input 18, released: desk input 19}
  counter VOP> 2: {coil: desk coil 8}
  button VOP> 4: {pressed: desk input 20, released: desk input 21}
  counter VOP> 4: {coil: desk coil 9}
  button VOP< 2: {pressed: desk input 22}
  button VOP< 4: {pressed: desk input 23}
  button DEPART 2 odd: {pressed: desk input 24}
  button DEPART 2 even: {pressed: desk input 25}
  button DEPART 4 odd: {pressed: desk input 26}
  button DEPART 4 even: {pressed: desk input 27}
  button silence: {pressed: desk input 28}
  button lamp-test: {pressed: desk input 29}
  lamp ready: {coil: desk coil 10}
  lamp emergency: {coil: desk coil 11}
  lamp failure: {coil: desk coil 12}
  lamp stuj: {coil: desk coil 13}
  lamp long-warning: {coil: desk coil 14}
  lamp uz: {coil: desk coil 15}
  lamp not: {coil: desk coil 16}
  lamp suspended: {coil: desk coil 17}
  lamp vop 2: {coil: desk coil 18}
  lamp depart 2 odd: {coil: desk coil 19}
  lamp depart 2 even: {coil: desk coil 20}
  lamp vop 4: {coil: desk coil 21}
  lamp depart 4 odd: {coil: desk coil 22}
  lamp depart 4 even: {coil: desk coil 23}
  lamp accepted: {coil: desk coil 24}
  lamp refused: {coil: desk coil 25}
  buzzer: {coil: desk coil 26}
