# What is typed in each transcript: a right answer and the likeliest slips, and slips at numbered steps.
plus-minus:
  answers:
    - a
    - b
    - c
pencil:
  answers:
    - 1.6%
    - 0.2%
    - 62.5%
    - 20%
    - 160%
resistor-band:
  answers:
    - 34 Ω
    - 0.05 Ω
    - 5 Ω
    - 340 Ω
speed:
  answers:
    - 8.68 ± 0.06 m/s
    - 8.6806 ± 0.0069 m/s
    - 8.68 ± 0.08 m/s
    - 8.681 ± 0.065 m/s
    - 0.1152 ± 0.0008 m/s
  steps: {3: '0.08', 5: '0.006944'}
flour-range:
  answers:
    - 449 to 457 g
    - 451 to 455 g
    - 453 to 457 g
    - 445 to 461 g
lap-fraction:
  answers:
    - '0.012'
    - '1.2'
    - '83'
    - '0.3'
cycle-ride:
  answers:
    - 0.84 km
    - 2 km
    - 0.02 km
    - 84 km
shelf-units:
  answers:
    - 0.4%
    - 400%
    - 4%
    - 0.004%
best-for-its-size:
  answers:
    - a
    - b
    - c
other-symbols:
  answers:
    - a
    - b
    - c
    - d
balance-display:
  answers:
    - 7.480 ± 0.005 g
    - 7.48 ± 0.005 g
    - 7.48 ± 0.01 g
    - 7.48 ± 0.05 g
ruler-reading:
  answers:
    - 6.30 ± 0.05 cm
    - 63.0 ± 0.5 mm
    - 6.3 ± 0.1 cm
    - 6.3 ± 0.5 cm
cylinder-reading:
  answers:
    - 64 ± 1 mL
    - 64 ± 2 mL
    - 64.0 ± 0.5 mL
    - 62 ± 1 mL
dial-reading:
  answers:
    - 0.34 ± 0.01 A
    - 0.34 ± 0.02 A
    - 0.32 ± 0.01 A
    - 0.340 ± 0.005 A
small-pour:
  answers:
    - 8.3%
    - 17%
    - 2.5%
clamp-meter:
  answers:
    - 0.16 A
    - 0.025 A
    - 0.005 A
    - 0.08 A
multimeter:
  answers:
    - 0.076 V
    - 0.046 V
    - 0.03 V
    - 0.346 V
hand-timing:
  answers:
    - a
    - b
    - c
same-every-time:
  answers:
    - a
    - b
    - c
count-figures:
  answers:
    - '3'
    - '2'
    - '4'
    - '5'
round-final-zero:
  answers:
    - 7.30 ± 0.04 cm
    - 7.3 ± 0.04 cm
    - 7.29 ± 0.04 cm
    - 7.298 ± 0.042 cm
ready-to-hand-in:
  answers:
    - a
    - b
    - c
    - d
which-is-random:
  answers:
    - a
    - b
    - c
zero-error:
  answers:
    - 6.4 N
    - 7.0 N
    - 6.7 N
zero-below:
  answers:
    - 15.96 mm
    - 15.68 mm
    - 15.82 mm
    - 16.0 mm
check-weight:
  answers:
    - 1.6%
    - 3.2%
    - 101.6%
    - 0.016%
stretched-tape:
  answers:
    - 6.63 m
    - 6.37 m
    - 6.52 m
    - 6.5 m
precise-not-accurate:
  answers:
    - a
    - b
    - c
    - d
find-the-offset:
  answers:
    - a
    - b
    - c
    - d
human-error:
  answers:
    - a
    - b
    - c
    - d
why-repeat:
  answers:
    - a
    - b
    - c
four-bounces:
  answers:
    - 4.8 cm
    - 4.18 cm
    - 23.3 cm
    - 2.42 cm
paper-helicopter:
  answers:
    - 4.90 ± 0.10 s
    - 4.90 ± 0.30 s
    - 4.900 ± 0.033 s
    - 4.90 ± 0.45 s
next-reading:
  answers:
    - a
    - b
    - c
two-planks:
  answers:
    - 1457 ± 5 mm
    - 1457 ± 7 mm
    - 1457 ± 25 mm
    - 1457 ± 1 mm
