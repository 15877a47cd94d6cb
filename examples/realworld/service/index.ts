// The application, with its data in memory. It knows no framework.
import { Articles } from './articles.js';
import { type User, Users, type Viewer } from './users.js';

export { invalid } from './replies.js';

export type Visitor = { viewer: Viewer };
export type SignedIn = { user: User };

export const createService = () => ({ users: new Users(), articles: new Articles() });
