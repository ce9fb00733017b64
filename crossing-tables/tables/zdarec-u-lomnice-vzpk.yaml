# Designed by 'vzpk design' from zdarec.yaml. Each comment gives the reason for its figure.
# After an edit, hold it to the plan again with 'vzpk check --site'.
format: 1
station: Žďárec u Lomnice
line: "Stará Huť – Žďárec – Nové Sedliště"
crossing: VZPK
kind: AZLI
km: 54.200

kmJumps: [{from: 53.100, to: 53.200, twice: false}]

branchLines: [{name: Lomnice, from: 54.400, to: 0.000, oddRuns: rising, sections: [BSK, 1BT]}]
interlocking: electronic
emergencyRoutes: true

basic:  # t_L = t_r + t_v + t_b1 + t_b2 = 34.2 s
  V_t: 80  # the line speed at the crossing
  V_s: 3
  V_v: 20
  d_p: 15.5
  d_s: 3
  s_p: 3
  t_r: 3
  t_b1: 6
  t_b2: 3

tracks:
  - name: "3"
    section: 3P
    L_z: 700
    d_v: 400
    odd:
      edge: 54.198  # half of s_p from the crossing's km, rounded outwards
      L_D: 542  # assumed: from the farthest signal or start of an approach to the far edge
      t_e: 0  # assumed, as in Annex B
      t_f: 60  # assumed, as in Annex B
      t_k: 229.6  # t_f + 1.5 t_e + the time of the slowest train for L_D + d_v
    even:
      edge: 54.202  # half of s_p from the crossing's km, rounded outwards
      L_D: 1102  # assumed: from the farthest signal or start of an approach to the far edge
      t_e: 0  # assumed, as in Annex B
      t_f: 60  # assumed, as in Annex B
      t_k: 330.4  # t_f + 1.5 t_e + the time of the slowest train for L_D + d_v
  - name: "1"
    section: 1P
    L_z: 700
    d_v: 400
    odd:
      edge: 54.198  # half of s_p from the crossing's km, rounded outwards
      L_D: 1302  # assumed: from the farthest signal or start of an approach to the far edge
      t_e: 0  # assumed, as in Annex B
      t_f: 60  # assumed, as in Annex B
      t_k: 366.4  # t_f + 1.5 t_e + the time of the slowest train for L_D + d_v
    even:
      edge: 54.202  # half of s_p from the crossing's km, rounded outwards
      L_D: 1102  # assumed: from the farthest signal or start of an approach to the far edge
      t_e: 0  # assumed, as in Annex B
      t_f: 60  # assumed, as in Annex B
      t_k: 330.4  # t_f + 1.5 t_e + the time of the slowest train for L_D + d_v
  - name: "2"
    section: 2P
    L_z: 700
    d_v: 400
    odd:
      edge: 54.198  # half of s_p from the crossing's km, rounded outwards
      L_D: 602  # assumed: from the farthest signal or start of an approach to the far edge
      t_e: 0  # assumed, as in Annex B
      t_f: 60  # assumed, as in Annex B
      t_k: 240.4  # t_f + 1.5 t_e + the time of the slowest train for L_D + d_v
    even:
      edge: 54.202  # half of s_p from the crossing's km, rounded outwards
      L_D: 1102  # assumed: from the farthest signal or start of an approach to the far edge
      t_e: 0  # assumed, as in Annex B
      t_f: 60  # assumed, as in Annex B
      t_k: 330.4  # t_f + 1.5 t_e + the time of the slowest train for L_D + d_v

posts: [{name: A, side: budova, lampParts: 2, soundSources: 2}, {name: B, side: nástupiště, lampParts: 2, soundSources: 2}]

barriers:
  names: [ZA, ZB]
  t_zz: 23
  t_u: 6
  t_o: 6

