import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { inRepo, run } from '../support/run.js';

const STRICT = { strict: true, target: 'es2022', module: 'node16', skipLibCheck: true, types: ['node'], outDir: 'out' };

/** Compiles files in a scratch folder that can import the test's packages. Gives the folder and the errors. */
export async function compile(compiler, name, files, options = {}) {
  const folder = inRepo(`test/.tmp/${name.replace(/\W+/g, '-')}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [file, code] of Object.entries(files)) {
    mkdirSync(dirname(`${folder}/${file}`), { recursive: true });
    writeFileSync(`${folder}/${file}`, code);
  }
  const config = { compilerOptions: { ...STRICT, rootDir: '.', ...options }, files: Object.keys(files) };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(config));
  const { code, stdout, stderr } = await run(process.execPath, [compiler, '--pretty', 'false'], { cwd: folder });
  return { folder, errors: stdout + stderr || (code ? `exit code ${code}` : '') };
}
