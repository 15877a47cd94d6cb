import { cut, originForm, targetOf } from '@routype/core/internal';
import type { Request } from 'express';

/**
 * Express 4 lets a mount path swallow a doubled slash, so `/api//admin` arrives as `/admin`
 * under `/api`, having passed a guard on `/api/admin` unseen.
 */
function mountMergedSlashes(req: Request): boolean {
  if (!req.originalUrl.includes('//')) return false;
  const { baseUrl, originalUrl, path } = req;
  const [sent] = cut(originForm(originalUrl) ?? '');
  const mount = sent.slice(0, -path.length);
  return sent.endsWith(path) && mount !== baseUrl && `${mount}/`.replace(/\/+/g, '/') === `${baseUrl}/`;
}

/** Express's parser takes such a URL as it is. */
const UNTOUCHED = /^\/[!"$-~]*$/;

/** The target below the mount path. */
export function requestTarget(req: Request): string {
  if (req.baseUrl && mountMergedSlashes(req)) return '';
  const { url } = req;
  // Each request has a shape of its own in Express, so every property that is read costs a lookup.
  return UNTOUCHED.test(url) ? url : targetOf(url, req.path);
}
