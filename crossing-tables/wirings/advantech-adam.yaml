# Borek's field alone on two Advantech ADAM-6050 modules, over plain MQTT. Each has 12 inputs and 6 outputs.
# UNTRIED ON REAL DEVICES. It follows public descriptions of the interface, and has run only against a
# simulation made from this file. Check each address and threshold against your module's manual.
#
# Nothing polls such a module. Set it to publish on each change of an input, and at least once a second. Replace the
# twelve digits with each module's MAC address. If a closed contact reads false, swap 'closed' and 'open'; never use
# 'not' for that. Each current comes as the contact of a current relay. The modules are on a broker of their own.
format: 1
name: bridge
tables: [../tables/borek-vzpk2.yaml]
keys: keys
broker: {url: "ssl://127.0.0.1:8883", ca: tls/ca.crt, certificate: tls/bridge.crt, key: tls/bridge.key}
moduleBroker: {url: "tcp://127.0.0.1:1883", user: bridge, passwordFile: module-broker.password}

modules:
  lamps:
    mqtt:
      input: {topic: Advantech/000000000001/data, field: "di{n}", closed: true, open: false}
      coil: {topic: "Advantech/000000000001/ctl/do{n}", on: '{"v":true}', off: '{"v":false}'}
    watchdog: {coil: lamps coil 1, readback: lamps input 1}
    loopback: {coil: lamps coil 2, readback: lamps input 2}
  sounds:
    mqtt:
      input: {topic: Advantech/000000000002/data, field: "di{n}", closed: true, open: false}
      coil: {topic: "Advantech/000000000002/ctl/do{n}", on: '{"v":true}', off: '{"v":false}'}
    watchdog: {coil: sounds coil 1, readback: sounds input 1}
    loopback: {coil: sounds coil 2, readback: sounds input 2}

field VZPK2:
  stuj-off: {coil: lamps coil 3, readback: lamps input 3}
  volno: {coil: lamps coil 4, readback: lamps input 4}
  flash-dark: {coil: lamps coil 5}
  lamp P1 1: {current: lamps input 5}
  lamp P1 2: {current: lamps input 6}
  quiet P1 1: {coil: sounds coil 3, readback: sounds input 3}
  sound P1 1: {current: sounds input 4}
  quiet P1 2: {coil: sounds coil 4, readback: sounds input 5}
  sound P1 2: {current: sounds input 6}
  lamp P2 1: {current: lamps input 7}
  lamp P2 2: {current: lamps input 8}
  quiet P2 1: {coil: sounds coil 5, readback: sounds input 7}
  sound P2 1: {current: sounds input 8}
  quiet P2 2: {coil: sounds coil 6, readback: sounds input 9}
  sound P2 2: {current: sounds input 10}
