// Custom fields, as part of `seamline`.
export {};
