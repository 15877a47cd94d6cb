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
export async function runModule(path: string): Promise<unknown> {
  // @fastify/autoload imports the app's own files, so its imports must go through jiti too.
  process.env.FASTIFY_AUTOLOAD_TYPESCRIPT ??= '1';
  const options = { fsCache: false, extensions: EXTENSIONS, transformModules: ['@fastify/autoload'] };
  const plain = createJiti(path, options);
  const transform = (given: TransformOptions): { code: string } => ({
    code: plain.transform(
      given.filename?.includes('node_modules') ? given : { ...given, source: toJavaScript(given), ts: false },
    ),
  });
  const jiti = createJiti(path, { ...options, transform, tsconfigPaths: findTsconfig(path)?.path ?? false });
  const module = await jiti.import<{ default?: unknown; __esModule?: boolean }>(path);
  // jiti returns a proxy that also shows the members of the default export, which would pass for exports.
  return module?.__esModule || Reflect.get(Object(module), Symbol.toStringTag) === 'Module'
    ? { ...module }
    : (module?.default ?? module);
}