twenty-swings:
  answers:
    - 1.820 ± 0.021 s
    - 1.8 ± 0.4 s
    - 1.82 ± 0.03 s
minus-the-uncertainty:
  answers:
    - a
    - b
    - c
same-tape:
  answers:
    - a
    - b
    - c
g-accepted:
  answers:
    - '1.5'
    - '0.12'
    - '1.2'
    - '0.67'
is-it-copper:
  answers:
    - 'yes'
    - 'no'
two-thermometers:
  answers:
    - '2.4'
    - '1.7'
    - '3'
    - '1.2'
two-trolleys:
  answers:
    - '0.78'
    - '0.56'
    - '0.015'
    - '1.25'
short-measure:
  answers:
    - '4.4'
    - '2.0'
    - '3.8'
closer-but-wrong:
  answers:
    - a
    - b
    - c
    - d
after-disagreeing:
  answers:
    - a
    - b
    - c
    - d
round-current:
  answers:
    - 2.35 ± 0.06 A
    - 2.34718 ± 0.06291 A
    - 2.35 ± 0.06
    - 2.35 ± 0.1 A
    - 2.34 ± 0.06 A
round-leading-one:
  answers:
    - 24.60 ± 0.14 mL
    - 24.6031 ± 0.1387 mL
    - 24.6 ± 0.1
round-large:
  answers:
    - 101400 ± 400 Pa
    - 101372.6 ± 428.3 Pa
    - 101400 ± 400
round-small:
  answers:
    - (1.63 ± 0.04)e-19 C
    - (1.63482 ± 0.04317) × 10⁻¹⁹ C
    - (1.63 ± 0.04) × 10⁻¹⁹
two-groups:
  answers:
    - 'yes'
    - 'no'
  steps: {2: '7'}
reaction-mean:
  answers:
    - 241.8 ms
    - 242.5 ms
    - 200 ms
    - 2418 ms
pipette.a:
  answers:
    - 0.0493 g
    - 0.0220 g
    - 0.00243 g
    - 0.0441 g
pipette.b:
  answers:
    - 0.022 g
    - 0.0493 g
    - 4.86 × 10⁻⁴ g
    - 0.0197 g
  steps: {4: '0.04409'}
pendulum-period:
  answers:
    - 2.022 ± 0.026 s
    - 2.02 ± 0.08 s
    - 2.022 ± 0.063 s
    - 2.02167 ± 0.00067 s
  steps: {4: '0.05786', 5: '0.01056'}
wire-half-range:
  answers:
    - 0.72 ± 0.03 mm
    - 0.720 ± 0.022 mm
    - 0.720 ± 0.060 mm
    - 0.720 ± 0.030 mm
  steps: {2: '0.06'}
more-readings:
  answers:
    - a
    - b
    - c
two-marks:
  answers:
    - 61.81 ± 0.07 cm
    - 61.8100 ± 0.0011 cm
    - 61.81 ± 0.14 cm
    - 61.81 ± 0.10 cm
    - 61.81 ± 0.05 cm
    - 61.810 ± 0.071 cm
  steps: {2: '0.1'}
burette:
  answers:
    - 24.45 ± 0.04 mL
    - 24.4500 ± 0.0017 mL
    - 24.45 ± 0.22 mL
    - 24.450 ± 0.060 mL
    - 24.45 ± 0.12 mL
    - 24.450 ± 0.042 mL
  steps: {2: '0.06'}
luggage:
  answers:
    - 17.8 ± 0.6 kg
    - 17.800 ± 0.035 kg
    - 17.8 ± 2.4 kg
    - 17.8 ± 1.0 kg
    - 17.8 ± 2.0 kg
    - 2620 ± 300 kg
  steps: {2: '300', 3: '1'}
fence:
  answers:
    - 52.0 ± 0.7 m
    - 52.000 ± 0.014 m
    - 52.0 ± 1.6 m
    - 52.0 ± 1.0 m
    - 52.0 ± sqrt(0.3^2 + 0.2^2) m
    - 52.0 ± sqrt(0.6^2 + 0.7^2) m
  steps: {2: '0.3', 3: '0.2', 4: '1'}
