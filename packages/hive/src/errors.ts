/** A failure that the caller can mend, and so is told about. Any other error is the hive's own. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    /** The part of the request at fault, such as `filters[0].op`. */
    readonly field?: string,
  ) {
    super(message);
  }
}

export function invalid(field: string, problem: string): ApiError {
  return new ApiError(422, `${field}: ${problem}`, field);
}

/** Users' text within a message: quoted, escaped and short. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export type Warn = (message: string) => void;
