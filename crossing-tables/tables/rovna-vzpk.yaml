# An invented station with a relay interlocking that has no emergency routes, and is unstaffed at
# night. The crossing also passes two sidings: one behind a derailer, one behind a trap point.
#
#            L                  L1  |        Se1      S
#  ---1LK---->--V1----1K-------->--B1--V4----<--SK---<---1TK---2TK---
#                                   |
#            siding 3 ------Vk1----B3--|
#            siding 5 ----- 6 -----B5--|
format: 1
station: rovna
line: Rovná – Citice
crossing: VZPK
kind: KLI
km: 23.400
interlocking: relay
emergencyRoutes: false

basic: {V_t: 50, V_s: 3, V_v: 20, d_p: 14.5, d_s: 3, s_p: 3, t_r: 3, t_b1: 6, t_b2: 3}

tracks:
  - name: "1"
    section: B1
    L_z: 400
    d_v: 200
    odd: {edge: 23.398, L_D: 400, t_e: 0, t_f: 60, t_m1: 240, t_m2: 170}
    even: {edge: 23.402, L_D: 400, t_e: 0, t_f: 60, t_m1: 240, t_m2: 170}
  - {name: "3", section: B3, odd: {edge: 23.398}, even: {edge: 23.402}}
  - {name: "5", section: B5, odd: {edge: 23.398}, even: {edge: 23.402}}

posts:
  - {name: P1, side: building, lampParts: 2, soundSources: 2}
  - {name: P2, side: platform, lampParts: 3, soundSources: 3}

receivers:
  - {name: R1, MHz: 86.79}
  - {name: R2, MHz: 433.92}

driver:
  remote:
    1: {track: "1", direction: odd}

testBox: true

sections:
  1LK: [22.600, 22.900]
  V1: [22.900, 23.000]
  1K: [23.000, 23.385]
  B1: [23.385, 23.415]
  B3: [23.335, 23.465]
  B5: [23.335, 23.465]
  V4: [23.415, 23.520]
  SK: [23.520, 23.700]
  1TK: [23.700, 24.000]
  2TK: [24.000, 24.900]

points: ["6"]
derailers: [Vk1]

signals:
  L: {km: 22.900, direction: odd, before: 1LK}
  L1: {km: 23.385, direction: odd, before: 1K}
  Se1: {km: 23.520, direction: even, before: SK}
  S: {km: 23.700, direction: even, before: 1TK}

routes:
  L-1K: {kind: train, signal: L, sections: [V1, 1K]}
  L1-1TK: {kind: train, signal: L1, sections: [B1, V4, SK, 1TK]}
  S-1K: {kind: train, signal: S, sections: [SK, V4, B1, 1K]}
  L1-SK: {kind: shunt, signal: L1, sections: [B1, V4, SK]}
  Se1-1K: {kind: shunt, signal: Se1, sections: [V4, B1, 1K]}

volno:
  alwaysFree: [B1, B3, B5]
  freeUnless:
    1K: [L1=0]
    V4: [L1-1TK, L1-SK]

stuj:
  movements:
    - route: L1-1TK
      track: "1"
      V: 50
      approaches: [{via: L-1K, sections: [1LK, V1, 1K], t_zvs: 20}]
      whenFree: {section: 1K}
    - {route: S-1K, track: "1", V: 50, approaches: [{sections: [1TK, SK, V4], t_zvs: 10}]}
    - {route: L1-SK, track: "1", V: 40, approaches: [{sections: [1K]}]}
    - {route: Se1-1K, track: "1", V: 40, approaches: [{sections: [1TK, SK, V4]}]}
    - {callingOn: L1-1TK, track: "1", V: 40, approaches: [{sections: [1K]}]}
    - {callingOn: S-1K, track: "1", V: 40, approaches: [{sections: [1TK, SK, V4]}]}
  occupiedUnless:
    B1: []
    B3: []
    B5: []
    V4: []
  covers:
    - {track: "3", derailer: Vk1}
    - {track: "5", point: 6-}

announcements:
  walkingTime: 60
  arrivals:
    S-1K: [2TK]
  siding: Přechod vlečkové koleje je pod dozorem.
