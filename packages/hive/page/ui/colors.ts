const PALETTE_SIZE = 10;

export const seriesColor = (index: number): string => `var(--series-${index % PALETTE_SIZE})`;

const serviceSlots = new Map<string, number>();

/** Given in the order met, so that the first ten differ and each keeps its colour from view to view. */
export function serviceColor(service: string): string {
  const slot = serviceSlots.get(service) ?? serviceSlots.size;
  serviceSlots.set(service, slot);
  return seriesColor(slot);
}
