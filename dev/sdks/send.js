// Sends the cases of SdkIT to the URL given, with the official SDK, in binary and in structured mode.
const { CloudEvent, emitterFor, httpTransport, Mode } = require("cloudevents");

const cases = {
  json: { datacontenttype: "application/json", data: { name: "Zoë €", list: [1, 2.5, null] } },
  text: { datacontenttype: "text/plain", data: "plain ü\n" },
  bytes: { datacontenttype: "application/octet-stream", data: Buffer.from([0, 255, 128, 10]) },
};

async function main() {
  for (const mode of [Mode.BINARY, Mode.STRUCTURED]) {
    const emit = emitterFor(httpTransport(process.argv[2]), { mode });
    for (const [name, payload] of Object.entries(cases)) {
      const attributes = { type: "com.example.order", source: "/shop?x=1", subject: "order 1", count: 7 };
      await emit(new CloudEvent({ id: `${mode}-${name}`, time: "2026-01-31T12:00:00.120Z", ...attributes, ...payload }));
    }
  }
}

main();
