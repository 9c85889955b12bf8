/** One fault of a page's head. */
export interface Finding {
  /** An error keeps the page from showing as meant. A warning is advice. */
  severity: 'error' | 'warning';
  /** A stable name, to filter by. */
  rule: string;
  /** What is wrong, and how to fix it. */
  message: string;
}

export const error = (rule: string, message: string): Finding => ({
  severity: 'error',
  rule,
  message,
});

export const warning = (rule: string, message: string): Finding => ({
  severity: 'warning',
  rule,
  message,
});
