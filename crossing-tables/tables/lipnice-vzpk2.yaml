# The second of three crossings in a row. It is told from VZPK1 by muting, and from VZPK3 by speech.
#
#            L               L2  |                  S
#  ---1LK---->--V1--+--2K--->--B2--2aK--+--V9--SK--<---1TK---
format: 1
station: lipnice
line: Lipnice – Javorná
crossing: VZPK2
kind: ALI
km: 41.200
interlocking: hybrid
emergencyRoutes: true

basic: {V_t: 60, V_s: 3, V_v: 20, d_p: 5.5, d_s: 3, s_p: 3, t_r: 3, t_b1: 6, t_b2: 3}

tracks:
  - name: "2"
    section: B2
    L_z: 400
    d_v: 200
    odd: {edge: 41.198, L_D: 350, t_e: 0, t_f: 60}
    even: {edge: 41.202, L_D: 400, t_e: 0, t_f: 60}

posts:
  - name: P1
    side: platform 1
    lampParts: 2
    soundSources: 2
    neighbour: {crossing: VZPK1, post: P2, distance: 3, method: mute}
  - name: P2
    side: platform 2
    lampParts: 2
    soundSources: 2
    neighbour: {crossing: VZPK3, post: P1, distance: 3.5, method: speech, message: K prvnímu nástupišti}

sections:
  1LK: [40.400, 40.700]
  V1: [40.700, 40.850]
  2K: [40.850, 41.185]
  B2: [41.185, 41.215]
  2aK: [41.215, 41.300]
  V9: [41.300, 41.450]
  SK: [41.450, 41.600]
  1TK: [41.600, 41.900]

points: ["1", "2", "8", "9"]

signals:
  L: {km: 40.700, direction: odd, before: 1LK}
  L2: {km: 41.185, direction: odd, before: 2K}
  S: {km: 41.600, direction: even, before: 1TK}

routes:
  L-2K: {kind: train, signal: L, points: [1-, 2+], sections: [V1, 2K]}
  L2-1TK: {kind: train, signal: L2, points: [9-, 8+], sections: [B2, 2aK, V9, SK, 1TK]}
  S-2K: {kind: train, signal: S, points: [9-, 8+], sections: [SK, V9, 2aK, B2, 2K]}

volno:
  alwaysFree: [B2]
  freeUnless:
    2K: [L2=0]
    2aK: [L2-1TK]

stuj:
  movements:
    - route: L2-1TK
      track: "2"
      V: 50
      approaches: [{via: L-2K, sections: [1LK, V1, 2K], t_zvs: 25}]
      whenFree: {section: 2K}
    - {route: S-2K, track: "2", V: 50, approaches: [{sections: [1TK, SK, V9, 2aK], t_zvs: 19}]}
    - {callingOn: L2-1TK, track: "2", V: 40, approaches: [{sections: [2K]}]}
    - {callingOn: S-2K, track: "2", V: 40, approaches: [{sections: [1TK, SK, V9, 2aK]}]}
  occupiedUnless:
    B2: []
    2aK: []
    V9: [9+, 8-]
