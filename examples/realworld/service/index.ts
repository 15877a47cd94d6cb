// The application, with its data in memory. It knows no framework.
import { Articles } from './articles.js';
import { Users } from './users.js';

export { invalid } from './replies.js';

export const createService = () => ({ users: new Users(), articles: new Articles() });
