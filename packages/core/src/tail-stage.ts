import type { OutgoingEvent, Outlet } from '@waggle/transport/internal';

/** Holds ended spans until their trace is decided, then sends them or counts them as sampled out. */
export interface TailStage {
  /** `event.fields` belongs to the stage from here on, but the objects inside it are still the app's. */
  add(event: OutgoingEvent, isLocalRoot: boolean): void;
  /** Decides every trace that is held. */
  flush(): void;
  /** How many events are held, annotations included. */
  readonly held: number;
}

/** Throws for a mistake in `options`, the value of the `tailSampling` option. */
export type TailStageFactory = (options: unknown, outlet: Outlet) => TailStage;
