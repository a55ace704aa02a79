// Calls one entry for POST /execute. The supervisor ends this process once it has the result.
const net = require('node:net');
const {Channel} = require('../channel');
const {messageOf} = require('../errors');
const {loadFunction} = require('./load');

/** @type {Channel<import('../execute').Execution, import('../execute').Progress>} */
const channel = new Channel(
  new net.Socket({fd: 3}).on('close', () => process.exit()),
  async ({entry, input, context}) => {
    try {
      const result = await (await loadFunction(process.cwd(), entry))(context, input);
      // What JSON cannot express must fail here, and not in the channel.
      finish(true, JSON.parse(JSON.stringify(result) ?? 'null'));
    } catch (error) {
      fail(error);
    }
  },
);

/**
 * @param {boolean} success
 * @param {unknown} output
 */
function finish(success, output) {
  channel.send({type: 'result', success, output});
  channel.flush();
}

/** @param {unknown} error */
function fail(error) {
  console.error(error);
  finish(false, messageOf(error));
}

process.on('uncaughtException', fail);
channel.send({type: 'ready'});
