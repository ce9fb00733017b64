# The station of ../tables/borek-vzpk2.yaml, the example crossing of TS 1/2018-Z, Annex B.
# The annex prints no track plan. This one is invented to fit its figures.
#
#            L                       Lc2  |  Sc2a      L2a        Se5      S
#  ---1LK---->--V1--+-------V2----2K--->--B2I--<--2aK---->--V9--+--<---SK---<---1TK---
#                    \                    |                    /
#            DL >--V4-+-----------4K--->--B4I--V8--+-----------
#                                     L4  |       /
#                                     |--6K-------
format: 1
site: borek
line: Adamov – Citice
speed: 60
brakingDistance: 700
etcs: none
ls: false

stations:
  - {name: borek, from: 11.860, to: 12.830}

tracks:
  - {name: 2, from: 11.642, to: 13.048}
  - {name: 4/5, kind: crossover, from: 11.900, to: 11.985, speed: 50}
  - {name: 4, from: 11.700, to: 12.600, speed: 50}
  - {name: 6, kind: siding, from: 12.200, to: 12.480}

points:
  - {name: 4/5, track: 2, km: 11.900, branch: 4/5}
  - {name: 4/5, track: 4, km: 11.985, branch: 4/5}
  - {name: 8, track: 4, km: 12.480, branch: 6, plus: branch}
  - {name: 9, track: 2, km: 12.600, branch: 4}

bufferStops:
  - {track: 6, km: 12.200}

platforms:
  - {name: "1", tracks: [2, 4], from: 12.190, to: 12.320}
  - {name: "1a", tracks: [2], from: 12.370, to: 12.500}

signals:
  - {name: L, kind: main, role: entry, track: 2, km: 11.860, direction: odd}
  - {name: DL, kind: main, role: entry, track: 4, km: 11.942, direction: odd}
  - {name: Lc2, kind: main, role: route, track: 2, km: 12.328, direction: odd}
  - {name: L4, kind: main, role: exit, track: 4, km: 12.328, direction: odd}
  - {name: L2a, kind: main, role: exit, track: 2, km: 12.540, direction: odd}
  - {name: Sc2a, kind: main, role: route, track: 2, km: 12.362, direction: even}
  - {name: Se5, kind: shunt, track: 2, km: 12.627, direction: even}
  - {name: S, kind: main, role: entry, track: 2, km: 12.830, direction: even}

defaults:
  detection: {kind: axle-counter, track: 2}

detection:
  - {name: 1LK, from: 11.642, to: 11.860}
  - {name: V1, from: 11.860, to: 11.942, also: [{track: 4/5, from: 11.900, to: 11.942}]}
  - {name: V2, from: 11.942, to: 12.146}
  - {name: 2K, from: 12.146, to: 12.328}
  - {name: B2I, from: 12.328, to: 12.362}
  - {name: 2aK, from: 12.362, to: 12.540}
  - {name: V4, track: 4, from: 11.942, to: 12.170, also: [{track: 4/5, from: 11.942, to: 11.985}]}
  - {name: 4K, track: 4, from: 12.170, to: 12.328}
  - {name: B4I, track: 4, from: 12.328, to: 12.362}
  - {name: V8, track: 4, from: 12.362, to: 12.540, also: [{track: 6, from: 12.362, to: 12.480}]}
  - {name: 6K, track: 6, from: 12.200, to: 12.362}
  - {name: V9, from: 12.540, to: 12.627, also: [{track: 4, from: 12.540, to: 12.600}]}
  - {name: SK, from: 12.627, to: 12.830}
  - {name: 1TK, from: 12.830, to: 13.048}

# The annex reckons with 50 km/h over the whole of an approach to track 4, hence speedFrom.
routes:
  - {name: L-2K, kind: train, signal: L, end: 2K}
  - {name: L-4K, kind: train, signal: L, end: 4K, speed: 50, speedFrom: 11.642}
  - {name: DL-4K, kind: train, signal: DL, end: 4K}
  - {name: Lc2-2aK, kind: train, signal: Lc2, end: 2aK}
  - {name: L2a-1TK, kind: train, signal: L2a, end: 1TK}
  - {name: L4-1TK, kind: train, signal: L4, end: 1TK}
  - {name: S-2aK, kind: train, signal: S, end: 2aK}
  - {name: S-4K, kind: train, signal: S, end: 4K, speed: 50, speedFrom: 13.048}
  - {name: Sc2a-2K, kind: train, signal: Sc2a, end: 2K}
  - {name: Lc2-2a, kind: shunt, signal: Lc2, end: 2aK}
  - {name: L4-1T, kind: shunt, signal: L4, end: SK}
  - {name: Sc2a-2, kind: shunt, signal: Sc2a, end: 2K}
  - {name: Se5-4K, kind: shunt, signal: Se5, end: 4K}
  - {name: Se5-6K, kind: shunt, signal: Se5, end: 6K}

crossings:
  - name: VZPK2
    kind: vzpk
    km: 12.345
    tracks: [2, 4]
    # The annex follows trains from the line, though the joints at L and S would do.
    approachesFrom: [1LK, 1TK]
    table:
      kind: KLI
      interlocking: electronic
      emergencyRoutes: true
      basic: {V_s: 3, V_v: 20, d_p: 11.05, d_s: 3, s_p: 3, t_r: 3, t_b1: 6, t_b2: 3, t_ks: 520}
      tracks:
        - {name: 2, d_v: 350, odd: {L_D: 199}, even: {L_D: 199}}
        - {name: 4, d_v: 350, odd: {L_D: 185}, even: {L_D: 1037, t_f: 30}}
      posts:
        - {name: P1, side: building, lampParts: 2, soundSources: 2}
        - {name: P2, side: platform, lampParts: 2, soundSources: 2}
