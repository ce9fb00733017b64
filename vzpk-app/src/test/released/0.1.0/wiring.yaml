# Every address and threshold here is a placeholder. 'vzpk bridge --check' prints the wiring list.
format: 1
name: bridge
tables: [tables/dubina-vzpk.yaml]
keys: keys
broker: {url: "ssl://127.0.0.1:8883", ca: tls/ca.crt, certificate: tls/bridge.crt, key: tls/bridge.key}
timing: {cycle: 20, debounce: 20, discrepancy: 300, readback: 300} # milliseconds

modules:
  posts1: {host: 127.0.0.1, port: 5020, unit: 1, watchdog: {coil: posts1 coil 0, readback: posts1 input 0}}
  relays: {host: 127.0.0.1, port: 5021, unit: 1, watchdog: {coil: relays coil 0, readback: relays input 0}}

field VZPK:
  stuj-off: {coil: posts1 coil 1, readback: posts1 input 1}
  volno: {coil: posts1 coil 2, readback: posts1 input 2}
  flash-dark: {coil: posts1 coil 3}
  lamp P1 1: {current: posts1 input-register 0 from 100 to 900}
  lamp P1 2: {current: posts1 input-register 1 from 100 to 900}
  quiet P1 1: {coil: posts1 coil 4, readback: posts1 input 3}
  sound P1 1: {current: posts1 input-register 2 from 100 to 900}
  quiet P1 2: {coil: posts1 coil 5, readback: posts1 input 4}
  sound P1 2: {current: posts1 input-register 3 from 100 to 900}
  lamp P2 1: {current: posts1 input-register 4 from 100 to 900}
  lamp P2 2: {current: posts1 input-register 5 from 100 to 900}
  quiet P2 1: {coil: posts1 coil 6, readback: posts1 input 5}
  sound P2 1: {current: posts1 input-register 6 from 100 to 900}
  quiet P2 2: {coil: posts1 coil 7, readback: posts1 input 6}
  sound P2 2: {current: posts1 input-register 7 from 100 to 900}
  show OX1 closed: {coil: posts1 coil 8, readback: posts1 input 7}
  show OX1 flashing: {coil: posts1 coil 9, readback: posts1 input 8}
  prejezdnik OX1: {open: posts1 input 9, closed: posts1 input 10}
  show OX2 closed: {coil: posts1 coil 10, readback: posts1 input 11}
  show OX2 flashing: {coil: posts1 coil 11, readback: posts1 input 12}
  prejezdnik OX2: {open: posts1 input 13, closed: posts1 input 14}
  show X79 closed: {coil: posts1 coil 12, readback: posts1 input 15}
  show X79 flashing: {coil: posts1 coil 13, readback: posts1 input 16}
  prejezdnik X79: {open: posts1 input 17, closed: posts1 input 18}
  show OX76 closed: {coil: posts1 coil 14, readback: posts1 input 19}
  show OX76 flashing: {coil: posts1 coil 15, readback: posts1 input 20}
  prejezdnik OX76: {open: posts1 input 21, closed: posts1 input 22}

interlocking:
  szz: {ok: relays input 1, failed: relays input 2}
  station: {unstaffed: relays input 3}
  section 1LT: {free: relays input 4, occupied: relays input 5}
  section V1: {free: relays input 6, occupied: relays input 7}
  section 1K: {free: relays input 8, occupied: relays input 9}
  section 2K: {free: relays input 10, occupied: relays input 11}
  section B1: {free: relays input 12, occupied: relays input 13}
  section B2: {free: relays input 14, occupied: relays input 15}
  section 1aK: {free: relays input 16, occupied: relays input 17}
  section 2aK: {free: relays input 18, occupied: relays input 19}
  section V2: {free: relays input 20, occupied: relays input 21}
  section 1ST: {free: relays input 22, occupied: relays input 23}
  section 2ST: {free: relays input 24, occupied: relays input 25}
  section 3ST: {free: relays input 26, occupied: relays input 27}
  point 2: {plus: relays input 28, minus: relays input 29}
  permit OX1-3ST at VZPK: {coil: relays coil 1, readback: relays input 30}
  permit OX2-3ST at VZPK: {coil: relays coil 2, readback: relays input 31}
  permit X79-1K at VZPK: {coil: relays coil 3, readback: relays input 32}
  permit X79-2K at VZPK: {coil: relays coil 4, readback: relays input 33}
  ready at VZPK: {coil: relays coil 5, readback: relays input 34}
  no-failure at VZPK: {coil: relays coil 6, readback: relays input 35}
  no-long-warning at VZPK: {coil: relays coil 7, readback: relays input 36}

radio:
  receiver R1: {alive: relays input 37, 5: relays input 38, 1: relays input 39, 2: relays input 40, 3: relays input 41, 4: relays input 42, 6: relays input 43}
  remote 1: {pressed: relays input 44}
  remote 3: {pressed: relays input 45}
  button T1 at VZPK: {pressed: relays input 46}
