# The third of three crossings in a row. Its post P1 says which crossing it belongs to (3.2 b).
# It has barriers, and uses Annex B's choices for silencing the sound of Stůj.
#
#            L               L3  |                  S
#  ---1LK---->--V1--+--3K--->--B3--3aK--+--V9--SK--<---1TK---
format: 1
station: lipnice
line: Lipnice – Javorná
crossing: VZPK3
kind: AZL
km: 41.200
interlocking: hybrid
emergencyRoutes: true

basic: {V_t: 60, V_s: 3, V_v: 20, d_p: 5.5, d_s: 3, s_p: 3, t_r: 3, t_b1: 6, t_b2: 3}

tracks:
  - name: "3"
    section: B3
    L_z: 400
    d_v: 200
    odd: {edge: 41.198, L_D: 350, t_e: 0, t_f: 60}
    even: {edge: 41.202, L_D: 400, t_e: 0, t_f: 60}

posts:
  - name: P1
    side: platform 2
    lampParts: 2
    soundSources: 2
    neighbour: {crossing: VZPK2, post: P2, distance: 3.5, method: speech, message: Ke třetímu nástupišti}
  - {name: P2, side: platform 3, lampParts: 2, soundSources: 2, stujSound: until-down}
  - {name: P3, side: platform 3, lampParts: 2, soundSources: 2, stujSound: never}

barriers: {names: [Z1, Z2], t_zz: 12, t_u: 5, t_o: 7}

sections:
  1LK: [40.400, 40.700]
  V1: [40.700, 40.850]
  3K: [40.850, 41.185]
  B3: [41.185, 41.215]
  3aK: [41.215, 41.300]
  V9: [41.300, 41.450]
  SK: [41.450, 41.600]
  1TK: [41.600, 41.900]

points: ["1", "2", "8", "9"]

signals:
  L: {km: 40.700, direction: odd, before: 1LK}
  L3: {km: 41.185, direction: odd, before: 3K}
  S: {km: 41.600, direction: even, before: 1TK}

routes:
  L-3K: {kind: train, signal: L, points: [1-, 2-], sections: [V1, 3K]}
  L3-1TK: {kind: train, signal: L3, points: [9-, 8-], sections: [B3, 3aK, V9, SK, 1TK]}
  S-3K: {kind: train, signal: S, points: [9-, 8-], sections: [SK, V9, 3aK, B3, 3K]}

volno:
  alwaysFree: [B3]
  freeUnless:
    3K: [L3=0]
    3aK: [L3-1TK]

stuj:
  movements:
    - route: L3-1TK
      track: "3"
      V: 50
      approaches: [{via: L-3K, sections: [1LK, V1, 3K], t_zvs: 25}]
      whenFree: {section: 3K}
    - {route: S-3K, track: "3", V: 50, approaches: [{sections: [1TK, SK, V9, 3aK], t_zvs: 19}]}
    - {callingOn: L3-1TK, track: "3", V: 40, approaches: [{sections: [3K]}]}
    - {callingOn: S-3K, track: "3", V: 40, approaches: [{sections: [1TK, SK, V9, 3aK]}]}
  occupiedUnless:
    B3: []
    3aK: []
    V9: [9+, 8+]
