import { createRequire } from 'node:module';
import { dirname, extname } from 'node:path';
import { type TransformFailure, transformSync } from 'esbuild';
import { getTsconfig, type TsConfigResult } from 'get-tsconfig';
import { createJiti } from 'jiti';

// jiti finds and runs a project's modules. Its own compiler knows neither tsconfig.json nor decorated fields, so each
// file is plain JavaScript by the time it gets there.

/** What jiti hands to a compiler. */
interface TransformOptions {
  source: string;
  filename?: string;
  ts?: boolean;
}

const EXTENSIONS = ['.js', '.mjs', '.cjs', '.ts', '.tsx', '.mts', '.cts', '.jsx'];

const configs = new Map<string, unknown>();

const findTsconfig = (file: string): TsConfigResult | null => getTsconfig(dirname(file), 'tsconfig.json', configs);

/** Only TypeScript can write the decorator metadata that some libraries need, and only up to 6 can it be called. */
function withMetadata(source: string, fileName: string, options: object): string | undefined {
  let typescript: { transpileModule?(source: string, options: object): { outputText: string } };
  try {
    typescript = createRequire(fileName)('typescript');
  } catch {
    return undefined;
  }
  const compilerOptions = { ...options, module: 'preserve', moduleResolution: 'bundler', target: 'es2021' };
  return typescript.transpileModule?.(source, { fileName, compilerOptions }).outputText;
}

function toJavaScript({ source, filename = '', ts }: TransformOptions): string {
  const compilerOptions = findTsconfig(filename)?.config.compilerOptions ?? {};
  const annotated = ts && compilerOptions.emitDecoratorMetadata && withMetadata(source, filename, compilerOptions);
  const loader = !ts || annotated ? 'jsx' : extname(filename).endsWith('x') ? 'tsx' : 'ts';
  try {
    return transformSync(annotated || source, {
      loader,
      target: 'node20',
      tsconfigRaw: JSON.stringify({ compilerOptions }),
    }).code;
  } catch (error) {
    const [first] = (error as Partial<TransformFailure>).errors ?? [];
    throw first ? new SyntaxError(`${first.text}, at ${filename}:${first.location?.line}`) : error;
  }
}

/** Runs a JavaScript or TypeScript module as its project would, and returns its exports. */
export function runModule(path: string): Promise<unknown> {
  const options = { fsCache: false, interopDefault: false, extensions: EXTENSIONS };
  const plain = createJiti(path, options);
  const transform = (given: TransformOptions): { code: string } => ({
    code: plain.transform(
      given.filename?.includes('node_modules') ? given : { ...given, source: toJavaScript(given), ts: false },
    ),
  });
  return createJiti(path, { ...options, transform, tsconfigPaths: findTsconfig(path)?.path ?? false }).import(path);
}
