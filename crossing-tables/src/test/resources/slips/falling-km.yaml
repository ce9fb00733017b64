# Its km fall in the odd direction, and no key says so.
format: 1
station: Újezdec
line: Kněžice – Újezdec – Rybná
crossing: VZPK
kind: KLI
km: 8.450
interlocking: electronic
basic: {V_t: 60, V_s: 3, V_v: 20, d_p: 5.5, d_s: 3, s_p: 2, t_r: 3, t_b1: 6, t_b2: 3}
tracks:
  - {name: 1, section: 1P, L_z: 400, d_v: 200, odd: {edge: 8.451}, even: {edge: 8.449}}
posts:
  - {name: A, side: budova, lampParts: 2, soundSources: 2}
  - {name: B, side: nástupiště, lampParts: 2, soundSources: 2}
driver:
  remote:
    1: {track: 1, direction: odd}
sections:
  1LT: [9.300, 8.900]
  V1: [8.900, 8.720]
  1K: [8.720, 8.466]
  1P: [8.466, 8.434]
  V2: [8.434, 8.300]
  SK: [8.300, 8.100]
  1ST: [8.100, 7.600]
signals:
  L: {km: 8.900, direction: odd, before: 1LT}
  L1: {km: 8.466, direction: odd, before: 1K}
  Se1: {km: 8.300, direction: even, before: SK}
  S: {km: 8.100, direction: even, before: 1ST}
routes:
  L-1: {kind: train, signal: L, sections: [V1, 1K]}
  L1-T: {kind: train, signal: L1, sections: [1P, V2, SK]}
  S-1: {kind: train, signal: S, sections: [SK, V2, 1P, 1K]}
  Se1-1: {kind: shunt, signal: Se1, sections: [V2, 1P, 1K]}
volno:
  alwaysFree: [1P, V2]
  freeUnless:
    1K: [L1=0]
stuj:
  movements:
    - {route: L1-T, track: 1, V: 60, approaches: [{via: L-1, sections: [1LT, V1, 1K], t_zvs: 28}]}
    - {route: S-1, track: 1, V: 60, approaches: [{sections: [1ST, SK, V2], t_zvs: 28}]}
    - {route: Se1-1, track: 1, V: 40, approaches: [{sections: [SK, V2]}]}
    - {callingOn: L1-T, track: 1, V: 40, approaches: [{sections: [1K]}]}
    - {callingOn: S-1, track: 1, V: 40, approaches: [{sections: [SK, V2]}]}
  occupiedUnless:
    1P: []
    V2: []
