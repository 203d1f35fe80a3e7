import { createHash } from 'node:crypto';
import type { Problem } from '../settings/problems.js';
import { Setting } from '../settings/setting.js';
import { closest } from '../settings/suggest.js';
import { parseSettings, readSettingsBytes } from '../settings/yaml-file.js';
import { DEFAULT_NAME, type SamplerConfig } from './config.js';
import { readSampler } from './read-samplers.js';

/** The content of a Refinery rules file. */
export interface RulesDefinition {
  RulesVersion: number;
  Samplers: Record<string, object>;
}

/** The path of a rules file, or its content as an object. */
export type RulesSource = string | RulesDefinition;

export interface Rules {
  /** As the user wrote them. */
  definition: RulesDefinition;
  samplers: ReadonlyMap<string, SamplerConfig>;
  warnings: Problem[];
  /** SHA-256 of the file, or of the object as JSON. */
  hash: string;
  loadedAt: Date;
}

export function hashOf(content: Buffer | string): string {
  return createHash('sha256').update(content).digest('hex');
}

function readSamplers(top: Setting): Map<string, SamplerConfig> {
  const samplers = new Map<string, SamplerConfig>();
  if (top.get('ConfigurationVersion').given || top.get('General').given) {
    top.error("this is Refinery's config.yaml; the rules file is the one with RulesVersion and Samplers");
    return samplers;
  }
  if (typeof top.get('Sampler').value === 'string') {
    top.error("these are version 1 rules; Refinery's convert tool turns them into RulesVersion: 2");
    return samplers;
  }
  top.allow(['RulesVersion', 'Samplers']);
  const version = top.require('RulesVersion');
  if (version.value !== 2) version.expected('2');
  const section = top.require('Samplers');
  const errorsBefore = top.errorCount;
  const names = section.keys();
  if (section.given && top.errorCount === errorsBefore && !names.includes(DEFAULT_NAME)) {
    const slip = closest(DEFAULT_NAME, names);
    if (slip === undefined)
      section.error(`Samplers needs ${DEFAULT_NAME}, for traces that no other name covers`);
    else section.get(slip).error(`Samplers has no default; did you mean "${DEFAULT_NAME}"?`);
  }
  for (const name of names) {
    const sampler = readSampler(section.get(name));
    if (sampler) samplers.set(name, sampler);
  }
  return samplers;
}

function readRules(top: Setting, bytes?: Buffer): Rules {
  const samplers = readSamplers(top);
  const warnings = top.finish();
  const json = JSON.stringify(top.value);
  return {
    definition: JSON.parse(json),
    samplers,
    warnings,
    hash: hashOf(bytes ?? json),
    loadedAt: new Date(),
  };
}

export function parseRules(file: string, bytes: Buffer): Rules {
  return readRules(parseSettings(file, bytes), bytes);
}

/** Throws a `SettingsError` that lists every mistake. */
export function loadRules(source: RulesSource): Rules {
  if (typeof source === 'string') return parseRules(source, readSettingsBytes(source));
  return readRules(new Setting(source ?? {}));
}
