/** The keys of a config that hold providers, with their schemas. */
export const providersConfig = {};