sections:
  1LT: [52.800, 53.450]
  LK: [53.450, 53.600]
  V1: [53.600, 53.660]
  V2: [53.660, 53.750]
  V3: [53.660, 53.750]
  1K: [53.750, 54.185]
  2K: [53.750, 54.185]
  3K: [53.750, 54.185]
  4K: [53.750, 54.185]
  1P: [54.185, 54.230]
  2P: [54.185, 54.230]
  3P: [54.185, 54.230]
  V8: [54.185, 54.310]
  V7: [54.230, 54.310]
  V9: [54.310, 54.380]
  V10: [54.380, 54.460]
  BSK: [0.060, 0.220]
  SK: [54.460, 54.620]
  1BT: [0.220, 0.900]
  1ST: [54.620, 55.300]

points: ["1", "2", "3", "7", "8", "9", "10"]

signals:
  L: {km: 53.450, direction: odd, before: 1LT}
  Se1: {km: 53.600, direction: odd, before: LK}
  S1: {km: 53.750, direction: even, before: 1K}
  S2: {km: 53.750, direction: even, before: 2K}
  S3: {km: 53.750, direction: even, before: 3K}
  S4: {km: 53.750, direction: even, before: 4K}
  L1: {km: 54.185, direction: odd, before: 1K}
  L2: {km: 54.185, direction: odd, before: 2K}
  L3: {km: 54.185, direction: odd, before: 3K}
  L4: {km: 54.185, direction: odd, before: 4K}
  Se5: {km: 54.460, direction: even, before: SK}
  Se6: {km: 0.060, direction: even, before: BSK}
  BS: {km: 0.220, direction: even, before: 1BT}
  S: {km: 54.620, direction: even, before: 1ST}

