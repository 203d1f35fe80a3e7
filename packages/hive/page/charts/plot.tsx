import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import uPlot from 'uplot';
import { resolveColor, useTheme } from '../app/theme.js';
import { formatClock, formatDay } from '../ui/format.js';
import { useSize } from '../ui/hooks.js';

export interface Line {
  label: string;
  color: string;
  /** One for each of the drawing's times. */
  values: (number | null)[];
  dashed?: boolean;
  filled?: boolean;
}

/** Memoise it: the chart is drawn anew whenever this changes. */
export interface Drawing {
  startTime: number;
  endTime: number;
  times?: number[];
  lines?: Line[];
  /** By default, what the lines need, with zero. */
  valueRange?: [number, number];
  /** With `exponents`, the values are logarithms already, and only the ticks need care. */
  scale?: 'logarithmic' | 'exponents';
  format(value: number): string;
  /** Draws beneath the lines, into a box given in canvas pixels. */
  paint?(context: CanvasRenderingContext2D, box: uPlot.BBox): void;
}

const FONT = '11px Inter, system-ui, sans-serif';
const AXIS_WIDTH = 62;
const AXIS_HEIGHT = 24;
const PADDING = { top: 18, right: 14 };

function timeLabels(_plot: uPlot, ticks: number[], _axis: number, _space: number, step: number): string[] {
  return ticks.map(Math.round).map((time) => {
    const isMidnight = formatClock(time, 'millisecond') === '00:00:00.000';
    if (step >= 86_400_000 || isMidnight) return formatDay(time);
    return formatClock(time, step >= 60_000 ? 'minute' : step >= 1000 ? 'second' : 'millisecond');
  });
}

/** A value with gaps on both sides would otherwise not be seen at all. */
function lonePoints(values: Line['values']): number[] {
  const isGap = (index: number): boolean => (values[index] ?? null) === null;
  return values.flatMap((_, index) => (!isGap(index) && isGap(index - 1) && isGap(index + 1) ? index : []));
}

function seriesOf({ color, values, dashed, filled }: Line): uPlot.Series {
  const stroke = resolveColor(color);
  return {
    stroke,
    width: dashed ? 1 : 1.5,
    dash: dashed ? [4, 4] : undefined,
    fill: filled ? resolveColor(`color-mix(in srgb, ${color} 12%, transparent)`) : undefined,
    points: { show: false, filter: () => lonePoints(values), size: 4, fill: stroke },
  };
}

/** The logarithms of round numbers between two logarithms, as finely as a few ticks allow. */
function roundExponents(min: number, max: number, most: number): number[] {
  const decades = Array.from(
    { length: Math.ceil(max) - Math.floor(min) + 1 },
    (_, index) => Math.floor(min) + index,
  );
  const within = (digits: number[]): number[] =>
    decades
      .flatMap((decade) => digits.map((digit) => decade + Math.log10(digit)))
      .filter((each) => each >= min && each <= max);
  const ticks =
    [
      [1, 1.5, 2, 3, 4, 5, 7],
      [1, 2, 5],
      [1, 3],
    ]
      .map(within)
      .find(({ length }) => length <= most) ?? within([1]);
  return ticks.length < 2
    ? [min, max]
    : ticks.filter((_, index) => index % Math.ceil(ticks.length / most) === 0);
}

const SPLITS: Record<NonNullable<Drawing['scale']>, uPlot.Axis.Splits> = {
  logarithmic: (_plot, _axis, min, max) =>
    roundExponents(Math.log10(min), Math.log10(max), 5).map((each) => 10 ** each),
  exponents: (_plot, _axis, min, max) => roundExponents(min, max, 8),
};

function optionsOf(drawing: Drawing, width: number, height: number): uPlot.Options {
  const { startTime, endTime, lines = [], valueRange, scale, format, paint } = drawing;
  const grid = { stroke: resolveColor('var(--line-soft)'), width: 1 };
  const axis: uPlot.Axis = { stroke: resolveColor('var(--muted)'), font: FONT, grid, ticks: { show: false } };
  const withZero: uPlot.Range.Function = (_plot, min, max) =>
    min || max ? uPlot.rangeNum(Math.min(0, min), Math.max(0, max), 0.05, true) : [0, 1];
  return {
    width,
    height,
    ms: 1,
    padding: [PADDING.top, PADDING.right, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { range: () => [startTime, endTime] },
      y: { distr: scale === 'logarithmic' ? 3 : 1, range: valueRange ? () => valueRange : withZero },
    },
    axes: [
      { ...axis, size: AXIS_HEIGHT, space: 90, values: timeLabels, grid: { show: false } },
      {
        ...axis,
        size: AXIS_WIDTH,
        space: 28,
        ...(scale && { splits: SPLITS[scale], filter: (_plot, ticks) => ticks }),
        values: (_plot, ticks) => ticks.map(format),
      },
    ],
    series: [{}, ...lines.map(seriesOf)],
    hooks: { drawAxes: [(plot) => paint?.(plot.ctx, plot.bbox)] },
  };
}

/** Axes and lines on a canvas. The children lie over the plotted area, and place themselves in percent. */
export function Plot(props: { drawing: Drawing; height: number; children?: ComponentChildren }): VNode {
  const { drawing, height, children } = props;
  const holder = useRef<HTMLDivElement>(null);
  const { width } = useSize(holder);
  const theme = useTheme();
  const [hasFonts, setHasFonts] = useState(document.fonts.status === 'loaded');
  useLayoutEffect(() => void document.fonts.ready.then(() => setHasFonts(true)), []);
  useLayoutEffect(() => {
    if (width === 0) return;
    const { times = [drawing.startTime, drawing.endTime] } = drawing;
    // uPlot draws no axis for a scale that has no series.
    const lines = drawing.lines?.length
      ? drawing.lines
      : [{ label: '', color: 'transparent', values: times.map(() => null) }];
    const data: uPlot.AlignedData = [times, ...lines.map((line) => line.values)];
    const options = optionsOf({ ...drawing, lines }, width, height);
    const plot = new uPlot(options, data, holder.current as HTMLElement);
    return () => plot.destroy();
  }, [drawing, width, height, theme, hasFonts]);
  const inset = `${PADDING.top}px ${PADDING.right}px ${AXIS_HEIGHT}px ${AXIS_WIDTH}px`;
  return (
    <div class="plot" style={{ height: `${height}px` }}>
      <div ref={holder} class="plot-canvas" />
      <div class="plot-area" style={{ inset }}>
        {children}
      </div>
    </div>
  );
}
