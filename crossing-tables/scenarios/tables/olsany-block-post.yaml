# Olšany with a block signal, Lo, on the line before its entry signal L.
format: 1
station: olsany
line: Olšany – Březina
crossing: VZPK
kind: KLI
km: 63.400
interlocking: electronic
emergencyRoutes: true

basic: {V_t: 80, V_s: 3, V_v: 20, d_p: 5.5, d_s: 3, s_p: 3, t_r: 3, t_b1: 6, t_b2: 3}

tracks:
  - name: "1"
    section: B1
    L_z: 700
    d_v: 200
    odd: {edge: 63.398, L_D: 400, t_e: 0, t_f: 60}
    even: {edge: 63.402, L_D: 400, t_e: 0, t_f: 60}

posts:
  - {name: P1, side: building, lampParts: 2, soundSources: 2}
  - {name: P2, side: platform, lampParts: 2, soundSources: 2}

sections:
  0LK: [59.850, 60.850]
  2LK: [60.850, 61.850]
  1LK: [61.850, 62.850]
  V1: [62.850, 63.000]
  1K: [63.000, 63.320]
  1aK: [63.320, 63.380]
  B1: [63.380, 63.420]
  V9: [63.420, 63.600]
  SK: [63.600, 63.700]
  1TK: [63.700, 64.700]

points: ["1", "9"]

signals:
  Lo: {km: 60.850, direction: odd, before: 0LK}
  L: {km: 62.850, direction: odd, before: 1LK}
  S1: {km: 63.000, direction: even, before: 1K}
  L1: {km: 63.320, direction: odd, before: 1K}
  Se1: {km: 63.320, direction: even, before: 1aK}
  Se2: {km: 63.380, direction: even, before: B1}
  Se9: {km: 63.600, direction: even, before: SK}
  S: {km: 63.700, direction: even, before: 1TK}

routes:
  L-1K: {kind: train, signal: L, points: [1+], sections: [V1, 1K]}
  L1-1TK: {kind: train, signal: L1, points: [9+], sections: [1aK, B1, V9, SK, 1TK]}
  S-1K: {kind: train, signal: S, points: [9+], sections: [SK, V9, B1, 1aK, 1K]}
  S1-1LK: {kind: train, signal: S1, points: [1+], sections: [V1, 1LK]}
  L1-SK: {kind: shunt, signal: L1, points: [9+], sections: [1aK, B1, V9, SK]}
  Se9-1K: {kind: shunt, signal: Se9, points: [9+], sections: [V9, B1, 1aK, 1K]}
  Se1-1K: {kind: shunt, signal: Se1, sections: [1K]}
  Se2-1K: {kind: shunt, signal: Se2, sections: [1aK, 1K]}

volno:
  alwaysFree: [B1]
  freeUnless:
    1K: [L1=0]
    1aK: [S-1K]
    V9: [L1-1TK, L1-SK]
    SK: [Se9=0]

stuj:
  movements:
    - route: L1-1TK
      track: "1"
      V: 80
      approaches: [{via: L-1K, sections: [1LK, V1, 1K, 1aK], t_zvs: 47}]
      whenFree: {section: 1K}
    - {route: S-1K, track: "1", V: 80, approaches: [{sections: [1TK, SK, V9], t_zvs: 36}]}
    - {route: L1-SK, track: "1", V: 40, approaches: [{sections: [1K, 1aK]}]}
    - {route: Se9-1K, track: "1", V: 40, approaches: [{sections: [SK, V9]}]}
    - {callingOn: L1-1TK, track: "1", V: 40, approaches: [{sections: [1K, 1aK]}]}
    - {callingOn: S-1K, track: "1", V: 40, approaches: [{sections: [1TK, SK, V9]}]}
  occupiedUnless:
    B1: []
    1aK: []
    V9: []

neighbours:
  cabCode:
    lineSections: [T1, T2, T3]
    stretches:
      Lo: {green: [T1], beforeDistant: [T2], distant: signal, sections: [0LK]}
      L: {sections: [2LK, 1LK]}
      S: {beforeDistant: [T3], distant: board, startAfter: 60, sections: [1TK]}
      L1: {sections: [1K]}
      S1: {sections: [1K]}
  reversal:
    withoutPoints: [1LK, 1K, 1aK, B1, SK, 1TK]
    axleCounters: [1K, 1aK, B1, V9, SK, 1TK]
