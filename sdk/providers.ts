// Providers, as part of `seamline`.
export {};