crucible.a:
  answers:
    - 0.330 ± 0.028 g
    - 0.330 ± 0.086 g
    - 0.33000 ± 0.00037 g
    - 0.330 ± 0.040 g
    - 0.330 ± 0.080 g
  steps: {2: '0.04'}
crucible.b:
  answers:
    - 8.6%
    - 2.8%
    - 0.11%
    - 12%
    - 24%
  steps: {2: '0.04'}
table-top:
  answers:
    - 2407 ± 7 cm²
    - 2406.845 ± 0.099 cm²
    - 2406.8 ± 8.5 cm²
    - 2406.84 ± 0.29 cm²
    - 2407 ± 17 cm²
    - 2406.8 ± 7.0 cm²
  steps: {4: '0.07', 5: '0.003524', 6: '0.002889'}
density:
  answers:
    - 8.899 ± 0.059 g/cm³
    - 8.8993 ± 0.0067 g/cm³
    - 8.90 ± 0.12 g/cm³
    - 8.899 ± 0.065 g/cm³
    - 8.90 ± 0.13 g/cm³
  steps: {3: '0.08', 4: '0.09', 5: '0.007279', 6: '0.006651'}
one-over:
  answers:
    - 2.50 ± 0.05 S
    - 2.500 ± 0.008 S
    - 2.50 ± 0.02 S
    - 2.5 ± 125 S
balloon:
  answers:
    - 2.57 ± 0.09 m³
    - 2.572 ± 0.030 m³
    - 2.572 ± 0.035 m³
    - 2.57 ± 0.18 m³
    - 2.57 ± 0.01 m³
    - 20.58 ± 0.73 m³
  steps: {4: 1.18%, 5: '0.03529'}
small-sphere:
  answers:
    - 0.0117 ± 0.0005 mm³
    - 0.01174 ± 0.00017 mm³
    - 0.012 ± 0.043 mm³
    - 0.0117 ± 0.0010 mm³
    - 0.01174 ± 0.00050 mm³
  steps: {3: '0.002', 4: 1.42%, 5: '0.04255'}
kinetic-energy:
  answers:
    - 4.35 ± 0.27 J
    - 4.35 ± 0.19 J
    - 4.352 ± 0.061 J
    - 4.352 ± 0.085 J
    - 4.35 ± 0.37 J
  steps: {3: '0.03', 4: '0.08', 5: 2.5%, 6: '0.08529', 7: '0.06120'}
dropped-ball:
  answers:
    - 9.81 ± 0.25 m/s²
    - 9.81 ± 0.17 m/s²
    - 9.810 ± 0.025 m/s²
    - 9.81 ± 0.34 m/s²
incline:
  answers:
    - 981 ± 9 cm/s²
    - 980.9994 ± 0.0095 cm/s²
    - 981.00 ± 0.21 cm/s²
    - 981 ± 13 cm/s²
    - 981 ± 26 cm/s²
    - 981.0 ± 9.3 cm/s²
  steps: {3: '0.05', 5: '0.01', 6: '0.003', 7: 0.0809%, 8: '0.01338', 9: '0.009472'}
solution-strength.a:
  answers:
    - 25.0 ± 0.3 mmol
    - 24.983 ± 0.014 mmol
    - 24.98 ± 0.68 mmol
    - 24.983 ± 0.020 mmol
    - 0.02498 ± 0.00034 mmol
  steps: {3: '0.02', 4: '0.01370'}
solution-strength.b:
  answers:
    - 0.500 ± 0.009 mol/L
    - 0.500 ± 0.018 mol/L
    - 0.50 ± 0.60 mol/L
    - 0.500 ± 0.013 mol/L
    - 0.500 ± 0.026 mol/L
    - (4.997 ± 0.091) × 10⁻⁴ mol/L
  steps: {3: '0.02', 4: '0.6', 5: '0.02570', 6: '0.01821'}
rule-for-a-string:
  answers:
    - u(f)/f = sqrt((u(F)/(2*F))^2 + (u(mu)/(2*mu))^2 + (u(L)/L)^2)
    - u(f)/f = sqrt((u(F)/F)^2 + (u(mu)/mu)^2 + (u(L)/L)^2)
    - u(f) = sqrt((u(F)/(2*F))^2 + (u(mu)/(2*mu))^2 + (u(L)/L)^2)