routes:
  L-1: {kind: train, signal: L, points: [1+, 2+], sections: [LK, V1, V2, 1K]}
  S-1: {kind: train, signal: S, points: [10+, 9+, 7+], sections: [SK, V10, V9, V7, 1P, 1K]}
  BS-1: {kind: train, signal: BS, points: [10-, 9+, 7+], sections: [BSK, V10, V9, V7, 1P, 1K]}
  S1-T: {kind: train, signal: S1, points: [2+, 1+], sections: [V2, V1, LK]}
  L1-T: {kind: train, signal: L1, points: [7+, 9+, 10+], sections: [1P, V7, V9, V10, SK]}
  L1-B: {kind: train, signal: L1, points: [7+, 9+, 10-], sections: [1P, V7, V9, V10, BSK]}
  Se1-1: {kind: shunt, signal: Se1, points: [1+, 2+], sections: [V1, V2, 1K]}
  Se5-1: {kind: shunt, signal: Se5, points: [10+, 9+, 7+], sections: [V10, V9, V7, 1P, 1K]}
  Se6-1: {kind: shunt, signal: Se6, points: [10-, 9+, 7+], sections: [V10, V9, V7, 1P, 1K]}
  pL1-SK: {kind: shunt, signal: L1, points: [7+, 9+, 10+], sections: [1P, V7, V9, V10, SK]}
  L-2: {kind: train, signal: L, points: [1-, 3+], sections: [LK, V1, V3, 2K]}
  S-2: {kind: train, signal: S, points: [10+, 9-, 8+], sections: [SK, V10, V9, V8, 2P, 2K]}
  BS-2: {kind: train, signal: BS, points: [10-, 9-, 8+], sections: [BSK, V10, V9, V8, 2P, 2K]}
  S2-T: {kind: train, signal: S2, points: [3+, 1-], sections: [V3, V1, LK]}
  L2-T: {kind: train, signal: L2, points: [8+, 9-, 10+], sections: [2P, V8, V9, V10, SK]}
  L2-B: {kind: train, signal: L2, points: [8+, 9-, 10-], sections: [2P, V8, V9, V10, BSK]}
  Se1-2: {kind: shunt, signal: Se1, points: [1-, 3+], sections: [V1, V3, 2K]}
  Se5-2: {kind: shunt, signal: Se5, points: [10+, 9-, 8+], sections: [V10, V9, V8, 2P, 2K]}
  Se6-2: {kind: shunt, signal: Se6, points: [10-, 9-, 8+], sections: [V10, V9, V8, 2P, 2K]}
  pL2-SK: {kind: shunt, signal: L2, points: [8+, 9-, 10+], sections: [2P, V8, V9, V10, SK]}
  L-3: {kind: train, signal: L, points: [1+, 2-], sections: [LK, V1, V2, 3K]}
  S-3: {kind: train, signal: S, points: [10+, 9+, 7-], sections: [SK, V10, V9, V7, 3P, 3K]}
  BS-3: {kind: train, signal: BS, points: [10-, 9+, 7-], sections: [BSK, V10, V9, V7, 3P, 3K]}
  S3-T: {kind: train, signal: S3, points: [2-, 1+], sections: [V2, V1, LK]}
  L3-T: {kind: train, signal: L3, points: [7-, 9+, 10+], sections: [3P, V7, V9, V10, SK]}
  L3-B: {kind: train, signal: L3, points: [7-, 9+, 10-], sections: [3P, V7, V9, V10, BSK]}
  Se1-3: {kind: shunt, signal: Se1, points: [1+, 2-], sections: [V1, V2, 3K]}
  Se5-3: {kind: shunt, signal: Se5, points: [10+, 9+, 7-], sections: [V10, V9, V7, 3P, 3K]}
  Se6-3: {kind: shunt, signal: Se6, points: [10-, 9+, 7-], sections: [V10, V9, V7, 3P, 3K]}
  pL3-SK: {kind: shunt, signal: L3, points: [7-, 9+, 10+], sections: [3P, V7, V9, V10, SK]}
  L-4: {kind: train, signal: L, points: [1-, 3-], sections: [LK, V1, V3, 4K]}
  S-4: {kind: train, signal: S, points: [10+, 9-, 8-], sections: [SK, V10, V9, V8, 4K]}
  BS-4: {kind: train, signal: BS, points: [10-, 9-, 8-], sections: [BSK, V10, V9, V8, 4K]}
  S4-T: {kind: train, signal: S4, points: [3-, 1-], sections: [V3, V1, LK]}
  L4-T: {kind: train, signal: L4, points: [8-, 9-, 10+], sections: [V8, V9, V10, SK]}
  L4-B: {kind: train, signal: L4, points: [8-, 9-, 10-], sections: [V8, V9, V10, BSK]}
  Se1-4: {kind: shunt, signal: Se1, points: [1-, 3-], sections: [V1, V3, 4K]}
  Se5-4: {kind: shunt, signal: Se5, points: [10+, 9-, 8-], sections: [V10, V9, V8, 4K]}
  Se6-4: {kind: shunt, signal: Se6, points: [10-, 9-, 8-], sections: [V10, V9, V8, 4K]}
  pL4-SK: {kind: shunt, signal: L4, points: [8-, 9-, 10+], sections: [V8, V9, V10, SK]}

volno:
  alwaysFree:
    - 3P  # on the crossing
    - 1P  # on the crossing
    - 2P  # on the crossing
  freeUnless:
    3K: [L3=0]  # 13 m from the edge, before a signal, at a platform (3.8)
    V7: [L3-T, L3-B, pL3-SK, L1-T, L1-B, pL1-SK]  # 28 m from the edge; excused for a vehicle that leaves, or is led away
    V9: [L3-T, L3-B, pL3-SK, L1-T, L1-B, pL1-SK, L2-T, L2-B, pL2-SK]  # 108 m from the edge; excused for a vehicle that leaves, or is led away
    V10: [L3-T, L3-B, pL3-SK, L1-T, L1-B, pL1-SK, L2-T, L2-B, pL2-SK]  # 178 m from the edge; excused for a vehicle that leaves, or is led away
    SK: [Se5=0]  # 258 m from the edge, before a signal
    BSK: [Se6=0]  # 258 m from the edge, before a signal
    1K: [L1=0]  # 13 m from the edge, before a signal, at a platform (3.8)
    2K: [L2=0]  # 13 m from the edge, before a signal, at a platform (3.8)
    V8: [L2-T, L2-B, pL2-SK, 8-]  # 28 m from the edge; excused for a vehicle that leaves, or is led away

