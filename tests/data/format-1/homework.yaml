# Open this with: errbar learn --set homework.yaml
homework: 1
title: Week 1
student: s1
questions:
- id: density
  title: density
  text: 'A pebble of mass 42.7 ± 0.9 g displaces 15.1 ± 0.4 mL of water. What is its density?


    Give value ± uncertainty in g/mL, by quadrature. Round the uncertainty to one or two significant figures.'
  form: measurement
- id: pendulum
  title: g from a pendulum
  text: 'A pendulum 0.93 ± 0.02 m long has a period of 1.95 ± 0.02 s. What is g?


    Give value ± uncertainty in m/s², by quadrature. Round the uncertainty to one or two significant figures.'
  form: measurement
