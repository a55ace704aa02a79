const BOUNDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, Infinity];

/** Kubeless's metrics, in Prometheus's text format. */
class Metrics {
  /** @type {Map<string, {calls: number, failures: number, seconds: number, buckets: number[]}>} */
  #byMethod = new Map();

  /**
   * @param {string} method One of the few that the HTTP parser knows, so it is safe as a label.
   * @param {number} seconds
   * @param {boolean | undefined} failed
   */
  record(method, seconds, failed) {
    let series = this.#byMethod.get(method);
    if (!series) {
      series = {calls: 0, failures: 0, seconds: 0, buckets: BOUNDS.map(() => 0)};
      this.#byMethod.set(method, series);
    }
    series.calls++;
    series.seconds += seconds;
    series.buckets[BOUNDS.findIndex(bound => seconds <= bound)]++;
    if (failed) series.failures++;
  }

  toString() {
    const calls = heading('function_calls_total', 'counter', 'Calls of the function.');
    const failures = heading('function_failures_total', 'counter', 'Calls that the runtime answered with 408 or 500.');
    const durations = heading('function_duration_seconds', 'histogram', 'How long calls took.');
    for (const [method, series] of this.#byMethod) {
      const label = `method="${method}"`;
      calls.push(`function_calls_total{${label}} ${series.calls}`);
      failures.push(`function_failures_total{${label}} ${series.failures}`);
      let count = 0;
      for (const [index, bound] of BOUNDS.entries()) {
        count += series.buckets[index];
        durations.push(
          `function_duration_seconds_bucket{${label},le="${bound === Infinity ? '+Inf' : bound}"} ${count}`,
        );
      }
      durations.push(`function_duration_seconds_sum{${label}} ${series.seconds}`);
      durations.push(`function_duration_seconds_count{${label}} ${series.calls}`);
    }
    return [...calls, ...failures, ...durations, ''].join('\n');
  }
}

/**
 * @param {string} name
 * @param {string} type
 * @param {string} help
 */
function heading(name, type, help) {
  return [`# HELP ${name} ${help}`, `# TYPE ${name} ${type}`];
}

module.exports = {Metrics};
