RulesVersion: 2
Samplers:
  __default__:
    RulesBasedSampler:
      Rules:
        - Name: keep failures
          SampleRate: 1
          Conditions:
            - Field: error
              Operator: exists
        - Name: keep slow requests
          SampleRate: 1
          Conditions:
            - Field: root.duration_ms
              Operator: ">="
              Value: 10000
        - Name: sample the rest
          Sampler:
            DeterministicSampler:
              SampleRate: 20
