export type FailureKind =
  /** No key, model or address has been chosen. */
  | 'setup'
  | 'key'
  | 'network'
  | 'minute-quota'
  | 'day-quota'
  /** This key has no allowance or credit for the model at all. */
  | 'no-quota'
  | 'model-gone'
  | 'overloaded'
  /** The request does not fit the model's context. */
  | 'too-long'
  /** The service refused the request for another reason. */
  | 'rejected'
  | 'blocked'
  | 'cut-off'
  | 'malformed';

/** A service's failure. The message is for the user: it names the cause and the next step, and holds no key. */
export class ModelError extends Error {
  override readonly name = 'ModelError';

  constructor(
    readonly kind: FailureKind,
    message: string,
    /** How long the service asked us to wait, if it said. */
    readonly retryAfterMs?: number,
  ) {
    super(message);
  }
}

/** A reply that stopped early, at its cap or otherwise. */
export class CutOff extends ModelError {
  constructor(
    message: string,
    /** What came before that, without the model's thinking. */
    readonly text: string,
  ) {
    super('cut-off', message);
  }
}

export function isFailure(error: unknown, ...kinds: readonly FailureKind[]): error is ModelError {
  return error instanceof ModelError && kinds.includes(error.kind);
}