ln-n:
  answers:
    - 12.63 ± 0.05
    - 12.6281 ± 0.0038
    - 12.63 ± 0.62
    - 12.628 ± 0.096
    - 5.484 ± 0.021
  steps: {2: '12.68'}
ph:
  answers:
    - 3.38 ± 0.06
    - 3.377 ± 0.018
    - 3.38 ± 0.48
    - 3.38 ± 0.12
    - 7.78 ± 0.14
  steps: {4: '1034'}
ramp-height:
  answers:
    - 1.220 ± 0.048 m
    - 1.220 ± 0.051 m
    - 1.220 ± 0.039 m
    - 1.2 ± 2.7 m
    - 1.220 ± 0.052 m
    - 1.220 ± 0.022 m
    - -2.7 ± 1.3 m
  steps: {4: '2.741'}
water-jet:
  answers:
    - 7.19 ± 0.24 m
    - 7.19 ± 0.12 m
    - 7 ± 14 m
    - 7.19 ± 0.45 m
decay:
  answers:
    - 0.252 ± 0.018
    - 0.252 ± 0.072
    - 0.252 ± 0.013
    - 0.252 ± 0.036
  steps: {4: '3.019'}
critical-angle:
  answers:
    - 41.1 ± 0.6 deg
    - (41.140 ± 0.016)°
    - (41.14 ± 0.50)°
    - (41.14 ± 0.54)°
    - (41.140 ± 0.011)°
    - (0.718 ± 0.011)°
  steps: {2: '40.49'}
final-speed:
  answers:
    - 16.0 ± 1.0 m/s
    - 16.000 ± 0.064 m/s
    - 16.00 ± 0.71 m/s
    - 16.00 ± 0.93 m/s
    - 16.0 ± 1.7 m/s
  steps: {4: '1', 6: '20', 8: '0.8', 9: '1.7'}
liquid-in-a-beaker:
  answers:
    - 1.380 ± 0.020 g/mL
    - 1.380 ± 0.015 g/mL
    - 1.380 ± 0.035 g/mL
    - 1.38 ± 0.47 g/mL
heating-water:
  answers:
    - 16.1 ± 0.5 kJ
    - 16.116 ± 0.034 kJ
    - 16.12 ± 0.42 kJ
    - 16.12 ± 0.32 kJ
    - 16.12 ± 0.95 kJ
    - 16.12 ± 0.55 kJ
focal-length:
  answers:
    - 15.00 ± 0.21 cm
    - 15.00 ± 0.57 cm
    - 15.0 ± 1.2 cm
    - 15.00 ± 0.29 cm
nested:
  answers:
    - 9.60 ± 0.15
    - 9.60 ± 0.14
    - 9.595 ± 0.016
    - 9.60 ± 0.42
    - 9.60 ± 0.82
snell:
  answers:
    - 1.506 ± 0.056
    - 1.506 ± 0.063
    - 1.506 ± 0.037
    - 1.5 ± 1.4
    - 1.5 ± 3.2
    - 1.506 ± 0.067
    - 3 ± 11
  steps: {4: '1.506', 6: '2.833', 7: '0.07573'}
parallel:
  answers:
    - 132 ± 4 Ω
    - 132.000 ± 0.028 Ω
    - 132.0 ± 8.7 Ω
    - 132 ± 17 Ω
    - 132 ± 11 Ω
    - 550 ± 17 Ω
  steps: {4: '0.36', 6: '0.16', 7: '5.28'}
two-masses-on-a-pulley:
  answers:
    - 4.905 ± 0.072 m/s²
    - 4.91 ± 0.14 m/s²
    - 4.905 ± 0.098 m/s²
rule-for-growth:
  answers:
    - u(N)/N = k*u(t)
    - u(N)/N = u(t)
    - u(N)/N = u(t)/t
    - u(N) = k*u(t)
rule-for-a-trolley:
  answers:
    - u(x) = sqrt((t*u(v))^2 + ((v + a*t)*u(t))^2)
    - u(x) = sqrt((t*u(v))^2 + (v*u(t))^2 + (a*t*u(t))^2)
    - u(x) = t*u(v) + (v + a*t)*u(t)
