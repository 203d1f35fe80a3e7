import type { VNode } from 'preact';
import type { TraceSummary } from '../../src/page-api.js';
import { traceHref } from '../app/links.js';
import { Services } from '../ui/controls.js';
import { clip, counted, formatDuration, formatNumber, formatTime } from '../ui/format.js';
import { Icon } from '../ui/icons.js';
import { Meter } from '../ui/meter.js';
import { moveBetweenRows } from '../ui/row-keys.js';

const SERVICES_SHOWN = 4;

/** Beeline names every served request `request`, which says nothing beside a route. */
export function titleOf({ name, method, route }: TraceSummary): string {
  if (!route || name.includes(route)) return clip(name) || '(unnamed)';
  return clip(`${name === 'request' ? (method ?? '') : name} ${route}`.trim());
}

function TraceRow({
  trace,
  longest,
  isFirst,
}: {
  trace: TraceSummary;
  longest: number;
  isFirst: boolean;
}): VNode {
  const { traceId, matchedSpanId, statusCode, errors, durationMs } = trace;
  const services = [trace.service, ...trace.services.filter((name) => name !== trace.service)];
  return (
    <tr class={errors > 0 ? 'linked failed' : 'linked'}>
      <td class="time">{formatTime(trace.startTime)}</td>
      <td class="main-cell">
        <div class="row tight">
          <a
            class="row-link"
            href={traceHref(traceId, matchedSpanId)}
            tabIndex={isFirst ? 0 : -1}
            onKeyDown={moveBetweenRows}
          >
            {titleOf(trace)}
          </a>
          {statusCode && <bdi class={`badge status-${statusCode[0]}`}>{clip(statusCode, 12)}</bdi>}
          {errors > 0 && (
            <span class="badge bad">
              <Icon name="error" />
              <span class="wide-only">{counted(errors, 'error')}</span>
            </span>
          )}
          {!trace.hasRoot && <span class="badge warn">no root</span>}
        </div>
      </td>
      <td class="wide-only services-cell">
        <Services names={services} most={SERVICES_SHOWN} />
      </td>
      <td class="number wide-only">{formatNumber(trace.spans)}</td>
      <td class="number">
        <div class="measured">
          {formatDuration(durationMs)}
          <Meter class="wide-only" fraction={durationMs / longest} />
        </div>
      </td>
    </tr>
  );
}

/** One stop for the Tab key; the arrow keys move within. */
export function TraceTable({ traces }: { traces: TraceSummary[] }): VNode {
  const longest = Math.max(Number.MIN_VALUE, ...traces.map((trace) => trace.durationMs));
  return (
    <table class="trace-table" aria-label="Traces">
      <thead>
        <tr>
          <th>Started</th>
          <th>Trace</th>
          <th class="wide-only">Services</th>
          <th class="number wide-only">Spans</th>
          <th class="duration-head">Duration</th>
        </tr>
      </thead>
      <tbody>
        {traces.map((trace, index) => (
          <TraceRow key={trace.traceId} trace={trace} longest={longest} isFirst={index === 0} />
        ))}
      </tbody>
    </table>
  );
}
