import { cut, originForm, targetOf } from '@routype/core/internal';
import type { Context } from 'koa';

/** The target below the mount path. */
export function contextTarget(ctx: Context): string {
  // Under koa-mount, a prefix that ends in "/" takes the path's leading slash. It also leaves
  // `mountPath` set for later middleware, so the URL that was sent must confirm the mount.
  const mount: unknown = ctx.mountPath;
  if (typeof mount === 'string' && mount.length > 1 && mount.endsWith('/')) {
    const [below, search] = cut(ctx.originalUrl[0] === '/' ? ctx.url : (originForm(ctx.url) ?? ctx.url));
    if (cut(ctx.originalUrl)[0].endsWith(mount + below)) return `/${below}${search}`;
  }
  try {
    return targetOf(ctx.url, ctx.path);
  } catch {
    return ''; // Koa's parser throws for some absolute targets.
  }
}
