export default {
  // checks/types.test.mjs runs the compiler.
  typescript: { ignoreBuildErrors: true },
  experimental: { cpus: 1 },
};
