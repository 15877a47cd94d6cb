// The document that the contracts give. Each server shows it at /docs.
import { toOpenApi } from 'routype/inspect';
import { contracts } from './contracts.js';

export const document = toOpenApi(contracts, {
  title: 'RealWorld',
  version: '1.1.0',
  servers: [{ url: '/api' }],
  components: {
    securitySchemes: {
      Token: { type: 'apiKey', in: 'header', name: 'Authorization', description: '"Token", a space, and the token' },
    },
  },
});
