import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

export interface Hash {
  salt: Buffer;
  key: Buffer;
}

export const hash = (password: string, salt: Buffer = randomBytes(16)): Promise<Hash> =>
  new Promise((resolve, reject) =>
    scrypt(password, salt, 32, (error, key) => (error ? reject(error) : resolve({ salt, key }))),
  );

/** It takes as long when there is no such user. */
export async function isRight(password: string, stored: Hash | undefined): Promise<boolean> {
  const { key } = await hash(password, stored?.salt);
  return stored !== undefined && timingSafeEqual(key, stored.key);
}
