/** The documents of format 1. `dataset` is a slug, or `__all__`. */
import type { BurnAlert, DerivedColumn, Marker, QuerySpec, Slo } from '../api-types.js';

export type InDataset<T> = T & { dataset: string };

export type MarkerRecord = InDataset<Marker>;
export type DerivedColumnRecord = InDataset<DerivedColumn>;
export type SloRecord = InDataset<Slo>;
export type QueryRecord = InDataset<{ id: string; spec: QuerySpec }>;
export type BurnAlertRecord = InDataset<BurnAlert> & {
  /** Whether any budget was left at the last evaluation. */
  had_budget: boolean;
};

/** A webhook call that has not yet been answered with success. */
export interface NotificationRecord {
  id: string;
  alert_id: string;
  target: string;
  body: Record<string, unknown>;
  /** Unix milliseconds. */
  queued_at: number;
}

export function withoutDataset<T extends { dataset: string }>({
  dataset: _,
  ...rest
}: T): Omit<T, 'dataset'> {
  return rest;
}