resistors:
  answers:
    - 250 ± 5 Ω
    - 250.000 ± 0.020 Ω
    - 250 ± 11 Ω
    - 250.0 ± 3.6 Ω
    - 250 ± 10 Ω
  steps: {3: '3.606'}
temperature-rise:
  answers:
    - 30 ± 1 °C
    - 30.000 ± 0.033 °C
    - 30.000 ± 0.098 °C
    - 30.00 ± 0.71 °C
    - 30.0 ± 2.0 °C
    - 30.0 ± 1.0 °C
  steps: {3: '0.7071'}
rectangle:
  answers:
    - 19.4 ± 1.5 cm²
    - 19.380 ± 0.076 cm²
    - 19.38 ± 0.30 cm²
    - 19.4 ± 1.2 cm²
    - 19.4 ± 3.0 cm²
  steps: {3: '0.1', 4: '0.2', 5: '0.06138', 6: '0.07637'}
ohms-law:
  answers:
    - 10.0 ± 0.7 Ω
    - 10.000 ± 0.070 Ω
    - 10.0 ± 5.2 Ω
    - 10.00 ± 0.30 Ω
    - 10.00 ± 0.54 Ω
  steps: {4: '0.2', 5: '0.05385', 6: '0.07'}
percentages:
  answers:
    - 17.5%
    - 10%
    - 11%
    - 8.0%
    - 0.18%
  steps: {2: 4%, 3: 2%, 4: 1%, 5: '0.1045'}
journey:
  answers:
    - 140 ± 23 min
    - 140.00 ± 0.16 min
    - 140.0 ± 4.0 min
    - 140.0 ± 9.0 min
    - 140 ± 17 min
    - 2.33 ± 0.37 min
  steps: {4: '45'}
current-limits:
  answers:
    - 142 to 238 mA
    - 158 to 213 mA
    - 134 to 226 mA
average-speed:
  answers:
    - 14.8 ± 0.9 m/s
    - 14.780 ± 0.061 m/s
    - 14.780 ± 0.050 m/s
    - 14.78 ± 0.85 m/s
    - 14.8 ± 1.9 m/s
  steps: {2: '0.02', 3: '0.05', 5: '0.06098'}
cylinder:
  answers:
    - (1.88 ± 0.04)e-2 m³
    - 0.01885 ± 0.00019 m³
    - 0.019 ± 0.020 m³
    - 0.0188 ± 0.0030 m³
    - 0.01885 ± 0.00047 m³
    - 0.0754 ± 0.0015 m³
  steps: {2: '0.002', 3: 1%, 4: '0.003', 6: '0.02'}
wire-resistivity.a:
  answers:
    - d
    - R
    - L
  steps: {3: '0.02', 4: 4.35%, 5: '0.15', 6: '5'}
wire-resistivity.b:
  answers:
    - 1.10 ± 0.10 µΩ m
    - 1.102 ± 0.048 µΩ·m
    - 1.102 ± 0.087 µΩ·m
    - 1.1 ± 5.0 µΩ·m
    - 1.10 ± 0.13 µΩ·m
    - 0.001102 ± 0.000096 µΩ·m
  steps: {2: '0.02', 3: 4.35%, 4: '0.15', 5: '5', 7: '0.08696'}
wire-resistivity.c:
  answers:
    - R
    - L
    - d
  steps: {3: '0.15', 4: '5', 5: '0.002', 6: 0.435%}
narrow-tube.a:
  answers:
    - r
    - p
    - L
narrow-tube.b:
  answers:
    - 0.393 ± 0.031 mL/s
    - 0.3927 ± 0.0098 mL/s
    - 0.393 ± 0.080 mL/s
    - 0.393 ± 0.043 mL/s
shower:
  answers:
    - 21 ± 6 m^3
    - 21.42 ± 0.29 m³
    - 21 ± 10 m³
    - 21.4 ± 7.7 m³
    - 21 ± 15 m³
    - 21400 ± 6100 m³
  steps: {2: '0.4', 3: '10', 4: '2', 6: '0.2857'}
