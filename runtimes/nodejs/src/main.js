// Pinion's runtime for Node.js, as docs/runtime-contract.md describes it.
//
// This process is the supervisor. It has both ports and runs no user code, so it can answer whatever that code does.
// The files under child/ run in the processes that do.
const {once} = require('node:events');
const fs = require('node:fs');
const net = require('node:net');
const {Activity} = require('./activity');
const {createAdminServer} = require('./admin-port');
const dependencies = require('./dependencies');
const {DependencyError, Refusal, messageOf} = require('./errors');
const {execute} = require('./execute');
const {createFunctionServer} = require('./function-port');
const guard = require('./guard');
const {Metrics} = require('./metrics');
const {Pool} = require('./pool');
const {rehearse} = require('./rehearsal');
const {run} = require('./run');
const settings = require('./settings');
const {unpack} = require('./source');
const workspace = require('./workspace');

const SIGNALS = ['SIGTERM', 'SIGINT', 'SIGHUP'];

class Runtime {
  pool = new Pool();
  activity = new Activity();
  metrics = new Metrics();
  #vacant = !settings.sourcePath;
  /** @type {import('./source').Source | undefined} */
  #loaded;
  /** @type {net.Server | undefined} */
  #functionServer;

  async start() {
    if (settings.sourcePath) await this.#load(fs.readFileSync(settings.sourcePath, 'utf8'));
    else await rehearse(this.pool);

    const admin = createAdminServer(this, settings.tokenHash, {
      '/load': async (body, answered) => {
        this.#takeTheShot();
        try {
          await this.#load(await body());
          return {};
        } catch (error) {
          answered.then(() => fail(error));
          throw error;
        }
      },
      '/run': async (body, answered) => {
        this.#takeTheShot();
        this.pool.retire();
        answered.then(() => process.exit(0));
        return run(await body());
      },
      '/execute': async body => {
        if (!this.#loaded) throw new Refusal(409, 'No code is loaded');
        return execute(this.#loaded, await body());
      },
    });
    await listen(admin, settings.adminPort);
  }

  shutDown() {
    // The HTTP server's own close would also cut idle connections, on which a request may be under way.
    if (this.#functionServer?.listening) net.Server.prototype.close.call(this.#functionServer);
    this.activity.drain(() => process.exit(0));
  }

  #takeTheShot() {
    if (!this.#vacant) throw new Refusal(409, 'This runtime has been used');
    this.#vacant = false;
  }

  /** @param {string} json */
  async #load(json) {
    const source = unpack(json);
    await dependencies.provide(source);
    await this.pool.load(source);
    this.#functionServer = createFunctionServer(this, source.bodyLimit);
    await listen(this.#functionServer, settings.port);
    this.#loaded = source;
    if (source.idleSeconds) this.activity.whenIdle(source.idleSeconds, () => this.shutDown());
  }
}

/**
 * @param {net.Server} server
 * @param {number} port
 */
function listen(server, port) {
  return once(server.listen({port, host: settings.address, backlog: 4096}), 'listening');
}

async function serve() {
  const runtime = new Runtime();
  for (const signal of SIGNALS) process.on(signal, () => runtime.shutDown());
  await runtime.start();
}

async function install() {
  // Process 1 ignores a signal that it has no handler for.
  for (const signal of SIGNALS) process.on(signal, () => process.exit(1));
  const {sourcePath, dependenciesFolder} = settings;
  if (!sourcePath || !dependenciesFolder) throw new Error('install needs PINION_SOURCE and PINION_DEPENDENCIES');
  await dependencies.installInto(unpack(fs.readFileSync(sourcePath, 'utf8')), dependenciesFolder);
  process.exit(0);
}

/** @param {unknown} error */
function fail(error) {
  console.error(messageOf(error));
  try {
    fs.writeFileSync(settings.terminationLog, messageOf(error));
  } catch {
    // There is none outside Kubernetes.
  }
  process.exit(error instanceof DependencyError ? 69 : 65);
}

process.on('exit', () => {
  guard.stopAll();
  workspace.remove();
});
(process.argv[2] === 'install' ? install() : serve()).catch(fail);
