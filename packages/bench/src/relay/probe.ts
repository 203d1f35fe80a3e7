// Preloaded into each server under test, to report its own CPU time and peak memory.
export interface Usage {
  cpuSeconds: number;
  peakBytes: number;
}

process.on('message', () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const usage: Usage = { cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, peakBytes: maxRSS * 1024 };
  process.send?.(usage);
});
process.on('disconnect', () => process.exit());