weakest-where:
  answers:
    - a
    - b
    - c
    - d
how-many-trials:
  answers:
    - a
    - b
    - c
when-to-simulate:
  answers:
    - a
    - b
    - c
simulate-sum:
  answers:
    - 205 ± 5 cm
    - 205.000 ± 0.024 cm
    - 205 ± 11 cm
    - 205.0 ± 7.0 cm
    - 205.00 ± 0.16 cm
    - 205.0 ± 5.0 cm
simulate-range:
  answers:
    - 58.4 ± 2.6 m
    - 58.4 ± 1.9 m
    - 58.4 ± 1.5 m
    - 58.394 ± 0.045 m
    - 58.4 ± 6.0 m
    - 58 ± 98 m
    - 40 ± 480 m
simulate-growth:
  answers:
    - 15 ± 7 m²
    - 14.78 ± 0.45 m²
    - 14.78 ± 0.10 m²
    - 14.8 ± 1.1 m²
    - 14.8 ± 6.0 m²
crossed-filters:
  answers:
    - 3.4 lx
    - 1.5 lx
    - 0.076 lx
raindrop:
  answers:
    - 1.5 to 9.1 mm³
    - 0.5 to 7.9 mm³
    - 2.6 to 6.4 mm³
which-is-largest:
  answers:
    - quadrature
    - max-error
    - weakest-link
  steps: {3: '0.1', 4: '0.1', 5: '0.05', 6: '0.065', 7: '0.03775'}
gasoline:
  answers:
    - (1.3 ± 0.7)e11 gal/yr
    - (1.26 ± 0.82) × 10¹¹ gal/yr
    - (0.1 ± 7.2) × 10¹² gal/yr
    - (1.3 ± 2.8) × 10¹¹ gal/yr
    - (1.26 ± 0.83) × 10¹¹ gal/yr
    - (1.26 ± 0.72) × 10¹¹ gal/yr
  steps: {2: '0.4', 3: 3 × 10⁷, 4: '3000', 5: '5', 7: '0.5714'}
gasoline-better:
  answers:
    - (1.3 ± 0.7)e11 gal/yr
    - (1.26 ± 0.76) × 10¹¹ gal/yr
    - (0.1 ± 7.2) × 10¹² gal/yr
    - (1.3 ± 1.5) × 10¹¹ gal/yr
    - (1.26 ± 0.41) × 10¹¹ gal/yr
    - (1.26 ± 0.72) × 10¹¹ gal/yr
  steps: {3: '0.4', 4: '0.6014', 5: '0.5717'}
gasoline-follow-up.a:
  answers:
    - 65%
    - 110%
    - 6500%
    - 220%
    - 58%
  steps: {3: '0.4', 4: 3 × 10⁷, 5: '3000', 6: '5', 7: '1.098'}
gasoline-follow-up.b:
  answers:
    - 57%
    - 62%
    - 5700%
    - 120%
    - 33%
  steps: {3: '0.4', 4: '0.6014'}
gasoline-follow-up.c:
  answers:
    - c
    - P
    - d
    - e
  steps: {3: '0.4', 4: 3 × 10⁷, 5: '3000', 6: '5'}
top-of-the-curve:
  answers:
    - 0.04 m²
    - 0.35 m²
    - 0.030 m²
    - 2.0 m²
tall-mast.a:
  answers:
    - 47 ± 16 m
    - 47 ± 930 m
    - 47.0 ± 2.4 m
tall-mast.b:
  answers:
    - 35 to 71 m
    - 31 to 63 m
lopsided:
  answers:
    - a
    - b
    - c
twice-or-two.a:
  answers:
    - 428 ± 4 mm
    - 428.0000 ± 0.0099 mm
    - 428.0 ± 8.5 mm
    - 428.0 ± 6.0 mm
    - 428 ± 12 mm
    - 428.0 ± 4.2 mm
  steps: {3: '6'}
twice-or-two.b:
  answers:
    - 430 ± 6 mm
    - 430.000 ± 0.014 mm
    - 430.0 ± 4.2 mm
    - 430.0 ± 8.5 mm
    - 430 ± 12 mm
    - 430.0 ± 6.0 mm
  steps: {4: '2'}
