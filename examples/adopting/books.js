import { db, insert } from './db.js';

export function loadBook(req, res, next) {
  req.book = db.get('SELECT * FROM books WHERE id = ?', [req.params.id]);
  if (req.book) next();
  else res.status(404).json({ message: 'No such book' });
}

export function requireOwner(req, res, next) {
  if (req.book.ownerId === req.user.id) next();
  else res.status(403).json({ message: 'This book is not yours' });
}

export function list(req, res) {
  res.json(db.all('SELECT * FROM books WHERE author = coalesce(?, author)', [req.query.author ?? null]));
}

export function create(req, res) {
  const { title, author, year = null } = req.body ?? {};
  if (!title || !author) return res.status(400).json({ message: 'A title and an author are required' });
  res.status(201).json(insert('books', { title, author, year, ownerId: req.user.id }));
}

export const show = (req, res) => res.json(req.book);

export function update(req, res) {
  const { title, year, id } = { ...req.book, ...req.body, id: req.book.id };
  res.json(db.get('UPDATE books SET title = ?, year = ? WHERE id = ? RETURNING *', [title, year, id]));
}

export function remove(req, res) {
  db.run('DELETE FROM books WHERE id = ?', [req.book.id]);
  res.status(204).end();
}

export const listReviews = (req, res) => res.json(db.all('SELECT * FROM reviews WHERE bookId = ?', [req.book.id]));

export function addReview(req, res) {
  const { stars, text = '' } = req.body ?? {};
  if (!(stars >= 1 && stars <= 5)) return res.status(400).json({ message: 'Give from 1 to 5 stars' });
  res.status(201).json(insert('reviews', { bookId: req.book.id, userId: req.user.id, stars, text }));
}

export function exportCsv(_req, res) {
  const quote = (value) => `"${String(value ?? '').replaceAll('"', '""')}"`;
  const lines = db.all('SELECT title, author, year FROM books').map((row) => Object.values(row).map(quote).join());
  res.type('csv').send(['title,author,year', ...lines].join('\n'));
}