stuj:
  movements:
    - route: L3-T
      track: "3"
      V: 50  # the highest on its approaches; L_p is 475 m
      approaches:
        - name: A1
          points: [2-]
          sections: [V2, 3K]
          t_zvs: 4  # 38.7 s for the 538 m to the edge, less 34.2 s for the last 475 m, rounded down
      t_ns: 34  # t_L less 0.9 s for the 13 m from L3, rounded up
      whenFree: {section: 3K, t_ns: 2}  # t_L less 32.3 s for the 448 m from the far end of 3K, rounded up
    - route: L3-B
      track: "3"
      V: 50  # the highest on its approaches; L_p is 475 m
      approaches:
        - name: A1
          points: [2-]
          sections: [V2, 3K]
          t_zvs: 4  # 38.7 s for the 538 m to the edge, less 34.2 s for the last 475 m, rounded down
      t_ns: 34  # t_L less 0.9 s for the 13 m from L3, rounded up
      whenFree: {section: 3K, t_ns: 2}  # t_L less 32.3 s for the 448 m from the far end of 3K, rounded up
    - route: L1-T
      track: "1"
      V: 80  # the highest on its approaches; L_p is 760 m
      approaches:
        - name: A2
          via: L-1
          points: [1+, 2+]
          sections: [1LT, LK, V1, V2, 1K]
          t_zvs: 24  # 58.4 s for the 1298 m to the edge, less 34.2 s for the last 760 m, rounded down
      t_ns: 34  # t_L less 0.6 s for the 13 m from L1, rounded up
      whenFree: {section: 1K, t_ns: 15}  # t_L less 20.2 s for the 448 m from the far end of 1K, rounded up
    - route: L1-B
      track: "1"
      V: 80  # the highest on its approaches; L_p is 756 m
      approaches:
        - name: A2
          via: L-1
          points: [1+, 2+]
          sections: [1LT, LK, V1, V2, 1K]
          speeds: [{from: L1, V: 60}]
          t_zvs: 24  # 58.6 s for the 1298 m to the edge, less 34.2 s for the last 756 m, rounded down
      t_ns: 34  # t_L less 0.8 s for the 13 m from L1, rounded up
      whenFree: {section: 1K, t_ns: 14}  # t_L less 20.4 s for the 448 m from the far end of 1K, rounded up
    - route: L2-T
      track: "2"
      V: 60  # the highest on its approaches; L_p is 570 m
      approaches:
        - name: A3
          points: [1-, 3+]
          sections: [V1, V3, 2K]
          t_zvs: 1  # 35.9 s for the 598 m to the edge, less 34.2 s for the last 570 m, rounded down
      t_ns: 34  # t_L less 0.8 s for the 13 m from L2, rounded up
      whenFree: {section: 2K, t_ns: 8}  # t_L less 26.9 s for the 448 m from the far end of 2K, rounded up
    - route: L2-B
      track: "2"
      V: 60  # the highest on its approaches; L_p is 570 m
      approaches:
        - name: A3
          points: [1-, 3+]
          sections: [V1, V3, 2K]
          t_zvs: 1  # 35.9 s for the 598 m to the edge, less 34.2 s for the last 570 m, rounded down
      t_ns: 34  # t_L less 0.8 s for the 13 m from L2, rounded up
      whenFree: {section: 2K, t_ns: 8}  # t_L less 26.9 s for the 448 m from the far end of 2K, rounded up
    - route: S-3
      track: "3"
      V: 80  # the highest on its approaches; L_p is 510 m
      approaches:
        - name: A4
          sections: [1ST, SK, V10, V9, V7]
          speeds: [{from: S, V: 50}]
          t_zvs: 26  # 60.7 s for the 1098 m to the edge, less 34.2 s for the last 510 m, rounded down
      t_ns: 5  # t_L less 30.1 s for the 418 m from S, rounded up
    - route: BS-3
      track: "3"
      V: 60  # the highest on its approaches; L_p is 487 m
      approaches:
        - name: A5
          sections: [1BT, BSK, V10, V9, V7]
          speeds: [{from: BS, V: 50}]
          t_zvs: 36  # 70.9 s for the 1098 m to the edge, less 34.2 s for the last 487 m, rounded down
      t_ns: 5  # t_L less 30.1 s for the 418 m from BS, rounded up
    - route: S-1
      track: "1"
      V: 80  # the highest on its approaches; L_p is 760 m
      approaches:
        - name: A4
          sections: [1ST, SK, V10, V9, V7]
          t_zvs: 15  # 49.4 s for the 1098 m to the edge, less 34.2 s for the last 760 m, rounded down
      t_ns: 16  # t_L less 18.8 s for the 418 m from S, rounded up
    - route: BS-1
      track: "1"
      V: 80  # the highest on its approaches; L_p is 620 m
      approaches:
        - name: A5
          sections: [1BT, BSK, V10, V9, V7]
          speeds: [{from: 0.900, V: 60}, {from: 54.400, V: 80}]
          t_zvs: 28  # 62.9 s for the 1098 m to the edge, less 34.2 s for the last 620 m, rounded down
      t_ns: 13  # t_L less 22.1 s for the 418 m from BS, rounded up
    - route: S-2
      track: "2"
      V: 80  # the highest on its approaches; L_p is 621 m
      approaches:
        - name: A4
          sections: [1ST, SK, V10, V9, V8]
          speeds: [{from: S, V: 60}]
          t_zvs: 21  # 55.7 s for the 1098 m to the edge, less 34.2 s for the last 621 m, rounded down
      t_ns: 10  # t_L less 25.1 s for the 418 m from S, rounded up
    - route: BS-2
      track: "2"
      V: 60  # the highest on its approaches; L_p is 570 m
      approaches:
        - name: A5
          sections: [1BT, BSK, V10, V9, V8]
          t_zvs: 31  # 65.9 s for the 1098 m to the edge, less 34.2 s for the last 570 m, rounded down
      t_ns: 10  # t_L less 25.1 s for the 418 m from BS, rounded up
    - route: pL3-SK
      track: "3"
      V: 40  # shunting: 40 km/h at most, and no delay of Stůj
      approaches: [{sections: [3K]}]
      t_ns: 34  # t_L less 1.2 s for the 13 m from L3, rounded up
    - route: pL1-SK
      track: "1"
      V: 40  # shunting: 40 km/h at most, and no delay of Stůj
      approaches: [{sections: [1K]}]
      t_ns: 34  # t_L less 1.2 s for the 13 m from L1, rounded up
    - route: pL2-SK
      track: "2"
      V: 40  # shunting: 40 km/h at most, and no delay of Stůj
      approaches: [{sections: [2K]}]
      t_ns: 34  # t_L less 1.2 s for the 13 m from L2, rounded up
    - route: Se5-3
      track: "3"
      V: 40  # shunting: 40 km/h at most, and no delay of Stůj
      approaches: [{sections: [SK, V10, V9, V7]}]
      t_ns: 11  # t_L less 23.2 s for the 258 m from Se5, rounded up
    - route: Se6-3
      track: "3"
      V: 40  # shunting: 40 km/h at most, and no delay of Stůj
      approaches: [{sections: [BSK, V10, V9, V7]}]
      t_ns: 11  # t_L less 23.2 s for the 258 m from Se6, rounded up
    - route: Se5-1
      track: "1"
      V: 40  # shunting: 40 km/h at most, and no delay of Stůj
      approaches: [{sections: [SK, V10, V9, V7]}]
      t_ns: 11  # t_L less 23.2 s for the 258 m from Se5, rounded up
    - route: Se6-1
      track: "1"
      V: 40  # shunting: 40 km/h at most, and no delay of Stůj
      approaches: [{sections: [BSK, V10, V9, V7]}]
      t_ns: 11  # t_L less 23.2 s for the 258 m from Se6, rounded up
    - route: Se5-2
      track: "2"
      V: 40  # shunting: 40 km/h at most, and no delay of Stůj
      approaches: [{sections: [SK, V10, V9, V8]}]
      t_ns: 11  # t_L less 23.2 s for the 258 m from Se5, rounded up
    - route: Se6-2
      track: "2"
      V: 40  # shunting: 40 km/h at most, and no delay of Stůj
      approaches: [{sections: [BSK, V10, V9, V8]}]
      t_ns: 11  # t_L less 23.2 s for the 258 m from Se6, rounded up
    - callingOn: L3-T
      track: "3"
      V: 40  # calling-on: 40 km/h at most, and no delay of Stůj
      approaches: [{sections: [3K]}]
      t_ns: 34  # t_L less 1.2 s for the 13 m from L3, rounded up
    - callingOn: L1-T
      track: "1"
      V: 40  # calling-on: 40 km/h at most, and no delay of Stůj
      approaches: [{sections: [1K]}]
      t_ns: 34  # t_L less 1.2 s for the 13 m from L1, rounded up
    - callingOn: L2-T
      track: "2"
      V: 40  # calling-on: 40 km/h at most, and no delay of Stůj
      approaches: [{sections: [2K]}]
      t_ns: 34  # t_L less 1.2 s for the 13 m from L2, rounded up
    - callingOn: S-3
      track: "3"
      V: 40  # calling-on: 40 km/h at most, and no delay of Stůj
      approaches: [{sections: [1ST, SK, V10, V9, V7]}]
      t_ns: 0  # S stands 418 m out, beyond L_p
    - callingOn: BS-3
      track: "3"
      V: 40  # calling-on: 40 km/h at most, and no delay of Stůj
      approaches: [{sections: [1BT, BSK, V10, V9, V7]}]
      t_ns: 0  # BS stands 418 m out, beyond L_p
    - callingOn: S-1
      track: "1"
      V: 40  # calling-on: 40 km/h at most, and no delay of Stůj
      approaches: [{sections: [1ST, SK, V10, V9, V7]}]
      t_ns: 0  # S stands 418 m out, beyond L_p
    - callingOn: BS-1
      track: "1"
      V: 40  # calling-on: 40 km/h at most, and no delay of Stůj
      approaches: [{sections: [1BT, BSK, V10, V9, V7]}]
      t_ns: 0  # BS stands 418 m out, beyond L_p
    - callingOn: S-2
      track: "2"
      V: 40  # calling-on: 40 km/h at most, and no delay of Stůj
      approaches: [{sections: [1ST, SK, V10, V9, V8]}]
      t_ns: 0  # S stands 418 m out, beyond L_p
    - callingOn: BS-2
      track: "2"
      V: 40  # calling-on: 40 km/h at most, and no delay of Stůj
      approaches: [{sections: [1BT, BSK, V10, V9, V8]}]
      t_ns: 0  # BS stands 418 m out, beyond L_p
  occupiedUnless:
    3P: []  # on the crossing
    1P: []  # on the crossing
    2P: []  # on the crossing
    V7: []  # no signal stands between it and the crossing
    V9: []  # no signal stands between it and the crossing
    V10: []  # no signal stands between it and the crossing
    V8: [8-]  # no signal stands between it and the crossing, but a point can lead away
  unsecuredShunting: Před posunem přes přechod zadá výpravčí povel UZ.

notes: [Kolej 4 leží za nástupištěm a přechod ji nekříží.]