shared-calibration:
  answers:
    - 11.3 ± 0.4 °C
    - 11.300 ± 0.032 °C
    - 11.300 ± 0.012 °C
    - 11.3 ± 1.1 °C
    - 11.3 ± 1.6 °C
    - 11.30 ± 0.36 °C
  steps: {3: '1.6'}
outside-the-bars:
  answers:
    - a
    - b
    - c
    - d
light-bag:
  answers:
    - '2.8'
    - '14'
nearly-every-egg:
  answers:
    - 70 g
    - 66 g
three-titres:
  answers:
    - 18.33 ± 0.38 mL
    - 18.33 ± 0.17 mL
five-falls:
  answers:
    - 1.640 ± 0.093 s
    - 1.640 ± 0.066 s
two-tablets:
  answers:
    - 28 mg
    - 4.3 mg
what-95-means:
  answers:
    - a
    - b
    - c
odd-one-out:
  answers:
    - a
    - b
    - c
    - d
late-thumb:
  answers:
    - '4.3'
    - none
looks-odd:
  answers:
    - none
    - '140.0'
overshot-titre:
  answers:
    - '24.25'
    - none
two-meters:
  answers:
    - 47.20 ± 0.27 Ω
    - 47.50 ± 0.34 Ω
equal-weights:
  answers:
    - 634.0 ± 4.2 nm
    - 634.0 ± 6.0 nm
three-benches:
  answers:
    - 342.6 ± 1.6 m/s
    - 345.3 ± 2.9 m/s
pooled-g.a:
  answers:
    - 9.764 ± 0.036 m/s^2
    - 9.780 ± 0.038 m/s^2
pooled-g.b:
  answers:
    - '1.29'
    - '0.046'
do-not-average:
  answers:
    - a
    - b
    - c
one-count:
  answers:
    - 324 ± 18
    - 324.0 ± 1.0
which-is-poisson:
  answers:
    - a
    - b
    - c
yeast-cells:
  answers:
    - 8 %
    - 0.64 %
count-rate:
  answers:
    - 21.60 ± 0.60 1/s
    - 21.6 ± 4.6 1/s
less-background:
  answers:
    - 145 ± 26
    - 145 ± 12
is-it-radioactive:
  answers:
    - '1.27'
    - '4.58'
through-the-lead:
  answers:
    - 0.600 ± 0.034
    - 0.600 ± 0.027
how-long-to-count:
  answers:
    - a
    - b
    - c
what-to-plot:
  answers:
    - a
    - b
    - c
    - d
slope-in-symbols:
  answers:
    - 4*pi^2/k
    - 2*pi/sqrt(k)
    - k/(4*pi^2)
bar-of-a-square:
  answers:
    - 0.14 s^2
    - 0.0016 s^2
bar-of-a-log:
  answers:
    - '0.025'
    - '0.2'
toy-car:
  answers:
    - 15.0 ± 2.5 cm/s
    - 15.0 ± 5.0 cm/s
flat-battery:
  answers:
    - 1.482 ± 0.060 V
    - 1.390 ± 0.040 V
g-from-a-graph:
  answers:
    - 9.87 ± 0.72 m/s^2
    - 28.9 ± 2.1 m/s^2
misses-the-origin:
  answers:
    - a
    - b
    - c
one-residual:
  answers:
    - -0.6 cm
    - 0.6 cm
add-up-chi-squared:
  answers:
    - '3.2'
    - '0.8'
filling-a-tank:
  answers:
    - 2.950 ± 0.095 cm/min
    - 2.95 ± 0.30 cm/min
warming-oil:
  answers:
    - 1.97 ± 0.11 K/min
    - 1.965 ± 0.085 K/min
stiffness-from-a-fit:
  answers:
    - 25.34 ± 0.71 N/m
    - 25.34 ± 0.11 N/m
time-constant:
  answers:
    - 29.62 ± 0.56 s
    - -29.62 ± 0.56 s
large-chi-squared:
  answers:
    - a
    - b
    - c
    - d
residual-pattern:
  answers:
    - a
    - b
    - c
    - d
what-to-improve:
  answers:
    - d
    - m
