// The benchmark measures on the Node versions that people run, whatever Node has started it.
import { execFileSync, spawnSync } from 'node:child_process';

export const NEWEST_LTS = 26;
export const EARLIER_LTS = 24;

const MAJOR = Number.parseInt(process.versions.node, 10);

const paths = new Map([[MAJOR, process.execPath]]);

/** The path of a Node of this major version, which npm fetches if it must. */
export function nodePath(major) {
  const args = ['-y', '-p', `node@${major}`, '--', 'node', '-p', 'process.execPath'];
  if (!paths.has(major)) paths.set(major, execFileSync('npx', args, { encoding: 'utf8' }).trim());
  return paths.get(major);
}

/** On another Node, runs this script again on the newest LTS, and exits with it. */
export function moveToNewestLts() {
  if (MAJOR !== NEWEST_LTS)
    process.exit(spawnSync(nodePath(NEWEST_LTS), process.argv.slice(1), { stdio: 'inherit' }).status ?? 1);
}
