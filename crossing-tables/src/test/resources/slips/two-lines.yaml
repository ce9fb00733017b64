# A junction whose branch has km of its own, and no key that says so.
format: 1
station: Žďárec u Lomnice
line: Stará Huť – Žďárec – Nové Sedliště
crossing: VZPK
kind: AZLI
km: 54.200
interlocking: electronic
emergencyRoutes: true
basic: {V_t: 80, V_s: 3, V_v: 20, d_p: 20.25, d_s: 3, s_p: 3, t_r: 3, t_b1: 6, t_b2: 3}
tracks:
  - {name: 1, section: 1P, L_z: 700, d_v: 500, odd: {edge: 54.198}, even: {edge: 54.202}}
  - {name: 2, section: 2P, L_z: 700, d_v: 500, odd: {edge: 54.198}, even: {edge: 54.202}}
  - {name: 3, section: 3P, L_z: 700, d_v: 500, odd: {edge: 54.198}, even: {edge: 54.202}}
  - {name: 4, section: 4P, L_z: 700, d_v: 500, odd: {edge: 54.198}, even: {edge: 54.202}}
posts:
  - {name: A, side: budova, lampParts: 2, soundSources: 2}
  - {name: B, side: nástupiště, lampParts: 2, soundSources: 2}
barriers: {names: [ZA, ZB], t_zz: 28, t_u: 6, t_o: 6}
sections:
  2LT: [52.300, 52.900]
  1LT: [52.900, 53.450]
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
  4P: [54.185, 54.230]
  V7: [54.230, 54.310]
  V8: [54.230, 54.310]
  V9: [54.310, 54.370]
  V10: [54.370, 54.430]
  SK: [54.430, 54.620]
  BSK: [0.230, 0.390]
  1ST: [54.620, 55.400]
  1BT: [0.390, 0.900]
points: [1, 2, 3, 7, 8, 9, 10]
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
  Se5: {km: 54.430, direction: even, before: SK}
  Se6: {km: 0.230, direction: even, before: BSK}
  S: {km: 54.620, direction: even, before: 1ST}
  BS: {km: 0.390, direction: even, before: 1BT}
