import { route } from '@routype/core';
import { DEFINITION, encodeLiteral, originForm, type Values } from '@routype/core/internal';
import { computeShape, listRoutes, toAsciiLowerCase } from '@routype/core/internal/syntax';

/** The shape of a segment that matches any text. */
const anyShape = (): string =>
  computeShape(listRoutes([route('any', '/<any>')])[0]?.[DEFINITION].syntax.variants[0]?.segments ?? [], false);

/** The prefix that a router is registered under, such as `/t/:tenant`. */
export class Prefix {
  /** For each segment: the text before any parameter, and whether that is all of it. */
  private readonly segments: { lead: string; whole: boolean }[];
  private readonly shapes: readonly string[];
  readonly names: readonly string[];
  /** With no slash at the end. */
  readonly text: string;

  constructor(
    prefix: string,
    private readonly ignoreCase: boolean,
  ) {
    this.text = prefix.replace(/\/$/, '');
    this.names = [...prefix.matchAll(/(?<!:):(\w+)/g)].map((found) => found[1] as string);
    this.segments = prefix
      .split('/')
      .filter(Boolean)
      .map((segment) => {
        const [lead = ''] = /^(?:::|[^:])*/.exec(segment) ?? [];
        return { lead: encodeLiteral(lead.replaceAll('::', ':'), ignoreCase), whole: lead === segment };
      });
    this.shapes = this.segments.map(({ lead, whole }) => (whole ? `1${toAsciiLowerCase(lead)}` : anyShape()));
  }

  /** The shape of a path under this prefix, by which routes of different routers are ranked. */
  shapeWith(below: string): string {
    return [...this.shapes, below].filter(Boolean).join('\0');
  }

  /**
   * The URL below the prefix, or `''`, which is never found. Fastify decodes before it compares,
   * so it takes `/%61dmin` for `/admin`. A guard on the URL would not, and neither does this.
   */
  strip(url: string): string {
    if (this.segments.length === 0) return url;
    const path = originForm(url) ?? '';
    let at = 0;
    for (const { lead, whole } of this.segments) {
      if (path[at] !== '/') return '';
      const start = ++at;
      while (at < path.length && path[at] !== '/' && path[at] !== '?' && path[at] !== '#') at++;
      const raw = path.slice(start, at);
      const sent = raw.includes('%') ? raw.replace(/%[\da-f]{2}/gi, (hex) => hex.toUpperCase()) : raw;
      const key = this.ignoreCase ? toAsciiLowerCase(sent) : sent;
      if (whole ? key !== lead : key === '' || !key.startsWith(lead)) return '';
    }
    return path[at] === '/' ? path.slice(at) : `/${path.slice(at)}`;
  }

  /** The prefix's own parameters, from all that Fastify found. */
  paramsIn(found: unknown): Values | undefined {
    if (this.names.length === 0) return undefined;
    return Object.fromEntries(this.names.map((name) => [name, (found as Values)[name]]));
  }
}
