// controllers.js
const users = new Map([[1, { id: 1, name: 'Ada', passwordHash: 'x1f9' }]]);

const catchAsync = (handler) => (req, res, next) => {
  Promise.resolve(handler(req, res)).catch(next);
};

export const showUser = catchAsync(async (req, res) => {
  const user = users.get(Number(req.params.id));
  if (user) res.json(user);
  else res.status(404).json({ message: 'No such user' });
});

export const createUser = catchAsync(async (req, res) => {
  if (!req.body?.name) return res.status(400).json({ message: 'A name is required' });
  const user = { id: users.size + 1, name: req.body.name };
  users.set(user.id, user);
  res.status(201).json(user);
});
