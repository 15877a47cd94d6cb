// The files under /docs: Swagger UI from its package, and the document that the contracts give.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type Params, route } from 'routype';
import { toOpenApi } from 'routype/inspect';
import { contracts } from './contracts.js';

export const docs = route('docs', '/docs{/<file:openapi.json|swagger-ui.css|swagger-ui-bundle.js>}');

const document = toOpenApi(contracts, {
  title: 'RealWorld',
  version: '1.1.0',
  servers: [{ url: '/api' }],
  components: {
    securitySchemes: {
      Token: { type: 'apiKey', in: 'header', name: 'Authorization', description: '"Token", a space, and the token' },
    },
  },
});

const page = `<!doctype html>
<title>RealWorld</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${docs.href({ file: 'swagger-ui.css' })}">
<div id="docs"></div>
<script src="${docs.href({ file: 'swagger-ui-bundle.js' })}"></script>
<script>SwaggerUIBundle({ url: '${docs.href({ file: 'openapi.json' })}', dom_id: '#docs', validatorUrl: null });</script>`;

const packaged = (name: string): string =>
  readFileSync(createRequire(import.meta.url).resolve(`swagger-ui-dist/${name}`), 'utf8');

const FILES = {
  page: { type: 'text/html; charset=utf-8', body: page },
  'openapi.json': { type: 'application/json; charset=utf-8', body: JSON.stringify(document) },
  'swagger-ui.css': { type: 'text/css; charset=utf-8', body: packaged('swagger-ui.css') },
  'swagger-ui-bundle.js': { type: 'text/javascript; charset=utf-8', body: packaged('swagger-ui-bundle.js') },
};

export const docsFile = ({ file }: Params<typeof docs>) => FILES[file ?? 'page'];
