# A D3 loop whose crossing passes track 1 only. Point 2 leads a train past it, to track 2.
#
#        OX1  |              X79
#  --1K--->--B1--1aK--+--V2--1ST--<--2ST---
#                    /
#  --------2K-------+
format: 1
station: dubina
crossing: VZPK
kind: RL
km: 7.500
interlocking: none
basic: {V_t: 50, V_s: 3, V_v: 20, d_p: 5.5, d_s: 3, s_p: 3, t_r: 3, t_b1: 6, t_b2: 3}
tracks:
  - name: "1"
    section: B1
    L_z: 400
    d_v: 60
    odd: {edge: 7.498, L_D: 240, t_e: 0, t_f: 60, t_m1: 180, t_m2: 120, t_As: 200}
    even: {edge: 7.502, L_D: 400, t_e: 0, t_f: 60, t_m1: 180, t_m2: 150, t_As: 200}
posts:
  - {name: P1, side: building, lampParts: 2, soundSources: 2}
  - {name: P2, side: platform, lampParts: 2, soundSources: 2}
driver:
  remote:
    1: {track: "1", direction: odd}
sections:
  1K: [7.200, 7.485]
  2K: [7.200, 7.570]
  B1: [7.485, 7.515]
  1aK: [7.515, 7.570]
  V2: [7.570, 7.630]
  1ST: [7.630, 7.900]
  2ST: [7.900, 8.300]
points: ["2"]
signals:
  X72: {km: 7.100, direction: odd, kind: atrapa}
  OX1: {km: 7.485, direction: odd, kind: opakovaci, before: 1K}
  X79: {km: 7.900, direction: even, kind: kmenovy, before: 2ST}
routes:
  OX1-2ST: {kind: train, signal: OX1, sections: [B1, 1aK, V2, 1ST, 2ST]}
  X79-1K: {kind: train, signal: X79, points: [2+], sections: [1ST, V2, 1aK, B1, 1K]}
  X79-2K: {kind: train, signal: X79, points: [2-], sections: [1ST, V2, 2K]}
volno:
  alwaysFree: [B1, 1aK]
  freeUnless:
    1K: [OX1=0]
stuj:
  movements:
    - {route: OX1-2ST, track: "1", startedBy: driver, V: 40, approaches: [{sections: [1K]}]}
    - {route: X79-1K, track: "1", V: 40, approaches: [{points: [2+], sections: [2ST, 1ST, V2, 1aK], t_zvs: 15}]}
  occupiedUnless:
    B1: []
