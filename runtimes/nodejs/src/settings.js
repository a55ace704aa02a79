// What the container's variables ask for.
const {env} = process;
const MIB = 1 << 20;

module.exports = {
  MIB,
  address: env.PINION_ADDRESS || undefined,
  port: Number(env.PORT || 8080),
  adminPort: Number(env.PINION_ADMIN_PORT || 9090),
  sourcePath: env.PINION_SOURCE,
  dependenciesFolder: env.PINION_DEPENDENCIES,
  tokenHash: Buffer.from(env.PINION_TOKEN_SHA256 ?? '', 'hex'),
  memoryLimit: Number(env.PINION_MEMORY_LIMIT) || 256 * MIB,
  terminationLog: env.PINION_TERMINATION_LOG || '/dev/termination-log',
};
