import type { Answer } from '@routype/server';
import type { NextFunction, Request, Response } from 'express';

/** Writes an answer. If its fallback passes the request on, the status and the headers are taken back. */
export function write(answer: Answer, req: Request, res: Response, next: NextFunction): unknown {
  const { status, headers = {}, fallback, issues, problem } = answer;
  const before = res.statusCode;
  if (status) res.status(status).set(headers);
  if (problem)
    return res
      .set(problem.headers)
      .set('Content-Length', `${Buffer.byteLength(problem.body)}`)
      .end(problem.body);
  if (typeof fallback !== 'function') return res.end();

  function passOn(signal?: unknown): void {
    if (status && !res.headersSent) {
      res.status(before);
      for (const name in headers) res.removeHeader(name);
    }
    next(signal);
  }
  return issues ? fallback(req, res, passOn, issues) : fallback(req, res, passOn);
}
