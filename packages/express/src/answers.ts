import type { Issue } from '@routype/core';
import { PROBLEM_HEADERS, problemBody } from '@routype/core/internal';
import type { NextFunction, Request, Response } from 'express';

export type Answer = (req: Request, res: Response, next: NextFunction) => unknown;

export function sendProblem(res: Response, status: 400 | 405 | 414, issues?: Issue[]): void {
  const body = problemBody(status, issues);
  res
    .set(PROBLEM_HEADERS)
    .set('Content-Length', String(Buffer.byteLength(body)))
    .end(body);
}

/** Sets the status, and `Allow`, before an answer runs. If it passes the request on, they are taken back. */
export const withStatus =
  (status: number, allow: string[] | undefined, answer: Answer): Answer =>
  (req, res, next) => {
    const before = res.statusCode;
    res.status(status);
    if (allow) res.set('Allow', allow.join(', '));
    return answer(req, res, (signal?: unknown) => {
      if (!res.headersSent) {
        res.status(before);
        if (allow) res.removeHeader('Allow');
      }
      next(signal);
    });
  };
