# Designed by 'vzpk design' from jedlova.yaml. Each comment gives the reason for its figure.
# After an edit, hold it to the plan again with 'vzpk check --site'.
format: 1
station: Jedlová
line: "Jedlová – Hradiště"
crossing: VZPK
kind: RL
km: 18.000
oddRuns: falling
interlocking: none

basic:  # t_L = t_r + t_v + t_b1 + t_b2 = 27.9 s
  V_t: 50  # the line speed at the crossing
  V_s: 3
  V_v: 20
  d_p: 10.25
  d_s: 3
  s_p: 3
  t_r: 3
  t_b1: 6
  t_b2: 3

tracks:
  - name: "1"
    section: B1
    L_z: 400
    d_v: 60
    odd:
      edge: 18.002  # half of s_p from the crossing's km, rounded outwards
      L_D: 702  # assumed: from the farthest signal or start of an approach to the far edge
      t_e: 0  # assumed, as in Annex B
      t_f: 60  # assumed, as in Annex B
      t_k: 197.2  # t_f + 1.5 t_e + the time of the slowest train for L_D + d_v
      t_m1: 226  # assumed: t_k + t_L, so that the slowest train still finds its signal clear
      t_m2: 198  # t_k, in which a train that has passed its signal clears the crossing
      t_As: 234  # assumed: t_f + the time in which the slowest train leaves the 902 m of its route beyond
    even:
      edge: 17.998  # half of s_p from the crossing's km, rounded outwards
      L_D: 902  # assumed: from the farthest signal or start of an approach to the far edge
      t_e: 0  # assumed, as in Annex B
      t_f: 60  # assumed, as in Annex B
      t_k: 233.2  # t_f + 1.5 t_e + the time of the slowest train for L_D + d_v
      t_m1: 262  # assumed: t_k + t_L, so that the slowest train still finds its signal clear
      t_m2: 234  # t_k, in which a train that has passed its signal clears the crossing
      t_As: 108  # assumed: t_f + the time in which the slowest train leaves the 202 m of its route beyond
  - name: "2"
    section: B2
    L_z: 400
    d_v: 60
    odd:
      edge: 18.002  # half of s_p from the crossing's km, rounded outwards
      L_D: 702  # assumed: from the farthest signal or start of an approach to the far edge
      t_e: 0  # assumed, as in Annex B
      t_f: 60  # assumed, as in Annex B
      t_k: 197.2  # t_f + 1.5 t_e + the time of the slowest train for L_D + d_v
      t_m1: 226  # assumed: t_k + t_L, so that the slowest train still finds its signal clear
      t_m2: 198  # t_k, in which a train that has passed its signal clears the crossing
      t_As: 234  # assumed: t_f + the time in which the slowest train leaves the 902 m of its route beyond
    even:
      edge: 17.998  # half of s_p from the crossing's km, rounded outwards
      L_D: 902  # assumed: from the farthest signal or start of an approach to the far edge
      t_e: 0  # assumed, as in Annex B
      t_f: 60  # assumed, as in Annex B
      t_k: 233.2  # t_f + 1.5 t_e + the time of the slowest train for L_D + d_v
      t_m1: 262  # assumed: t_k + t_L, so that the slowest train still finds its signal clear
      t_m2: 234  # t_k, in which a train that has passed its signal clears the crossing
      t_As: 108  # assumed: t_f + the time in which the slowest train leaves the 202 m of its route beyond

posts: [{name: P1, side: budova, lampParts: 2, soundSources: 2}, {name: P2, side: nástupiště, lampParts: 2, soundSources: 2}]

driver:
  remote: {"1": {track: "1", direction: odd}, "2": {track: "2", direction: odd}}

sections:
  1LT: [18.700, 18.300]
  V1: [18.300, 18.200]
  1K: [18.200, 18.015]
  2K: [18.200, 18.015]
  B1: [18.015, 17.985]
  B2: [18.015, 17.985]
  1aK: [17.985, 17.935]
  2aK: [17.985, 17.935]
  V2: [17.935, 17.870]
  1ST: [17.870, 17.600]
  2ST: [17.600, 17.100]

points: ["1", "2"]

signals:
  X183: {kind: atrapa, km: 18.300, direction: odd, before: 1LT}
  OX1: {kind: opakovaci, km: 18.015, direction: odd, before: 1K}
  OX2: {kind: opakovaci, km: 18.015, direction: odd, before: 2K}
  X176: {kind: kmenovy, km: 17.600, direction: even, before: 2ST}

routes:
  OX1-T: {kind: train, signal: OX1, sections: [B1, 1aK, V2, 1ST, 2ST]}
  OX2-T: {kind: train, signal: OX2, sections: [B2, 2aK, V2, 1ST, 2ST]}
  X176-1: {kind: train, signal: X176, points: [2-], sections: [1ST, V2, 1aK, B1, 1K]}
  X176-2: {kind: train, signal: X176, points: [2+], sections: [1ST, V2, 2aK, B2, 2K]}

volno:
  alwaysFree:
    - B1  # on the crossing
    - B2  # on the crossing
    - 1aK  # 13 m from the edge, within the 60 m of 3.8
    - V2  # 63 m from the edge, and nothing holds a vehicle there
    - 1ST  # 128 m from the edge, and nothing holds a vehicle there
    - 2aK  # 13 m from the edge, within the 60 m of 3.8
  freeUnless:
    1K: [OX1=0]  # 13 m from the edge, before a signal, at a platform (3.8)
    2ST: [X176=0]  # 398 m from the edge, before a signal
    2K: [OX2=0]  # 13 m from the edge, before a signal, at a platform (3.8)

stuj:
  movements:
    - route: OX1-T
      track: "1"
      startedBy: driver  # kind R: a departure waits for its driver
      V: 50  # the highest on its approaches; L_p is 388 m
      approaches: [{name: A1, points: [1+], sections: [1LT, V1, 1K]}]
      t_ns: 27  # t_L less 0.9 s for the 13 m from OX1, rounded up
    - route: OX2-T
      track: "2"
      startedBy: driver  # kind R: a departure waits for its driver
      V: 50  # the highest on its approaches; L_p is 323 m
      approaches: [{name: A1, points: [1-], sections: [1LT, V1, 2K], speeds: [{from: 18.260, V: 40}]}]
      t_ns: 27  # t_L less 1.2 s for the 13 m from OX2, rounded up
    - route: X176-1
      track: "1"
      V: 50  # the highest on its approaches; L_p is 388 m
      approaches:
        - name: A2
          points: [2-]
          sections: [2ST, 1ST, V2, 1aK]
          t_zvs: 29  # 36 s would be safe, but the driver must see X176 closed for 7 s (assumed)
      t_ns: 0  # X176 stands 398 m out, beyond L_p
    - route: X176-2
      track: "2"
      V: 50  # the highest on its approaches; L_p is 361 m
      approaches:
        - name: A2
          points: [2+]
          sections: [2ST, 1ST, V2, 2aK]
          speeds: [{from: 17.890, V: 40}]
          t_zvs: 29  # 38 s would be safe, but the driver must see X176 closed for 7 s (assumed)
      t_ns: 0  # X176 stands 398 m out, beyond L_p
  occupiedUnless:
    B1: []  # on the crossing
    B2: []  # on the crossing
