# The first of three crossings in a row, in an invented station. Its post P2 stands 3 m from P1 of
# VZPK2, and the button on each mutes the other (3.2 a).
#
#            L               L1  |                  S
#  ---1LK---->--V1--+--1K--->--B1--1aK--+--V9--SK--<---1TK---
format: 1
station: lipnice
line: Lipnice – Javorná
crossing: VZPK1
kind: KLI
km: 41.200
interlocking: hybrid
emergencyRoutes: true

basic: {V_t: 60, V_s: 3, V_v: 20, d_p: 5.5, d_s: 3, s_p: 3, t_r: 3, t_b1: 6, t_b2: 3}

tracks:
  - name: "1"
    section: B1
    L_z: 400
    d_v: 200
    odd: {edge: 41.198, L_D: 350, t_e: 0, t_f: 60}
    even: {edge: 41.202, L_D: 400, t_e: 0, t_f: 60}

posts:
  - {name: P1, side: building, lampParts: 2, soundSources: 2}
  - name: P2
    side: platform 1
    lampParts: 2
    soundSources: 2
    neighbour: {crossing: VZPK2, post: P1, distance: 3, method: mute}

sections:
  1LK: [40.400, 40.700]
  V1: [40.700, 40.850]
  1K: [40.850, 41.185]
  B1: [41.185, 41.215]
  1aK: [41.215, 41.300]
  V9: [41.300, 41.450]
  SK: [41.450, 41.600]
  1TK: [41.600, 41.900]

points: ["1", "9"]

signals:
  L: {km: 40.700, direction: odd, before: 1LK}
  L1: {km: 41.185, direction: odd, before: 1K}
  S: {km: 41.600, direction: even, before: 1TK}

routes:
  L-1K: {kind: train, signal: L, points: [1+], sections: [V1, 1K]}
  L1-1TK: {kind: train, signal: L1, points: [9+], sections: [B1, 1aK, V9, SK, 1TK]}
  S-1K: {kind: train, signal: S, points: [9+], sections: [SK, V9, 1aK, B1, 1K]}

volno:
  alwaysFree: [B1]
  freeUnless:
    1K: [L1=0]
    1aK: [L1-1TK]

stuj:
  movements:
    - route: L1-1TK
      track: "1"
      V: 60
      approaches: [{via: L-1K, sections: [1LK, V1, 1K], t_zvs: 25}]
      whenFree: {section: 1K}
    - {route: S-1K, track: "1", V: 60, approaches: [{sections: [1TK, SK, V9, 1aK], t_zvs: 19}]}
    - {callingOn: L1-1TK, track: "1", V: 40, approaches: [{sections: [1K]}]}
    - {callingOn: S-1K, track: "1", V: 40, approaches: [{sections: [1TK, SK, V9, 1aK]}]}
  occupiedUnless:
    B1: []
    1aK: []
    V9: [9-]
