import { randomBytes, scryptSync, timingSafeEqual } from 'node:crypto';
import { db, insert } from './db.js';

const hash = (password, salt) => scryptSync(password, salt, 32).toString('hex');

function isPasswordOf({ passwordHash }, password) {
  const [salt, expected] = passwordHash.split(':');
  return timingSafeEqual(Buffer.from(hash(password, salt)), Buffer.from(expected));
}

export function requireLogin(req, res, next) {
  const token = req.get('authorization')?.replace('Bearer ', '') ?? '';
  req.user = db.get('SELECT users.* FROM users JOIN sessions ON userId = id WHERE token = ?', [token]);
  if (req.user) next();
  else res.status(401).json({ message: 'Log in first' });
}

export function register(req, res) {
  const { email, name, password } = req.body ?? {};
  if (!email || !name || !password)
    return res.status(400).json({ message: 'An email, a name and a password are required' });
  if (db.get('SELECT 1 FROM users WHERE email = ?', [email]))
    return res.status(409).json({ message: 'That email is taken' });
  const salt = randomBytes(16).toString('hex');
  res.status(201).json(insert('users', { email, name, passwordHash: `${salt}:${hash(password, salt)}` }));
}

export function logIn(req, res) {
  const { email = '', password = '' } = req.body ?? {};
  const user = db.get('SELECT * FROM users WHERE email = ?', [email]);
  if (!user || !isPasswordOf(user, password)) return res.status(401).json({ message: 'Wrong email or password' });
  const { token } = insert('sessions', { token: randomBytes(24).toString('hex'), userId: user.id });
  res.status(201).json({ token });
}

export function logOut(req, res) {
  db.run('DELETE FROM sessions WHERE userId = ?', [req.user.id]);
  res.status(204).end();
}

// It sends the whole row, as many controllers do.
export const showMe = (req, res) => res.json(req.user);