routes:
  L-1: {kind: train, signal: L, points: [1+, 2+], sections: [LK, V1, V2, 1K]}
  S1-T: {kind: train, signal: S1, points: [1+, 2+], sections: [V2, V1, LK]}
  Se1-1: {kind: shunt, signal: Se1, points: [1+, 2+], sections: [V1, V2, 1K]}
  L-2: {kind: train, signal: L, points: [1-, 3+], sections: [LK, V1, V3, 2K]}
  S2-T: {kind: train, signal: S2, points: [1-, 3+], sections: [V3, V1, LK]}
  Se1-2: {kind: shunt, signal: Se1, points: [1-, 3+], sections: [V1, V3, 2K]}
  L-3: {kind: train, signal: L, points: [1+, 2-], sections: [LK, V1, V2, 3K]}
  S3-T: {kind: train, signal: S3, points: [1+, 2-], sections: [V2, V1, LK]}
  Se1-3: {kind: shunt, signal: Se1, points: [1+, 2-], sections: [V1, V2, 3K]}
  L-4: {kind: train, signal: L, points: [1-, 3-], sections: [LK, V1, V3, 4K]}
  S4-T: {kind: train, signal: S4, points: [1-, 3-], sections: [V3, V1, LK]}
  Se1-4: {kind: shunt, signal: Se1, points: [1-, 3-], sections: [V1, V3, 4K]}
  S-1: {kind: train, signal: S, points: [10+, 9+, 7+], sections: [SK, V10, V9, V7, 1P, 1K]}
  L1-1ST: {kind: train, signal: L1, points: [10+, 9+, 7+], sections: [1P, V7, V9, V10, SK]}
  Se5-1: {kind: shunt, signal: Se5, points: [10+, 9+, 7+], sections: [V10, V9, V7, 1P, 1K]}
  L1-SK: {kind: shunt, signal: L1, points: [10+, 9+, 7+], sections: [1P, V7, V9, V10, SK]}
  BS-1: {kind: train, signal: BS, points: [10-, 9+, 7+], sections: [BSK, V10, V9, V7, 1P, 1K]}
  L1-1BT: {kind: train, signal: L1, points: [10-, 9+, 7+], sections: [1P, V7, V9, V10, BSK]}
  Se6-1: {kind: shunt, signal: Se6, points: [10-, 9+, 7+], sections: [V10, V9, V7, 1P, 1K]}
  L1-BSK: {kind: shunt, signal: L1, points: [10-, 9+, 7+], sections: [1P, V7, V9, V10, BSK]}
  S-2: {kind: train, signal: S, points: [10+, 9-, 8+], sections: [SK, V10, V9, V8, 2P, 2K]}
  L2-1ST: {kind: train, signal: L2, points: [10+, 9-, 8+], sections: [2P, V8, V9, V10, SK]}
  Se5-2: {kind: shunt, signal: Se5, points: [10+, 9-, 8+], sections: [V10, V9, V8, 2P, 2K]}
  L2-SK: {kind: shunt, signal: L2, points: [10+, 9-, 8+], sections: [2P, V8, V9, V10, SK]}
  BS-2: {kind: train, signal: BS, points: [10-, 9-, 8+], sections: [BSK, V10, V9, V8, 2P, 2K]}
  L2-1BT: {kind: train, signal: L2, points: [10-, 9-, 8+], sections: [2P, V8, V9, V10, BSK]}
  Se6-2: {kind: shunt, signal: Se6, points: [10-, 9-, 8+], sections: [V10, V9, V8, 2P, 2K]}
  L2-BSK: {kind: shunt, signal: L2, points: [10-, 9-, 8+], sections: [2P, V8, V9, V10, BSK]}
  S-3: {kind: train, signal: S, points: [10+, 9+, 7-], sections: [SK, V10, V9, V7, 3P, 3K]}
  L3-1ST: {kind: train, signal: L3, points: [10+, 9+, 7-], sections: [3P, V7, V9, V10, SK]}
  Se5-3: {kind: shunt, signal: Se5, points: [10+, 9+, 7-], sections: [V10, V9, V7, 3P, 3K]}
  L3-SK: {kind: shunt, signal: L3, points: [10+, 9+, 7-], sections: [3P, V7, V9, V10, SK]}
  BS-3: {kind: train, signal: BS, points: [10-, 9+, 7-], sections: [BSK, V10, V9, V7, 3P, 3K]}
  L3-1BT: {kind: train, signal: L3, points: [10-, 9+, 7-], sections: [3P, V7, V9, V10, BSK]}
  Se6-3: {kind: shunt, signal: Se6, points: [10-, 9+, 7-], sections: [V10, V9, V7, 3P, 3K]}
  L3-BSK: {kind: shunt, signal: L3, points: [10-, 9+, 7-], sections: [3P, V7, V9, V10, BSK]}
  S-4: {kind: train, signal: S, points: [10+, 9-, 8-], sections: [SK, V10, V9, V8, 4P, 4K]}
  L4-1ST: {kind: train, signal: L4, points: [10+, 9-, 8-], sections: [4P, V8, V9, V10, SK]}
  Se5-4: {kind: shunt, signal: Se5, points: [10+, 9-, 8-], sections: [V10, V9, V8, 4P, 4K]}
  L4-SK: {kind: shunt, signal: L4, points: [10+, 9-, 8-], sections: [4P, V8, V9, V10, SK]}
  BS-4: {kind: train, signal: BS, points: [10-, 9-, 8-], sections: [BSK, V10, V9, V8, 4P, 4K]}
  L4-1BT: {kind: train, signal: L4, points: [10-, 9-, 8-], sections: [4P, V8, V9, V10, BSK]}
  Se6-4: {kind: shunt, signal: Se6, points: [10-, 9-, 8-], sections: [V10, V9, V8, 4P, 4K]}
  L4-BSK: {kind: shunt, signal: L4, points: [10-, 9-, 8-], sections: [4P, V8, V9, V10, BSK]}
volno:
  alwaysFree: [1P, 2P, 3P, 4P, V7, V8]
  freeUnless:
    1K: [L1=0]
    2K: [L2=0]
    3K: [L3=0]
    4K: [L4=0]
