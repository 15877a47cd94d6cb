import { isPlainUrl, originForm, splitUrl, urlToMatch } from '@routype/core/internal';
import type { UrlReader } from '@routype/server';
import type { Context } from 'koa';

const originalPath = (ctx: Context): string => splitUrl(originForm(ctx.originalUrl) ?? '')[0];

function readUrl(ctx: Context): string {
  // Under koa-mount, a prefix that ends in "/" takes the path's leading slash. It also leaves
  // `mountPath` set for later middleware, so the URL that was sent must confirm the mount.
  const mount: unknown = ctx.mountPath;
  if (typeof mount === 'string' && mount.length > 1 && mount.endsWith('/')) {
    const [below, search] = splitUrl(ctx.originalUrl[0] === '/' ? ctx.url : (originForm(ctx.url) ?? ctx.url));
    if (originalPath(ctx).endsWith(mount + below)) return `/${below}${search}`;
  }
  const { url } = ctx.request;
  try {
    return isPlainUrl(url) ? url : urlToMatch(url, ctx.request.path);
  } catch {
    return ''; // Koa's parser throws for some absolute URLs.
  }
}

/** koa-mount takes literal prefixes, and notes only the innermost. */
function readMount(ctx: Context): string {
  const { mountPath } = ctx;
  if (typeof mountPath !== 'string') return '';
  const sent = originalPath(ctx);
  const [path] = splitUrl(readUrl(ctx));
  const inner = mountPath.replace(/\/$/, '');
  if (sent.endsWith(inner + path)) return sent.slice(0, -path.length);
  if (path === '/' && sent.endsWith(inner)) return sent;
  return sent === path ? '' : inner;
}

export const URL_READER: UrlReader<Context> = {
  url: readUrl,
  frameworkUrl: readUrl,
  originalUrl: (ctx) => ctx.originalUrl,
  isRewritten: (ctx) => originalPath(ctx) !== readMount(ctx) + splitUrl(readUrl(ctx))[0],
  // koa-mount shows `/mount` and `/mount/` alike.
  isBareMount: () => false,
  mount: readMount,
};
