import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isRecord } from '@routype/core/internal';
import { runModule } from './compile';

/** The fields of `--info`: a JSON file, or a module's default export, which may hold Standard Schemas. */
export async function loadInfo(file: string): Promise<object> {
  if (!existsSync(file)) throw new Error(`there is no file ${file}`);
  let info: unknown;
  try {
    info = file.endsWith('.json')
      ? JSON.parse(readFileSync(file, 'utf8').replace(/^\ufeff/, ''))
      : await runModule(resolve(file));
  } catch (reason) {
    throw new Error(
      `${file} failed to load: ${String(reason instanceof Error ? reason.message : reason).split('\n')[0]}`,
    );
  }
  const fields = isRecord(info) && 'default' in info ? info.default : info;
  if (!isRecord(fields)) throw new Error(`${file} must hold an object, such as { "servers": [{ "url": "/api" }] }`);
  return fields;
}

/** This file is two folders below its package.json in @routype/inspect, and three in the package that git installs. */
export function readVersion(): string {
  const path = ['../..', '../../..'].map((up) => join(__dirname, up, 'package.json')).find(existsSync);
  return JSON.parse(readFileSync(path ?? '', 'utf8')).version;
}
