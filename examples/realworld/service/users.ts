import { randomBytes } from 'node:crypto';
import type { Login, NewUser, UserChanges } from '../contracts.js';
import { type Hash, hash, isRight } from './passwords.js';
import { rejection, reply } from './replies.js';

export interface User {
  username: string;
  email: string;
  bio: string;
  image: string;
  password: Hash;
  token: string;
  follows: Set<User>;
}

/** Whoever is asking, if they have signed in. */
export type Viewer = User | undefined;

// Replies hold whole users. The contracts' schemas strip what must not be sent, such as the hash.
export const profileOf = (user: User, viewer: Viewer) => ({ ...user, following: viewer?.follows.has(user) ?? false });

export class Users {
  private readonly byToken = new Map<string, User>();

  /** The user of an Authorization header. */
  signedIn(authorization = ''): Viewer {
    return this.byToken.get(/^Token (.+)/i.exec(authorization)?.[1] ?? '');
  }

  async register(given: NewUser) {
    const password = await hash(given.password);
    // After the wait, so that two requests cannot both find a name free.
    const taken = this.taken(given);
    if (taken.length > 0) return rejection(422, ...taken);
    const user = {
      ...given,
      password,
      bio: '',
      image: '',
      token: randomBytes(32).toString('base64url'),
      follows: new Set<User>(),
    };
    this.byToken.set(user.token, user);
    return reply(201, { user });
  }

  async login({ email, password }: Login) {
    const user = this.find('email', email);
    return (await isRight(password, user?.password)) && user ? reply(200, { user }) : reply(401, null);
  }

  async update(user: User, changes: UserChanges) {
    const password = changes.password ? await hash(changes.password) : undefined;
    const taken = this.taken(changes, user);
    if (taken.length > 0) return rejection(422, ...taken);
    return reply(200, { user: Object.assign(user, changes, { password: password ?? user.password }) });
  }

  profile(username: string, viewer: Viewer) {
    const user = this.find('username', username);
    return user ? reply(200, { profile: profileOf(user, viewer) }) : rejection(404, 'There is no such user');
  }

  follow(username: string, follower: User, change: 'add' | 'delete') {
    const user = this.find('username', username);
    if (user) follower.follows[change](user);
    return this.profile(username, follower);
  }

  private find(field: 'username' | 'email', value: string | undefined): Viewer {
    return [...this.byToken.values()].find((user) => user[field] === value);
  }

  private taken({ username, email }: UserChanges, self?: User): string[] {
    const owners = Object.entries({ username: this.find('username', username), email: this.find('email', email) });
    return owners.filter(([, owner]) => owner && owner !== self).map(([field]) => `user.${field}: Taken`);
  }
}
