// Extension points, as part of `seamline`.
export {};
