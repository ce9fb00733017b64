# A crossing under ETCS stop markers, in an invented station without conventional signals.
# Sc1a has no lamps, to show that kind. The design rules (4.13.2) would give it both.
#
#            L          nLc1  Lc1  |  Sc1a            S
#  ---1LK---->--V1--+--1K------->--B1--<--1aK--+--V9--<---1TK---
format: 1
station: vresna
line: Vřesná – Kamenice
crossing: VZPK
kind: KLI
km: 27.500
interlocking: electronic
emergencyRoutes: true

basic: {V_t: 60, V_s: 3, V_v: 20, d_p: 5.5, d_s: 3, s_p: 3, t_r: 3, t_b1: 6, t_b2: 3}

tracks:
  - name: "1"
    section: B1
    L_z: 400
    d_v: 200
    odd: {edge: 27.498, L_D: 300, t_e: 0, t_f: 60}
    even: {edge: 27.502, L_D: 300, t_e: 0, t_f: 60}

posts:
  - {name: P1, side: building, lampParts: 2, soundSources: 2}
  - {name: P2, side: platform, lampParts: 2, soundSources: 2}

sections:
  1LK: [26.750, 27.050]
  V1: [27.050, 27.200]
  1K: [27.200, 27.480]
  B1: [27.480, 27.520]
  1aK: [27.520, 27.780]
  V9: [27.780, 27.930]
  1TK: [27.930, 28.230]

points: ["1", "9"]

signals:
  L: {kind: stop-marker, km: 27.050, direction: odd, before: 1LK}
  Lc1: {kind: stop-marker, km: 27.480, direction: odd, before: 1K}
  Sc1a: {kind: stop-marker-no-lamps, km: 27.520, direction: even, before: 1aK}
  S: {kind: stop-marker, km: 27.930, direction: even, before: 1TK}

routes:
  L-1K: {kind: train, signal: L, points: [1+], sections: [V1, 1K]}
  Lc1-1aK: {kind: train, signal: Lc1, sections: [B1, 1aK]}
  S-1aK: {kind: train, signal: S, points: [9+], sections: [V9, 1aK]}
  Sc1a-1K: {kind: train, signal: Sc1a, sections: [B1, 1K]}
  Lc1-1a: {kind: shunt, signal: Lc1, sections: [B1, 1aK]}

volno:
  alwaysFree: [B1]
  freeUnless:
    1K: [Lc1=0]
    1aK: [Sc1a=0]

stuj:
  movements:
    - route: Lc1-1aK
      track: "1"
      V: 60
      approaches: [{via: L-1K, sections: [1LK, V1, 1K], t_zvs: 22}]
      whenFree: {section: 1K}
    - route: Sc1a-1K
      track: "1"
      V: 60
      approaches: [{via: S-1aK, sections: [1TK, V9, 1aK], t_zvs: 21}]
      whenFree: {section: 1aK}
    - {route: Lc1-1a, track: "1", V: 40, approaches: [{sections: [1K]}]}
    - {callingOn: Lc1-1aK, track: "1", V: 40, approaches: [{sections: [1K]}]}
  occupiedUnless:
    B1: []

neighbours:
  repeaters: {nLc1: Lc1}
