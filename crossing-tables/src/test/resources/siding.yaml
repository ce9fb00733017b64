# A test table: a relay station with barriers, announcements, and a siding behind a derailer and a trap point.
format: 1
station: Ústí
line: Horní – Dolní
crossing: VZPK1
kind: AZLI
km: 20.500
interlocking: relay
basic: {V_t: 80, V_s: 3, V_v: 20, d_p: 9, d_s: 3, s_p: 4, t_r: 1, t_b1: 6, t_b2: 3}
tracks:
  - {name: 1, section: X1, odd: {edge: 20.498}, even: {edge: 20.502}}
  - {name: 3, section: X3, odd: {edge: 20.498}, even: {edge: 20.502}}
posts:
  - {name: P1, side: building, lampParts: 2, soundSources: 2, stujSound: until-down}
  - {name: P2, side: platform, lampParts: 2, soundSources: 2, neighbour: {crossing: VZPK2, post: P1, distance: 3, method: mute}}
barriers: {names: [Z1, Z2], t_zz: 15, t_u: 6, t_o: 5}
sections:
  LK: [19.700, 20.200]
  1K: [20.200, 20.480]
  X1: [20.480, 20.520]
  V5: [20.520, 20.700]
  SK: [20.700, 21.100]
  TK: [21.100, 22.900]
  X3: [20.430, 20.570]
points: [5, 6/7]
derailers: [Vk1]
signals:
  L1: {km: 20.480, direction: odd, before: 1K}
  Se2: {km: 20.700, direction: even, before: SK}
  S: {km: 21.100, direction: even, before: TK}
routes:
  L1-T: {kind: train, signal: L1, points: [5+], sections: [X1, V5, SK]}
  S-1K: {kind: train, signal: S, points: [5+], sections: [SK, V5, X1, 1K]}
  Se2-1K: {kind: shunt, signal: Se2, points: [5+], sections: [V5, X1, 1K]}
volno:
  alwaysFree: [X1, X3]
  freeUnless:
    1K: [L1=0]
    V5: [L1-T, 5-]
stuj:
  movements:
    - {route: L1-T, track: 1, V: 80, approaches: [{sections: [LK, 1K], t_zvs: 10}], whenFree: {section: 1K}}
    - {route: S-1K, track: 1, V: 60, approaches: [{sections: [SK, V5], t_zvs: 11}]}
    - {route: Se2-1K, track: 1, V: 40, approaches: [{sections: [SK, V5]}]}
    - {callingOn: L1-T, track: 1, V: 40, approaches: [{sections: [1K]}]}
    - {callingOn: S-1K, track: 1, V: 40, approaches: [{sections: [SK, V5]}]}
  occupiedUnless: {X1: [], X3: [], V5: [5-, Vk1]}
  covers:
    - {track: 3, derailer: Vk1}
    - {track: 3, point: 6/7+}
announcements:
  walkingTime: 60
  siding: Přechod manipulační koleje
  arrivals:
    S-1K: [TK]