stuj:
  movements:
    - {route: L1-1ST, track: 1, V: 80, approaches: [{via: L-1, sections: [1LT, LK, V1, V2, 1K], t_zvs: 15}]}
    - {route: S-1, track: 1, V: 80, approaches: [{sections: [1ST, SK, V10, V9, V7], t_zvs: 10}]}
    - {route: L1-SK, track: 1, V: 40, approaches: [{sections: [1K]}]}
    - {route: Se5-1, track: 1, V: 40, approaches: [{sections: [1ST, SK, V10, V9, V7]}]}
    - {callingOn: S-1, track: 1, V: 40, approaches: [{sections: [1ST, SK, V10, V9, V7]}]}
    - {route: L1-1BT, track: 1, V: 80, approaches: [{via: L-1, sections: [1LT, LK, V1, V2, 1K], t_zvs: 15}]}
    - {route: BS-1, track: 1, V: 60, approaches: [{sections: [1BT, BSK, V10, V9, V7], t_zvs: 10}]}
    - {route: L1-BSK, track: 1, V: 40, approaches: [{sections: [1K]}]}
    - {route: Se6-1, track: 1, V: 40, approaches: [{sections: [1BT, BSK, V10, V9, V7]}]}
    - {callingOn: BS-1, track: 1, V: 40, approaches: [{sections: [1BT, BSK, V10, V9, V7]}]}
    - {callingOn: L1-1ST, track: 1, V: 40, approaches: [{sections: [1K]}]}
    - {route: L2-1ST, track: 2, V: 80, approaches: [{via: L-2, sections: [1LT, LK, V1, V3, 2K], t_zvs: 15}]}
    - {route: S-2, track: 2, V: 80, approaches: [{sections: [1ST, SK, V10, V9, V8], t_zvs: 10}]}
    - {route: L2-SK, track: 2, V: 40, approaches: [{sections: [2K]}]}
    - {route: Se5-2, track: 2, V: 40, approaches: [{sections: [1ST, SK, V10, V9, V8]}]}
    - {callingOn: S-2, track: 2, V: 40, approaches: [{sections: [1ST, SK, V10, V9, V8]}]}
    - {route: L2-1BT, track: 2, V: 80, approaches: [{via: L-2, sections: [1LT, LK, V1, V3, 2K], t_zvs: 15}]}
    - {route: BS-2, track: 2, V: 60, approaches: [{sections: [1BT, BSK, V10, V9, V8], t_zvs: 10}]}
    - {route: L2-BSK, track: 2, V: 40, approaches: [{sections: [2K]}]}
    - {route: Se6-2, track: 2, V: 40, approaches: [{sections: [1BT, BSK, V10, V9, V8]}]}
    - {callingOn: BS-2, track: 2, V: 40, approaches: [{sections: [1BT, BSK, V10, V9, V8]}]}
    - {callingOn: L2-1ST, track: 2, V: 40, approaches: [{sections: [2K]}]}
    - {route: L3-1ST, track: 3, V: 80, approaches: [{via: L-3, sections: [1LT, LK, V1, V2, 3K], t_zvs: 15}]}
    - {route: S-3, track: 3, V: 80, approaches: [{sections: [1ST, SK, V10, V9, V7], t_zvs: 10}]}
    - {route: L3-SK, track: 3, V: 40, approaches: [{sections: [3K]}]}
    - {route: Se5-3, track: 3, V: 40, approaches: [{sections: [1ST, SK, V10, V9, V7]}]}
    - {callingOn: S-3, track: 3, V: 40, approaches: [{sections: [1ST, SK, V10, V9, V7]}]}
    - {route: L3-1BT, track: 3, V: 80, approaches: [{via: L-3, sections: [1LT, LK, V1, V2, 3K], t_zvs: 15}]}
    - {route: BS-3, track: 3, V: 60, approaches: [{sections: [1BT, BSK, V10, V9, V7], t_zvs: 10}]}
    - {route: L3-BSK, track: 3, V: 40, approaches: [{sections: [3K]}]}
    - {route: Se6-3, track: 3, V: 40, approaches: [{sections: [1BT, BSK, V10, V9, V7]}]}
    - {callingOn: BS-3, track: 3, V: 40, approaches: [{sections: [1BT, BSK, V10, V9, V7]}]}
    - {callingOn: L3-1ST, track: 3, V: 40, approaches: [{sections: [3K]}]}
    - {route: L4-1ST, track: 4, V: 80, approaches: [{via: L-4, sections: [1LT, LK, V1, V3, 4K], t_zvs: 15}]}
    - {route: S-4, track: 4, V: 80, approaches: [{sections: [1ST, SK, V10, V9, V8], t_zvs: 10}]}
    - {route: L4-SK, track: 4, V: 40, approaches: [{sections: [4K]}]}
    - {route: Se5-4, track: 4, V: 40, approaches: [{sections: [1ST, SK, V10, V9, V8]}]}
    - {callingOn: S-4, track: 4, V: 40, approaches: [{sections: [1ST, SK, V10, V9, V8]}]}
    - {route: L4-1BT, track: 4, V: 80, approaches: [{via: L-4, sections: [1LT, LK, V1, V3, 4K], t_zvs: 15}]}
    - {route: BS-4, track: 4, V: 60, approaches: [{sections: [1BT, BSK, V10, V9, V8], t_zvs: 10}]}
    - {route: L4-BSK, track: 4, V: 40, approaches: [{sections: [4K]}]}
    - {route: Se6-4, track: 4, V: 40, approaches: [{sections: [1BT, BSK, V10, V9, V8]}]}
    - {callingOn: BS-4, track: 4, V: 40, approaches: [{sections: [1BT, BSK, V10, V9, V8]}]}
    - {callingOn: L4-1ST, track: 4, V: 40, approaches: [{sections: [4K]}]}
  occupiedUnless:
    1P: []
    2P: []
    3P: []
    4P: []
    V7: []
    V8: []
    V9: []
    V10: []
