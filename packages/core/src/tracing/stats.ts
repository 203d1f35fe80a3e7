import type { Stats } from '@waggle/transport/internal';

export function emptyStats(): Stats {
  return {
    submitted: 0,
    sent: 0,
    sampledOut: 0,
    dropped: 0,
    droppedByReason: {},
    pending: 0,
    pendingBytes: 0,
  };
}
