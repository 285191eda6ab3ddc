<!-- Icons by the last part of a class name. Names in lower case are defaults; a "valued-" icon lies under a value.
     The ports that "south" names go below the icon, unless the model says otherwise. -->
<icons>
  <svg for="unknown">
    <rect x="-30" y="-20" width="60" height="40" fill="white"/>
  </svg>
  <svg for="actor">
    <rect x="-30" y="-20" width="60" height="40" fill="white"/>
    <polygon points="-10,-10 12,0 -10,10" fill="#1f66c1" stroke="none"/>
  </svg>
  <svg for="composite">
    <rect x="-30" y="-20" width="60" height="40" fill="#e4e4e4" stroke="#c62828" stroke-width="2"/>
    <polyline points="-10,-8 0,-8 0,8 -10,8"/>
    <polyline points="0,0 10,0"/>
    <rect x="-21" y="-12" width="12" height="8" fill="white"/>
    <rect x="-21" y="4" width="12" height="8" fill="white"/>
    <rect x="9" y="-4" width="12" height="8" fill="white"/>
  </svg>
  <svg for="director">
    <rect x="-50" y="-15" width="100" height="30" fill="#5fcf6a"/>
  </svg>
  <svg for="channel">
    <polygon points="-25,0 6,-9 3,-2 25,0 -6,9 -3,2" fill="#d9541e"/>
  </svg>
  <svg for="SmallWorldRouter">
    <circle r="7" fill="white"/>
    <circle r="2.5" fill="#1f66c1" stroke="none"/>
  </svg>
  <svg for="Display">
    <rect x="-20" y="-15" width="40" height="30" fill="white"/>
    <polyline points="-14,-7 8,-7" stroke="#1f66c1" stroke-width="1.5"/>
    <polyline points="-14,0 14,0" stroke="#1f66c1" stroke-width="1.5"/>
    <polyline points="-14,7 0,7" stroke="#1f66c1" stroke-width="1.5"/>
  </svg>
  <svg for="TimedPlotter SequencePlotter">
    <rect x="-20" y="-20" width="40" height="40" fill="white"/>
    <polyline points="-15,-14 -15,14 15,14" stroke="gray"/>
    <polyline points="-12,6 -7,-9 -1,9 5,-4 9,3 15,-1" stroke="#1f66c1" stroke-width="1.5"/>
  </svg>
  <svg for="XYPlotter">
    <rect x="-20" y="-20" width="40" height="40" fill="white"/>
    <polyline points="-15,-14 -15,14 15,14" stroke="gray"/>
    <ellipse cx="1" cy="-1" rx="11" ry="8" stroke="#1f66c1" stroke-width="1.5"/>
  </svg>
  <svg for="HistogramPlotter">
    <rect x="-20" y="-20" width="40" height="40" fill="white"/>
    <polyline points="-15,-14 -15,14 15,14" stroke="gray"/>
    <rect x="-12" y="5" width="6" height="9" fill="#1f66c1" stroke="none"/>
    <rect x="-5" y="-10" width="6" height="24" fill="#1f66c1" stroke="none"/>
    <rect x="2" y="-3" width="6" height="17" fill="#1f66c1" stroke="none"/>
    <rect x="9" y="8" width="6" height="6" fill="#1f66c1" stroke="none"/>
  </svg>
  <svg for="Discard">
    <rect x="-10" y="-10" width="20" height="20" fill="white"/>
    <polyline points="-5,-5 5,5" stroke="#1f66c1" stroke-width="1.5"/>
    <polyline points="-5,5 5,-5" stroke="#1f66c1" stroke-width="1.5"/>
  </svg>
  <svg for="AddSubtract">
    <rect x="-20" y="-20" width="40" height="40" fill="white"/>
    <text x="-15" y="-4" font-size="16">+</text>
    <text x="-15" y="15" font-size="16">−</text>
  </svg>
  <svg for="MultiplyDivide">
    <rect x="-20" y="-20" width="40" height="40" fill="white"/>
    <text x="-15" y="-4" font-size="16">×</text>
    <text x="-15" y="15" font-size="16">÷</text>
  </svg>
  <svg for="Scale valued-Scale">
    <polygon points="-30,-20 30,-4 30,4 -30,20" fill="white"/>
  </svg>
  <svg for="Integrator" south="initialState impulse">
    <rect x="-20" y="-20" width="40" height="40" fill="white"/>
    <polyline points="7,-12 4,-14 1,-11 -1,11 -4,14 -7,12" stroke="#1f66c1" stroke-width="1.5"/>
  </svg>
  <svg for="Ramp">
    <rect x="-30" y="-20" width="60" height="40" fill="white"/>
    <polyline points="-20,12 -10,12 -10,4 0,4 0,-4 10,-4 10,-12 20,-12" stroke="#1f66c1" stroke-width="1.5"/>
  </svg>
  <svg for="Clock DiscreteClock SequentialClock TriggeredClock CurrentTime">
    <rect x="-20" y="-20" width="40" height="40" fill="white"/>
    <circle r="14"/>
    <polyline points="0,-10 0,0 7,4" stroke="#1f66c1" stroke-width="1.5"/>
  </svg>
  <svg for="PoissonClock">
    <rect x="-20" y="-20" width="40" height="40" fill="white"/>
    <polyline points="-15,10 15,10" stroke="gray"/>
    <polyline points="-12,10 -12,-10" stroke="#1f66c1" stroke-width="1.5"/>
    <polyline points="-8,10 -8,-10" stroke="#1f66c1" stroke-width="1.5"/>
    <polyline points="3,10 3,-10" stroke="#1f66c1" stroke-width="1.5"/>
    <polyline points="12,10 12,-10" stroke="#1f66c1" stroke-width="1.5"/>
  </svg>
  <svg for="Gaussian">
    <rect x="-30" y="-20" width="60" height="40" fill="white"/>
    <polyline points="-22,12 -14,10 -9,3 -4,-9 0,-12 4,-9 9,3 14,10 22,12" stroke="#1f66c1" stroke-width="1.5"/>
  </svg>
  <svg for="Test NonStrictTest TypeTest">
    <rect x="-30" y="-20" width="60" height="40" fill="white"/>
    <polyline points="-10,0 -3,8 11,-9" stroke="#1b8a5a" stroke-width="3"/>
  </svg>
  <svg for="Server">
    <circle r="20" fill="white"/>
    <polygon points="-6,-8 9,0 -6,8" fill="#1f66c1" stroke="none"/>
  </svg>
  <svg for="Queue" south="trigger">
    <rect x="-30" y="-20" width="60" height="40" fill="white"/>
    <polyline points="-4,-12 -4,12" stroke="#1f66c1" stroke-width="1.5"/>
    <polyline points="4,-12 4,12" stroke="#1f66c1" stroke-width="1.5"/>
    <polyline points="12,-12 12,12" stroke="#1f66c1" stroke-width="1.5"/>
    <polyline points="20,-12 20,12" stroke="#1f66c1" stroke-width="1.5"/>
  </svg>
  <svg for="RecordAssembler RecordDisassembler RecordUpdater">
    <rect x="-5" y="-20" width="10" height="40" fill="#d9541e"/>
  </svg>
  <svg for="Merge OrderedMerge ContinuousMerge">
    <polygon points="-10,-20 10,-10 10,10 -10,20" fill="#cfe0f7"/>
  </svg>
  <svg for="BooleanSwitch Switch" south="control">
    <polygon points="-10,-12 10,-20 10,20 -10,12" fill="white"/>
    <polyline points="-10,0 -4,0 6,-10 10,-10" stroke="#1f66c1" stroke-width="1.5"/>
  </svg>
  <svg for="BooleanSelect Select Multiplexor" south="control select">
    <polygon points="-10,-20 10,-12 10,12 -10,20" fill="white"/>
    <polyline points="-10,-10 -6,-10 4,0 10,0" stroke="#1f66c1" stroke-width="1.5"/>
  </svg>
  <svg for="Register Sampler" south="trigger">
    <rect x="-10" y="-20" width="20" height="40" fill="white"/>
    <polyline points="-5,20 0,12 5,20" stroke="#1f66c1" stroke-width="1.5"/>
  </svg>
  <svg for="TimedDelay VariableDelay SampleDelay">
    <rect x="-20" y="-15" width="40" height="30" fill="white"/>
    <polygon points="-8,-9 8,-9 -8,9 8,9" stroke="#1f66c1" stroke-width="1.5"/>
  </svg>
  <svg for="SingleEvent">
    <rect x="-20" y="-20" width="40" height="40" fill="white"/>
    <polyline points="-15,10 15,10" stroke="gray"/>
    <polyline points="0,10 0,-8" stroke="#1f66c1" stroke-width="1.5"/>
    <circle cy="-9" r="3" fill="#1f66c1" stroke="none"/>
  </svg>
  <svg for="Backtrack">
    <rect x="-20" y="-20" width="40" height="40" fill="white"/>
    <polygon points="0,-9 -13,0 0,9" fill="#1f66c1" stroke="none"/>
    <polygon points="12,-9 -1,0 12,9" fill="#1f66c1" stroke="none"/>
  </svg>
  <svg for="Stop">
    <polygon points="-7,-17 7,-17 17,-7 17,7 7,17 -7,17 -17,7 -17,-7" fill="#c62828"/>
    <polyline points="-9,0 9,0" stroke="white" stroke-width="4"/>
  </svg>
</icons>
