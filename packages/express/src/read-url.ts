import { isPlainUrl, originForm, splitUrl, urlToMatch } from '@routype/core/internal';
import type { UrlReader } from '@routype/server';
import type { Request } from 'express';
import { createMountFinder } from './internals';

const originalPath = (req: Request): string => splitUrl(originForm(req.originalUrl) ?? '')[0];

export function frameworkUrl(req: Request): string {
  const { url } = req;
  return isPlainUrl(url) ? url : urlToMatch(url, req.path);
}

/**
 * Express 4 lets a mount path swallow a doubled slash, so `/api//admin` arrives as `/admin`
 * under `/api`, having passed a guard on `/api/admin` unseen.
 */
function mountMergedSlashes(req: Request): boolean {
  if (!req.baseUrl || !req.originalUrl.includes('//')) return false;
  const { baseUrl, path } = req;
  const sent = originalPath(req);
  const mount = sent.slice(0, -path.length);
  return sent.endsWith(path) && mount !== baseUrl && `${mount}/`.replace(/\/+/g, '/') === `${baseUrl}/`;
}

const isBareMount = (req: Request): boolean =>
  Boolean(req.baseUrl) && originalPath(req) === req.baseUrl && req.path === '/';

/** `middleware` is the router, by which its mount is found among the app's layers. */
export function createUrlReader(middleware: object): UrlReader<Request> {
  const findMount = createMountFinder(middleware);
  return {
    url: (req) => (mountMergedSlashes(req) ? '' : frameworkUrl(req)),
    frameworkUrl,
    originalUrl: (req) => req.originalUrl,
    isRewritten: (req) => originalPath(req) !== req.baseUrl + req.path && !isBareMount(req),
    isBareMount,
    mount(req) {
      const { baseUrl } = req;
      if (!baseUrl) return '';
      const { app } = req;
      return () => findMount(app, baseUrl);
    },
  };
}
