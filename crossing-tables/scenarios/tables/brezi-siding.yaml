# One track of a station laid out as in Annex E. A siding joins it within L_p, by a route that is no
# approach. The entry signal S stands within L_p too, and has a permit of its own: its route runs on
# over the crossing.
#
#            L                  Lc1 | Sc1a           S
#  ---1LT---->--V1--+---1K------>--1P--<--1aK---SK---<---1ST---
#                  /
#        --5K-->--+  Se5
format: 1
station: Březí nad Úhlavkou
crossing: VZPK
kind: ALI
km: 31.500
interlocking: electronic
basic: {V_t: 70, V_s: 3, V_v: 20, d_p: 10.75, d_s: 3, s_p: 3, t_r: 3, t_b1: 6, t_b2: 3}
tracks:
  - {name: 1, section: 1P, L_z: 700, d_v: 400, odd: {edge: 31.498}, even: {edge: 31.502}}
posts:
  - {name: A, side: building, lampParts: 2, soundSources: 2}
  - {name: B, side: platform, lampParts: 2, soundSources: 2}
sections:
  1LT: [30.380, 30.900]
  V1: [30.900, 31.290]
  5K: [30.900, 31.200]
  1K: [31.290, 31.485]
  1P: [31.485, 31.515]
  1aK: [31.515, 31.720]
  SK: [31.720, 31.930]
  1ST: [31.930, 32.630]
points: [5]
signals:
  L: {km: 30.900, direction: odd, before: 1LT}
  Se5: {km: 31.200, direction: odd, before: 5K}
  Lc1: {km: 31.485, direction: odd, before: 1K}
  Sc1a: {km: 31.515, direction: even, before: 1aK}
  S: {km: 31.930, direction: even, before: 1ST}
routes:
  L-1: {kind: train, signal: L, points: [5+], sections: [V1, 1K]}
  Se5-1: {kind: shunt, signal: Se5, points: [5-], sections: [V1, 1K]}
  Lc1-1a: {kind: train, signal: Lc1, sections: [1P, 1aK]}
  S-1: {kind: train, signal: S, sections: [SK, 1aK, 1P, 1K]}
  Sc1a-1: {kind: train, signal: Sc1a, sections: [1P, 1K]}
volno:
  alwaysFree: [1P]
  freeUnless:
    1K: [Lc1=0]
    1aK: [Sc1a=0]
stuj:
  movements:
    - {route: Lc1-1a, track: 1, V: 70, approaches: [{via: L-1, sections: [1LT, V1, 1K], t_zvs: 28}]}
    - {route: S-1, track: 1, V: 70, approaches: [{sections: [1ST, SK, 1aK], t_zvs: 29}]}
    - {route: Sc1a-1, track: 1, V: 70, approaches: [{via: S-1, sections: [1ST, SK, 1aK], t_zvs: 29}]}
  occupiedUnless:
    1P: []
