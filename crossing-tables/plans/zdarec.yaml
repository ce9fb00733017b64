# An invented junction with 40 routes. The crossing has barriers and leads over tracks 1 to 3. The
# main line's km jump before the station, and the branch to Lomnice counts its own km from point 10.
#
#                            S3             L3 |
#                         +--<------3K------>--3P---+
#           L     Se1    /   S1             L1 |     \            Se5      S
#  --2LT-1LT->-LK-->--+-+----<------1K------>--1P-----+--+--+-----<---SK---<--1ST--2ST--
#                      \     S2             L2 |        /    \    Se6      BS
#                       +-+--<------2K------>--2P---+---      +---<--BSK---<--1BT--
#                          \ S4             L4     /
#                           +<------4K------>-----+
format: 1
site: Žďárec u Lomnice
line: Stará Huť – Žďárec – Nové Sedliště
speed: 80
brakingDistance: 700
etcs: none
ls: false

kmJumps:
  - {from: 53.100, to: 53.200}
branchLines:
  - {name: Lomnice, from: 54.400, to: 0.000, tracks: [B]}

stations:
  - {name: Žďárec u Lomnice, from: 53.450, to: 54.620}

tracks:
  - {name: 3, kind: passing, from: 53.680, to: 54.300, speed: 50}
  - {name: 1, from: 52.200, to: 55.900}
  - {name: 2, kind: passing, from: 53.610, to: 54.360, speed: 60}
  - {name: 4, kind: passing, from: 53.680, to: 54.300, speed: 50}
  - {name: B, from: 0.000, to: 0.900, speed: 60, branchTo: Lomnice}

points:
  - {name: 1, track: 1, km: 53.610, branch: 2}
  - {name: 2, track: 1, km: 53.680, branch: 3}
  - {name: 3, track: 2, km: 53.680, branch: 4}
  - {name: 7, track: 1, km: 54.300, branch: 3}
  - {name: 8, track: 2, km: 54.300, branch: 4}
  - {name: 9, track: 1, km: 54.360, branch: 2}
  - {name: 10, track: 1, km: 54.400, branch: B}

platforms:
  - {name: "1", tracks: [3, 1], from: 53.975, to: 54.175}
  - {name: "2", tracks: [2, 4], from: 53.975, to: 54.175}

signals:
  - {name: L, kind: main, role: entry, track: 1, km: 53.450, direction: odd}
  - {name: Se1, kind: shunt, track: 1, km: 53.600, direction: odd}
  - {name: S1, kind: main, role: exit, track: 1, km: 53.750, direction: even}
  - {name: S2, kind: main, role: exit, track: 2, km: 53.750, direction: even}
  - {name: S3, kind: main, role: exit, track: 3, km: 53.750, direction: even}
  - {name: S4, kind: main, role: exit, track: 4, km: 53.750, direction: even}
  - {name: L1, kind: main, role: exit, track: 1, km: 54.185, direction: odd}
  - {name: L2, kind: main, role: exit, track: 2, km: 54.185, direction: odd}
  - {name: L3, kind: main, role: exit, track: 3, km: 54.185, direction: odd}
  - {name: L4, kind: main, role: exit, track: 4, km: 54.185, direction: odd}
  - {name: Se5, kind: shunt, track: 1, km: 54.460, direction: even}
  - {name: Se6, kind: shunt, track: B, km: 0.060, direction: even}
  - {name: S, kind: main, role: entry, track: 1, km: 54.620, direction: even}
  - {name: BS, kind: main, role: entry, track: B, km: 0.220, direction: even}

defaults:
  detection: {kind: axle-counter, track: 1}

detection:
  - {name: 2LT, from: 52.200, to: 52.800}
  - {name: 1LT, from: 52.800, to: 53.450}
  - {name: LK, from: 53.450, to: 53.600}
  - {name: V1, from: 53.600, to: 53.660, also: [{track: 2, from: 53.610, to: 53.660}]}
  - {name: V2, from: 53.660, to: 53.750, also: [{track: 3, from: 53.680, to: 53.750}]}
  - {name: V3, track: 2, from: 53.660, to: 53.750, also: [{track: 4, from: 53.680, to: 53.750}]}
  - {name: 1K, track: 1, from: 53.750, to: 54.185}
  - {name: 2K, track: 2, from: 53.750, to: 54.185}
  - {name: 3K, track: 3, from: 53.750, to: 54.185}
  - {name: 4K, track: 4, from: 53.750, to: 54.185}
  - {name: 1P, track: 1, from: 54.185, to: 54.230}
  - {name: 2P, track: 2, from: 54.185, to: 54.230}
  - {name: 3P, track: 3, from: 54.185, to: 54.230}
  - {name: V7, from: 54.230, to: 54.310, also: [{track: 3, from: 54.230, to: 54.300}]}
  - {name: V8, track: 2, from: 54.230, to: 54.310, also: [{track: 4, from: 54.185, to: 54.300}]}
  - {name: V9, from: 54.310, to: 54.380, also: [{track: 2, from: 54.310, to: 54.360}]}
  - {name: V10, from: 54.380, to: 54.460, also: [{track: B, from: 0.000, to: 0.060}]}
  - {name: SK, from: 54.460, to: 54.620}
  - {name: 1ST, from: 54.620, to: 55.300}
  - {name: 2ST, from: 55.300, to: 55.900}
  - {name: BSK, track: B, from: 0.060, to: 0.220}
  - {name: 1BT, track: B, from: 0.220, to: 0.900}

