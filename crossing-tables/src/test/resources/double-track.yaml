# Two stations of a double line, whose names repeat. The first has crossovers, and its crossing passes
# over a siding too.
format: 1
site: Dvojkolejka
speed: 80
brakingDistance: 700
etcs: none
ls: false
stations:
  - {name: Horní, from: 10.000, to: 11.200}
  - {name: Dolní, from: 14.000, to: 14.800}
tracks:
  - {name: 1, from: 8.500, to: 16.000}
  - {name: xa, kind: crossover, from: 10.100, to: 10.170, speed: 40}
  - {name: xb, kind: crossover, from: 11.000, to: 11.070, speed: 40}
  - {name: 2, from: 8.500, to: 16.000}
  - {name: 4, kind: siding, from: 10.300, to: 10.900}
  - {name: 4a, kind: siding, from: 10.840, to: 10.880}
points:
  - {name: 1/2, track: 1, km: 10.100, branch: xa}
  - {name: 1/2, track: 2, km: 10.170, branch: xa}
  - {name: 7/8, track: 2, km: 11.000, branch: xb}
  - {name: 7/8, track: 1, km: 11.070, branch: xb}
  - {name: 6, track: 2, km: 10.900, branch: 4}
  - {name: 5, track: 4, km: 10.840, branch: 4a, plus: branch}
bufferStops:
  - {track: 4, km: 10.300}
  - {track: 4a, km: 10.880}
derailers:
  - {name: Vk1, track: 4, km: 10.680}
platforms:
  - {name: "1", tracks: [1, 2], from: 10.450, to: 10.720}
signals:
  - {name: 1L, kind: main, role: entry, track: 1, km: 10.000, direction: odd}
  - {name: 2L, kind: main, role: entry, track: 2, km: 10.000, direction: odd}
  - {name: L1, kind: main, role: exit, track: 1, km: 10.730, direction: odd}
  - {name: L2, kind: main, role: exit, track: 2, km: 10.730, direction: odd}
  - {name: 1S, kind: main, role: entry, track: 1, km: 11.200, direction: even}
  - {name: 2S, kind: main, role: entry, track: 2, km: 11.200, direction: even}
  - {name: Se1, kind: shunt, track: 1, km: 11.100, direction: even}
  - {name: Se2, kind: shunt, track: 2, km: 11.100, direction: even}
  - {name: 1L, kind: main, role: entry, track: 1, km: 14.000, direction: odd}
  - {name: L1, kind: main, role: exit, track: 1, km: 14.500, direction: odd}
defaults:
  detection: {kind: axle-counter}
detection:
  - {name: 1LT, track: 1, from: 8.500, to: 10.000}
  - {name: 2LT, track: 2, from: 8.500, to: 10.000}
  - {name: V1, track: 1, from: 10.000, to: 10.250, also: [{track: xa, from: 10.100, to: 10.135}]}
  - {name: V2, track: 2, from: 10.000, to: 10.250, also: [{track: xa, from: 10.135, to: 10.170}]}
  - {name: 1K, track: 1, from: 10.250, to: 10.730}
  - {name: 2K, track: 2, from: 10.250, to: 10.730}
  - {name: 4K, track: 4, from: 10.300, to: 10.680}
  - {name: 4P, track: 4, from: 10.680, to: 10.815}
  - {name: 1P, track: 1, from: 10.730, to: 10.815}
  - {name: 2P, track: 2, from: 10.730, to: 10.815}
  - {name: V5, track: 4, from: 10.815, to: 10.870, also: [{track: 4a, from: 10.840, to: 10.880}]}
  - {name: V7, track: 2, from: 10.815, to: 11.100, also: [{track: xb, from: 11.000, to: 11.035}, {track: 4, from: 10.870, to: 10.900}]}
  - {name: V8, track: 1, from: 10.815, to: 11.100, also: [{track: xb, from: 11.035, to: 11.070}]}
  - {name: 1SK, track: 1, from: 11.100, to: 11.200}
  - {name: 2SK, track: 2, from: 11.100, to: 11.200}
  - {name: 1ST, track: 1, from: 11.200, to: 12.400}
  - {name: 2ST, track: 2, from: 11.200, to: 12.400}
  - {name: 1K, track: 1, from: 14.000, to: 14.500}
routes:
  - {name: 1L-1, kind: train, signal: 1L, end: 1K, station: Horní}
  - {name: 1L-2, kind: train, signal: 1L, end: 2K, station: Horní}
  - {name: 2L-2, kind: train, signal: 2L, end: 2K}
  - {name: L1-1, kind: train, signal: L1, end: 1SK, station: Horní}
  - {name: L2-1, kind: train, signal: L2, end: 1SK}
  - {name: L2-2, kind: train, signal: L2, end: 2SK}
  - {name: 1S-1, kind: train, signal: 1S, end: 1K}
  - {name: 1S-2, kind: train, signal: 1S, end: 2K}
  - {name: 2S-2, kind: train, signal: 2S, end: 2K}
  - {name: Se2-4, kind: shunt, signal: Se2, end: 4K}
  - {name: Se1-1, kind: shunt, signal: Se1, end: 1K}
  - {name: 1L-1, kind: train, signal: 1L, end: 1K, station: Dolní}
crossings:
  - name: VZPK
    kind: vzpk
    km: 10.750
    tracks: [1, 2, 4]
    table:
      kind: ALI
      interlocking: relay
      basic: {V_s: 3, V_v: 20, d_p: 15, d_s: 3, s_p: 3, t_r: 3, t_b1: 6, t_b2: 3}
      posts:
        - {name: A, side: budova, lampParts: 2, soundSources: 2}
        - {name: B, side: nástupiště, lampParts: 2, soundSources: 2}
