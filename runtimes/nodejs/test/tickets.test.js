const assert = require('node:assert/strict');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const {test} = require('node:test');
const {Tickets, claim} = require('../src/tickets');

test('revoking tells which tickets were claimed, and voids the rest', t => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tickets-'));
  const tickets = new Tickets(folder);
  t.after(() => (tickets.close(), fs.rmdirSync(folder)));

  // The second round shows that issuing can go on after a revocation that took nothing back.
  for (const unclaimed of [0, 20_000]) {
    const issued = Array.from({length: 40_000 + unclaimed}, () => tickets.issue());
    const claimed = issued.slice(0, 40_000).filter(() => claim(tickets.fd));
    assert.equal(claimed.length, 40_000);
    assert.equal(tickets.revoke(), claimed.at(-1));
    assert.equal(claim(tickets.fd), false);
  }
});