cube-to-order:
  answers:
    - 0.12 mm
    - 0.36 mm
what-is-left:
  answers:
    - 0.08 g
    - 0.04 g
timer-for-a-drop:
  answers:
    - 0.0022 s
    - 0.0044 s
enough-timings:
  answers:
    - '13'
    - '4'
enough-diameters:
  answers:
    - '16'
    - '4'
best-use-of-time:
  answers:
    - a
    - b
    - c
    - d
the-floor:
  answers:
    - a
    - b
    - c
will-they-fit:
  answers:
    - 1850.0 ± 9.0 mm
    - 1850.0 ± 5.4 mm
evaporated:
  answers:
    - 5.270 ± 0.064 g
    - 5.270 ± 0.090 g
steel-ball:
  answers:
    - 7.79 ± 0.20 g/cm^3
    - 7.79 ± 0.15 g/cm^3
kite-height:
  answers:
    - 22.9 ± 1.4 m
    - 23 ± 66 m
slip-in-a-difference:
  answers:
    - a
    - b
    - c
    - d
    - e
slip-in-a-product:
  answers:
    - a
    - b
    - c
    - d
    - e
    - f
    - g
slip-with-an-angle:
  answers:
    - a
    - b
    - c
    - d
    - e
slip-with-readings:
  answers:
    - a
    - b
    - c
    - d
    - e
    - f
    - g
    - h
    - i
pendulum-experiment.a:
  answers:
    - 1.7960 ± 0.0028 s
    - 1.796 ± 0.028 s
pendulum-experiment.b:
  answers:
    - 9.608 ± 0.038 m/s^2
    - 9.608 ± 0.054 m/s^2
pendulum-experiment.c:
  answers:
    - '5.26'
    - '0.202'
pendulum-experiment.d:
  answers:
    - a
    - b
    - c
    - d
wire-experiment.a:
  answers:
    - 3.890 ± 0.047 Ω/m
    - 4.230 ± 0.030 Ω/m
wire-experiment.b:
  answers:
    - 0.1257 ± 0.0044 mm^2
    - 0.503 ± 0.018 mm^2
wire-experiment.c:
  answers:
    - 0.489 ± 0.018 µΩ m
    - 0.4888 ± 0.0086 µΩ m
wire-experiment.d:
  answers:
    - 'yes'
    - 'no'
wire-experiment.e:
  answers:
    - a
    - b
    - c
    - d
one-tape-area:
  answers:
    - 360.0 ± 8.6 m²
    - 360.0 ± 6.6 m²
    - 360.0 ± 9.3 m²
calibration-line:
  answers:
    - 19.1 ± 0.1 cm
    - 19.0852 ± 0.0054 cm
    - 19.09 ± 0.23 cm
    - 19.09 ± 0.31 cm
    - 19.09 ± 0.44 cm
    - 19.09 ± 0.10 cm
  steps: {3: '0.052', 4: '0.4385'}
ratio-cancels:
  answers:
    - a
    - b
    - c
kitchen-scale:
  answers:
    - 2.9 g
    - 2.5 g
    - 5 g
    - 5.8 g
flask:
  answers:
    - 250.00 ± 0.11 mL
    - 250.00000 ± 0.00042 mL
    - 250.00 ± 0.32 mL
    - 250.00 ± 0.20 mL
    - 250.000 ± 0.011 mL
  steps: {3: '0.15', 5: '0.1805'}
certificates:
  answers:
    - 65.000 ± 0.010 mm
    - 65.00000 ± 0.00015 mm
    - 65.000 ± 0.020 mm
    - 65.000 ± 0.014 mm
    - 65.000 ± 0.028 mm
  steps: {3: '0.014'}
probe-and-display.a:
  answers:
    - 37.340 ± 0.049 °C
    - 37.340 ± 0.085 °C
    - 37.340 ± 0.064 °C
    - 37.340 ± 0.094 °C
probe-and-display.b:
  answers:
    - 0.099 °C
    - 0.049 °C
    - 0.20 °C
hard-limits:
  answers:
    - 0.47 mm
    - 0.029 mm
    - 0.93 mm
    - 0.42 mm
    - 1.3 mm
how-often:
  answers:
    - a
    - b
    - c
