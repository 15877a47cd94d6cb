import { inMatchOrder, listMethods, listRoutes, type Routes } from '@routype/core/internal/syntax';

export interface Row {
  name: string;
  methods: readonly string[];
  pattern: string;
}

export const buildRows = (routes: Routes): Row[] =>
  inMatchOrder(listRoutes(routes)).map((route) => ({
    name: route.name,
    methods: listMethods(route),
    pattern: route.pattern,
  }));

/**
 * An aligned table of names, methods and patterns, in the order that routes are tried.
 * @example console.log(routeTable(router));
 */
export function routeTable(routes: Routes): string {
  const header = { name: 'Name', methods: 'Methods', pattern: 'Pattern' };
  const rows = [header, ...buildRows(routes).map((row) => ({ ...row, methods: row.methods.join(', ') || '(any)' }))];
  const widthOf = (column: 'name' | 'methods'): number =>
    rows.reduce((widest, row) => Math.max(widest, row[column].length), 0);
  const [nameWidth, methodsWidth] = [widthOf('name'), widthOf('methods')];
  return rows
    .map(({ name, methods, pattern }) => `${name.padEnd(nameWidth)}  ${methods.padEnd(methodsWidth)}  ${pattern}`)
    .join('\n');
}
