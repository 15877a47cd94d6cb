import sqlite from 'node-sqlite3-wasm';

export const db = new sqlite.Database(process.env.DATABASE ?? ':memory:');

db.exec(`
  CREATE TABLE IF NOT EXISTS users (id INTEGER PRIMARY KEY, email TEXT UNIQUE, name TEXT, passwordHash TEXT);
  CREATE TABLE IF NOT EXISTS sessions (token TEXT PRIMARY KEY, userId INTEGER);
  CREATE TABLE IF NOT EXISTS books (id INTEGER PRIMARY KEY, title TEXT, author TEXT, year INTEGER, ownerId INTEGER);
  CREATE TABLE IF NOT EXISTS reviews (id INTEGER PRIMARY KEY, bookId INTEGER, userId INTEGER, stars INTEGER, text TEXT);
`);

export const insert = (table, row) =>
  db.get(
    `INSERT INTO ${table} (${Object.keys(row)}) VALUES (${Object.keys(row).fill('?')}) RETURNING *`,
    Object.values(row),
  );
