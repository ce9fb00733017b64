# An invented D3 loop on a line whose km fall in the odd direction. Its sprung points lead odd trains
# to track 1 and even trains to track 2, and each train leaves by trailing the other point.
#
#     X183 (atrapa)              OX1  |                     X176
#  ---1LT--->--V1--+-----1K------>--B1--1aK--+--V2---1ST---<---2ST---
#                   \    platform     |      /
#                    +---2K------>--B2--2aK-+
#                                OX2  |
format: 1
site: Jedlová
line: Jedlová – Hradiště
speed: 50
brakingDistance: 400
etcs: none
ls: false
oddRuns: falling

stations:
  - {name: Jedlová, from: 18.300, to: 17.600}

tracks:
  - {name: 1, from: 18.700, to: 17.100}
  - {name: 2, kind: passing, from: 18.260, to: 17.890, speed: 40}

points:
  - {name: 1, track: 1, km: 18.260, branch: 2, sprung: true}
  - {name: 2, track: 1, km: 17.890, branch: 2, sprung: true, plus: branch}

platforms:
  - {name: "1", tracks: [1, 2], from: 18.100, to: 18.020}

prejezdniky:
  - {name: X183, kind: atrapa, track: 1, km: 18.300, direction: odd}
  - {name: OX1, kind: opakovaci, track: 1, km: 18.015, direction: odd}
  - {name: OX2, kind: opakovaci, track: 2, km: 18.015, direction: odd}
  - {name: X176, kind: kmenovy, track: 1, km: 17.600, direction: even}

defaults:
  detection: {kind: axle-counter, track: 1}

detection:
  - {name: 1LT, from: 18.700, to: 18.300}
  - {name: V1, from: 18.300, to: 18.200, also: [{track: 2, from: 18.260, to: 18.200}]}
  - {name: 1K, from: 18.200, to: 18.015}
  - {name: 2K, track: 2, from: 18.200, to: 18.015}
  - {name: B1, from: 18.015, to: 17.985}
  - {name: B2, track: 2, from: 18.015, to: 17.985}
  - {name: 1aK, from: 17.985, to: 17.935}
  - {name: 2aK, track: 2, from: 17.985, to: 17.935}
  - {name: V2, from: 17.935, to: 17.870, also: [{track: 2, from: 17.935, to: 17.890}]}
  - {name: 1ST, from: 17.870, to: 17.600}
  - {name: 2ST, from: 17.600, to: 17.100}

# Without an interlocking a route is only a way. That of a departure spans the opposite approach.
routes:
  - {name: OX1-T, kind: train, signal: OX1, end: 2ST}
  - {name: OX2-T, kind: train, signal: OX2, end: 2ST}
  - {name: X176-1, kind: train, signal: X176, end: 1K}
  - {name: X176-2, kind: train, signal: X176, end: 2K}

crossings:
  - name: VZPK
    kind: vzpk
    km: 18.000
    tracks: [1, 2]
    table:
      kind: RL
      interlocking: none
      basic: {V_s: 3, V_v: 20, d_p: 10.25, d_s: 3, s_p: 3, t_r: 3, t_b1: 6, t_b2: 3}
      tracks:
        - {name: 1, d_v: 60}
        - {name: 2, d_v: 60}
      posts:
        - {name: P1, side: budova, lampParts: 2, soundSources: 2}
        - {name: P2, side: nástupiště, lampParts: 2, soundSources: 2}
      driver:
        remote:
          1: {track: 1, direction: odd}
          2: {track: 2, direction: odd}
