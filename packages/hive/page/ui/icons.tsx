import type { VNode } from 'preact';

const PATHS = {
  chart: 'M2.5 13.5h11M4.5 11V8M8 11V3M11.5 11V6',
  check: 'M3 8.5l3.5 3.5 6.5-8',
  chevron: 'M6 4l4 4-4 4',
  close: 'M4 4l8 8M12 4l-8 8',
  collapse: 'M5 2.5l3 3 3-3M5 13.5l3-3 3 3',
  copy: 'M6 6h7.5v7.5H6zM10 3.5v-1H2.5V10h1',
  dark: 'M13.5 9.5a5.75 5.75 0 1 1-7-7 5 5 0 0 0 7 7z',
  down: 'M4 6l4 4 4-4',
  download: 'M8 2.5v8M4.5 7L8 10.5 11.5 7M3 13.5h10',
  error: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2zM8 5v3.5M8 11v.01',
  expand: 'M5 5.5l3-3 3 3M5 10.5l3 3 3-3',
  filter: 'M2.5 3.5h11L9.5 8.5v4l-3 1v-5z',
  help: 'M5.5 5.75a2.5 2.5 0 1 1 3.75 2.15C8.5 8.35 8 8.9 8 10M8 13v.01',
  light:
    'M8 5.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5zM8 1.5v1M8 13.5v1M1.5 8h1M13.5 8h1M3.4 3.4l.7.7M11.9 11.9l.7.7M3.4 12.6l.7-.7M11.9 4.1l.7-.7',
  lock: 'M3.5 7.5h9v6h-9zM5.5 7.5V5a2.5 2.5 0 0 1 5 0v2.5',
  plus: 'M8 3.5v9M3.5 8h9',
  up: 'M4 10l4-4 4 4',
  warning: 'M8 2.5l6 11H2zM8 6.5v3M8 11.5v.01',
  zoom: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.5 10.5l3 3M5 7h4M7 5v4',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
