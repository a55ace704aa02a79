// A test function on the Dapr SDK that OpenFunction's Node.js framework pins, used as that framework
// uses it. docs/local-cluster.md says what it does.
const http = require('node:http');
const {text} = require('node:stream/consumers');
const {setTimeout: wait} = require('node:timers/promises');
const {DaprServer} = require('@dapr/dapr');

const {env} = process;
const {runtime, inputs = {}, outputs = {}, states = {}} = JSON.parse(env.FUNC_CONTEXT);
const port = env.PORT ?? '8080';
// The framework never passes a token, and this SDK does not look for one.
const options = env.SEND_TOKEN === 'true' ? {daprApiToken: env.DAPR_API_TOKEN} : {};
const dapr = new DaprServer('127.0.0.1', port, env.DAPR_HOST, env.DAPR_HTTP_PORT, undefined, options);

const isTopic = component => component.componentType.startsWith('pubsub.');

function idOf(data) {
  try {
    return (typeof data === 'string' || Buffer.isBuffer(data) ? JSON.parse(data) : data).id ?? 'tick';
  } catch {
    return 'tick';
  }
}

async function send(output, record) {
  if (!isTopic(output)) {
    await dapr.client.binding.send(output.componentName, output.operation, record, output.metadata);
  } else if (!(await dapr.client.pubsub.publish(output.componentName, output.uri, record))) {
    throw new Error(`could not publish to ${output.uri}`);
  }
}

async function relay(data) {
  await wait(Number(env.DELAY_MS ?? 0));
  const record = {id: idOf(data), pod: env.POD_NAME, label: env.LABEL ?? '', greeting: null};
  for (const {componentName} of Object.values(states)) {
    record.greeting = (await dapr.client.state.get(componentName, 'greeting')) || null;
    await dapr.client.state.save(componentName, [{key: `done-${record.id}`, value: record}]);
  }
  for (const output of Object.values(outputs)) await send(output, record);
  console.log(`relayed ${JSON.stringify(record)}`);
  return record;
}

// The SDK would tell Dapr to drop a message whose handler fails.
function exitUnanswered(error) {
  console.error(`failed: ${error}`);
  process.exit(1);
}

async function serveEvents() {
  for (const input of Object.values(inputs)) {
    await (isTopic(input)
      ? dapr.pubsub.subscribe(input.componentName, input.uri, data => relay(data).catch(exitUnanswered))
      : dapr.binding.receive(input.componentName, relay));
  }
  process.on('SIGTERM', () => dapr.stop().finally(() => process.exit()));
  await dapr.start();
}

function serveRequests() {
  const server = http.createServer(async (request, response) => {
    try {
      const record = await relay(await text(request));
      response.writeHead(200, {'content-type': 'application/json'}).end(JSON.stringify(record));
    } catch (error) {
      console.error(`failed: ${error}`);
      response.writeHead(500).end();
    }
  });
  process.on('SIGTERM', () => server.close(() => process.exit()));
  server.listen(port);
}

if (runtime === 'Async') serveEvents();
else serveRequests();
