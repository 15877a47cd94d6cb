/**
 * The production build for browsers trades speed for size: there `Tuned` is 0, and the code behind
 * it falls away. That code only gets sooner to what the general rules give, and tests run both builds.
 */
// biome-ignore lint/suspicious/noConstEnum: the hot loop needs this inlined
export const enum Build {
  Tuned = 1,
}
