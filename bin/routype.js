#!/usr/bin/env node
require('../dist/inspect/cli/main.js');
