# On a busy test machine, one service's spans may come many seconds after the other's.
Traces:
  SendDelay: 10m
  TraceTimeout: 10m