routes:
  - {name: L-1, kind: train, signal: L, end: 1K}
  - {name: S-1, kind: train, signal: S, end: 1K}
  - {name: BS-1, kind: train, signal: BS, end: 1K}
  - {name: S1-T, kind: train, signal: S1, end: LK}
  - {name: L1-T, kind: train, signal: L1, end: SK}
  - {name: L1-B, kind: train, signal: L1, end: BSK}
  - {name: Se1-1, kind: shunt, signal: Se1, end: 1K}
  - {name: Se5-1, kind: shunt, signal: Se5, end: 1K}
  - {name: Se6-1, kind: shunt, signal: Se6, end: 1K}
  - {name: pL1-SK, kind: shunt, signal: L1, end: SK}
  - {name: L-2, kind: train, signal: L, end: 2K}
  - {name: S-2, kind: train, signal: S, end: 2K}
  - {name: BS-2, kind: train, signal: BS, end: 2K}
  - {name: S2-T, kind: train, signal: S2, end: LK}
  - {name: L2-T, kind: train, signal: L2, end: SK}
  - {name: L2-B, kind: train, signal: L2, end: BSK}
  - {name: Se1-2, kind: shunt, signal: Se1, end: 2K}
  - {name: Se5-2, kind: shunt, signal: Se5, end: 2K}
  - {name: Se6-2, kind: shunt, signal: Se6, end: 2K}
  - {name: pL2-SK, kind: shunt, signal: L2, end: SK}
  - {name: L-3, kind: train, signal: L, end: 3K}
  - {name: S-3, kind: train, signal: S, end: 3K}
  - {name: BS-3, kind: train, signal: BS, end: 3K}
  - {name: S3-T, kind: train, signal: S3, end: LK}
  - {name: L3-T, kind: train, signal: L3, end: SK}
  - {name: L3-B, kind: train, signal: L3, end: BSK}
  - {name: Se1-3, kind: shunt, signal: Se1, end: 3K}
  - {name: Se5-3, kind: shunt, signal: Se5, end: 3K}
  - {name: Se6-3, kind: shunt, signal: Se6, end: 3K}
  - {name: pL3-SK, kind: shunt, signal: L3, end: SK}
  - {name: L-4, kind: train, signal: L, end: 4K}
  - {name: S-4, kind: train, signal: S, end: 4K}
  - {name: BS-4, kind: train, signal: BS, end: 4K}
  - {name: S4-T, kind: train, signal: S4, end: LK}
  - {name: L4-T, kind: train, signal: L4, end: SK}
  - {name: L4-B, kind: train, signal: L4, end: BSK}
  - {name: Se1-4, kind: shunt, signal: Se1, end: 4K}
  - {name: Se5-4, kind: shunt, signal: Se5, end: 4K}
  - {name: Se6-4, kind: shunt, signal: Se6, end: 4K}
  - {name: pL4-SK, kind: shunt, signal: L4, end: SK}

crossings:
  - name: VZPK
    kind: vzpk
    km: 54.200
    tracks: [3, 1, 2]
    table:
      kind: AZLI
      interlocking: electronic
      emergencyRoutes: true
      basic: {V_s: 3, V_v: 20, d_p: 15.5, d_s: 3, s_p: 3, t_r: 3, t_b1: 6, t_b2: 3}
      tracks:
        - {name: 3, d_v: 400}
        - {name: 1, d_v: 400}
        - {name: 2, d_v: 400}
      posts:
        - {name: A, side: budova, lampParts: 2, soundSources: 2}
        - {name: B, side: nástupiště, lampParts: 2, soundSources: 2}
      barriers: {names: [ZA, ZB], t_zz: 23, t_u: 6, t_o: 6}
      stuj:
        unsecuredShunting: Před posunem přes přechod zadá výpravčí povel UZ.
      notes:
        - Kolej 4 leží za nástupištěm a přechod ji nekříží.
