/** A module's fulfilment of another's extension point. */
export type Extension<_Scope> = never;
